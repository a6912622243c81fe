"""The graph polynomial, kept as a product."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from chromideal.errors import InputError
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import Vertex
from chromideal.ideals.polynomials.conversion import (
    Polynomial,
    flint_context,
    import_sympy,
    ring_of,
)
from chromideal.ideals.polynomials.marked import marked
from chromideal.ideals.polynomials.parsing import PolynomialLike, as_polynomial, is_flint, product
from chromideal.ideals.polynomials.ring import Binding, Ring
from chromideal.limits import checked_natural
from chromideal.wording import latex_name
lazy from chromideal.coloring.alon_tarsi.coefficients import coefficient

_SHOWN_FACTORS = 30


@dataclass(frozen=True, repr=False)
class GraphPolynomial:
    """f_G, the product of x_i - x_j over the edges with i before j. See `graph_polynomial`."""

    _ring: Ring
    _graph: IndexGraph

    @property
    def factors(self) -> list[Polynomial]:
        """A FLINT polynomial for each edge."""
        x = flint_context(self._ring).gens()
        return [marked(x[u] - x[v], self._ring) for u, v in self._graph.edges()]

    def expand(self) -> Polynomial:
        """The product as a FLINT polynomial, unless it passes the limit on terms."""
        return marked(reduce_stepwise(self, self._ring, lambda f: f), self._ring)

    def coefficient(self, exponents: Mapping[Vertex, int]) -> int:
        """The coefficient of a monomial, found without expanding the product.

        It is exact: an integer, or in characteristic p its residue from 0 to p - 1.

        Args:
            exponents: The exponent of each vertex's variable. A vertex left out has 0.

        >>> ci.graph_polynomial(nx.cycle_graph(3)).coefficient({0: 2, 1: 1})
        1
        """
        if not isinstance(exponents, Mapping):
            raise InputError("a monomial is a dictionary from vertices to their exponents")
        given = dict.fromkeys(self._ring.labels, 0)
        for label, exponent in exponents.items():
            if label not in given:
                raise InputError(f"{label!r} is not a vertex of the graph")
            given[label] = checked_natural(exponent, f"the exponent of {label!r}")
        value, p = coefficient(self._graph, list(given.values())), self._ring.characteristic
        return value % p if p else value

    def to_sympy(self) -> Any:
        """The product as a SymPy expression, not expanded."""
        sympy = import_sympy()
        x = [sympy.Symbol(name) for name in self._ring.names]
        return sympy.Mul(*(x[u] - x[v] for u, v in self._graph.edges()))

    _sympy_ = to_sympy

    def __repr__(self) -> str:
        return _written(self._graph, self._ring.names.__getitem__, "*", "...")

    def _repr_latex_(self) -> str:
        return f"${latex_product(self)}$"


def _value_of(f: GraphPolynomial) -> tuple[Ring, IndexGraph]:
    """The way in, for the layer that computes with it."""
    return f._ring, f._graph  # noqa: SLF001 (the one way to them)


def latex_product(f: GraphPolynomial) -> str:
    ring, graph = _value_of(f)
    return _written(graph, lambda v: latex_name(ring.names[v]), " ", r"\cdots")


def _written(graph: IndexGraph, name: Callable[[int], str], times: str, dots: str) -> str:
    shown = [f"({name(u)} - {name(v)})" for u, v in islice(graph.edges(), _SHOWN_FACTORS)]
    return times.join(shown + [dots] * (len(shown) < graph.size)) or "1"


def ring_beside(ring: Ring, f: PolynomialLike) -> Ring:
    """The ring, with the vertices or names of f's if it has none of its own."""
    if ring.binding is Binding.VERTICES:
        return ring
    if isinstance(f, GraphPolynomial):
        return ring.beside(_value_of(f)[0])
    if (known := ring_of(f)) is not None:
        return ring.beside(known)
    if ring.binding is Binding.NOTHING and is_flint(f):
        names = tuple(f.context().names())
        if len(names) == len(ring.names) and set(names) != set(ring.names):
            numbers = (int(s[1:]) if s[:1] == "x" and s[1:].isdecimal() else s for s in names)
            return replace(ring, labels=tuple(numbers), vertex_names=names, binding=Binding.NAMES)
    return ring


def graph_in(f: GraphPolynomial, ring: Ring, anywhere: bool = False) -> IndexGraph:
    """Its graph, on the variables of a ring. `anywhere` is for membership, where a ring that treats
    all variables alike may place it on any of them.
    """
    (own, graph), n = _value_of(f), len(ring.labels)
    if anywhere and ring.binding is Binding.NOTHING and len(own.labels) <= n:
        return IndexGraph(n, graph.ends)
    place = ring.places_for(own)
    return IndexGraph.from_edges(n, ((place[u], place[v]) for u, v in graph.edges()))


def reduce_stepwise(
    f: PolynomialLike, ring: Ring, reduce: Callable[[Polynomial], Polynomial], k: int | None = None
) -> Polynomial:
    """Reduce a polynomial; a graph polynomial after each factor, as in Remark 6.1.

    Pass `k` if `reduce` takes every x^k - 1 to zero.
    """
    if not isinstance(f, GraphPolynomial):
        return reduce(as_polynomial(f, ring, k))
    own, graph = _value_of(f)
    context, place = flint_context(ring), ring.places_for(own)
    partial = reduce(context.constant(1))
    for u, v in graph.edges():
        partial = reduce(product(partial, context.gen(place[u]) - context.gen(place[v])))
    return partial
