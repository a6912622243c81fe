"""A timer that enforces the limits inside any Python code, and shows progress on a terminal."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

lazy from rich.live import Live

from chromideal import limits, progress
from chromideal.cli import tuning
from chromideal.errors import LimitReached

_display: Live | None = None
_last_output = 0.0


@contextmanager
def watched() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    start, on_terminal = time.monotonic(), sys.stderr.isatty()
    reached: list[LimitReached] = []

    def tick(number: int, frame: FrameType | None) -> None:
        if _may_raise_in(frame):
            try:
                limits.check(from_timer=True)
            except LimitReached as limit:
                reached.append(limit)
                raise
            if time.monotonic() - start > tuning.PATIENT_SECONDS and (
                advice := progress.take_advice()
            ):
                clear_progress()
                with suppress(OSError, AttributeError):
                    sys.stderr.write(f"chromideal: still working; {advice}\n")
            if on_terminal and time.monotonic() - max(start, _last_output) > tuning.QUIET_SECONDS:
                _show(f"{progress.status() or 'working'} ({time.monotonic() - start:.0f} s)")
        # Set anew each time, so that no tick interrupts a tick or the clean-up after a limit.
        signal.setitimer(signal.ITIMER_REAL, tuning.TICK_SECONDS)

    progress.report("")
    previous = signal.signal(signal.SIGALRM, tick)
    signal.setitimer(signal.ITIMER_REAL, tuning.TICK_SECONDS)
    try:
        yield
    except TypeError, SystemError:
        # A compiled library that is interrupted while it converts arguments blames the arguments.
        if reached:
            raise reached[0] from None
        raise
    finally:
        signal.signal(signal.SIGALRM, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
        clear_progress()


def clear_progress() -> None:
    """Make room for output. Progress returns after a quiet second."""
    global _display, _last_output
    _last_output = time.monotonic()
    if _display is not None:
        _display.stop()
        _display = None


def _show(status: str) -> None:
    global _display
    with progress.loading():
        from rich.console import Console
        from rich.live import Live
        from rich.text import Text

    if _display is None:
        _display = Live(
            console=Console(stderr=True),
            transient=True,
            auto_refresh=False,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        _display.start()
    _display.update(Text(status, no_wrap=True, overflow="ellipsis"), refresh=True)


def _may_raise_in(frame: FrameType | None) -> bool:
    """An exception would leave a library half imported, and be lost in a finalizer."""
    while frame is not None:
        code = frame.f_code
        if code.co_filename.startswith("<frozen importlib") or code.co_name == "__del__":
            return False
        frame = frame.f_back
    return True
