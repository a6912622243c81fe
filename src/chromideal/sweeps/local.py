"""Parts on processes of this machine.

multiprocessing's pools would run the user's script again in each worker, and leave workers and
their gengs behind when the driver is killed.
"""

import os
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe, wait

from chromideal.errors import ChromidealError
from chromideal.sweeps.geng import PartLost
from chromideal.sweeps.part import WAIT_SECONDS, Event, Job, run_part

_START = "import sys; sys.path[:] = sys.argv[2:]; import chromideal.sweeps.local as m; m.serve()"


def run_locally(job: Job, numbers: Sequence[int], jobs: int) -> Generator[Event, None, None]:
    """A worker takes the next part when it is free, because parts are very uneven."""
    waiting = deque(numbers)
    workers: list[_Worker] = []
    try:
        while waiting or workers:
            while waiting and len(workers) < jobs:
                workers.append(_Worker())
                workers[-1].assign(job, waiting.popleft())
            ready = wait([worker.connection for worker in workers], WAIT_SECONDS)
            for worker in [worker for worker in workers if worker.connection in ready]:
                event = worker.receive()
                if not worker.busy and worker.alive and waiting:
                    worker.assign(job, waiting.popleft())
                elif not worker.busy:
                    worker.stop()
                    workers.remove(worker)
                yield event
            yield None
    finally:
        for worker in workers:
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        self.connection, theirs = Pipe()
        with theirs:
            # Its own process group lets one signal end it together with its geng.
            self._process = subprocess.Popen(
                [sys.executable, "-u", "-c", _START, str(theirs.fileno()), *map(str, sys.path)],
                stdin=subprocess.PIPE,
                pass_fds=[theirs.fileno()],
                process_group=0,
            )
        self.alive, self.busy = True, False

    def assign(self, job: Job, number: int) -> None:
        self._number, self.busy = number, True
        with suppress(OSError):  # a dead worker shows at the next `receive`
            self.connection.send((job, number))

    def receive(self) -> Event:
        try:
            message: tuple[bool, Event] = self.connection.recv()
        except (EOFError, OSError):
            self.alive = self.busy = False
            return PartLost(f"the worker on part {self._number} died")
        self.busy, event = message
        return event

    def stop(self) -> None:
        if self._process.returncode is None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        with self._process:
            self.connection.close()


def serve() -> None:
    """A worker's main program. Each message says whether the worker is still busy."""
    connection = Connection(int(sys.argv[1]))
    threading.Thread(target=_end_with_driver, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            job, number = connection.recv()
            outcome: Event
            try:
                outcome = run_part(job, number, lambda pulse: connection.send((True, pulse)))
            except (ChromidealError, MemoryError, OSError) as error:
                outcome = error
            connection.send((False, outcome))


def _end_with_driver() -> None:
    # Nothing is ever written to this pipe, so the read returns when the driver is gone.
    os.read(0, 1)
    os.killpg(0, signal.SIGKILL)
