"""Asks colorable, unique or xu, and prints the answer with its witnesses and its proof."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import click

from chromideal.api.results import (
    Answer,
    Colorability,
    Question,
    Uniqueness,
    XuCheck,
    question_of,
    write_lean,
)
from chromideal.api.values import Graph, Vertex
from chromideal.cli import cofactors
from chromideal.cli.certifying import Wanted
from chromideal.cli.output import input_lines, say, say_each, say_json, say_route
from chromideal.cli.products import Products
from chromideal.progress import Stopwatch
from chromideal.wording import json_key, label_text, set_text


def report(
    ask: Callable[..., Answer],
    keys: Sequence[str],
    graph: Graph,
    wanted: Wanted | None,
    products: Products,
    latex: bool,
    as_json: bool,
    **options: Any,
) -> int:
    """`ask` gets the graph and the other options. `keys` are its answer's fields in the JSON."""
    with Stopwatch() as watch:
        answer = ask(graph, **options)
    question = question_of(answer)
    equations = getattr(answer, "cofactors", None)
    fields = {key: getattr(answer, key) for key in keys}
    if as_json and options.get("cofactors"):
        fields["polynomials"] = equations and [str(each.polynomial) for each in equations]
        fields["cofactors"] = equations and list(map(cofactors.as_json, equations))

    def say_answer() -> None:
        proved = products.proved
        if as_json:
            named = _named_colors(answer) if question.listed else {}
            say_json({**fields, **named, **products.fields()}, answer.route, watch.seconds)
        elif latex:
            say_each([*_lines(question, answer), *products.lines(), *input_lines()], "% ")
            if proved is not None and proved.certificate.degree is not None:
                say(proved.certificate.to_latex())
            say(*cofactors.lines(equations or (), latex))
        else:
            identities = [str(proved.certificate)] if proved and proved.shows_identities else []
            say(*_lines(question, answer), *cofactors.lines(equations or (), latex), *identities)
            say(*products.lines())
            say_route(answer.route, watch.seconds)

    # The context closes after the limits are lifted, so that they cannot cut the report short.
    click.get_current_context().call_on_close(say_answer)
    products.save_coloring(answer.coloring, question.edges)
    products.certify(lambda request: answer.certify(**request._asdict()), wanted)
    products.save_theorem(partial(write_lean, answer))
    return 0 if answer else 1


def _named_colors(answer: Answer) -> dict[str, dict[str, int] | None]:
    colorings = {"colors": answer.coloring}
    if isinstance(answer, Uniqueness):
        colorings["other_colors"] = answer.other_coloring
    return {
        key: None if coloring is None else {json_key(v): c + 1 for v, c in coloring.items()}
        for key, coloring in colorings.items()
    }


def _lines(question: Question, answer: Answer) -> Iterator[str]:
    not_unique = isinstance(answer, Uniqueness) and not answer
    reason = f": {_why_not_unique(question, answer)}" if not_unique else ""
    yield f"T{answer.claim[1:]}{reason}."
    if isinstance(answer, XuCheck):
        yield from _conditions(question, answer)
    elif answer.clique is not None:
        yield from _obstacle(question, answer.clique, answer.k)
    yield from _coloring(question, answer.coloring, answer.classes, other=False)
    if not isinstance(answer, Colorability):
        yield from _coloring(question, answer.other_coloring, answer.other_classes, other=True)


def _why_not_unique(question: Question, answer: Answer) -> str:
    if answer.classes is None:
        return f"it is {question.uncolorable} at all"
    if question.listed:
        return "there is more than one solution"
    if not isinstance(answer, Colorability) and answer.other_classes is not None:
        return "it has more than one partition"
    count = len(answer.classes)
    return f"its only partition has {count} class{'' if count == 1 else 'es'}, not {answer.k}"


def _conditions(question: Question, answer: XuCheck) -> list[str]:
    k, clique = answer.k, answer.clique
    return [
        f"  uniquely {k}-colorable: "
        + ("yes" if answer.unique else f"no, {_why_not_unique(question, answer)}"),
        f"  number of edges equal to Xu's bound, {answer.bound}: "
        + ("yes" if answer.edges == answer.bound else f"no, it is {answer.edges}"),
        f"  free of {k}-cliques: "
        + ("yes" if clique is None else f"no, it has {set_text(clique)}"),
    ]


def _obstacle(question: Question, clique: list[Vertex], k: int) -> list[str]:
    one, many = ("edge", "edges") if question.edges else ("vertex", "vertices")
    if len(clique) == 1:
        return [f"The {one} {label_text(clique[0])} has no color in its list."]
    short = "" if len(clique) > k else ", and their lists together have fewer colors"
    return [f"These {len(clique)} {many} are pairwise adjacent{short}:", f"  {set_text(clique)}"]


def _coloring(
    question: Question,
    coloring: dict[Vertex, int] | None,
    classes: list[list[Vertex]] | None,
    other: bool,
) -> list[str]:
    if not coloring or not classes:
        return []
    heading = "Other classes:" if other else "Classes:"
    if not question.listed:
        return [heading, *(f"  {set_text(members)}" for members in classes)]
    if question.sudoku_box is not None:
        heading = "Another solution:" if other else "Solution:"
        return [heading, *_grid(question.sudoku_box, coloring)]
    return [heading, *(f"  color {coloring[c[0]] + 1}: {set_text(c)}" for c in classes)]


def _grid(box: int, coloring: dict[Vertex, int]) -> Iterator[str]:
    width = len(str(max(coloring.values()) + 1))
    cells = [f"{color + 1:{width}}" for color in coloring.values()]
    runs = [" ".join(cells[start : start + box]) for start in range(0, len(cells), box)]
    for row in range(box * box):
        if row and row % box == 0:
            yield "  " + "-+-".join(["-" * len(runs[0])] * box)
        yield "  " + " | ".join(runs[row * box : (row + 1) * box])
