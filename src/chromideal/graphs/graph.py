"""The graph that users see: an immutable simple graph with their labels."""

import math
import operator
import os
from array import array
from collections.abc import Iterable, Mapping, Sequence, Set
from functools import cached_property
from numbers import Integral
from typing import Any, TypeAlias

from chromideal import limits
from chromideal.errors import InputError
from chromideal.graphs.indexed import IndexGraph

Vertex: TypeAlias = Any
"""Any hashable label."""

GraphLike: TypeAlias = Any
"""A `Graph`, a networkx, Sage or igraph graph, or an iterable of edges."""


class Graph:
    """An immutable simple graph, from its edges and any further `vertices`.

    Directions and repeated edges are merged; a loop is an error. Labels that are all non-negative
    integers go in numeric order, and any others in order of first appearance, `vertices` first.

    >>> G = ci.Graph([(3, 1), (1, 2), (1, 3)], vertices=[7])
    >>> G.vertices, G.edges
    ((1, 2, 3, 7), ((1, 2), (1, 3)))
    """

    _labels: Sequence[Vertex]
    _indexed: IndexGraph
    _lists: Mapping[Vertex, frozenset[int]]  # the colors, from 0, that a file allows a vertex

    def __init__(
        self, edges: Iterable[Iterable[Vertex]] = (), vertices: Iterable[Vertex] = ()
    ) -> None:
        index: dict[Vertex, int] = {}
        for vertex in vertices:
            try:
                index.setdefault(vertex, len(index))
            except TypeError:
                raise InputError(f"the vertex {vertex!r} is not hashable") from None
            limits.check_graph_size(len(index))
        ends = array("I")
        for count, edge in enumerate(edges):
            try:
                # A two-letter string or a dictionary unpacks too, but not into two ends.
                u, v, *data = () if isinstance(edge, str | bytes | dict) else edge
                ends.append(index.setdefault(u, len(index)))
                ends.append(index.setdefault(v, len(index)))
            except (TypeError, ValueError):
                raise InputError(f"the edge {edge!r} is not a pair of vertices") from None
            if data and not isinstance(data[-1], Mapping):
                raise InputError(f"the edge {edge!r} has more than two ends; drop any weight")
            if ends[-1] == ends[-2]:
                raise InputError(
                    f"vertex {u!r} has a loop, which no coloring can satisfy; leave it out, "
                    "in networkx with G.remove_edges_from(list(nx.selfloop_edges(G)))"
                )
            if count % 65536 == 65535:
                limits.check_graph_size(len(index), count // 2)
                limits.check()
        if any(isinstance(label, float) and math.isnan(label) for label in index):
            raise InputError("a vertex is NaN, which marks a missing value; drop those edges")
        self._set(list(index), ends.tobytes(), {})

    @classmethod
    def _from_ends(
        cls,
        labels: Sequence[Vertex],
        ends: bytes,
        lists: Mapping[Vertex, frozenset[int]] | None = None,
    ) -> "Graph":
        """From distinct labels and packed 32-bit positions among them. Loops drop out."""
        graph = cls.__new__(cls)
        graph._set(labels, ends, lists or {})
        return graph

    def _set(
        self, labels: Sequence[Vertex], ends: bytes, lists: Mapping[Vertex, frozenset[int]]
    ) -> None:
        if not isinstance(labels, range) and are_naturals(labels):
            found = list(map(operator.index, labels))
            labels = sorted(found)
            if labels != found:
                position = {label: i for i, label in enumerate(labels)}
                moved = [position[label] for label in found]
                ends = array("I", map(moved.__getitem__, memoryview(ends).cast("I"))).tobytes()
        self._indexed = IndexGraph.from_ends(len(labels), ends)
        self._labels, self._lists = labels, lists

    @cached_property
    def _index(self) -> dict[Vertex, int]:
        return {label: i for i, label in enumerate(self._labels)}

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        """The labels, in the order of the variables."""
        return tuple(self._labels)

    @property
    def edges(self) -> tuple[tuple[Vertex, Vertex], ...]:
        """Each edge once, with its earlier vertex first."""
        return tuple((self._labels[u], self._labels[v]) for u, v in self._indexed.edges())

    def to_networkx(self) -> Any:
        """The same graph as a ``networkx.Graph``."""
        import networkx as nx

        graph: Any = nx.Graph()
        graph.add_nodes_from(self._labels)
        graph.add_edges_from(self.edges)
        return graph

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        same_edges = self._indexed == other._indexed
        return same_edges and self.vertices == other.vertices and self._lists == other._lists

    def __hash__(self) -> int:
        return hash(self._indexed)

    def __repr__(self) -> str:
        n, m = self._indexed.order, self._indexed.size
        return f"<Graph with {n} {'vertex' if n == 1 else 'vertices'} and {m} edge{'s' * (m != 1)}>"


def are_naturals(labels: Sequence[Vertex]) -> bool:
    """Whether every label is a non-negative integer."""
    kinds = set(map(type, labels))
    integers = bool not in kinds and all(issubclass(kind, Integral) for kind in kinds)
    return integers and min(labels, default=0) >= 0


def as_graph(source: GraphLike) -> Graph:
    """The `Graph` for anything that functions accept. Other libraries are known by duck typing."""
    if isinstance(source, Graph):
        return source
    if hasattr(source, "nodes") and hasattr(source, "edges"):
        return Graph(source.edges(), source.nodes)
    if hasattr(source, "edge_iterator") and hasattr(source, "vertex_iterator"):
        return Graph(source.edge_iterator(labels=False), source.vertex_iterator())
    if hasattr(source, "get_edgelist") and hasattr(source, "vcount"):
        return _from_igraph(source)
    if isinstance(source, Set) and callable(source):
        return Graph(source())  # networkx's G.edges, without a multigraph's keys
    if isinstance(source, str | bytes | os.PathLike):
        raise InputError(f"{source!r} is not a graph; pass it to read_graph or named_graph first")
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        raise InputError(
            f"expected a graph or an iterable of edges, not a value of type {type(source).__name__}"
        )
    return Graph(source)


def _from_igraph(source: Any) -> Graph:
    labels: Sequence[Vertex] = range(source.vcount())
    if "name" in source.vertex_attributes() and len(set(source.vs["name"])) == len(labels):
        labels = source.vs["name"]
    return Graph(((labels[u], labels[v]) for u, v in source.get_edgelist()), labels)
