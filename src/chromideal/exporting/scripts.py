"""The graph ideal as a script for another system, and the coloring question as clauses."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, product
from typing import NamedTuple

from chromideal import limits
from chromideal.coloring.listing.encoding import coloring_clauses, literal
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.graphs.problem import Problem
from chromideal.ideals.polynomials.ring import Ring
from chromideal.wording import quoted


class _System(NamedTuple):
    comment: str | None
    rationals: str
    prime_field: str
    orders: dict[str, str]
    script: str


_SYSTEMS = {
    "singular": _System(
        "//",
        "0",
        "{}",
        {"degrevlex": "dp", "deglex": "Dp", "lex": "lp"},
        "ring R = {field}, ({variables}), {order};\n"
        "ideal I =\n{generators};\n"
        "option(redSB);\n"
        "ideal B = slimgb(I);\n"
        "vdim(B);\n"
        "quit;\n",
    ),
    "macaulay2": _System(
        "--",
        "QQ",
        "ZZ/{}",
        {"degrevlex": "GRevLex", "deglex": "GLex", "lex": "Lex"},
        "R = {field}[{variables}, MonomialOrder => {order}];\n"
        "I = ideal(\n{generators});\n"
        "B = gens gb I;\n"
        "print degree ideal leadTerm B;\n",
    ),
    "msolve": _System(None, "0", "{}", {"degrevlex": ""}, "{variables}\n{field}\n{generators}\n"),
    "sage": _System(
        "#",
        "QQ",
        "GF({})",
        {"degrevlex": "degrevlex", "deglex": "deglex", "lex": "lex"},
        'R.<{variables}> = PolynomialRing({field}, {count}, order="{order}")\n'
        "I = R.ideal([\n{generators}])\n"
        "B = I.groebner_basis()\n"
        "print(I.vector_space_dimension())\n",
    ),
}
TARGETS = (*_SYSTEMS, "cnf")


def legend(ring: Ring) -> list[str]:
    """Lines that tie the variables to the vertices, unless vertex i is simply xi."""
    if not ring.names:
        return ["There is nothing to color; a ring needs a variable, so t is added and set to 0."]
    pairs = ring.variables.items() if ring.needs_legend else ()
    lines = [f"{name} is {_described(label, ring.of_edges)}" for name, label in pairs]
    return lines + ["z is a primitive root of unity"] * bool(ring.root)


def _described(label: Vertex, edges: bool) -> str:
    return f"edge {'-'.join(map(quoted, label))}" if edges else f"vertex {quoted(label)}"


def script(to: str, ring: Ring, generators: Iterable[str], comments: Sequence[str]) -> str:
    system, p = _SYSTEMS[to], ring.characteristic
    if ring.term_order not in system.orders:
        raise InputError(f"{to} computes only in the order degrevlex, not {ring.term_order}")
    text = system.script.format(
        field=system.prime_field.format(p) if p else system.rationals,
        variables=", ".join(ring.names) or "t",
        count=len(ring.names) or 1,
        order=system.orders[ring.term_order],
        generators=",\n".join([*generators, *["t"] * (not ring.names)]) or "0",
    )
    if system.comment is None:
        return text
    lines = [*comments, *(legend(ring) or ["xi is vertex i"])]
    return "".join(f"{system.comment} {line}\n" for line in lines) + text


def graph_script(problem: Problem, to: str, ring: Ring, places: Sequence[int]) -> str:
    """`places` has the vertices from the largest variable down."""
    n, m, k = problem.graph.indexed.order, problem.graph.indexed.size, problem.k
    limits.check_terms(2 * n + k * m, "the list of generators")
    comments = [
        f"The ideal I(G, {k}) of {_subject(problem)} with {n} vertices and {m} edges.",
        f"This prints the dimension of R/I, which is the number of proper {k}-colorings.",
    ]
    return script(to, ring.on(places), _generators(problem.graph, k, ring.names), comments)


def _subject(problem: Problem) -> str:
    return "a line graph" if problem.edges else "a graph"


def _generators(graph: LabeledGraph, k: int, names: Sequence[str]) -> Iterator[str]:
    for v in range(graph.indexed.order):
        yield f"{_monomial((names[v], k))} - 1"
    edge = " + ".join(_monomial(("{0}", k - 1 - i), ("{1}", i)) for i in range(k))
    for u, v in graph.indexed.edges():
        limits.check()
        yield edge.format(names[u], names[v])


def _monomial(*powers: tuple[str, int]) -> str:
    return "*".join(name if e == 1 else f"{name}^{e}" for name, e in powers if e) or "1"


def cnf_lines(problem: Problem) -> Iterator[str]:
    graph, k, lists = problem.graph.indexed, problem.k, problem.lists or {}
    barred = sum(k - len(allowed) for allowed in lists.values())
    count = graph.order * (1 + math.comb(k, 2)) + graph.size * k + barred
    limits.check_terms(count, "the CNF")
    subject = f"{_subject(problem)} with {graph.order} vertices"
    yield f"c The proper {k}-colorings of {subject}, one model each."
    for v, label in enumerate(problem.graph.labels):
        colored = _described(label, problem.edges)
        yield f"c Variables {literal(v, 0, k)}..{literal(v, k - 1, k)} are the colors of {colored}"
    yield f"p cnf {graph.order * k} {count}"
    pairs = product(range(graph.order), combinations(range(k), 2))
    at_most_one_color = ([-literal(v, a, k), -literal(v, b, k)] for v, (a, b) in pairs)
    within_lists = ([-literal(v, c, k)] for v in lists for c in range(k) if c not in lists[v])
    for clause in chain(coloring_clauses(graph, k), at_most_one_color, within_lists):
        limits.check()
        yield " ".join(map(str, clause)) + " 0"
