"""Has CaDiCaL refute a formula, and cuts its proof down to the steps that are needed."""

import math
import os
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import count, islice
from typing import Any, BinaryIO

from chromideal import limits, progress
from chromideal.certificates import tuning
from chromideal.certificates.checker import clausal
from chromideal.certificates.checker.subject import Subject
from chromideal.coloring.listing.encoding import covering_cliques
from chromideal.coloring.listing.sat import SatSolver
from chromideal.coloring.subgraphs import induced
from chromideal.errors import ChromidealError, LimitReached

_PROBE_BYTES = 1 << 20  # more than a block of any file system


def clausal_proof(
    graph: Subject, order: list[int], excluded: list[int] | None = None
) -> dict[str, Any]:
    """Resolution counts poorly, so a hard formula learns that k-cliques use all colors."""
    cliques: list[list[int]] = []
    steps = refute(list(clausal.formula(graph, order, cliques, excluded)), tuning.PLAIN_CONFLICTS)
    if steps is None:
        found = covering_cliques(induced(graph.indexed, order), graph.k)
        cliques = [[order[v] for v in clique] for clique in found]
        steps = refute(list(clausal.formula(graph, order, cliques, excluded)), math.inf)
    named = list(map(graph.named, cliques))
    return {"vertices": graph.named(order), "cliques": named, "steps": steps}


def refute(clauses: Sequence[Sequence[int]], conflicts: float) -> list[str] | None:
    """The steps of a clausal proof as the checker reads them, or None after so many conflicts."""
    with closing(SatSolver(with_proof=True)) as solver:
        progress.report("searching for a clausal proof")
        solver.add(clauses)
        if (satisfiable := solver.solve(conflicts)) is None:
            return None
        if satisfiable:
            raise ChromidealError("CaDiCaL contradicts the answer; please report this bug")
        progress.report("trimming the clausal proof")
        try:
            return _trimmed(solver.proof(), len(clauses))
        except IndexError, KeyError, StopIteration, ValueError:
            _check_room(solver.proof())
            raise


def _check_room(trace: BinaryIO) -> None:
    """CaDiCaL does not report a failed write. With room to write, a gap is a fault of ours."""
    try:
        for _ in range(2):  # the first may be cut short instead of failing
            os.pwrite(trace.fileno(), bytes(_PROBE_BYTES), os.fstat(trace.fileno()).st_size)
    except OSError as error:
        raise LimitReached(f"the clausal proof does not fit in TMPDIR: {error.strerror}") from None


def _trimmed(trace: BinaryIO, clause_count: int) -> list[str]:
    originals = islice(_original_ids(trace), clause_count)
    number = {b"%d" % id_: b"%d" % place for place, id_ in enumerate(originals, 1)}
    needed = _needed_lines(trace)
    steps: list[str] = []
    while needed:
        limits.check()
        id_, literals, hints = _parts(needed.pop())
        steps.append(b" ".join([*literals, b"0", *map(number.__getitem__, hints)]).decode())
        number[id_] = b"%d" % (clause_count + len(steps))
    return steps


def _original_ids(trace: BinaryIO) -> Iterator[int]:
    """CaDiCaL derives clauses while it is given others, and numbers both kinds as they come."""
    trace.seek(0)
    previous = 0
    for line in trace:
        limits.check()
        if b"d" not in line:
            derived = int(line.partition(b" ")[0])
            yield from range(previous + 1, derived)
            previous = derived
    yield from count(previous + 1)


def _needed_lines(trace: BinaryIO) -> list[bytes]:
    """The lines that the empty clause rests on, last first."""
    lines = (line for line in _lines_backward(trace) if b"d" not in line)
    last = next(line for line in lines if line.endswith(b" 0") and not _parts(line)[1])
    needed, wanted = [last], set(_parts(last)[2])
    for line in lines:
        if (id_ := line[: line.index(b" ")]) in wanted:
            wanted.remove(id_)
            wanted.update(_parts(line)[2])
            needed.append(line)
    return needed


def _parts(line: bytes) -> tuple[bytes, list[bytes], list[bytes]]:
    """A line is its clause's number, the literals, 0, the hints and 0."""
    words = line.split()
    zero = words.index(b"0")
    return words[0], words[1:zero], words[zero + 1 : -1]


def _lines_backward(trace: BinaryIO) -> Iterator[bytes]:
    end, rest = trace.seek(0, os.SEEK_END), b""
    while end:
        limits.check()
        start = trace.seek(max(end - tuning.TRACE_BLOCK_BYTES, 0))
        rest, *lines = (trace.read(end - start) + rest).split(b"\n")
        yield from filter(None, reversed(lines))
        end = start
    if rest:
        yield rest
