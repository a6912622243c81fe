"""The graph records of GAP's package GRAPE, which ``listg -G`` writes too."""

import re
from collections.abc import Iterator

from chromideal.formats.draft import Draft
from chromideal.formats.neighbors import from_numbered_lists
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text

_ORDER = re.compile(r"\border\s*+:=\s*+([0-9]{1,18})\s*+[,)]")
_LISTS = re.compile(
    r"\badjacencies\s*+:=\s*+\[((?:[\s,]*+\[(?:[\s,]*+[0-9]{1,18}+\b)*+\s*+\])*+)\s*+\]"
)


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    for record in text.whole().split("rec(")[1:]:
        count, found = _ORDER.search(record), _LISTS.search(record)
        if not (count and found):
            raise Malformed("a GRAPE record needs its order and its adjacencies, written in full")
        order, rows = int(count[1]), found[1].split("]")[:-1]
        if len(rows) != order:
            raise Malformed(
                "this GRAPE record lists neighbors only for each orbit of its group; "
                "print NewGroupGraph(Group(()), gamma) instead"
            )
        lists = (list(map(int, re.findall("[0-9]+", row))) for row in rows)
        yield from_numbered_lists("grape", lists, order, 1)
