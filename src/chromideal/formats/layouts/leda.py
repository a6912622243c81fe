"""LEDA's .gw: types, a count of nodes and a line for each, a count of edges and a line for each."""

import re
from collections.abc import Iterator

from chromideal.formats.draft import Draft, NumberedEdges, check_size
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, natural


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    lines = ((n, line.strip()) for n, line in text.lines() if not line.lstrip().startswith("#"))

    def take() -> tuple[int, str]:
        if (entry := next(lines, None)) is None:
            raise Malformed("this LEDA graph is cut short")
        return entry

    *_, (number, line) = (take() for _ in range(4))
    if line in ("-1", "-2"):  # whether it is directed
        number, line = take()
    edges = NumberedEdges(natural(line, "the number of nodes", number), 0, number)
    names = [re.sub(r"^\|\{|\}\|$", "", take()[1]) for _ in range(edges.order)]
    number, line = take()
    size = natural(line, "the number of edges", number)
    check_size(edges.order, size, number)
    for _ in range(size):
        number, line = take()
        edges.add([*line.split(), ""], number)
    # GraphWin goes on with the looks of the nodes and edges, which hold no |{ }|.
    if (more := next(lines, None)) and "|{" in more[1]:
        raise Malformed(f"it goes on after its {size:,} edges", more[0])
    yield edges.draft("leda").named(names)
