"""The ways in which counting falls apart into smaller graphs."""

from collections import Counter
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import counting as kernel
from chromideal.graphs.indexed import IndexGraph


class Splitting(NamedTuple):
    """P(G, x) is the product of x - r for the `roots` r, and of P(H, x - s) / (x - s) for the
    `cores` (H, s). A root r comes from a clique of more than r vertices, and each s is a root.
    """

    roots: Counter[int]
    cores: Counter[tuple[IndexGraph, int]]


def split(graph: IndexGraph) -> Splitting:
    """Cores are 2-connected, and have no vertex that is simplicial or adjacent to all others."""
    roots: Counter[int] = Counter()
    cores: Counter[tuple[IndexGraph, int]] = Counter()
    waiting = Counter({(graph, 0): 1})
    while waiting:
        limits.check()
        (graph, shift), copies = waiting.popitem()
        simplicial, components, blocks = kernel.reduce(graph, limits.check)
        for degree, removed in enumerate(simplicial):
            roots[shift + degree] += removed * copies
        roots[shift] += components * copies
        if simplicial or len(blocks) != 1:
            for (order, ends), repeats in Counter(blocks).items():
                waiting[IndexGraph.from_ends(order, ends), shift] += repeats * copies
                roots[shift] -= repeats * copies
        elif universal := _universal_vertices(graph):
            for earlier in range(1, len(universal)):
                roots[shift + earlier] += copies
            for _, part in graph.components(without=universal):
                waiting[part, shift + len(universal)] += copies
        else:
            cores[graph, shift] += copies
    return Splitting(+roots, cores)


def _universal_vertices(core: IndexGraph) -> list[int]:
    if core.size == core.order:
        return []
    return [v for v, around in enumerate(core.neighbors) if len(around) == core.order - 1]
