"""Reduced Gröbner bases of I(G, k), against Singular and msolve. Each section can run alone."""

import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import chromideal as ci
from benchmarks import peers
from benchmarks.cases import Case, cases
from benchmarks.estimates import Estimate, mean
from benchmarks.harness import (
    ROOT,
    Run,
    figure,
    load,
    measure,
    note,
    ours,
    relabel,
    save,
    self_timed,
    table,
)

_PRIME = 32003
_PEERS = ("slimgb", "msolve", "std")
_OUR_TIMEOUT = 40
_SHORT_TIMEOUT = 1.0  # enough to show that a peer is far behind
_F4_BEYOND_TIMEOUT = 20
_AUTO_SLACK = 0.005


class Trial(NamedTuple):
    """One labeling of a case."""

    case: Case
    best: peers.Best
    auto: Run
    f4: Run
    points: Run

    def lead(self, engine: str) -> Estimate:
        return Estimate.of(self.best.run).over(Estimate.of(getattr(self, engine)))


def command(name: str, graph: ci.Graph, k: int, *options: object, timeout: float) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        return ours(name, save(graph, Path(folder, "g.col")), "-k", k, *options, timeout=timeout)


def basis(
    case: Case,
    graph: ci.Graph,
    engine: str = "auto",
    order: str = "degrevlex",
    characteristic: int = _PRIME,
    timeout: float = _OUR_TIMEOUT,
) -> Run:
    options = "--engine", engine, "--order", order, "--char", characteristic
    run = command("basis", graph, case.k, *options, timeout=timeout)
    assert run.timed_out or run.json["dimension"] == case.dimension, f"{case.name} by {engine}"
    return run


def paper_system(
    case: Case, graph: ci.Graph, order: str = "degrevlex", characteristic: int = _PRIME
) -> peers.System:
    return peers.System(len(graph.vertices), peers.generators(graph, case.k), order, characteristic)


def check(case: Case, runs: Sequence[Run], best: peers.Best, characteristic: int = _PRIME) -> None:
    found = [sorted(run.json["basis"]) for run in runs if not run.timed_out]
    assert all(other == found[0] for other in found), f"our engines differ on {case.name}"
    if found and best.basis is not None:
        own, theirs = (peers.fingerprint(b, characteristic) for b in (found[0], best.basis))
        assert own == theirs, f"{best.peer} differs on {case.name}"


def first(peer: str) -> list[str]:
    return sorted(_PEERS, key=lambda other: other != peer)


def trials(case: Case, original: ci.Graph) -> list[Trial]:
    done, favorite = [], case.favorite
    for seed in range(case.labelings):
        graph = relabel(original, seed)
        best = peers.fastest(first(favorite), paper_system(case, graph), case.timeout)
        favorite = best.peer if best.basis else favorite
        start = time.perf_counter()
        auto = basis(case, graph)
        wall = time.perf_counter() - start
        f4, points = basis(case, graph, "f4"), basis(case, graph, "points", timeout=2 * wall + 1)
        # A stopped process may have spent that much on starting and printing.
        f4, points = (
            replace(run, seconds=run.seconds - (wall - auto.seconds)) if run.timed_out else run
            for run in (f4, points)
        )
        check(case, [auto, f4, points], best)
        runs = [replace(run, output="") for run in (best.run, auto, f4, points)]
        note(f"    {best.peer}, auto, f4, points: " + ", ".join(map(elapsed, runs)))
        done.append(Trial(case, peers.Best(best.peer, runs[0], None), *runs[1:]))
    return done


def elapsed(*runs: Run) -> str:
    return mean(map(Estimate.of, runs)).as_time()


def summary_row(title: str, results: Sequence[list[Trial]], engine: str) -> list[str]:
    leads = [(mean(t.lead(engine) for t in each), each[0].case.name) for each in results]
    singles = [(t.lead(engine), t.case.name) for each in results for t in each]
    worst = (f"{lead.as_ratio()} ({name})" for lead, name in (min(leads), min(singles)))
    return [title, mean(lead for lead, _ in leads).as_ratio(), *worst]


def time_row(each: list[Trial]) -> list[object]:
    case = each[0].case
    return [
        case.set,
        case.title,
        len(each),
        ", ".join(dict.fromkeys(t.best.peer for t in each)),
        elapsed(*(t.best.run for t in each)),
        elapsed(*(t.auto for t in each)),
        mean(t.lead("auto") for t in each).as_ratio(),
        elapsed(*(t.f4 for t in each)),
        mean(t.lead("f4") for t in each).as_ratio(),
        elapsed(*(t.points for t in each)),
    ]


def choice_and_memory_row(each: list[Trial], interpreter: float) -> list[str]:
    def peak(runs: Sequence[Run], base: float = 0) -> str:
        sizes = [run.megabytes - base for run in runs if not run.timed_out]
        return f"{figure(max(sizes))} MB" if sizes else "unknown"

    pairs = [(t.auto.seconds, min(t.f4.seconds, t.points.seconds)) for t in each]
    close = all(auto <= max(2 * better, better + _AUTO_SLACK) for auto, better in pairs)
    finished = [t for t in each if not (t.best.run.timed_out or t.auto.timed_out)]
    shares = [(t.auto.megabytes - interpreter) / t.best.run.megabytes for t in finished]
    return [
        each[0].case.title,
        f"{figure(max(auto / better for auto, better in pairs))}×",
        "yes" if close else "no",
        peak([t.best.run for t in each]),
        peak([t.auto for t in each], interpreter),
        f"{figure(max(shares))}×" if shares else "unknown",
        peak([t.f4 for t in each], interpreter),
    ]


def sets() -> str:
    results = [trials(case, graph) for case, graph in cases("few", "many")]
    interpreter = measure([sys.executable, "-c", "pass"], 10).megabytes
    summary = [
        summary_row(f"default engine, {name}", chosen, "auto")
        for name in ("few", "many")
        if (chosen := [each for each in results if each[0].case.set == name])
    ]
    summary.append(summary_row("`--engine f4`, both sets", results, "f4"))
    times = ["set", "graph", "labelings", "best peer", "its time", "default", "lead", "f4", "lead"]
    rest = ["graph", "default / better engine", "within 2× or 5 ms", "peer's memory", "default's"]
    return "\n\n".join(
        [
            f"Degrevlex in characteristic {_PRIME}, on one core. The best peer is the fastest of "
            f"`std` and `slimgb` in {peers.versions()['Singular']} and of "
            f"{peers.versions()['msolve']} on that input, given the paper's generators. Times are "
            "of the computation alone, without start-up, reading or printing. Each graph runs in "
            "its own labeling and in seeded shuffles, and a row is their geometric mean. The lead "
            "is the peer's time over ours. The bases are compared term for term. Graphs in the set "
            '"few" have few colorings, and those in "many" have thousands.',
            table(["lead", "geometric mean", "worst graph", "worst single run"], summary),
            table([*times, "points"], map(time_row, results)),
            "The next table has the worst labeling of each graph. Memory is the peak resident size "
            f"of the whole process, printing included; ours is above the {interpreter:.0f} MB of "
            "an idle Python.",
            table(
                [*rest, "default / peer", "f4's"],
                [choice_and_memory_row(each, interpreter) for each in results],
            ),
        ]
    )


def beyond() -> str:
    graph = load("unique3-30")
    system = peers.System(30, peers.generators(graph, 3), "degrevlex", _PRIME)
    yardstick = Estimate.of(peers.fastest(_PEERS, system, 30).run)
    rows, by_f4 = [], 0
    for case, original in cases("beyond"):
        graphs = [relabel(original, seed) for seed in range(case.labelings)]
        autos = [basis(case, graph) for graph in graphs]
        f4 = basis(case, graphs[0], "f4", timeout=_F4_BEYOND_TIMEOUT)
        best = peers.fastest(_PEERS, paper_system(case, graphs[0]), _SHORT_TIMEOUT)
        check(case, [autos[0], f4], best)
        by_f4 += not f4.timed_out
        slowest = max(map(Estimate.of, autos))
        rows.append(
            [
                case.title,
                case.dimension,
                elapsed(best.run),
                elapsed(*autos),
                slowest.as_time(),
                "yes" if slowest.value < yardstick.value else "no",
                f"{max(run.megabytes for run in autos):.0f} MB",
                elapsed(f4),
            ]
        )
    header = ["graph", "dimension", "best peer", "default", "slowest labeling", "under that"]
    return (
        f"Degrevlex in characteristic {_PRIME}. The peers are stopped after {_SHORT_TIMEOUT:g} s "
        "each, so the yardstick is the time that the best of them needs for the much smaller "
        f"`unique3-30`: {yardstick.as_time()}. Dimensions are checked against known counts.\n\n"
        f"{table([*header, 'peak memory', 'f4'], rows)}\n\n"
        f"The f4 engine alone finishes {by_f4} of the {len(rows)} within {_F4_BEYOND_TIMEOUT} s."
    )


def orders() -> str:
    rings = [("lex", _PRIME), ("degrevlex", 0), ("lex", 0)]
    rows, leads = [], []
    for case, original in cases("few", "many"):
        graph, row = relabel(original, 0), [case.title]
        for order, characteristic in rings:
            run = basis(case, graph, "auto", order, characteristic)
            calls = ["slimgb", "std", *(["stdfglm (slimgb)", "stdfglm"] if order == "lex" else [])]
            timeout = min(max(_SHORT_TIMEOUT / 2, 1.5 * run.seconds), _OUR_TIMEOUT)
            best = peers.fastest(calls, paper_system(case, graph, order, characteristic), timeout)
            check(case, [run], best, characteristic)
            leads.append(Estimate.of(best.run).over(Estimate.of(run)))
            row += [f"{elapsed(run)} / {elapsed(best.run)}", leads[-1].as_ratio()]
        rows.append(row)
    for title, combine in ("**geometric mean**", mean), ("**worst**", min):
        columns = [combine(leads[i :: len(rings)]).as_ratio() for i in range(len(rings))]
        rows.append([title, *(text for column in columns for text in ("", column))])
    header = [text for order, p in rings for text in (f"{order}, char. {p}", "lead")]
    return (
        "Each cell is the default engine's time / Singular's, in the graph's own labeling. "
        "Singular's is the best of `std` and `slimgb` and, for lex, of `stdfglm` over either. Each "
        f"is stopped after {_SHORT_TIMEOUT / 2:g} s or 1.5 times our time, whichever is longer, "
        "so many leads are only lower bounds.\n\n" + table(["graph", *header], rows)
    )


def plain_cadical(question: str, graph: ci.Graph, k: int) -> list[str]:
    own = command(question, graph, k, timeout=_OUR_TIMEOUT)
    with tempfile.NamedTemporaryFile("w") as file:
        print(ci.export(graph, k, "cnf"), end="", file=file, flush=True)
        script = [sys.executable, ROOT / "benchmarks" / "plain_cadical.py", question, k, file.name]
        peer = self_timed(script, 3 * _SHORT_TIMEOUT)
    if not (own.timed_out or peer.timed_out):
        assert peer.output.strip() == str(own.json[question]), f"CaDiCaL differs on {question}"
    return [elapsed(own), elapsed(peer), Estimate.of(peer).over(Estimate.of(own)).as_ratio()]


def baselines() -> str:
    helped, decided = [], []
    for case, original in cases("few", "many", "beyond"):
        graph = relabel(original, 0)
        answers = [plain_cadical(question, graph, case.k) for question in ("colorable", "unique")]
        decided.append([case.title, *answers[0], *answers[1]])
        if extra := peers.clique_polynomials(graph, case.k):
            system = paper_system(case, graph)
            system = system._replace(polynomials=[*system.polynomials, *extra])
            best = peers.fastest(_PEERS, system, 2 * _SHORT_TIMEOUT)
            runs = [basis(case, graph), basis(case, graph, "f4", timeout=2 * _SHORT_TIMEOUT)]
            check(case, runs, best)
            leads = [Estimate.of(best.run).over(Estimate.of(run)).as_ratio() for run in runs]
            helped.append([case.title, len(extra), best.peer, elapsed(best.run), *leads])
    header = ["graph", "cliques", "best peer", "its time", "default's lead", "f4's lead"]
    return "\n\n".join(
        [
            "Much of the lead is mathematics that a peer can be given too. Here the peers also get "
            "the polynomial that Lemma 4.2 puts in I(G,k) for each maximal clique with three or "
            "more vertices. Triangle-free graphs gain nothing and are left out.",
            table(header, helped),
            "A yes or no needs no Gröbner basis. Here CaDiCaL 1.9.5 solves the clauses of `export "
            "--to cnf`, with no symmetry breaking; for `unique` it then excludes the k! renamings "
            "of its coloring and solves again. Its time leaves out loading the clauses. A lead "
            "below 1 means that it is the faster.",
            table(
                ["graph", "`colorable`", "CaDiCaL", "lead", "`unique`", "CaDiCaL", "lead"], decided
            ),
        ]
    )
