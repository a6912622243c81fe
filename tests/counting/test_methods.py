"""Each counting method alone, against brute force and against the others."""

import math
import random

import networkx as nx
import pytest
from flint import fmpz_poly
from oracles import all_graphs, brute_partitions, random_graph, relabeled

import chromideal as ci
from chromideal._kernels.counting import frontier_sizes
from chromideal.coloring.counting import counter
from chromideal.coloring.counting.elimination import by_elimination
from chromideal.coloring.counting.enumeration import Enumeration
from chromideal.coloring.counting.passes import Passes
from chromideal.coloring.counting.splitting import split
from chromideal.coloring.steps import finish
from chromideal.coloring.vertex_order import narrow_order
from chromideal.graphs.graph import labeled

X = fmpz_poly([0, 1])


def indexed(graph):
    return labeled(graph).indexed


def values(graph, x, order):
    passes = Passes(graph, x, order)
    runners = [passes.by_contraction(1), passes.by_covering(1), by_elimination(graph, x, 99)]
    if isinstance(x, int):
        enumeration = Enumeration(graph, x)
        runners += passes.by_colors(x), enumeration.by_listing(), enumeration.by_tallying()
    return [finish(runner).value for runner in runners]


def test_every_method_agrees_with_brute_force_in_any_order():
    rng = random.Random(0)
    for graph in filter(nx.is_connected, all_graphs(6)[1:]):
        order = rng.sample(range(len(graph)), len(graph))
        sizes = [len(classes) for classes in brute_partitions(graph, len(graph))]
        for k in 1, 2, 3, 5, 1000:
            assert set(values(indexed(graph), k, order)) == {sum(math.perm(k, j) for j in sizes)}
        expected = sum(math.prod([X - i for i in range(j)]) for j in sizes)
        assert values(indexed(graph), X, order) == [expected] * 3


@pytest.mark.parametrize("k", [3, 5, 1_000_000])
def test_passes_carry_across_many_words(k):
    rungs = 150
    graph = indexed(relabeled(nx.circular_ladder_graph(rungs), k))
    prism = (X**2 - 3 * X + 3) ** rungs + X**2 - 3 * X + 1
    prism += (X - 1) * ((3 - X) ** rungs + (1 - X) ** rungs)
    order = narrow_order(graph)
    assert finish(Passes(graph, k, order).by_colors(k)).value == prism(k)
    assert finish(Passes(graph, k, order).by_contraction(1)).value == prism(k)
    assert finish(Passes(graph, X, order).by_contraction(1)).value == prism


def test_covering_past_64_vertices_counts_the_matchings_of_the_complement():
    n = 150
    graph = indexed(relabeled(nx.complement(nx.path_graph(n)), 1))
    expected = sum(math.comb(n - j, j) * math.perm(200, n - j) for j in range(n // 2 + 1))
    assert finish(Passes(graph, 200, range(n)).by_covering(1)).value == expected


def test_covering_resumes_inside_a_state_with_many_classes():
    star = indexed(nx.star_graph(14))
    assert finish(Passes(star, 3, range(15)).by_covering(1)).value == 3 * 2**14


@pytest.mark.parametrize("seed", range(8))
def test_methods_agree_on_larger_graphs(seed):
    graph = indexed(nx.compose(random_graph(seed, 14, 0.2 + seed / 16), nx.path_graph(14)))
    order = narrow_order(graph)
    polynomials = [
        finish(Passes(graph, X, order).by_contraction(1)).value,
        finish(Passes(graph, X, order).by_covering(1)).value,
    ]
    assert polynomials[0] == polynomials[1]
    for k in 4, 7:
        assert finish(Passes(graph, k, order).by_colors(k)).value == polynomials[0](k)
        assert finish(Enumeration(graph, k).by_tallying()).value == polynomials[0](k)


def test_chordal_graphs_leave_no_core():
    for seed in range(20):
        graph, _ = nx.complete_to_chordal_graph(random_graph(seed, 25, 0.15))
        roots, cores = split(indexed(graph))
        assert not cores and roots.total() == 25


@pytest.mark.parametrize(
    ("graph", "width"),
    [
        (nx.path_graph(5000), 1),
        (nx.cycle_graph(5000), 2),
        (nx.grid_2d_graph(10, 10), 11),
        (nx.grid_2d_graph(4, 1500), 5),
        (nx.balanced_tree(2, 12), 12),
        (nx.dodecahedral_graph(), 6),
        (nx.disjoint_union_all([nx.petersen_graph(), nx.empty_graph(3), nx.cycle_graph(9)]), 5),
    ],
)
def test_orders_are_narrow_under_any_labels(graph, width):
    for seed in range(3):
        shuffled = indexed(relabeled(graph, seed))
        order = narrow_order(shuffled)
        assert sorted(order) == list(range(len(graph)))
        assert max(frontier_sizes(shuffled, order)) <= width
        assert order == narrow_order(shuffled)


def test_frontier_sizes_follow_their_definition():
    graph, order = random_graph(1, 20, 0.2), random.Random(1).sample(range(20), 20)
    placed = [set(order[: i + 1]) for i in range(20)]
    expected = [sum(not set(graph[v]) <= prefix for v in prefix) for prefix in placed]
    assert frontier_sizes(indexed(graph), order) == expected
    assert narrow_order(indexed(ci.Graph())) == []


def test_a_polynomial_too_long_for_the_memory_is_refused_before_flint_aborts():
    assert ci.chromatic_polynomial(nx.path_graph(1100)) == X * (X - 1) ** 1099
    with ci.limited(memory=2**40), pytest.raises(ci.LimitReached, match="memory limit"):
        counter.expand([(X - 1, 10**7)])
