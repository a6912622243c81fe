"""Cofactors, expanded by Singular and SymPy, and degrees that are the least."""

import random
import subprocess

import networkx as nx
import pytest
import sympy
from oracles import program, random_graph

import chromideal as ci
from chromideal.certificates import tuning


def expanded_by_singular(graph, k, characteristic, equations):
    """Each is a polynomial and its pairs. Every generator must be one of the paper's."""
    names = ci.graph_ideal(graph, k).variables
    allowed = set(map(str, ci.graph_ideal(graph, k, characteristic=characteristic).generators))
    script = [f"ring R = {characteristic}, ({', '.join(names)}), dp; poly f;"]
    for polynomial, pairs in equations:
        assert {generator for generator, _ in pairs} <= allowed
        script.append(f"f = {polynomial};")
        for generator, multiplier in pairs:
            # Singular adds up a long sum in quadratic time, so it gets the terms as a list.
            terms = multiplier.replace(" - ", ", -").replace(" + ", ", ")
            script.append(f"ideal T = {terms}; f = f - ({generator}) * sum(T); kill T;")
        script.append("f;")
    text = 'LIB "general.lib";\n' + "\n".join(script) + "\nquit;\n"
    done = subprocess.run([program("Singular"), "-q"], input=text, capture_output=True, text=True)
    assert done.stdout.split() == ["0"] * len(equations), done.stdout[:500]


@pytest.mark.parametrize(
    ("name", "characteristic"), [("chao-chen", 0), ("chao-chen", 2), ("xu16", 0)]
)
@pytest.mark.unsanitized
def test_every_polynomial_of_the_theorem(cli, name, characteristic):
    options = "--method", "membership", "--cofactors", "--char", characteristic, "--json"
    report, graph = cli("unique", name, "-k", 3, *options).json, ci.named_graph(name)
    lists = [[(p["generator"], p["multiplier"]) for p in pairs] for pairs in report["cofactors"]]
    assert len(lists) == len(graph.vertices)
    expanded_by_singular(
        graph, 3, characteristic, [*zip(report["polynomials"], lists, strict=True)]
    )


@pytest.mark.parametrize("seed", range(24))
def test_members_on_random_graphs(seed):
    rng, k = random.Random(seed), (2, 3, 3, 4)[seed % 4]
    graph = random_graph(seed, rng.randint(3, 10 - k), rng.uniform(0.4, 0.8))
    p = rng.choice([0, 0, 5, 7, 2 if k == 3 else 3])
    basis = list(ci.groebner_basis(graph, k, characteristic=p))
    members = [*rng.choices(basis, k=2), basis[0] * (basis[-1] - 2) / 11 - basis[-1], basis[0] * 0]
    found = [ci.member(graph, k, f, characteristic=p, cofactors=True).cofactors for f in members]
    texts = [[(str(g), str(m)) for g, m in pairs] for pairs in found]
    expanded_by_singular(graph, k, p, [*zip(map(str, members), texts, strict=True)])


def test_a_local_fact_about_a_large_graph_has_few_cofactors():
    graph = nx.cycle_graph(300)
    graph.add_edges_from([(0, 2), (1, 3)])
    found = ci.member(graph, 3, "x0*x150 - x3*x150", cofactors=True).cofactors
    assert sum(g * m for g, m in found) == found.polynomial and len(found) < 12


def test_a_vertex_that_is_merged_with_no_other():
    fan = nx.Graph([*nx.path_graph(20).edges, *((v, 20) for v in range(20))])
    found = ci.member(fan, 3, "x0*x1 - x18*x1", cofactors=True).cofactors
    assert sum(g * m for g, m in found) == found.polynomial


@pytest.mark.parametrize("seed", range(12))
def test_the_shortcuts_for_large_systems_on_small_graphs(monkeypatch, seed):
    monkeypatch.setattr(tuning, "SMALL_SYSTEM", 0)
    monkeypatch.setattr(tuning, "LARGEST_SHARED_SYSTEM", 16 * (seed % 2))
    graph, k = random_graph(seed, 6, 0.55), (2, 3, 3)[seed % 3]
    for f in ci.groebner_basis(graph, k):
        found = ci.member(graph, k, f, cofactors=True).cofactors
        assert sum(g * m for g, m in found) == f


def test_the_forms(cli):
    command = "member", "diamond", "-k", 3, "x2/2 - x3/2", "--cofactors"
    text = cli(*command).out.split("\n", 1)[1].rpartition("Route")[0]
    left, right = (sympy.sympify(side.replace("\n", "")) for side in text.split("="))
    assert sympy.expand(left - right) == 0
    assert r"\frac{1}{2} x_{2}" in cli(*command, "--latex").out
    equation = ci.member(
        ci.named_graph("diamond"), 3, "x2 - x3", cofactors=True
    ).cofactors.to_sympy()
    assert equation.lhs.expand() == equation.rhs
    outcome = cli("member", "diamond", "-k", 3, "x1 - x3", "--cofactors", "--json")
    assert (outcome.status, outcome.json["cofactors"]) == (1, None)
    with pytest.raises(ci.InputError, match="no lists"):
        ci.member([(1, 2)], 2, "x1 + x2", lists={1: [0]}, cofactors=True)


@pytest.mark.parametrize(
    ("name", "k", "p", "degree"),
    [
        *((name, 3, 0, 4) for name in ("complete4", "wheel6", "wheel8", "grotzsch")),
        ("complete5", 4, 0, 5),
        ("complete4", 3, 2, 1),
        ("kneser12x5", 3, 2, 1),
    ],
)
def test_least_degrees(cli, tmp_path, name, k, p, degree):
    command = "colorable", name, "-k", k, "--proof", "nullstellensatz", "--char", p, "--json"
    about = cli(*command, "--least-degree", "--certificate", tmp_path / "c").json["certificate"]
    assert (about["degree"], about["least"]) == (degree, True)


def test_past_the_largest_degree_the_verdict_still_comes(cli):
    options = "--proof", "nullstellensatz", "--char", 0, "--max-degree", 3
    outcome = cli("colorable", "wheel6", "-k", 3, *options)
    assert outcome.status == 3 and "not 3-colorable" in outcome.out
    assert "there is no Nullstellensatz identity for this graph of degree at most 3" in outcome.err


@pytest.mark.parametrize("k", [3, 4])
def test_no_multiple_that_is_left_out_at_degree_one_was_needed(k):
    from chromideal.certificates.macaulay import Span
    from chromideal.graphs.graph import labeled

    outcomes = set()
    for seed in range(150):
        graph = labeled(random_graph(seed, 7 + seed % 6, 0.3 + seed % 7 / 10)).indexed
        few, every = (Span(graph.order, k, 5 if k == 4 else 2) for _ in range(2))
        for span in few, every:
            span.extend(graph.edges(), 0)
        few.extend_toward_one(graph)
        every.extend(graph.edges(), 1)
        assert few.has_one == every.has_one
        outcomes.add(few.has_one)
    assert outcomes == {False, k == 3}
