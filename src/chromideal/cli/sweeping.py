"""The command that runs a resumable search: sweep."""

import logging
from pathlib import Path

import click

from chromideal.cli.options import json_option, within_limits
from chromideal.cli.output import printable, say, say_json, say_route
from chromideal.cli.streams import test_options
from chromideal.sweeps import api


@click.command()
@click.argument("folder", metavar="DIR")
@click.option("--geng", required=True, metavar="ARGS", help='geng\'s arguments, such as "-c 10".')
@click.option("--parts", type=int, required=True, metavar="N", help="Split the search in N parts.")
@test_options
@click.option("--jobs", type=int, metavar="N", help="Local processes [default: one per core].")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this dask.distributed cluster.")
@json_option
@within_limits
def sweep(
    folder: str,
    geng: str,
    parts: int,
    test: str,
    k: int,
    invert: bool,
    jobs: int | None,
    scheduler: str | None,
    as_json: bool,
) -> None:
    """Test every graph that nauty's geng generates, in parts that are kept in DIR.

    The finds go to DIR/matches.g6. After any interruption the same command resumes. Parts can be
    very uneven, so make many more than there are cores.

    \b
    Examples:
      chromideal sweep xu13 --geng "-Ct -d3 13 23:23" --parts 16 -k 3 --xu
      chromideal sweep c12 --geng "-c 12" --parts 5000 -k 4 --critical --scheduler tcp://head:8786
    """
    # dask logs tracebacks for the failures that the sweep reports in one line.
    logging.disable()
    try:
        result = api.sweep(
            folder, test, geng=geng, parts=parts, k=k, invert=invert, jobs=jobs, scheduler=scheduler
        )
    finally:
        logging.disable(logging.NOTSET)
    if as_json:
        counts = {"total": result.total, "matches": result.matches, "parts_done": result.parts_done}
        say_json(counts, result.route, result.seconds)
        return
    say(
        f"Parts done: {result.parts_done:,}",
        f"Graphs: {result.total:,}",
        f"Matches: {result.matches:,}, in {printable(str(Path(folder, result.path.name)))}",
    )
    say_route(result.route, result.seconds)
