"""Checks a coloring that the user gives."""

import operator
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from chromideal.coloring.partition import Partition, canonical, class_count
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.problem import Problem, position

type GivenColoring = Mapping[Vertex, Hashable] | Iterable[Iterable[Vertex]]
"""Each vertex's color, or the color classes."""


def checked_partition(problem: Problem, coloring: GivenColoring) -> Partition:
    """The partition of `problem.indexed`, if the coloring is proper and uses exactly k colors.

    With lists it may use fewer, but must keep to them.
    """
    graph, labels = problem.graph, problem.graph.labels
    noun = "edge" if problem.edges else "vertex"
    colors = given_colors(graph, coloring, problem.edges)
    partition = canonical(colors)
    for u, v in graph.indexed.edges():
        if partition[u] == partition[v]:
            clash = (
                f"the adjacent edges {labels[u]!r} and {labels[v]!r}"
                if problem.edges
                else f"both ends of the edge {labels[u]!r}-{labels[v]!r}"
            )
            raise InputError(f"the coloring is improper: {clash} have the same color")
    if problem.lists is None:
        if (used := class_count(partition)) != problem.k:
            raise InputError(
                f"the coloring uses {used} color{'' if used == 1 else 's'}, "
                f"but must use exactly k = {problem.k}"
            )
        return partition
    for v, color in enumerate(colors):
        allowed = problem.lists.get(v, range(problem.k))
        if not hasattr(color, "__index__") or operator.index(color) not in allowed:
            raise InputError(f"the coloring gives the {noun} {labels[v]!r} a color not in its list")
    return canonical([*map(operator.index, colors), *range(problem.k)])


def given_colors(graph: LabeledGraph, coloring: GivenColoring, edges: bool) -> list[Any]:
    """Each vertex's color, proper or not."""
    noun, labels = "edge" if edges else "vertex", graph.labels
    given: dict[int, Any] = {}
    for label, color in _pairs(coloring):
        v = position(graph, label, edges)
        if given.setdefault(v, color) != color:
            raise InputError(f"the coloring gives the {noun} {label!r} two colors")
    for v, label in enumerate(labels):
        if v not in given:
            raise InputError(f"the coloring gives the {noun} {label!r} no color")
    return [given[v] for v in range(len(labels))]


def _pairs(coloring: GivenColoring) -> list[tuple[Vertex, Hashable]]:
    with suppress(TypeError):
        if isinstance(coloring, Mapping):
            return list(dict.fromkeys(coloring.items()))
        if not isinstance(coloring, str | bytes):
            return list({(v, c): None for c, members in enumerate(coloring) for v in members})
    raise InputError("a coloring must map each vertex to a hashable color, or be a list of classes")
