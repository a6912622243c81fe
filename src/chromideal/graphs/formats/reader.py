"""Reading one graph."""

import os
from pathlib import Path
from typing import NamedTuple

from chromideal.graphs.graph import Graph

FORMATS = ("dimacs",)


class Reading(NamedTuple):
    graph: Graph
    format: str


def read(
    source: str | os.PathLike[str], *, format: str | None = None, index: int | None = None
) -> Reading:
    rows = [line.split() for line in Path(source).read_text().splitlines() if line.strip()]
    order = next(int(row[2]) for row in rows if row[0] == "p")
    edges = [(int(row[1]), int(row[2])) for row in rows if row[0] == "e" and row[1] != row[2]]
    return Reading(Graph(edges, range(1, order + 1)), "dimacs")


def read_graph(
    source: str | os.PathLike[str], *, format: str | None = None, index: int | None = None
) -> Graph:
    return read(source, format=format, index=index).graph
