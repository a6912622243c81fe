"""Running one part of nauty's geng."""

import os
import re
import select
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import IO

from chromideal.errors import ChromidealError, InputError
from chromideal.sweeps.blocks import BLOCK_BYTES

_LONGEST_SILENCE = 0.2


class PartLost(ChromidealError):
    """A part's process was killed. The search itself may well be sound."""


def checked_arguments(given: str | Sequence[str]) -> tuple[str, ...]:
    """geng's arguments, if they leave the splitting and the output to the sweep."""
    try:
        arguments = tuple(shlex.split(given) if isinstance(given, str) else map(str, given))
    except (TypeError, ValueError) as error:
        raise InputError(f"cannot read geng's arguments {given!r}: {error}") from None
    numbers = [word for word in arguments if not word.startswith("-")]
    for word in arguments:
        if re.fullmatch("[0-9]+/[0-9]+", word):
            raise InputError(f"leave {word} out of geng's arguments; the sweep adds res/mod itself")
        if not re.fullmatch("-[A-Za-z][A-Za-z0-9:-]*|[0-9]+([:-][0-9]+)?", word):
            raise InputError(f"{word!r} is not a switch of geng, an order or a range of edges")
        if word.startswith("-") and (other_output := re.search("[uny]", word)):
            raise InputError(f"with -{other_output[0]} geng writes no graph6; leave it out")
    if len(numbers) not in (1, 2) or not numbers[0].isdecimal():
        raise InputError(
            "geng's arguments are switches, the number of vertices and perhaps a range of edges, "
            f"as in '-c 10 15:20', not {' '.join(arguments)!r}"
        )
    return arguments


def find_geng() -> str:
    wheel = Path(sysconfig.get_path("purelib"), "sage_wheels", "bin")
    if found := shutil.which("geng") or shutil.which("nauty-geng") or shutil.which(wheel / "geng"):
        return str(found)
    raise ChromidealError(
        "neither geng nor nauty-geng is on the PATH; install nauty, for example with "
        "`apt install nauty`, `brew install nauty` or `pip install passagemath-nauty`"
    )


@cache
def nauty_version(program: str) -> str | None:
    """None for a geng that does not say."""
    with suppress(OSError, subprocess.TimeoutExpired):
        asked = subprocess.run(
            [program, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=10
        )
        if match := re.search(rb"Traces version ([0-9.]+)", asked.stdout):
            return match[1].decode()
    return None


def generate(program: str, arguments: Sequence[str]) -> Generator[bytes, None, None]:
    """geng's output in blocks, with an empty one now and then while it is silent.

    This ends without an exception only if geng has written everything. Closing it stops geng.
    """
    name = " ".join(["geng", *arguments])
    with tempfile.TemporaryFile() as log:
        try:
            process = subprocess.Popen(
                [program, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=log
            )
        except OSError as error:
            raise ChromidealError(f"cannot run {program}: {error.strerror}") from None
        assert process.stdout is not None
        lines, rest = 0, b""
        with process:
            try:
                for block in _gathered(process.stdout):
                    # A line that a dying geng cut short must not be taken for bad input.
                    whole, newline, rest = (rest + block).rpartition(b"\n")
                    lines += whole.count(b"\n") + len(newline)
                    yield whole + newline
                status = process.wait()
            finally:
                process.kill()
        log.seek(0)
        messages = log.read().decode(errors="replace")
    if status and (complaint := re.search(">E (.*)", messages)):
        raise InputError(f"{name} failed: {complaint[1].strip()}")
    if status:
        ending = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        raise PartLost(f"{name} {ending}")
    announced = re.search(r">Z ([0-9]+) graphs generated", messages)
    # With -h and no graphs, the header is all there is.
    if rest not in (b"", b">>graph6<<", b">>sparse6<<") or (
        announced and int(announced[1]) != lines
    ):
        raise PartLost(f"the output of {name} is incomplete")


def _gathered(pipe: IO[bytes]) -> Iterator[bytes]:
    """geng writes a few kilobytes at a time, which are too few to be worth a batch."""
    poller = select.poll()
    poller.register(pipe, select.POLLIN)
    ended = False
    while not ended:
        block, deadline = bytearray(), time.monotonic() + _LONGEST_SILENCE
        while not ended and len(block) < BLOCK_BYTES and time.monotonic() < deadline:
            if poller.poll(_LONGEST_SILENCE * 1000):
                piece = os.read(pipe.fileno(), BLOCK_BYTES)
                block += piece
                ended = not piece
        yield bytes(block)
