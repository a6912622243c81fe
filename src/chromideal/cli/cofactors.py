"""The option --cofactors, and how they are printed."""

from collections.abc import Iterator, Sequence

import click

from chromideal.wording import label_text
lazy from chromideal.api.cofactors import Cofactors

cofactors_option = click.option(
    "--cofactors", is_flag=True, help="Print a sum of multiples of the generators that shows it."
)


def as_json(cofactors: Cofactors) -> list[dict[str, str]]:
    return [{"generator": str(g), "multiplier": str(multiplier)} for g, multiplier in cofactors]


def lines(equations: Sequence[Cofactors], latex: bool) -> Iterator[str]:
    """In LaTeX, the legend is in comments."""
    for cofactors in equations:
        yield cofactors.to_latex() if latex else str(cofactors)
    variables = equations[0].variables if equations else {}
    if any(name != f"x{label}" for name, label in variables.items()):
        legend = ["Variables:", *(f"  {x} = {label_text(v)}" for x, v in variables.items())]
        yield from ("% " * latex + line for line in legend)
