"""GML. Real files have repeated edges, repeated labels and accents, which networkx refuses."""

import html
import re
from collections.abc import Iterator

from chromideal.formats.draft import PLACE_FIELDS, Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown
from chromideal.formats.tokens import Token, tokens

_TOKEN = re.compile(
    r'(?:\s++|#.*+)*+(?:(?P<open>\[)|(?P<close>\])|"(?P<quoted>(?:\\"(?![ \t]*+(?:\]|$))|[^"])*+)"'
    r'|(?P<word>[^\s\[\]"]++)|(?P<stray>.)|\Z)',
    re.MULTILINE,
)
_OPENING = re.compile(
    r'(?:\s++|#.*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\w.]++)){0,200}+graph\s*+\[(?!\s*+\{|Range)',
    re.IGNORECASE,
)
_KEY = re.compile(r"[^\W\d][\w.-]*")
_FIELDS = ("id", "label", "name", "source", "target")
_PLACED = ["node"], ["node", "graphics"]  # where a place may be given


def _add(graph: NamedEdges, kind: str, fields: dict[str, str], line: int) -> None:
    try:
        if kind == "edge":
            graph.add(fields["source"], fields["target"])
        else:
            label = fields.get("label") or fields.get("name", "")
            graph.add_node(fields["id"], line).update(fields, label=label)
    except KeyError as missing:
        raise Malformed(f"this {kind} lacks its {missing.args[0]}", line) from None


def _draft(graph: NamedEdges, flags: set[str]) -> Draft:
    for identifier in graph:
        if identifier not in graph.nodes:
            raise Malformed(f"an edge ends at {shown(identifier)}, which is no node's id")
    draft = graph.draft("gml")
    return draft.as_multigraph(by_arcs="directed" in flags) if "multigraph" in flags else draft


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    if not (hints.format or _OPENING.match(text.head)):
        return
    stream = tokens(_TOKEN, text.whole())
    path: list[Token] = []
    graph, flags, fields = NamedEdges(), set[str](), dict[str, str]()
    for key in stream:
        in_item = len(path) == 2 and path[0].text == "graph" and path[1].text in ("node", "edge")
        if key.kind == "close" and path:
            closed = path.pop()
            if in_item:
                _add(graph, closed.text, fields, closed.line)
                fields = {}
            elif not path and closed.text == "graph":
                yield _draft(graph, flags)
                graph, flags = NamedEdges(), set()
            continue
        value = next(stream, None)
        if key.kind != "word" or not _KEY.fullmatch(key.text) or not value or value.kind == "close":
            raise Malformed(f"expected a key and its value at {shown(key.text)}", key.line)
        name = key.text.lower()
        if value.kind == "open":
            if name in ("node", "edge") and (not path or in_item):
                raise Malformed(f"this {name} is not directly inside a graph", key.line)
            path.append(key._replace(text=name))
        elif in_item and name in _FIELDS:
            if name in fields and name not in ("label", "name"):
                raise Malformed(f"{name} is given twice", key.line)
            fields[name] = _unescaped(value.text)
        elif name in PLACE_FIELDS and [t.text for t in path[1:]] in _PLACED:
            fields[name] = f"{fields.get(name, '')[:99]} {value.text}"  # a list repeats its key
        elif len(path) == 1 and value.text == "1":
            flags.add(name)
    if path:
        raise Malformed(f"{path[-1].text} [ is not closed: it may be cut short", path[-1].line)


def _unescaped(text: str) -> str:
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), text)
