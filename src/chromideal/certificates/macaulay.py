"""Sparse linear algebra on the multiples of the edge polynomials, modulo every x^k - 1.

Count degrees modulo k. An edge polynomial h has degree -1, so to reach a polynomial of degree r
only multipliers of degree r + 1 matter. Since x_u h = x_v h for the edge uv, such a multiplier is a
monomial in the other variables, its cofactor, times the one power of x_u that gives this degree.
"""

import math
from array import array
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, combinations_with_replacement, count, islice
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels.certificates import Echelon
from chromideal.engines.lifting import small_multiple
from chromideal.engines.primes import LARGEST_BOUND, primes_for
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph

type Edge = tuple[int, int]
type Monomial = tuple[int, ...]  # its variables, each as often as its exponent
type Target = Mapping[Monomial, int]  # with exponents below k, and degrees alike modulo k
ONE: Target = {(): 1}


class Combination(NamedTuple):
    """These multiples, by edge and multiplier, add up to `constant` times the target."""

    constant: int
    coefficients: dict[tuple[Edge, Monomial], int]


class Span:
    """The span of some multiples. Over Q it is kept modulo the `nth` of the large primes."""

    def __init__(
        self, order: int, k: int, characteristic: int, residue: int = 0, nth: int = 0
    ) -> None:
        self._order, self._k, self._characteristic = order, k, characteristic
        self._residue, self._nth = residue, nth
        self._prime = characteristic or next(islice(primes_for(k, LARGEST_BOUND), nth, None))
        self._echelon = Echelon(order, k, self._prime, residue)
        self._most_rank = 0

    @property
    def has_one(self) -> bool:
        return self._echelon.has_one

    @property
    def primes_for_a_no(self) -> int:
        """With so many primes, that a polynomial is not in the span is proved over Q too.

        Were it in the span, each of them would lower the rank, to at most r. All would then divide
        a nonzero minor with r + 1 rows, and a row has the length √k (Hadamard's bound).
        """
        bits = (max(self._most_rank, self._echelon.rank) + 1) * math.log2(self._k) / 2
        return 1 if self._characteristic else 1 + int(bits / (math.log2(LARGEST_BOUND) - 1))

    def degree(self, cofactor_degree: int) -> int:
        """That of the multipliers."""
        return cofactor_degree + (self._residue + 1 - cofactor_degree) % self._k

    def extend(self, edges: Iterable[Edge], cofactor_degree: int) -> None:
        """Add these edges' multiples with cofactors of that degree, until 1 is in the span."""
        ends, k = _packed(edges), self._k
        for cofactor in combinations_with_replacement(range(self._order), cofactor_degree):
            if self.has_one:
                return
            if all(first != last for first, last in zip(cofactor, cofactor[k - 1 :], strict=False)):
                self._add(ends, cofactor)

    def extend_toward_one(self, graph: IndexGraph) -> None:
        """Add the multiples x_w h_uv that can help to reach 1 at degree 1. It needs k ≥ 3.

        A multiple that has a monomial to itself cannot. Its monomials in all three variables are in
        another only if w is adjacent to an end, say u. Unless w is adjacent to v too, x_w x_v^(k-1)
        is then in another that is left only if w and v have a second common neighbor.
        """
        around = list(map(set, graph.neighbors))
        for w, near in enumerate(around):
            if self.has_one:
                return
            paths = Counter(chain.from_iterable(map(graph.neighbors.__getitem__, near)))
            shared = {v for v, number in paths.items() if number > 1 or v in near} - {w}
            edges = ((u, v) for u in near for v in around[u] & shared if u < v or v not in near)
            self._add(_packed(edges), (w,))

    def _add(self, ends: bytes, cofactor: Monomial) -> None:
        limits.check()
        try:
            self._echelon.add(ends, cofactor, limits.check)
        except OverflowError:
            raise LimitReached("the Nullstellensatz system is too large") from None

    def one_with(self, edge: Edge, cofactor_degree: int) -> Combination | None:
        """1, if the multiples of a further edge up to that degree reach it. They are not kept."""
        rank = self._echelon.rank
        for degree in range(cofactor_degree + 1):
            self.extend([edge], degree)
        found = self.express()
        self._most_rank = max(self._most_rank, self._echelon.rank)
        self._echelon.truncate(rank)
        return found

    def express(self, target: Target = ONE) -> Combination | None:
        if (found := self._residues(target)) is None:
            return None
        constant, values = (
            (1, [*found.values()]) if self._characteristic else self._lifted(found, target)
        )
        multiples = (
            ((min(u, v), max(u, v)), tuple(sorted(cofactor + (min(u, v),) * power)))
            for (u, v), cofactor in found
            for power in [self.degree(len(cofactor)) - len(cofactor)]
        )
        return Combination(constant, dict(zip(multiples, values, strict=True)))

    def _residues(self, target: Target) -> dict[tuple[Edge, Monomial], int] | None:
        terms = [(monomial, c % self._prime) for monomial, c in target.items()]
        found = self._echelon.express(terms, limits.check)
        return None if found is None else {((u, v), tuple(m)): c for u, v, m, c in found}

    def _lifted(
        self, residues: dict[tuple[Edge, Monomial], int], target: Target
    ) -> tuple[int, Sequence[int]]:
        """Solve for the same multiples, which are independent, modulo more and more primes.

        Integers that are congruent to a solution are one, if their sums cannot reach the modulus.
        """
        modulus, largest = self._prime, max(map(abs, target.values()))
        for nth in count(self._nth + 1):
            whole = small_multiple([1, *residues.values()], modulus)
            if whole and abs(whole[0]) * largest + sum(map(abs, whole[1:])) < modulus:
                return whole[0], whole[1:]
            other = Span(self._order, self._k, 0, self._residue, nth)
            for edge, cofactor in reversed(residues):
                other._add(_packed([edge]), cofactor)
            if (image := other._residues(target)) is None:
                break
            prime = other._prime
            inverse = pow(modulus, -1, prime)
            for row, c in residues.items():
                residues[row] = c + (image.get(row, 0) - c) * inverse % prime * modulus
            modulus *= prime
        raise LimitReached("the identity did not lift to Q; try a prime characteristic")


def _packed(edges: Iterable[Edge]) -> bytes:
    return array("I", chain.from_iterable(edges)).tobytes()
