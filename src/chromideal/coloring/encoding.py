"""Coloring as clauses. Variable v * k + c + 1 says that vertex v may take color c."""

from collections.abc import Iterator, Sequence

from chromideal.graphs.indexed import IndexGraph


def coloring_clauses(graph: IndexGraph, k: int) -> Iterator[Sequence[int]]:
    """Every vertex has a color, and no edge has one color at both ends."""
    for v in range(graph.order):
        yield list(range(v * k + 1, v * k + k + 1))
    for u, v in graph.edges():
        for c in range(1, k + 1):
            yield [-(u * k + c), -(v * k + c)]


def symmetry_clauses(graph: IndexGraph, k: int, clique: Sequence[int]) -> Iterator[Sequence[int]]:
    """The clique takes the first colors, and the rest come into use in order.

    Each partition keeps a coloring. A further variable per vertex and color says that the color is
    used at or before that vertex.
    """
    for c, v in enumerate(clique):
        yield [v * k + c + 1]
    if k - len(clique) < 2:
        return
    free_colors = range(len(clique), k)
    previous: dict[int, list[int]] = {c: [] for c in free_colors}
    used = graph.order * k
    for v in sorted(range(graph.order), key=lambda v: -len(graph.neighbors[v])):
        for c in reversed(free_colors):
            takes, used = v * k + c + 1, used + 1
            if c - 1 in previous:
                yield [-takes, *previous[c - 1]]
            yield [-used, takes, *previous[c]]
            previous[c] = [used]


def other_than(colors: Sequence[int], k: int) -> list[int]:
    return [-(v * k + c + 1) for v, c in enumerate(colors)]


def decode(model: Sequence[int], order: int, k: int) -> list[int]:
    """Each vertex's least color in a model."""
    return [next(c for c in range(k) if model[v * k + c] > 0) for v in range(order)]
