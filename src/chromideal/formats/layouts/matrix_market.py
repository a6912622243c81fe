"""Matrix Market: a square matrix, whose nonzero entries are the edges."""

from collections.abc import Iterator
from itertools import chain

from chromideal.formats.draft import Draft, NumberedEdges
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, natural, numbered_lines, shown

_VALUES = {"pattern": 0, "real": 1, "double": 1, "integer": 1, "complex": 2}


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    banner = text.head.lstrip().partition("\n")[0].lower().split()
    if not (banner and banner[0].endswith("matrixmarket")):
        banner = []
    dense = "array" in banner
    values = next((_VALUES[word] for word in banner if word in _VALUES), 0)
    edges, listed, zeros = None, 0, 0
    remark: list[str] = []
    places: Iterator[tuple[int, int]] = iter(())
    for first, block in text.blocks():
        if edges is not None and not (dense or hints.multigraph) and _has_no_zero(block, values):
            before = len(edges)
            if edges.add_block(block, "", 2 + values):
                listed += len(edges) - before
                continue
        for number, line in numbered_lines([(first, block)]):
            words = line.split()
            if words[0][0] in "%#":
                remark = line.lstrip(" %#").split()
                continue
            if edges is None and not dense and len(words) == 2 and len(remark) == 3:
                edges = _declared(remark, dense, number)  # as the Network Repository gives it
            if edges is None:
                edges = _declared(words, dense, number)
                places = _places(edges.order, banner)
                continue
            listed += 1
            if dense:
                if (place := next(places, None)) is None or len(words) != max(values, 1):
                    raise Malformed("expected one entry of the matrix to a line", number)
                if _is_nonzero(words, number):
                    edges.ends.extend(place)
                    edges.repeat_last(" ".join(words), hints.multigraph)
            elif not 2 <= len(words) <= 3 + (values == 2):
                raise Malformed("expected a row, a column and at most a value", number)
            elif len(words) == 2 or _is_nonzero(words[2:], number):
                edges.add(words, number)
                edges.repeat_last(" ".join(words[2:]), hints.multigraph)
            else:
                zeros += 1
    if edges is None:
        raise Malformed("it has no line with the size of the matrix")
    if dense and next(places, None):
        raise Malformed(f"the matrix is cut short after {listed:,} entries")
    doubts = [f"{zeros:,} entries with the value 0 are not read as edges"] if zeros else []
    if not dense and listed < edges.declared_edges:
        doubts.append(edges.cut_short(listed))
    yield edges.draft("matrix-market", doubts, mirrored=True)


def _has_no_zero(block: str, values: int) -> bool:
    """Whether the values, if any, can go unread. Those that begin with 0 are read one by one."""
    return not values or (" 0" not in block and "\t0" not in block)


def _declared(words: list[str], dense: bool, line: int) -> NumberedEdges:
    if len(words) != 3 - dense:
        raise Malformed(f"expected the size of the matrix, not {shown(' '.join(words))}", line)
    rows, columns, *entries = (natural(word, "a size", line) for word in words)
    if rows != columns:
        raise Malformed(f"an adjacency matrix is square, but this is {rows} × {columns}", line)
    return NumberedEdges(rows, sum(entries), line)


def _places(order: int, banner: list[str]) -> Iterator[tuple[int, int]]:
    """The order of a dense matrix's entries: by columns, and for a symmetric one the lower part."""
    lower, skew = "general" not in banner, "skew-symmetric" in banner
    return chain.from_iterable(
        ((row, column) for row in range(column + skew if lower else 0, order))
        for column in range(order)
    )


def _is_nonzero(words: list[str], line: int) -> bool:
    try:
        return any(float(word.lower().replace("d", "e")) for word in words)
    except ValueError:
        raise Malformed(f"{shown(' '.join(words))} is not a number", line) from None
