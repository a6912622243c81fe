"""Nothing that a stop or another thread leaves behind passes for an answer."""

import inspect
import random
import subprocess
import sys
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import networkx as nx
import pytest
from oracles import program

import chromideal as ci
from chromideal import limits
from chromideal.certificates import refutation
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.lower_bounds.cover_program import UNIT, CoverProgram
from chromideal.coloring.steps import finish
from chromideal.graphs.graph import labeled

FAULTS = ci.LimitReached, KeyboardInterrupt, MemoryError
PETERSEN, GROTZSCH, XU = map(ci.named_graph, ["petersen", "grotzsch", "xu16"])
CYCLE, SPARSE = ci.named_graph("cycle6"), ci.Graph(nx.gnm_random_graph(24, 40, seed=2))


class Tripwire:
    """Makes the nth look at the limits raise, in this thread."""

    def __init__(self, monkeypatch):
        self.calls, self.nth, self.fault = 0, None, None
        self._thread = threading.get_ident()
        monkeypatch.setattr(limits, "check", self._check)

    def _check(self, allocating=0):
        if threading.get_ident() == self._thread:
            self.calls += 1
            if self.calls == self.nth:
                raise self.fault("injected")

    def placements(self, seed):
        """After a clean run: arms itself for some of the checks that this made."""
        rng, calls = random.Random(seed), range(1, self.calls + 1)
        for nth in sorted({*calls[:2], *calls[-2:], *rng.sample(calls, min(8, len(calls)))}):
            self.calls, self.nth, self.fault = 0, nth, rng.choice(FAULTS)
            yield


def ideal_answers(ideal):
    questions = "x0 - x1", "x0^2 + x0*x1 + x1^2", "x0*x2 - x3*x4", "x0 + x2 + x4"
    return [f in ideal for f in questions], ideal.dimension


def saved(certificate, name):
    certificate.write(name)
    return ci.read_certificate(name).data


def read_back(graph, name):
    Path(name).write_text(ci.export(graph, to="graph6"))
    return ci.read_graph(name).edges


def cofactors_of(membership):
    return bool(membership), str(membership.cofactors)


def without_a_limit_left(graph):
    with ci.limited(seconds=3600):
        return ci.count_colorings(graph, 3)


# For each, what makes an object, and what is asked of it twice. A name starts with a function's.
OBJECTS = {
    "graph_ideal plus": (lambda: ci.graph_ideal(SPARSE, 3) + "x1*x2 - x3*x5", ideal_answers),
    "graph_ideal": (lambda: ci.graph_ideal(CYCLE, 3), lambda I: (str(I.basis), ideal_answers(I))),
    "graph_ideal colon": (
        lambda: ci.graph_ideal(CYCLE, 3).colon("x0 - x3"),
        lambda I: (I.dimension, str(I.basis), ci.graph_ideal(CYCLE, 3) <= I),
    ),
    "graph_ideal eliminated": (
        lambda: ci.graph_ideal(SPARSE, 3).eliminate(keep=range(5)),
        lambda I: (ideal_answers(I), str(I.basis)),
    ),
    "groebner_basis": (
        lambda: ci.groebner_basis(CYCLE, 3),
        lambda B: (str(B.normal_form("x0^2*x3^2*x5")), str(B[-1]), B.hilbert_function),
    ),
    "clique_ideal": (lambda: ci.clique_ideal(6, 2), lambda J: ci.graph_polynomial(CYCLE) in J),
    "coloring_ideal": (
        lambda: ci.coloring_ideal([[0, 2, 4], [1, 3]], 3),
        lambda A: (ideal_answers(A), str(A.basis)),
    ),
    "roots_ideal": (
        lambda: ci.roots_ideal(5, 2),
        lambda I: (ci.graph_polynomial(nx.cycle_graph(range(1, 6))) in I, str(I.basis)),
    ),
    "graph_polynomial": (lambda: ci.graph_polynomial(CYCLE), lambda f: str(f.expand())),
    "verify": (lambda: ci.uniqueness(XU, 3), lambda a: ci.verify(XU, a.certificate).valid),
    "colorability identity": (
        lambda: ci.colorability(GROTZSCH, 3),
        lambda answer: answer.certify("nullstellensatz").identities,
    ),
    "optimal_coloring": (lambda: ci.optimal_coloring(GROTZSCH), lambda b: b.certificate.claim),
    "read_certificate": (lambda: ci.uniqueness(XU, 3), lambda a: saved(a.certificate, "xu.json")),
    "sweep": (
        lambda: tempfile.mkdtemp(dir="."),
        lambda folder: ci.sweep(folder, "unique", n=7, k=3, parts=2, jobs=1).matches,
    ),
}
FUNCTIONS = {
    "alon_tarsi": lambda G: ci.alon_tarsi(G).number,
    "alon_tarsi_number": ci.alon_tarsi_number,
    "catalog": lambda _: ci.catalog(),
    "chromatic_number": lambda G: (G.neighbors(0), ci.chromatic_number(G)),
    "chromatic_number of edges": lambda G: ci.chromatic_number(G, edges=True),
    "chromatic_polynomial": lambda G: str(ci.chromatic_polynomial(G)),
    "colorability": lambda G: ci.colorability(G, 3).classes,
    "complete_sum": lambda G: str(ci.complete_sum(G.vertices, 7)),
    "count_colorings": lambda G: ci.count_colorings(G, 3),
    "critical_subgraph": lambda G: ci.critical_subgraph(G, 2),
    "draw": lambda G: (ci.draw(G, 3, "petersen.tex"), Path("petersen.tex").read_text())[1],
    "export": lambda G: ci.export(G, 3, to="singular"),
    "forced": lambda G: repr(ci.forced(G, 3)),
    "is_uniquely_colorable": lambda G: ci.is_uniquely_colorable(G, 3),
    "limited": without_a_limit_left,
    "member": lambda G: bool(ci.member(G, 3, "x0 + x2 + x6")),
    "member with cofactors": lambda G: cofactors_of(ci.member(G, 2, "x0", cofactors=True)),
    "named_graph": lambda _: ci.named_graph("grid5x5").edges,
    "nu_basis": lambda _: str(ci.nu_basis([[1], [2], [3], [4], [5]], 23)[0]),
    "read_graph": lambda G: read_back(G, "petersen.g6"),
    "uniqueness": lambda G: ci.uniqueness(G, 3).claim,
    "xu": lambda G: ci.xu(G, 3).claim,
    **{
        f"groebner_basis by {engine}": lambda G, e=engine: str(ci.groebner_basis(G, 3, engine=e))
        for engine in ("auto", "f4", "points")
    },
    **{
        f"is_colorable by {method}": lambda G, m=method: ci.is_colorable(G, 3, method=m)
        for method in ("auto", "unit", "dimension")
    },
}
OBJECTS |= {name: (lambda: ci.Graph(PETERSEN.edges), ask) for name, ask in FUNCTIONS.items()}


def test_every_public_function_is_stopped_here():
    named = {name.split()[0] for name in (*OBJECTS, *ITERATORS)}
    assert {name for name in ci.__all__ if inspect.isfunction(getattr(ci, name))} <= named


@pytest.mark.parametrize("name", OBJECTS)
def test_an_object_answers_rightly_after_a_stop(monkeypatch, tmp_path, name):
    monkeypatch.chdir(tmp_path)
    make, ask = OBJECTS[name]
    subject, wire = make(), Tripwire(monkeypatch)
    clean, stops = ask(subject), 0
    for _ in wire.placements(name):
        nth, wire.nth = wire.nth, None
        subject = make()
        wire.calls, wire.nth = 0, nth
        try:
            assert ask(subject) == clean  # another way may have been taken
        except FAULTS:
            stops += 1
            assert ask(subject) == clean
    assert stops or name == "catalog"  # which has nothing to compute


ITERATORS = {
    "colorings": lambda _: ci.colorings(PETERSEN, 3),
    "decompose": lambda _: ci.decompose(PETERSEN, 3),
    "generate": lambda _: ci.generate(7, 3, "unique"),
    "partitions": lambda _: iter(PartitionSearch(labeled(PETERSEN).indexed, 3)),
    "read_graphs": lambda file: ci.read_graphs(file),
    "standard_monomials": lambda _: ci.graph_ideal(CYCLE, 3).standard_monomials(),
    "universal_basis": lambda _: ci.clique_ideal(6, 2).universal_basis(),
}


@pytest.mark.parametrize("name", ITERATORS)
def test_an_iterator_goes_on_or_raises_again(monkeypatch, tmp_path, name):
    (file := tmp_path / "graphs.g6").write_text("Bw\n" * 30)
    items, wire = ITERATORS[name](file), Tripwire(monkeypatch)
    clean, stops = len(list(items)), 0
    for _ in wire.placements(name):
        nth, wire.nth = wire.nth, None
        items, count = ITERATORS[name](file), 0
        wire.calls, wire.nth = 0, nth
        try:
            for _ in items:
                count += 1
        except FAULTS:
            stops += 1
            with pytest.raises(ci.LimitReached):
                next(items)
        else:
            assert count == clean
    assert stops


def test_threads_can_share_an_ideal():
    relations = [f"x{i}*x{i + 1} - x{i + 2}*x{i + 3}" for i in range(0, 16, 4)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        for seed in range(21, 25):
            rng, graph = random.Random(seed), nx.gnm_random_graph(40, 70, seed=seed)
            questions = ["x{} - x{}".format(*rng.sample(range(40), 2)) for _ in range(100)]
            alone, shared = (ci.graph_ideal(graph, 3) + relations for _ in range(2))
            with ThreadPoolExecutor(3) as pool:
                answers = list(pool.map(shared.__contains__, questions))
            assert answers == [f in alone for f in questions]
    finally:
        sys.setswitchinterval(interval)


def test_threads_can_share_an_iterator():
    colorings = ci.colorings(PETERSEN, 3)
    with ThreadPoolExecutor(3) as pool:
        shares = pool.map(lambda _: list(islice(colorings, 120)), range(3))
    assert len({tuple(coloring.values()) for share in shares for coloring in share}) == 120


def test_every_flint_method_keeps_the_vertices():
    I = ci.graph_ideal([("a", "b"), ("b", "c")], 3)
    J = ci.graph_ideal([("b", "c"), ("a", "b")], 3)
    f = J.generators[-1]
    derived = [f.factor()[1][0][0], (f * f).sqrt(), (f * f).factor_squarefree()[1][0][0]]
    derived += [f.compose(*f.context().gens()), f.inflate([1, 1, 1]), f.deflate([1, 1, 1])]
    assert all(g in I for g in derived)
    assert J.generators[0] == I.generators[1] and J.generators[0] != I.generators[0]
    with pytest.raises(ci.InputError, match="lose their vertices"):
        f.project_to_context(f.context().append_gens("y"))
    f.iadd(1)
    assert f not in I and f - 1 in I


def test_alon_tarsi_says_when_some_lists_fail(cli):
    failing = cli("alon-tarsi", "complete4", "--sizes", 3)
    assert failing.status == 1 and "Some lists of these sizes have no coloring" in failing.out
    assert "leaves open" in cli("alon-tarsi", "bipartite3x3", "--sizes", 2).out


def test_a_fault_in_reading_a_proof_is_not_a_limit(monkeypatch):
    monkeypatch.setattr(refutation, "_trimmed", lambda *_: [][0])
    with pytest.raises(IndexError):
        ci.colorability(GROTZSCH, 3).certify("drat")


@pytest.mark.unsanitized
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces ulimit -v")
@pytest.mark.parametrize("kilobytes", [150_000, 190_000, 230_000])
def test_a_small_address_space_gives_an_answer_or_a_limit(tmp_path, kilobytes):
    nx.write_graph6(nx.gnp_random_graph(70, 0.9, seed=1), tmp_path / "dense.g6")
    script = f'ulimit -v {kilobytes}; "$0" -m chromideal chromatic-number dense.g6 --time-limit 2'
    done = subprocess.run(["sh", "-c", script, sys.executable], cwd=tmp_path, capture_output=True)
    assert done.returncode in (0, 3), done.stderr


def test_highs_is_left_as_it_was_found():
    import highspy

    def run_with_four_threads():
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 4)
        highs.addVar(0, 1)
        return highs.run()

    for _ in range(2):
        cover = CoverProgram(3)
        cover.add([[0, 1], [1, 2], [0, 2]])
        assert finish(cover.weights()) == [UNIT // 2] * 3
        assert run_with_four_threads() == highspy.HighsStatus.kOk
    highspy.Highs.resetGlobalScheduler(True)


def test_a_hub_is_not_looked_around_once_for_each_spoke(monkeypatch):
    from chromideal.coloring.critical.uncolorable import CriticalSearch

    looks, real = [], CriticalSearch._lone_neighbors
    monkeypatch.setattr(
        CriticalSearch, "_lone_neighbors", lambda *a: looks.append(a[3]) or real(*a)
    )
    assert len(ci.critical_subgraph(ci.named_graph("wheel2000"), 3).edges) == 3998
    assert looks.count(0) < 200


@pytest.mark.parametrize("change", ["module", "attribute", "multiplicity", "nothing"])
def test_a_changed_predicate_does_not_resume(tmp_path, monkeypatch, change):
    program("geng", "nauty-geng")
    (tmp_path / "my_bounds.py").write_text("MOST = 3\n")
    monkeypatch.syspath_prepend(tmp_path)
    pattern = ci.Graph([(0, 1)] * 2, multigraph=True)

    def predicate(graph):
        from my_bounds import MOST

        return len(graph.edges) <= MOST + predicate.more + len(pattern.parallel_edges)

    def sweep():
        return ci.sweep(tmp_path / "run", predicate, geng="4", parts=1, jobs=1).matches

    predicate.more = 0
    assert sweep() == 9
    if change == "nothing":
        assert sweep() == 9
        return
    if change == "module":
        (tmp_path / "my_bounds.py").write_text("MOST = 2\n")
    predicate.more = int(change == "attribute")
    pattern = ci.Graph([(0, 1)] * (2 + (change == "multiplicity")), multigraph=True)
    with pytest.raises(ci.InputError, match="different search"):
        sweep()


def test_what_cannot_be_fingerprinted_resumes_only_on_the_users_word(tmp_path):
    program("geng", "nauty-geng")
    arguments = tmp_path, lambda graph: eval("True")
    assert ci.sweep(*arguments, geng="3", parts=1, jobs=1).matches == 4
    with pytest.raises(ci.InputError, match="it uses eval"):
        ci.sweep(*arguments, geng="3", parts=1, jobs=1)
    assert ci.sweep(*arguments, geng="3", parts=1, jobs=1, same_function=True).matches == 4
