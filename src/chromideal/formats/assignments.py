"""Files that give colors to the vertices of a graph: lists of allowed colors, and colorings."""

import ast
import json
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress

from chromideal import limits
from chromideal.errors import InputWarning
from chromideal.formats import boards, coloring_table
from chromideal.formats.draft import Point, point
from chromideal.formats.naming import WHOLE, Names
from chromideal.formats.source import Source
from chromideal.formats.tables.rows import (
    Row,
    choose_separator,
    content,
    head_lines,
    is_natural,
    split_cells,
    without_comment,
)
from chromideal.formats.text import Malformed, Text, open_text, shown
from chromideal.graphs.graph import Graph
from chromideal.graphs.labeled import Vertex

_WORD = re.compile(r'(?:"(?:""|\\.|[^"\\])*+"?|\([^()]*+\)|[^\s,;"])++')
_HEADER_WORD = re.compile(
    r"(?i)(?:allowed[ _]?)?(?:colou?rs?|class|list|(?:list[ _]?)?size|x|lon\w*)[ _]?[0-9]*"
)


def read_lists(source: Source, graph: Graph, edges: bool = False) -> dict[Vertex, frozenset[int]]:
    """The colors, from 0, that each listed vertex may take. The file counts them from 1."""
    names = Names(graph, edges)
    with open_text(source) as text:
        may_be_board = text.head_is_whole and not edges
        try:
            lists = _lists(text, names)
        except Malformed:
            if may_be_board and (clues := boards.clues(text.head, names.graph)) is not None:
                return clues
            raise
        with suppress(Malformed):
            if may_be_board and boards.clues(text.head, names.graph) is not None:
                note = "each line of the lists is read as a vertex and its colors, not as a board"
                warnings.warn(f"{note}; write a board without spaces", InputWarning, stacklevel=2)
    return lists


def _lists(text: Text, names: Names) -> dict[Vertex, frozenset[int]]:
    lists: dict[Vertex, frozenset[int]] = {}
    for row in _rows(text, names):
        vertex, cells = names.opening(row)
        words = [word for cell in cells for word in re.findall(r'[^\s,;"\[\]{}]+', cell)]
        if not words:
            raise Malformed(f"this {names.kind} is given no color", row.line)
        colors = frozenset(_listed_color(word, row) for word in words)
        if lists.setdefault(vertex, colors) != colors:
            raise Malformed(
                f"{shown(vertex)} has a list already; put all its colors on one line", row.line
            )
    return lists


def read_sizes(source: Source, graph: Graph, edges: bool = False) -> dict[Vertex, int]:
    """The number of colors in the list of each vertex that the file names."""
    names, sizes = Names(graph, edges), dict[Vertex, int]()
    with open_text(source) as text:
        for row in _rows(text, names):
            vertex, cells = names.opening(row)
            if len(cells) != 1 or not (size := WHOLE.fullmatch(cells[0].strip('"'))):
                raise Malformed(f"expected one {names.kind} and the size of its list", row.line)
            if sizes.setdefault(vertex, int(size[1])) != int(size[1]):
                raise Malformed(f"{shown(vertex)} has another size already", row.line)
    return sizes


def read_positions(source: Source, graph: Graph) -> dict[Vertex, Point]:
    """From lines ``vertex x y``, or JSON from each vertex to its pair."""
    names, places = Names(graph, False), dict[Vertex, Point]()
    with open_text(source) as text:
        is_object = re.match(r"\s*+\{[^{}]*?:", text.head)
        if is_object and isinstance(v := _parse_json(text.whole()), tuple):
            rows = [Row(0, [str(name), *re.findall(r"[^][(), ]+", str(at))]) for name, at in v]
        else:
            rows = list(_rows(text, names))
        for row in rows:
            vertex, cells = names.opening(row)
            numbers = re.findall(r'[^][(),"\s]+', " ".join(cells))
            if len(numbers) != 2 or (at := point(numbers)) is None or vertex in places:
                raise Malformed("expected each vertex once, with its x and y", row.line)
            places[vertex] = at
    return places


def read_coloring(
    source: Source, graph: Graph, edges: bool = False, listed: bool = False
) -> dict[Vertex, int]:
    """A color for every vertex, numbered from 0 in the order of the file's own colors.

    The file has ``vertex color`` lines, or a class to a line, or is JSON. It need not be proper.
    With `listed` colors, an unused one still takes up its number.
    """
    names = Names(graph, edges)
    with open_text(source) as text:
        if coloring_table.has_header(text.head) and ("from" in text.head[:4]) == edges:
            entries = (
                (names.one(cells if edges else cells[0], line), _color_name(color), line)
                for cells, color, line in coloring_table.rows(text.whole())
            )
            colors = _complete(entries, names)
        elif re.match(r"\s*+(?:\{\s*+[^\n{}]*?:|\{\s*+\}|\[\s*+[\[\]])", text.head):
            colors = _from_json(text.whole(), names)
        else:
            colors = _from_rows(list(_rows(text, names)), names)
    used = list(dict.fromkeys(colors.values()))
    if all(map(is_natural, used)):
        used.sort(key=int)
        if listed and used:
            first = min(int(used[0]), 1)
            return {vertex: int(color) - first for vertex, color in colors.items()}
    number = {color: i for i, color in enumerate(used)}
    return {vertex: number[color] for vertex, color in colors.items()}


def _listed_color(word: str, row: Row) -> int:
    match = WHOLE.fullmatch(word)
    if not match or not 1 <= int(match[1]) <= limits.MAX_COLORS:
        cells = split_cells(row.text, choose_separator([row.text])) or []
        columns = (f" in column {i}" for i, cell in enumerate(cells, 1) if word in cell and i > 1)
        found = shown(word) + next(columns, "")
        raise Malformed(f"a color is a whole number from 1 to k, not {found}", row.line)
    return int(match[1]) - 1


def _rows(text: Text, names: Names) -> Iterator[Row]:
    """The rows below any header, each cut in the way that makes its first cell a known name."""
    header = 0
    for number, line in head_lines(text, 5):
        cells = _cells(line, names)
        if cells and _is_known(cells[0], names):
            break
        if any(_HEADER_WORD.fullmatch(cell.strip('":')) for cell in cells[1:]):
            header = number
    for number, line in content(text.lines()):
        if number > header and (cells := _cells(line, names)):
            yield Row(number, cells, line)
        limits.check()


def _is_known(cell: str, names: Names) -> bool:
    return bool(names.find(cell) or names.vertex(cell))


def _cells(line: str, names: Names) -> list[str]:
    line = without_comment(line).strip()
    if line[:1] + line[-1:] in ("{}", "[]") and not _is_known(line, names):
        line = line[1:-1]
    words = [word for word in _WORD.findall(line) if word not in (":", "=", "->")]
    if words and words[0].endswith(":") and not _is_known(words[0], names):
        words[0] = words[0][:-1]
    # A name with spaces needs no quotes where the graph's names leave no doubt.
    for separator in "\t;,:":
        cells = [cell for cell in split_cells(line, separator) or () if cell]
        needed = separator == ":" or any(" " in c and _is_known(c, names) for c in cells)
        if needed and len(cells) > 1 and _is_known(cells[0], names):
            return cells
    if words and not _is_known(words[0], names):
        for end in range(min(len(words) - 1, 20), 1, -1):
            if names.find(name := " ".join(words[:end])):
                return [name, *words[end:]]
    return words


def _from_rows(rows: Sequence[Row], names: Names) -> dict[Vertex, str]:
    """Only one reading can fit: pairs take two cells for each vertex, and classes one."""
    failures = []
    for reading in _as_pairs, _as_classes:
        try:
            return _complete(reading(rows, names), names)
        except Malformed as failure:
            failures.append(failure)
    mostly_pairs = 2 * sum(len(row.cells) in (2, 2 + names.edges) for row in rows) > len(rows)
    raise failures[not mostly_pairs]


_Entry = tuple[Vertex, str, int | None]


def _as_pairs(rows: Sequence[Row], names: Names) -> Iterator[_Entry]:
    for row in rows:
        vertex, cells = names.opening(row)
        if len(cells) != 1:
            raise Malformed(f"expected one {names.kind} and its color", row.line)
        yield vertex, _color_name(cells[0].strip('"')), row.line


def _as_classes(rows: Sequence[Row], names: Names) -> Iterator[_Entry]:
    for color, row in enumerate(rows):
        yield from ((names.one(cell, row.line), str(color), row.line) for cell in row.cells)


def _color_name(color: object) -> str:
    whole = WHOLE.fullmatch(str(color))
    return str(int(whole[1])) if whole else str(color)


def _complete(entries: Iterator[_Entry], names: Names) -> dict[Vertex, str]:
    colors: dict[Vertex, str] = {}
    for vertex, color, line in entries:
        if vertex in colors:
            raise Malformed(f"{names.kind} {vertex!r} is colored twice", line)
        colors[vertex] = color
    for vertex in names.graph.edge_labels if names.edges else names.graph.labels:
        if vertex not in colors:
            raise Malformed(f"{names.kind} {vertex!r} has no color")
    return colors


def _parse_json(source: str) -> object:
    """Objects become tuples of pairs, so that a repeated key is seen. Python's spelling will do."""
    try:
        return json.loads(source, object_pairs_hook=tuple)
    except json.JSONDecodeError as error:
        failure = Malformed(f"bad JSON: {error.msg}", error.lineno)
    except ValueError, RecursionError:
        raise Malformed("bad JSON: a number is too long or the nesting too deep") from None
    try:
        with warnings.catch_warnings(action="ignore"):
            value = ast.literal_eval(source.strip())
    except SyntaxError, ValueError, TypeError, RecursionError, MemoryError:
        raise failure from None
    return (
        tuple(value.items()) if isinstance(value, dict) else value if type(value) is list else None
    )


def _from_json(source: str, names: Names) -> dict[Vertex, str]:
    value = _parse_json(source)
    if isinstance(value, tuple):
        answers = [v for key in ("colors", "classes") for k, v in value if k == key]
        if found := [answer for answer in answers if isinstance(answer, tuple | list)]:
            value = found[0]
        elif None in answers:
            raise Malformed("it holds no coloring: its classes are null")
    if isinstance(value, tuple) and all(type(color) in (int, float, str) for _, color in value):
        entries = ((names.one(name), _color_name(color), None) for name, color in value)
    elif isinstance(value, list) and all(isinstance(members, list) for members in value):
        entries = ((names.one(v), str(c), None) for c, members in enumerate(value) for v in members)
    else:
        raise Malformed("expected a list of classes, or an object from vertex to color")
    return _complete(entries, names)
