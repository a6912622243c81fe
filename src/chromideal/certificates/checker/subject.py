"""The graph that a claim is about, and the names that a certificate has for its vertices."""

import copy
import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from numbers import Integral
from typing import Any

from chromideal import limits
from chromideal.certificates.checker.strict import Invalid, array, brief, require
from chromideal.errors import InputError
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.problem import Problem

_DEEPEST = 150


class Subject:
    """The user's graph on 0..order-1, after the reductions for lists and for edges.

    Names only locate vertices. Whatever they locate, a proof is checked on this graph.
    """

    def __init__(self, problem: Problem) -> None:
        self.k, self.order, self.size = problem.k, problem.indexed.order, problem.indexed.size
        self.indexed = problem.indexed
        self._depth = 0
        self.names = [name_of(label) for label in problem.graph.labels]
        self.names += [{"color": c + 1} for c in range(self.order - len(self.names))]
        # Formats differ on whether 7 is a number or text, so both do unless the graph has both.
        self._exact = False
        self._index = {self._key(name): v for v, name in enumerate(self.names)}
        if len(self._index) < self.order:
            self._exact = True
            self._index = {self._key(name): v for v, name in enumerate(self.names)}
        if len(self._index) < self.order:
            raise InputError("a certificate cannot tell apart two vertices with the same repr")
        if problem.edges:
            for v, name in enumerate(self.names[: len(problem.graph.labels)]):
                self._index.setdefault(self._key(name[1::-1] + name[2:]), v)

    def with_colors(self, k: int) -> Subject:
        same = copy.copy(self)
        same.k = k
        return same

    def derived(self, vertices: list[int], edges: Iterable[tuple[int, int]], k: int) -> Subject:
        """A question about some of the vertices, with these edges among them."""
        place = {v: i for i, v in enumerate(vertices)}
        indexed = IndexGraph.from_edges(len(place), ((place[u], place[v]) for u, v in edges))
        return self.on(vertices, indexed, k)

    def on(self, vertices: Sequence[int], indexed: IndexGraph, k: int) -> Subject:
        """A question about `indexed`, whose vertex i has the name of `vertices[i]`."""
        limits.check()
        require(self._depth < _DEEPEST, f"proofs lie more than {_DEEPEST} deep in one another")
        part: Subject = self.with_colors(k)
        place = {v: i for i, v in enumerate(vertices)}
        vars(part).pop("neighbors", None)
        part.indexed, part.order, part.size = indexed, indexed.order, indexed.size
        part.names, part._depth = self.named(vertices), self._depth + 1
        part._index = {key: place[v] for key, v in self._index.items() if v in place}
        return part

    def edges(self) -> Iterator[tuple[int, int]]:
        for count, edge in enumerate(self.indexed.edges()):
            if count % 4096 == 0:
                limits.check()
            yield edge

    @cached_property
    def neighbors(self) -> list[set[int]]:
        neighbors: list[set[int]] = [set() for _ in range(self.order)]
        for u, v in self.edges():
            neighbors[u].add(v)
            neighbors[v].add(u)
        return neighbors

    def vertices(self, names: Any) -> list[int]:
        """The vertices in a list of names, which must be distinct."""
        found: dict[int, None] = {}
        for name in array(names):
            limits.check()
            try:
                v = self._index[self._key(name)]
            except KeyError, RecursionError, TypeError:
                raise Invalid(f"{brief(name)} is not in the graph") from None
            if v in found:
                raise Invalid(f"{brief(name)} is listed twice")
            found[v] = None
        return list(found)

    def coloring(self, classes: Any) -> list[int]:
        """Each vertex's class, if these are at most k independent sets that partition the graph."""
        require(len(array(classes)) <= self.k, f"there are more than {self.k} classes")
        require(all(map(array, classes)), "a class is empty")
        members = self.vertices([*names for names in classes])
        require(len(members) == self.order, "a vertex is in no class")
        colors = [0] * self.order
        for v, c in zip(
            members, (c for c, names in enumerate(classes) for _ in names), strict=True
        ):
            colors[v] = c
        for u, v in self.edges():
            if colors[u] == colors[v]:
                raise Invalid(f"{self.show(u)} and {self.show(v)} are adjacent but in one class")
        return colors

    def check_clique(self, vertices: list[int], size: int) -> None:
        require(len(vertices) == size, f"the clique does not have {size} vertices")
        for u, v in combinations(vertices, 2):
            limits.check()
            if v not in self.neighbors[u]:
                raise Invalid(f"{self.show(u)} and {self.show(v)} are not adjacent")

    def named(self, vertices: Iterable[int]) -> list[Any]:
        return [self.names[v] for v in vertices]

    def show(self, v: int) -> str:
        return brief(self.names[v])

    def _key(self, name: Any) -> object:
        if type(name) is list:
            return tuple(map(self._key, name))
        if type(name) is str:
            return name
        if type(name) is int:
            return name if self._exact else str(name)
        return frozenset([json.dumps(name)])


def name_of(label: Vertex) -> Any:
    """A label as JSON. Integers and strings are themselves, and a tuple is a list."""
    if isinstance(label, Integral) and not isinstance(label, bool):
        return int(label)
    if isinstance(label, str):
        return str.__str__(label)
    if isinstance(label, tuple):
        return list(map(name_of, label))
    if isinstance(label, frozenset):
        return {"set": sorted(map(name_of, label), key=json.dumps)}
    return {"repr": repr(label)}


def renumbered(colors: list[int]) -> list[int]:
    """The same partition, with its classes numbered in order of first appearance."""
    numbers: dict[int, int] = {}
    return [numbers.setdefault(color, len(numbers)) for color in colors]
