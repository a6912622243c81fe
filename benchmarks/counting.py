"""Chromatic polynomials beside Sage, and counts beside Ganak."""

import random
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import chromideal as ci
from benchmarks.harness import (
    ROOT,
    Run,
    duration,
    figure,
    load,
    ours,
    relabel,
    save,
    self_timed,
    table,
    wanted,
)
from benchmarks.scaling import ORDERS, cycle, tree

SAGE_CASES = ["chao-chen", "dodecahedron", "lcf24", "xu24", "gnp18", "gnp24", "cubic40"]
GANAK_CASES = ["buckyball", "grid10x10"]
SAGE_TIMEOUT, GANAK_TIMEOUT, OUR_TIMEOUT = 25, 100, 60
SEEDS = 0, 1, 2

# A peer defines `answer` for a graph given as `order` and `edges`.
SAGE = """
from sage.all__sagemath_graphs import Graph
graph = Graph([range(order), edges], format="vertices_and_edges")
Graph([(0, 1), (1, 2), (0, 2)]).chromatic_polynomial()
answer = lambda: graph.chromatic_polynomial().list()
"""
GANAK = """
from pyganak import Counter
counter = Counter()
for v in range(order):
    a, b, c = 3 * v + 1, 3 * v + 2, 3 * v + 3
    counter.add_clauses([[a, b, c], [-a, -b], [-a, -c], [-b, -c]])
counter.add_clauses([[-3 * u - c, -3 * v - c] for u, v in edges for c in (1, 2, 3)])
answer = counter.count
"""
TIMING = """
import time
print("started", flush=True)
start = time.perf_counter_ns()
result = answer()
print("finished", (time.perf_counter_ns() - start) // 1000, result, sep="\\n")
"""


@cache
def _ganak_python() -> Path:
    """Ganak has no build for our Python, so it has an environment of its own."""
    home = ROOT / "build" / "ganak"
    python = home / "bin" / "python"
    if not python.exists():
        if not (conda := shutil.which("micromamba") or shutil.which("conda")):
            raise ChildProcessError("Ganak needs micromamba or conda, to get Python 3.12")
        packages = "-c", "conda-forge", "python=3.12", "pip"
        subprocess.run([conda, "create", "-qy", "-p", home, *packages], check=True)
    subprocess.run([python, "-m", "pip", "install", "-qq", "pyganak"], check=True)
    return python


def _peer(script: str, graph: ci.Graph, timeout: float, python: object = sys.executable) -> Run:
    index = {v: i for i, v in enumerate(graph.vertices)}
    given = f"order, edges = {len(index)}, {[(index[u], index[v]) for u, v in graph.edges]}"
    return self_timed([python, "-c", given + script + TIMING], timeout)


def _slowest(graph: ci.Graph, path: Path, key: str, command: str, *options: object) -> Run:
    """Of several relabelings, which must agree on `key`."""
    runs = []
    for seed in SEEDS:
        runs.append(ours(command, save(relabel(graph, seed), path), *options, timeout=OUR_TIMEOUT))
        if runs[-1].timed_out:
            return runs[-1]
    assert all(run.json[key] == runs[0].json[key] for run in runs)
    return max(runs, key=lambda run: run.seconds)


def _compared(run: Run, peer: Run) -> list[str]:
    return [
        duration(run.seconds, run.timed_out),
        figure(run.megabytes),
        duration(peer.seconds, peer.timed_out),
        f"{figure(peer.seconds / run.seconds, peer.timed_out)}×",
    ]


def _beside_sage(path: Path) -> str:
    rows = []
    for name in filter(wanted, SAGE_CASES):
        graph = load(name)
        run = _slowest(graph, path, "coefficients", "polynomial")
        sage = _peer(SAGE, graph, SAGE_TIMEOUT)
        assert sage.timed_out or sage.json == run.json["coefficients"]
        rows.append([name, run.json["route"], *_compared(run, sage)])
    return table(["graph", "route", "polynomial", "MB", "Sage", "ratio"], rows)


def _beside_ganak(path: Path) -> str:
    rows = []
    for name in filter(wanted, GANAK_CASES):
        graph = load(name)
        run = _slowest(graph, path, "coefficients", "polynomial")
        count = _slowest(graph, path, "count", "count", "-k", 3)
        ganak = _peer(GANAK, graph, GANAK_TIMEOUT, _ganak_python())
        value = sum(c * 3**j for j, c in enumerate(run.json["coefficients"]))
        assert value == count.json["count"] and (ganak.timed_out or value == ganak.json)
        rows.append([name, duration(count.seconds), *_compared(run, ganak)])
    header = ["graph", "count at 3", "whole polynomial", "MB", "Ganak at 3", "ratio to polynomial"]
    return table(header, rows)


def _long_counts(path: Path) -> str:
    rows = []
    for family in tree, cycle:
        times = []
        for n in ORDERS:
            run = _slowest(ci.Graph(family(n, random.Random(1))), path, "count", "count", "-k", 3)
            assert run.json["count"] == (3 * 2 ** (n - 1) if family is tree else 2**n + 2)
            times.append(run.seconds)
        rows.append([family.__name__, *map(duration, times), f"{figure(times[1] / times[0])}×"])
    return table(["count at 3", *(f"{n:,} vertices" for n in ORDERS), "growth"], rows)


def report() -> str:
    sys.set_int_max_str_digits(0)
    method = (
        f"Our times are the slowest of {len(SEEDS)} labelings, and include factoring. The peers "
        "get the file's own labeling: Sage's `chromatic_polynomial`, and Ganak on the CNF with a "
        "variable per vertex and color. All times are the computation alone, on one core."
    )
    with tempfile.TemporaryDirectory() as folder:
        parts = _beside_sage, _beside_ganak, _long_counts
        return "\n\n".join([method, *(part(Path(folder, "graph.col")) for part in parts)])
