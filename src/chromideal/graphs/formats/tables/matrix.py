"""Adjacency matrices, with or without labels on their rows and columns."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, compress, islice, repeat

from chromideal import limits
from chromideal.graphs.formats.draft import Draft, NumberedEdges, check_size, labels_for
from chromideal.graphs.formats.tables.doubts import AS_EDGES
from chromideal.graphs.formats.tables.rows import Row, Table, is_number
from chromideal.graphs.formats.text import Malformed, shown

_ZERO = re.compile(r"|[-+]?0++(?:[.,]0*+)?(?:[eE][-+]?0++)?|[-–.]|(?i:false)")
_ONE = re.compile(r"1(?:[.,]0*+)?(?:[eE][-+]?0++)?|[xX✓]|(?i:true)")
_BIT_STRING = re.compile(r"[01]{2,}")
_COMMON = {"0": False, "1": True, "": False}
_MOST_TITLES = 10


def find_matrix(table: Table, certain: bool) -> int | None:
    """The row at which a matrix starts, or None if the table is not one."""
    rows = table.sample
    for at, row in enumerate(rows[:_MOST_TITLES]):
        body = _first_block([_spread(row) for row in rows[at:]])
        if len(body[0].cells) > 1 and _is_matrix(body, table.sample_is_whole, certain):
            return at
        if len(body[0].cells) > 1 and all(map(is_number, body[0].cells)):
            if not (at == 0 and len(rows) > 3 and row.cells == [str(len(rows) - 1)] * 2):
                break
    if not certain:
        return None
    return next((at for at, row in enumerate(rows) if any(map(is_number, row.cells))), 0)


def read_matrices(table: Table, start: int) -> Iterator[Draft]:
    """Several matrices have a blank line or a title between them."""
    rows = map(_spread, islice(table.rows, start, None))
    last_line = 0
    for first in rows:
        if last_line and len(first.cells) == 1 and not _is_bit(first.cells[0]):
            continue
        if last_line and re.fullmatch(r"Graph \d+, order \d+\.", first.text.strip()):
            continue
        if last_line and first.line <= last_line + 1:
            raise Malformed(f"the matrix has more rows than columns; or {AS_EDGES}", first.line)
        ahead = list(islice(rows, 1))
        draft, last_line = _read_matrix(first, ahead, rows)
        yield draft


def _spread(row: Row) -> Row:
    """Rows may be written without separators, as 0110."""
    if len(row.cells) == 1 and _BIT_STRING.fullmatch(row.cells[0]):
        return row._replace(cells=list(row.cells[0]))
    return row


def _first_block(rows: list[Row]) -> list[Row]:
    """The rows up to a gap at which a square would end."""
    for count in len(rows[0].cells), len(rows[0].cells) + 1:
        if 2 < count < len(rows):
            after = rows[count]
            if after.line > rows[count - 1].line + 1 or not any(map(_is_bit, after.cells[:1])):
                if len(after.cells) != len(rows[1].cells) or all(map(_is_bit, after.cells)):
                    return rows[:count] if _all_bits(rows[:count]) else rows
    return rows


def _is_bit(cell: str) -> bool:
    return cell in _COMMON or bool(_ZERO.fullmatch(cell) or _ONE.fullmatch(cell))


def _all_bits(rows: Sequence[Row], start: int = 0) -> bool:
    return all(_is_bit(cell) for row in rows for cell in set(row.cells[start:]))


def _is_matrix(rows: list[Row], whole: bool, certain: bool) -> bool:
    top, below = rows[0].cells, rows[1:]
    width = len(top)

    def has_rows(found: Sequence[Row], count: int) -> bool:
        return len(found) == count or (not whole and 1 < len(found) < count)

    if _all_bits(rows):
        return max(len(row.cells) for row in rows) > 2 or _is_two_by_two(rows, certain)
    # Labels on the rows and the columns, with or without a corner.
    side = [row.cells[0] for row in below]
    entries = {cell for row in below for cell in row.cells[1:]}
    bits = all(map(_is_bit, entries))
    if len(side) > 1 and len(set(side)) == len(side):
        for labels in top[1:], top:
            if set(side) <= set(labels) and has_rows(below, len(labels)):
                numeric_corner = all(map(is_number, top)) and labels is not top
                if bits and (len(labels) > 2 or not numeric_corner):
                    return True
                if not numeric_corner and all(_is_bit(e) or is_number(e) for e in entries):
                    return True
        # Labels that differ, or rows that are missing, get their message from the reading.
        if bits and max(len(row.cells) for row in below) > (3 if top[0] else 2):
            if len(set(top)) == width > 2 and not any(map(_is_bit, side[2:])):
                return width >= max(len(row.cells) for row in below) - 1 and (
                    not top[0] or width > 4 or has_rows(below, width - 1)
                )
    if width > 2 and has_rows(below, width) and _all_bits(below) and len(set(top)) == width:
        return all(len(row.cells) == width for row in below) and _is_series(top)
    if any(len(row.cells) != width for row in rows):
        return False
    if width > 3 and has_rows(rows, width - 1) and _all_bits(rows, 1):
        return True
    if not (has_rows(rows, width) and all(is_number(c) for r in rows for c in set(r.cells))):
        return False
    if certain or width < 3:
        return certain
    if width > 3 and all(_ZERO.fullmatch(row.cells[i]) for i, row in enumerate(rows)):
        return True
    if sum(bool(_ZERO.fullmatch(c)) for row in rows for c in row.cells) >= len(rows) and (
        width > 3 or all(_ZERO.fullmatch(row.cells[i]) for i, row in enumerate(rows))
    ):
        raise Malformed(
            "it could be a matrix of weights or edges with extra columns; "
            f"pass --format matrix to make each nonzero entry an edge, or {AS_EDGES}"
        )
    return False


def _is_series(cells: Sequence[str]) -> bool:
    """Whether distinct cells above a square are its labels and not the words of a title."""
    return not any(cell.lower().strip(":") in ("adjacency", "matrix", "graph") for cell in cells)


def _is_two_by_two(rows: list[Row], certain: bool) -> bool:
    if certain or len(rows) != 2 or len(rows[1].cells) != 2:
        return certain
    (a, b), (c, d) = ([not _ZERO.fullmatch(cell) for cell in row.cells] for row in rows)
    if (b or c) and (a != b or c != d):
        return not (a or d)  # one edge either way
    raise Malformed(
        "it could be a 2 × 2 matrix or two edges; pass --format matrix or --format edgelist"
    )


def _entry(cell: str, line: int) -> bool:
    if _ZERO.fullmatch(cell):
        return False
    if _ONE.fullmatch(cell) or is_number(cell):
        return True
    raise Malformed(f"{shown(cell)} is not a number, as an entry of a matrix must be", line)


def _layout(first: Row, ahead: list[Row]) -> tuple[list[str] | None, bool]:
    """The labels of the columns, if the first row has them, and whether the rows have labels."""
    top, second = first.cells, ahead[0].cells if ahead else []
    distinct = len(set(top)) == len(top)
    worded = [not (_is_bit(cell) or is_number(cell)) for cell in top]
    counting = len(top) > 2 and any(
        labels == [str(i) for i in range(base, base + len(labels))]
        for labels, base in [(top, 0), (top, 1), (top[1:], 0), (top[1:], 1)]
    )
    if not second or not (any(worded[1:]) or (counting and _all_bits(ahead, 1)) or not top[0]):
        return None, worded[0]
    if not top[0] and (not distinct or (_all_bits([first]) and len(top) != 3)):
        return None, False
    if len(second) == len(top) + 1:
        return top, True
    cornered = not top[0] or second[0] in top[1:] and not _all_bits(ahead)
    if cornered or not _is_bit(second[0]) or (counting and worded[0]):
        if is_number(second[0]) and not (cornered or counting):
            return top, False
        return top[1:], True
    if counting and top[0] == "0" and len(top) > 3 and second[:2] == ["1", "0"]:
        raise Malformed("the first column could be labels; leave the corner cell empty", first.line)
    return top, False


def _read_matrix(first: Row, ahead: list[Row], rest: Iterator[Row]) -> tuple[Draft, int]:
    columns, side = _layout(first, ahead)
    order = len(columns) if columns else len(first.cells) - side
    position = {name: i for i, name in enumerate(columns or ())}
    if order < 1 or (columns and len(position) < order):
        raise Malformed("the columns of a matrix need distinct labels", first.line)
    edges = NumberedEdges(order, 0, first.line)
    names: dict[str, None] = {}
    count, line, weighted = 0, first.line, False
    rows = chain([] if columns else [first], ahead, rest)
    for count, (line, cells, _) in enumerate(islice(rows, order), 1):
        v, entries = count - 1, cells[side:]
        if len(entries) > order or (len(entries) < order and not (columns and side)):
            raise Malformed(
                f"this row of the matrix has {len(entries)} entries, not {order}; or {AS_EDGES}",
                line,
            )
        if side:
            v = _row_position(cells[0], v, columns, position, line)
            if cells[0] in names:
                raise Malformed(f"two rows of the matrix are labeled {shown(cells[0])}", line)
            names[cells[0]] = None
        values = {cell: _entry(cell, line) for cell in set(entries)}
        weighted = weighted or not all(map(_is_bit, values))
        neighbors = compress(range(order), map(values.__getitem__, entries))
        edges.ends.extend(chain.from_iterable(zip(neighbors, repeat(v))))
        check_size(order, len(edges))
        limits.check()
    if count < order:
        raise Malformed(
            f"the matrix has {order} columns but only {count} rows; or {AS_EDGES}", line
        )
    if ahead and order == 1 and not columns:
        raise Malformed("the matrix has more rows than columns", ahead[0].line)
    labeled = columns if columns and position.keys() >= names.keys() else list(names)
    labels = labels_for(labeled) if labeled else range(order)
    doubts = ["the matrix has entries other than 0 and 1: each is read as an edge"] * weighted
    return Draft("matrix", labels, edges.ends.tobytes(), doubts), line


def _row_position(
    name: str, at: int, columns: list[str] | None, position: dict[str, int], line: int
) -> int:
    if name in position:
        return position[name]
    # R heads its columns V1 or X1 where the rows are 1.
    if columns is None or columns[at] in (f"V{name}", f"X{name}"):
        return at
    raise Malformed(
        f"the row {shown(name)} has no column with its label, so this is no adjacency matrix; "
        f"for an edge list, {AS_EDGES}",
        line,
    )
