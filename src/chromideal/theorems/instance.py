"""A graph with its number of colors, and the paper's objects for it."""

from dataclasses import dataclass
from functools import cached_property

from chromideal.coloring.partition import Partition
from chromideal.engines.settings import Settings
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.clique_ideal import CliqueIdeal
from chromideal.ideals.factored import GraphPolynomial
from chromideal.ideals.graph_ideals import ColoringIdeal, GraphIdeal
from chromideal.ideals.ideal import Ideal, RootsIdeal
from chromideal.ideals.ring import Ring


@dataclass(frozen=True)
class Instance:
    graph: IndexGraph
    k: int
    settings: Settings

    @cached_property
    def ring(self) -> Ring:
        return Ring.of(range(self.graph.order), self.settings.order, self.settings.characteristic)

    def graph_ideal(self) -> Ideal:
        return GraphIdeal(self.ring, self.graph, self.k, self.settings)

    def roots_ideal(self) -> Ideal:
        return RootsIdeal(self.ring, self.k)

    def clique_ideal(self) -> CliqueIdeal:
        return CliqueIdeal(self.ring, self.k)

    def coloring_ideal(self, partition: Partition) -> Ideal:
        return ColoringIdeal(self.ring, partition, self.k)

    def graph_polynomial(self) -> GraphPolynomial:
        return GraphPolynomial(self.ring, self.graph)
