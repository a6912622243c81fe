"""The one scheduler: techniques pause, and take turns when the best is not known ahead."""

import math
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from typing import cast

from chromideal import limits
from chromideal.coloring import tuning

type Steps[Result] = Generator[float, None, Result]
"""Yields the work done since its last pause. Work, unlike time, is the same in every run."""


def finish[Result](steps: Steps[Result]) -> Result:
    return cast(Result, within(math.inf, steps))


def race[Result](runners: Sequence[Steps[Result | None]]) -> Result | None:
    return finish(race_steps(runners))


def race_steps[Result](
    runners: Sequence[Steps[Result | None]], shares: Sequence[float] = ()
) -> Steps[Result | None]:
    """The first result. One that returns None has left.

    Whichever has worked least for its share goes next. `shares` may change on the way, and are
    equal by default.
    """
    work = dict.fromkeys(range(len(runners)), 0.0)
    try:
        while work:
            limits.check()
            turn = min(work, key=work.__getitem__)
            try:
                spent = next(runners[turn])
            except StopIteration as stop:
                result: Result | None = stop.value
                if result is not None:
                    return result
                del work[turn]
            else:
                work[turn] += spent / (shares[turn] if shares else 1)
                yield spent
        return None
    finally:
        for runner in runners:
            runner.close()


def within[Result](work: float, steps: Steps[Result]) -> Result | None:
    """The result, if it takes no more than about so much work."""
    with closing(steps):
        try:
            while (work := work - next(steps)) > 0:
                limits.check()
        except StopIteration as stop:
            result: Result = stop.value
            return result
    return None


def restarted[Result](way: Callable[[], Result]) -> Steps[Result | None]:
    """A runner for what cannot pause: it starts anew at each turn, and each is longer.

    It counts seconds for work, so it races only its like. It leaves if memory is too small for it.
    """
    seconds = tuning.FIRST_TURN_SECONDS
    while True:
        with limits.attempt(seconds) as attempt:
            return way()
        if attempt.too_large:
            return None
        yield seconds
        seconds *= 4
