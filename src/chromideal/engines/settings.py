"""The choices that an algebraic computation takes."""

from typing import NamedTuple


class Settings(NamedTuple):
    order: str = "degrevlex"
    characteristic: int = 0
    engine: str = "auto"
    edge_by_edge: bool = False
