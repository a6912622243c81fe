"""Certificates as users hold them: reading, writing and verifying."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from typing import Any

from chromideal import limits
from chromideal.certificates import document
from chromideal.certificates.checker import check, clausal
from chromideal.certificates.checker.strict import Invalid, array
from chromideal.errors import InputError
from chromideal.files import written_whole
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.problem import ColorLists


class Certificate:
    """A claim about a graph with a proof, from its JSON object. Only `verify` says if it is true.

    >>> certificate = ci.colorability(nx.complete_graph(4), 3).certificate
    >>> certificate
    <Certificate (clique): the graph is not 3-colorable>
    >>> certificate.data["proof"]
    {'kind': 'clique', 'clique': [0, 1, 2, 3]}
    """

    def __init__(self, data: dict[str, Any]) -> None:
        document.checked_claim(data)
        self._data = data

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

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save the certificate as JSON."""
        _write(path, document.pieces(self._data), ["\n"])

    def write_cnf(
        self,
        G: GraphLike,
        path: str | os.PathLike[str],
        *,
        lists: ColorLists | None = None,
        edges: bool = False,
    ) -> None:
        """Save the formula that a "drat" proof refutes as DIMACS CNF, built from the graph."""
        with self._clausal_proof() as proof:
            graph = check.subject_of(document.checked_claim(self._data), G, lists, edges)
            excluded = graph.coloring(proof["classes"]) if "classes" in proof else None
            parts = {key: proof.get(key) for key in ("vertices", "cliques", "steps")}
            clauses = clausal.clauses_for(graph, excluded, parts)
        header = f"p cnf {2 * len(proof['vertices']) * graph.k} {len(clauses)}\n"
        _write(path, [header], map(_dimacs_line, clauses))

    def write_drat(self, path: str | os.PathLike[str]) -> None:
        """Save a "drat" proof as a text DRAT file, which goes with that of `write_cnf`."""
        with self._clausal_proof() as proof:
            lemmas = (clausal.parsed(step)[0] for step in array(proof.get("steps")))
            _write(path, map(_dimacs_line, lemmas))

    @contextmanager
    def _clausal_proof(self) -> Iterator[dict[str, Any]]:
        if self.proof != "drat":
            raise InputError(
                "the certificate has no clausal proof; ask for the proof drat to get one"
            )
        try:
            yield self._data["proof"]
        except Invalid as fault:
            raise InputError(f"the certificate is not valid: {fault}") from None

    def __eq__(self, other: object) -> bool:
        return self._data == other._data if isinstance(other, Certificate) else NotImplemented

    def __repr__(self) -> str:
        return f"<Certificate ({self.proof}): {self.claim}>"


@dataclass(frozen=True)
class Verification:
    """What `verify` returns. It is true if the certificate proves its claim about the graph.

    An invalid certificate says nothing about whether the claim is true.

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
    """The certificate in a JSON file, not yet verified. Any other file is an `InputError`.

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

    `lists` and `edges` are those of the question. The check uses no search engine and no solver.

    >>> G = ci.named_graph("xu16")
    >>> verification = ci.verify(G, ci.uniqueness(G, 3).certificate)
    >>> verification.valid, verification.claim
    (True, 'the graph is uniquely 3-colorable')
    """
    if not isinstance(certificate, Certificate):
        certificate = read_certificate(certificate)
    claim = document.checked_claim(certificate.data)
    try:
        graph = check.subject_of(claim, G, lists, edges)
        reason = check.check(claim, graph, certificate.data["proof"])
    except Invalid as fault:
        return Verification(False, certificate.claim, str(fault))
    return Verification(True, certificate.claim, reason)


def _dimacs_line(clause: clausal.Clause) -> str:
    return " ".join(map(str, (*clause, 0))) + "\n"


def _write(path: str | os.PathLike[str], *texts: Iterable[str]) -> None:
    with written_whole(path) as stream:
        for text in chain(*texts):
            limits.check()
            stream.write(text.encode())
