"""The commands count and polynomial."""

import json
from collections.abc import Mapping

import click
lazy from flint import fmpz

from chromideal.api.counting import counted, written_polynomial
from chromideal.api.values import ColorLists, Graph
from chromideal.cli import tuning
from chromideal.cli.inputs import graph_argument, variant_options
from chromideal.cli.options import (
    check_one_form,
    colors_option,
    json_option,
    latex_option,
    within_limits,
)
from chromideal.cli.output import json_ending, say, say_route


@click.command()
@within_limits
@graph_argument
@colors_option
@variant_options
@json_option
def count(graph: Graph, k: int, lists: ColorLists | None, edges: bool, as_json: bool) -> None:
    """Count the proper colorings with at most K colors.

    Colors have names, so colorings that differ only by a renaming count separately.

    \b
    Examples:
      chromideal count petersen -k 3
      chromideal count petersen -k 4 --edges
      chromideal count puzzle.col -k 9 --lists clues.txt
    """
    digits, route, seconds = counted(graph, k, lists, edges, _digits)
    if as_json:
        _say_long_json({"count": digits}, route, seconds)
    else:
        say(f"Proper {k}-colorings{' of the edges' if edges else ''}: {digits}")
        say_route(route, seconds)


@click.command()
@within_limits
@graph_argument
@latex_option
@json_option
def polynomial(graph: Graph, latex: bool, as_json: bool) -> None:
    """Print the chromatic polynomial, factored over the integers.

    With --json it also comes expanded, as coefficients from the constant term up.

    \b
    Examples:
      chromideal polynomial chao-chen
      chromideal polynomial petersen --latex
    """
    check_one_form(latex, as_json)
    text, coefficients, route, seconds = written_polynomial(graph, latex, expanded=as_json)
    if as_json:
        fields = {"coefficients": f"[{', '.join(coefficients)}]", "factored": f'"{text}"'}
        _say_long_json(fields, route, seconds)
    elif latex:
        say(text)
    else:
        say(f"P(x) = {text}")
        say_route(route, seconds)


def _digits(number: int) -> str:
    """Python's own conversion takes quadratic time."""
    if number.bit_length() < tuning.SHORT_NUMBER_BITS:
        return str(number)
    return str(fmpz(number))


def _say_long_json(encoded: Mapping[str, str], route: str, seconds: float) -> None:
    """As `say_json`, for values that are JSON already."""
    fields = {**encoded, **{key: json.dumps(v) for key, v in json_ending(route, seconds).items()}}
    say("{" + ", ".join(f'"{key}": {value}' for key, value in fields.items()) + "}")
