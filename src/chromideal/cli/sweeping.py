"""The command that runs a resumable search: sweep."""

import logging
from pathlib import Path
from typing import Any

import click

from chromideal.api import sweeps
from chromideal.api.streams import TESTS
from chromideal.cli import streams
from chromideal.cli.generating import parse_orders
from chromideal.cli.options import edges_option, json_option, within_limits
from chromideal.cli.output import say, say_json, say_route
from chromideal.wording import printable


@click.command()
@click.argument("folder", metavar="DIR")
@click.option("--geng", metavar="ARGS", help='geng\'s arguments, such as "-c 10".')
@click.option(
    "--generator",
    metavar="COMMAND",
    help="Any other generator. {res} is the part from 0, {part} from 1, and {mod} is N.",
)
@click.option(
    "-n",
    "n",
    callback=parse_orders,
    metavar="N|A:B",
    help="Build the graphs of these orders that pass the test, as generate does.",
)
@click.option("--parts", type=int, required=True, metavar="N", help="Split the search in N parts.")
@streams.test_colors_option
@streams.test_options(TESTS)
@streams.invert_option
@streams.by_option
@edges_option
@streams.class_options
@click.option("--jobs", type=int, metavar="N", help="Local processes [default: one per core].")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this dask.distributed cluster.")
@json_option
@within_limits
def sweep(folder: str, test: str | None, as_json: bool, **options: Any) -> None:
    """Test or tally every graph that a generator writes, in parts that are kept in DIR.

    The generator is our own (-n), nauty's geng, or any program that writes graph6, sparse6,
    planar_code or multicode; no shell runs it. A test's finds go to DIR/matches.g6. After any
    interruption the same command resumes. Parts can be very uneven, so make many more than there
    are cores.

    \b
    Examples:
      chromideal sweep xu17 -n 17 --parts 16 -k 3 --xu --min-degree 3
      chromideal sweep xu13 --geng "-Ct -d3 13 23:23" --parts 16 -k 3 --xu
      chromideal sweep planar12 --generator "plantri 12 {res}/{mod}" --parts 4 --by unique
      chromideal sweep c12 --geng "-c 12" --parts 5000 -k 4 --critical --scheduler tcp://head:8786
    """
    bounds = options["girth"], options["min_degree"], options["max_edges"]
    has_class = options["free"] or any(bound is not None for bound in bounds)
    if (test is None) == (options["by"] is None) and (test or not has_class):
        raise click.UsageError(f"Give either --by, or {streams.one_of(TESTS)}.")
    if [options["geng"], options["generator"], options["n"]].count(None) != 2:
        raise click.UsageError("Give exactly one of --geng and --generator, or else -n.")
    # dask logs tracebacks for the failures that the sweep reports in one line.
    logging.disable()
    try:
        result = sweeps.sweep(folder, test, **options)
    finally:
        logging.disable(logging.NOTSET)
    fields: dict[str, object] = {"total": result.total, "matches": result.matches}
    if result.counts is not None:
        fields = streams.tally_fields(result.total, result.counts, result.counts_by_edges)
    if as_json:
        say_json({**fields, "parts_done": result.parts_done}, result.route, result.seconds)
        return
    say(f"Parts done: {result.parts_done:,}")
    if result.counts is None:
        path = printable(str(Path(folder, result.path.name)))
        say(f"Graphs: {result.total:,}", f"Matches: {result.matches:,}, in {path}")
    else:
        streams.say_tally(options["by"], options["edges"], fields)
    say_route(result.route, result.seconds)
