"""Printing: results to standard output, everything else to standard error."""

import json
import sys
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from typing import Any

from chromideal.cli import tuning
from chromideal.cli.terminal import discard_output
from chromideal.cli.watch import clear_progress
from chromideal.errors import InputError
from chromideal.wording import label_text, printable, set_text, size_text

_warnings: dict[str, None] = {}
_input: dict[str, Any] = {}


def say(*lines: str) -> None:
    say_each(lines)


def say_each(lines: Iterable[str], before: str = "", after: str = "\n") -> None:
    """Each line is written as soon as it is made."""
    with writing_output():
        for line in lines:
            clear_progress()
            sys.stdout.write(f"{before}{line}{after}")


@contextmanager
def writing_output() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        discard_output()
        if isinstance(error, BrokenPipeError):
            raise
        raise InputError(f"cannot write to standard output: {error.strerror}") from None


def complain(kind: str, message: str) -> None:
    clear_progress()
    sys.stderr.write(f"chromideal: {kind}: {printable(message)}\n")


def warn(message: str) -> None:
    """Say it now, and keep it for the JSON."""
    complain("warning", message)
    full = len(_warnings) >= tuning.WARNINGS_IN_JSON
    _warnings["there were more warnings, which are on standard error" if full else message] = None


def start_anew() -> None:
    _warnings.clear()
    _input.clear()


def note_input(fields: Mapping[str, object]) -> None:
    """Keep what was read, to say it beside the route."""
    _input.update(fields)


def input_lines() -> list[str]:
    if not _input:
        return []
    line = f"Input: {_input['format']}, {size_text(_input['vertices'], _input['edges'])}"
    if "edges_with_parallel" in _input:
        line += f" ({_input['edges_with_parallel']:,} with parallel ones)"
    if "columns" in _input:
        line += f", from columns {' and '.join(map(label_text, _input['columns']))}"
    return [line]


def json_ending(route: str, seconds: float) -> dict[str, object]:
    """The keys that every JSON answer has."""
    ending = {"route": route, "seconds": seconds, "warnings": list(_warnings)}
    return {"input": dict(_input), **ending} if _input else ending


def say_json(fields: Mapping[str, object], route: str, seconds: float) -> None:
    """The first value may be an iterator of polynomials, in which nothing needs escaping."""
    whole = {**fields, **json_ending(route, seconds)}
    key, value = next(iter(whole.items()))
    if not isinstance(value, Iterator):
        say(json.dumps(whole, default=str))
        return
    opening, _, closing = json.dumps({**whole, key: []}, default=str).partition("[")
    say_each([opening], after="[")
    say_each(islice(value, 1), '"', '"')
    say_each(value, ', "', '"')
    say(closing)


def say_route(route: str, seconds: float) -> None:
    duration = f"{seconds * 1000:.2g} ms" if seconds < 0.01 else f"{seconds:.2f} s"
    say(*input_lines(), f"Route: {route} ({duration})")


def say_classes(heading: str, classes: Iterable[Iterable[Hashable]]) -> None:
    say(f"{heading}:", *(f"  {set_text(members)}" for members in classes))
