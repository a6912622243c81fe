"""Running programs with a timeout, measuring them, and formatting the results."""

import json
import math
import os
import random
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import chromideal as ci

ROOT = Path(__file__).resolve().parent.parent
PUBLIC = Path(os.environ.get("CHROMIDEAL_PUBLIC_FILES", ROOT.parent / "shared" / "public"))
CHROMIDEAL = [sys.executable, "-m", "chromideal"]

_SECONDS_TO_START, _SECONDS_TO_PRINT = 2, 120


@dataclass(frozen=True)
class Run:
    seconds: float  # a lower bound if timed out
    megabytes: float  # peak resident size
    output: str
    timed_out: bool
    status: int

    @cached_property
    def json(self) -> Any:
        return json.loads(self.output)

    def without_output(self) -> Run:
        return replace(self, output="")


def program(*names: str) -> str:
    """The path of a peer. Those from the passagemath wheels are newer than Debian's."""
    wheels = Path(sysconfig.get_path("purelib"), "sage_wheels", "bin")
    for name in names:
        if found := shutil.which(name, path=wheels) or shutil.which(name):
            return found
    raise SystemExit(f"{names[0]} is not installed")


class _Child:
    """A program held to some cores. GNU time starts it, or its peak size would start at ours."""

    def __init__(self, command: Sequence[object], usage: Path, errors: int, cores: int) -> None:
        allowed = sorted(os.sched_getaffinity(0))[-cores:]
        self._usage, self._timer = usage, threading.Timer(0, self.stop)
        self.process = subprocess.Popen(
            [program("time"), "-q", "-f", "%M", "-o", usage, *map(str, command)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            text=True,
            start_new_session=True,
            preexec_fn=lambda: os.sched_setaffinity(0, allowed),
        )

    def allow(self, seconds: float) -> None:
        """Stop it after this long, in place of any earlier deadline."""
        self._timer.cancel()
        self._timer = threading.Timer(seconds, self.stop)
        self._timer.start()

    def stop(self) -> None:
        self._timer.cancel()
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)

    def result(self, seconds: float, output: str) -> Run:
        status = self.process.wait()
        megabytes = int(self._usage.read_text() or 0) / 1024
        return Run(seconds, megabytes, output, status == -signal.SIGKILL, status)


@contextmanager
def _started(command: Sequence[object], errors: int, cores: int = 1) -> Iterator[_Child]:
    with tempfile.NamedTemporaryFile() as usage:
        child = _Child(command, Path(usage.name), errors, cores)
        with child.process:
            try:
                yield child
            finally:
                child.stop()


def measure(command: Sequence[object], timeout: float, stdin: str = "", cores: int = 1) -> Run:
    """The wall time of a whole process, held to so many cores."""
    start = time.perf_counter()
    with _started(command, subprocess.DEVNULL, cores) as child:
        child.allow(timeout)
        output, _ = child.process.communicate(stdin)
        return child.result(min(time.perf_counter() - start, timeout), output)


def measure_between(
    command: Sequence[object], first: str, last: str, timeout: float, cores: int = 1
) -> Run:
    """The wall time between two lines that a program prints. The output is what follows them.

    The timeout starts anew at the first line, and ends at the last.
    """
    with _started(command, subprocess.STDOUT, cores) as child:
        child.process.stdin.close()
        lines, times = child.process.stdout, []
        child.allow(max(timeout, _SECONDS_TO_START))
        for mark, patience in (first, timeout), (last, _SECONDS_TO_PRINT):
            if any(mark in line for line in lines):
                times.append(time.perf_counter())
                child.allow(patience)
        run = child.result(times[-1] - times[0] if times else 0, lines.read())
    if len(times) < 2 and run.timed_out:
        return Run(timeout, run.megabytes, "", True, run.status)
    if len(times) < 2 or run.status:
        raise ChildProcessError(f"{command[0]} failed with status {run.status}")
    return run


def self_timed(command: Sequence[object], timeout: float, cores: int = 1) -> Run:
    """For a program that prints "started", works, and prints "finished" and the microseconds."""
    run = measure_between(command, "started", "finished", timeout, cores)
    if run.timed_out:
        return run
    microseconds, _, output = run.output.partition("\n")
    return replace(run, seconds=max(int(microseconds), 1) / 1e6, output=output)


def ours(*arguments: object, timeout: float) -> Run:
    """A chromideal command with --json, timed by the computation that it reports."""
    run = measure([*CHROMIDEAL, *arguments, "--json"], timeout)
    if run.timed_out or run.status == 3:
        return Run(run.seconds, run.megabytes, "", True, run.status)
    if not run.output:
        raise ChildProcessError(f"chromideal {arguments} failed with status {run.status}")
    return Run(run.json["seconds"], run.megabytes, run.output, False, run.status)


def note(text: str) -> None:
    """Progress, on standard error."""
    print(text, file=sys.stderr, flush=True)


def is_trial() -> bool:
    return "CHROMIDEAL_BENCH_GRAPHS" in os.environ


def wanted(name: str) -> bool:
    """Whether to run a graph. A trial run names a few in CHROMIDEAL_BENCH_GRAPHS."""
    return name in os.environ.get("CHROMIDEAL_BENCH_GRAPHS", name).split(",")


def load(name: str) -> ci.Graph | None:
    """A benchmark graph, a published one (None if those are absent) or one from the catalog."""
    for folder in ROOT / "benchmarks" / "graphs", PUBLIC / "dimacs":
        if (folder / f"{name}.col").exists():
            return ci.read_graph(folder / f"{name}.col")
    with suppress(ci.InputError):
        return ci.named_graph(name)
    return None


def relabel(graph: ci.Graph, seed: int) -> ci.Graph:
    """The graph on 1..n: in its own order for seed 0, and otherwise shuffled."""
    numbers = list(range(1, len(graph.vertices) + 1))
    if seed:
        random.Random(seed).shuffle(numbers)
    name = dict(zip(graph.vertices, numbers, strict=True))
    return ci.Graph([(name[u], name[v]) for u, v in graph.edges], numbers)


def save(graph: ci.Graph, path: Path) -> Path:
    """Write a graph on 1..n as DIMACS."""
    edges = [f"e {u} {v}\n" for u, v in graph.edges]
    path.write_text(f"p edge {len(graph.vertices)} {len(edges)}\n" + "".join(edges))
    return path


def geometric_mean(values: Iterable[float]) -> float:
    logarithms = [math.log(value) for value in values]
    return math.exp(sum(logarithms) / len(logarithms))


def figure(value: float, lower_bound: bool = False) -> str:
    text = f"{value:,.0f}" if value >= 100 else f"{value:#.2g}" if value < 9.95 else f"{value:.0f}"
    return f"> {text}" if lower_bound else text


def duration(seconds: float, lower_bound: bool = False) -> str:
    if seconds < 1:
        return f"{figure(seconds * 1000, lower_bound)} ms"
    return f"{figure(seconds, lower_bound)} s"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
