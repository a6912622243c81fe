"""The commands that say yes or no: colorable, unique and xu."""

from collections.abc import Callable
from typing import Any

import click

from chromideal.api import deciding
from chromideal.api.reading import read_coloring
from chromideal.api.values import Graph
from chromideal.cli import cofactors
from chromideal.cli.algebra_options import algebra_options, characteristic_option
from chromideal.cli.certifying import certificate_options
from chromideal.cli.inputs import graph_argument, variant_options
from chromideal.cli.options import Callback, colors_option, json_option, within_limits
from chromideal.cli.products import product_options
from chromideal.cli.reporting import report


def _method_option(choices: tuple[str, ...], theorems: str) -> Callable[[Callback], Callback]:
    return click.option(
        "--method",
        type=click.Choice(choices),
        default="auto",
        help=f"A test from {theorems}, or the fastest exact route [default: auto].",
    )


@click.command()
@within_limits
@graph_argument
@colors_option
@variant_options
@_method_option(deciding.COLORABLE_METHODS, "Theorem 1.1")
@algebra_options
@product_options
@certificate_options
@json_option
def colorable(**options: Any) -> int:
    """Is there a proper coloring with at most K colors?

    The exit status is 0 if so and 1 if not. A named method runs on the f4 engine by default.

    \b
    Examples:
      chromideal colorable petersen -k 3
      chromideal colorable petersen -k 3 --edges
      chromideal colorable grotzsch -k 3 --method unit --char 2
      chromideal colorable grotzsch -k 3 --certificate no.json --proof nullstellensatz
      chromideal colorable cycle5 -k 2 --proof nullstellensatz --char 0 --latex
      chromideal colorable sudoku -k 9 --lists clues.txt
    """
    return report(deciding.colorability, ("colorable", "classes", "clique"), **options)


@click.command()
@within_limits
@graph_argument
@colors_option
@variant_options
@_method_option(deciding.UNIQUE_METHODS, "Theorems 1.9 and 1.11")
@click.option("--coloring", metavar="FILE", help="A known coloring that uses all K colors.")
@cofactors.cofactors_option
@algebra_options
@product_options
@certificate_options
@json_option
def unique(graph: Graph, coloring: str | None, **options: Any) -> int:
    """Is the graph uniquely K-colorable?

    That is, is there exactly one partition into at most K independent sets, and does it have K
    classes? With lists, is there exactly one solution? The exit status is 0 if so and 1 if not.
    A named method runs on the f4 engine by default.

    \b
    Examples:
      chromideal unique chao-chen -k 3
      chromideal unique xu16 -k 3 --method basis --order lex
      chromideal unique sudoku -k 9 --lists clues.txt
    """
    if coloring is not None:
        has_lists = options["lists"] is not None
        options["coloring"] = read_coloring(coloring, graph, options["edges"], has_lists)
    keys = "unique", "classes", "other_classes", "clique"
    return report(deciding.uniqueness, keys, graph, **options)


@click.command()
@within_limits
@graph_argument
@colors_option
@product_options
@certificate_options
@characteristic_option
@json_option
def xu(characteristic: int, **options: Any) -> int:
    """Is the graph a counterexample to Xu's conjecture?

    A counterexample is uniquely K-colorable, has exactly (K - 1) n - K (K - 1) / 2 edges, and has
    no clique with K vertices. The exit status is 0 for a counterexample and 1 otherwise.

    \b
    Examples:
      chromideal xu xu24 -k 3
      chromideal xu xu16 -k 3 --certificate xu16.json --lean xu16.lean
      chromideal xu chao-chen -k 3 --json
    """
    keys = "counterexample", "unique", "edges", "bound", "clique", "classes", "other_classes"
    return report(deciding.xu, keys, **options)
