"""What all colorings of a graph have in common.

Examples rule out almost every pair. Each pair that is left is then proved, or gives a new example.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from chromideal import limits, progress
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import canonical
from chromideal.coloring.route import Route
from chromideal.coloring.search import decide_colorable
from chromideal.graphs.indexed import IndexGraph
from chromideal.zeros import tuning
from chromideal.zeros.sets import Zeros
from chromideal.zeros.solver import Solver
from chromideal.zeros.walk import wander


class Relations(NamedTuple):
    """Sorted classes of two or more vertices, and sorted pairs that are not adjacent."""

    same: list[list[int]]
    different: list[tuple[int, int]]


def forced_relations(graph: IndexGraph, k: int) -> tuple[Relations | None, Route]:
    """None if there is no coloring."""
    first = decide_colorable(graph, k)
    if first.partition is None:
        return None, first.route
    if k == 1:
        return Relations([list(range(graph.order))] * (graph.order > 1), []), first.route
    found, route = Relations([], []), first.route
    for vertices, component in graph.components():
        if component.order > 2:
            start = [first.partition[v] for v in vertices]
            pairs = _Pairs(component, min(k, component.order + 1))
            route += pairs.settle(start)
            found.same.extend([vertices[v] for v in members] for members in pairs.classes())
            found.different.extend((vertices[u], vertices[v]) for u, v in pairs.apart())
            limits.check()
    return Relations(sorted(found.same), sorted(found.different)), route


class _Pairs:
    """Those of a connected graph that no coloring seen so far has separated, or has joined."""

    def __init__(self, graph: IndexGraph, k: int) -> None:
        self._graph, self._k = graph, k
        self._class_of: Sequence[int] = [0] * graph.order
        # For each vertex, as bits, the earlier ones that are not adjacent and not yet joined to it.
        self._unmet: dict[int, int] | None = None

    def classes(self) -> list[list[int]]:
        members = defaultdict(list)
        for v, number in enumerate(self._class_of):
            members[number].append(v)
        return [found for found in members.values() if len(found) > 1]

    def apart(self) -> Iterator[tuple[int, int]]:
        """A pair that a new coloring joins in the meantime is skipped."""
        for v, others in list((self._unmet or {}).items()):
            limits.check()
            digits = f"{others:b}"[::-1]
            u = digits.find("1")
            while u >= 0:
                if (now := (self._unmet or {}).get(v, 0)) is others or now >> u & 1:
                    yield u, v
                u = digits.find("1", u + 1)

    def settle(self, start: Sequence[int]) -> Route:
        search = PartitionSearch(self._graph, self._k)
        partitions = list(islice(search, tuning.FEW_PARTITIONS))
        if len(partitions) < tuning.FEW_PARTITIONS:
            self._see(partitions)
            return Route(*search.techniques) + Route("listing all partitions")
        self._explore(start, self._graph.order.bit_length() // tuning.DOUBLINGS_PER_BATCH + 1)
        solver = Solver(Zeros(self._k, self._graph))
        self._prove_same(solver)
        self._prove_different(solver)
        return Route(*search.techniques) + Route("Kempe changes") + solver.route

    def _prove_same(self, solver: Solver) -> None:
        firsts: dict[int, int] = {}
        for v in range(self._graph.order):
            progress.report(f"separating vertices: {v:,} of {self._graph.order:,}")
            while (u := firsts.setdefault(self._class_of[v], v)) != v:
                if (coloring := solver.find({u: 0, v: 1})) is None:
                    solver.note(u, v, equal=True)
                    break
                self._explore(coloring)
                firsts = {self._class_of[w]: w for w in reversed(range(v))}

    def _prove_different(self, solver: Solver) -> None:
        """The classes are final, and a proof for two vertices holds for their classes."""
        number = self._class_of
        proved = {frozenset((number[u], number[v])) for u, v in self._graph.edges()}
        for u, v in self.apart():
            if (classes := frozenset((number[u], number[v]))) not in proved:
                progress.report(f"joining vertices: {v:,} of {self._graph.order:,}")
                if (coloring := solver.find({u: 0, v: 0})) is None:
                    solver.note(u, v, equal=False)
                    proved.add(classes)
                else:
                    self._explore(coloring)

    def _explore(self, start: Sequence[int], first_batches: int = 0) -> None:
        """Walk on for as long as that rules out enough pairs to be cheaper than asking."""
        walk = wander(self._graph, self._k, start)
        steps = first_batches * tuning.STEPS_PER_BATCH + tuning.STEPS_PER_EXAMPLE
        self._see([start, *islice(walk, steps)])
        while first_batches and (before := self._open()):
            self._see(list(islice(walk, tuning.STEPS_PER_BATCH)))
            if before - self._open() <= tuning.STEPS_PER_BATCH // tuning.STEPS_PER_QUESTION:
                return

    def _open(self) -> int:
        unmet = sum(others.bit_count() for others in (self._unmet or {}).values())
        return unmet + self._graph.order - 1 - max(self._class_of)

    def _see(self, colorings: Sequence[Sequence[int]]) -> None:
        """Two vertices that are not adjacent can take at once any color that both have free."""
        n, neighbors = self._graph.order, self._graph.neighbors
        barred = [[0] * n for _ in colorings]
        takers = []
        for colors, bars in zip(colorings, barred, strict=True):
            limits.check()
            able = [bytearray(b"1") * n for _ in range(min(self._k, max(colors) + 2))]
            for v, color in enumerate(colors):
                digits = able[color]
                for w in neighbors[v]:
                    digits[n - 1 - w] = ord("0")
                    bars[w] |= 1 << color
            takers.append([int(digits, 2) for digits in able])
            movable = (bar.bit_count() < self._k - 1 for bar in bars)
            moves = zip(self._class_of, colors, movable, strict=True)
            self._class_of = canonical(v if m else (old, c) for v, (old, c, m) in enumerate(moves))
        unmet = {}
        for v in range(n) if self._unmet is None else self._unmet:
            limits.check()
            if self._unmet is None:
                others = (1 << v) - 1 - sum(1 << w for w in neighbors[v] if w < v)
            else:
                others = self._unmet[v]
            for bars, masks in zip(barred, takers, strict=True):
                for color, mask in enumerate(masks):
                    if not bars[v] >> color & 1:
                        others ^= others & mask
                if not others:
                    break
            if others:
                unmet[v] = others
        self._unmet = unmet
