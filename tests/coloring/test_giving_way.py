"""A technique that cannot finish says nothing, and the answer comes from another."""

import networkx as nx
import pytest
from oracles import brute_partitions, random_graph

import chromideal as ci
from chromideal import limits
from chromideal._kernels import search as kernel
from chromideal.coloring import tuning
from chromideal.coloring.alon_tarsi.coefficients import has_monomial
from chromideal.coloring.chromatic import Bounds
from chromideal.coloring.counting.enumeration import Enumeration
from chromideal.coloring.counting.passes import Passes
from chromideal.coloring.descent import Descent
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.lower_bounds import fractional, mycielski
from chromideal.coloring.lower_bounds.cover import CoverSearch
from chromideal.coloring.lower_bounds.cover_program import CoverProgram
from chromideal.coloring.obstacles import Weighted
from chromideal.coloring.search import colorable_steps
from chromideal.coloring.steps import finish, race, within
from chromideal.graphs.graph import labeled


@pytest.mark.parametrize("lacking", ["MOST_COVER_SETS", "MOST_COVER_STEPS", "HiGHS"])
def test_weights_without_their_means_are_never_wrong(lacking, monkeypatch):
    graphs = [random_graph(seed, 22, 0.6) for seed in range(10)]
    numbers = list(map(ci.chromatic_number, graphs))
    if lacking == "HiGHS":
        monkeypatch.setattr(fractional, "can_load", lambda: False)
    else:
        monkeypatch.setattr(tuning, lacking, 1)
        monkeypatch.setattr(kernel, "quick_cover", lambda *arguments: [])
    silent = 0
    for graph, number in zip(graphs, numbers, strict=True):
        for k in number - 1, number:
            decision = finish(fractional.decide(labeled(graph).indexed, k))
            assert decision is None or decision.holds == (k == number)
            silent += decision is None
    assert silent


def test_the_walk_goes_first_on_a_large_sparse_graph(monkeypatch, stalled_backtracking):
    monkeypatch.setattr(tuning, "LARGE_ORDER", 0)
    graph = nx.random_partition_graph([500] * 4, 0, 0.02, seed=1)
    answer = ci.colorability(graph, 4)
    assert "random walk" in answer.route
    assert all(answer.coloring[u] != answer.coloring[v] for u, v in graph.edges)


@pytest.mark.parametrize("lacking", ["LARGEST_HYBRID_ORDER", "LOCAL_MEMORY_SHARE"])
def test_a_descent_without_some_or_all_local_searches(lacking, monkeypatch):
    graph = random_graph(1, 48, 0.5)
    expected = ci.chromatic_number(graph)
    monkeypatch.setattr(tuning, lacking, 0)
    monkeypatch.setattr(tuning, "HEAD_START_WORK", 0)
    assert ci.chromatic_number(graph) == expected


def test_a_cover_search_that_would_need_too_long_a_proof_says_nothing(monkeypatch):
    monkeypatch.setattr(tuning, "MOST_COVER_STEPS", -1)
    search = CoverSearch(Weighted([1] * 5, 2), [[v, (v + 2) % 5] for v in range(5)])
    assert finish(search.decide(3)) is None


def test_a_cover_search_finds_the_coloring_that_the_quick_one_missed():
    search = CoverSearch(Weighted([1] * 5, 2), [[v, (v + 2) % 5] for v in range(5)])
    colors = finish(search.decide(3)).partition
    assert len(set(colors)) == 3 and all(colors[v] != colors[v - 1] for v in range(5))


def test_local_search_starts_anew_from_a_better_coloring_of_an_exact_search(monkeypatch):
    starts = []

    def never_gaining(self, partition):
        starts.append(len(set(partition)))
        while True:
            yield 1

    monkeypatch.setattr(Descent, "improve", never_gaining)
    monkeypatch.setattr(tuning, "HEAD_START_WORK", 0)
    monkeypatch.setattr(tuning, "STALLED_SHARE", 1e-4)
    bounds = Bounds(labeled(random_graph(1, 40, 0.5)))
    bounds.start()
    finish(bounds.steps(colorable_steps, patient=False))
    assert len(starts) > 1 and starts == sorted(set(starts), reverse=True)


def test_a_coefficient_that_outlasts_the_first_vertex_order_gets_a_better_one(monkeypatch):
    monkeypatch.setattr(tuning, "COEFFICIENT_WORK", 1)
    monkeypatch.setattr(tuning, "COEFFICIENT_EFFORTS", ((1, 0), (30, float("inf"))))
    graph = nx.complete_bipartite_graph(4, 4)
    # It counts the Eulerian orientations: the 4 by 4 matrices of OEIS A001499.
    assert abs(ci.graph_polynomial(graph).coefficient(dict.fromkeys(graph, 2))) == 90


def test_a_budget_of_work_gives_a_result_or_nothing():
    def steps():
        yield from [4, 4]
        return "done"

    assert (within(5, steps()), within(9, steps())) == (None, "done")


def test_weights_are_even_where_highs_fails():
    uncoverable = CoverProgram(3)
    uncoverable.add([[0, 1]])
    assert finish(uncoverable.weights()) == [1, 1, 1]


def test_passes_that_fill_the_memory_leave_the_count_to_a_search(monkeypatch):
    graph = random_graph(3, 12, 0.6)
    expected, indexed = ci.count_colorings(graph, 6), labeled(graph).indexed
    monkeypatch.setattr(tuning, "COUNTING_WORK", 100)
    monkeypatch.setattr(limits, "memory_limit", lambda: 1)
    monkeypatch.setattr(limits, "check", lambda allocating=0: None)
    passes, enumeration = Passes(indexed, 6, range(12)), Enumeration(indexed, 6)
    passes.may_leave = enumeration.is_promising
    assert race([passes.by_colors(6), passes.by_contraction(1), passes.by_covering(1)]) is None
    assert finish(enumeration.by_tallying()).value == expected


@pytest.mark.parametrize(("name", "exists"), [("cycle9", False), ("cycle10", True)])
def test_one_pass_for_a_monomial_stays_when_memory_is_short(name, exists, monkeypatch):
    graph = labeled(ci.named_graph(name)).indexed
    monkeypatch.setattr(tuning, "COEFFICIENT_WORK", 1)
    monkeypatch.setattr(limits, "memory_limit", lambda: 1)
    monkeypatch.setattr(limits, "check", lambda allocating=0: None)
    assert has_monomial(graph, [1] * graph.order) == exists


def test_a_clique_that_the_first_glance_missed(stalled_backtracking):
    search = PartitionSearch(labeled(nx.complete_graph(6)).indexed, 5)
    search.clique = search.clique[:2]
    assert list(search) == []
    assert (search.route, len(search.obstacle.vertices)) == ("backtracking + clique search", 6)


def test_a_search_with_too_many_partitions_to_remember_lists_each_once(monkeypatch):
    graph = random_graph(0, 10, 0.3)
    monkeypatch.setattr(tuning, "MOST_REMEMBERED", 2)
    search = PartitionSearch(labeled(graph).indexed, 4)
    monkeypatch.setattr(tuning, "GLANCE_WORK", 0)
    found = list(search)
    assert len(found) == len(set(found)) == len(brute_partitions(graph, 4))


def test_a_cone_taller_than_the_limit_is_left_to_the_search(monkeypatch):
    cycle = labeled(nx.cycle_graph(9)).indexed  # four rows over an edge
    assert not finish(mycielski.refute(cycle, 2, colorable_steps)).holds
    monkeypatch.setattr(tuning, "MOST_CONE_ROWS", 1)
    assert finish(mycielski.refute(cycle, 2, colorable_steps)) is None
