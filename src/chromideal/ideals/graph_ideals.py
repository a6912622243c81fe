"""I(G, k) and the coloring ideals A_ν."""

from collections.abc import Sequence

from chromideal.coloring.partition import Partition
from chromideal.engines import points
from chromideal.engines.generators import edge_polynomials
from chromideal.engines.graph_basis import graph_basis
from chromideal.engines.nu_basis import nu_basis
from chromideal.engines.packed import Packed, root_equation
from chromideal.engines.settings import Settings
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.basis import GroebnerBasis
from chromideal.ideals.ideal import Ideal
from chromideal.ideals.ring import Ring


class GraphIdeal(Ideal):
    def __init__(self, ring: Ring, graph: IndexGraph, k: int, settings: Settings) -> None:
        self._ring, self._k, self._name = ring, k, f"I(G, {k})"
        self._graph, self._settings = graph, settings

    def _compute_basis(self) -> GroebnerBasis:
        return GroebnerBasis(self._ring, self._k, graph_basis(self._graph, self._k, self._settings))

    def _generators(self) -> Sequence[Packed]:
        variables = range(self._graph.order)
        roots = [root_equation(v, self._k) for v in variables]
        return [*roots, *edge_polynomials(self._graph.edges(), variables, self._k)]


class ColoringIdeal(Ideal):
    def __init__(self, ring: Ring, partition: Partition, k: int) -> None:
        self._ring, self._k, self._name = ring, k, "A_ν"
        self._partition = partition

    def _compute_basis(self) -> GroebnerBasis:
        ring, variables = self._ring, range(len(self._partition))
        basis = points.vanishing_basis(
            [self._partition], variables, self._k, ring.order, ring.characteristic
        )
        return GroebnerBasis(ring, self._k, basis._replace(route="closed form"))

    def _generators(self) -> Sequence[Packed]:
        return nu_basis(self._partition, range(len(self._partition)), self._k)
