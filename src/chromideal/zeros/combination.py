"""A quick proof of membership: the polynomial is a sum of multiples of the generators.

Only multiples that lie mostly among its own monomials are tried, so a failure proves nothing.
This takes no look at a coloring, and so works on graphs of any width.
"""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from chromideal import limits
from chromideal.engines.generators import clique_polynomials, edge_polynomials
from chromideal.engines.packed import Monomial
from chromideal.graphs.indexed import IndexGraph
from chromideal.zeros import tuning
from chromideal.zeros.sets import Vanishing

type _Key = tuple[Monomial, int]  # with the power of ζ
type _Row = dict[_Key, int | Fraction]


def is_combination(f: Vanishing, graph: IndexGraph) -> bool:
    work = tuning.COMBINATION_WORK + tuning.COMBINATION_WORK_PER_TERM * len(f.terms)
    p = f.roots.characteristic
    target: _Row = {(monomial, e): c for monomial, e, c in f.terms}
    pivots: dict[_Key, _Row] = {}

    def reduced(row: _Row) -> _Key | None:
        """Reduces the row in place, and gives its new lead."""
        nonlocal work
        while row and work > 0:
            if (pivot := pivots.get(lead := max(row, key=_mixed_first))) is None:
                return lead
            work -= len(row) + len(pivot)
            limits.check()
            scale = (
                row[lead] * pow(int(pivot[lead]), -1, p) if p else Fraction(row[lead], pivot[lead])
            )
            for key, c in pivot.items():
                value = row.pop(key, 0) - scale * c
                if value := value % p if p else value:
                    row[key] = value
        return None

    seen = set()
    for keys in _multiples(f, graph):
        if (work := work - len(keys)) < 0:
            return False
        strays = sum(key not in target for key in keys)
        if strays <= max(1, len(keys) // tuning.TERMS_PER_STRAY) and keys not in seen:
            seen.add(keys)
            row: _Row = dict.fromkeys(keys, 1)
            if (lead := reduced(row)) is not None:
                pivots[lead] = row
    reduced(target)
    return not target


def _mixed_first(key: _Key) -> tuple[int, _Key]:
    return len(key[0]), key


def _multiples(f: Vanishing, graph: IndexGraph) -> Iterator[frozenset[_Key]]:
    """The monomials of each multiple of a generator that meets f. All coefficients are 1."""
    k, everyone, used = f.roots.k, range(graph.order), set(f.variables)
    graph = IndexGraph.from_edges(graph.order, filter(used.issuperset, graph.edges()))
    sums = {*edge_polynomials(graph.edges(), everyone, k), *clique_polynomials(graph, everyone, k)}
    at: defaultdict[int, list[tuple[Monomial, list[Monomial]]]] = defaultdict(list)
    for h in sorted(h for h in sums if h.size <= tuning.LONGEST_GENERATOR):
        monomials = [monomial for monomial, _ in h.expanded("lex").terms()]
        for monomial in filter(None, monomials):
            at[monomial[0][0]].append((monomial, monomials))
    for monomial, shift, _ in f.terms:
        limits.check()
        for v, _ in monomial:
            for own, monomials in at[v]:
                factor = _times(monomial, own, -1, k)
                yield frozenset((_times(factor, other, 1, k), shift) for other in monomials)


def _times(a: Monomial, b: Monomial, power: int, k: int) -> Monomial:
    exponents = dict(a)
    for v, e in b:
        exponents[v] = (exponents.get(v, 0) + power * e) % k
    return tuple(sorted(factor for factor in exponents.items() if factor[1]))
