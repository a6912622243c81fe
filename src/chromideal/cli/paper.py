"""The command that recomputes the paper's examples and tables."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

import click

from chromideal.api.paper import COLUMNS, Cell, examples, measure_cells
from chromideal.cli.options import json_option, within_limits
from chromideal.cli.output import say, say_json
from chromideal.progress import Stopwatch
from chromideal.wording import set_text

_STAND_IN = (
    "xu24 stands in for Figure 2, whose edges could not be recovered. It has the same order, size "
    "and properties, but it is another graph."
)


@click.command()
@click.option("--tables", is_flag=True, help="Measure the two timing tables instead.")
@within_limits
@json_option
def paper(tables: bool, as_json: bool) -> None:
    """Recompute the examples, or the timing tables, of Hillar and Windfeldt.

    \b
    Examples:
      chromideal paper
      chromideal paper --tables
    """
    with Stopwatch() as watch:
        cells = list(measure_cells()) if tables else []
        found = {} if tables else examples()
    if as_json:
        fields = {"cells": [cell._asdict() for cell in cells]} if tables else found
        say_json({**fields, "note": _STAND_IN}, "as given in each part", watch.seconds)
    elif tables:
        _say_tables(cells)
    else:
        _say_examples(**found)


def _say_examples(
    decomposition: dict[str, Any], figure_1: dict[str, Any], conjecture: dict[str, Any]
) -> None:
    say("Example 1.8: the path 1 - 2 - 3 with 3 colors")
    for part in decomposition["components"]:
        say(f"  {_classes(part['classes'])} has the ideal <{', '.join(part['basis'])}>")
    say(
        f"  Their intersection is <{', '.join(decomposition['intersection'])}>",
        f"  It equals I(G,3): {_word(decomposition['equal'])}",
        "",
        f"Example 1.13: the reduced basis of Figure 1 (chao-chen), by {figure_1['route']}",
        *(f"  {line}" for line in figure_1["basis"]),
        f"  The coloring read off it: {_classes(figure_1['classes'])}",
        f"  Chromatic polynomial: {figure_1['polynomial']}",
        f"  Proper 3-colorings: {figure_1['count']}",
        "",
        "Xu's conjecture for k = 3",
        f"  {_STAND_IN}",
        f"  Uniquely 3-colorable: {_word(conjecture['unique'])} ({conjecture['route']})",
        f"  Edges: {conjecture['edges']}; Xu's bound: {conjecture['bound']}",
        f"  Has a triangle: {_word(conjecture['clique'])}",
        f"  A counterexample: {_word(conjecture['counterexample'])}",
    )


def _say_tables(cells: Sequence[Cell]) -> None:
    def line(first: str, entries: Sequence[str]) -> str:
        return f"{first:<18}" + "".join(f"{entry:>13}" for entry in entries).rstrip()

    for graph, table in groupby(cells, lambda cell: cell.graph):
        say(f"{graph}, in seconds")
        say(line("  characteristic", [f"{p} " for p, _ in COLUMNS]))
        say(line("  term order", [f"{order} " for _, order in COLUMNS]))
        for theorem, group in groupby(table, lambda cell: cell.theorem):
            row = list(group)
            say(line(f"  Theorem {theorem}", list(map(_entry, row))))
            say(line("    published", [f"{cell.published} " for cell in row]))
        say("")
    say(
        f"{sum(cell.holds for cell in cells)} of {len(cells)} cells answer yes.",
        "* Decided by the frontier engine, not by the paper's literal normal form.",
        ">600 ran out of time and mem out of memory, in Singular 3.0 on a 1.5 GHz Pentium M.",
        "The hardware differs, so these times are not a fair race.",
        _STAND_IN,
    )


def _entry(cell: Cell) -> str:
    return f"{cell.seconds:.4f}{' ' if cell.literal else '*'}"


def _classes(classes: Sequence[Sequence[int]]) -> str:
    return " ".join(map(set_text, classes))


def _word(value: object) -> str:
    return "yes" if value else "no"
