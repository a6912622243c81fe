"""The listings of nauty's showg and listg: a heading with the order, then lists, edges or a matrix.

With -q the heading is the order alone, and with -t only the upper triangle is written.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import compress

from chromideal import limits
from chromideal.formats.draft import Draft, check_size
from chromideal.formats.neighbors import from_numbered_lists
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.pair_stream import counted_pairs
from chromideal.formats.text import Malformed, Text, numbered_lines, shown

_HEADING = re.compile(r"\s*+(?:Graph [0-9]++, order ([0-9]{1,18})\.|([0-9]{1,18}))\s*+")
_LIST = re.compile(r"\s*+([0-9]{1,18}) : ?((?:[0-9]{1,18}+\b\s*+)*+);\s*+")
_BITS = bytes.maketrans(b"01", b"\0\1")


class _Listing:
    def __init__(self, lines: Iterable[tuple[int, str]]) -> None:
        self._lines = iter(lines)
        self.number, self.next = next(self._lines, (1, ""))

    def _take(self) -> str:
        if not (line := self.next):
            raise Malformed("the listing is cut short", self.number)
        self.number, self.next = next(self._lines, (self.number, ""))
        limits.check()
        return line

    def _expected(self, what: str) -> Malformed:
        found = shown(self.next.strip()) if self.next else "the end of the file"
        return Malformed(f"expected {what}, not {found}", self.number)

    def graph(self) -> Draft:
        if not (heading := _HEADING.fullmatch(self.next)):
            raise self._expected("a heading such as 'Graph 1, order 5.'")
        order = int(heading[1] or heading[2])
        check_size(order, 0, self.number)
        self._take()
        words = self.next.split()
        if ":" in self.next:
            return self._lists(order)
        if heading[1] and words[1:] and words[0] == str(order) and (order > 1 or words[1] == "0"):
            return self._edges()
        return from_numbered_lists("matrix", self._matrix_rows(order), order, 0)

    def _lists(self, order: int) -> Draft:
        lists, base = [], int(self.next.split()[0] == "1")
        for v in range(base, order + base):
            number, pieces = self.number, [self._take()]
            while ";" not in pieces[-1]:
                pieces.append(self._take())
            match = _LIST.fullmatch(" ".join(pieces))
            if not match or int(match[1]) != v:
                raise Malformed(f"expected '{v} : NEIGHBORS;', not {shown(pieces[0])}", number)
            lists.append(list(map(int, match[2].split())))
        return from_numbered_lists("adjlist", lists, order, base)

    def _edges(self) -> Draft:
        number, counts, words = self.number, self._take().split(), list[str]()
        while self.next and not _HEADING.fullmatch(self.next):
            words += self._take().split()
        if (draft := counted_pairs(counts[0], counts[1], words)) is None:
            raise Malformed(f"expected {counts[1]} edges among {counts[0]} vertices", number)
        return draft

    def _matrix_rows(self, order: int) -> Iterator[list[int]]:
        first = self.next.replace(" ", "")
        triangle = len(first) < order or (order == 1 and first != "0")
        for v in range(order - triangle):
            columns, bits = range((v + 1) * triangle, order), self.next.replace(" ", "")
            if len(bits) != len(columns) or bits.strip("01"):
                raise self._expected(f"a row of {len(columns)} 0s and 1s")
            self._take()
            yield list(compress(columns, bits.encode().translate(_BITS)))


def _is_listing(text: Text) -> bool:
    """A lone number heads other tables too, so a whole graph must follow it, and then another."""
    listing = _Listing(numbered_lines([(1, text.head)]))
    if listing.next.lstrip().startswith("Graph"):
        return True
    if re.match(r"\s*+(?:0|1\n(?!0|\s*+[01] :))", text.head):
        return False  # with no rows to check
    with suppress(Malformed):
        listing.graph()
        return not listing.next or bool(_HEADING.fullmatch(listing.next))
    return not (text.head_is_whole or listing.next)


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    if _is_listing(text):
        text.bounded = False
        listing = _Listing(text.lines())
        while listing.next:
            yield listing.graph()
