"""The generator against geng and filter, the literature, and itself without each pruning rule."""

import gc
import random
import signal
import subprocess
import threading
import time
from collections import Counter
from functools import cache
from itertools import islice
from pathlib import Path

import networkx as nx
import pytest
from oracles import program, random_graph, relabeled, thinned

import chromideal as ci
from chromideal._kernels.generation import canonical_key
from chromideal.graphs.graph import labeled
from chromideal.sweeps.blocks import Splitter
from chromideal.sweeps.classes import checked_class
from chromideal.sweeps.generation import GENERATED_TESTS, RULES, Generation, checked_wanted
from chromideal.sweeps.queries import query_to_test
from chromideal.sweeps.scanning import Scanner

PATTERNS = "P4 P5 P6 C4 C5 K3 K4 K5 K1,3 K1,4 K2,3 P3+P1 2P2 3P1 4P1 K3+P1 co-gem paw diamond dart"
PATTERNS += " bull gem house fork"


def canonical(lines):
    labelg = program("labelg", "nauty-labelg")
    done = subprocess.run([labelg, "-q"], input=lines, capture_output=True, check=True)
    return sorted(done.stdout.split())


@cache
def every_graph(*orders):
    geng = program("geng", "nauty-geng")
    runs = (subprocess.run([geng, "-q", str(n)], capture_output=True, check=True) for n in orders)
    return b"".join(run.stdout for run in runs)


def filtered(lines, test, k, **bounds):
    scanner = Scanner(query_to_test(test, k, True, False, checked_class(**bounds)), pytest.fail)
    return b"".join(kept for b in Splitter("geng").split(lines) for kept in scanner.matches(b))


@cache
def passing(test, k, most=9):
    return filtered(every_graph(*range(1, most + 1)), test, k)


def generated(orders, test, k, rules_off=(), part=0, parts=1, **bounds):
    wanted = checked_wanted(orders, k, test, checked_class(**bounds))
    return b"".join(Generation(wanted._replace(rules_off=rules_off), part, parts).lines())


def random_class(rng, k):
    bounds = {"free": rng.sample(PATTERNS.split(), rng.choice([0, 1, 1, 2]))}
    if rng.random() < 0.2:
        bounds["free"].append(random_graph(rng.random(), rng.randint(4, 7), rng.random()))
    if rng.random() < 0.2:
        bounds["girth"] = rng.randint(3, 6 if k <= 2 else 4)
    if rng.random() < 0.4:
        bounds["min_degree"] = rng.randint(k - 1, k + 2)
    if rng.random() < 0.4:
        bounds["max_edges"] = rng.randint(4 * k, 7 * k)
    return bounds


@pytest.mark.parametrize("k", [1, 2, 3, 4, 5, 7])
@pytest.mark.parametrize("test", GENERATED_TESTS)
def test_the_output_is_that_of_geng_and_filter(test, k):
    rng = random.Random(f"{test} {k}")
    for bounds in [{}, *(random_class(rng, k) for _ in thinned(range(25), 9))]:
        lines = generated(range(10), test, k, **bounds)
        assert canonical(lines) == canonical(filtered(passing(test, k), None, None, **bounds)), (
            bounds
        )
        orders = [line[0] for line in lines.split()]
        assert orders == sorted(orders)


@pytest.mark.unsanitized
@pytest.mark.parametrize("rule", RULES)
def test_no_rule_changes_the_output(rule):
    rng = random.Random(rule)
    for test in GENERATED_TESTS:
        for k in 2, 3, 4:
            for bounds in [{}, *(random_class(rng, k) for _ in range(4))]:
                without = generated(range(9), test, k, (rule,), **bounds)
                assert canonical(without) == canonical(generated(range(9), test, k, **bounds))


@pytest.mark.parametrize("rule", ["twins", "orbits", "degrees", "packing"])
def test_no_rule_loses_a_counterexample_to_xu(rule):
    assert len(generated(16, "xu", 3, (rule,), min_degree=3).split()) == 2
    assert len(generated(12, "xu", 4, (rule,), min_degree=4).split()) == 7


@pytest.mark.parametrize("test", ["critical", "vertex-critical"])
def test_a_complete_list_has_no_larger_graph(test):
    rng, claims = random.Random(test), Counter()
    for _ in range(40):
        k, bound = rng.randint(1, 4), rng.randint(1, 8)
        bounds = random_class(rng, k)
        found = ci.generate(range(bound + 1), k, test, **bounds)
        list(found)
        claims[found.complete] += 1
        if found.complete:
            assert not generated(range(bound + 1, 12), test, k, ("retractions",), **bounds)
    assert min(claims[True], claims[False]) >= 5


@pytest.mark.parametrize(
    ("n", "k", "test", "bounds", "complete"),
    [
        (12, 3, "vertex-critical", {"free": "P5"}, False),  # one more has 13 vertices
        (13, 3, "vertex-critical", {"free": "P5"}, True),
        (20, 2, "critical", {"free": "P30"}, False),  # the odd cycles up to C29
        (29, 2, "critical", {"free": "P30"}, True),
        (6, 3, "critical", {"free": ["C5", "C7", "C9"]}, False),  # wheels with a longer rim
        (4, 1, "critical", {}, True),
        (8, 3, "unique", {"max_edges": 14}, True),
        (8, 3, "unique", {"max_edges": 15}, False),
        (8, 3, "unique", {}, False),
    ],
)
def test_completeness(n, k, test, bounds, complete):
    found = ci.generate(range(n + 1), k, test, **bounds)
    assert not found.complete
    list(found)
    assert found.complete == complete


DART_FREE = {6: 1, 8: 1, 9: 6, 10: 171, 11: 17834, 12: 2, 13: 1, 16: 13}


# The vertex-critical counts are those of Jooken's generator.
@pytest.mark.parametrize(
    ("command", "counts", "complete"),
    [
        ("1:16 -k 3 --xu", {16: 2}, False),
        ("17 -k 3 --xu --min-degree 3", {17: 11}, False),
        ("1:12 -k 4 --xu", {12: 7}, False),
        ("1:10 -k 4 --unique --free K4", {10: 2}, False),
        ("1:17 -k 3 --unique --girth 5 --min-degree 3", {}, False),
        ("1:32 -k 3 --vertex-critical --free P5", {4: 1, 6: 1, 7: 7, 10: 2, 13: 1}, True),
        (
            "1:13 -k 4 --vertex-critical --free P5 --free dart",
            {5: 1, 7: 1, 8: 6, 9: 172, 10: 1, 13: 3},
            True,
        ),
        ("1:16 -k 5 --vertex-critical --free P5 --free dart", DART_FREE, True),
        ("1:11 -k 5 --vertex-critical --free P3+P1", {6: 1, 8: 1, 9: 6, 10: 171, 11: 17828}, True),
        (
            "1:11 -k 3 --vertex-critical --free P6",
            {4: 1, 6: 1, 7: 7, 8: 6, 9: 16, 10: 34, 11: 3},
            False,
        ),
    ],
)
@pytest.mark.unsanitized
def test_known_counts(cli, command, counts, complete):
    report = cli("generate", "-n", *command.split(), "--json").json
    assert report["counts"] == {str(order): count for order, count in counts.items()}
    assert (report["matches"], report["complete"]) == (sum(counts.values()), complete)


def test_the_seven_graphs_of_daneshgar_and_naserasr():
    graphs = ci.generate(9, 4, "unique", min_degree=4, max_edges=21)
    assert sum(min(map(len, ci.uniqueness(G, 4).classes)) > 1 for G in graphs) == 7


def test_a_known_counterexample_for_five_colors_is_found():
    assert canonical(b"Kht{tfdL~BXc\n")[0] in canonical(generated(12, "xu", 5))


@pytest.mark.parametrize(("n", "k"), [(16, 3), (12, 4)])
def test_finds_have_certificates(n, k):
    graphs = list(ci.generate(n, k, "xu", min_degree=k))
    assert graphs
    for graph in graphs:
        answer = ci.xu(graph, k)
        assert answer.counterexample and ci.verify(graph, answer.certificate).valid


def test_the_catalog_has_a_smallest_counterexample_for_four_colors():
    assert key(ci.named_graph("xu12")) in {key(graph) for graph in ci.generate(12, 4, "xu")}


def test_large_orders_and_many_colors():
    assert [len(G.edges) for G in ci.generate(62, 61, "unique")] == [62 * 61 // 2 - 1]
    assert [len(G.edges) for G in ci.generate(range(60, 63), 2, "critical")] == [61]
    assert [len(G.edges) for G in ci.generate(range(14), 10, "critical")] == [55, 73]
    assert not list(ci.generate(62, 1000, "unique"))
    for graph in ci.generate(32, 3, "unique", limit=50):
        assert len(graph.vertices) == 32 and ci.is_uniquely_colorable(graph, 3)


@pytest.mark.parametrize("parts", [2, 7, 40])
@pytest.mark.parametrize(
    ("test", "k", "n"),
    [
        ("unique", 1, 5),
        ("unique", 2, 10),
        ("unique", 3, 9),
        ("unique-critical", 4, 9),
        ("vertex-critical", 2, 11),
        ("vertex-critical", 3, 9),
        ("critical", 4, 9),
    ],
)
def test_parts_never_overlap(test, k, n, parts):
    shares = [generated(range(n + 1), test, k, part=part, parts=parts) for part in range(parts)]
    assert sorted(b"".join(shares).split()) == sorted(generated(range(n + 1), test, k).split())


@pytest.mark.parametrize("test", ["unique", "vertex-critical"])
def test_the_order_of_the_output_does_not_depend_on_the_threads(test, monkeypatch):
    outputs = set()
    for threads in 1, 2, 5:
        monkeypatch.setattr("chromideal.limits.threads", lambda threads=threads: threads)
        outputs.add(generated(9, test, 4))
    assert len(outputs) == 1


def key(graph):
    return canonical_key(labeled(graph).indexed, id)


def test_canonical_forms_tell_apart_the_graphs_that_nauty_does():
    lines = every_graph(7).split()
    assert len({key(nx.from_graph6_bytes(line)) for line in lines}) == len(lines)
    geng = [program("geng", "nauty-geng"), "-q", "-d4", "-D4", "11"]
    lines = subprocess.run(geng, capture_output=True).stdout.split()
    assert len({key(nx.from_graph6_bytes(line)) for line in lines}) == len(lines) == 266


def test_canonical_forms_ignore_labels():
    rook = nx.cartesian_product(nx.complete_graph(4), nx.complete_graph(4))
    cycles = nx.disjoint_union_all(map(nx.cycle_graph, [3, 3, 4, 4, 6, 7]))
    graphs = [rook, cycles, nx.complement(cycles), nx.hypercube_graph(6), nx.balanced_tree(3, 3)]
    graphs += [nx.hoffman_singleton_graph(), nx.paley_graph(29).to_undirected()]
    graphs += [nx.random_regular_graph(3, n, seed=n) for n in range(4, 64, 2)]
    graphs += [random_graph(seed, 2 + seed % 12, seed % 7 / 7) for seed in range(300)]
    for graph in map(nx.convert_node_labels_to_integers, graphs):
        assert len({key(relabeled(graph, seed)) for seed in range(4)}) == 1


def test_the_summary_and_the_limit(cli):
    command = "generate", "-n", "1:13", "-k", 3, "--vertex-critical", "--free", "P5"
    whole, first = cli(*command), cli(*command, "--limit", 5)
    assert whole.status == first.status == 0
    assert "12 graphs" in whole.err and "complete" in whole.err and "complete" not in first.err
    assert first.out.split() == whole.out.split()[:5]
    assert cli(*command, "--count").out == "12\n"
    report = cli(*command, "--limit", 3, "--json").json
    assert (report["counts"], report["complete"]) == ({"4": 1, "6": 1, "7": 1}, False)


@pytest.mark.parametrize("test", ["--unique", "--vertex-critical"])
def test_after_a_time_limit_the_output_is_valid_and_not_complete(cli, test):
    outcome = cli("generate", "-n", "1:30", "-k", 3, test, "--free", "K5", "--time-limit", 0.5)
    assert outcome.status == 3 and "unfinished" in outcome.err and "complete" not in outcome.err
    lines = outcome.out.encode()
    assert lines and filtered(lines, test[2:], 3) == lines


def test_an_iterator_that_met_a_limit_never_just_ends():
    found = ci.generate(30, 3, "unique", girth=5)
    with pytest.raises(ci.LimitReached), ci.limited(seconds=0.1):
        list(found)
    with pytest.raises(ci.LimitReached, match="cut short"):
        next(found)
    assert not found.complete


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="it counts threads in /proc")
def test_a_dropped_iterator_leaves_no_thread():
    def native_threads():
        return len([*Path("/proc/self/task").iterdir()]) - threading.active_count()

    before = native_threads()
    found = ci.generate(20, 3, "unique")
    assert len(list(islice(found, 3))) == 3
    assert native_threads() > before
    del found
    gc.collect()
    time.sleep(0.1)
    assert native_threads() <= before


def test_an_interrupt_ends_the_command(started):
    process = started("generate", "-n", "1:40", "-k", 3, "--xu")
    assert process.stdout.readline()
    process.send_signal(signal.SIGINT)
    process.communicate(timeout=60)
    assert process.returncode == 130


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-n 8 -k 3", "exactly one of"),
        ("-n 8 -k 3 --xu --unique", "exactly one of"),
        ("-n 9:8 -k 3 --xu", "empty"),
        ("-n 63 -k 3 --xu", "from 0 to 62"),
        ("-n 1:999999999 -k 3 --xu", "from 0 to 62"),
        ("-n eight -k 3 --xu", "number of vertices"),
        ("-n 8 -k 0 --xu", "at least 1"),
        ("-n 8 -k 3 --xu --limit 0", "the limit must be"),
        ("-n 8 -k 3 --xu --girth -1", "the girth must be"),
        ("-n 8 -k 3 --xu --free darts", "did you mean dart"),
    ],
)
def test_bad_requests(cli, arguments, message):
    outcome = cli("generate", *arguments.split())
    assert (outcome.status, outcome.out) == (2, "") and message in outcome.err


@pytest.mark.unsanitized
def test_a_killed_sweep_resumes_to_the_same_finds(cli, tmp_path, killed_generator):
    killed_generator(tmp_path / "run", "--jobs", 2)


def test_a_sweep_keeps_to_its_search(cli, tmp_path):
    command = "sweep", tmp_path, "-n", "4:8", "-k", 3, "--critical", "--parts", 3, "--json"
    assert cli(*command, "--free", "P5").json["matches"] == 4
    assert "different search" in cli(*command, "--free", "P6").err
    assert "give geng" in cli(*command, "--invert").err
