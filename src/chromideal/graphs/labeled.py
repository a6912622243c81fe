"""A graph with its labels, as the plain value that the package passes around."""

import operator
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral
from typing import Any

from chromideal import limits
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.repeats import Repeats, multiplicities

type Vertex = Any
"""Any hashable label."""

type Positions = Mapping[Vertex, tuple[float, float]]
"""Where to draw each vertex, with y upward."""


@dataclass(frozen=True, eq=False)
class LabeledGraph:
    """`indexed` is always simple. Only edge coloring looks at `edge_keys` and `merged_ends`.

    `lists` has the colors, from 0, that a file allows a vertex. `edge_keys` is empty unless there
    are parallel edges; then it has, for each edge of `indexed`, a key for each of its copies.
    `merged_ends` is the source's own listing, where repeats in it may have been parallel edges.
    """

    labels: Sequence[Vertex]
    indexed: IndexGraph
    lists: Mapping[Vertex, frozenset[int]] = field(default_factory=dict)
    positions: Positions = field(default_factory=dict)
    edge_keys: tuple[tuple[Hashable, ...], ...] = ()
    merged_ends: bytes = b""

    @classmethod
    def from_ends(
        cls,
        labels: Sequence[Vertex],
        ends: bytes,
        lists: Mapping[Vertex, frozenset[int]] | None = None,
        *,
        repeats: Repeats = Repeats.MERGED,
        positions: Positions | None = None,
    ) -> LabeledGraph:
        """From distinct labels and packed 32-bit positions among them. Loops drop out."""
        if not isinstance(labels, range) and are_naturals(labels):
            found = list(map(operator.index, labels))
            labels = sorted(found)
            if labels != found:
                position = {label: i for i, label in enumerate(labels)}
                moved = [position[label] for label in found]
                ends = array("I", map(moved.__getitem__, memoryview(ends).cast("I"))).tobytes()
        indexed = IndexGraph.from_ends(len(labels), ends)
        repeated = len(ends) > len(indexed.ends)
        keys: tuple[tuple[int, ...], ...] = ()
        if repeated and repeats in (Repeats.PARALLEL, Repeats.ARCS):
            copies = multiplicities(ends, repeats)
            limits.check_graph_size(len(labels), sum(copies.values()))
            if max(copies.values(), default=1) > 1:
                keys = tuple(tuple(range(copies[edge])) for edge in indexed.edges())
        doubtful = repeated and repeats in (Repeats.DOUBTFUL, Repeats.ARCS)
        return cls(labels, indexed, lists or {}, positions or {}, keys, ends if doubtful else b"")

    @cached_property
    def index(self) -> dict[Vertex, int]:
        return {label: i for i, label in enumerate(self.labels)}

    @property
    def edges(self) -> tuple[tuple[Vertex, Vertex], ...]:
        return tuple((self.labels[u], self.labels[v]) for u, v in self.indexed.edges())

    @cached_property
    def degrees(self) -> list[int]:
        degrees = [0] * self.indexed.order
        for u, v in self.all_edges:
            degrees[u] += 1
            degrees[v] += 1
        return degrees

    @property
    def is_multigraph(self) -> bool:
        return bool(self.edge_keys)

    @property
    def edge_count(self) -> int:
        return sum(map(len, self.edge_keys)) or self.indexed.size

    @property
    def all_edges(self) -> list[tuple[int, int]]:
        """The ends of each edge, with a parallel edge as often as it occurs."""
        if not self.is_multigraph:
            return list(self.indexed.edges())
        bundles = zip(self.indexed.edges(), self.edge_keys, strict=True)
        return [edge for edge, keys in bundles for _ in keys]

    @property
    def edge_labels(self) -> tuple[tuple[Vertex, ...], ...]:
        """A name for each of `all_edges`: (u, v), or in a multigraph (u, v, key)."""
        if not self.is_multigraph:
            return self.edges
        bundles = zip(self.edges, self.edge_keys, strict=True)
        return tuple((u, v, key) for (u, v), keys in bundles for key in keys)

    def subgraph(self, vertices: Sequence[int], edges: Iterable[tuple[int, int]]) -> LabeledGraph:
        """On some increasing vertices, with some of the edges among them, each once."""
        place = {v: i for i, v in enumerate(vertices)}
        labels = [self.labels[v] for v in vertices]
        return LabeledGraph(
            labels,
            IndexGraph.from_edges(len(labels), ((place[u], place[v]) for u, v in edges)),
            {label: self.lists[label] for label in labels if label in self.lists},
            {label: self.positions[label] for label in labels if label in self.positions},
        )

    def with_edges(self, numbers: Sequence[int]) -> LabeledGraph:
        """The subgraph of some increasing places in `all_edges`."""
        edges, labels = self.all_edges, self.edge_labels
        keys: dict[tuple[int, int], tuple[Hashable, ...]] = {}
        for number in numbers:
            keys[edges[number]] = keys.get(edges[number], ()) + labels[number][2:]
        graph = self.subgraph(sorted({*edge for edge in keys}), keys)
        parallel = len(keys) < len(numbers)
        return replace(graph, lists={}, edge_keys=tuple(keys.values()) if parallel else ())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LabeledGraph):
            return NotImplemented
        same_labels = tuple(self.labels) == tuple(other.labels)
        same_edges = self.indexed == other.indexed and self.edge_keys == other.edge_keys
        return same_labels and same_edges and self.lists == other.lists

    def __hash__(self) -> int:
        return hash(self.indexed)


def are_naturals(labels: Sequence[Vertex]) -> bool:
    """Whether every label is a non-negative integer."""
    kinds = set(map(type, labels))
    integers = bool not in kinds and all(issubclass(kind, Integral) for kind in kinds)
    return integers and min(labels, default=0) >= 0
