"""The rule for what a guessed layout leaves over: a key, a keyword, an assignment or a column.

What is known to be harmless is dropped, and a count of the vertices is read. Anything else that
could hold vertices or edges is named in a warning, or refused if it most likely does.
"""

import re
from collections.abc import Iterable, Sequence

from chromideal.formats.draft import Draft
from chromideal.formats.tables.counts import numbering, with_order
from chromideal.formats.tables.rows import is_natural
from chromideal.formats.text import Malformed, shown

is_harmless = re.compile(
    r"(?i)(?:.*[\W_a-z])??(?:weight(?:ed)?|cost|length|distance|capacity|value|label|name|title"
    r"|colou?r(?:ing)?|style|shape|layout|pos|position|coordinates?|date|time|year|type|version)s?"
    r"|[kxyz]|id|key|seed|format"
).fullmatch
_is_count = re.compile(
    r"[vn]|order|(?:n|nr|num|number)?(?:of)?(?:nodes|vertices)|(?:nodes?|vertex|vertices)(?:count|num)"
).fullmatch
_speaks_of_vertices = re.compile(r"(?i)vert(?:ex|ices|s)|nodes?|isol").search
_speaks_of_edges = re.compile(r"(?i)edge|link|arc|neighb|adj|^(?:m|e|size)$").search
_ASSIGNMENT = re.compile(r"\s*+([^\W\d][\w .-]*?)\s*+(?::=|[:=])\s*+(\S.*?)[;.\s]*")


def assignments(lines: Iterable[str]) -> list[tuple[str, str]]:
    return [(found[1], found[2]) for line in lines if (found := _ASSIGNMENT.fullmatch(line[:500]))]


def accounted(draft: Draft, unread: Iterable[tuple[str, str]], line: int) -> Draft:
    """Each is a name, and its value as text."""
    for name, value in unread:
        if is_natural(value) and _is_count(re.sub(r"[\W_]", "", name.lower())):
            draft = with_order(draft, int(value), line)
        elif not is_harmless(name) and _could_hold_more(name, value, draft):
            count = int(value) if is_natural(value) else 0
            could_count = 0 < count - len(draft.labels) <= len(draft.labels) + 10
            if could_count and _speaks_of_vertices(name) and numbering(draft.labels, count):
                raise Malformed(f"{shown(name)} could count the vertices; call it n, or remove it")
            if not draft.labels or (not draft.ends and value[0] in "([{"):
                raise Malformed(f"{shown(name)} is not understood; paste the edges alone", line)
            draft = draft.doubting(f"{shown(name)} is ignored, but could hold vertices or edges")
    return draft


def _could_hold_more(name: str, value: str, draft: Draft) -> bool:
    if is_natural(value):
        counts_edges = _speaks_of_edges(name) and int(value) <= len(draft.ends) // 8
        return not (counts_edges or int(value) == len(draft.labels) or int(value) in draft.labels)
    words = re.findall(r"[\w.]+", value[:2000])
    if not words or value.lower() in ("true", "false", "null", "none"):
        return False
    if value[0] in "([{" or _speaks_of_vertices(name) or _speaks_of_edges(name):
        return True
    return all(map(is_natural, words)) or {*words} <= {*map(str, draft.labels)}


def could_be_vertices(column: Sequence[str], ends: Sequence[Sequence[str]], is_named: bool) -> bool:
    """For a further column of an edge list. Numbers under no name are weights if they act so."""
    values, names = {*column} - {""}, {*pair for pair in ends}
    if not all(map(is_natural, values)):
        series = {re.sub(r"\d+|^[a-zA-Z]$", "#", name) for name in names}
        alike = [v for v in values if v in names or re.sub(r"\d+|^[a-zA-Z]$", "#", v) in series]
        return 2 * len(alike) > len(values)
    if not values or not all(map(is_natural, names)):
        return False
    in_range = max(map(int, values)) <= 2 * max(map(int, names)) + 10
    apart = len(values) > 2 and all(v not in pair for v, pair in zip(column, ends, strict=True))
    return (is_named or apart) and in_range
