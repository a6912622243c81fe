"""GDF, from GUESS and Gephi: the nodes below ``nodedef>``, and the edges below ``edgedef>``."""

from collections.abc import Iterator

from chromideal.formats.draft import Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.rows import split_rows
from chromideal.formats.text import Malformed, Text, shown


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    graph = NamedEdges()
    section, columns = "", list[str]()
    for number, cells, line in split_rows(text.lines(), ","):
        if cells[0].lower().startswith(("nodedef>", "edgedef>")):
            section, _, cells[0] = cells[0].lower().partition(">")
            columns = ["".join(cell.lower().split()[:1]) for cell in cells]
        elif section == "nodedef":
            graph[cells[0]]
            graph.nodes[cells[0]] = dict(zip(columns, cells, strict=False))
        elif len(cells) > 1 and cells[0] in graph and cells[1] in graph:
            graph.add(cells[0], cells[1])
        else:
            raise Malformed(f"expected two listed nodes, not {shown(line.strip())}", number)
    yield graph.draft("gdf")
