"""grobx, Singular and msolve on the ideal of a graph whose vertices are 1..n.

The inputs are written here, not by `chromideal.export`, so that agreement checks that too.
"""

import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations_with_replacement
from typing import NamedTuple

import chromideal as ci
from benchmarks.harness import ROOT, Run, measure_between, note, program, self_timed

ALL = ("grobx", "std", "slimgb", "msolve")
TIMER = ROOT / "benchmarks" / "timed_basis.py"

_SLACK = 0.01  # seconds that a peer's own clock leaves out
_SINGULAR_ORDERS = {"degrevlex": "dp", "deglex": "Dp", "lex": "lp"}
_SINGULAR_CALLS = {
    "std": "std(I)",
    "slimgb": "slimgb(I)",
}


class System(NamedTuple):
    """Polynomials in x1..xn, and the ring to compute in."""

    n: int
    polynomials: Sequence[str]
    order: str
    characteristic: int


class Best(NamedTuple):
    peer: str
    run: Run
    basis: list[str] | None  # None if every peer timed out


def complete_sum(vertices: Iterable[int], degree: int) -> str:
    """The sum of all monomials of a degree."""
    monomials = map(Counter, combinations_with_replacement(vertices, degree))
    return "+".join("*".join(f"x{v}^{e}" for v, e in m.items()) or "1" for m in monomials)


def roots(n: int, k: int) -> list[str]:
    return [f"x{v}^{k}-1" for v in range(1, n + 1)]


def generators(graph: ci.Graph, k: int) -> list[str]:
    """The paper's generators of I(G, k)."""
    return roots(len(graph.vertices), k) + [complete_sum(edge, k - 1) for edge in graph.edges]


def singular(system: System, work: str, afterward: str, timeout: float) -> Run:
    """Time the statements `work`, in which I is the ideal of the system."""
    script = (
        f"ring R = {system.characteristic}, ({_variables(system)}), "
        f"{_SINGULAR_ORDERS[system.order]};\n"
        f"short = 0; option(redSB); int i; ideal I = {','.join(system.polynomials)};\n"
        'system("--ticks-per-sec", 1000000); "started"; int clock = rtimer;\n'
        f'{work}\nclock = rtimer - clock; "finished"; clock;\n{afterward}\nquit;\n'
    )
    with tempfile.NamedTemporaryFile("w") as file:
        print(script, file=file, flush=True)
        command = [program("Singular"), "-q", "--no-rc", "--no-warn", file.name]
        return self_timed(command, timeout)


def basis_by(peer: str, system: System, timeout: float) -> tuple[Run, list[str]]:
    if peer in _SINGULAR_CALLS:
        printing = "B = simplify(B, 3); for (i = 1; i <= ncols(B); i++) { string(B[i]); }"
        run = singular(system, f"ideal B = {_SINGULAR_CALLS[peer]};", printing, timeout)
        return run, run.output.split()
    with tempfile.NamedTemporaryFile("w") as file, tempfile.NamedTemporaryFile("r") as result:
        polynomials = ",\n".join(system.polynomials)
        print(_variables(system), system.characteristic, polynomials, sep="\n", file=file)
        file.flush()
        if peer == "grobx":
            run = self_timed([sys.executable, TIMER, "grobx", file.name], timeout)
            return run, _listed(run.output)
        command = [program("msolve"), "-g", 2, "-v", 2, "-t", 1, "-f", file.name, "-o", result.name]
        run = measure_between(command, "Legend for f4", "TIMINGS", timeout)
        return run, _listed(result.read())


def fastest(peers: Sequence[str], system: System, timeout: float) -> Best:
    """Each peer gets only the time of the best before it, so put the likely winner first."""
    best = None
    for peer in peers:
        try:
            run, basis = basis_by(
                peer, system, min(best.run.seconds + _SLACK, timeout) if best else timeout
            )
        except ChildProcessError as error:
            note(f"  {error}")
            continue
        if not run.timed_out and (best is None or run.seconds < best.run.seconds):
            best = Best(peer, run, basis)
        best = best or Best("none", run, None)
    if best is None:
        raise ChildProcessError("every peer failed")
    return best


def fingerprint(basis: Iterable[str], characteristic: int) -> list[int]:
    """Equal for bases with equal terms, whichever system printed them."""

    @cache
    def monomial(text: str) -> int:
        return hash(frozenset(factor.removesuffix("^1") for factor in text.split("*")))

    @cache
    def coefficient(text: str) -> str:
        digits = text.rstrip("*")
        value = Fraction(digits + "1" if digits in ("", "+", "-") else digits)
        return str(int(value) % characteristic if characteristic else value)

    def terms(polynomial: str) -> frozenset[tuple[str, int]]:
        found = re.findall(r"(?=.)([-+]?[\d/]*\*?)([^-+]*)", "".join(polynomial.split()))
        return frozenset((coefficient(c), monomial(m)) for c, m in found)

    return sorted(hash(terms(polynomial)) for polynomial in basis)


@cache
def versions() -> dict[str, str]:
    def version(name: str, option: str) -> str:
        run = subprocess.run([program(name), option], input="", capture_output=True, text=True)
        return name + " " + re.findall(r"\d+\.\d+\.\d+", run.stdout)[0]

    return {"Singular": version("Singular", "--version"), "msolve": version("msolve", "-h")}


def _listed(text: str) -> list[str]:
    return text.partition("[")[2].partition("]")[0].split(",")


def _variables(system: System) -> str:
    return ",".join(f"x{v}" for v in range(1, system.n + 1))
