"""Reduced Gröbner bases of I(G, k), against grobx, Singular and msolve."""

import sys
from collections.abc import Sequence
from importlib.metadata import version
from typing import NamedTuple

import chromideal as ci
from benchmarks import peers
from benchmarks.bases import PRIME, basis, best_peer, check
from benchmarks.cases import Case, cases
from benchmarks.estimates import Estimate, mean
from benchmarks.harness import Run, figure, is_trial, measure, note, relabel, table
from benchmarks.plot import PLOT, plot_times

_SHORT_TIMEOUT = 1.0  # enough to show that a peer is far behind
_F4_TIMEOUT = 15
_OTHER_RING_TIMEOUT = 12


class Trial(NamedTuple):
    """One labeling of a case."""

    case: Case
    peer: str
    best: Run
    auto: Run
    f4: Run
    terms: int

    def lead(self, engine: str) -> Estimate:
        return Estimate.of(self.best).over(Estimate.of(getattr(self, engine)))


def trials(case: Case, original: ci.Graph) -> list[Trial]:
    done = []
    for seed in range(case.labelings):
        graph = relabel(original, seed)
        best = best_peer(case, graph, case.timeout)
        auto, f4 = basis(case, graph), basis(case, graph, _F4_TIMEOUT, engine="f4")
        check(case, [auto, f4], best)
        runs = best.run.without_output(), auto.run, f4.run
        note(f"    {best.peer}, auto, f4: " + ", ".join(map(elapsed, runs)))
        done.append(Trial(case, best.peer, *runs, auto.terms))
    return done


def elapsed(*runs: Run) -> str:
    return mean(map(Estimate.of, runs)).as_time()


def summary_row(title: str, results: Sequence[list[Trial]], engine: str) -> list[str]:
    overall = mean(mean(t.lead(engine) for t in each) for each in results)
    worst, name = min((t.lead(engine), t.case.title) for each in results for t in each)
    return [title, overall.as_ratio(), f"{worst.as_ratio()} ({name})"]


def case_row(each: list[Trial], idle: float) -> list[object]:
    shares = [
        (t.auto.megabytes - idle) / (t.best.megabytes - idle * (t.peer == "grobx"))
        for t in each
        if not (t.best.timed_out or t.auto.timed_out)
    ]
    terms = mean(Estimate(t.terms) for t in each).value
    return [
        each[0].case.set,
        each[0].case.title,
        len(each),
        f"{terms:,.0f}",
        ", ".join(dict.fromkeys(t.peer for t in each)),
        elapsed(*(t.best for t in each)),
        elapsed(*(t.auto for t in each)),
        figure(mean(Estimate.of(t.auto) for t in each).value / terms * 1e6),
        mean(t.lead("auto") for t in each).as_ratio(),
        mean(t.lead("f4") for t in each).as_ratio(),
        f"{figure(max(shares))}×" if shares else "unknown",
    ]


def sets() -> str:
    results = [trials(case, graph) for case, graph in cases("few", "many", "textbook")]
    idle = measure([sys.executable, "-c", "pass"], 10).megabytes
    groups = {
        "few": ["few"],
        "many and textbook": ["many", "textbook"],
        "many": ["many"],
        "textbook": ["textbook"],
    }
    summary = [
        summary_row(title, chosen, "auto")
        for title, names in groups.items()
        if (chosen := [each for each in results if each[0].case.set in names])
    ]
    summary.append(summary_row("all three, with `--engine f4` alone", results, "f4"))
    if not is_trial():
        plot_times(
            (
                each[0].case,
                mean(Estimate.of(t.auto) for t in each),
                mean(Estimate.of(t.best) for t in each),
            )
            for each in results
        )
    header = ["set", "graph", "labelings", "terms", "best peer", "its time", "ours", "µs per term"]
    return "\n\n".join(
        [
            f"![Our time and the best peer's, for each graph](images/{PLOT.name})",
            table(["set", "lead over the best peer", "worst single run"], summary),
            'Graphs in the set "few" have few colorings, and the others thousands or more. The '
            f"ring is degrevlex in characteristic {PRIME}, on one core. The best peer is the "
            f"fastest on that input of grobx {version('grobx')}, {peers.versions()['msolve']}, "
            f"and `std` and `slimgb` in {peers.versions()['Singular']}. The peers get the paper's "
            "generators; much of our lead is mathematics that they are not told, such as the "
            "number of colorings. The bases are compared term for term.",
            "Times leave out start-up, reading and printing. Under 50 ms, ours and grobx's are the "
            "best of 8 calls. Each graph runs in its own labeling and in seeded shuffles, and "
            "rows and sets have geometric means. Memory is our peak resident size over the peer's "
            "in the worst labeling, printing included, less an idle Python where there is one.",
            table([*header, "lead", "f4's lead", "memory"], (case_row(e, idle) for e in results)),
        ]
    )


def rings() -> str:
    rows, columns = [], []
    for case, original in cases("many", "textbook"):
        graph, small = relabel(original, 0), 2 if case.k % 2 else 3
        best = best_peer(case, graph, _OTHER_RING_TIMEOUT, small)
        own = basis(case, graph, characteristic=small)
        check(case, [own], best, small)
        runs = (
            basis(case, graph),
            basis(case, graph, characteristic=0),
            basis(case, graph, order="lex"),
        )
        usual, *others = (Estimate(timed.run.seconds / timed.terms) for timed in runs)
        lead = Estimate.of(best.run).over(Estimate.of(own.run))
        columns.append([lead, *(other.over(usual) for other in others)])
        rows.append([case.title, elapsed(own.run), *(ratio.as_ratio() for ratio in columns[-1])])
    leads, *costs = zip(*columns, strict=True)
    rows.append(["**geometric mean**", "", *(mean(c).as_ratio() for c in (leads, *costs))])
    header = ["graph", "char. 2 or 3", "lead there", "cost of char. 0", "cost of lex"]
    return (
        "The default engine, in each graph's own labeling. The lead is over the best of the same "
        "peers in characteristic 2, or 3 for an even k. A cost is our time per term of the basis, "
        f"over that in degrevlex and characteristic {PRIME}.\n\n{table(header, rows)}"
    )


def few() -> str:
    rows = []
    for case, original in cases("few", "beyond"):
        graphs = [relabel(original, seed) for seed in range(case.labelings)]
        ours = [basis(case, graph) for graph in graphs]
        peer = "see above"
        if case.set == "beyond":
            best = best_peer(case, graphs[0], _SHORT_TIMEOUT)
            check(case, ours[:1], best)
            peer = elapsed(best.run)
        rows.append([case.title, case.dimension, elapsed(*(timed.run for timed in ours)), peer])
    return (
        f"Degrevlex in characteristic {PRIME}, as above. The larger graphs follow the set "
        f'"few", and their peers are stopped after {_SHORT_TIMEOUT:g} s.\n\n'
        + table(["graph", "colorings", "ours", "best peer"], rows)
    )
