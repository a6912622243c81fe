"""Chooses how to count on a graph that splits no further, from its width and density.

The width only bounds the number of states. Where that bound is high, the methods that might win
take turns, and the first to finish answers.
"""

import math
from functools import cache

from chromideal._kernels import counting as kernel
from chromideal.coloring import tuning
from chromideal.coloring.counting.elimination import by_elimination
from chromideal.coloring.counting.enumeration import Enumeration
from chromideal.coloring.counting.passes import Passes
from chromideal.coloring.counting.values import Found, Value, most_classes
from chromideal.coloring.steps import Steps, finish, race
from chromideal.coloring.vertex_order import narrow_order
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph


def evaluate_core(graph: IndexGraph, x: Value) -> Found:
    """P(graph, x) for a connected graph."""
    classes = most_classes(x, graph.order)
    order = narrow_order(graph, effort=int(graph.order > tuning.SMALL_ORDER))
    sizes = kernel.frontier_sizes(graph, order)
    states = _states(sizes, classes)
    if states > tuning.STATES_PER_REMOVAL * graph.order and (
        found := race([by_elimination(graph, x, tuning.SMALL_BAG)])
    ):
        return found
    effort = min(
        states / tuning.STATES_PER_EFFORT,
        tuning.MOST_EFFORT,
        tuning.MOST_EFFORT_IN_ALL / graph.order,
    )
    if effort >= 2 and states < math.inf:
        order = narrow_order(graph, int(effort))
        sizes = kernel.frontier_sizes(graph, order)
    passes = Passes(graph, x, order)
    if states < tuning.FEW_STATES:
        found = race([passes.by_colors(x) if isinstance(x, int) else passes.by_contraction(1)])
    else:
        found = race(_plausible_runners(graph, x, passes, max(sizes)))
    if found is None:
        raise LimitReached(
            f"a part with {graph.order:,} vertices is too wide for its chromatic polynomial: "
            f"the best order found has a frontier of {max(sizes):,} vertices"
        )
    return found


def quick_count(graph: IndexGraph, k: int) -> int | None:
    """The number of k-colorings, if the graph is narrow enough to count them in milliseconds."""
    order = narrow_order(graph, effort=0)
    if _states(kernel.frontier_sizes(graph, order), k) > tuning.QUICK_STATES:
        return None
    found = finish(Passes(graph, k, order).by_colors(k))
    return found and found.value


def _states(sizes: list[int], classes: int) -> float:
    return sum(_patterns(size, min(size, classes)) for size in sizes)


@cache
def _patterns(size: int, most_blocks: int) -> float:
    """The number of partitions of a set into at most that many blocks."""
    if size > tuning.WIDEST_ESTIMATED:
        return math.inf
    stirling = [1] + [0] * most_blocks
    for _ in range(size):
        stirling = [0] + [j * stirling[j] + stirling[j - 1] for j in range(1, most_blocks + 1)]
    return sum(stirling)


def _plausible_runners(
    graph: IndexGraph, x: Value, passes: Passes, width: int
) -> list[Steps[Found | None]]:
    n, runners = graph.order, []
    if isinstance(x, int) and width <= kernel.ColorPass.WIDEST:
        runners.append(passes.by_colors(x))
    # With few colors, their patterns are fewer than the states of the other two passes.
    if most_classes(x, n) > 4:
        dense = 2 * width > n
        if width <= kernel.ContractionPass.WIDEST:
            runners.append(passes.by_contraction(tuning.OUTSIDER_HANDICAP if dense else 1))
        if 5 * width > 2 * n and (n <= 64 or 4 * graph.size > n * n):
            runners.append(passes.by_covering(1 if dense else tuning.OUTSIDER_HANDICAP))
    if n > 4 * width or width > kernel.ContractionPass.WIDEST:
        runners.append(by_elimination(graph, x, width - 2))
    if isinstance(x, int):
        enumeration = Enumeration(graph, x)
        passes.may_leave = enumeration.is_promising
        runners += enumeration.by_listing(), enumeration.by_tallying()
    return runners
