"""A graph as a parser collects it, with its loops and repeated edges still in."""

import math
import re
import warnings
from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import graphs as kernel
from chromideal.errors import InputWarning
from chromideal.formats.text import Malformed, natural, shown
from chromideal.graphs.graph import Graph, public
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.repeats import Repeats, unexplained

type Point = tuple[float, float]

PLACE_FIELDS = "x", "y", "longitude", "latitude", "lon", "lat", "pos", "position"

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,99}")
_PADDED = re.compile(r"0[0-9]+")
_LOOPS_NAMED = 5


class Draft(NamedTuple):
    format: str
    labels: Sequence[Vertex]
    ends: bytes  # packed positions among the labels
    doubts: Sequence[str] = ()
    lists: Mapping[Vertex, frozenset[int]] = frozendict()
    repeats: Repeats = Repeats.DOUBTFUL
    mirrored: bool = False  # as in a matrix, an edge may be given from both of its ends
    places: Sequence[Point | None] = ()  # where each of the labels is drawn
    is_counted: bool = False  # a line of counts above a list of edges agrees with it
    columns: Sequence[int | str] = ()  # those of a table that were used

    def doubting(self, *doubts: str) -> Draft:
        return self._replace(doubts=[*self.doubts, *doubts])

    def named(self, names: Iterable[str | None]) -> Draft:
        """With these names as the labels, if each vertex has its own."""
        distinct = dict.fromkeys(name for name in names if name)
        are_labels = len(distinct) == len(self.labels)
        return self._replace(labels=labels_for(distinct)) if are_labels else self

    def as_multigraph(self, by_arcs: bool = False) -> Draft:
        """Its repeats are parallel edges. Opposite ones pair up if it is mirrored, or `by_arcs`."""
        return self._replace(repeats=Repeats.ARCS if by_arcs or self.mirrored else Repeats.PARALLEL)

    def outline(self) -> tuple[frozenset[Vertex], frozenset[frozenset[Vertex]]]:
        """The simple graph, for comparing readings."""
        edges = LabeledGraph.from_ends(self.labels, self.ends).edges
        return frozenset(self.labels), frozenset(map(frozenset, edges))

    def value(self, multigraph: bool) -> LabeledGraph:
        repeats = self.repeats
        if multigraph and repeats in (Repeats.DOUBTFUL, Repeats.ARCS):
            repeats = Repeats.ARCS if self.mirrored else Repeats.PARALLEL
        lists = dict(self.lists) if self.lists else None
        positions = self._positions() if self.places else None
        return LabeledGraph.from_ends(
            self.labels, self.ends, lists, repeats=repeats, positions=positions
        )

    def _positions(self) -> dict[Vertex, Point]:
        found = {v: at for v, at in zip(self.labels, self.places, strict=False) if at}
        # Programs with no drawing to save put every vertex at the origin.
        return found if len(found) == len(self.labels) and len({*found.values()}) > 1 else {}

    def finish(self, multigraph: bool) -> Graph:
        """The graph. Warnings wait until now, so that a graph that is skipped gives none."""
        value, doubts = self.value(multigraph), self.doubts
        doubled = value.edge_keys and self.repeats is Repeats.DOUBTFUL and not self.mirrored
        if doubled and not unexplained(self.ends, value.indexed.size):
            note = "each edge is listed once in each direction, so --multigraph doubles it"
            doubts = [*doubts, note]
        for doubt in doubts:
            warnings.warn(doubt, InputWarning, stacklevel=4)
        warn_of_loops(self.labels, self.ends)
        return public(value)


def _place(fields: Mapping[str, str]) -> Point | None:
    for x, y in ("x", "y"), ("longitude", "latitude"), ("lon", "lat"):
        if x in fields and y in fields:
            return point([fields[x], fields[y]])
    return point(re.findall(r"[^\s,!()\[\]]+", fields.get("pos") or fields.get("position", "")))


def point(words: Sequence[str]) -> Point | None:
    try:
        x, y = map(float, words[:2])
    except ValueError:
        return None
    return (x, y) if math.isfinite(x) and math.isfinite(y) else None


def warn_of_loops(labels: Sequence[Vertex], ends: bytes) -> None:
    if not (packed := kernel.loops(ends)):
        return
    looped = list(dict.fromkeys(memoryview(packed).cast("I")))
    names = ", ".join(repr(labels[v]) for v in looped[:_LOOPS_NAMED])
    if len(looped) > _LOOPS_NAMED:
        names += f" and {len(looped) - _LOOPS_NAMED:,} more"
    where = "loop at vertex" if len(looped) == 1 else "loops at vertices"
    warnings.warn(f"dropped the {where} {names}", InputWarning, stacklevel=5)


def check_size(vertices: int, listed_edges: int, line: int | None = None) -> None:
    """Refuse a graph past the limits. A file may list each edge in both directions."""
    try:
        limits.check_graph_size(vertices, (listed_edges + 1) // 2)
    except ValueError as error:
        raise Malformed(str(error), line) from None


def parallel_copies(entry: str, multigraph: bool) -> int | None:
    """In a multigraph's matrix, a whole number counts edges."""
    whole = multigraph and re.fullmatch(r"([0-9]{1,18})(?:\.0*(?:e\+0+)?)?", entry)
    if not whole:
        return None
    check_size(0, int(whole[1]))
    limits.check(8 * int(whole[1]))
    return int(whole[1])


def labels_for(names: Iterable[str]) -> list[Vertex]:
    """Distinct labels for distinct names: integers where they are written as such.

    Where some have leading zeros, as the bit strings 01 and 10 do, all stay text.
    """
    names = list(names)
    if any(map(_PADDED.fullmatch, names)):
        return names
    return [int(name) if _INTEGER.fullmatch(name) else name for name in names]


class NumberedEdges:
    """Collects edges among the vertices 1..order."""

    def __init__(self, order: int, declared_edges: int, line: int) -> None:
        check_size(order, declared_edges, line)
        self.order, self.declared_edges = order, declared_edges
        self.ends = array("I")

    def __len__(self) -> int:
        return len(self.ends) // 2

    def position(self, word: str, line: int) -> int:
        number = natural(word, "a vertex", line)
        if not 1 <= number <= self.order:
            raise Malformed(f"vertex {shown(word)} is outside the declared 1..{self.order}", line)
        return number - 1

    def add(self, words: Sequence[str], line: int) -> None:
        """Add the edge between the first two."""
        if len(words) < 2:
            raise Malformed("an edge needs two vertices", line)
        self.ends.extend((self.position(words[0], line), self.position(words[1], line)))

    def repeat_last(self, entry: str, multigraph: bool) -> None:
        """Make the last edge as many as its entry in a matrix counts."""
        if copies := parallel_copies(entry, multigraph):
            check_size(self.order, len(self) + copies)
            self.ends += self.ends[-2:] * (copies - 1)

    def add_block(self, block: str, prefix: str, columns: int) -> bool:
        """Add a block at once if it holds nothing but plain edges, and say whether it did."""
        check_size(self.order, len(self))
        ends = kernel.plain_rows(block, prefix, " ", columns, 1, self.order)
        self.ends.frombytes(ends or b"")
        return ends is not None

    def cut_short(self, listed: int) -> str:
        return (
            f"the file declares {self.declared_edges:,} edges but lists {listed:,}: "
            "it may be cut short"
        )

    def draft(self, format: str, doubts: Sequence[str] = (), mirrored: bool = False) -> Draft:
        labels = range(1, self.order + 1)
        return Draft(format, labels, self.ends.tobytes(), doubts, mirrored=mirrored)


class NamedEdges(dict[str, int]):
    """Collects edges among named vertices. Looking a name up gives its position, and adds it."""

    mirrored = False

    def __init__(self, names: Iterable[str] = ()) -> None:
        self.ends = array("I")
        self.nodes: dict[str, dict[str, str]] = {}  # their fields, such as a label, x and y
        self.add_vertices(names)

    def __missing__(self, name: str) -> int:
        self[name] = position = len(self)
        if position >= limits.MAX_VERTICES:
            check_size(position + 1, 0)
        return position

    def add_vertices(self, names: Iterable[str]) -> None:
        for name in names:
            self[name]

    def add_node(self, name: str, line: int) -> dict[str, str]:
        """For a vertex that may be declared only once. It gives the fields to fill."""
        if name in self.nodes:
            raise Malformed(f"two nodes have the id {shown(name)}", line)
        self[name]
        return self.nodes.setdefault(name, {})

    def add(self, u: str, v: str) -> None:
        self.ends.extend((self[u], self[v]))
        if len(self.ends) > 4 * limits.MAX_EDGES:
            check_size(len(self), len(self.ends) // 2)

    def draft(self, format: str, doubts: Sequence[str] = ()) -> Draft:
        """With the labels and the places that the nodes' fields give."""
        draft = Draft(format, labels_for(self), self.ends.tobytes(), doubts, mirrored=self.mirrored)
        if not any(self.nodes.values()):
            return draft
        fields = [self.nodes.get(name, {}) for name in self]
        labels = (node.get("label") for node in fields)
        return draft.named(labels)._replace(places=list(map(_place, fields)))
