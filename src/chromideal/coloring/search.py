"""Colorability, unique colorability and cliques: which techniques run, and in what order."""

from contextlib import closing
from functools import partial
from itertools import islice

from chromideal import limits, progress
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.chromatic import Bounds
from chromideal.coloring.decision import Decision, Solve
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import Partition, class_count, refined
from chromideal.coloring.reductions.vertices import by_merging, without
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps, finish, race_steps
from chromideal.graphs.indexed import IndexGraph

_UNLIMITED_WORK = 2**63


def settle(bounds: Bounds) -> None:
    """Bring the bounds on a chromatic number together."""
    bounds.start()
    with closing(bounds.steps(colorable_steps)) as steps:
        for _ in steps:
            progress.report(f"the answer is between {bounds.lower} and {bounds.upper}")


def decide_colorable(graph: IndexGraph, k: int) -> Decision:
    progress.report(f"searching for a {k}-coloring")
    return finish(colorable_steps(graph, k))


def colorable_steps(graph: IndexGraph, k: int, depth: int = 0) -> Steps[Decision]:
    """A vertex with fewer than k neighbors can be colored last, so only the rest is searched."""
    limits.check()
    peeled = kernel.degeneracy_order(graph, k, limits.check)
    return (yield from without(graph, k, peeled, Route(), partial(_connected, depth=depth + 1)))


def _connected(graph: IndexGraph, k: int, depth: int) -> Steps[Decision]:
    """Each pause of the search shows that the graph is worth more effort."""
    search = PartitionSearch(graph, k)
    with closing(_first_partition(search)) as searching:
        if depth >= tuning.DEEPEST_REDUCTION:
            return (yield from searching)
        try:
            yield next(searching)
            if (decision := (yield from _reduced(graph, k, search, depth))) is not None:
                return decision
            yield next(searching)
        except StopIteration as stop:
            searched: Decision = stop.value
            return searched
        return (
            yield from _after_stalling(graph, k, searching, partial(colorable_steps, depth=depth))
        )


def _after_stalling(
    graph: IndexGraph, k: int, search: Steps[Decision], solve: Solve
) -> Steps[Decision]:
    """The search races the lower bounds. A way to split the graph ends the race too."""
    with progress.loading():
        from chromideal.coloring.lower_bounds import fractional, mycielski, neighborhoods
        from chromideal.coloring.reductions import splitting

    runners: list[Steps[Decision | splitting.Split | None]] = [
        search,
        splitting.find(graph),
        neighborhoods.refute(graph, k, solve),
        mycielski.refute(graph, k, solve),
        fractional.decide(graph, k),
    ]
    outcome = yield from race_steps(runners, [1, 1, 1, tuning.CONE_SHARE, 1])
    assert outcome is not None
    if isinstance(outcome, Decision):
        return outcome
    return (yield from outcome.decide(graph, k, outcome.parts, solve))


def _first_partition(search: PartitionSearch) -> Steps[Decision]:
    with closing(search.steps()) as steps:
        for step in steps:
            if isinstance(step, tuple):
                return Decision(True, Route(*search.techniques), step)
            yield step
    return Decision(False, Route(*search.techniques), obstacle=search.obstacle)


def _reduced(
    graph: IndexGraph, k: int, search: PartitionSearch, depth: int
) -> Steps[Decision | None]:
    """The decision by way of a smaller graph, if there is one. It may lose colorings."""
    work = tuning.DOMINATION_PASSES * (graph.size + graph.order)
    dominated = kernel.dominated_order(graph, k, work, limits.check)
    if len(dominated) > tuning.LEAST_DOMINATED_SHARE * graph.order:
        rest = partial(_connected, depth=depth + 1)
        return (yield from without(graph, k, dominated, Route("dominated vertices"), rest))
    if (merging := search.merging) is None:
        return None
    return (yield from by_merging(merging, k, partial(colorable_steps, depth=depth)))


def decide_unique(graph: IndexGraph, k: int) -> Decision:
    """Find one partition, try to change it locally, and only then search for a second."""
    first = decide_colorable(graph, k)
    partition = first.partition
    if partition is None:
        return first

    def decision(holds: bool, route: Route, other: Partition | None) -> Decision:
        return Decision(holds, first.route + route, partition, other)

    used = class_count(partition)
    if used < min(k, graph.order):
        return decision(False, Route("a spare color"), refined(partition, used + 1))
    if changed := kernel.kempe_change(graph, partition, limits.check):
        return decision(False, Route("a Kempe change"), tuple(changed))
    search = PartitionSearch(graph, k)
    other = next((found for found in islice(search, 2) if found != partition), None)
    return decision(other is None and used == k, Route(*search.techniques), other)


def find_clique(graph: IndexGraph, size: int) -> tuple[int, ...] | None:
    """A clique with `size` vertices, or None if there is none."""
    clique = kernel.large_clique(graph, size, _UNLIMITED_WORK, limits.check)
    return tuple(sorted(clique)) if len(clique) == size else None
