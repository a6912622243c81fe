"""Chooses and makes the proof for an answer."""

from collections.abc import Sequence
from typing import Any

from chromideal import progress
from chromideal.certificates import document, structure, uncolorable
from chromideal.certificates.checker import check, combinatorial
from chromideal.certificates.checker.claim import Claim
from chromideal.certificates.checker.strict import Invalid
from chromideal.certificates.checker.subject import Subject
from chromideal.certificates.nullstellensatz import IdentitySearch
from chromideal.certificates.refutation import clausal_proof
from chromideal.certificates.request import Request
from chromideal.coloring.chromatic import Bounds
from chromideal.coloring.decision import Decision
from chromideal.coloring.partition import Partition, class_count, classes_of
from chromideal.coloring.search import decide_colorable
from chromideal.coloring.vertex_order import forcing
from chromideal.errors import ChromidealError
from chromideal.graphs.problem import Problem

_WRITERS = {"auto": uncolorable.proof_of, "drat": uncolorable.drat_of}


def certify(
    claim: Claim,
    problem: Problem,
    decision: Decision,
    clique: Sequence[int] | None,
    request: Request,
) -> tuple[dict[str, Any], bool]:
    """A document that the checker has accepted, and whether its degree is known to be the least.

    For Xu's conjecture, `clique` has k vertices.
    """
    graph = Subject(problem)
    prover = _Prover(graph, decision, request)
    return _checked(claim, graph, prover.prove(claim.name, clique)), prover.identities.is_least


def certify_bounds(bounds: Bounds, kind: str) -> dict[str, Any]:
    """The same for the chromatic number, from bounds that have met."""
    k, graph = bounds.upper, Subject(bounds.problem)
    classes = classes_of(bounds.partition, graph.names)
    proof: dict[str, Any] = {"kind": "coloring", "classes": classes}
    if k > 0:
        write = _WRITERS[kind if k > 1 else "auto"]  # no colors make no formula
        proof |= write(graph.with_colors(k - 1), bounds.obstacle)
    return _checked(Claim("chromatic-number", k, bounds.edges, False), graph, proof)


def _checked(claim: Claim, graph: Subject, proof: dict[str, Any]) -> dict[str, Any]:
    progress.report("checking the certificate")
    try:
        check.check(claim, graph, proof)
    except Invalid as fault:
        message = f"the proof of the answer failed its check ({fault}); please report this bug"
        raise ChromidealError(message) from None
    return document.document(claim, proof)


class _Prover:
    def __init__(self, graph: Subject, decision: Decision, request: Request) -> None:
        self._indexed, self._k, self._graph = graph.indexed, graph.k, graph
        self._decision, self._request = decision, request
        self.identities = IdentitySearch(graph, request)

    def prove(self, claim: str, clique: Sequence[int] | None) -> dict[str, Any]:
        partition, other = self._decision.partition, self._decision.other_partition
        size = self._graph.size
        if claim == "not-xu-counterexample":
            if not combinatorial.meets_xu_bound(self._graph, size):
                return {"kind": "edge-count", "edge_count": size}
            if clique is not None:
                return {"kind": "k-clique", "clique": self._graph.named(clique)}
        if partition is None:
            return self._no_coloring()
        classes = classes_of(partition, self._graph.names)
        if claim == "colorable":
            return {"kind": "coloring", "classes": classes}
        if other is not None:
            others = classes_of(other, self._graph.names)
            return {"kind": "two-colorings", "classes": classes, "other_classes": others}
        if class_count(partition) < self._k:
            return {"kind": "few-classes", "classes": classes}
        kind, parts = self._no_other_partition(partition)
        counted = {"edge_count": size} if claim == "xu-counterexample" else {}
        return {"kind": kind, "classes": classes, **counted, **parts}

    def _no_coloring(self) -> dict[str, Any]:
        if self._request.proof == "nullstellensatz":
            return {"kind": "nullstellensatz", **self._identity()}
        obstacle = self._decision.obstacle
        if obstacle is None:  # an algebraic method decides without meeting one
            obstacle = decide_colorable(self._indexed, self._k).obstacle
        if obstacle is None:
            raise ChromidealError("the search contradicts the answer; please report this bug")
        return _WRITERS[self._request.proof](self._graph, obstacle)

    def _identity(self) -> dict[str, Any]:
        vertices, part = structure.uncolorable_part(self._indexed, self._k)
        clique: Sequence[int] | None = self._decision.clique
        if clique is None and len(found := structure.good_clique(part, self._k)) > self._k:
            clique = sorted(vertices[v] for v in found)
        return self.identities.no_coloring(vertices, clique)

    def _no_other_partition(self, partition: Partition) -> tuple[str, dict[str, Any]]:
        if self._request.proof == "nullstellensatz":
            return "nullstellensatz", self.identities.no_other_partition(partition)
        clique = structure.good_clique(self._indexed, self._k)
        if self._request.proof == "auto" and len(clique) == self._k:
            order = list(
                forcing(self._indexed, partition, clique) if self._k > 1 else range(len(partition))
            )
            if len(order) == self._indexed.order:
                return "forcing", {"vertices": self._graph.named(order)}
        order = structure.clique_first(self._indexed, clique)
        return "drat", clausal_proof(self._graph, order, list(partition))
