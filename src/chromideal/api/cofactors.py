"""A member of I(G, k), written in the generators."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from chromideal.certificates import display
from chromideal.certificates.cofactors import Lifter
from chromideal.certificates.identities import Identity, Term
from chromideal.coloring.decision import Decision
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.settings import Settings
from chromideal.errors import InputError
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.problem import Problem
from chromideal.ideals.polynomials.conversion import Polynomial, terms_of, to_flint
from chromideal.ideals.polynomials.graph_polynomial import reduce_stepwise
from chromideal.ideals.polynomials.marked import marked
from chromideal.ideals.polynomials.parsing import PolynomialLike
from chromideal.ideals.polynomials.ring import Ring


class Cofactor(NamedTuple):
    generator: Polynomial
    multiplier: Polynomial


class Cofactors(tuple[Cofactor, ...]):
    """Pairs of a `generator` of I(G, k) and its `multiplier`.

    Their products add up to `polynomial`, as expanding them has shown. ``print`` lays it out.

    >>> print(ci.member([(1, 2), (2, 3)], 2, "x1 - x3", cofactors=True).cofactors)
    x1 - x3 = (x1 + x2)
            - (x2 + x3)
    """

    _ring: Ring
    _polynomial: Polynomial

    def __new__(cls, f: Polynomial, pairs: Iterable[Sequence[Polynomial]], ring: Ring) -> Cofactors:
        self = super().__new__(cls, (Cofactor(*(marked(g, ring) for g in pair)) for pair in pairs))
        self._polynomial, self._ring = marked(f, ring), ring
        return self

    @property
    def polynomial(self) -> Polynomial:
        """The member."""
        return self._polynomial

    @property
    def variables(self) -> dict[str, Vertex]:
        """Each variable's vertex."""
        return dict(self._ring.variables)

    def to_latex(self) -> str:
        """The equation, as an array for LaTeX's math mode."""
        return display.latex_equation(self._identity())

    def to_sympy(self) -> Any:
        """An unexpanded ``sympy.Eq(sum, polynomial)``, which in characteristic p holds modulo p."""
        return display.to_sympy(self._identity())

    def _identity(self) -> Identity:
        summands = [(self._terms(pair.multiplier), self._terms(pair.generator)) for pair in self]
        return Identity(self._terms(self._polynomial), summands, [])

    def _terms(self, f: Polynomial) -> list[Term]:
        names, p = self._ring.names, self._ring.characteristic
        return [
            (
                int(c) - p * (2 * int(c) > p) if p else Fraction(int(c.p), int(c.q)),
                [(names[v], e) for v, e in monomial],
            )
            for monomial, c in terms_of(f)
        ]

    def __str__(self) -> str:
        return "\n".join(display.equation_lines(self._identity()))

    def __repr__(self) -> str:
        return f"<Cofactors of {len(self)} generators>"

    def _repr_latex_(self) -> str:
        return f"$${display.latex_equation(self._identity(), shortened=True)}$$"


def of_member(problem: Problem, f: PolynomialLike, ring: Ring, is_member: bool) -> Cofactors | None:
    lifter = _lifter(problem, ring)
    if not is_member:
        return None
    member = reduce_stepwise(f, ring, lambda g: g)
    return Cofactors(member, lifter.cofactors(member), ring)


def of_nu_basis(
    problem: Problem, decision: Decision, settings: Settings
) -> tuple[Cofactors, ...] | None:
    ring = Ring.of(problem.graph.labels, settings.order, settings.characteristic)
    lifter = _lifter(problem, ring)
    if not decision.holds or decision.partition is None:
        return None
    basis = nu_basis(decision.partition, range(len(ring.labels)), problem.k)
    members = (to_flint(g, ring) for g in basis)
    return tuple(Cofactors(g, lifter.cofactors(g), ring) for g in members)


def _lifter(problem: Problem, ring: Ring) -> Lifter:
    if problem.lists is not None:
        raise InputError("cofactors are multiples of the generators of I(G, k), which has no lists")
    return Lifter(problem.indexed, problem.k, ring)
