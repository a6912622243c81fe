"""No tuning value changes an answer. Extreme ones send small graphs along the rare routes."""

import random
from importlib import import_module

import networkx as nx
import pytest
from oracles import random_graph

import chromideal as ci

LAYERS = "coloring", "engines", "zeros", "ideals", "certificates"
# These end a search with "out of reach", where no other way is left.
LAST_RESORTS = {"MOST_ROWS", "MOST_POINTS", "INDICATOR_TERMS", "SHORT_PRODUCT", "LARGEST_LEX_RING"}
LAST_RESORTS |= {"MOST_CONDITIONS", "MOST_DIAGRAM_COLORS"}
LAST_RESORTS |= {"MOST_EDGES", "MOST_COLORED_EDGES", "MOST_MATRIX_BITS", "MOST_NATIVE_EDGES"}
LAST_RESORTS |= {"MOST_PROOF_BYTES", "DEEPEST_CASE", "SOLVER_STEPS"}


def answers(graph, k):
    ideal = ci.graph_ideal(graph, k)
    colon = ideal.colon("x0 - x1")
    return [
        ci.chromatic_number(graph),
        ci.chromatic_number(graph, edges=True),
        ci.is_colorable(graph, k),
        ci.is_uniquely_colorable(graph, k),
        ci.count_colorings(graph, k + 1),
        str(ci.chromatic_polynomial(graph)),
        ci.alon_tarsi_number(graph),
        ci.critical_subgraph(graph, k) is None,
        str(ideal.basis),
        [f in ci.graph_ideal(graph, k) for f in ("x0 - x2", "x0*x1 - x2*x3", "x1 + x2 + x3")],
        colon.dimension,
        str(ideal.eliminate(keep=range(4)).basis),
    ]


def set_extremes(monkeypatch, rng):
    for tuning in (import_module(f"chromideal.{layer}.tuning") for layer in LAYERS):
        for name, value in vars(tuning).items():
            if name.isupper() and type(value) in (int, float) and rng.random() < 0.5:
                is_low = rng.random() < 0.7 and name not in LAST_RESORTS
                low = 1 if type(value) is int else value / 100
                monkeypatch.setattr(tuning, name, low if is_low else value * 10)


@pytest.mark.parametrize("seed", range(40))
def test_extreme_values_give_the_same_answers(monkeypatch, seed):
    rng = random.Random(seed)
    graph, k = random_graph(seed, rng.randint(6, 10), rng.uniform(0.35, 0.7)), rng.choice([3, 3, 4])
    expected = answers(graph, k)
    set_extremes(monkeypatch, rng)
    assert answers(graph, k) == expected


def certificates(graph, k):
    for answer in ci.colorability(graph, k), ci.uniqueness(graph, k):
        yield from map(answer.certify, ("auto", "drat", "nullstellensatz"))
        yield answer.certify("nullstellensatz", characteristic=0)
    yield from map(ci.optimal_coloring(graph).certify, ("auto", "drat"))


@pytest.mark.parametrize("name", ["grotzsch", "wheel6", "complete4", "chao-chen", "petersen"])
@pytest.mark.parametrize("seed", range(3))
def test_extreme_values_give_valid_certificates(monkeypatch, name, seed):
    graph = ci.named_graph(name)
    expected = [made.claim for made in certificates(graph, 3)]
    set_extremes(monkeypatch, random.Random(f"{name}{seed}"))
    checked = [ci.verify(graph, made) for made in certificates(graph, 3)]
    assert all(checked) and [verification.claim for verification in checked] == expected


@pytest.mark.parametrize("seed", range(8))
def test_extreme_values_give_cofactors_that_add_up(monkeypatch, seed):
    set_extremes(monkeypatch, random.Random(seed))
    strip = nx.power(nx.path_graph(7), 2)
    for cofactors in ci.uniqueness(strip, 3, cofactors=True).cofactors:
        assert sum(g * multiplier for g, multiplier in cofactors) == cofactors.polynomial
