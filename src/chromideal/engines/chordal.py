"""The basis of a chordal graph in a perfect elimination order, in closed form.

In such an order each vertex v forms a clique U with its later neighbors, so h_U of degree
k + 1 - |U| lies in I(G, k) (Lemma 4.2). Its lead is that power of x_v. These leads leave as many
monomials as there are colorings, so this is a Gröbner basis in every term order (De Loera and
others, Graph-coloring ideals, 2015). It remains to reduce the other terms.
"""

import math
from collections import defaultdict
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal.coloring.route import Route
from chromideal.engines.packed import (
    ONE,
    Basis,
    CompleteSum,
    Monomial,
    Packed,
    Sparse,
    order_key,
    root_equation,
)
from chromideal.engines.settings import Settings
from chromideal.graphs.indexed import IndexGraph

_ROUTE = Route("closed form in a perfect elimination order")


def later_cliques(graph: IndexGraph) -> list[tuple[int, ...]] | None:
    """Each vertex with its later neighbors, if all of these are cliques."""
    cliques: list[tuple[int, ...]] = [()] * graph.order
    for v in reversed(range(graph.order)):
        later = [w for w in graph.neighbors[v] if w > v]
        if len(later) > 1 and not set(later).issubset(cliques[later[0]]):
            return None
        cliques[v] = (v, *later)
        if v % 4096 == 0:
            limits.check()
    return cliques


def chordal_basis(graph: IndexGraph, k: int, settings: Settings) -> Basis | None:
    """None unless the vertices are in a perfect elimination order."""
    if (cliques := later_cliques(graph)) is None:
        return None
    if any(len(clique) > k for clique in cliques):
        return Basis([ONE], 0, _ROUTE)
    progress.report("reducing the closed form")
    sums = [CompleteSum(clique, k + 1 - len(clique)) for clique in cliques]
    forms = _NormalForms(sums, settings.characteristic)
    polynomials: list[Packed] = []
    unreduced = []
    for v, h in enumerate(sums):
        if len(h.variables) == 1:
            polynomials.append(root_equation(v, k))
        elif all(sums[w].degree > h.degree for w in h.variables[1:]):
            polynomials.append(h)
        else:
            unreduced.append(v)
    polynomials += forms.reduced(unreduced[::-1], settings.order)
    return Basis(polynomials, math.prod(h.degree for h in sums), _ROUTE)


class _NormalForms:
    """Those of monomials on cliques. A form maps the numbers of monomials to coefficients."""

    def __init__(self, sums: Sequence[CompleteSum], characteristic: int) -> None:
        self._sums, self._p = sums, characteristic
        self._tails: dict[int, Sequence[Monomial]] = {}
        self._forms: dict[Monomial, dict[int, int]] = {}
        self._table: list[Monomial] = []
        self._numbers: dict[Monomial, int] = {}
        self._terms = 0

    def reduced(self, vertices: Sequence[int], order: str) -> list[Sparse]:
        """The lead of each vertex, minus its normal form."""
        leads = [self._sums[v].lead for v in vertices]
        rows = [(self._number(lead), self._of(lead)) for lead in leads]
        key = order_key(order)
        ranks = [0] * len(self._table)
        for rank, number in enumerate(sorted(range(len(ranks)), key=lambda i: key(self._table[i]))):
            ranks[number] = rank
        polynomials, p = [], self._p
        for lead, form in rows:
            limits.check()
            tail = sorted(form, key=ranks.__getitem__, reverse=True)
            coefficients = [-form[i] % p for i in tail] if p else [-form[i] for i in tail]
            polynomials.append(Sparse(self._table, [lead, *tail], [1, *coefficients]))
        return polynomials

    def _of(self, wanted: Monomial) -> dict[int, int]:
        forms, stack = self._forms, [wanted]
        while stack:
            limits.check()
            monomial = stack.pop()
            if all(e < self._sums[v].degree for v, e in monomial):
                forms[monomial] = {self._number(monomial): 1}
                continue
            reducible = monomial[0][1] >= self._sums[monomial[0][0]].degree
            parts = self._rewritten(monomial) if reducible else [monomial[1:]]
            if missing := [part for part in parts if part not in forms]:
                stack += [monomial, *missing]
                continue
            forms[monomial] = self._negated_sum(parts) if reducible else self._prefixed(monomial)
            self._terms += len(forms[monomial])
            limits.check_terms(self._terms, "the reduction of the closed form")
        return forms[wanted]

    def _rewritten(self, monomial: Monomial) -> list[Monomial]:
        """It equals minus the sum of these, by the polynomial of its first variable."""
        v = monomial[0][0]
        if v not in self._tails:
            self._tails[v] = [m for m, _ in self._sums[v].expanded("lex").terms()][1:]
        rest = {**dict(monomial), v: monomial[0][1] - self._sums[v].degree}
        products = []
        for term in self._tails[v]:
            exponents = rest | {w: rest.get(w, 0) + e for w, e in term}
            products.append(tuple(sorted(factor for factor in exponents.items() if factor[1])))
        return products

    def _negated_sum(self, parts: Sequence[Monomial]) -> dict[int, int]:
        total: defaultdict[int, int] = defaultdict(int)
        for part in parts:
            for number, c in self._forms[part].items():
                total[number] -= c
        if p := self._p:
            return {number: c % p for number, c in total.items() if c % p}
        return {number: c for number, c in total.items() if c}

    def _prefixed(self, monomial: Monomial) -> dict[int, int]:
        first, form = monomial[:1], self._forms[monomial[1:]]
        return {self._number(first + self._table[number]): c for number, c in form.items()}

    def _number(self, monomial: Monomial) -> int:
        if (number := self._numbers.setdefault(monomial, len(self._table))) == len(self._table):
            self._table.append(monomial)
        return number
