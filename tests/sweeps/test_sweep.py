"""Sweeps on local processes: results, resuming, refusals, and the user's own predicates."""

import json
import os
import pickle
import shutil
import signal
import subprocess
import sys
import threading
from functools import cache, partial
from pathlib import Path

import networkx as nx
import pytest
from oracles import brute_unique

import chromideal as ci
from chromideal.sweeps.fingerprint import fingerprint

SAMPLE = Path(__file__).with_name("version1")
SEARCH = ["--geng", "-c 7", "--parts", 5, "-k", 3, "--unique", "--json"]

pytestmark = pytest.mark.usefixtures("geng")


def sweep(folder, predicate="unique", **options):
    k = 3 if isinstance(predicate, str) else None
    return ci.sweep(folder, predicate, **{"geng": "-c 7", "parts": 5, "k": k, "jobs": 1} | options)


def finished(folder):
    return sorted(int(path.stem) for path in (folder / "parts").glob("*.txt"))


def assert_complete(outcome, folder):
    assert [outcome.json[key] for key in ("total", "matches", "parts_done")] == [853, 72, 5]
    lines = (folder / "matches.g6").read_bytes().split()
    assert len(set(lines)) == len(lines) == 72


def test_the_finds_are_right_and_a_second_run_repeats_nothing(tmp_path, geng):
    reports = []
    result = sweep(tmp_path / "run", jobs=2, progress=reports.append)
    lines = subprocess.run([geng.real, "-cq", "7"], capture_output=True).stdout.split()
    expected = [line for line in lines if brute_unique(nx.from_graph6_bytes(line), 3)]
    assert sorted(result.path.read_bytes().split()) == sorted(expected)
    assert (result.total, result.matches, result.parts_done) == (len(lines), len(expected), 5)
    assert sum(ci.is_uniquely_colorable(graph, 3) for graph in result.graphs()) == 72
    assert pickle.loads(pickle.dumps(result)) == result
    assert " left" in reports[0]
    assert reports[-1].startswith("5/5 parts, 853 graphs, 72 found")

    finds = result.path.read_bytes()
    result.path.unlink()
    again = sweep(tmp_path / "run")
    assert (again.total, again.route, again.path.read_bytes()) == (853, result.route, finds)
    assert len(geng.starts()) == 5


@pytest.mark.parametrize(
    ("arguments", "total", "matches"), [("1", 1, 1), ("-hs 3", 4, 3), (["-cq", 7, "6:6"], 11, 11)]
)
def test_more_parts_than_graphs(tmp_path, arguments, total, matches):
    result = sweep(tmp_path / "run", geng=arguments, parts=7, invert=True)
    assert (result.total, result.matches, len([*result.graphs()])) == (total, matches, matches)


def test_the_stored_folder_of_version_1_resumes(cli, tmp_path, geng):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    # The sample's parts were made by this version, and all versions split so small a search alike.
    geng.script('[ "$1" != --version ] || { echo "Nauty&Traces version 2.8001"; exit; }')
    assert_complete(cli("sweep", folder, *SEARCH), folder)
    assert sorted(row[0] for row in geng.starts()) == [1, 4]


def test_parts_from_different_versions_of_nauty_do_not_mix(tmp_path, geng):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    geng.script('[ "$1" != --version ] || { echo "Nauty&Traces version 9.9"; exit; }')
    with pytest.raises(ci.InputError, match="split the graphs differently"):
        sweep(folder)
    assert finished(folder) == [0, 2, 3]


@pytest.mark.parametrize(
    "change",
    [
        {"geng": "7"},
        {"parts": 6},
        {"k": 4},
        {"invert": True},
        {"predicate": "xu"},
        {"predicate": id},
    ],
)
def test_a_different_search_is_refused(tmp_path, change):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    with pytest.raises(ci.InputError, match="holds a different search"):
        sweep(folder, **change)
    assert finished(folder) == [0, 2, 3]


def test_folders_that_are_not_ours_are_refused(tmp_path):
    folder = shutil.copytree(SAMPLE, tmp_path / "run")
    manifest = json.loads((folder / "sweep.json").read_text())
    for text, message in (json.dumps(manifest | {"version": 3}), "version 3"), ("[]", "damaged"):
        (folder / "sweep.json").write_text(text)
        with pytest.raises(ci.InputError, match=message):
            sweep(folder)
    with pytest.raises(ci.InputError, match="holds no sweep"):
        sweep(tmp_path)
    with pytest.raises(ci.InputError, match="cannot use"):
        sweep(folder / "sweep.json")


def test_a_damaged_part_runs_again(cli, tmp_path):
    folder = tmp_path / "run"
    sweep(folder)
    part = folder / "parts" / "2.txt"
    part.write_bytes(part.read_bytes()[:-6])
    outcome = cli("sweep", folder, *SEARCH)
    assert "2.txt is damaged" in outcome.err
    assert_complete(outcome, folder)


@pytest.mark.parametrize(
    "death",
    [
        '"$real" -q "$@" | head -c 15; kill -9 $$',
        '"$real" -q "$@" | head -n 3; exit 1',
        '"$real" "$@" | sed 1d; exit 0',
        "kill -9 $PPID; exec sleep 120",
    ],
)
def test_a_part_whose_geng_or_worker_died_is_not_done(cli, tmp_path, geng, death):
    folder = tmp_path / "run"
    geng.script(f"[ $part != 2 ] || {{ {death}; }}")
    status, out, err = cli("sweep", folder, *SEARCH, "--jobs", 1)
    assert (status, out, finished(folder)) == (2, "", [0, 1, 3, 4])
    assert "4 of 5 parts are done" in err
    geng.wait_until_gone(*geng.wait_for(2))
    geng.script("")
    assert_complete(cli("sweep", folder, *SEARCH), folder)


@pytest.mark.parametrize(("number", "status"), [(signal.SIGKILL, -9), (signal.SIGINT, 130)])
def test_a_stopped_driver_leaves_no_process_and_no_lock(
    cli, tmp_path, geng, started, number, status
):
    folder = tmp_path / "run"
    geng.stall(2)
    driver = started("sweep", folder, *SEARCH, "--jobs", 1)
    processes = geng.wait_for(2)
    geng.wait_until(lambda: finished(folder) == [0, 1])
    assert "another sweep is running" in cli("sweep", folder, *SEARCH).err
    driver.send_signal(number)
    assert driver.wait(30) == status
    geng.wait_until_gone(*processes)
    assert b"Traceback" not in driver.stderr.read()
    geng.script("")
    assert_complete(cli("sweep", folder, *SEARCH), folder)


def test_a_time_limit_says_how_far_the_sweep_came(cli, tmp_path, geng):
    geng.stall(0)
    status, out, err = cli("sweep", tmp_path / "run", *SEARCH, "--jobs", 1, "--time-limit", 0.5)
    assert (status, out) == (3, "")
    assert "0 of 5 parts are done" in err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"geng": "7 0/2"}, "adds res/mod itself"),
        ({"geng": "7 out.g6"}, "not a switch"),
        ({"geng": "7; date"}, "not a switch"),
        ({"geng": "7 3 4"}, "number of vertices"),
        ({"geng": "-cu 7"}, "writes no graph6"),
        ({"geng": "'7"}, "cannot read"),
        ({"geng": "-c 99"}, "n must be in the range"),
        ({"parts": 0}, "parts must be"),
        ({"jobs": 1.5}, "jobs must be"),
        ({"k": None}, "needs k"),
        ({"predicate": "planar"}, "one of colorable"),
        ({"predicate": lambda G: G.absent}, r"graph F.*AttributeError.*<lambda>, line \d+"),
        ({"predicate": partial(max, threading.Lock())}, "cannot be sent"),
    ],
)
def test_a_mistake_is_named_and_does_not_spoil_the_folder(tmp_path, options, message):
    with pytest.raises(ci.InputError, match=message):
        sweep(tmp_path / "run", **options)
    assert not (tmp_path / "run" / "sweep.json").exists()


def test_without_geng_there_is_an_install_hint(monkeypatch):
    from chromideal.sweeps.geng import find_geng

    monkeypatch.setattr(shutil, "which", lambda name, path=None: None)
    with pytest.raises(ci.ChromidealError, match="apt install nauty"):
        find_geng()


SCRIPT = """
import chromideal as ci
{lazy}import helper

NAMES = {"a", "b", "c", "d"}

def is_tree(G):
    return len(G.edges) == len(G.vertices) - helper.excess() and "a" in NAMES

result = ci.sweep("run", lambda G: is_tree(G), geng="-c 6", parts=2, jobs=1)
print(result.total, result.matches)
"""


@pytest.mark.parametrize("lazy", ["", "lazy "])
def test_a_script_needs_no_guard_and_resumes_until_its_meaning_changes(lazy, tmp_path):
    def run(prefix, excess, seed):
        (tmp_path / "script.py").write_text(prefix + SCRIPT.replace("{lazy}", lazy))
        (tmp_path / "helper.py").write_text(f"def excess():\n    return {excess}\n")
        environment = os.environ | {"PYTHONHASHSEED": seed, "PYTHONDONTWRITEBYTECODE": "1"}
        command = [sys.executable, "script.py"]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)

    assert run("", 1, "1").stdout == b"112 6\n"
    assert run("# moved down\n", 1, "2").stdout == b"112 6\n"
    # Of another length, since Python reuses bytecode if the size and the second are the same.
    assert b"different search" in run("", -1, "1").stderr


def test_fingerprints_tell_predicates_apart():
    def bounded(bound):
        return lambda G: len(G.edges) < bound

    class Bounded:
        def __init__(self, bound):
            self.bound = bound

        def __call__(self, G):
            return len(G.edges) < self.bound

    def recursive(G):
        return recursive(G)

    def predicates():
        yield from (lambda G: len(G.edges) < 3, lambda G: len(G.edges) > 3, recursive)
        for value in 3, 4, {"x", "y"}, [1, [2]], [[1], 2], nx.path_graph(3), nx.path_graph(4):
            yield from (
                cache(bounded(value)),
                bounded(value),
                Bounded(value),
                Bounded(value).__call__,
            )
            yield from (partial(ci.is_colorable, k=value), partial(ci.uniqueness, k=value))

    prints = [*map(fingerprint, predicates())]
    assert len(set(prints)) == len(prints)
    assert prints == [*map(fingerprint, predicates())]
