"""The commands that read streams of graphs: filter and tally."""

import select
import sys
from collections.abc import Sequence
from contextlib import closing
from functools import wraps
from typing import Any

import click

from chromideal import limits
from chromideal.cli.options import Callback, colors_option, json_option, within_limits
from chromideal.cli.output import say, say_json
from chromideal.cli.watch import clear_progress
from chromideal.coloring.partitions import describe
from chromideal.progress import Stopwatch
from chromideal.sweeps.queries import TALLIES, TESTS, Query
from chromideal.sweeps.scanning import Scanner
from chromideal.sweeps.stream import scan_sources

_files_argument = click.argument("files", nargs=-1, metavar="[FILE]...")


def test_options(command: Callback) -> Callback:
    """Add -k, the tests and --invert. The command gets `test`, `k` and `invert`."""

    @colors_option
    @click.option("--colorable", is_flag=True, help="Keep the K-colorable graphs.")
    @click.option("--unique", is_flag=True, help="Keep the uniquely K-colorable graphs.")
    @click.option("--xu", is_flag=True, help="Keep the counterexamples to Xu's conjecture.")
    @click.option(
        "--critical",
        is_flag=True,
        help="Keep the graphs that are not K-colorable, but are without any one edge or vertex.",
    )
    @click.option("--invert", is_flag=True, help="Keep the graphs that fail the test instead.")
    @wraps(command)
    def with_test(k: int, **rest: Any) -> int | None:
        chosen = [test for test in TESTS if rest.pop(test)]
        if len(chosen) != 1:
            flags = ", ".join(f"--{test}" for test in TESTS)
            click.get_current_context().fail(f"Give exactly one of {flags}.")
        return command(test=chosen[0], k=limits.checked_colors(k), **rest)

    return with_test


@click.command("filter")
@_files_argument
@test_options
@click.option("--count", is_flag=True, help="Print only the number of matches.")
@json_option
@within_limits
def filter_graphs(
    files: Sequence[str], test: str, k: int, invert: bool, count: bool, as_json: bool
) -> None:
    """Print the lines of a graph6 or sparse6 stream whose graphs pass a test.

    Reads standard input if there is no FILE. Lines keep their order and their text, except that
    headers are dropped and incremental lines are written in full. --json prints only the counts.
    The exit status is 0 even if nothing matches.

    \b
    Examples:
      geng -c 8 | chromideal filter -k 3 --unique
      chromideal filter graphs.g6.gz -k 3 --critical --count
    """
    scanner = Scanner(Query(test, k, None if count or as_json else not invert))
    seconds = _scan(files, scanner)
    matches = scanner.counts[not invert]
    if as_json:
        say_json({"total": scanner.total, "matches": matches}, _route(scanner), seconds)
    elif count:
        say(str(matches))


@click.command()
@_files_argument
@click.option(
    "--by",
    type=click.Choice(list(TALLIES)),
    default="chromatic-number",
    help="Count all graphs by chromatic number χ [default], or only the uniquely χ-colorable.",
)
@json_option
@within_limits
def tally(files: Sequence[str], by: str, as_json: bool) -> None:
    """Count the graphs of a graph6 or sparse6 stream by chromatic number.

    Reads standard input if there is no FILE. The total is the number of graphs read.

    \b
    Examples:
      geng 8 | chromideal tally --by chromatic-number
      chromideal tally graphs.g6 --by unique --json
    """
    scanner = Scanner(Query(TALLIES[by]))
    seconds = _scan(files, scanner)
    counts = dict(sorted(scanner.counts.items()))
    if as_json:
        say_json({"total": scanner.total, "counts": counts}, _route(scanner), seconds)
        return
    heading = "uniquely colorable" if by == "unique" else "graphs"
    rows = [("chromatic number", heading), *counts.items(), ("graphs read", scanner.total)]
    width = max(len(heading), len(str(scanner.total)))
    say(*(f"{label:>16}  {number:>{width}}" for label, number in rows))


def _scan(files: Sequence[str], scanner: Scanner) -> float:
    """Print the kept lines as they come, and return the seconds that it all took."""
    with Stopwatch() as watch, closing(scan_sources(files or ["-"], scanner)) as pieces:
        for lines in filter(None, pieces):
            _write(lines)
    return watch.seconds


def _write(lines: bytes) -> None:
    if sys.stdout.isatty():
        clear_progress()
    # A signal can cut a longer write to a pipe short, and half a sparse6 line is another graph.
    start = 0
    while start < len(lines):
        end = lines.rfind(b"\n", start, start + select.PIPE_BUF) + 1
        end = end or lines.index(b"\n", start) + 1
        start += sys.stdout.buffer.write(memoryview(lines)[start:end])
        sys.stdout.buffer.flush()


def _route(scanner: Scanner) -> str:
    return describe(list(scanner.techniques)) or "no graphs"
