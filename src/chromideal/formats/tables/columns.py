"""Which two columns of a table hold the ends of the edges."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from chromideal.formats.protocol import AS_EDGES, Doubt, Hints, Offer
from chromideal.formats.tables.rows import Row, Table, is_number
from chromideal.formats.tables.words import THING, is_header_word, numbered_pairs, plain
from chromideal.formats.text import Malformed, shown

type Pair = tuple[int, int]

_MOST_COLUMNS = 12
_END_WORDS = [
    ("source|src|quelle", "target|dst|dest|destination|sink|ziel|cible"),
    ("from|von|de|origin|origen|origine", "to|nach|vers|a|destination|destino|dest"),
    ("tail|parent|u|i|src", "head|child|v|j|nbr"),
    ("start|first|left", "end|second|right"),
]
_OTHER_COLUMN = re.compile(
    r"|unnamed0|(?:edge|row|link)?(?:id|no|nr|number|index)?|weight|cost|type|length|distance"
    r"|objectid|fid|year|date|time(?:stamp)?"
)


class Columns(NamedTuple):
    pair: Pair = (0, 1)
    explained: bool = False  # the table says what its other columns are
    doubled: bool = False  # each end has two columns, as for a code and a name
    doubts: Sequence[str] = ()


def offer(pair: Pair) -> Offer:
    return Offer(Hints(columns=(pair[0] + 1, pair[1] + 1)), "take those as the ends")


def as_written(pair: Pair) -> Offer:
    return AS_EDGES if pair == (0, 1) else offer(pair)


def counts_up(rows: Sequence[Row]) -> bool:
    """Whether the first column numbers the rows."""
    first = [row.cells[0] for row in rows]
    return any(first == [str(i) for i in range(base, len(rows) + base)] for base in (0, 1))


def chosen(table: Table, wanted: Sequence[int | str]) -> tuple[tuple[int, ...], int | None]:
    """The columns that the user names, and the row that has their names if any are given."""
    names = [name.casefold() for name in wanted if isinstance(name, str)]
    rows = [[cell.casefold() for cell in row.cells] for row in table.sample[:50]]
    at = next((i for i, cells in enumerate(rows) if {*cells} >= {*names}), None)
    if at is None:
        header = shown(", ".join(max(table.sample[:5], key=lambda row: len(row.cells)).cells))
        raise Malformed(
            f"no row has the columns {' and '.join(map(shown, names))}; there is {header}"
        )
    if any(rows[at].count(name) > 1 for name in names):
        raise Malformed("several columns have that name; give their numbers", table.sample[at].line)
    # R gives the row numbers no heading.
    shift = {len(cells) for cells in rows[at + 1 :]} == {len(rows[at]) + 1}
    found = [c - 1 if isinstance(c, int) else rows[at].index(c.casefold()) + shift for c in wanted]
    if len({*found}) < len(found):
        raise Malformed("the two columns are the same")
    if max(found) >= (width := max(len(row.cells) for row in table.sample)):
        raise Malformed(f"it has only {width} columns")
    return tuple(found), at if names else None


def find_columns(table: Table, header: Row | None, body: Sequence[Row], literally: bool) -> Columns:
    widths = {len(row.cells) for row in body}
    if header and not all(map(is_number, header.cells)):
        width = len(header.cells)
        if widths == {width + 1} and counts_up(body) and not literally:
            is_printed = header.text.startswith("  ") and _named(header)  # by R or pandas
            if not (is_printed or all(row.text.startswith('"') for row in body)):  # or R's file
                reason = "the first column could number the rows, as the header is one name short"
                raise Doubt(reason, header.line, offer((1, 2)), AS_EDGES)
            u, v = _named(header) or _first_plain(header)
            return Columns((u + 1, v + 1), explained=True)
        if widths == {width} if table.separator == " " else min(widths) <= width:
            if (named := _named(header)) or literally:
                return Columns(named or _first_plain(header), explained=True)
            pair = (0, 1) if _lists_vertices(header, body) else _first_plain(header)
            if width > 2 and _are_coordinates(header, pair) and not _share(_links(body, pair)):
                raise Doubt("these columns look like coordinates", header.line, offer(pair))
            if pair == (0, 1) and ends_come_later(body):
                reason = "columns 2 and 3 share more names than the first two"
                raise Doubt(reason, header.line, offer((1, 2)), offer(pair))
            return _by_content(pair, body, header)._replace(explained=True)
    # Between spaces, a first name and a last name would determine each other too.
    return Columns() if literally or table.separator == " " else _by_content((0, 1), body, None)


def _named(header: Row) -> Pair | None:
    """The two columns that a header gives to the ends of an edge."""
    names = [plain(cell) for cell in header.cells]
    pairs = numbered_pairs(header.cells)
    for suffix, ways in (f"(?:{THING}){{0,2}}", _END_WORDS), (".*", _END_WORDS[: not pairs]):
        for words in ways:
            first, second = (
                [i for i, n in enumerate(names) if re.fullmatch(f"(?:{THING})?(?:{w}){suffix}", n)]
                for w in words
            )
            if first and second and (suffix != ".*" or len(first) == len(second) == 1):
                return min(first[0], second[0]), max(first[0], second[0])
    pairs = [p for p in pairs if is_header_word(header.cells[p[0]])] or pairs
    if pairs and (pairs[0] == (0, 1) or len(pairs) == 1):
        return pairs[0]
    if pairs or sum(name.startswith(("from", "source", "start")) for name in names) > 1:
        raise Malformed(
            "several columns could hold the ends of an edge; pick two with --columns A,B",
            header.line,
        )
    return None


def _first_plain(header: Row) -> Pair:
    others = [i for i, cell in enumerate(header.cells) if not _OTHER_COLUMN.fullmatch(plain(cell))]
    u, v, *_ = others if len(others) > 1 else [i for i, cell in enumerate(header.cells) if cell]
    return u, v


def _are_coordinates(header: Row, pair: Pair) -> bool:
    return all(
        re.fullmatch("[xy]|lat(?:itude)?|lon(?:g|gitude)?", plain(header.cells[i])) for i in pair
    )


def ends_come_later(rows: Sequence[Row]) -> bool:
    """Whether the first column, such as a time, is foreign to two that have the same names."""
    full = [row.cells for row in rows if len(row.cells) > 2]
    first, second, third = ({cells[i] for cells in full} for i in range(3))
    are_alike = 3 * len(second & third) >= max(len(second), len(third)) > 2
    return are_alike and first.isdisjoint(second | third)


def _lists_vertices(header: Row, body: Sequence[Row]) -> bool:
    """Whether it opens with each vertex's id and name, where an edge's id could stand."""
    is_headed = "".join(map(plain, header.cells[:2])) in ("idname", "idlabel")
    return is_headed and not _share(_links(body, (1, 2))) and _misfits(_links(body, (0, 1))) == 0


def _links(rows: Sequence[Row], *pairs: Pair) -> list[tuple[str, str]]:
    full = ((row.cells, i, j) for i, j in pairs for row in rows if len(row.cells) > max(i, j))
    return [(cells[i], cells[j]) for cells, i, j in full if cells[i] and cells[j]]


def _share(links: Sequence[tuple[str, str]]) -> bool:
    """Whether two columns have many of their names in common, as the ends of edges do."""
    left, right = {u for u, _ in links}, {v for _, v in links}
    return 3 * len(left & right) >= min(len(left), len(right)) > 0


def _misfits(links: Sequence[tuple[str, str]]) -> int:
    """How far two columns are from determining each other."""
    return len(set(links)) - min(len({u for u, _ in links}), len({v for _, v in links}))


def _by_content(pair: Pair, body: Sequence[Row], header: Row | None) -> Columns:
    """`pair` stands unless its columns have little in common, and others suit the ends better."""
    links = _links(body, pair)
    if _share(links) or all(is_number(u) and is_number(v) for u, v in links):
        return Columns(pair)
    width = min(max(len(row.cells) for row in body), _MOST_COLUMNS)
    shared = [other for other in combinations(range(width), 2) if _share(_links(body, other))]
    for one, other in combinations(shared, 2):
        if pair in zip(one, other, strict=True) and len({*one, *other}) == 4:
            return _doubled(one, other, pair, body)
    offers = map(offer, [*shared[:3], pair])
    if 20 * _misfits(links) < len(set(links)) > 1:
        repeats = len(set(links)) < len(links)
        are_named = header and plain(header.cells[pair[1]]).endswith(("name", "label"))
        if repeats and are_named and len(shared) == 1:
            return Columns(shared[0], explained=True)
        if (header and _lists_vertices(header, body)) or (
            width > 2 and shared and (repeats or are_named)
        ):
            reason = f"columns {pair[0] + 1} and {pair[1] + 1} determine each other"
            raise Doubt(f"{reason}, like a code and a name", body[0].line, *offers)
    elif header and any({*pair} & {*p} and not is_number(_links(body, p)[0][0]) for p in shared):
        raise Doubt("other columns share more names than the first two", header.line, *offers)
    return Columns(pair)


def _doubled(one: Pair, other: Pair, pair: Pair, body: Sequence[Row]) -> Columns:
    """Either pair of columns gives the graph, if each code has its one name."""
    links = _links(body, (one[0], other[0]), (one[1], other[1]))
    if not (misfits := _misfits(links)):
        return Columns(one, explained=True, doubled=True)
    if 20 * misfits > len(set(links)):
        reason = "each end seems to have two columns, but they do not match one to one"
        raise Doubt(reason, body[0].line, *map(offer, (one, other, pair)))
    u, v = min(one, other, key=lambda p: max(len(a + b) for a, b in _links(body, p)))
    note = f"the codes and names do not match one to one; the ends are columns {u + 1} and {v + 1}"
    return Columns((u, v), explained=True, doubled=True, doubts=[note])
