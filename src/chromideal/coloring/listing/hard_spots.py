"""Where a graph is hard to color: a local search evicts the vertices there most often.

That is the place for the clique whose colors are fixed. Any clique is sound, but far from it the
colors are interchangeable again, and a search meets an obstacle once for each of their orders.
"""

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.listing.encoding import colors_left
from chromideal.graphs.indexed import IndexGraph


def small_neighborhood(graph: IndexGraph, clique: list[int]) -> list[int]:
    """The clique and its neighbors, or nothing if they are much of the graph."""
    vertices = {w for v in clique for w in graph.neighbors[v]}
    return sorted(vertices) if len(vertices) <= tuning.LARGEST_LOCAL_SHARE * graph.order else []


class HardSpots:
    def __init__(self, graph: IndexGraph, k: int) -> None:
        self._graph, self._k, self._work = graph, k, tuning.HARD_SPOT_PASSES * graph.size
        self._evictions = kernel.eviction_counts(graph, k, self._work, limits.check)

    def cliques(self, size: int) -> list[list[int]]:
        """A few of those with the most evictions, and none if the local search found a coloring."""
        graph, evictions = self._graph, self._evictions
        if not evictions:
            return []
        calm = sorted(range(graph.order), key=evictions.__getitem__)
        del calm[int(tuning.CALM_SHARE * graph.order) :]
        found = kernel.covering_cliques(graph, size, calm, self._work, limits.check)
        found.sort(key=lambda clique: -sum(evictions[v] for v in clique))
        return found[: tuning.MOST_HARD_CLIQUES]

    def best_to_fix(self, clique: list[int]) -> list[int]:
        """This clique, or one as large that takes more colors from the hard spots."""
        others = self.cliques(len(clique))
        return min(clique, *others, key=self._choices_left) if others else clique

    def _choices_left(self, clique: list[int]) -> int:
        left = colors_left(self._graph, self._k, clique)
        return sum(count * len(colors) for count, colors in zip(self._evictions, left, strict=True))
