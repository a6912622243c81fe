"""Counting along a tree decomposition, for large graphs that branch too much for one pass.

Removing a vertex leaves a table on its bag: for each pattern of equal colors there, the number of
ways to color all that was removed behind it.
"""

from collections import defaultdict
from collections.abc import Sequence

from chromideal import limits, progress
from chromideal._kernels import counting as kernel
from chromideal._kernels import search
from chromideal.coloring import tuning
from chromideal.coloring.counting.values import Found, Value, most_classes, product
from chromideal.coloring.partition import Partition, canonical, class_count
from chromideal.coloring.route import Route
from chromideal.coloring.steps import Steps
from chromideal.graphs.indexed import IndexGraph

type _Table = tuple[list[int], dict[Partition, Value]]


def by_elimination(graph: IndexGraph, x: Value, width: int) -> Steps[Found | None]:
    """Leaves the race unless the bags have at most `width` vertices. The graph is connected."""
    clique = search.large_clique(graph, graph.order, 10 * graph.size, limits.check)
    bags = kernel.eliminate_by_degree(
        graph, min(width, tuning.WIDEST_BAG + len(clique)), limits.check
    )
    if not bags:
        return None
    position = {v: i for i, (v, _) in enumerate(bags)}
    neighbors = [set(around) for around in graph.neighbors]
    waiting: defaultdict[int, list[_Table]] = defaultdict(list)
    for v, bag in bags:
        progress.report(f"counting: {position[v]:,} of {graph.order:,} vertices removed")
        bag.sort(key=lambda w: -position[w])
        patterns = yield from _proper_patterns(bag, neighbors, most_classes(x, graph.order))
        place = {w: i for i, w in enumerate([*bag, v])}
        behind = [([place[w] for w in scope], table) for scope, table in waiting.pop(v, ())]
        adjacent = [place[w] for w in bag if w in neighbors[v]]
        table = {}
        for pattern in patterns:
            table[pattern] = _extensions(pattern, adjacent, behind, x)
            yield tuning.WORK_PER_PATTERN * (len(behind) + 1) * (class_count(pattern) + 1)
        if bag:
            waiting[bag[-1]].append((bag, table))
    return Found(table[()], Route("tree decomposition"))


def _proper_patterns(
    bag: Sequence[int], neighbors: Sequence[set[int]], most_blocks: int
) -> Steps[list[Partition]]:
    patterns: list[Partition] = [()]
    for i, v in enumerate(bag):
        adjacent = [j for j in range(i) if bag[j] in neighbors[v]]
        shorter, patterns = patterns, []
        for pattern in shorter:
            barred = {pattern[j] for j in adjacent}
            blocks = range(min(class_count(pattern) + 1, most_blocks))
            patterns += ((*pattern, block) for block in blocks if block not in barred)
            yield tuning.WORK_PER_PATTERN
    return patterns


def _extensions(
    pattern: Partition, adjacent: Sequence[int], behind: Sequence[_Table], x: Value
) -> Value:
    """The removed vertex joins a block without a neighbor, or takes any color not in the bag."""
    blocks, barred = class_count(pattern), {pattern[i] for i in adjacent}
    total = 0 * x
    for block in range(blocks + 1):
        colors = x - blocks if block == blocks else 1
        if block not in barred and colors != 0:
            longer = (*pattern, block)
            ways = [table[canonical([longer[i] for i in places])] for places, table in behind]
            total += product(ways, colors)
    return total
