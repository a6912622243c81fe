"""Chooses an order of the variables. The same graph always gets the same one.

Remove the vertices one by one, from the largest variable down. A connected set of removed vertices
relates its remaining neighbors by polynomials whose length is exponential in the size of the set
and in their number. If they form a clique it adds nothing, as their colorings are all alike. So
cliques are cut at first, and what is left is split as evenly as possible.
"""

import math
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal.coloring import structure
from chromideal.coloring.counting.methods import quick_count
from chromideal.coloring.subgraphs import induced
from chromideal.engines import tuning
from chromideal.engines.graph_basis import graph_basis
from chromideal.engines.orders import removal
from chromideal.engines.primes import primes_for
from chromideal.engines.settings import Settings
from chromideal.graphs.indexed import IndexGraph

_LARGEST_SET = 2000  # beyond which a float would overflow


def small_basis_order(graph: IndexGraph, k: int) -> list[int]:
    """The vertices, from the largest variable down.

    With few colorings the polynomials are dense, and the shape of the graph says little. But then
    no order is slow, so several are tried out.
    """
    shaped = order_by_shape(graph)
    count = quick_count(graph, k) if graph.order <= tuning.MOST_TRIED_VERTICES else None
    if (
        count is None
        or not tuning.FEWEST_TRIED_COLORINGS <= count // k < tuning.MOST_TRIED_COLORINGS
    ):
        return shaped
    settings = Settings(characteristic=next(primes_for(k)))

    def terms(vertices: Sequence[int]) -> int:
        basis = graph_basis(induced(graph, vertices), k, settings)
        return sum(f.size for f in basis.polynomials)

    candidates = shaped, removal.toward_center(graph), range(graph.order)
    distinct = [list(vertices) for vertices in dict.fromkeys(map(tuple, candidates))]
    return min(distinct, key=terms)


def order_by_shape(graph: IndexGraph, compact: bool = False) -> list[int]:
    """The same without any algebra. A chordal graph gets a perfect elimination order.

    A `compact` one is for a graph with few colorings, where it lets the basis collapse early.
    """
    progress.report("choosing an order of the variables")
    order = structure.simplicial_layers(graph)
    for vertices, core in graph.components(without=order):
        blocks = structure.blocks(core)
        for block in blocks:
            limits.check()
            rooted = block is not blocks[-1]
            inner = _block_order(induced(core, block), rooted, compact)
            order += (vertices[block[v]] for v in inner[: len(inner) - rooted])
    return order


def _block_order(block: IndexGraph, rooted: bool, compact: bool) -> Sequence[int]:
    """If it is `rooted`, its last vertex stays last."""
    if 2 * block.size == block.order * (block.order - 1):
        return range(block.order)
    root = block.order - 1 if rooted else None
    if compact:
        return removal.toward_center(block, root)
    seeds = range(min(tuning.MOST_SHUFFLES, tuning.SHUFFLED_EDGES // block.size) + 1)
    candidates: list[Sequence[int]] = [
        removal.in_rounds(block, slack, seed, root) for seed in seeds for slack in (0, 1, 4)
    ]
    candidates += removal.toward_center(block, root), range(block.order)
    return min(candidates, key=lambda vertices: _estimate(induced(block, vertices)))


def _estimate(graph: IndexGraph) -> float:
    """The length of the polynomials that removing 0, 1, 2, ... brings, up to a factor."""
    filled = [{w for w in around if w > v} for v, around in enumerate(graph.neighbors)]
    adjacent = list(map(set, graph.neighbors))
    behind, total = [1] * graph.order, 0.0
    for v, later in enumerate(filled):
        limits.check()
        if len(later) > 2 * tuning.MOST_NEIGHBORS:
            return math.inf
        if later:
            following = min(later)
            filled[following] |= later - {following}
            if any(len(later & adjacent[w]) < len(later) - 1 for w in later):
                behind[following] += behind[v]
                total += tuning.GROWTH_PER_REMOVED ** min(
                    behind[v], _LARGEST_SET
                ) * tuning.GROWTH_PER_NEIGHBOR ** len(later)
    return total
