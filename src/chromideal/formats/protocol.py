"""What every layout is: a function of a source and `Hints` that yields `Draft`s.

It accounts for the whole source or for none of it. It yields nothing if the source is not its
kind, raises `Malformed` if it is its kind but damaged, and raises `Doubt` if only the user can
tell. A `Doubt` names no flags. It offers other hints, and the reader tries each one before it
advises it, so that a flag gives the graph that the message describes.
"""

import shlex
from collections.abc import Callable, Iterator
from typing import NamedTuple

from chromideal.formats.draft import Draft
from chromideal.formats.text import Malformed, Text


class Hints(NamedTuple):
    """What the user has said about a file. A `format` or `columns` silences doubts about shape."""

    format: str | None = None
    header: bool | None = None
    columns: tuple[int | str, int | str] | None = None  # names, or numbers from 1
    multigraph: bool = False
    conflicts: int | str | None = None  # a column

    def overriding(self, earlier: Hints) -> Hints:
        given = {k: v for k, v in self._asdict().items() if v != self._field_defaults[k]}
        return earlier._replace(**given)

    def flags(self) -> str:
        flags = [f"--format {self.format}"] if self.format else []
        if self.header is not None:
            flags.append("--header" if self.header else "--no-header")
        if self.columns:
            flags.append("--columns {},{}".format(*self.columns))
        if self.conflicts:
            flags.append(f"--conflicts {shlex.quote(str(self.conflicts))}")
        return " ".join(flags)


class Offer(NamedTuple):
    hints: Hints
    meaning: str  # it completes "pass FLAG to ..."


class Doubt(Malformed):
    def __init__(self, reason: str, line: int | None, *offers: Offer) -> None:
        super().__init__(reason, line)
        self.offers = offers


AS_EDGES = Offer(Hints("edgelist"), "take the first two columns as the edges")
AS_LISTS = Offer(Hints("adjlist"), "take each row as a vertex and its neighbors")
AS_CLIQUES = Offer(Hints("cliques"), "take each row as a clique")
AS_NEIGHBORS = Offer(Hints("neighbors"), "take row i as the neighbors of vertex i")

type Reader = Callable[[Text, Hints], Iterator[Draft]]
