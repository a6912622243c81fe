"""The basis of the ideal of some listed points.

The points engine takes whole partitions. Other sets go through the same algorithm of Buchberger and
Möller here: a monomial is standard if its values are independent of those of the smaller ones.
"""

from collections.abc import Sequence
from itertools import chain

from chromideal import limits, progress
from chromideal.coloring.route import Route
from chromideal.engines import fglm, points
from chromideal.engines.lifting import over_field
from chromideal.engines.packed import ONE, Basis, Context, Monomial, Sparse, order_key
from chromideal.errors import LimitReached
from chromideal.ideals import tuning
from chromideal.ideals.polynomials.ring import Ring
from chromideal.zeros.roots import Roots
from chromideal.zeros.sets import Table


def interpolated(table: Table, ring: Ring) -> Basis:
    """The table's columns are the variables of the ring, in order."""
    k, p, variables = table.k, ring.characteristic, range(len(ring.names))
    if not table.rows:
        return Basis([ONE], 0, Route("points (no partition)"))
    if table.symmetric and not ring.root:
        if len(table.rows) > 1 and table.size > points.most_points(
            k, ring.term_order, len(variables)
        ):
            raise LimitReached(f"{table.size:,} colorings are too many to interpolate")
        return points.vanishing_basis(sorted(table.rows), variables, k, ring.term_order, p)
    roots = Roots(k, p)
    if table.size * roots.degree > tuning.MOST_CONDITIONS:
        raise LimitReached(f"{table.size:,} colorings of no symmetry are too many to interpolate")
    columns: list[Sequence[int]] = list(zip(*table.points(), strict=True))
    columns += [[1] * table.size] * bool(ring.root)

    def modular(prime: int) -> Basis:
        progress.report(f"interpolating {table.size:,} colorings")
        graded = Context(
            variables, k, "degrevlex" if ring.term_order == "lex" else ring.term_order, prime
        )
        basis = _by_degrees(columns, table.size, roots, graded)
        return fglm.converted(graded, basis, "lex") if ring.term_order == "lex" else basis

    return over_field(modular, p, k, ring.term_order)


def _by_degrees(
    columns: Sequence[Sequence[int]], size: int, roots: Roots, context: Context
) -> Basis:
    """A monomial is kept with the exponent of ζ that it has at each point."""
    with progress.loading():
        from flint import nmod_mat
    k, p = context.k, context.prime
    powers = [[a % p for a in power] for power in roots.powers]
    standard: list[Monomial] = []
    values: list[list[int]] = []
    candidates: dict[Monomial, Sequence[int]] = {(): [0] * size}
    polynomials = []
    while candidates:
        monomials = standard + sorted(candidates, key=order_key(context.order))
        for monomial in monomials[len(standard) :]:
            values.append(list(chain.from_iterable(map(powers.__getitem__, candidates[monomial]))))
        limits.check(allocating=24 * len(values) * len(values[0]))
        echelon, rank = nmod_mat(values, p).transpose().rref()
        pivots = list(range(len(standard)))
        for column in range(len(standard), len(monomials)):
            limits.check()
            if len(pivots) < rank and int(echelon[len(pivots), column]):
                pivots.append(column)
                continue
            tail = [(monomials[c], -int(echelon[row, column]) % p) for row, c in enumerate(pivots)]
            polynomials.append(
                Sparse.of([(monomials[column], 1), *(t for t in tail[::-1] if t[1])])
            )
        newest = {monomials[c]: candidates[monomials[c]] for c in pivots[len(standard) :]}
        standard, values = [monomials[c] for c in pivots], [values[c] for c in pivots]
        candidates = _next_degree(newest, columns, k)
    return Basis(polynomials, len(standard), Route(f"interpolation ({size:,} colorings)"))


def _next_degree(
    standard: dict[Monomial, Sequence[int]], columns: Sequence[Sequence[int]], k: int
) -> dict[Monomial, Sequence[int]]:
    """The monomials whose divisors of one degree less are all standard."""
    found: dict[Monomial, Sequence[int]] = {}
    for monomial, exponents in standard.items():
        limits.check()
        for v in range(monomial[-1][0] if monomial else 0, len(columns)):
            product = _changed(monomial, v, 1)
            if all(_changed(product, w, -1) in standard for w, _ in product):
                found[product] = [(a + b) % k for a, b in zip(exponents, columns[v], strict=True)]
    return found


def _changed(monomial: Monomial, variable: int, step: int) -> Monomial:
    exponents = dict(monomial)
    exponents[variable] = exponents.get(variable, 0) + step
    return tuple((v, e) for v, e in exponents.items() if e)
