"""Lists the partitions of a graph into at most k independent sets, each once.

Backtracking answers most questions at once. When it stalls, vertices that must share a color are
merged. Then it takes turns with CaDiCaL and with local search, in growing rounds, until
backtracking or CaDiCaL has seen every partition.
"""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from functools import cached_property
from itertools import count

from chromideal import limits, progress
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.listing import encoding
from chromideal.coloring.listing.hard_spots import HardSpots, small_neighborhood
from chromideal.coloring.listing.local_search import LocalRound, Search, searches_for
from chromideal.coloring.listing.merging import Merging, merged
from chromideal.coloring.listing.sat import SatSolver, conflict_work
from chromideal.coloring.obstacles import Clique, Exhausted
from chromideal.coloring.partition import Partition, canonical
from chromideal.coloring.route import Route
from chromideal.graphs.indexed import IndexGraph
from chromideal.iterators import Unbroken


class PartitionSearch:
    """Iterate over it once for the partitions. `route` names the techniques that have run."""

    def __init__(self, graph: IndexGraph, k: int) -> None:
        self._graph, self._k = graph, min(k, graph.order)
        self._one_pass = 2 * graph.size + 8 * graph.order
        self._seen: set[Partition] = set()
        self._room = min(
            tuning.MOST_REMEMBERED, tuning.MOST_REMEMBERED_VERTICES // (graph.order + 1) + 8
        )
        self._blocked: set[Partition] = set()  # those that the solver has a clause against
        self._batch, self._started, self._finished, self._anchored = 2, False, False, False
        self.techniques = ["clique search"]
        self.clique = kernel.large_clique(graph, k + 1, 2 * self._one_pass + 1000, limits.check)

    @property
    def route(self) -> str:
        return str(Route(*self.techniques))

    @property
    def has_large_clique(self) -> bool:
        return len(self.clique) > self._k

    @property
    def obstacle(self) -> Clique | Exhausted:
        """For a search that has ended with no partition."""
        if self.has_large_clique:
            return Clique(self.clique)
        return Exhausted(
            self.clique, self._backtracker.visited if self._backtracker.finished else ()
        )

    @cached_property
    def merging(self) -> Merging | None:
        """A smaller graph with the same partitions. There is none without a k-clique."""
        work = tuning.QUICK_WORK + tuning.MERGING_PASSES * self._one_pass
        return merged(self._graph, self._k, work) if len(self.clique) == self._k else None

    def __iter__(self) -> Iterator[Partition]:
        return Unbroken(self._partitions())

    def _partitions(self) -> Generator[Partition]:
        with closing(self.steps()) as steps:
            for step in steps:
                if isinstance(step, tuple):
                    yield step
                else:
                    progress.report(f"searching for {self._k}-colorings: {len(self._seen)} found")

    def steps(self) -> Generator[Partition | int]:
        """The partitions, and between them the work spent in vain: the places to pause.

        A second thread may be at work during a pause, so close what is not run to its end.
        """
        assert not self._started, "a second listing would leave out what the first has seen"
        self._started = True
        if self.has_large_clique:
            return
        self.techniques = ["backtracking"]
        self._start_backtracking()
        yield from self._backtrack(tuning.GLANCE_WORK + 2 * self._one_pass)
        if self._backtracker.finished:
            return
        if self.merging is not None:
            yield from self._search_merged(self.merging)
            return
        work = tuning.QUICK_WORK + 4 * self._one_pass
        yield from self._backtrack(work)
        if self._backtracker.finished:
            return
        yield from self._improve_clique()
        if not self.has_large_clique:
            yield from self._take_turns(work)

    def _search_merged(self, merging: Merging) -> Iterator[Partition | int]:
        search, before = (
            PartitionSearch(merging.graph, self._k),
            [*self.techniques, "merged vertices"],
        )
        with closing(search.steps()) as steps:
            for step in steps:
                self.techniques = before + search.techniques
                if isinstance(step, int):
                    yield step
                elif (partition := merging.lifted(step)) not in self._seen:
                    yield partition
        self.techniques = before + search.techniques

    def _start_backtracking(self) -> None:
        self._backtracker = kernel.Backtracker(self._graph, self._k, self.clique, limits.check)

    def _backtrack(self, work: int) -> Iterator[Partition | int]:
        """Go on for as long as `work` is enough to find the next batch."""
        while not self._backtracker.finished:
            limits.check()
            found = self._backtracker.advance(work, self._batch, limits.check)
            for partition in map(tuple, found):
                if partition not in self._seen:
                    if len(self._seen) < self._room:
                        self._seen.add(partition)
                    yield partition
            if len(found) == self._batch:
                self._batch = min(2 * self._batch, tuning.LARGEST_BATCH // self._graph.order + 1)
            elif not self._backtracker.finished:
                yield work
                if len(self._seen) < self._room:
                    return

    def _improve_clique(self) -> Iterator[int]:
        graph, k, work = self._graph, self._k, tuning.BETTER_CLIQUE_PASSES * self._one_pass
        # The other techniques go first, unless the graph is so large that the walk should.
        yield work if graph.order < tuning.LARGE_ORDER else 0
        clique = kernel.large_clique(graph, k + 1, work, limits.check)
        if len(clique) == k:
            clique = kernel.most_forcing_clique(graph, k, work, limits.check) or clique
        if len(clique) > k:
            self.techniques.append("clique search")
        self._fix(clique)

    def _fix(self, clique: list[int]) -> None:
        if clique != self.clique:
            self.clique = clique
            self._start_backtracking()

    def _take_turns(self, work: int) -> Iterator[Partition | int]:
        for turn in count():
            if self._seen:
                yield from self._exact_round(work)
            else:
                yield from self._full_round(turn, work)
            if self._finished:
                return
            work = work * 3 // 2

    def _full_round(self, turn: int, work: int) -> Iterator[Partition | int]:
        """Local search joins in for as long as no partition is known, and starts before CaDiCaL."""
        exact = self._exact_round(work) if turn else self._backtracking_round(work)
        with LocalRound(self._graph, self._k, turn, work, self._local_searches) as local:
            first = None
            for step in exact:
                if isinstance(step, tuple):
                    first = step
                    break
                yield step
            if first is None and not self._finished and (found := local.result()):
                self.techniques.append(found.technique)
                self._seen.add(first := found.partition)
        if first is not None:
            yield first
            yield from exact
        elif not self._finished:
            yield local.work

    def _backtracking_round(self, work: int) -> Iterator[Partition | int]:
        if not self._anchored and _repays_loading(self._graph.size * min(self._k, 3), work):
            self._anchor()
        before = self._backtracker.share_done
        yield from self._backtrack(work)
        done = self._backtracker.share_done
        if (done - before) * tuning.SPRINT_SHARE > 1 - done:
            yield from self._backtrack(tuning.SPRINT_SHARE * work)
        self._finished = self._backtracker.finished

    def _exact_round(self, work: int) -> Iterator[Partition | int]:
        yield from self._backtracking_round(work)
        if self._finished or not self._anchored or not _repays_loading(self._edge_clauses, work):
            return
        self._solver.add(map(self._excluding, self._seen - self._blocked))
        self._blocked |= self._seen
        conflicts = tuning.SOLVER_SHARE * work // conflict_work(self._edge_clauses) + 1
        self._finished = yield from self._solve(self._solver, conflicts)
        if not self._finished:
            yield tuning.SOLVER_SHARE * work

    def _anchor(self) -> None:
        """The last change of the clique, on which the clauses depend."""
        if not self._seen and small_neighborhood(self._graph, self.clique):
            self._fix(HardSpots(self._graph, self._k).best_to_fix(self.clique))
        self._anchored = True

    @cached_property
    def _local_searches(self) -> dict[str, Search]:
        searches = searches_for(self._graph, self._k)
        for search in searches.values():
            search.aim(self._k, [], limits.check)
        return searches

    @cached_property
    def _left(self) -> list[frozenset[int]]:
        return encoding.colors_left(self._graph, self._k, self.clique)

    @cached_property
    def _edge_clauses(self) -> int:
        return sum(len(self._left[u] & self._left[v]) for u, v in self._graph.edges())

    def _solve(self, solver: SatSolver, conflicts: int) -> Generator[Partition, None, bool]:
        """True once there is no other partition. Many models are left to backtracking."""
        for _ in range(conflicts // tuning.CONFLICTS_PER_MODEL + 1):
            if not (satisfiable := solver.solve(conflicts)):
                return satisfiable is False
            colors = encoding.decode(solver.model(), self._graph.order, self._k)
            solver.add([encoding.other_than(colors, self._k)])
            if (partition := canonical(colors)) not in self._seen:
                self._seen.add(partition)
                yield partition
        return False

    @cached_property
    def _solver(self) -> SatSolver:
        self.techniques.append("CaDiCaL")
        solver = SatSolver()
        solver.add(encoding.clauses(self._graph, self._k, self.clique, self._left))
        return solver

    def _excluding(self, partition: Partition) -> Sequence[int]:
        """A clause against the partition, with its classes named as the clique names them."""
        colors = canonical([*(partition[v] for v in self.clique), *partition])
        return encoding.other_than(colors[len(self.clique) :], self._k)


def _repays_loading(clauses: int, work: int) -> bool:
    """Whether the search has taken as long as loading so many clauses would."""
    return work > tuning.LOADING_WORK * clauses
