"""Running a sweep: the parts that its folder lacks, here or on a cluster."""

import time
import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from pathlib import Path

from chromideal import limits, progress
from chromideal.errors import ChromidealError, InputWarning, LimitReached
from chromideal.sweeps import tuning
from chromideal.sweeps.folder import Folder, claimed
from chromideal.sweeps.generators import Program
from chromideal.sweeps.part import Event, Job, Part, Pulse
from chromideal.sweeps.running import PartLost
lazy from chromideal.sweeps.cluster import run_on_cluster
lazy from chromideal.sweeps.local import run_locally


def run_sweep(
    path: Path,
    search: Mapping[str, object],
    job: Job,
    workers: int | str,
    on_part: Callable[[str], object] | None,
    same_function: bool,
) -> Folder:
    """`search` is what the folder records. `workers` is a number, or a scheduler's address."""
    parts = job.parts
    job = job._replace(memory=None if isinstance(workers, str) else limits.memory_limit())
    with claimed(path, search, same_function) as folder:
        numbers = [number for number in range(parts) if number not in folder.done]
        if isinstance(workers, str):
            events = run_on_cluster(job, numbers, workers)
        else:
            events = run_locally(job, numbers, workers)
        try:
            with closing(events):
                _collect(events if numbers else (), folder, parts, on_part)
        except LimitReached as error:
            raise LimitReached(f"{error}; {_how_far(folder, parts)}") from None
        finally:
            folder.write_matches()
    if folder.warning:
        warnings.warn(folder.warning, InputWarning, stacklevel=3)
    if not folder.total and "generator" in search and isinstance(job.source, Program):
        message = f"{job.source.name} wrote no graph to its standard output, in any part"
        warnings.warn(message, InputWarning, stacklevel=3)
    return folder


def _collect(
    events: Iterable[Event], folder: Folder, parts: int, on_part: Callable[[str], object] | None
) -> None:
    """Store every part, or raise."""
    pace = _Pace(folder, parts)
    lost: list[PartLost] = []
    written, next_writing = folder.matches, 0.0
    for event in events:
        if isinstance(event, Pulse):
            pace.note(event)
        elif isinstance(event, Part):
            folder.store(event)
            pace.note(Pulse(event.number, event.total))
            if on_part:
                on_part(pace.status())
        elif isinstance(event, PartLost):
            lost.append(event)
            if len(lost) == tuning.MOST_LOST_PARTS:
                break
        elif event is not None:
            raise event
        if folder.matches > written and (start := time.monotonic()) > next_writing:
            folder.write_matches()
            written = folder.matches
            next_writing = start + (time.monotonic() - start) / tuning.REWRITING_SHARE
        progress.report(pace.status())
        limits.check()
    if lost:
        raise ChromidealError(f"{lost[0]}; {_how_far(folder, parts)}")


def _how_far(folder: Folder, parts: int) -> str:
    return f"{len(folder.done):,} of {parts:,} parts are done, and the same sweep resumes from here"


class _Pace:
    """Rates come from this run alone, without the parts that it found finished."""

    def __init__(self, folder: Folder, parts: int) -> None:
        self._folder, self._parts = folder, parts
        self._start = time.monotonic()
        self._done_before, self._total_before = len(folder.done), folder.total
        self._running: dict[int, int] = {}

    def note(self, pulse: Pulse) -> None:
        self._running[pulse.number] = pulse.total
        if pulse.number in self._folder.done:
            del self._running[pulse.number]

    def status(self) -> str:
        done, total = len(self._folder.done), self._folder.total + sum(self._running.values())
        found = self._folder.matches or self._folder.counts.total()
        text = f"{done:,}/{self._parts:,} parts, {total:,} graphs, {found:,} found"
        seconds = time.monotonic() - self._start
        if total > self._total_before:
            text += f", {(total - self._total_before) / seconds:,.0f}/s"
        if self._done_before < done < self._parts:
            left = seconds / (done - self._done_before) * (self._parts - done)
            text += f", about {_duration(left)} left"
        return text if self._running or done > self._done_before else f"{text}, waiting for workers"


def _duration(seconds: float) -> str:
    for unit, length in ("days", 86400), ("h", 3600), ("min", 60):
        if seconds >= 2 * length:
            return f"{seconds / length:.0f} {unit}"
    return f"{max(seconds, 1):.0f} s"
