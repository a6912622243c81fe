"""What filter and tally do: one pass over streams of graphs. It is not public."""

import warnings
from collections.abc import Generator, Sequence

from chromideal.errors import InputWarning
from chromideal.sweeps.classes import checked_class
from chromideal.sweeps.queries import TALLIES, TESTS, Query, query_to_tally, query_to_test
lazy from chromideal.sweeps.scanning import Scanner, by_answer, by_answer_and_size
lazy from chromideal.sweeps.stream import scan_sources

__all__ = ["TALLIES", "TESTS", "Pass", "checked_class", "query_to_tally", "query_to_test"]


class Pass:
    """The counts are those of the graphs that `lines` has gone through."""

    def __init__(self, query: Query) -> None:
        self._scanner = Scanner(query, lambda text: warnings.warn(text, InputWarning, stacklevel=2))

    def lines(self, files: Sequence[str]) -> Generator[bytes]:
        return scan_sources(files or ["-"], self._scanner)

    @property
    def total(self) -> int:
        return self._scanner.total

    @property
    def counts(self) -> dict[int, int]:
        return by_answer(self._scanner.counts)

    @property
    def counts_by_edges(self) -> dict[int, dict[int, int]] | None:
        return by_answer_and_size(self._scanner.counts) if self._scanner.query.by_size else None

    @property
    def route(self) -> str:
        return str(self._scanner.route) or "no graphs"
