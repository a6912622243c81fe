"""Scanning files and pipes in order, in constant memory, on every core."""

import io
import os
import select
import sys
import time
from collections import deque
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress

from chromideal import limits, progress
from chromideal._kernels import streams as kernel
from chromideal.errors import InputError
from chromideal.formats.source import Source, open_bytes, source_name
from chromideal.sweeps import tuning
from chromideal.sweeps.blocks import Block, Splitter
from chromideal.sweeps.general import GeneralPath
from chromideal.sweeps.scanning import Scanner


def scan_sources(sources: Sequence[Source], scanner: Scanner) -> Generator[bytes]:
    """The kept lines, in pieces. All that comes before a bad line comes out before the error."""
    cores, start = limits.threads(), time.monotonic()
    pending: deque[tuple[Block, Future[kernel.Scan]]] = deque()
    stopping = False

    def check(allocating: int) -> None:
        if stopping:
            raise CancelledError

    def report() -> None:
        rate = scanner.total / max(time.monotonic() - start, 1e-3)
        progress.report(f"{scanner.total:,} graphs, {rate:,.0f}/s")

    general = GeneralPath(scanner, cores)
    with ThreadPoolExecutor(cores) as pool, closing(general), closing(_blocks(sources)) as blocks:
        try:
            for item in blocks:
                if isinstance(item, Block):
                    pending.append((item, pool.submit(scanner.start, item, check)))
                most_pending = 2 * cores if isinstance(item, Block) else 0
                while pending and (len(pending) > most_pending or pending[0][1].done()):
                    block, scan = pending.popleft()
                    for step in scanner.steps(block, scan.result()):
                        yield from general.take(step)
                        report()
                while not isinstance(item, Block) and general.is_busy:
                    yield general.next_lines()
                    report()
                if isinstance(item, InputError):
                    raise item
                limits.check()
        finally:
            stopping = True
            pool.shutdown(cancel_futures=True)


def _blocks(sources: Sequence[Source]) -> Generator[Block | InputError | None]:
    """None says that the next block may be long in coming."""
    try:
        for source in sources:
            splitter = Splitter(source_name(source))
            with open_bytes(source) as stream, ExitStack() as stack:
                for data in _arriving(stream, _descriptor(source, stack)):
                    yield from splitter.split(data) if data else [None]
            yield from splitter.finish()
            yield None
    except InputError as error:
        yield error


def _descriptor(source: Source, stack: ExitStack) -> int | None:
    """One that tells whether the source has bytes ready."""
    with suppress(OSError, ValueError):
        if source == "-":
            return sys.stdin.fileno()
        descriptor = os.open(source, os.O_RDONLY | os.O_NONBLOCK)
        stack.callback(os.close, descriptor)
        return descriptor
    return None


def _arriving(stream: io.BufferedReader, descriptor: int | None) -> Iterator[bytes]:
    """The stream's bytes, with an empty piece before a read that may have to wait."""

    def is_ready(deadline: float) -> bool:
        seconds = deadline - time.monotonic()
        if seconds < 0 or descriptor is None:
            return seconds >= 0
        return bool(select.select([descriptor], [], [], seconds)[0])

    while True:
        if not is_ready(time.monotonic() + tuning.PATIENCE_SECONDS):
            yield b""
        data = bytearray(piece := stream.read1(tuning.BLOCK_BYTES))
        deadline = time.monotonic() + tuning.PATIENCE_SECONDS
        try:
            while piece and len(data) < tuning.BLOCK_BYTES and is_ready(deadline):
                data += (piece := stream.read1(tuning.BLOCK_BYTES))
        except InputError:
            yield bytes(data)
            raise
        yield bytes(data)
        if not piece:
            return
