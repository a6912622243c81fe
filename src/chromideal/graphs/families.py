"""The catalog's families. They are numbered as in networkx, which is too slow for large members."""

import math
from array import array
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, combinations, islice, pairwise, product
from typing import NamedTuple

from chromideal import limits
from chromideal.errors import InputError
from chromideal.graphs.labeled import LabeledGraph

type _Edges = Iterable[tuple[int, ...]]


class Family(NamedTuple):
    description: str
    edges: Callable[..., _Edges]
    measures: Callable[..., tuple[int, int]]  # the order, and a bound on the size, without building
    least: int = 0

    def member(self, *numbers: int) -> LabeledGraph:
        order, size = self.measures(*numbers)
        limits.check_graph_size(order, size)
        ends, waiting = array("I"), chain.from_iterable(self.edges(*numbers))
        while block := array("I", islice(waiting, 1 << 16)):
            ends += block
            limits.check()
        return LabeledGraph.from_ends(range(order), ends.tobytes())


def _cycle(vertices: Iterable[int]) -> _Edges:
    first, *rest = vertices
    return pairwise([first, *rest, first])


def _flower(n: int) -> _Edges:
    """Claws whose first leaves form one cycle, and whose other leaves one twice as long."""
    claws = ((4 * i, 4 * i + leaf) for i in range(n) for leaf in (1, 2, 3))
    first, second, third = (range(leaf, 4 * n, 4) for leaf in (1, 2, 3))
    return chain(claws, _cycle(first), _cycle([*second, *third]))


def _grid(m: int, n: int) -> _Edges:
    rows = (pairwise(range(start, start + n)) for start in range(0, m * n, n))
    return chain(chain.from_iterable(rows), enumerate(range(n, m * n)))


def _kneser(m: int, n: int) -> Iterator[tuple[int, int]]:
    number = {chosen: i for i, chosen in enumerate(combinations(range(m), n))} if 2 * n <= m else {}
    for chosen, i in number.items():
        later = sorted({*range(chosen[0], m)} - {*chosen})
        yield from ((i, number[other]) for other in combinations(later, n))


def _kneser_measures(m: int, n: int) -> tuple[int, int]:
    if n > m:
        raise InputError("kneserMxN has the N-subsets of an M-set, so N cannot exceed M")
    limits.check_graph_size(m)
    # Past 64 the binomial is over every limit anyway, and slow to compute.
    order = math.comb(m, min(n, m - n, 64))
    return order, order * math.comb(m - n, min(n, 64)) // 2 if 2 * n <= m else 0


def _mycielski(n: int) -> Iterator[tuple[int, ...]]:
    if n == 2:
        yield 0, 1
    elif n > 2:
        order = _mycielski_order(n - 1)
        for u, v in _mycielski(n - 1):
            yield from ((u, v), (u, v + order), (u + order, v))
        yield from product(range(order, 2 * order), [2 * order])


def _mycielski_order(n: int) -> int:
    return (3 << min(n, 64) - 2) - 1 if n > 1 else 1


def _queens(n: int) -> Iterator[tuple[int, int]]:
    for row, column, step in product(range(n), range(n), range(1, n)):
        for down, right in (0, step), (step, -step), (step, 0), (step, step):
            if row + down < n and 0 <= column + right < n:
                yield row * n + column, (row + down) * n + column + right


def _theta(*lengths: int) -> Iterator[tuple[int, int]]:
    if lengths.count(1) > 1:
        raise InputError("in thetaLxMxN only one of the paths can be a single edge")
    start = 2
    for length in lengths:
        yield from pairwise([0, *range(start, start + length - 1), 1])
        start += length - 1


# L, M and N in a name stand for numbers.
FAMILIES = {
    "completeN": Family(
        "the complete graph", lambda n: combinations(range(n), 2), lambda n: (n, math.comb(n, 2))
    ),
    "bipartiteMxN": Family(
        "the complete bipartite graph",
        lambda m, n: product(range(m), range(m, m + n)),
        lambda m, n: (m + n, m * n),
    ),
    "cycleN": Family("the cycle", lambda n: _cycle(range(n)), lambda n: (n, n), 3),
    "emptyN": Family("no edges", lambda n: (), lambda n: (n, 0)),
    "flowerN": Family(
        "Isaacs's flower graph, a snark for odd N from 5", _flower, lambda n: (4 * n, 6 * n), 3
    ),
    "gridMxN": Family("the grid, row by row", _grid, lambda m, n: (m * n, 2 * m * n), 1),
    "hypercubeN": Family(
        "the cube of dimension N",
        lambda n: ((v, v | 1 << i) for i in range(n) for v in range(1 << n) if not v >> i & 1),
        lambda n: (2 ** min(n, 64), n * 2 ** min(n, 64) // 2),
        1,
    ),
    "kneserMxN": Family(
        "the N-subsets of an M-set, adjacent when disjoint", _kneser, _kneser_measures, 1
    ),
    "mycielskiN": Family(
        "Mycielski's triangle-free graph with chromatic number N",
        _mycielski,
        lambda n: (_mycielski_order(n), 3 ** min(n, 64) // 2),
        1,
    ),
    "pathN": Family("the path on N vertices", lambda n: pairwise(range(n)), lambda n: (n, n)),
    "queenN": Family("queens' moves on an N × N board", _queens, lambda n: (n * n, 2 * n**3)),
    "starN": Family(
        "the star with N leaves", lambda n: product([0], range(1, n + 1)), lambda n: (n + 1, n)
    ),
    "thetaLxMxN": Family(
        "two vertices joined by paths of L, M and N edges",
        _theta,
        lambda *lengths: (sum(lengths) - 1, sum(lengths)),
        1,
    ),
    "wheelN": Family(
        "the wheel on N vertices",
        lambda n: chain(product([0], range(1, n)), _cycle(range(1, n))),
        lambda n: (n, 2 * n),
        4,
    ),
}
