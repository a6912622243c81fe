"""Coloring as clauses, in the one numbering of variables that all callers of CaDiCaL share."""

from collections.abc import Iterator, Sequence
from itertools import count

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.graphs.indexed import IndexGraph


def literal(v: int, color: int, k: int) -> int:
    """The variable which says that vertex v may take that color."""
    return v * k + color + 1


def spare_variables(order: int, k: int) -> Iterator[int]:
    """Those after the last vertex's."""
    return count(literal(order, 0, k))


def clauses(
    graph: IndexGraph, k: int, clique: Sequence[int], left: Sequence[frozenset[int]]
) -> Iterator[Sequence[int]]:
    """The formula for the search, in which each partition keeps a coloring."""
    yield from coloring_clauses(graph, k, left)
    yield from symmetry_clauses(graph, k, clique)
    if len(clique) == k:
        yield from clique_clauses(graph, k, left)


def coloring_clauses(
    graph: IndexGraph, k: int, left: Sequence[frozenset[int]] | None = None
) -> Iterator[Sequence[int]]:
    """Every vertex has a color, of those `left` to it, and no edge has one color at both ends."""
    every = frozenset(range(k))
    left = left or [every] * graph.order
    for v, colors in enumerate(left):
        yield [literal(v, c, k) for c in sorted(colors)]
        yield from ([-literal(v, c, k)] for c in every - colors)
    lacks = [range(-literal(v, 0, k), -literal(v + 1, 0, k), -1) for v in range(graph.order)]
    for u, v in graph.edges():
        if len(left[u]) == len(left[v]) == k:
            yield from zip(lacks[u], lacks[v], strict=True)
        else:
            for c in sorted(left[u] & left[v]):
                yield lacks[u][c], lacks[v][c]


def colors_left(graph: IndexGraph, k: int, clique: Sequence[int]) -> list[frozenset[int]]:
    """What each vertex may still take, once the clique and all that it forces have their colors.

    With color lists, this spares the solver most of its clauses.
    """
    left, forced = [frozenset(range(k))] * graph.order, list(clique)
    for c, v in enumerate(clique):
        left[v] = frozenset([c])
    for u in forced:
        limits.check()
        for v in graph.neighbors[u]:
            if left[u] & left[v]:
                left[v] -= left[u]
                if len(left[v]) == 1:
                    forced.append(v)
    return left


def symmetry_clauses(graph: IndexGraph, k: int, clique: Sequence[int]) -> Iterator[Sequence[int]]:
    """The colors that the clique does not have come into use in order.

    Each partition keeps a coloring. A further variable per vertex and color says that the color is
    used at or before that vertex.
    """
    if k - len(clique) < 2:
        return
    free_colors = range(len(clique), k)
    previous: dict[int, list[int]] = {c: [] for c in free_colors}
    spare = spare_variables(graph.order, k)
    for v in sorted(range(graph.order), key=lambda v: -len(graph.neighbors[v])):
        for c in reversed(free_colors):
            takes, used = literal(v, c, k), next(spare)
            if c - 1 in previous:
                yield [-takes, *previous[c - 1]]
            yield [-used, takes, *previous[c]]
            previous[c] = [used]


def clique_clauses(
    graph: IndexGraph, k: int, left: Sequence[frozenset[int]]
) -> Iterator[Sequence[int]]:
    """A k-clique uses every color. Resolution is slow to count that out for itself."""
    settled = [v for v, colors in enumerate(left) if len(colors) < 2]
    for clique in covering_cliques(graph, k, settled):
        for c in range(k):
            yield [literal(v, c, k) for v in clique]


def other_than(colors: Sequence[int], k: int) -> list[int]:
    return [-literal(v, c, k) for v, c in enumerate(colors)]


def decode(model: Sequence[int], order: int, k: int) -> list[int]:
    """Each vertex's least color in a model."""
    return [next(c for c in range(k) if model[literal(v, c, k) - 1] > 0) for v in range(order)]


def covering_cliques(graph: IndexGraph, k: int, settled: Sequence[int] = ()) -> list[list[int]]:
    """Some k-cliques, which cover most edges that lie in one and are not at `settled` vertices."""
    work = tuning.CLIQUE_WORK_PER_CLAUSE * k * graph.size
    return kernel.covering_cliques(graph, k, settled, work, limits.check)
