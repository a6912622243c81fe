"""The size of certificates, and the time to produce and to check them."""

import tempfile
from pathlib import Path

from benchmarks import harness

TIMEOUT = 60
CASES = [
    ("xu", "xu16", 3, "auto"),
    ("unique", "xu16", 3, "auto"),
    ("unique", "xu24", 3, "auto"),
    ("unique", "le450_5b", 5, "auto"),
    ("unique", "chao-chen", 3, "nullstellensatz"),
    ("colorable", "grotzsch", 3, "nullstellensatz"),
    ("colorable", "2-Insertions_3", 3, "nullstellensatz"),
    ("colorable", "3-Insertions_3", 3, "nullstellensatz"),
    ("colorable", "mycielski5", 4, "drat"),
    ("colorable", "mug88_1", 3, "drat"),
    ("colorable", "queen8_8", 8, "drat"),
    ("colorable", "1-Insertions_4", 4, "drat"),
]


def report() -> str:
    with tempfile.TemporaryDirectory() as folder:
        rows = [_row(Path(folder), *case) for case in CASES]
    header = ["graph", "claim", "proof", "size", "to decide", "to produce", "to check"]
    return (
        "Each certificate is made by `--certificate` and checked by `verify` in another process. "
        "Times leave out start-up and files; producing includes one run of the checker.\n\n"
        + harness.table(header, filter(None, rows))
    )


def _row(folder: Path, command: str, name: str, k: int, proof: str) -> list[str] | None:
    if (graph := harness.load(name)) is None:
        return None
    source = harness.save(harness.relabel(graph, 0), folder / "graph.col")
    target = folder / "certificate.json"
    options = "-k", k, "--certificate", target, "--proof", proof
    made = harness.ours(command, source, *options, timeout=TIMEOUT)
    if made.timed_out:
        return [name, "", proof, "", "", harness.duration(made.seconds, lower_bound=True), ""]
    checked = harness.ours("verify", source, target, timeout=TIMEOUT)
    if checked.status != 0:
        raise SystemExit(f"the certificate for {name} was not verified")
    about = made.json["certificate"]
    return [
        name,
        checked.json["claim"].removeprefix("the graph is "),
        about["proof"] + ("" if about["degree"] is None else f", degree {about['degree']}"),
        f"{harness.figure(target.stat().st_size / 1000)} kB",
        *map(harness.duration, (made.seconds, about["seconds"], checked.seconds)),
    ]
