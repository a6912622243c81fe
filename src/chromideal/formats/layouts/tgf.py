"""The Trivial Graph Format: a line for each vertex, a lone #, and a line for each edge."""

from collections.abc import Iterator
from itertools import takewhile

from chromideal.formats.draft import Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown


def _is_tgf(head: str) -> bool:
    """Whether the lone # parts vertices from edges, rather than being an edge list's comment."""
    above, parted, below = head.partition("\n#\n")
    if not parted or "#" in above:
        return False
    vertices = [words for line in above.splitlines() if (words := line.split())]
    ids = {words[0] for words in vertices}
    edges = [words[:2] for line in below.splitlines()[:100] if (words := line.split())]
    return (
        len(ids) == len(vertices)
        and not any(map(_could_be_an_edge, vertices))
        and bool(edges)
        and all(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    )


def _could_be_an_edge(words: list[str]) -> bool:
    """Only a number that is followed by a name, or by itself, is plainly a vertex with a label."""
    return (
        len(words) > 1 and words[0] != words[1] and (words[1].isdigit() or not words[0].isdigit())
    )


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    if not (hints.format or _is_tgf(text.head)):
        return
    lines, graph = text.lines(), NamedEdges()
    names = []
    for number, line in takewhile(lambda entry: entry[1].strip() != "#", lines):
        vertex, *name = line.strip().split(maxsplit=1)
        if vertex in graph:
            raise Malformed(f"the vertex {shown(vertex)} is listed twice", number)
        graph[vertex]
        names.append("".join(name))
    for number, line in lines:
        ends = line.split()[:2]
        if len(ends) < 2 or not all(end in graph for end in ends):
            raise Malformed(f"expected two listed vertices, not {shown(line.strip())}", number)
        graph.add(*ends)
    yield graph.draft("tgf").named(names)
