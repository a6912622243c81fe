"""The ``export`` command."""

from typing import Any

import click

from chromideal.api.export import TARGETS, exported
from chromideal.api.values import Graph
from chromideal.cli.algebra_options import characteristic_option, order_option
from chromideal.cli.destinations import check_destinations
from chromideal.cli.inputs import graph_argument
from chromideal.cli.options import edges_option, within_limits
from chromideal.cli.output import complain, say
from chromideal.cli.vertex_lists import variable_order_option
from chromideal.files import written_whole


@click.command("export")
@within_limits
@graph_argument
@click.option("-k", "k", type=int, metavar="K", help="The number of colors, for an ideal or a CNF.")
@click.option("--to", type=click.Choice(TARGETS), required=True, help="The format or system.")
@edges_option
@variable_order_option
@order_option
@characteristic_option
@click.option("-o", "--output", type=click.Path(), metavar="FILE", help="Write to this file.")
def export_command(graph: Graph, k: int | None, output: str | None, **options: Any) -> None:
    """Write the graph, its ideal or a CNF for another program.

    A script computes the Gröbner basis of I(G,K) and prints the dimension, which is the number of
    K-colorings. msolve's format has no comments, so its legend goes to standard error.

    \b
    Examples:
      chromideal export petersen --to graph6
      chromideal export chao-chen -k 3 --to singular
      chromideal export petersen -k 3 --to macaulay2 --order lex --char 7 -o petersen.m2
      chromideal export grotzsch -k 3 --to cnf -o grotzsch.cnf
      chromideal export petersen -k 3 --edges --to singular --variable-order auto
    """
    check_destinations("output")
    text, legend = exported(graph, k, **options)
    if output in (None, "-"):
        say(*text.split("\n")[:-1])
    else:
        with written_whole(str(output)) as stream:
            stream.write(text.encode())
    for line in legend:
        complain("legend", line)
