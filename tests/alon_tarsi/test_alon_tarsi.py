"""Coefficients and Alon–Tarsi numbers against the expanded f_G, and against published values."""

import math
import random
from collections import Counter
from functools import cache
from itertools import product

import networkx as nx
import pytest
from oracles import all_graphs, random_graph, relabeled

import chromideal as ci
from chromideal._kernels import counting as kernel
from chromideal.coloring import tuning
from chromideal.coloring.alon_tarsi import monomials
from chromideal.graphs.graph import labeled

SEEDED = [random_graph(seed, 7 + seed % 4, 0.5 - seed % 4 / 20) for seed in range(24)]


@cache
def expanded(graph):
    """The terms of f_G for a graph on 0..n-1, from FLINT."""
    if not graph.size():
        return {(0,) * len(graph): 1}
    terms = ci.graph_polynomial(graph).expand().to_dict()
    return {tuple(map(int, exponents)): int(c) for exponents, c in terms.items()}


def below(graph, sizes):
    return {m: c for m, c in expanded(graph).items() if all(map(int.__lt__, m, sizes, strict=True))}


def assert_witness(answer, graph, sizes):
    monomial = tuple(answer.exponents[v] for v in range(len(graph)))
    assert below(graph, sizes)[monomial] == answer.coefficient


def test_coefficients_equal_those_of_the_expansion():
    rng = random.Random(0)
    for graph in [*all_graphs(6), *SEEDED]:
        f, terms = ci.graph_polynomial(graph), expanded(graph)
        tried = rng.sample(sorted(terms), min(len(terms), 8))
        for _ in range(8):  # the outdegrees of an orientation, whose term may have cancelled
            ends = Counter(map(rng.choice, graph.edges))
            tried.append(tuple(ends[v] for v in range(len(graph))))
        tried.append(tuple(rng.sample(tried[0], len(graph))))
        for monomial in tried:
            assert f.coefficient(dict(enumerate(monomial))) == terms.get(monomial, 0)


def test_numbers_equal_those_of_the_expansion():
    for graph in [*all_graphs(6), *SEEDED]:
        answer = ci.alon_tarsi(graph)
        assert answer.number == min(max(m, default=-1) for m in expanded(graph)) + 1
        assert_witness(answer, graph, [answer.number] * len(graph))


@pytest.mark.parametrize("crippled", [False, True])
def test_sizes_against_the_expansion(monkeypatch, crippled):
    """Crippled, the search has one try and no coloring, so the exact passes must do the work."""
    if crippled:
        monkeypatch.setattr(tuning, "ORIENTATION_TRIES", 1)
        monkeypatch.setattr(tuning, "LIST_COLORING_WORK", 0)
    rng, seen = random.Random(1), Counter()
    for graph in [*all_graphs(6)[::2], *SEEDED] * 3:
        ends = Counter([*map(rng.choice, graph.edges), *rng.choices([*graph, 0], k=2)])
        sizes = [ends[v] + 1 for v in range(len(graph))]
        answer = ci.alon_tarsi(graph, dict(enumerate(sizes)))
        assert answer.applies == bool(below(graph, sizes))
        if answer:
            assert_witness(answer, graph, sizes)
        seen[answer.applies] += 1
    assert min(seen[True], seen[False]) > 10


@pytest.mark.parametrize("squared", [False, True])
def test_a_pass_with_slack_adds_up_every_monomial(squared):
    rng = random.Random(2)
    for graph in SEEDED:
        ends = Counter(map(rng.choice, graph.edges))
        caps = [min(ends[v] + (rng.random() < 0.3), graph.degree(v)) for v in range(len(graph))]
        order = rng.sample(range(len(graph)), len(graph))
        runner = kernel.MonomialPass(labeled(graph).indexed, order, caps, squared)
        assert runner.advance(2**62, id)
        parts = [int.from_bytes(part, "little") for part in runner.result()]
        values = below(graph, [cap + 1 for cap in caps]).values()
        assert sum(parts) == sum(abs(c) ** (1 + squared) for c in values)


def test_a_coefficient_of_many_words():
    ladder = nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 60, periodic=True))
    values = {
        abs(ci.graph_polynomial(graph).coefficient(dict.fromkeys(graph, 2)))
        for graph in (relabeled(ladder, seed) for seed in range(2))
    }
    # A bipartite graph's orientations all have one sign, so this counts the Eulerian ones.
    assert values == {eulerian_orientations_of_torus(4, 60)}
    assert min(values) > 2**128


def eulerian_orientations_of_torus(height, length):
    """By the transfer matrix of the six-vertex model."""
    states = list(product((0, 1), repeat=height))

    def ways(left, right):
        return sum(
            all(left[i] + ring[i - 1] == right[i] + ring[i] for i in range(height))
            for ring in states
        )

    steps = {a: [(b, ways(a, b)) for b in states if ways(a, b)] for a in states}
    total = 0
    for start in states:
        counts = Counter({start: 1})
        for _ in range(length):
            before, counts = counts, Counter()
            for a, count in before.items():
                counts.update({b: count * factor for b, factor in steps[a]})
        total += counts[start]
    return total


def test_published_numbers():
    assert [ci.alon_tarsi_number(nx.complete_graph(n)) for n in (*range(9), 60)] == [*range(9), 60]
    for odd, length in product((3, 5, 9), (2, 3, 8)):
        assert (
            ci.alon_tarsi(nx.cartesian_product(nx.cycle_graph(odd), nx.path_graph(length))).number
            == 3
        )
    for m in range(3, 8):
        for n in range(m, 8):
            torus = nx.grid_2d_graph(m, n, periodic=True)
            assert ci.alon_tarsi(torus).number == 3 + m * n % 2
    # Alon and Tarsi: a bipartite graph needs only its density.
    assert ci.alon_tarsi_number(nx.hypercube_graph(9)) == math.ceil(9 / 2) + 1


def test_with_lists_as_long_as_the_degrees_only_gallai_trees_fail():
    """Hladký, Král' and Schauz: these have only complete graphs and odd cycles as blocks."""
    rng = random.Random(3)
    tree = nx.complete_graph(5)
    for _ in range(12):
        block = rng.choice([nx.complete_graph(4), nx.cycle_graph(5), nx.path_graph(2)])
        names = [rng.choice([*tree]), *range(len(tree), len(tree) + len(block) - 1)]
        tree.add_edges_from((names[u], names[v]) for u, v in block.edges)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tuning, "LIST_COLORING_WORK", 0)
        assert not ci.alon_tarsi(tree, dict(tree.degree))
    tree.remove_edge(0, 1)
    assert ci.alon_tarsi(tree, dict(tree.degree))


def test_the_command(cli, tmp_path):
    (tmp_path / "diamond.txt").write_text("a b\nb c\nc d\nd a\na c\n")
    sizes, diamond = tmp_path / "sizes.txt", ["alon-tarsi", tmp_path / "diamond.txt"]
    assert "χ ≤ choice number ≤ 3" in cli(*diamond).out
    assert cli("alon-tarsi", "petersen", "--edges", "--json").json["alon_tarsi_number"] == 4

    sizes.write_text("vertex,size\na,3\nb,2\nc,3\nd,2\n")
    report = cli(*diamond, "--sizes", sizes, "--json").json
    f = ci.graph_polynomial(ci.read_graph(tmp_path / "diamond.txt"))
    assert report["applies"] and report["coefficient"] == f.coefficient(report["exponents"]) != 0
    status, out, _ = cli(*diamond, "--sizes", 2)
    assert status == 1 and "leaves open" in out and "not choosable" not in out
    sizes.write_text("a-b 3\nc b 3\nc-d 3\nd-a 3\na-c 3\n")
    assert cli(*diamond, "--sizes", sizes, "--edges").status == 0
    for text, message in [
        ("a 3\nb 2\nc 3\n", "'d' is given no size"),
        ("a 3\nb 1 2\n", "line 2: expected one vertex and the size"),
        ("a 3\na 2\n", "another size"),
        ("a 3\ne 2\n", "not a vertex"),
    ]:
        sizes.write_text(text)
        status, _, err = cli(*diamond, "--sizes", sizes)
        assert status == 2 and message in err


def test_bad_arguments_and_limits():
    f = ci.graph_polynomial(nx.path_graph(3))
    assert (f.coefficient({1: 2}), f.coefficient({1: 10**30}), f.coefficient({})) == (-1, 0, 0)
    assert ci.graph_polynomial(nx.path_graph(3), characteristic=5).coefficient({1: 2}) == 4
    for exponents in {7: 1}, {0: -1}, {0: 0.5}, [1, 1, 0]:
        with pytest.raises(ci.InputError):
            f.coefficient(exponents)
    assert not ci.alon_tarsi(nx.empty_graph(1), 0)
    assert ci.alon_tarsi(nx.cycle_graph(3), 10**30)
    with pytest.raises(ci.LimitReached, match="between 3 and 5"), ci.limited(seconds=0.3):
        ci.alon_tarsi(nx.random_regular_graph(4, 400, seed=1))


def test_the_last_ball_reaches_other_components():
    graph = labeled(nx.disjoint_union(nx.cycle_graph(4), nx.cycle_graph(3))).indexed
    *_, own, whole = monomials._balls(graph, [0], set(range(7)))
    assert (own, whole) == ([0, 1, 2, 3], list(range(7)))
