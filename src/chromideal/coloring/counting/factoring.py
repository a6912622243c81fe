"""A chromatic polynomial in irreducible factors, and as text."""

from collections import Counter
from collections.abc import Iterator
from functools import partial

lazy from flint import fmpz_poly

from chromideal import limits, progress
from chromideal.coloring import tuning
from chromideal.coloring.counting.counter import Factors, variable
from chromideal.processes import isolated

type _Terms = tuple[int, ...]
"""Coefficients from the constant term up, which unlike a FLINT polynomial hash and pickle."""


def irreducible_factors(factors: Factors) -> Factors:
    """By degree, and linear factors by their roots."""
    exponents: Counter[_Terms] = Counter()
    for factor, exponent in factors:
        limits.check()
        for terms, repeats in _factored(factor):
            exponents[terms] += repeats * exponent
    polynomial = type(variable())
    in_order = sorted(exponents, key=lambda terms: (len(terms), [abs(c) for c in terms[::-1]]))
    return [(polynomial(list(terms)), exponents[terms]) for terms in in_order]


def _factored(polynomial: fmpz_poly) -> list[tuple[_Terms, int]]:
    if polynomial.degree() <= tuning.QUICKLY_FACTORED_DEGREE:
        return _by_flint(_monic_terms(polynomial))
    progress.report(f"factoring a polynomial of degree {polynomial.degree():,}")
    x, n = variable(), polynomial.degree() + 1
    if polynomial[n - 2] == -n and polynomial * x == (x - 1) ** n + (-1) ** n * (x - 1):
        return [(_monic_terms(factor), 1) for factor in _cycle_factors(n)]
    return isolated(partial(_by_flint, _monic_terms(polynomial)))


def _monic_terms(polynomial: fmpz_poly) -> _Terms:
    """The leading coefficient is 1 or -1."""
    return tuple(map(int, (polynomial * polynomial[polynomial.degree()]).coeffs()))


def _by_flint(terms: _Terms) -> list[tuple[_Terms, int]]:
    _, factors = type(variable())(list(terms)).factor()
    return [(_monic_terms(factor), repeats) for factor, repeats in factors]


def _cycle_factors(length: int) -> Iterator[fmpz_poly]:
    """The factors of P(C_n, x) / x, which is ±(z^n - z) / (z - 1) for z = 1 - x."""
    z = 1 - variable()
    yield z
    for divisor in range(2, length):
        if (length - 1) % divisor == 0:
            limits.check()
            yield type(z).cyclotomic(divisor)(z)


def product_text(factors: Factors, latex: bool = False) -> str:
    """Such as x*(x - 1)^2*(x^2 - 3*x + 3), which SymPy and Singular read."""
    times = " " if latex else "*"

    def power(base: str, exponent: int) -> str:
        return (
            base if exponent == 1 else f"{base}^{{{exponent}}}" if latex else f"{base}^{exponent}"
        )

    def sum_text(polynomial: fmpz_poly) -> str:
        terms: list[str] = []
        for degree in reversed(range(polynomial.degree() + 1)):
            limits.check()
            if coefficient := polynomial[degree]:
                parts = [str(abs(coefficient))] if abs(coefficient) != 1 or not degree else []
                parts += [power("x", degree)] if degree else []
                terms += "-" if coefficient < 0 else "+", times.join(parts)
        return terms[1] if len(terms) == 2 else f"({' '.join(terms[1:])})"

    return times.join(power(sum_text(factor), exponent) for factor, exponent in factors) or "1"
