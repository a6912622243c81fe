"""Opening a file or standard input, and undoing its compression."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from chromideal.errors import InputError

type Source = str | os.PathLike[str]
"""A path, or "-" for standard input."""

_BUFFER_BYTES = 1 << 16
_DECOMPRESSORS = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ\0": "lzma",
    b"\x28\xb5\x2f\xfd": "zstd",
    **{b"BZh%d1AY" % level: "bz2" for level in range(1, 10)},
}
_UNREADABLE = {
    b"PK\3\4": "a zip archive or a spreadsheet; unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "a spreadsheet or an Office document; save it as CSV",
    b"%PDF-": "a PDF document",
}


def source_name(source: Source) -> str:
    """What to call the source in a message."""
    return "standard input" if source == "-" else os.fspath(source)


@contextmanager
def open_bytes(source: Source) -> Iterator[io.BufferedReader]:
    """A stream of the source's bytes, decompressed if they are gzip, bzip2, xz or zstd.

    A failure to open or to read it is an `InputError` that names the source.
    """
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"expected a path or '-', not a value of type {type(source).__name__}")
    name = source_name(source)
    with ExitStack() as stack:
        file: Any
        if source != "-":
            try:
                file = stack.enter_context(Path(source).open("rb"))
            except (OSError, ValueError) as error:
                raise _unreadable(name, error) from None
        elif (file := getattr(sys.stdin, "buffer", None)) is None:
            raise InputError("cannot read standard input: it is closed")
        raw = _Guarded(file, name)
        start = raw.signature()
        for signature, kind in _UNREADABLE.items():
            if start.startswith(signature):
                raise InputError(f"cannot read {name}: it is {kind}")
        for signature, module in _DECOMPRESSORS.items():
            if start.startswith(signature):
                opened = import_module(f"compression.{module}").open(raw)
                raw = _Guarded(stack.enter_context(opened), name)
        yield io.BufferedReader(raw, _BUFFER_BYTES)


class _Guarded(io.RawIOBase):
    """Passes on what a stream has ready, and turns its failures into `InputError`."""

    def __init__(self, stream: io.BufferedIOBase, name: str) -> None:
        self._stream, self._name, self._ahead = stream, name, b""

    def readable(self) -> bool:
        return True

    def signature(self) -> bytes:
        """The first bytes, which stay unread. It waits only for those that could tell a format."""
        known = [*_DECOMPRESSORS, *_UNREADABLE]
        while any(s.startswith(self._ahead) for s in known) and (more := self._read(8)):
            self._ahead += more
        return self._ahead

    def readinto(self, buffer: Any) -> int:
        data = self._ahead[: len(buffer)] or self._read(len(buffer))
        self._ahead = self._ahead[len(data) :]
        buffer[: len(data)] = data
        return len(data)

    def _read(self, size: int) -> bytes:
        try:
            return self._stream.read1(size)
        except Exception as error:
            # The decompressors have exceptions of their own, and are imported only when needed.
            ours = type(error).__module__ in ("zlib", "_lzma", "compression.zstd")
            if ours or isinstance(error, OSError | EOFError):
                raise _unreadable(self._name, error) from None
            raise


def _unreadable(name: str, error: Exception) -> InputError:
    if isinstance(error, EOFError):
        return InputError(f"cannot read {name}: the compressed data is cut short")
    return InputError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}")
