"""CaDiCaL, run in short slices so that limits and Ctrl-C reach it."""

import math
from collections.abc import Iterable, Sequence
from typing import BinaryIO
lazy import tempfile

lazy import pysolvers
lazy from pysolvers import cadical195_add_cl

from chromideal import limits, progress
from chromideal.coloring import tuning


def conflict_work(clauses: int) -> int:
    """About what one conflict costs in a formula of this size."""
    return 4_000 + clauses // 4


class SatSolver:
    """An incremental solver. python-sat cannot interrupt CaDiCaL, but can give it a budget."""

    def __init__(self, with_proof: bool = False) -> None:
        with progress.loading():
            from pysat.solvers import Cadical195
        self._solver = Cadical195()
        # Most variables say that a vertex has a color, and most of those are false.
        self._solver.configure({"phase": 0})
        self._clauses = 0
        if with_proof:
            self._start_proof()

    def _start_proof(self) -> None:
        """python-sat's own proofs have no hints, and lose the bytes that look like white space."""
        solver = self._solver
        solver.configure({"lrat": 1, "binary": 0})
        solver.prfile = tempfile.TemporaryFile()  # noqa: SIM115 (deleting the solver closes it)
        solver.prfp = pysolvers.cadical195_tracepr(solver.cadical, solver.prfile)

    def add(self, clauses: Iterable[Sequence[int]]) -> None:
        cadical = self._solver.cadical
        for clause in clauses:
            cadical195_add_cl(cadical, clause)
            self._clauses += 1
            if self._clauses % 4096 == 0:
                limits.check()

    def prefer(self, literals: Sequence[int]) -> None:
        """Try these values first."""
        self._solver.set_phases(literals)

    def solve(self, conflicts: float = math.inf, assumed: Sequence[int] = ()) -> bool | None:
        """Whether the clauses are satisfiable, or None after about `conflicts` conflicts."""
        # Slices go by work and not by the clock, so that a model is the same on every machine.
        per_slice = tuning.SOLVER_SLICE_WORK // conflict_work(self._clauses) + 20
        while conflicts > 0:
            limits.check()
            self._solver.conf_budget(budget := math.ceil(min(per_slice, conflicts)))
            # The public solve_limited answers Ctrl-C with a longjmp, which wrecks the solver.
            status = pysolvers.cadical195_solve_lim(self._solver.cadical, assumed, 0)
            if status:
                self._solver.status = status > 0
                return bool(status > 0)
            conflicts -= budget
        return None

    def model(self) -> list[int]:
        """A literal for each variable, after `solve` has returned True."""
        return list(self._solver.get_model() or ())

    def proof(self) -> BinaryIO:
        """The proof so far as LRAT text, in a file that lasts until `close`."""
        pysolvers.flushpr(self._solver.prfp)
        trace: BinaryIO = self._solver.prfile
        return trace

    def close(self) -> None:
        self._solver.delete()
