"""Finds identities 1 = Σ β_i f_i over the generators of I(G, k), at rising degree."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, count
from typing import Any

from chromideal import limits, progress
from chromideal.certificates.checker.algebraic import Adjacency, merge
from chromideal.certificates.checker.subject import Subject
from chromideal.certificates.macaulay import Edge, Monomial, Span
from chromideal.certificates.structure import minimal_uncolorable
from chromideal.coloring.partition import Partition
from chromideal.errors import LimitReached


class IdentitySearch:
    def __init__(self, graph: Subject, characteristic: int, max_degree: int | None) -> None:
        self._graph, self._k, self._p = graph, graph.k, characteristic
        self._max_degree = math.inf if max_degree is None else max_degree
        self._degree = 0  # of the identities found so far

    def no_coloring(self, vertices: list[int], clique: Sequence[int] | None) -> dict[str, Any]:
        """An identity in the uncolorable subgraph on `vertices`, or in the (k + 1)-clique."""
        for subgraph, max_degree in self._attempts(vertices, clique):
            inside = set(subgraph)
            edges = _edges({v: self._graph.neighbors[v] & inside for v in subgraph})
            span = Span(subgraph, self._k, self._p)
            for cofactor_degree in self._cofactor_degrees(max_degree):
                span.extend(edges, cofactor_degree)
                if span.has_one:
                    return self._proof(identity=self._identity(span))
        raise self._gave_up()

    def _attempts(
        self, vertices: list[int], clique: Sequence[int] | None
    ) -> Iterator[tuple[Sequence[int], float]]:
        """Past degree 1 the cost grows steeply with the subgraph, so try a minimal one first."""
        if clique is None:
            yield vertices, min(1, self._max_degree)
            if self._max_degree <= self._k:
                return
        minimal = clique or minimal_uncolorable(self._graph.neighbors, vertices, self._k)
        yield minimal, self._max_degree
        if set(minimal) != set(vertices):
            yield vertices, self._max_degree

    def no_other_partition(self, partition: Partition) -> dict[str, Any]:
        """Merge each class into one vertex, with an identity for each merge."""
        adjacent = {v: set(neighbors) for v, neighbors in enumerate(self._graph.neighbors)}
        merges = []
        while len(adjacent) > self._k:
            (u, v), identity = self._inseparable_pair(adjacent, partition)
            merges.append({"pair": self._graph.named((u, v)), "identity": identity})
            merge(adjacent, u, v)
        return self._proof(merges=merges)

    def _inseparable_pair(
        self, adjacent: Adjacency, partition: Partition
    ) -> tuple[Edge, dict[str, Any]]:
        """Two vertices of a class, and an identity for the graph with an edge between them."""
        limits.check(allocating=100 * len(adjacent) ** 2 // self._k)
        pairs = [(u, v) for u, v in combinations(adjacent, 2) if partition[u] == partition[v]]
        pairs.sort(key=lambda pair: -len(adjacent[pair[0]] & adjacent[pair[1]]))
        span, edges = Span(list(adjacent), self._k, self._p), _edges(adjacent)
        for cofactor_degree in self._cofactor_degrees(self._max_degree):
            span.extend(edges, cofactor_degree)
            for pair in pairs:
                with span.trial():
                    for degree in range(cofactor_degree + 1):
                        span.extend([pair], degree)
                    if span.has_one:
                        return pair, self._identity(span)
        raise self._gave_up()

    def _cofactor_degrees(self, max_degree: float) -> Iterator[int]:
        for cofactor_degree in count():
            degree = cofactor_degree + (1 - cofactor_degree) % self._k
            if degree > max_degree:
                return
            progress.report(f"searching for a Nullstellensatz identity of degree {degree}")
            yield cofactor_degree

    def _identity(self, span: Span) -> dict[str, Any]:
        """Complete each cofactor, and add the multiples of x^k - 1 that the span left out."""
        k, (denominator, combination) = self._k, span.one()
        summands: defaultdict[tuple[int, ...], Counter[Monomial]] = defaultdict(Counter)
        for ((u, v), cofactor), c in combination.items():
            limits.check()
            power = (1 - len(cofactor)) % k
            summands[u, v][cofactor + (u,) * power] = c
            for i in range(power):
                quotient = cofactor + (u,) * i + (v,) * (power - 1 - i)
                summands[u,][tuple(sorted(quotient))] -= c
        return {
            "denominator": denominator,
            "sum": [
                {"generator": self._graph.named(ends), "multiplier": terms}
                for ends in sorted(summands, key=lambda ends: (len(ends), ends))
                if (terms := self._terms(summands[ends]))
            ],
        }

    def _terms(self, polynomial: Counter[Monomial]) -> list[Any]:
        terms = []
        for monomial, c in polynomial.items():
            if c := c % self._p if self._p else c:
                self._degree = max(self._degree, len(monomial))
                powers = sorted(Counter(monomial).items())
                terms.append([c, [[self._graph.names[v], e] for v, e in powers]])
        return terms

    def _proof(self, **parts: Any) -> dict[str, Any]:
        return {"characteristic": self._p, "degree": self._degree, **parts}

    def _gave_up(self) -> LimitReached:
        return LimitReached(
            f"no Nullstellensatz proof of degree at most {self._max_degree} was found; "
            "raise the maximum degree, or choose another kind of proof"
        )


def _edges(adjacent: Adjacency) -> list[Edge]:
    return sorted((u, v) for u, neighbors in adjacent.items() for v in neighbors if u < v)
