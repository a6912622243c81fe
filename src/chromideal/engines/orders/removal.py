"""Two ways to take a graph apart. Either may have to leave a `root` for the end."""

import heapq
import random
from collections.abc import Iterator, Sequence

from chromideal import limits
from chromideal.coloring import structure
from chromideal.coloring.vertex_order import compact_growth
from chromideal.engines import tuning
from chromideal.graphs.indexed import IndexGraph

_Chain = list[int]  # vertices of degree 2, between two ends


def toward_center(graph: IndexGraph, root: int | None = None) -> list[int]:
    """The reverse of growing a compact patch, by the vertex with the most neighbors in it."""
    order: list[int] = []
    for vertices, part in graph.components():
        start = structure.center(part) if root is None else root
        grown = compact_growth(part, list(structure.parents(part, start)))
        order += (vertices[v] for v in reversed(grown))
    return order


def in_rounds(graph: IndexGraph, slack: int, seed: int, root: int | None) -> list[int]:
    """Removing a vertex joins its neighbors, which gives the filled graph. A round removes
    independent vertices with a degree at most `slack` above the least. Chains are halved instead.
    """
    vertices = list(range(graph.order))
    if seed:
        random.Random(seed).shuffle(vertices)
    filled = {v: set(graph.neighbors[v]) for v in vertices}
    order = []
    while free := [v for v in filled if v != root]:
        limits.check()
        if (fewest := min(len(filled[v]) for v in free)) > tuning.MOST_NEIGHBORS:
            break
        chains = (
            list(_chains(filled, [v for v in free if len(filled[v]) == 2])) if fewest == 2 else []
        )
        ears = [c for c in chains if c[0] == c[-1] or c[0] in graph.neighbors[c[-1]]]
        long = [chain for chain in chains if not slack or len(chain) > 5]
        if ears or long:
            taken = [v for chain in ears or long for v in _halved(chain)]
        else:
            taken = _independent(filled, [v for v in free if len(filled[v]) <= fewest + slack])
        for v in taken:
            for w in (around := filled.pop(v)):
                filled[w] |= around
                filled[w] -= {v, w}
        order += taken
    return order + sorted(filled)


def _independent(filled: dict[int, set[int]], candidates: Sequence[int]) -> list[int]:
    """Those next to the ones just ruled out go first, which leaves few gaps."""
    rank = {v: i for i, v in enumerate(candidates)}
    gaps = dict.fromkeys(candidates, 0)
    queue = sorted((len(filled[v]), 0, i, v) for v, i in rank.items())
    taken = []
    while queue:
        if (v := heapq.heappop(queue)[3]) in gaps:
            taken.append(v)
            ruled_out = [w for w in (v, *filled[v]) if gaps.pop(w, None) is not None]
            for u in (u for w in ruled_out for u in filled[w] if u in gaps):
                gaps[u] += 1
                heapq.heappush(queue, (len(filled[u]), -gaps[u], rank[u], u))
    return taken


def _chains(filled: dict[int, set[int]], inner: Sequence[int]) -> Iterator[_Chain]:
    """A whole cycle begins and ends at one of its vertices."""
    unseen = set(inner)
    for start in inner:
        if start in unseen:
            unseen.remove(start)
            chain = [start]
            for first in sorted(filled[start]):
                chain.reverse()
                chain.append(first)
                while chain[-1] in unseen:
                    unseen.remove(chain[-1])
                    chain += filled[chain[-1]] - {chain[-2]}
                if chain[-1] == start:
                    break
            yield chain


def _halved(chain: _Chain) -> list[int]:
    """Its inner vertices, the middle last. Parts of even length have shorter polynomials."""
    cuts, parts = [], [(0, len(chain) - 1)]
    for start, end in parts:
        if (length := end - start) > 1:
            middle = start + max(1, (length + 1) // 4 * 2)
            cuts.append((length, middle))
            parts += (start, middle), (middle, end)
    return [chain[middle] for _, middle in sorted(cuts)]
