"""Counts and polynomials of whole graphs, put together from those of their cores."""

import math

lazy from flint import fmpz_poly

from chromideal import limits, progress
from chromideal.coloring import tuning
from chromideal.coloring.counting.methods import evaluate_core
from chromideal.coloring.counting.splitting import split
from chromideal.coloring.counting.values import Value, from_partitions, product, to_partitions
from chromideal.coloring.route import Route
from chromideal.coloring.subgraphs import induced, joined_sets
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.problem import Problem

type Factors = list[tuple[fmpz_poly, int]]
"""Monic polynomials with their exponents."""


class ColoringCounter:
    """`route` names the techniques that gave the answers so far."""

    def __init__(self) -> None:
        self._techniques: list[str] = []
        self._partitions: dict[tuple[IndexGraph, int], list[int]] = {}
        self._depth = 0

    @property
    def route(self) -> str:
        return str(Route(*self._techniques)) or "simplicial vertices"

    def count(self, graph: IndexGraph, k: int) -> int:
        roots, cores = split(graph)
        if max(roots, default=-1) >= k:
            return 0
        factors = [(k - root, exponent) for root, exponent in roots.items()]
        for core, shift in sorted(cores, key=lambda core: core[0].size):
            if (count := self._evaluate(core, k - shift)) == 0:
                return 0
            factors.append((count // (k - shift), cores[core, shift]))
        one = _one(graph.order, k)
        return int(product([(one * base) ** exponent for base, exponent in factors], one))

    def factors(self, graph: IndexGraph) -> Factors:
        """The chromatic polynomial as a product, whose factors may split further."""
        x = variable()
        roots, cores = split(graph)
        factors = [(x - root, exponent) for root, exponent in roots.items()]
        for (core, shift), exponent in cores.items():
            _reserve(core.order, core.order)
            quotient = self._evaluate(core, x).right_shift(1)
            factors.append((quotient(x - shift) if shift else quotient, exponent))
        return factors

    def _evaluate(self, core: IndexGraph, x: Value) -> Value:
        if core.size == core.order:
            self._techniques.append("the formula for cycles")
            others = (x - 1) * _one(core.order, x) if isinstance(x, int) else x - 1
            return others**core.order + (-1) ** core.order * others
        if self._depth < tuning.DEEPEST_REDUCTION and len(parts := joined_sets(core)) > 1:
            return self._evaluate_join([induced(core, members) for members in parts], x)
        found = evaluate_core(core, x)
        self._techniques += found.route.techniques
        return found.value

    def _evaluate_join(self, parts: list[IndexGraph], x: Value) -> Value:
        """No class meets two parts, so the numbers of partitions by classes convolve."""
        self._techniques.append("joins")
        self._depth += 1
        by_classes = variable() ** 0
        for part in parts:
            most = min(part.order, x - len(parts) + 1) if isinstance(x, int) else part.order
            by_classes *= type(by_classes)(self._partitions_by_classes(part, max(most, 0)))
        self._depth -= 1
        return from_partitions(list(map(int, by_classes.coeffs())), x)

    def _partitions_by_classes(self, graph: IndexGraph, most: int) -> list[int]:
        if (graph, most) not in self._partitions:
            if 2 * most < graph.order:
                counts = [self.count(graph, k) for k in range(most + 1)]
            else:
                polynomial = expand(self.factors(graph))
                counts = [int(polynomial(k)) for k in range(most + 1)]
            self._partitions[graph, most] = to_partitions(counts)
        return self._partitions[graph, most]


def has_long_polynomial(graph: IndexGraph) -> bool:
    """Whether one step of FLINT's on it may outlast a limit, so that it should run `isolated`."""
    variable()  # imports FLINT, which is no part of the time measured
    return graph.order > tuning.LONG_DEGREE


def has_long_count(problem: Problem) -> bool:
    return problem.indexed.order * math.log2(problem.k) > 10 * tuning.LONG_BITS


def variable() -> fmpz_poly:
    with progress.loading():
        from flint import fmpz_poly
    return fmpz_poly([0, 1])


def from_coefficients(coefficients: list[int]) -> fmpz_poly:
    limits.check(allocating=sum(c.bit_length() for c in coefficients) // 8)
    polynomial = variable() * 0
    for degree in reversed(range(len(coefficients))):
        limits.check()
        polynomial[degree] = coefficients[degree]
    return polynomial


def expand(factors: Factors) -> fmpz_poly:
    degree = sum(factor.degree() * exponent for factor, exponent in factors)
    # The signs alternate, so the value at -1 is the sum of the coefficients' sizes.
    _reserve(degree, sum(math.log2(abs(int(f(-1)))) * exponent for f, exponent in factors))
    powers = [factor**exponent for factor, exponent in factors]
    polynomial: fmpz_poly = product(powers, variable() ** 0)
    return polynomial


def _reserve(degree: int, bits: float) -> None:
    """FLINT aborts when memory runs out, and multiplies in several times the product's size."""
    if degree > 1000:
        limits.check(allocating=int(degree * bits))


def _one(order: int, k: int) -> Value:
    """1, in the type that is best for a count of this length."""
    if order * math.log2(k + 1) < tuning.LONG_BITS:
        return 1
    with progress.loading():
        from flint import fmpz
    return fmpz(1)
