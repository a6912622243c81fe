"""A minimal subgraph that is not k-colorable.

Whatever can be deleted without making the graph colorable is deleted: vertices, and then edges.
What was needed once is needed in every smaller graph, so one pass is enough. The coloring that
shows an edge to be needed has that edge as its only conflict; if recoloring one end leaves just
one other conflict, that edge is needed too, with no search (the "model rotation" of SAT solving).
A small subgraph lies within a small ball, so balls are tried first, while that is cheap.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import count

from chromideal import limits, progress
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.route import Route
from chromideal.coloring.search import colorable_steps
from chromideal.graphs.indexed import IndexGraph

type Edge = tuple[int, int]
type _Subgraph = dict[int, set[int]]

# Work is counted as in the search, in a few nanoseconds.
_WORK_PER_EDGE, _WORK_PER_SEARCH = 500, 30_000


class _OutOfWork(Exception):
    pass


class CriticalSearch:
    """`vertices` and `edges` are at every moment the smallest uncolorable subgraph found.

    The graph must have no coloring. Its vertices from `free` on stand for the colors of lists:
    they and their edges always stay, and are not reported. If `induced`, only vertices go.
    """

    def __init__(
        self, graph: IndexGraph, k: int, free: int | None = None, induced: bool = False
    ) -> None:
        self._graph, self._k, self._induced = graph, k, induced
        self._free = graph.order if free is None else free
        self._best: _Subgraph = dict(enumerate(map(set, graph.neighbors)))
        self._work_left = math.inf
        self.minimal, self.route = False, Route()

    @property
    def vertices(self) -> list[int]:
        return sorted(v for v in self._best if v < self._free)

    @property
    def edges(self) -> list[Edge]:
        return sorted(self._free_edges(self._best))

    def run(self, work: float = math.inf) -> None:
        """Go on until the subgraph is `minimal`, or for about so much work."""
        graph, k = self._graph, self._k
        clique = kernel.large_clique(graph, k + 1, 1_000_000 + 400 * graph.size, limits.check)
        if len(clique) > k:
            self._best = self._within(self._best, clique)
            if self._free == graph.order:
                self.minimal, self.route = True, Route("clique search")
                return
        self._best = self._core(self._best)
        self.route = Route("deletion")
        self._for(min(work, tuning.BALL_WORK), self._try_balls)
        if not self.minimal:
            best = self._best
            self._for(work, lambda: self._shrink(best, sorted(best, key=lambda v: len(best[v]))))

    def _for(self, work: float, job: Callable[[], None]) -> None:
        self._work_left = work
        with suppress(_OutOfWork):
            job()

    def _try_balls(self) -> None:
        whole = self._best
        centers = sorted((v for v in whole if v < self._free), key=lambda v: len(whole[v]))
        colorable: set[frozenset[int]] = set()
        last = math.inf
        for radius in count(1):
            for center in centers:
                ball = self._ball(whole, center, radius)
                part = self._core(self._within(whole, ball))
                if frozenset(part) in colorable or self._coloring(part) is not None:
                    colorable.add(frozenset(part))
                    continue
                self._shrink(part, ball[::-1])
                last = min(last, radius + 1)
                # But for the clique, no critical graph has fewer than k + 3 vertices.
                if self.minimal and (self._best == whole or len(self._best) <= self._k + 3):
                    return
            if radius >= last:
                return

    def _ball(self, graph: _Subgraph, center: int, radius: int) -> list[int]:
        """From the center outward."""
        ball, distance = [center], {center: 0}
        for u in ball:
            self._spend(_WORK_PER_EDGE * len(graph[u]))
            if distance[u] < radius:
                beyond = sorted(v for v in graph[u] if v < self._free and v not in distance)
                distance.update(dict.fromkeys(beyond, distance[u] + 1))
                ball += beyond
        return ball

    def _shrink(self, graph: _Subgraph, order: Sequence[int]) -> None:
        self._offer(graph)
        vertices = [(v,) for v in order if v < self._free]
        graph = self._delete(graph, vertices, self._needed_vertices)
        if not self._induced:
            edges = sorted(self._free_edges(graph))
            edges.sort(key=lambda edge: -len(graph[edge[0]]) - len(graph[edge[1]]))
            graph = self._delete(graph, edges, self._needed_edges)
        if _size(graph) <= _size(self._best):
            self._best, self.minimal = graph, True

    def _delete(
        self,
        graph: _Subgraph,
        parts: Sequence[tuple[int, ...]],
        needed_with: Callable[
            [_Subgraph, dict[int, int], tuple[int, ...]], Iterable[tuple[int, ...]]
        ],
    ) -> _Subgraph:
        """Parts are vertices or edges. They go in runs, which grow while that succeeds."""
        waiting, needed, length = list(parts)[::-1], set[tuple[int, ...]](), 1
        while waiting:
            run: list[tuple[int, ...]] = []
            while waiting and len(run) < length:
                if (part := waiting.pop()) not in needed and all(v in graph for v in part):
                    run.append(part)
            if not run:
                break
            rest = _without(graph, run)
            if (colors := self._coloring(rest)) is None:
                graph, length = self._core(rest), 2 * length
                self._offer(graph)
            elif len(run) == 1:
                needed.update(needed_with(graph, colors, run[0]))
            else:
                waiting += run[::-1]
                length = max(len(run) // 4, 1)
        return graph

    def _needed_vertices(
        self, graph: _Subgraph, colors: dict[int, int], start: tuple[int, ...]
    ) -> set[tuple[int, ...]]:
        """The uncolored vertex can take a color from the only neighbor that has it."""

        def moves(part: tuple[int, ...]) -> Iterator[tuple[int, int, tuple[int, ...]]]:
            return ((part[0], c, (w,)) for c, w in self._lone_neighbors(graph, colors, part[0]))

        colors[start[0]] = 0
        return _rotated(colors, start, moves)

    def _needed_edges(
        self, graph: _Subgraph, colors: dict[int, int], start: tuple[int, ...]
    ) -> set[tuple[int, ...]]:
        visits: Counter[int] = Counter()

        def moves(edge: tuple[int, ...]) -> Iterator[tuple[int, int, tuple[int, ...]]]:
            for v in edge:
                # A hub is an end of many edges, and looking around it each time is quadratic.
                visits[v] += 1
                if visits[v] > tuning.MOST_VISITS:
                    continue
                for c, w in self._lone_neighbors(graph, colors, v):
                    yield v, c, (min(v, w), max(v, w))

        return _rotated(colors, start, moves)

    def _lone_neighbors(self, graph: _Subgraph, colors: dict[int, int], v: int) -> list[Edge]:
        """Each color that only one neighbor of v has, with that neighbor."""
        having = defaultdict(list)
        for w in graph[v]:
            having[colors[w]].append(w)
        return [(c, w) for c, (w, *others) in having.items() if not others and w < self._free]

    def _coloring(self, graph: _Subgraph) -> dict[int, int] | None:
        place = {v: i for i, v in enumerate(graph)}
        edges = ((i, place[w]) for v, i in place.items() for w in graph[v] if v < w)
        indexed = IndexGraph.from_edges(len(place), edges)
        self._spend(_WORK_PER_SEARCH + _WORK_PER_EDGE * indexed.size)
        steps = colorable_steps(indexed, self._k)
        try:
            while True:
                self._spend(next(steps))
        except StopIteration as stop:
            self.route += stop.value.route
            partition = stop.value.partition
        return None if partition is None else dict(zip(graph, partition, strict=True))

    def _spend(self, work: float) -> None:
        limits.check()
        self._work_left -= work
        if self._work_left < 0:
            raise _OutOfWork

    def _offer(self, graph: _Subgraph) -> None:
        if (size := _size(graph)) < _size(self._best):
            self._best, self.minimal = graph, False
        progress.report(f"shrinking a subgraph with {size[0]:,} vertices and {size[1]:,} edges")

    def _core(self, graph: _Subgraph) -> _Subgraph:
        """A vertex with fewer than k neighbors can be colored last."""
        degree = {v: len(around) for v, around in graph.items() if v < self._free}
        peeled = [v for v in degree if degree[v] < self._k]
        for u in peeled:
            limits.check()
            for v in degree.keys() & graph[u]:
                degree[v] -= 1
                if degree[v] == self._k - 1:
                    peeled.append(v)
        return self._within(graph, degree.keys() - peeled)

    def _within(self, graph: _Subgraph, vertices: Iterable[int]) -> _Subgraph:
        inside = {*vertices, *range(self._free, self._graph.order)}
        return {v: graph[v] & inside for v in sorted(inside)}

    def _free_edges(self, graph: _Subgraph) -> Iterator[Edge]:
        return ((u, v) for u in graph for v in graph[u] if u < v < self._free)


def _size(graph: _Subgraph) -> tuple[int, int]:
    return len(graph), sum(map(len, graph.values())) // 2


def _without(graph: _Subgraph, parts: Sequence[tuple[int, ...]]) -> _Subgraph:
    if len(parts[0]) == 1:
        gone = {v for (v,) in parts}
        return {v: around - gone for v, around in graph.items() if v not in gone}
    rest = {v: set(around) for v, around in graph.items()}
    for u, v in parts:
        rest[u].remove(v)
        rest[v].remove(u)
    return rest


def _rotated[Part](
    colors: dict[int, int], start: Part, moves: Callable[[Part], Iterator[tuple[int, int, Part]]]
) -> set[Part]:
    """The parts that a walk can make the only flaw. A move is a vertex, a color and a new flaw."""
    reached = {start}
    stack: list[tuple[Iterator[tuple[int, int, Part]], dict[int, int]]] = [(moves(start), {})]
    while stack:
        limits.check()
        move = next((move for move in stack[-1][0] if move[2] not in reached), None)
        if move is None:
            colors.update(stack.pop()[1])
            continue
        v, color, flaw = move
        reached.add(flaw)
        before, colors[v] = colors[v], color
        stack.append((moves(flaw), {v: before}))
    return reached
