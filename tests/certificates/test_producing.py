"""Every answer gets a certificate, and outside programs agree with the proofs."""

import errno
import io
import pickle
import random
import subprocess
from itertools import combinations

import networkx as nx
import pytest
from oracles import GRAPHS, all_graphs, program, public, random_graph

import chromideal as ci
from chromideal.certificates import macaulay, tuning
from chromideal.coloring.decision import Decision
from chromideal.coloring.listing.sat import SatSolver
from chromideal.coloring.route import Route
from chromideal.graphs.posing import pose
from chromideal.theorems import methods

QUESTIONS = {"colorable": ci.colorability, "unique": ci.uniqueness, "xu-counterexample": ci.xu}
MOSER_SPINDLE = [
    (0, 1),
    (0, 2),
    (1, 2),
    (1, 3),
    (2, 3),
    (0, 4),
    (0, 5),
    (4, 5),
    (4, 6),
    (5, 6),
    (3, 6),
]


def load(name):
    if name == "moser":
        return ci.Graph(MOSER_SPINDLE)
    if name in ("2-Insertions_3", "3-Insertions_3", "mug88_1", "le450_5b", "myciel5"):
        return ci.read_graph(public(f"dimacs/{name}.col"))
    path = GRAPHS / f"{name}.col"
    return ci.read_graph(path) if path.exists() else ci.named_graph(name)


@pytest.mark.parametrize("proof", ["auto", "drat", "nullstellensatz"])
@pytest.mark.parametrize("k", range(1, 5))
def test_all_graphs_with_up_to_six_vertices(k, proof):
    for graph in all_graphs(6):
        for claim, question in QUESTIONS.items():
            answer = question(graph, k)
            certificate = answer.certify(proof)
            assert certificate.data["claim"] == (claim if answer else f"not-{claim}")
            assert ci.verify(graph, certificate).valid
            if proof != "auto" and certificate.data["claim"] in ("not-colorable", "unique"):
                assert certificate.proof == proof


@pytest.mark.parametrize(
    ("name", "k", "claim", "kind"),
    [
        ("xu16", 3, "xu-counterexample", "drat"),
        ("xu24", 3, "xu-counterexample", "drat"),
        ("xu16", 3, "unique", "drat"),
        ("xu24", 3, "unique", "drat"),
        ("le450_5b", 5, "unique", "drat"),
        ("unique3-100", 3, "unique", "drat"),
        ("complete120", 120, "unique", "forcing"),
        ("mycielski5", 4, "colorable", "drat"),
        ("myciel5", 5, "colorable", "mycielski"),
        ("mug88_1", 3, "colorable", "merges"),
        ("cycle2001", 2, "colorable", "drat"),
    ],
)
def test_known_graphs(tmp_path, name, k, claim, kind):
    graph = load(name)
    certificate = QUESTIONS[claim](graph, k).certificate
    certificate.write(tmp_path / "proof.json")
    assert certificate.proof == kind
    assert ci.read_certificate(tmp_path / "proof.json") == certificate
    assert ci.verify(graph, tmp_path / "proof.json").valid


def test_a_hard_formula_is_helped_by_cliques():
    graph = load("queen8")
    certificate = ci.Colorability(pose(graph, 8), Decision(False, Route("known"))).certify("drat")
    assert len(certificate.data["proof"]["cliques"]) == 18  # rows, columns and long diagonals
    assert ci.verify(graph, certificate).valid


def test_named_methods():
    for graph in nx.complete_graph(4), nx.wheel_graph(5), nx.wheel_graph(6), nx.path_graph(4):
        for method in methods.COLORABLE_METHODS:
            assert ci.verify(graph, ci.colorability(graph, 3, method=method).certificate)
        for method in methods.UNIQUE_METHODS:
            assert ci.verify(graph, ci.uniqueness(graph, 3, method=method).certificate)


@pytest.mark.parametrize("seed", range(40))
def test_lists_and_edges(seed):
    rng = random.Random(seed)
    graph, edges = random_graph(seed, 5, 0.6), seed % 2 == 1
    lists = {v: rng.sample(range(3), rng.randint(1, 3)) for v in (graph.edges if edges else graph)}
    options = {"lists": lists if seed % 4 < 3 else None, "edges": edges}
    for question in ci.colorability, ci.uniqueness:
        certificate = question(graph, 3, **options).certify(rng.choice(["auto", "drat"]))
        assert ci.verify(graph, certificate, **options).valid
        assert not ci.verify(graph, certificate, edges=not edges).valid
        assert ci.verify(graph, certificate, edges=edges).valid == (options["lists"] is None)


def test_the_uncolorable_part_is_found_among_others():
    parts = nx.petersen_graph(), nx.mycielski_graph(4), nx.dodecahedral_graph(), nx.path_graph(9)
    graph = nx.disjoint_union_all(parts)
    assert sorted(ci.colorability(graph, 3).certificate.data["proof"]["vertices"]) == [
        *range(10, 21)
    ]


@pytest.mark.parametrize("proof", ["auto", "drat", "nullstellensatz"])
@pytest.mark.parametrize("edges", [False, True])
@pytest.mark.parametrize(
    "label",
    [str, lambda v: -v, lambda v: (v, "é\n"), lambda v: v / 2, lambda v: frozenset("ab" + str(v))],
)
def test_the_same_labeled_graph_in_another_order(tmp_path, label, edges, proof):
    graph = nx.complete_graph(4) if edges else nx.wheel_graph(7)
    pairs = [(label(u), label(v)) for u, v in graph.edges]
    ci.uniqueness(pairs, 3, edges=edges).certify(proof).write(tmp_path / "proof.json")
    shuffled = [(v, u) for u, v in random.Random(1).sample(pairs, len(pairs))]
    assert ci.verify(shuffled, tmp_path / "proof.json", edges=edges).valid


def test_numbers_and_their_text_are_one_name_unless_the_graph_has_both():
    certificate = ci.uniqueness([("1", "2"), ("2", "3")], 2).certificate
    assert ci.verify([(3, 2), (2, 1)], certificate)
    both = [(1, "1"), ("1", 2)]
    assert ci.verify(both[::-1], ci.uniqueness(both, 2).certificate)


def singular_polynomial(terms):
    return "+".join(f"({c})" + "".join(f"*x{v}^{e}" for v, e in powers) for c, powers in terms)


@pytest.mark.parametrize(
    ("name", "k", "asked", "characteristic", "degree"),
    [
        ("grotzsch", 3, None, 2, 1),
        ("2-Insertions_3", 3, None, 2, 1),
        ("3-Insertions_3", 3, None, 2, 1),
        ("moser", 3, None, 2, 4),
        ("grotzsch", 3, 0, 0, 4),
        ("grotzsch", 3, 2**31 - 1, 2**31 - 1, 4),
        ("cycle9", 2, None, 3, 1),
        ("complete5", 4, None, 3, 5),
        ("complete6", 5, None, 2, 6),
    ],
)
def test_singular_confirms_the_identities(name, k, asked, characteristic, degree):
    graph = load(name)
    certificate = ci.colorability(graph, k).certify("nullstellensatz", characteristic=asked)
    proof = certificate.data["proof"]
    assert (proof["characteristic"], certificate.degree) == (characteristic, degree)
    script = (
        f"ring r = {characteristic}, ({','.join(f'x{v}' for v in graph.vertices)}), dp; poly s;"
    )
    for summand in proof["identity"]["sum"]:
        match summand["generator"]:
            case [v]:
                generator = f"x{v}^{k} - 1"
            case [u, v]:
                assert graph.to_networkx().has_edge(u, v)
                generator = f"(x{u}^{k} - x{v}^{k}) / (x{u} - x{v})"
        script += f"s = s + ({singular_polynomial(summand['multiplier'])}) * ({generator});\n"
    script += f"s / {proof['identity']['denominator']}; quit;"
    run = subprocess.run(
        [program("Singular"), "-q"], input=script, capture_output=True, text=True, timeout=60
    )
    assert run.stdout.strip() == "1"


def test_a_lift_to_the_rationals_that_needs_several_primes(monkeypatch):
    monkeypatch.setattr(macaulay, "LARGEST_BOUND", 64)
    graph = load("moser")
    assert ci.verify(graph, ci.colorability(graph, 3).certify("nullstellensatz", characteristic=0))


def test_a_high_degree_is_sought_in_a_minimal_subgraph():
    graph = nx.compose(
        nx.Graph(MOSER_SPINDLE),
        nx.convert_node_labels_to_integers(nx.circular_ladder_graph(100), 6),
    )
    assert ci.colorability(graph, 3).certify("nullstellensatz").degree == 4


def test_giving_up_at_the_maximum_degree():
    answer = ci.colorability(MOSER_SPINDLE, 3)
    with pytest.raises(ci.LimitReached, match="at most 3"):
        answer.certify("nullstellensatz", max_degree=3)
    assert answer.certify("nullstellensatz", max_degree=4).degree == 4


@pytest.mark.parametrize(
    ("name", "k", "proof"), [("complete8", 7, "nullstellensatz"), ("mycielski8", 7, "drat")]
)
def test_a_time_limit_stops_the_producers(monkeypatch, name, k, proof):
    monkeypatch.setattr(methods, "decide_colorable", lambda *_: Decision(False, Route("known")))
    answer = ci.colorability(ci.named_graph(name), k, method="unit")
    with pytest.raises(ci.LimitReached, match="time"), ci.limited(seconds=0.3):
        answer.certify(proof)


@pytest.mark.parametrize("proof", ["drat", "auto"])
def test_a_wrong_answer_gets_no_certificate(monkeypatch, proof):
    monkeypatch.setattr(methods, "decide_colorable", lambda *_: Decision(False, Route("a guess")))
    with pytest.raises(ci.ChromidealError, match="bug"):
        ci.colorability(nx.petersen_graph(), 3, method="unit").certify(proof)


def test_a_trace_is_read_across_blocks_and_a_short_one_is_noticed(monkeypatch):
    answer = ci.colorability(load("mycielski5"), 4)
    expected = answer.certify()
    monkeypatch.setattr(tuning, "TRACE_BLOCK_BYTES", 37)
    assert answer.certify() == expected
    whole = SatSolver.proof

    def halved(solver):
        trace = whole(solver)
        trace.truncate(trace.seek(0, io.SEEK_END) // 2)
        return trace

    def full_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(SatSolver, "proof", halved)
    monkeypatch.setattr("os.pwrite", full_disk)
    with pytest.raises(ci.LimitReached, match="No space left"):
        answer.certify()


@pytest.mark.parametrize(
    "options",
    [
        {"proof": "magic"},
        {"max_degree": 3},
        {"proof": "nullstellensatz", "max_degree": -1},
        {"proof": "nullstellensatz", "max_degree": 1.5},
        {"proof": "nullstellensatz", "characteristic": 3},
        {"proof": "nullstellensatz", "characteristic": 4},
    ],
)
def test_bad_requests(options):
    with pytest.raises(ci.InputError):
        ci.colorability(combinations(range(4), 2), 3).certify(**options)


def test_certificates_are_made_once_and_can_be_pickled():
    answer = ci.xu(load("xu16"), 3)
    assert answer.certificate is answer.certificate
    verification = ci.verify(load("xu16"), answer.certificate)
    assert pickle.loads(pickle.dumps((answer.certificate, verification))) == (
        answer.certificate,
        verification,
    )


def test_vertices_that_look_alike_get_no_certificate():
    class Alike:
        def __repr__(self):
            return "alike"

    with pytest.raises(ci.InputError, match="same repr"):
        ci.colorability([(Alike(), Alike())], 2).certify()
