"""Cutting a stream into blocks of whole lines or records, each of which can be read on its own."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from chromideal import limits
from chromideal._kernels import streams as kernel
from chromideal.errors import InputError
from chromideal.formats import codes
from chromideal.formats.text import MAX_LINE_BYTES
from chromideal.graphs.indexed import IndexGraph
from chromideal.sweeps import tuning
from chromideal.sweeps.entries import Entry, read

_HEADERS = re.compile(rb"^(?:>>(?:graph6|sparse6|digraph6)<<)+", re.MULTILINE)
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"
_END_OF_TEXT_LINE = re.compile(rb"[ -~]\r?\n")
_MOST_BYTES_TO_TELL_FORMAT = 1 << 21  # a first record of 65,535 vertices fits, if it is planar


class Block(NamedTuple):
    """Records, or lines of which none is incremental. It holds no header."""

    data: bytes
    code: codes.Code | None
    source: str
    first_number: int
    warning: str = ""

    def entry(self, data: bytes, index: int) -> Entry:
        return Entry(data, self.code, self.source, self.first_number + index)


class Splitter:
    """Give `split` the bytes of one source as they come, and then call `finish`."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._format: _Lines | _Records | None = None
        self._start = b""

    def split(self, data: bytes) -> Iterator[Block]:
        if self._format is None:
            data = self._start = self._start + data
            self._format = self._format_of(data, len(data) < _MOST_BYTES_TO_TELL_FORMAT)
        if self._format is not None:
            self._start = b""
            yield from self._format.split(data)

    def finish(self) -> Iterator[Block]:
        chosen = self._format or self._format_of(self._start, False) or _Lines(self._source)
        yield from chosen.split(self._start)
        yield from chosen.finish()

    def _format_of(self, start: bytes, more_to_come: bool) -> _Lines | _Records | None:
        """Every record but a lone vertex has a zero byte, and no text does."""
        if header := codes.header_at(start):
            return _Records(self._source, header[0])
        if b"\0" in start:
            if code := codes.fitting_code(start, more_to_come):
                return _Records(self._source, code)
        elif _END_OF_TEXT_LINE.search(start):
            return _Lines(self._source)
        return None if more_to_come else _Lines(self._source)


class _Cutter:
    """It holds the start of a line or record, in pieces so that a long one is copied only once."""

    def __init__(self, source: str, code: codes.Code | None = None) -> None:
        self._source, self._code = source, code
        self._next_number = 1
        self._pieces: list[bytes | memoryview] = []
        self._length = 0

    def _entry(self, data: bytes = b"", index: int = 0) -> Entry:
        return Entry(data, self._code, self._source, self._next_number + index)

    def _check_length(self, more: int) -> None:
        if self._length + more > MAX_LINE_BYTES:
            place = self._entry().place
            raise InputError(f"{place}: it is longer than the limit of {MAX_LINE_BYTES:,} bytes")

    def _hold(self, data: bytes) -> None:
        self._pieces.append(data)
        self._length += len(data)

    def _take(self, end: bytes | memoryview = b"") -> bytes:
        limits.check(self._length if self._length > tuning.BLOCK_BYTES else 0)
        whole = b"".join([*self._pieces, end])
        self._pieces, self._length = [], 0
        return whole


class _Records(_Cutter):
    _code: codes.Code

    def split(self, data: bytes) -> Iterator[Block]:
        self._check_length(len(data))
        if b"\0" in data:
            yield from self._whole_records(self._take(data))
        else:
            self._hold(data)

    def finish(self) -> Iterator[Block]:
        yield from self._whole_records(self._take())
        if rest := self._take():
            yield Block(*self._entry(rest))  # to be refused in its turn

    def _whole_records(self, data: bytes) -> Iterator[Block]:
        """Files that were joined repeat the header."""
        start = 0
        while True:
            length, count = codes.whole_records(data, start, self._code)
            if count:
                yield Block(*self._entry(data[start : start + length]))
                self._next_number += count
            start += length
            if not (header := codes.header_at(data, start)):
                break
            self._code, start = header
        if data.startswith((b">>p", b">>m"), start) and len(data) > start + codes.LONGEST_HEADER:
            raise InputError(f"{self._entry().place}: this header is not known")
        self._hold(data[start:])


class _Lines(_Cutter):
    _last_graph = b""

    def split(self, data: bytes) -> Iterator[Block]:
        first_end = data.find(b"\n")
        self._check_length(len(data) if first_end < 0 else first_end)
        # A binary file may never end a line, so what there is of it goes to be refused.
        end = data.rfind(b"\n") + 1 or (len(data) if b"\0" in data else 0)
        if end:
            yield from self._standing_alone(self._take(memoryview(data)[:end]))
        self._hold(data[end:])

    def finish(self) -> Iterator[Block]:
        return self.split(b"\n")

    def _standing_alone(self, data: bytes) -> Iterator[Block]:
        if self._next_number == 1:
            data = data.removeprefix(_BYTE_ORDER_MARK)
        if b">" in data:
            data = _HEADERS.sub(b"", data)
        if b";" not in data:
            yield self._block(data)
        elif expanded := kernel.expand_incremental(data, self._last_graph):
            yield self._block(expanded)
        else:
            yield from self._expanded_line_by_line(data)

    def _expanded_line_by_line(self, data: bytes) -> Iterator[Block]:
        lines, warning = data.split(b"\n"), ""
        last = self._last_graph
        graph: IndexGraph | None = None
        for index, line in enumerate(lines):
            if line.lstrip().startswith(b";"):
                limits.check()
                try:
                    # Any fault in the last line is reported by its own scan, which comes first.
                    if graph is None and last:
                        graph = read(self._entry(last, index)).graph.indexed
                    reading = read(self._entry(line, index), graph)
                except InputError:
                    yield self._block(b"\n".join([*lines[:index], b""]), warning)
                    raise
                graph, warning = reading.graph.indexed, warning or reading.warning
                lines[index] = kernel.encode_sparse6(graph) + b"\r" * line.endswith(b"\r")
            elif line.strip():
                last, graph = line, None
        yield self._block(b"\n".join(lines), warning)

    def _block(self, data: bytes, warning: str = "") -> Block:
        block = Block(*self._entry(data), warning)
        self._next_number += data.count(b"\n")
        text = data.rstrip()
        self._last_graph = text[text.rfind(b"\n") + 1 :] or self._last_graph
        return block
