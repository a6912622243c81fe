"""What a long computation is doing, and how long it has computed."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from chromideal.errors import LimitReached

_status = ""
_advice = ""
_loading_seconds = 0.0


def report(status: str) -> None:
    """Say what is going on. This only stores the text; the command line shows it on a terminal."""
    global _status
    _status = status


def status() -> str:
    return _status


@contextmanager
def advising(advice: str) -> Iterator[None]:
    """Name a better way, for when the block gives up or, on the command line, runs long."""
    global _advice
    _advice = advice
    try:
        yield
    except LimitReached as limit:
        raise LimitReached(f"{limit}; {advice}") if advice else limit from None
    finally:
        _advice = ""


def take_advice() -> str:
    """The advice in force, once."""
    global _advice
    advice, _advice = _advice, ""
    return advice


@contextmanager
def loading() -> Iterator[None]:
    """Wrap a late import of a slow library, which is start-up and not computation."""
    global _loading_seconds
    start = time.perf_counter()
    yield
    _loading_seconds += time.perf_counter() - start


class Stopwatch:
    """Measures the computation inside a ``with`` block, leaving out late imports."""

    seconds = 0.0

    def __enter__(self) -> Stopwatch:
        self._start = time.perf_counter() - _loading_seconds
        return self

    def __exit__(self, *exception: object) -> None:
        self.seconds = time.perf_counter() - _loading_seconds - self._start
