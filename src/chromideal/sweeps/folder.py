"""A sweep's folder, version 2.

``sweep.json`` says which search this is. ``parts/R.txt`` exists once part R is finished: a line of
JSON, and then its finds. ``matches.g6`` is made from those. ``lock`` is held by the one writer.
Version 1 differs only in that line of JSON, so one folder may hold parts of both.
"""

import fcntl
import json
import shlex
import warnings
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from chromideal.coloring.route import Route
from chromideal.errors import ChromidealError, InputError, InputWarning, LimitReached
from chromideal.files import written_whole
from chromideal.sweeps.part import Part
from chromideal.sweeps.scanning import Counts

_FORMAT, _VERSION = "chromideal sweep", 2
_VERSIONS = 1, _VERSION
_TECHNIQUES_OF_VERSION_1 = "geng", "bitset search", "general search", "predicate"
_DRAFTS = ".*.partial"

_VOUCH = (
    "If the function still gives the same answers, as under a new Python, pass same_function=True"
)

FUNCTION = "function "
"""What the record of a user's function starts with."""
USES = "what the function uses"
"""A key of the search that folders of the first two releases lack."""


class Folder:
    """Get one from `claimed`."""

    def __init__(self, path: Path, parts: int) -> None:
        self.path = path
        self.matches_file = path / "matches.g6"
        self.done: dict[int, int] = {}  # the number of finds in each finished part
        self.total = self.matches = 0
        self.counts: Counts = Counter()
        self.route, self.warning = Route(), ""
        self._program: str | None = None
        for number in range(parts):
            if self._file(number).exists():
                try:
                    self._count(self._read(number))
                except _Damaged:
                    message = f"{self._file(number)} is damaged; that part will run again"
                    warnings.warn(message, InputWarning, stacklevel=2)

    def store(self, part: Part) -> None:
        self._check_program(part)
        with written_whole(self._file(part.number)) as stream:
            stream.write(json.dumps(_header(part)).encode() + b"\n")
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
        with suppress(ValueError, KeyError, TypeError, AttributeError):
            header = json.loads(first)
            if part := (_part_of_version_1 if "nauty" in header else _part)(number, header, finds):
                return part
        raise _Damaged(f"{self._file(number)} is damaged; run the sweep again to replace it")

    def _count(self, part: Part) -> None:
        self._check_program(part)
        self._program = self._program or part.program
        self.done[part.number] = part.finds.count(b"\n")
        self.total += part.total
        self.matches += self.done[part.number]
        self.counts.update(part.counts)
        self.route += part.route
        self.warning = self.warning or part.warning

    def _check_program(self, part: Part) -> None:
        if self._program and part.program and self._program != part.program:
            raise InputError(
                f"{self.path} has parts from {self._program}, but part {part.number} is from "
                f"{part.program}, which may split the graphs differently; use one version"
            )


class _Damaged(InputError):
    pass


def _header(part: Part) -> dict[str, Any]:
    header = {
        "part": part.number,
        "total": part.total,
        "counts": [[*key, count] for key, count in sorted(part.counts.items())],
        "program": part.program,
        "route": list(part.route.techniques),
        "warning": part.warning,
    }
    return header | {"crc32": zlib.crc32(part.finds, zlib.crc32(json.dumps(header).encode()))}


def _part(number: int, header: Mapping[str, Any], finds: bytes) -> Part | None:
    counts = Counter({(value, size): count for value, size, count in header["counts"]})
    route = Route(*header["route"])
    part = Part(number, header["total"], finds, counts, header["program"], route, header["warning"])
    return part if _header(part) == header else None


def _part_of_version_1(number: int, header: Mapping[str, Any], finds: bytes) -> Part | None:
    total, program = header["total"], header["nauty"] and f"nauty {header['nauty']}"
    if header["crc32"] != zlib.crc32(finds, zlib.crc32(f"{number} {total!r}\n".encode())):
        return None
    route = Route(*(name for name in _TECHNIQUES_OF_VERSION_1 if name in header["route"]))
    return Part(number, total, finds, Counter(), program, route, "")


@contextmanager
def claimed(path: Path, search: Mapping[str, Any], same_function: bool) -> Iterator[Folder]:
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
        if not is_new:
            _check_manifest(manifest, search, same_function)
        if is_new or same_function:
            with written_whole(manifest) as stream:
                content = {"format": _FORMAT, "version": _VERSION, "search": search}
                stream.write(json.dumps(content, indent=2).encode() + b"\n")
        (path / "parts").mkdir(exist_ok=True)
        for draft in [*path.glob(_DRAFTS), *path.glob(f"parts/{_DRAFTS}")]:
            draft.unlink()
        folder = Folder(path, search["parts"])
        try:
            yield folder
        except ChromidealError as error:
            # A mistyped search that never got going must not bar the corrected one.
            failed = not isinstance(error, LimitReached)
            if is_new and failed and not any((path / "parts").iterdir()):
                (path / "parts").rmdir()
                folder.matches_file.unlink(missing_ok=True)
                manifest.unlink()
            raise


def _check_manifest(manifest: Path, search: Mapping[str, Any], same_function: bool) -> None:
    try:
        content = json.loads(manifest.read_bytes())
        version = {_FORMAT: content["version"]}[content["format"]]
        stored = dict(content["search"]) if version in _VERSIONS else {}
    except ValueError, KeyError, TypeError:
        raise InputError(f"{manifest} is damaged, or does not describe a sweep") from None
    if version not in _VERSIONS:
        raise InputError(
            f"{manifest.parent} is a sweep folder of version {version!r}, "
            f"and this chromideal reads versions 1 to {_VERSION}"
        )
    differences = {
        key: (stored.get(key), search.get(key))
        for key in {**search, **stored}
        if stored.get(key) != search.get(key) and (key != USES or key in stored)
    }
    only_digests = all(
        key == USES or all(str(value).startswith(FUNCTION) for value in values)
        for key, values in differences.items()
    )
    if differences and not (only_digests and same_function):
        told = (
            f"{key} was {_shown(old)}, not {_shown(new)}" for key, (old, new) in differences.items()
        )
        raise InputError(
            f"{manifest.parent} holds a different search ({'; '.join(told)}); "
            "repeat that search to resume it, or choose a new folder"
            + (f". {_VOUCH}" if only_digests else "")
        )


def _shown(value: object) -> str:
    if value is None:
        return "absent"
    return repr(shlex.join(map(str, value)) if isinstance(value, list) else value)
