"""Singular as an oracle. Graphs have the vertices 0..n-1, and each test runs it once."""

import subprocess

import flint
from oracles import program

ORDERS = {"degrevlex": "dp", "deglex": "Dp", "lex": "lp"}


def ring(n, order, characteristic):
    variables = ",".join(f"x{v}" for v in range(n))
    return f"ring R = {characteristic}, ({variables}), {ORDERS[order]}; short = 0;"


def generators(graph, k):
    roots = [f"x{v}^{k}-1" for v in graph]
    edges = [f"(x{u}^{k}-x{v}^{k})/(x{u}-x{v})" for u, v in graph.edges]
    return f"ideal({','.join(roots + edges)})"


def run(cases):
    """For each ring and ideal, the ideal's generators as strings."""
    script = ["option(redSB);"]
    for setup, ideal in cases:
        script.append(f'{setup} "=" + string({ideal}); kill R;')
    command = [program("Singular"), "-q", "--no-rc", "--no-warn"]
    output = subprocess.run(
        command, input="\n".join(script), text=True, capture_output=True, check=True, timeout=300
    ).stdout
    lines = output.splitlines()
    assert len(lines) == len(cases) and all(line[0] == "=" for line in lines), output[:2000]
    return [line[1:].split(",") for line in lines]


def reduced(ideal):
    return f"simplify(std({ideal}), 3)"


def canonical(texts, n, characteristic):
    """Polynomials as a sorted list of sorted terms, read by FLINT's parser."""
    context = flint.fmpq_mpoly_ctx.get([f"x{v}" for v in range(n)])
    polynomials = (flint.fmpq_mpoly(str(text), context).terms() for text in texts)
    return sorted(
        sorted((m, int(c.p) % characteristic if characteristic else c) for m, c in terms)
        for terms in polynomials
    )
