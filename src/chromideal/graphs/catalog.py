"""Graphs by name: the paper's, well-known ones, and families such as ``cycle16``."""

import re
from typing import Any
lazy from difflib import get_close_matches

lazy import networkx as nx

from chromideal.errors import InputError
from chromideal.graphs.families import FAMILIES
from chromideal.graphs.graph import Graph

# Each is a description and the edges.
_LISTED = {
    "chao-chen": (
        "Figure 1 of Hillar and Windfeldt, due to Chao and Chen: uniquely 3-colorable",
        "1-2 1-4 1-6 1-12 2-3 2-5 2-7 3-8 3-10 4-9 4-11 5-6 5-9 5-12 6-7 6-10 7-8 7-11 8-9 8-12 "
        "9-10 10-11 11-12 ",
    ),
    "xu12": (
        "one of the seven smallest counterexamples to Xu's conjecture for k = 4",
        "1-2 1-4 1-7 1-10 1-12 2-3 2-6 2-11 2-12 3-7 3-8 3-9 3-11 4-5 4-6 4-7 4-8 4-9 4-10 4-12 "
        "5-6 5-7 5-10 5-11 6-11 6-12 7-9 7-11 8-9 8-10 ",
    ),
    "xu16": (
        "one of the two smallest counterexamples to Xu's conjecture for k = 3",
        "1-6 1-8 1-12 1-15 2-6 2-7 2-10 2-16 3-4 3-5 3-8 3-14 4-11 4-12 5-7 5-9 5-12 6-14 7-11 "
        "7-15 8-13 9-10 9-11 9-16 10-14 12-13 13-14 14-15 15-16 ",
    ),
    "xu16b": (
        "the other counterexample to Xu's conjecture for k = 3 with 16 vertices",
        "1-6 1-9 1-13 1-16 2-7 2-10 2-11 3-8 3-12 3-14 4-9 4-11 4-14 5-10 5-12 5-13 5-15 6-11 "
        "6-15 7-12 7-13 7-14 8-13 8-15 8-16 9-15 10-14 10-16 12-16 ",
    ),
    "xu24": (
        "a counterexample to Xu's conjecture; it stands in for Figure 2 but is another graph",
        "1-5 1-9 1-17 2-3 2-12 2-22 3-7 3-8 3-20 4-9 4-15 4-17 5-15 5-21 6-8 6-10 6-13 6-16 "
        "7-12 7-18 7-23 8-19 8-24 9-20 10-11 10-17 10-23 11-18 11-24 12-13 12-19 13-17 13-20 "
        "13-24 14-16 14-21 14-22 15-16 15-20 17-18 18-22 19-20 19-21 22-23 23-24 ",
    ),
    "bull": ("a triangle with pendant edges at two corners", "0-1 0-2 1-2 1-3 2-4"),
    "claw": ("the star with three leaves", "0-1 0-2 0-3"),
    "dart": ("a diamond with a pendant edge at a vertex of degree 3", "0-1 0-2 0-3 0-4 1-2 1-3"),
    "diamond": ("two triangles that share an edge", "0-1 0-2 0-3 1-2 1-3"),
    "fork": ("a claw with one edge subdivided", "0-1 0-2 0-3 3-4"),
    "gem": ("a path on four vertices, and a vertex joined to all", "0-1 0-2 0-3 0-4 1-2 2-3 3-4"),
    "house": ("a square and a triangle that share an edge", "0-1 0-2 1-3 2-3 2-4 3-4"),
    "moser-spindle": (
        "a 4-chromatic unit-distance graph",
        "0-1 0-2 1-2 1-3 2-3 0-4 0-5 4-5 4-6 5-6 3-6",
    ),
    "paw": ("a triangle with a pendant edge", "0-1 0-2 0-3 1-2"),
}

# Each is a description, and a generator of networkx with its arguments.
_FROM_NETWORKX: dict[str, tuple[str, str, tuple[Any, ...]]] = {
    "chvatal": ("4-regular, 4-chromatic and triangle-free", "chvatal_graph", ()),
    "cube": ("the skeleton of the cube", "cubical_graph", ()),
    "desargues": ("the Desargues graph", "desargues_graph", ()),
    "dodecahedron": ("the skeleton of the dodecahedron", "dodecahedral_graph", ()),
    "frucht": ("cubic, with no symmetry", "frucht_graph", ()),
    "grotzsch": ("the smallest triangle-free 4-chromatic graph", "mycielski_graph", (4,)),
    "heawood": ("the incidence graph of the Fano plane", "heawood_graph", ()),
    "hoffman-singleton": ("the Moore graph of degree 7", "hoffman_singleton_graph", ()),
    "icosahedron": ("the skeleton of the icosahedron", "icosahedral_graph", ()),
    "octahedron": ("the skeleton of the octahedron", "octahedral_graph", ()),
    "pappus": ("the Pappus graph", "pappus_graph", ()),
    "petersen": ("the Petersen graph", "petersen_graph", ()),
    "shidoku": ("the cells of a 4 × 4 Sudoku, row by row", "sudoku_graph", (2,)),
    "sudoku": ("the cells of a 9 × 9 Sudoku, row by row", "sudoku_graph", (3,)),
    "tutte": ("cubic, planar and not Hamiltonian", "tutte_graph", ()),
}


def catalog() -> dict[str, str]:
    """The names that `named_graph` knows, each with a description. L, M and N stand for numbers.

    Returns:
        A dictionary from each name to its description.

    >>> ci.catalog()["cycleN"]
    'the cycle'
    """
    return {name: entry[0] for name, entry in (_LISTED | _FROM_NETWORKX | FAMILIES).items()}


def named_graph(name: str) -> Graph:
    """A graph from the `catalog`. Chao and Chen's and Xu's have vertices from 1, others from 0.

    Args:
        name: Such as "petersen", or a family's name with its numbers, such as "cycle16".

    Returns:
        A `Graph`.

    Raises:
        InputError: If the catalog has no such name, or the graph is too large to build.

    >>> ci.named_graph("grid3x4")
    <Graph with 12 vertices and 17 edges>
    """
    graph = find_named(name)
    if graph is None:
        raise InputError(f"the catalog has no graph named {name!r}{suggestion(name)}")
    return graph


def find_named(name: str) -> Graph | None:
    name = str(name).lower()
    if name in _LISTED:
        return Graph(map(int, edge.split("-")) for edge in _LISTED[name][1].split())
    if name in _FROM_NETWORKX:
        _, generator, arguments = _FROM_NETWORKX[name]
        graph = getattr(nx, generator)(*arguments)
        return Graph(nx.convert_node_labels_to_integers(graph, ordering="sorted"))
    for pattern, family in FAMILIES.items():
        if match := re.fullmatch(re.sub("[LMN]", "([0-9]{1,30})", pattern), name):
            numbers = [int(number) for number in match.groups()]
            if min(numbers) < family.least:
                raise InputError(f"{pattern} needs numbers of at least {family.least}")
            return Graph(family.member(*numbers))
    return None


def suggestion(name: str) -> str:
    """The end of an error message: the nearest name, if one is near."""
    near = get_close_matches(str(name).lower(), catalog(), n=1, cutoff=0.7)
    return f"; did you mean {near[0]}?" if near else ""
