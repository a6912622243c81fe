"""Is the graph k-colorable? Uniquely so? A counterexample to Xu's conjecture?"""

from collections.abc import Collection
from dataclasses import replace

from chromideal.api import witnesses
from chromideal.api.given import GivenColoring, checked_partition
from chromideal.api.results import Colorability, Uniqueness, XuCheck
from chromideal.coloring import search
from chromideal.coloring.decision import Decision
from chromideal.coloring.edge_bounds import decide_by_bounds, refute_by_counting
from chromideal.coloring.route import Route
from chromideal.engines.settings import Settings
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.posing import plain_graph, pose
from chromideal.graphs.problem import ColorLists, Problem
from chromideal.ideals.choices import check_choice, checked_settings
from chromideal.theorems import methods
from chromideal.theorems.methods import COLORABLE_METHODS as COLORABLE_METHODS
from chromideal.theorems.methods import UNIQUE_METHODS as UNIQUE_METHODS
lazy from chromideal.api.cofactors import of_nu_basis


def colorability(
    G: GraphLike,
    k: int,
    *,
    method: str = "auto",
    order: str = "degrevlex",
    characteristic: int = 0,
    engine: str | None = None,
    edge_by_edge: bool = False,
    lists: ColorLists | None = None,
    edges: bool = False,
) -> Colorability:
    """Whether G has a proper coloring with at most k colors, with a witness and the route.

    Args:
        G: The graph.
        k: The number of colors.
        method: "auto" for the fastest exact route, or a test from Theorem 1.1: "dimension", "unit",
            "graph-polynomial" or "clique-ideal".
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        engine: "auto", "f4" or "points". A named method uses "f4" by default.
        edge_by_edge: Add the edges to the ideal one at a time, as the paper does.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        A `Colorability`, which is true if there is such a coloring.

    Raises:
        InputError: If an argument is not valid, or the characteristic divides k.
        LimitReached: At a limit.

    >>> ci.colorability(nx.cycle_graph(4), 2).classes
    [[0, 2], [1, 3]]
    >>> ci.colorability([("a", "b")], 2, lists={"a": [1]}).coloring
    {'a': 1, 'b': 0}

    References:
        Hillar and Windfeldt, Theorem 1.1.
    """
    problem = pose(G, k, lists, edges)
    settings = _settings(
        problem.k, method, COLORABLE_METHODS, order, characteristic, engine, edge_by_edge
    )
    if method == "auto":
        decision = colorable_decision(problem)
    else:
        decision = methods.decide_colorable(problem.indexed, problem.k, method, settings)
    return Colorability(problem, witnesses.with_coloring(problem.indexed, problem.k, decision))


def uniqueness(
    G: GraphLike,
    k: int,
    *,
    method: str = "auto",
    coloring: GivenColoring | None = None,
    order: str = "degrevlex",
    characteristic: int = 0,
    engine: str | None = None,
    edge_by_edge: bool = False,
    lists: ColorLists | None = None,
    edges: bool = False,
    cofactors: bool = False,
) -> Uniqueness:
    """Whether G has exactly one partition into at most k independent sets, and it has k classes.

    With `lists` the colors have names, and the question is whether there is exactly one solution.

    Args:
        G: The graph.
        k: The number of colors.
        method: "auto" for the fastest exact route, or a test from Theorems 1.9 and 1.11:
            "membership", "colon", "dimension" or "basis".
        coloring: A known proper coloring with exactly k colors, as ``{vertex: color}`` or classes.
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        engine: "auto", "f4" or "points". A named method uses "f4" by default.
        edge_by_edge: Add the edges to the ideal one at a time, as the paper does.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.
        cofactors: Write each g_i of Theorem 1.9 (3) as a sum of multiples of the generators.

    Returns:
        A `Uniqueness`, which is true if the graph is uniquely k-colorable.

    Raises:
        InputError: If an argument is not valid, or the characteristic divides k.
        LimitReached: At a limit.

    >>> ci.uniqueness(ci.named_graph("chao-chen"), 3).classes
    [[1, 5, 8, 10], [2, 6, 9, 11], [3, 4, 7, 12]]

    References:
        Hillar and Windfeldt, Theorems 1.9 and 1.11.
    """
    problem = pose(G, k, lists, edges)
    settings = _settings(
        problem.k, method, UNIQUE_METHODS, order, characteristic, engine, edge_by_edge
    )
    given = None if coloring is None else checked_partition(problem, coloring)
    if method == "auto":
        decision = unique_decision(problem)
    else:
        decision = methods.decide_unique(problem.indexed, problem.k, method, settings, given)
        decision = witnesses.with_colorings(problem.indexed, problem.k, decision)
    if given is not None:
        decision = witnesses.starting_from(given, decision)
    if not cofactors:
        return Uniqueness(problem, decision)
    return Uniqueness(problem, decision, of_nu_basis(problem, decision, settings))


def xu(G: GraphLike, k: int) -> XuCheck:
    """Whether G is a counterexample to Xu's conjecture.

    A uniquely k-colorable graph on n vertices has at least (k - 1) n - k (k - 1) / 2 edges. Xu
    conjectured that one with exactly that many contains a clique with k vertices.

    Args:
        G: The graph.
        k: The number of colors.

    Returns:
        A `XuCheck`, which is true if the graph is a counterexample.

    Raises:
        InputError: If the graph or k is not valid.
        LimitReached: At a limit.

    >>> ci.xu(ci.named_graph("xu24"), 3)
    <XuCheck: a counterexample to Xu's conjecture for k = 3>

    References:
        Hillar and Windfeldt, Section 6.
    """
    problem = pose(plain_graph(G), k)
    decision = search.decide_unique(problem.indexed, problem.k)
    route = decision.route + Route("clique search")
    clique = search.find_clique(problem.indexed, problem.k)
    return XuCheck(problem, replace(decision, route=route), clique)


def is_colorable(
    G: GraphLike,
    k: int,
    *,
    method: str = "auto",
    order: str = "degrevlex",
    characteristic: int = 0,
    engine: str | None = None,
    edge_by_edge: bool = False,
    lists: ColorLists | None = None,
    edges: bool = False,
) -> bool:
    """Whether G has a proper coloring with at most k colors. `colorability` gives the witness too.

    Args:
        G: The graph.
        k: The number of colors.
        method: "auto" for the fastest exact route, or a test from Theorem 1.1: "dimension", "unit",
            "graph-polynomial" or "clique-ideal".
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        engine: "auto", "f4" or "points". A named method uses "f4" by default.
        edge_by_edge: Add the edges to the ideal one at a time, as the paper does.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        True or False, and never a guess.

    Raises:
        InputError: If an argument is not valid, or the characteristic divides k.
        LimitReached: At a limit.

    >>> ci.is_colorable(nx.petersen_graph(), 3), ci.is_colorable(nx.petersen_graph(), 3, edges=True)
    (True, False)

    References:
        Hillar and Windfeldt, Theorem 1.1.
    """
    return colorability(
        G,
        k,
        method=method,
        order=order,
        characteristic=characteristic,
        engine=engine,
        edge_by_edge=edge_by_edge,
        lists=lists,
        edges=edges,
    ).colorable


def is_uniquely_colorable(
    G: GraphLike,
    k: int,
    *,
    method: str = "auto",
    coloring: GivenColoring | None = None,
    order: str = "degrevlex",
    characteristic: int = 0,
    engine: str | None = None,
    edge_by_edge: bool = False,
    lists: ColorLists | None = None,
    edges: bool = False,
) -> bool:
    """Whether G has exactly one partition into at most k independent sets, and it has k classes.

    `uniqueness` gives the witnesses too.

    Args:
        G: The graph.
        k: The number of colors.
        method: "auto" for the fastest exact route, or a test from Theorems 1.9 and 1.11:
            "membership", "colon", "dimension" or "basis".
        coloring: A known proper coloring with exactly k colors, as ``{vertex: color}`` or classes.
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        engine: "auto", "f4" or "points". A named method uses "f4" by default.
        edge_by_edge: Add the edges to the ideal one at a time, as the paper does.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        True or False, and never a guess.

    Raises:
        InputError: If an argument is not valid, or the characteristic divides k.
        LimitReached: At a limit.

    >>> [ci.is_uniquely_colorable(nx.path_graph(5), k) for k in (1, 2, 3)]
    [False, True, False]

    References:
        Hillar and Windfeldt, Theorems 1.9 and 1.11.
    """
    return uniqueness(
        G,
        k,
        coloring=coloring,
        method=method,
        order=order,
        characteristic=characteristic,
        engine=engine,
        edge_by_edge=edge_by_edge,
        lists=lists,
        edges=edges,
    ).unique


def colorable_decision(problem: Problem) -> Decision:
    """By the fastest exact route."""
    decision = None
    if _edge_bounds_apply(problem):
        decision = decide_by_bounds(problem.source, problem.k)
    return decision or search.decide_colorable(problem.indexed, problem.k)


def unique_decision(problem: Problem) -> Decision:
    """By the fastest exact route."""
    decision = None
    if _edge_bounds_apply(problem):
        decision = refute_by_counting(problem.source, problem.k)
    return decision or search.decide_unique(problem.indexed, problem.k)


def _edge_bounds_apply(problem: Problem) -> bool:
    """They see at once in the graph what its line graph would hide from the search."""
    return problem.edges and problem.lists is None


def _settings(
    k: int,
    method: str,
    choices: Collection[str],
    order: str,
    characteristic: int,
    engine: str | None,
    edge_by_edge: bool,
) -> Settings:
    check_choice("method", method, choices)
    if engine is None:
        engine = "auto" if method == "auto" else "f4"
    return checked_settings(k, order, characteristic, engine, edge_by_edge)
