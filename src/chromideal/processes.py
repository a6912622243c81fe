"""Child processes: the workers of a sweep, and arithmetic that cannot be interrupted.

multiprocessing's pools would run the user's script again in each worker, and leave workers and
their generators behind when the driver is killed.
"""

import os
import resource
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import IO, cast
lazy import pickle
lazy import subprocess
lazy from multiprocessing.connection import Connection, Pipe

from chromideal import limits, progress
from chromideal.errors import ChromidealError, LimitReached

_START = "import sys; sys.path[:] = sys.argv[2:]; import chromideal.processes as m; m.serve()"
_POLL_SECONDS = 0.02
# What FLINT and GMP, Python, and the loader of libraries say.
_OUT_OF_MEMORY = "allocate memory", "MemoryError", "failed to map segment"


class Worker:
    """It prints to `output`, or else where this process does. It ends when this process does."""

    def __init__(self, output: IO[bytes] | None = None) -> None:
        self.connection, theirs = Pipe()
        with theirs:
            # Its own process group lets one signal end it together with its generator.
            self.process = subprocess.Popen(
                [sys.executable, "-u", "-c", _START, str(theirs.fileno()), *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=output,
                stderr=output,
                pass_fds=[theirs.fileno()],
                process_group=0,
            )
        self.alive, self.busy = True, False

    def assign(self, function: Callable[..., object], *arguments: object) -> None:
        """The function gets one more argument, which it may call to report on the way."""
        self.busy = True
        with suppress(OSError):  # a dead worker shows at the next `receive`
            self.connection.send((function, arguments))

    def receive(self) -> object:
        """A report, or the function's result or error. None if the worker has died."""
        try:
            self.busy, message = self.connection.recv()
        except EOFError, OSError:
            self.alive = self.busy = False
            return None
        return message

    def kill(self) -> None:
        if self.process.returncode is None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)

    def stop(self) -> None:
        self.kill()
        with self.process:
            self.connection.close()


def isolated[Result](compute: Callable[[], Result], needed: bool = True) -> Result:
    """What `compute` returns, from a worker if that is `needed`. Both must pickle.

    FLINT cannot be interrupted, and it aborts when memory runs out. A process can be killed, and
    its abort is only an exit status.
    """
    if not needed:
        return compute()
    with progress.loading():
        import tempfile

        import cloudpickle

    with tempfile.TemporaryFile() as output:
        worker = Worker(output)
        try:
            worker.assign(_compute, cloudpickle.dumps(compute), limits.memory_limit())
            while not worker.connection.poll(_POLL_SECONDS):
                limits.check(allocating=limits.resident_bytes(worker.process.pid))
            outcome = worker.receive()
            if not worker.alive:
                output.seek(0)
                raise _cause_of_death(worker.process.wait(), output.read().decode(errors="replace"))
        finally:
            worker.stop()
    if isinstance(outcome, Exception):
        raise outcome
    return cast(Result, outcome)


def _compute(pickled: bytes, memory: int, _report: object) -> object:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with limits.limited(memory=memory):
        return pickle.loads(pickled)()


def _cause_of_death(status: int, last_words: str) -> Exception:
    """Only a lack of memory is a limit. Any other crash is a fault of ours."""
    if status == -signal.SIGKILL or any(words in last_words for words in _OUT_OF_MEMORY):
        return LimitReached("the process that did the arithmetic was killed or ran out of memory")
    return RuntimeError(f"a child process crashed with status {status}: {last_words[-300:]}")


def serve() -> None:
    """A worker's main program. Each message says whether the worker is still busy."""
    connection = Connection(int(sys.argv[1]))
    threading.Thread(target=_end_with_driver, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            function, arguments = connection.recv()
            try:
                outcome = function(*arguments, lambda report: connection.send((True, report)))
            except (ChromidealError, MemoryError, OSError) as error:
                outcome = error
            connection.send((False, outcome))


def _end_with_driver() -> None:
    # Nothing is ever written to this pipe, so the read returns when the driver is gone.
    os.read(0, 1)
    os.killpg(0, signal.SIGKILL)
