"""A sweep's folder, version 1.

``sweep.json`` says which search this is. ``parts/R.txt`` exists once part R is finished: a line of
JSON, and then its finds. ``matches.g6`` is made from those. ``lock`` is held by the one writer.
"""

import fcntl
import json
import shlex
import warnings
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from chromideal.errors import InputError, InputWarning
from chromideal.files import written_whole
from chromideal.sweeps.part import Part

_FORMAT, _VERSION = "chromideal sweep", 1
_DRAFTS = ".*.partial"


class Folder:
    """Get one from `claimed`."""

    def __init__(self, path: Path, parts: int) -> None:
        self.path = path
        self.matches_file = path / "matches.g6"
        self.done: dict[int, int] = {}  # the number of finds in each finished part
        self.total = self.matches = 0
        self.techniques: dict[str, None] = {}
        self._nauty: str | None = None
        for number in range(parts):
            if self._file(number).exists():
                try:
                    self._count(self._read(number))
                except _Damaged:
                    message = f"{self._file(number)} is damaged; that part will run again"
                    warnings.warn(message, InputWarning, stacklevel=2)

    def store(self, part: Part) -> None:
        self._check_nauty(part)
        header = {"part": part.number, "total": part.total, "nauty": part.nauty}
        header |= {"route": part.route, "crc32": _checksum(part)}
        with written_whole(self._file(part.number)) as stream:
            stream.write(json.dumps(header).encode() + b"\n")
            stream.write(part.finds)
        self._count(part)

    def write_matches(self) -> None:
        with written_whole(self.matches_file) as stream:
            for number in sorted(self.done):
                if self.done[number]:
                    stream.write(self._read(number).finds)

    def _file(self, number: int) -> Path:
        return self.path / "parts" / f"{number}.txt"

    def _read(self, number: int) -> Part:
        first, _, finds = self._file(number).read_bytes().partition(b"\n")
        try:
            header = json.loads(first)
            part = Part(number, header["total"], finds, header["nauty"], str(header["route"]))
            if header["crc32"] == _checksum(part):
                return part
        except (ValueError, KeyError, TypeError):
            pass
        raise _Damaged(f"{self._file(number)} is damaged; run the sweep again to replace it")

    def _count(self, part: Part) -> None:
        self._check_nauty(part)
        self._nauty = self._nauty or part.nauty
        self.done[part.number] = part.finds.count(b"\n")
        self.total += part.total
        self.matches += self.done[part.number]
        self.techniques |= dict.fromkeys(part.route.split(" + "))

    def _check_nauty(self, part: Part) -> None:
        if self._nauty and part.nauty and self._nauty != part.nauty:
            raise InputError(
                f"{self.path} has parts from nauty {self._nauty}, but part {part.number} is from "
                f"nauty {part.nauty}, which may split the graphs differently; use one version"
            )


class _Damaged(InputError):
    pass


def _checksum(part: Part) -> int:
    return zlib.crc32(part.finds, zlib.crc32(f"{part.number} {part.total!r}\n".encode()))


@contextmanager
def claimed(path: Path, search: Mapping[str, Any]) -> Iterator[Folder]:
    """The folder of this search, made if need be, for this writer alone."""
    manifest = path / "sweep.json"
    try:
        path.mkdir(parents=True, exist_ok=True)
        names = {entry.name for entry in path.iterdir() if not entry.match(_DRAFTS)}
        if names - {"lock"} and manifest.name not in names:
            raise InputError(f"{path} is not empty and holds no sweep; choose a new folder")
        lock = (path / "lock").open("ab")
    except OSError as error:
        raise InputError(f"cannot use {path} as a sweep's folder: {error.strerror}") from None
    with lock:
        try:
            # The system releases this however the process ends, so it is never stale.
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another sweep is running in {path}") from None
        is_new = not manifest.exists()
        if is_new:
            with written_whole(manifest) as stream:
                content = {"format": _FORMAT, "version": _VERSION, "search": search}
                stream.write(json.dumps(content, indent=2).encode() + b"\n")
        else:
            _check_manifest(manifest, search)
        (path / "parts").mkdir(exist_ok=True)
        for draft in [*path.glob(_DRAFTS), *path.glob(f"parts/{_DRAFTS}")]:
            draft.unlink()
        folder = Folder(path, search["parts"])
        try:
            yield folder
        except InputError:
            # A mistyped search that never got going must not bar the corrected one.
            if is_new and not any((path / "parts").iterdir()):
                (path / "parts").rmdir()
                folder.matches_file.unlink(missing_ok=True)
                manifest.unlink()
            raise


def _check_manifest(manifest: Path, search: Mapping[str, Any]) -> None:
    try:
        content = json.loads(manifest.read_bytes())
        version = {_FORMAT: content["version"]}[content["format"]]
        stored = dict(content["search"]) if version == _VERSION else {}
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{manifest} is damaged, or does not describe a sweep") from None
    if version != _VERSION:
        raise InputError(
            f"{manifest.parent} is a sweep folder of version {version!r}, "
            f"and this chromideal reads version {_VERSION}"
        )
    if differences := [
        f"{key} was {_shown(stored.get(key))}, not {_shown(value)}"
        for key, value in search.items()
        if stored.get(key) != value
    ]:
        raise InputError(
            f"{manifest.parent} holds a different search ({'; '.join(differences)}); "
            "repeat that search to resume it, or choose a new folder"
        )


def _shown(value: object) -> str:
    return repr(shlex.join(map(str, value)) if isinstance(value, list) else value)
