"""Users' polynomials: strings, numbers, and those of FLINT, SymPy and Sage.

Text is parsed and never evaluated.
"""

import math
import re
from collections.abc import Iterator
from numbers import Rational
from typing import Any, NoReturn

lazy from flint import fmpq, fmpz

from chromideal import limits
from chromideal.errors import InputError, LimitReached
from chromideal.ideals import tuning
from chromideal.ideals.polynomials.conversion import (
    Polynomial,
    flint_context,
    from_terms,
    renamed,
    ring_of,
    terms_of,
    wrapped,
)
from chromideal.ideals.polynomials.ring import Binding, Ring

type PolynomialLike = Any
"""A string, a rational number, a `GraphPolynomial`, or one of FLINT, SymPy or Sage."""

_TOKEN = re.compile(r"[0-9]+|[A-Za-z_]\w*|\*\*|\S")
_PRECEDENCE = {"(": 0, "+": 1, "-": 1, "*": 2, "/": 2, "negate": 3}
_MOST_BITS = 1 << 30  # of all coefficients of a product or a power


def as_polynomial(
    f: PolynomialLike, ring: Ring, k: int | None = None, source: Ring | None = None
) -> Polynomial:
    """With `k`, it may change by multiples of x^k - 1. `source` is a FLINT polynomial's ring."""
    library = type(f).__module__.partition(".")[0]
    if is_flint(f):
        return _from_flint(f, ring, source or ring_of(f))
    if library == "sympy" and hasattr(f, "as_expr"):
        domain = getattr(getattr(f, "ring", f), "domain", None)  # a ring's element, or a Poly
        _check_characteristic(0 if domain is None else domain.characteristic(), ring)
        return _Parser(str(f.as_expr()), ring, k).parse()
    if library == "sage" and hasattr(f, "parent") and hasattr(f.parent(), "characteristic"):
        _check_characteristic(int(f.parent().characteristic()), ring)
        return _Parser(str(f), ring, k).parse()
    if isinstance(f, str):
        return _Parser(f, ring, k).parse()
    if isinstance(f, Rational) or type(f).__name__ in ("fmpz", "fmpq"):
        return from_terms([((), _in_field(f.numerator, f.denominator, ring))], ring)
    raise InputError(f"expected a polynomial, not a value of type {type(f).__name__}")


def is_flint(f: object) -> bool:
    return type(f).__module__.partition(".")[0] == "flint" and hasattr(f, "monoms")


def _check_characteristic(modulus: int, ring: Ring) -> None:
    if modulus and modulus != ring.characteristic:
        raise InputError(f"the polynomial has characteristic {modulus}, but the ring is {ring}")


def _in_field(numerator: Any, denominator: Any, ring: Ring) -> Any:
    if not (p := ring.characteristic):
        flint_context(ring)
        return fmpq(int(numerator), int(denominator))
    if denominator % p == 0:
        raise InputError(f"cannot divide by {denominator} in characteristic {p}")
    return int(numerator) * pow(int(denominator), -1, p)


def _from_flint(f: Polynomial, ring: Ring, source: Ring | None) -> Polynomial:
    """By vertices if it knows its own and the ring has some of them, and otherwise by names."""
    context, names = f.context(), f.context().names()
    if source is not None and source.labels != ring.labels and _share_vertices(source, ring):
        labels = source.labels
    elif context is flint_context(ring):
        return f.plain_type(f, context) if ring_of(f) else f
    else:
        labels = ring.labels if source and source.labels == ring.labels else ()
    modulus = int(context.modulus()) if hasattr(context, "modulus") else 0
    _check_characteristic(modulus, ring)
    by_name = ring.place_of if source else ring.place_of_either
    places = {
        v: ring.places_of([labels[v]])[0] if v < len(labels) else by_name(names[v])
        for v, degree in enumerate(f.degrees())
        if degree > 0
    }
    return from_terms(
        (
            (renamed(m, places), int(c) if modulus else _in_field(c.numerator, c.denominator, ring))
            for m, c in terms_of(f)
        ),
        ring,
    )


def _share_vertices(source: Ring, ring: Ring) -> bool:
    bound = Binding.VERTICES is source.binding is ring.binding
    return bound and not ring.place_of_label.keys().isdisjoint(source.labels)


class _Parser:
    """Operator precedence with explicit stacks, so that no text is too long or too deep."""

    def __init__(self, text: str, ring: Ring, k: int | None) -> None:
        self._ring, self._k, self._context = ring, k, flint_context(ring)
        self._tokens: Iterator[re.Match[str]] = _TOKEN.finditer(text)
        self._place = 0
        self._values: list[Polynomial] = []
        self._operators: list[str] = []

    def parse(self) -> Polynomial:
        token = self._after_operand(self._next())
        while token:
            if token not in ("+", "-", "*", "/"):
                self._fail("+, -, *, / or ^", token)
            self._apply_down_to(_PRECEDENCE[token])
            self._operators.append(token)
            token = self._after_operand(self._next())
        self._apply_down_to(1)
        if self._operators:
            self._fail(")", token)
        return self._values[0]

    def _next(self) -> str:
        limits.check()
        match = next(self._tokens, None)
        self._place = match.start() + 1 if match else self._place
        return match[0].replace("**", "^").replace("−", "-") if match else ""

    def _fail(self, expected: str, token: str) -> NoReturn:
        found = f"{token[:20]!r} at character {self._place}" if token else "the end"
        raise InputError(f"cannot read the polynomial: expected {expected}, found {found}")

    def _after_operand(self, token: str) -> str:
        """Read signs and openings, a number or variable, then closings and powers."""
        while token in ("(", "-", "+"):
            self._operators += {"(": ["("], "-": ["negate"], "+": []}[token]
            token = self._next()
        if token.isascii() and token.isdigit():
            self._values.append(self._context.constant(self._integer(token)))
        elif token.isidentifier():
            self._values.append(self._context.gen(self._ring.place_of(token)))
        else:
            self._fail("a whole number or a variable", token)
        token = self._after_power(self._next())
        while token == ")":
            self._apply_down_to(1)
            if not self._operators:
                self._fail("an operator", token)
            self._operators.pop()
            token = self._after_power(self._next())
        return token

    def _integer(self, digits: str) -> int:
        number = int(fmpz(digits))
        return number % self._ring.characteristic if self._ring.characteristic else number

    def _after_power(self, token: str) -> str:
        if token != "^":
            return token
        token = self._next()
        if not (token.isascii() and token.isdigit() and len(token) < 19):
            self._fail("a whole exponent below 10^18", token)
        self._values[-1] = _power(self._values[-1], int(token), self._ring, self._k)
        token = self._next()
        if token == "^":
            self._fail("parentheses around a power of a power", token)
        return token

    def _apply_down_to(self, precedence: int) -> None:
        while self._operators and _PRECEDENCE[self._operators[-1]] >= precedence:
            operator, right = self._operators.pop(), self._values.pop()
            left = None if operator == "negate" else self._values.pop()
            self._values.append(-right if left is None else _apply(left, operator, right))


def _apply(left: Polynomial, operator: str, right: Polynomial) -> Polynomial:
    if operator == "/":
        if right.is_zero() or not right.is_constant():
            raise InputError("a polynomial can be divided only by a number that is not 0")
        return left / right.coeffs()[0]
    if operator == "*":
        return product(left, right)
    return left + right if operator == "+" else left - right


def product(f: Polynomial, g: Polynomial) -> Polynomial:
    """f * g, unless it could pass a limit. FLINT aborts when memory runs out."""
    limits.check()
    if (terms := len(f) * len(g)) > tuning.SMALL_PRODUCT:
        box = math.prod(int(a + b) + 1 for a, b in zip(f.degrees(), g.degrees(), strict=True))
        _reserve("the product", min(terms, box), _bits(f) + _bits(g), f)
    return f * g


def _power(f: Polynomial, exponent: int, ring: Ring, k: int | None) -> Polynomial:
    if f.is_zero() or exponent < 2:
        return f**exponent
    degrees = [int(degree) for degree in f.degrees() if degree > 0]
    if k and exponent >= k and len(f) > 1 and (terms := k ** len(degrees)) <= tuning.MOST_WRAPPED:
        _reserve("the power", terms << len(degrees), exponent * _bits(f), f)
        power = f = wrapped(f, k, ring)
        for digit in f"{exponent:b}"[1:]:
            power = wrapped(product(power, power), k, ring)
            power = wrapped(product(power, f), k, ring) if digit == "1" else power
        return power
    choices = math.comb(exponent + len(f) - 1, min(exponent, len(f) - 1, 64))
    terms = min(choices, math.prod(degree * exponent + 1 for degree in degrees))
    _reserve("the power", terms, exponent * _bits(f), f)
    return f**exponent


def _bits(f: Polynomial) -> float:
    """Coefficients grow by at most this length in a product with f."""
    if hasattr(f.context(), "modulus"):
        return 0
    coefficients = f.coeffs()
    common = math.lcm(*(int(c.q) for c in coefficients))
    return math.log2(sum(abs(int(c.p)) * (common // int(c.q)) for c in coefficients) * common)


def _reserve(what: str, terms: int, bits: float, f: Polynomial) -> None:
    limits.check_terms(terms, what)
    if terms * bits > _MOST_BITS:
        raise LimitReached(f"the coefficients of {what} would be too large")
    if terms > tuning.SMALL_PRODUCT:
        limits.check(allocating=int(terms * (32 + 2 * f.context().nvars() + bits / 4)))
