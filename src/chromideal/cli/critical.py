"""The critical-subgraph command."""

from typing import Any

import click

from chromideal.api.critical import MinimalWitness
from chromideal.api.values import Graph
from chromideal.cli.destinations import check_destinations
from chromideal.cli.inputs import graph_argument, variant_options
from chromideal.cli.options import colors_option, json_option, within_limits
from chromideal.cli.output import say, say_json, say_route
from chromideal.progress import Stopwatch
from chromideal.wording import set_text, size_text
lazy from chromideal.api.export import format_of, save_graph


@click.command("critical-subgraph")
@within_limits
@graph_argument
@colors_option
@click.option(
    "--unique", is_flag=True, help="Find a minimal spanning subgraph that is uniquely K-colorable."
)
@click.option("--vertices", is_flag=True, help="Find an induced subgraph, minimal by vertices.")
@variant_options
@click.option("-o", "--output", metavar="FILE", help="Save it, in the format of the extension.")
@json_option
def critical_subgraph(
    graph: Graph, k: int, output: str | None, as_json: bool, **options: Any
) -> int:
    """Find a minimal subgraph that is not K-colorable.

    Without any one of its edges it can be colored. The exit status is 1 if the graph has no such
    subgraph. At a limit it prints the smallest so far, and exits with status 3.

    \b
    Examples:
      chromideal critical-subgraph queen5 -k 4
      chromideal critical-subgraph queen5 -k 4 --vertices -o core.json
      chromideal critical-subgraph petersen -k 3 --edges
      chromideal critical-subgraph chao-chen -k 3 --unique --json
    """
    witness, watch = MinimalWitness(graph, k, **options), Stopwatch()
    if output is not None:
        format_of(output)
        check_destinations("output")

    def save() -> None:
        if output is not None and witness.subgraph is not None:
            save_graph(output, witness.subgraph)

    def report() -> None:
        parts = witness.parts
        if as_json:
            fields = dict(zip(("vertices", "edges"), parts or (None, None), strict=True))
            minimal = parts is not None and witness.finished
            say_json({**fields, "minimal": minimal}, witness.route, watch.seconds)
            return
        if parts is not None:
            kind = "induced subgraph" if options["vertices"] else "subgraph"
            which = f"A minimal {kind}" if witness.finished else "The smallest subgraph so far"
            say(f"{which} that is {witness.claim(True)} has {size_text(*map(len, parts))}.")
            say("Vertices:", f"  {set_text(parts[0])}", "Edges:", f"  {set_text(parts[1])}")
        elif witness.finished:
            say(f"The graph is {witness.claim(False)}, so it has no such subgraph.")
        else:
            say(f"It is not yet known whether the graph itself is {witness.claim(True)}.")
        say_route(witness.route, watch.seconds)

    # The context closes after the limits are lifted, so that they cannot cut the report short.
    click.get_current_context().call_on_close(report)
    click.get_current_context().call_on_close(save)
    with watch:
        witness.find()
    return 1 if witness.subgraph is None else 0
