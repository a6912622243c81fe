"""Clausal proofs: a formula that every other partition would satisfy, and its refutation."""

import re
from collections.abc import Iterator
from typing import Any

from chromideal import limits
from chromideal.certificates.checker.strict import Invalid, array, fields, require
from chromideal.certificates.checker.subject import Subject, renumbered

type Clause = tuple[int, ...]

_BYTES_PER_CLAUSE = 120
_LITERALS_BETWEEN_CHECKS = 50_000
_STEP = re.compile(r"((?:-?[1-9][0-9]{0,17} )*+)0((?: [1-9][0-9]{0,17})*+)")


def no_coloring(graph: Subject, proof: Any) -> str:
    refute(clauses_for(graph, None, proof), proof["steps"])
    return "a clausal proof shows that there is no coloring"


def no_other_partition(graph: Subject, colors: list[int], proof: Any) -> str:
    refute(clauses_for(graph, colors, proof), proof["steps"])
    return "a clausal proof shows that there is no other partition"


def clauses_for(graph: Subject, excluded: list[int] | None, proof: Any) -> list[Clause]:
    """The formula that a proof must refute. To rule out all colorings, a subgraph is enough."""
    names, named_cliques, _ = fields(proof, "vertices", "cliques", "steps")
    vertices = graph.vertices(names)
    if excluded is None:
        require(len(vertices) > graph.k, f"so few vertices can be colored with {graph.k} colors")
    else:
        require(len(vertices) == graph.order, "the order leaves out a vertex")
    cliques, inside = list(map(graph.vertices, array(named_cliques))), set(vertices)
    for clique in cliques:
        graph.check_clique(clique, graph.k)
        require(inside.issuperset(clique), "a clique is not among the vertices")
    return list(formula(graph, vertices, cliques, excluded))


def formula(
    graph: Subject, vertices: list[int], cliques: list[list[int]], excluded: list[int] | None
) -> Iterator[Clause]:
    """Clauses that each partition of `vertices` satisfies, unless it is that of `excluded`.

    Number the partition's classes in order of first appearance. Then x(i, c) says that the ith
    vertex is in class c, and seen(i, c) that it or an earlier vertex is. A k-clique meets
    every class.
    """
    n, k = len(vertices), graph.k
    place = {v: i for i, v in enumerate(vertices)}
    edges = sorted(sorted((place[u], place[v])) for u, v in graph.edges() if {u, v} <= place.keys())
    limits.check(allocating=_BYTES_PER_CLAUSE * k * (len(edges) + 5 * n))

    def x(i: int, c: int) -> int:
        return i * k + c + 1

    def seen(i: int, c: int) -> int:
        return x(n + i, c)

    for i in range(n):
        yield tuple(x(i, c) for c in range(k))
    for i, j in edges:
        limits.check()
        for c in range(k):
            yield -x(i, c), -x(j, c)
    for i in range(n):
        limits.check()
        for c in range(k):
            yield -x(i, c), seen(i, c)
            if i > 0:
                yield -seen(i - 1, c), seen(i, c)
            yield (-seen(i, c), x(i, c), seen(i - 1, c)) if i > 0 else (-seen(i, c), x(i, c))
            if c > 0:
                yield (-x(i, c), seen(i - 1, c - 1)) if i > 0 else (-x(i, c),)
    for clique in cliques:
        limits.check()
        for c in range(k):
            yield tuple(x(place[v], c) for v in clique)
    if excluded is not None:
        yield tuple(-x(i, c) for i, c in enumerate(renumbered([excluded[v] for v in vertices])))


def refute(clauses: list[Clause], steps: Any) -> None:
    """Each step adds a clause that follows by unit propagation, and the last adds the empty one."""
    lemma = None
    for number, step in enumerate(array(steps), 1):
        limits.check()
        lemma, hints = parsed(step)
        if max(hints, default=0) > len(clauses) or not _follows(lemma, hints, clauses):
            raise Invalid(f"step {number} of the clausal proof does not follow")
        clauses.append(lemma)
    require(lemma == (), "the clausal proof does not end with the empty clause")


def parsed(step: Any) -> tuple[Clause, list[int]]:
    """A step is literals, 0, and the numbers, from 1, of the earlier clauses that it uses."""
    match = _STEP.fullmatch(step) if type(step) is str else None
    if match is None:
        raise Invalid("a step of the clausal proof is not literals, 0, and clause numbers")
    return tuple(map(int, match[1].split())), list(map(int, match[2].split()))


def _follows(lemma: Clause, hints: list[int], clauses: list[Clause]) -> bool:
    """If the lemma is false, each hint forces its one open literal, until a hint has none."""
    false, work = set(lemma), 0
    for hint in hints:
        forced, clause = 0, clauses[hint - 1]
        if (work := work + len(clause)) > _LITERALS_BETWEEN_CHECKS:
            limits.check()
            work = 0
        for literal in clause:
            if literal not in false:
                if forced:
                    return False
                forced = literal
        if not forced:
            return True
        false.add(-forced)
    return False
