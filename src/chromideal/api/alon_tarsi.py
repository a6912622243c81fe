"""The theorem of Alon and Tarsi: monomials of the graph polynomial that prove list colorings."""

from collections.abc import Mapping
from dataclasses import dataclass

from chromideal.coloring.alon_tarsi.monomials import MonomialSearch, Outcome
from chromideal.coloring.alon_tarsi.number import least_bound
from chromideal.coloring.route import Route
from chromideal.errors import InputError, LimitReached
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.posing import plain_graph
from chromideal.graphs.problem import line_graph, position
from chromideal.limits import checked_natural

type Sizes = int | Mapping[Vertex, int]


@dataclass(frozen=True, repr=False)
class AlonTarsi:
    """What `alon_tarsi` returns. It is true if the theorem `applies`.

    The monomial with these `exponents` has this nonzero `coefficient` in f_G. Both are None if the
    theorem does not apply, which shows that some lists have no coloring only if `lists_fail`.
    `number` is the Alon–Tarsi number, unless sizes were given.
    """

    applies: bool
    number: int | None
    exponents: dict[Vertex, int] | None
    coefficient: int | None
    route: str
    lists_fail: bool = False

    def __bool__(self) -> bool:
        return self.applies

    def __repr__(self) -> str:
        if self.number is not None:
            return f"<AlonTarsi: the Alon–Tarsi number is {self.number}>"
        verdict = "applies" if self.applies else "does not apply"
        return f"<AlonTarsi: the theorem {verdict} to these sizes>"


def alon_tarsi(G: GraphLike, sizes: Sizes | None = None, *, edges: bool = False) -> AlonTarsi:
    """A monomial of f_G with a nonzero coefficient and each exponent below its vertex's size.

    If there is one, G can be colored from any lists of those sizes. If there is none, it still may.

    Args:
        G: The graph.
        sizes: The size of every vertex's list, as a dictionary or as one number for all. By
            default the least number that has a monomial, which is the Alon–Tarsi number.
        edges: Color the edges instead: the polynomial is that of the line graph.

    Returns:
        An `AlonTarsi`, which is true if there is such a monomial.

    Raises:
        InputError: If the graph is not valid, or a vertex has no size.
        LimitReached: At a limit.

    >>> answer = ci.alon_tarsi(nx.cycle_graph(4))
    >>> answer.number, answer.exponents, answer.coefficient
    (2, {0: 1, 1: 1, 2: 1, 3: 1}, -2)
    >>> ci.alon_tarsi(nx.cycle_graph(5), 2)
    <AlonTarsi: the theorem does not apply to these sizes>

    References:
        Alon and Tarsi, Colorings and orientations of graphs (1992).
    """
    graph, search = _graph(G, edges), MonomialSearch()
    number = None
    if sizes is None:
        number, outcome = least_bound(graph.indexed, search)
    else:
        caps = [size - 1 for size in _checked_sizes(graph, sizes, edges)]
        outcome = Outcome(None, Route("an empty list"), lists_fail=True)
        if min(caps, default=0) >= 0:
            outcome = search.find(graph.indexed, caps)
    if outcome.orientation is None:
        return AlonTarsi(False, None, None, None, str(outcome.route), outcome.lists_fail)
    try:
        coefficient = search.factors.product(outcome.orientation)
    except LimitReached as limit:
        known = "the theorem applies" if number is None else f"the Alon–Tarsi number is {number}"
        raise LimitReached(f"{limit}; {known}, but the coefficient is not known") from None
    route = outcome.route
    if outcome.orientation.strong_components():
        route += Route("frontier pass")
    exponents = dict(zip(graph.labels, outcome.orientation.outdegrees, strict=True))
    return AlonTarsi(True, number, exponents, coefficient, str(route))


def alon_tarsi_number(G: GraphLike, *, edges: bool = False) -> int:
    """The least d for which f_G has a monomial whose exponents are all below d.

    The chromatic number is at most the choice number, which is at most this. `alon_tarsi` also
    gives the monomial. At a limit, the message of `LimitReached` has the bounds proved so far.

    Args:
        G: The graph.
        edges: Color the edges instead: the polynomial is that of the line graph.

    Returns:
        The Alon–Tarsi number.

    Raises:
        InputError: If the graph is not valid.
        LimitReached: At a limit.

    >>> ci.alon_tarsi_number(nx.complete_bipartite_graph(3, 3))
    3

    References:
        Alon and Tarsi, Colorings and orientations of graphs (1992).
    """
    return least_bound(_graph(G, edges).indexed, MonomialSearch())[0]


def _graph(G: GraphLike, edges: bool) -> LabeledGraph:
    return line_graph(plain_graph(G)) if edges else plain_graph(G)


def _checked_sizes(graph: LabeledGraph, sizes: Sizes, edges: bool) -> list[int]:
    if not isinstance(sizes, Mapping):
        return [checked_natural(sizes, "sizes, unless it is a dictionary,")] * len(graph.labels)
    given: dict[int, int] = {}
    for label, size in sizes.items():
        size = checked_natural(size, f"the size of {label!r}")
        if given.setdefault(position(graph, label, edges), size) != size:
            raise InputError(f"{label!r} is given two sizes")
    for v, label in enumerate(graph.labels):
        if v not in given:
            raise InputError(f"{'edge' if edges else 'vertex'} {label!r} is given no size")
    return [given[v] for v in range(len(graph.labels))]
