"""Counting and listing colorings: the public functions."""

import math
from collections.abc import Callable, Generator, Iterator
from itertools import permutations

lazy from flint import fmpz_poly

from chromideal import limits, progress
from chromideal.coloring.counting.counter import (
    ColoringCounter,
    expand,
    from_coefficients,
    has_long_count,
    has_long_polynomial,
)
from chromideal.coloring.counting.factoring import irreducible_factors, product_text
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import class_count
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import plain_graph, pose
from chromideal.graphs.problem import ColorLists, Problem
from chromideal.iterators import Unbroken
from chromideal.processes import isolated


def count_colorings(
    G: GraphLike, k: int, *, lists: ColorLists | None = None, edges: bool = False
) -> int:
    """The number of maps from the vertices to k colors that give adjacent vertices different ones.

    This is dim R/I(G, k).

    Args:
        G: The graph.
        k: The number of colors.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        The exact count. Colorings that differ only in the names of colors count separately.

    Raises:
        InputError: If the graph, k or a list is not valid.
        LimitReached: At a limit.

    >>> ci.count_colorings(nx.petersen_graph(), 3)
    120
    >>> ci.count_colorings(nx.path_graph(3), 3, lists={0: [0], 2: [0, 1]})
    3

    References:
        Hillar and Windfeldt, Lemma 3.4.
    """
    return counted(G, k, lists, edges, int)[0]


def counted[Form](
    G: GraphLike, k: int, lists: ColorLists | None, edges: bool, form: Callable[[int], Form]
) -> tuple[Form, str, float]:
    """The count in some `form`, which may be as slow to make, the route, and the seconds."""

    def compute() -> tuple[Form, str, float]:
        counter = ColoringCounter()
        with progress.Stopwatch() as counting:
            total = counter.count(graph, k) // renamings
        return form(total), counter.route, posing.seconds + counting.seconds

    with progress.Stopwatch() as posing:
        problem = pose(G, k, lists, edges)
    # Only these go to a child process, as the user's labels need not pickle.
    graph, k = problem.indexed, problem.k
    renamings = 1 if problem.lists is None else math.factorial(k)
    return isolated(compute, has_long_count(problem))


def chromatic_polynomial(G: GraphLike) -> fmpz_poly:
    """The polynomial whose value at each k is the number of k-colorings, as a ``flint.fmpz_poly``.

    Args:
        G: The graph.

    Returns:
        A monic polynomial with integer coefficients, whose degree is the number of vertices.

    Raises:
        InputError: If the graph is not valid.
        LimitReached: At a limit.

    >>> P = ci.chromatic_polynomial(nx.cycle_graph(4))
    >>> P.coeffs(), P(3)
    ([0, -3, 6, -4, 1], 18)

    References:
        Hillar and Windfeldt, Lemma 3.4, by which its value at k is dim R/I(G, k).
    """
    graph = plain_graph(G).indexed
    if not has_long_polynomial(graph):
        return expand(ColoringCounter().factors(graph))
    coefficients = isolated(
        lambda: list(map(int, expand(ColoringCounter().factors(graph)).coeffs()))
    )
    return from_coefficients(coefficients)


def written_polynomial(
    G: GraphLike, latex: bool = False, expanded: bool = False
) -> tuple[str, list[str], str, float]:
    """Its irreducible factors as text, its coefficients if `expanded`, the route, the seconds."""
    graph = plain_graph(G).indexed

    def compute() -> tuple[str, list[str], str, float]:
        counter = ColoringCounter()
        with progress.Stopwatch() as watch:
            factors = irreducible_factors(counter.factors(graph))
            terms = expand(factors).coeffs() if expanded else []
        return product_text(factors, latex), list(map(str, terms)), counter.route, watch.seconds

    return isolated(compute, has_long_polynomial(graph))


def colorings(
    G: GraphLike, k: int, *, lists: ColorLists | None = None, edges: bool = False
) -> Iterator[dict[Vertex, int]]:
    """Every proper coloring with colors from 0..k-1, once each, found as they are asked for.

    They are the points of the variety of I(G, k), with the color c for the root ζ^c.

    Args:
        G: The graph.
        k: The number of colors.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        An iterator of dictionaries from each vertex to its color.

    Raises:
        InputError: If the graph, k or a list is not valid.
        LimitReached: At a limit, also from the iterator.

    >>> list(ci.colorings([("a", "b"), ("b", "c")], 2))
    [{'a': 0, 'b': 1, 'c': 0}, {'a': 1, 'b': 0, 'c': 1}]

    References:
        Hillar and Windfeldt, Lemma 3.1.
    """
    return Unbroken(_colorings(pose(G, k, lists, edges)))


def _colorings(problem: Problem) -> Generator[dict[Vertex, int]]:
    for partition in PartitionSearch(problem.indexed, problem.k):
        if problem.lists is not None:
            yield problem.coloring(partition)
            continue
        for names in permutations(range(problem.k), class_count(partition)):
            limits.check()
            yield problem.coloring([names[number] for number in partition])
