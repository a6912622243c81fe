"""The reduced basis of I(G, k): component by component, each on the engine that suits it."""

import math
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import islice

from chromideal import limits, progress
from chromideal.coloring.counting.methods import quick_count
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import Partition
from chromideal.coloring.search import decide_colorable
from chromideal.engines import f4, fglm, points, tuning
from chromideal.engines.generators import clique_polynomials, densest_first
from chromideal.engines.lifting import over_field
from chromideal.engines.packed import Basis, Context, disjoint_sum
from chromideal.engines.primes import LARGEST_BOUND
from chromideal.engines.settings import Settings
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph


def graph_basis(graph: IndexGraph, k: int, settings: Settings) -> Basis:
    """The polynomials come in no particular order."""
    limits.check()
    components = sorted(graph.components(), key=lambda component: component[1].size)
    if settings.engine != "f4" and len(components) > 1 and not decide_colorable(graph, k).holds:
        return points.vanishing_basis([], [], k, settings.order, settings.characteristic)
    engine = {"auto": _by_either, "points": _by_points, "f4": _by_f4}[settings.engine]
    return disjoint_sum(engine(part, variables, k, settings) for variables, part in components)


class _Partitions:
    """Lists partitions only as far as it is asked to."""

    def __init__(self, graph: IndexGraph, k: int, settings: Settings) -> None:
        self._k, self._settings = k, settings
        self._most = points.most_points(k, settings.order, graph.order)
        self._search = iter(PartitionSearch(graph, k))
        self._found: list[Partition] = []
        self._points = 0

    def affordable(self, count: int, seconds: float) -> bool:
        """Whether so many colorings fit in memory, and take no longer."""
        fits = count <= self._most
        return fits and points.expected_seconds(count, self._k, self._settings) <= seconds

    def interpolable_in(self, seconds: float, most_partitions: float = math.inf) -> bool:
        """Whether all are listed, and cheap enough. A single partition always is."""
        found = self._found
        while len(found) < 2 or (
            len(found) < most_partitions and self.affordable(self._points, seconds)
        ):
            if not (more := list(islice(self._search, len(found) // 8 + 1))):
                return True
            found += more
            self._points += sum(points.point_count(partition, self._k) for partition in more)
        return False

    def basis(self, variables: Sequence[int]) -> Basis:
        order, characteristic = self._settings.order, self._settings.characteristic
        return points.vanishing_basis(self._found, variables, self._k, order, characteristic)


def _by_points(graph: IndexGraph, variables: Sequence[int], k: int, settings: Settings) -> Basis:
    progress.report("listing partitions")
    partitions = _Partitions(graph, k, settings)
    if not partitions.interpolable_in(math.inf):
        raise LimitReached("there are too many colorings for the points engine; try the engine f4")
    return partitions.basis(variables)


def _by_f4(
    graph: IndexGraph,
    variables: Sequence[int],
    k: int,
    settings: Settings,
    dimension: int | None = None,
    watch: Callable[[float], None] | None = None,
) -> Basis:
    choose = densest_first if settings.edge_by_edge else clique_polynomials
    sums = choose(graph, variables, k)
    watches = iter([watch])  # only the first prime

    def run(context: Context) -> Basis:
        one_by_one = settings.edge_by_edge
        basis = f4.modular_basis(context, sums, one_by_one, dimension, next(watches, None), graph)
        return basis.within(
            after="" if dimension is None else ", stopped by the count of colorings"
        )

    def modular(prime: int) -> Basis:
        context = Context(variables, k, settings.order, prime)
        # Lex is slow where the basis collapses, and that is where converting is cheap.
        if context.order == "lex" and (dimension or 0) <= tuning.LARGEST_CONVERSION:
            graded = context._replace(order="degrevlex")
            if (basis := run(graded)).dimension <= tuning.LARGEST_CONVERSION:
                return fglm.converted(graded, basis, "lex")
        return run(context)

    return over_field(modular, settings.characteristic, k, settings.order, LARGEST_BOUND)


class _PointsWin(Exception):
    pass


def _by_either(graph: IndexGraph, variables: Sequence[int], k: int, settings: Settings) -> Basis:
    """The cost of points follows from the number of colorings, while f4's is known only afterward.

    So f4 runs for a share of the time that points would take: the nearer its leads are to leaving
    just that many standard monomials, the longer. Where the colorings are hard to count, they are
    listed only as far as that time pays for.
    """
    partitions = _Partitions(graph, k, settings)
    least = tuning.F4_SECONDS + tuning.F4_SECONDS_PER_EDGE * graph.size
    if partitions.interpolable_in(least, tuning.FEW_PARTITIONS):
        return partitions.basis(variables)
    count = quick_count(graph, k)  # the dimension, by Lemma 3.4

    if count is not None and not partitions.affordable(count, math.inf):
        return _by_f4(graph, variables, k, settings, count)

    def pays_for_points(seconds: float) -> bool:
        return partitions.affordable(count or 0, seconds) and partitions.interpolable_in(seconds)

    def watch(excess: float) -> None:
        share = max(tuning.F4_SHARE / (k * excess + 1e-9), tuning.LEAST_F4_SHARE)
        # Points gains more from further cores than f4 does.
        spent = (time.thread_time() - start) * math.sqrt(min(limits.threads(), 4))
        if pays_for_points(
            spent / (share if share < tuning.LATEST_F4_SHARE else tuning.FULL_F4_SHARE)
        ):
            raise _PointsWin

    if pays_for_points(least):
        return partitions.basis(variables)
    start = time.thread_time() + least
    memory = (
        math.inf
        if count is None
        else tuning.F4_BYTES + tuning.F4_BYTES_PER_ENTRY * (count // k) ** 2
    )
    with limits.attempt(memory=memory) as attempt, suppress(_PointsWin):
        return _by_f4(graph, variables, k, settings, count, watch)
    if attempt.too_large:
        # That may have ended the listing too.
        partitions = _Partitions(graph, k, settings)
        if not partitions.interpolable_in(math.inf):
            raise LimitReached(f"{attempt.too_large}, and points has too many colorings")
    return partitions.basis(variables).within(after=", after a start with f4")
