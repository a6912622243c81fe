"""Counts and polynomials: published values, laws, brute force and large inputs."""

import math
import random
import subprocess
from itertools import islice, product

import networkx as nx
import pytest
from flint import fmpz_poly
from oracles import GRAPHS, all_graphs, brute_partitions, program, public, random_graph, relabeled

import chromideal as ci

X = fmpz_poly([0, 1])
PUBLISHED = {
    "chao-chen": {4: 22296},
    "dodecahedron": {3: 7200, 4: 168506880},
    "lcf24": {3: 94752, 4: 8671263648},
    "xu24": {3: 6, 4: 574391016, 5: 2576554667340},
    "gnp18": {7: 315750960},
    "cubic40": {3: 268076448, 4: 35864269300773792},
    "buckyball": {3: 4730288584320, 4: 7069863662920679029221840},
    "grid10x10": {3: 508279521493590763140},
}


def stored(name, seed=0):
    return relabeled(ci.read_graph(GRAPHS / f"{name}.col").to_networkx(), seed)


def brute_colorings(graph, k, lists):
    return {
        colors
        for colors in product(*(lists.get(v, range(k)) for v in graph))
        if all(colors[u] != colors[v] for u, v in graph.edges)
    }


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", PUBLISHED)
def test_published_values(name, seed):
    graph = stored(name, seed)
    polynomial = ci.chromatic_polynomial(graph)
    for k, count in PUBLISHED[name].items():
        assert ci.count_colorings(graph, k) == polynomial(k) == count


def test_the_polynomial_of_figure_1():
    rest = fmpz_poly([-15563, 37591, -42427, 29523, -14028, 4742, -1145, 191, -20, 1])
    assert ci.chromatic_polynomial(stored("chao-chen")) == X * (X - 1) * (X - 2) * rest


def test_a_dense_polynomial_agrees_with_its_counts():
    polynomial = ci.chromatic_polynomial(stored("gnp24"))
    for k in 5, 6, 7, 9:
        assert ci.count_colorings(stored("gnp24", k), k) == polynomial(k)


def test_all_small_graphs_against_brute_force():
    for graph in all_graphs(7):
        sizes = [len(classes) for classes in brute_partitions(graph, 7)]
        polynomial = ci.chromatic_polynomial(graph)
        assert polynomial.degree() == len(graph)
        for k in range(1, 9):
            expected = sum(math.perm(k, size) for size in sizes)
            assert polynomial(k) == ci.count_colorings(graph, k) == expected


@pytest.mark.unsanitized
def test_numbers_of_distinct_polynomials():
    """OEIS A229048."""
    found = []
    for n in range(1, 9):
        geng = [program("nauty-geng", "geng"), "-q", str(n)]
        lines = subprocess.run(geng, capture_output=True, check=True).stdout.split()
        graphs = map(nx.from_graph6_bytes, lines)
        found.append(len({str(ci.chromatic_polynomial(graph)) for graph in graphs}))
    assert found == [1, 2, 4, 9, 23, 73, 304, 1954]


@pytest.mark.parametrize("seed", range(30))
def test_deletion_and_contraction(seed):
    rng = random.Random(seed)
    graph = random_graph(seed, rng.randint(10, 18), rng.uniform(0.15, 0.85))
    edge = rng.choice(list(graph.edges))
    deleted = nx.restricted_view(graph, [], [edge])
    contracted = nx.contracted_edge(graph, edge, self_loops=False)
    whole, without, merged = map(ci.chromatic_polynomial, [graph, deleted, contracted])
    assert whole == without - merged
    k = rng.randint(2, 10)
    assert ci.count_colorings(graph, k) == whole(k)


@pytest.mark.parametrize("seed", range(10))
def test_products_over_components_and_blocks(seed):
    first, second = random_graph(seed, 12, 0.4), random_graph(seed + 100, 11, 0.5)
    expected = ci.chromatic_polynomial(first) * ci.chromatic_polynomial(second)
    union = nx.disjoint_union(first, second)
    assert ci.chromatic_polynomial(relabeled(union, seed)) == expected
    assert ci.count_colorings(union, 6) == expected(6)
    glued = nx.contracted_nodes(union, 0, 12)
    assert X * ci.chromatic_polynomial(relabeled(glued, seed)) == expected


@pytest.mark.parametrize("engine", ["f4", "points"])
@pytest.mark.parametrize("seed", range(8))
def test_the_count_is_the_dimension(seed, engine):
    graph, k = random_graph(seed, 7, 0.45), 2 + seed % 3
    basis = ci.groebner_basis(graph, k, characteristic=32003, engine=engine)
    assert ci.count_colorings(graph, k) == basis.dimension


def test_trivial_graphs():
    assert ci.chromatic_polynomial([]) == 1 and ci.count_colorings([], 3) == 1
    assert list(ci.colorings([], 3)) == [{}]
    assert ci.chromatic_polynomial([(1, 2), (2, 1)]) == X * (X - 1)


def test_joins():
    onto = [
        sum((-1) ** i * math.comb(j, i) * (j - i) ** 30 for i in range(j + 1)) for j in range(6)
    ]
    expected = sum(math.comb(5, j) * onto[j] * (5 - j) ** 40 for j in range(6))
    bipartite = nx.complete_bipartite_graph(30, 40)
    assert ci.count_colorings(bipartite, 5) == ci.chromatic_polynomial(bipartite)(5) == expected
    assert ci.count_colorings(nx.complete_multipartite_graph(*[3] * 20), 20) == math.factorial(20)
    assert ci.count_colorings(nx.complete_multipartite_graph(*[3] * 20), 19) == 0


def test_graphs_with_100000_vertices():
    n = 100_000
    rng = random.Random(0)
    cycle = [(v, (v + 1) % n) for v in range(n)]
    assert ci.count_colorings([(v, rng.randrange(v)) for v in range(1, n)], 3) == 3 * 2 ** (n - 1)
    assert ci.count_colorings(cycle, 1000) == 999**n + 999
    assert ci.count_colorings(cycle + [(n, v) for v in range(n)], 4) == 4 * (2**n + 2)


def test_lists_on_a_large_tree():
    rng = random.Random(0)
    parents = {v: rng.randrange(v) for v in range(1, 3000)}
    lists = {v: rng.sample(range(5), rng.randint(2, 4)) for v in range(3000)}
    ways = {v: dict.fromkeys(colors, 1) for v, colors in lists.items()}
    for v, parent in reversed(parents.items()):
        for color in ways[parent]:
            ways[parent][color] *= sum(ways[v].values()) - ways[v].get(color, 0)
    assert ci.count_colorings(parents.items(), 5, lists=lists) == sum(ways[0].values())


def test_wide_graphs_with_few_colorings():
    assert ci.count_colorings(stored("unique3-100"), 3) == 6
    assert ci.count_colorings(stored("mycielski5"), 4) == 0
    assert ci.count_colorings(nx.complete_bipartite_graph(5, 5), 5, edges=True) == 161280
    assert ci.count_colorings(ci.read_graph(public("dimacs/le450_5a.col")), 5) == 3840


@pytest.mark.parametrize("seed", range(40))
def test_colorings_and_counts_with_lists(seed):
    rng = random.Random(seed)
    graph, k = random_graph(seed, 6, 0.4), rng.randint(1, 4)
    lists = {v: rng.sample(range(k), rng.randint(0, k)) for v in range(seed % 4)}
    expected = brute_colorings(graph, k, lists)
    found = [tuple(coloring.values()) for coloring in ci.colorings(graph, k, lists=lists or None)]
    assert sorted(found) == sorted(expected)
    assert ci.count_colorings(graph, k, lists=lists) == len(expected)


def test_edge_colorings():
    assert ci.count_colorings(nx.petersen_graph(), 3, edges=True) == 0
    colorings = list(ci.colorings(nx.complete_graph(4), 3, edges=True))
    assert len(colorings) == 6 and all(c[0, 1] == c[2, 3] != c[0, 2] for c in colorings)


def test_colorings_are_lazy_but_arguments_are_checked_at_once():
    graph = nx.grid_2d_graph(40, 40)
    for coloring in islice(ci.colorings(graph, 50), 3):
        assert all(coloring[u] != coloring[v] for u, v in graph.edges)
    with pytest.raises(ci.InputError, match="k must be"):
        ci.colorings(graph, 0)


def test_limits_stop_a_count_and_a_polynomial():
    grid = nx.grid_2d_graph(30, 30)
    with pytest.raises(ci.LimitReached, match="time"), ci.limited(seconds=0.3):
        ci.count_colorings(grid, 4)
    with pytest.raises(ci.LimitReached, match="time"), ci.limited(seconds=0.3):
        ci.chromatic_polynomial(grid)
    with pytest.raises(ci.LimitReached, match="too wide"):
        ci.chromatic_polynomial(random_graph(0, 300, 0.1))
    with pytest.raises(ci.LimitReached, match="memory"), ci.limited(memory=2 << 30):
        ci.chromatic_polynomial(ci.Graph((v, v + 1) for v in range(200_000)))
