"""What a pasted value means. Plain rows go on to the tables, to earn a meaning there."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from chromideal import limits
from chromideal.formats import graph6
from chromideal.formats.draft import Draft, NamedEdges, check_size, labels_for
from chromideal.formats.neighbors import NamedLists, from_numbered_lists
from chromideal.formats.pasted.objects import edge_index, ends_of, from_lists, from_object, text_of
from chromideal.formats.pasted.syntax import (
    Group,
    Item,
    bare,
    groups_in,
    is_container,
    name_of,
    parse,
)
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.accounting import accounted, assignments
from chromideal.formats.tables.counts import on_numbers, with_order
from chromideal.formats.tables.meanings import interpret
from chromideal.formats.tables.rows import Row, Table, is_natural, is_number
from chromideal.formats.text import Malformed, natural, shown

_is_graph = re.compile(r"(?i)(?:.*[.-])?(?:multi|di|simple)*graph").fullmatch
_is_matrix = re.compile(r"(?i)(?:.*[. ])?(?:matrix|adjacencygraph|from_numpy_array)").fullmatch
_is_monomial = re.compile(r"[^\W\d]\w*+\*[^\W\d]\w*+").fullmatch  # of an edge ideal
_READ_OPTIONS = "n", "vertices", "edges", "data", "singletons"
_is_qualifier = re.compile(r"(?:un)?(?:directed|weighted)|upper|lower|omitselfloops").fullmatch


def read_pasted(source: str, line: int, titles: list[str], hints: Hints) -> Iterator[Draft]:
    top = parse(source, line)
    unread: list[tuple[str, Item]] = [*assignments(t for t in titles if t.strip()[:1] not in "#%")]
    unread += (top.options or {}).items()
    top.options = None
    for draft in _read_all(top, line, titles, hints):
        yield accounted(draft, ((name, text_of(value)) for name, value in unread), line)


def _read_all(top: Group, line: int, titles: list[str], hints: Hints) -> Iterator[Draft]:
    values = groups_in(top)
    if len(values) > 1 and all(_is_graph(v.head) or _is_matrix(v.head) for v in values):
        for value in values:
            yield from _read(value, [], hints)
        return
    if len(values) == 2 and re.match("QQ|ZZ", values[0].head) and _is_graph(values[1].head):
        # One package of Macaulay2 takes the ring's variables as the vertices, and one does not.
        for draft in _read(values[1], [], hints):
            if set(map(str, draft.labels)) != set(map(name_of, _spelled_out(values[0]))):
                raise Malformed(
                    "the edges do not name the ring's variables; use graph(R, ...)", line
                )
            yield draft
        return
    rows = [Row(n, [s.strip()]) for n, s in enumerate(titles, 1) if s.strip()[:1] not in "#%"]
    if len(values) != 1:
        top[:] = values = list(map(bare, values))
        if len(values) == 2:
            _spelled_out(values[0])  # it refuses another graph in the place of the vertices
        nested = [value.is_nested for value in values]
        if nested != [False, True] and (any(nested) or any(value.name for value in values[1:])):
            raise Malformed("it holds several lists; keep the list of edges alone", values[-1].line)
    elif values[0].head or len(values[0]) != 2 or groups_in(values[0]) or _are_graph6(values[0]):
        top = values[0]  # otherwise it is one edge
    yield from _read(top, rows, hints)


def _read(value: Group, titles: list[Row], hints: Hints) -> Iterator[Draft]:
    if value.head.endswith("tensor") and (columns := edge_index(bare(value))):
        yield columns
        return
    value = bare(value)
    if _is_graph(value.head):
        drafts = _from_call(value, hints)
    elif _is_matrix(value.head):
        drafts = _from_matrix(value, hints)
    elif not is_container(value.head):
        raise Malformed(
            f"{shown(value.head)} is not evaluated; paste the edges instead", value.line
        )
    else:
        drafts = _from_value(value, titles, hints)
    known = _READ_OPTIONS if _is_graph(value.head) else ()
    unread = [(k, text_of(v)) for k, v in (value.options or {}).items() if k.lower() not in known]
    yield from (accounted(draft, unread, value.line) for draft in drafts)


def _from_value(value: Group, titles: list[Row], hints: Hints) -> Iterator[Draft]:
    groups = groups_in(value)
    if value.is_dictionary:
        yield from_object(value, hints)
    elif not value:
        yield NamedEdges().draft("edgelist")
    elif _are_graph6(value):
        yield from (graph6.decode(graph6.without_header(name_of(s).encode()), None) for s in value)
    elif [group.is_nested for group in groups] == [False, True] and _are_edges(groups[1]):
        yield from_lists(_spelled_out(groups[0]), map(ends_of, groups[1]), groups[1].line)
    elif len(groups) == len(value) and all(map(_is_vertex_with_list, groups)):
        lists = NamedLists()
        for vertex, neighbors in groups:
            lists.add_list(name_of(vertex), map(name_of, neighbors))
        yield lists.draft("adjlist")
    elif groups and all(
        g.is_dictionary and {"nodes", "edges", "links"} & {*g.fields()} for g in groups
    ):
        yield from (from_object(group, hints) for group in groups)
    elif value and all(isinstance(item, str) and _is_monomial(item) for item in value):
        pairs = (name_of(item).split("*") for item in value)
        yield from_lists(Group("[", value.line), pairs, value.line)
    elif len(value) == len(groups) == 1 and value.bracket == "(" and groups[0].is_nested:
        yield from _read(groups[0], titles, hints)
    else:
        yield from interpret(Table([*titles, *_rows(value)]), hints)


def _are_graph6(value: Group) -> bool:
    words = [item for item in value if isinstance(item, str) and graph6.is_canonical(item)]
    return 0 < len(words) == len(value) and (value.bracket == "[" or len(words) != 2)


def _are_edges(value: Group) -> bool:
    return len(groups_in(value)) == len(value)


def _are_options(value: Group) -> bool:
    """Mathematica prints its own in a list, as {VertexLabels -> ...}."""
    names = [name_of(rule[0]) if rule else "" for rule in groups_in(value)]
    return bool(names) and all(re.fullmatch(r"(?:[A-Z][a-z]++){2,}", name) for name in names)


def _has_rows(value: Group) -> bool:
    """MATLAB parts its rows with semicolons or lines."""
    return not groups_in(value) and any(0 < at < len(value) for at in value.breaks)


def _is_vertex_with_list(item: Group) -> bool:
    plain = len(item) == 2 and not item.is_dictionary and isinstance(item[0], str)
    return plain and any(g.bracket != "(" and not g.is_dictionary for g in groups_in(item))


def _rows(value: Group) -> Iterator[Row]:
    if not groups_in(value):
        if not _has_rows(value) and len(value) > 2:
            raise Malformed("expected a list of pairs, such as [(1, 2), (2, 3)]", value.line)
        for start, end in pairwise(sorted({0, *value.breaks, len(value)})):
            yield Row(value.line, list(map(name_of, value[start:end])))
        return
    for item in value:
        if isinstance(item, str):
            raise Malformed(f"expected a pair in brackets, not {shown(item)}", value.line)
        item = bare(item)
        if item.options:
            raise Malformed(f"{shown(item.head)} is not evaluated; paste the bare edge", item.line)
        if item.head == "Trail":
            yield from (Row(item.line, list(map(name_of, ends))) for ends in pairwise(item))
        elif item.is_dictionary or _is_weighted_set(item):
            yield Row(item.line, ends_of(item if item.is_dictionary else groups_in(item)[0]))
        else:
            yield Row(item.line, list(map(name_of, item)))
        limits.check()


def _is_weighted_set(item: Group) -> bool:
    """Maple's [{1, 2}, 0.5]."""
    weighted = len(item) == 2 and isinstance(item[1], str) and is_number(item[1])
    return bool(weighted) and isinstance(item[0], Group) and item[0].bracket == "{"


def _spelled_out(vertices: Group) -> Group:
    """With ranges such as 1..5, x_1..x_5 and a..e written in full."""
    full = Group("[", vertices.line)
    is_count = _is_graph(vertices.head) and len(vertices) == 1  # Sage's Graph(5)
    if is_count or (vertices.head == "range" and len(vertices) in (1, 2)):
        *start, stop = (natural(name_of(end), "a bound", vertices.line) for end in vertices)
        check_size(stop - sum(start), 0, vertices.line)
        full += map(str, range(sum(start), stop))
        return full
    is_empty_graph = not vertices and _is_graph(vertices.head)
    is_ring_or_range = re.match("QQ|ZZ|RR|CC|kk|Range", vertices.head)
    if not (is_empty_graph or is_container(vertices.head) or is_ring_or_range):
        raise Malformed(f"{shown(vertices.head)} is not evaluated; paste its value", vertices.line)
    is_range = vertices.head == "Range" and len(vertices) == 1
    for item in [f"1..{vertices[0]}"] if is_range else vertices:
        if found := re.fullmatch(r"\$?(\D*)([0-9]{1,18})\.\.\1([0-9]{1,18})", name_of(item)):
            check_size(len(full) + int(found[3]) - int(found[2]), 0, vertices.line)
            full += (f"{found[1]}{i}" for i in range(int(found[2]), int(found[3]) + 1))
        elif found := re.fullmatch(r"([a-zA-Z])\.\.([a-zA-Z])", name_of(item)):
            full += map(chr, range(ord(found[1]), ord(found[2]) + 1))
        else:
            full.append(item)
    return full


def _from_matrix(call: Group, hints: Hints) -> Iterator[Draft]:
    """Its arguments may be a ring, sizes, and vertices before the entries."""
    *vertices, entries = groups_in(call) if call.is_call and groups_in(call) else [call]
    sizes = [int(item) for item in call if isinstance(item, str) and is_natural(item)]
    if not entries.is_nested and sizes and sizes[0] and entries is not call:
        entries.breaks = list(range(0, len(entries), sizes[0]))
    if not (rows := list(_rows(bare(entries)))):
        raise Malformed("this matrix is empty", call.line)
    if hints.format is None and (len(rows) == len(rows[0].cells) or "graph" in call.head.lower()):
        hints = hints._replace(format="matrix")
    for draft in interpret(Table(rows), hints):
        yield _renamed(draft, vertices[0]) if vertices else draft


def _renamed(draft: Draft, vertices: Group) -> Draft:
    names = dict.fromkeys(map(name_of, _spelled_out(vertices)))
    if len(names) != len(draft.labels):
        raise Malformed(f"expected {len(draft.labels):,} distinct vertices", vertices.line)
    return draft._replace(labels=labels_for(names))


def _from_call(call: Group, hints: Hints) -> Iterator[Draft]:
    """A graph from its edges, its matrix or its lists, after any count or list of its vertices."""
    options = {name.lower(): item for name, item in (call.options or {}).items()}
    if re.search("incidence|seidel", form := name_of(options.get("format", ""))):
        raise Malformed(f"the format {shown(form)} is not read; paste the edges", call.line)
    arguments = [options[name] for name in _READ_OPTIONS[:4] if name in options]
    arguments += call if call.is_call else [call]
    groups = [group if group is call else bare(group) for group in groups_in(arguments)]
    groups[1:] = [group for group in groups[1:] if not _are_options(group)]
    words = [item for item in arguments if isinstance(item, str) and not _is_qualifier(item)]
    is_square = len(groups) == 2 and len(groups[0]) == len(groups[1]) ** 2
    if is_square and _has_rows(groups[0]) and not groups[1].is_nested:
        yield from (_renamed(draft, groups[1]) for draft in _from_matrix(groups[0], hints))
        return
    if len(groups) == 2 and groups[1] and all(_is_monomial(name_of(m)) for m in groups[1]):
        pairs = (name_of(monomial).split("*") for monomial in groups[1])
        yield from_lists(_spelled_out(groups[0]), pairs, call.line)
        return
    if len(groups) > 1 and not groups[1].is_nested and len(groups[0]) == len(groups[1]) > 0:
        yield _from_columns(groups, arguments[3] if arguments[3:] else "", call.line)
        return
    if not groups and _are_graph6(call):
        yield from _from_value(call, [], hints)
        return
    if unknown := [word for word in words if not is_natural(word)] or words[1:]:
        raise Malformed(f"{shown(unknown[0])} is not evaluated; paste its value", call.line)
    order = int(words[0]) if words else None
    for draft in _from_arguments(call, groups, order, hints):
        if isinstance(alone := options.get("singletons"), Group):
            more = [v for v in labels_for(map(name_of, alone)) if v not in draft.labels]
            draft = draft._replace(labels=[*draft.labels, *dict.fromkeys(more)])
        if "multi" in call.head.lower() or options.get("multiedges") == "True":
            draft = draft.as_multigraph()
        yield draft if order is None else with_order(draft, order, call.line)


def _from_arguments(
    call: Group, groups: list[Group], order: int | None, hints: Hints
) -> Iterator[Draft]:
    if len(groups) > 2:
        raise Malformed("expected the vertices and the edges, and no other list", call.line)
    *vertices, last = groups or [Group("[", call.line)]
    sets = [group for group in groups_in(last) if group.bracket == "{" and not group.is_dictionary]
    is_gap = call.head == "Digraph" and all(name_of(item)[:1] == "[" for item in last)
    if last is call:
        yield from _from_value(call, [], hints)
    elif vertices and _is_matrix(last.head):
        yield from (_renamed(draft, vertices[0]) for draft in _from_matrix(last, hints))
    elif vertices and len(last) == 2 and last[0] == "Null":  # Mathematica's, by their positions
        numbered = from_lists(Group("[", last.line), map(ends_of, last[1]), last.line)
        yield _renamed(_from_one(numbered, len(vertices[0]), last.line), vertices[0])
    elif vertices:
        rows = list(_rows(last))
        yield from_lists(_spelled_out(vertices[0]), [row.cells for row in rows], last.line)
    elif last.bracket == "[" and (len(sets) == len(last) == order or is_gap):  # or Maple's lists
        lists = ([natural(name_of(v), "a vertex", s.line) for v in s] for s in groups_in(last))
        yield from_numbered_lists("adjlist", lists, len(last), 1)
    elif last.head == "Trail":
        call[:] = [last]
        yield from interpret(Table(list(_rows(call))), hints._replace(format="edgelist"))
    elif last.bracket == "{" and sets and all(len(s) == 2 and not s.is_nested for s in sets):
        yield from _from_value(last, [], hints._replace(format="edgelist", header=False))
    else:
        yield from _read(last, [], hints)


def _from_one(draft: Draft, order: int, line: int) -> Draft:
    """On the vertices 1..order in turn, so that a list of names can take their places."""
    if not all(isinstance(v, int) and 1 <= v <= order for v in draft.labels):
        raise Malformed(f"the edges go outside the vertices 1..{order}", line)
    return on_numbers(draft, range(1, order + 1), line)


def _from_columns(groups: Sequence[Group], nodes: Item, line: int) -> Draft:
    """MATLAB's graph(s, t, weights, nodes). Numbered nodes go from 1 to the greatest."""
    pairs = [[name_of(u), name_of(v)] for u, v in zip(*groups[:2], strict=True)]
    none = Group("[", line)
    names = {*pair for pair in pairs}
    if "0" in names or not all(map(is_natural, names)):
        return from_lists(nodes if isinstance(nodes, Group) else none, pairs, line)
    order = len(nodes) if isinstance(nodes, Group) else int(nodes) if is_natural(nodes) else 0
    draft = _from_one(from_lists(none, pairs, line), order or max(map(int, names)), line)
    return _renamed(draft, nodes) if isinstance(nodes, Group) else draft
