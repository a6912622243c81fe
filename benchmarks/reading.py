"""How the time and memory of reading a graph grow with its edges."""

import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import CHROMIDEAL, Run, duration, figure, measure, table

SIZES = 1_000_000, 10_000_000
DEGREE = 20
TIMEOUT = 60

# Each is the first line and the line of an edge.
LAYOUTS = {
    "DIMACS": ("p edge {n} {m}\n", "e {} {}\n"),
    "edge list of numbers": ("", "{} {}\n"),
    "CSV of names": ("source,target\n", "v{},v{}\n"),
}
NETWORKX = "import sys, networkx; print(networkx.read_edgelist(sys.argv[1], nodetype=int).size())"


def edges(size: int) -> Iterator[tuple[int, int]]:
    """A circulant graph with shuffled labels, so that no edge repeats and none is near the last."""
    order = 2 * size // DEGREE
    labels = random.Random(size).sample(range(1, order + 1), order)
    for step in range(1, DEGREE // 2 + 1):
        yield from zip(labels, labels[step:] + labels[:step], strict=True)


def write(path: Path, layout: str, size: int) -> Path:
    first, row = LAYOUTS[layout]
    with path.open("w") as file:
        file.write(first.format(n=2 * size // DEGREE, m=size))
        file.writelines(row.format(u, v) for u, v in edges(size))
    return path


def read(path: Path, size: int) -> Run:
    run = measure([*CHROMIDEAL, "info", path, "--json"], TIMEOUT)
    if not run.timed_out and (run.json["vertices"], run.json["edges"]) != (
        2 * size // DEGREE,
        size,
    ):
        raise SystemExit(f"{path.name} was misread")
    return run


def report() -> str:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        path.write_text("p edge 1 0\n")
        idle = measure([*CHROMIDEAL, "info", path], TIMEOUT)
        path.write_text("p edge 99999999999 1\ne 1 2\n")
        refusal = measure([*CHROMIDEAL, "info", path], TIMEOUT)
        if refusal.status != 2:
            raise SystemExit("a huge declared size was not refused")
        runs = {
            layout: [read(write(path, layout, size), size) for size in SIZES] for layout in LAYOUTS
        }
        write(path, "edge list of numbers", SIZES[0])
        peer = measure([sys.executable, "-c", NETWORKX, path], TIMEOUT)
        if not peer.timed_out and int(peer.output) != SIZES[0]:
            raise SystemExit("networkx read another graph")
    for layout, (small, large) in runs.items():
        time_ratio = (large.seconds - idle.seconds) / (small.seconds - idle.seconds)
        memory_ratio = (large.megabytes - idle.megabytes) / (small.megabytes - idle.megabytes)
        cells = [
            f"{duration(run.seconds, run.timed_out)}, {figure(run.megabytes)} MB"
            for run in (small, large)
        ]
        rows.append([layout, *cells, figure(time_ratio, large.timed_out), figure(memory_ratio)])
    speedup = peer.seconds / runs["edge list of numbers"][0].seconds
    header = ["file", *(f"{size:,} edges" for size in SIZES), "time ratio", "memory ratio"]
    return (
        f"The whole process `chromideal info FILE`, on {DEGREE}-regular graphs with shuffled "
        "labels: wall time and peak memory. The ratios leave out what a one-vertex file takes "
        f"({duration(idle.seconds)}, {figure(idle.megabytes)} MB).\n\n{table(header, rows)}\n\n"
        f"networkx's `read_edgelist` takes {duration(peer.seconds, peer.timed_out)} and "
        f"{figure(peer.megabytes)} MB on the smaller list of numbers, "
        f"{figure(speedup, peer.timed_out)} times as long. `p edge 99999999999 1` is refused in "
        f"{duration(refusal.seconds)} with {figure(refusal.megabytes)} MB."
    )
