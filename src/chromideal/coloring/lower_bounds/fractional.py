"""The fractional bound: if no independent set weighs more than w, k classes weigh at most k w.

The best weights solve the dual of a linear program with a column for each independent set, and
columns are added as the weights call for them (Mehrotra and Trick). Floating point only proposes:
the weights are rounded to integers and the heaviest set is found exactly (Held, Cook and Sewell).
"""

import sys
from collections.abc import Sequence

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.decision import Decision
from chromideal.coloring.lower_bounds.cover import CoverSearch, find_cover
from chromideal.coloring.lower_bounds.cover_program import UNIT, CoverProgram, can_load
from chromideal.coloring.obstacles import Weighted
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps, race_steps
from chromideal.graphs.indexed import IndexGraph

_WORTH_A_COLUMN = UNIT + UNIT // 10_000


def decide(graph: IndexGraph, k: int) -> Steps[Decision | None]:
    """By weights, or by a search among the few classes that they allow."""
    if graph.order > min(tuning.LARGEST_FRACTIONAL_ORDER, tuning.LARGEST_MEAN_CLASS * k):
        return None
    yield tuning.HEAVY_SET_WORK
    even = [1] * graph.order
    bound = Weighted(even, len((yield from _heavy_sets(graph, even, 1, rising=True))[-1]))
    if k * bound.heaviest >= graph.order:
        yield tuning.HIGHS_IMPORT_WORK
        if not can_load():
            return None
    if k * bound.heaviest > graph.order:
        bound = yield from _best_weights(graph)
    total = sum(bound.weights)
    if k * bound.heaviest < total:
        return Decision(False, Route("fractional bound"), obstacle=bound)
    sets = yield from _heavy_sets(graph, bound.weights, total - (k - 1) * bound.heaviest)
    if len(sets) == tuning.MOST_COVER_SETS:
        return None
    searches = [CoverSearch(bound, sets).decide(k), find_cover(graph, k, bound.weights, sets)]
    return (yield from race_steps(searches))


def _best_weights(graph: IndexGraph) -> Steps[Weighted]:
    program, weights = CoverProgram(graph.order), [UNIT] * graph.order
    sets = program.new_among(kernel.greedy_sets(graph, weights, limits.check))
    while True:
        program.add(sets)
        weights = yield from program.weights()
        tried = kernel.greedy_sets(graph, weights, limits.check)
        yield 40 * graph.size
        if sets := program.new_among(_too_heavy(tried, weights)):
            continue
        found = max(sum(weights[v] for v in members) for members in tried)
        heavier = yield from _heavy_sets(graph, weights, found + 1, rising=True)
        if not (sets := program.new_among(_too_heavy(heavier, weights))):
            return Weighted(weights, sum(weights[v] for v in heavier[-1]) if heavier else found)


def _too_heavy(sets: list[list[int]], weights: list[int]) -> list[list[int]]:
    return [members for members in sets if sum(weights[v] for v in members) > _WORTH_A_COLUMN]


def _heavy_sets(
    graph: IndexGraph, weights: Sequence[int], least: int, rising: bool = False
) -> Steps[list[list[int]]]:
    """The kernel cannot pause, so it starts anew with more work until it finishes."""
    work, most = tuning.HEAVY_SET_WORK, sys.maxsize if rising else tuning.MOST_COVER_SETS
    while True:
        sets = kernel.heavy_sets(graph, weights, max(least, 0), rising, most, work, limits.check)
        yield work if sets is None else work // 2
        if sets is not None:
            return sets
        work *= 3
        yield work // 2  # paid ahead, so that the others are not kept waiting for long
