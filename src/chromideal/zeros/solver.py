"""Finds a point of a set, or shows that there is none.

The search for colorings answers for a plain set. Further conditions on few variables are tried case
by case. All else goes to CaDiCaL, which keeps what it learns from one question to the next.
"""

import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import combinations, islice

from chromideal import limits, progress
from chromideal._kernels import search as kernel
from chromideal.coloring.listing import encoding
from chromideal.coloring.listing.sat import SatSolver
from chromideal.coloring.partition import canonical
from chromideal.coloring.route import Route
from chromideal.coloring.search import colorable_steps
from chromideal.coloring.steps import Steps, finish, race
from chromideal.zeros import tuning
from chromideal.zeros.clauses import Clauses
from chromideal.zeros.diagrams import Diagrams
from chromideal.zeros.plain import Reduction
from chromideal.zeros.sets import OutOfReach, Point, Zeros
from chromideal.zeros.walk import wander

_Found = tuple[Point | None]  # as a runner that returns None has left the race


class Solver:
    """`route` names the techniques that have run."""

    def __init__(self, zeros: Zeros) -> None:
        self.zeros, self.route = zeros, Route()
        self._reduction = Reduction(zeros)
        self._sat: SatSolver | None = None
        self._switches: dict[tuple[int, int, bool], int] = {}

    def find(self, pins: Mapping[int, int] | None = None) -> Point | None:
        """A point at which the variables in `pins` have those colors."""
        pins = pins or {}
        if self._reduction.contradictory:
            return None
        if not self.zeros.conditions:
            runners = [self._by_search(pins), self._by_clauses(pins)]
            found = race(runners[::-1] if self._sat else runners)
            return found and found[0]
        if self._sat:
            return finish(self._by_clauses(pins))[0]
        point = self._plain_find(pins)
        if point is None or self.zeros.holds(point):
            return point
        if not pins and (found := self._by_cases() or self._by_scanning()):
            return found[0]
        self._loaded().prefer([encoding.literal(v, c, self.zeros.k) for v, c in enumerate(point)])
        return finish(self._by_clauses(pins))[0]

    def find_several(self, pins: Mapping[int, int]) -> Iterator[Point]:
        """That point, and if it was slow to find, others without the pins for as long again."""
        start = time.thread_time()
        if (point := self.find(pins)) is None:
            return
        yield point
        if (spent := time.thread_time() - start) > tuning.SLOW_SECONDS:
            walk = self.near(point)
            while time.thread_time() < start + 2 * spent:
                if self.zeros.holds(point := next(walk)):
                    yield point

    def near(self, point: Point) -> Iterator[Point]:
        """Endless points of the plain set, by a walk from this one."""
        walk = wander(self._reduction.graph, self.zeros.k, self._reduction.coloring(point))
        return map(self._reduction.point, walk)

    @cached_property
    def _plain(self) -> Solver:
        return Solver(self.zeros.plain)

    def _plain_find(self, pins: Mapping[int, int]) -> Point | None:
        point = self._plain.find(pins)
        self.route += self._plain.route
        return point

    def _by_search(self, pins: Mapping[int, int]) -> Steps[_Found | None]:
        decision = yield from colorable_steps(self._reduction.pinned(pins), self.zeros.k)
        self.route += decision.route
        return (None if decision.partition is None else self._reduction.point(decision.partition),)

    def _by_cases(self) -> _Found | None:
        """If the plain set is symmetric, a coloring extends whenever one with its classes does."""
        with suppress(OutOfReach):
            refuted: set[tuple[int, ...]] = set()
            for pins in cases(self.zeros, tuning.MOST_CASES):
                pattern = tuple(pins.values()) if self.zeros.lists else canonical(pins.values())
                if pattern not in refuted:
                    progress.report(f"extending colorings: {len(refuted):,} do not extend")
                    if (point := self._plain_find(pins)) is not None:
                        return (point,)
                    refuted.add(pattern)
            return (None,)
        return None

    def _by_scanning(self) -> _Found | None:
        """Settles the question if the plain set has few rows."""
        if not (self.zeros.symmetric or self.zeros.lists):
            return None
        rows = list(islice(self._reduction.rows(), tuning.ROWS_BEFORE_CLAUSES))
        point = next(filter(self.zeros.holds, rows), None)
        return None if point is None and len(rows) == tuning.ROWS_BEFORE_CLAUSES else (point,)

    def _by_clauses(self, pins: Mapping[int, int]) -> Steps[_Found]:
        graph, k = self.zeros.graph, self.zeros.k
        if not self._sat:
            yield tuning.WORK_PER_CLAUSE * k * (graph.size + k * graph.order)
        sat, firsts = self._loaded(), {color: v for v, color in reversed(list(pins.items()))}
        # Resolution tries all namings of the colors in turn, unless a clique fixes most of them.
        by_pattern = self.zeros.symmetric and len(self._clique) > len(firsts)
        fixed = dict(zip(self._clique, range(k), strict=False)) if by_pattern else pins
        assumed = [encoding.literal(v, color, k) for v, color in fixed.items()]
        if by_pattern:
            assumed += (self._switch(firsts[c], v, True) for v, c in pins.items() if v != firsts[c])
            assumed += (self._switch(u, v, False) for u, v in combinations(firsts.values(), 2))
        while (satisfiable := sat.solve(tuning.CONFLICTS_PER_TURN, assumed)) is None:
            yield tuning.CONFLICTS_PER_TURN * tuning.WORK_PER_CONFLICT
        if not satisfiable:
            return (None,)
        point = encoding.decode(sat.model(), graph.order, k)
        name = {point[v]: color for color, v in firsts.items()}
        spare = [color for color in range(k) if color not in firsts]
        name.update(zip([color for color in range(k) if color not in name], spare, strict=True))
        return ([name[color] for color in point],)

    def note(self, u: int, v: int, equal: bool) -> None:
        """Take note that two variables are equal at every point, or at none."""
        if self._sat:
            self._sat.add([[self._switch(u, v, equal)]])

    def _switch(self, u: int, v: int, equal: bool) -> int:
        if (u, v, equal) not in self._switches:
            self._switches[u, v, equal], clauses = self._clauses.switch(u, v, equal)
            self._loaded().add(clauses)
        return self._switches[u, v, equal]

    @cached_property
    def _clique(self) -> list[int]:
        graph = self.zeros.graph
        return kernel.large_clique(
            graph, self.zeros.k, tuning.CLIQUE_PASSES * graph.size, limits.check
        )

    @cached_property
    def _clauses(self) -> Clauses:
        return Clauses(self.zeros)

    def _loaded(self) -> SatSolver:
        if not self._sat:
            progress.report("solving clauses")
            sat = SatSolver()
            sat.add(self._clauses)
            self._sat, self.route = sat, self.route + Route("CaDiCaL")
        return self._sat


def cases(zeros: Zeros, most: int) -> Iterator[dict[int, int]]:
    """The colorings of the variables in the conditions that meet all demands among them."""
    scope = sorted({v for condition in zeros.conditions for v in condition.variables})
    if len(scope) > most.bit_length() or zeros.k ** len(scope) > most:
        raise OutOfReach("the conditions have too many variables to try each coloring")
    local = zeros.among(scope)
    diagrams = Diagrams.suiting(local)
    for colors in diagrams.points(diagrams.of(local), range(len(scope))):
        yield dict(zip(scope, colors, strict=True))
