"""How Macaulay2 prints a graph or a matrix. The graph's brace closes on its first line."""

import re
from collections.abc import Iterator

from chromideal.formats.draft import Draft, NamedEdges
from chromideal.formats.neighbors import NamedLists
from chromideal.formats.protocol import Hints
from chromideal.formats.tables import matrix
from chromideal.formats.tables.rows import Row, Table
from chromideal.formats.text import Malformed, Text, shown

_OPENING = r"\s*+(?:o[0-9]++ = )?"
_LIST = re.compile(_OPENING + r"(?:Graph\{)?(\w++) *+=> \{([\w, ]*+)\}[ }]*+")
_MATRIX_ROW = re.compile(_OPENING + r"\| ([0-9 ]++)\|\s*+")
_EDGES_AND_VERTICES = re.compile(
    r'edges"? => \{((?:\{\w++, \w++\}(?:, )?)*+)\}[ },]*+\s++"?ring"? => \w++,?\s++'
    r'"?vertices"? => \{((?:\w++(?:, )?)*+)\}'
)
_AROUND = re.compile(r"\s*+(?:[io][0-9]++ :.*+|[0-9]++ ++[0-9]++\s*+)")  # prompts, and exponents


def _with_ring(source: str) -> Draft:
    """The package EdgeIdeals prints the edges, the ring and the vertices."""
    found = _EDGES_AND_VERTICES.search(source)
    if not found or source.count("Graph{") > 1:
        raise Malformed("expected one graph, without subscripts; paste 'toString edges G' instead")
    graph = NamedEdges(re.findall(r"\w++", found[2]))
    for u, v in re.findall(r"(\w++), (\w++)", found[1]):
        graph.add(u, v)
    return graph.draft("edgelist")


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    first = next((s for s in text.head.split("\n", 9) if s and not _AROUND.fullmatch(s)), "")
    if re.match(_OPENING + r'Graph\{"?edges"? =>', first):
        yield _with_ring(text.whole())
        return
    pattern = _LIST if "Graph{" in first else _MATRIX_ROW
    if not pattern.fullmatch(first):
        return
    graph, rows = NamedLists(), []
    for number, line in text.lines():
        if not (match := pattern.fullmatch(line)):
            if not _AROUND.fullmatch(line):
                raise Malformed(f"{shown(line.strip())} is no part of Macaulay2's output", number)
        elif pattern is _MATRIX_ROW:
            rows.append(Row(number, match[1].split()))
        elif graph and "Graph{" in line:
            yield graph.draft("adjlist")
            graph = NamedLists()
        if match and pattern is _LIST:
            graph.add_list(match[1], match[2].replace(",", " ").split())
    if rows:
        yield from matrix.read(Table(rows), hints._replace(format="matrix"))
    else:
        yield graph.draft("adjlist")
