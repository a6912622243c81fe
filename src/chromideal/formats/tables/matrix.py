"""Adjacency matrices, with or without labels on their rows and columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, islice, repeat
from typing import NamedTuple

from chromideal import limits
from chromideal.formats.draft import Draft, NumberedEdges, check_size, labels_for, parallel_copies
from chromideal.formats.protocol import AS_EDGES, Doubt, Hints, Offer
from chromideal.formats.tables.accounting import accounted, assignments
from chromideal.formats.tables.rows import Row, Table, is_number, is_zero
from chromideal.formats.tables.words import is_title_word, plain
from chromideal.formats.text import Malformed, shown

_is_one = re.compile(r"1(?:[.,]0*+)?(?:[eE][-+]?0++)?|[xX✓]|(?i:true|yes)").fullmatch
_is_bit_string = re.compile(r"[01]{2,}").fullmatch
_MOST_TITLES = 10
_AS_MATRIX = Offer(Hints("matrix"), "make each nonzero entry an edge")
_WEIGHTED = "the matrix has entries other than 0 and 1: each is read as an edge"


class _Labels(NamedTuple):
    top: bool = False  # a row of labels
    corner: bool = False  # a cell before those labels
    side: bool = False  # a column of labels


def read(table: Table, hints: Hints) -> Iterator[Draft]:
    """Several matrices have a blank line or a title between them."""
    if (found := _find(table, bool(hints.format))) is None:
        return
    if not hints.format:
        _doubt_incidence([_spread(row).cells for row in table.sample[found[0] :]])
    rows = map(_spread, islice(table.rows(), found[0], None))
    titles, last_line = [] if table.is_pasted else [row.text for row in table.sample[: found[0]]], 0
    for first in rows:
        if last_line and _is_title(first):
            continue
        if last_line and first.line <= last_line + 1:
            raise _misshapen("the matrix has more rows than columns", first)
        draft, last_line = _read_matrix(first, rows, found[1], hints.multigraph)
        yield accounted(draft, assignments(titles), first.line)
        titles = []


def _find(table: Table, certain: bool) -> tuple[int, _Labels] | None:
    """The row at which a matrix starts and where its labels are, or None if there is none."""
    rows = list(map(_spread, table.sample))
    for at, row in enumerate(rows[:_MOST_TITLES]):
        if len(row.cells) < 2 or table.sample[at].cells == [str(len(rows) - at - 1)]:
            continue
        where = _labels(_first_block(rows[at:]), table.is_whole, certain)
        if where is not None:
            return at, where
        is_size = row.cells == [str(len(rows) - at - 1)] * 2 and len(rows) - at > 3
        entries = row.cells[1:] if len(row.cells) > 3 else row.cells
        if all(map(is_number, entries)) and not is_size:
            break
    if not certain:
        _refuse_damaged(rows)
        return None
    numeric = (at for at, row in enumerate(rows) if all(map(_is_entry, row.cells)))
    return next(numeric, 0), _Labels()


def _doubt_incidence(rows: list[list[str]]) -> None:
    """With as many edges as vertices, an incidence matrix is square too."""
    if any(len(row) != len(rows) for row in rows):
        return
    others = {cell.lstrip("+") for i, row in enumerate(rows) for cell in row[:i] + row[i + 1 :]}
    if others <= {"1", "-1"} and "-1" in others:
        raise Doubt("it could be a Seidel matrix, which is not read", None, _AS_MATRIX)
    if all(row[i] != "1" for i, row in enumerate(rows)):
        return
    columns = list(map(list, zip(*rows, strict=True)))
    if rows != columns and any(all(line.count("1") == 2 for line in m) for m in (rows, columns)):
        raise Doubt("it could be an incidence matrix, which is not read", None, _AS_MATRIX)


def _misshapen(message: str, row: Row) -> Doubt:
    """Only narrow rows could be edges with a weight."""
    return Doubt(message, row.line, *[AS_EDGES] * (len(row.cells) < 4))


def _refuse_damaged(rows: Sequence[Row]) -> None:
    """A matrix with a stray cell, row or column must not pass for edges with extra columns."""
    like = [row for row in rows if len(row.cells) > 3 and sum(map(_is_bit, row.cells[1:3])) == 2]
    like = [row for row in like if sum(map(_is_bit, row.cells[:20])) >= len(row.cells[:20]) - 2]
    if len(like) > 2 and 2 * len(like) > len(rows):
        below = (row for row in rows if row.line > like[0].line and not _all_bits([row], 1))
        row = next(below, like[-1])
        at = next((i for i, cell in enumerate(row.cells) if i and not _is_entry(cell)), 0)
        heading = "".join(rows[0].cells[at : at + 1]) if rows[0] not in like else ""
        column = f"column {at + 1}{f' ({shown(heading)})' * bool(heading)} of " * bool(at)
        raise Malformed(
            "this looks like a matrix, but is not a square of 0s and 1s with at most its labels: "
            f"see {column}{shown(row.text or ' '.join(row.cells))}",
            row.line,
        )


def _spread(row: Row) -> Row:
    """Rows may be written without separators, as 0110."""
    if len(row.cells) == 1 and _is_bit_string(row.cells[0]):
        return row._replace(cells=list(row.cells[0]))
    return row


def _is_title(row: Row) -> bool:
    return bool(row.cells) and is_title_word(row.cells[0]) and not _all_bits([row], 1)


def _first_block(rows: list[Row]) -> list[Row]:
    """The first of several plain matrices, or else all the rows."""
    order = len(rows[0].cells)
    gap = 1 < order < len(rows) and rows[order].line > rows[order - 1].line + 1
    if gap and _all_bits(rows[:order]) and (order > 2 or _is_title(rows[order])):
        return rows[:order]
    return rows


def _is_bit(cell: str) -> bool:
    return bool(is_zero(cell) or _is_one(cell))


def _is_entry(cell: str) -> bool:
    return _is_bit(cell) or bool(is_number(cell))


def _all_bits(rows: Sequence[Row], start: int = 0) -> bool:
    return all(_is_bit(cell) for row in rows for cell in set(row.cells[start:]))


def _labels(rows: list[Row], whole: bool, certain: bool) -> _Labels | None:
    top, below = rows[0].cells, rows[1:]
    width = len(top)

    def are(found: Sequence[Row], count: int, cells: int) -> bool:
        enough = len(found) == count or (not whole and 1 < len(found) < count)
        return enough and all(len(row.cells) == cells for row in found)

    if _all_bits(rows) and not (top[0] == "" and width == 3):
        wide = max(len(row.cells) for row in rows) > 2
        return _Labels() if wide or certain or _is_two_by_two(rows) else None
    if (where := _labeled_twice(top, below, whole)) is not None:
        return where
    if width > 2 and are(below, width, width) and _all_bits(below) and len(set(top)) == width:
        is_heading = _is_title(rows[0]) or top[0].lower() in ("source", "from")
        return None if is_heading else _Labels(top=True)
    if width > 3 and are(rows, width - 1, width) and _all_bits(rows, 1):
        return _Labels(side=True)
    if are(rows, width, width) and all(_is_entry(c) for row in rows for c in set(row.cells)):
        return _Labels() if certain or _has_weights(rows) else None
    return None


def _labeled_twice(top: list[str], below: list[Row], whole: bool) -> _Labels | None:
    side = {row.cells[0] for row in below if row.cells}
    widths = {len(row.cells) for row in below}
    if len(side) < max(len(below), 2) or len(set(top)) < len(top) - 1:
        return None
    entries = {cell for row in below for cell in row.cells[1:]}
    if not all(map(_is_entry, entries)):
        # A stray word in a square with its labels is for the reading to point out.
        same = [*map(plain, top)] == ["", *(plain(row.cells[0]) for row in below if row.cells)]
        has_one_stray = len(entries - {"0", "1"}) == 1 < len(entries) - 1
        return _Labels(True, True, True) if same and has_one_stray else None
    bits = all(map(_is_bit, entries))
    for corner in True, False:
        labels = top[corner:]
        # A spreadsheet may leave the zeros blank, and then its rows look short.
        full = widths == {len(labels) + 1} or ("" in entries and max(widths) <= len(labels) + 1)
        if not (full or (corner and not top[0] and max(widths) <= len(top))) or len(labels) < 2:
            continue
        square = len(below) == len(labels) or (not whole and len(below) < len(labels))
        numeric_corner = corner and bool(top[0]) and all(map(_is_entry, top))
        if side <= set(labels) and square:
            if (bits and not numeric_corner) or (len(labels) > 2 and (bits or not numeric_corner)):
                return _Labels(True, corner, True)
        elif bits and len(labels) > 2 and not any(map(_is_bit, top[2:])) and not side <= {"0", "1"}:
            # The reading says what is wrong with the labels, or which rows are missing.
            sizable = len(labels) > 3 or square
            return _Labels(True, corner, True) if sizable and not _is_title(Row(0, top)) else None
    return None


def _has_weights(rows: list[Row]) -> bool:
    """Whether a square of numbers is a matrix, rather than edges with extra columns."""
    if len(rows) < 3:
        return False
    hollow = all(is_zero(row.cells[i]) for i, row in enumerate(rows))
    if hollow and len(rows) > 3:
        return True
    zeros = sum(bool(is_zero(cell)) for row in rows for cell in row.cells)
    if hollow or len(rows) > 4 or (len(rows) > 3 and zeros > 3):
        raise Doubt("it could be a matrix of weights", None, _AS_MATRIX, AS_EDGES)
    return False


def _is_two_by_two(rows: list[Row]) -> bool:
    if len(rows) != 2 or len(rows[1].cells) != 2:
        return False
    (a, b), (c, d) = ([not is_zero(cell) for cell in row.cells] for row in rows)
    if (b or c) and (a != b or c != d):
        return not (a or d)  # one edge either way
    raise Doubt("it could be a 2 × 2 matrix or two edges", None, _AS_MATRIX, AS_EDGES)


def _read_matrix(
    first: Row, rest: Iterator[Row], where: _Labels, multigraph: bool
) -> tuple[Draft, int]:
    columns = first.cells[where.corner :] if where.top else []
    order = len(columns) if where.top else len(first.cells) - where.side
    position = {name: i for i, name in enumerate(columns)}
    if len(position) < len(columns) or order < 1:
        raise _misshapen("the columns of a matrix need distinct labels", first)
    edges = NumberedEdges(order, 0, first.line)
    names: dict[str, int] = {}
    count, row, weighted = 0, first, False
    for count, row in enumerate(islice(rest if where.top else chain([first], rest), order), 1):
        v, entries = count - 1, row.cells[where.side :]
        if entries[order:] and not _is_entry(entries[order]):
            raise Malformed(f"column {order + where.side + 1} is no part of the matrix", row.line)
        if not row.cells or len(entries) > order or (len(entries) < order and not where.corner):
            raise _misshapen(f"this row of the matrix has {len(entries)} entries of {order}", row)
        if where.side:
            if (name := row.cells[0]) in names:
                raise _misshapen(f"two rows of the matrix are labeled {shown(name)}", row)
            # R heads its columns V1 or X1 where the rows are 1, and puts dots for spaces.
            alike = (prefix + plain(name) for prefix in ("", "v", "x"))
            if columns and name not in position and plain(columns[v]) not in alike:
                raise _misshapen(f"row {shown(name)} has no column with its label", row)
            names[name] = v = position.get(name, v)
        copies = {cell: _copies(cell, row.line, multigraph) for cell in set(entries)}
        weighted = weighted or not all(_is_bit(cell) or n > 1 for cell, n in copies.items())
        neighbors: Iterable[int] = compress(range(order), map(copies.__getitem__, entries))
        if max(copies.values(), default=0) > 1:
            check_size(order, len(edges) + sum(map(copies.__getitem__, entries)), row.line)
            neighbors = chain.from_iterable(repeat(u, copies[entries[u]]) for u in neighbors)
        edges.ends.extend(chain.from_iterable(zip(neighbors, repeat(v))))
        check_size(order, len(edges))
        limits.check()
    if count < order:
        raise _misshapen(f"the matrix has {order} columns but only {count} rows", row)
    if len(set(names.values())) < len(names):
        raise _misshapen("two rows of the matrix belong to one column", row)
    labeled = sorted(names, key=names.__getitem__) or columns
    labels = labels_for(labeled) if labeled else range(order)
    doubts = [_WEIGHTED + ("" if multigraph else ", or with --multigraph as that many")] * weighted
    return Draft("matrix", labels, edges.ends.tobytes(), doubts, mirrored=True), row.line


def _copies(cell: str, line: int, multigraph: bool) -> int:
    if copies := parallel_copies(cell, multigraph):
        return copies
    if not _is_entry(cell):
        raise Malformed(f"{shown(cell)} is not a number, as an entry of a matrix must be", line)
    return not is_zero(cell) and (not is_number(cell) or float(cell.replace(",", ".")) != 0)
