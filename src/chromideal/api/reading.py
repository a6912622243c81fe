"""What the command line names: a graph, and the files that say more about its vertices."""

import os
from collections.abc import Sequence
from typing import Any, NamedTuple

from chromideal.formats.lookup import look_up as look_up
from chromideal.formats.reader import FORMATS as FORMATS
from chromideal.formats.reader import Reading as Reading
from chromideal.graphs.catalog import catalog as catalog
from chromideal.graphs.graph import Graph as Graph
from chromideal.graphs.graph import labeled
from chromideal.graphs.labeled import Vertex
lazy from chromideal.formats import assignments, boards


class Summary(NamedTuple):
    labels: Sequence[Vertex]
    edges: int
    edges_with_parallel: int
    listed_vertices: int


def summary(graph: Graph) -> Summary:
    value = labeled(graph)
    return Summary(value.labels, value.indexed.size, value.edge_count, len(value.lists))


def described(reading: Reading) -> dict[str, Any]:
    """What was read, for the key `input`."""
    labels, edges, with_parallel, _ = summary(reading.graph)
    fields: dict[str, Any] = {"format": reading.format, "vertices": len(labels), "edges": edges}
    fields |= {"edges_with_parallel": with_parallel} if with_parallel > edges else {}
    return fields | ({"columns": list(reading.columns)} if reading.columns else {})


def read_lists(source: str, graph: Graph, edges: bool) -> dict[Vertex, frozenset[int]]:
    """The source is a file, or the clues of a Sudoku themselves."""
    is_typed = len(source) >= 16 and not (edges or os.path.lexists(source))
    if is_typed and (clues := boards.clues(source, labeled(graph))) is not None:
        return clues
    return assignments.read_lists(source, graph, edges)


def read_sizes(source: str, graph: Graph, edges: bool) -> int | dict[Vertex, int]:
    """The source is a file, or one size for all lists."""
    if source.isdecimal() and not os.path.lexists(source):
        return int(source)
    return assignments.read_sizes(source, graph, edges)


def read_coloring(source: str, graph: Graph, edges: bool, has_lists: bool) -> dict[Vertex, int]:
    """Where there are lists, also those of the graph's own file, colors keep their numbers."""
    listed = has_lists or bool(labeled(graph).lists and not edges)
    return assignments.read_coloring(source, graph, edges, listed)


def read_positions(source: str, graph: Graph) -> dict[Vertex, tuple[float, float]]:
    return assignments.read_positions(source, graph)
