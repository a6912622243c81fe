"""GraphML and GEXF, streamed through expat. Nested graphs are flattened, and time is ignored."""

from collections.abc import Iterator
from functools import partial
from xml.parsers import expat

from chromideal.formats.draft import PLACE_FIELDS, Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown

_STRUCTURE = ("graphml", "graph", "node", "edge")


class _Handler:
    """A subclass says what each element means."""

    def __init__(self) -> None:
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self.end
        self.parser.EntityDeclHandler = self._refuse_entity
        self.finished: list[Draft] = []
        self.graph = NamedEdges()

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        raise NotImplementedError

    def error(self, message: str) -> Malformed:
        return Malformed(message, self.parser.CurrentLineNumber)

    def declare(self, name: str) -> dict[str, str]:
        return self.graph.add_node(name, self.parser.CurrentLineNumber)

    def finish(self, format: str) -> None:
        unknown = [name for name in self.graph if name not in self.graph.nodes]
        doubts = [f"an edge ends at {shown(name)}, which is no <node>" for name in unknown[:1]]
        self.finished.append(self.graph.draft(format, doubts))
        self.graph = NamedEdges()

    def read(self, text: Text) -> Iterator[Draft]:
        try:
            for number, block in text.blocks():
                # Text that is already decoded overrides the encoding that the file declares.
                self.parser.Parse(block.lstrip() if number == 1 else block)
                yield from self.finished
                self.finished.clear()
            self.parser.Parse("", True)
        except expat.ExpatError as error:
            raise Malformed(f"bad XML: {expat.ErrorString(error.code)}", error.lineno) from None
        yield from self.finished

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        try:
            self.start(tag.rpartition(":")[2], attributes)
        except KeyError as missing:
            raise self.error(f"<{tag}> lacks its {missing.args[0]}") from None

    def _refuse_entity(self, *declaration: object) -> None:
        raise self.error("XML entities are not allowed: they can expand without bound")


class _GraphML(_Handler):
    def __init__(self) -> None:
        super().__init__()
        self._open: list[str] = []  # with "" for elements whose content does not matter
        self._place_keys: dict[str | None, str] = {}
        self._node: dict[str, str] = {}

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if not self._open and tag != "graphml":
            raise self.error(f"this XML is {shown(tag)}, not GraphML or GEXF")
        if tag in ("key", "data", "Geometry"):
            self._note_place(tag, attributes)
        if self._open and not self._open[-1]:
            tag = ""
        if tag in ("hyperedge", "locator"):
            raise self.error(f"<{tag}> is not supported")
        if tag in ("node", "edge") and self._open[-1] != "graph":
            raise self.error(f"<{tag}> is outside a <graph>")
        self._open.append(tag if tag in _STRUCTURE else "")
        if tag == "node":
            self._node = self.declare(attributes["id"])
        elif tag == "edge":
            self.graph.add(attributes["source"], attributes["target"])

    def end(self, tag: str) -> None:
        self.parser.CharacterDataHandler = None
        if self._open.pop() == "graph" and len(self._open) == 1:
            self.finish("graphml")

    def _note_place(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "key" and (name := attributes.get("attr.name", "").lower()) in PLACE_FIELDS:
            self._place_keys[attributes.get("id")] = name
        elif tag == "Geometry":  # yEd's y goes downward
            self._node["x"] = attributes.get("x", "")
            self._node["y"] = f"-{attributes.get('y')}".replace("--", "")
        elif self._open[-1] == "node" and attributes.get("key") in self._place_keys:
            name = self._place_keys[attributes.get("key")]
            self.parser.CharacterDataHandler = partial(self._add_text, name)

    def _add_text(self, name: str, text: str) -> None:
        self._node[name] = (self._node.get(name, "") + text)[:200]


def graphml(text: Text, hints: Hints) -> Iterator[Draft]:
    return _GraphML().read(text)


class _GEXF(_Handler):
    def __init__(self) -> None:
        super().__init__()
        self._open_nodes: list[dict[str, str]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "node":
            self._open_nodes.append(self.declare(attributes["id"]))
            self._open_nodes[-1]["label"] = attributes.get("label", "")
        elif tag == "edge":
            self.graph.add(attributes["source"], attributes["target"])
        elif tag == "position" and self._open_nodes:
            self._open_nodes[-1].update(x=attributes.get("x", ""), y=attributes.get("y", ""))

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "node":
            self._open_nodes.pop()
        elif tag == "graph":
            self.finish("gexf")


def gexf(text: Text, hints: Hints) -> Iterator[Draft]:
    return _GEXF().read(text)
