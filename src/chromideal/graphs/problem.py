"""List coloring and edge coloring, reduced to the plain coloring of another graph."""

import math
import warnings
from array import array
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, repeat

from chromideal import limits
from chromideal.errors import InputError, InputWarning
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.repeats import unexplained

type ColorLists = Mapping[Vertex, Iterable[int]]
"""The colors, from 0, that each restricted vertex may take."""

_BYTES_PER_EDGE = 28  # while a graph is built


@dataclass(frozen=True)
class Problem:
    """A coloring question. Its answer is that of coloring `indexed` with `k` colors.

    `graph` has a vertex for each thing to color: it is `source`, or its line graph if `edges`.
    With `lists`, `indexed` is `graph` followed by a clique with a vertex per color, each joined to
    the vertices that may not take that color.
    """

    source: LabeledGraph
    graph: LabeledGraph
    indexed: IndexGraph
    k: int
    lists: Mapping[int, frozenset[int]] | None  # by vertex index
    edges: bool

    def coloring(self, colors: Sequence[int]) -> dict[Vertex, int]:
        """A coloring of `indexed` in the user's labels, and with lists in the user's colors."""
        labels = self.graph.labels
        if self.lists is None:
            return dict(zip(labels, colors, strict=True))
        name = {color: c for c, color in enumerate(colors[len(labels) :])}
        return {label: name[colors[v]] for v, label in enumerate(labels)}


def line_graph(graph: LabeledGraph) -> LabeledGraph:
    """A vertex for each of `edge_labels`, adjacent to the edges that share an end with it."""
    edges = graph.all_edges
    if graph.merged_ends and (merged := unexplained(graph.merged_ends, len(edges))):
        warnings.warn(
            f"merged {merged:,} repeated edge{'s' * (merged != 1)}; to color repeats as parallel "
            "edges, add --multigraph (in Python, multigraph=True in read_graph or Graph)",
            InputWarning,
            stacklevel=4,
        )
    incident: list[list[int]] = [[] for _ in range(graph.indexed.order)]
    for number, (u, v) in enumerate(edges):
        incident[u].append(number)
        incident[v].append(number)
    size = sum(math.comb(len(at), 2) for at in incident)
    limits.check_graph_size(len(edges), size)
    limits.check(allocating=_BYTES_PER_EDGE * size)
    ends = array("I")
    for at in incident:
        for place, edge in enumerate(at):
            ends.extend(chain.from_iterable(zip(repeat(edge), at[:place])))
            limits.check()
    return LabeledGraph.from_ends(graph.edge_labels, ends.tobytes())


def position(graph: LabeledGraph, label: Vertex, edges: bool = False) -> int:
    """The index of a vertex that the user names. An edge may be named from either end."""
    if label in graph.index:
        return graph.index[label]
    if edges and isinstance(label, tuple):
        if (turned := label[1::-1] + label[2:]) in graph.index:
            return graph.index[turned]
        copies = [i for i, edge in enumerate(graph.labels) if edge[:2] in (label, turned)]
        if len(copies) == 1:
            return copies[0]
        if copies:
            raise InputError(
                f"{label!r} could be any of {len(copies)} parallel edges; "
                f"name one with its key, as in {graph.labels[copies[0]]!r}"
            )
    raise InputError(f"{label!r} is not {'an edge' if edges else 'a vertex'} of the graph")


def with_palette(graph: IndexGraph, k: int, lists: Mapping[int, frozenset[int]]) -> IndexGraph:
    n = graph.order
    size = graph.size + math.comb(k, 2) + k * len(lists)
    limits.check_graph_size(n + k, size)
    limits.check(allocating=_BYTES_PER_EDGE * size)
    ends = array("I", graph.ends)
    for color in range(k):
        barred = (v for v, allowed in lists.items() if color not in allowed)
        for v in chain(barred, range(n, n + color)):
            ends.extend((v, n + color))
        limits.check()
    return IndexGraph.from_ends(n + k, ends.tobytes())
