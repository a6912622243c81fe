"""Answering a query for blocks of lines: in the kernel if it can, and else by the general path."""

from collections import Counter
from collections.abc import Callable, Iterator

from chromideal import limits
from chromideal._kernels import streams as kernel
from chromideal.errors import InputError
from chromideal.sweeps.blocks import Block
from chromideal.sweeps.queries import Query, answer

# After this many branchings on one graph, the general path's stronger searches are the better bet.
_BUDGET = 200_000


class Scanner:
    """Keeps the counts over all the blocks that it has finished."""

    def __init__(self, query: Query) -> None:
        self.query = query
        self.total = 0
        self.counts: Counter[int] = Counter()
        self.techniques: dict[str, None] = {}

    def matches(self, block: Block) -> Iterator[bytes]:
        return self.finish(block, self.start(block, limits.check))

    def start(self, block: Block, check: Callable[[int], None]) -> kernel.Scan | None:
        """The kernel's share of the work, which any thread may do."""
        question, k, keep = self.query
        if callable(question):
            return None
        wanted = -1 if keep is None else int(keep)
        return kernel.scan(block.data, kernel.Question[question], k, wanted, _BUDGET, check)

    def finish(self, block: Block, scan: kernel.Scan | None) -> Iterator[bytes]:
        """The kept lines in order. A piece, perhaps empty, comes before each slow step."""
        if scan is None:
            for index, line in enumerate(block.data.split(b"\n")):
                yield self._examine(line, block, index)
            return
        if scan.answered:
            self.techniques["bitset search"] = None
        self.total += scan.answered
        self.counts.update({value: count for value, count in enumerate(scan.counts) if count})
        kept, written = scan.kept, 0
        for index, start, end, place in scan.deferred:
            yield kept[written:place]
            written = place
            yield self._examine(block.data[start:end], block, index)
        yield kept[written:]

    def _examine(self, line: bytes, block: Block, index: int) -> bytes:
        if not line.strip():
            return b""
        limits.check()
        graph = block.origin.decode(line, block.first_line + index)
        try:
            value = answer(self.query, graph)
        except InputError as error:
            raise InputError(f"on the graph {line.decode()[:200]}, {error}") from error
        self.techniques["predicate" if callable(self.query.question) else "general search"] = None
        self.total += 1
        if value is None:
            return b""
        self.counts[int(value)] += 1
        return line + b"\n" if value == self.query.keep else b""
