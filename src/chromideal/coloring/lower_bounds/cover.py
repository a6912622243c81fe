"""Decides whether k of some independent sets cover the graph, by branch and bound.

Weights that nearly forbid a k-coloring leave room for only a few maximal independent sets as its
classes. Each branch takes a set or does without it, and gets weights of its own, which rule out
more sets. The steps are recorded in the order in which the checker replays them.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.decision import Decision
from chromideal.coloring.listing.encoding import covering_cliques
from chromideal.coloring.lower_bounds.cover_program import CoverProgram
from chromideal.coloring.obstacles import NoCover, Weighted
from chromideal.coloring.partition import canonical
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.graphs.indexed import IndexGraph

_ROUTE = Route("fractional bound", "set cover")
_WORK_PER_MEMBER = 30


def find_cover(
    graph: IndexGraph, k: int, weights: Sequence[int], sets: list[list[int]]
) -> Steps[Decision | None]:
    """The same search with no new weights and no record, so it is far quicker but only says yes."""
    # Each class has a vertex of every k-clique.
    for clique in map(set, covering_cliques(graph, k)):
        limits.check()
        sets = [members for members in sets if not clique.isdisjoint(members)]
    work = tuning.QUICK_COVER_WORK
    while (taken := kernel.quick_cover(sets, weights, k, work, limits.check)) is None:
        yield work
        work += work // 4 + 1
    return _colored([sets[i] for i in taken], graph.order) if taken else None


def _colored(cover: Sequence[Sequence[int]], order: int) -> Decision:
    colors = {v: color for color, members in enumerate(cover) for v in members}
    return Decision(True, _ROUTE, canonical(colors[v] for v in range(order)))


class _Branch(NamedTuple):
    uncovered: int  # a bit for each vertex
    taken: tuple[int, ...]
    allowed: list[int]
    weights: Sequence[int]


class CoverSearch:
    def __init__(self, bound: Weighted, sets: Sequence[Sequence[int]]) -> None:
        self._bound, self._sets, self._order = bound, sets, len(bound.weights)
        self._bits = [sum(1 << v for v in members) for members in sets]
        self._steps: list[int | Sequence[int]] = []

    def decide(self, k: int) -> Steps[Decision | None]:
        everything = (1 << self._order) - 1
        stack = [_Branch(everything, (), list(range(len(self._sets))), self._bound.weights)]
        while stack:
            limits.check()
            branch = stack.pop()
            if not branch.uncovered:
                return _colored([self._sets[i] for i in branch.taken], self._order)
            if len(self._steps) > tuning.MOST_COVER_STEPS:
                return None
            stack += yield from self._split(branch, k - len(branch.taken))
        return Decision(False, _ROUTE, obstacle=NoCover(self._bound, self._sets, self._steps))

    def _split(self, branch: _Branch, k: int) -> Steps[list[_Branch]]:
        yield _WORK_PER_MEMBER * (self._order + sum(len(self._sets[i]) for i in branch.allowed))
        branch = self._narrowed(branch, k)
        options = self._fewest_options(branch)
        amounts = [0.0] * len(self._sets)
        if len(options) > 1:
            self._program.restrict(branch.uncovered, branch.allowed)
            weights = yield from self._program.weights()
            self._steps.append(weights)
            branch = self._narrowed(branch._replace(weights=weights), k)
            options, amounts = self._fewest_options(branch), self._program.amounts()
        if not options:
            return []
        bits, uncovered = self._bits, branch.uncovered
        best = max(options, key=lambda i: ((bits[i] & uncovered).bit_count(), amounts[i]))
        self._steps.append(best)
        # A set that covers nothing more could be traded for this one.
        rest = uncovered & ~bits[best]
        allowed = [i for i in branch.allowed if bits[i] & rest]
        return [
            branch._replace(allowed=allowed),
            _Branch(rest, (*branch.taken, best), allowed, branch.weights),
        ]

    def _narrowed(self, branch: _Branch, k: int) -> _Branch:
        """Drop the sets that k - 1 others cannot make up for."""
        weights = [w if branch.uncovered >> v & 1 else 0 for v, w in enumerate(branch.weights)]
        weight = {i: sum(map(weights.__getitem__, self._sets[i])) for i in branch.allowed}
        heaviest = max(weight.values(), default=0)
        least = sum(weights) - (k - 1) * heaviest
        allowed = [i for i in branch.allowed if k and weight[i] >= least]
        return branch._replace(allowed=allowed)

    def _fewest_options(self, branch: _Branch) -> list[int]:
        """The sets that hold the uncovered vertex that is in the fewest."""
        options: list[list[int]] = [[] for _ in range(self._order)]
        for i in branch.allowed:
            for v in self._sets[i]:
                options[v].append(i)
        return min((held for v, held in enumerate(options) if branch.uncovered >> v & 1), key=len)

    @cached_property
    def _program(self) -> CoverProgram:
        program = CoverProgram(self._order)
        program.add(self._sets)
        return program
