"""Whether a graph is not k-colorable, but is after removing any one edge or vertex."""

from collections import Counter
from collections.abc import Iterator

from chromideal import limits
from chromideal.coloring.search import decide_colorable
from chromideal.graphs.indexed import IndexGraph

_Edge = tuple[int, int]


def is_critical(graph: IndexGraph, k: int) -> bool:
    # Every vertex is then on an edge, so what holds without any edge holds without any vertex.
    if any(len(around) < k for around in graph.neighbors) or decide_colorable(graph, k).holds:
        return False
    needed: set[_Edge] = set()
    for index, edge in enumerate(graph.edges()):
        if edge not in needed:
            rest = IndexGraph(graph.order, graph.ends[: 8 * index] + graph.ends[8 * index + 8 :])
            if (partition := decide_colorable(rest, k).partition) is None:
                return False
            _spread(graph, list(partition), edge, needed)
    return True


def _spread(graph: IndexGraph, colors: list[int], edge: _Edge, needed: set[_Edge]) -> None:
    """Add `edge`, the only one that `colors` gets wrong, and those that the fault can move to.

    An end of it may take a color that just one of its neighbors has. The edge to that neighbor is
    then the only wrong one, which shows it to be needed without another search.
    """

    def moves(wrong: _Edge) -> Iterator[_Edge]:
        for v in wrong:
            own, around = colors[v], graph.neighbors[v]
            uses = Counter(colors[u] for u in around)
            for u in around:
                if uses[colors[u]] == 1 and (moved := (min(u, v), max(u, v))) not in needed:
                    colors[v] = colors[u]
                    yield moved
                    colors[v] = own

    path = [iter([edge])]
    while path:
        limits.check()
        if wrong := next(path[-1], None):
            needed.add(wrong)
            path.append(moves(wrong))
        else:
            path.pop()
