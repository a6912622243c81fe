"""Running a generator for one part, and telling whether it wrote everything."""

import os
import re
import select
import subprocess
import tempfile
import time
from collections.abc import Generator, Iterator, Sequence
from typing import IO

from chromideal.errors import ChromidealError, InputError
from chromideal.sweeps import tuning

_MESSAGE_BYTES = 1 << 16
_UNFINISHED_SPARSE6 = re.compile(rb"(?:\n|\A(?:>>sparse6<<)?)[:;][?-~]*\Z")


class PartLost(ChromidealError):
    """A part's process was killed, or failed. The search itself may well be sound."""


class Run:
    """`messages` is the end of the generator's standard error, once its output has ended."""

    def __init__(self, name: str, command: Sequence[str]) -> None:
        self._name, self._command = name, command
        self.messages = ""

    def output(self) -> Generator[bytes]:
        """In pieces, with an empty one now and then while the generator is silent.

        This ends without an exception only if the generator succeeded. Closing it stops that.
        """
        with tempfile.TemporaryFile() as log:
            try:
                process = subprocess.Popen(
                    self._command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=log
                )
            except OSError as error:
                raise InputError(f"cannot run {self._command[0]}: {error.strerror}") from None
            assert process.stdout is not None
            end = b""
            with process:
                try:
                    for piece in _gathered(process.stdout):
                        end = (end + piece[-_MESSAGE_BYTES:])[-_MESSAGE_BYTES:]
                        yield piece
                    while _is_running(process):
                        yield b""
                finally:
                    process.kill()
            log.seek(max(0, os.fstat(log.fileno()).st_size - _MESSAGE_BYTES))
            self.messages = log.read().decode(errors="replace")
        self._check_status(process.returncode)
        # Half a line of sparse6 is another graph.
        if _UNFINISHED_SPARSE6.search(end):
            raise PartLost(f"the output of {self._name} stops within a line")

    def _check_status(self, status: int) -> None:
        if status < 0:
            raise PartLost(f"{self._name} was killed by signal {-status}")
        if status and (complaint := re.search(">E (.*)", self.messages)):
            raise InputError(f"{self._name} failed: {complaint[1].strip()}")
        if status:
            last_words = self.messages.strip().rpartition("\n")[2][:200]
            reason = f" ({last_words})" if last_words else ""
            raise PartLost(f"{self._name} ended with status {status}{reason}")


def _is_running(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(tuning.LONGEST_SILENCE)
    except subprocess.TimeoutExpired:
        return True
    return False


def _gathered(pipe: IO[bytes]) -> Iterator[bytes]:
    """A generator writes a few kilobytes at a time, which are too few to be worth a batch."""
    poller = select.poll()
    poller.register(pipe, select.POLLIN)
    ended = False
    while not ended:
        block, deadline = bytearray(), time.monotonic() + tuning.LONGEST_SILENCE
        while not ended and len(block) < tuning.BLOCK_BYTES and time.monotonic() < deadline:
            if poller.poll(tuning.LONGEST_SILENCE * 1000):
                piece = os.read(pipe.fileno(), tuning.BLOCK_BYTES)
                block += piece
                ended = not piece
        yield bytes(block)
