"""Coefficients of the graph polynomial f_G, the product of x_u - x_v over the edges with u < v.

Orientations with the same outdegrees differ by reversing cycles. So they agree on every edge
between two strong components, and the coefficient is a product over the components, up to sign.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import counting as kernel
from chromideal.coloring import tuning
from chromideal.coloring.alon_tarsi.orientation import Orientation
from chromideal.coloring.counting.passes import run_pass
from chromideal.coloring.steps import Steps, race, within
from chromideal.coloring.vertex_order import narrow_order
from chromideal.graphs.indexed import IndexGraph


def coefficient(graph: IndexGraph, exponents: Sequence[int]) -> int:
    if sum(exponents) != graph.size:
        return 0
    orientation = Orientation(graph, exponents)
    return Factors().product(orientation) if orientation.meet_caps() else 0


class Factor(NamedTuple):
    value: int
    last_vertex: int  # where the pass ended; a zero often has its cause near by


class Factors:
    """The coefficients of strong components. A search meets most of them again and again."""

    def __init__(self) -> None:
        self.of = lru_cache(maxsize=1 << 14)(_factor)

    def product(self, orientation: Orientation) -> int:
        product, component_of = 1, {}
        for members in orientation.strong_components():
            product *= self.of(*orientation.within(members)).value
            if not product:
                return 0
            component_of.update(dict.fromkeys(members, members[0]))
        backward = sum(
            u in orientation.heads[v] and component_of.get(u, u) != component_of.get(v, v)
            for u, v in orientation.graph.edges()
        )
        return -product if backward % 2 else product


def _factor(graph: IndexGraph, exponents: tuple[int, ...]) -> Factor:
    for effort, work in tuning.COEFFICIENT_EFFORTS:  # pragma: no branch (the last has no end)
        order = narrow_order(graph, effort)
        runner = kernel.MonomialPass(graph, order, exponents, False)
        if (value := within(work, _run(runner, graph))) is not None:
            break
    return Factor(value or 0, order[min(runner.vertices_done, graph.order - 1)])


def has_monomial(graph: IndexGraph, caps: Sequence[int]) -> bool:
    """Whether any monomial within the caps has a coefficient. Some orientation meets them,
    and none is above its vertex's degree.

    Keeping whole monomials suits little slack, and the sum of squares a narrow graph.
    """
    order = narrow_order(graph, 4)
    racing = {False, True}

    def steps(squared: bool) -> Steps[int | None]:
        runner = kernel.MonomialPass(graph, order, caps, squared)

        def makes_way() -> bool:
            if len(racing) > 1 and 4 * runner.memory > limits.memory_limit():
                racing.remove(squared)
            return squared not in racing

        return (yield from _run(runner, graph, makes_way))

    return bool(race([steps(False), steps(True)]))


def _run(
    runner: kernel.Pass, graph: IndexGraph, leaves: Callable[[], bool] = bool
) -> Steps[int | None]:
    parts = yield from run_pass(runner, graph, tuning.COEFFICIENT_WORK, leaves)
    return None if parts is None else parts[0] - parts[1] if parts else 0
