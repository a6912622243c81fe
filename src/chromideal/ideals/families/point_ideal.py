"""An ideal that contains I(n, k), as a plain value: a ring, and the set of its zeros.

Sums, intersections and colons intersect, unite and subtract the sets, and cost nothing until they
are asked a question. A question goes to the set, and only as a last resort to a basis.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cached_property

from chromideal.coloring.route import Route
from chromideal.engines.orders.choice import order_by_shape
from chromideal.engines.packed import Basis, Packed, root_equation
from chromideal.ideals import tuning
from chromideal.ideals.bases import building
from chromideal.ideals.bases.quotient import Quotient
from chromideal.ideals.polynomials.conversion import Polynomial, to_flint
from chromideal.ideals.polynomials.equations import as_condition, as_flint
from chromideal.ideals.polynomials.graph_polynomial import GraphPolynomial, graph_in
from chromideal.ideals.polynomials.parsing import PolynomialLike, as_polynomial
from chromideal.ideals.polynomials.ring import Ring
from chromideal.zeros.counting import count_points
from chromideal.zeros.membership import Evaluation
from chromideal.zeros.projection import projected, relevant
from chromideal.zeros.sets import OutOfReach, Point, Vanishing, Zeros
from chromideal.zeros.solver import Solver


class PointIdeal:
    """Variable i of the `ring` is variable i of the `zeros`."""

    def __init__(self, ring: Ring, zeros: Zeros, name: str) -> None:
        self.ring, self.k, self.name = ring, zeros.k, name
        self.zeros = zeros

    @cached_property
    def quotient(self) -> Quotient:
        return Quotient(self.ring, self.k, self.compute_basis())

    @property
    def basis(self) -> Basis:
        return self.quotient.basis

    @property
    def has_basis(self) -> bool:
        return "quotient" in vars(self)

    def compute_basis(self) -> Basis:
        return building.basis_of(self.zeros, self.ring)

    def defining(self) -> Iterator[Packed] | None:
        """The generators that it was defined by, unless it is the result of an operation."""
        return None

    @cached_property
    def dimension(self) -> int:
        """The number of zeros."""
        if not self.has_basis and not self._suits_algebra():
            with suppress(OutOfReach):
                return count_points(self.zeros)
        return self._any_quotient.dimension

    def contains(self, f: Polynomial) -> bool:
        if not (condition := as_condition(f, self.ring, self.k)).terms:
            return True
        if self.has_basis and (
            len(f) > tuning.LONG_POLYNOMIAL
            or sum(g.size for g in self.basis.polynomials) < tuning.SMALL_BASIS
        ):
            return self.quotient.is_zero(f)
        return self.vanishes(condition)

    def vanishes(self, f: Vanishing) -> bool:
        if not self._suits_algebra() and self.k <= tuning.MOST_SEARCHED_COLORS:
            with suppress(OutOfReach):
                return self._vanishes_on_zeros(f)
        return self._reduces_to_zero(f)

    def witness(self, f: PolynomialLike) -> tuple[Point | None, Route]:
        """A zero of the ideal at which f does not vanish, if there is one."""
        if isinstance(f, GraphPolynomial):
            # f_G is nonzero exactly at the proper colorings.
            solver = Solver(self.zeros & Zeros(self.k, graph_in(f, self.ring, anywhere=True)))
            return solver.find(), solver.route
        condition = as_condition(as_polynomial(f, self.ring, self.k), self.ring, self.k)
        evaluation = Evaluation(self.zeros)
        with suppress(OutOfReach):
            return evaluation.nonvanishing_point(condition), evaluation.route
        reduction = Route("the normal form in an order for a small basis")
        if self._reduces_to_zero(condition):
            return None, reduction
        return evaluation.by_trying_all(condition), reduction + evaluation.route

    def includes(self, other: PointIdeal) -> bool:
        """Whether it contains an ideal whose ring has the same vertices."""
        if other.k == self.k:
            theirs = other.zeros_in(self.ring).not_shared_with(self.zeros)
            equations = [c for c in theirs.conditions if isinstance(c, Vanishing)]
            outside = self.zeros - theirs.without(*equations)
            if outside.is_void or not self._suits_algebra():
                with suppress(OutOfReach):
                    empty = outside.is_void or Solver(outside).find() is None
                    return empty and all(self.contains(as_flint(f, self.ring)) for f in equations)
        known, own = building.generators(other.zeros, other.ring)
        known += (root_equation(v, other.k) for v in range(len(other.ring.labels)))
        polynomials = (*own, *(to_flint(f, other.ring) for f in known))
        return all(
            self.contains(as_polynomial(f, self.ring, source=other.ring)) for f in polynomials
        )

    def zeros_in(self, ring: Ring) -> Zeros:
        if ring.labels == self.ring.labels:
            return self.zeros
        return self.zeros.moved(ring.places_of(self.ring.labels), len(ring.labels))

    def renamed(self, ring: Ring) -> PointIdeal:
        """In a ring that only calls the variables otherwise."""
        if ring is self.ring:
            return self
        twin = copy(self)
        twin.ring = ring
        if self.has_basis:
            twin.quotient = self.quotient.renamed(ring)
        return twin

    def in_order(self, places: Sequence[int]) -> PointIdeal:
        """What it says of some variables alone, with those in the order given."""
        return PointIdeal(self.ring.on(places), self.zeros.among(places), self.name)

    def in_good_order(self) -> PointIdeal:
        return self.in_order(order_by_shape(self.zeros.primal_graph()))

    def eliminated(self, kept: Sequence[int]) -> PointIdeal:
        return EliminationIdeal(self, kept)

    def _vanishes_on_zeros(self, f: Vanishing) -> bool:
        """The solver is taken out while in use, so no thread or later call meets it midway."""
        evaluation = vars(self).pop("_evaluation", None) or Evaluation(self.zeros)
        vanishes = evaluation.nonvanishing_point(f) is None
        self._evaluation = evaluation
        return vanishes

    @cached_property
    def _any_quotient(self) -> Quotient:
        return self.quotient if self.has_basis else self.in_good_order().quotient

    @property
    def graded_quotient(self) -> Quotient:
        """In a term order that goes by degree first, and any order of the variables."""
        if self.ring.term_order != "lex":
            return self._any_quotient
        graded = replace(self.ring, term_order="degrevlex")
        return PointIdeal(graded, self.zeros, self.name).in_good_order().quotient

    def _reduces_to_zero(self, f: Vanishing) -> bool:
        core = relevant(self.zeros, f.variables)
        whole = self.has_basis or len(core) == self.zeros.variable_count
        quotient = self._any_quotient if whole else self.in_order(core).in_good_order().quotient
        return quotient.is_zero(as_flint(f, self.ring), source=self.ring)

    def _suits_algebra(self) -> bool:
        """Long equations in a small ring, and a great many colors, are quicker by a basis."""
        zeros = self.zeros
        if self.k > tuning.MOST_SEARCHED_COLORS:
            return bool(zeros.conditions)
        equations = (c for c in zeros.conditions if isinstance(c, Vanishing))
        return zeros.variable_count <= tuning.SMALL_RING and any(
            len(f.variables) > tuning.FEW_VARIABLES for f in equations
        )

    def __getstate__(self) -> dict[str, object]:
        return {key: value for key, value in vars(self).items() if not key.startswith("_")}


class EliminationIdeal(PointIdeal):
    """The polynomials of an ideal that have only the `kept` variables."""

    def __init__(self, whole: PointIdeal, kept: Sequence[int]) -> None:
        self.whole, self.kept = whole, kept
        self.ring, self.k = whole.ring.on(kept), whole.k
        self.name = f"({whole.name}) on {len(kept)} variable{'s' * (len(kept) != 1)}"

    @cached_property
    def zeros(self) -> Zeros:  # type: ignore[override]
        try:
            return projected(self.whole.zeros, self.kept)
        except OutOfReach:
            core = relevant(self.whole.zeros, self.kept)
            if len(core) > tuning.LARGEST_LEX_RING:
                raise
        return self._by_lex_basis([v for v in core if v not in self.kept])

    def _by_lex_basis(self, hidden: Sequence[int]) -> Zeros:
        """In lex with the kept variables last, the basis polynomials in those alone generate."""
        ordered = self.whole.in_order([*hidden, *self.kept])
        ring = replace(ordered.ring, term_order="lex")
        basis = building.basis_of(ordered.zeros, ring)
        equations = (
            as_condition(to_flint(f, ring), ring, self.k)
            for f in basis.polynomials
            if not f.lead or f.lead[0][0] >= len(hidden)
        )
        whole = ordered.zeros.only(*(f for f in equations if f.terms))
        return whole.among(range(len(hidden), len(ring.labels)))

    def compute_basis(self) -> Basis:
        basis = super().compute_basis()
        return basis.within("the colorings of the kept vertices that extend, then ")

    def vanishes(self, f: Vanishing) -> bool:
        return self.whole.vanishes(f.moved(self.kept, len(self.whole.ring.labels)))

    def eliminated(self, kept: Sequence[int]) -> PointIdeal:
        return self.whole.eliminated([self.kept[v] for v in kept]).renamed(self.ring.on(kept))
