"""Parts on a dask.distributed cluster. Only the driver touches the sweep's folder."""

import os
import queue
from collections.abc import Generator, Sequence
from itertools import islice
from typing import Any

from chromideal import __version__, progress
from chromideal.errors import ChromidealError, InputError
from chromideal.sweeps.geng import PartLost
from chromideal.sweeps.part import WAIT_SECONDS, Event, Job, Pulse, run_part

_CONNECT_SECONDS = 10
_MOST_SUBMITTED = 4096


def run_on_cluster(job: Job, numbers: Sequence[int], address: str) -> Generator[Event, None, None]:
    """The scheduler hands the part of a worker that dies to another."""
    waiting, topic = iter(numbers), f"chromideal-{os.urandom(8).hex()}"
    news: queue.SimpleQueue[Any] = queue.SimpleQueue()
    running: dict[Any, int] = {}
    with _connected(address) as client:
        client.subscribe_topic(topic, lambda event: news.put(Pulse(*event[1])))
        while True:
            for number in islice(waiting, _MOST_SUBMITTED - len(running)):
                task = _Task(job, number, topic, __version__)
                future = client.submit(task, key=f"{topic}-{number}")
                running[future] = number
                future.add_done_callback(news.put)
            if not running:
                return
            try:
                item = news.get(timeout=WAIT_SECONDS)
            except queue.Empty:
                if client.status != "running":
                    raise _disconnected(address) from None
                yield None
                continue
            if isinstance(item, Pulse):
                yield item
            else:
                yield _outcome(item, running.pop(item), address)
                item.release()


def _connected(address: str) -> Any:
    try:
        with progress.loading():
            from distributed import Client
    except ImportError:
        raise ChromidealError(
            "a scheduler needs dask; install it with: pip install 'chromideal[cluster]'"
        ) from None
    try:
        client: Any = Client
        return client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(f"cannot reach a dask scheduler at {address}: {error}") from None


def _outcome(future: Any, number: int, address: str) -> Event:
    from concurrent.futures import CancelledError

    from distributed import KilledWorker

    outcome: Event
    try:
        outcome = future.result()
    except KilledWorker:
        outcome = PartLost(f"every worker that took part {number} died")
    except (CancelledError, OSError):
        outcome = _disconnected(address)
    except Exception as error:
        outcome = ChromidealError(f"part {number} failed on its worker: {error!r}")
    return outcome


def _disconnected(address: str) -> ChromidealError:
    return ChromidealError(f"lost the scheduler at {address}; the same sweep resumes from here")


class _Task:
    """One object, because dask would take tuples among a task's arguments apart."""

    def __init__(self, job: Job, number: int, topic: str, version: str) -> None:
        self._job, self._number, self._topic, self._version = job, number, topic, version

    def __call__(self) -> Event:
        from distributed import get_worker

        worker: Any = get_worker()
        key = worker.get_current_task()

        def on_pulse(pulse: Pulse) -> None:
            # dask cannot stop a running task, which would keep the next sweep waiting.
            if getattr(worker.state.tasks.get(key), "state", "cancelled") == "cancelled":
                raise PartLost(f"part {self._number} was cancelled")
            worker.log_event(self._topic, list(pulse))

        if self._version != __version__:
            return ChromidealError(f"a worker has chromideal {__version__}, not {self._version}")
        try:
            return run_part(self._job, self._number, on_pulse)
        except (ChromidealError, MemoryError, OSError) as error:
            return error
