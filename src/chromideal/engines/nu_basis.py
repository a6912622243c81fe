"""The basis of a single partition, in closed form."""

from collections.abc import Sequence

from chromideal.coloring.partition import Partition
from chromideal.engines.packed import CompleteSum, Packed, difference, root_equation


def nu_basis(
    partition: Partition, variables: Sequence[int], k: int, reduced: bool = False
) -> list[Packed]:
    """The polynomial g_i of Definition 1.4 for each variable, or with `reduced` the reduced basis.

    The two differ only if all k colors are used: the first class maximum then leads a linear
    polynomial, and gives way to it in the rest of its class.
    """
    last_of = dict(zip(partition, variables, strict=True))
    maxima = tuple(sorted(last_of.values()))
    rank = {v: j for j, v in enumerate(maxima)}
    spare = k - len(maxima)

    def polynomial(v: int, last: int) -> Packed:
        if v == maxima[-1] or (reduced and k == 1):
            return root_equation(v, k)
        if v == last:
            return CompleteSum(maxima[rank[v] :], spare + rank[v] + 1)
        if reduced and not spare and last == maxima[0]:
            return CompleteSum((v, *maxima[1:]), 1)
        return difference(v, last)

    return [polynomial(v, last_of[color]) for v, color in zip(variables, partition, strict=True)]
