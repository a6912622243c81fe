"""The arguments that name a graph and say what to color in it."""

from functools import wraps
from pathlib import Path
from typing import Any

import click

from chromideal.cli.options import Callback
from chromideal.errors import InputError
from chromideal.graphs.catalog import find_named, suggestion
from chromideal.graphs.formats.reader import FORMATS, Reading, read


def reading_argument(command: Callback) -> Callback:
    """Add GRAPH and the options on how to read it. The command gets `reading`."""

    @click.argument("source", metavar="GRAPH")
    @click.option("--format", type=click.Choice(FORMATS), help="Override the detected format.")
    @click.option("--index", type=int, metavar="N", help="Take the Nth graph of a file, from 1.")
    @wraps(command)
    def with_reading(source: str, format: str | None, index: int | None, **rest: Any) -> int | None:
        if source == "-" or Path(source).exists():
            return command(reading=read(source, format=format, index=index), **rest)
        if (graph := find_named(source)) is None:
            raise InputError(f"{source} is neither a file nor in the catalog{suggestion(source)}")
        return command(reading=Reading(graph, "catalog"), **rest)

    return with_reading


def graph_argument(command: Callback) -> Callback:
    """As `reading_argument`, but the command gets `graph`."""

    @reading_argument
    @wraps(command)
    def with_graph(reading: Reading, **rest: Any) -> int | None:
        return command(graph=reading.graph, **rest)

    return with_graph


def variant_options(command: Callback) -> Callback:
    """Add --lists and --edges, below `graph_argument`. The command gets `lists` and `edges`."""

    @click.option("--lists", "lists_file", metavar="FILE", help="Lines `vertex color...`, from 1.")
    @click.option("--edges", is_flag=True, help="Color the edges instead of the vertices.")
    @wraps(command)
    def with_lists(lists_file: str | None, **rest: Any) -> int | None:
        return command(lists=None, **rest)

    return with_lists
