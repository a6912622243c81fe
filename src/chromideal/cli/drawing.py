"""The ``draw`` command."""

import click

from chromideal.cli.destinations import check_destinations
from chromideal.cli.inputs import graph_argument, variant_options
from chromideal.cli.options import colors_option, within_limits
from chromideal.cli.output import say
from chromideal.graphs.graph import Graph
from chromideal.graphs.problem import ColorLists
from chromideal.interop.drawing import draw


@click.command("draw")
@within_limits
@graph_argument
@colors_option
@variant_options
@click.option(
    "-o",
    "--output",
    type=click.Path(),
    required=True,
    metavar="FILE",
    help="The picture: a .svg, .png or .pdf file.",
)
def draw_command(graph: Graph, k: int, lists: ColorLists | None, edges: bool, output: str) -> None:
    """Draw a coloring, two that differ, or a clique that forbids one.

    This needs matplotlib. It prints the picture's title, and exits with 0 whatever the verdict.

    \b
    Examples:
      chromideal draw chao-chen -k 3 -o chao-chen.svg
      chromideal draw cube -k 3 --edges -o cube.pdf
    """
    check_destinations("output")
    say(draw(graph, k, output, lists=lists, edges=edges).get_suptitle())
