"""The whole process of a small question, against importing networkx."""

import sys
import sysconfig
from pathlib import Path
from statistics import median

from benchmarks.harness import duration, figure, measure, table

_ROUNDS = 21


def report() -> str:
    script = Path(sysconfig.get_path("scripts"), "chromideal")
    commands = {
        'python -c "import networkx"': [sys.executable, "-c", "import networkx"],
        "chromideal unique xu24 -k 3": [script, "unique", "xu24", "-k", 3],
        "chromideal basis xu24 -k 3": [script, "basis", "xu24", "-k", 3],
        "python -c pass": [sys.executable, "-c", "pass"],
    }
    rounds = [[measure(command, 30) for command in commands.values()] for _ in range(_ROUNDS)]
    rows, peer = [], median(runs[0].seconds for runs in rounds)
    for name, runs in zip(commands, zip(*rounds, strict=True), strict=True):
        assert all(run.status == 0 for run in runs), f"{name} failed"
        seconds, megabytes = median(r.seconds for r in runs), median(r.megabytes for r in runs)
        rows.append([f"`{name}`", duration(seconds), figure(seconds / peer), f"{megabytes:.0f} MB"])
    return (
        f"Wall time of the whole process on one core: the median of {_ROUNDS} alternating runs.\n\n"
        + table(["command", "time", "share of importing networkx", "peak memory"], rows)
    )
