"""A graph with its number of colors, and the paper's objects for it."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

from chromideal.coloring.route import Route
from chromideal.coloring.steps import race, restarted
from chromideal.coloring.subgraphs import induced
from chromideal.engines import frontier
from chromideal.engines.elimination import elimination_basis, may_have_many_colorings
from chromideal.engines.graph_basis import graph_basis
from chromideal.engines.orders.choice import order_by_shape
from chromideal.engines.packed import ONE, Packed
from chromideal.engines.primes import primes_for
from chromideal.engines.settings import Settings
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.bases.quotient import Quotient
from chromideal.ideals.polynomials.conversion import to_flint, to_sparse, wrapped
from chromideal.ideals.polynomials.ring import Ring


@dataclass(frozen=True)
class Instance:
    """The labels of its rings are the vertices 0..n-1."""

    graph: IndexGraph
    k: int
    settings: Settings

    @cached_property
    def ring(self) -> Ring:
        return Ring.of(range(self.graph.order), self.settings.order, self.settings.characteristic)

    @cached_property
    def quotient(self) -> Quotient:
        """R / I(G, k), with the variables in a good order."""
        vertices = order_by_shape(self.graph, compact=not (self.is_sparse and self._may_have_many))
        basis = graph_basis(induced(self.graph, vertices), self.k, self.settings)
        if vertices != sorted(vertices):
            basis = basis.within(after=", with the variables in a good order")
        return Quotient(self.ring.on(vertices), self.k, basis)

    @property
    def repays_elimination(self) -> bool:
        """Whether the whole basis could be far larger than the part that a test looks at."""
        from_generators = self.settings.engine == "f4" and not self.settings.edge_by_edge
        return from_generators and self._may_have_many

    @property
    def is_sparse(self) -> bool:
        """Whether it is below Xu's bound on the edges of a uniquely colorable graph."""
        return self.graph.size < (self.k - 1) * self.graph.order - math.comb(self.k, 2)

    @property
    def _may_have_many(self) -> bool:
        return may_have_many_colorings(self.graph.order, self.graph.size, self.k)

    def quotient_around(self, vertices: Collection[int] = ()) -> Quotient:
        """The subring of R / I(G, k) in some of the variables, among them these.

        Eliminating the others is quick on a narrow graph, but on a wide one the whole basis may
        collapse far sooner.
        """
        if not self.repays_elimination:
            return self.quotient
        ways = restarted(lambda: self._by_elimination(vertices)), restarted(lambda: self.quotient)
        return race(ways) or self.quotient  # outside a race, a lack of memory is a limit

    def _by_elimination(self, vertices: Collection[int]) -> Quotient:
        """The tests have the same outcome modulo any prime that does not divide k (Lemma 3.4)."""
        prime = self.settings.characteristic or next(primes_for(self.k))
        left, basis = elimination_basis(self.graph, self.k, self.settings.order, prime, vertices)
        route = Route(
            f"f4 modulo {prime}, eliminating all but {len(left)} variables "
            "one by one, in a good order"
        )
        ring = replace(self.ring.on(left), characteristic=prime)
        return Quotient(ring, self.k, basis._replace(route=route))

    def in_roots_ideal(self, factor: Packed = ONE) -> bool:
        """Whether f_G times a polynomial lies in I(n, k), by the frontier engine."""
        ring, extra = self.ring, factor.expanded(self.ring.term_order)
        if any(exponent >= self.k for _, exponent in extra.lead):
            if (remainder := wrapped(to_flint(extra, ring), self.k, ring)).is_zero():
                return True
            extra = to_sparse(remainder, ring)
        return frontier.product_vanishes(self.graph, self.k, ring.characteristic, extra)
