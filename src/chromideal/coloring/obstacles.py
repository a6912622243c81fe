"""Why a graph has no k-coloring, in a form from which a certificate can be written.

An obstacle speaks of one graph and one k. An `inner` one speaks of the `graph` beside it, whose
vertex i stands for `vertices[i]`.
"""

from collections.abc import Sequence
from typing import NamedTuple

from chromideal.graphs.indexed import IndexGraph


class Clique(NamedTuple):
    vertices: Sequence[int]


class Exhausted(NamedTuple):
    """A search has tried everything, with the colors of this clique fixed."""

    clique: Sequence[int]
    visited: Sequence[int]  # all that backtracking needed, in its order; none if CaDiCaL won


class Subgraph(NamedTuple):
    vertices: Sequence[int]
    graph: IndexGraph
    inner: Obstacle


class Merged(NamedTuple):
    merges: Sequence[tuple[int, int, Sequence[int]]]  # kept, gone, and a (k - 1)-clique beside both
    rest: Subgraph  # of the graph that the merges leave


class Join(NamedTuple):
    """Parts that share no color, each with the number of colors that it needs."""

    parts: Sequence[tuple[Subgraph, int]]


class Cone(NamedTuple):
    """A generalized Mycielskian of a base that has no (k - 1)-coloring."""

    apex: int
    twins: Sequence[Sequence[int]]  # a row for each level, from the base up
    base: Subgraph


class Weighted(NamedTuple):
    """No independent set outweighs `heaviest`, and k times that is less than the total."""

    weights: Sequence[int]
    heaviest: int


class NoCover(NamedTuple):
    """The `bound` falls short, but leaves only `sets` as classes, and no k of them cover."""

    bound: Weighted
    sets: Sequence[Sequence[int]]
    steps: Sequence[int | Sequence[int]]  # a set to branch on, or new weights


class Overfull(NamedTuple):
    """In a line graph, the edges at each vertex of a part with too many for k matchings."""

    stars: Sequence[Sequence[int]]


type Obstacle = Clique | Exhausted | Subgraph | Merged | Join | Cone | Weighted | NoCover | Overfull


def colors_needed(obstacle: Obstacle, k: int) -> int:
    """More than k, and for weights often much more."""
    while isinstance(obstacle, Subgraph):
        obstacle = obstacle.inner
    if isinstance(obstacle, Weighted):
        return -(-sum(obstacle.weights) // obstacle.heaviest)
    return k + 1
