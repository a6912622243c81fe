"""Cliques, subgraphs and vertex orders that make proofs short."""

from collections.abc import Sequence

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.certificates import tuning
from chromideal.coloring import search
from chromideal.coloring.critical.uncolorable import CriticalSearch
from chromideal.coloring.subgraphs import induced
from chromideal.graphs.indexed import IndexGraph


def good_clique(graph: IndexGraph, k: int) -> list[int]:
    """The largest clique, up to k + 1 vertices, that a bounded search finds."""
    work = tuning.CLIQUE_WORK + tuning.CLIQUE_PASSES * (graph.size + 4 * graph.order)
    clique = kernel.large_clique(graph, k + 1, work, limits.check)
    if len(clique) == k:
        return kernel.most_forcing_clique(graph, k, work, limits.check) or clique
    return clique


def uncolorable_part(graph: IndexGraph, k: int) -> tuple[list[int], IndexGraph]:
    """The vertices and graph of a component of the k-core that has no coloring, as one must."""
    peeled = kernel.degeneracy_order(graph, k, limits.check)
    *smaller, largest = sorted(graph.components(without=peeled), key=lambda part: part[1].size)
    return next(
        (part for part in smaller if not search.decide_colorable(part[1], k).holds), largest
    )


def minimal_uncolorable(graph: IndexGraph, vertices: list[int], k: int) -> list[int]:
    """Some of these vertices that have no coloring, and none to spare."""
    critical = CriticalSearch(induced(graph, vertices), k, induced=True)
    critical.run()
    return sorted(vertices[v] for v in critical.vertices)


def clique_first(graph: IndexGraph, clique: Sequence[int]) -> list[int]:
    """Colors come into use in this order, so the clique's are fixed."""
    others = set(range(graph.order)).difference(clique)
    return [*clique, *sorted(others, key=lambda v: (-len(graph.neighbors[v]), v))]
