"""The tests of colorability and of unique colorability that the paper names."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from chromideal.coloring import search
from chromideal.coloring.decision import Decision
from chromideal.coloring.partition import Partition, refined
from chromideal.engines.settings import Settings
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph
from chromideal.theorems import colorability, uniqueness
from chromideal.theorems.instance import Instance

_COLORABLE = {
    "dimension": colorability.by_dimension,
    "unit": colorability.by_unit,
    "graph-polynomial": colorability.by_graph_polynomial,
    "clique-ideal": colorability.by_clique_ideal,
}
_UNIQUE_GIVEN_COLORING = {"membership": uniqueness.by_membership, "colon": uniqueness.by_colon}
_UNIQUE = {"dimension": uniqueness.by_dimension, "basis": uniqueness.by_basis}

COLORABLE_METHODS = ("auto", *_COLORABLE)
UNIQUE_METHODS = ("auto", *_UNIQUE_GIVEN_COLORING, *_UNIQUE)


def decide_colorable(graph: IndexGraph, k: int, method: str, settings: Settings) -> Decision:
    with _pointing_to_auto(method):
        return _COLORABLE[method](Instance(graph, k, settings))


def decide_unique(
    graph: IndexGraph, k: int, method: str, settings: Settings, partition: Partition | None = None
) -> Decision:
    """A given `partition` is proper and has k classes."""
    with _pointing_to_auto(method):
        instance = Instance(graph, k, settings)
        if method in _UNIQUE:
            return _UNIQUE[method](instance)
        if partition is not None:
            return _UNIQUE_GIVEN_COLORING[method](instance, partition)
        found = search.decide_colorable(graph, k)
        if found.partition is None or graph.order < k:
            route = found.route.within(
                after=f"; no coloring has exactly {k} colors, so there is no ν to test"
            )
            return replace(found, holds=False, route=route)
        decision = _UNIQUE_GIVEN_COLORING[method](instance, refined(found.partition, k))
        return replace(decision, route=decision.route.within(after=f"; ν by {found.route}"))


@contextmanager
def _pointing_to_auto(method: str) -> Iterator[None]:
    try:
        yield
    except LimitReached as limit:
        advice = "the method auto searches instead, and reaches far larger graphs"
        raise LimitReached(f"{limit} in the method {method}; {advice}") from None
