"""A class of graphs, given by forbidden induced subgraphs and by bounds.

The kernels test membership for simple graphs of up to 256 vertices, and this file for the others.
Parallel edges count toward degrees and size and make a cycle of length 2, but not in patterns.
"""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import streams as kernel
from chromideal.errors import InputError
from chromideal.graphs.graph import Graph, GraphLike, labeled
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import LabeledGraph
from chromideal.graphs.notation import check_order, written_graph
lazy from chromideal.formats.lookup import look_up
lazy from chromideal.formats.reader import read_graphs

type Pattern = str | os.PathLike[str] | GraphLike


class GraphClass(NamedTuple):
    free: tuple[IndexGraph, ...] = ()
    girth: int = 0
    min_degree: int = 0
    max_edges: int | None = None

    def admits(self, graph: LabeledGraph) -> bool:
        simple = graph.indexed
        if self.max_edges is not None and graph.edge_count > self.max_edges:
            return False
        if self.min_degree and any(degree < self.min_degree for degree in graph.degrees):
            return False
        if self.girth > 2 and (graph.is_multigraph or _has_cycle_shorter_than(simple, self.girth)):
            return False
        return not any(_has_induced(simple, pattern) for pattern in self.free)

    def recorded(self) -> dict[str, object]:
        """The conditions that are set, as a sweep's folder stores them."""
        free = sorted(kernel.encode(graph.order, graph.ends).decode() for graph in self.free)
        bounds = {"free": free, "girth": self.girth, "min_degree": self.min_degree}
        fields: dict[str, object] = {key: value for key, value in bounds.items() if value}
        return fields if self.max_edges is None else fields | {"max_edges": self.max_edges}


ALL_GRAPHS = GraphClass()


def checked_class(
    free: Pattern | Iterable[Pattern] = (),
    girth: int | None = None,
    min_degree: int | None = None,
    max_edges: int | None = None,
) -> GraphClass:
    def bound(name: str, value: int | None) -> int:
        return 0 if value is None else limits.checked_count(name, value, 0, limits.MAX_EDGES)

    return GraphClass(
        tuple(dict.fromkeys(chain.from_iterable(map(_patterns, _several(free))))),
        bound("the girth", girth),
        bound("the minimum degree", min_degree),
        None if max_edges is None else bound("the largest number of edges", max_edges),
    )


def _several(free: Pattern | Iterable[Pattern]) -> Sequence[Pattern]:
    """A list is one of patterns, unless it is a list of edges."""
    if not isinstance(free, list | tuple | set | frozenset | Iterator):
        return () if free is None else [free]
    items = list(free)
    is_pair = [isinstance(item, list | tuple) and len(item) == 2 for item in items]
    is_edge_list = items and all(is_pair) and not isinstance(items[0][0], list | tuple)
    return [items] if is_edge_list else items


def _patterns(given: Pattern) -> Iterator[IndexGraph]:
    """The notation of papers comes before files, which may well be named after it."""
    graphs: Iterable[Graph]
    name = os.fspath(given) if isinstance(given, str | os.PathLike) else "the graph"
    if not isinstance(given, str | os.PathLike):
        graphs = [Graph(given)]
    elif isinstance(given, str) and (written := written_graph(given)) is not None:
        graphs = [Graph(written.edges(), range(written.order))]
    elif name == "-":
        raise InputError("a forbidden graph cannot come from standard input")
    elif os.path.lexists(name) or isinstance(given, os.PathLike):
        if not (graphs := list(read_graphs(Path(name)))):
            raise InputError(f"{name} holds no graph to forbid")
    else:
        try:
            graphs = [look_up(name).graph]
        except InputError as error:
            raise InputError(f"{error} (also understood: P5, C4, K1,3, P3+P1, 2P2)") from None
    for graph in map(labeled, graphs):
        check_order(graph.indexed.order, name)
        if not graph.indexed.order:
            raise InputError(f"{name} has no vertices, so no graph is free of it")
        if graph.is_multigraph:
            raise InputError(f"{name} has parallel edges; to forbid those, ask for girth 3")
        yield graph.indexed


def _has_cycle_shorter_than(graph: IndexGraph, girth: int) -> bool:
    """A search from a vertex of a shortest cycle closes it, and any other search no shorter one."""
    for root in range(graph.order):
        limits.check()
        depth, reached = {root: 0}, [root]
        for v in reached:
            if 2 * depth[v] + 1 >= girth:
                break
            for u in graph.neighbors[v]:
                if u < root:
                    continue
                if u not in depth:
                    depth[u] = depth[v] + 1
                    reached.append(u)
                elif depth[u] >= depth[v] and depth[u] + depth[v] + 1 < girth:
                    return True
    return False


def _has_induced(graph: IndexGraph, pattern: IndexGraph) -> bool:
    adjacent, wanted = [set(around) for around in graph.neighbors], pattern.neighbors

    def extend(images: dict[int, int]) -> bool:
        limits.check()
        left = [p for p in range(pattern.order) if p not in images]
        if not left:
            return True
        p = max(left, key=lambda p: (sum(q in images for q in wanted[p]), len(wanted[p])))
        needed, copy = {images[q] for q in wanted[p] if q in images}, {*images.values()}
        candidates = adjacent[min(needed)] if needed else range(graph.order)
        return any(
            v not in copy and adjacent[v] & copy == needed and extend(images | {p: v})
            for v in candidates
        )

    return extend({})
