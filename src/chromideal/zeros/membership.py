"""A polynomial lies in the ideal of a set when it vanishes on it. This seeks an exception."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import islice, pairwise

from chromideal import progress
from chromideal.coloring.route import Route
from chromideal.engines.packed import Monomial
from chromideal.graphs.indexed import IndexGraph
from chromideal.zeros import span, tuning
from chromideal.zeros.combination import is_combination
from chromideal.zeros.listing import extending, few_points
from chromideal.zeros.partitions import by_partitions
from chromideal.zeros.projection import relevant
from chromideal.zeros.sets import OutOfReach, Outside, Point, Vanishing, Zeros, recolorings
from chromideal.zeros.solver import Solver

# Ways for a polynomial in many variables, by name and in the order in which they are tried. Each
# gives a point at which it is not 0, or None if there is none, or raises `OutOfReach`.
_Strategies = dict[str, Callable[[Zeros, Vanishing], Point | None]]


class Evaluation:
    """`route` names the techniques that have run."""

    def __init__(self, zeros: Zeros) -> None:
        self._zeros, self._solver, self._route = zeros, Solver(zeros), Route()

    @property
    def route(self) -> Route:
        return self._route + self._solver.route

    def nonvanishing_point(self, f: Vanishing) -> Point | None:
        """None if f vanishes on the whole set. It may raise `OutOfReach`."""
        if not f.terms:
            self._route += Route("the equations x^k - 1")
            return None
        if (point := self._solver.find()) is None or not f.holds(point):
            self._route += Route("the value at a coloring" if point else "no coloring")
            return point
        core = relevant(self._zeros, f.variables)
        place = {v: i for i, v in enumerate(core)}
        start = [point[v] for v in core]
        found = self._in_core(self._zeros.among(core), f.moved(place, len(core)), start)
        if found is None:
            return None
        return self._solver.find({v: found[place[v]] for v in f.variables})

    def by_trying_all(self, f: Vanishing) -> Point | None:
        """The same, with no limit of its own."""
        self._route += Route("all colorings of its variables that extend")
        for row in extending(self._solver, f.variables):
            for colors in recolorings(row, self._zeros.k) if self._zeros.symmetric else [row]:
                if not f.holds(pins := dict(zip(f.variables, colors, strict=True))):
                    return self._solver.find(pins)
        return None

    def _in_core(self, zeros: Zeros, f: Vanishing, start: Point) -> Point | None:
        """`start` is a point at which f vanishes."""
        if not _has_few_variables(f):
            with suppress(OutOfReach):
                return self._by_first(_quick_strategies(start), zeros, f)
            f = self._without_constant_parts(zeros, f, start)
        if not _has_few_variables(f):
            with suppress(OutOfReach):
                return self._by_first(_EXHAUSTIVE_STRATEGIES, zeros, f)
        return self._by_solver(zeros, f) if f.variables else None

    def _by_first(self, strategies: _Strategies, zeros: Zeros, f: Vanishing) -> Point | None:
        for name, strategy in strategies.items():
            with suppress(OutOfReach):
                point = strategy(zeros, f)
                self._route += Route(name)
                return point
        raise OutOfReach

    def _by_solver(self, zeros: Zeros, f: Vanishing) -> Point | None:
        solver = Solver(zeros.where(Outside(zeros.only(f))))
        point = solver.find()
        self._route += Route("the colorings of its variables that extend") + solver.route
        return point

    def _without_constant_parts(self, zeros: Zeros, f: Vanishing, start: Point) -> Vanishing:
        """Terms that share few variables among themselves, and none with the others, often have one
        value on the whole set. That value then takes their place.
        """
        pairs = (pair for monomial, _, _ in f.terms for pair in pairwise(v for v, _ in monomial))
        groups = IndexGraph.from_edges(zeros.variable_count, pairs).components()
        group_of = {v: i for i, (members, _) in enumerate(groups) for v in members}
        parts: defaultdict[int, list[tuple[Monomial, int, int]]] = defaultdict(list)
        for term in f.terms:
            parts[group_of[term[0][0][0]] if term[0] else -1].append(term)
        terms = parts.pop(-1, [])
        for own in parts.values():
            part = Vanishing(tuple(own), f.roots)
            value = [((), e, c) for e, c in enumerate(part.value(start)) if c]
            change = Vanishing((*own, *(((), e, -c) for _, e, c in value)), f.roots)
            may_be_constant = len(part.variables) > 1 and _has_few_variables(part)
            terms += value if may_be_constant and not self._by_solver(zeros, change) else own
        return Vanishing(tuple(terms), f.roots)


def _has_few_variables(f: Vanishing) -> bool:
    count = len(f.variables)
    most = tuning.FEW_COLORINGS
    return not count or (count < most.bit_length() and f.roots.k**count <= most)


def _by_samples(zeros: Zeros, f: Vanishing, start: Point) -> Point:
    for point in islice(Solver(zeros).near(start), tuning.SAMPLES):
        if not f.holds(point) and zeros.holds(point):
            return point
    raise OutOfReach


def _by_combination(zeros: Zeros, f: Vanishing) -> None:
    progress.report("writing the polynomial in the generators")
    if not is_combination(f, zeros.graph):
        raise OutOfReach


def _by_listing(zeros: Zeros, f: Vanishing) -> Point | None:
    table = few_points(zeros, tuning.MOST_EVALUATED // tuning.POINTS_PER_ROW // len(f.terms) + 1)
    if table is None or table.size * len(f.terms) > tuning.MOST_EVALUATED:
        raise OutOfReach
    return next((point for point in table.points() if not f.holds(point)), None)


def _quick_strategies(start: Point) -> _Strategies:
    return {
        "the value at a coloring reached by Kempe changes": partial(_by_samples, start=start),
        "a combination of the generators": _by_combination,
    }


_EXHAUSTIVE_STRATEGIES: _Strategies = {
    "the coloring ideals of the partitions of its variables that extend": by_partitions,
    "the values at all colorings": _by_listing,
    "the span of its remainders along a decision diagram": span.nonvanishing_point,
}
