import enum
from collections.abc import Callable

class Question(enum.Enum):
    colorable = 0
    unique = 1
    xu = 2
    critical = 3
    chromatic_number = 4
    unique_chromatic_number = 5

class Scan:
    @property
    def answered(self) -> int: ...
    @property
    def counts(self) -> list[int]: ...
    @property
    def deferred(self) -> list[tuple[int, int, int, int]]: ...
    @property
    def kept(self) -> bytes: ...

def scan(
    block: bytes,
    question: Question,
    k: int,
    keep: int,
    budget: int,
    check: Callable[[int], None],
    /,
) -> Scan: ...
def encode_sparse6(graph: object, /) -> bytes: ...
def expand_incremental(block: bytes, previous: bytes, /) -> bytes | None: ...
