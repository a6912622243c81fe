"""Finding a monomial of f_G within caps on the exponents, or proving that there is none.

A monomial is the easy side: most orientations that meet the caps give one. So a few are tried, each
a small change of the last. The proof that there is none looks at a subgraph first, since f_H
divides f_G: if f_H has no monomial within the caps, neither has f_G.
"""

import random
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from chromideal import limits, progress
from chromideal.coloring import tuning
from chromideal.coloring.alon_tarsi.coefficients import Factors, has_monomial
from chromideal.coloring.alon_tarsi.orientation import Orientation
from chromideal.coloring.route import Route
from chromideal.coloring.search import colorable_steps, decide_colorable
from chromideal.coloring.steps import within
from chromideal.coloring.structure import blocks
from chromideal.coloring.subgraphs import induced
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.problem import with_palette

_BY_PASS = Route("frontier pass")


class Outcome(NamedTuple):
    orientation: Orientation | None  # its outdegrees are the exponents of a monomial
    route: Route
    lists_fail: bool = False  # whether some lists within the caps are known to have no coloring


class MonomialSearch:
    def __init__(self) -> None:
        self.factors = Factors()
        self._rng = random.Random(0)
        self._is_bipartite = lru_cache(1 << 14)(lambda graph: decide_colorable(graph, 2).holds)

    def find(self, graph: IndexGraph, caps: Sequence[int]) -> Outcome:
        orientation = Orientation(graph, caps)
        if not orientation.core:
            return Outcome(orientation, Route("degeneracy"))
        if not orientation.meet_caps():
            return Outcome(None, Route("density"))
        core = sorted(orientation.core)
        if route := _refuted_by_coloring(induced(graph, core), [caps[v] for v in core]):
            return Outcome(None, route, lists_fail=True)
        if isinstance(stubborn := self._wander(orientation), Outcome):
            return stubborn
        for ball in _balls(graph, stubborn, set(core)):
            if not self._exists(induced(graph, ball), [caps[v] for v in ball]):
                return Outcome(None, _BY_PASS)
        return Outcome(self._narrowed(graph, list(caps), core), _BY_PASS)

    def _wander(self, orientation: Orientation) -> Outcome | list[int]:
        """Take an edge from each strong component that gives zero, until none does.

        If that does not end, the result is some vertices of such a component.
        """
        route = Route()
        for attempt in range(tuning.ORIENTATION_TRIES + len(orientation.core) // 4):
            zeros: list[list[int]] = []
            for members in orientation.strong_components():
                if zeros and len(members) > tuning.CHEAP_COMPONENT:
                    break
                graph, exponents = orientation.within(members)
                # With even cycles alone, all the orientations count with one sign.
                if self._is_bipartite(graph):
                    route += Route("even cycles")
                    continue
                route += _BY_PASS
                value, last = self.factors.of(graph, exponents)
                if value == 0:
                    near = [members[v] for v in (last, *graph.neighbors[last])]
                    zeros.append(near if attempt % 4 < 3 else members)
            if not zeros:
                return Outcome(orientation, route if route.techniques else Route("degeneracy"))
            for members in zeros:
                # Whatever a member reaches, every member does, so two tries show all of it.
                starts = self._rng.sample(members, 2)
                moved = any(orientation.unload(start, self._rng) for start in starts)
                if not moved and members is zeros[0]:
                    # What it reaches has as many edges as caps, so this was its only monomial.
                    return Outcome(None, _BY_PASS)
        return zeros[0]

    def _exists(self, graph: IndexGraph, caps: Sequence[int], split: bool = True) -> bool:
        orientation = Orientation(graph, caps)
        if not orientation.meet_caps():
            return False
        if isinstance(outcome := self._wander(orientation), Outcome):
            return outcome.orientation is not None
        core = sorted(orientation.core)
        graph, caps = induced(graph, core), [caps[v] for v in core]
        return self._exists_by_blocks(graph, caps) if split else has_monomial(graph, caps)

    def _exists_by_blocks(self, graph: IndexGraph, caps: list[int]) -> bool:
        """The other exponents of an end block fix that of its cut vertex, so the coefficients
        multiply. Each block in turn takes as little as it can from that vertex's cap.
        """
        for members, cut in _blocks(graph):
            block = induced(graph, members)
            for share in range(caps[cut] + 1) if cut is not None else [0]:
                if self._exists(block, [share if v == cut else caps[v] for v in members], False):
                    break
            else:
                return False
            if cut is not None:
                caps[cut] -= share
        return True

    def _narrowed(self, graph: IndexGraph, caps: list[int], core: list[int]) -> Orientation:
        """Lower the caps, which allow a monomial, for as long as they do."""
        inner = induced(graph, core)
        for done, v in enumerate(core):
            progress.report(f"fixing the exponent of vertex {done + 1:,} of {len(core):,}")
            while caps[v] and self._exists(inner, [caps[w] - (w == v) for w in core]):
                caps[v] -= 1
        orientation = Orientation(graph, caps)
        orientation.meet_caps()
        return orientation


def _refuted_by_coloring(graph: IndexGraph, caps: Sequence[int]) -> Route | None:
    """A monomial would give a coloring in which no vertex has a color above its cap."""
    k = max(caps) + 1
    lists = {v: frozenset(range(cap + 1)) for v, cap in enumerate(caps) if cap + 1 < k}
    listed = with_palette(graph, k, lists) if lists else graph
    decision = within(tuning.LIST_COLORING_WORK, colorable_steps(listed, k))
    return None if decision is None or decision.holds else Route("no coloring") + decision.route


def _balls(graph: IndexGraph, center: list[int], among: set[int]) -> Iterator[list[int]]:
    """Growing sets of the vertices nearest to the center. The last is all of `among`."""
    nearest, unseen = list(center), among.difference(center)
    for v in nearest:
        new = [w for w in graph.neighbors[v] if w in unseen]
        unseen.difference_update(new)
        nearest += new
        limits.check()
    size = len(center)
    while size < len(nearest):
        yield sorted(nearest[:size])
        size += 1 + size // 4
    yield sorted(nearest)
    if unseen:
        yield sorted(among)


def _blocks(graph: IndexGraph) -> Iterator[tuple[list[int], int | None]]:
    """Each block's vertices, and the one that it shares with later blocks."""
    for vertices, part in graph.components():
        *outer, central = ([vertices[v] for v in block] for block in blocks(part))
        yield from ((sorted(block), block[-1]) for block in outer)
        yield central, None
