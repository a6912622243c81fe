from collections.abc import Callable, Sequence

type _Check = Callable[[int], None]
type _Diagram = tuple[int, list[tuple[int, bytes]]]
type _Step = tuple[bytes, int, list[tuple[int, int, int, int, int]]]

class OverBudget(Exception): ...

def intersection(parts: Sequence[_Diagram], k: int, work: int, check: _Check, /) -> _Diagram: ...
def projection(
    whole: _Diagram, kept: Sequence[int], k: int, work: int, check: _Check, /
) -> _Diagram: ...
def nonvanishing_path(
    root: int,
    steps: Sequence[_Step],
    prime: int,
    coordinates: Sequence[Sequence[int]],
    work: int,
    check: _Check,
    /,
) -> list[int] | None: ...
