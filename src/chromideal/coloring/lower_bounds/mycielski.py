"""Lower bounds from generalized Mycielski graphs, which need many colors but have no large clique.

A cone with one row of twins needs a color more than its base (Mycielski). So does a taller cone, if
its base is a clique or in turn such a cone (Stiebitz). The search peels cones off from the apex.
"""

import math
from collections.abc import Callable

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.decision import Decision, Solve
from chromideal.coloring.obstacles import Clique, Cone, Obstacle, Subgraph
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.graphs.indexed import IndexGraph

type _Refuter = Callable[[IndexGraph, int], Steps[Obstacle | None]]
"""Takes a base, and the number of rows of twins above it."""


def refute(graph: IndexGraph, k: int, solve: Solve) -> Steps[Decision | None]:
    route = Route("Mycielski subgraph")

    def by_any_means(base: IndexGraph, rows: int) -> Steps[Obstacle | None]:
        nonlocal route
        if (obstacle := (yield from _chain(base, k - 1, 1))) is not None or rows > 1:
            return obstacle
        decision = yield from solve(base, k - 1)
        if not decision.holds:
            route += decision.route
        return decision.obstacle

    cone = yield from _cone(graph, k, by_any_means)
    return None if cone is None else Decision(False, route, obstacle=cone)


def _cone(graph: IndexGraph, k: int, refuter: _Refuter) -> Steps[Cone | None]:
    """A cone whose base has no (k - 1)-coloring, for which it needs k (k - 1) / 2 edges."""
    least_size, one_pass = max(math.comb(k, 2), 1), 2 * graph.size + 8 * graph.order
    cone_work = one_pass * graph.size // graph.order
    yield tuning.CONE_CALL_WORK + cone_work
    for apex in sorted(range(graph.order), key=lambda v: -len(graph.neighbors[v])):
        for height in range(1, tuning.MOST_CONE_ROWS + 1):
            (vertices, *twins), ends = kernel.cone_under(
                graph, apex, height, least_size, limits.check
            )
            yield tuning.CONE_CALL_WORK + 4 * one_pass + (cone_work if twins else 0)
            if not twins:
                break
            if len(ends) < 8 * least_size:
                continue
            base = IndexGraph(len(vertices), ends)
            if (obstacle := (yield from refuter(base, height))) is not None:
                return Cone(apex, twins, Subgraph(vertices, base, obstacle))
    return None


def _chain(graph: IndexGraph, k: int, depth: int) -> Steps[Obstacle | None]:
    """Cones all the way down to a clique."""
    peeled = kernel.degeneracy_order(graph, k, limits.check)
    for vertices, core in graph.components(without=peeled):
        work = tuning.GLANCE_WORK + 8 * core.size
        clique = kernel.large_clique(core, k + 1, work, limits.check)
        if len(clique) > k:
            return Clique([vertices[v] for v in clique])
        colorable = kernel.Backtracker(core, k, clique, limits.check).advance(work, 1, limits.check)
        yield tuning.CONE_CALL_WORK + work
        if not colorable and depth < tuning.DEEPEST_REDUCTION:
            cone = yield from _cone(core, k, lambda base, _: _chain(base, k - 1, depth + 1))
            if cone is not None:
                return Subgraph(vertices, core, cone)
    return None
