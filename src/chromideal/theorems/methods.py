"""The tests of colorability and of unique colorability, by name."""

from chromideal.coloring import search
from chromideal.coloring.partition import Partition
from chromideal.coloring.search import Decision
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.settings import Settings

COLORABLE_METHODS = ("auto",)
UNIQUE_METHODS = ("auto",)


def decide_colorable(graph: IndexGraph, k: int, method: str, settings: Settings) -> Decision:
    return search.decide_colorable(graph, k)


def decide_unique(
    graph: IndexGraph, k: int, method: str, settings: Settings, partition: Partition | None = None
) -> Decision:
    return search.decide_unique(graph, k)
