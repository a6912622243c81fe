"""Julia's Graphs.jl: for each graph ``n,m,u,name,...``, and then its edges from 1."""

from collections.abc import Iterator
from itertools import islice

from chromideal.formats.draft import Draft, NumberedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, natural, shown


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    rows = ((number, line.replace(" ", "").split(",")) for number, line in text.lines())
    for start, cells in rows:
        if cells[2:3] not in (["u"], ["d"]):
            raise Malformed(f"expected 'VERTICES,EDGES,u', not {shown(','.join(cells))}", start)
        order, size = (natural(cell, "a count", start) for cell in cells[:2])
        edges = NumberedEdges(order, size, start)
        for number, ends in islice(rows, size):
            edges.add(ends, number)
        if len(edges) < size:
            raise Malformed(edges.cut_short(len(edges)))
        yield edges.draft("graphs-jl")
