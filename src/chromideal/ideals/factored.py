"""The graph polynomial, kept as a product."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.conversion import Polynomial, flint_context, import_sympy
from chromideal.ideals.parsing import PolynomialLike, as_polynomial, product
from chromideal.ideals.printing import latex_monomial
from chromideal.ideals.ring import Ring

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
        return [x[u] - x[v] for u, v in self._graph.edges()]

    def expand(self) -> Polynomial:
        """The product as a FLINT polynomial, unless it passes the limit on terms."""
        return reduce_stepwise(self, self._ring, lambda f: f)

    def to_sympy(self) -> Any:
        """The product as a SymPy expression, not expanded."""
        sympy = import_sympy()
        x = [sympy.Symbol(name) for name in self._ring.names]
        return sympy.Mul(*(x[u] - x[v] for u, v in self._graph.edges()))

    def _graph_in(self, ring: Ring) -> IndexGraph:
        place = ring.places_of(self._ring.labels)
        edges = ((place[u], place[v]) for u, v in self._graph.edges())
        return IndexGraph.from_edges(len(ring.labels), edges)

    def _written(self, name: Callable[[int], str], times: str, dots: str) -> str:
        shown = [f"({name(u)} - {name(v)})" for u, v in islice(self._graph.edges(), _SHOWN_FACTORS)]
        return times.join(shown + [dots] * (len(shown) < self._graph.size)) or "1"

    def __repr__(self) -> str:
        return self._written(self._ring.names.__getitem__, "*", "...")

    def _repr_latex_(self) -> str:
        text = self._written(lambda v: latex_monomial(((v, 1),), self._ring), " ", r"\cdots")
        return f"${text}$"


def reduce_stepwise(
    f: PolynomialLike, ring: Ring, reduce: Callable[[Polynomial], Polynomial]
) -> Polynomial:
    """Reduce a polynomial; a graph polynomial after each factor, as in Remark 6.1."""
    if not isinstance(f, GraphPolynomial):
        return reduce(as_polynomial(f, ring))
    context, place = flint_context(ring), ring.places_of(f._ring.labels)
    partial = reduce(context.constant(1))
    for u, v in f._graph.edges():
        partial = reduce(product(partial, context.gen(place[u]) - context.gen(place[v])))
    return partial
