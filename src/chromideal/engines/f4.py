"""The f4 engine: a basis from generators, with no look at a coloring."""

from collections.abc import Callable, Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.engines.packed import Basis, Context, Sparse, from_kernel, to_kernel
from chromideal.engines.staircase import count_standard


def modular_basis(
    context: Context,
    generators: Sequence[Sparse],
    one_by_one: bool = False,
    check: Callable[[int], None] = limits.check,
) -> Basis:
    """The basis of the generators and every x^k - 1. Their exponents must be below k."""
    progress.report(f"f4 on {len(context.variables)} variables")
    packed = to_kernel(generators, context.prime)
    found = from_kernel(kernel.f4(context, packed, one_by_one, check))
    return Basis(found, count_standard([f.lead for f in found]), "f4")
