"""Linear algebra in quotient rings: intersections, colons and changes of order."""

from collections.abc import Iterable, Sequence

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal.engines.packed import ONE, Basis, Context, Packed, Sparse, from_kernel, to_kernel


def annihilator(
    context: Context, quotients: Sequence[tuple[Basis, Sequence[Packed]]], order: str
) -> Basis:
    """The basis in `order` of the f with f * seed in the ideal, for each ideal and its seeds."""
    progress.report("linear algebra in the quotient ring")
    packed = [
        (
            to_kernel(beyond_roots(basis.polynomials, context), context.prime),
            basis.dimension,
            to_kernel(beyond_roots(seeds, context), context.prime),
        )
        for basis, seeds in quotients
    ]
    target = context._replace(order=order)
    result, dimension = kernel.annihilator(context, packed, target, limits.check)
    return Basis(from_kernel(result), dimension, "FGLM")


def converted(context: Context, basis: Basis, order: str) -> Basis:
    """The basis of the same ideal in another order."""
    route = f"{basis.route} in {context.order}"
    if basis.dimension == 0:
        return basis._replace(route=route)
    return annihilator(context, [(basis, [ONE])], order)._replace(route=f"{route} + FGLM")


def beyond_roots(polynomials: Iterable[Packed], context: Context) -> list[Sparse]:
    """Expanded, and without the equations x^k - 1, which the kernels know."""
    kept = (f for f in polynomials if all(exponent < context.k for _, exponent in f.lead))
    return [f.expanded(context.order) for f in kept]
