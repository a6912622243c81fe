"""TSPLIB's Hamiltonian cycle problems, which ``listg -H`` writes too."""

from collections.abc import Iterator

from chromideal.formats.draft import Draft, NumberedEdges, check_size
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, natural, shown


def _graph(fields: dict[str, str], lines: Iterator[tuple[int, str]], start: int) -> Draft:
    edges = NumberedEdges(natural(fields.get("DIMENSION", ""), "DIMENSION", start), 0, start)
    as_lists = fields.get("EDGE_DATA_FORMAT") == "ADJ_LIST"
    for number, line in lines:
        vertex, *others = line.split()
        if vertex in ("-1", "EOF") and not others:
            return edges.draft("hcp", mirrored=True)
        if others[-1:] != ["-1"] if as_lists else len(others) != 1:
            what = "a list that ends in -1" if as_lists else "an edge"
            raise Malformed(f"expected {what}, not {shown(line.strip())}", number)
        for other in others[:-1] if as_lists else others:
            edges.add([vertex, other], number)
        check_size(0, len(edges))
    raise Malformed("the edges do not end in -1: it may be cut short")


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    lines, fields = text.lines(), dict[str, str]()
    for number, line in lines:
        key, colon, value = map(str.strip, line.partition(":"))
        if key == "TYPE" and value != "HCP":
            raise Malformed(f"of TSPLIB's types only HCP is read, not {shown(value)}", number)
        if key == "EDGE_DATA_SECTION":
            yield _graph(fields, lines, number)
            fields = {}
        elif colon:
            fields[key] = value
        elif key != "EOF":
            raise Malformed(f"expected 'KEY : VALUE', not {shown(key)}", number)
    if fields:
        raise Malformed("it has no EDGE_DATA_SECTION: it may be cut short")
