"""Lean itself judges the theorems, and our definitions."""

import random
import re
import subprocess
from itertools import pairwise, product

import networkx as nx
import pytest
from oracles import ROOT, all_graphs, program, random_graph

import chromideal as ci
from chromideal.certificates import tuning

pytestmark = pytest.mark.unsanitized

SOURCES = ROOT / "src" / "chromideal" / "certificates" / "lean"
PARTS = [
    text.strip()
    for name in ("definitions.lean", "soundness.lean")
    for text in re.split(r"(?m)^-- part: \w+\n", (SOURCES / name).read_text("utf-8"))[1:]
]
STANDARD_AXIOMS = {"propext", "Classical.choice", "Quot.sound"}
SUDOKU = "000000010400000000020000000000050407008000300001090000300400200050100000000806000"


def lean(path):
    done = subprocess.run([program("lean"), path], capture_output=True, text=True, timeout=600)
    return done.returncode, done.stdout + done.stderr


def axioms(output):
    return {
        name.strip()
        for names in re.findall(r"\[(.*?)\]", output, re.S)
        for name in names.split(",")
    }


def joined(path, texts):
    """One file with several theorems, so that Lean checks the shared lemmas only once."""
    start = "import Std.Tactic.BVDecide.Reflect\n"
    blocks = [start, *PARTS]
    for number, text in enumerate(texts):
        for shared in [start, *PARTS]:
            text = text.replace(shared, "")
        blocks += [f"namespace Case{number}", text, f"end Case{number}"]
    path.write_text("\n".join(blocks), "utf-8")
    return path


@pytest.fixture
def written(cli, tmp_path):
    def write(*command):
        outcome = cli(*command, "--lean", tmp_path / "answer.lean", "--json")
        assert outcome.status in (0, 1) and outcome.json["lean"], outcome.err
        return (tmp_path / "answer.lean").read_text("utf-8")

    return write


@pytest.mark.parametrize(
    "command",
    [
        "xu xu16 -k 3",
        "xu xu24 -k 3",
        "xu xu12 -k 4",
        "unique chao-chen -k 3",
        *(f"chromatic-number {g}" for g in ("moser-spindle", "grotzsch", "mycielski5", "queen6")),
        "colorable flower7 -k 3 --edges",
        f"unique sudoku -k 9 --lists {SUDOKU}",
        "colorable petersen -k 3",
        "xu petersen -k 3",
    ],
)
def test_lean_accepts_the_file_as_it_is(written, tmp_path, command):
    text = written(*command.split())
    status, output = lean(tmp_path / "answer.lean")
    assert status == 0 and output.startswith("'answer'") and axioms(output) <= STANDARD_AXIOMS
    assert "sorry" not in text and "native" not in text and "import" not in text


def test_every_kind_of_answer_on_small_graphs(tmp_path):
    rng, texts, claims = random.Random(0), [], set()
    graphs = [*all_graphs(3), *(random_graph(seed, 5, 0.65) for seed in range(8))]
    graphs += [nx.MultiGraph([(0, 1), (0, 1), (1, 2)])]
    for graph in graphs:
        k, edges = rng.randint(1, 4), rng.random() < 0.3 or graph.is_multigraph()
        lists = {v: rng.sample(range(k), rng.randint(0, k)) for v in list(graph)[1:]}
        answers = [ci.optimal_coloring(graph, edges=edges), ci.xu(graph, k)]
        for ask in ci.colorability, ci.uniqueness:
            answers += [ask(graph, k, edges=edges), ask(graph, k, lists=lists)]
        for answer in answers:
            answer.certificate.write_lean(tmp_path / "one.lean")
            texts.append((tmp_path / "one.lean").read_text("utf-8"))
            claims.add((answer.certificate.data["claim"], answer.certificate.data["lists"]))
    status, output = lean(joined(tmp_path / "all.lean", texts))
    assert status == 0 and axioms(output) <= STANDARD_AXIOMS, output[:2000]
    assert output.count("answer'") == len(texts) and len(claims) == 10


def test_lean_rejects_a_theorem_without_an_edge_that_it_needs(written, tmp_path):
    (lists := tmp_path / "lists.txt").write_text("0 1\n1 1 2\n2 1 2\n")
    commands = ["colorable grotzsch -k 3", "unique path4 -k 2", "xu xu12 -k 4"]
    commands += ["chromatic-number moser-spindle", "colorable cycle5 -k 2 --edges"]
    commands += [f"colorable cycle3 -k 3 --lists {lists}", f"unique path3 -k 2 --lists {lists}"]
    texts = [
        re.sub(r"edges := \[\(\d+,\d+\), ", "edges := [", written(*c.split())) for c in commands
    ]
    status, output = lean(joined(tmp_path / "all.lean", texts))
    assert status == 1 and output.count("sorryAx") == len(commands)


def test_lean_evaluates_our_definitions_to_our_answers(tmp_path):
    """Each ∃ and ∀ over colorings becomes one over their tables, which Lean can run through."""
    definitions = (SOURCES / "definitions.lean").read_text("utf-8")
    for old, new in [
        (r"∃ (color|c), ", r"∃ \1 ∈ tables G.order k, "),
        (r"∀ d, ", "∀ d ∈ tables G.order k, "),
        (r"∃ vs : List Nat, ", "∃ vs ∈ words G.order k, "),
        (r"(?m)^def (?=[A-Z])", "abbrev "),
    ]:
        definitions = re.sub(old, new, definitions)
    lines = [
        "set_option synthInstance.maxSize 2000",
        "def words (letters : Nat) : Nat → List (List Nat)",
        "  | 0 => [[]]",
        "  | n + 1 => (words letters n).flatMap fun w => (List.range letters).map (· :: w)",
        "def tables (n k : Nat) : List (Nat → Nat) := (words k n).map fun w v => w.getD v 0",
        definitions,
        "def answers (G : Graph) (k : Nat) : List Bool := [Colorable G k, UniquelyColorable G k,",
        "  XuCounterexample G k, HasChromaticNumber G k, Colorable (lineGraph G) k,",
        "  HasClique G k, ListColorable G k [(0, [1])], UniquelyListColorable G k [(0, [1])]]",
    ]
    cases, expected = [], []
    for graph, k in product(all_graphs(4)[1:], range(1, 5)):
        edges, lists = sorted(map(tuple, map(sorted, graph.edges))), {0: [1] * (k > 1)}
        cases.append(f"answers ⟨{len(graph)}, {edges}⟩ {k}")
        expected += [ci.is_colorable(graph, k), ci.is_uniquely_colorable(graph, k)]
        expected += [bool(ci.xu(graph, k)), ci.chromatic_number(graph) == k]
        expected += [ci.is_colorable(graph, k, edges=True), ci.xu(graph, k).clique is not None]
        expected += [
            ask(graph, k, lists=lists) for ask in (ci.is_colorable, ci.is_uniquely_colorable)
        ]
    lines.append(f"#eval IO.println [{', '.join(cases)}]")
    (tmp_path / "check.lean").write_text("\n".join(lines), "utf-8")
    status, output = lean(tmp_path / "check.lean")
    assert status == 0, output[:2000]
    assert re.findall("true|false", output) == [str(answer).lower() for answer in expected]


def test_a_label_cannot_end_a_comment(tmp_path):
    labels = ["-/ #exit /-", "a\naxiom bad : False", "b\r#exit", 'c"\\', "/-", "\u2028#exit"]
    graph = ci.Graph(pairwise(labels))
    ci.uniqueness(graph, 2).certificate.write_lean(tmp_path / "labels.lean")
    status, output = lean(tmp_path / "labels.lean")
    assert status == 0 and output.startswith("'answer'") and axioms(output) <= STANDARD_AXIOMS


def test_a_large_claim_needs_compiled_evaluation(cli, written, tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "MOST_NODES", 3)
    outcome = cli("colorable", "grotzsch", "-k", 3, "--lean", tmp_path / "no.lean")
    assert (
        outcome.status == 3 and "not 3-colorable" in outcome.out and "--lean-native" in outcome.err
    )
    assert not (tmp_path / "no.lean").exists()
    commands = ["chromatic-number mycielski5", "xu xu16 -k 3", "xu xu12 -k 4"]
    commands += ["colorable petersen -k 3 --edges", f"unique sudoku -k 9 --lists {SUDOKU}"]
    texts = [written(*command.split(), "--lean-native") for command in commands]
    assert all("by native_decide" in text and "forces_by_solver [" in text for text in texts)
    status, output = lean(joined(tmp_path / "all.lean", texts))
    assert status == 0 and "sorryAx" not in output, output[:2000]


def test_extreme_tuning_values_give_theorems_that_lean_accepts(written, tmp_path, monkeypatch):
    names = "FIRST_STEPS", "TRIES_FROM_CLIQUE", "DEAD_ENDS_AT_START", "MOST_CLIQUES", "LONGEST_TERM"
    for name in (*names, "CLIQUE_WORK", "CLIQUE_PASSES"):
        monkeypatch.setattr(tuning, name, 1)
    commands = ["colorable grotzsch -k 3", "xu xu12 -k 4", "chromatic-number moser-spindle"]
    status, output = lean(joined(tmp_path / "all.lean", [written(*c.split()) for c in commands]))
    assert status == 0 and axioms(output) <= STANDARD_AXIOMS, output[:2000]
    assert output.count("answer'") == len(commands)


def test_a_certificate_from_a_file_needs_its_graph(tmp_path):
    graph = ci.named_graph("chao-chen")
    made = ci.uniqueness(graph, 3).certificate
    made.write(tmp_path / "proof.json")
    made.write_lean(tmp_path / "made.lean")
    read = ci.read_certificate(tmp_path / "proof.json")
    with pytest.raises(ci.InputError, match="does not hold its graph"):
        read.write_lean(tmp_path / "read.lean")
    with pytest.raises(ci.InputError, match="not valid"):
        read.write_lean(tmp_path / "read.lean", ci.Graph(graph.edges[1:]))
    read.write_lean(tmp_path / "read.lean", graph)
    assert (tmp_path / "read.lean").read_bytes() == (tmp_path / "made.lean").read_bytes()
