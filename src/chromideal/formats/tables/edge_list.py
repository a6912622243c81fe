"""A table with an edge to a row."""

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, pairwise

from chromideal.formats.draft import Draft
from chromideal.formats.protocol import Doubt, Hints, Offer
from chromideal.formats.tables import counts, signs
from chromideal.formats.tables.accounting import (
    accounted,
    assignments,
    could_be_vertices,
    is_harmless,
)
from chromideal.formats.tables.columns import (
    Columns,
    Pair,
    as_written,
    chosen,
    counts_up,
    find_columns,
)
from chromideal.formats.tables.heading import Heading, find_heading, shape
from chromideal.formats.tables.names import Ends
from chromideal.formats.tables.rows import Row, Table
from chromideal.formats.tables.words import are_numbered, names_columns
from chromideal.formats.text import Malformed, shown


def read(table: Table, hints: Hints) -> Iterator[Draft]:
    literally = bool(hints.format or hints.columns)
    heading = heading_of(table, hints)
    header, body = heading.header, table.sample[heading.length :]
    if not body:
        raise Malformed("it holds no edges, and no graph in any known format")
    if hints.columns:
        u, v = chosen(table, hints.columns)[0]
        columns = Columns((u, v), explained=True)
    else:
        columns = find_columns(table, header, body, literally)
    pair, explained = columns.pair, columns.explained
    if not literally:
        signs.check_names(table, body, pair, explained)
        if not explained:
            signs.check_columns(table, body)
        signs.check_rows(body, pair, header, table.is_whole)
    widest = max(len(row.cells) for row in body)
    if explained and header:
        has_row_numbers = pair[0] > 0 and all(len(row.cells) > len(header.cells) for row in body)
        widest = len(header.cells) + (has_row_numbers or pair[1] >= len(header.cells))
    repeated = header.cells if header else [""]
    (first, second), last, ends = pair, max(pair), Ends()
    width = len(body[-1].cells)
    in_bulk = partial(ends.add_block, table.separator, width, repeated[0])
    rows = table.last_rows(in_bulk if pair == (0, 1) and width > 1 else None)
    for row in islice(rows, heading.length, None):
        cells = row.cells
        if cells == repeated:
            continue
        if len(cells) > widest and not literally:
            raise signs.uneven(row, body, pair)
        if len(cells) > last and cells[first] and cells[second]:
            ends.add(cells[first], cells[second])
        else:
            ends.add_vertex(_lone_vertex(row, columns, literally))
    draft = ends.draft(literally)
    if heading.in_doubt and _starts_apart(draft):
        doubt = counts.header_or_edge(body[0], "neither name comes again")
        if _has_two_kinds(body[1:], pair, body[0]):
            doubt.offers += (_as_conflicts(body[0].cells[second]),)
        raise doubt
    if not literally:
        draft = draft.doubting(*_unread_columns(body, columns, header))
    draft = draft.doubting(*heading.doubts, *columns.doubts, *_notes(body, pair))
    if table.separator and not (header or hints.columns) and hints.header is None:
        draft = counts.with_first_row(draft, body)
    draft = counts.below_heading(draft, table.sample[: heading.length], header is not None)
    titles = (row.text or " ".join(row.cells) for row in table.sample[: heading.length])
    if not table.is_pasted:
        unread = assignments(title for title in titles if counts.stated_order(title) is None)
        draft = accounted(draft, unread, table.sample[0].line)
    used = names_of(pair, header) if table.separator else ()
    yield counts.below_remarks(draft, table.remarks)._replace(columns=used)


def names_of(pair: Pair, header: Row | None) -> list[int | str]:
    names = header.cells if header and len(header.cells) > max(pair) else []
    return [names[i] if names and names[i] else i + 1 for i in pair]


def _unread_columns(body: Sequence[Row], columns: Columns, header: Row | None) -> Iterator[str]:
    rows = [row.cells for row in body if len(row.cells) > max(columns.pair)]
    ends = [[cells[i] for i in columns.pair] for cells in rows]
    names = header.cells if header else []
    for i in range(0 if columns.doubled else min(max(map(len, rows), default=0), 50)):
        name, column = "".join(names[i : i + 1]), ["".join(cells[i : i + 1]) for cells in rows]
        numbers_rows = i < min(columns.pair) and counts_up(body)
        is_known = i in columns.pair or is_harmless(name) or numbers_rows
        if not is_known and could_be_vertices(column, ends, bool(name)):
            yield f"column {shown(name) if name else i + 1} is ignored, but could hold vertices"
    if _has_two_kinds(body, columns.pair, header):
        flag = _as_conflicts(names_of(columns.pair, header)[1]).hints.flags()
        yield f"the columns hold two kinds of things, as students and exams do; if so, pass {flag}"


def _has_two_kinds(rows: Sequence[Row], pair: Pair, header: Row | None) -> bool:
    """No name is in both columns, and their headings, or else their names, are unalike."""
    first, second = ({r.cells[i] for r in rows if len(r.cells) > max(pair)} for i in pair)
    if header and re.search("(?i)student", " ".join(header.cells)):
        return True
    if min(len(first), len(second)) < 2 or not first.isdisjoint(second):
        return False
    if header:
        return not names_columns(header.cells)
    shapes = [{shape(name) if are_numbered([name]) else "" for name in s} for s in (first, second)]
    return len(rows) > 2 and shapes[0].isdisjoint(shapes[1])


def _as_conflicts(column: int | str) -> Offer:
    return Offer(Hints(conflicts=column), "join the values that share one in the other column")


def heading_of(table: Table, hints: Hints) -> Heading:
    if not hints.columns:
        return find_heading(table, hints.header)
    (u, v), at = chosen(table, hints.columns)
    if at is not None:
        return Heading(at + 1, table.sample[at])
    # The chosen columns go first, since a header is judged by the first two.
    turned = [row._replace(cells=_turned(row.cells, u, v)) for row in table.sample]
    heading = find_heading(Table(turned, table.separator), hints.header)
    return heading._replace(header=heading.header and table.sample[turned.index(heading.header)])


def _turned(cells: list[str], u: int, v: int) -> list[str]:
    if len(cells) <= max(u, v):
        return cells[:1]
    return [cells[u], cells[v], *(cell for i, cell in enumerate(cells) if i not in (u, v))]


def _lone_vertex(row: Row, columns: Columns, literally: bool) -> str:
    """A row with one end. Where each end has a code and a name, leaving out both is deliberate."""
    u, v = columns.pair
    first, second = ("".join(row.cells[i : i + 1]) for i in (u, v))
    if (first and columns.doubled) or (literally and (first or second)):
        return first or second
    reason = f"an edge needs two vertices, but this row is {shown(row.text or ' '.join(row.cells))}"
    if not first or re.search(r"\d\W+\d", first):
        raise Malformed(reason, row.line)
    raise Doubt(reason, row.line, Offer(as_written((u, v)).hints, "make it an isolated vertex"))


def _starts_apart(draft: Draft) -> bool:
    """Whether the first edge meets no other."""
    ends = array("I", draft.ends)
    return len(ends) > 2 and ends[0] != ends[1] and ends.count(ends[0]) == ends.count(ends[1]) == 1


def _notes(body: Sequence[Row], pair: Pair) -> Iterator[str]:
    if pair == (0, 1) and {tuple(row.cells[2:]) for row in body} == {("0",), ("1",)}:
        yield "rows with 0 in the third column are read as edges too"
    gaps = [i for i, (a, b) in enumerate(pairwise(body), 1) if b.line > a.line + 1 and b.text]
    if gaps and body[0].cells in [row.cells for row in body[gaps[0] :]] and body[0].cells[1:]:
        yield f"line {body[gaps[0]].line} may start a second graph, but all is read as one"
    for line, cells, _ in body:
        if len(cells) > max(pair) and cells[pair[1]] and not cells[pair[0]]:
            yield f"line {line} lacks its first end, so it gives no edge; fill down such columns"
            return
