from collections.abc import Callable, Sequence

type _Check = Callable[[int], None]
type _Monomial = tuple[tuple[int, int], ...]
type _Polynomials = tuple[Sequence[_Monomial], list[tuple[bytes, bytes]]]

class MonomialList(Sequence[_Monomial]):
    def __len__(self) -> int: ...
    def __getitem__(self, place: int, /) -> _Monomial: ...  # type: ignore[override]

class Writer:
    def __init__(
        self, table: Sequence[_Monomial], names: tuple[str, ...], latex: bool, /
    ) -> None: ...
    def write(self, support: bytes, coefficients: bytes, prime: int, /) -> str: ...
    def write_long(self, support: bytes, fractions: list[tuple[bool, str, str]], /) -> str: ...

def limit_vector_width(doubles: int, /) -> None: ...
def f4(
    context: object,
    generators: _Polynomials,
    complete_sums: Sequence[tuple[Sequence[int], int]],
    one_by_one: bool,
    known_dimension: list[int] | None,
    graph: object | None,
    check: Callable[[int, float], None],
    /,
) -> tuple[_Polynomials, list[int], bool]: ...
def vanishing_ideal(
    context: object, classes: Sequence[Sequence[int]], by_trie: bool, check: _Check, /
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
