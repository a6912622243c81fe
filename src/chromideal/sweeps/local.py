"""Parts on processes of this machine."""

from collections import deque
from collections.abc import Generator, Sequence
from multiprocessing.connection import wait
from typing import cast

from chromideal.processes import Worker
from chromideal.sweeps import tuning
from chromideal.sweeps.part import Event, Job, run_part
from chromideal.sweeps.running import PartLost


def run_locally(job: Job, numbers: Sequence[int], jobs: int) -> Generator[Event]:
    """A worker takes the next part when it is free, because parts are very uneven."""
    waiting = deque(numbers)
    parts: dict[Worker, int] = {}

    def assign(worker: Worker) -> None:
        parts[worker] = waiting.popleft()
        worker.assign(run_part, job, parts[worker])

    try:
        while waiting or parts:
            while waiting and len(parts) < jobs:
                assign(Worker())
            ready = wait([worker.connection for worker in parts], tuning.WAIT_SECONDS)
            for worker in [worker for worker in parts if worker.connection in ready]:
                event = worker.receive() or PartLost(f"the worker on part {parts[worker]} died")
                if not worker.busy and worker.alive and waiting:
                    assign(worker)
                elif not worker.busy:
                    worker.stop()
                    del parts[worker]
                yield cast(Event, event)
            yield None
    finally:
        for worker in parts:
            worker.stop()
