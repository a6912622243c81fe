"""Generators of I(G, k) beyond the equations x^k - 1."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from chromideal import limits
from chromideal.coloring.vertex_order import compact_growth
from chromideal.engines import tuning
from chromideal.engines.packed import CompleteSum
from chromideal.graphs.indexed import IndexGraph


def edge_polynomials(
    edges: Iterable[tuple[int, int]], variables: Sequence[int], k: int
) -> list[CompleteSum]:
    return [CompleteSum((variables[u], variables[v]), k - 1) for u, v in edges]


def densest_first(graph: IndexGraph, variables: Sequence[int], k: int) -> list[CompleteSum]:
    """The edge polynomials, in an order that keeps the ideals of its beginnings small.

    The next vertex has the most neighbors among those so far, and brings its edges to them.
    """
    by_degree = sorted(range(graph.order), key=lambda v: (-len(graph.neighbors[v]), -v))
    position = {v: i for i, v in enumerate(compact_growth(graph, by_degree))}
    edges = sorted(graph.edges(), key=lambda edge: sorted(map(position.__getitem__, edge))[::-1])
    return edge_polynomials(edges, variables, k)


def clique_polynomials(graph: IndexGraph, variables: Sequence[int], k: int) -> list[CompleteSum]:
    """For a clique U, h_U of degree k + 1 - |U| lies in I(G, k), by Lemma 4.2.

    Those of the clique's tails imply all of its edges' polynomials, which are left out.
    """
    subsets: dict[tuple[int, ...], None] = {}
    covered: set[tuple[int, int]] = set()
    for clique in _cliques(graph, k + 1):
        if len(clique) > k:
            return [CompleteSum(tuple(variables[v] for v in clique), 0)]
        subsets.update(dict.fromkeys(clique[start:] for start in range(len(clique) - 1)))
        covered.update(combinations(clique, 2))
    subsets.update((edge, None) for edge in graph.edges() if edge not in covered)
    return [CompleteSum(tuple(variables[v] for v in U), k + 1 - len(U)) for U in subsets]


def _cliques(graph: IndexGraph, most: int) -> Iterator[tuple[int, ...]]:
    """Maximal cliques with 3 to `most` vertices (Bron–Kerbosch), as many as a budget allows."""
    adjacent = list(map(set, graph.neighbors))
    for first, around in enumerate(adjacent):
        limits.check()
        later = {v for v in around if v > first}
        if all(map(later.isdisjoint, map(adjacent.__getitem__, later))):
            continue
        stack: list[tuple[tuple[int, ...], set[int], set[int]]]
        stack = [((first,), later, around - later)]
        for _ in range(tuning.CLIQUE_STEPS_PER_EDGE * len(later)):
            if not stack:
                break
            clique, candidates, done = stack.pop()
            if len(clique) == most or not candidates:
                if len(clique) > 2 and (len(clique) == most or not done):
                    yield tuple(sorted(clique))
                continue
            pivot = max(candidates, key=lambda v: len(candidates & adjacent[v]))
            for v in sorted(candidates - adjacent[pivot]):
                stack.append(((*clique, v), candidates & adjacent[v], done & adjacent[v]))
                candidates.remove(v)
                done.add(v)
