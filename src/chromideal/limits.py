"""Limits on input sizes, time and memory. Long loops, in Python and in C++, call `check`."""

import math
import operator
import os
import resource
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

lazy import psutil

from chromideal.errors import InputError, LimitReached

MAX_VERTICES = 10_000_000
MAX_EDGES = 100_000_000
MAX_COLORS = 1_000_000
MAX_INPUT_BYTES = 4 << 30
MAX_TERMS = 20_000_000

_DEFAULT_MEMORY_SHARE = 0.75
_ULIMIT_SHARE = 0.95
_ATTEMPT_SHARE = 0.9  # of the memory, so that an attempt ends before the limit itself is reached
_SECONDS_BETWEEN_MEMORY_READINGS = 0.01


@dataclass(eq=False)
class Attempt:
    """One way to a result. `too_large` says why, if it was abandoned for its size."""

    deadline: float
    memory: float
    resident_at_first: int = 0  # taken at its first reading, as a short attempt needs none
    too_large: str = ""


class _Abandoned(BaseException):
    """Unwinds to the attempt that is its argument. No handler of errors or of limits sees it."""


class _Limits(NamedTuple):
    deadline: float = math.inf
    seconds: float = math.inf
    memory: int | None = None
    threads: int | None = None
    attempts: tuple[Attempt, ...] = ()


_NO_LIMITS = _Limits()
_active = ContextVar("limits", default=_NO_LIMITS)
_next_memory_reading = 0.0


@contextmanager
def limited(
    *, seconds: float | None = None, memory: int | None = None, threads: int | None = None
) -> Iterator[None]:
    """Make computations inside the block raise `LimitReached` at a time or memory limit.

    The limits hold in the calling thread or asyncio task only, so enter the block in each thread
    that computes. Nested limits only tighten. The library stays usable after a limit.

    Args:
        seconds: The time on the clock from entering the block.
        memory: Bytes, for the resident size of the whole process. The default is three quarters of
            what the machine, the control group and ``ulimit`` allow.
        threads: The most cores that a long run uses. The default is all.

    Returns:
        A context manager.

    Raises:
        InputError: If a limit is not valid.

    >>> with ci.limited(seconds=60, memory=8 * 2**30):
    ...     ci.is_colorable(ci.named_graph("petersen"), 3)
    True
    """
    global _next_memory_reading
    seconds, size = _checked_limit("time", seconds), _checked_limit("memory", memory)
    limits = _active.get()
    if time.monotonic() + seconds < limits.deadline:
        limits = limits._replace(deadline=time.monotonic() + seconds, seconds=seconds)
    if memory is not None:
        size = min(size, limits.memory or sys.maxsize)
        limits = limits._replace(memory=math.ceil(size))
        _next_memory_reading = 0.0
    if threads is not None:
        threads = checked_natural(threads, "threads", 1)
        limits = limits._replace(threads=min(threads, limits.threads or threads))
    token = _active.set(limits)
    try:
        yield
    finally:
        _active.reset(token)


@contextmanager
def attempt(seconds: float = math.inf, memory: float = math.inf) -> Iterator[Attempt]:
    """Leave the block quietly if it needs more seconds or new bytes than these, or runs out.

    The code after the block can then try another way. `LimitReached` passes, as it means stop.
    """
    limits, this = _active.get(), Attempt(time.monotonic() + seconds, memory)
    token = _active.set(limits._replace(attempts=(*limits.attempts, this)))
    try:
        yield this
    except MemoryError:
        this.too_large = "the memory ran out"
    except _Abandoned as signal:
        if signal.args[0] is not this:
            raise
    finally:
        _active.reset(token)


def _checked_limit(name: str, value: Any) -> float:
    if value is None:
        return math.inf
    if not (isinstance(value, Real) and float(value) > 0):
        raise InputError(f"the {name} limit must be a positive number, not {value!r}")
    return float(value)


def check(allocating: int = 0, *, from_timer: bool = False) -> None:
    """Raise `LimitReached` if time is up, or memory would be with `allocating` more bytes.

    It also ends an `attempt`, but never `from_timer`, which may fire as the block is being left.
    """
    global _next_memory_reading
    limits, now = _active.get(), time.monotonic()
    if now > limits.deadline:
        raise LimitReached(f"the time limit of {limits.seconds:g} s was reached")
    attempts = () if from_timer else limits.attempts
    for running in attempts:
        if now > running.deadline:
            raise _Abandoned(running)
    if allocating or now > _next_memory_reading:
        _next_memory_reading = now + _SECONDS_BETWEEN_MEMORY_READINGS
        used = _usage()
        for running in attempts[-1:]:
            running.resident_at_first = running.resident_at_first or used.resident
            if used.resident + allocating - running.resident_at_first > running.memory:
                _too_large("its share of the memory was used up", attempts)
        # The ulimits count memory that is only reserved, and past them a library may abort.
        for size, limit, share in (
            (used.resident, memory_limit(), 1),
            (used.mapped, _ulimit(resource.RLIMIT_AS), _ULIMIT_SHARE),
            (used.data, _ulimit(resource.RLIMIT_DATA), _ULIMIT_SHARE),
        ):
            if size + allocating > limit * share * (_ATTEMPT_SHARE if attempts else 1):
                _too_large(f"the memory limit of {limit / 2**20:,.0f} MB was reached", attempts)


def can_reserve(size: int) -> bool:
    """Whether the ulimits leave this much address space."""
    used = _usage()
    room = _ulimit(resource.RLIMIT_AS) - used.mapped, _ulimit(resource.RLIMIT_DATA) - used.data
    return size <= min(room)


def _too_large(message: str, attempts: tuple[Attempt, ...]) -> NoReturn:
    if not attempts:
        raise LimitReached(message)
    attempts[-1].too_large = message
    raise _Abandoned(attempts[-1])


def memory_limit() -> int:
    """The memory limit in force, in bytes."""
    return _active.get().memory or _default_memory_limit()


def threads() -> int:
    """How many cores a long computation may use."""
    cores = os.process_cpu_count() or 1
    return min(cores, _cpu_quota() or cores, _active.get().threads or cores)


def checked_natural(value: int, what: str, least: int = 0) -> int:
    """`value` as a plain int, if it is a whole number and no smaller."""
    if isinstance(value, bool) or not hasattr(value, "__index__") or operator.index(value) < least:
        raise InputError(f"{what} must be a whole number, at least {least}, not {value!r}")
    return operator.index(value)


def checked_colors(k: int) -> int:
    if (k := checked_natural(k, "k", 1)) > MAX_COLORS:
        raise InputError(f"k is above the limit of {MAX_COLORS:,} colors")
    return k


def checked_count(name: str, value: int, least: int, most: int) -> int:
    """`value` as a plain int, if it is a whole number within these bounds."""
    with suppress(TypeError):
        if not isinstance(value, bool) and least <= operator.index(value) <= most:
            return operator.index(value)
    raise InputError(f"{name} must be a whole number from {least} to {most:,}, not {value!r}")


def check_graph_size(vertices: int, edges: int = 0) -> None:
    """Refuse a graph past the stated limits, before it is built."""
    if vertices > MAX_VERTICES:
        raise InputError(f"the graph has more vertices than the limit of {MAX_VERTICES:,}")
    if edges > MAX_EDGES:
        raise InputError(f"the graph has more edges than the limit of {MAX_EDGES:,}")


def check_terms(terms: int, what: str) -> None:
    """Give up before expanding `what` into too many terms."""
    if terms > MAX_TERMS:
        _too_large(f"{what} has more terms than the limit of {MAX_TERMS:,}", _active.get().attempts)


def resident_bytes(pid: int | None = None) -> int:
    """The memory in use by this process, or by a child."""
    return _usage(pid).resident


class _Usage(NamedTuple):
    resident: int
    mapped: int = 0
    data: int = 0


def _usage(pid: int | None = None) -> _Usage:
    if sys.platform == "linux":
        pages = Path(f"/proc/{pid or 'self'}/statm").read_bytes().split()
        return _Usage(*(int(pages[i]) * os.sysconf("SC_PAGE_SIZE") for i in (1, 0, 5)))
    else:
        with suppress(psutil.NoSuchProcess):
            return _Usage(psutil.Process(pid).memory_info().rss)
        return _Usage(0)


def _ulimit(kind: int) -> float:
    soft = resource.getrlimit(kind)[0]
    return math.inf if soft == resource.RLIM_INFINITY else soft


def _default_memory_limit() -> int:
    ulimits = map(_ulimit, (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return int(min(_machine_memory(), *ulimits) * _DEFAULT_MEMORY_SHARE)


@cache
def _machine_memory(root: Path = Path("/")) -> int:
    sizes = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    for folder in _control_groups("memory", root):
        for name in "memory.max", "memory.limit_in_bytes":
            with suppress(OSError, ValueError):
                sizes.append(int((folder / name).read_bytes()))
    return min(sizes)


@cache
def _cpu_quota(root: Path = Path("/")) -> int | None:
    """How many cores it takes to use up the processor time that the control groups allow."""
    quotas = []
    for folder in _control_groups("cpu", root):
        for names in ["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]:
            with suppress(OSError, ValueError):
                quota, period = map(int, " ".join((folder / n).read_text() for n in names).split())
                if quota > 0:
                    quotas.append(math.ceil(quota / period))
    return min(quotas, default=None)


def _control_groups(controller: str, root: Path) -> Iterator[Path]:
    """A control group, as of a container or a batch job, is bound by each group above it too."""
    groups = {"/"}
    with suppress(OSError):
        lines = (root / "proc/self/cgroup").read_text().splitlines()
        entries = (line.split(":", 2) for line in lines)
        groups |= {group for _, kinds, group in entries if {"", controller} & {*kinds.split(",")}}
    for group in (above for own in map(Path, groups) for above in (own, *own.parents)):
        yield root / f"sys/fs/cgroup{group}"  # version 2
        yield root / f"sys/fs/cgroup/{controller}{group}"
