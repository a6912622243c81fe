"""Times and ratios that remember whether a timeout made them bounds."""

from collections.abc import Iterable
from typing import NamedTuple

from benchmarks.harness import Run, duration, figure, geometric_mean


class Estimate(NamedTuple):
    value: float
    may_be_more: bool = False
    may_be_less: bool = False

    @classmethod
    def of(cls, run: Run) -> Estimate:
        return cls(run.seconds, run.timed_out)

    def over(self, other: Estimate) -> Estimate:
        return Estimate(
            self.value / other.value,
            self.may_be_more or other.may_be_less,
            self.may_be_less or other.may_be_more,
        )

    def as_time(self) -> str:
        return duration(self.value, self.may_be_more)

    def as_ratio(self) -> str:
        if self.may_be_less:
            return "unknown" if self.may_be_more else f"< {figure(self.value)}×"
        return f"{figure(self.value, self.may_be_more)}×"


def mean(estimates: Iterable[Estimate]) -> Estimate:
    values, more, less = zip(*estimates, strict=True)
    return Estimate(geometric_mean(values), any(more), any(less))
