"""The polynomial ring of a graph, and the rule by which the variables of two rings are matched.

A variable belongs to a vertex, and two rings are matched by their vertices. Where one of them has
none, they are matched by the names of the variables.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

from chromideal.errors import InputError
from chromideal.graphs.labeled import Vertex, are_naturals

ROOT = "z"


class Binding(Enum):
    """What the variables stand for."""

    VERTICES = auto()
    NAMES = auto()  # the labels only number them
    NOTHING = auto()  # as in I(n, k) and J(n, k), which treat all variables alike


@dataclass(frozen=True)
class Ring:
    """The first variable is the largest.

    With `root`, a last variable z stands for the primitive root of unity that has this minimal
    polynomial (its coefficients, from the constant on). It has a name and no vertex.
    """

    labels: tuple[Vertex, ...]
    vertex_names: tuple[str, ...] = field(compare=False)
    term_order: str
    characteristic: int
    binding: Binding = field(default=Binding.VERTICES, compare=False)
    root: tuple[int, ...] = ()
    of_edges: bool = field(default=False, compare=False)  # whether its vertices are edges

    @classmethod
    def of(cls, labels: Sequence[Vertex], term_order: str, characteristic: int) -> Ring:
        numbers = labels if are_naturals(labels) else range(1, len(labels) + 1)
        names = tuple(f"x{number}" for number in numbers)
        return cls(tuple(labels), names, term_order, characteristic)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return (*self.vertex_names, ROOT) if self.root else self.vertex_names

    @property
    def field_degree(self) -> int:
        return len(self.root) - 1 if self.root else 1

    @cached_property
    def needs_legend(self) -> bool:
        own_names = tuple(f"x{label}" for label in self.labels)
        return not are_naturals(self.labels) or own_names != self.vertex_names

    @cached_property
    def variables(self) -> dict[str, Vertex]:
        return dict(zip(self.vertex_names, self.labels, strict=True))

    def on(self, places: Sequence[int]) -> Ring:
        """Some of the variables, under their own names and in that order."""
        labels = tuple(map(self.labels.__getitem__, places))
        names = tuple(map(self.vertex_names.__getitem__, places))
        binding = Binding.NAMES if self.binding is Binding.NOTHING else self.binding
        return replace(self, labels=labels, vertex_names=names, binding=binding)

    @cached_property
    def place_of_name(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.names)}

    @cached_property
    def place_of_label(self) -> dict[Vertex, int]:
        return {label: place for place, label in enumerate(self.labels)}

    def place_of(self, name: str) -> int:
        if name not in self.place_of_name:
            raise InputError(f"{name[:40]} is not a variable of the ring {self}")
        return self.place_of_name[name]

    def place_of_either(self, name: str) -> int:
        """That of a name from another ring, where x7 may have stood for the vertex 7."""
        place = self.place_of(name)
        if name[1:].isdecimal() and self.place_of_label.get(int(name[1:]), place) != place:
            raise InputError(
                f"{name} could mean the vertex {name[1:]} or the vertex {self.labels[place]!r}, "
                f"whose variable it is in {self}; pass text to go by the names"
            )
        return place

    def places_of(self, labels: Sequence[Vertex]) -> list[int]:
        """The variable of each of some vertices."""
        for label in labels:
            if label not in self.place_of_label:
                raise InputError(f"vertex {label!r} has no variable in the ring {self}")
        return [self.place_of_label[label] for label in labels]

    def places_for(self, other: Ring) -> list[int]:
        """The place here of each variable of another ring."""
        if Binding.VERTICES is self.binding is other.binding:
            return self.places_of(other.labels)
        return list(map(self.place_of, other.vertex_names))

    def beside(self, other: Ring) -> Ring:
        """This ring, with the vertices of the other if it has none. No variable moves."""
        if self.binding is Binding.VERTICES or len(self.labels) != len(other.labels):
            return self
        if self.binding is Binding.NOTHING:
            names, labels = other.vertex_names, other.labels
            return replace(self, labels=labels, vertex_names=names, binding=other.binding)
        if other.binding is Binding.NOTHING:
            return self
        if self.variables.keys() != other.variables.keys():
            raise InputError(
                f"the variables of {self} and of {other} could be matched by name or by position; "
                "start from graph_ideal of a graph with these vertices and no edges"
            )
        labels = tuple(map(other.variables.__getitem__, self.vertex_names))
        return replace(self, labels=labels, binding=other.binding)

    def __str__(self) -> str:
        names = self.names if len(self.names) < 5 else (*self.names[:2], "...", self.names[-1])
        field = f"GF({self.characteristic})" if self.characteristic else "Q"
        return f"{field}[{', '.join(names)}], {self.term_order}"
