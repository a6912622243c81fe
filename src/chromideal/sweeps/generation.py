"""Generating the graphs that pass a test. The algorithms and their lemmas are in the kernel."""

import math
from collections import Counter
from collections.abc import Generator, Iterable
from typing import NamedTuple

from chromideal import limits, progress
from chromideal._kernels import generation as kernel
from chromideal.coloring.route import Route
from chromideal.errors import InputError
from chromideal.sweeps.classes import GraphClass

BY_CLASSES = "unique", "xu", "unique-critical"
BY_VERTICES = "critical", "vertex-critical"
GENERATED_TESTS = *BY_CLASSES, *BY_VERTICES

# As in the kernel's `Rule`.
RULES = (
    *("obstacles", "twins", "orbits", "edge budget", "degrees", "cover", "packing"),
    *("needed edges", "imperfect seeds", "retractions", "room", "last vertex"),
)
# Raise this with any change that moves a graph to another part, so that no sweep mixes the two.
VERSION = "chromideal's generator 1"


class Wanted(NamedTuple):
    orders: tuple[int, ...]  # rising
    test: str
    k: int
    within: GraphClass
    rules_off: tuple[str, ...] = ()


def checked_wanted(orders: int | Iterable[int], k: int, test: str, within: GraphClass) -> Wanted:
    if test not in GENERATED_TESTS:
        raise InputError(f"the generator takes one of {', '.join(GENERATED_TESTS)}, not {test!r}")
    given = orders if isinstance(orders, Iterable) and not isinstance(orders, str) else [orders]
    checked = {limits.checked_count("an order", n, 0, kernel.LARGEST_ORDER) for n in given}
    if not checked:
        raise InputError("the range of orders is empty")
    return Wanted(tuple(sorted(checked)), test, limits.checked_colors(k), within)


class Generation:
    """One run. `counts` and `complete` hold once `lines` has ended without an exception."""

    def __init__(self, wanted: Wanted, part: int = 0, parts: int = 1) -> None:
        self._wanted, self._part, self._parts = wanted, part, parts
        self.counts: Counter[int] = Counter()
        self.complete = False
        self.route = Route("class by class" if wanted.test in BY_CLASSES else "vertex by vertex")

    def lines(self, listing: bool = True, limit: int | None = None) -> Generator[bytes]:
        """Pieces of graph6 by rising order, with an empty one now and then."""
        orders, counts = self._wanted.orders, self.counts
        by_classes = self._wanted.test in BY_CLASSES
        for least, most in zip(orders, orders, strict=True) if by_classes else _runs(orders):
            before = counts.copy()
            run = self._start(least, most, listing or limit is not None)
            try:
                while (piece := run.take()) is not None:
                    if limit is None:
                        self.counts = counts = before + Counter(run.counts)
                    else:
                        kept = piece.splitlines(keepends=True)[: limit - counts.total()]
                        counts.update(line[0] - 63 for line in kept)
                        piece = b"".join(kept)
                    yield piece if listing else b""
                    if counts.total() == limit:
                        return
                    place = f"{most} vertices, " if least == most else ""
                    progress.report(f"{place}{counts.total():,} found")
                    limits.check()
                self.counts = counts = before + Counter(run.counts)
            finally:
                run.stop()
        self.complete = run.complete or _is_beyond_bounds(self._wanted, orders[-1] + 1)

    def _start(self, least: int, most: int, listing: bool) -> kernel.Run:
        _, test, k, within, rules_off = self._wanted
        off = sum(1 << RULES.index(rule) for rule in rules_off)
        share = self._part, self._parts, limits.threads()
        return kernel.Run(test, k, least, most, within, *share, off, listing)


def _runs(orders: tuple[int, ...]) -> Iterable[tuple[int, int]]:
    """The first and last of each stretch of consecutive orders."""
    firsts = [n for n in orders if n - 1 not in orders]
    return zip(firsts, (n for n in orders if n + 1 not in orders), strict=True)


def _is_beyond_bounds(wanted: Wanted, order: int) -> bool:
    """Whether counting edges shows that no graph of this order or more passes."""
    k, within = wanted.k, wanted.within
    if wanted.test == "xu" and k <= 2:  # such a graph has a vertex, and for k = 2 an edge
        return True
    if wanted.test in BY_CLASSES:
        order = max(order, k)
        edges, degree = (k - 1) * order - math.comb(k, 2), within.min_degree
    else:
        order = max(order, k + 1)
        edges, degree = 0, max(k, within.min_degree)
    return within.max_edges is not None and max(2 * edges, degree * order) > 2 * within.max_edges
