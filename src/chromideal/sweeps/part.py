"""One part of a sweep: what a worker is told, what it does, and what it hands back."""

import pickle
import time
from collections.abc import Callable
from contextlib import closing
from itertools import chain
from typing import NamedTuple, TypeAlias

from chromideal import limits
from chromideal.coloring.partitions import describe
from chromideal.errors import InputError
from chromideal.sweeps import geng
from chromideal.sweeps.blocks import Splitter
from chromideal.sweeps.queries import Query
from chromideal.sweeps.scanning import Scanner

WAIT_SECONDS = 0.1
_SECONDS_BETWEEN_PULSES = 1.0


class Job(NamedTuple):
    arguments: tuple[str, ...]
    parts: int
    query: bytes  # pickled, so that a worker that cannot load it can say so
    memory: int | None


class Part(NamedTuple):
    number: int
    total: int
    finds: bytes
    nauty: str | None
    route: str


class Pulse(NamedTuple):
    """A running part has come this far."""

    number: int
    total: int


Event: TypeAlias = Part | Pulse | Exception | None
"""What the driver hears from the workers. None comes after `WAIT_SECONDS` without news."""


def run_part(job: Job, number: int, on_pulse: Callable[[Pulse], None]) -> Part:
    """`on_pulse` is called about once a second, and may raise to stop the part."""
    try:
        query: Query = pickle.loads(job.query)
    except Exception as error:
        raise InputError(f"a worker cannot load the predicate: {error!r}") from error
    program = geng.find_geng()
    version = geng.nauty_version(program)
    arguments = [*job.arguments, f"{number}/{job.parts}"]
    scanner, splitter = Scanner(query), Splitter(" ".join(["geng", *arguments]))
    finds, last_pulse = bytearray(), time.monotonic()
    with limits.limited(memory=job.memory), closing(geng.generate(program, arguments)) as output:
        for data in output:
            for lines in chain([b""], *map(scanner.matches, splitter.split(data))):
                finds += lines
                if time.monotonic() - last_pulse > _SECONDS_BETWEEN_PULSES:
                    limits.check()
                    on_pulse(Pulse(number, scanner.total))
                    last_pulse = time.monotonic()
    route = describe(["geng", *scanner.techniques])
    return Part(number, scanner.total, bytes(finds), version, route)
