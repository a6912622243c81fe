"""Ideals that contain I(n, k)."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, reduce

from chromideal.engines import frontier
from chromideal.engines.packed import ONE, Basis, Packed, Sparse, root_equation
from chromideal.errors import InputError
from chromideal.ideals import operations
from chromideal.ideals.basis import GroebnerBasis
from chromideal.ideals.conversion import Polynomial, renamed, to_flint, to_sparse, wrapped
from chromideal.ideals.factored import GraphPolynomial, reduce_stepwise
from chromideal.ideals.parsing import PolynomialLike, product
from chromideal.ideals.ring import Ring


class Ideal:
    """An ideal that contains I(n, k), from `graph_ideal`, `coloring_ideal` or `roots_ideal`.

    It supports ``f in I``, ``==``, ``<=``, ``+`` (with an ideal or polynomials), ``&`` and `colon`.
    Variables of two ideals are matched by their vertices, and a result is in the left one's ring.

    >>> I = ci.graph_ideal([(1, 2), (2, 3)], 3)
    >>> A, B = ci.coloring_ideal([[1, 3], [2]], 3), ci.coloring_ideal([[1], [2], [3]], 3)
    >>> I == A & B, I.colon(A) == B, (I + "x1 - 1").dimension
    (True, True, 4)
    """

    _ring: Ring
    _k: int
    _name: str

    @cached_property
    def basis(self) -> GroebnerBasis:
        """The reduced Gröbner basis, computed when first needed."""
        return self._compute_basis()

    @property
    def dimension(self) -> int:
        """That of the quotient ring, which is the number of zeros."""
        return self.basis.dimension

    @property
    def generators(self) -> list[Polynomial]:
        """The defining polynomials; for the result of an operation, its basis."""
        return [to_flint(f, self._ring) for f in self._generators()]

    def normal_form(self, f: PolynomialLike) -> Polynomial:
        """The remainder of `f` by the basis."""
        return self.basis.normal_form(f)

    def standard_monomials(self) -> Iterator[Polynomial]:
        """The monomials that no leading monomial divides, lazily and by increasing degree."""
        return self.basis.standard_monomials()

    def colon(self, other: "Ideal | PolynomialLike") -> "Ideal":
        """The polynomials whose products with `other` all lie in this ideal."""
        left, right = self._aligned(other if isinstance(other, Ideal) else self + other)
        return _Colon(left, right)

    def __contains__(self, f: PolynomialLike) -> bool:
        return self._contains_product(f, ())

    def __le__(self, other: "Ideal") -> bool:
        left, right = self._aligned(other, same_k=False)
        moved = left._generators_in(right._ring)
        return all(to_flint(f, right._ring) in right for f in moved)

    def __ge__(self, other: "Ideal") -> bool:
        return _as_ideal(other) <= self

    def __lt__(self, other: "Ideal") -> bool:
        return self <= other and self.dimension != other.dimension

    def __gt__(self, other: "Ideal") -> bool:
        return _as_ideal(other) < self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        left, right = self._adapted_to(other._ring), other._adapted_to(self._ring)
        if set(left._ring.labels) != set(right._ring.labels):
            return False
        left, right = left._aligned(right, same_k=False)
        if left.dimension != right.dimension:
            return False
        if isinstance(left, _Colon):
            return right <= left
        if isinstance(right, _Colon) or left._ring != right._ring:
            return left <= right
        return left.basis == right.basis

    def __add__(self, other: "Ideal | PolynomialLike | Iterable[PolynomialLike]") -> "Ideal":
        if isinstance(other, Ideal):
            left, right = self._aligned(other)
            known = [*left._generators(), *right._generators_in(left._ring)]
            return Computed(
                operations.generated(left._ring, left._k, known), f"{left._name} + {right._name}"
            )
        single = isinstance(other, str) or not isinstance(other, Sequence | set | Iterator)
        own = [
            reduce_stepwise(f, self._ring, lambda g: wrapped(g, self._k, self._ring))
            for f in ([other] if single else other)
        ]
        basis = operations.generated(self._ring, self._k, self._generators(), own)
        return Computed(basis, f"{self._name} + polynomials")

    def __and__(self, other: "Ideal") -> "Ideal":
        left, right = self._aligned(other)
        ring = left._ring
        if right._ring == ring:
            theirs = right.basis
        else:
            theirs = operations.generated(ring, left._k, right._generators_in(ring))
        return Computed(
            operations.intersection(left.basis, theirs), f"{left._name} ∩ {right._name}"
        )

    def __repr__(self) -> str:
        return f"<Ideal {self._name} of {self._ring}>"

    def _compute_basis(self) -> GroebnerBasis:
        raise InputError("make an ideal with graph_ideal, coloring_ideal or roots_ideal")

    def _generators(self) -> Sequence[Packed]:
        """They generate the ideal of the same points modulo any prime that they can be taken at."""
        return self.basis._polynomials

    def _generators_in(self, ring: Ring) -> Sequence[Packed]:
        if ring.labels == self._ring.labels:
            return self._generators()
        places = ring.places_of(self._ring.labels)
        expanded = (f.expanded(ring.order) for f in self._generators())
        return [Sparse.of((renamed(m, places), c) for m, c in f.terms()) for f in expanded]

    def _contains_product(self, f: PolynomialLike, factors: Sequence[Packed]) -> bool:
        remainder = self.normal_form(f)
        for factor in factors:
            remainder = self.normal_form(product(remainder, to_flint(factor, self._ring)))
        return bool(remainder.is_zero())

    def _aligned(self, other: "Ideal", same_k: bool = True) -> tuple["Ideal", "Ideal"]:
        """The two ideals, once they are known to have the same vertices and field."""
        left, right = self, _as_ideal(other)
        left = left._adapted_to(right._ring)
        right = right._adapted_to(left._ring)
        ours, theirs = left._ring, right._ring
        if ours.characteristic != theirs.characteristic or set(ours.labels) != set(theirs.labels):
            what = "vertices" if ours.characteristic == theirs.characteristic else "characteristics"
            raise InputError(f"the ideals have different {what}: {left!r} and {right!r}")
        if same_k and left._k != right._k:
            raise InputError(f"the ideals have different numbers of colors: {left._k}, {right._k}")
        return left, right

    def _adapted_to(self, ring: Ring) -> "Ideal":
        return self


def _as_ideal(value: object) -> Ideal:
    if not isinstance(value, Ideal):
        raise InputError(f"this needs an ideal that contains I(n, k), not {value!r}")
    return value


class Computed(Ideal):
    """An ideal that is given by its basis."""

    def __init__(self, basis: GroebnerBasis, name: str) -> None:
        self._ring, self._k, self.basis = basis._ring, basis._k, basis
        self._name = name if len(name) < 60 else f"with {len(basis)} generators"


class RootsIdeal(Ideal):
    """I(n, k), which decides a graph polynomial without expanding it."""

    def __init__(self, ring: Ring, k: int) -> None:
        self._ring, self._k, self._name = ring, k, f"I({len(ring.labels)}, {k})"

    def _compute_basis(self) -> GroebnerBasis:
        n = len(self._ring.labels)
        equations = [root_equation(v, self._k) for v in range(n)]
        return GroebnerBasis(self._ring, self._k, Basis(equations, self._k**n, "closed form"))

    def _contains_product(self, f: PolynomialLike, factors: Sequence[Packed]) -> bool:
        if not isinstance(f, GraphPolynomial):
            return super()._contains_product(f, factors)
        ring, k, extra = self._ring, self._k, ONE
        if factors:
            whole = wrapped(reduce(product, (to_flint(g, ring) for g in factors)), k, ring)
            if whole.is_zero():
                return True
            extra = to_sparse(whole, ring)
        return frontier.product_vanishes(f._graph_in(ring), k, ring.characteristic, extra)

    def _adapted_to(self, ring: Ring) -> Ideal:
        ours = self._ring
        if ours.numbered and len(ring.labels) == len(ours.labels):
            return RootsIdeal(Ring.of(ring.labels, ours.order, ours.characteristic), self._k)
        return self


class _Colon(Ideal):
    """I : J. Its quotient ring is often huge, so only its basis costs linear algebra there."""

    def __init__(self, ideal: Ideal, divisor: Ideal) -> None:
        self._ideal, self._divisor = ideal, divisor
        self._ring, self._k = ideal._ring, ideal._k
        self._name = f"({ideal._name}) : ({divisor._name})"

    @cached_property
    def dimension(self) -> int:
        common = (
            self._divisor if isinstance(self._ideal, RootsIdeal) else self._ideal + self._divisor
        )
        return self._ideal.dimension - common.dimension

    def _compute_basis(self) -> GroebnerBasis:
        return operations.colon(self._ideal.basis, self._divisor._generators_in(self._ring))

    def _contains_product(self, f: PolynomialLike, factors: Sequence[Packed]) -> bool:
        divisors = self._divisor._generators_in(self._ring)
        return all(self._ideal._contains_product(f, (*factors, g)) for g in divisors)
