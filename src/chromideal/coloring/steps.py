"""Computations that can pause, so that several take turns when the best is not known ahead."""

from collections.abc import Generator, Sequence
from typing import TypeAlias, TypeVar

from chromideal import limits

Result = TypeVar("Result")

Steps: TypeAlias = Generator[float, None, Result]
"""Yields the work done since its last pause. Work, unlike time, is the same in every run."""


def finish(steps: Steps[Result]) -> Result:
    try:
        while True:
            next(steps)
    except StopIteration as stop:
        result: Result = stop.value
        return result


def race(runners: Sequence[Steps[Result | None]]) -> Result | None:
    """The first result. Whichever has worked least goes next; one that returns None has left."""
    work = dict.fromkeys(runners, 0.0)
    while work:
        limits.check()
        runner = min(work, key=work.__getitem__)
        try:
            work[runner] += next(runner)
        except StopIteration as stop:
            result: Result | None = stop.value
            if result is not None:
                return result
            del work[runner]
    return None
