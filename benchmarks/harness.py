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
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import chromideal as ci

ROOT = Path(__file__).resolve().parent.parent
PUBLIC = Path(os.environ.get("CHROMIDEAL_PUBLIC_FILES", ROOT.parent / "shared" / "public"))
CHROMIDEAL = [sys.executable, "-m", "chromideal"]


@dataclass(frozen=True)
class Run:
    seconds: float  # a lower bound if timed out
    megabytes: float  # peak resident size
    output: str
    timed_out: bool
    status: int

    @property
    def json(self) -> Any:
        return json.loads(self.output)


def program(*names: str) -> str:
    """The path of a peer. Those from the passagemath wheels are newer than Debian's."""
    wheels = Path(sysconfig.get_path("purelib"), "sage_wheels", "bin")
    for name in names:
        if found := shutil.which(name, path=wheels) or shutil.which(name):
            return found
    raise SystemExit(f"{names[0]} is not installed")


def measure(command: Sequence[object], timeout: float, stdin: str = "") -> Run:
    """The wall time of a whole process, held to one core."""
    core = {max(os.sched_getaffinity(0))}
    with tempfile.NamedTemporaryFile("r") as usage:
        # A child's peak size starts at its parent's, so a small parent does the measuring.
        timed = ["/usr/bin/time", "-q", "-f", "%M", "-o", usage.name, *map(str, command)]
        start = time.perf_counter()
        process = subprocess.Popen(
            timed,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            start_new_session=True,
            preexec_fn=lambda: os.sched_setaffinity(0, core),
        )

        def stop() -> None:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)

        timer = threading.Timer(timeout, stop)
        timer.start()
        try:
            output, _ = process.communicate(stdin)
        finally:
            timer.cancel()
            stop()
        seconds = time.perf_counter() - start
        megabytes = int(usage.read() or 0) / 1024
    timed_out = process.returncode == -signal.SIGKILL
    return Run(min(seconds, timeout), megabytes, output, timed_out, process.returncode)


def ours(*arguments: object, timeout: float) -> Run:
    """A chromideal command with --json, timed by the computation that it reports."""
    run = measure([*CHROMIDEAL, *arguments, "--json"], timeout)
    if run.timed_out or run.status == 3:
        return Run(run.seconds, run.megabytes, "", True, run.status)
    return Run(run.json["seconds"], run.megabytes, run.output, False, run.status)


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
    text = f"{value:,.0f}" if value >= 100 else f"{value:#.2g}" if value < 10 else f"{value:.0f}"
    return f"> {text}" if lower_bound else text


def duration(seconds: float, lower_bound: bool = False) -> str:
    if seconds < 1:
        return f"{figure(seconds * 1000, lower_bound)} ms"
    return f"{figure(seconds, lower_bound)} s"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
