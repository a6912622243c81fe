"""A source as text: any usual encoding and line ending, in blocks of whole lines."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import chain

from chromideal import limits, progress
from chromideal.errors import InputError
from chromideal.formats.source import Source, open_bytes, source_name

MAX_LINE_BYTES = 1 << 29

_CHUNK_BYTES = 1 << 16
_HEAD_LINES = 50
_MOST_HEAD_CHARACTERS = 1 << 22
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_REPLACEMENTS = {
    # A byte that is not part of UTF-8 is Windows-1252, whose five gaps keep their numbers.
    **{chr(0xDC00 + b): bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256)},
    **{chr(0xFF10 + digit): str(digit) for digit in range(10)},  # full-width digits
    **dict.fromkeys("\udca0\u00a0\u202f", " "),  # no-break spaces
    **dict.fromkeys("\ufeff\u200b", ""),  # byte-order marks and zero-width spaces
}
_IRREGULAR = re.compile(f"[{''.join(_REPLACEMENTS)}]")
_CONTENT_LINE = re.compile(r"^[ \t]*(?![#%]|c\b)\S", re.MULTILINE)


class Malformed(InputError):
    """A fault in a file's content. Whoever opened the file adds its name."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(f"line {line}: {message}" if line else message)


def shown(text: object) -> str:
    """A piece of a file, quoted and short enough for a message."""
    text = str(text)
    return repr(text if len(text) <= 40 else text[:37] + "...")


def natural(word: str, what: str, line: int) -> int:
    """A non-negative integer. One too long to convert comes out past every limit."""
    if not (word.isascii() and word.isdigit()):
        raise Malformed(f"{what} must be a whole number, not {shown(word)}", line)
    return int(word if len(word) < 30 else word.lstrip("0")[:30] or "0")


def numbered_lines(blocks: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, each with its number."""
    for first, block in blocks:
        if not block.isspace():
            for number, line in enumerate(block.split("\n"), first):
                if line and not line.isspace():
                    yield number, line


class Text:
    """Look at `head` as often as needed, then go once through `blocks`, `lines` or `whole`."""

    def __init__(self, stream: io.BufferedReader) -> None:
        self.start = stream.read(_CHUNK_BYTES)
        self.stream = stream
        self.bounded = True  # a stream of many graphs may be any length
        self._blocks = self._decoded_blocks()
        self._head_is_whole = False
        self._kept: list[str] = []
        self.is_spent = False  # a layout has taken it

    @classmethod
    def of(cls, characters: str) -> Text:
        return cls(io.BufferedReader(io.BytesIO(characters.encode())))

    @cached_property
    def head(self) -> str:
        """The first lines: enough to get past comments and to see the shape of a table."""
        blocks, characters, lines = [], 0, 0
        for block in self._blocks:
            blocks.append(block)
            characters += len(block)
            lines += len(_CONTENT_LINE.findall(block))
            enough = lines >= _HEAD_LINES or characters > _MOST_HEAD_CHARACTERS
            if enough and len(blocks) > 2:
                return "".join(blocks)
        self._head_is_whole = True
        return "".join(blocks)

    @property
    def head_is_whole(self) -> bool:
        return not self.head or self._head_is_whole

    def blocks(self, keep: bool = False) -> Iterator[tuple[int, str]]:
        """Runs of whole lines, each with the number of its first. `keep` allows another pass."""
        self.is_spent |= not keep
        number, head, known = 1, self.head, len(self._kept)
        for count, block in enumerate(chain([head], self._kept[:known], self._blocks)):
            if keep and count > known:
                self._kept.append(block)
            yield number, block
            number += block.count("\n")
            progress.report(f"reading line {number:,}")

    def lines(self) -> Iterator[tuple[int, str]]:
        return numbered_lines(self.blocks())

    def whole(self, keep: bool = False) -> str:
        blocks = [block for _, block in self.blocks(keep)]
        limits.check(sum(map(len, blocks)))
        return "".join(blocks)

    def _decoded_blocks(self) -> Iterator[str]:
        pieces: list[bytes] = []
        held = total = 0
        returns = b""
        # Where lines end in a line feed, a carriage return before a space was left by a script.
        strays = self.start.count(b"\n") > 1
        for chunk in self._chunks():
            limits.check()
            total += len(chunk)
            if self.bounded and total > limits.MAX_INPUT_BYTES:
                raise Malformed(f"it is larger than the limit of {limits.MAX_INPUT_BYTES:,} bytes")
            if b"\0" in chunk:
                raise Malformed("it holds binary data, not text")
            if returns or b"\r" in chunk:
                chunk = returns + chunk
                returns = chunk[-2:][len(chunk[-2:].rstrip(b"\r")) :]  # their line feed may follow
                chunk = _with_line_feeds(chunk[: len(chunk) - len(returns)], strays)
            lines, newline, rest = chunk.rpartition(b"\n")
            if newline:
                limits.check(2 * held if held > _CHUNK_BYTES else 0)
                yield _decode(b"".join([*pieces, lines, newline]))
                pieces, held = [], 0
            pieces.append(rest)
            held += len(rest)
            if held > MAX_LINE_BYTES:
                raise Malformed(f"a line is longer than the limit of {MAX_LINE_BYTES:,} bytes")
        if held:
            limits.check(2 * held)
            yield _decode(b"".join([*pieces, b"\n"]))

    def _chunks(self) -> Iterator[bytes]:
        """The bytes, with UTF-16 and UTF-32 turned into UTF-8."""
        chunks = chain([self.start], iter(lambda: self.stream.read(_CHUNK_BYTES), b""))
        if (encoding := _wide_encoding(self.start)) is None:
            yield from chunks
            return
        try:
            yield from map(str.encode, codecs.iterdecode(chunks, encoding))
        except UnicodeError:
            raise Malformed(f"it starts as {encoding.upper()} text but is damaged") from None


@contextmanager
def open_text(source: Source) -> Iterator[Text]:
    """The source's text. A fault found in it inside the block gets the source's name."""
    with open_bytes(source) as stream:
        try:
            yield Text(stream)
        except Malformed as error:
            joint = ", " if str(error).startswith("line ") else ": "
            raise InputError(f"{source_name(source)}{joint}{error}") from None


def _with_line_feeds(chunk: bytes, strays: bool) -> bytes:
    chunk = chunk.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n")
    if strays and b"\r" in chunk:
        chunk = re.sub(rb"\r(?=[ \t,;])", b"", chunk)
    return chunk.replace(b"\r", b"\n")


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(start[:4096]) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode(data: bytes) -> str:
    text = data.decode(errors="surrogateescape").replace("\x1a", "")  # DOS's end-of-file mark
    if text.isascii():
        return text
    # Names that look the same are the same.
    plain = _IRREGULAR.sub(lambda found: _REPLACEMENTS[found[0]], text)
    return unicodedata.normalize("NFC", plain)
