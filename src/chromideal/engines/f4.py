"""The f4 engine: a basis from generators, with no look at a coloring."""

from collections.abc import Callable, Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.coloring.route import Route
from chromideal.engines.packed import (
    Basis,
    CompleteSum,
    Context,
    Packed,
    Sparse,
    from_kernel,
    to_kernel,
)
from chromideal.graphs.indexed import IndexGraph

_DIGIT_BITS = 64  # the kernel takes and gives a dimension by its digits, from the lowest


def modular_basis(
    context: Context,
    generators: Sequence[Packed],
    one_by_one: bool = False,
    dimension: int | None = None,
    watch: Callable[[float], None] | None = None,
    graph: IndexGraph | None = None,
) -> Basis:
    """The basis of the generators and every x^k - 1. Their exponents must be below k.

    Knowing the quotient ring's `dimension` saves most of the work that finds nothing. If the ideal
    is that of a `graph` on the context's variables, its odd cycles give further generators.
    `watch` hears now and then by what share the standard monomials still exceed the dimension.
    """
    progress.report(f"f4 on {len(context.variables)} variables")
    packed = to_kernel((f for f in generators if isinstance(f, Sparse)), context.prime)
    sums = [f for f in generators if isinstance(f, CompleteSum)]
    limits.check_terms(sum(h.size for h in sums), "the list of generators")
    known = None if dimension is None else _digits(dimension)

    def check(allocating: int, excess: float) -> None:
        limits.check(allocating)
        if watch:
            watch(excess)

    result, digits, cycles = kernel.f4(context, packed, sums, one_by_one, known, graph, check)
    counted = sum(digit << place * _DIGIT_BITS for place, digit in enumerate(digits))
    extras = ["clique polynomials"] * any(len(h.variables) > 2 for h in sums)
    extras += ["odd cycles"] * cycles
    name = "f4" + f" with {' and '.join(extras)}" * bool(extras) + " edge by edge" * one_by_one
    return Basis(from_kernel(result), counted, Route(name))


def _digits(number: int) -> list[int]:
    shifts = range(0, number.bit_length(), _DIGIT_BITS)
    return [(number >> shift) % 2**_DIGIT_BITS for shift in shifts]
