"""Finding where a list in brackets starts, below any titles."""

import re
from collections.abc import Iterator

from chromideal.formats.draft import Draft
from chromideal.formats.layouts.pairs import are_names
from chromideal.formats.protocol import Hints
from chromideal.formats.tables.rows import content, head_lines
from chromideal.formats.text import Malformed, Text, shown
lazy from chromideal.formats.pasted.meaning import read_pasted

_OPEN = r"(?:(?:(?:di)?graph ++|matrix ++|set ++){1,2}|[\w.]*+(?::-\w++)?)[(\[{]\s*+"
_FLAT = r"[(\[{][^()\[\]{}]*+[)\]}]"
_KEY = r"""(?:\w++|"[^"]*+"|'[^']*+')"""
_PROMPT = r"(?:(?:In|Out)\[[0-9]++\]\s*+:?=\s*+|i[0-9]++ : |>++ |sage: )?"
_CAPTION = _PROMPT + r"(?:[^\W\d][\w .()]*+(?::=|[:=])\s*+)?"
_START = re.compile(
    rf"\s*+(?:[(\[{{]|{_CAPTION}(?:{_OPEN}{_OPEN}|(?i:[\w.:-]*?(?:graph|matrix))[(\[]|"
    rf"(?=\[[^\[\]]*+\]\s*+;|(?:QQ|ZZ[/0-9]*+)\[|\[[-\w. ,]*+[;\n%]|"
    rf"\{{\s*+{_KEY}\s*+:\s*+{_OPEN}|{_FLAT}\s*+[,;:]?\s*+(?:\w++\s*+:?=\s*+)?{_OPEN})))"
)
# Vertices may be named by tuples, as in networkx's grids.
_TUPLE_EDGE = re.compile(
    rf"\s*+({_FLAT})\s*+[,;]?\s*+({_FLAT})(\s*+[,;]?\s*+(?:[-0-9]|\{{['}}]).*)?\s*"
)


def find_start(text: Text, hints: Hints) -> int | None:
    """The number of the line on which a pasted list starts, if one does."""
    numbered = head_lines(text, 200)
    lines = [line for _, line in numbered]
    for at, line in enumerate(lines[:6]):
        if match := _START.match(line + "\n" + "".join(lines[at + 1 : at + 2])):
            break
    else:
        return None
    if match.end() > len(line) and not re.search(r"[(\[{]", line):
        at += 1
    if not (body := lines[at:]) or (hints.format == "adjlist" and body[0].lstrip()[0] == "("):
        return None
    if sum(bool(re.match(r"\s*+[^\s\"'{:]++\s*+:(?![=-])", line)) for line in body[:2]) == 2:
        return None  # lines such as "a: [b, c]"
    if at > 3 and not re.search(r"(?i)graph|=", body[0]):
        return None
    edges = [found for line in body if (found := _TUPLE_EDGE.fullmatch(line))]
    if len(edges) == len(body) and (
        all(found[3] for found in edges) or are_names([e.group(1, 2) for e in edges], hints)
    ):
        return None
    return numbered[at][0]


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    if (start := find_start(text, hints)) is not None:
        *titles, source = text.whole().split("\n", start - 1)
        for number, title in content(enumerate(titles, 1)):
            if re.search(r"[(\[{]\s*+\w++\s*+,\s*+\w++\s*+[,)\]}]|[(\[{]\s*+$", title):
                raise Malformed(f"{shown(title.strip())} is not part of the list below", number)
        yield from read_pasted(source, start, titles, hints)
    elif hints.format == "pairs":
        raise Malformed("it does not hold pairs such as 1-2 or (1, 2)")


def magma(text: Text, hints: Hints) -> Iterator[Draft]:
    """``Graph< n | edges >``, which ``listg -M`` writes too, is a call in other brackets."""
    source = re.sub(r"raph ?<([^|<>]*+)\|([^<>]*+)>", r"raph(\1,\2)", text.whole())
    for draft in read_pasted(source, 1, [], hints._replace(format=None)):
        yield draft._replace(format="magma")
