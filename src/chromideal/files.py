"""Writing a file whole or not at all, and a device, pipe or open descriptor in place."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from chromideal.errors import InputError

type PathLike = str | os.PathLike[str]

_MOST_LINKS = 40


@contextmanager
def written_whole(path: PathLike) -> Iterator[BinaryIO]:
    """A binary file that replaces `path` only if the block ends without an exception."""
    with _explained(path):
        if is_stream(path):
            with _opened_in_place(Path(path)) as stream:
                yield stream
            return
        target = Path(path).resolve()
        with _draft(target) as draft:
            with draft.open("wb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)


def check_writable(path: PathLike) -> None:
    """Raise now what `written_whole` would raise on opening, and change nothing."""
    with _explained(path):
        if _descriptor(Path(path)) is not None:
            with _opened_in_place(Path(path)) as stream:
                os.write(stream.fileno(), b"")
        elif is_stream(path):
            _check_permission(Path(path))  # opening a pipe would wait for its reader
        else:
            with _draft(Path(path).resolve()):
                pass


def is_stream(path: PathLike) -> bool:
    """Whether a new file must not take its place."""
    path = Path(path)
    return _descriptor(path) is not None or (path.exists() and not path.is_file())


def _descriptor(path: Path) -> Path | None:
    """The entry in a folder of open descriptors that the path leads to, as /dev/stdout does."""
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if path.match("/dev/fd/*") or (path.parts[1:2] == ("proc",) and path.parent.name == "fd"):
            return path
        if not path.is_symlink():
            return None
        path = path.parent / path.readlink()
    raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))


def _opened_in_place(path: Path) -> BinaryIO:
    entry = _descriptor(path)
    if (
        entry is None
        or not entry.name.isdecimal()
        or entry.parts[2] not in ("fd", str(os.getpid()))
    ):
        return path.open("ab")
    # A copy of the descriptor shares its offset, so what was printed stays and comes first.
    with suppress(AttributeError, ValueError):
        sys.stdout.flush()
    return os.fdopen(os.dup(int(entry.name)), "wb")


@contextmanager
def _draft(target: Path) -> Iterator[Path]:
    if target.exists():
        _check_permission(target)
    draft = target.with_name(f".{os.urandom(6).hex()}.partial")
    draft.touch(exist_ok=False)
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def _check_permission(path: Path) -> None:
    if not os.access(path, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))


@contextmanager
def _explained(path: PathLike) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write {os.fspath(path)}: {error.strerror}") from error
