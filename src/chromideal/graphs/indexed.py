"""The graph that algorithms see: vertices 0..n-1 and packed edges."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from chromideal import limits
from chromideal._kernels import graphs as kernel


@dataclass(frozen=True)
class IndexGraph:
    """`ends` holds u, v for each edge as 32-bit integers, with u < v and the edges sorted."""

    order: int
    ends: bytes

    @classmethod
    def from_ends(cls, order: int, ends: bytes) -> IndexGraph:
        """From packed ends in any order. Repeated edges merge and loops drop out."""
        limits.check_graph_size(order)
        graph = cls(order, kernel.normalize_edges(order, ends, limits.check))
        limits.check_graph_size(order, graph.size)
        return graph

    @classmethod
    def from_edges(cls, order: int, edges: Iterable[Iterable[int]]) -> IndexGraph:
        return cls.from_ends(order, array("I", chain.from_iterable(edges)).tobytes())

    @property
    def size(self) -> int:
        return len(self.ends) // 8

    def edges(self) -> Iterator[tuple[int, int]]:
        ends = memoryview(self.ends).cast("I")
        return zip(ends[::2], ends[1::2], strict=True)

    @cached_property
    def neighbors(self) -> Sequence[Sequence[int]]:
        """Sorted adjacency lists."""
        lists: list[list[int]] = [[] for _ in range(self.order)]
        for count, (u, v) in enumerate(self.edges()):
            lists[u].append(v)
            lists[v].append(u)
            if count % 65536 == 0:
                limits.check()
        return lists

    def components(self, without: Sequence[int] = ()) -> list[tuple[list[int], IndexGraph]]:
        """Each component's increasing vertices and its graph, once `without` is removed."""
        parts = kernel.components(self, without, limits.check)
        return [(vertices, IndexGraph(len(vertices), ends)) for vertices, ends in parts]
