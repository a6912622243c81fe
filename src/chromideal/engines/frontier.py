"""The frontier engine: whether a product of differences, times a polynomial, lies in I(n, k).

Its cost is exponential in the width of a vertex order, and linear in the number of vertices.
"""

from collections.abc import Iterator
from itertools import combinations

from chromideal import limits, progress
from chromideal._kernels import algebra as kernel
from chromideal._kernels import search
from chromideal.coloring.vertex_order import narrow_order
from chromideal.engines import tuning
from chromideal.engines.packed import ONE, Context, Sparse, difference, to_kernel
from chromideal.engines.primes import primes_for
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph


def product_vanishes(graph: IndexGraph, k: int, characteristic: int, extra: Sparse = ONE) -> bool:
    """Whether f_G * extra lies in I(n, k). The exponents of `extra` must be below k."""
    # f_G is a multiple of a clique's polynomial, which is far cheaper to see vanish.
    clique = search.large_clique(
        graph, k + 1, tuning.CLIQUE_WORK_PER_EDGE * graph.size, limits.check
    )
    if k < len(clique) < graph.order:
        complete = IndexGraph.from_edges(k + 1, combinations(range(k + 1), 2))
        return product_vanishes(complete, k, characteristic)  # always, by Theorem 1.1
    factors, plan, width = _schedule(graph, extra)
    progress.report(f"multiplying along a frontier of {width} vertices")

    def vanishes_modulo(prime: int) -> bool:
        context = Context(range(width), k, "lex", prime)
        packed = to_kernel(factors, prime)
        vanishes = kernel.product_vanishes(context, packed, plan, limits.MAX_TERMS, limits.check)
        if vanishes is None:
            raise LimitReached(
                f"a frontier of {width} vertices passed the limit of {limits.MAX_TERMS:,} terms"
            )
        return vanishes

    primes = [characteristic] if characteristic else _enough_primes(k, extra)
    return all(map(vanishes_modulo, primes))


def _enough_primes(k: int, extra: Sparse) -> Iterator[int]:
    """A difference of two roots of unity is a unit modulo every such prime, unless it is 0.

    A value of `extra` that primes with a product above its coefficients' total all divide is 0.
    """
    size, product = sum(map(abs, extra.coefficients)), 1
    primes = primes_for(k)
    while product <= size:
        product *= (prime := next(primes))
        yield prime


def _schedule(graph: IndexGraph, extra: Sparse) -> tuple[list[Sparse], list[tuple[int, int]], int]:
    """The factors in order, how many go in before each variable leaves, and the most at once.

    A vertex borrows a variable, its slot, only while it is on the frontier.
    """
    joined = sorted({v for monomial, _ in extra.terms() for v, _ in monomial})
    filled = IndexGraph.from_edges(graph.order, [*graph.edges(), *combinations(joined, 2)])
    slots = _Slots()
    factors: list[Sparse] = []
    plan, done = [], set()
    if not joined:
        factors, plan = [extra], [(1, slots.of(-1))]
        slots.release(-1)
    for v in reversed(narrow_order(filled)):
        limits.check()
        step = [difference(slots.of(v), slots.of(u)) for u in graph.neighbors[v] if u not in done]
        if v in joined:
            step.append(_renamed(extra, {u: slots.of(u) for u in joined}))
            joined = []
        factors += step
        plan.append((len(step), slots.of(v)))
        slots.release(v)
        done.add(v)
    return factors, plan, slots.count


def _renamed(f: Sparse, names: dict[int, int]) -> Sparse:
    return Sparse.of((tuple(sorted((names[v], e) for v, e in m)), c) for m, c in f.terms())


class _Slots:
    def __init__(self) -> None:
        self._held: dict[int, int] = {}
        self._free: list[int] = []

    @property
    def count(self) -> int:
        return len(self._held) + len(self._free)

    def of(self, vertex: int) -> int:
        if vertex not in self._held:
            self._held[vertex] = self._free.pop() if self._free else self.count
        return self._held[vertex]

    def release(self, vertex: int) -> None:
        self._free.append(self._held.pop(vertex))
