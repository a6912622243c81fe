"""Theorem 1.7: I(G, k) is the intersection of the coloring ideals of its partitions."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from chromideal import limits
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import classes_of
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import plain_graph
from chromideal.ideals.bases.groebner import GroebnerBasis
from chromideal.ideals.choices import checked_settings
from chromideal.ideals.families.graph_ideals import ColoringIdeal
from chromideal.ideals.families.ideal import Ideal
from chromideal.ideals.polynomials.ring import Ring
from chromideal.iterators import Unbroken
from chromideal.wording import latex_text, set_text


@dataclass(frozen=True)
class Component:
    """One partition's `classes`, and its coloring `ideal` A_ν."""

    classes: list[list[Vertex]]
    ideal: Ideal

    @property
    def basis(self) -> GroebnerBasis:
        """The reduced basis of A_ν."""
        return self.ideal.basis

    @property
    def dimension(self) -> int:
        """That of the quotient ring by A_ν, which is the number of colorings with these classes."""
        return self.ideal.dimension

    @property
    def points(self) -> int:
        """Another name for `dimension`."""
        return self.dimension

    def _repr_latex_(self) -> str:
        classes = latex_text(" ".join(map(set_text, self.classes)))
        basis = self.basis._repr_latex_().strip("$")
        return rf"$${classes} \qquad {basis}$$"


def decompose(
    G: GraphLike, k: int, *, order: str = "degrevlex", characteristic: int = 0
) -> Iterator[Component]:
    """Lazily, a component for each partition into at most k independent sets.

    The intersection of their ideals is I(G, k).

    Args:
        G: The graph.
        k: The number of colors.
        order: The term order: "degrevlex", "deglex" or "lex".
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.

    Returns:
        An iterator with a `Component` for each partition, and none if there is no coloring.

    Raises:
        InputError: If an argument is not valid, or the characteristic divides k.
        LimitReached: At a limit, also from the iterator.

    >>> sorted((part.classes, part.dimension) for part in ci.decompose([(1, 2), (2, 3)], 3))
    [([[1], [2], [3]], 6), ([[1, 3], [2]], 6)]

    References:
        Hillar and Windfeldt, Theorem 1.7.
    """
    parts = Decomposition(G, k, order=order, characteristic=characteristic)
    return Unbroken(Component(classes, Ideal(ideal)) for classes, ideal in parts)


class Decomposition:
    """Iterate over it once. `route` says what has run so far."""

    def __init__(self, G: GraphLike, k: int, **choices: Any) -> None:
        """No engine runs, but a choice that `basis` would refuse is refused here too."""
        self._k = limits.checked_colors(k)
        settings, plain = checked_settings(self._k, **choices), plain_graph(G)
        self.ring = Ring.of(plain.labels, settings.order, settings.characteristic)
        self._search = PartitionSearch(plain.indexed, self._k)

    @property
    def route(self) -> str:
        return f"Theorem 1.7, partitions by {self._search.route}, bases in closed form"

    def __iter__(self) -> Iterator[tuple[list[list[Vertex]], ColoringIdeal]]:
        for partition in self._search:
            ideal = ColoringIdeal(self.ring, partition, self._k)
            yield classes_of(partition, self.ring.labels), ideal
