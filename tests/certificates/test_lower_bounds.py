"""Proofs of the chromatic number: each kind is made and accepted, and no forgery of one is."""

import copy
import pickle
import random
from functools import cache
from itertools import combinations, product

import networkx as nx
import pytest
from forging import accepts, damage
from hard_graphs import (
    chromatic_number,
    cone,
    glued,
    hajos_chain,
    indexed,
    is_colorable,
    join,
    numbered,
)
from oracles import all_graphs, public, random_graph
from pysat.formula import CNF
from pysat.solvers import Minisat22

import chromideal as ci
from chromideal.certificates import document, uncolorable
from chromideal.certificates.checker import weighted
from chromideal.certificates.checker.claim import Claim
from chromideal.certificates.checker.subject import Subject
from chromideal.coloring.edge_bounds import matchings_needed
from chromideal.coloring.listing.merging import merged
from chromideal.coloring.lower_bounds import fractional, mycielski
from chromideal.coloring.obstacles import Merged, Subgraph
from chromideal.coloring.search import _after_stalling, colorable_steps, decide_colorable
from chromideal.coloring.steps import finish
from chromideal.graphs.graph import labeled
from chromideal.graphs.posing import pose
from chromideal.graphs.problem import line_graph

KINDS = ["fractional", "set-cover", "mycielski", "join", "merges", "overfull"]


def claiming(k, proof):
    return document.document(Claim("not-colorable", k, False, False), proof)


def examples():
    """Small graphs, each with k and an obstacle to a k-coloring."""
    for seed in range(12):
        dense = nx.complement(random_graph(seed, 11, 0.3))
        for graph in dense, numbered(cone(random_graph(seed, 5, 0.6), 1 + seed % 2), seed):
            k = chromatic_number(graph) - 1
            for runner in (
                fractional.decide(indexed(graph), k),
                mycielski.refute(indexed(graph), k, colorable_steps),
            ):
                if (decision := finish(runner)) is not None:
                    yield graph, k, decision.obstacle
        graph = join(nx.cycle_graph(5), random_graph(seed, 4, 0.5))
        k = chromatic_number(graph) - 1
        yield (
            graph,
            k,
            finish(
                _after_stalling(indexed(graph), k, (10**12 for _ in range(9)), colorable_steps)
            ).obstacle,
        )
        graph = hajos_chain(k := 3 + seed % 2, 2, seed)
        merging = merged(indexed(graph), k, 10**6)
        inner = decide_colorable(merging.graph, k).obstacle
        yield graph, k, Merged(merging.merges, Subgraph(merging.vertices, merging.graph, inner))
    for graph in nx.mycielski_graph(4), join(nx.cycle_graph(5), nx.cycle_graph(5)):
        k = chromatic_number(graph) - 1
        yield graph, k, finish(fractional.decide(indexed(graph), k)).obstacle
    for source in (
        nx.cycle_graph(5),
        nx.complete_graph(5),
        nx.MultiGraph([*nx.cycle_graph(5).edges] * 2),
    ):
        needed, obstacle = matchings_needed(labeled(source))
        yield nx.Graph(line_graph(labeled(source)).indexed.edges()), needed - 1, obstacle


@cache
def genuine():
    by_kind = {}
    for graph, k, obstacle in examples():
        proof = uncolorable.proof_of(Subject(pose(graph, k)), obstacle)
        by_kind.setdefault(proof["kind"], []).append((graph, claiming(k, proof)))
    return by_kind


@pytest.mark.parametrize("kind", KINDS)
def test_genuine_proofs_hold_for_their_own_graph_and_k_only(kind):
    for graph, data in genuine()[kind]:
        assert data["version"] == 2 and accepts(graph, data)
        assert not accepts(graph, {**data, "k": data["k"] + 1})
        for edge in graph.edges:
            smaller = nx.restricted_view(graph, [], [edge]).copy()
            assert not (accepts(smaller, data) and is_colorable(smaller, data["k"]))


@pytest.mark.parametrize("kind", KINDS)
def test_damage_never_proves_a_false_claim(kind):
    rng = random.Random(kind)
    for _ in range(40):
        graph, original = rng.choice(genuine()[kind])
        graph, k = graph.copy(), original["k"] + rng.randrange(2)
        while not is_colorable(graph, k):
            graph.remove_edge(*rng.choice(list(graph.edges)))
        graph = ci.Graph(graph)
        for _ in range(20):
            data = copy.deepcopy({**original, "k": k})
            for _ in range(rng.randint(1, 3)):
                damage(data, rng)
            assert not accepts(graph, data), data


def test_invented_proofs_never_prove_a_false_claim():
    rng, accepted = random.Random(0), set()
    for _ in range(1000):
        graph, k = rng.choice(all_graphs(6)[8:]), rng.randint(1, 3)

        def some(count, graph=graph):
            return rng.sample(list(graph), min(count, len(graph)))

        def clique(size, graph=graph):
            return {"kind": "clique", "clique": rng.choice(list(nx.find_cliques(graph)))[:size]}

        vertices, base = some(rng.randint(1, 6)), clique(k)
        weights = {
            "vertices": vertices,
            "weights": [rng.randint(-1, 3) for _ in vertices],
            "heaviest": rng.randint(-1, 5),
        }
        sets = list(nx.find_cliques(nx.complement(graph.subgraph(vertices))))[rng.randrange(2) :]
        steps = [rng.randrange(len(sets) + 1) for _ in range(rng.randrange(3))]
        twins = [rng.choices(list(graph), k=len(base["clique"])) for _ in range(rng.randint(1, 2))]
        parts = [clique(rng.randint(1, 2)) for _ in range(2)]
        proofs = {
            "fractional": weights,
            "set-cover": {**weights, "sets": sets, "steps": steps},
            "mycielski": {
                "apex": some(1)[0],
                "vertices": base["clique"],
                "twins": twins,
                "proof": base,
            },
            "join": {
                "parts": [
                    {"vertices": p["clique"], "colors": len(p["clique"]), "proof": p} for p in parts
                ]
            },
            "merges": {
                "merges": [{"pair": some(2), "clique": some(k - 1)}],
                "proof": {"kind": "clique", "clique": some(k + 1)},
            },
            "overfull": {"cliques": [some(2) for _ in range(3)]},
        }
        given = ci.Graph(graph)
        for kind, proof in proofs.items():
            if accepts(given, claiming(k, {"kind": kind, **proof})):
                assert not is_colorable(graph, k), (graph.edges, k, proof)
                accepted.add(kind)
    assert accepted == set(KINDS)


def test_a_tall_cone_over_any_other_base_is_refused():
    base = nx.complement(nx.cycle_graph(7))
    names = [[0, v] for v in base]
    inner = {"kind": "fractional", "vertices": names, "weights": [1] * 7, "heaviest": 2}
    for height in 1, 2:
        twins = [[[level + 1, v] for v in base] for level in range(height)]
        proof = {
            "kind": "mycielski",
            "apex": "apex",
            "vertices": names,
            "twins": twins,
            "proof": inner,
        }
        graph = cone(base, height)
        assert accepts(graph, claiming(4, proof)) == (height == 1) != is_colorable(graph, 4)


def test_proofs_cannot_nest_without_end():
    proof = {"kind": "clique", "clique": [0, 1]}
    for _ in range(5000):
        proof = {"kind": "merges", "merges": [], "proof": proof}
    assert "deep" in ci.verify([(0, 1)], ci.Certificate(claiming(1, proof))).reason


@pytest.mark.parametrize("seed", range(20))
def test_the_checker_finds_every_heavy_set(seed):
    graph, rng = random_graph(seed, 13, 0.1 + seed / 25), random.Random(seed)
    weights = [rng.choice([0, 1, rng.randrange(50)]) for _ in graph]
    maximal = list(nx.find_cliques(nx.complement(graph)))
    for least in -1, *(sum(weights[v] for v in members) for members in maximal[:4]):
        found = weighted._maximal_sets(Subject(pose(graph, 1)), list(graph), weights, least)
        heavy = [members for members in maximal if sum(weights[v] for v in members) >= least]
        assert sorted(found) == sorted(sum(1 << v for v in members) for members in heavy)


def test_chromatic_numbers_are_certified_and_no_other_number_is():
    for graph, proof in product(all_graphs(5), ["auto", "drat"]):
        data = ci.optimal_coloring(graph).certify(proof).data
        for k in range(7):
            assert accepts(graph, {**data, "k": k}) == (k == chromatic_number(graph))


@pytest.mark.usefixtures("stalled_backtracking")
def test_every_way_of_the_search_ends_in_a_certificate():
    graphs = [random_graph(seed, 14, 0.3 + seed / 100) for seed in range(60)]
    graphs += [join(nx.petersen_graph(), nx.mycielski_graph(4), hajos_chain(4, 3))]
    graphs += [cone(nx.chvatal_graph()), cone(cone(nx.complement(nx.cycle_graph(7))))]
    kinds = set()
    for graph in graphs:
        named = nx.relabel_nodes(graph, lambda v: f"v{v}")
        certificate = ci.optimal_coloring(named).certificate
        assert ci.verify(ci.Graph(named.edges, reversed(list(named))), certificate)
        kinds.add(certificate.proof)
    assert kinds >= {"clique", "drat", "merges", "join"}


@pytest.mark.parametrize("seed", [21, 255])
def test_a_clausal_proof_stays_where_the_search_ended(seed):
    """The largest clique is in another piece, and fixing it would leave k! cases to refute."""
    graph = numbered(glued(seed, 4, 35, 0.5), seed)
    assert len(ci.optimal_coloring(graph).certificate.data["proof"]["vertices"]) < len(graph) / 2


def test_chromatic_indices_of_multigraphs():
    rng = random.Random(0)
    for _ in range(60):
        pairs = rng.choice([list(combinations(range(5), 2)), list(nx.cycle_graph(5).edges)])
        graph = nx.MultiGraph(rng.choices(pairs, k=rng.randint(1, 11)))
        best = ci.optimal_coloring(graph, edges=True)
        assert best.upper == chromatic_number(nx.Graph(nx.line_graph(graph)))
        assert ci.verify(graph, best.certificate, edges=True)
        assert not ci.verify(graph, best.certificate)


@pytest.mark.parametrize(("n", "copies"), [(15, 1), (7, 5)])
def test_overfull_graphs_need_no_search(n, copies):
    graph = nx.MultiGraph([*combinations(range(n), 2)] * copies)
    assert ci.chromatic_number(graph, edges=True) == n * copies
    assert ci.colorability(graph, n * copies - 1, edges=True).certificate.proof == "overfull"


@pytest.mark.unsanitized
@pytest.mark.filterwarnings("ignore::chromideal.errors.InputWarning")
@pytest.mark.parametrize(
    ("name", "k"), [("5-FullIns_4", 9), ("myciel6", 7), ("r250.5", 65), ("DSJC125.9", 44)]
)
def test_hard_published_graphs(name, k):
    graph = numbered(ci.read_graph(public(f"dimacs-hard/{name}.col.gz")).to_networkx(), 7)
    assert ci.verify(graph, ci.optimal_coloring(graph).certificate).claim.endswith(
        f" {k}-chromatic"
    )


def test_a_limit_has_the_bounds_and_the_best_coloring():
    graph = random_graph(0, 150, 0.5)
    given = ci.Graph(graph)
    with pytest.raises(ci.LimitReached) as caught, ci.limited(seconds=0.2):
        ci.chromatic_number(given)
    limit = pickle.loads(pickle.dumps(caught.value))
    assert 1 <= limit.lower < limit.upper == len(limit.classes) == len(set(limit.coloring.values()))
    assert all(limit.coloring[u] != limit.coloring[v] for u, v in graph.edges)
    assert limit.partial.chromatic_number is None
    with pytest.raises(ci.InputError, match="no certificate"):
        limit.partial.certify()


def test_the_command(cli, tmp_path):
    path, cnf = tmp_path / "proof.json", tmp_path / "formula.cnf"
    answer = cli("chromatic-number", "mycielski6", "--certificate", path, "--json").json
    assert (answer["chromatic_number"], answer["certificate"]["proof"]) == (6, "mycielski")
    assert "Valid: the graph is 6-chromatic" in cli("verify", "mycielski6", path).out
    assert cli("verify", "mycielski5", path).status == 1

    asked = "chromatic-number", "petersen", "--edges", "--proof", "drat", "--certificate", path
    assert "Certificate: drat, checked and saved" in cli(*asked).out
    assert "4-edge-chromatic" in cli("verify", "petersen", path, "--edges", "--cnf", cnf).out
    edges = ci.read_certificate(path).data["proof"]["vertices"]
    assert CNF(cnf).nv == 2 * len(edges) * 3 and not Minisat22(CNF(cnf)).solve()

    refused = cli("chromatic-number", "petersen", "--certificate", tmp_path / "no" / "proof.json")
    assert (refused.status, refused.out) == (2, "")
