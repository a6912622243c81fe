"""DIMACS graphs, and the PACE form in which edges have no letter."""

import re
from collections.abc import Iterator
from itertools import islice

from chromideal import limits
from chromideal.formats.draft import Draft, NumberedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, natural, numbered_lines, shown
from chromideal.graphs.indexed import IndexGraph

_GRAPH_PROBLEMS = ("edge", "edges", "col", "band", "graph", "clq", "sp")
_PACE_PROBLEMS = ("tw", "td", "tdp", "tww", "ds", "cep", "vc")

_DIMACS_EDGE = re.compile(r"\s*+e\s++[0-9]++\s++[0-9]++")
_PROBLEM = re.compile(r"\s*+p\s++([a-z]++)\s++[-+]?[0-9]", re.IGNORECASE)
_WITHOUT_EFFECT = ("n", "d", "v", "x")  # weights and geometry


class _Problem:
    """What follows one ``p`` line."""

    def __init__(self, words: list[str], line: int) -> None:
        if len(words) not in (3, 4) or words[1].lower() not in _GRAPH_PROBLEMS + _PACE_PROBLEMS:
            raise Malformed(f"expected 'p edge VERTICES EDGES', not {shown(' '.join(words))}", line)
        self.words = words
        self.is_pace = words[1].lower() in _PACE_PROBLEMS
        order = natural(words[2], "the number of vertices", line)
        size = natural(words[3], "the number of edges", line) if words[3:] else 0
        self.edges = NumberedEdges(order, size, line)
        self.lists: dict[int, frozenset[int]] = {}
        self.columns = 2

    def add_block(self, block: str) -> bool:
        return self.edges.add_block(block, "" if self.is_pace else "e", self.columns)

    def add_line(self, words: list[str], line: int) -> None:
        kind = words[0].lower()
        if kind in ("e", "a") or kind.isdigit():
            ends = words if kind.isdigit() else words[1:]
            if len(ends) > 3 and not _is_comment(ends[2]) and not _is_comment(ends[3]):
                raise Malformed("an edge has two vertices and at most a weight", line)
            self.edges.add(ends, line)
            self.columns = min(len(ends), 3)
        elif kind == "f" and len(words) > 1:
            self._add_list(words, line)
        elif kind not in _WITHOUT_EFFECT:
            raise Malformed(f"a DIMACS line cannot begin with {shown(words[0])}", line)

    def _add_list(self, words: list[str], line: int) -> None:
        vertex = self.edges.position(words[1], line) + 1
        colors = frozenset(natural(word, "a color", line) - 1 for word in words[2:])
        if not all(0 <= color < limits.MAX_COLORS for color in colors):
            raise Malformed(f"colors go from 1 to at most {limits.MAX_COLORS:,}", line)
        if self.lists.setdefault(vertex, colors) != colors:
            raise Malformed(f"vertex {vertex} has two different f lines", line)

    def draft(self) -> Draft:
        edges, doubts = self.edges, []
        listed, declared = len(edges), edges.declared_edges
        # Many files count each edge twice, or list it twice.
        if declared not in (listed, 2 * listed) and len(self.words) == 4:
            distinct = IndexGraph.from_ends(edges.order, edges.ends.tobytes()).size
            if listed < declared != 2 * distinct:
                doubts.append(edges.cut_short(listed))
            elif distinct > declared:
                doubts.append(f"the file has {distinct:,} edges but declares {declared:,}")
        return edges.draft("pace" if self.is_pace else "dimacs", doubts)._replace(lists=self.lists)


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    if hints.format or _is_dimacs(text.head):
        yield from (problem.draft() for problem in problems(text.blocks()))


def _is_dimacs(head: str) -> bool:
    lines = (line for _, line in numbered_lines([(1, head)]))
    content = list(islice((s for s in lines if not re.match(r"\s*(?:[#%]|[cC]\b)", s)), 20))
    edges = sum(bool(_DIMACS_EDGE.match(line)) for line in content)
    for line in content:
        if match := _PROBLEM.match(line):
            known = (*_GRAPH_PROBLEMS, *_PACE_PROBLEMS, "cnf", "wcnf", "ocr", "hs")
            return edges > 0 or match[1].lower() in known
    if not content:
        return not _could_be_edges(head)
    return 2 * edges > len(content) or any(re.match(r"\s*p\s+edges?\b", s) for s in content[:1])


def _could_be_edges(head: str) -> bool:
    """Whether lines that all begin with c or # could be edges at a vertex named c."""
    return all(len(line.split()) <= 3 for line in head.splitlines()[:100] if line[:1] in "cC")


def _is_comment(word: str) -> bool:
    return word[0] in "cC#%"


def problems(blocks: Iterator[tuple[int, str]]) -> Iterator[_Problem]:
    problem = None
    for first, block in blocks:
        if problem and problem.add_block(block):
            continue
        for number, line in numbered_lines([(first, block)]):
            words = line.split()
            if _is_comment(words[0]):
                continue
            if words[0] in ("p", "P"):
                if problem and (
                    problem.edges or problem.lists or words != problem.words or words[3:] == ["0"]
                ):
                    yield problem
                problem = _Problem(words, number)
            elif problem:
                problem.add_line(words, number)
            elif words[0] in ("e", "a", "f") or words[0].isdigit():
                raise Malformed("the line 'p edge VERTICES EDGES' must come before this", number)
    if problem is None:
        raise Malformed("it has no line 'p edge VERTICES EDGES'")
    yield problem
