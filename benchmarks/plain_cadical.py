"""QUESTION K CNF: answers "colorable" or "unique" by CaDiCaL alone, as a user first would."""

import sys
import time
from itertools import permutations

from pysat.formula import CNF
from pysat.solvers import Cadical195


def answer(solver: Cadical195, question: str, k: int) -> bool:
    colorable = solver.solve()
    if not colorable or question == "colorable":
        return colorable
    chosen = [divmod(literal - 1, k) for literal in solver.get_model() if literal > 0]
    for names in permutations(range(k)):
        solver.add_clause([-(v * k + names[color] + 1) for v, color in chosen])
    return len({color for _, color in chosen}) == k and not solver.solve()


def main(question: str, k: str, path: str) -> None:
    solver = Cadical195(bootstrap_with=CNF(path))
    print("started", flush=True)
    start = time.perf_counter_ns()
    holds = answer(solver, question, int(k))
    print("finished", (time.perf_counter_ns() - start) // 1000, holds, sep="\n", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
