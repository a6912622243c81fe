"""The three recurrences that pass over the vertices, as runners in a race."""

from collections.abc import Callable, Sequence

from chromideal import limits, progress
from chromideal._kernels import counting as kernel
from chromideal.coloring import tuning
from chromideal.coloring.counting.values import Found, Value, from_partitions, most_classes
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.coloring.vertex_order import narrow_order
from chromideal.graphs.indexed import IndexGraph


class Passes:
    """Each finds P(graph, x). A `handicap` multiplies the work that the race is told of."""

    def __init__(self, graph: IndexGraph, x: Value, order: Sequence[int]) -> None:
        self._graph, self._x, self._order = graph, x, order
        self._k = x if isinstance(x, int) else None
        self.may_leave: Callable[[], bool] = lambda: False

    def by_colors(self, k: int) -> Steps[Found | None]:
        result = yield from self._run(kernel.ColorPass(self._graph, self._order, k), 1)
        return None if result is None else Found(sum(result), Route("color patterns"))

    def by_contraction(self, handicap: int) -> Steps[Found | None]:
        runner = kernel.ContractionPass(self._graph, self._order, self._k or 0)
        if (result := (yield from self._run(runner, handicap))) is None:
            return None
        signed = [-c if (self._graph.order - j) % 2 else c for j, c in enumerate(result)]
        value = type(self._x)(signed) if self._k is None else signed[0] + signed[1] * self._k
        return Found(value, Route("deletion-contraction"))

    def by_covering(self, handicap: int) -> Steps[Found | None]:
        graph = self._graph
        missing = (
            (u, v) for u in range(graph.order) for v in set(range(u)).difference(graph.neighbors[u])
        )
        order = narrow_order(IndexGraph.from_edges(graph.order, missing))
        runner = kernel.CoverPass(graph, order, most_classes(self._x, graph.order))
        if (result := (yield from self._run(runner, handicap))) is None:
            return None
        return Found(from_partitions(result, self._x), Route("subset convolution"))

    def _run(self, runner: kernel.Pass, handicap: int) -> Steps[list[int] | None]:
        # Rather than take everyone to the memory limit, make way for a search that may finish.
        def leaves() -> bool:
            return 8 * runner.memory > limits.memory_limit() and self.may_leave()

        return run_pass(runner, self._graph, tuning.COUNTING_WORK, leaves, handicap)


def run_pass(
    runner: kernel.Pass, graph: IndexGraph, work: int, leaves: Callable[[], bool], handicap: int = 1
) -> Steps[list[int] | None]:
    """The coefficients that it finds in turns of that much work, unless it `leaves` after one."""
    while not runner.advance(work, limits.check):
        if leaves():
            return None
        progress.report(
            f"vertex {runner.vertices_done:,} of {graph.order:,}, {runner.states:,} states"
        )
        yield work * handicap
    return [int.from_bytes(words, "little") for words in runner.result()]
