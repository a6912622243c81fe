"""A member of I(G, k) as a sum of multiples of the generators.

Linear algebra finds the multipliers at rising degree, modulo every x^k - 1, and division supplies
those of the x^k - 1. Where the system would be large, two shortcuts keep the degree down.

- If u and v always share a color, the graph with the edge uv has an identity for 1. Times
  x_u - x_v, that edge's term is a multiple of x_u^k - x_v^k, and the rest expresses x_u - x_v.
- Any other member is first expressed in the graph with all such pairs merged. In the graph itself
  that leaves an error, which is a combination of their differences.
"""

import math
from collections import defaultdict
from itertools import count

from chromideal import limits, progress
from chromideal.certificates import tuning
from chromideal.certificates.macaulay import Combination, Edge, Span
from chromideal.coloring.subgraphs import induced
from chromideal.engines.packed import CompleteSum, root_equation
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals.families.point_ideal import PointIdeal
from chromideal.ideals.polynomials import conversion
from chromideal.ideals.polynomials.conversion import Polynomial
from chromideal.ideals.polynomials.parsing import product
from chromideal.ideals.polynomials.ring import Ring
from chromideal.zeros.forced import forced_relations
from chromideal.zeros.sets import Zeros

type _Multipliers = dict[Edge, Polynomial]


class Lifter:
    """Variable i of the ring is vertex i."""

    def __init__(self, graph: IndexGraph, k: int, ring: Ring) -> None:
        self._graph, self._k, self._ring = graph, k, ring
        self._x = conversion.flint_context(ring).gens()
        self._differences: dict[tuple[IndexGraph, int, int], _Multipliers] = {}
        self._spans: dict[tuple[IndexGraph, int], Span] = {}

    def cofactors(self, f: Polynomial) -> list[tuple[Polynomial, Polynomial]]:
        """Generators and their multipliers. The sum has been expanded and compared with f."""
        edges = self._lift(self._graph, f)
        pairs = [(self._edge(*edge), edges[edge]) for edge in sorted(edges) if edges[edge]]
        rest, roots = f - self._expanded(pairs), []
        for v in range(self._graph.order):
            if rest and rest.degrees()[v] >= self._k:
                generator = conversion.to_flint(root_equation(v, self._k), self._ring)
                quotient, rest = divmod(rest, generator)
                roots.append((generator, quotient))
        if self._expanded(roots + pairs) != f:
            raise RuntimeError("the cofactors do not add up to the polynomial")
        return roots + pairs

    def _lift(self, graph: IndexGraph, f: Polynomial) -> _Multipliers:
        if not (f := self._wrapped(f)):
            return {}
        graph = self._needed_part(graph, f)
        if (found := self._directly(graph, f, tuning.SMALL_SYSTEM)) is not None:
            return found
        relations = forced_relations(graph, self._k)[0]
        if relations is None and not f.is_constant():
            return self._times(self._lift(graph, f**0), f)
        if relations is not None and relations.same:
            return self._by_merging(graph, f, relations.same)
        return self._directly(graph, f, math.inf) or {}

    def _needed_part(self, graph: IndexGraph, f: Polynomial) -> IndexGraph:
        """The edges among few vertices that still make f a member. Far ones go first, in runs."""
        if graph.order <= tuning.LARGEST_SHARED_SYSTEM:
            return graph
        near = [v for v, degree in enumerate(f.degrees()) if degree > 0]
        seen = set(near)
        for v in near:
            near += (new := [w for w in graph.neighbors[v] if w not in seen])
            seen.update(new)
        waiting = [v for v in range(graph.order) if v not in seen] + near[::-1]
        waiting, run = [v for v in waiting if graph.neighbors[v]], len(waiting)
        while waiting:
            gone = set(waiting[:run])
            rest = IndexGraph.from_edges(graph.order, filter(gone.isdisjoint, graph.edges()))
            if PointIdeal(self._ring, Zeros(self._k, rest), "").contains(f):
                graph, waiting, run = rest, waiting[run:], 2 * run
            else:
                waiting, run = waiting[run == 1 :], max(min(run, len(waiting)) // 2, 1)
        return graph

    def _directly(self, graph: IndexGraph, f: Polynomial, most_rows: float) -> _Multipliers | None:
        """The ideal is graded modulo k, so each class of degrees is a member by itself."""
        vertices, small = self._compact(graph, f)
        place = {v: i for i, v in enumerate(vertices)}
        sparse = conversion.to_sparse(f, self._ring)
        targets: defaultdict[int, dict[tuple[int, ...], int]] = defaultdict(dict)
        for powers, c in sparse.terms():
            monomial = tuple(place[v] for v, e in powers for _ in range(e))
            targets[len(monomial) % self._k][monomial] = c
        scale = f**0 * f.leading_coefficient() / sparse.coefficients[0]
        total: _Multipliers = {}
        for residue, target in targets.items():
            span = Span(small.order, self._k, self._ring.characteristic, residue)
            for degree in count():
                if small.size * math.comb(small.order + degree, degree) > most_rows:
                    return None
                progress.report(f"searching for cofactors of degree {span.degree(degree)}")
                span.extend(small.edges(), degree)
                if found := span.express(target):
                    self._add(total, self._multipliers(found, vertices), scale)
                    break
        return total

    def _by_merging(self, graph: IndexGraph, f: Polynomial, same: list[list[int]]) -> _Multipliers:
        leader = {v: v for v in range(graph.order)}
        leader |= {v: members[-1] for members in same for v in members}
        origin = {frozenset((leader[u], leader[v])): (u, v) for u, v in graph.edges()}
        merged = IndexGraph.from_edges(graph.order, origin)
        image = f.compose(*(self._x[leader[v]] for v in range(graph.order)))
        total = {origin[frozenset(edge)]: beta for edge, beta in self._lift(merged, image).items()}
        error = f - self._expanded([(self._edge(*edge), beta) for edge, beta in total.items()])
        for v, last in leader.items():
            if v != last:
                quotient, error = divmod(error, self._x[v] - self._x[last])
                if quotient := self._wrapped(quotient):
                    self._add(total, self._difference(graph, v, last), quotient)
        return total

    def _difference(self, graph: IndexGraph, u: int, v: int) -> _Multipliers:
        if (graph, u, v) not in self._differences:
            f = self._x[u] - self._x[v]
            identity = self._identity_with(self._needed_part(graph, f), u, v)
            identity.pop((u, v), None)
            self._differences[graph, u, v] = self._times(identity, f)
        return self._differences[graph, u, v]

    def _identity_with(self, graph: IndexGraph, u: int, v: int) -> _Multipliers:
        vertices, small = self._compact(graph, self._x[u] - self._x[v])
        for degree in count(1, self._k):
            progress.report(f"searching for cofactors of degree {degree + 1}")
            if (small, degree) not in self._spans:
                span = Span(small.order, self._k, self._ring.characteristic)
                for own in range(degree + 1):
                    span.extend(small.edges(), own)
                self._spans[small, degree] = span
            edge = vertices.index(u), vertices.index(v)
            if found := self._spans[small, degree].one_with(edge, degree):
                return self._multipliers(found, vertices)
        raise AssertionError("the degrees never run out")

    def _compact(self, graph: IndexGraph, f: Polynomial) -> tuple[list[int], IndexGraph]:
        """Without the vertices that are neither on an edge nor in f."""
        vertices = [v for v, degree in enumerate(f.degrees()) if degree > 0 or graph.neighbors[v]]
        return vertices, induced(graph, vertices)

    def _multipliers(self, found: Combination, vertices: list[int]) -> _Multipliers:
        terms = defaultdict(list)
        for ((u, v), monomial), c in found.coefficients.items():
            powers = tuple((vertices[w], monomial.count(w)) for w in dict.fromkeys(monomial))
            terms[vertices[u], vertices[v]].append((powers, c))
        return {e: conversion.from_terms(t, self._ring) / found.constant for e, t in terms.items()}

    def _add(self, total: _Multipliers, more: _Multipliers, factor: Polynomial) -> None:
        for edge, beta in self._times(more, factor).items():
            total[edge] = total.get(edge, 0) + beta

    def _times(self, multipliers: _Multipliers, f: Polynomial) -> _Multipliers:
        return {edge: self._wrapped(product(beta, f)) for edge, beta in multipliers.items()}

    def _wrapped(self, f: Polynomial) -> Polynomial:
        for v, degree in enumerate(f.degrees()):
            if degree >= self._k:
                limits.check_terms(len(f) * (int(degree) // self._k), "a multiplier")
                f %= self._x[v] ** self._k - 1
        return f

    def _edge(self, u: int, v: int) -> Polynomial:
        return conversion.to_flint(CompleteSum((u, v), self._k - 1), self._ring)

    def _expanded(self, pairs: list[tuple[Polynomial, Polynomial]]) -> Polynomial:
        return sum((product(*pair) for pair in pairs), conversion.from_terms([], self._ring))
