"""Options that several commands share."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from chromideal import limits
from chromideal.cli.watch import watched

type Callback = Callable[..., int | None]

_SIZE_UNITS = {"": 1, "k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "t": 1 << 40}


def _parse_size(ctx: click.Context, param: click.Parameter, text: str | None) -> int | None:
    if text is None:
        return None
    match = re.fullmatch(r"(\d{1,18}(?:\.\d*)?|\.\d+) ?(?:([kmgt])i?)?b?", text.strip().lower())
    if not match:
        raise click.BadParameter(f"{text!r} is not a size such as 500M or 4G")
    return int(float(match[1]) * _SIZE_UNITS[match[2] or ""])


colors_option = click.option(
    "-k", "k", type=int, required=True, metavar="K", help="The number of colors."
)
edges_option = click.option(
    "--edges", is_flag=True, help="Color the edges instead of the vertices."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
latex_option = click.option("--latex", is_flag=True, help="Print the polynomials as LaTeX.")


def check_one_form(latex: bool, as_json: bool) -> None:
    if latex and as_json:
        raise click.UsageError("--latex and --json are two forms of output; choose one")


def within_limits(command: Callback) -> Callback:
    """Add --time-limit, --memory-limit and --threads. Put it above what reads the input."""

    @click.option("--time-limit", type=float, metavar="SECONDS", help="Give up after this long.")
    @click.option(
        "--memory-limit",
        callback=_parse_size,
        metavar="SIZE",
        help="Give up above this size, such as 500M or 4G [default: 3/4 of the machine's].",
    )
    @click.option("--threads", type=int, metavar="N", help="Use at most N cores [default: all].")
    @wraps(command)
    def limited(
        time_limit: float | None, memory_limit: int | None, threads: int | None, **rest: Any
    ) -> int | None:
        with limits.limited(seconds=time_limit, memory=memory_limit, threads=threads), watched():
            return command(**rest)

    return limited
