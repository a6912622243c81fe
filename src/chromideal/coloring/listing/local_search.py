"""A round of local searches, which can find a coloring and prove nothing when they do not.

A long round runs on a second core, beside the exact search. Its outcome is looked at only when that
has had its own round, so the answer does not depend on the cores or on which is faster.
"""

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.partition import Partition
from chromideal.graphs.indexed import IndexGraph

type Search = kernel.LocalSearch
type _Check = Callable[[int], None] | kernel.StopFlag

_BYTES_PER_VERTEX_AND_COLOR = 28
_LARGEST_TABU_DEGREE = 2**14 - 1  # the kernel's counts have 14 bits


class Found(NamedTuple):
    technique: str
    partition: Partition


def searches_for(graph: IndexGraph, k: int) -> dict[str, Search]:
    """Those that suit the graph, by their names. Each goes on where it paused."""
    tables = _BYTES_PER_VERTEX_AND_COLOR * graph.order * k
    if tables > tuning.LOCAL_MEMORY_SHARE * limits.memory_limit():
        return {}
    kinds: dict[str, type[Search]] = {
        "partial colorings": kernel.PartialColorings,
        "edge weights": kernel.EdgeWeights,
    }
    if k > 1 and graph.order <= min(tuning.LARGEST_HYBRID_ORDER, _LARGEST_TABU_DEGREE):
        kinds["tabu search"] = kernel.Hybrid
    return {name: kind(graph, limits.check) for name, kind in kinds.items()}


class LocalRound:
    """Use it as a context, which leaves no thread running. Its length grows with `work`."""

    def __init__(
        self, graph: IndexGraph, k: int, turn: int, work: int, searches: dict[str, Search]
    ) -> None:
        self._graph, self._k, self._turn, self._work = graph, k, turn, work
        self._searches, self._walk_work = searches, work // 2
        if graph.order >= tuning.LARGE_ORDER:
            self._walk_work += tuning.WALK_PASSES * (2 * graph.size + 8 * graph.order)
        self.work = 2 * (3 * work + self._walk_work)
        self._thread: threading.Thread | None = None
        self._stop = kernel.StopFlag()
        self._outcome: list[Found | None] = []

    def __enter__(self) -> LocalRound:
        if self._work >= tuning.WORK_FOR_A_THREAD and limits.threads() > 1:
            limits.check(allocating=_BYTES_PER_VERTEX_AND_COLOR * self._graph.order * self._k)
            thread = threading.Thread(target=self._search_aside)
            with suppress(RuntimeError):  # no thread is to be had
                thread.start()
                self._thread = thread
        return self

    def __exit__(self, *exception: object) -> None:
        self._stop.set()
        if self._thread is not None:
            self._thread.join()

    def result(self) -> Found | None:
        while self._thread is not None and self._thread.is_alive():
            self._thread.join(tuning.POLL_SECONDS)
            limits.check()
        return self._outcome[0] if self._outcome else self._search(limits.check)

    def _search_aside(self) -> None:
        with suppress(MemoryError):  # `result` tries again, where the error reaches the caller
            self._outcome.append(self._search(self._stop))

    def _search(self, check: _Check) -> Found | None:
        if self._graph.order >= tuning.LARGE_ORDER:
            return self._walk(check) or self._go_on(check)
        return self._go_on(check) or self._walk(check)

    def _go_on(self, check: _Check) -> Found | None:
        for name, search in self._searches.items():
            if colors := search.advance(3 * self._work // len(self._searches), 1, check)[0]:
                return Found(name, tuple(colors))
        return None

    def _walk(self, check: _Check) -> Found | None:
        noise = tuning.WALK_NOISES[self._turn % len(tuning.WALK_NOISES)]
        colors, _ = kernel.random_walk(self._graph, self._k, noise, self._walk_work, check)
        return Found("random walk", tuple(colors)) if colors else None
