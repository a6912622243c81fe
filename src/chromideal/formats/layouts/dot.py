"""Graphviz's DOT: chains, subgraphs as ends, ports and all. Vertices keep their ids."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from chromideal import limits
from chromideal.formats.draft import Draft, NamedEdges, check_size
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown
from chromideal.formats.tokens import Token, tokens
from chromideal.graphs.repeats import Repeats

_SKIPPED = r"(?:\s++|//.*+|#.*+|/\*(?s:.*?)\*/)*+"

# HTML strings nest; Graphviz's labels go two deep, and comments in them three.
_HTML = r"<(?:[^<>]++|<(?:[^<>]++|<[^<>]*+>)*+>)*+>"
_TOKEN = re.compile(
    _SKIPPED + r'(?:(?P<edge>--|->)|(?P<mark>[{}\[\];,=:+])|"(?P<quoted>(?:[^"\\]++|\\(?s:.))*+)"'
    rf"|(?P<html>{_HTML})|(?P<word>-?[\w.\x80-\U0010ffff]++(?!-[\w.]))"
    r"|(?P<hyphened>[-\w.]++)|(?P<stray>.)|\Z)"
)
_OPENING = re.compile(
    rf'{_SKIPPED}(?:strict\s++)?(?:di)?graph\b{_SKIPPED}(?:[\w.]++|"[^"]*+")?{_SKIPPED}'
    r"\{(?![}'].*\n.*\{)",
    re.IGNORECASE,
)
_MACAULAY2 = re.compile(r"graph\s*+(?:matrix\s*+)?\{\s*+\{|^Graph\{.*=>")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_DEEPEST = 1000


@dataclass
class _Scope:
    """A graph or subgraph whose closing brace is yet to come."""

    members: dict[str, None] = field(default_factory=dict)
    subgraphs: dict[str, _Scope] = field(default_factory=dict)  # a name belongs to its parent
    tails: list[str] | None = None  # the ends before an edge sign, until the others are known


class _Parser:
    def __init__(self, source: str) -> None:
        self._tokens = tokens(_TOKEN, source)
        self.next = Token("end", "", 1)
        self._advance()

    def _advance(self) -> Token:
        token = self.next
        self.next = next(self._tokens, Token("end", "the end of the file", token.line))
        if self.next.kind == "word" and self.next.text.lower() in _KEYWORDS:
            self.next = Token("mark", self.next.text.lower(), self.next.line)
        return token

    def _at(self, *marks: str) -> bool:
        return self.next.kind == "mark" and self.next.text in marks

    def _take(self, *marks: str) -> bool:
        return self._at(*marks) and bool(self._advance())

    def _expected(self, what: str) -> Malformed:
        return Malformed(f"expected {what}, not {shown(self.next.text)}", self.next.line)

    def _name(self) -> str:
        pieces = []
        while True:
            if self.next.kind == "hyphened":
                raise self._expected("-- or ->, or quotes around a name with a hyphen")
            if self.next.kind not in ("word", "quoted", "html"):
                raise self._expected("a name")
            kind, text, _ = self._advance()
            text = text[1:-1] if kind == "html" else text
            pieces.append(text.replace("\\\n", "").replace('\\"', '"'))
            if not self._take("+"):
                return "".join(pieces)

    def _open(self) -> str | None:
        """Read a graph's name, if it has one, and its brace."""
        name = None if self._at("{") else self._name()
        if not self._take("{"):
            raise self._expected("{")
        return name

    def _attributes(self) -> dict[str, str]:
        """Of all that they say, only the position is kept."""
        found, previous = {}, ""
        while self._take("["):
            while not self._take("]"):
                if self.next.kind in ("end", "edge") or self._at("{", "}", "["):
                    raise self._expected("]")
                token = self._advance()
                if previous == "pos" and token.kind == "quoted":
                    found["pos"] = token.text
                previous = previous if token.text == "=" else token.text
        return found

    def graph(self) -> Draft:
        repeats = Repeats.MERGED if self._take("strict") else Repeats.DOUBTFUL
        if not self._take("graph", "digraph"):
            raise self._expected("graph or digraph")
        self._open()
        edges = NamedEdges()
        scopes = [_Scope()]
        while True:
            scope = scopes[-1]
            if self._at("subgraph", "{"):
                self._take("subgraph")
                name = self._open()
                inner = _Scope() if name is None else scope.subgraphs.setdefault(name, _Scope())
                scopes.append(inner)
                if len(scopes) > _DEEPEST:
                    raise Malformed("the subgraphs are nested too deeply", self.next.line)
                continue
            if scope.tails is None and self._take("}"):
                scopes.pop()
                if not scopes:
                    self._take(";")
                    return edges.draft("dot")._replace(repeats=repeats)
                operand = list(scope.members)
            elif scope.tails is None and self._take(";", ",", "graph", "node", "edge"):
                self._attributes()
                continue
            else:
                operand = self._vertices(scope)
            self._join(edges, scopes, operand)

    def _vertices(self, scope: _Scope) -> list[str]:
        names = [self._name()]
        if scope.tails is None and self._take("="):
            self._name()
            return []
        while True:
            while self._take(":"):
                self._name()
            if not self._take(",") or self._at("}"):
                return names
            names.append(self._name())

    def _join(self, edges: NamedEdges, scopes: list[_Scope], operand: list[str]) -> None:
        scope = scopes[-1]
        edges.add_vertices(operand)
        if len(scopes) > 1:
            scope.members.update(dict.fromkeys(operand))
        if scope.tails:
            size = len(edges.ends) // 2 + len(scope.tails) * len(operand)
            check_size(len(edges), 2 * size, self.next.line)
            for count, (u, v) in enumerate(product(scope.tails, operand), 1):
                edges.add(u, v)
                if count % 65536 == 0:
                    limits.check()
        if len(operand) > 1:
            limits.check()
        is_edge, scope.tails = scope.tails is not None, None
        if self.next.kind == "edge":
            self._advance()
            scope.tails = operand
        elif (place := self._attributes()) and not is_edge:
            edges.nodes.update(dict.fromkeys(operand, place))


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    # Macaulay2's graph {{1,2},{2,3}} is DOT too, but without an edge.
    is_list = _MACAULAY2.search(text.head) and not re.search(r"\S ?-[->]", text.head)
    if not hints.format and (is_list or not _OPENING.match(text.head)):
        return
    parser = _Parser(text.whole())
    while parser.next.kind != "end":
        yield parser.graph()
