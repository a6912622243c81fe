"""Files that a release wrote, unedited, open whole in every later release."""

import json
import shutil
from pathlib import Path

import networkx as nx
import pytest
from oracles import brute_unique

import chromideal as ci

STORED = Path(__file__).with_name("stored")


@pytest.mark.parametrize(
    ("name", "edges", "claim"),
    [
        ("cycle5", False, "the graph is 3-chromatic"),
        ("grotzsch", False, "the graph is 4-chromatic"),
        ("complete5", True, "the graph is 5-edge-chromatic"),
    ],
)
def test_certificates_of_version_2(name, edges, claim):
    path = STORED / f"{name}.json"
    assert json.loads(path.read_text())["version"] == 2
    checked = ci.verify(ci.named_graph(name), path, edges=edges)
    assert (checked.valid, checked.claim) == (True, claim)
    assert not ci.verify(ci.named_graph("petersen"), path, edges=edges)


def reopened(name, tmp_path, *test, **options):
    folder = shutil.copytree(STORED / name, tmp_path / name)
    assert json.loads((folder / "sweep.json").read_text())["version"] == 2
    parts = {path: path.stat().st_mtime_ns for path in folder.glob("parts/*")}
    result = ci.sweep(folder, *test, parts=len(parts), jobs=1, **options)
    assert all(path.stat().st_mtime_ns == then for path, then in parts.items()), "a part ran again"
    return result


def test_a_sweep_of_version_2_keeps_its_finds(tmp_path):
    result = reopened("finds", tmp_path, "unique", k=3, geng="-c 6")
    assert (result.total, result.matches) == (112, 12)
    assert result.path.read_bytes() == (STORED / "finds" / "matches.g6").read_bytes()
    assert all(brute_unique(graph, 3) for graph in nx.read_graph6(result.path))


def test_a_tally_of_version_2_keeps_its_counts(tmp_path):
    result = reopened("tally", tmp_path, by="chromatic-number", geng="6")
    assert result.counts == {1: 1, 2: 34, 3: 84, 4: 31, 5: 5, 6: 1}  # OEIS A084268


def test_a_sweep_by_a_function_under_python_3_11_resumes_on_the_users_word(tmp_path):
    def is_tree(G):
        return len(G.edges) == len(G.vertices) - 1

    with pytest.raises(ci.InputError, match="pass same_function=True"):
        reopened("function", tmp_path / "asked", is_tree, geng="-c 6")
    for other in {"geng": "-c 5"}, {"geng": "-c 6", "invert": True}:
        with pytest.raises(ci.InputError, match=r"choose a new folder$"):
            ci.sweep(tmp_path / "asked/function", is_tree, parts=2, same_function=True, **other)
    result = reopened("function", tmp_path, is_tree, geng="-c 6", same_function=True)
    assert (result.total, result.matches) == (112, 6)  # OEIS A000055
    assert ci.sweep(tmp_path / "function", is_tree, geng="-c 6", parts=2).matches == 6
    with pytest.raises(ci.InputError, match="different search"):
        ci.sweep(tmp_path / "function", lambda G: True, geng="-c 6", parts=2)
