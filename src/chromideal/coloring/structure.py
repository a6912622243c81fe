"""Where a graph comes apart at cliques."""

from chromideal import limits
from chromideal.graphs.indexed import IndexGraph


def simplicial_layers(graph: IndexGraph) -> list[int]:
    """Vertices whose remaining neighbors form a clique, from the outside in, until none is left."""
    adjacent = list(map(set, graph.neighbors))
    order: dict[int, None] = {}
    layer = list(range(graph.order))
    while layer:
        simplicial = [v for v in layer if v not in order and _is_clique(adjacent[v], adjacent)]
        touched: set[int] = set()
        for v in sorted(simplicial, key=lambda v: len(adjacent[v])):
            order[v] = None
            touched |= adjacent[v]
            for w in adjacent[v]:
                adjacent[w].remove(v)
        layer = sorted(touched)
    return list(order)


def _is_clique(vertices: set[int], adjacent: list[set[int]]) -> bool:
    limits.check()
    return all(len(vertices & adjacent[v]) == len(vertices) - 1 for v in vertices)


def center(graph: IndexGraph) -> int:
    """The middle of a long shortest path in a connected graph."""
    far = next(reversed(parents(graph, 0)))
    parent = parents(graph, far)
    path = [next(reversed(parent))]
    while path[-1] != far:
        path.append(parent[path[-1]])
    return path[len(path) // 2]


def parents(graph: IndexGraph, root: int) -> dict[int, int]:
    """A breadth-first tree, in the order of its visits."""
    parent, queue = {root: root}, [root]
    for v in queue:
        for w in graph.neighbors[v]:
            if w not in parent:
                parent[w] = v
                queue.append(w)
    return parent


def blocks(graph: IndexGraph) -> list[list[int]]:
    """Those of a connected graph (Hopcroft and Tarjan), toward its center.

    Each but the last ends with the one vertex that it shares with later ones.
    """
    root = center(graph)
    number, low = {root: 0}, {root: 0}
    path, visited, found = [(root, iter(graph.neighbors[root]), 0)], [root], []
    while path:
        v, unseen, height = path[-1]
        if (w := next(unseen, None)) is None:
            limits.check()
            path.pop()
            if path and low[v] >= number[parent := path[-1][0]]:
                found.append([*sorted(visited[height:]), parent])
                del visited[height:]
            elif path:
                low[parent] = min(low[parent], low[v])
        elif w in number:
            low[v] = min(low[v], number[w])
        else:
            number[w] = low[w] = len(number)
            path.append((w, iter(graph.neighbors[w]), len(visited)))
            visited.append(w)
    return [*found[:-1], sorted(found[-1])] if found else [[root]]
