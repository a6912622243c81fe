"""Whether `auto` is as quick as the better of the two engines."""

from contextlib import suppress

from benchmarks.bases import PRIME, basis
from benchmarks.cases import cases
from benchmarks.harness import duration, figure, relabel, table

_ENGINES = "auto", "points", "f4"
_SHORTEST, _TIMEOUT, _ROUNDS = 0.05, 60, 3


def report() -> str:
    rows = []
    for case, original in cases("many", "textbook", "reach"):
        graph = relabel(original, 0)
        first = basis(case, graph, _TIMEOUT, printing=False).run
        if first.timed_out or first.seconds < _SHORTEST:
            continue
        runs = {engine: [] for engine in _ENGINES}
        for _ in range(_ROUNDS):
            for engine, own in runs.items():
                with suppress(ChildProcessError):  # points refuses too many colorings
                    if not own or not own[0].timed_out:
                        timeout = 2 * first.seconds + 1
                        own.append(basis(case, graph, timeout, printing=False, engine=engine).run)
        best = [min(own, key=lambda run: run.seconds, default=None) for own in runs.values()]
        times = [duration(run.seconds, run.timed_out) if run else "refuses" for run in best]
        ratio = best[0].seconds / min(run.seconds for run in best[1:] if run)
        bound = "< " * all(run.timed_out for run in best[1:] if run)
        rows.append([case.title, *times, f"{bound}{figure(ratio)}×"])
    return (
        f"The graphs above that take from {_SHORTEST * 1000:.0f} ms to {_TIMEOUT} s, in their own "
        f"labeling and characteristic {PRIME}, on one core. Each time is the least of {_ROUNDS} "
        "alternating runs. `auto` can beat both, since `f4` alone takes no count of the colorings."
        "\n\n" + table(["graph", *_ENGINES, "`auto` over the better"], rows)
    )
