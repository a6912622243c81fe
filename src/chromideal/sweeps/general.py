"""The general path of a stream on every core. It is mostly Python, so it needs processes."""

import queue
import time
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from chromideal import limits
from chromideal.errors import ChromidealError
from chromideal.sweeps import tuning
from chromideal.sweeps.entries import Entry, Verdict, examine
from chromideal.sweeps.queries import Query
from chromideal.sweeps.scanning import Scanner
lazy from chromideal.processes import Worker


class GeneralPath:
    """Takes a scanner's steps, and gives the kept lines in the same order."""

    def __init__(self, scanner: Scanner, cores: int) -> None:
        self._scanner, self._cores = scanner, cores
        self._seconds = 0.0
        self._waiting: deque[tuple[bytes | Future[Verdict], int]] = deque()
        self._waiting_bytes = 0
        self._threads = ThreadPoolExecutor(cores)  # each waits for one worker at a time
        self._workers: list[Worker] = []
        self._idle: queue.SimpleQueue[Worker] = queue.SimpleQueue()

    def take(self, step: bytes | Entry) -> Iterator[bytes]:
        if isinstance(step, bytes):
            self._wait_for(step, len(step))
        elif self._cores == 1 or self._seconds < tuning.SECONDS_ALONE:
            start = time.monotonic()
            yield self._scanner.settle(examine(self._scanner.query, step))
            self._seconds += time.monotonic() - start
        else:
            self._add_worker()
            verdict = self._threads.submit(self._ask_worker, step, limits.memory_limit())
            self._wait_for(verdict, len(step.data))
        while self._waiting and self._is_due():
            yield self.next_lines()

    @property
    def is_busy(self) -> bool:
        return bool(self._waiting)

    def next_lines(self) -> bytes:
        """Those of the oldest step, once they are known."""
        step, length = self._waiting.popleft()
        self._waiting_bytes -= length
        return step if isinstance(step, bytes) else self._scanner.settle(step.result())

    def close(self) -> None:
        for worker in self._workers:
            worker.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._workers:
            worker.stop()

    def _is_due(self) -> bool:
        step = self._waiting[0][0]
        crowded = len(self._waiting) > tuning.MOST_WAITING_PER_CORE * self._cores
        known = isinstance(step, bytes) or step.done()
        return known or crowded or self._waiting_bytes > tuning.MOST_WAITING_BYTES

    def _wait_for(self, step: bytes | Future[Verdict], length: int) -> None:
        if length:
            self._waiting.append((step, length))
            self._waiting_bytes += length

    def _add_worker(self) -> None:
        """One more for each graph, until every core has one."""
        if len(self._workers) < self._cores:
            self._workers.append(Worker())
            self._idle.put(self._workers[-1])

    def _ask_worker(self, entry: Entry, memory: int) -> Verdict:
        worker = self._idle.get()
        worker.assign(_examine, self._scanner.query, entry, memory)
        outcome = worker.receive()
        self._idle.put(worker)
        if isinstance(outcome, Verdict):
            return outcome
        if isinstance(outcome, Exception):
            raise outcome
        raise ChromidealError(f"{entry.place}: the process that examined this graph died")


def _examine(query: Query, entry: Entry, memory: int, report: object) -> Verdict:
    with limits.limited(memory=memory, threads=1):
        return examine(query, entry)
