import random

import networkx as nx
import pytest
from oracles import all_graphs, as_partition, brute_partitions, public, random_graph

import chromideal as ci
from chromideal.coloring import search
from chromideal.engines.settings import Settings
from chromideal.graphs.graph import labeled
from chromideal.ideals import tuning
from chromideal.theorems import methods

ORDERS = ["degrevlex", "deglex", "lex"]


def assert_all_methods_are_right(graph, k, rng):
    partitions = brute_partitions(graph, k)
    unique = [len(classes) for classes in partitions] == [k]
    indexed = labeled(ci.Graph(graph.edges, graph)).indexed
    p = rng.choice([p for p in (0, 2, 3, 32003) if p == 0 or k % p])
    settings = Settings(rng.choice(ORDERS), p, "f4", edge_by_edge=k < 5 and rng.random() < 0.3)
    assert search.decide_colorable(indexed, k).holds == bool(partitions)
    assert search.decide_unique(indexed, k).holds == unique
    for method in methods.COLORABLE_METHODS[1:]:
        decision = methods.decide_colorable(indexed, k, method, settings)
        assert decision.holds == bool(partitions), (graph.edges, method, settings)
    for method in methods.UNIQUE_METHODS[1:]:
        decision = methods.decide_unique(indexed, k, method, settings)
        assert decision.holds == unique, (graph.edges, method, settings)
        if unique and method == "basis":
            classes = [[v for v in graph if decision.partition[v] == c] for c in range(k)]
            assert {as_partition(classes)} == partitions


@pytest.mark.parametrize("k", range(1, 8))
def test_all_small_graphs(k):
    rng = random.Random(k)
    for graph in all_graphs(6):
        assert_all_methods_are_right(graph, k, rng)


@pytest.mark.parametrize("seed", range(30))
def test_larger_graphs(seed):
    """Planted colorings make yeses as common as noes."""
    rng = random.Random(seed)
    k = rng.randint(2, 4)
    graph = random_graph(seed, rng.randint(8, 12 if k < 4 else 9), rng.uniform(0.6, 0.95))
    graph.remove_edges_from([(u, v) for u, v in graph.edges if (u - v) % k == 0])
    if seed % 3 == 0:
        graph.add_edge(0, k)
    assert_all_methods_are_right(graph, k, rng)


@pytest.mark.parametrize("method", ["dimension", "basis", "membership", "colon"])
def test_dimension_k_factorial_proves_nothing_below_k_vertices(method):
    triangle_and_point = nx.disjoint_union(nx.complete_graph(3), nx.empty_graph(1))
    for graph, k in (nx.complete_graph(3), 4), (triangle_and_point, 6):
        assert not ci.is_uniquely_colorable(graph, k, method=method)


def test_the_clique_ideal_says_which_route_ran(monkeypatch):
    graph = nx.wheel_graph(6)
    literal = ci.colorability(graph, 3, method="clique-ideal")
    monkeypatch.setattr(tuning, "LITERAL_TERMS", 10)
    by_frontier = ci.colorability(graph, 3, method="clique-ideal")
    assert not literal and "universal basis" in literal.route
    assert not by_frontier and "frontier" in by_frontier.route


def test_the_frontier_takes_long_narrow_graphs():
    for n in 2001, 2002:
        assert ci.is_colorable(nx.cycle_graph(n), 2, method="graph-polynomial") == (n % 2 == 0)


@pytest.mark.parametrize("method", ["graph-polynomial", "clique-ideal"])
def test_a_method_out_of_its_depth_names_one_that_is_not(method, cli, monkeypatch):
    monkeypatch.setattr("chromideal.limits.MAX_TERMS", 100_000)
    outcome = cli("colorable", public("dimacs/le450_5b.col"), "-k", 5, "--method", method)
    assert (outcome.status, outcome.out) == (3, "")
    assert "method auto" in outcome.err


@pytest.mark.parametrize("method", ["graph-polynomial", "clique-ideal"])
def test_a_clique_settles_a_wide_graph(method):
    assert not ci.is_colorable(ci.named_graph("queen6"), 4, method=method)
