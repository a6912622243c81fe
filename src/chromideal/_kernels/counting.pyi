from collections.abc import Callable, Sequence
from typing import TypeAlias

_Check: TypeAlias = Callable[[int], None]

def narrow_order(graph: object, effort: int, check: _Check, /) -> list[int]: ...
def frontier_sizes(graph: object, order: Sequence[int], /) -> list[int]: ...
