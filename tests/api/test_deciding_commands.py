import subprocess
import sys

import pytest
from oracles import public

import chromideal as ci

SEVENTEEN_CLUES = (
    "000000010400000000020000000000050407008000300001090000300400200050100000000806000"
)


def write_clues(path, dropped=0):
    clues = [f"{cell} {digit}\n" for cell, digit in enumerate(SEVENTEEN_CLUES) if digit != "0"]
    assert len(clues) == 17
    path.write_text("".join(clues[dropped:]))
    return path


def assert_solves_sudoku(colors, clues):
    assert set(colors.values()) == set(range(1, 10))
    assert all(colors[str(u)] != colors[str(v)] for u, v in ci.named_graph("sudoku").edges)
    assert all(colors[v] == int(c) for v, c in map(str.split, clues.read_text().splitlines()))


def test_sudoku(cli, tmp_path):
    clues = write_clues(tmp_path / "clues")
    outcome = cli("unique", "sudoku", "-k", 9, "--lists", clues, "--json")
    assert (outcome.status, outcome.json["unique"], outcome.json["other_colors"]) == (0, True, None)
    assert_solves_sudoku(outcome.json["colors"], clues)

    outcome = cli("unique", "sudoku", "-k", 9, "--lists", write_clues(clues, dropped=1), "--json")
    assert outcome.status == 1
    assert outcome.json["colors"] != outcome.json["other_colors"]
    assert_solves_sudoku(outcome.json["other_colors"], clues)


def test_lists_in_a_dimacs_file(cli):
    path = public("dimacs-variants/qwhdec.order5.holes10.1.col")
    colors = cli("colorable", path, "-k", 5, "--json").json["colors"]
    lines = [line.split() for line in path.read_text().splitlines() if line.strip()]
    assert len(colors) == 25
    assert all(colors[line[1]] != colors[line[2]] for line in lines if line[0] == "e")
    assert {str(colors[line[1]]) in line[2:] for line in lines if line[0] == "f"} == {True}


@pytest.mark.parametrize(
    ("command", "status", "phrases"),
    [
        ("colorable petersen -k 3", 0, ["is 3-colorable.", "Classes:"]),
        ("colorable petersen -k 3 --edges", 1, ["is not 3-edge-colorable."]),
        ("colorable complete4 -k 3", 1, ["not 3-colorable", "4 vertices", "{0, 1, 2, 3}"]),
        ("unique chao-chen -k 3", 0, ["is uniquely 3-colorable.", "{1, 5, 8, 10}"]),
        ("unique petersen -k 3", 1, ["more than one partition", "Classes:", "Other classes:"]),
        ("unique complete2 -k 3", 1, ["only partition has 2 classes, not 3"]),
        ("unique cycle5 -k 2", 1, ["not 2-colorable at all"]),
        ("unique complete4 -k 3 --edges", 0, ["uniquely 3-edge-colorable", "{0-1, 2-3}"]),
        ("xu xu24 -k 3", 0, ["is a counterexample", "bound, 45: yes"]),
        ("xu chao-chen -k 3", 1, ["not a counterexample", "bound, 21: no, it is 23"]),
        ("xu complete3 -k 3", 1, ["not a counterexample", "no, it has {0, 1, 2}"]),
        ("xu petersen -k 3", 1, ["not a counterexample", "no, it has more than one partition"]),
    ],
)
def test_text_has_the_verdict_first_and_the_route_last(cli, command, status, phrases):
    outcome = cli(*command.split())
    lines = outcome.out.splitlines()
    assert outcome.status == status
    assert phrases[0] in lines[0]
    assert all(phrase in outcome.out for phrase in phrases)
    assert lines[-1].startswith("Route: ")


@pytest.mark.parametrize(
    ("command", "keys"),
    [
        ("colorable", "colorable classes"),
        ("unique", "unique classes other_classes"),
        ("xu", "counterexample unique edges bound clique"),
    ],
)
def test_json_keys(cli, command, keys):
    fields = cli(command, "xu16", "-k", 3, "--json").json
    assert {*keys.split(), "route", "seconds"} <= set(fields)
    assert fields[keys.split()[0]] is True


def test_lists_name_the_colors_and_hide_the_palette(cli, tmp_path):
    lists = tmp_path / "lists"
    lists.write_text("0 3\n1 1 3\n")
    lines = cli("unique", "path2", "-k", 3, "--lists", lists).out.splitlines()
    assert lines[1:-1] == ["Classes:", "  color 1: {1}", "  color 3: {0}"]
    lists.write_text("0 3\n1 3\n")
    lines = cli("colorable", "path2", "-k", 3, "--lists", lists).out.splitlines()
    assert "lists together have fewer colors" in lines[1]
    assert lines[2] == "  {0, 1}"


def test_a_coloring_file(cli, tmp_path):
    coloring = tmp_path / "coloring"
    coloring.write_text("0 1\n1 2\n2 1\n")
    assert cli("unique", "path3", "-k", 2, "--coloring", coloring).status == 0
    outcome = cli("unique", "cycle3", "-k", 2, "--coloring", coloring)
    assert outcome.status == 2
    assert "edge 0-2" in outcome.err


def test_a_coloring_file_keeps_the_colors_of_the_lists(cli, tmp_path):
    (tmp_path / "lists").write_text("0 3\n1 1 3\n")
    (tmp_path / "coloring").write_text("0 3\n1 1\n")
    files = "--lists", tmp_path / "lists", "--coloring", tmp_path / "coloring"
    assert cli("unique", "path2", "-k", 3, *files, "--json").json["colors"] == {"0": 3, "1": 1}


@pytest.mark.parametrize("command", ["unique xu24 -k 3", "chromatic-number xu24", "info xu24"])
def test_start_up_loads_no_slow_library_and_no_algebra(command):
    slow = {"networkx", "flint", "pysat", "rich", "numpy"}
    slow |= {"chromideal.zeros", "chromideal.certificates.proving"}
    script = (
        f"import sys; from chromideal.cli.main import run; run({command.split()});"
        f"print({slow} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.endswith("set()\n")


def test_our_own_json_is_a_coloring_when_a_listed_color_is_unused(cli, tmp_path):
    lists, found = tmp_path / "lists.txt", tmp_path / "found.json"
    lists.write_text("0 2\n1 4\n2 2\n")
    question = "unique", "path3", "-k", 4, "--lists", lists, "--json"
    found.write_text(cli(*question).out)
    assert cli(*question, "--coloring", found).json["colors"] == {"0": 2, "1": 4, "2": 2}


def test_a_fault_of_our_own_is_not_a_no():
    script = (
        "from chromideal.api import deciding; from chromideal.cli.main import main;"
        "deciding.colorability = None; main()"
    )
    command = [sys.executable, "-c", script, "colorable", "petersen", "-k", "3"]
    run = subprocess.run(command, capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (70, "")
    assert "internal error" in run.stderr
