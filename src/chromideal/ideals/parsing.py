"""Users' polynomials: strings, numbers, SymPy expressions and FLINT polynomials.

Text is parsed and never evaluated.
"""

import math
import re
from collections.abc import Iterator
from numbers import Rational
from typing import Any, NoReturn, TypeAlias

from chromideal import limits
from chromideal.errors import InputError, LimitReached
from chromideal.ideals.conversion import Polynomial, flint_context, from_terms, renamed, terms_of
from chromideal.ideals.ring import Ring

PolynomialLike: TypeAlias = Any
"""A string, a rational number, a SymPy expression, a FLINT polynomial or a `GraphPolynomial`."""

_TOKEN = re.compile(r"[0-9]+|[A-Za-z_]\w*|\*\*|\S")
_PRECEDENCE = {"(": 0, "+": 1, "-": 1, "*": 2, "/": 2, "negate": 3}
_MOST_BITS = 1 << 30  # of all coefficients of a power


def as_polynomial(source: PolynomialLike, ring: Ring) -> Polynomial:
    library = type(source).__module__.partition(".")[0]
    if library == "flint" and hasattr(source, "monoms"):
        return _from_flint(source, ring)
    if library == "sympy" and hasattr(source, "as_expr"):
        return _Parser(str(source.as_expr()), ring).parse()
    if isinstance(source, str):
        return _Parser(source, ring).parse()
    if isinstance(source, Rational) or type(source).__name__ in ("fmpz", "fmpq"):
        return from_terms([((), _in_field(source.numerator, source.denominator, ring))], ring)
    raise InputError(f"expected a polynomial, not a value of type {type(source).__name__}")


def _in_field(numerator: Any, denominator: Any, ring: Ring) -> Any:
    if not (p := ring.characteristic):
        flint_context(ring)
        from flint import fmpq

        return fmpq(int(numerator), int(denominator))
    if denominator % p == 0:
        raise InputError(f"cannot divide by {denominator} in characteristic {p}")
    return int(numerator) * pow(int(denominator), -1, p)


def _from_flint(f: Polynomial, ring: Ring) -> Polynomial:
    context = f.context()
    if context is flint_context(ring):
        return f
    modulus = int(context.modulus()) if hasattr(context, "modulus") else 0
    if modulus and modulus != ring.characteristic:
        raise InputError(f"the polynomial has characteristic {modulus}, but the ring is {ring}")
    names = context.names()
    used = [v for v, degree in enumerate(f.degrees()) if degree > 0]
    if ring.numbered and len(names) == len(ring.names):
        places = {
            v: ring.names.index(names[v]) if set(names) == set(ring.names) else v for v in used
        }
    else:
        places = {v: ring.place_of(names[v]) for v in used}
    return from_terms(
        (
            (renamed(m, places), int(c) if modulus else _in_field(c.numerator, c.denominator, ring))
            for m, c in terms_of(f)
        ),
        ring,
    )


class _Parser:
    """Operator precedence with explicit stacks, so that no text is too long or too deep."""

    def __init__(self, text: str, ring: Ring) -> None:
        self._ring, self._context = ring, flint_context(ring)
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
        from flint import fmpz  # Python's int refuses more than 4300 digits

        number = int(fmpz(digits))
        return number % self._ring.characteristic if self._ring.characteristic else number

    def _after_power(self, token: str) -> str:
        if token != "^":
            return token
        token = self._next()
        if not (token.isascii() and token.isdigit() and len(token) < 19):
            self._fail("a whole exponent below 10^18", token)
        self._values[-1] = _power(self._values[-1], int(token), self._ring)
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
    """f * g, unless it could pass the limit on terms."""
    limits.check()
    if len(f) * len(g) > limits.MAX_TERMS:
        box = math.prod(int(a + b) + 1 for a, b in zip(f.degrees(), g.degrees(), strict=True))
        limits.check_terms(box, "the product")
    return f * g


def _power(f: Polynomial, exponent: int, ring: Ring) -> Polynomial:
    if f.is_zero() or exponent < 2:
        return f**exponent
    choices = math.comb(exponent + len(f) - 1, min(exponent, len(f) - 1, 64))
    terms = min(choices, math.prod(int(d) * exponent + 1 for d in f.degrees()))
    limits.check_terms(terms, "the power")
    if not ring.characteristic:
        size = sum(abs(int(c.p)) * int(c.q) for c in f.coeffs())
        if terms * exponent * math.log2(size) > _MOST_BITS:
            raise LimitReached("the coefficients of the power would be too large")
    return f**exponent
