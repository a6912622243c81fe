"""A minimal spanning subgraph that is still uniquely k-colorable.

An edge whose deletion allows a second partition is needed in every smaller graph too, so one pass
over the edges is enough. No uniquely colorable graph has fewer than (k - 1) n - k (k - 1) / 2
edges, and a clique that forces each other vertex in turn gives just that many.
"""

import math
from collections import Counter

from chromideal import limits, progress
from chromideal._kernels import search as kernel
from chromideal.coloring.critical.uncolorable import Edge
from chromideal.coloring.partition import Partition
from chromideal.coloring.route import Route
from chromideal.coloring.search import decide_unique
from chromideal.coloring.vertex_order import forcing
from chromideal.graphs.indexed import IndexGraph


class SparsestSearch:
    """`edges` are at every moment enough to leave `partition` the only one.

    The vertices from `free` on stand for the colors of lists; their edges stay, unreported.
    """

    def __init__(self, graph: IndexGraph, k: int, partition: Partition, free: int) -> None:
        self._graph, self._k, self._partition, self._free = graph, k, partition, free
        self._kept = set(graph.edges())
        self.vertices = list(range(free))
        self.minimal, self.route = False, Route()

    @property
    def edges(self) -> list[Edge]:
        return sorted(edge for edge in self._kept if edge[1] < self._free)

    def run(self) -> None:
        fewest = (self._k - 1) * self._graph.order - math.comb(self._k, 2)
        if self._free == self._graph.order and len(edges := self._forcing_edges()) == fewest:
            self._kept, self.route = edges, Route("forcing from a clique")
        elif len(self._kept) > fewest:
            self.route = Route("deletion")
            self._delete(fewest)
        self.minimal = True

    def _forcing_edges(self) -> set[Edge]:
        """For each vertex that a k-clique forces, an edge to an earlier one of each other color."""
        graph, k = self._graph, self._k
        clique = kernel.most_forcing_clique(graph, k, 1_000_000 + 400 * graph.size, limits.check)
        reasons = forcing(graph, self._partition, clique)
        return {(min(u, v), max(u, v)) for v in reasons for u in reasons[v]}

    def _delete(self, fewest: int) -> None:
        """Edges go in runs, which grow while that succeeds."""
        colors, around = self._partition, self._graph.neighbors
        links = Counter((u, colors[v]) for u in range(len(around)) for v in around[u])
        waiting = sorted(self.edges, key=lambda e: len(around[e[0]]) + len(around[e[1]]))
        length = 1
        while waiting and len(self._kept) > fewest:
            progress.report(f"{len(self._kept):,} edges are left, {len(waiting):,} still to try")
            run = [waiting.pop() for _ in range(min(length, len(waiting)))]
            lost = Counter((u, colors[v]) for edge in run for u, v in (edge, edge[::-1]))
            # A vertex with no neighbor in another class could move there.
            if all(lost[link] < links[link] for link in lost) and self._is_unique_without(run):
                self._kept.difference_update(run)
                links.subtract(lost)
                length *= 2
            elif len(run) > 1:
                waiting += run[::-1]
                length = max(len(run) // 4, 1)

    def _is_unique_without(self, run: list[Edge]) -> bool:
        rest = IndexGraph.from_edges(self._graph.order, self._kept.difference(run))
        decision = decide_unique(rest, self._k)
        self.route += decision.route
        return decision.holds
