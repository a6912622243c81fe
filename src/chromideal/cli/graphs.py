"""The commands that show graphs rather than color them."""

import click

from chromideal import progress
from chromideal.api.reading import Graph, Reading, catalog, described, summary
from chromideal.cli import tuning
from chromideal.cli.inputs import graph_argument
from chromideal.cli.options import json_option, within_limits
from chromideal.cli.output import say, say_json
from chromideal.wording import label_text


@click.command("info")
@within_limits
@graph_argument
@json_option
@click.pass_obj
def info_command(reading: Reading, graph: Graph, as_json: bool) -> None:
    """Show what was read from GRAPH.

    Check the counts here before you rely on an answer about a file from elsewhere.

    \b
    Examples:
      chromideal info school1.col
      chromideal info snarks.g6 --index 3 --json
      chromideal info borders.csv --no-header
    """
    with progress.Stopwatch() as stopwatch:
        labels, size, with_parallel, listed = summary(graph)
    if as_json:
        say_json(described(reading), "reading", stopwatch.seconds)
        return
    shown = [label_text(label) for label in labels[: tuning.LABELS_SHOWN]]
    if len(labels) > tuning.LABELS_SHOWN:
        shown[-2:] = ["...", label_text(labels[-1])]
    say(f"Format: {reading.format}", f"Vertices: {len(labels)}", f"Edges: {size}")
    if with_parallel > size:
        say(f"Edges, with each parallel edge counted: {with_parallel}")
    if reading.columns:
        say(f"Columns: {', '.join(map(label_text, reading.columns))}")
    if shown:
        say(f"Labels: {', '.join(shown)}")
    if listed:
        say(f"Vertices with a list of colors: {listed}")


@click.command("catalog")
@json_option
def catalog_command(as_json: bool) -> None:
    """List the built-in graphs.

    Any of these names can stand for GRAPH. L, M and N stand for numbers.

    \b
    Examples:
      chromideal catalog
      chromideal info grid3x4
    """
    with progress.Stopwatch() as stopwatch:
        graphs = catalog()
    if as_json:
        say_json({"graphs": graphs}, "catalog", stopwatch.seconds)
        return
    width = max(map(len, graphs))
    say(*(f"{name:{width}}  {description}" for name, description in graphs.items()))
