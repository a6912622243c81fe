"""Recognizing a user's predicate again in a later process.

A pickle will not do: it names an imported function without its code, and it holds file names, line
numbers and the order of sets, which change while the meaning stays.
"""

import copyreg
import dis
import hashlib
import inspect
import site
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from types import CodeType, FunctionType, ModuleType
from typing import Any

from chromideal import limits
from chromideal.graphs.graph import Graph

_PLAIN = (type(None), bool, float, complex, str, bytes, range, type(...))
_PLACES_AND_CACHES = {"__doc__", "__module__", "__firstlineno__", "__slotnames__", "_abc_impl"}


def fingerprint(predicate: object) -> str:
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
            contents = _contents(value)
            text = f"{type(value).__name__} of {len(contents)}"
            waiting += contents
        digest.update(text.encode(errors="backslashreplace") + b"\n")
    return digest.hexdigest()[:32]


def _contents(value: Any) -> list[Any]:
    if type(value) in (list, tuple):
        return list(value)
    if type(value) in (set, frozenset):
        return sorted(map(fingerprint, value))
    if type(value) is dict:
        return [item for pair in value.items() for item in pair]
    if isinstance(value, ModuleType):
        return [value.__name__]
    if isinstance(value, CodeType):
        return [value.co_code, value.co_consts, value.co_names, value.co_argcount]
    if isinstance(value, FunctionType):
        return _function_contents(value)
    if isinstance(value, type):
        if _is_library(value.__module__):
            return [value.__module__, value.__qualname__]
        members = [item for item in vars(value).items() if item[0] not in _PLACES_AND_CACHES]
        return [value.__bases__, *members]
    if isinstance(value, property):
        return [value.fget]
    # Graphs cache views of themselves as they are used.
    if isinstance(value, Graph):
        return [value.vertices, value.edges]
    if type(value).__module__ == "networkx.classes.graph" and hasattr(value, "adjacency"):
        return [value.graph, list(value.nodes(data=True)), list(value.edges(data=True))]
    is_wrapper = inspect.getattr_static(value, "__wrapped__", None) is not None
    return [value.__wrapped__ if is_wrapper else None, *_reduced(value)]


def _reduced(value: Any) -> list[Any]:
    """What pickle would store."""
    try:
        reducer = copyreg.dispatch_table.get(type(value))
        reduced = reducer(value) if reducer else value.__reduce_ex__(4)
    except Exception:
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
    codes = [function.__code__]
    for code in codes:
        codes += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
    steps = [step for code in codes for step in dis.get_instructions(code)]
    names = {step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}
    used = _picked(function.__globals__, names)
    attributes = {name for code in codes for name in code.co_names}
    for module in [*used.values(), *cells]:
        if isinstance(module, ModuleType) and not _is_library(module.__name__):
            cells.append(_picked(vars(module), attributes))
    return [function.__code__, function.__defaults__, function.__kwdefaults__, cells, used]


def _picked(namespace: Mapping[str, Any], names: set[str]) -> dict[str, Any]:
    return {name: namespace[name] for name in sorted(names & namespace.keys())}


def _is_library(module: str | None) -> bool:
    if module is None or module == "__main__":
        return False
    package = module.partition(".")[0]
    file = getattr(sys.modules.get(module), "__file__", None) or ""
    return package in ("chromideal", *sys.builtin_module_names) or file.startswith(_library_paths())


@cache
def _library_paths() -> tuple[str, ...]:
    return sysconfig.get_path("stdlib"), site.getusersitepackages(), *site.getsitepackages()
