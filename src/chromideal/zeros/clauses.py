"""A set of colorings as clauses. Unlike in the search, a vertex takes exactly one color."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from chromideal.coloring.listing import encoding
from chromideal.coloring.listing.encoding import literal
from chromideal.zeros.diagrams import EVERYTHING, NOTHING, Diagrams, nodes
from chromideal.zeros.sets import Condition, Either, Outside, Zeros

_Clauses = Iterator[Sequence[int]]


class Clauses:
    """A clause opens with `unless`, the literals that excuse it."""

    def __init__(self, zeros: Zeros) -> None:
        self._zeros, self._k = zeros, zeros.k
        self._fresh = encoding.spare_variables(zeros.variable_count, zeros.k)
        self._diagrams = Diagrams.suiting(zeros) if zeros.conditions else None

    def __iter__(self) -> _Clauses:
        graph, k = self._zeros.graph, self._k
        yield from encoding.coloring_clauses(graph, k)
        for v in range(graph.order):
            yield from combinations([-literal(v, c, k) for c in range(k)], 2)
        yield from self._beyond_edges(self._zeros, ())
        yield from encoding.clique_clauses(graph, k, [frozenset(range(k))] * graph.order)

    def switch(self, u: int, v: int, equal: bool) -> tuple[int, _Clauses]:
        """A new literal, and the clauses by which it makes two colors equal or different."""
        switch = next(self._fresh)
        return switch, self._pair(u, v, equal, [-switch])

    def _inside(self, zeros: Zeros, unless: Sequence[int]) -> _Clauses:
        for u, v in zeros.graph.edges():
            yield from self._pair(u, v, False, unless)
        yield from self._beyond_edges(zeros, unless)

    def _beyond_edges(self, zeros: Zeros, unless: Sequence[int]) -> _Clauses:
        for u, v in zeros.same:
            yield from self._pair(u, v, True, unless)
        for v, allowed in zeros.lists.items():
            yield [*unless, *(literal(v, c, self._k) for c in allowed)]
        for condition in zeros.conditions:
            yield from self._condition(condition, True, unless)

    def _outside(self, zeros: Zeros, unless: Sequence[int]) -> _Clauses:
        faults = []
        for pairs, equal in (zeros.graph.edges(), True), (zeros.same, False):
            for u, v in pairs:
                faults.append(next(self._fresh))
                yield from self._pair(u, v, equal, [-faults[-1]])
        for condition in zeros.conditions:
            faults.append(next(self._fresh))
            yield from self._condition(condition, False, [-faults[-1]])
        for v, allowed in zeros.lists.items():
            faults += (literal(v, c, self._k) for c in range(self._k) if c not in allowed)
        yield [*unless, *faults]

    def _pair(self, u: int, v: int, equal: bool, unless: Sequence[int]) -> _Clauses:
        for c in range(self._k):
            a, b = literal(u, c, self._k), literal(v, c, self._k)
            yield from ([*unless, -a, b], [*unless, a, -b]) if equal else [[*unless, -a, -b]]

    def _condition(self, condition: Condition, holds: bool, unless: Sequence[int]) -> _Clauses:
        if isinstance(condition, Outside):
            yield from (self._outside if holds else self._inside)(condition.excluded, unless)
        elif not isinstance(condition, Either):
            yield from self._by_diagram(condition, holds, unless)
        elif holds:
            choices = [next(self._fresh) for _ in condition.parts]
            yield [*unless, *choices]
            for choice, part in zip(choices, condition.parts, strict=True):
                yield from self._inside(part, [-choice])
        else:
            for part in condition.parts:
                yield from self._outside(part, unless)

    def _by_diagram(self, condition: Condition, holds: bool, unless: Sequence[int]) -> _Clauses:
        """A variable for each node says that the coloring passes through it."""
        assert self._diagrams is not None
        diagram, k = self._diagrams.of_condition(condition), self._k
        root, levels = diagram if holds else diagram.complement()
        below: list[int] = []
        for position, packed in reversed(levels):
            v, children = self._diagrams.variable_order[position], nodes(packed)
            here = [next(self._fresh) for _ in range(len(children) // k)]
            for i, child in enumerate(children):
                if child != EVERYTHING:
                    onward = [] if child == NOTHING else [below[child]]
                    yield [-here[i // k], -literal(v, i % k, k), *onward]
            below = [NOTHING, EVERYTHING, *here]
        if root != EVERYTHING:
            yield [*unless] if root == NOTHING else [*unless, below[root]]
