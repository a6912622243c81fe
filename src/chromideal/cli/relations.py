"""The commands that ask what all colorings have in common."""

import sys
from typing import Any

import click

from chromideal.api import relations
from chromideal.api.values import ColorLists, Graph
from chromideal.cli import cofactors as printing
from chromideal.cli.algebra_options import characteristic_option
from chromideal.cli.inputs import check_standard_input, graph_argument, variant_options
from chromideal.cli.options import (
    check_one_form,
    colors_option,
    json_option,
    latex_option,
    within_limits,
)
from chromideal.cli.output import say, say_classes, say_json, say_route
from chromideal.progress import Stopwatch
from chromideal.wording import json_key, set_text


# A polynomial may begin with a minus sign.
@click.command(context_settings={"ignore_unknown_options": True})
@within_limits
@graph_argument
@click.argument("polynomial")
@colors_option
@variant_options
@characteristic_option
@printing.cofactors_option
@latex_option
@json_option
def member(
    graph: Graph,
    polynomial: str,
    k: int,
    cofactors: bool,
    latex: bool,
    as_json: bool,
    **options: Any,
) -> int:
    """Is a polynomial in I(G,K): does it vanish on every coloring?

    If not, print a coloring on which it does not. The variables are those of `basis`. POLYNOMIAL
    is text, or - to read it from standard input.

    \b
    Examples:
      chromideal member chao-chen -k 3 "x1 - x5"
      chromideal member diamond -k 3 "x2 - x3" --cofactors
      chromideal member cycle200 -k 3 "x0*x2 - x1^2" --char 2
    """
    if polynomial.startswith("--"):
        raise click.NoSuchOption(polynomial)
    check_one_form(latex, as_json)
    if polynomial == "-":
        check_standard_input(polynomial, "the polynomial")
        polynomial = sys.stdin.buffer.read().decode("utf-8-sig", "replace")
    with Stopwatch() as watch:
        found = relations.member(graph, k, polynomial, cofactors=cofactors or latex, **options)
    if as_json:
        colors = found.colors and {json_key(v): c for v, c in found.colors.items()}
        fields: dict[str, object] = {"member": found.member, "colors": colors}
        if cofactors:
            fields["cofactors"] = (
                None if found.cofactors is None else printing.as_json(found.cofactors)
            )
        say_json(fields, found.route, watch.seconds)
        return int(not found)
    if found.colors is None:
        say(f"{'% ' * latex}The polynomial is in I(G,{k}): it vanishes on every proper coloring.")
        say(*printing.lines([] if found.cofactors is None else [found.cofactors], latex))
        if latex:
            return 0
    else:
        say(f"The polynomial is not in I(G,{k}). It does not vanish on this coloring:")
        for c in sorted(set(found.colors.values())):
            say(f"  ζ^{c}: {set_text(v for v, color in found.colors.items() if color == c)}")
        say(f"Here ζ is {relations.root_text(k, options['characteristic'])}.")
    say_route(found.route, watch.seconds)
    return int(not found)


@click.command()
@within_limits
@graph_argument
@colors_option
@variant_options
@json_option
def forced(graph: Graph, k: int, lists: ColorLists | None, edges: bool, as_json: bool) -> int:
    """Print what all K-colorings share: how far the graph is from unique.

    That is the vertices that always have one color, and the pairs that are not adjacent and yet
    never have. The status is 1 if there is no coloring.

    \b
    Examples:
      chromideal forced wheel6 -k 4
      chromideal forced path5 -k 2
    """
    with Stopwatch() as watch:
        found = relations.forced(graph, k, lists=lists, edges=edges)
    if as_json:
        fields = {"colorable": found.colorable, "same": found.same, "different": found.different}
        say_json(fields, found.route, watch.seconds)
        return int(not found)
    things = "edges" if edges else "vertices"
    if not found:
        say(f"The graph has no such coloring with {k} color{'s' * (k != 1)}.")
    if found.same:
        say_classes("The same color in every coloring", found.same)
    elif found:
        say(f"No two {things} have the same color in every coloring.")
    if found.different:
        say_classes("Not adjacent, but never the same color", found.different)
    elif found:
        say(f"Any two {things} that are not adjacent have the same color in some coloring.")
    say_route(found.route, watch.seconds)
    return int(not found)
