"""The tests of unique colorability in Theorems 1.9 and 1.11. A given ν has exactly k classes.

On a sparse graph a test is likely to fail early, with no need of the whole basis.
"""

import math

from chromideal.coloring.decision import Decision
from chromideal.coloring.partition import Partition, canonical, class_count
from chromideal.coloring.route import Route
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.packed import difference
from chromideal.ideals.bases.quotient import Quotient
from chromideal.ideals.polynomials.conversion import to_flint
from chromideal.theorems.instance import Instance


def by_membership(G: Instance, nu: Partition) -> Decision:
    """G is uniquely k-colorable if every g_i lies in I(G, k)."""
    for g in nu_basis(nu, range(len(nu)), G.k):
        variables = {v for monomial, _ in g.expanded("lex").terms() for v, _ in monomial}
        quotient = G.quotient_around(variables) if G.is_sparse else G.quotient
        if not (holds := quotient.is_zero(to_flint(g, G.ring), source=G.ring)):
            break
    return Decision(holds, Route(f"Theorem 1.9 (3) by {quotient.basis.route}"), nu)


def by_colon(G: Instance, nu: Partition) -> Decision:
    """G is uniquely k-colorable if f_G lies in I(n, k) : <g_1, ..., g_n>."""
    holds = all(map(G.in_roots_ideal, nu_basis(nu, range(len(nu)), G.k)))
    route = Route("Theorem 1.9 (4) by the frontier engine, on each f_G * g_i", literal=False)
    return Decision(holds, route, nu)


def by_dimension(G: Instance) -> Decision:
    """G is uniquely k-colorable if R / I(G, k) has dimension k!, given at least k vertices."""
    quotient = G.quotient_around() if G.is_sparse else G.quotient
    if 0 < quotient.dimension <= math.factorial(G.k):  # of a subring, which bounds it from below
        quotient = G.quotient
    holds = G.graph.order >= G.k and quotient.dimension == math.factorial(G.k)
    return Decision(holds, Route(f"Theorem 1.9 (5) by {quotient.basis.route}"))


def by_basis(G: Instance) -> Decision:
    """G is uniquely k-colorable if the reduced basis of I(G, k) is a reduced ν-basis."""
    quotient, route = G.quotient, Route(f"Theorem 1.11 by {G.quotient.basis.route}")
    if (nu := read_partition(quotient)) is None:
        return Decision(False, route)
    return Decision(True, route, canonical(nu[i] for i in quotient.ring.places_of(G.ring.labels)))


def read_partition(quotient: Quotient) -> Partition | None:
    """The ν with k classes whose reduced ν-basis is this ring's basis, if there is one."""
    n, k = len(quotient.ring.labels), quotient.k
    # x_i - x_j puts i with j. The other linear polynomials mark the class of the first maximum.
    leader = list(range(n))
    for f in quotient.basis.polynomials:
        if len(f.lead) == 1 and f.lead[0][1] == 1:
            (i, _), last = f.lead[0], list(f.expanded(quotient.ring.term_order).terms())[-1][0]
            leader[i] = last[0][0] if last and quotient.same(f, difference(i, last[0][0])) else -1
    nu = canonical(leader)
    if class_count(nu) == k and quotient.has_basis(nu_basis(nu, range(n), k, reduced=True)):
        return nu
    return None
