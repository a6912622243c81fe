"""The 84 cells of the paper's two timing tables, against its algorithms in Singular."""

import time
from collections import defaultdict
from itertools import combinations

import chromideal as ci
from benchmarks import peers
from benchmarks.harness import CHROMIDEAL, Run, duration, figure, measure, note, table, wanted

_K = 3
_TIMEOUT = 1.0
_LITERAL_TIMEOUT = 10
THEOREMS = {
    ("colorable", "dimension"): "1.1 (2)",
    ("colorable", "unit"): "1.1 (3)",
    ("colorable", "graph-polynomial"): "1.1 (4)",
    ("colorable", "clique-ideal"): "1.1 (5)",
    ("unique", "membership"): "1.9 (3)",
    ("unique", "colon"): "1.9 (4)",
    ("unique", "dimension"): "1.9 (5)",
}


def nu_basis(graph: ci.Graph) -> list[str]:
    classes = sorted(ci.colorability(graph, _K).classes, key=max)
    last = [max(members) for members in classes]
    return [
        f"x{last[-1]}^{_K}-1",
        *(peers.complete_sum(last[j:], j + 1) for j in range(_K - 1)),
        *(f"x{v}-x{max(c)}" for c in classes for v in c if v != max(c)),
    ]


def in_singular(graph: ci.Graph, cell: dict, timeout: float) -> Run:
    """The paper's algorithm. The graph polynomial is reduced factor by factor (Remark 6.1)."""
    n, method = len(graph.vertices), cell["method"]
    reducing = "poly f = 1;" + "".join(f"f = reduce((x{u}-x{v})*f, B);" for u, v in graph.edges)
    ideal, work = peers.generators(graph, _K), "ideal B = slimgb(I);"
    nu = f"ideal A = {','.join(nu_basis(graph))};"
    if method == "dimension":
        work += f"int holds = vdim(B) {'== 6' if cell['question'] == 'unique' else '> 0'};"
    elif method == "unit":
        work += "int holds = reduce(1, B) != 0;"
    elif method == "membership":
        work += nu + "int holds = size(reduce(A, B)) == 0;"
    elif method == "graph-polynomial":
        ideal = peers.roots(n, _K)
        work += reducing + "int holds = f != 0;"
    elif method == "colon":
        ideal = peers.roots(n, _K)
        work = nu + "ideal B = slimgb(quotient(I, A));" + reducing + "int holds = f == 0;"
    else:
        ideal = ["0"]
        # The universal basis of J(n, k) is a Gröbner basis as it stands.
        for clique in combinations(graph.vertices, _K + 1):
            ideal.append("*".join(f"(x{u}-x{v})" for u, v in combinations(clique, 2)))
        work = 'ideal B = I; attrib(B, "isSB", 1);' + reducing + "int holds = f != 0;"
    system = peers.System(n, ideal, cell["order"], cell["characteristic"])
    run = peers.singular(system, work, "holds;", timeout)
    assert run.timed_out or run.output.strip() == "1", f"Singular on {cell}: {run.output}"
    return run


def row(name: str, theorem: str, pairs: list[tuple[dict, Run]]) -> list[object]:
    own = sum(cell["seconds"] for cell, _ in pairs)
    peer = sum(run.seconds for _, run in pairs)
    stopped = sum(run.timed_out for _, run in pairs)
    return [
        name,
        theorem,
        duration(own),
        duration(max(cell["seconds"] for cell, _ in pairs)),
        duration(peer, stopped > 0),
        f"{len(pairs) - stopped} of {len(pairs)}",
        figure(peer / own, stopped > 0) + "×",
    ]


def literal_normal_form() -> str:
    """How far the paper's own normal form gets, without the frontier engine."""
    graph, ideal = ci.named_graph("chao-chen"), ci.clique_ideal(12, _K)
    reached = ""
    for count in range(1, len(graph.edges) + 1):
        start = time.perf_counter()
        try:
            with ci.limited(seconds=_LITERAL_TIMEOUT):
                terms = len(ideal.normal_form(ci.graph_polynomial(graph.edges[:count])))
        except ci.LimitReached:
            reached += f", and {count} do not finish in {_LITERAL_TIMEOUT} s"
            break
        seconds = duration(time.perf_counter() - start)
        reached = f"the first {count} take {seconds} and leave {terms:,} terms"
    return (
        "The literal normal form of f_G modulo J(12,3), for `chao-chen`, has "
        f"{len(graph.edges)} factors to multiply in: {reached}."
    )


def report() -> str:
    run = measure([*CHROMIDEAL, "paper", "--tables", "--json"], 600)
    cells = run.json["cells"]
    assert len(cells) == 84 and all(cell["holds"] for cell in cells), "a cell is missing or wrong"
    groups = defaultdict(list)
    for cell in cells:
        if wanted(cell["graph"]):
            key = cell["graph"], THEOREMS[cell["question"], cell["method"]]
            if key not in groups:
                note("  {}, Theorem {}".format(*key))
            groups[key].append((cell, in_singular(ci.named_graph(cell["graph"]), cell, _TIMEOUT)))
    rows = [row(*key, pairs) for key, pairs in groups.items()]
    rows.append(row("**all**", "", [pair for pairs in groups.values() for pair in pairs]))
    header = ["graph", "theorem", "chromideal", "slowest cell", "Singular", "it finished", "ratio"]
    return (
        "Each row adds up six cells of `chromideal paper --tables`: three term orders, in "
        f"characteristics 0 and 2. {peers.versions()['Singular']} runs the paper's algorithm for "
        "each cell, with `slimgb` and with the graph polynomial reduced factor by factor, and is "
        f"stopped after {_TIMEOUT:g} s. `xu24` stands in for the paper's Figure 2.\n\n"
        f"{table(header, rows)}\n\n"
        f"One process computes all 84 cells, with a peak of {run.megabytes:.0f} MB.\n\n"
        + literal_normal_form()
    )
