"""Answers, with their witnesses in the user's labels."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, NamedTuple

from chromideal import progress
from chromideal.certificates.checker.claim import Claim
from chromideal.certificates.request import PROOFS as PROOFS
from chromideal.certificates.request import Request as Request
from chromideal.certificates.request import checked_request as checked_request
from chromideal.coloring.decision import Decision
from chromideal.coloring.partition import Partition
from chromideal.graphs.boards import board_of
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.problem import Problem
lazy from chromideal.api.certificates import Certificate, write_theorem
lazy from chromideal.api.cofactors import Cofactors
lazy from chromideal.drawing.notebook import answer_svg


@dataclass(frozen=True, repr=False)
class _Answer:
    _QUESTION: ClassVar[str]

    _problem: Problem
    _decision: Decision

    @property
    def k(self) -> int:
        """The number of colors."""
        return self._problem.k

    @property
    def claim(self) -> str:
        """The answer, as a sentence."""
        return f"the graph is {self._claim}"

    @property
    def route(self) -> str:
        """What computed the answer."""
        return str(self._decision.route)

    @property
    def colorable(self) -> bool:
        """Whether there is a coloring with at most k colors."""
        return self._decision.partition is not None

    @cached_property
    def coloring(self) -> dict[Vertex, int] | None:
        """A proper coloring, with colors from 0, or None if there is none."""
        return self._coloring(self._decision.partition)

    @cached_property
    def classes(self) -> list[list[Vertex]] | None:
        """The non-empty classes of `coloring`, by color."""
        return _classes(self.coloring)

    @cached_property
    def clique(self) -> list[Vertex] | None:
        """A clique that forbids a coloring, if the route met one.

        It has k + 1 vertices or, with lists, more vertices than their lists have colors.
        """
        labels = self._problem.graph.labels
        return (
            None if self._clique is None else [labels[v] for v in self._clique if v < len(labels)]
        )

    @cached_property
    def certificate(self) -> Certificate:
        """A certificate for this answer, made on first use by `certify`."""
        return self.certify()

    def certify(
        self,
        proof: str = "auto",
        *,
        characteristic: int | None = None,
        max_degree: int | None = None,
        least_degree: bool = False,
    ) -> Certificate:
        """Make a certificate for this answer, which has passed `verify`.

        Args:
            proof: How to show that there is no coloring, or no other one: "drat" by a clausal
                proof, "nullstellensatz" by polynomial identities, "auto" by the simplest found.
            characteristic: That of the identities' field. By default it is the smallest prime
                that does not divide k.
            max_degree: Raise `LimitReached` if there is no identity up to this degree.
            least_degree: Find the least degree for the whole graph, and prove that it is.

        >>> ci.colorability(ci.named_graph("grotzsch"), 3).certify("nullstellensatz").degree
        1
        """
        with progress.loading():
            from chromideal.api.certificates import about
            from chromideal.certificates import proving

        request = checked_request(self.k, proof, characteristic, max_degree, least_degree)
        made = proving.certify(self._claim, self._problem, self._decision, self._clique, request)
        return about(self._problem, *made)

    def _coloring(self, partition: Partition | None) -> dict[Vertex, int] | None:
        return None if partition is None else self._problem.coloring(partition)

    @property
    def _claim(self) -> Claim:
        name = self._QUESTION if self else f"not-{self._QUESTION}"
        return Claim(name, self.k, bool(self._problem.edges), self._problem.lists is not None)

    @property
    def _clique(self) -> tuple[int, ...] | None:
        return self._decision.clique

    def __bool__(self) -> bool:
        return self._decision.holds

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._claim}>"

    def _repr_svg_(self) -> str | None:
        return answer_svg(self._problem, self._decision)


@dataclass(frozen=True, repr=False)
class Colorability(_Answer):
    """What `colorability` returns. It is true if the graph is k-colorable.

    >>> answer = ci.colorability(nx.complete_graph(4), 3)
    >>> answer, answer.colorable, answer.classes, answer.clique
    (<Colorability: not 3-colorable>, False, None, [0, 1, 2, 3])
    """

    _QUESTION = "colorable"


@dataclass(frozen=True, repr=False)
class _UniquenessAnswer(_Answer):
    @property
    def unique(self) -> bool:
        """Whether the graph is uniquely k-colorable."""
        return self._decision.holds

    @cached_property
    def other_coloring(self) -> dict[Vertex, int] | None:
        """A coloring with another partition (with lists, another solution), if there is one."""
        return self._coloring(self._decision.other_partition)

    @cached_property
    def other_classes(self) -> list[list[Vertex]] | None:
        """The non-empty classes of `other_coloring`, by color."""
        return _classes(self.other_coloring)


@dataclass(frozen=True, repr=False)
class Uniqueness(_UniquenessAnswer):
    """What `uniqueness` returns. It is true if the graph is uniquely k-colorable.

    If so, and if they were asked for, `cofactors` has those of each g_i of Definition 1.4.

    >>> answer = ci.uniqueness(nx.path_graph(3), 3)
    >>> answer, answer.classes, answer.other_classes
    (<Uniqueness: not uniquely 3-colorable>, [[0, 2], [1]], [[0], [1], [2]])
    """

    _QUESTION = "unique"

    cofactors: "tuple[Cofactors, ...] | None" = field(default=None, compare=False)  # noqa: UP037


@dataclass(frozen=True, repr=False)
class XuCheck(_UniquenessAnswer):
    """What `xu` returns. It is true if the graph is a counterexample to Xu's conjecture.

    Its `clique` has k vertices, and is None only if there is no such clique.

    >>> answer = ci.xu(nx.complete_graph(3), 3)
    >>> answer.counterexample, answer.unique, answer.edges, answer.bound, answer.clique
    (False, True, 3, 3, [0, 1, 2])
    """

    _QUESTION = "xu-counterexample"

    _k_clique: tuple[int, ...] | None

    @property
    def counterexample(self) -> bool:
        """Whether the graph is uniquely k-colorable, with `bound` edges and no k-clique."""
        return self.unique and self.edges == self.bound and self._k_clique is None

    @property
    def edges(self) -> int:
        """The number of edges."""
        return self._problem.indexed.size

    @property
    def bound(self) -> int:
        """(k - 1) n - k (k - 1) / 2, the fewest edges of a uniquely k-colorable graph."""
        return (self.k - 1) * self._problem.indexed.order - math.comb(self.k, 2)

    @property
    def _clique(self) -> tuple[int, ...] | None:
        return self._k_clique

    def __bool__(self) -> bool:
        return self.counterexample


type Answer = Colorability | Uniqueness | XuCheck


class Question(NamedTuple):
    """What it takes to put an answer into words."""

    edges: bool
    listed: bool  # whether lists give the colors names
    uncolorable: str  # the end of "The graph is ..." if it has no coloring
    sudoku_box: int | None  # the side of a box, if the lists are the clues of a Sudoku


def question_of(answer: Answer) -> Question:
    problem = answer._problem  # noqa: SLF001 (the one way to it)
    edges, listed = problem.edges, problem.lists is not None
    board = board_of(problem.source.indexed) if listed and not edges else None
    box = board.box if board is not None and board.kind == "sudoku" else None
    return Question(edges, listed, str(Claim("not-colorable", problem.k, edges, listed)), box)


def write_lean(answer: Answer, path: str, native: bool) -> None:
    """As `Certificate.write_lean`, without the work of a certificate."""
    claim, problem, decision = answer._claim, answer._problem, answer._decision  # noqa: SLF001
    known = [p for p in (decision.partition, decision.other_partition) if p is not None]
    write_theorem(path, claim, problem, known, native)


def _classes(coloring: dict[Vertex, int] | None) -> list[list[Vertex]] | None:
    if coloring is None:
        return None
    classes: dict[int, list[Vertex]] = {color: [] for color in sorted(set(coloring.values()))}
    for vertex, color in coloring.items():
        classes[color].append(vertex)
    return list(classes.values())
