"""The points engine: the ideal of some partitions' colorings, by Buchberger–Möller."""

import math
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.coloring.partition import Partition, class_count
from chromideal.engines.lifting import over_field
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.packed import ONE, Basis, Context, Packed, Sparse, difference, from_kernel

_PRODUCTS_PER_SECOND = 2e10
_WIDEST_BLOCK = 1 << 15  # the kernel's colors have 16 bits, and a block is wider than k


def point_count(partition: Partition, k: int) -> int:
    """Lemma 4.4 (3): the colorings that have this partition."""
    return math.perm(k, class_count(partition))


def fits(points: int, k: int) -> bool:
    """Whether the k square blocks for that many points fit in memory."""
    width = points // k
    return width < _WIDEST_BLOCK and 4 * k * width**2 < limits.memory_limit()


def estimated_seconds(points: int, k: int) -> float:
    if not fits(points, k):
        return math.inf
    width = points // k
    return k * width**2 * (width / 2 + 200) / _PRODUCTS_PER_SECOND


def vanishing_basis(
    partitions: Sequence[Partition],
    variables: Sequence[int],
    k: int,
    order: str,
    characteristic: int,
) -> Basis:
    """Several partitions must `fit`."""
    points = sum(point_count(partition, k) for partition in partitions)
    if not partitions:
        return Basis([ONE], 0, "points (no partition)")
    if len(partitions) == 1:
        closed_form = nu_basis(partitions[0], variables, k, reduced=True)
        return Basis(closed_form, points, "points (one partition, closed form)")
    # Vertices that share a class in every partition are equal, so the last stands for them all.
    patterns = list(zip(*partitions, strict=True))
    last_with = {pattern: place for place, pattern in enumerate(patterns)}
    kept = sorted(last_with.values())
    classes = list(zip(*(patterns[place] for place in kept), strict=True))

    def modular(prime: int) -> Basis:
        progress.report(f"interpolating {points:,} colorings")
        context = Context([variables[place] for place in kept], k, order, prime)
        result, dimension = kernel.vanishing_ideal(context, classes, limits.check)
        return Basis(from_kernel(result), dimension, f"points ({len(partitions)} partitions)")

    basis = over_field(modular, characteristic, k, order)
    by_lead = {f.lead: f for f in basis.polynomials}
    twins = [
        _equating(variables[place], variables[last], by_lead.get(((variables[last], 1),)), order)
        for place, last in enumerate(map(last_with.__getitem__, patterns))
        if place != last
    ]
    return basis._replace(polynomials=[*basis.polynomials, *twins])


def _equating(variable: int, twin: int, led_by_twin: Packed | None, order: str) -> Sparse:
    if led_by_twin is None:
        return difference(variable, twin)
    (_, lead_coefficient), *tail = led_by_twin.expanded(order).terms()
    return Sparse.of([(((variable, 1),), lead_coefficient), *tail])
