"""Graphs, colorings and ideals on their way to other programs."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from chromideal.errors import InputError
from chromideal.exporting import scripts
from chromideal.exporting.graphs import GRAPH_FORMATS, graph_text
from chromideal.exporting.graphs import format_of as format_of
from chromideal.files import written_whole
from chromideal.formats import coloring_table
from chromideal.graphs.graph import Graph, GraphLike, labeled
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import plain_graph, pose
from chromideal.ideals.bases.groebner import GroebnerBasis, quotient_of
from chromideal.ideals.bases.quotient import texts
from chromideal.ideals.choices import check_choice, checked_settings
from chromideal.ideals.families.clique_ideal import CliqueIdeal, clique_ring
from chromideal.ideals.families.ideal import Ideal, value_of
from chromideal.ideals.polynomials.ring import Ring
from chromideal.ideals.variable_order import VariableOrder, variable_places

TARGETS = (*scripts.TARGETS, *GRAPH_FORMATS)


def export(
    G: GraphLike | Ideal | GroebnerBasis | CliqueIdeal,
    k: int | None = None,
    to: str | None = None,
    *,
    order: str = "degrevlex",
    characteristic: int = 0,
    edges: bool = False,
    variable_order: VariableOrder = None,
) -> str:
    """A graph in a common format, an ideal as a script, or the colorings of a graph as a CNF.

    A script defines the ring ``R``, the ideal ``I`` and its Gröbner basis ``B``, and prints the
    dimension of R/I. The variables are those of `groebner_basis`. msolve's format holds only the
    generators, in degrevlex. The models of the DIMACS CNF are the proper k-colorings. An
    `InputWarning` says when a graph's format renumbers the vertices or drops something.

    Args:
        G: The graph, or any ideal or basis, which brings its own ring and needs no k.
        k: The number of colors, for I(G, k) or the CNF.
        to: "singular", "macaulay2", "sage", "msolve" or "cnf"; or for the graph itself "graph6",
            "sparse6", "dimacs", "edgelist", "graphml", "dot" or "json".
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        edges: Color the edges instead of the vertices.
        variable_order: The vertices from the largest variable down, or "auto" for a small basis.

    Returns:
        The text.

    Raises:
        InputError: If an argument is not valid.
        LimitReached: At a limit.

    >>> print(ci.export([(1, 2)], 3, "msolve", characteristic=7))
    x1, x2
    7
    x1^3 - 1,
    x2^3 - 1,
    x1^2 + x1*x2 + x2^2
    <BLANKLINE>
    >>> ci.export(nx.petersen_graph(), to="graph6")
    'IheA@GUAo\\n'

    References:
        Hillar and Windfeldt, Section 1, for the generators.
    """
    return exported(G, k, to, order, characteristic, edges, variable_order)[0]


def exported(
    G: Any,
    k: int | None,
    to: str | None,
    order: str,
    characteristic: int,
    edges: bool,
    variable_order: VariableOrder,
) -> tuple[str, list[str]]:
    """The text, and the lines of its legend if it cannot hold them itself."""
    check_choice("export format", to := str(to), TARGETS)
    is_algebra = isinstance(G, Ideal | GroebnerBasis | CliqueIdeal)
    if is_algebra or to in GRAPH_FORMATS:
        if (order, characteristic, edges, variable_order) != ("degrevlex", 0, False, None):
            raise InputError("the options about the ring are for exporting I(G, k) from a graph")
        return _of_ideal(G, to) if is_algebra else graph_text(labeled(G), to), []
    if k is None:
        raise InputError(f"{to} needs k, the number of colors")
    # A file's color lists go into a CNF, but I(G, k) depends on the graph alone.
    problem = pose(G if to == "cnf" else plain_graph(G), k, edges=edges)
    settings = checked_settings(problem.k, order, characteristic)
    if to == "cnf":
        if variable_order is not None:
            raise InputError("a CNF has no order of the variables; that is for the other formats")
        return "".join(f"{line}\n" for line in scripts.cnf_lines(problem)), []
    ring = Ring.of(problem.graph.labels, settings.order, settings.characteristic)
    ring = replace(ring, of_edges=edges)
    places = variable_places(problem.graph, problem.k, variable_order, problem.edges)
    text = scripts.graph_script(problem, to, ring, places)
    return text, scripts.legend(ring) if to == "msolve" else []


def _of_ideal(ideal: Ideal | GroebnerBasis | CliqueIdeal, to: str) -> str:
    check_choice("format for an ideal", to, scripts.TARGETS[:-1])
    generators: Iterable[str]
    if isinstance(ideal, CliqueIdeal):
        ring, generators = clique_ring(ideal), (str(f.expand()) for f in ideal.universal_basis())
    elif isinstance(ideal, Ideal):
        value = value_of(ideal)
        ring, polynomials = value.ring, [*(value.defining() or value.basis.polynomials)]
        generators = texts(polynomials, ring)
    else:
        ring = quotient_of(ideal).ring
        generators = texts(quotient_of(ideal).basis.polynomials, ring)
    return scripts.script(to, ring, generators, ["This prints the dimension of R/I."])


def save_graph(path: str | os.PathLike[str], graph: Graph) -> None:
    """In the format of the extension."""
    text = graph_text(labeled(graph), format_of(path))
    with written_whole(path) as stream:
        stream.write(text.encode())


def save_coloring(path: str, coloring: Mapping[Vertex, int], edges: bool) -> None:
    with written_whole(path) as stream:
        stream.write(coloring_table.written(coloring, edges))
