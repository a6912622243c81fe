"""Orders of the variables, and the algebra that runs in a good one."""

import math
import random

import networkx as nx
import pytest
import singular
from oracles import GRAPHS, all_graphs, brute_partitions, random_graph, relabeled

import chromideal as ci
from chromideal.theorems import instance


def terms(basis):
    return sum(line.count(" ") // 2 + 1 for line in str(basis).splitlines())


def chordal_graph(rng, n, width):
    graph, cliques = nx.empty_graph(1), [[0]]
    for v in range(1, n):
        clique = rng.choice(cliques)
        around = rng.sample(clique, rng.randint(1, min(width, len(clique))))
        graph.add_edges_from((v, w) for w in around)
        cliques.append([v, *around])
    return relabeled(graph, rng.random())


def test_bases_in_other_orders_equal_singulars():
    ours, scripts = [], []
    for seed in range(72):
        rng = random.Random(seed)
        k, p = [(3, 0), (3, 2), (3, 32003), (4, 0), (4, 32003), (6, 0), (2, 0), (5, 2)][seed % 8]
        n, order = rng.randint(3, 8 if k < 5 else 4), list(singular.ORDERS)[seed % 3]
        graph = chordal_graph(rng, n, 3) if seed % 5 < 2 else random_graph(seed, n, 0.45)
        wanted = rng.sample(range(n), n) if seed % 5 == 4 else "auto"
        basis = ci.groebner_basis(graph, k, order=order, characteristic=p, variable_order=wanted)
        assert wanted in ("auto", list(basis.variables.values()))
        assert basis.variables == {f"x{v}": v for v in graph}
        assert seed % 5 >= 2 or "closed form" in basis.route
        ours.append((str(basis).splitlines(), n, p))
        ring = f"ring R = {p}, ({','.join(basis.variables)}), {singular.ORDERS[order]}; short = 0;"
        scripts.append((ring, singular.reduced(singular.generators(graph, k))))
    for (basis, n, p), theirs in zip(ours, singular.run(scripts), strict=True):
        assert singular.canonical(basis, n, p) == singular.canonical(theirs, n, p)


def test_auto_orders_every_vertex_and_keeps_the_ideal():
    for graph in all_graphs(6):
        basis = ci.groebner_basis(graph, 3, variable_order="auto")
        assert sorted(basis.variables.values()) == sorted(graph)
        assert basis.dimension == ci.count_colorings(graph, 3)
        assert basis.dimension == sum(math.perm(3, len(p)) for p in brute_partitions(graph, 3))
        assert ("closed form in a perfect" in basis.route) == nx.is_chordal(graph)


@pytest.mark.parametrize("seed", range(2))
def test_auto_keeps_bases_small_under_shuffled_labels(seed):
    florentine = ci.read_graph(GRAPHS / "florentine.col").to_networkx()
    # The default engine is told the count, so its dimension needs a check from elsewhere.
    unaided = ci.groebner_basis(florentine, 4, variable_order="auto", engine="f4")
    for graph, k, most, dimension in [
        (nx.cycle_graph(30), 3, 5_000, 2**30 + 2),
        (nx.random_labeled_tree(1000, seed=seed), 3, 100_000, 3 * 2**999),
        (florentine, 4, 1_500, unaided.dimension),
    ]:
        basis = ci.groebner_basis(relabeled(graph, seed), k, variable_order="auto")
        assert terms(basis) <= most and basis.dimension == ci.count_colorings(graph, k) == dimension


def test_the_order_of_edges_and_names(cli):
    basis = ci.groebner_basis([("a", "b"), ("b", "c")], 2, variable_order=["c", "a", "b"])
    assert basis.variables == {"x3": "c", "x1": "a", "x2": "b"}
    assert str(basis).splitlines() == ["x1 + x2", "x3 + x2", "x2^2 - 1"]
    found = cli("basis", "path3", "-k", 2, "--edges", "--variable-order", "2-1,0-1", "--json").json
    assert (found["variable_order"], found["basis"]) == (["x2", "x1"], ["x2 + x1", "x1^2 - 1"])


@pytest.mark.parametrize(
    ("order", "message"),
    [
        ([0, 1], "leaves out 2"),
        ([0, 1, 1, 2], "1 twice"),
        ([0, 1, 2, 3], "3"),
        ("best", "list of vertices"),
        ([[0], 1, 2], "cannot be a vertex"),
    ],
)
def test_a_bad_order_is_refused(order, message):
    with pytest.raises(ci.InputError, match=message):
        ci.graph_ideal(nx.path_graph(3), 3, variable_order=order)


def test_a_basis_that_gives_up_points_to_auto(cli):
    arguments = "basis", "cycle90", "-k", 3, "--time-limit", 0.1
    assert "--variable-order auto" in cli(*arguments).err
    assert "--variable-order auto" not in cli(*arguments, "--variable-order", "auto").err


def test_the_papers_tests_by_elimination_equal_brute_force(monkeypatch):
    monkeypatch.setattr(instance, "may_have_many_colorings", lambda *_: True)
    monkeypatch.setattr("chromideal.engines.tuning.FEW_COLORINGS", 1e-9)
    for seed in range(40):
        graph, k = random_graph(seed, 9, 0.3 + seed % 4 / 10), 3 + seed % 5 // 4
        partitions = brute_partitions(graph, k)
        for method in "unit", "dimension":
            answer = ci.colorability(graph, k, method=method, characteristic=[0, 5][seed % 2])
            assert answer.colorable == bool(partitions) and "eliminating" in answer.route
        unique = [len(classes) for classes in partitions] == [k]
        for method in "dimension", "membership", "basis":
            assert ci.is_uniquely_colorable(graph, k, method=method) == unique, (seed, method)


def test_the_papers_tests_reach_graphs_with_many_colorings(cli):
    found = cli("colorable", "tutte", "-k", 3, "--method", "unit", "--json").json
    assert found["colorable"] and "good order" in found["route"]
    assert not ci.is_uniquely_colorable(ci.named_graph("tutte"), 3, method="dimension")
    far_apart = nx.disjoint_union(nx.cycle_graph(300), nx.mycielski_graph(4))
    assert not ci.is_colorable(far_apart, 3, method="unit")
