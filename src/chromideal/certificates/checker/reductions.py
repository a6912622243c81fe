"""Proofs that rest on another about a smaller graph. `refute` checks that one, and says why."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from chromideal import limits
from chromideal.certificates.checker.algebraic import merge
from chromideal.certificates.checker.strict import array, fields, integer, require
from chromideal.certificates.checker.subject import Subject

type Refute = Callable[[Subject, Any], str]


def merges(graph: Subject, proof: Any, refute: Refute) -> str:
    """Two vertices beside one (k - 1)-clique both have the color that it leaves."""
    steps, inner = fields(proof, "merges", "proof")
    adjacent = {v: set(neighbors) for v, neighbors in enumerate(graph.neighbors)}
    for step in array(steps):
        pair, names = fields(step, "pair", "clique")
        (u, v), clique = graph.vertices(array(pair, 2)), graph.vertices(names)
        require(adjacent.keys() >= {u, v, *clique}, "a merge names a vertex that was merged away")
        require(v not in adjacent[u], "a merge names adjacent vertices")
        require(len(clique) == graph.k - 1, f"a clique does not have {graph.k - 1} vertices")
        for i, w in enumerate(clique):
            limits.check()
            require(adjacent[w] >= {u, v, *clique[:i]}, "a pair is not beside a clique")
        merge(adjacent, u, v)
    edges = ((u, v) for u in adjacent for v in adjacent[u])
    reason = refute(graph.derived(list(adjacent), edges, graph.k), inner)
    return f"once vertices that must share a color are merged, {reason}"


def join(graph: Subject, proof: Any, refute: Refute) -> str:
    """Parts that are joined by every edge share no color."""
    needs, earlier = [], set[int]()
    for part in array(*fields(proof, "parts")):
        names, colors, inner = fields(part, "vertices", "colors", "proof")
        vertices = graph.vertices(names)
        require(0 < integer(colors) <= len(vertices), "a part cannot need so many or few colors")
        require(all(graph.neighbors[v] >= earlier for v in vertices), "two parts are not joined")
        inside = set(vertices)
        edges = ((u, v) for u in vertices for v in graph.neighbors[u] & inside)
        refute(graph.derived(vertices, edges, colors - 1), inner)
        needs.append(colors)
        earlier |= inside
    require(sum(needs) > graph.k, f"the parts do not need more than {graph.k} colors")
    return f"{len(needs)} joined parts need {sum(needs)} colors between them"


def mycielski(graph: Subject, proof: Any, refute: Refute) -> str:
    """A cone over a base needs one color more than the base.

    That is Mycielski's argument for one row of twins. For more rows it is Stiebitz's theorem, which
    holds only for a tower of cones over a clique.
    """
    apex_name, names, named_twins, inner = fields(proof, "apex", "vertices", "twins", "proof")
    [apex], base = graph.vertices([apex_name]), graph.vertices(names)
    twins = [
        [graph.vertices([name])[0] for name in array(row, len(base))] for row in array(named_twins)
    ]
    require(graph.k > 0 and twins, "the cone has no colors or no twins")
    require(graph.neighbors[apex].issuperset(twins[-1]), "the apex is not beside the last twins")
    require(len(twins) == 1 or _is_tower(inner), "a tall cone is not over cones over a clique")
    place, neighbors = {v: i for i, v in enumerate(base)}, graph.neighbors

    def has_twin_edges(i: int, j: int) -> bool:
        limits.check()
        return all(
            upper[i] in neighbors[lower[j]] and upper[j] in neighbors[lower[i]]
            for lower, upper in pairwise([base, *twins])
        )

    pairs = ((u, v) for u in base for v in neighbors[u] if u < v and v in place)
    edges = ((u, v) for u, v in pairs if has_twin_edges(place[u], place[v]))
    reason = refute(graph.derived(base, edges, graph.k - 1), inner)
    if _is_tower(inner):
        return f"a generalized Mycielski graph that needs {graph.k + 1} colors maps into the graph"
    return f"the Mycielskian of a subgraph maps into the graph, and in that subgraph {reason}"


def _is_tower(proof: Any) -> bool:
    while type(proof) is dict and proof.get("kind") == "mycielski":
        limits.check()
        proof = proof.get("proof")
    return type(proof) is dict and proof.get("kind") == "clique"
