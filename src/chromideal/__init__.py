"""The algebra of graph coloring. The names in ``__all__`` are public; submodules are not."""

lazy from chromideal.api.alon_tarsi import AlonTarsi, alon_tarsi, alon_tarsi_number
lazy from chromideal.api.certificates import Certificate, Verification, read_certificate, verify
lazy from chromideal.api.chromatic import (
    ChromaticLimit,
    OptimalColoring,
    chromatic_number,
    optimal_coloring,
)
lazy from chromideal.api.cofactors import Cofactors
lazy from chromideal.api.counting import chromatic_polynomial, colorings, count_colorings
lazy from chromideal.api.critical import critical_subgraph
lazy from chromideal.api.deciding import (
    colorability,
    is_colorable,
    is_uniquely_colorable,
    uniqueness,
    xu,
)
lazy from chromideal.api.decomposition import Component, decompose
lazy from chromideal.api.drawing import draw
lazy from chromideal.api.export import export
lazy from chromideal.api.generation import GeneratedGraphs, generate
lazy from chromideal.api.ideals import (
    clique_ideal,
    coloring_ideal,
    complete_sum,
    graph_ideal,
    graph_polynomial,
    groebner_basis,
    nu_basis,
    roots_ideal,
)
lazy from chromideal.api.relations import Forced, Membership, forced, member
lazy from chromideal.api.results import Colorability, Uniqueness, XuCheck
lazy from chromideal.api.sweeps import SweepResult, sweep
lazy from chromideal.errors import ChromidealError, InputError, InputWarning, LimitReached
lazy from chromideal.formats.reader import read_graph, read_graphs
lazy from chromideal.graphs.catalog import catalog, named_graph
lazy from chromideal.graphs.graph import Graph
lazy from chromideal.ideals.bases.groebner import GroebnerBasis
lazy from chromideal.ideals.families.clique_ideal import CliqueIdeal
lazy from chromideal.ideals.families.ideal import Ideal
lazy from chromideal.ideals.polynomials.graph_polynomial import GraphPolynomial
lazy from chromideal.limits import limited

__version__ = "0.1.0"

__all__ = [
    "AlonTarsi",
    "Certificate",
    "ChromaticLimit",
    "ChromidealError",
    "CliqueIdeal",
    "Cofactors",
    "Colorability",
    "Component",
    "Forced",
    "GeneratedGraphs",
    "Graph",
    "GraphPolynomial",
    "GroebnerBasis",
    "Ideal",
    "InputError",
    "InputWarning",
    "LimitReached",
    "Membership",
    "OptimalColoring",
    "SweepResult",
    "Uniqueness",
    "Verification",
    "XuCheck",
    "alon_tarsi",
    "alon_tarsi_number",
    "catalog",
    "chromatic_number",
    "chromatic_polynomial",
    "clique_ideal",
    "colorability",
    "coloring_ideal",
    "colorings",
    "complete_sum",
    "count_colorings",
    "critical_subgraph",
    "decompose",
    "draw",
    "export",
    "forced",
    "generate",
    "graph_ideal",
    "graph_polynomial",
    "groebner_basis",
    "is_colorable",
    "is_uniquely_colorable",
    "limited",
    "member",
    "named_graph",
    "nu_basis",
    "optimal_coloring",
    "read_certificate",
    "read_graph",
    "read_graphs",
    "roots_ideal",
    "sweep",
    "uniqueness",
    "verify",
    "xu",
]
