from collections.abc import Callable, Sequence
from typing import TypeAlias

_Check: TypeAlias = Callable[[int], None]
_Polynomials: TypeAlias = tuple[list[tuple[tuple[int, int], ...]], list[tuple[bytes, bytes]]]

def limit_vector_width(doubles: int, /) -> None: ...
def f4(
    context: object,
    generators: _Polynomials,
    one_by_one: bool,
    known_dimension: list[int] | None,
    check: _Check,
    /,
) -> tuple[_Polynomials, list[int]]: ...
def vanishing_ideal(
    context: object, classes: Sequence[Sequence[int]], check: _Check, /
) -> tuple[_Polynomials, int]: ...
def annihilator(
    context: object,
    quotients: Sequence[tuple[_Polynomials, int, _Polynomials]],
    target: object,
    check: _Check,
    /,
) -> tuple[_Polynomials, int]: ...
def product_vanishes(
    context: object,
    factors: _Polynomials,
    plan: Sequence[tuple[int, int]],
    most_terms: int,
    check: _Check,
    /,
) -> bool | None: ...
