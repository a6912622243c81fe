"""Every engine gives the same basis as Singular, and as the others."""

import math
import pickle
import random

import networkx as nx
import pytest
import singular
from oracles import GRAPHS, all_graphs, brute_partitions, public, random_graph, relabeled, thinned

import chromideal as ci
from chromideal import limits
from chromideal._kernels import algebra as kernel
from chromideal.coloring.partition import canonical
from chromideal.engines import f4, points, tuning
from chromideal.engines.packed import CompleteSum, Context

CHARACTERISTICS = [0, 2, 3, 5, 7, 32003, 2**31 - 1]
WAYS = [{"engine": "points"}, {"engine": "f4"}, {"engine": "auto"}, {"edge_by_edge": True}]


def brute_count(graph, k):
    return sum(math.perm(k, len(classes)) for classes in brute_partitions(graph, k))


def small_graphs(k, seed):
    """Random graphs with few enough colorings for Singular, a disconnected one, and a tiny one."""
    rng = random.Random(seed)
    graphs = [nx.disjoint_union(nx.path_graph(2), nx.empty_graph(1)), nx.path_graph(min(k, 3))]
    while len(graphs) < 7:
        n = rng.randint(min(k, 4), 9 if k < 4 else 7 if k == 4 else 6)
        graph = random_graph(rng.random(), n, rng.uniform(0.2, 0.9))
        if (count := brute_count(graph, k)) <= 2500 and (count or k < 3 or rng.random() < 0.2):
            graphs.append(graph)
    return graphs


@pytest.fixture
def auto_keeps_to_f4(monkeypatch):
    """Otherwise the route depends on the speed of the machine."""
    monkeypatch.setattr(points, "most_points", lambda *arguments: 0)


@pytest.mark.parametrize("order", singular.ORDERS)
@pytest.mark.parametrize("k", thinned(range(1, 7), 2))
def test_engines_equal_singular_term_for_term(k, order):
    primes = [p for p in CHARACTERISTICS if p == 0 or k % p]
    cases = [(graph, p) for p in primes for graph in small_graphs(k, f"{k} {order} {p}")]
    expected = singular.run(
        [
            (singular.ring(len(graph), order, p), singular.reduced(singular.generators(graph, k)))
            for graph, p in cases
        ]
    )
    for (graph, p), theirs in zip(cases, expected, strict=True):
        for way in WAYS:
            basis = ci.groebner_basis(graph, k, order=order, characteristic=p, **way)
            ours = singular.canonical(str(basis).splitlines(), len(graph), p)
            assert ours == singular.canonical(theirs, len(graph), p), (graph.edges, p, way)
            assert basis.dimension == brute_count(graph, k)


@pytest.mark.parametrize("way", WAYS)
def test_the_graph_with_no_vertices_has_the_zero_ideal(way):
    basis = ci.groebner_basis([], 3, **way)
    assert (list(basis), basis.dimension, basis.normal_form(5)) == ([], 1, 5)


@pytest.mark.parametrize("k", [2, 3, 4])
def test_engines_agree_on_all_small_graphs(k):
    for graph in all_graphs(5):
        by_points, by_f4 = (ci.groebner_basis(graph, k, engine=e) for e in ("points", "f4"))
        assert by_points == by_f4
        assert by_points.dimension == by_f4.dimension == brute_count(graph, k)


@pytest.mark.parametrize("width", [2, 4, 8])
@pytest.mark.parametrize("p", [0, 2, 32749, 32771, 2097143, 8388593, 67108859, 2**31 - 1])
def test_every_vector_width_and_size_of_prime(width, p):
    graph = relabeled(nx.circular_ladder_graph(6), 1)
    kernel.limit_vector_width(width)
    try:
        bases = [ci.groebner_basis(graph, 3, characteristic=p, engine=e) for e in ("points", "f4")]
    finally:
        kernel.limit_vector_width(8)
    assert bases[0] == bases[1]
    assert bases[0].dimension == brute_count(graph, 3)


@pytest.mark.parametrize("p", thinned([5, 251, 16381, 32003, 32749, 32771, 2**31 - 1], 3))
@pytest.mark.parametrize(("name", "k"), [("pappus", 3), ("petersen", 4)])
def test_large_matrices_in_every_arithmetic(name, k, p, auto_keeps_to_f4):
    graph = relabeled(ci.read_graph(GRAPHS / f"{name}.col").to_networkx(), p)
    bases = [ci.groebner_basis(graph, k, characteristic=p, engine=e) for e in ("auto", "f4")]
    try:
        for width in 2, 4:
            kernel.limit_vector_width(width)
            bases.append(ci.groebner_basis(graph, k, characteristic=p))
    finally:
        kernel.limit_vector_width(8)
    assert all(basis == bases[0] for basis in bases)
    assert bases[1].dimension == ci.count_colorings(graph, k)


@pytest.mark.parametrize(
    ("graph", "k", "way"),
    [
        (nx.dodecahedral_graph(), 3, {"engine": "f4"}),
        (nx.dodecahedral_graph(), 3, {"engine": "points"}),
        (nx.dodecahedral_graph(), 3, {"engine": "points", "order": "lex"}),
        (nx.desargues_graph(), 3, {}),
        (nx.frucht_graph(), 4, {}),
    ],
)
def test_threads_do_not_change_the_basis(graph, k, way, monkeypatch, request):
    if not way:
        request.getfixturevalue("auto_keeps_to_f4")
    texts = set()
    for threads in 1, 3:
        monkeypatch.setattr(limits, "threads", lambda threads=threads: threads)
        basis = ci.groebner_basis(graph, k, characteristic=32003, **way)
        texts.add(str(basis))
    assert len(texts) == 1


@pytest.mark.parametrize("seed", range(8))
def test_odd_cycles_add_nothing_to_the_ideal(seed, auto_keeps_to_f4):
    k, n = (4, 9) if seed % 2 else (5, 7)
    graph = nx.cycle_graph(n)
    graph.add_edges_from([(0, 4), *nx.gnm_random_graph(n, seed // 3, seed=seed).edges])
    graph = relabeled(graph, seed)
    with_cycles = ci.groebner_basis(graph, k, characteristic=7)
    assert "odd cycles" in with_cycles.route
    assert with_cycles == ci.groebner_basis(graph, k, characteristic=7, engine="f4")


@pytest.mark.parametrize("width", [2, 4, 8])
@pytest.mark.parametrize(("k", "n"), [(2, 8), (3, 12), (4, 8), (5, 6), (6, 5), (9, 4), (12, 3)])
def test_a_trie_equals_f4(k, n, width, monkeypatch):
    monkeypatch.setattr(tuning, "NARROWEST_TRIE", 0)
    kernel.limit_vector_width(width)
    try:
        for p in (p for p in (0, 2, 3, 5, 7, 2**31 - 1) if p == 0 or k % p):
            graph = nx.random_labeled_tree(n, seed=p + width)
            graph.add_edges_from(nx.gnm_random_graph(n, 2 * (n - 3) // 3, seed=p).edges)
            for order in "lex", "degrevlex" if (p + width) % 3 else "deglex":
                by_points, by_f4 = (
                    ci.groebner_basis(graph, k, order=order, characteristic=p, engine=engine)
                    for engine in ("points", "f4")
                )
                assert (by_points, by_points.dimension) == (by_f4, by_f4.dimension)
    finally:
        kernel.limit_vector_width(8)


@pytest.mark.parametrize("order", singular.ORDERS)
@pytest.mark.parametrize("k", thinned([2, 3, 4, 5, 6, 7, 8, 10, 15, 21], 3))
def test_a_trie_equals_the_matrix_of_values_on_any_partitions(k, order, monkeypatch):
    rng = random.Random(f"{k} {order}")
    monkeypatch.setattr(tuning, "MOST_ADJOINED_ROOTS", k)
    for p in (p for p in (2, 3, 5, 7, 211, 32003, 65537) if k % p):
        n, classes = rng.randint(3, 40), min(k, 3 if k < 7 else 2)
        count = 500 // math.perm(k - 1, classes - 1) // k + 2
        partitions = sorted({canonical(rng.choices(range(classes), k=n)) for _ in range(count)})
        bases = []
        for narrowest in 0, math.inf:
            monkeypatch.setattr(tuning, "NARROWEST_TRIE", narrowest)
            basis = points.vanishing_basis(partitions, range(n), k, order, p)
            terms = (f.expanded(order).terms() for f in basis.polynomials)
            bases.append(sorted([(m, c % p) for m, c in f] for f in terms))
        assert bases[0] == bases[1]


def test_a_trie_with_thousands_of_variables(monkeypatch):
    rng = random.Random(0)
    partitions = [canonical(rng.choices(range(3), k=3000)) for _ in range(12)]
    monkeypatch.setattr(tuning, "NARROWEST_TRIE", 0)
    assert len(points.vanishing_basis(partitions, range(3000), 3, "lex", 7).polynomials) >= 3000


def test_a_count_that_the_leads_never_reach_leads_to_an_exact_run():
    sums = [CompleteSum(tuple(sorted(edge)), 2) for edge in nx.petersen_graph().edges]
    basis = f4.modular_basis(Context(range(10), 3, "degrevlex", 7), sums, dimension=1)
    assert basis.dimension == 120


def test_a_basis_from_the_kernel_pickles():
    basis = ci.groebner_basis(nx.petersen_graph(), 3, engine="f4", order="lex")
    assert str(pickle.loads(pickle.dumps(basis))) == str(basis)


@pytest.mark.parametrize("order", singular.ORDERS)
@pytest.mark.parametrize("n", [22, 43, 150])
def test_more_variables_than_a_word_holds(n, order):
    strip = nx.Graph([(v, v + step) for v in range(n - 3) for step in (1, 2) if v + step < n - 3])
    strip.add_edges_from([(0, n - 3), (5, n - 2), (n - 2, n - 1)])
    graph = relabeled(strip, n)
    bases = [ci.groebner_basis(graph, 3, order=order, engine=e) for e in ("points", "f4")]
    assert bases[0] == bases[1]
    assert bases[0].dimension == 6 * 2**3


@pytest.mark.parametrize("k", [7, 8, 9, 12, 15, 16])
def test_larger_numbers_of_colors(k):
    for p in 0, 11:
        bases = [
            ci.groebner_basis(nx.path_graph(3), k, characteristic=p, engine=engine)
            for engine in ("points", "f4")
        ]
        assert bases[0] == bases[1]
        assert bases[0].dimension == k * (k - 1) ** 2


@pytest.mark.parametrize("order", singular.ORDERS)
@pytest.mark.parametrize("seed", range(12))
def test_stopping_at_the_count_loses_nothing(seed, order):
    k, n = (3, 14) if seed % 2 else (4, 9)
    sparse = nx.random_labeled_tree(n, seed=seed)
    sparse.add_edges_from(nx.gnm_random_graph(n, seed % 4, seed=seed).edges)
    stopped, whole = (
        ci.groebner_basis(sparse, k, order=order, characteristic=7, engine=engine)
        for engine in ("auto", "f4")
    )
    assert (stopped, stopped.dimension) == (whole, whole.dimension)


def test_a_closed_form_with_huge_sums_is_expanded_only_on_request():
    basis = ci.groebner_basis(nx.complete_graph(30), 30)
    assert basis.dimension == math.factorial(30)
    assert len(basis[0]) == 30
    with pytest.raises(ci.LimitReached, match="terms"):
        str(basis)


@pytest.mark.parametrize("engine", ["points", "f4"])
def test_a_time_limit_reaches_the_kernels(engine):
    with ci.limited(seconds=0.05), pytest.raises(ci.LimitReached, match="time limit"):
        ci.groebner_basis(nx.dodecahedral_graph(), 3, engine=engine)
    assert ci.groebner_basis(nx.petersen_graph(), 3, engine=engine).dimension == 120


def test_f4_sees_a_sparse_graph_collapse():
    graph = ci.read_graph(public("dimacs/2-Insertions_3.col"))
    with ci.limited(memory=2**31):
        assert str(ci.groebner_basis(graph, 3, engine="f4", characteristic=32003)) == "1"


def test_published_graphs():
    unique = ci.groebner_basis(ci.read_graph(public("dimacs/le450_5b.col")), 5)
    assert (len(str(unique).splitlines()), unique.dimension) == (450, 120)
    assert ci.groebner_basis(ci.read_graph(public("dimacs/le450_5a.col")), 5).dimension == 3840


@pytest.mark.parametrize("seed", range(3))
def test_edge_by_edge_does_not_drown_in_a_sparse_subgraph(seed):
    graph = relabeled(ci.named_graph("xu24").to_networkx(), seed)
    with ci.limited(memory=2**31):
        basis = ci.groebner_basis(graph, 3, engine="f4", edge_by_edge=True)
    assert basis == ci.groebner_basis(graph, 3)


@pytest.mark.parametrize(("k", "p"), [(3, 2), (5, 2), (4, 3), (5, 3)])
@pytest.mark.parametrize("order", ["degrevlex", "deglex"])
@pytest.mark.parametrize("width", [2, 4, 8])
def test_packed_points_agree_with_f4(k, p, order, width):
    graph = random_graph(width, {3: 13, 4: 8, 5: 7}[k], {3: 0.2, 4: 0.4, 5: 0.5}[k])
    graph.add_edges_from(nx.path_graph(len(graph)).edges if k > 3 else ())
    theirs = ci.groebner_basis(graph, k, order=order, characteristic=p, engine="f4")
    try:
        kernel.limit_vector_width(width)
        ours = ci.groebner_basis(graph, k, order=order, characteristic=p, engine="points")
    finally:
        kernel.limit_vector_width(8)
    assert str(ours) == str(theirs)


@pytest.mark.parametrize(("name", "k", "p"), [("dodecahedron", 3, 2), ("grotzsch", 4, 3)])
def test_packed_points_over_several_batches(name, k, p):
    bases = (
        ci.groebner_basis(ci.named_graph(name), k, characteristic=p, engine=e)
        for e in ("points", "f4")
    )
    assert len({*map(str, bases)}) == 1


def test_the_unit_ideal_has_no_standard_monomial():
    assert not ci.graph_ideal(nx.complete_graph(4), 3).hilbert_function


@pytest.mark.parametrize("seed", range(6))
def test_the_closed_form_of_a_random_chordal_graph(seed):
    rng, graph = random.Random(seed), nx.complete_graph(range(5, 9))
    for v in reversed(range(5)):
        clique = rng.choice(sorted(map(sorted, nx.find_cliques(graph))))
        graph.add_edges_from((v, w) for w in rng.sample(clique, rng.randint(1, len(clique) - 1)))
    basis = ci.groebner_basis(graph, 5)
    assert "closed form" in basis.route
    assert basis == ci.groebner_basis(graph, 5, engine="f4")


def test_an_order_of_the_variables_across_a_bridge():
    graph = nx.disjoint_union(nx.cycle_graph(5), nx.cycle_graph(6))
    graph.add_edge(0, 5)
    assert ci.groebner_basis(graph, 3, variable_order="auto").dimension == brute_count(graph, 3)
