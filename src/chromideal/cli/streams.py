"""The commands that read streams of graphs: filter and tally."""

import select
import sys
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import closing
from functools import wraps
from typing import Any

import click

from chromideal.api.streams import (
    TALLIES,
    TESTS,
    Pass,
    checked_class,
    query_to_tally,
    query_to_test,
)
from chromideal.cli.options import Callback, edges_option, json_option, within_limits
from chromideal.cli.output import say, say_json, writing_output
from chromideal.cli.watch import clear_progress
from chromideal.progress import Stopwatch

_TEST_HELP = {
    "colorable": "The K-colorable graphs.",
    "unique": "The uniquely K-colorable graphs.",
    "xu": "The counterexamples to Xu's conjecture.",
    "critical": "The edge-critical graphs: not K-colorable, but so without any one edge or vertex.",
    "vertex-critical": "The graphs that are not K-colorable, but are without any one vertex.",
    "unique-critical": "The graphs that are uniquely K-colorable, but not without any one edge.",
}

_files_argument = click.argument("files", nargs=-1, metavar="[FILE]...")
invert_option = click.option(
    "--invert", is_flag=True, help="Keep the graphs of the class that fail the test instead."
)
test_colors_option = click.option(
    "-k", "k", type=int, metavar="K", help="The number of colors, for a test."
)
count_option = click.option("--count", is_flag=True, help="Print only the number of matches.")


def one_of(tests: Sequence[str]) -> str:
    return f"exactly one of {', '.join(f'--{test}' for test in tests)}"


def test_options(tests: Sequence[str]) -> Callable[[Callback], Callback]:
    """Add a flag for each test. The command gets `test`, which may be None."""

    def add(command: Callback) -> Callback:
        @wraps(command)
        def with_test(**rest: Any) -> int | None:
            chosen = [test for test in tests if rest.pop(test.replace("-", "_"))]
            if len(chosen) > 1:
                click.get_current_context().fail(f"Give {one_of(tests)}.")
            return command(test=chosen[0] if chosen else None, **rest)

        for test in reversed(tests):
            click.option(f"--{test}", is_flag=True, help=_TEST_HELP[test])(with_test)
        return with_test

    return add


def class_options(command: Callback) -> Callback:
    """Add the options that name a class of graphs."""
    for option in (
        click.option("--max-edges", type=int, metavar="M", help="Only graphs of at most M edges."),
        click.option("--min-degree", type=int, metavar="D", help="Only degrees of D or more."),
        click.option("--girth", type=int, metavar="G", help="Only cycles of length G or more."),
        click.option(
            "--free",
            multiple=True,
            metavar="H",
            help="Only graphs with no induced H: a catalog name, a file, graph6, or as in P5, C4, "
            "K4, K1,3, P3+P1, 2P2 and co-gem. Repeatable.",
        ),
    ):
        command = option(command)
    return command


def _joined(ctx: click.Context, param: click.Parameter, given: Sequence[str]) -> str | None:
    """--by unique --by edges is --by unique,edges."""
    return ",".join(sorted(dict.fromkeys(given), key=lambda by: by == "edges")) or None


by_option = click.option(
    "--by",
    type=click.Choice(TALLIES),
    multiple=True,
    callback=_joined,
    metavar="WHAT",
    help="Count by chromatic-number χ, by unique (only the uniquely χ-colorable, by χ), by edges "
    "(their number), or by two, as in unique,edges.",
)


@click.command("filter")
@_files_argument
@test_colors_option
@test_options(TESTS)
@invert_option
@edges_option
@class_options
@count_option
@json_option
@within_limits
def filter_graphs(
    files: Sequence[str],
    test: str | None,
    k: int | None,
    invert: bool,
    edges: bool,
    count: bool,
    as_json: bool,
    **bounds: Any,
) -> None:
    """Print the graphs of a stream that pass a test, or are in a class.

    Reads graph6, sparse6, planar_code or multicode, from standard input if there is no FILE. Lines
    keep their order and their text, except that headers are dropped and incremental lines are
    written in full. Binary records come out as graph6, or as sparse6 where that is needed. --json
    prints only the counts. The exit status is 0 even if nothing matches.

    \b
    Examples:
      geng -c 8 | chromideal filter -k 3 --unique
      geng -C -tf -d3 -D3 10 | chromideal filter -k 3 --edges --colorable --invert
      chromideal filter graphs.g6.gz -k 3 --critical --count
      geng 8 | chromideal filter -k 3 --vertex-critical --free P5
    """
    within = checked_class(**bounds)
    if test is None and (k is not None or invert or within == checked_class()):
        raise click.UsageError(f"Give {one_of(TESTS)}.")
    if test is not None and k is None:
        raise click.UsageError("Missing option '-k'.")
    scan = Pass(query_to_test(test, k, None if count or as_json else not invert, edges, within))
    seconds = write_lines(scan.lines(files))
    matches = scan.counts.get(not invert, 0)
    if as_json:
        say_json({"total": scan.total, "matches": matches}, scan.route, seconds)
    elif count:
        say(str(matches))


@click.command()
@_files_argument
@by_option
@edges_option
@class_options
@json_option
@within_limits
def tally(files: Sequence[str], by: str | None, edges: bool, as_json: bool, **bounds: Any) -> None:
    """Count the graphs of a stream, by default by chromatic number.

    Reads graph6, sparse6, planar_code or multicode, from standard input if there is no FILE. The
    total is the number of graphs read, in the class or not.

    \b
    Examples:
      geng 8 | chromideal tally --by chromatic-number
      geng -c 7 | chromideal tally --by unique,edges
      chromideal tally graphs.g6 --edges --json
    """
    by = by or "chromatic-number"
    scan = Pass(query_to_tally(by, edges, checked_class(**bounds)))
    seconds = write_lines(scan.lines(files))
    fields = tally_fields(scan.total, scan.counts, scan.counts_by_edges)
    if as_json:
        say_json(fields, scan.route, seconds)
    else:
        say_tally(by, edges, fields)


def tally_fields(total: int, counts: object, by_edges: object) -> dict[str, Any]:
    fields = {"total": total, "counts": counts}
    return fields if by_edges is None else fields | {"counts_by_edges": by_edges}


def say_tally(by: str, edges: bool, fields: Mapping[str, Any]) -> None:
    """The `tally_fields` as a table."""
    total, counts, by_edges = fields["total"], fields["counts"], fields.get("counts_by_edges")
    first = "edges" if by == "edges" else "chromatic index" if edges else "chromatic number"
    last = "uniquely colorable" if by.startswith("unique") else "graphs"
    rows: list[tuple[object, ...]]
    if by_edges is None:
        rows = [(first, last), *counts.items(), ("graphs read", total)]
    else:
        cells = [(value, *cell) for value, row in by_edges.items() for cell in row.items()]
        rows = [(first, "edges", last), *cells, ("graphs read", "", total)]
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    say(*("  ".join(map(str.rjust, map(str, row), widths, strict=True)) for row in rows))


def write_lines(pieces: Generator[bytes]) -> float:
    """Print the lines as they come. Gives the seconds that it all took."""
    with Stopwatch() as watch, closing(pieces):
        for lines in filter(None, pieces):
            with writing_output():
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
