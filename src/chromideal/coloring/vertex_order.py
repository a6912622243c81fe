"""Orders in which to take the vertices."""

import heapq
from collections.abc import Sequence

from chromideal import limits
from chromideal._kernels import counting as kernel
from chromideal.coloring.partition import Partition
from chromideal.graphs.indexed import IndexGraph


def narrow_order(graph: IndexGraph, effort: int = 1) -> list[int]:
    """A deterministic order with a small frontier: few placed vertices with a neighbor to come.

    The time taken is proportional to `effort`.
    """
    order: list[int] = []
    for vertices, component in graph.components():
        if component.order <= 2:
            order += vertices
        else:
            order += (vertices[v] for v in kernel.narrow_order(component, effort, limits.check))
        limits.check()
    return order


def compact_growth(graph: IndexGraph, ranked: Sequence[int]) -> list[int]:
    """Always a vertex with the most neighbors so far, and of those the first in `ranked`."""
    rank, inside = {v: i for i, v in enumerate(ranked)}, [0] * graph.order
    queue, grown = [(0, i, v) for v, i in rank.items()], dict[int, None]()
    while queue:
        limits.check()
        if (v := heapq.heappop(queue)[2]) not in grown:
            grown[v] = None
            for w in graph.neighbors[v]:
                inside[w] += 1
                heapq.heappush(queue, (-inside[w], rank[w], w))
    return list(grown)


def forcing(graph: IndexGraph, partition: Partition, clique: Sequence[int]) -> dict[int, list[int]]:
    """A k-clique, and then each vertex with the earlier neighbors that leave it one color."""
    reasons = {v: list(clique[:i]) for i, v in enumerate(clique)}
    order, barring = list(clique), [dict[int, int]() for _ in range(graph.order)]
    for u in order:
        limits.check()
        for v in graph.neighbors[u]:
            barring[v].setdefault(partition[u], u)
            if len(barring[v]) == len(clique) - 1 and v not in reasons:
                reasons[v] = list(barring[v].values())
                order.append(v)
    return reasons
