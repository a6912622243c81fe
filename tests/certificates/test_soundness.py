"""The checker never accepts a claim that brute force says is false."""

import copy
import json
import random
import subprocess
import sys
from functools import cache
from pathlib import Path

import networkx as nx
import pytest
from forging import accepts, damage, places
from oracles import all_graphs, brute_partitions, brute_unique
from pysat.solvers import Minisat22

import chromideal as ci
from chromideal.certificates.checker import clausal, combinatorial
from chromideal.certificates.checker.claim import WORDING
from chromideal.certificates.checker.strict import Invalid
from chromideal.certificates.checker.subject import Subject
from chromideal.graphs.posing import pose

SAMPLES = sorted((Path(__file__).parent / "samples").glob("*.json"))


def is_true(graph, claim, k):
    if claim.startswith("not-"):
        return not is_true(graph, claim.removeprefix("not-"), k)
    if claim == "colorable":
        return bool(brute_partitions(graph, k))
    if claim == "chromatic-number":
        return min(map(len, brute_partitions(graph, len(graph)))) == k
    if claim == "unique":
        return brute_unique(graph, k)
    tight = graph.size() == (k - 1) * len(graph) - k * (k - 1) // 2
    return tight and max(map(len, nx.find_cliques(graph)), default=0) < k and brute_unique(graph, k)


@cache
def genuine():
    """Certificates of each kind, for graphs small enough for brute force."""
    by_kind = {}
    for graph in random.Random(0).sample(all_graphs(6), 100):
        for k in range(1, 5):
            for answer in ci.colorability(graph, k), ci.uniqueness(graph, k), ci.xu(graph, k):
                for proof in "auto", "drat", "nullstellensatz":
                    data = answer.certify(proof).data
                    kind = data["claim"], data["proof"]["kind"], k
                    by_kind.setdefault(kind, []).append((graph, data))
    return list(by_kind.values())


@pytest.mark.parametrize("seed", range(10))
def test_damage_never_proves_a_false_claim(seed):
    rng, false_claims = random.Random(seed), 0
    for _ in range(1500):
        graph, data = rng.choice(rng.choice(genuine()))
        graph, data = graph.copy(), copy.deepcopy(data)
        change = rng.randrange(5)
        if change == 0:
            data["claim"] = rng.choice(list(WORDING))
        elif change == 1:
            data["k"] = rng.randint(1, 5)
        elif change == 2:
            graph.add_node(len(graph))
        elif len(graph) > 1:
            pair = rng.sample(list(graph), 2)
            (graph.remove_edge if graph.has_edge(*pair) else graph.add_edge)(*pair)
        for _ in range(rng.choice([0, 0, 1, 1, 2, 4])):
            damage(data, rng)
        truth = is_true(graph, data["claim"], data["k"])
        assert accepts(graph, data) <= truth, data
        false_claims += not truth
    assert false_claims > 100


@pytest.mark.parametrize("k", range(1, 5))
def test_the_formula_has_a_model_for_each_partition(k):
    rng = random.Random(k)
    for graph in all_graphs(5):
        subject, order = Subject(pose(graph, k)), rng.sample(list(graph), len(graph))
        partitions = brute_partitions(graph, k)
        cliques = [c for c in nx.enumerate_all_cliques(graph) if len(c) == k]
        with Minisat22(list(clausal.formula(subject, order, cliques, None))) as solver:
            assert solver.solve() == bool(partitions)
            for partition in partitions:
                classes = sorted(partition, key=lambda part: min(map(order.index, part)))
                colors = {v: c for c, part in enumerate(classes) for v in part}
                assert solver.solve([i * k + colors[v] + 1 for i, v in enumerate(order)])


def test_the_search_for_a_k_clique():
    for graph in all_graphs(7):
        for k in 2, 3, 4:
            if coloring := ci.colorability(graph, k).coloring:
                found = combinatorial.has_k_clique(Subject(pose(graph, k)), list(coloring.values()))
                assert found == any(len(clique) >= k for clique in nx.find_cliques(graph))


def test_each_of_xus_conditions_is_checked():
    for name, fault in ("complete3", "3-clique"), ("chao-chen", "bound"):
        graph = ci.named_graph(name)
        data = ci.uniqueness(graph, 3).certificate.data
        data["claim"], data["proof"]["edge_count"] = "xu-counterexample", len(graph.edges)
        assert fault in ci.verify(graph, ci.Certificate(data)).reason
    data["proof"]["edge_count"] = 21
    assert "number of edges is 23" in ci.verify(graph, ci.Certificate(data)).reason


@pytest.mark.parametrize(
    "steps",
    [
        [],
        ["0"],
        ["0 0"],
        ["0 -1"],
        ["0 3"],
        ["1 0 3", "0 3 2"],
        ["2 0 1"],
        [[0, 1, 2]],
        ["0 1 2 0"],
        ["0 ١ 2"],
    ],
)
def test_steps_that_prove_nothing(steps):
    with pytest.raises(Invalid):
        clausal.refute([(1, 2), (-1,)], steps)


def forged(claim, k, **proof):
    header = {"format": "chromideal-certificate", "version": 1, "edges": False, "lists": False}
    return ci.Certificate({**header, "claim": claim, "k": k, "proof": proof})


def forged_identity(k, p, degree, denominator, *summands):
    total = [{"generator": ends, "multiplier": terms} for ends, terms in summands]
    identity = {"denominator": denominator, "sum": total}
    return forged(
        "not-colorable",
        k,
        kind="nullstellensatz",
        characteristic=p,
        degree=degree,
        identity=identity,
    )


@pytest.mark.parametrize(
    ("certificate", "reason"),
    [
        (forged_identity(2, 0, 0, 0), "denominator is zero"),
        (forged_identity(2, 3, 0, 3), "denominator is zero"),
        (forged_identity(2, 1, 0, 1), "prime"),
        (forged_identity(2, -3, 0, 1), "prime"),
        (forged_identity(2, 9, 0, 1), "prime"),
        (forged_identity(2, 2**127 - 1, 0, 1), "prime"),
        (forged_identity(2, 2, 0, 1), "divides"),
        (forged_identity(2, True, 0, 1), "integer"),
        (forged_identity(2, 3, 0, 1), "does not hold"),
        (forged_identity(2, 3, 0, 1, ([0, 2], [])), "not a vertex or an edge"),
        (forged_identity(2, 3, 0, 1, ([0, 0], [])), "twice"),
        (forged_identity(2, 3, 0, 1, ([], [])), "not a vertex or an edge"),
        (forged_identity(2, 3, 0, 1, ([0], [[1, [[0, -2]]]])), "exponent"),
        (forged_identity(2, 3, 0, 1, ([0], [[1, [[0, 1], [0, 1]]]])), "twice"),
        (forged_identity(2, 3, 0, 1, ([0], [[0.5, []]])), "integer"),
        (forged_identity(10**6, 3, 0, 1), "so few vertices"),
        (
            forged("not-colorable", 10**6, kind="drat", vertices=[0, 1], cliques=[], steps=["0"]),
            "so few",
        ),
        (
            forged("not-colorable", 2, kind="drat", vertices=[0, 1, 2], cliques=[[0, 2]], steps=[]),
            "not adjacent",
        ),
        (
            forged("not-colorable", 2, kind="drat", vertices=[0, 1, 2], cliques=[[0]], steps=[]),
            "2 vertices",
        ),
        (
            forged("not-colorable", 2, kind="drat", vertices=[0, 1, 2], cliques=[[2, 3]], steps=[]),
            "not among",
        ),
        (forged("not-colorable", 2, kind="clique", clique=[0, 1, 0]), "twice"),
        (forged("not-colorable", 2, kind="clique", clique=[0, 1, "1"]), "twice"),
        (forged("not-colorable", 2, kind="clique", clique=[0, 1]), "3 vertices"),
        (forged("not-colorable", 2, kind="k-clique", clique=[0, 1]), "cannot prove"),
        (forged("colorable", 1, kind="coloring", classes=[[0, 2]]), "in no class"),
        (forged("colorable", 1, kind="coloring", classes=[[0, 2], [1, 3]]), "more than 1"),
        (forged("colorable", 2, kind="coloring", classes=[[0, 2], [True, 3]]), "not in the graph"),
        (forged("colorable", 2, kind="coloring", classes=[[0, 2], [1.0, 3]]), "not in the graph"),
        (forged("colorable", 2, kind="coloring", classes=[[0, 2], [1, -1]]), "not in the graph"),
        (forged("colorable", 2, kind="coloring", classes=["02", "13"]), "a list"),
        (forged("unique", 3, kind="forcing", classes=[[0, 2], [1, 3], []]), "empty"),
        (forged("unique", 3, kind="forcing", classes=[[0, 2], [1, 3]]), "3 classes"),
        (forged("not-unique", 2, kind="few-classes", classes=[[0, 2], [1, 3]]), "fewer"),
        (
            forged(
                "not-unique",
                2,
                kind="two-colorings",
                classes=[[0, 2], [1, 3]],
                other_classes=[[3, 1], [2, 0]],
            ),
            "the same",
        ),
    ],
)
def test_forgeries(certificate, reason):
    verification = ci.verify(nx.path_graph(4), certificate)
    assert not verification
    assert reason in verification.reason


EDGE = {"kind": "clique", "clique": [0, 1]}
HALVES = [[0, 2], [1, 3]]
WEIGHTS = {"vertices": [0, 1, 2, 3], "weights": [1, 1, 1, 1], "heaviest": 2}
COVER = {**WEIGHTS, "sets": [[0, 2], [1, 3], [0, 3]], "steps": []}
CONE = {"apex": 2, "vertices": [0, 1], "twins": [[0, 1]], "proof": EDGE}
# With an edge between 0 and 2, the path 0-1-2 closes a triangle.
TRIANGLE = {
    "denominator": 2,
    "sum": [
        {"generator": [0], "multiplier": [[-2, []]]},
        {"generator": [0, 1], "multiplier": [[1, [[0, 1]]]]},
        {"generator": [1, 2], "multiplier": [[-1, [[0, 1]]]]},
        {"generator": [0, 2], "multiplier": [[1, [[0, 1]]]]},
    ],
}


def merging(*steps):
    return {"merges": [{"pair": pair, "clique": clique} for pair, clique in steps], "proof": EDGE}


def joining(*parts):
    return {"parts": [{"vertices": vs, "colors": colors, "proof": EDGE} for vs, colors in parts]}


def identifying(*pairs):
    merges = [{"pair": pair, "identity": TRIANGLE} for pair in pairs]
    return {"classes": HALVES, "characteristic": 0, "degree": 1, "merges": merges}


@pytest.mark.parametrize(
    ("claim", "kind", "proof", "reason"),
    [
        ("not-colorable", "overfull", {"cliques": [[0, 1], [1, 2], [2, 3]]}, "could hold"),
        ("not-colorable", "fractional", WEIGHTS, "could carry"),
        ("not-colorable", "fractional", {**WEIGHTS, "heaviest": 1}, "weighs more than 1"),
        ("not-colorable", "fractional", {**WEIGHTS, "weights": [1, 1, 1, -1]}, "negative"),
        ("not-colorable", "set-cover", {**COVER, "heaviest": 1}, "weighs more than 1"),
        ("not-colorable", "set-cover", {**COVER, "sets": [[0, 2], [0, 3]]}, "not listed"),
        ("not-colorable", "set-cover", {**COVER, "vertices": [0], "weights": [1]}, "not among"),
        ("not-colorable", "set-cover", COVER, "steps end before"),
        ("not-colorable", "set-cover", {**COVER, "steps": [-1]}, "names no set"),
        ("not-colorable", "set-cover", {**COVER, "steps": [0, 1]}, "do cover"),
        ("not-colorable", "merges", merging(([0, 1], [2])), "adjacent vertices"),
        ("not-colorable", "merges", merging(([0, 3], [])), "does not have 1 vertices"),
        ("not-colorable", "merges", merging(([0, 3], [1])), "not beside"),
        ("not-colorable", "merges", merging(([0, 2], [1]), ([1, 3], [2])), "merged away"),
        ("not-colorable", "merges", {"merges": [], "proof": []}, "expected a proof"),
        ("not-colorable", "join", joining(([0, 1], 2)), "do not need more"),
        ("not-colorable", "join", joining(([0, 1], 3)), "so many or few"),
        ("not-colorable", "join", joining(([0, 1], 2), ([2], 1)), "not joined"),
        ("not-colorable", "mycielski", CONE, "apex is not beside"),
        ("not-colorable", "mycielski", {**CONE, "twins": []}, "no twins"),
        ("unique", "nullstellensatz", identifying([0, 3]), "joins two classes"),
        ("unique", "nullstellensatz", identifying([0, 2], [0, 2]), "merged away"),
        ("unique", "forcing", {"classes": HALVES, "vertices": [0, 1]}, "leaves out"),
        (
            "unique",
            "drat",
            {"classes": HALVES, "vertices": [0, 1], "cliques": [], "steps": []},
            "leaves out",
        ),
        ("not-xu-counterexample", "edge-count", {"edge_count": 3}, "meet Xu's bound"),
        ("chromatic-number", "nullstellensatz", {"classes": HALVES}, "an identity cannot"),
    ],
)
def test_each_requirement_refuses_a_forgery_of_its_own(claim, kind, proof, reason):
    """Branch coverage does not see whether a `require` ever fails."""
    verification = ci.verify(nx.path_graph(4), forged(claim, 2, kind=kind, **proof))
    assert not verification
    assert reason in verification.reason


def test_a_proof_says_no_more_than_is_checked():
    def reason(graph, claim, k, **proof):
        verification = ci.verify(graph, forged(claim, k, **proof))
        return None if verification else verification.reason

    identity = {"kind": "nullstellensatz", "characteristic": 0, "identity": TRIANGLE}
    assert reason(nx.cycle_graph(3), "not-colorable", 2, **identity, degree=1) is None
    assert "degree is 1" in reason(nx.cycle_graph(3), "not-colorable", 2, **identity, degree=0)
    merges = {**identifying([0, 2]), "kind": "nullstellensatz", "classes": [[0, 2], [1]]}
    assert reason(nx.path_graph(3), "unique", 2, **merges) is None
    assert "degree is 1" in reason(nx.path_graph(3), "unique", 2, **merges | {"degree": 0})
    cover = {**COVER, "kind": "set-cover"}
    assert reason(nx.path_graph(4), "not-colorable", 1, **cover) is None
    assert "after the last" in reason(
        nx.path_graph(4), "not-colorable", 1, **cover | {"steps": [0]}
    )
    assert reason(nx.Graph(), "chromatic-number", 0, kind="coloring", classes=[]) is None
    assert "no further" in reason(nx.Graph(), "chromatic-number", 0, **EDGE, classes=[])


@pytest.mark.parametrize(
    ("claim", "variant"),
    [("xu-counterexample", "edges"), ("xu-counterexample", "lists"), ("chromatic-number", "lists")],
)
def test_a_variant_that_a_claim_does_not_have(claim, variant):
    data = {**forged(claim, 2, kind="forcing", classes=HALVES).data, variant: True}
    options = {"edges": True} if variant == "edges" else {"lists": {0: [0]}}
    assert "variant" in ci.verify(nx.path_graph(4), ci.Certificate(data), **options).reason


def test_merges_must_leave_a_clique():
    proof = {"classes": [[0], [1]], "characteristic": 3, "degree": 0, "merges": []}
    certificate = forged("unique", 2, kind="nullstellensatz", **proof)
    assert ci.verify(nx.path_graph(2), certificate)
    assert not ci.verify(nx.empty_graph(2), certificate)


def test_an_absurd_formula_is_refused_before_it_is_built():
    certificate = forged(
        "not-colorable", 49_999, kind="drat", vertices=[*range(50_000)], cliques=[], steps=[]
    )
    with pytest.raises(ci.LimitReached, match="memory"):
        ci.verify(ci.Graph([], range(50_000)), certificate)


def test_a_deeply_nested_name():
    name = []
    for _ in range(5000):
        name = [name]
    assert not ci.verify([(0, 1)], forged("not-colorable", 1, kind="clique", clique=[0, name]))


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_each_version_stays_readable_and_every_part_is_needed(path):
    graph = ci.named_graph(path.stem.split(".")[0])
    data = json.loads(path.read_text())
    options = {"edges": data["edges"], "lists": {0: [0], 1: [0, 1]} if data["lists"] else None}
    assert ci.verify(graph, path, **options).valid
    everywhere = list(places(data["proof"]))
    for container, key in random.Random(0).sample(everywhere, min(len(everywhere), 60)):
        whole = copy.copy(container)
        del container[key]
        assert not accepts(graph, data, **options), (whole, key)
        container.clear()
        (container.update if isinstance(whole, dict) else container.extend)(whole)


def test_the_checker_loads_no_engine_search_or_producer():
    script = "import sys, chromideal.certificates.checker.check; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    ours = {
        name.removeprefix("chromideal.") for name in run.stdout.split() if "chromideal." in name
    }
    allowed = ("certificates.checker", "graphs", "_kernels.graphs", "errors", "limits")
    assert {name for name in ours if not name.startswith(allowed)} == {
        "certificates",
        "_kernels",
        "wording",
    }
    assert not {"pysat", "flint", "networkx"} & set(run.stdout.split())
