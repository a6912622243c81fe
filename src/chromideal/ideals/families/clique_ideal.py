"""J(n, k), the ideal of the graph polynomials of all cliques with k + 1 vertices."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NoReturn

from chromideal import limits
from chromideal.coloring.route import Route
from chromideal.engines import frontier
from chromideal.errors import InputError
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals import tuning
from chromideal.ideals.families import notebook
from chromideal.ideals.polynomials.conversion import Polynomial
from chromideal.ideals.polynomials.graph_polynomial import (
    GraphPolynomial,
    graph_in,
    latex_product,
    reduce_stepwise,
    ring_beside,
)
from chromideal.ideals.polynomials.marked import marked
from chromideal.ideals.polynomials.parsing import PolynomialLike
from chromideal.ideals.polynomials.ring import Ring
from chromideal.iterators import Unbroken


class _OverBudget(Exception):
    pass


class CliqueReduction:
    """Normal forms by the universal basis of J(n, k)."""

    def __init__(self, ring: Ring, k: int) -> None:
        self._ring, self._k = ring, k

    def membership(self, f: PolynomialLike) -> tuple[bool, Route]:
        route = Route("the normal form by the universal basis, factor by factor")
        if not isinstance(f, GraphPolynomial):
            return self.normal_form(f).is_zero(), route
        graph = graph_in(f, self._ring, anywhere=True)
        try:
            remainder = self.normal_form(GraphPolynomial(self._ring, graph), tuning.LITERAL_TERMS)
            return remainder.is_zero(), route
        except _OverBudget:
            # f_G is in J(n, k) when it vanishes wherever at most k values occur. Which values
            # does not matter to a product of differences, so the roots of unity will do.
            vanishes = frontier.product_vanishes(graph, self._k, self._ring.characteristic)
            detour = "Theorem 3.5 and the frontier engine, as the normal form grew"
            return vanishes, Route(detour, literal=False)

    def normal_form(self, f: PolynomialLike, budget: float = math.inf) -> Polynomial:
        reducers: dict[tuple[int, ...], Polynomial] = {}

        def spend(terms: int) -> None:
            nonlocal budget
            limits.check()
            budget -= terms
            if budget < 0:
                raise _OverBudget
            limits.check_terms(terms, "the normal form modulo J(n, k)")

        def remainder(g: Polynomial) -> Polynomial:
            while True:
                spend(len(g) * (1 + len(self._ring.labels) // tuning.VARIABLES_PER_TERM))
                cliques = set(
                    filter(None, map(self._clique_dividing, map(g.monomial, range(len(g)))))
                )
                if not cliques:
                    return g
                for clique in sorted(cliques):
                    if clique not in reducers:
                        spend(math.factorial(len(clique)))
                        reducers[clique] = reduce_stepwise(
                            self.generator(clique), self._ring, lambda h: h
                        )
                    limits.check()
                    g %= reducers[clique]

        return reduce_stepwise(f, self._ring, remainder)

    def _clique_dividing(self, exponents: Sequence[int]) -> tuple[int, ...] | None:
        """A clique's lead has exponents k, k - 1, ..., 0 along its vertices, so greed finds one."""
        clique, needed = [], self._k
        for vertex, exponent in enumerate(exponents[:-1]):
            if exponent >= needed:
                clique.append(vertex)
                needed -= 1
                if not needed:
                    return (*clique, len(exponents) - 1)
        return None

    def generator(self, clique: Sequence[int]) -> GraphPolynomial:
        limits.check()
        graph = IndexGraph.from_edges(len(self._ring.labels), combinations(clique, 2))
        return GraphPolynomial(self._ring, graph)


@dataclass(frozen=True, repr=False)
class CliqueIdeal:
    """J(n, k), from `clique_ideal`. It supports ``f in J`` and `normal_form`."""

    _ring: Ring
    _k: int

    def universal_basis(self) -> Iterator[GraphPolynomial]:
        """The generators, lazily. They are a Gröbner basis for every term order (Theorem 1.2)."""
        cliques = combinations(range(len(self._ring.labels)), self._k + 1)
        reduction = CliqueReduction(self._ring, self._k)
        return Unbroken(reduction.generator(clique) for clique in cliques)

    def normal_form(self, f: PolynomialLike) -> Polynomial:
        """The remainder of `f` by the universal basis."""
        ring = ring_beside(self._ring, f)
        return marked(CliqueReduction(ring, self._k).normal_form(f), ring)

    def __contains__(self, f: PolynomialLike) -> bool:
        return CliqueReduction(ring_beside(self._ring, f), self._k).membership(f)[0]

    def _repr_latex_(self) -> str:
        shown = map(latex_product, self.universal_basis())
        return notebook.ideal(f"J({len(self._ring.labels)}, {self._k})", shown, self._ring)

    def _refuse(self, *_: object) -> NoReturn:
        raise InputError(
            "J(n, k) has infinitely many zeros and does not contain I(n, k); "
            "it supports membership, normal_form and universal_basis only"
        )

    __add__ = __and__ = __le__ = __ge__ = __lt__ = __gt__ = _refuse
    colon = eliminate = standard_monomials = _refuse
    dimension = property(_refuse)

    def __repr__(self) -> str:
        return f"<CliqueIdeal J({len(self._ring.labels)}, {self._k}) of {self._ring}>"


def clique_ring(ideal: CliqueIdeal) -> Ring:
    return ideal._ring  # noqa: SLF001 (the one way to it)
