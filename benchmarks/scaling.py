"""How `colorable` and `unique` grow from 10,000 to 100,000 vertices."""

import random
import tempfile
from collections.abc import Callable
from pathlib import Path

import chromideal as ci
from benchmarks.harness import CHROMIDEAL, Run, duration, figure, measure, relabel, save, table

ORDERS = 10_000, 100_000
DEGREE = 20
TIMEOUT = 40

Edges = set[tuple[int, int]]


def tree(n: int, rng: random.Random) -> Edges:
    return {(rng.randrange(v), v) for v in range(1, n)}


def cycle(n: int, rng: random.Random) -> Edges:
    return {(v, (v + 1) % n) for v in range(n)}


def planted(n: int, rng: random.Random, start: Edges | None = None) -> Edges:
    """Random edges between the classes of v modulo 3."""
    edges = set(start or ())
    while len(edges) < DEGREE * n // 2:
        u, v = rng.randrange(n), rng.randrange(n)
        if u < v and (v - u) % 3:
            edges.add((u, v))
    return edges


def grown(n: int, rng: random.Random) -> Edges:
    """Each vertex has an earlier neighbor in both other classes, which forces its color."""
    forcing = {
        (rng.randrange(c, v, 3), v) for v in range(n) for c in range(min(v, 3)) if c != v % 3
    }
    return planted(n, rng, forcing)


# A family, its colors, and whether it is uniquely colorable (None: that depends on chance).
FAMILIES: dict[str, tuple[Callable[[int, random.Random], Edges], int, bool | None]] = {
    "random tree": (tree, 2, True),
    "cycle": (cycle, 2, True),
    "planted, grown to be unique": (grown, 3, True),
    "planted, plain": (planted, 3, None),
}


def _check(run: Run, command: str, graph: ci.Graph, k: int, unique: bool | None) -> None:
    answer = run.json
    assert answer["colorable"] if command == "colorable" else unique in (None, answer["unique"])
    witnesses = [answer["classes"]]
    if command == "unique" and not answer["unique"]:
        witnesses.append(answer["other_classes"])
        assert sorted(witnesses[0]) != sorted(witnesses[1])
    for classes in witnesses:
        color = {v: c for c, members in enumerate(classes) for v in members}
        assert len(classes) <= k and all(color[u] != color[v] for u, v in graph.edges)


def report() -> str:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = save(ci.Graph([(1, 2)]), Path(folder, "graph.col"))
        idle = measure([*CHROMIDEAL, "colorable", path, "-k", 2], TIMEOUT).megabytes
        for name, (family, k, unique) in FAMILIES.items():
            runs: dict[str, list[Run]] = {"colorable": [], "unique": []}
            for n in ORDERS:
                graph = relabel(ci.Graph(family(n, random.Random(1)), range(n)), seed=1)
                save(graph, path)
                for command in runs:
                    run = measure([*CHROMIDEAL, command, path, "-k", k, "--json"], TIMEOUT)
                    if not run.timed_out:
                        _check(run, command, graph, k, unique)
                    runs[command].append(run)
            rows += (
                [name, f"`{command} -k {k}`", *_cells(command, small, large, idle)]
                for command, (small, large) in runs.items()
            )
    header = ["graph", "command", "answers", "10,000", "100,000", "growth"]
    header += ["whole process at 100,000", "MB at 10,000", "MB at 100,000"]
    return (
        f"Randomly relabeled graphs; the planted ones have three classes and average degree "
        f"{DEGREE}. Times are the computation alone, so linear growth is 10×. Memory is the peak "
        "of the whole process, above that on a tiny graph. Every coloring is checked. A large "
        "plain planted graph nearly always has a second coloring; where it has none, the proof of "
        "that takes exponential time (see [counting.md](counting.md)).\n\n" + table(header, rows)
    )


def _cells(command: str, small: Run, large: Run, idle: float) -> list[str]:
    runs = small, large
    seconds = [run.seconds if run.timed_out else run.json["seconds"] for run in runs]
    return [
        ", ".join("?" if run.timed_out else "yes" if run.json[command] else "no" for run in runs),
        *(duration(time, run.timed_out) for time, run in zip(seconds, runs, strict=True)),
        "" if small.timed_out else f"{figure(seconds[1] / seconds[0], large.timed_out)}×",
        duration(large.seconds, large.timed_out),
        *("" if run.timed_out else figure(max(run.megabytes - idle, 0)) for run in runs),
    ]
