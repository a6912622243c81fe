"""Sets of colorings as decision diagrams, which are small if the set is tied along a narrow order.

Each level reads one variable. A child is NOTHING, EVERYTHING, or a node of the next level.
"""

from array import array
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from chromideal import limits, progress
from chromideal._kernels import diagrams as kernel
from chromideal.coloring.vertex_order import narrow_order
from chromideal.engines.packed import Monomial
from chromideal.zeros import tuning
from chromideal.zeros.sets import (
    Condition,
    Either,
    OutOfReach,
    Outside,
    Table,
    Vanishing,
    Zeros,
)

NOTHING, EVERYTHING, _FIRST_NODE = range(3)


# The coordinates of the coefficient of each monomial that is left, by monomial and power of ζ.
type _Remainder = frozenset[tuple[tuple[Monomial, int], int]]


class Diagram(NamedTuple):
    root: int
    levels: list[tuple[int, bytes]]  # a position in the order, and k children for each node

    def complement(self) -> Diagram:
        def swapped(children: bytes) -> bytes:
            return array("I", [c ^ (c < _FIRST_NODE) for c in nodes(children)]).tobytes()

        levels = [(position, swapped(children)) for position, children in self.levels]
        return Diagram(self.root ^ (self.root < _FIRST_NODE), levels)


def nodes(children: bytes) -> Sequence[int]:
    return memoryview(children).cast("I")


@contextmanager
def within_budget() -> Iterator[None]:
    try:
        yield
    except kernel.OverBudget:
        raise OutOfReach("the colorings are tied too widely for a decision diagram") from None


class Diagrams:
    """Makes and reads the diagrams for one order of all variables."""

    def __init__(self, k: int, variable_order: Sequence[int]) -> None:
        if k > tuning.MOST_DIAGRAM_COLORS:
            raise OutOfReach(
                f"decision diagrams are limited to {tuning.MOST_DIAGRAM_COLORS} colors"
            )
        self.k, self.variable_order = k, variable_order
        self.position = {v: i for i, v in enumerate(variable_order)}

    @classmethod
    def suiting(cls, zeros: Zeros) -> Diagrams:
        return cls(zeros.k, narrow_order(zeros.primal_graph()))

    def of(self, zeros: Zeros) -> Diagram:
        progress.report(f"building a decision diagram on {len(self.variable_order):,} variables")
        colors = range(self.k)
        parts = [self._list(v, allowed) for v, allowed in zeros.lists.items()]
        first = array("I", (c + _FIRST_NODE for c in colors)).tobytes()
        for pairs, equal in (zeros.graph.edges(), False), (zeros.same, True):
            second = array("I", ((a == b) == equal for a in colors for b in colors)).tobytes()
            for pair in pairs:
                u, v = sorted(map(self.position.__getitem__, pair))
                parts.append(Diagram(_FIRST_NODE, [(u, first), (v, second)]))
        limits.check(allocating=len(parts) * len(second))
        return self.meet(*parts, *map(self.of_condition, zeros.conditions))

    def of_condition(self, condition: Condition) -> Diagram:
        if isinstance(condition, Outside):
            return self.of(condition.excluded).complement()
        if isinstance(condition, Either):
            return self.meet(*(self.of(part).complement() for part in condition.parts)).complement()
        return self._table(condition) if isinstance(condition, Table) else self._zeros(condition)

    def pinned(self, diagram: Diagram, pins: Mapping[int, int]) -> Diagram:
        return self.meet(diagram, *(self._list(v, frozenset([c])) for v, c in pins.items()))

    def meet(self, *parts: Diagram) -> Diagram:
        with within_budget():
            return Diagram(*kernel.intersection(parts, self.k, tuning.DIAGRAM_WORK, limits.check))

    def projected(self, diagram: Diagram, variables: Sequence[int]) -> Diagram:
        kept = sorted(map(self.position.__getitem__, variables))
        with within_budget():
            return Diagram(
                *kernel.projection(diagram, kept, self.k, tuning.DIAGRAM_WORK, limits.check)
            )

    def count(self, diagram: Diagram, variables: int) -> int:
        """The colorings of that many variables, among them all that the diagram reads."""
        k, ways = self.k, [0, 1]
        for _, children in reversed(diagram.levels):
            limits.check()
            below = map(ways.__getitem__, nodes(children))
            ways = [0, k * ways[EVERYTHING], *map(sum, zip(*[below] * k, strict=True))]
        free: int = k ** (variables - len(diagram.levels))
        return ways[diagram.root] * free

    def points(self, diagram: Diagram, variables: Sequence[int]) -> Iterator[tuple[int, ...]]:
        """The colorings of some variables, among them all that the diagram reads."""
        k = self.k
        levels = {self.variable_order[position]: nodes(c) for position, c in diagram.levels}
        read = sorted(variables, key=self.position.__getitem__)
        colors: dict[int, int] = {}
        stack = [(0, 0, diagram.root)] if diagram.root != NOTHING else []
        while stack:
            depth, color, node = stack.pop()
            if depth:
                colors[read[depth - 1]] = color
            if depth == len(read):
                limits.check()
                yield tuple(map(colors.__getitem__, variables))
                continue
            children: Sequence[int] = [node] * k
            if node != EVERYTHING and read[depth] in levels:
                children = levels[read[depth]][(node - _FIRST_NODE) * k :][:k]
            stack += ((depth + 1, c, children[c]) for c in reversed(range(k)) if children[c])

    def _list(self, v: int, allowed: frozenset[int]) -> Diagram:
        children = array("I", (c in allowed for c in range(self.k)))
        return Diagram(_FIRST_NODE, [(self.position[v], children.tobytes())])

    def _table(self, table: Table) -> Diagram:
        """A state is the set of the ends of the rows that fit so far."""
        if table.size * len(table.variables) > tuning.MOST_TABLE_COLORS:
            raise OutOfReach("a relation has too many colorings for a decision diagram")
        places = sorted(
            range(len(table.variables)), key=lambda i: self.position[table.variables[i]]
        )

        def step(rows: frozenset[tuple[int, ...]], v: int, c: int) -> frozenset[tuple[int, ...]]:
            return frozenset(row[1:] for row in rows if row[0] == c)

        start = frozenset(tuple(map(point.__getitem__, places)) for point in table.points())
        return self._unfolded(table.variables, start, step, bool)

    def _zeros(self, f: Vanishing) -> Diagram:
        """A state is the polynomial that is left once the variables so far have their values."""
        k, p, powers = self.k, f.roots.characteristic, f.roots.powers
        work = tuning.PYTHON_DIAGRAM_WORK + 2 * len(f.terms) * len(f.variables) * k * f.roots.degree

        def collected(terms: Iterator[tuple[Monomial, int, int]]) -> _Remainder:
            sums: defaultdict[tuple[Monomial, int], int] = defaultdict(int)
            for monomial, exponent, c in terms:
                for j, coordinate in enumerate(powers[exponent % k]):
                    if coordinate:
                        sums[monomial, j] += c * coordinate
            return frozenset((key, r) for key, c in sums.items() if (r := c % p if p else c))

        def step(rest: _Remainder, v: int, color: int) -> _Remainder:
            nonlocal work
            if (work := work - len(rest) - 4) < 0:
                raise OutOfReach("the polynomial takes too many values for a decision diagram")
            return collected(
                (m[1:], j + m[0][1] * color, c) if m and m[0][0] == v else (m, j, c)
                for (m, j), c in rest
            )

        start = collected(
            (tuple(sorted(m, key=lambda factor: self.position[factor[0]])), e, c)
            for m, e, c in f.terms
        )
        return self._unfolded(f.variables, start, step, lambda rest: not rest)

    def _unfolded[State: Hashable](
        self,
        variables: Sequence[int],
        start: State,
        step: Callable[[State, int, int], State],
        accepts: Callable[[State], bool],
    ) -> Diagram:
        states, levels = [start], []
        for v in sorted(variables, key=self.position.__getitem__):
            numbers: dict[State, int] = {}
            children = []
            for state in states:
                limits.check()
                for color in range(self.k):
                    children.append(numbers.setdefault(step(state, v, color), len(numbers)))
            levels.append((self.position[v], children))
            states = list(numbers)
        ends = [int(accepts(state)) for state in states]
        if not levels:
            return Diagram(ends[0], [])
        packed = [(at, array("I", [c + _FIRST_NODE for c in row])) for at, row in levels[:-1]]
        packed.append((levels[-1][0], array("I", map(ends.__getitem__, levels[-1][1]))))
        return self.meet(Diagram(_FIRST_NODE, [(at, row.tobytes()) for at, row in packed]))
