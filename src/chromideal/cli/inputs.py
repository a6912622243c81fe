"""The arguments that name a graph and say what to color in it."""

import warnings
from functools import wraps
from pathlib import Path
from typing import Any

import click
lazy from click.shell_completion import CompletionItem

from chromideal.api.reading import FORMATS, catalog, described, look_up, read_lists
from chromideal.cli.options import Callback, edges_option
from chromideal.cli.output import note_input
from chromideal.errors import InputError, InputWarning

_FORMAT_HELP = f"Override the detected format: {', '.join(FORMATS)}."


def _complete_graph(ctx: click.Context, param: click.Parameter, typed: str) -> list[Any]:
    """Names from the catalog, or else files."""
    names = [name for name in catalog() if name.islower() and typed and name.startswith(typed)]
    if names and not any(path.name.startswith(typed) for path in Path().iterdir()):
        return names
    return [CompletionItem(typed, type="file")]


def graph_argument(command: Callback, most: int = 1) -> Callback:
    """Add GRAPH and the options on how to read it. The command gets `graph`.

    `click.pass_obj` gives the whole `Reading`, which has up to `most` of a file's graphs.
    """

    @click.argument("source", metavar="GRAPH", shell_complete=_complete_graph)
    @click.option("--format", type=click.Choice(FORMATS), metavar="NAME", help=_FORMAT_HELP)
    @click.option("--index", type=int, metavar="N", help="Take the Nth graph of a file, from 1.")
    @click.option(
        "--header/--no-header",
        default=None,
        help="Whether the first row of an edge list is a header [default: detected].",
    )
    @click.option("--columns", metavar="A,B", help="The ends' columns, by name or number from 1.")
    @click.option(
        "--conflicts",
        metavar="COLUMN",
        help="Make this column's values adjacent when they share a value in the other.",
    )
    @click.option("--multigraph", is_flag=True, help="With --edges, repeated edges are parallel.")
    @wraps(command)
    def with_graph(source: str, index: int | None, **rest: Any) -> int | None:
        names = "format", "header", "columns", "conflicts", "multigraph"
        reading = look_up(source, index, most, **{name: rest.pop(name) for name in names})
        if reading.format != "catalog":
            note_input(described(reading))
        click.get_current_context().obj = reading
        return command(graph=reading.graph, **rest)

    return with_graph


def variant_options(command: Callback) -> Callback:
    """Add --lists and --edges, below `graph_argument`. The command gets `lists` and `edges`."""

    @click.option(
        "--lists",
        "lists_file",
        metavar="FILE",
        help="Lines `vertex color...`, from 1, or a Sudoku.",
    )
    @edges_option
    @wraps(command)
    def with_lists(lists_file: str | None, **rest: Any) -> int | None:
        if lists_file is None:
            return command(lists=None, **rest)
        check_standard_input(lists_file, "--lists")
        lists = read_lists(lists_file, rest["graph"], rest["edges"])
        k = rest.get("k")
        if all(k and len(colors) >= k and colors >= set(range(k)) for colors in lists.values()):
            why = f"every list has all {k} colors" if lists else "it has no lists"
            warnings.warn(f"--lists restricts nothing: {why}", InputWarning, stacklevel=1)
        return command(lists=lists, **rest)

    return with_lists


def check_standard_input(source: str | None, name: str) -> None:
    if source == "-" == click.get_current_context().params["source"]:
        raise InputError(f"the graph and {name} cannot both come from standard input")
