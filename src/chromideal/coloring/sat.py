"""CaDiCaL, run in short slices so that limits and Ctrl-C reach it."""

import math
import time
from collections.abc import Iterable, Sequence

from chromideal import limits, progress

_FIRST_SLICE, _LONGEST_SLICE = 200, 10_000  # conflicts
_SLOW_SLICE_SECONDS = 0.3


class SatSolver:
    """An incremental solver. python-sat cannot interrupt CaDiCaL, but can give it a budget."""

    def __init__(self, with_proof: bool = False) -> None:
        with progress.loading():
            from pysat.solvers import Cadical195
        self._solver = Cadical195(with_proof=with_proof)
        self._slice = _FIRST_SLICE

    def add(self, clauses: Iterable[Sequence[int]]) -> None:
        add_clause = self._solver.add_clause
        for count, clause in enumerate(clauses):
            add_clause(clause)
            if count % 4096 == 4095:
                limits.check()

    def solve(self, conflicts: float = math.inf) -> bool | None:
        """Whether the clauses are satisfiable, or None after about `conflicts` conflicts."""
        import pysolvers

        while conflicts > 0:
            limits.check()
            start = time.monotonic()
            self._solver.conf_budget(self._slice)
            # The public solve_limited answers Ctrl-C with a longjmp, which wrecks the solver.
            status = pysolvers.cadical195_solve_lim(self._solver.cadical, [], 0)
            if status:
                self._solver.status = status > 0
                return bool(status > 0)
            conflicts -= self._slice
            if time.monotonic() - start > _SLOW_SLICE_SECONDS:
                self._slice = max(self._slice // 2, 20)
            else:
                self._slice = min(self._slice * 3 // 2, _LONGEST_SLICE)
        return None

    def model(self) -> list[int]:
        """A literal for each variable, after `solve` has returned True."""
        return list(self._solver.get_model() or ())
