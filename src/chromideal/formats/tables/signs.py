"""Signs that a table is not the list of edges that it fits."""

import re
from collections.abc import Sequence

from chromideal.formats.graph6 import is_canonical
from chromideal.formats.neighbors import are_mutual
from chromideal.formats.protocol import AS_CLIQUES, AS_EDGES, AS_LISTS, Doubt, Hints, Offer
from chromideal.formats.tables.columns import Pair, as_written, counts_up, ends_come_later, offer
from chromideal.formats.tables.rows import SAMPLE_ROWS, Row, Table, is_natural, is_number
from chromideal.formats.tables.words import MISSING, are_numbered, is_firm_header
from chromideal.formats.text import Malformed, shown

_is_pair = re.compile(
    r"[0-9]++[-–][0-9]++|[0-9]++,0*+[1-9][0-9]*+|\w-\w|\([^(),]++,[^(),]++\)"
).fullmatch
_is_fraction = re.compile(r"-?[0-9]*+\.0*+[1-9][0-9]*+").fullmatch
_is_graph6 = re.compile(r"[?@`~^]").search
_is_tag = re.compile(r"#\w").match
_CODE = re.compile(
    r"^(?:\\[a-zA-Z]|</?\w++>|[-=<>:&|]{2,}$|[=:]$)|:=|^\w++=|=$|\w\(\)"
    r"|\s(?:<?->|--)\s|^\w++\(\w++,.*\)[.;]$|^(?i:edges): "
)


def uneven(row: Row, rows: Sequence[Row], pair: Pair = (0, 1)) -> Doubt:
    reason = (
        f"this row has {len(row.cells)} columns, unlike others; quote names that hold the separator"
    )
    return Doubt(reason, row.line, *_as_wide(rows, as_written(pair)))


def _as_wide(rows: Sequence[Row], as_edges: Offer) -> list[Offer]:
    """Where most rows are long and full of vertices, two of their columns are not the graph."""
    are_long = 2 * sum(len(row.cells) > 4 for row in rows) > len(rows)
    are_vertices = are_long and not _column(rows, 2).isdisjoint(_column(rows, 1) | _column(rows, 3))
    as_lists = [AS_LISTS] * (len(_column(rows, 0)) == len(rows))
    return [*[as_edges] * (not are_vertices), *as_lists, AS_CLIQUES]


def _column(rows: Sequence[Row], index: int) -> set[str]:
    return {row.cells[index] for row in rows if len(row.cells) > index}


def check_names(table: Table, rows: Sequence[Row], pair: Pair, has_header: bool) -> None:
    """Refuse ends that are code, lists of other names, or measurements."""
    first, second = (_column(rows, index) - {""} for index in pair)
    names, as_is = first | second, as_written(pair)
    if pair[0] and names <= {"0", "1"} and len(rows) > 1:
        raise Doubt("it looks like a matrix, but is not square", None, as_is)
    if all(map(is_natural, names)):
        return
    for column in first, second:
        if all(map(is_canonical, column)) and (codes := [*filter(_is_graph6, sorted(column))]):
            raise Doubt(f"{shown(codes[0])} looks like graph6; keep that column alone", None, as_is)
    tags = sorted(filter(_is_tag, names))
    if tags and any(map(_is_tag, table.remarks)):
        raise Malformed(f"lines with # are comments, so quote names such as {shown(tags[0])}")
    odd = {name for name in names if _is_code(name)} if table.separator else set()
    bare = [(r.line, c) for r in rows if odd for c in r.cells if c in odd and f'"{c}' not in r.text]
    if 10 * len(bare) >= len(rows) and (bare[1:] or bare[0][1].isprintable()):
        raise Doubt(f"{shown(bare[0][1])} looks like code, not like a vertex", bare[0][0], as_is)
    lists = sorted(name for name in names if _is_list(name, first))
    if len(first) == len(rows):
        lists += sorted(s for s in second - first if not first.isdisjoint(s.split(", ")))
    if 5 * len(lists) >= len(second) > 0:
        reason = f"{shown(lists[0])} looks like a list of vertices"
        lists_below = AS_LISTS._replace(hints=Hints("adjlist", has_header or None))
        raise Doubt(reason, None, lists_below, as_is)
    has_own_rows = len(first) == len(rows) and len(rows[0].cells) > 3
    if (first.isdisjoint(second) or has_own_rows) and len(rows) > 1:
        for column in first, second:
            fractions = sorted(filter(_is_fraction, column))
            if fractions and 2 * sum("." in name for name in column) > len(column):
                raise Doubt(f"{shown(fractions[0])} looks like a measurement", None, as_is)
        are_apart = len(names) == 2 * len(rows) > 6
        if are_apart and table.separator and not (has_header or are_numbered(names)):
            raise Doubt("no name comes twice, so this may be no graph", None, as_is)


def check_labels(names: Sequence[str], as_is: Offer) -> None:
    """Refuse the names from lists of neighbors, if many are code or lists of the others."""
    known = set(names)
    odd = [name for name in names if _is_code(name) or _is_list(name, known)]
    if 5 * len(odd) >= len(names) > 0:
        raise Doubt(f"{shown(odd[0])} does not look like the name of a vertex", None, as_is)


def check_rows(rows: Sequence[Row], pair: Pair, header: Row | None, whole: bool) -> None:
    """Refuse rows that may be no edges, and a further column that holds the neighbors."""
    as_is, first = as_written(pair), _column(rows, pair[0])
    for index in set(range(min(len(rows[-1].cells), 12))) - {*pair}:
        lists = [cell for cell in _column(rows, index) if _is_list(cell, first)]
        if len(first) == len(rows) and 3 * len(lists) > len(rows):
            reason = f"column {index + 1} seems to list neighbors; keep only it and the vertices"
            raise Doubt(reason, None, as_is)
    for row in rows[1:]:
        if is_firm_header(row.cells) and not (header and row.cells == header.cells):
            raise Doubt("a second table starts here; keep only the edges", row.line, as_is)
    if not whole or pair != (0, 1):
        return
    last, names = rows[-1], _column(rows[:-1], 0) | _column(rows[:-1], 1)
    if last.cells[:2] in (["0", "0"], ["-1", "-1"]) and names and last.cells[0] not in names:
        raise Doubt("this row could mark the end; remove it", last.line, as_is)
    pairs = {frozenset(row.cells[:2]) for row in rows if len({*row.cells[:2]}) == 2}
    is_complete = len(rows) > 3 and 2 * len(pairs) == len(names) * (len(names) - 1)
    if is_complete and _column(rows, 2) == {"0", "1"}:
        reason = "every pair has a row, so 0 could mean no edge; remove the rows with 0"
        raise Doubt(reason, None, as_is)


def check_gal(rows: Sequence[Row]) -> None:
    """GeoDa writes a line with a vertex and its degree, and then one with its neighbors."""
    lists, rest = {}, (row.cells for row in rows[len(rows[0].cells) == 1 :])
    for vertex, *degree in rest:
        if len(degree) != 1 or not is_natural(degree[0]) or vertex in lists:
            return
        lists[vertex] = next(rest, []) if int(degree[0]) else []
        if len(lists[vertex]) != int(degree[0]):
            return
    if len(lists) > 2 and any(lists.values()) and are_mutual(lists, len(rows) < SAMPLE_ROWS):
        raise Doubt("it is in GeoDa's GAL format, which is not read", None)


def _is_code(name: str) -> bool:
    unbalanced = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))
    return unbalanced or bool(_CODE.search(name))


def _is_list(name: str, vertices: set[str]) -> bool:
    parts = re.split(r"[\s,;|]+", name.strip("[]{}"))
    return len(parts) > 1 and vertices.issuperset(parts)


def check_columns(table: Table, rows: Sequence[Row]) -> None:
    """Refuse rows without a header whose further columns could be more than attributes."""
    rows = [row for row in rows if len(row.cells) > 1]
    if rows and all(_is_pair(row.cells[0]) and is_number(row.cells[1]) for row in rows):
        reason = f"{shown(rows[0].cells[0])} could be an edge with a weight; remove the weights"
        raise Doubt(reason, rows[0].line, AS_EDGES)
    for row in rows if table.separator == " " else ():
        if any(cell.startswith(("{}", "{'")) for cell in row.cells[3:]):
            raise Doubt("a name seems to have spaces; quote names that do", row.line, AS_EDGES)
    if wide := [row for row in rows if len(row.cells) > 2 and not _is_attribute(row.cells[2])]:
        numbers = all(is_number(row.cells[2]) for row in wide)
        (_check_numbers if numbers else _check_words)(table, rows, wide)


def _is_attribute(cell: str) -> bool:
    return not cell or cell.startswith(("{}", "{'", '{"')) or cell.lower() in MISSING


def _check_even(rows: Sequence[Row]) -> None:
    widths = [len(row.cells) for row in rows]
    if len(set(widths)) > 1:
        usual = min(set(widths), key=lambda width: (width != 2, -widths.count(width)))
        raise uneven(next(row for row in rows if len(row.cells) != usual), rows)


def _third_column(rows: Sequence[Row], row: Row) -> Doubt:
    reason = f"{shown(row.cells[2])} in the third column could be a vertex; quote names with spaces"
    others = [(i, 2) for i in (0, 1) if not _column(rows, i).isdisjoint(_column(rows, 2))]
    others += [(0, 2)] * (len(_column(rows, 1)) == 1 < len(rows))
    return Doubt(reason, row.line, *map(offer, others), *_as_wide(rows, AS_EDGES))


def _check_words(table: Table, rows: Sequence[Row], wide: Sequence[Row]) -> None:
    first, second, third = _column(rows, 0), _column(rows, 1), _column(wide, 2)
    if not all(map(is_number, first | second)):
        if table.separator in ("", " ") or len({r.text.count(table.separator) for r in rows}) > 1:
            _check_even(rows)
    elif not any(map(is_number, third)):
        return
    is_relation = len(second) == 1 < len(third) and len(first) < len(rows)  # as in Cytoscape's SIF
    apart = is_relation or (
        table.separator == " " and first.isdisjoint(second) and max(map(len, first)) > 1
    )
    if len(rows) == 1 or apart or not third.isdisjoint(first | second):
        raise _third_column(rows, wide[0])


def _check_numbers(table: Table, rows: Sequence[Row], wide: Sequence[Row]) -> None:
    first, second, third = _column(rows, 0), _column(rows, 1), _column(wide, 2)
    further = {cell for row in wide for cell in row.cells[2:]}
    if not all(map(is_natural, further - {"-1"})):
        return
    for words, numbers in (first, second), (second, first):
        worded = not any(map(is_number, words)) and all(map(is_number, numbers))
        if worded and (len(words) == 1 or not third.isdisjoint(numbers)):
            raise _third_column(rows, wide[0])
    if not all(map(is_natural, first | second)):
        return _check_even(rows) if table.separator == " " else None
    # The first row may hold counts, and weights may be left out where a vertex has two rows.
    counted = _opens_with_counts(rows, table.is_whole)
    widths = {len(row.cells) for row in rows[counted:]}
    only_first_is_short = not counted and len(wide) == len(rows) - 1 > 2 and wide[0] != rows[0]
    if max(widths) > 3 or len(first) == len(rows) or only_first_is_short:
        _check_even(rows[counted:])
    if len(rows) <= 2 and len(rows[0].cells) > 3:
        raise Doubt("an edge list has an edge to a row; transpose it", None, AS_EDGES, AS_LISTS)
    # More vertices, as in lists or faces, are about as many and as large as the ends.
    alike = max(map(int, further)) <= 2 * max(map(int, first | second))
    distinct = len(rows) > 2 and all(len(set(row.cells)) == len(row.cells) for row in rows[1:])
    is_padded = any(cell[0] == "0" != cell for cell in further)  # as codes are, and no weights
    are_vertices = max(widths) > 4 - distinct and alike and 2 * len(further) > len(first | second)
    if is_padded or are_vertices or (len(wide) == len(rows) > 2 and ends_come_later(rows)):
        raise _third_column(rows, wide[0])
    if len(wide) == len(rows) > 2 and counts_up(rows) and _could_be_edges(rows):
        raise Doubt("the first column could number the rows", None, offer((1, 2)), AS_EDGES)


def _could_be_edges(rows: Sequence[Row]) -> bool:
    """Whether the second and third columns make a better simple graph than the first two."""
    edges = {frozenset(row.cells[1:3]) for row in rows if row.cells[1] != row.cells[2]}
    as_read = {frozenset(row.cells[:2]) for row in rows if row.cells[0] != row.cells[1]}
    if len(edges) < len(rows) or _column(rows, 1).isdisjoint(_column(rows, 2)):
        return False
    ordered = all(int(row.cells[1]) < int(row.cells[2]) for row in rows)
    return len(as_read) < len(rows) or (ordered and len(set().union(*edges)) <= len(rows))


def _opens_with_counts(rows: Sequence[Row], whole: bool) -> bool:
    top, listed = rows[0].cells, len(rows) - 1
    order, size = int(top[0]), int(top[-1 if top[0] == top[1] else 1])
    fits = all(int(cell) <= order for row in rows[1:] for cell in row.cells[:2])
    return fits and listed > 0 and (listed in (size, 2 * size) or (not whole and size > listed))
