"""What a long computation is doing, and how long it has computed."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

_status = ""
_loading_seconds = 0.0


def report(status: str) -> None:
    """Say what is going on. This only stores the text; the command line shows it on a terminal."""
    global _status
    _status = status


def status() -> str:
    return _status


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

    def __enter__(self) -> "Stopwatch":
        self._start = time.perf_counter() - _loading_seconds
        return self

    def __exit__(self, *exception: object) -> None:
        self.seconds = time.perf_counter() - _loading_seconds - self._start
