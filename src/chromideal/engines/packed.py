"""Polynomials in the form that the kernels read and write. Variables are numbered from 0."""

import math
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, groupby, pairwise
from operator import itemgetter
from typing import Any, NamedTuple

from chromideal import limits
from chromideal.coloring.route import Route

type Monomial = tuple[tuple[int, int], ...]
"""Pairs of a variable and its positive exponent, by increasing variable."""

type Term = tuple[Monomial, int]

type KernelPolynomials = tuple[Sequence[Monomial], list[tuple[bytes, bytes]]]
"""A table of monomials, and for each polynomial its places in it and its 32-bit coefficients."""


class Sparse(NamedTuple):
    """Integer terms whose monomials stand in a `table` that several polynomials may share.

    In a basis the terms descend, and the monic polynomial is this one over its first coefficient.
    """

    table: Sequence[Monomial]
    support: Sequence[int]
    coefficients: Sequence[int]

    @classmethod
    def of(cls, terms: Iterable[Term]) -> Sparse:
        listed = list(terms)
        return cls([m for m, _ in listed], range(len(listed)), [c for _, c in listed])

    @property
    def lead(self) -> Monomial:
        return self.table[self.support[0]]

    @property
    def size(self) -> int:
        return len(self.support)

    def terms(self) -> Iterator[Term]:
        return zip(map(self.table.__getitem__, self.support), self.coefficients, strict=True)

    def expanded(self, order: str) -> Sparse:
        return self


class CompleteSum(NamedTuple):
    """The sum of all monomials of one degree in some increasing variables, kept unexpanded."""

    variables: tuple[int, ...]
    degree: int

    @property
    def lead(self) -> Monomial:
        return ((self.variables[0], self.degree),) if self.degree else ()

    @property
    def size(self) -> int:
        return math.comb(self.degree + len(self.variables) - 1, self.degree)

    def expanded(self, order: str) -> Sparse:
        limits.check_terms(
            self.size, f"h of degree {self.degree} in {len(self.variables)} variables"
        )
        monomials = []
        for count, monomial in enumerate(self._monomials()):
            monomials.append(monomial)
            if count % 8192 == 8191:
                limits.check()
        monomials.sort(key=order_key(order), reverse=True)
        return Sparse(monomials, range(len(monomials)), [1] * len(monomials))

    def _monomials(self) -> Iterator[Monomial]:
        """By factors or by partial sums of the exponents, whichever are fewer."""
        variables, degree = self
        if degree <= len(variables):
            for chosen in combinations_with_replacement(variables, degree):
                yield tuple((v, len(list(run))) for v, run in groupby(chosen))
            return
        for sums in combinations_with_replacement(range(degree + 1), len(variables) - 1):
            exponents = (b - a for a, b in pairwise((0, *sums, degree)))
            yield tuple((v, e) for v, e in zip(variables, exponents, strict=True) if e)


type Packed = Sparse | CompleteSum


class Basis(NamedTuple):
    """A reduced Gröbner basis, the dimension of the quotient ring, and what computed it."""

    polynomials: Sequence[Packed]
    dimension: int
    route: Route

    def within(self, before: str = "", after: str = "") -> Basis:
        """With more words around its route."""
        return self._replace(route=self.route.within(before, after))


def disjoint_sum(bases: Iterable[Basis]) -> Basis:
    """Bases in disjoint variables add up. The first without zeros spares the others."""
    parts = []
    for basis in bases:
        limits.check()
        if basis.dimension == 0:
            return basis._replace(polynomials=[ONE])
        parts.append(basis)
    if len(parts) == 1:
        return parts[0]
    route = (
        sum((part.route for part in parts), Route())
        if parts
        else Route("no vertices, so the zero ideal")
    )
    return Basis(
        [f for part in parts for f in part.polynomials],
        math.prod(part.dimension for part in parts),
        route,
    )


class Context(NamedTuple):
    """Polynomials in some increasing variables, modulo a prime and every x^k - 1."""

    variables: Sequence[int]
    k: int
    order: str
    prime: int

    @property
    def threads(self) -> int:
        return limits.threads()


ONE = Sparse.of([((), 1)])
_EXPONENT = itemgetter(1)


def root_equation(variable: int, k: int) -> Sparse:
    return Sparse([((variable, k),), ()], (0, 1), (1, -1))


def difference(u: int, v: int) -> Sparse:
    return Sparse([((u, 1),), ((v, 1),)], (0, 1), (1, -1))


def degree_of(monomial: Monomial) -> int:
    return sum(map(_EXPONENT, monomial))


def order_key(order: str) -> Callable[[Monomial], Any]:
    """A sort key for monomials under a term order."""
    if order == "deglex":
        return lambda monomial: (degree_of(monomial), _lexicographic(monomial))
    return _lexicographic if order == "lex" else _graded_reverse_lexicographic


def _lexicographic(monomial: Monomial) -> list[tuple[int, int]]:
    return [(-v, e) for v, e in monomial]


def _graded_reverse_lexicographic(monomial: Monomial) -> list[int]:
    key = [0]
    for v, e in monomial[::-1]:
        key[0] += e
        key += -v, -e
    return key


def to_kernel(polynomials: Iterable[Sparse], prime: int) -> KernelPolynomials:
    """Nonzero polynomials, each made monic modulo the prime."""
    monomials: list[Monomial] = []
    offsets: dict[int, int] = {}
    rows = []
    # The list keeps each table alive, so that no two have the same id.
    for table, support, coefficients in list(polynomials):
        if id(table) not in offsets:
            offsets[id(table)] = len(monomials)
            monomials += table
        if offset := offsets[id(table)]:
            support = [place + offset for place in support]
        if not (isinstance(coefficients, array) and coefficients[0] == 1):
            scale = pow(coefficients[0] % prime or 1, -1, prime)
            coefficients = array("i", [c * scale % prime for c in coefficients])
        rows.append((array("I", support).tobytes(), coefficients.tobytes()))
        limits.check()
    return monomials, rows


class _ByLead(tuple[Sparse, ...]):
    """Polynomials that a kernel has sorted."""


def from_kernel(result: KernelPolynomials) -> Sequence[Sparse]:
    table, rows = result
    rows.reverse()  # each is freed once it is copied
    taken = (rows.pop() for _ in range(len(rows)))
    return _ByLead(Sparse(table, array("I", places), array("i", cs)) for places, cs in taken)


def by_lead(polynomials: Sequence[Packed], order: str) -> list[Packed]:
    """By increasing leading monomial, in the order for which they were computed."""
    if isinstance(polynomials, _ByLead):
        return list(polynomials)
    key = order_key(order)
    return sorted(polynomials, key=lambda f: key(f.lead))
