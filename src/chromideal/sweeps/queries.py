"""What is asked about each graph of a stream, and the answer for a graph of any size."""

from typing import NamedTuple

from chromideal import limits
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph
from chromideal.graphs.problem import line_graph
from chromideal.sweeps.classes import ALL_GRAPHS, GraphClass
lazy from chromideal.coloring.chromatic import Bounds
lazy from chromideal.coloring.edge_bounds import decide_by_bounds, refute_by_counting
lazy from chromideal.coloring.search import decide_colorable, decide_unique, find_clique, settle
lazy from chromideal.sweeps import critical

TESTS = ("colorable", "unique", "xu", "critical", "vertex-critical", "unique-critical")
_ROWS = {"chromatic-number": "chromatic-number", "unique": "unique-chromatic-number"}
TALLIES = (*_ROWS, "edges", *(f"{rows},edges" for rows in _ROWS))


class Query(NamedTuple):
    question: str  # one of TESTS, "any" (which always holds), "size", or a value of _ROWS
    k: int = 0
    keep: bool | None = None  # the answer whose graphs are kept
    edges: bool = False  # color the edges
    by_size: bool = False  # count each answer by number of edges
    within: GraphClass = ALL_GRAPHS  # other graphs get no answer


def query_to_test(
    test: str | None, k: int | None, keep: bool | None, edges: bool, within: GraphClass = ALL_GRAPHS
) -> Query:
    """Without a test, every graph of the class passes."""
    if test is None:
        if k is not None or edges or keep is False:
            raise InputError("k, edges and invert go with a built-in test")
        return Query("any", keep=keep, within=within)
    if k is None:
        raise InputError(f"the test {test!r} needs k, the number of colors")
    if test == "xu" and edges:
        raise InputError("Xu's conjecture is about vertex colorings; it has no form for edges")
    return Query(test, limits.checked_colors(k), keep, edges, within=within)


def query_to_tally(by: str, edges: bool, within: GraphClass = ALL_GRAPHS) -> Query:
    if by not in TALLIES:
        raise InputError(f"a tally is by one of {', '.join(map(repr, TALLIES))}, not {by!r}")
    rows, _, columns = by.partition(",")
    return Query(_ROWS.get(rows, "size"), edges=edges, by_size=bool(columns), within=within)


def answer(query: Query, source: LabeledGraph) -> int | None:
    """Whether a test holds, or the row of a tally. None leaves the graph out."""
    question, k, edges = query.question, query.k, query.edges
    if not query.within.admits(source):
        return None
    match question:
        case "any":
            return True
        case "size":
            return source.edge_count
        case "colorable":
            return _is_colorable(source, k, edges)
        case "unique":
            return _is_unique(source, k, edges)
        case "xu":
            sparsest = critical.has_fewest_edges(source.indexed, k)
            return sparsest and _is_unique(source, k) and not find_clique(source.indexed, k)
        case "critical" if edges:
            if not all(source.indexed.neighbors) or _is_colorable(source, k, edges):
                return False
            return all(_is_colorable(rest, k, edges) for rest in critical.without_each_edge(source))
        case "critical":
            return critical.is_critical(source.indexed, k)
        case "vertex-critical":
            rests = critical.without_each_vertex(source)
            return not _is_colorable(source, k, edges) and all(
                _is_colorable(rest, k, edges) for rest in rests
            )
        case "unique-critical" if edges:
            rests = critical.without_each_edge(source)
            return _is_unique(source, k, edges) and not any(_is_unique(g, k, edges) for g in rests)
        case "unique-critical":
            return critical.is_unique_critical(source.indexed, k)
    bounds = Bounds(source, edges)
    settle(bounds)
    colors = bounds.upper
    if question == "chromatic-number" or colors == 0 or _is_unique(source, colors, edges):
        return colors
    return None


def _is_colorable(source: LabeledGraph, k: int, edges: bool) -> bool:
    if edges and (bounded := decide_by_bounds(source, k)):
        return bounded.holds
    return decide_colorable((line_graph(source) if edges else source).indexed, k).holds


def _is_unique(source: LabeledGraph, k: int, edges: bool = False) -> bool:
    if edges and refute_by_counting(source, k):
        return False
    return decide_unique((line_graph(source) if edges else source).indexed, k).holds
