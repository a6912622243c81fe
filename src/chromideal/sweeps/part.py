"""One part of a sweep: what a worker is told, what it does, and what it hands back."""

import shlex
import time
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from typing import NamedTuple

from chromideal import limits
from chromideal.coloring.route import Route
from chromideal.sweeps import generation, tuning
from chromideal.sweeps.blocks import Splitter
from chromideal.sweeps.generators import Program
from chromideal.sweeps.predicates import Predicate
from chromideal.sweeps.queries import Query
from chromideal.sweeps.running import PartLost, Run
from chromideal.sweeps.scanning import Counts, Scanner


class Job(NamedTuple):
    source: Program | generation.Wanted
    query: Query  # about each graph that a program writes
    predicate: Predicate | None
    parts: int
    memory: int | None = None


class Part(NamedTuple):
    number: int
    total: int
    finds: bytes
    counts: Counts  # of a tally
    program: str | None  # the generator's version, if it is known
    route: Route
    warning: str


class Pulse(NamedTuple):
    """A running part has come this far."""

    number: int
    total: int


type Event = Part | Pulse | Exception | None
"""What the driver hears from the workers. None comes after `tuning.WAIT_SECONDS` without news."""


def run_part(job: Job, number: int, on_pulse: Callable[[Pulse], None]) -> Part:
    """`on_pulse` is called about once a second, and may raise to stop the part."""
    source: _Scanning | _Generating
    if isinstance(job.source, Program):
        source = _Scanning(job.source, job.query, number, job.parts)
    else:
        source = _Generating(job.source, number, job.parts)
    finds, last_pulse = bytearray(), time.monotonic()
    with limits.limited(memory=job.memory, threads=1), closing(source.lines()) as pieces:
        for lines in job.predicate.kept(pieces) if job.predicate else pieces:
            finds.extend(lines)
            if time.monotonic() - last_pulse > tuning.SECONDS_BETWEEN_PULSES:
                limits.check()
                on_pulse(Pulse(number, source.part().total))
                last_pulse = time.monotonic()
    part = source.part()
    asked = Route("predicate") if job.predicate and part.total else Route()
    return part._replace(finds=bytes(finds), route=part.route + asked)


class _Scanning:
    def __init__(self, program: Program, query: Query, number: int, parts: int) -> None:
        self._program, self._number = program, number
        self._path, self._version = program.locate()
        self._arguments = program.arguments(number, parts)
        self._warnings: list[str] = []
        self._scanner = Scanner(query, self._warnings.append)

    def lines(self) -> Generator[bytes]:
        name, scanner = shlex.join([self._program.name, *self._arguments]), self._scanner
        run, splitter = Run(name, [self._path, *self._arguments]), Splitter(name)
        with closing(run.output()) as output:
            for data in output:
                yield b""
                for block in splitter.split(data):
                    yield from scanner.matches(block)
        for block in splitter.finish():
            yield from scanner.matches(block)
        if (announced := self._program.announced(run.messages)) not in (None, scanner.total):
            raise PartLost(
                f"the output of {name} is incomplete: "
                f"it made {announced:,} graphs, but {scanner.total:,} came on its standard output"
            )

    def part(self) -> Part:
        """As far as it has come, without the finds."""
        scanner, warning = self._scanner, "".join(self._warnings)
        counts = scanner.counts if scanner.query.keep is None else Counter()
        route = Route(self._program.name) + scanner.route
        return Part(self._number, scanner.total, b"", counts, self._version, route, warning)


class _Generating:
    def __init__(self, wanted: generation.Wanted, number: int, parts: int) -> None:
        self._number, self._run = number, generation.Generation(wanted, number, parts)
        self.lines = self._run.lines

    def part(self) -> Part:
        total, route = self._run.counts.total(), self._run.route
        return Part(self._number, total, b"", Counter(), generation.VERSION, route, "")
