"""Other libraries' graphs, edge lists, dictionaries and matrices, known by duck typing."""

import math
import os
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from itertools import chain
from numbers import Number
from typing import Any, NamedTuple

from chromideal import limits
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph, Positions, Vertex
from chromideal.graphs.repeats import Repeats


class _Listing(NamedTuple):
    edges: Iterable[Any]
    vertices: Iterable[Vertex] = ()
    repeats: Repeats = Repeats.DOUBTFUL
    by_rows: bool = False  # then an edge in the rows of both its ends is no cause for doubt


def convert(source: Any, vertices: Iterable[Vertex] = (), multigraph: bool = False) -> LabeledGraph:
    """The graph of `source`, with `vertices` before its own."""
    listing = _listing(source, multigraph)
    labels, ends = _numbered(listing.edges, chain(vertices, listing.vertices))
    graph = LabeledGraph.from_ends(
        labels, ends, repeats=listing.repeats, positions=_positions(source)
    )
    if listing.by_rows:
        if graph.is_multigraph and not multigraph:
            return LabeledGraph.from_ends(labels, ends, repeats=Repeats.DOUBTFUL)
        return replace(graph, merged_ends=b"")
    if graph.is_multigraph and _is_networkx(source) and not source.is_directed():
        return replace(graph, edge_keys=tuple(tuple(source[u][v]) for u, v in graph.edges))
    return graph


def checked_positions(places: Mapping[Vertex, Any]) -> Positions:
    """Each place as two finite floats."""
    positions = {}
    for vertex, place in places.items():
        try:
            x, y = map(float, () if isinstance(place, str | bytes) else place)
        except TypeError, ValueError, OverflowError:
            x = y = math.nan
        if not (math.isfinite(x) and math.isfinite(y)):
            raise InputError(f"the position of {vertex!r} is not two finite numbers: {place!r}")
        positions[vertex] = x, y
    return positions


def _is_networkx(source: Any) -> bool:
    return all(hasattr(source, name) for name in ("nodes", "edges", "is_multigraph"))


def _listing(source: Any, multigraph: bool) -> _Listing:
    kind = type(source).__name__
    if (found := _from_library(source)) is not None:
        directed = hasattr(source, "is_directed") and source.is_directed()
        return _Listing(*found, Repeats.ARCS if directed and not multigraph else Repeats.PARALLEL)
    if isinstance(source, str | bytes | os.PathLike):
        raise InputError(f"{source!r} is not a graph; pass it to read_graph or named_graph first")
    if kind in ("NodeView", "NodeDataView"):
        raise InputError("these are the nodes of a networkx graph; pass the graph itself")
    if kind == "DataFrame":
        raise InputError(
            "a DataFrame could hold edges or a matrix; pass its two columns of ends as "
            "df[[a, b]].values, or nx.from_pandas_adjacency(df)"
        )
    if isinstance(source, Set) and callable(source):
        source = source()  # networkx's G.edges, without a multigraph's keys
    elif isinstance(source, Mapping):
        return _Listing(_arcs(source), source, Repeats.ARCS, by_rows=True)
    if (matrix := _matrix(source)) is not None:
        order, entries = matrix
        return _Listing(_matrix_arcs(entries, multigraph), range(order), Repeats.ARCS, by_rows=True)
    if not isinstance(source, Iterable):
        raise InputError(f"expected a graph or an iterable of edges, not a value of type {kind}")
    parallel = multigraph or kind.startswith("MultiEdge")
    return _Listing(source, (), Repeats.PARALLEL if parallel else Repeats.DOUBTFUL)


def _from_library(source: Any) -> tuple[Iterable[Any], Iterable[Vertex]] | None:
    if hasattr(source, "nodes") and callable(getattr(source, "edges", None)):
        if hasattr(source, "edge_list"):  # rustworkx, whose edges() are their payloads
            return source.edge_list(), source.node_indices()
        return source.edges(), source.nodes
    if hasattr(source, "edge_iterator") and hasattr(source, "vertex_iterator"):  # Sage
        return source.edge_iterator(labels=False), source.vertex_iterator()
    if hasattr(source, "get_edgelist") and hasattr(source, "vcount"):  # igraph
        labels: Sequence[Vertex] = range(source.vcount())
        if "name" in source.vertex_attributes() and len(set(source.vs["name"])) == len(labels):
            labels = source.vs["name"]
        return ((labels[u], labels[v]) for u, v in source.get_edgelist()), labels
    return None


def _positions(source: Any) -> Positions:
    """Where the library would draw the vertices. Anything else under that name is left alone."""
    places = {}
    if _is_networkx(source):
        if "pos" in next(iter(source.nodes.values()), ()):
            places = dict(source.nodes(data="pos"))
    elif hasattr(source, "get_pos"):
        places = source.get_pos() or {}
    try:
        return checked_positions(places)
    except InputError:
        return {}


def _arcs(adjacency: Mapping[Vertex, Any]) -> Iterator[tuple[Vertex, Vertex]]:
    for u, neighbors in adjacency.items():
        if isinstance(neighbors, str | bytes) or not isinstance(neighbors, Iterable):
            raise InputError(
                f"a dictionary must map each vertex to a list of its neighbors, "
                f"but it maps {u!r} to {neighbors!r}"
            )
        yield from ((u, v) for v in neighbors)


def _matrix(source: Any) -> tuple[int, Iterable[tuple[int, int, Any]]] | None:
    """The order and the nonzero entries, if this is a square matrix rather than rows of edges."""
    if hasattr(source, "tocoo"):  # SciPy
        if len(source.shape) != 2 or source.shape[0] != source.shape[1]:
            raise InputError(f"an adjacency matrix must be square, not of shape {source.shape}")
        sparse = source.tocsr().tocoo()
        entries = zip(sparse.row.tolist(), sparse.col.tolist(), sparse.data.tolist(), strict=True)
        return source.shape[0], (entry for entry in entries if entry[2])
    # Two rows of two numbers are two edges. Where they are a 0/1 matrix too, both readings agree.
    small = [[[0, 0], [0, 0]]] + [[[0, 1], [1, 0]]] * (not isinstance(source, list | tuple))
    if hasattr(source, "nrows"):  # Sage
        source = [list(row) for row in source]
    elif hasattr(source, "tolist") and len(set(getattr(source, "shape", ()))) == 1:
        source = source.tolist()
    if not isinstance(source, list | tuple) or not source:
        return None
    for row in source:
        if isinstance(row, str | bytes | Mapping | Set) or not hasattr(row, "__len__"):
            return None
        if len(row) != len(source) or not all(isinstance(x, Number) for x in row):
            return None
    if len(source) == 2 and list(map(list, source)) not in small:
        return None
    rows = enumerate(source)
    return len(source), ((u, v, x) for u, row in rows for v, x in enumerate(row) if x)


def _matrix_arcs(
    entries: Iterable[tuple[int, int, Any]], multigraph: bool
) -> Iterator[tuple[int, int]]:
    for u, v, entry in entries:
        if entry != 1 and not (multigraph and 0 < entry <= limits.MAX_EDGES and entry % 1 == 0):
            raise InputError(
                f"an adjacency matrix holds 0 and 1, but row {u} has {entry!r} in column {v}; "
                "drop any weights, or pass multigraph=True to Graph if it counts parallel edges"
            )
        yield from ((u, v) for _ in range(int(entry)))


def _numbered(edges: Iterable[Any], vertices: Iterable[Vertex]) -> tuple[list[Vertex], bytes]:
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
            u, v, *data = [] if isinstance(edge, str | bytes | dict) else edge
            ends.append(index.setdefault(u, len(index)))
            ends.append(index.setdefault(v, len(index)))
        except TypeError, ValueError:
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
    return list(index), ends.tobytes()
