"""The graph that users see: an immutable value with their labels."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

lazy import networkx as nx

from chromideal.errors import InputError
from chromideal.graphs.conversion import convert
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.wording import size_text
lazy from chromideal.drawing.notebook import graph_svg

type GraphLike = Any
"""A `Graph`, or anything that `Graph` is made from."""


class Graph:
    """An immutable graph. Every function that takes a graph takes what this class does.

    Labels that are all non-negative integers go in numeric order, and any others in order of first
    appearance. Directions are dropped, and a loop is an error. Parallel edges matter only to edge
    coloring, where each edge of a multigraph is named (u, v, key).

    Args:
        edges: An iterable of pairs, a networkx, Sage or igraph graph, a dictionary from each vertex
            to its neighbors, or a square 0/1 matrix (lists, NumPy or SciPy) on the vertices 0..n-1.
        vertices: Further vertices, which come first.
        multigraph: Whether repeated edges are parallel edges. Those of a networkx, Sage or igraph
            multigraph always are. Others merge by default, and edge coloring then warns.

    >>> G = ci.Graph([(3, 1), (1, 2), (1, 3)], vertices=[7])
    >>> G.vertices, G.edges
    ((1, 2, 3, 7), ((1, 2), (1, 3)))
    >>> G.neighbors(1), G.degree(7)
    ((2, 3), 0)
    >>> ci.Graph({"a": ["b", "b", "c"]}, multigraph=True).parallel_edges
    {('a', 'b'): 2}
    """

    _value: LabeledGraph

    def __init__(
        self, edges: GraphLike = (), vertices: Iterable[Vertex] = (), *, multigraph: bool = False
    ) -> None:
        if isinstance(edges, Graph):
            edges = labeled(edges)
        if not isinstance(edges, LabeledGraph):
            self._value = convert(edges, vertices, multigraph)
        elif (vertices := list(vertices)) or multigraph:
            self._value = _rebuilt(edges, vertices, multigraph)
        else:
            self._value = edges

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        """The labels, in the order of the variables."""
        return tuple(self._value.labels)

    @property
    def edges(self) -> tuple[tuple[Vertex, Vertex], ...]:
        """Each edge once, with its earlier vertex first."""
        return self._value.edges

    @property
    def parallel_edges(self) -> dict[tuple[Vertex, Vertex], int]:
        """How often each of `edges` occurs, where that is more than once."""
        bundles = zip(self.edges, self._value.edge_keys, strict=False)
        return {edge: len(keys) for edge, keys in bundles if len(keys) > 1}

    def neighbors(self, vertex: Vertex) -> tuple[Vertex, ...]:
        """The vertices that are adjacent to this one, in the order of `vertices`."""
        value = self._value
        return tuple(value.labels[u] for u in value.indexed.neighbors[self._place(vertex)])

    def degree(self, vertex: Vertex) -> int:
        """The number of edges at this vertex, with each of several parallel edges."""
        return self._value.degrees[self._place(vertex)]

    def _place(self, vertex: Vertex) -> int:
        try:
            return self._value.index[vertex]
        except KeyError, TypeError:
            raise InputError(f"the graph has no vertex {vertex!r}") from None

    def to_networkx(self) -> Any:
        """The same graph as a ``networkx.Graph``, which with parallel edges is a ``MultiGraph``."""
        graph: Any = nx.MultiGraph() if self._value.is_multigraph else nx.Graph()
        graph.add_nodes_from(self._value.labels)
        graph.add_edges_from((*edge, {}) for edge in self._value.edge_labels)
        nx.set_node_attributes(graph, dict(self._value.positions), "pos")
        return graph

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return self._value == other._value

    def __hash__(self) -> int:
        return hash(self._value)

    def __repr__(self) -> str:
        return f"<Graph with {size_text(self._value.indexed.order, self._value.edge_count)}>"

    def _repr_svg_(self) -> str | None:
        return graph_svg(self._value)


def labeled(source: GraphLike) -> LabeledGraph:
    """The way in: the plain value of anything that functions accept."""
    graph = source if isinstance(source, Graph) else Graph(source)
    return graph._value  # noqa: SLF001 (the one way to it)


def public(value: LabeledGraph) -> Graph:
    """The way out."""
    return Graph(value)


def _rebuilt(graph: LabeledGraph, vertices: list[Vertex], multigraph: bool) -> LabeledGraph:
    """With more vertices, or with the repeats that were merged in doubt as parallel edges."""
    merged = memoryview(graph.merged_ends).cast("I")
    pairs = list(zip(merged[::2], merged[1::2], strict=True))
    if not pairs or (graph.is_multigraph and not multigraph):
        pairs, multigraph = graph.all_edges, True
    edges = ((graph.labels[u], graph.labels[v]) for u, v in pairs if u != v)
    rebuilt = convert(edges, [*vertices, *graph.labels], multigraph)
    return replace(rebuilt, lists=graph.lists, positions=graph.positions)
