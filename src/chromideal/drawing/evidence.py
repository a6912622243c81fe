"""What a drawing shows: colorings and their difference, or what forbids a coloring."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from chromideal.coloring.critical.uncolorable import CriticalSearch, Edge
from chromideal.coloring.decision import Decision
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import LabeledGraph
from chromideal.graphs.problem import Problem
from chromideal.wording import size_text


class Evidence(NamedTuple):
    """Indices are those of the things colored: vertices or, if `edges`, `graph.all_edges`."""

    graph: LabeledGraph
    edges: bool = False
    colorings: Sequence[Sequence[int]] = ()
    marked: Collection[int] = ()
    marked_edges: Collection[Edge] = ()  # between marked vertices
    given: Collection[int] | None = None  # with lists, those that have just one color
    note: str = ""

    @property
    def is_obstruction(self) -> bool:
        return bool(self.marked) and not self.colorings


def evidence_of(problem: Problem, found: Decision, work: float) -> Evidence:
    """Where there is no coloring and no clique, spend up to `work` on a critical subgraph."""
    lists, things = problem.lists, "edges" if problem.edges else "vertices"
    given = None if lists is None else {v for v in lists if len(lists[v]) == 1}
    shown = Evidence(problem.source, problem.edges, given=given)
    if found.partition is None:
        return _obstruction(shown, problem, found.clique, work)
    first = list(problem.coloring(found.partition).values())
    if found.other_partition is None:
        return shown._replace(colorings=[first])
    second = list(problem.coloring(found.other_partition).values())
    if lists is None:
        second = _renamed_like(first, second)
    changed = {i for i, color in enumerate(first) if color != second[i]}
    note = f"The two colorings differ at the marked {things}."
    return shown._replace(colorings=[first, second], marked=changed, note=note)


def own_coloring(
    graph: LabeledGraph, edges: bool, colored: IndexGraph, colors: Sequence[int]
) -> Evidence:
    """A user's coloring of `colored`, which is the graph or its line graph, with its clashes."""
    clashes = {(u, v) for u, v in colored.edges() if colors[u] == colors[v]}
    marked = {*pair for pair in clashes}
    note = f"Marked: adjacent {'edges' if edges else 'vertices'} that have the same color."
    return Evidence(graph, edges, [colors], marked, clashes, note=note if clashes else "")


def _obstruction(
    shown: Evidence, problem: Problem, clique: Sequence[int] | None, work: float
) -> Evidence:
    free, things = len(problem.graph.labels), "edges" if problem.edges else "vertices"
    if clique is not None:
        members = {v for v in clique if v < free}  # the others stand for the named colors
        pairs = {(u, v) for u in members for v in members if u < v}
        note = f"The {len(members)} marked {things} are mutually adjacent."
        if problem.lists is not None:
            note = f"The lists of the marked {things} leave too few colors."
        return shown._replace(marked=members, marked_edges=pairs, note=note)
    search = CriticalSearch(problem.indexed, problem.k, free, problem.edges)
    search.run(work)
    vertices, edges = search.vertices, search.edges
    size = f"{len(vertices)} edges" if problem.edges else size_text(len(vertices), len(edges))
    note = f"In bold: {'a minimal' if search.minimal else 'an'} obstruction with {size}."
    return shown._replace(marked=set(vertices), marked_edges=set(edges), note=note)


def _renamed_like(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """The second coloring, with its classes taking the colors that they overlap most."""
    names: dict[int, int] = {}
    free = set(range(max(*first, *second) + 1))
    for (old, new), _ in Counter(zip(second, first, strict=True)).most_common():
        if old not in names and new in free:
            names[old] = new
            free.remove(new)
    names.update(zip(sorted(set(second) - set(names)), sorted(free), strict=False))
    return [names[color] for color in second]
