"""Independent sources of truth: brute force, other programs, and published files."""

import os
import random
import shutil
import sys
import sysconfig
from functools import cache
from importlib import import_module
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parent.parent
GRAPHS = ROOT / "benchmarks" / "graphs"


def thinned(cases, step):
    """All the cases, or under the sanitizers, where they take several times as long, only some."""
    return cases[::step] if "ASAN_OPTIONS" in os.environ else cases


def program(*names):
    """The path of an oracle. Without it the test is skipped, but in CI it fails."""
    wheels = Path(sysconfig.get_path("purelib"), "sage_wheels", "bin")
    lean = Path(sys.prefix, "lean", "bin")
    for name in names:
        if found := shutil.which(name) or shutil.which(name, path=f"{wheels}:{lean}"):
            return found
    _missing(names[0])


def module(name):
    """An oracle that is a Python module."""
    try:
        return import_module(name)
    except ImportError:
        _missing(name)


def _missing(name):
    if os.environ.get("CHROMIDEAL_REQUIRE_ORACLES"):
        pytest.fail(f"{name} is not installed")
    pytest.skip(f"{name} is not installed")


def public(name=""):
    """A published file. These are other people's, so they live outside the project."""
    folder = Path(os.environ.get("CHROMIDEAL_PUBLIC_FILES", ROOT.parent / "shared" / "public"))
    if not folder.is_dir():
        pytest.skip("the published graph files are absent; set CHROMIDEAL_PUBLIC_FILES")
    return folder / name


@cache
def all_graphs(most_vertices):
    """Every graph with up to that many vertices (at most 7), the empty one included."""
    return [graph for graph in nx.graph_atlas_g() if len(graph) <= most_vertices]


def random_graph(seed, n, density):
    rng = random.Random(seed)
    graph = nx.empty_graph(n)
    graph.add_edges_from(edge for edge in combinations(range(n), 2) if rng.random() < density)
    return graph


def relabeled(graph, seed):
    """An isomorphic networkx graph on 0..n-1."""
    labels = dict(
        zip(graph, random.Random(seed).sample(range(len(graph)), len(graph)), strict=True)
    )
    return nx.relabel_nodes(graph, labels)


def brute_partitions(graph, k):
    """Every partition of a networkx graph into at most k independent sets."""
    found = [[]]
    for v in graph:
        found = [
            [*classes[:i], members | {v}, *classes[i + 1 :]]
            for classes in found
            for i, members in enumerate([*classes, frozenset()][:k])
            if members.isdisjoint(graph[v])
        ]
    return {frozenset(classes) for classes in found}


def brute_unique(graph, k):
    return [len(classes) for classes in brute_partitions(graph, k)] == [k]


def as_partition(classes):
    return frozenset(map(frozenset, classes))
