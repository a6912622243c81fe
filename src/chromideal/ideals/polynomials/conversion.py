"""Between packed polynomials and FLINT's, which are the ones that users see."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from chromideal import limits, progress
from chromideal.engines.packed import CompleteSum, Monomial, Packed, Sparse
from chromideal.errors import InputError
from chromideal.ideals.polynomials.ring import Ring

type Polynomial = Any
"""A ``flint.fmpq_mpoly`` in characteristic 0, and otherwise a ``flint.nmod_mpoly``."""


def flint_context(ring: Ring) -> Any:
    return _context(ring.names, ring.term_order, ring.characteristic)


@lru_cache(maxsize=16)
def _context(names: tuple[str, ...], order: str, characteristic: int) -> Any:
    with progress.loading():
        import flint
    if characteristic:
        return flint.nmod_mpoly_ctx.get(names, ordering=order, modulus=characteristic)
    return flint.fmpq_mpoly_ctx.get(names, ordering=order)


def to_flint(polynomial: Packed, ring: Ring) -> Polynomial:
    """A basis polynomial, monic."""
    sparse = polynomial.expanded(ring.term_order)
    f = from_terms(sparse.terms(), ring)
    return f if sparse.coefficients[0] == 1 else f / sparse.coefficients[0]


def from_terms(terms: Iterable[tuple[Monomial, Any]], ring: Ring) -> Polynomial:
    """Coefficients are integers or, in characteristic 0, rationals. Like terms add up."""
    sums: dict[tuple[int, ...], Any] = {}
    zeros = [0] * len(ring.names)
    for count, (monomial, coefficient) in enumerate(terms):
        exponents = zeros.copy()
        for variable, exponent in monomial:
            exponents[variable] = exponent
        key = tuple(exponents)
        sums[key] = sums.get(key, 0) + coefficient
        if count % 4096 == 4095:
            limits.check()
    if p := ring.characteristic:
        sums = {key: int(coefficient) % p for key, coefficient in sums.items()}
    return flint_context(ring).from_dict({key: c for key, c in sums.items() if c})


def terms_of(f: Polynomial) -> Iterable[tuple[Monomial, Any]]:
    for count, (exponents, coefficient) in enumerate(f.terms()):
        yield tuple((v, int(e)) for v, e in enumerate(exponents) if e), coefficient
        if count % 4096 == 4095:
            limits.check()


def to_sparse(f: Polynomial, ring: Ring) -> Sparse:
    """A multiple of a nonzero polynomial with coprime integer coefficients."""
    terms = list(terms_of(f))
    if ring.characteristic:
        return Sparse.of((monomial, int(c)) for monomial, c in terms)
    scale = math.lcm(*(int(c.q) for _, c in terms))
    common = math.gcd(*(int(c.p) for _, c in terms))
    return Sparse.of((monomial, int(c.p) * (scale // int(c.q)) // common) for monomial, c in terms)


def wrapped(f: Polynomial, k: int, ring: Ring) -> Polynomial:
    """The normal form modulo I(n, k)."""
    if max(f.degrees(), default=0) < k:
        return f
    terms = ((tuple((v, e % k) for v, e in monomial), c) for monomial, c in terms_of(f))
    return from_terms(terms, ring)


def renamed(monomial: Monomial, places: Sequence[int] | Mapping[int, int]) -> Monomial:
    return tuple(sorted((places[v], e) for v, e in monomial))


def moved(polynomials: Iterable[Packed], places: Sequence[int]) -> Iterator[Packed]:
    """With other numbers for the variables. These increase, so that no term changes its place."""
    tables: dict[int, tuple[Sequence[Monomial], list[Monomial]]] = {}
    for f in polynomials:
        limits.check()
        if isinstance(f, CompleteSum):
            yield CompleteSum(tuple(places[v] for v in f.variables), f.degree)
            continue
        if id(f.table) not in tables:
            tables[id(f.table)] = f.table, [renamed(monomial, places) for monomial in f.table]
        yield Sparse(tables[id(f.table)][1], f.support, f.coefficients)


def ring_of(f: object) -> Ring | None:
    """That of a `marked` polynomial."""
    ring = getattr(f, "ring", None)
    return ring if isinstance(ring, Ring) else None


def import_sympy() -> Any:
    try:
        import sympy
    except ImportError:
        raise InputError("SymPy is not installed; install chromideal's sympy extra") from None
    return sympy


def to_sympy(polynomial: Packed, ring: Ring) -> Any:
    """A basis polynomial, monic. A residue is taken nearest to 0."""
    sympy, p = import_sympy(), ring.characteristic
    sparse = polynomial.expanded(ring.term_order)
    terms = []
    for monomial, c in sparse.terms():
        nearest = (c + (p - 1) // 2) % p - (p - 1) // 2 if p else c
        powers = (sympy.Symbol(ring.names[v]) ** e for v, e in monomial)
        terms.append(sympy.Mul(sympy.Rational(nearest, sparse.coefficients[0]), *powers))
    return sympy.Add(*terms)
