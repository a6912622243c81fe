"""Splits a connected graph into the parts of a join, or at its separating cliques."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.chromatic import Bounds
from chromideal.coloring.decision import Decision, Solve
from chromideal.coloring.obstacles import Join, Subgraph
from chromideal.coloring.partition import canonical
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.coloring.subgraphs import induced, joined_sets
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import LabeledGraph


class Split(NamedTuple):
    decide: Callable[[IndexGraph, int, Sequence[Sequence[int]], Solve], Steps[Decision]]
    parts: Sequence[Sequence[int]]


def find(graph: IndexGraph) -> Steps[Split | None]:
    """Before each attempt, the other runners get as long as it will take."""
    yield tuning.JOIN_PASSES * graph.size
    if len(parts := joined_sets(graph)) > 1:
        return Split(_by_join, parts)
    yield 4 * graph.order * graph.size
    atoms = kernel.atoms(graph, limits.check)
    return Split(_by_atoms, atoms) if len(atoms) > 1 else None


def _by_join(
    graph: IndexGraph, k: int, parts: Sequence[Sequence[int]], solve: Solve
) -> Steps[Decision]:
    """The parts share no color, so their chromatic numbers add up. Bounds on them may be enough."""
    bounds = [Bounds(LabeledGraph(part, induced(graph, part))) for part in parts]
    for part in bounds:
        part.start()
    closing = [part.steps(solve, patient=False) for part in bounds]
    work = [0.0] * len(parts)
    try:
        while sum(part.lower for part in bounds) <= k < sum(part.upper for part in bounds):
            unsettled = (i for i, part in enumerate(bounds) if part.lower < part.upper)
            i = min(unsettled, key=work.__getitem__)
            work[i] += (spent := next(closing[i]))
            yield spent
    finally:
        for steps in closing:
            steps.close()
    if sum(part.lower for part in bounds) > k:
        needs = [
            (Subgraph(vertices, part.graph.indexed, part.obstacle), part.lower)
            for vertices, part in zip(parts, bounds, strict=True)
        ]
        route = sum((part.lower_route for part in bounds), Route("join"))
        return Decision(False, route, obstacle=Join(needs))
    colors = {
        v: (i, c)
        for i, part in enumerate(bounds)
        for v, c in zip(parts[i], part.partition, strict=True)
    }
    route = sum((part.upper_route for part in bounds), Route("join"))
    return Decision(True, route, canonical(colors[v] for v in range(graph.order)))


def _by_atoms(
    graph: IndexGraph, k: int, atoms: Sequence[Sequence[int]], solve: Solve
) -> Steps[Decision]:
    """Colorings of two sides of a clique agree on it, once one side's colors are renamed."""
    route, partitions = Route("separating cliques"), {}
    for i in sorted(range(len(atoms)), key=lambda i: len(atoms[i])):
        atom = induced(graph, atoms[i])
        decision = yield from solve(atom, k)
        route += decision.route
        if decision.partition is None:
            return decision.lifted(atoms[i], atom, route)
        partitions[i] = decision.partition
    colors: dict[int, int] = {}
    for i in reversed(range(len(atoms))):
        own = dict(zip(atoms[i], partitions[i], strict=True))
        name = {c: colors[v] for v, c in own.items() if v in colors}
        spare = sorted(set(range(k)).difference(name.values()))
        name.update(zip(sorted(set(own.values()).difference(name)), spare, strict=False))
        colors.update((v, name[c]) for v, c in own.items())
    return Decision(True, route, canonical(colors[v] for v in range(graph.order)))
