"""The command alon-tarsi."""

import click

from chromideal.api import alon_tarsi as api
from chromideal.api.reading import read_sizes
from chromideal.api.values import Graph, Vertex
from chromideal.cli.inputs import check_standard_input, graph_argument
from chromideal.cli.options import edges_option, json_option, within_limits
from chromideal.cli.output import say, say_json, say_route
from chromideal.progress import Stopwatch
from chromideal.wording import json_key, set_text


@click.command("alon-tarsi")
@within_limits
@graph_argument
@click.option("--sizes", metavar="FILE", help="Lines `vertex size`, or one number for all lists.")
@edges_option
@json_option
def alon_tarsi(graph: Graph, sizes: str | None, edges: bool, as_json: bool) -> int:
    """Find the Alon–Tarsi number, which bounds list coloring.

    It is the least d for which the graph polynomial has a monomial with every exponent below d.
    The graph can then be colored from any lists of d colors. With --sizes, the exit status is 0 if
    there is a monomial below those sizes, and 1 if not, which need not mean that lists can fail.

    \b
    Examples:
      chromideal alon-tarsi icosahedron
      chromideal alon-tarsi complete4 --edges --json
      chromideal alon-tarsi configuration.txt --sizes sizes.txt
    """
    check_standard_input(sizes, "--sizes")
    given = None if sizes is None else read_sizes(sizes, graph, edges)
    with Stopwatch() as watch:
        answer = api.alon_tarsi(graph, given, edges=edges)
    if as_json:
        _say_json(answer, watch.seconds)
    else:
        _say_text(answer, edges)
        say_route(answer.route, watch.seconds)
    return 0 if answer.applies else 1


def _say_json(answer: api.AlonTarsi, seconds: float) -> None:
    exponents = None
    if answer.exponents is not None:
        exponents = {json_key(label): exponent for label, exponent in answer.exponents.items()}
    fields = {
        "alon_tarsi_number": answer.number,
        "exponents": exponents,
        "coefficient": answer.coefficient,
    }
    applies = {"applies": answer.applies, "lists_fail": answer.lists_fail}
    say_json({**(applies if answer.number is None else {}), **fields}, answer.route, seconds)


def _say_text(answer: api.AlonTarsi, edges: bool) -> None:
    if answer.exponents is None:
        say(
            "The theorem does not apply: no monomial has every exponent below its list's size.",
            "Some lists of these sizes have no coloring: those that take the first colors."
            if answer.lists_fail
            else "This leaves open whether all lists of these sizes have a coloring.",
        )
        return
    if answer.number is None:
        say("The theorem applies: all lists of these sizes have a coloring.")
    else:
        smaller = "χ′ ≤ list chromatic index" if edges else "χ ≤ choice number"
        say(
            f"Alon–Tarsi number{' of the line graph' * edges}: {answer.number}",
            f"So {smaller} ≤ {answer.number}.",
        )
    by_exponent: dict[int, list[Vertex]] = {}
    for label, exponent in answer.exponents.items():
        by_exponent.setdefault(exponent, []).append(label)
    say("Exponents of the monomial:")
    say(*(f"  {e} at {set_text(by_exponent[e])}" for e in sorted(by_exponent, reverse=True)))
    say(f"Coefficient: {answer.coefficient}")
