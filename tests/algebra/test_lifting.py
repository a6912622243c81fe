"""Bases over Q, from their images modulo primes."""

import flint
import networkx as nx
import pytest
import singular
from oracles import GRAPHS, relabeled

import chromideal as ci
from chromideal.engines import lifting
from chromideal.engines.packed import Sparse
from chromideal.engines.primes import is_prime


def test_primes_are_those_of_flint():
    numbers = [*range(20_000), *range(2**31 - 20_000, 2**31), 25_326_001, 3_215_031_751]
    assert all(is_prime(n) == bool(flint.fmpz(n).is_prime()) for n in numbers)


@pytest.mark.parametrize("order", singular.ORDERS)
@pytest.mark.unsanitized
def test_rational_coefficients_agree_with_singular(order):
    graph = ci.read_graph(GRAPHS / "icosahedron.col")
    graph = relabeled(graph.to_networkx(), 3)
    graph.remove_edge(*next(iter(graph.edges)))
    bases = [ci.groebner_basis(graph, 4, order=order, engine=e) for e in ("points", "f4")]
    assert bases[0] == bases[1]
    setup = singular.ring(12, order, 1000003)
    cliques = [c for c in nx.enumerate_all_cliques(graph) if len(c) == 3]
    known = ",".join(str(ci.complete_sum(clique, 2)) for clique in cliques)
    rational = ",".join(str(bases[0]).splitlines())
    ideal = singular.reduced(f"{singular.generators(graph, 4)} + ideal({known})")
    theirs, ours = singular.run([(setup, ideal), (setup, f"ideal({rational})")])
    assert sorted(theirs) == sorted(ours)


@pytest.mark.parametrize("engine", ["points", "f4"])
@pytest.mark.parametrize(("name", "k"), [("petersen", 3), ("cube", 3), ("icosahedron", 4)])
def test_a_lift_from_many_small_primes(name, k, engine, monkeypatch):
    """Small primes make coefficients vanish, and some of them give other leads."""
    graph = ci.named_graph(name)
    expected = ci.groebner_basis(graph, k)
    monkeypatch.setattr(lifting, "primes_for", lambda k, bound: filter(is_prime, range(5, 999)))
    basis = ci.groebner_basis(graph, k, engine=engine)
    assert basis.route.endswith("primes")
    assert str(basis) == str(expected)


def test_a_rational_polynomial_loses_the_terms_that_a_prime_divides():
    x, y = ((0, 1),), ((1, 1),)
    image = lifting.modulo(Sparse.of([(x, 2), (y, 7), ((), 3)]), 7)
    assert list(image.terms()) == [(x, 1), ((), -2)]  # 3/2 is 5


def test_a_lift_that_runs_out_of_primes_gives_no_basis(monkeypatch):
    monkeypatch.setattr(lifting, "primes_for", lambda k, bound: [5])
    with pytest.raises(ci.LimitReached, match="more primes"):
        ci.groebner_basis(nx.petersen_graph(), 3)
