"""Mermaid's flowcharts, without subgraphs. Vertices keep their ids."""

import re
from collections.abc import Iterator
from itertools import dropwhile, pairwise, product

from chromideal import limits
from chromideal.formats.draft import Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown

_TEXT = re.compile(r'"[^"]*+"|\|[^|]*+\||:::\w++|%%.*+')
_SHAPE = re.compile(r"[(\[{]++[^()\[\]{}]*+[)\]}]++")
_LINK = re.compile(r"<?(?:--|==|-\.)(?: [^-=.>]++(?:--|==|\.-))?[-=.]*+(?:>|[ox](?=\s))?")
_OPENING = re.compile(r"(?i)\s*+(?:graph|flowchart)\b")
_WORDED = re.compile(r"\s*+(?:```|(?:graph|flowchart|style|classDef|class|linkStyle|click)\s)")


def _groups(statement: str, line: int) -> list[list[str]]:
    """The vertices between the links."""
    # Without the spaces, the next vertex of "a --- b --- c" would pass for a link's text.
    parts = _LINK.split(re.sub(r"(---|===) ++", r"\1", statement))
    groups = [[name.strip() for name in part.split("&")] for part in parts]
    if not all(re.fullmatch(r"\w++(?:[-.]\w++)*+", name) for group in groups for name in group):
        raise Malformed(f"{shown(statement.strip())} is not a Mermaid node or link", line)
    return groups


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    graph = NamedEdges()
    # Settings may come before the line that opens the chart.
    lines = dropwhile(lambda entry: not _OPENING.match(entry[1]), text.lines())
    for number, line in lines:
        for statement in _SHAPE.sub("", _TEXT.sub("", line)).split(";"):
            if statement.strip() and not _WORDED.match(statement):
                groups = _groups(statement, number)
                graph.add_vertices(*group for group in groups)
                for tails, heads in pairwise(groups):
                    for u, v in product(tails, heads):
                        graph.add(u, v)
                        limits.check()
    if not graph:
        raise Malformed("it has no Mermaid flowchart with a node")
    yield graph.draft("mermaid")
