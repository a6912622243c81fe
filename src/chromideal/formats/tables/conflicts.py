"""A timetabler's tables, in which exams are adjacent if some student takes both."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, islice
from unicodedata import normalize

from chromideal import limits
from chromideal.formats.draft import Draft, NamedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.tables import counts, edge_list
from chromideal.formats.tables.columns import chosen
from chromideal.formats.tables.names import named_draft
from chromideal.formats.tables.rows import Table
from chromideal.formats.tables.words import is_header_word
from chromideal.formats.text import Malformed, shown
from chromideal.graphs.repeats import Repeats


def read_cliques(table: Table, hints: Hints) -> Iterator[Draft]:
    """A row for each student."""
    rows = [row.cells for row in table.rows()]
    later = {cell for cells in rows[1:] for cell in cells}
    has_words = later.isdisjoint(rows[0]) and not any(c.isdigit() for c in rows[0])
    are_codes = all(any(map(str.isdigit, name)) for name in later - {""}) and bool(later)
    if hints.header is None and has_words and (are_codes or any(map(is_header_word, rows[0]))):
        raise counts.header_or_edge(table.sample[0], "none of its names comes again")
    yield _draft("cliques", [], rows[bool(hints.header) :])


def read_conflicts(table: Table, hints: Hints) -> Iterator[Draft]:
    """A row for each student and exam."""
    assert hints.conflicts is not None
    (exam,), _ = chosen(table, [hints.conflicts])
    width = max(len(row.cells) for row in table.sample)
    pair = chosen(table, hints.columns)[0] if hints.columns else range(width)
    if len(pair) != 2 or exam not in pair:
        raise Malformed(
            f"pass --columns A,B with {shown(hints.conflicts)} and the column it shares"
        )
    student = sum(pair) - exam
    heading = edge_list.heading_of(
        table, hints._replace(columns=hints.columns or (hints.conflicts, student + 1))
    )
    rows = [row.cells + [""] * width for row in islice(table.rows(), heading.length, None)]
    if heading.header:
        rows = [cells for cells in rows if cells[:width] != heading.header.cells]
    if heading.in_doubt and all(row[i] != rows[0][i] for row in rows[1:] for i in pair):
        raise counts.header_or_edge(table.sample[heading.length], "neither name comes again")
    exams = defaultdict(list)
    for cells in rows:
        exams[cells[student]].append(cells[exam])
    if not any(cells[exam] for cells in rows):
        raise Malformed(f"the column {shown(hints.conflicts)} has no values")
    draft = _draft("conflicts", (cells[exam] for cells in rows), (e for s, e in exams.items() if s))
    note = "rows that lack the other column add no conflict; fill down such columns"
    draft = draft.doubting(*heading.doubts, *[note] * any(exams.get("", ())))
    draft = draft.doubting(*_near_twins(exams), *_near_twins(cells[exam] for cells in rows))
    yield draft._replace(columns=edge_list.names_of((exam, student), heading.header))


def _near_twins(names: Iterable[str]) -> list[str]:
    """A name that was typed in two ways loses conflicts, and the timetable then has a clash."""
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(names):
        plain = " ".join(normalize("NFKC", name).casefold().rstrip(".").split())
        if (first := spellings.setdefault(plain, name)) != name:
            return [f"{shown(first)} and {shown(name)} are taken as different names"]
    return []


def _draft(format: str, vertices: Iterable[str], cliques: Iterable[list[str]]) -> Draft:
    graph, pairs = NamedEdges(filter(None, vertices)), set[tuple[int, int]]()
    for names in cliques:
        limits.check(allocating=50 * len(names) ** 2)
        pairs.update(combinations(sorted({graph[name] for name in names if name}), 2))
    graph.ends.extend(*pair for pair in pairs)
    return named_draft(format, graph, False)._replace(repeats=Repeats.MERGED)
