"""Questions that go to the zeros of an ideal, against brute force and Singular."""

import random
from functools import cache
from itertools import combinations, product

import flint
import networkx as nx
import pytest
import singular
from oracles import GRAPHS, all_graphs, brute_partitions, random_graph, relabeled

import chromideal as ci
from chromideal.engines.primes import LARGEST_BOUND, primes_for
from chromideal.ideals import tuning as ideals_tuning
from chromideal.zeros import solver, tuning
from chromideal.zeros.membership import Evaluation
from chromideal.zeros.roots import Roots
from chromideal.zeros.sets import OutOfReach

FIELDS = [(2, 0), (3, 0), (3, 2), (3, 7), (3, 32003), (4, 0), (4, 3), (4, 32003), (5, 2), (6, 0)]
SHORTCUTS = ["ROWS_BEFORE_CLAUSES", "ROWS_BEFORE_COUNTING", "ROWS_BEFORE_PROJECTING", "FEW_COUNTS"]
SHORTCUTS += "FEW_CASES", "MOST_CASES", "FEW_PARTITIONS", "FEW_COLORINGS", "FEW_VARIABLES"
SHORTCUTS += "MOST_EVALUATED", "SAMPLES", "SLOW_SECONDS"


@pytest.fixture(params=["as set", "diagrams", "clauses"])
def thresholds(request, monkeypatch):
    """Small graphs take the ways that are meant for large ones."""
    if request.param == "as set":
        return
    for name in "FEW_ROWS", "SMALL_QUOTIENT", "SMALL_BASIS", "SMALL_RING":
        monkeypatch.setattr(ideals_tuning, name, 0)
    values = dict.fromkeys(SHORTCUTS, 0)
    if request.param == "clauses":
        monkeypatch.setattr(solver.Solver, "_by_search", solver.Solver._by_clauses)
        values |= {"STEPS_PER_BATCH": 0, "WORK_PER_CLAUSE": 0, "MOST_MOVES": 0, "FEW_POINTS": 0}
        values |= {"FEW_COLORINGS": 40, "FEW_VARIABLES": 4, "FEW_ASYMMETRIC_POINTS": 0}
    for name, value in values.items():
        monkeypatch.setattr(tuning, name, value)


class World:
    """All colorings of n vertices, with ideals as the sets on which they vanish."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.k, self.p = FIELDS[seed % len(FIELDS)]
        self.n = rng.randint(3, {2: 7, 3: 6, 4: 5}.get(self.k, 3))
        self.settings = {"order": list(singular.ORDERS)[seed % 3], "characteristic": self.p}
        self.points = set(product(range(self.k), repeat=self.n))

    def graph(self):
        return random_graph(self.rng.random(), self.n, self.rng.uniform(0.2, 0.8))

    def colorings(self, graph):
        return {c for c in self.points if all(c[u] != c[v] for u, v in graph.edges)}

    def polynomial(self):
        rng, kind = self.rng, self.rng.randrange(4)
        x = [f"x{v}" for v in rng.sample(range(self.n), self.n)]
        if kind == 0:
            return rng.choice(["{} - {}", "{} - 1", "{} + {} + {}", "{}*{} - {}^2"]).format(*x)
        if kind == 1:
            return "*".join(x) + " - 1"
        return "*".join(f"({rng.choice(x)} - {rng.choice([*x, '1'])})" for _ in range(kind))

    def vanishes(self, text, point):
        terms = parsed(str(text), self.n, self.p)
        values = [0] * self.k
        for (*exponents, shift), c in terms:
            values[(shift + sum(map(int.__mul__, exponents, point, strict=True))) % self.k] += c
        return is_zero(tuple(values), self.p)

    def ideal(self, depth):
        """A random expression: ours, its zeros, and Singular's."""
        rng, k = self.rng, self.k
        if depth == 0:
            graph = self.graph()
            ideal = ci.graph_ideal(graph, k, **self.settings)
            zeros = self.colorings(graph)
            if zeros and rng.random() < 0.2:
                nu = dict(enumerate(rng.choice(sorted(zeros))))
                ideal = ci.coloring_ideal(nu, k, **self.settings)
                pairs = list(combinations(nu, 2))
                zeros = {
                    c for c in zeros if all((c[u] == c[v]) == (nu[u] == nu[v]) for u, v in pairs)
                }
            return ideal, zeros, f"ideal({','.join(map(str, ideal.generators))})"
        I, V, a = self.ideal(depth - 1)
        operation = rng.choice("++&:")
        if operation != "&" and rng.random() < 0.5:
            J = self.polynomial()
            W, b = {c for c in V if self.vanishes(J, c)}, f"ideal({J})"
        else:
            J, W, b = self.ideal(rng.randrange(depth))
        if operation == "+":
            return I + J, V & W, f"({a} + {b})"
        if operation == "&":
            return I & J, V | W, f"intersect({a}, {b})"
        return I.colon(J), V - W, f"quotient(std({a}), {b})"


@cache
def parsed(text, n, p):
    context = flint.fmpq_mpoly_ctx.get([*(f"x{v}" for v in range(n)), "z"])
    f = flint.fmpq_mpoly(text, context)
    scale = flint.fmpq_poly(f.coeffs()).denom()
    return [(tuple(map(int, m)), int((c * scale).p)) for m, c in f.terms()]


@cache
def is_zero(values, p):
    if not p:
        return flint.fmpz_poly(list(values)) % flint.fmpz_poly.cyclotomic(len(values)) == 0
    minimal = flint.nmod_poly(list(Roots(len(values), p).minimal), p)
    return flint.nmod_poly(list(values), p) % minimal == 0


def assert_bases_equal_singulars(cases):
    """Each case is our basis, the number of all variables, and Singular's ideal in ring R."""
    scripts = []
    for basis, n, ideal in cases:
        p, order, names = basis.characteristic, singular.ORDERS[basis.order], list(basis.variables)
        names += ["z"] * ("z" in str(basis) or "(z" in ideal)
        everything = ",".join([*(f"x{v}" for v in range(n)), *names[len(basis.variables) :]])
        gone = "*".join(f"x{v}" for v in range(n) if f"x{v}" not in names)
        setup = (
            f"ring S = {p}, ({everything}), dp; ideal I = {ideal};"
            + (f"I = eliminate(I, {gone});" if gone else "")
            + f"ring R = {p}, ({','.join(names)}), {order}; short = 0;"
            + "ideal J = imap(S, I); kill S;"
        )
        scripts.append((setup, singular.reduced("J")))
    for (basis, n, ideal), theirs in zip(cases, singular.run(scripts), strict=True):
        ours, p = str(basis).splitlines(), basis.characteristic
        ours, theirs = ([f.replace("z", f"x{n}") for f in texts] for texts in (ours, theirs))
        assert singular.canonical(ours, n + 1, p) == singular.canonical(theirs, n + 1, p), ideal


def check_compositions(seeds):
    cases = []
    for seed in seeds:
        world = World(seed)
        (I, V, expression), (J, W, _) = world.ideal(seed % 4), world.ideal(seed % 3)
        assert I.dimension == len(V), seed
        assert (I <= J, I >= J, I == J, I < J) == (W <= V, W >= V, V == W, W < V), seed
        assert (I + J) & I.colon(J) == I, seed
        graph = world.graph()
        assert (ci.graph_polynomial(graph) in I) == V.isdisjoint(world.colorings(graph)), seed
        keep = world.rng.sample(range(world.n), world.rng.randint(1, world.n - 1))
        E = I.eliminate(keep=keep)
        assert E.dimension == len({tuple(c[v] for v in keep) for c in V}), seed
        for f in [world.polynomial(), *J.generators[-3:], *E.basis[:3]]:
            assert (f in I) == all(world.vanishes(f, c) for c in V), (seed, f)
        assert all(f in E for f in E.basis) and (I + E.generators).dimension == len(V), seed
        cases += [(I.basis, world.n, expression), (E.basis, world.n, expression)]
    assert_bases_equal_singulars(cases)


def test_compositions_equal_brute_force_and_singular(thresholds):
    check_compositions(range(30))


def check_members(seeds):
    answers = []
    for seed in seeds:
        world = World(seed)
        rng, graph, k = world.rng, world.graph(), world.k
        lists = {v: rng.sample(range(k), rng.randint(1, k)) for v in range(seed % 3)}
        V = {c for c in world.colorings(graph) if all(c[v] in lists[v] for v in lists)}
        basis = ci.groebner_basis(graph, k, lists=lists, **world.settings)
        inside = " + ".join(f"({world.polynomial()})*({rng.choice(basis)})" for _ in range(3))
        for f in inside, f"{inside} + {world.polynomial()}", world.polynomial():
            found = ci.member(graph, k, f, lists=lists, characteristic=world.p)
            assert found.member == all(world.vanishes(f, c) for c in V), (seed, f)
            assert found.member == basis.normal_form(f).is_zero()
            if not found:
                point = tuple(found.colors[v] for v in range(world.n))
                assert point in V and not world.vanishes(f, point), (seed, f)
            answers.append(found.member)
    assert len(answers) / 4 < sum(answers) < len(answers)


def test_membership_and_its_witness_equal_brute_force(thresholds):
    check_members(range(40))


def test_membership_equals_singulars_reduce():
    ours, scripts = [], []
    for seed in range(30):
        world = World(seed)
        graph = world.graph()
        I, f = ci.graph_ideal(graph, world.k, **world.settings), world.polynomial()
        ours.append([str(int(f in I))])
        ring = singular.ring(world.n, I.basis.order, world.p)
        scripts.append(
            (ring, f"reduce(poly({f}), std({singular.generators(graph, world.k)})) == 0")
        )
    assert singular.run(scripts) == ours


def check_lists(seeds):
    cases = []
    for seed in seeds:
        world = World(seed)
        rng, graph, k, n = world.rng, world.graph(), world.k, world.n
        lists = {v: rng.sample(range(k), rng.randint(1, k - 1)) for v in rng.sample(range(n), 2)}
        order = rng.sample(range(n), n)
        options = {"lists": lists, "variable_order": order, **world.settings}
        I = ci.graph_ideal(graph, k, engine=["auto", "f4"][seed % 2], **options)
        V = {c for c in world.colorings(graph) if all(c[v] in lists[v] for v in lists)}
        assert I.dimension == I.basis.dimension == len(V), seed
        assert all(world.vanishes(f, c) for f in I.generators for c in V)
        assert ci.graph_ideal(graph, k, **world.settings) <= I
        generators = f"ideal({','.join(f'({f})' for f in I.generators)})"
        kept = ci.groebner_basis(graph, k, keep=order[1:], **options)
        cases += [(I.basis, n, generators), (kept, n, generators)]
    assert_bases_equal_singulars(cases)


def test_ideals_with_lists_equal_singulars(thresholds):
    check_lists(range(14))


def brute_forced(graph, k):
    partitions = brute_partitions(graph, k)
    if not partitions:
        return None, None
    together = [
        {pair for c in classes for pair in combinations(sorted(c), 2)} for classes in partitions
    ]
    same = nx.connected_components(nx.Graph(list(set.intersection(*together))))
    apart = set(combinations(sorted(graph), 2)) - set.union(*together)
    return sorted(map(sorted, same)), sorted(pair for pair in apart if not graph.has_edge(*pair))


def test_forced_equals_brute_force(thresholds):
    larger = [random_graph(seed, 9, 0.3 + seed % 4 / 10) for seed in range(24)]
    for number, graph in enumerate([*all_graphs(5), *larger]):
        for k in (1, 2, 3, 4) if len(graph) < 9 else [3 + number % 4 // 3]:
            found = ci.forced(graph, k)
            assert (found.same, found.different) == brute_forced(graph, k), (graph.edges, k)
            assert bool(found) == (found.same is not None)


def test_forced_with_lists_and_edges():
    found = ci.forced(nx.empty_graph(4), 3, lists={0: [0], 1: [0], 2: [1, 2]})
    assert (found.same, found.different) == ([[0, 1]], [(0, 2), (1, 2)])
    found = ci.forced(nx.complete_graph(4), 3, edges=True)
    assert found.same == [[(0, 1), (2, 3)], [(0, 2), (1, 3)], [(0, 3), (1, 2)]]


def diamonds_on_a_cycle(count):
    """The tips 4i and 4i + 3 of each diamond share a color, and edges join the diamonds."""
    inner = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (3, 4)]
    return nx.Graph((4 * i + u, (4 * i + v) % (4 * count)) for i in range(count) for u, v in inner)


def test_a_large_graph_with_known_relations():
    graph, tips = diamonds_on_a_cycle(100), range(0, 400, 4)
    I, found = ci.graph_ideal(graph, 3), ci.forced(graph, 3)
    assert I.dimension == (2**100 + 2) * 2**100
    assert found.same == [[v, v + 3] for v in tips] and len(found.different) == 300
    assert " + ".join(f"{v + 1}*(x{v} - x{v + 3})" for v in tips) in I
    chained = " + ".join(f"x{v - 3}*x{v + 1}*(x{v} - x{v + 3})" for v in tips[1:20])
    assert "span" in ci.member(graph, 3, chained).route and chained in I
    assert f"{chained} + x1 - x5" not in I
    every_other = I.eliminate(keep=tips[:12])
    assert every_other == ci.graph_ideal(nx.path_graph(tips[:12]), 3)
    assert I + "x0 - x3" == I < I + "x0 - x8"
    assert I.colon("x0 - x8").dimension + (I + "x0 - x8").dimension == I.dimension


def test_a_relation_that_rules_out_few_of_many_colorings():
    """The leaves of a star cannot have all the colors, so the graph polynomial of K6 vanishes."""
    basis = ci.groebner_basis(nx.star_graph(6), 6, keep=range(1, 7))
    vandermonde = ci.graph_polynomial(nx.complete_graph(range(1, 7))).expand()
    assert basis.dimension == 6**6 - 720
    assert set(map(str, basis)) == {str(vandermonde), *(f"x{v}^6 - 1" for v in range(1, 7))}


def test_kept_vertices_that_no_list_reaches():
    basis = ci.groebner_basis(nx.path_graph(40), 4, lists={0: [1]}, keep=range(3, 40, 6))
    assert set(map(str, basis)) == {"z^2 + 1", *(f"x{v}^4 - 1" for v in range(3, 40, 6))}
    assert basis.dimension == 4**7


def test_a_combination_of_generators_on_a_wide_graph():
    graph, rng = nx.random_regular_graph(4, 300, seed=0), random.Random(0)
    f = " + ".join(f"x{rng.randrange(300)}*(x{u} + x{v})*(x{u}^2 + x{v}^2)" for u, v in graph.edges)
    assert "combination" in ci.member(graph, 4, f).route
    assert not ci.member(graph, 4, f + " + x1*x2*x3 - x7")


@pytest.mark.parametrize("name", ["tutte", "grid10x10"])
def test_no_question_waits_for_the_basis(name):
    graph = relabeled(ci.read_graph(GRAPHS / f"{name}.col").to_networkx(), 1)
    I, (u, v) = ci.graph_ideal(graph, 3), next(iter(graph.edges))
    smaller = ci.graph_ideal(nx.restricted_view(graph, [], [(u, v)]), 3)
    merged = ci.count_colorings(nx.contracted_nodes(graph, u, v, self_loops=False), 3)
    assert smaller < I == smaller.colon(f"x{u} - x{v}") and 1 not in I
    assert smaller.colon(I).dimension == merged == smaller.dimension - I.dimension
    assert 3 * (I + f"x{u}*x{v} - 1").dimension == I.dimension
    assert list(I.eliminate(keep=[u, v]).basis) == list(ci.groebner_basis([(u, v)], 3))


@pytest.mark.parametrize("lists", [None, {0: [0, 1]}])
def test_a_witness_is_found_when_every_other_way_is_out_of_reach(monkeypatch, lists):
    def out_of_reach(*_):
        raise OutOfReach

    monkeypatch.setattr(Evaluation, "nonvanishing_point", out_of_reach)
    diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (3, 4)]
    assert ci.member(diamond, 3, "x0 - x3", lists=lists)
    answer = ci.member(diamond, 3, "(x1 - x4)*(x3 - 1)", lists=lists)
    assert "all colorings of its variables" in answer.route
    assert answer.coloring in list(ci.colorings(diamond, 3, lists=lists))
    assert answer.coloring[1] != answer.coloring[4] and answer.coloring[3] != 0


def test_an_equation_that_has_more_zeros_modulo_the_first_prime(monkeypatch):
    """Only Buchberger's criterion over Q tells that prime's basis from the true one."""
    monkeypatch.setattr(ideals_tuning, "FEW_ROWS", 0)
    monkeypatch.setattr(tuning, "FEW_ASYMMETRIC_POINTS", 0)
    prime, path = next(primes_for(3, LARGEST_BOUND)), ci.graph_ideal(nx.path_graph(4), 3)
    both = path + f"x0 - x2 + {prime**2}*(x1 - x3)"
    assert both.basis == (path + "x0 - x2" + "x1 - x3").basis
