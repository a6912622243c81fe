"""The points engine: the ideal of some partitions' colorings, by interpolation."""

import math
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.coloring.partition import Partition, class_count
from chromideal.coloring.route import Route
from chromideal.engines import tuning
from chromideal.engines.lifting import lifts, modulo, over_field
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.packed import ONE, Basis, Context, Packed, Sparse, difference, from_kernel
from chromideal.engines.primes import primes_with_roots
from chromideal.engines.settings import Settings

_MOST_TRIE_COLORS, _MOST_COLORS = 256, 32_000  # the kernels have 8 and 16 bits for a color


def point_count(partition: Partition, k: int) -> int:
    """Lemma 4.4 (3): the colorings that have this partition."""
    return math.perm(k, class_count(partition))


def most_points(k: int, order: str, variables: int) -> int:
    """How many colorings fit in memory. Degrevlex has one block, deglex k, and lex none."""
    most = widest = widest_block(k if order == "deglex" else 1) if k <= _MOST_COLORS else 0
    if k <= _MOST_TRIE_COLORS:
        most = limits.memory_limit() // (tuning.TRIE_BYTES * (variables + 8))
        if order != "lex":
            most = min(most, 2 * widest)  # only about a quarter of the monomials need a row
    return k * max(most, widest)


def widest_block(blocks: int) -> int:
    """The width at which square blocks of 32-bit entries fit in memory."""
    return math.isqrt(limits.memory_limit() // (4 * blocks))


def expected_seconds(points: int, k: int, settings: Settings) -> float:
    """About how long so many colorings take, modulo one prime and on one core."""
    size, p = points // k, settings.characteristic
    if settings.order == "lex":
        return size * tuning.POINT_SECONDS
    square, cube = tuning.MATRIX_SECONDS[2 if p in (2, 3) else 16 if 0 < p < 2**15 else 32]
    block = square * size**2 + cube * size**3
    return size * tuning.POINT_SECONDS + block * (k if settings.order == "deglex" else 1)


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
        return Basis([ONE], 0, Route("points (no partition)"))
    if len(partitions) == 1:
        closed_form = nu_basis(partitions[0], variables, k, reduced=True)
        return Basis(closed_form, points, Route("points (one partition, closed form)"))
    # Vertices that share a class in every partition are equal, so the last stands for them all.
    patterns = list(zip(*partitions, strict=True))
    last_with = {pattern: place for place, pattern in enumerate(patterns)}
    kept = sorted(last_with.values())
    classes = list(zip(*(patterns[place] for place in kept), strict=True))

    # A field without the roots of unity makes the trie's arithmetic dear for a large k.
    is_lifted = order == "lex" and (not characteristic or k > tuning.MOST_ADJOINED_ROOTS)
    narrowest = tuning.NARROWEST_TRIE * (1 if is_lifted else (k / 3) ** 1.5)
    by_trie = k <= _MOST_TRIE_COLORS and points > k * narrowest

    def modular(prime: int) -> Basis:
        progress.report(f"interpolating {points:,} colorings")
        context = Context([variables[place] for place in kept], k, order, prime)
        result, dimension = kernel.vanishing_ideal(context, classes, by_trie, limits.check)
        return Basis(
            from_kernel(result), dimension, Route(f"points ({len(partitions)} partitions)")
        )

    if by_trie and is_lifted:
        basis = _from_rationals(next(lifts(modular, primes_with_roots(k), order)), characteristic)
    else:
        basis = over_field(modular, characteristic, k, order)
    if len(kept) == len(patterns):
        return basis
    by_lead = {f.lead: f for f in basis.polynomials}
    twins = [
        _equating(variables[place], variables[last], by_lead.get(((variables[last], 1),)), order)
        for place, last in enumerate(map(last_with.__getitem__, patterns))
        if place != last
    ]
    return basis._replace(polynomials=[*basis.polynomials, *twins])


def _from_rationals(basis: Basis, characteristic: int) -> Basis:
    """Interpolation in lex divides only by differences of roots of unity, and those divide k."""
    if not characteristic:
        return basis
    polynomials = [modulo(f.expanded("lex"), characteristic) for f in basis.polynomials]
    return basis._replace(polynomials=polynomials).within(after=" and reduced")


def _equating(variable: int, twin: int, led_by_twin: Packed | None, order: str) -> Sparse:
    if led_by_twin is None:
        return difference(variable, twin)
    (_, lead_coefficient), *tail = led_by_twin.expanded(order).terms()
    return Sparse.of([(((variable, 1),), lead_coefficient), *tail])
