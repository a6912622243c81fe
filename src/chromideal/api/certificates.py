"""Certificates as users hold them: reading, writing and verifying."""

import html
import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from chromideal import limits
from chromideal.certificates import display, document
from chromideal.certificates.checker import check, clausal
from chromideal.certificates.checker.claim import Claim
from chromideal.certificates.checker.strict import Invalid, array, brief
from chromideal.certificates.checker.subject import Subject
from chromideal.certificates.identities import Identities
from chromideal.coloring.partition import Partition, canonical
from chromideal.errors import InputError
from chromideal.files import written_whole
from chromideal.graphs.graph import GraphLike, labeled
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import plain_graph, pose
from chromideal.graphs.problem import ColorLists, Problem
lazy from chromideal.certificates.lean.theorem import theorem


class Certificate:
    """A claim about a graph with a proof, from its JSON object. Only `verify` says if it is true.

    Args:
        data: The JSON object.
        vertices: The graph's vertices in order. Where they are not non-negative integers, they
            number the variables of an identity as `groebner_basis` does.

    >>> certificate = ci.colorability(nx.complete_graph(4), 3).certificate
    >>> certificate
    <Certificate (clique): the graph is not 3-colorable>
    >>> certificate.data["proof"]
    {'kind': 'clique', 'clique': [0, 1, 2, 3]}
    """

    def __init__(self, data: dict[str, Any], vertices: Sequence[Vertex] = ()) -> None:
        document.checked_claim(data)
        self._data, self._vertices = data, vertices
        self._problem: Problem | None = None
        self._least = False

    @property
    def data(self) -> dict[str, Any]:
        """The JSON object."""
        return self._data

    @property
    def claim(self) -> str:
        """What is claimed, as a sentence."""
        return f"the graph is {document.checked_claim(self._data)}"

    @property
    def proof(self) -> str:
        """The kind of proof, such as "coloring", "clique", "nullstellensatz" or "drat"."""
        return str(self._data["proof"].get("kind"))

    @property
    def degree(self) -> int | None:
        """The highest degree of a multiplier in a Nullstellensatz proof, and otherwise None."""
        degree = self._data["proof"].get("degree")
        return degree if type(degree) is int else None

    @property
    def least(self) -> bool | None:
        """Whether it was proved that the whole graph has no lower `degree`. No file keeps this."""
        return None if self.degree is None else self._least or self.degree <= 1

    @property
    def identities(self) -> list[str]:
        """Each identity of a Nullstellensatz proof, as "1 = ..." on one line, and otherwise [].

        They hold modulo ``data["proof"]["characteristic"]``. ``print(certificate)`` lays them out.

        >>> ci.colorability(nx.cycle_graph(3), 2).certify("nullstellensatz").identities
        ['1 = ...(x0^2 - 1) ...x0*(x1 + x2)']
        """
        if self.proof != "nullstellensatz":
            return []
        return list(map(display.equation, self._identities().items))

    @property
    def variables(self) -> dict[str, Vertex]:
        """The vertex of each variable in `identities`. With lists, c1, c2, ... are the colors."""
        return self._identities().variables if self.proof == "nullstellensatz" else {}

    def to_sympy(self) -> list[Any]:
        """Each identity of a Nullstellensatz proof, as an unexpanded ``sympy.Eq(sum, constant)``.

        >>> answer = ci.colorability(nx.cycle_graph(5), 2)
        >>> [identity] = answer.certify("nullstellensatz", characteristic=0).to_sympy()
        >>> identity.lhs.expand(), identity.rhs
        (2, 2)
        """
        return list(map(display.to_sympy, self._identities().items))

    def to_latex(self) -> str:
        """The identities of a Nullstellensatz proof, as an array for LaTeX's math mode."""
        return display.latex(self._identities())

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save the certificate as JSON at `path`."""
        _write(path, document.pieces(self._data), ["\n"])

    def write_lean(
        self,
        path: str | os.PathLike[str],
        G: GraphLike = None,
        *,
        lists: ColorLists | None = None,
        edges: bool = False,
        native: bool = False,
    ) -> None:
        """Save the claim as a theorem, with a proof that Lean 4 checks. This does not run Lean.

        Args:
            path: The file to write.
            G: The graph, if the certificate was read from a file.
            lists: The color lists of the question, with G.
            edges: Whether the question was about coloring the edges, with G.
            native: Allow compiled evaluation, which reaches further but adds axioms.

        Raises:
            InputError: If the certificate is not valid for G.
            LimitReached: If the claim is too large for Lean.
        """
        claim, proof = document.checked_claim(self._data), self._data["proof"]
        problem = self._problem
        if G is not None:
            if not (verification := verify(G, self, lists=lists, edges=edges)):
                raise InputError(f"the certificate is not valid: {verification.reason}")
            graph = plain_graph(G) if claim.name == "chromatic-number" else G
            problem = replace(pose(graph, max(claim.k, 1), lists, edges), k=claim.k)
        if problem is None:
            raise InputError("a certificate from a file does not hold its graph; pass that too")
        colorings = (proof[key] for key in ("classes", "other_classes") if key in proof)
        known = [canonical(Subject(problem).coloring(classes)) for classes in colorings]
        write_theorem(path, claim, problem, known, native)

    def write_cnf(
        self,
        G: GraphLike,
        path: str | os.PathLike[str],
        *,
        lists: ColorLists | None = None,
        edges: bool = False,
    ) -> None:
        """Save the formula that a "drat" proof refutes as DIMACS CNF, built from the graph.

        Args:
            G: The graph.
            path: The file to write.
            lists: The color lists of the question.
            edges: Whether the question was about coloring the edges.
        """
        with self._proof_of_kind("drat", "clausal proof") as proof:
            claim = document.checked_claim(self._data)
            graph, excluded = check.subject_of(claim, proof, G, lists, edges), None
            if claim.name == "chromatic-number":
                graph = graph.with_colors(max(claim.k - 1, 0))
            elif "classes" in proof:
                excluded = graph.coloring(proof["classes"])
            parts = {key: proof.get(key) for key in ("vertices", "cliques", "steps")}
            clauses = clausal.clauses_for(graph, excluded, parts)
        header = f"p cnf {2 * len(proof['vertices']) * graph.k} {len(clauses)}\n"
        comments = (
            f"c {line}\n" for line in display.cnf_legend(graph.k, proof, excluded is not None)
        )
        _write(path, comments, [header], map(_dimacs_line, clauses))

    def write_drat(self, path: str | os.PathLike[str]) -> None:
        """Save a "drat" proof as a text DRAT file, which goes with that of `write_cnf`."""
        with self._proof_of_kind("drat", "clausal proof") as proof:
            lemmas = (clausal.parsed(step)[0] for step in array(proof.get("steps")))
            _write(path, map(_dimacs_line, lemmas))

    def _identities(self) -> Identities:
        with self._proof_of_kind("nullstellensatz", "identity") as proof:
            return Identities(proof, self._data["k"], self._vertices)

    @contextmanager
    def _proof_of_kind(self, kind: str, noun: str) -> Iterator[dict[str, Any]]:
        if self.proof != kind:
            raise InputError(f"the certificate has no {noun}; ask for the proof {kind} to get one")
        try:
            yield self._data["proof"]
        except Invalid as fault:
            raise InputError(f"the certificate is not valid: {fault}") from None

    def __eq__(self, other: object) -> bool:
        return self._data == other._data if isinstance(other, Certificate) else NotImplemented

    def __repr__(self) -> str:
        return f"<Certificate ({self.proof}): {self.claim}>"

    def __str__(self) -> str:
        with suppress(InputError):
            return "\n".join(display.text_lines(self._identities()))
        return repr(self)

    def _repr_latex_(self) -> str | None:
        with suppress(InputError):
            return display.notebook_latex(self._identities(), self.claim)
        return None

    def _repr_html_(self) -> str | None:
        if self.proof == "nullstellensatz":
            return None
        rows = "".join(
            f"<tr><th>{html.escape(str(key))}</th><td>{html.escape(brief(value))}</td></tr>"
            for key, value in self._data["proof"].items()
        )
        claim = html.escape(self.claim)
        return f'<table class="tex2jax_ignore"><caption>Claim: {claim}</caption>{rows}</table>'


@dataclass(frozen=True)
class Verification:
    """What `verify` returns. It is true if the certificate proves its claim about the graph.

    An invalid certificate says nothing about whether the claim is true.

    Attributes:
        valid: Whether the proof is right for this graph.
        claim: What the certificate claims, as a sentence.
        reason: Why the claim holds, or where the proof fails.

    >>> certificate = ci.colorability(nx.complete_graph(4), 3).certificate
    >>> ci.verify(nx.cycle_graph(4), certificate).reason
    '0 and 2 are not adjacent'
    """

    valid: bool
    claim: str
    reason: str

    def __bool__(self) -> bool:
        return self.valid


def read_certificate(path: str | os.PathLike[str]) -> Certificate:
    """The certificate in a JSON file, not yet verified.

    Args:
        path: A file from `Certificate.write` or ``--certificate``.

    Returns:
        A `Certificate`.

    Raises:
        InputError: If the file cannot be read, or is no certificate.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ci.uniqueness(nx.path_graph(4), 2).certificate.write(f"{folder}/path.json")
    ...     ci.read_certificate(f"{folder}/path.json")
    <Certificate (forcing): the graph is uniquely 2-colorable>
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(
            f"expected a certificate's path, not a value of type {type(path).__name__}"
        )
    try:
        return Certificate(document.load(path))
    except InputError as error:
        raise InputError(f"{os.fspath(path)}: {error}") from None


def verify(
    G: GraphLike,
    certificate: Certificate | str | os.PathLike[str],
    *,
    lists: ColorLists | None = None,
    edges: bool = False,
) -> Verification:
    """Check that a certificate, or the one in a file, proves its claim about G.

    The check uses no search engine and no solver.

    Args:
        G: The graph.
        certificate: A `Certificate`, or the path of one.
        lists: The color lists of the question.
        edges: Whether the question was about coloring the edges.

    References:
        Hillar and Windfeldt, Theorem 1.1 (3), for the identities.

    Returns:
        A `Verification`. A wrong proof makes it false, and raises nothing.

    Raises:
        InputError: If the graph is not valid, or the file is no certificate.
        LimitReached: At a limit.

    >>> G = ci.named_graph("xu16")
    >>> verification = ci.verify(G, ci.uniqueness(G, 3).certificate)
    >>> verification.valid, verification.claim
    (True, 'the graph is uniquely 3-colorable')
    """
    if not isinstance(certificate, Certificate):
        certificate = read_certificate(certificate)
    verification = _verified(G, certificate, lists, edges)
    if verification or lists is not None:
        return verification
    return _with_shift(verification, G, certificate, edges)


def _with_shift(
    failed: Verification, G: GraphLike, certificate: Certificate, edges: bool
) -> Verification:
    """Say so if it fails only because formats count from 0 or from 1."""
    graph = labeled(G)
    order = graph.indexed.order
    for first in (0, 1) if not graph.lists else ():
        labels = range(first, first + order)
        with warnings.catch_warnings(action="ignore"):
            shifted = replace(graph, labels=labels, positions={})
            if list(graph.labels) != list(labels) and _verified(shifted, certificate, None, edges):
                hint = f"it is valid with the labels shifted to {first}..{first + order - 1}"
                return replace(failed, reason=f"{failed.reason}; {hint}")
    return failed


def _verified(
    G: GraphLike, certificate: Certificate, lists: ColorLists | None, edges: bool
) -> Verification:
    claim = document.checked_claim(certificate.data)
    try:
        graph = check.subject_of(claim, certificate.data["proof"], G, lists, edges)
        reason = check.check(claim, graph, certificate.data["proof"])
    except Invalid as fault:
        return Verification(False, certificate.claim, str(fault))
    return Verification(True, certificate.claim, reason)


def about(problem: Problem, data: dict[str, Any], least: bool = False) -> Certificate:
    """One that remembers its question."""
    certificate = Certificate(data, problem.graph.labels)
    certificate._problem, certificate._least = problem, least  # noqa: SLF001
    return certificate


def write_theorem(
    path: str | os.PathLike[str],
    claim: Claim,
    problem: Problem,
    known: Sequence[Partition],
    native: bool,
) -> None:
    _write(path, [theorem(claim, problem, known, native)])


def _dimacs_line(clause: clausal.Clause) -> str:
    return " ".join(map(str, (*clause, 0))) + "\n"


def _write(path: str | os.PathLike[str], *texts: Iterable[str]) -> None:
    with written_whole(path) as stream:
        for text in chain(*texts):
            limits.check()
            stream.write(text.encode())
