"""The f4 engine: a basis from generators, with no look at a coloring."""

import os
from collections.abc import Callable, Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.engines.fglm import annihilator
from chromideal.engines.packed import ONE, Basis, Context, Sparse, from_kernel, to_kernel
from chromideal.engines.staircase import count_standard

_LARGEST_CONVERSION = int(os.environ.get("CONV", 1000))  # the dimension of a block


def modular_basis(
    context: Context,
    generators: Sequence[Sparse],
    one_by_one: bool = False,
    check: Callable[[int], None] = limits.check,
) -> Basis:
    """The basis of the generators and every x^k - 1. Their exponents must be below k."""

    def run(order: str, polynomials: Sequence[Sparse], one_by_one: bool) -> Basis:
        progress.report(f"f4 on {len(context.variables)} variables in {order}")
        packed = to_kernel(polynomials, context.prime)
        found = from_kernel(kernel.f4(context._replace(order=order), packed, one_by_one, check))
        return Basis(found, count_standard([f.lead for f in found]), "f4")

    if context.order != "lex" or not _LARGEST_CONVERSION:
        return run(context.order, generators, one_by_one)
    graded = run("degrevlex", generators, one_by_one)
    if graded.dimension > _LARGEST_CONVERSION * context.k:
        return run("lex", generators, one_by_one)
    converted = annihilator(context._replace(order="degrevlex"), [(graded, [ONE])], "lex")
    return converted._replace(route="f4 + FGLM")
