"""Parts on a dask.distributed cluster. Only the driver touches the sweep's folder."""

import math
import os
import pickle
import queue
import sys
import time
import warnings
from collections.abc import Generator, Sequence
from contextlib import suppress
from importlib.metadata import version
from itertools import islice
from typing import Any, cast
lazy from concurrent.futures import CancelledError

lazy from distributed import KilledWorker, get_worker

from chromideal import __version__, progress
from chromideal.errors import ChromidealError, InputError
from chromideal.sweeps import tuning
from chromideal.sweeps.part import Event, Job, Pulse, run_part
from chromideal.sweeps.running import PartLost


def run_on_cluster(job: Job, numbers: Sequence[int], address: str) -> Generator[Event]:
    """The scheduler hands the part of a worker that dies to another."""
    waiting, topic = iter(numbers), f"chromideal-{os.urandom(8).hex()}"
    news: queue.SimpleQueue[Any] = queue.SimpleQueue()
    running: dict[Any, int] = {}
    next_look = time.monotonic() + tuning.SECONDS_OF_SILENCE
    with _connected(address) as client:
        _check_versions(client)
        client.subscribe_topic(topic, lambda event: news.put(Pulse(*event[1])))
        while True:
            for number in islice(waiting, tuning.MOST_SUBMITTED - len(running)):
                task = pickle.dumps(_Task(job, number, topic))
                future = client.submit(pickle.loads, task, key=f"{topic}-{number}")
                running[future] = number
                future.add_done_callback(news.put)
            if not running:
                return
            try:
                item = news.get(timeout=tuning.WAIT_SECONDS)
            except queue.Empty:
                if client.status != "running":
                    raise _disconnected(address) from None
                if time.monotonic() > next_look:
                    wait = math.inf if _warned_of_no_workers(client) else tuning.SECONDS_OF_SILENCE
                    next_look = time.monotonic() + wait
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
            'a scheduler needs dask; install it with: pip install "dask[distributed]"'
        ) from None
    try:
        client: Any = Client
        return client(address, timeout=tuning.CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(f"cannot reach a dask scheduler at {address}: {error}") from None


def _check_versions(client: Any) -> None:
    """Machines with another dask or Python may die before they can say so themselves."""
    with suppress(OSError):  # a worker has just left; each part checks its own worker too
        found = client.get_versions()
        machines = {f"the worker {address}": ver for address, ver in found["workers"].items()}
        ours = _dask_and_python(found["client"])
        for name, versions in {"the scheduler": found["scheduler"], **machines}.items():
            if (theirs := _dask_and_python(versions)) != ours:
                raise ChromidealError(f"{name} has {theirs}, but this machine has {ours}")


def _dask_and_python(versions: Any) -> str:
    python = ".".join(versions["packages"]["python"].split(".")[:2])
    return f"dask {versions['packages']['distributed']} and Python {python}"


def _warned_of_no_workers(client: Any) -> bool:
    with suppress(OSError):
        if not client.nthreads():
            message = (
                "the scheduler has no workers, so the sweep is waiting for some; "
                f"if yours have died, see that they have {_versions()}"
            )
            warnings.warn(message, RuntimeWarning, stacklevel=2)
            return True
    return False


def _outcome(future: Any, number: int, address: str) -> Event:
    try:
        return cast(Event, future.result())
    except KilledWorker:
        return PartLost(f"every worker that took part {number} died")
    except CancelledError, OSError:
        return _disconnected(address)
    except (ImportError, AttributeError) as error:
        return ChromidealError(
            f"the worker on part {number} lacks chromideal, or has another version of it "
            f"({error}); every worker needs {_versions()}"
        )
    except Exception as error:
        return ChromidealError(f"part {number} failed on its worker: {error!r}")


def _disconnected(address: str) -> ChromidealError:
    return ChromidealError(f"lost the scheduler at {address}; the same sweep resumes from here")


class _Task:
    """Loading this from a pickle runs the part.

    dask loads a task's own function on the scheduler and on the worker, and a worker that cannot
    do so dies. So the task is `pickle.loads`, and what it cannot find is an ordinary error.
    """

    def __init__(self, job: Job, number: int, topic: str) -> None:
        self._arguments = _versions(), pickle.dumps(job), number, topic

    def __reduce__(self) -> tuple[object, ...]:
        return _run_on_worker, self._arguments


def _versions() -> str:
    python = "{}.{}".format(*sys.version_info)
    return f"chromideal {__version__}, dask {version('distributed')} and Python {python}"


def _run_on_worker(versions: str, job: bytes, number: int, topic: str) -> Event:
    worker: Any = get_worker()
    key = worker.get_current_task()

    def on_pulse(pulse: Pulse) -> None:
        # dask cannot stop a running task, which would keep the next sweep waiting.
        if getattr(worker.state.tasks.get(key), "state", "cancelled") == "cancelled":
            raise PartLost(f"part {number} was cancelled")
        worker.log_event(topic, list(pulse))

    if versions != _versions():
        return ChromidealError(f"the worker {worker.address} has {_versions()}, not {versions}")
    try:
        return run_part(pickle.loads(job), number, on_pulse)
    except (ChromidealError, MemoryError, OSError) as error:
        return error
