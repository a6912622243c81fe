"""Which kinds of proof prove which claims."""

from collections.abc import Callable, Mapping
from typing import Any

from chromideal.certificates.checker import algebraic, clausal, combinatorial, reductions, weighted
from chromideal.certificates.checker.claim import Claim
from chromideal.certificates.checker.strict import Invalid, brief, require
from chromideal.certificates.checker.subject import Subject
from chromideal.graphs.graph import GraphLike, labeled
from chromideal.graphs.posing import plain_graph, pose
from chromideal.graphs.problem import ColorLists

type _Rules = dict[str, Callable[[Subject, Any], str]]

_NOT_COLORABLE: _Rules = {
    "clique": combinatorial.large_clique,
    "nullstellensatz": algebraic.no_coloring,
    "drat": clausal.no_coloring,
    "overfull": combinatorial.overfull,
    "fractional": weighted.fractional,
    "set-cover": weighted.set_cover,
    "merges": lambda graph, proof: reductions.merges(graph, proof, _no_coloring),
    "join": lambda graph, proof: reductions.join(graph, proof, _no_coloring),
    "mycielski": lambda graph, proof: reductions.mycielski(graph, proof, _no_coloring),
}
_NOT_UNIQUE: _Rules = {
    "two-colorings": combinatorial.two_colorings,
    "few-classes": combinatorial.few_classes,
    **_NOT_COLORABLE,
}
_RULES: dict[str, _Rules] = {
    "colorable": {"coloring": combinatorial.coloring},
    "not-colorable": _NOT_COLORABLE,
    "not-unique": _NOT_UNIQUE,
    "not-xu-counterexample": {
        "edge-count": combinatorial.wrong_edge_count,
        "k-clique": combinatorial.k_clique,
        **_NOT_UNIQUE,
    },
}
_NO_OTHER_PARTITION: dict[str, Callable[[Subject, list[int], Any], str]] = {
    "forcing": combinatorial.forcing,
    "nullstellensatz": algebraic.no_other_partition,
    "drat": clausal.no_other_partition,
}


def subject_of(
    claim: Claim, proof: Any, source: GraphLike, lists: ColorLists | None, edges: bool
) -> Subject:
    """The graph to color, built from the user's input alone, if the claim is about that input."""
    about_xu = claim.name.endswith("xu-counterexample")
    require(not (about_xu and (claim.edges or claim.lists)), "Xu's conjecture has no such variant")
    about_number = claim.name == "chromatic-number"
    require(not (about_number and claim.lists), "the chromatic number has no variant with lists")
    if claim.edges != bool(edges):
        about, asked = ("edges", "vertices") if claim.edges else ("vertices", "edges")
        raise Invalid(f"the certificate is about coloring {about}, not {asked} (see --edges)")
    graph = plain_graph(source) if about_xu or about_number else labeled(source)
    if claim.lists != (lists is not None or bool(graph.lists and not edges)):
        about, given = ("with", "none") if claim.lists else ("without", "some")
        raise Invalid(f"the certificate is about coloring {about} lists, and {given} were given")
    # Lists bring a clique of k colors, which is costly to build and which every proof must name.
    require(
        not claim.lists or _has_parts(proof, claim.k), f"the proof does not name {claim.k} colors"
    )
    return Subject(pose(graph, claim.k or 1, lists, edges)).with_colors(claim.k)


def check(claim: Claim, graph: Subject, proof: Mapping[str, Any]) -> str:
    """Say why the claim holds, or raise `Invalid`."""
    parts = dict(proof)
    if claim.name == "chromatic-number":
        return _chromatic_number(graph, parts)
    kind = parts.pop("kind", None)
    if claim.name in _RULES:
        return _rule(_RULES[claim.name], kind)(graph, parts)

    rule = _rule(_NO_OTHER_PARTITION, kind)
    colors = graph.coloring(parts.pop("classes", None))
    require(len(set(colors)) == graph.k, f"the partition does not have {graph.k} classes")
    if claim.name == "unique":
        return f"the coloring is proper, and {rule(graph, colors, parts)}"

    edge_count = parts.pop("edge_count", None)
    require(combinatorial.meets_xu_bound(graph, edge_count), "the edges do not meet Xu's bound")
    reason = rule(graph, colors, parts)
    require(not combinatorial.has_k_clique(graph, colors), f"the graph has a {graph.k}-clique")
    return (
        f"the coloring is proper, {reason}, the {graph.size} edges meet Xu's bound, "
        f"and there is no {graph.k}-clique"
    )


def _chromatic_number(graph: Subject, proof: dict[str, Any]) -> str:
    graph.coloring(proof.pop("classes", None))
    if graph.k == 0:
        require(proof == {"kind": "coloring"}, "a graph with no colors needs no further proof")
        return "there is nothing to color"
    require(proof.get("kind") != "nullstellensatz", "an identity cannot prove this claim")
    reason = _no_coloring(graph.with_colors(graph.k - 1), proof)
    return f"the coloring is proper, and fewer colors fail: {reason}"


def _no_coloring(graph: Subject, proof: Any) -> str:
    require(type(proof) is dict, f"expected a proof; found {brief(proof)}")
    parts = dict(proof)
    return _rule(_NOT_COLORABLE, parts.pop("kind", None))(graph, parts)


def _has_parts(proof: Any, count: int) -> bool:
    """Whether the JSON value holds at least so many others."""
    parts = [proof]
    for part in parts:
        if type(part) in (list, dict):
            parts += part.values() if type(part) is dict else part
        if len(parts) > count:
            return True
    return False


def _rule[Rule](rules: Mapping[str, Rule], kind: Any) -> Rule:
    if type(kind) is not str or kind not in rules:
        raise Invalid(f"a proof of the kind {brief(kind)} cannot prove this claim")
    return rules[kind]
