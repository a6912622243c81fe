"""Nullstellensatz identities: 1 is a combination of the generators of I(G, k).

The generators are x_v^k - 1 for a vertex, and x_u^(k-1) + x_u^(k-2) x_v + ... + x_v^(k-1) for an
edge. A proper coloring by kth roots of unity makes them all zero, so there is none.
"""

import math
from collections import Counter
from typing import Any

from chromideal import limits
from chromideal.certificates.checker.strict import Invalid, array, fields, integer, require
from chromideal.certificates.checker.subject import Subject
from chromideal.wording import field_text

type _Term = tuple[int, dict[int, int]]  # a coefficient, and each variable's exponent
type Adjacency = dict[int, set[int]]


def no_coloring(graph: Subject, proof: Any) -> str:
    p, degree, identity = fields(proof, "characteristic", "degree", "identity")
    _check_field(integer(p), graph.k)
    found = _check_identity(graph, dict(enumerate(graph.neighbors)), p, identity)
    require(integer(degree) == found, f"the degree is {found}, not as stated")
    return f"a Nullstellensatz identity of degree {found} over {field_text(p)} rules out a coloring"


def no_other_partition(graph: Subject, colors: list[int], proof: Any) -> str:
    """Two vertices that cannot be joined by an edge always share a color, so they may be merged.

    When k pairwise adjacent vertices are left, every coloring has the same partition.
    """
    p, degree, merges = fields(proof, "characteristic", "degree", "merges")
    _check_field(integer(p), graph.k)
    adjacent = {v: set(neighbors) for v, neighbors in enumerate(graph.neighbors)}
    found = 0
    for step in array(merges):
        pair, identity = fields(step, "pair", "identity")
        u, v = graph.vertices(array(pair, 2))
        require(u in adjacent and v in adjacent, "a merge names a vertex that was merged away")
        require(colors[u] == colors[v], "a merge joins two classes")
        joined = {**adjacent, u: adjacent[u] | {v}, v: adjacent[v] | {u}}
        found = max(found, _check_identity(graph, joined, p, identity))
        merge(adjacent, u, v)
    complete = all(len(neighbors) == graph.k - 1 for neighbors in adjacent.values())
    require(len(adjacent) == graph.k and complete, f"the merges do not leave a {graph.k}-clique")
    require(integer(degree) == found, f"the degree is {found}, not as stated")
    return f"Nullstellensatz identities of degree {found} over {field_text(p)} force every class"


def merge(adjacent: Adjacency, u: int, v: int) -> None:
    """Give u the edges of v, which is not adjacent to it, and remove v."""
    for w in adjacent.pop(v):
        adjacent[w].remove(v)
        adjacent[w].add(u)
        adjacent[u].add(w)


def _check_field(p: int, k: int) -> None:
    if p != 0:
        prime = 2 <= p < 2**31 and all(p % d for d in range(2, math.isqrt(p) + 1))
        require(prime, "the characteristic is neither 0 nor a prime below 2^31")
        require(k % p, f"the characteristic {p} divides k = {k}")


def _check_identity(graph: Subject, adjacent: Adjacency, p: int, identity: Any) -> int:
    """Expand the sum, which must be the denominator. Returns the multipliers' highest degree."""
    require(len(adjacent) > graph.k, f"so few vertices can be colored with {graph.k} colors")
    denominator, summands = fields(identity, "denominator", "sum")
    require(integer(denominator) % p if p else integer(denominator), "the denominator is zero")
    total: Counter[frozenset[tuple[int, int]]] = Counter({frozenset(): -denominator})
    degree = 0
    for summand in array(summands):
        names, multiplier = fields(summand, "generator", "multiplier")
        generator = _generator(graph, adjacent, graph.vertices(names))
        for term in array(multiplier):
            coefficient, powers = _term(graph, term)
            limits.check_terms(len(generator) * len(powers), "a product in the identity")
            degree = max(degree, sum(powers.values()))
            for factor, more in generator:
                limits.check()
                product = powers | {v: powers.get(v, 0) + e for v, e in more.items() if e}
                total[frozenset(product.items())] += coefficient * factor
    require(not any(c % p if p else c for c in total.values()), "the identity does not hold")
    return degree


def _generator(graph: Subject, adjacent: Adjacency, ends: list[int]) -> list[_Term]:
    match ends:
        case [v] if v in adjacent:
            return [(1, {v: graph.k}), (-1, {})]
        case [u, v] if v in adjacent.get(u, ()):
            return [(1, {u: graph.k - 1 - e, v: e}) for e in range(graph.k)]
    raise Invalid(f"[{', '.join(map(graph.show, ends[:3]))}] is not a vertex or an edge")


def _term(graph: Subject, term: Any) -> _Term:
    coefficient, powers = array(term, 2)
    variables = graph.vertices([array(power, 2)[0] for power in array(powers)])
    exponents = [integer(exponent) for _, exponent in powers]
    require(all(0 < e < 2**31 for e in exponents), "an exponent is out of range")
    return integer(coefficient), dict(zip(variables, exponents, strict=True))
