"""The points engine: the ideal of some partitions' colorings, by Buchberger–Möller."""

import math
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.coloring.partition import Partition, class_count
from chromideal.engines.lifting import over_field
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.packed import ONE, Basis, Context, Packed, Sparse, difference, from_kernel

_PRODUCTS_PER_SECOND = 1.5e10
_PRODUCTS_PER_ENTRY = 400  # what else a small matrix costs
_WIDEST_BLOCK = 32_000  # the kernel's colors have 16 bits, and a block is wider than k


def point_count(partition: Partition, k: int) -> int:
    """Lemma 4.4 (3): the colorings that have this partition."""
    return math.perm(k, class_count(partition))


def most_points(k: int, order: str, seconds: float = math.inf) -> int:
    """The matrix has k square blocks, but in degrevlex and lex one stands for them all."""
    return k * widest_block(k if order == "deglex" else 1, seconds)


def widest_block(blocks: int, seconds: float = math.inf) -> int:
    """The width at which square blocks fit in memory, and take about that long."""
    by_memory = math.sqrt(limits.memory_limit() / (4 * blocks))
    products = seconds * _PRODUCTS_PER_SECOND / blocks
    by_time = min(math.cbrt(2 * products), math.sqrt(products / _PRODUCTS_PER_ENTRY))
    return int(min(_WIDEST_BLOCK, by_memory, by_time))


def vanishing_basis(
    partitions: Sequence[Partition],
    variables: Sequence[int],
    k: int,
    order: str,
    characteristic: int,
) -> Basis:
    """Several partitions may have at most `most_points`."""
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
