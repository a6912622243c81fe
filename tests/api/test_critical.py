import random

import networkx as nx
import pytest
from oracles import all_graphs, brute_partitions, brute_unique, public, random_graph

import chromideal as ci
from chromideal.coloring.critical.uncolorable import CriticalSearch


def each_without_an_edge(graph):
    return (nx.restricted_view(graph, [], [edge]) for edge in graph.edges)


def checked(found, graph):
    found = found.to_networkx()
    assert set(found) <= set(graph) and all(graph.has_edge(*edge[:2]) for edge in found.edges)
    return found


@pytest.mark.parametrize("k", range(1, 7))
def test_minimal_on_all_graphs_with_up_to_seven_vertices(k):
    minimal = set()
    for graph in all_graphs(7):
        found = ci.critical_subgraph(graph, k)
        if found is None:
            assert ci.is_colorable(graph, k)
        elif (subgraph := checked(found, graph)) and found not in minimal:
            assert not brute_partitions(subgraph, k) and not list(nx.isolates(subgraph))
            assert all(brute_partitions(rest, k) for rest in each_without_an_edge(subgraph))
            minimal.add(found)
    assert minimal


@pytest.mark.parametrize("k", range(1, 7))
def test_minimal_unique_on_all_graphs_with_up_to_seven_vertices(k):
    for graph in all_graphs(7):
        found = ci.critical_subgraph(graph, k, unique=True)
        assert (found is not None) == ci.is_uniquely_colorable(graph, k)
        if found is not None:
            subgraph = checked(found, graph)
            assert len(subgraph) == len(graph) and brute_unique(subgraph, k)
            assert not any(brute_unique(nx.Graph(r), k) for r in each_without_an_edge(subgraph))


def test_unique_without_a_clique_to_force_from():
    graph = ci.named_graph("chao-chen").to_networkx()
    graph.add_edges_from([(13, 1), (13, 5), (13, 2), (13, 8), (1, 9)])
    found = ci.critical_subgraph(graph, 3, unique=True).to_networkx()
    assert brute_unique(found, 3)
    assert not any(brute_unique(nx.Graph(rest), 3) for rest in each_without_an_edge(found))


@pytest.mark.parametrize("seed", range(12))
def test_the_odd_cycle_is_a_shortest(seed):
    graph = nx.random_regular_graph(3, 16, seed)
    graph.remove_edges_from(
        [edge for edge in graph.edges if set(graph[edge[0]]) & set(graph[edge[1]])]
    )
    odd = [len(cycle) for cycle in nx.simple_cycles(graph) if len(cycle) % 2]
    found = ci.critical_subgraph(graph, 2)
    assert (found and len(found.vertices)) == min(odd, default=None)


def test_a_small_wheel_is_found_beside_a_large_one():
    graph = nx.disjoint_union_all([nx.wheel_graph(30), nx.mycielski_graph(4), nx.wheel_graph(6)])
    assert ci.critical_subgraph(graph, 3).vertices == tuple(range(41, 47))


@pytest.mark.parametrize("seed", range(40))
def test_with_lists(seed):
    graph, rng = random_graph(seed, 7, 0.45), random.Random(seed)
    lists = {v: rng.sample(range(3), rng.choice([0] + [1, 2, 2, 2, 2] * 6)) for v in graph}

    def count(subgraph):
        return ci.count_colorings(subgraph, 3, lists={v: lists[v] for v in subgraph})

    for unique in False, True:
        found = ci.critical_subgraph(graph, 3, lists=lists, unique=unique)
        assert (found is not None) == (count(graph) == unique)
        if found is not None:
            found = checked(found, graph)
            assert count(found) == unique
            assert all(count(rest) > unique for rest in each_without_an_edge(found))
            assert unique or all(count(found.subgraph(set(found) - {v})) for v in found)


@pytest.mark.parametrize(
    ("graph", "k"),
    [
        (nx.petersen_graph(), 3),
        (nx.complete_graph(5), 4),
        (nx.MultiGraph([(0, 1), (1, 2), (0, 2)] * 2), 4),
    ],
)
def test_edge_colorings(graph, k):
    found = checked(ci.critical_subgraph(graph, k, edges=True), graph)
    adjacent = nx.line_graph(found)
    assert not brute_partitions(adjacent, k)
    assert all(brute_partitions(adjacent.subgraph(set(adjacent) - {e}), k) for e in adjacent)


def test_the_command(cli):
    outcome = cli("critical-subgraph", "wheel6", "-k", 3, "--json")
    assert (outcome.status, len(outcome.json["edges"]), outcome.json["minimal"]) == (0, 10, True)
    assert outcome.json["vertices"] == list(range(6))
    outcome = cli("critical-subgraph", "wheel7", "-k", 3, "--json")
    assert (outcome.status, outcome.json["vertices"], outcome.json["edges"]) == (1, None, None)
    assert cli("critical-subgraph", "wheel7", "-k", 3, "--unique", "--edges").status == 2


def test_a_limit_reports_the_smallest_so_far(cli, monkeypatch):
    def give_up(*_):
        raise ci.LimitReached("time is up")

    monkeypatch.setattr(CriticalSearch, "_delete", give_up)
    graph = nx.disjoint_union(nx.mycielski_graph(4), nx.path_graph(5))
    with pytest.raises(ci.LimitReached, match="so far has 11 vertices and 20 edges") as caught:
        ci.critical_subgraph(graph, 3)
    assert not ci.is_colorable(caught.value.partial, 3)
    outcome = cli("critical-subgraph", "grotzsch", "-k", 3, "--json")
    assert (outcome.status, len(outcome.json["vertices"]), outcome.json["minimal"]) == (
        3,
        11,
        False,
    )


def test_a_published_critical_graph():
    graph = ci.read_graph(public("dimacs/mug88_1.col"))
    assert ci.critical_subgraph(graph, 3) == graph


def test_lists_that_force_a_tree_need_every_edge():
    path = ci.Graph(nx.path_graph(4).edges)
    assert ci.critical_subgraph(path, 2, unique=True, lists={0: [0]}) == path


def test_a_later_ball_with_a_larger_subgraph_is_passed_over():
    found = checked(ci.critical_subgraph(graph := random_graph(7, 24, 0.22), 3), graph)
    assert not ci.is_colorable(found, 3)
    assert all(ci.is_colorable(rest, 3) for rest in each_without_an_edge(found))
