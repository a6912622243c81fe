"""Edges typed as ``1-2 2-3``, ``a -> b`` or ``1 2, 2 3``, any number to a line."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from chromideal import limits
from chromideal.formats.draft import Draft
from chromideal.formats.protocol import Doubt, Hints, Offer
from chromideal.formats.tables import edge_list
from chromideal.formats.tables.rows import (
    Row,
    Table,
    content,
    head_lines,
    is_number,
    without_comment,
)
from chromideal.formats.tables.words import are_numbered
from chromideal.formats.text import Malformed, Text, shown

_JOINED = "\0"
_ARROW = re.compile(r"<?-{1,2}>|--(?!-)|[→↔]|(?<=\s)[-–—](?=\s)|\\\[UndirectedEdge\]")
_DASH = re.compile(r"(?<=[^\s,;-])[-–—](?=[^\s,;-])")
_SPACE = re.compile(r"(?<=[0-9]) ++(?=[0-9])")
_COMMA = re.compile(r"(?<=[0-9]),(?= ?[0-9])")
_NUMBER_PAIRS = re.compile(r"(?:[\s,;]*+[0-9]++\0[0-9]++(?![^\s,;]))++[\s,;]*+")
# JSON, and Python's, Mathematica's and MATLAB's lists, are for the reader of brackets.
_PROGRAM = re.compile(
    r"[gG]raph[(\[]|\{\s*+\w++\s*+(?:<->|\\\[Und)|\[[0-9 ,]++;"
    r"""|\A\s*+(?:\{\s*+"\w++"\s*+:|\[\s*+[(\[]\w++,)"""
)
_ARROW_FIRST = re.compile(r"\s*+\w++\s*+(?:<?--?>|--(?!-)|[→↔])")
_CAPTION = re.compile(r"\s*+(?:[^\W\d][\w ()]*+[:=]\s*+)?(?:\w*+[\[{])*+")


def _find_joint(lines: Sequence[str]) -> re.Pattern[str] | None:
    """What joins the two ends of an edge, if these lines are pairs."""
    lines = [line for line in lines if any(map(str.isalnum, line))]
    if any(re.fullmatch(r"\s*+-(?:\s++[01])++\s*+", line) for line in lines[:3]):
        return None  # a matrix with dashes on its diagonal
    lines = lines[min(len(lines) // 2, 20) :][:200]
    for joint in _ARROW, _DASH, _SPACE, _COMMA:
        parsed = [chains for line in lines if (chains := _chains(line, joint))]
        if not parsed or 2 * len(parsed) < len(lines):
            continue
        if joint in (_SPACE, _COMMA) and all(len(chains) == 1 for chains in parsed):
            continue
        return joint
    return None


def are_names(items: Sequence[Sequence[str]], hints: Hints) -> bool:
    """Given what looks like pairs on each line, whether they are the two ends of one edge."""
    if hints.format == "pairs" or len(items) < 2 or any(len(line) != 2 for line in items):
        return False
    if hints.format or len({*line for line in items}) < 2 * len(items):
        return True
    raise Doubt(
        f"{shown(items[-1][0])} could be an edge or the name of a vertex",
        None,
        Offer(Hints("pairs"), "take it as an edge"),
        Offer(Hints("edgelist"), "take it as a name"),
    )


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    lines = [line for _, line in head_lines(text, 500)]
    if _PROGRAM.search("\n".join(lines[:6])) or (joint := _find_joint(lines)) is None:
        return
    parsed = (_chains(line, joint) for line in lines)
    items = [["-".join(chain) for chain in chains] for chains in parsed if chains]
    if joint is _DASH and not hints.format:
        _doubt_hyphens([line[0] for line in items if len(line) == 1])
    if joint is _ARROW or not are_names(items, hints):
        yield from edge_list.read(Table(_rows(text, joint)), hints)


def _doubt_hyphens(lines: Sequence[str]) -> None:
    """Among single edges, a longer path of words may be an edge whose end has a hyphen."""
    paths = [line for line in lines if line.count("-") > 1]
    if len(paths) < len(lines) and (odd := [p for p in paths if not are_numbered(p.split("-"))]):
        reason = (
            f"a name in {shown(odd[0])} may have a hyphen; put spaces around the one that joins"
        )
        raise Doubt(reason, None, Offer(Hints("pairs"), "take it as a path"))


def _rows(text: Text, joint: re.Pattern[str]) -> Iterator[Row]:
    started = False
    for number, line in content(text.lines()):
        if chains := _chains(line, joint):
            started = True
            for chain in chains:
                yield from (Row(number, list(ends)) for ends in pairwise(chain))
                limits.check()
        elif any(map(str.isalnum, line)):
            is_data = len(joint.findall(line)) > 2 or _ARROW_FIRST.match(line)
            if len(line.split()) > 1 and (started or is_data):
                raise Malformed(f"expected pairs such as 1-2, not {shown(line.strip())}", number)
            yield Row(number, [line.strip()])


def _chains(line: str, joint: re.Pattern[str]) -> list[list[str]] | None:
    """The paths on a line, most of them single edges, or None if it holds anything else."""
    line = without_comment(line).strip()
    line = _CAPTION.sub("", line, count=1).rstrip(" ]};.")
    line = _JOINED.join(part.strip() for part in joint.split(line))
    if joint in (_SPACE, _COMMA) and not _NUMBER_PAIRS.fullmatch(line):
        return None
    chains = []
    for item in filter(None, map(str.strip, re.split(r"[,;\t]", line))):
        spaced = joint is _ARROW and item.count(_JOINED) == 1
        for word in [item] if spaced else item.split():
            if word[0] + word[-1] in ('""', "''", "()") and word.count(word[0]) <= 2:
                word = word[1:-1]
            names = [name.strip("\"'") for name in word.split(_JOINED)]
            if len(names) < 2 or not all(names) or re.search(r"[\[\]{}=|]", word):
                return None
            # In "a -> b 5" the number is not part of a name, as it is in "Room 4 -> Room 5".
            have_numbers = {" " in s and bool(is_number(s.split()[-1].strip("()"))) for s in names}
            if len(have_numbers) > 1:
                return None
            chains.append(names)
    return chains
