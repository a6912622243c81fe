"""The command that builds the graphs which pass a test: generate."""

import re
import sys
from typing import Any

import click

from chromideal.api.generation import GENERATED_TESTS, prepare
from chromideal.api.streams import checked_class
from chromideal.cli import streams
from chromideal.cli.options import colors_option, json_option, within_limits
from chromideal.cli.output import say, say_json
from chromideal.cli.watch import clear_progress
from chromideal.errors import LimitReached


def parse_orders(ctx: click.Context, param: click.Parameter, text: str | None) -> range | None:
    if text is None:
        return None
    if not (match := re.fullmatch(r"([0-9]{1,9})(?:(?::|-|\.\.)([0-9]{1,9}))?", text.strip())):
        raise click.BadParameter(f"{text!r} is neither a number of vertices nor a range like 6:16")
    return range(int(match[1]), int(match[2] or match[1]) + 1)


@click.command()
@click.option(
    "-n",
    "n",
    required=True,
    callback=parse_orders,
    metavar="N|A:B",
    help="The number of vertices, or a range with both its ends. At most 62.",
)
@colors_option
@streams.test_options(GENERATED_TESTS)
@streams.class_options
@streams.count_option
@click.option("--limit", type=int, metavar="N", help="Stop after N graphs.")
@json_option
@within_limits
def generate(
    n: range, k: int, test: str | None, limit: int | None, count: bool, as_json: bool, **bounds: Any
) -> None:
    """Print every graph that passes a test, once up to isomorphism.

    The graphs come as graph6, by rising order, and a summary goes to standard error. The list is
    called complete only if it is proved that no larger graph passes. --json prints only the counts.
    The exit status is 0 even if nothing matches.

    \b
    Examples:
      chromideal generate -n 6:16 -k 3 --xu --min-degree 3
      chromideal generate -n 1:20 -k 3 --vertex-critical --free P5
      chromideal generate -n 10 -k 4 --unique --free K4 --count
    """
    if test is None:
        raise click.UsageError(f"Give {streams.one_of(GENERATED_TESTS)}.")
    run, limit = prepare(n, k, test, checked_class(**bounds), limit)
    try:
        seconds = streams.write_lines(run.lines(not (count or as_json), limit))
    except LimitReached as error:
        raise LimitReached(f"{error}; the search is unfinished, so graphs may be missing") from None
    counts, matches = dict(sorted((+run.counts).items())), run.counts.total()
    if as_json:
        fields = {"matches": matches, "counts": counts, "complete": run.complete}
        say_json(fields, str(run.route), seconds)
        return
    if count:
        say(str(matches))
    by_order = ", ".join(f"{order}: {found:,}" for order, found in counts.items())
    ending = "The list is complete: no larger graph passes." * run.complete
    ending += "Stopped at the limit; there may be more." * (matches == limit)
    summary = f"{matches:,} graph{'s' * (matches != 1)}{f' (by order, {by_order})' * bool(counts)}."
    clear_progress()
    sys.stderr.write(f"{summary} {ending}".strip() + "\n")
