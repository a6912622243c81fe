"""Answering a query for blocks of graphs: in the kernel if it can, or else by the general path."""

from collections import Counter
from collections.abc import Callable, Iterator

from chromideal import limits
from chromideal._kernels import streams as kernel
from chromideal.coloring.route import Route
from chromideal.sweeps import tuning
from chromideal.sweeps.blocks import Block
from chromideal.sweeps.classes import ALL_GRAPHS
from chromideal.sweeps.entries import Entry, Verdict, examine
from chromideal.sweeps.queries import Query

type Counts = Counter[tuple[int, int]]
"""How many graphs have each answer and number of edges, which is 0 unless the query is by size."""


def by_answer(counts: Counts) -> dict[int, int]:
    return {value: sum(row.values()) for value, row in by_answer_and_size(counts).items()}


def by_answer_and_size(counts: Counts) -> dict[int, dict[int, int]]:
    rows: dict[int, dict[int, int]] = {}
    for (value, size), count in sorted(counts.items()):
        rows.setdefault(value, {})[size] = count
    return rows


class Scanner:
    """Keeps the counts over all the graphs that it has finished. It warns once for each source."""

    def __init__(self, query: Query, warn: Callable[[str], None]) -> None:
        self.query = query
        self.total = 0
        self.counts: Counts = Counter()
        self._techniques: dict[str, None] = {}
        self._warn = warn
        self._warned: set[str] = set()

    @property
    def route(self) -> Route:
        return Route(*self._techniques)

    def matches(self, block: Block) -> Iterator[bytes]:
        """The kept lines in order. A piece, perhaps empty, comes before each slow step."""
        for step in self.steps(block, self.start(block, limits.check)):
            yield step if isinstance(step, bytes) else self.settle(examine(self.query, step))

    def start(self, block: Block, check: Callable[[int], None]) -> kernel.Scan:
        """The kernel's share of the work, which any thread may do."""
        return kernel.scan(block.data, block.code, self.query, tuning.BRANCHINGS, check)

    def steps(self, block: Block, scan: kernel.Scan) -> Iterator[bytes | Entry]:
        """The lines that the kernel kept, and in their places the graphs that it left."""
        self._note(block.source, block.warning)
        if scan.answered:
            self._ran("bitset search")
        self.total += scan.answered
        for value, row in enumerate(scan.counts):
            self.counts.update({(value, size): count for size, count in enumerate(row) if count})
        kept, written = scan.kept, 0
        for index, start, end, place in scan.deferred:
            yield kept[written:place]
            written = place
            entry = block.entry(block.data[start:end], index)
            if entry.code or entry.data.strip():  # a line may be blank
                yield entry
        yield kept[written:]

    def settle(self, verdict: Verdict) -> bytes:
        """Count a graph that the kernel left, and give its line if it is kept."""
        self._note(verdict.source, verdict.warning)
        self._ran("general search")
        self.total += 1
        if verdict.value is not None:
            self.counts[int(verdict.value), verdict.size if self.query.by_size else 0] += 1
        return verdict.kept

    def _ran(self, technique: str) -> None:
        if self.query.within != ALL_GRAPHS:
            self._techniques["testing the class"] = None
        if self.query.question == "size":
            technique = "counting edges"
        if self.query.question != "any":
            self._techniques[technique] = None

    def _note(self, source: str, warning: str) -> None:
        if warning and source not in self._warned:
            self._warned.add(source)
            self._warn(warning)
