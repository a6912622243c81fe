"""The four tests of colorability in Theorem 1.1."""

from chromideal.coloring.decision import Decision
from chromideal.coloring.route import Route
from chromideal.engines.packed import ONE
from chromideal.ideals.families.clique_ideal import CliqueReduction
from chromideal.ideals.polynomials.graph_polynomial import GraphPolynomial
from chromideal.theorems.instance import Instance


def by_dimension(G: Instance) -> Decision:
    """G is k-colorable unless R / I(G, k) has dimension 0, as then has any subring of it."""
    quotient = G.quotient_around()
    return Decision(quotient.dimension > 0, Route(f"Theorem 1.1 (2) by {quotient.basis.route}"))


def by_unit(G: Instance) -> Decision:
    """G is k-colorable unless 1 lies in I(G, k)."""
    quotient = G.quotient_around()
    return Decision(
        not quotient.has_basis([ONE]), Route(f"Theorem 1.1 (3) by {quotient.basis.route}")
    )


def by_graph_polynomial(G: Instance) -> Decision:
    """G is k-colorable unless f_G lies in I(n, k)."""
    route = Route("Theorem 1.1 (4) by the frontier engine", literal=False)
    return Decision(not G.in_roots_ideal(), route)


def by_clique_ideal(G: Instance) -> Decision:
    """G is k-colorable unless f_G lies in J(n, k)."""
    member, route = CliqueReduction(G.ring, G.k).membership(GraphPolynomial(G.ring, G.graph))
    return Decision(not member, route.within("Theorem 1.1 (5) by "))
