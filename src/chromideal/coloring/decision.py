"""The answer to a question about k colors, as the layers pass it to each other."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from chromideal.coloring.obstacles import Clique, Obstacle, Subgraph
from chromideal.coloring.partition import Partition
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.graphs.indexed import IndexGraph


@dataclass(frozen=True)
class Decision:
    """A yes or no, with the witnesses that the route came across."""

    holds: bool
    route: Route
    partition: Partition | None = None
    other_partition: Partition | None = None
    obstacle: Obstacle | None = None  # to any coloring

    @property
    def clique(self) -> tuple[int, ...] | None:
        """k + 1 vertices, if they are what forbids a coloring."""
        return tuple(sorted(self.obstacle.vertices)) if isinstance(self.obstacle, Clique) else None

    def lifted(self, vertices: Sequence[int], graph: IndexGraph, route: Route) -> Decision:
        """This "no" about `graph`, for a larger graph in which it lies on `vertices`."""
        assert self.obstacle is not None
        if (clique := self.clique) is not None:
            return Decision(False, route, obstacle=Clique([vertices[v] for v in clique]))
        return Decision(False, route, obstacle=Subgraph(vertices, graph, self.obstacle))


type Solve = Callable[[IndexGraph, int], Steps[Decision]]
"""Decides whether a graph is k-colorable. A technique is handed one for its smaller graphs."""
