"""Sets of colorings, described by what their members satisfy."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, pairwise, permutations

from chromideal import limits
from chromideal.coloring.partition import canonical, class_count
from chromideal.engines.packed import Monomial
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph
from chromideal.zeros.roots import Roots

type Point = Sequence[int]
"""Each variable's color."""

type Places = Sequence[int] | Mapping[int, int]
"""The new number of each variable."""


class OutOfReach(LimitReached):
    """One way to an answer grew too large. The caller may know another."""


@dataclass(frozen=True)
class Vanishing:
    """A polynomial is 0. A term (m, e, c) is c * ζ^e * m, and all exponents are below k."""

    terms: tuple[tuple[Monomial, int, int], ...]
    roots: Roots

    symmetric = False

    @cached_property
    def variables(self) -> Sequence[int]:
        return sorted({v for monomial, _, _ in self.terms for v, _ in monomial})

    @property
    def is_rational(self) -> bool:
        """Whether its coefficients lie in the prime field."""
        return not any(shift for _, shift, _ in self.terms)

    def value(self, point: Point | Mapping[int, int]) -> list[int]:
        multiples: defaultdict[int, int] = defaultdict(int)
        for monomial, exponent, coefficient in self.terms:
            for v, e in monomial:
                exponent += point[v] * e
            multiples[exponent % self.roots.k] += coefficient
        return self.roots.total(multiples)

    def holds(self, point: Point | Mapping[int, int]) -> bool:
        return not any(self.value(point))

    def moved(self, places: Places, variable_count: int) -> Vanishing:
        terms = ((tuple(sorted((places[v], e) for v, e in m)), s, c) for m, s, c in self.terms)
        return Vanishing(tuple(terms), self.roots)


@dataclass(frozen=True)
class Table:
    """Some variables have the colors of a row. If `symmetric`, a row is just a partition."""

    variables: Sequence[int]
    rows: frozenset[tuple[int, ...]]
    symmetric: bool
    k: int

    @cached_property
    def size(self) -> int:
        """The number of colorings of its variables."""
        if not self.symmetric:
            return len(self.rows)
        return sum(math.perm(self.k, class_count(row)) for row in self.rows)

    def points(self) -> Iterator[tuple[int, ...]]:
        for row in sorted(self.rows):
            yield from recolorings(row, self.k) if self.symmetric else [row]

    def holds(self, point: Point) -> bool:
        colors = tuple(point[v] for v in self.variables)
        return (canonical(colors) if self.symmetric else colors) in self.rows

    def moved(self, places: Places, variable_count: int) -> Table:
        return replace(self, variables=tuple(places[v] for v in self.variables))


@dataclass(frozen=True)
class Outside:
    """The complement of a set."""

    excluded: Zeros

    @property
    def variables(self) -> Sequence[int]:
        return self.excluded.variables

    @property
    def symmetric(self) -> bool:
        return self.excluded.symmetric

    def holds(self, point: Point) -> bool:
        return not self.excluded.holds(point)

    def moved(self, places: Places, variable_count: int) -> Outside:
        return Outside(self.excluded.moved(places, variable_count))


@dataclass(frozen=True)
class Either:
    """The union of some sets."""

    parts: tuple[Zeros, ...]

    @cached_property
    def variables(self) -> Sequence[int]:
        return sorted({v for part in self.parts for v in part.variables})

    @cached_property
    def symmetric(self) -> bool:
        return all(part.symmetric for part in self.parts)

    def holds(self, point: Point) -> bool:
        return any(part.holds(point) for part in self.parts)

    def moved(self, places: Places, variable_count: int) -> Either:
        return Either(tuple(part.moved(places, variable_count) for part in self.parts))


type Condition = Vanishing | Table | Outside | Either

_NEVER = Either(())


@dataclass(frozen=True)
class Zeros:
    """The proper k-colorings of a graph that give each pair in `same` one color, keep to the
    `lists` and meet all further `conditions`. A set with no such condition is *plain*.
    """

    k: int
    graph: IndexGraph
    same: tuple[tuple[int, int], ...] = ()
    lists: Mapping[int, frozenset[int]] = field(default_factory=dict)
    conditions: tuple[Condition, ...] = ()

    @classmethod
    def everything(cls, variable_count: int, k: int) -> Zeros:
        return cls(k, IndexGraph(variable_count, b""))

    @property
    def variable_count(self) -> int:
        return self.graph.order

    @property
    def constraint_count(self) -> int:
        return self.graph.size + len(self.same) + len(self.lists) + len(self.conditions)

    @property
    def is_graph(self) -> bool:
        """Whether these are all the proper colorings."""
        return not (self.same or self.lists or self.conditions)

    @property
    def is_void(self) -> bool:
        """Whether it is empty on its face."""
        return _NEVER in self.conditions

    @cached_property
    def symmetric(self) -> bool:
        """If true, permuting the colors keeps the set."""
        return not self.lists and all(condition.symmetric for condition in self.conditions)

    @cached_property
    def variables(self) -> Sequence[int]:
        """Those that it says anything about."""
        scopes = (condition.variables for condition in self.conditions)
        return sorted(set(chain(*self.graph.edges(), *self.same, self.lists, *scopes)))

    @cached_property
    def plain(self) -> Zeros:
        return replace(self, conditions=()) if self.conditions else self

    def holds(self, point: Point) -> bool:
        return (
            all(point[u] == point[v] for u, v in self.same)
            and all(point[v] in allowed for v, allowed in self.lists.items())
            and all(point[u] != point[v] for u, v in self.graph.edges())
            and all(condition.holds(point) for condition in self.conditions)
        )

    def where(self, *conditions: Condition) -> Zeros:
        return replace(self, conditions=self.conditions + conditions)

    def without(self, *conditions: Condition) -> Zeros:
        dropped = set(map(id, conditions))
        return replace(self, conditions=tuple(c for c in self.conditions if id(c) not in dropped))

    def only(self, *conditions: Condition) -> Zeros:
        """All colorings of its variables that meet these conditions."""
        return Zeros.everything(self.variable_count, self.k).where(*conditions)

    def void(self) -> Zeros:
        return self.only(_NEVER)

    def moved(self, places: Places, variable_count: int) -> Zeros:
        """The same set among that many variables."""
        edges = ((places[u], places[v]) for u, v in self.graph.edges())
        return Zeros(
            self.k,
            IndexGraph.from_edges(variable_count, edges),
            tuple((places[u], places[v]) for u, v in self.same),
            {places[v]: allowed for v, allowed in self.lists.items()},
            tuple(condition.moved(places, variable_count) for condition in self.conditions),
        )

    def among(self, variables: Sequence[int]) -> Zeros:
        """What it says of these variables alone, which are numbered anew in the order given."""
        place, neighbors = {v: i for i, v in enumerate(variables)}, self.graph.neighbors
        edges = ((i, place[w]) for v, i in place.items() for w in neighbors[v] if w in place)
        inside = (c for c in self.conditions if all(v in place for v in c.variables))
        return Zeros(
            self.k,
            IndexGraph.from_edges(len(place), edges),
            tuple((place[u], place[v]) for u, v in self.same if u in place and v in place),
            {i: self.lists[v] for v, i in place.items() if v in self.lists},
            tuple(condition.moved(place, len(place)) for condition in inside),
        )

    def primal_graph(self) -> IndexGraph:
        """The pairs of variables that a constraint on two variables joins."""
        ends = [self.graph.ends, IndexGraph.from_edges(self.variable_count, self.same).ends]
        for condition in self.conditions:
            if isinstance(condition, Outside | Either):
                parts = condition.parts if isinstance(condition, Either) else [condition.excluded]
                ends += (part.primal_graph().ends for part in parts)
            elif len(condition.variables) == 2:
                ends.append(IndexGraph.from_edges(self.variable_count, [condition.variables]).ends)
        return IndexGraph.from_ends(self.variable_count, b"".join(ends))

    def constraint_paths(self) -> IndexGraph:
        """A graph in which the variables of each constraint are connected."""
        paths = (pairwise(condition.variables) for condition in self.conditions)
        pairs = chain(self.graph.edges(), self.same, *paths)
        return IndexGraph.from_edges(self.variable_count, pairs)

    def meet(self, others: Iterable[Zeros]) -> Zeros:
        parts, lists = [self, *others], dict[int, frozenset[int]]()
        for v, allowed in chain.from_iterable(part.lists.items() for part in parts):
            lists[v] = lists.get(v, allowed) & allowed
        return Zeros(
            self.k,
            IndexGraph.from_ends(self.variable_count, b"".join(part.graph.ends for part in parts)),
            tuple(pair for part in parts for pair in part.same),
            lists,
            tuple(condition for part in parts for condition in part.conditions),
        )

    def __and__(self, other: Zeros) -> Zeros:
        return self.meet([other.not_shared_with(self)])

    def __or__(self, other: Zeros) -> Zeros:
        """The constraints that both have stay outside the union."""
        if self.is_void or other.is_void:
            return other if self.is_void else self
        left, right = self.not_shared_with(other), other.not_shared_with(self)
        common = self.not_shared_with(left)
        if not (left.constraint_count and right.constraint_count):
            return common
        return common.where(Either((*left.alternatives(), *right.alternatives())))

    def __sub__(self, other: Zeros) -> Zeros:
        """The opposite of a single edge, pair or list is plain again."""
        if other.is_void:
            return self
        other = other.not_shared_with(self)
        if not other.constraint_count:
            return self.void()
        if other.constraint_count == 1 and not other.conditions:
            lists = {v: frozenset(range(self.k)) - allowed for v, allowed in other.lists.items()}
            graph = IndexGraph.from_edges(self.variable_count, other.same)
            return self & Zeros(self.k, graph, tuple(other.graph.edges()), lists)
        if other.constraint_count == 1 and isinstance(only := other.conditions[0], Outside):
            return self & only.excluded
        return self & self.only(Outside(other))

    def alternatives(self) -> Sequence[Zeros]:
        """The parts of a bare union, and otherwise the set itself."""
        match self.conditions:
            case [Either(parts)] if self.constraint_count == 1:
                return parts
        return [self]

    def not_shared_with(self, known: Zeros) -> Zeros:
        """Without the constraints that another set has too."""
        edges, same = set(known.graph.edges() if self.graph.size else ()), set(known.same)
        own_edges = (e for e in self.graph.edges() if e not in edges)
        return Zeros(
            self.k,
            IndexGraph.from_edges(self.variable_count, own_edges),
            tuple(pair for pair in self.same if pair not in same),
            {v: colors for v, colors in self.lists.items() if known.lists.get(v) != colors},
            tuple(c for c in self.conditions if c not in known.conditions),
        )


def recolorings(partition: Iterable[int], k: int) -> Iterator[tuple[int, ...]]:
    """The colorings with these classes."""
    classes = tuple(partition)
    for colors in permutations(range(k), class_count(classes)):
        limits.check()
        yield tuple(map(colors.__getitem__, classes))
