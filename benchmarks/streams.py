"""filter and tally against nauty's countg, and against the speed at which geng writes."""

import re
import subprocess
import tempfile
from pathlib import Path

from benchmarks.harness import CHROMIDEAL, Run, duration, figure, measure, program, table

_TIMEOUT = 60
_UNIQUELY_3_COLORABLE = 531_568  # OEIS A348222
_RANDOM = [(20, 400_000), (40, 2_000)]  # vertices, graphs


def report() -> str:
    geng = program("geng", "nauty-geng")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graphs.g6")
        generating = measure([geng, "-cq", 10, path], _TIMEOUT)
        assert generating.status == 0, "geng did not finish"
        filtering = measure([*CHROMIDEAL, "filter", path, "-k", 3, "--unique"], _TIMEOUT)
        assert filtering.output.count("\n") == _UNIQUELY_3_COLORABLE
        graphs = "all connected, 10 vertices"
        rows = [
            _row(graphs, "filter -k 3 --unique", filtering, "geng -c 10", generating),
            _tally_row(graphs, path),
        ]
        for n, count in _RANDOM:
            genrang = [program("genrang", "nauty-genrang"), "-gq", "-S1", "-P2", n, count, path]
            subprocess.run([*map(str, genrang)], check=True)
            rows.append(_tally_row(f"{count:,} random, {n} vertices, density 1/2", path))
    method = (
        "Whole processes on one core, start-up included. geng writes the graphs to a file, which "
        "the other commands read. The tallies equal countg's, and the number of uniquely "
        "3-colorable graphs is that of OEIS A348222."
    )
    header = ["graphs", "command", "time", "memory", "peer", "peer's time", "times as fast"]
    return f"{method}\n\n{table(header, rows)}"


def _tally_row(graphs: str, path: Path) -> list[str]:
    ours = measure([*CHROMIDEAL, "tally", path, "--by", "chromatic-number", "--json"], _TIMEOUT)
    peer = measure([program("countg"), "-q", "--N", path], _TIMEOUT)
    if not peer.timed_out:
        rows = re.findall(r"(\d+) graphs? : \w+=(\d+)", peer.output)
        assert ours.json["counts"] == {colors: int(count) for count, colors in rows}
    return _row(graphs, "tally --by chromatic-number", ours, "countg --N", peer)


def _row(graphs: str, command: str, ours: Run, peer_command: str, peer: Run) -> list[str]:
    assert ours.status == 0, f"{command} did not finish"
    return [
        graphs,
        f"`{command}`",
        duration(ours.seconds),
        f"{ours.megabytes:.0f} MB",
        f"`{peer_command}`",
        duration(peer.seconds, peer.timed_out),
        figure(peer.seconds / ours.seconds, peer.timed_out),
    ]
