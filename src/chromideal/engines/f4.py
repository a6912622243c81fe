"""The f4 engine: a basis from generators, with no look at a coloring."""

from collections.abc import Callable, Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.engines.packed import Basis, Context, Sparse, from_kernel, to_kernel

_DIGIT_BITS = 32  # the kernel takes and gives a dimension by its digits, from the lowest


def modular_basis(
    context: Context,
    generators: Sequence[Sparse],
    one_by_one: bool = False,
    dimension: int | None = None,
    check: Callable[[int], None] = limits.check,
) -> Basis:
    """The basis of the generators and every x^k - 1. Their exponents must be below k.

    Knowing the quotient ring's `dimension` saves the last rounds, which find nothing.
    """
    progress.report(f"f4 on {len(context.variables)} variables")
    packed = to_kernel(generators, context.prime)
    known = None if dimension is None else _digits(dimension)
    result, digits = kernel.f4(context, packed, one_by_one, known, check)
    counted = sum(digit << place * _DIGIT_BITS for place, digit in enumerate(digits))
    return Basis(from_kernel(result), counted, "f4")


def _digits(number: int) -> list[int]:
    shifts = range(0, number.bit_length(), _DIGIT_BITS)
    return [(number >> shift) % 2**_DIGIT_BITS for shift in shifts]
