"""One grammar for the brackets of Python, JSON, Sage, Macaulay2, Maple, Mathematica and MATLAB.

Nothing is evaluated. A name that was assigned stands for its value in the arguments of a call.
"""

import json
import re
from collections.abc import Sequence
from contextlib import suppress

from chromideal.formats.text import Malformed, shown
from chromideal.formats.tokens import tokens

_CLOSING = {"(": ")", "[": "]", "{": "}"}
_DEEPEST = 200
_ARROW = r"<?->|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5]"
_TOKEN = re.compile(
    r"""(?:[\s,]++|[#%].*+|//(?!\s*+(?:\w{1,40}Graph|Graph\w++);?\n).*+|--\s.*+|\(\*[^*]*+\*\)|\\\n|(?:In|Out)\[[0-9]++\]\s*+:?=)*+(?:"""
    r"""(?P<number>[0-9]++(?=[\s,)\]}]))|"""
    r"""[br]?(?P<quoted>"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+')|(?P<close>[)\]}])"""
    r"""|np\.(?:int|float)\w*+\((?P<numpy>[-0-9.]++)\)"""
    r"""|(?P<open>(?:(?:(?:di)?graph ++|matrix ++|set ++){1,2}|[\w.]*+(?::-\w++)?)[(\[{])"""
    r"|(?P<end>;)"
    rf"""|(?P<arrow>{_ARROW})|(?P<assign>:=|=>?)|(?P<colon>:)|(?P<joined>(?<=\s)\.\.\.[ \t]*+\n)"""
    rf"""|(?P<word>(?:(?!{_ARROW})[^\s,;:=()\[\]{{}}"'])++)|(?P<stray>.)|\Z)"""
)
_PROMPT = re.compile(r"(?m)^(?:>++|sage:|i[0-9]++ :) ")
# Statements that load a package, show the graph or ask about it.
_IDLE = re.compile(
    r"(?m)^(?:[ \t]*+(?:(?:import|from|needsPackage|loadPackage) .*+|```\w*+|restart|clc|figure"
    r"|(?:clear|close)(?: all)?|(?:with|plot|DrawGraph|Needs|nx\.draw|plt\.show|print"
    r"|[cC]hromatic\w++)[(\[][^()\[\]\n]*+[)\]]"
    r"|\w++ = nx\.(?:Multi|Di)?Graph\(\)|o[0-9]++ : \w++)[;:]?)++[ \t]*+$"
)
# Any other function could change the graph.
is_container = re.compile(
    r"(?i)(?:.*\.)?(?:\w?|\w*(?:array|view|list|set|tuple|tensor|frame|table)|edges|dict_keys"
    r"|add_(?:weighted_)?(?:edges|nodes)(?:_from)?|from_dict_of_\w+)"
).fullmatch


class Group(list["Item"]):
    """What stands between two brackets. In a dictionary, keys and values take turns."""

    __slots__ = ("bracket", "breaks", "head", "is_dictionary", "line", "name", "options")

    def __init__(self, opening: str, line: int) -> None:
        self.head, self.bracket, self.line = opening[:-1].strip(), opening[-1:], line
        self.is_dictionary = False
        self.name = ""  # what it is assigned to
        self.options: dict[str, Item] | None = None  # a call's keyword arguments
        self.breaks: tuple[int, ...] | list[int] = ()  # where MATLAB would start a row

    @property
    def is_call(self) -> bool:
        return bool(self.head) and self.bracket != "{"

    @property
    def is_nested(self) -> bool:
        return any(isinstance(item, Group) and not item.is_dictionary for item in self)

    def fields(self) -> dict[str, Item]:
        fields = dict(zip(map(name_of, self[::2]), self[1::2], strict=False))
        if 2 * len(fields) != len(self):
            raise Malformed("this dictionary repeats a key, or lacks a value", self.line)
        return fields


type Item = str | Group


def name_of(item: Item) -> str:
    """A vertex may be a tuple."""
    if isinstance(item, str):
        return item
    if item.is_dictionary or (item.bracket == "{" and not item):
        return "{}"
    return item.bracket + ", ".join(map(name_of, item)) + _CLOSING[item.bracket]


def groups_in(items: Sequence[Item]) -> list[Group]:
    return [item for item in items if isinstance(item, Group)]


def bare(value: Group) -> Group:
    """Without the calls that only wrap it."""
    while value.is_call and is_container(value.head) and len(groups_in(value)) == len(value) == 1:
        value = groups_in(value)[0]
    return value


class _Parser:
    def __init__(self, line: int) -> None:
        self.top = Group("", line)
        self.stack = [self.top]
        self.values: dict[str, Item] = {}
        self.used: set[int] = set()
        self.left: tuple[str, Item] | None = None  # a sign that waits, and what came before it
        self.line = line  # of the last word

    def take(self, kind: str, token: str, line: int) -> None:
        group = self.stack[-1]
        if kind == "open":
            self.stack.append(Group(token, line))
            self._place(group, self.stack[-1])
            self.line = line
            if len(self.stack) > _DEEPEST:
                raise Malformed("the brackets are nested too deeply", line)
        elif kind == "close":
            if _CLOSING.get(group.bracket) != token or self.left:
                raise Malformed(f"unmatched {token}", line)
            if self.stack.pop().name:  # not before, since G = f(G) takes the earlier G
                self.values[group.name] = group
        elif kind in ("arrow", "assign", "colon"):
            self._sign(group, kind, token, line)
        elif kind == "joined":
            self.line = line + 1
        else:
            if group.bracket == "[" and (kind == "end" or line > self.line):
                group.breaks = group.breaks or []
                assert isinstance(group.breaks, list)
                group.breaks.append(len(group))
            self.line = line
            if kind == "word" and group.is_call and token in self.values:
                self.used.add(id(self.values[token]))
                self._place(group, self.values[token])
            elif kind != "end" and (group.bracket or token != "."):
                self._place(group, _unquoted(token) if kind == "quoted" else token)

    def _sign(self, group: Group, kind: str, token: str, line: int) -> None:
        if group is self.top and kind != "arrow":
            # A caption may have several words, and Maple ends a statement with a colon.
            while group and isinstance(group[-1], str):
                self.left = self.left or ("name", group[-1])
                group.pop()
            if group and _is_caption(group[-1]) and kind == "assign":
                self.left = "name", name_of(group.pop())
        elif kind == "colon" or (token == "=>" and not group.is_call):
            group.is_dictionary = True
        elif group and not self.left and (kind == "arrow" or group.is_call):
            self.left = "option" if group.is_call else "edge", group.pop()
        else:
            raise Malformed(f"{shown(token)} is unexpected", line)

    def _place(self, group: Group, item: Item) -> None:
        if not self.left:
            if group.is_dictionary and group.bracket != "{" and _is_range(group[-1:], item):
                raise Malformed("a range such as 1:3 is not evaluated; write it out", group.line)
            group.append(item)
            return
        (role, left), self.left = self.left, None
        if role == "edge":
            group.append(pair := Group("(", group.line))
            pair += left, item
        elif role == "option":
            group.options = group.options or {}
            group.options[name_of(left)] = item
        elif isinstance(item, Group):
            item.name = name_of(left)
            group.append(item)
        elif isinstance(self.values.get(name_of(left)), Group):
            raise Malformed(f"{shown(item)} is not evaluated; paste its value", self.line)
        else:
            self.values[name_of(left)] = item


def _is_range(before: Sequence[Item], item: Item) -> bool:
    return isinstance(item, str) and any(isinstance(s, str) and s.isdigit() for s in before)


def _is_caption(item: Item) -> bool:
    """As in E(G) = ..."""
    return isinstance(item, Group) and item.head in ("V", "E") and len(item) == 1


def parse(source: str, first_line: int) -> Group:
    """The values that stand alone, or are assigned and never used. Single words are `options`."""
    parser = _Parser(first_line)
    for kind, token, line in tokens(_TOKEN, _IDLE.sub("", _PROMPT.sub("", source)), first_line):
        parser.take(kind, token, line)
    top, last = parser.top, parser.stack[-1]
    if last is not top:
        raise Malformed(f"{last.bracket} is not closed: it may be cut short", last.line)
    line = first_line
    for item in top:
        if isinstance(item, str):
            raise Malformed(f"{shown(item)} is outside the brackets", line)
        line = item.line
    top[:] = [item for item in top if id(item) not in parser.used]
    unused = {name: value for name, value in parser.values.items() if id(value) not in parser.used}
    top.options = {name: value for name, value in unused.items() if isinstance(value, str)}
    return top


def _unquoted(token: str) -> str:
    with suppress(ValueError):
        if "\\" in token and token[0] == '"':
            return str(json.loads(token)).encode(errors="replace").decode().strip()
    return re.sub(r"\\(['\\])", r"\1", token[1:-1]).strip()
