"""The verify command."""

from dataclasses import asdict
from typing import Any

import click

from chromideal.api import certificates as api
from chromideal.api.values import Graph
from chromideal.cli.destinations import check_destinations
from chromideal.cli.inputs import graph_argument, variant_options
from chromideal.cli.options import json_option, within_limits
from chromideal.cli.output import input_lines, say, say_json
from chromideal.progress import Stopwatch
from chromideal.wording import printable


@click.command()
@within_limits
@graph_argument
@click.argument("certificate")
@variant_options
@click.option("--cnf", metavar="FILE", help="Save the formula of a valid clausal proof (DIMACS).")
@click.option("--drat", metavar="FILE", help="Save a valid clausal proof for other checkers.")
@json_option
def verify(
    graph: Graph, certificate: str, cnf: str | None, drat: str | None, as_json: bool, **variant: Any
) -> int:
    """Check that a certificate proves its claim about the graph.

    The check uses no search engine and no solver. Give --lists and --edges as in the question. The
    exit status is 0 if the certificate is valid, 1 if not, and 2 if the file is no certificate.

    \b
    Examples:
      chromideal unique xu24 -k 3 --certificate xu24.json
      chromideal verify xu24 xu24.json
      chromideal verify xu24 xu24.json --cnf xu24.cnf --drat xu24.drat
    """
    check_destinations("cnf", "drat")
    loaded = api.read_certificate(certificate)
    with Stopwatch() as watch:
        verification = api.verify(graph, loaded, **variant)
    if verification and cnf is not None:
        loaded.write_cnf(graph, cnf, **variant)
    if verification and drat is not None:
        loaded.write_drat(drat)
    if as_json:
        say_json(asdict(verification), "certificate checker", watch.seconds)
    else:
        verdict = "Valid:" if verification else "Not valid: the certificate does not show that"
        say(f"{verdict} {verification.claim}.", f"Reason: {printable(verification.reason)}.")
        say(*input_lines())
    return 0 if verification else 1
