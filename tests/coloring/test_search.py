"""Deciding and listing by search, against brute force."""

import random
from itertools import combinations, islice

import networkx as nx
import pytest
from oracles import all_graphs, as_partition, brute_partitions, random_graph

import chromideal as ci
from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.listing.encoding import covering_cliques
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import canonical, classes_of
from chromideal.coloring.search import decide_colorable, decide_unique, find_clique
from chromideal.graphs.graph import labeled
from chromideal.graphs.indexed import IndexGraph


def indexed(graph):
    return labeled(graph).indexed


def classes(partition):
    assert partition == canonical(partition)
    return as_partition(classes_of(partition, range(len(partition))))


def assert_lists_each_once(graph, k):
    search = PartitionSearch(indexed(graph), k)
    found = list(map(classes, search))
    assert len(found) == len(set(found))
    assert set(found) == brute_partitions(graph, k)
    return search.route


@pytest.mark.parametrize("k", range(1, 9))
def test_decisions_and_witnesses_on_all_small_graphs(k):
    for graph in all_graphs(7):
        expected = brute_partitions(graph, k)
        colorable, unique = decide_colorable(indexed(graph), k), decide_unique(indexed(graph), k)
        assert colorable.holds == bool(expected)
        assert unique.holds == ([len(partition) for partition in expected] == [k])
        if expected:
            assert {classes(colorable.partition), classes(unique.partition)} <= expected
        if len(expected) > 1:
            assert classes(unique.other_partition) in expected - {classes(unique.partition)}
        else:
            assert unique.other_partition is None
        if colorable.clique is not None:
            assert graph.subgraph(colorable.clique).size() == k * (k + 1) // 2


@pytest.mark.parametrize("k", range(1, 7))
def test_every_partition_is_listed_once(k):
    for graph in all_graphs(6):
        assert_lists_each_once(graph, k)


@pytest.fixture(params=[0, 40], ids=["stalled", "slow"])
def weak_backtracking(request, monkeypatch):
    """Backtracking gets so little work that the other techniques have to take part."""

    class Weak(kernel.Backtracker):
        def advance(self, work, count, check):
            return super().advance(request.param, count, check)

    monkeypatch.setattr(kernel, "Backtracker", Weak)


@pytest.mark.usefixtures("weak_backtracking")
def test_every_partition_is_listed_once_when_cadical_takes_part():
    graphs = [random_graph(seed, 8, 0.25 + seed / 50) for seed in range(20)]
    graphs += nx.cycle_graph(7), nx.empty_graph(5)
    routes = [assert_lists_each_once(graph, k) for graph in graphs for k in (2, 3, 4, 5)]
    assert sum("CaDiCaL" in route for route in routes) > 30


def test_listing_goes_on_past_what_it_remembers(monkeypatch):
    monkeypatch.setattr(tuning, "MOST_REMEMBERED", 5)
    assert_lists_each_once(nx.petersen_graph(), 4)


def test_listing_is_lazy():
    assert len(set(islice(PartitionSearch(indexed(nx.cycle_graph(500)), 5), 1000))) == 1000


@pytest.mark.parametrize("seed", range(10))
def test_cliques(seed):
    graph = random_graph(seed, 40, 0.2 + seed / 15)
    largest = nx.max_weight_clique(graph, weight=None)[1]
    clique = find_clique(indexed(graph), largest)
    assert len(clique) == largest and all(graph.has_edge(*pair) for pair in combinations(clique, 2))
    assert find_clique(indexed(graph), largest + 1) is None


@pytest.mark.parametrize("seed", range(5))
def test_the_walk_finds_a_proper_coloring_or_nothing(seed):
    graph = random_graph(seed, 40, 0.4)
    k = ci.chromatic_number(graph)
    for too_few in 1, k - 1:
        assert kernel.random_walk(indexed(graph), too_few, 0.1, 10**5, limits.check)[0] == []
    colors, _ = kernel.random_walk(indexed(graph), k + 2, 0.1, 10**7, limits.check)
    assert max(colors) < k + 2 and all(colors[u] != colors[v] for u, v in graph.edges)


@pytest.mark.parametrize(("k", "n"), [(3, 8), (4, 9), (5, 9)])
def test_a_quick_cover_is_found_exactly_if_there_is_one(k, n):
    rng, outcomes = random.Random(k), set()
    for _ in range(150):
        sets = [rng.sample(range(n), rng.randint(1, 3)) for _ in range(rng.randint(0, 12))]
        weights = [rng.randint(0, 3) for _ in range(n)]
        covers = (c for j in range(k + 1) for c in combinations(sets, j))
        exists = any(len(set().union(*cover)) == n for cover in covers)
        taken = kernel.quick_cover(sets, weights, k, 10**9, limits.check)
        assert bool(taken) == exists and len(taken) <= k
        assert not taken or len(set().union(*(sets[i] for i in taken))) == n
        outcomes.add(exists)
    assert outcomes == {False, True}


@pytest.mark.unsanitized
def test_a_coloring_whose_classes_must_all_be_largest_is_found_as_a_cover():
    graph = ci.named_graph("queen11")
    answer = ci.colorability(graph, 11)
    assert "set cover" in answer.route
    assert all(answer.coloring[u] != answer.coloring[v] for u, v in graph.edges)


@pytest.mark.parametrize("kind", [kernel.PartialColorings, kernel.EdgeWeights, kernel.Hybrid])
@pytest.mark.parametrize(("n", "density"), [(8, 0.5), (40, 0.9), (60, 0.3), (500, 0.008)])
def test_local_searches_reach_the_chromatic_number_on_any_number_of_threads(kind, n, density):
    graph = random_graph(n, n, density)
    k, found = ci.chromatic_number(graph), []
    for threads in 1, 2:
        search = kind(indexed(graph), limits.check)
        search.aim(k - 1, [], limits.check)
        assert search.advance(10**6, threads, limits.check)[0] == []
        search.aim(k, range(n), limits.check)
        turns = (search.advance(10**6, threads, limits.check)[0] for _ in range(1000))
        found.append(colors := next(filter(None, turns)))
        assert max(colors) < k and all(colors[u] != colors[v] for u, v in graph.edges)
    assert found[0] == found[1]


def test_local_search_finds_a_planted_coloring_and_clique():
    rng, graph = random.Random(0), random_graph(0, 240, 0.55)
    graph.remove_edges_from([(u, v) for u, v in graph.edges if u % 20 == v % 20])
    graph.add_edges_from(combinations([v + 20 * rng.randrange(12) for v in range(20)], 2))
    best = ci.optimal_coloring(graph)
    assert best.chromatic_number == 20 and ci.verify(graph, best.certificate)


@pytest.mark.parametrize("family", ["tree", "cycle", "grown"])
def test_large_uniquely_colorable_graphs_need_no_clauses(family):
    n, rng = 30_000, random.Random(0)
    k = 3 if family == "grown" else 2
    if family == "cycle":
        edges = [(v, (v + 1) % n) for v in range(n)]
    else:
        others = ((v, c) for v in range(n) for c in range(min(v, k)) if c != v % k)
        edges = [(v, rng.randrange(c, v, k)) for v, c in others]
    name = rng.sample(range(n), n)
    decision = decide_unique(IndexGraph.from_edges(n, ((name[u], name[v]) for u, v in edges)), k)
    assert decision.holds and "CaDiCaL" not in decision.route.techniques
    assert canonical(decision.partition[name[v]] for v in range(n)) == tuple(
        v % k for v in range(n)
    )


@pytest.mark.parametrize("seed", range(20))
def test_covering_cliques_are_cliques(seed):
    graph = random_graph(seed, 14, 0.4 + seed / 40)
    for k in range(2, 9):
        cliques = covering_cliques(indexed(graph), k)
        assert cliques or k > 3
        assert all(len(c) == k and graph.subgraph(c).size() == k * (k - 1) // 2 for c in cliques)


@pytest.mark.parametrize("seed", range(3))
def test_graphs_past_the_size_for_tabu_search(seed, monkeypatch, stalled_backtracking):
    monkeypatch.setattr(tuning, "LARGEST_HYBRID_ORDER", 0)
    monkeypatch.setattr(tuning, "LARGE_ORDER", 0)
    graph = nx.random_partition_graph([40] * 4, 0, 0.12, seed=seed)
    nx.add_cycle(graph, [0, 40, 80, 120])
    graph.add_edges_from([(0, 80), (40, 120)])
    for answer in ci.colorability(graph, 4), ci.optimal_coloring(graph):
        assert len(answer.classes) == 4
        assert all(answer.coloring[u] != answer.coloring[v] for u, v in graph.edges)
