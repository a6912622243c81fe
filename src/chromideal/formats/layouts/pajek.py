"""Pajek networks. networkx's reader misses edge sections, lists and unlisted vertices."""

import re
from collections.abc import Iterator

from chromideal.formats.draft import Draft, NumberedEdges, Point, check_size, point
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.rows import is_number
from chromideal.formats.text import Malformed, Text, natural, numbered_lines, shown

_VERTEX = re.compile(r'\s*+(\S++)\s*+(?:"([^"]*+)"|(\S*+))')
_EDGE_SECTIONS = ("*edges", "*arcs")
_LIST_SECTIONS = ("*edgeslist", "*arcslist")
_DATA_SECTIONS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


class _Network:
    def __init__(self, words: list[str], line: int, multigraph: bool) -> None:
        order = natural("".join(words[1:2]), "the number of vertices", line)
        self.edges = NumberedEdges(order, 0, line)
        # A two-mode network's matrix has a row for each vertex of the first kind only.
        self.first_kind = natural(words[2], "a number of vertices", line) if words[2:] else 0
        self.names: dict[int, str] = {}
        self.places: dict[int, Point | None] = {}
        self.matrix_rows: int | None = None
        self.columns = 2
        self.multigraph, self.has_matrix = multigraph, False

    def add(self, section: str, text: str, line: int) -> None:
        words = text.split()
        if section == "*vertices":
            match = _VERTEX.match(text)
            assert match  # the line is not blank
            vertex = self.edges.position(match[1], line)
            if vertex in self.names:
                raise Malformed(f"vertex {vertex + 1} is listed twice", line)
            self.names[vertex] = match[2] or match[3] or ""
            self.places[vertex] = point(text[match.end() :].split())
        elif section == "*matrix":
            self._add_matrix_row(words, line)
        elif section in _LIST_SECTIONS:
            for word in words[1:]:
                self.edges.add([words[0], word.removeprefix("-")], line)
        else:
            words = words[words[0].endswith(":") :]  # the number of a relation
            self.edges.add(words, line)
            self.columns = min(len(words), 3)
        check_size(0, len(self.edges))

    def _add_matrix_row(self, words: list[str], line: int) -> None:
        width = self.edges.order - self.first_kind
        if len(words) != width or not all(map(is_number, set(words))):
            raise Malformed(f"a row of the matrix must be {width} numbers", line)
        self.has_matrix = True
        self.matrix_rows = (self.matrix_rows or 0) + 1
        for column, word in enumerate(words, self.first_kind + 1):
            if float(word.replace(",", ".")):
                self.edges.add([str(self.matrix_rows), str(column)], line)
                self.edges.repeat_last(word, self.multigraph)

    def end_section(self) -> None:
        expected = self.first_kind or self.edges.order
        if self.matrix_rows not in (None, expected):
            raise Malformed(f"the matrix has {self.matrix_rows} rows, not {expected}")
        self.matrix_rows = None

    def draft(self) -> Draft:
        self.end_section()
        names = [self.names[vertex] for vertex in sorted(self.names)]
        places = [self.places[v] for v in sorted(self.places)]
        return (
            self.edges.draft("pajek", mirrored=self.has_matrix).named(names)._replace(places=places)
        )


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    network, section = None, ""
    for first, block in text.blocks():
        in_edges = section in _EDGE_SECTIONS
        if network and in_edges and network.edges.add_block(block, "", network.columns):
            continue
        for number, line in numbered_lines([(first, block)]):
            mark = line.lstrip()[0]
            if mark == "*":
                words = line.lower().split()
                if words[0] == "*vertices" and section in _DATA_SECTIONS:
                    continue
                section = words[0]
                if network:
                    network.end_section()
                if section == "*vertices":
                    if network:
                        yield network.draft()
                    network = _Network(words, number, hints.multigraph)
                elif section in (*_EDGE_SECTIONS, *_LIST_SECTIONS, "*matrix"):
                    if not network:
                        raise Malformed("*Vertices must come before this", number)
                elif section not in ("*network", *_DATA_SECTIONS):
                    raise Malformed(f"the section {shown(section)} is not supported", number)
            elif mark not in "%#" and network and section not in ("*network", *_DATA_SECTIONS):
                network.add(section, line, number)
    if network:
        yield network.draft()
