"""The order of the variables that a user asks for."""

from collections.abc import Iterable, Sequence

from chromideal.engines.orders.choice import small_basis_order
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.problem import position

type VariableOrder = str | Iterable[Vertex] | None
"""The vertices from the largest variable down, "auto", or None for the graph's own order."""


def variable_places(
    graph: LabeledGraph, k: int, variable_order: VariableOrder, edges: bool = False
) -> Sequence[int]:
    """The indices of all vertices, from the largest variable down.

    With `edges`, the graph is a line graph, and an edge may be named from either end.
    """
    if variable_order is None:
        return range(len(graph.labels))
    if is_auto(variable_order):
        return small_basis_order(graph.indexed, k)
    places = named_places(graph, variable_order, "the variable order", edges)
    check_covers(graph, places, range(len(graph.labels)))
    return places


def is_auto(variable_order: VariableOrder) -> bool:
    return isinstance(variable_order, str) and variable_order == "auto"


def named_places(
    graph: LabeledGraph, vertices: Iterable[Vertex], what: str, edges: bool = False
) -> list[int]:
    """The indices of some distinct vertices."""
    if isinstance(vertices, str | bytes) or not isinstance(vertices, Iterable):
        raise InputError(f"{what} must be a list of vertices, not {vertices!r}")
    places: dict[int, None] = {}
    for vertex in vertices:
        try:
            place = position(graph, vertex, edges)
        except TypeError:
            raise InputError(f"{what} has {vertex!r}, which cannot be a vertex") from None
        if place in places:
            raise InputError(f"{what} has {vertex!r} twice")
        places[place] = None
    return list(places)


def check_covers(graph: LabeledGraph, places: Iterable[int], needed: Iterable[int]) -> None:
    if missing := sorted(set(needed).difference(places)):
        others = f" and {len(missing) - 1:,} more" if missing[1:] else ""
        raise InputError(f"the variable order leaves out {graph.labels[missing[0]]!r}{others}")
