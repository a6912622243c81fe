"""Recognizing a user's predicate again in a later process.

A pickle will not do: it names an imported function without its code, and it holds file names, line
numbers and the order of sets, which change while the meaning stays.

Folders of every release store the plain digest, so that must never change. The thorough one also
covers what the plain one overlooks, and is never the same twice if something cannot be covered.
"""

import copyreg
import dis
import hashlib
import inspect
import os
import site
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib.util import find_spec, resolve_name
from itertools import accumulate
from pathlib import Path
from types import (
    CodeType,
    FunctionType,
    GetSetDescriptorType,
    LazyImportType,
    MappingProxyType,
    MemberDescriptorType,
    ModuleType,
)
from typing import Any

from chromideal import limits
from chromideal.graphs.graph import Graph, labeled

_PLAIN = (type(None), bool, float, complex, str, bytes, range, type(...))
_PLACES_AND_CACHES = {"__doc__", "__module__", "__firstlineno__", "__slotnames__", "_abc_impl"}
_DESCRIPTORS = GetSetDescriptorType, MemberDescriptorType, staticmethod, classmethod
# With these, code reaches what its text does not name.
_OPAQUE = {"__import__", "import_module", "eval", "exec", "globals"}
UNKNOWN = "unknown"


class _Opaque(Exception):
    pass


def thorough_fingerprint(predicate: object) -> str:
    try:
        return fingerprint(predicate, thorough=True)
    except _Opaque as reason:
        return f"{UNKNOWN} {os.urandom(8).hex()}: it uses {reason}"


def fingerprint(predicate: object, thorough: bool = False) -> str:
    """A digest of the code, and of the values and the user's other functions that it refers to."""
    digest = hashlib.sha256()
    seen: dict[int, tuple[int, object]] = {}  # holding each value keeps its id its own
    waiting = [predicate]
    while waiting:
        limits.check()
        value = waiting.pop()
        if type(value) is int:
            text = hex(value)
        elif type(value) in _PLAIN:
            text = repr(value)
        elif id(value) in seen:
            text = f"again {seen[id(value)][0]}"
        else:
            # Whether equal tuples are one object is up to the compiler.
            if not isinstance(value, tuple | frozenset):
                seen[id(value)] = len(seen), value
            contents = _contents(value, thorough)
            text = f"{type(value).__name__} of {len(contents)}"
            waiting += contents
        digest.update(text.encode(errors="backslashreplace") + b"\n")
    return digest.hexdigest()[:32]


def _contents(value: Any, thorough: bool) -> list[Any]:
    if type(value) in (list, tuple):
        return list(value)
    if type(value) in (set, frozenset):
        return sorted(fingerprint(item, thorough) for item in value)
    if type(value) is dict:
        return [item for pair in value.items() for item in pair]
    if isinstance(value, ModuleType):
        return [value.__name__]
    if isinstance(value, CodeType):
        return [value.co_code, value.co_consts, value.co_names, value.co_argcount]
    if isinstance(value, FunctionType):
        return _function_contents(value) + (_overlooked(value) if thorough else [])
    if isinstance(value, type):
        if _is_library(value.__module__):
            return [value.__module__, value.__qualname__]
        members = [item for item in vars(value).items() if item[0] not in _PLACES_AND_CACHES]
        return [value.__bases__, *members]
    if thorough and isinstance(value, MappingProxyType):
        return [dict(value)]
    if isinstance(value, property):
        return [value.fget]
    # Graphs cache views of themselves as they are used.
    if isinstance(value, Graph):
        more = [value.parallel_edges, dict(labeled(value).lists)] if thorough else []
        return [value.vertices, value.edges, *more]
    if type(value).__module__ == "networkx.classes.graph" and hasattr(value, "adjacency"):
        return [value.graph, list(value.nodes(data=True)), list(value.edges(data=True))]
    is_wrapper = inspect.getattr_static(value, "__wrapped__", None) is not None
    return [value.__wrapped__ if is_wrapper else None, *_reduced(value, thorough)]


def _reduced(value: Any, thorough: bool) -> list[Any]:
    """What pickle would store."""
    try:
        reducer = copyreg.dispatch_table.get(type(value))
        reduced = reducer(value) if reducer else value.__reduce_ex__(4)
    except Exception:
        if thorough and not isinstance(value, _DESCRIPTORS):
            raise _Opaque(f"a {type(value).__name__}") from None
        return []
    if isinstance(reduced, str):
        return [reduced]
    return [list(item) if isinstance(item, Iterator) else item for item in reduced]


def _function_contents(function: FunctionType) -> list[Any]:
    cells = []
    for cell in function.__closure__ or ():
        with suppress(ValueError):
            cells.append(cell.cell_contents)
    if _is_library(function.__globals__.get("__name__")):
        # What a library's decorator or factory was given is the user's.
        return [function.__module__, function.__qualname__, cells]
    codes = _codes(function.__code__)
    steps = [step for code in codes for step in dis.get_instructions(code)]
    names = {step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}
    used = _picked(function.__globals__, names)
    attributes = {name for code in codes for name in code.co_names}
    for module in [*used.values(), *cells]:
        if isinstance(module, ModuleType) and not _is_library(module.__name__):
            cells.append(_picked(vars(module), attributes))
    return [function.__code__, function.__defaults__, function.__kwdefaults__, cells, used]


def _codes(outermost: CodeType) -> list[CodeType]:
    codes = [outermost]
    for code in codes:
        codes += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    return codes


def _overlooked(function: FunctionType) -> list[Any]:
    """Its attributes, and the user's modules that it imports or looks into by computed names."""
    if _is_library(function.__globals__.get("__name__")):
        return []
    names = {name for code in _codes(function.__code__) for name in code.co_names}
    if opaque := names & _OPAQUE:
        raise _Opaque(min(opaque))
    wanted = [*_imports(function.__code__, function.__globals__.get("__package__"))]
    if not names.isdisjoint({"getattr", "vars", "__dict__"}):
        used = _picked(function.__globals__, names).values()
        wanted += [module.__name__ for module in used if isinstance(module, ModuleType)]
    sources: dict[str, object] = {}
    for name in wanted:
        if name not in sources:
            sources[name], more = _source(name)
            wanted += more
    return [vars(function), {name: text for name, text in sources.items() if text is not None}]


def _imports(outermost: CodeType, package: str | None) -> Iterator[str]:
    """The modules that the code may import, with their packages. Some names are not modules."""
    for code in _codes(outermost):
        steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
        for level, members, step in zip(steps, steps[1:], steps[2:], strict=False):
            if step.opname == "IMPORT_NAME":
                with suppress(ImportError):
                    name = resolve_name("." * level.argval + step.argval, package)
                    yield from accumulate(name.split("."), "{}.{}".format)
                    yield from (f"{name}.{member}" for member in members.argval or ())


def _source(name: str) -> tuple[bytes | None, list[str]]:
    """The file of a user's module as the workers will find it, and what that imports."""
    top = name.partition(".")[0]
    try:
        outer = None if top in ("chromideal", "__main__") else find_spec(top)
        is_installed = outer is None or (outer.origin or "").startswith(_library_paths())
        spec = None if is_installed else find_spec(name)
    except ImportError, ValueError:
        spec = None
    if spec is None or not spec.has_location or spec.origin is None:
        return None, []
    content = Path(spec.origin).read_bytes()
    try:
        return content, [*_imports(compile(content, name, "exec"), spec.parent)]
    except SyntaxError, ValueError:  # a compiled module
        return content, []


def _picked(namespace: Mapping[str, Any], names: set[str]) -> dict[str, Any]:
    return {name: _resolved(namespace[name]) for name in sorted(names & namespace.keys())}


def _resolved(value: object) -> object:
    """A lazy import counts as what it stands for, whether or not it has been used yet."""
    with suppress(ImportError):
        return value.resolve() if isinstance(value, LazyImportType) else value
    return repr(value)


def _is_library(module: str | None) -> bool:
    if module is None or module == "__main__":
        return False
    package = module.partition(".")[0]
    file = getattr(sys.modules.get(module), "__file__", None) or ""
    return package in ("chromideal", *sys.builtin_module_names) or file.startswith(_library_paths())


@cache
def _library_paths() -> tuple[str, ...]:
    return sysconfig.get_path("stdlib"), site.getusersitepackages(), *site.getsitepackages()
