"""The chromatic number, from bounds that close in on it and are proved at every moment."""

from contextlib import closing

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.decision import Decision, Solve
from chromideal.coloring.descent import Descent
from chromideal.coloring.edge_bounds import color_edges, matchings_needed
from chromideal.coloring.obstacles import Clique, Obstacle, colors_needed
from chromideal.coloring.partition import Partition, canonical, class_count
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps, race_steps
from chromideal.graphs.labeled import LabeledGraph
from chromideal.graphs.problem import Problem, line_graph

_COUNTING = Route("counting vertices")


class Bounds:
    """`obstacle` forbids fewer than `lower` colors, and `partition` has `upper` classes."""

    def __init__(self, graph: LabeledGraph, edges: bool = False) -> None:
        self.source, self.edges = graph, edges
        self.graph = line_graph(graph) if edges else graph
        self.partition: Partition = tuple(range(self.graph.indexed.order))
        self.upper, self.lower = len(self.partition), min(len(self.partition), 1)
        self._clique: list[int] = []
        self.obstacle: Obstacle = Clique(range(self.lower))
        self.lower_route = self.upper_route = _COUNTING

    @property
    def problem(self) -> Problem:
        """That of coloring with `upper` colors."""
        return Problem(self.source, self.graph, self.graph.indexed, self.upper, None, self.edges)

    def start(self) -> None:
        """The bounds that need no search."""
        graph = self.graph.indexed
        peeled = kernel.degeneracy_order(graph, graph.order, limits.check)
        greedy = kernel.color_peeled(graph, self.partition, peeled, limits.check)
        self._lower_upper(tuple(greedy), Route("greedy coloring"))
        work = tuning.CLIQUE_PASSES * graph.size + tuning.CLIQUE_WORK
        clique = kernel.large_clique(graph, self.upper, work // 2, limits.check)
        if self.upper - len(clique) >= tuning.FAR_APART:
            swapped = kernel.clique_by_swaps(graph, self.upper, work, limits.check)
            clique = max(clique, swapped, key=len)
        self._clique = clique
        self._raise_lower(len(clique), Clique(clique), Route("clique search"))
        if self.edges:
            self._bound_edges()

    def steps(self, solve: Solve, patient: bool = True) -> Steps[None]:
        """Local search and the exact searches share the work, by what local search is gaining.

        If `patient`, it also gets the most for a while when the bounds are far apart. It pauses
        whenever a bound has moved.
        """
        graph = self.graph.indexed
        patience = min(tuning.PATIENT_WORK * graph.order * graph.size, tuning.MOST_PATIENT_WORK)
        exact = race_steps(
            [self._exact_steps(solve), self._clique_steps()], [1, tuning.CLIQUE_SHARE]
        )
        local = self._local_steps()
        lead = -float(tuning.HEAD_START_WORK)  # of the exact searches, in weighted work
        exact_work = local_work = last_gain = 0.0
        with closing(exact), closing(local):
            while self.lower < (upper := self.upper):
                if lead < 0 or (spent := next(local, None)) is None:
                    exact_work += (spent := next(exact))
                    lead += spent
                else:
                    local_work += spent
                    last_gain = local_work if self.upper < upper else last_gain
                    is_far = patient and upper - self.lower >= tuning.FAR_APART
                    waits = is_far and exact_work > tuning.TRIAL_WORK and local_work < patience
                    share = tuning.PATIENT_SHARE if waits else tuning.STALLED_SHARE
                    is_gaining = local_work <= tuning.PATIENCE * last_gain
                    lead -= spent / (tuning.GAINING_SHARE if is_gaining else share)
                yield spent

    def _local_steps(self) -> Steps[None]:
        """It starts anew if an exact search has found a better coloring."""
        descent = Descent(self.graph.indexed, self.upper - 1)
        while True:
            start = self.partition
            with closing(descent.improve(start)) as improving:
                try:
                    while self.partition is start:
                        yield next(improving)
                except StopIteration as stop:
                    if stop.value is None:
                        return
                    self._lower_upper(stop.value.partition, Route(stop.value.technique))
                    yield 0

    def _clique_steps(self) -> Steps[None]:
        """Ever longer searches for a larger clique, for as long as nothing else is much better."""
        graph = self.graph.indexed
        work = tuning.CLIQUE_PASSES * graph.size + tuning.CLIQUE_WORK
        while self.lower <= len(self._clique) + 1:
            yield work
            clique = kernel.clique_by_swaps(graph, self.upper, work, limits.check)
            if len(clique) > self.lower:
                self._clique = clique
                self._raise_lower(len(clique), Clique(clique), Route("clique search"))
            work = work * 3 // 2

    def _exact_steps(self, solve: Solve) -> Steps[None]:
        """Searches at both ends take turns, so that both bounds are good at a limit."""
        graph = self.graph.indexed
        searches: dict[int, Steps[Decision]] = {}
        work: dict[int, float] = {}
        try:
            while True:
                ends = self.upper - 1, self.lower
                for k in searches.keys() - ends:
                    searches.pop(k).close()
                k = min(ends, key=lambda k: work.setdefault(k, 0))
                if k not in searches:
                    searches[k] = solve(graph, k)
                    yield tuning.SET_UP_PASSES * graph.size
                    continue
                try:
                    spent = next(searches[k])
                except StopIteration as stop:
                    self._record(k, stop.value)
                    spent = 0
                work[k] += spent
                yield spent
        finally:
            for search in searches.values():
                search.close()

    def _bound_edges(self) -> None:
        """In a simple graph the answer is the largest degree or one more (Vizing)."""
        self._raise_lower(*matchings_needed(self.source), Route("counting edges"))
        for k in self.lower, self.lower + 1:
            if k < self.upper and (colors := color_edges(self.source, k)) is not None:
                self._lower_upper(canonical(colors), Route("Kempe changes"))

    def _record(self, k: int, decision: Decision) -> None:
        if decision.partition is not None:
            self._lower_upper(decision.partition, decision.route)
        else:
            assert decision.obstacle is not None
            self._raise_lower(
                colors_needed(decision.obstacle, k), decision.obstacle, decision.route
            )

    def _lower_upper(self, partition: Partition, route: Route) -> None:
        self.partition, self.upper, self.upper_route = partition, class_count(partition), route

    def _raise_lower(self, lower: int, obstacle: Obstacle, route: Route) -> None:
        if lower > self.lower:
            self.lower, self.obstacle, self.lower_route = lower, obstacle, route
