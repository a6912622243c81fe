"""When `auto` takes which engine, and when an engine gives up."""

import networkx as nx
import pytest
from oracles import GRAPHS

import chromideal as ci
from chromideal import limits
from chromideal._kernels import algebra as kernel
from chromideal.engines import graph_basis, points, tuning


def test_points_take_over_where_f4_runs_out_of_memory(monkeypatch):
    graph = nx.petersen_graph()
    expected = ci.groebner_basis(graph, 4, characteristic=32003, engine="f4")

    def out_of_memory(*arguments):
        limits.check(allocating=2**60)

    monkeypatch.setattr(kernel, "f4", out_of_memory)
    basis = ci.groebner_basis(graph, 4, characteristic=32003)
    assert basis == expected
    assert basis.route.startswith("points")
    with pytest.raises(ci.LimitReached, match="memory limit"):
        ci.groebner_basis(nx.cycle_graph(40), 3)
    monkeypatch.setattr(graph_basis, "quick_count", lambda *arguments: None)
    monkeypatch.setattr(points, "most_points", lambda *arguments: 1000)
    with pytest.raises(ci.LimitReached, match=r"memory limit.*too many colorings"):
        ci.groebner_basis(graph, 4)


def test_a_listing_that_a_limit_cut_short_is_not_interpolated(monkeypatch):
    graph = nx.petersen_graph()
    expected = ci.groebner_basis(graph, 4, characteristic=32003, engine="f4")
    searches, whole = [], graph_basis.PartitionSearch.__iter__

    def recorded(search):
        searches.append(partition for partition in whole(search))
        return searches[-1]

    def out_of_memory_while_listing(*arguments):
        searches[0].throw(MemoryError)

    monkeypatch.setattr(graph_basis.PartitionSearch, "__iter__", recorded)
    monkeypatch.setattr(kernel, "f4", out_of_memory_while_listing)
    basis = ci.groebner_basis(graph, 4, characteristic=32003)
    assert basis.dimension == expected.dimension
    assert basis == expected


def square_with_tail(n):
    """Not chordal, so there is no closed form. It has 18 * 2^(n - 4) colorings with 3 colors."""
    return [*nx.path_graph(n).edges, (n - 4, n - 1)]


def test_auto_does_not_list_a_billion_colorings():
    basis = ci.groebner_basis(square_with_tail(30), 3)
    assert basis.dimension == 18 * 2**26
    assert basis.route == "f4, stopped by the count of colorings, proved over Q from 1 prime"


@pytest.mark.parametrize("engine", ["auto", "f4"])
@pytest.mark.parametrize("n", [31, 32, 33, 64, 65, 130])
def test_a_dimension_of_several_words(n, engine):
    assert ci.groebner_basis(square_with_tail(n), 3, engine=engine).dimension == 18 * 2 ** (n - 4)


def test_auto_abandons_f4_for_points(monkeypatch):
    monkeypatch.setattr(tuning, "F4_SECONDS", 0)
    monkeypatch.setattr(tuning, "F4_SECONDS_PER_EDGE", 0)
    graph = ci.read_graph(GRAPHS / "unique3-40.col").to_networkx()
    graph.add_edges_from([(1, 41), (2, 42)])
    basis = ci.groebner_basis(graph, 3)
    assert basis.route.endswith("after a start with f4")
    assert basis == ci.groebner_basis(graph, 3, engine="points")


def test_f4_gives_way_when_it_needs_more_memory_than_points(monkeypatch):
    monkeypatch.setattr(tuning, "LEAST_F4_SHARE", 1e6)
    monkeypatch.setattr(tuning, "FULL_F4_SHARE", 1e6)
    graph, options = ci.named_graph("petersen"), {"characteristic": 32003}
    by_f4 = ci.groebner_basis(graph, 4, **options)
    assert by_f4.route.startswith("f4")
    monkeypatch.setattr(tuning, "F4_BYTES", -(1 << 40))
    monkeypatch.setattr(limits, "_SECONDS_BETWEEN_MEMORY_READINGS", -1)
    monkeypatch.setattr(limits, "_next_memory_reading", 0)
    basis = ci.groebner_basis(graph, 4, **options)
    assert basis.route.endswith("after a start with f4") and basis == by_f4


def test_points_gives_up_on_too_many_colorings():
    with ci.limited(memory=2**31), pytest.raises(ci.LimitReached, match="try the engine f4"):
        ci.groebner_basis(nx.cycle_graph(30), 3, engine="points")


@pytest.mark.unsanitized
def test_more_colorings_than_a_float_holds():
    graph = nx.complete_graph(200)
    graph.remove_edges_from([(0, 1), (2, 3)])
    with pytest.raises(ci.LimitReached, match="terms"):
        ci.groebner_basis(graph, 200)


def test_a_component_without_colorings_spares_the_others():
    graph = nx.disjoint_union(nx.cycle_graph(30), nx.complete_graph(40))
    assert str(ci.groebner_basis(graph, 3, engine="points")) == "1"


def test_points_refuses_more_colors_than_its_kernel_holds():
    with pytest.raises(ci.LimitReached, match="try the engine f4"):
        ci.groebner_basis(nx.path_graph(3), 40_000, engine="points")
