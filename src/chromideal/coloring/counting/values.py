"""Arithmetic shared by counts and polynomials: every method evaluates P(G, x) at some x."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from chromideal import limits
from chromideal.coloring.route import Route

type Value = Any
"""An int when x is a number of colors, and a FLINT polynomial when x is the variable."""


class Found(NamedTuple):
    value: Value
    route: Route


def most_classes(x: Value, order: int) -> int:
    """The largest number of classes that a partition which counts at x can have."""
    return min(x, order) if isinstance(x, int) else order


def from_partitions(by_classes: Sequence[int], x: Value) -> Value:
    """A partition with j classes has x (x - 1) ... (x - j + 1) colorings."""
    total = 0 * x
    for j in reversed(range(len(by_classes))):
        total = total * (x - j) + by_classes[j]
        limits.check()
    return total


def to_partitions(counts: Sequence[int]) -> list[int]:
    """The inverse, from the counts for 0, 1, 2, ... colors: Newton's forward differences."""
    by_classes = []
    for j in range(len(counts)):
        by_classes.append(counts[0] // math.factorial(j))
        counts = [after - before for before, after in pairwise(counts)]
        limits.check()
    return by_classes


def product(factors: Sequence[Value], one: Value) -> Value:
    """Multiplied in a balanced tree, which keeps a long product near-linear."""
    factors = [one, *factors]
    while len(factors) > 1:
        limits.check()
        factors = [math.prod(factors[i : i + 2]) for i in range(0, len(factors), 2)]
    return factors[0]
