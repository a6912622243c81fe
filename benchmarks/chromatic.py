"""The DIMACS coloring benchmark: what is settled, and the colors at a limit beside tabu search."""

import csv
import os
import subprocess
import tempfile
import warnings
from pathlib import Path
from typing import NamedTuple

import chromideal as ci
from benchmarks import harness
from benchmarks.harness import CHROMIDEAL, PUBLIC, ROOT, duration, table

FOLDER = PUBLIC / "dimacs-all"
SHORT, LONG, LONGEST, PROOF_SECONDS = 5, 30, 60, 180
# 0 keeps the files' own labels.
SEED = int(os.environ.get("CHROMIDEAL_BENCH_SEED", "1"))


class _Result(NamedTuple):
    name: str
    best_known: int
    published: bool  # whether a solver in the published table settles it
    lower: int
    colors: dict[int, int]  # by limit
    peer_colors: dict[int, int]
    seconds: float
    proof: str | None  # if it is settled
    cores: int  # of the last run


def report() -> str:
    if not FOLDER.exists():
        return "The DIMACS files are absent, so this was not measured."
    with (FOLDER / "SOURCES.tsv").open() as sources, tempfile.TemporaryDirectory() as folder:
        peer = Path(folder, "plain_tabu")
        source = ROOT / "benchmarks" / "plain_tabu.cpp"
        subprocess.run(["c++", "-std=c++20", "-O3", "-o", peer, source], check=True)
        rows = csv.DictReader(sources, delimiter="\t")
        results = [_measured(row, peer) for row in rows if harness.wanted(_name(row))]
    settled = [result for result in results if result.proof]
    unsettled = [result for result in results if not result.proof]
    on_one_core = sum(result.cores == 1 for result in settled)
    hard = [result for result in results if result.peer_colors]
    excess = harness.geometric_mean([r.colors[LONG] / r.best_known for r in unsettled] or [1]) - 1
    worse = [r.name for r in hard if any(r.colors[t] > r.peer_colors[t] for t in (SHORT, LONG))]
    header = ["graph", "best known", "lower bound", f"colors at {SHORT} s", "tabu search"]
    header += [f"at {LONG} s", "tabu search", "settled in"]
    return (
        f"`chromatic-number` on {len(results)} of the 137 graphs, "
        f"{'with shuffled labels' if SEED else 'as they are labeled'}. "
        f"**{len(settled)} are settled within {LONGEST} s on two cores**, "
        f"{on_one_core} of them within {LONG} s on one, and "
        "`verify` accepts each certificate. "
        "The six solvers in the table of Faber, Jabrayilov and Mutzel (SAT 2024) together settle "
        f"{sum(result.published for result in results)}, in an hour each on other machines.\n\n"
        f"- Settled here and not there: {_names(r for r in settled if not r.published)}.\n"
        f"- Settled there and not here: {_names(r for r in unsettled if r.published)}.\n"
        f"- On the other {len(unsettled)}, the colors at {LONG} s are {excess:.1%} above the best "
        "known, in the geometric mean.\n"
        f"- More colors than plain tabu search at either limit: {', '.join(worse) or 'none'}.\n\n"
        f"The table has the graphs that take over {SHORT} s. Our limits include reading the file. "
        f"The peer, `benchmarks/plain_tabu.cpp`, runs on another core beside our {LONG} s. "
        "Our colors are from one core. Only graphs whose bounds then differ by 1 "
        "get the run on two.\n\n" + table(header, map(_cells, hard))
    )


def _name(row: dict[str, str]) -> str:
    return row["file"].removesuffix(".col.xz")


def _names(results) -> str:
    return ", ".join(result.name for result in results) or "none"


def _measured(row: dict[str, str], peer: Path) -> _Result:
    with warnings.catch_warnings(action="ignore", category=ci.InputWarning):
        graph = harness.relabel(ci.read_graph(FOLDER / row["file"]), SEED)
    path = harness.save(graph, peer.with_name("graph.col"))
    answers, peer_colors = {SHORT: _answer(graph, path, SHORT)}, {}
    if answers[SHORT]["chromatic_number"] is None:
        command = ["taskset", "-c", str(min(os.sched_getaffinity(0))), peer, str(LONG)]
        with (
            path.open() as text,
            subprocess.Popen(command, stdin=text, stdout=subprocess.PIPE) as process,
        ):
            answers[LONG] = _answer(graph, path, LONG)
            trace = [line.split() for line in process.communicate()[0].splitlines()]
        peer_colors = {t: min(int(k) for at, k in trace if float(at) <= t) for t in (SHORT, LONG)}
        if answers[LONG]["upper"] - answers[LONG]["lower"] == 1:
            answers[LONGEST] = _answer(graph, path, LONGEST, cores=2)
    last = answers[max(answers)]
    assert last["lower"] <= int(row["best_known"])
    result = _Result(
        _name(row),
        int(row["best_known"]),
        row["best_published_seconds"].replace(".", "").isdecimal(),
        last["lower"],
        {limit: answer["upper"] for limit, answer in answers.items()},
        peer_colors,
        last["seconds"],
        None if last["chromatic_number"] is None else _proof(path),
        2 if LONGEST in answers else 1,
    )
    harness.note(f"  {result}")
    return result


def _answer(graph: ci.Graph, path: Path, limit: int, cores: int = 1) -> dict:
    command = [*CHROMIDEAL, "chromatic-number", path, "--json", "--time-limit", limit]
    answer = harness.measure(command, 2 * limit, cores=cores).json
    color = {v: c for c, members in enumerate(answer["classes"]) for v in members}
    assert len(answer["classes"]) == answer["upper"]
    assert all(color[u] != color[v] for u, v in graph.edges)
    return answer


def _proof(path: Path) -> str:
    target = path.with_suffix(".json")
    made = harness.ours("chromatic-number", path, "--certificate", target, timeout=PROOF_SECONDS)
    assert made.status == harness.ours("verify", path, target, timeout=PROOF_SECONDS).status == 0
    return made.json["certificate"]["proof"]


def _cells(result: _Result) -> list[object]:
    colors = (each[t] for t in (SHORT, LONG) for each in (result.colors, result.peer_colors))
    settled = f"{duration(result.seconds)}, {result.proof}" if result.proof else ""
    settled += ", two cores" * (bool(result.proof) and result.cores == 2)
    return [result.name, result.best_known, result.lower, *colors, settled]
