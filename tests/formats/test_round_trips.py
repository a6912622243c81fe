"""Random graphs in many layouts: each is read rightly or refused, and never misread."""

import io
import json
import random
import subprocess

import networkx as nx
import pytest
from oracles import program, random_graph

import chromideal as ci

NAMES = ["Ann", "Bob", "Cy", "Dan", "Emma", "Frank", "Gus", "Hal", "Ida", "José", "Kim", "Lou"]
NAMINGS = [str, lambda v: str(v + 1), "abcdefghijkl".__getitem__, "v{}".format, NAMES.__getitem__]


def by_networkx(writer, **options):
    def write(graph, rng):
        file = io.BytesIO()
        writer(graph, file, **options)
        return file.getvalue()

    return write


def table(separator, header="", weight=None):
    def write(graph, rng):
        edges = [rng.sample(edge, 2) for edge in graph.edges]
        rng.shuffle(edges)
        rows = [[*edge, *([str(weight(rng))] if weight else [])] for edge in edges]
        return "\n".join(map(separator.join, [header.split(), *rows]))

    return write


def labeled_matrix(separator, corner):
    def write(graph, rng):
        rows = [[u, *(str(int(graph.has_edge(u, v))) for v in graph)] for u in graph]
        return "\n".join(map(separator.join, [[*corner, *graph], *rows]))

    return write


def adjacency(colon):
    return lambda graph, rng: "\n".join(" ".join([v + colon, *graph[v]]) for v in graph)


WRITERS = {
    "edgelist": by_networkx(nx.write_edgelist),
    "bare edgelist": by_networkx(nx.write_edgelist, data=False),
    "comma edgelist": by_networkx(nx.write_edgelist, delimiter=","),
    "adjlist": by_networkx(nx.write_adjlist),
    "multiline adjlist": by_networkx(nx.write_multiline_adjlist),
    "gml": by_networkx(nx.write_gml),
    "graphml": by_networkx(nx.write_graphml),
    "pajek": by_networkx(nx.write_pajek),
    "node-link": lambda graph, rng: json.dumps(nx.node_link_data(graph, edges="links"), indent=1),
    "printed edges": lambda graph, rng: str(graph.edges),
    "dictionary": lambda graph, rng: str(nx.to_dict_of_lists(graph)),
    "spaces": table(" "),
    "hyphens": table("-"),
    "header": table(",", "source target"),
    "small weights": table(" ", weight=lambda rng: rng.randint(1, 4)),
    "real weights": table(";", "from to weight", lambda rng: rng.random()),
    "cornered matrix": labeled_matrix(",", [""]),
    "named corner": labeled_matrix("\t", ["node"]),
    "cornerless matrix": labeled_matrix(" ", []),
    "colons": adjacency(":"),
    "neighbors": adjacency(""),
}


def samples(count):
    for seed in range(count):
        rng = random.Random(seed)
        graph = random_graph(seed, rng.randint(3, 12), rng.uniform(0.2, 0.9))
        graph.remove_nodes_from(list(nx.isolates(graph)))
        if len(graph) > 2:
            yield nx.relabel_nodes(graph, rng.choice(NAMINGS)), rng


@pytest.mark.parametrize("layout", WRITERS)
def test_a_layout_is_never_misread_and_seldom_refused(load, layout):
    read = refused = 0
    for graph, rng in samples(60):
        text = WRITERS[layout](graph, rng)
        try:
            loaded = load(text)
        except ci.InputError as error:
            assert "--" in str(error), text
            refused += 1
            continue
        assert loaded.outline == " ".join(sorted("-".join(sorted(e)) for e in graph.edges)), text
        read += 1
    assert refused <= read // 10


@pytest.mark.parametrize("option", ["", "-a", "-A"])
def test_the_listings_of_nauty(saved, option):
    graphs = [random_graph(seed, n, 0.6) for seed, n in enumerate([5, 9, 50, 4])]
    lines = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    command = [program("nauty-showg", "showg"), *option.split()]
    listing = subprocess.run(command, input=lines, capture_output=True, check=True).stdout
    assert list(ci.read_graphs(saved(listing))) == [ci.Graph(g.edges, g) for g in graphs]
