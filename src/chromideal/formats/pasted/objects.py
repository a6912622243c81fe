"""Dictionaries: networkx's JSON forms and their kin, and each vertex with its neighbors."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import chain, repeat

from chromideal import limits
from chromideal.formats.draft import PLACE_FIELDS, Draft, NamedEdges, parallel_copies
from chromideal.formats.neighbors import NamedLists
from chromideal.formats.pasted.syntax import Group, Item, bare, groups_in, is_container, name_of
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.accounting import accounted
from chromideal.formats.tables.rows import is_natural, is_number, is_zero
from chromideal.formats.tables.words import names_columns, plain
from chromideal.formats.text import Malformed, shown

_ENDS = ("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")
_VERTICES = "nodes", "vertices", "V", "Nodes", "Vertices"
_EDGES = "edges", "links", "Edges"


class _Asked(dict[str, Item]):
    """Fields that remember which of them have been read."""

    def __init__(self, fields: dict[str, Item]) -> None:
        super().__init__(fields)
        self._read: set[str] = set()

    def get(self, key: str, default: None = None) -> Item | None:  # type: ignore[override]
        self._read.add(key)
        return super().get(key)

    def unread(self) -> Iterator[tuple[str, str]]:
        """With the lists inside the nodes and edges, each name once."""
        inner: dict[str, Item] = {}
        for key, value in self.items():
            if key not in self._read or isinstance(value, str):
                yield key, text_of(value)
            elif key in (*_VERTICES, *_EDGES):
                for record in (g for g in groups_in(value) if g.is_dictionary):
                    inner |= {k: v for k, v in _fields(record).items() if isinstance(v, Group)}
        known = {"data", "attributes", *chain(*_ENDS)}
        yield from ((key, text_of(value)) for key, value in inner.items() if key not in known)


def text_of(item: Item) -> str:
    return item if isinstance(item, str) else "[...]" * bool(item)


def _fields(item: Group) -> dict[str, Item]:
    """Cytoscape and graphology keep them one level down."""
    fields = item.fields()
    for inner in fields.get("data"), fields.get("attributes"):
        if isinstance(inner, Group) and inner.is_dictionary:
            fields = inner.fields() | fields
    return fields


def _first(fields: dict[str, Item], *keys: str) -> Item | None:
    return next((fields.get(key) for key in keys if key in fields), None)


def ends_of(edge: Item) -> list[str]:
    if isinstance(edge, str):
        raise Malformed(f"{shown(edge)} is not a pair of vertices")
    if not edge.is_dictionary:
        if len(edge) not in (2, 3):
            raise Malformed(f"{shown(name_of(edge))} is not a pair of vertices", edge.line)
        return list(map(name_of, edge[:2]))
    fields = _fields(edge)
    for u, v in _ENDS:
        if u in fields and v in fields:
            return [name_of(fields[u]), name_of(fields[v])]
    raise Malformed('an edge needs a "source" and a "target"', edge.line)


def _nodes(vertices: Group) -> Iterator[tuple[str, dict[str, str]]]:
    """Each one's id, or else its name or its number, and its place."""
    keyed = vertices.fields().items() if vertices.is_dictionary else enumerate(vertices)
    for key, node in keyed:
        if not (isinstance(node, Group) and node.is_dictionary):
            yield key if isinstance(key, str) else name_of(node), {}
            continue
        fields = _fields(node)
        if isinstance(inner := fields.get("position"), Group) and inner.is_dictionary:
            fields |= inner.fields()
        place = {name: name_of(fields[name]) for name in PLACE_FIELDS if name in fields}
        is_tuple = isinstance(fields.get("value"), Group) and "data" in node[::2]  # by networkx
        keys = ["value"] * is_tuple + ["id", "key", "name", "label"]
        name = key if isinstance(key, str) else _first(fields, *keys)
        yield str(key) if name is None else name_of(name), place


def _respelled(name: str, known: Container[str]) -> str:
    """To a program, 7.0 is 7."""
    whole = name.removesuffix(".0")
    return whole if whole in known and is_natural(whole) else name


def from_lists(vertices: Group, edges: Iterable[Sequence[str]], line: int) -> Draft:
    """An edge names its ends. If no end is a name, as in D3, they count the vertices from 0."""
    nodes, pairs = list(_nodes(vertices)), list(edges)
    for ends in pairs:
        if len(ends) not in (2, 3):
            raise Malformed(f"{shown(', '.join(ends))} is not a pair of vertices", line)
    graph = NamedEdges(name for name, _ in nodes)
    used = {end for ends in pairs for end in ends[:2]}
    if any(end.endswith(".0") and end not in graph for end in used):
        known: Container[str] = graph or used
        if graph and not any(map(is_number, graph)):
            known = set(map(str, range(len(nodes))))
        pairs = [[_respelled(end, known) for end in ends] for ends in pairs]
        used = {end for ends in pairs for end in ends[:2]}
    has_objects = any(isinstance(node, Group) and node.is_dictionary for node in vertices)
    if has_objects and not any(map(is_natural, graph)) and all(map(is_natural, used)):
        if len(graph) < len(nodes):  # the names repeat
            nodes = [(str(i), place) for i, (_, place) in enumerate(nodes)]
            graph = NamedEdges(name for name, _ in nodes)
        names = {str(i): name for i, name in enumerate(graph)}
        pairs = [[names.get(end, end) for end in ends] for ends in pairs]
    for u, v, *_ in pairs:
        if nodes and not (u in graph and v in graph):
            raise Malformed(f"{shown(v if u in graph else u)} is not a listed vertex", line)
        graph.add(u, v)
        limits.check()
    graph.nodes.update(nodes)
    return graph.draft("edgelist")


def from_object(value: Group, hints: Hints) -> Draft:
    fields = _Asked(value.fields())
    for key in "elements", "graph":
        if isinstance(inner := fields.get(key), Group) and inner.is_dictionary:
            is_listed = any(isinstance(dict.get(fields, k), Group) for k in (*_EDGES, "adjacency"))
            is_wrapper = "edges" in inner[::2] and not is_listed
            fields.update((k if is_wrapper else f"{key} {k}", v) for k, v in inner.fields().items())
    if (draft := _listed(fields, value.line)) is None:
        is_tree = "children" in fields and "id" in fields
        return _from_tree(value) if is_tree else _from_keys(value, hints)
    draft = accounted(draft, fields.unread(), value.line)
    if fields.get("multigraph") in ("true", "True"):
        return draft.as_multigraph(by_arcs=fields.get("directed") in ("true", "True"))
    return draft


def _listed(fields: dict[str, Item], line: int) -> Draft | None:
    """The forms with a list of edges, a list of lists, or a column for each end."""
    vertices = _first(fields, *_VERTICES)
    if not isinstance(vertices, Group):
        vertices = Group("[", line)
    edges = _first(fields, *_EDGES)
    if "V" in fields and isinstance(pairs := fields.get("E"), Group) and pairs.is_nested:
        edges = pairs
    if isinstance(edges, Group):
        return from_lists(vertices, map(ends_of, edges), edges.line)
    if vertices and isinstance(lists := fields.get("adjacency"), Group):
        if len(lists) != len(vertices) or any(isinstance(listed, str) for listed in lists):
            raise Malformed('"adjacency" needs a list for each of the nodes', lists.line)
        rows = zip(_nodes(vertices), (g for g in lists if isinstance(g, Group)), strict=False)
        arcs = ((u, v) for (u, _), listed in rows for v, _ in _nodes(listed))
        return from_lists(vertices, arcs, lists.line)._replace(format="adjlist", mirrored=True)
    if isinstance(rows_of_ends := fields.get("edge_index"), Group):
        return edge_index(rows_of_ends)
    is_headed = len(fields) == 2 and names_columns(list(fields))
    for u, v in [tuple(fields)] if is_headed else _ENDS:
        tails, heads = _column(fields.get(u)), _column(fields.get(v))
        if len(tails) == len(heads) > 0 and fields.keys().isdisjoint(tails + heads):
            return from_lists(vertices, zip(tails, heads, strict=True), line)
    records = [item for item in fields.values() if isinstance(item, Group) and item.is_dictionary]
    are_rows = len(records) == len(fields) > 0 and all(map(is_natural, fields))  # from pandas
    if are_rows and any(all(u in r[::2] and v in r[::2] for r in records) for u, v in _ENDS):
        return from_lists(vertices, (ends_of(fields.get(key) or "") for key in fields), line)
    return None


def edge_index(value: Group) -> Draft | None:
    """PyTorch's two rows: the first ends, and the second."""
    if len(value) != 2 or not all(isinstance(row, Group) for row in value):
        return None
    tails, heads = map(_column, value)
    if len(tails) != len(heads) or len(tails) < 3:
        return None
    return from_lists(Group("[", value.line), zip(tails, heads, strict=True), value.line)


def _column(item: Item | None) -> list[str]:
    """pandas writes a column as a list, or as an object from row to value."""
    if not isinstance(item, Group):
        return []
    return list(map(name_of, item[1::2] if item.is_dictionary else item))


def _from_tree(root: Group) -> Draft:
    graph, waiting = NamedEdges(), list[tuple[str | None, Item]]([(None, root)])
    for parent, node in waiting:
        if isinstance(node, str) or "id" not in (fields := node.fields()):
            raise Malformed('a node needs an "id"', root.line)
        graph[name := name_of(fields["id"])]
        if parent is not None:
            graph.add(parent, name)
        waiting += ((name, child) for child in fields.get("children", ()))
        limits.check()
    return graph.draft("edgelist")


def _from_keys(value: Group, hints: Hints) -> Draft:
    fields, graph = value.fields(), NamedLists()
    is_wrapped = len(fields) == 1 and re.match("adj|graph$", plain(name_of(value[0])))
    if is_wrapped and isinstance(inner := value[1], Group) and inner.is_dictionary:
        return _from_keys(inner, hints)
    # pandas gives a matrix as a weight for every pair, with 0 for no edge.
    is_matrix = all(
        isinstance(row, Group) and row.is_dictionary and len(row) == len(value)
        for row in fields.values()
    )
    for vertex, neighbors in fields.items():
        if isinstance(neighbors, str) or vertex in ("nodes", "graph", "edges", "links"):
            raise Malformed(
                f"expected a list of neighbors for {shown(vertex)}, or lists of nodes and edges",
                value.line,
            )
        if not is_container((neighbors := bare(neighbors)).head):
            raise Malformed(f"{shown(neighbors.head)} is not evaluated", neighbors.line)
        names = list(map(name_of, neighbors[:: 1 + neighbors.is_dictionary]))
        if neighbors.is_dictionary:
            copies = (_copies(data, is_matrix, hints) for data in neighbors.fields().values())
            names = list(chain.from_iterable(map(repeat, names, copies, strict=True)))
            # Each neighbor has attributes or a weight; other values are those of a record.
            strays: list[Item] = [
                name
                for name, data in neighbors.fields().items()
                if not (is_number(data) if isinstance(data, str) else name_of(data) == "{}")
                and data not in ("None", "null")
            ]
        else:
            strays = [neighbor for neighbor in neighbors if isinstance(neighbor, Group)]
            if strays and name_of(strays[0]) not in fields and all(map(_has_weight, neighbors)):
                strays = [pair[0] for pair in neighbors]
                names = list(map(name_of, strays))
        if stray := next((name_of(s) for s in strays if name_of(s) not in fields), None):
            raise Malformed(f"{shown(stray)} is not a vertex", neighbors.line)
        graph.add_list(vertex, (v if v in fields else _respelled(v, fields) for v in names))
    graph = graph.as_matrix() or graph
    return graph.draft("adjlist", [] if hints.format else graph.doubts())


def _copies(data: Item, is_matrix: bool, hints: Hints) -> int:
    """networkx numbers parallel edges, and gives each its attributes."""
    if isinstance(data, str):
        return (parallel_copies(data, hints.multigraph) or not is_zero(data)) if is_matrix else 1
    are_keys = data.is_dictionary and all(is_natural(name_of(key)) for key in data[::2])
    return len(data) // 2 if are_keys and all(name_of(item) == "{}" for item in data[1::2]) else 1


def _has_weight(item: Item) -> bool:
    """As in ('b', 5). In (2, 5), either could be the weight."""
    if not isinstance(item, Group) or len(item) != 2:
        return False
    return [bool(is_number(name_of(part))) for part in item] == [False, True]
