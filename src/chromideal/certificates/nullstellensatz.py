"""Finds identities 1 = Σ β_i f_i over the generators of I(G, k), at rising degree."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import combinations, count, takewhile
from typing import Any

from chromideal import limits, progress
from chromideal.certificates import tuning
from chromideal.certificates.checker.algebraic import Adjacency, merge
from chromideal.certificates.checker.subject import Subject
from chromideal.certificates.macaulay import Combination, Edge, Monomial, Span
from chromideal.certificates.request import Request
from chromideal.certificates.structure import minimal_uncolorable
from chromideal.coloring.partition import Partition
from chromideal.coloring.subgraphs import induced
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph
from chromideal.wording import field_text

type _Attempt = Callable[[int], tuple[Span, Any]]
"""Takes the number of a prime. It gives the span, and what it found there or None."""


class IdentitySearch:
    def __init__(self, graph: Subject, request: Request) -> None:
        self._graph, self._k, self._p = graph, graph.k, request.characteristic
        self._max_degree = math.inf if request.max_degree is None else request.max_degree
        self._wants_least = request.least_degree
        self._degree = 0  # of the identities found so far
        self._ruled_out = 0  # no proof about the whole graph has this degree or less

    @property
    def is_least(self) -> bool:
        """Whether it is proved that no lower degree would do."""
        return self._degree <= 1 or self._ruled_out >= self._degree - self._k

    def no_coloring(self, vertices: list[int], clique: Sequence[int] | None) -> dict[str, Any]:
        """Past degree 1 the cost grows steeply, so a minimal subgraph of `vertices` goes first."""
        whole = range(self._graph.order)
        minimal = cache(
            lambda: clique or minimal_uncolorable(self._graph.indexed, vertices, self._k)
        )
        for degree in self._degrees():
            is_quick = degree == 1 and (clique is None or len(whole) <= tuning.LARGEST_TRIED_WHOLE)
            identity = None
            if len(part := clique or vertices if is_quick else minimal()) < len(whole):
                identity = self._in_subgraph(sorted(part), degree, 0)[1]
            if not identity and (
                is_quick or self._must_settle(degree) or len(minimal()) == len(whole)
            ):
                identity = self._decided(partial(self._in_subgraph, whole, degree), degree)
            if identity:
                return self._proof(identity=identity)
        raise self._gave_up("identity for this graph")

    def _in_subgraph(self, vertices: Sequence[int], degree: int, nth: int) -> tuple[Span, Any]:
        graph = induced(self._graph.indexed, vertices)
        span = Span(graph.order, self._k, self._p, nth=nth)
        for cofactor_degree in range(degree + 1):
            if degree == cofactor_degree == 1 and self._k > 2:
                span.extend_toward_one(graph)
            else:
                span.extend(graph.edges(), cofactor_degree)
        found = span.express()
        return span, found and self._identity(found, vertices)

    def no_other_partition(self, partition: Partition) -> dict[str, Any]:
        """Merge each class into one vertex, with an identity for each merge.

        Merging raises the degree of no other merge, so the order of the merges does not matter.
        """
        adjacent = {v: set(neighbors) for v, neighbors in enumerate(self._graph.neighbors)}
        merges = []
        while len(adjacent) > self._k:
            for degree in self._degrees():
                if found := self._decided(
                    partial(self._merge, adjacent, partition, degree), degree
                ):
                    break
            else:
                raise self._gave_up("proof by identities that merge two vertices")
            merges.append({"pair": self._graph.named(found[0]), "identity": found[1]})
            merge(adjacent, *found[0])
        return self._proof(merges=merges)

    def _merge(
        self, adjacent: Adjacency, partition: Partition, degree: int, nth: int
    ) -> tuple[Span, Any]:
        """Two vertices of a class, and an identity for the graph with an edge between them."""
        limits.check(allocating=100 * len(adjacent) ** 2 // self._k)
        pairs = [(u, v) for u, v in combinations(adjacent, 2) if partition[u] == partition[v]]
        pairs.sort(key=lambda pair: -len(adjacent[pair[0]] & adjacent[pair[1]]))
        place = {v: i for i, v in enumerate(adjacent)}
        edges = ((place[u], place[v]) for u in adjacent for v in adjacent[u])
        graph = IndexGraph.from_edges(len(place), edges)
        span = Span(graph.order, self._k, self._p, nth=nth)
        for cofactor_degree in range(degree + 1):
            span.extend(graph.edges(), cofactor_degree)
            for u, v in pairs if span.degree(cofactor_degree) == degree else ():
                if found := span.one_with((place[u], place[v]), cofactor_degree):
                    return span, ((u, v), self._identity(found, list(adjacent)))
        return span, None

    def _degrees(self) -> Iterator[int]:
        """Each is 1 modulo k, so it is reached by the cofactors of every degree up to it."""
        for degree in takewhile(lambda d: d <= self._max_degree, count(1 % self._k, self._k)):
            progress.report(f"searching for a Nullstellensatz identity of degree {degree}")
            yield degree

    def _must_settle(self, degree: int) -> bool:
        """Whether the user is to be told that the whole graph has no proof of this degree."""
        return self._wants_least or degree + self._k > self._max_degree

    def _decided(self, attempt: _Attempt, degree: int) -> Any:
        """What an attempt on the whole graph finds. A failure is proved, if that is worth it."""
        is_wanted = self._must_settle(degree)
        nth, needed = 0, 1
        while nth < needed:
            span, found = attempt(nth)
            nth, needed = nth + 1, max(needed, span.primes_for_a_no)
            if found or self._ruled_out >= degree or (needed > tuning.FEW_PRIMES and not is_wanted):
                return found
        self._ruled_out = degree
        return None

    def _identity(self, combination: Combination, vertices: Sequence[int]) -> dict[str, Any]:
        """With the multiples of x^k - 1 that the span left out."""
        summands: defaultdict[Edge | tuple[int], Counter[Monomial]] = defaultdict(Counter)
        for ((first, second), places), c in combination.coefficients.items():
            limits.check()
            u, v, multiplier = vertices[first], vertices[second], [vertices[i] for i in places]
            summands[u, v][tuple(multiplier)] = c
            cofactor, power = [w for w in multiplier if w != u], multiplier.count(u)
            for i in range(power):
                summands[u,][tuple(sorted(cofactor + [u] * i + [v] * (power - 1 - i)))] -= c
        return {
            "denominator": combination.constant,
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

    def _gave_up(self, what: str) -> LimitReached:
        return LimitReached(
            f"there is no Nullstellensatz {what} of degree at most {self._max_degree} over "
            f"{field_text(self._p)}; raise the maximum degree, or choose another kind of proof"
        )
