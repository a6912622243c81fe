"""Graphs as nauty's dreadnaut takes them, from ``showg -d`` or ``-c``: ``n=3 $=0 g 1 2; 2.``"""

import re
from collections.abc import Iterator

from chromideal import limits
from chromideal.formats.draft import Draft, check_size
from chromideal.formats.neighbors import from_numbered_lists
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Malformed, Text, shown

_GRAPH = re.compile(
    r"[\s;]*+n=?([0-9]{1,18})\s*+(?:\$=?([01])\s*+)?d?g([0-9\s:;,]*+)(\.?)\s*+(?:\$\$)?\s*+"
)


def _graph(order: int, base: str | None, body: str, closed: bool) -> Draft:
    check_size(order, 0)
    lists: dict[int, list[int]] = {}
    words = re.findall(r"[0-9]{1,18}:?|;", re.sub(r"\s++(:?)", lambda gap: gap[1] or " ", body))
    # The compact form does not say where it starts, but only from 1 does it reach the order.
    first = v = int(base) if base else int(str(order) in words)
    for word in words:
        if word == ";":
            v += 1
        elif word.endswith(":"):
            v = int(word[:-1])
        elif first <= v < order + first:
            lists.setdefault(v, []).append(int(word))
        else:
            raise Malformed(f"vertex {v} is outside {first}..{order + first - 1}")
    if not closed and v < order + first:
        raise Malformed("this dreadnaut graph does not end: it may be cut short")
    in_turn = (lists.get(u, ()) for u in range(first, order + first))
    return from_numbered_lists("dreadnaut", in_turn, order, first)


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    source, at = re.sub(r"!.*", "", text.whole()), 0
    while at < len(source):
        if not (match := _GRAPH.match(source, at)):
            found, line = shown(source[at : at + 80]), source.count("\n", 0, at) + 1
            raise Malformed(f"expected a dreadnaut graph and no commands, not {found}", line)
        yield _graph(int(match[1]), match[2], match[3], bool(match[4]))
        at = match.end()
        limits.check()
