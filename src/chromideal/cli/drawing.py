"""The ``draw`` command."""

from functools import partial
from typing import Any

import click

from chromideal.api.drawing import MOST_GRAPHS, Layout, draw
from chromideal.api.reading import Reading, read_coloring, read_positions
from chromideal.api.values import Graph
from chromideal.cli.destinations import check_destinations
from chromideal.cli.inputs import check_standard_input, graph_argument, variant_options
from chromideal.cli.options import within_limits
from chromideal.cli.output import say


@click.command("draw")
@within_limits
@partial(graph_argument, most=MOST_GRAPHS + 1)
@click.option("-k", "k", type=int, metavar="K", help="The number of colors [default: the least].")
@variant_options
@click.option(
    "-o",
    "--output",
    type=click.Path(),
    required=True,
    metavar="FILE",
    help="The picture: a .svg, .png or .pdf file, or .tex for TikZ.",
)
@click.option("--coloring", metavar="FILE", help="Draw this coloring, and mark its clashes.")
@click.option("--positions", metavar="FILE", help="Lines `vertex x y`, with y upward.")
@click.option("--no-labels", is_flag=True, help="Leave out the vertices' labels.")
@click.option("--single", is_flag=True, help="Show one coloring, and do not look for a second.")
@click.option(
    "--ignore-positions", is_flag=True, help="Lay the graph out anew, not as its file does."
)
@click.option("--no-caption", is_flag=True, help="Leave out the verdict and the note.")
@click.pass_obj
def draw_command(
    reading: Reading,
    /,
    graph: Graph,
    output: str,
    coloring: str | None,
    positions: str | None,
    no_labels: bool,
    ignore_positions: bool,
    no_caption: bool,
    **options: Any,
) -> None:
    """Draw a coloring, two that differ, or a subgraph that forbids one.

    A file of several graphs gives a sheet. This needs matplotlib. It prints the verdict, and exits
    with 0 whatever that is.

    \b
    Examples:
      chromideal draw chao-chen -k 3 -o chao-chen.svg
      chromideal draw cube -k 3 --edges -o cube.pdf
      chromideal draw dodecahedron -k 3 --single --no-caption -o dodecahedron.tex
      chromideal generate -n 12 -k 4 --xu | chromideal draw - --no-labels -o sheet.pdf
    """
    check_destinations("output")
    pos: Layout = "auto" if ignore_positions else None
    check_standard_input(coloring, "--coloring")
    check_standard_input(positions, "--positions")
    if positions is not None:
        pos = read_positions(positions, graph)
    if coloring is not None:
        options["coloring"] = read_coloring(coloring, graph, options["edges"], True)
    shown = {"pos": pos, "caption": not no_caption, "labels": not no_labels, **options}
    say(str(draw([graph, *reading.others], path=output, **shown).get_label()))
