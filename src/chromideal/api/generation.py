"""Every graph of a class that passes a test, without looking at all the others."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing

from chromideal import limits
from chromideal.graphs.graph import Graph
from chromideal.iterators import Unbroken
from chromideal.sweeps.classes import GraphClass, Pattern, checked_class
from chromideal.sweeps.generation import GENERATED_TESTS, Generation, checked_wanted
lazy from chromideal.formats.graph6 import decode

__all__ = ["GENERATED_TESTS", "GeneratedGraphs", "generate"]


class GeneratedGraphs(Iterator[Graph]):
    """What `generate` returns: an iterator that searches only while it is being read.

    After a limit or an interruption it keeps raising `LimitReached`, so its end means the end.
    """

    def __init__(self, generation: Generation, limit: int | None) -> None:
        self._generation = generation
        # The generator must not refer to this object, or dropping this would not end its threads.
        self._graphs = Unbroken(_decoded(generation.lines(limit=limit)))

    def __next__(self) -> Graph:
        return next(self._graphs)

    @property
    def counts(self) -> dict[int, int]:
        """How many graphs have been found so far, for each order that has any."""
        return {order: count for order, count in sorted(self._generation.counts.items()) if count}

    @property
    def complete(self) -> bool:
        """Whether the search has ended, and has proved that no larger graph passes."""
        return self._generation.complete

    @property
    def route(self) -> str:
        """How the graphs are built."""
        return str(self._generation.route)

    def close(self) -> None:
        """End the search early."""
        self._graphs.close()

    def __repr__(self) -> str:
        return f"<GeneratedGraphs: {sum(self.counts.values()):,} found so far>"


def generate(
    n: int | Iterable[int],
    k: int,
    test: str,
    *,
    free: Pattern | Iterable[Pattern] = (),
    girth: int | None = None,
    min_degree: int | None = None,
    max_edges: int | None = None,
    limit: int | None = None,
) -> GeneratedGraphs:
    """Each graph of a class that passes a test, once up to isomorphism, by rising order.

    Args:
        n: The number of vertices, or several, such as ``range(6, 17)``. At most 62.
        k: The number of colors. The critical tests keep graphs that are not k-colorable.
        test: "unique", "xu", "unique-critical", "critical" (by edges) or "vertex-critical".
        free: A graph that must not be an induced subgraph, or a list of them. Each is a graph, a
            catalog name, a file, graph6, or as in "P5", "C4", "K4", "K1,3", "P3+P1" and "2P2".
        girth: The least length of a cycle.
        min_degree: The least degree.
        max_edges: The largest number of edges.
        limit: Stop after this many graphs.

    Returns:
        A `GeneratedGraphs`, which is a lazy iterator of `Graph` values on 0..n-1.

    Raises:
        InputError: If an argument is not valid.
        LimitReached: At a limit, from the iterator.

    >>> [len(G.edges) for G in ci.generate(range(6, 17), 3, "xu", min_degree=3)]
    [29, 29]
    >>> found = ci.generate(range(1, 21), 3, "vertex-critical", free="P5")
    >>> len(list(found)), found.counts, found.complete
    (12, {4: 1, 6: 1, 7: 7, 10: 2, 13: 1}, True)

    References:
        McKay, Isomorph-free exhaustive generation (1998). Goedgebeur and Schaudt, Exhaustive
        generation of k-critical H-free graphs (2018).
    """
    within = checked_class(free, girth, min_degree, max_edges)
    return GeneratedGraphs(*prepare(n, k, test, within, limit))


def prepare(
    n: int | Iterable[int], k: int, test: str, within: GraphClass, limit: int | None
) -> tuple[Generation, int | None]:
    """The run and its limit, checked. The command line takes its lines as they are."""
    wanted = checked_wanted(n, k, test, within)
    most = None if limit is None else limits.checked_count("the limit", limit, 1, 10**18)
    return Generation(wanted), most


def _decoded(pieces: Generator[bytes]) -> Generator[Graph]:
    with closing(pieces):
        for piece in pieces:
            for line in piece.splitlines():
                limits.check()
                yield decode(line, None).finish(False)
