"""Evaluates a polynomial on all points of a decision diagram at once. See kernels/diagrams."""

from collections import defaultdict
from collections.abc import Iterator

from chromideal import limits, progress
from chromideal._kernels import diagrams as kernel
from chromideal.engines.packed import Monomial
from chromideal.engines.primes import primes_with_roots
from chromideal.errors import LimitReached
from chromideal.zeros import tuning
from chromideal.zeros.diagrams import Diagrams, within_budget
from chromideal.zeros.roots import Roots
from chromideal.zeros.sets import OutOfReach, Point, Vanishing, Zeros

_Move = tuple[int, int, int, int, int]  # from a slot, to a slot, the exponent, then ζ^s and c


def nonvanishing_point(zeros: Zeros, f: Vanishing) -> Point | None:
    diagrams = Diagrams.suiting(zeros)
    diagram = diagrams.of(zeros)
    children, plan = dict(diagram.levels), list(_plan(f, diagrams))
    progress.report(f"evaluating a polynomial in {len(f.variables):,} variables on all colorings")
    for prime, powers in _fields(zeros, f):
        steps = [
            (children.get(at, b""), slots, [(a, b, e, s, c % prime) for a, b, e, s, c in moves])
            for at, (slots, moves) in enumerate(plan)
        ]
        with within_budget():
            colors = kernel.nonvanishing_path(
                diagram.root, steps, prime, powers, tuning.EVALUATION_WORK, limits.check
            )
        if colors is not None:
            return [colors[diagrams.position[v]] for v in range(zeros.variable_count)]
    return None


def _plan(f: Vanishing, diagrams: Diagrams) -> Iterator[tuple[int, list[_Move]]]:
    """For each variable in order, the number of slots after it and the moves.

    A slot belongs to what is left of some monomials. The terms that have not begun share one.
    """
    starting: defaultdict[int, list[tuple[Monomial, int, int]]] = defaultdict(list)
    for monomial, shift, c in f.terms:
        factors = tuple(sorted((diagrams.position[v], e) for v, e in monomial))
        starting[factors[0][0] if factors else 0].append((factors, shift, c))
    slots: dict[Monomial | None, int] = {None: 0}
    total = 0
    for position in range(len(diagrams.variable_order)):
        limits.check()
        sources = [(rest, slot, 0, 1) for rest, slot in slots.items() if rest is not None]
        sources += ((factors, 0, shift, c) for factors, shift, c in starting.pop(position, ()))
        slots, moves = ({None: 0}, [(0, 0, 0, 0, 1)]) if starting else ({}, [])
        for rest, slot, shift, c in sources:
            exponent = rest[0][1] if rest and rest[0][0] == position else 0
            target = slots.setdefault(rest[1:] if exponent else rest, len(slots))
            moves.append((slot, target, exponent, shift, c))
        if (total := total + len(moves)) > tuning.MOST_MOVES:
            raise OutOfReach("the polynomial is too long to carry along a decision diagram")
        yield len(slots), moves


def _fields(zeros: Zeros, f: Vanishing) -> Iterator[tuple[int, list[tuple[int, ...]]]]:
    """Primes, with the coordinates of the powers of ζ. In characteristic 0, a value that vanishes
    modulo all of them is 0, as their product exceeds its coordinates.

    If the conjugates of each value are values too, one root of unity in the prime field will do.
    """
    k, powers = zeros.k, f.roots.powers
    if f.roots.characteristic:
        yield f.roots.characteristic, powers
        return
    closed = zeros.symmetric and f.is_rational
    bound = sum(abs(c) for _, _, c in f.terms) * max(abs(a) for power in powers for a in power)
    product = 1
    for prime in primes_with_roots(k):
        if product > bound:
            return
        product *= prime
        if closed:
            yield prime, Roots(k, prime).powers
        else:
            yield prime, [tuple(a % prime for a in power) for power in powers]
    raise LimitReached("the coefficients need more primes than there are below the bound")
