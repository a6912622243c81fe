"""A user's function as a sweep's last test: sending it to the workers, and asking it."""

import io
import pickle
import warnings
from collections.abc import Callable, Iterable, Iterator
from operator import getitem
from types import LazyImportType
from typing import NamedTuple

lazy import cloudpickle

from chromideal import limits
from chromideal.errors import InputError, LimitReached
from chromideal.graphs.graph import Graph, public
from chromideal.sweeps.entries import graph_on_line

type Function = Callable[[Graph], object]


class Predicate(NamedTuple):
    pickled: bytes  # so that a worker that cannot load it can say so
    keep: bool  # the answer whose graphs are kept

    @classmethod
    def of(cls, function: Function, keep: bool) -> Predicate:
        try:
            return cls(_pickled(function), keep)
        except Exception as error:
            raise InputError(f"the predicate cannot be sent to the workers: {error}") from error

    def kept(self, pieces: Iterable[bytes]) -> Iterator[bytes]:
        """A piece for each line, which is empty if that is not kept, and one for each piece."""
        try:
            function = pickle.loads(self.pickled)
        except Exception as error:
            raise InputError(f"a worker cannot load the predicate: {error!r}") from error
        for piece in pieces:
            yield b""
            for line in piece.split(b"\n")[:-1]:
                limits.check()
                yield line + b"\n" if _ask(function, line) == self.keep else b""


def _pickled(function: Function) -> bytes:
    class Pickler(cloudpickle.Pickler):  # type: ignore[misc]
        def reducer_override(self, value: object) -> object:
            # A lazy import that the user's script has not used yet travels as what it stands for.
            if isinstance(value, LazyImportType):
                return getitem, ([value.resolve()], 0)
            return super().reducer_override(value)

    Pickler(stream := io.BytesIO()).dump(function)
    return stream.getvalue()


def graph_of_find(line: bytes) -> Graph:
    with warnings.catch_warnings(action="ignore"):  # the scan has warned of loops
        return public(graph_on_line(line))


def _ask(function: Function, line: bytes) -> bool:
    graph = graph_of_find(line)
    try:
        return bool(function(graph))
    except LimitReached, MemoryError:
        raise
    except (Exception, SystemExit) as error:
        raise InputError(
            f"on the graph {line.decode()[:200]}, the predicate raised {error!r}{_place(error)}"
        ) from error


def _place(error: BaseException) -> str:
    """The line of the predicate itself, since a traceback does not leave the worker."""
    trace = error.__traceback__ and error.__traceback__.tb_next
    return f" in {trace.tb_frame.f_code.co_name}, line {trace.tb_lineno}" if trace else ""
