"""Sums, intersections and colons of ideals that contain I(n, k).

Such an ideal is that of a set of points, and these operations intersect, unite and subtract the
sets. A prime that divides no denominator of its generators keeps the points apart, so the
operations commute with reduction, and their results lift to Q with the usual proof.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations

from chromideal import limits
from chromideal.engines import f4, fglm, points
from chromideal.engines.lifting import lifts
from chromideal.engines.packed import ONE, Basis, Context, Packed, Sparse, root_equation
from chromideal.engines.primes import LARGEST_BOUND, primes_for
from chromideal.errors import LimitReached
from chromideal.ideals import tuning
from chromideal.ideals.bases.quotient import Quotient
from chromideal.ideals.polynomials.conversion import (
    Polynomial,
    from_terms,
    to_flint,
    to_sparse,
    wrapped,
)
from chromideal.ideals.polynomials.parsing import product
from chromideal.ideals.polynomials.ring import Ring


def generated(ring: Ring, k: int, known: Sequence[Packed], own: Sequence[Polynomial] = ()) -> Basis:
    """The ideal of I(n, k), the generators of some `known` ideals, and a user's `own`."""
    added = _nonzero_sparse(own, k, ring)
    generators = [*fglm.without_root_equations(known, k, ring.term_order), *added]

    def modular(prime: int) -> Basis:
        return f4.modular_basis(_context(ring, k, prime), generators)

    if ring.characteristic or not added:
        return _over_field(modular, ring, k, known)
    # A value of a user's polynomial could vanish modulo a prime alone. That takes a norm of at
    # least the prime to the power of its order modulo k, which small coefficients cannot reach.
    units = [u for u in range(1, k + 1) if math.gcd(u, k) == 1]
    size = max(sum(map(abs, f.coefficients)) for f in added)
    safe_order = len(units) * size.bit_length() // 30 + 1
    primes = _keeping(known, primes_for(k, LARGEST_BOUND))
    if any(_multiplicative_order(unit, k) >= safe_order for unit in units):
        primes = (p for p in primes if p >> 30 and _multiplicative_order(p, k) >= safe_order)
        return next(lifts(modular, primes, ring.term_order))
    candidates = lifts(modular, primes, ring.term_order)
    return next(b for b in candidates if _is_basis_of(Quotient(ring, k, b), generators))


def intersection(ring: Ring, k: int, first: Basis, second: Basis) -> Basis:
    if first.dimension + second.dimension <= tuning.SMALL_QUOTIENT * k:
        return _annihilator(ring, k, [(first, [ONE]), (second, [ONE])])
    # The ideals are radical, so modulo I(n, k) their product is their intersection.
    own = (fglm.without_root_equations(b.polynomials, k, ring.term_order) for b in (first, second))
    left, right = ([to_flint(f, ring) for f in generators] for generators in own)
    products = _nonzero_sparse((product(f, g) for f in left for g in right), k, ring)
    inputs = [*first.polynomials, *second.polynomials]
    return _over_field(lambda p: f4.modular_basis(_context(ring, k, p), products), ring, k, inputs)


def colon(ring: Ring, k: int, basis: Basis, divisors: Sequence[Packed]) -> Basis:
    check_colon(basis.dimension, len(divisors), k)
    return _annihilator(ring, k, [(basis, divisors)])


def check_colon(dimension: int, divisors: int, k: int) -> None:
    if dimension * divisors > k * points.widest_block(k):
        raise LimitReached(
            "the quotient ring is too large to find a basis of the colon ideal in it; "
            "membership, dimension and containment need no basis"
        )


def _annihilator(ring: Ring, k: int, quotients: Sequence[tuple[Basis, Sequence[Packed]]]) -> Basis:
    def modular(prime: int) -> Basis:
        return fglm.annihilator(_context(ring, k, prime), quotients, ring.term_order)

    inputs = [f for basis, seeds in quotients for f in (*basis.polynomials, *seeds)]
    return _over_field(modular, ring, k, inputs)


def _context(ring: Ring, k: int, prime: int) -> Context:
    return Context(range(len(ring.names)), k, ring.term_order, prime)


def _nonzero_sparse(polynomials: Iterable[Polynomial], k: int, ring: Ring) -> list[Sparse]:
    remainders = (wrapped(f, k, ring) for f in polynomials)
    return [to_sparse(f, ring) for f in remainders if not f.is_zero()]


def _over_field(
    modular: Callable[[int], Basis], ring: Ring, k: int, inputs: Sequence[Packed]
) -> Basis:
    if ring.characteristic:
        return modular(ring.characteristic)
    return next(lifts(modular, _keeping(inputs, primes_for(k)), ring.term_order))


def _keeping(polynomials: Sequence[Packed], primes: Iterable[int]) -> Iterator[int]:
    denominators = {f.coefficients[0] for f in polynomials if isinstance(f, Sparse)}
    return (p for p in primes if all(denominator % p for denominator in denominators))


def _multiplicative_order(unit: int, k: int) -> int:
    order, power = 1, unit % k
    while power != 1 % k:
        order, power = order + 1, power * unit % k
    return order


def _is_basis_of(quotient: Quotient, generators: Sequence[Sparse]) -> bool:
    """Buchberger's criterion, exactly, for polynomials that are known to lie in the ideal."""
    ring, basis = quotient.ring, quotient.basis.polynomials
    roots = (root_equation(v, quotient.k) for v in range(len(ring.names)))
    if not all(quotient.is_zero(from_terms(f.terms(), ring)) for f in (*roots, *generators)):
        return False
    for (i, a), (j, b) in combinations(enumerate(dict(f.lead) for f in basis), 2):
        limits.check()
        if a.keys() & b.keys() and not quotient.is_zero(
            quotient.flint(i) * _lacking(a, b, ring) - quotient.flint(j) * _lacking(b, a, ring)
        ):
            return False
    return True


def _lacking(own: dict[int, int], other: dict[int, int], ring: Ring) -> Polynomial:
    missing = tuple((v, max(e - own.get(v, 0), 0)) for v, e in other.items())
    return from_terms([(missing, 1)], ring)
