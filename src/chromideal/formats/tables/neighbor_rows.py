"""Row i lists the neighbors of vertex i, from 0 or from 1. The rows must be mutual.

A line of counts may come first. Each row may open with its vertex, with its degree or with both,
and end in a terminator.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from chromideal.formats.draft import Draft, check_size
from chromideal.formats.neighbors import TERMINATORS, mutual_ends
from chromideal.formats.protocol import AS_EDGES, AS_NEIGHBORS, Doubt, Hints
from chromideal.formats.tables.rows import Row, Table, is_natural, naturals
from chromideal.formats.text import Malformed, shown


def _frame(rows: Sequence[Row], base: int) -> tuple[bool, bool, list[str]]:
    """Whether the rows open with their vertex, whether with their degree, and how they end."""
    cells = [row.cells for row in rows]
    numbered = all(row[:1] == [str(v)] for v, row in enumerate(cells, base))
    end = next(([t] for t in TERMINATORS if all(row[-1:] == [t] for row in cells)), [])
    start = int(numbered)
    counted = all(row[start : start + 1] == [str(len(row) - start - len(end) - 1)] for row in cells)
    return numbered, counted, end


def _graph(table: Table, heading: int, base: int, certain: bool) -> Draft | None:
    counts = naturals(table.sample[0]) if heading else []
    sample = table.sample[heading:]
    numbered, counted, end = _frame(sample, base)
    framed = numbered or counted or bool(end)
    are_pairs = {len(row.cells) for row in sample} == {2}
    if not certain:
        is_metis = len(counts) == 2 and base == 1 and not framed
        if is_metis or (numbered and not (counted or counts)) or len(sample) < 2:
            return None  # it is for another meaning
        reached = {str(v) for v in range(1, len(sample))}  # in a long table, some must be checked
        if not table.is_whole and (are_pairs or all(reached.isdisjoint(r.cells) for r in sample)):
            return None
        if not counts and (are_pairs if framed else len(sample) == 2 and table.separator):
            return None  # it is a star, or too little

    def lists(rows: Iterator[Row]) -> Iterator[list[int]]:
        for v, row in enumerate(rows, base):
            stop = len(row.cells) - len(end)
            numbers = naturals(row._replace(cells=row.cells[:stop]))
            opening = [v] * numbered + [stop - numbered - 1] * counted
            if numbers[: len(opening)] != opening or row.cells[stop:] != end:
                raise Malformed(f"{shown(row.text)} is unlike the rows above", row.line)
            yield numbers[len(opening) :]

    rows = (row for row in table.rows(blank=not framed) if row.line >= table.sample[0].line)
    order, ends = mutual_ends(lists(_without_last_blanks(islice(rows, heading, None))), base)
    # Blank lines for the last vertices may have been stripped, but a year is no count.
    if counts and not order <= counts[0] <= (order if framed else 2 * order + 10):
        raise Malformed(f"it declares {counts[0]:,} vertices but has {order:,} rows")
    if counts[1:] not in ([], [len(ends) // 8], [len(ends) // 4]):
        raise Malformed(f"it declares {counts[1]:,} edges but lists {len(ends) // 8:,}")
    order = counts[0] if counts else order
    check_size(order, 0)
    draft = Draft("neighbors", range(base, order + base), ends)
    if are_pairs and not certain:
        if draft.outline()[1] == {frozenset(naturals(row)) for row in sample if not framed}:
            return None
        raise Doubt("each row could be the neighbors of a vertex", None, AS_NEIGHBORS, AS_EDGES)
    return draft if ends or certain else None


def _without_last_blanks(rows: Iterator[Row]) -> Iterator[Row]:
    """Blank lines at the end of a file are no vertices, as empty brackets are."""
    blanks = []
    for row in rows:
        blanks.append(row)
        if row.cells or row.text != "\n":
            yield from blanks
            blanks.clear()


def read(table: Table, hints: Hints) -> Iterator[Draft]:
    top = table.sample[0].cells
    if not all(map(is_natural, top[:-1][:9])):
        return
    headings = [0, 1] if len(top) in (1, 2) and table.separator else [0]
    if len(top) == 2 and not table.is_whole:
        headings = [1]  # trying both could mean a long pass in vain
    failures = []
    for heading, base in product(headings, (1, 0)):
        if hints.header not in (None, bool(heading)) or not table.sample[heading:]:
            continue
        try:
            if draft := _graph(table, heading, base, bool(hints.format)):
                yield draft
                return
        except Doubt:
            raise
        except Malformed as failure:
            failures.append(failure)
    if hints.format and failures:
        raise failures[0]
