"""Lists of neighbors, which check themselves: each edge is given from both of its ends."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, repeat

from chromideal import limits
from chromideal.formats.draft import Draft, NamedEdges, check_size
from chromideal.formats.protocol import AS_LISTS, Doubt
from chromideal.formats.text import Malformed, shown

TERMINATORS = ("0", "-1")


def from_numbered_lists(
    format: str, lists: Iterable[Sequence[int]], order: int, base: int
) -> Draft:
    """The lists belong to the vertices from `base` in turn. They need not be mutual."""
    check_size(order, 0)
    ends = array("I")
    for v, listed in enumerate(lists):
        if listed and not (base <= min(listed) and max(listed) < order + base and v < order):
            last = order + base - 1
            raise Malformed(f"the list of vertex {v + base} goes outside {base}..{last}")
        ends.extend(chain.from_iterable(zip(repeat(v), (u - base for u in listed))))
        check_size(order, len(ends) // 2)
        limits.check()
    return Draft(format, range(base, order + base), ends.tobytes(), mirrored=True)


def mutual_ends(lists: Iterable[Sequence[int]], base: int) -> tuple[int, bytes]:
    """The number of lists, and each edge once. It stops at the first list that disagrees."""
    ends, v = array("I"), base - 1
    awaited: dict[int, list[int]] = defaultdict(list)  # who has listed a vertex yet to come
    for v, listed in enumerate(lists, base):
        earlier = sorted(u for u in listed if u <= v)
        if earlier != (expected := awaited.pop(v, [])):
            u = min(set(earlier) ^ set(expected) or earlier)
            raise Malformed(f"the lists of vertices {u} and {v} disagree")
        for u in listed:
            if u > v:
                awaited[u].append(v)
        ends.extend(chain.from_iterable(zip((u - base for u in earlier), repeat(v - base))))
        check_size(v - base + 1, len(ends))
        limits.check()
    if awaited:
        raise Malformed(f"vertex {min(awaited)} is listed but has no list: it may be cut short")
    return v - base + 1, ends.tobytes()


def are_mutual(lists: Mapping[str, Sequence[str]], whole: bool) -> bool:
    """Whether each neighbor lists the vertex in turn, as far as the lists go."""
    sets = {u: set(listed) for u, listed in lists.items()}
    known = [(u, v) for u, listed in lists.items() for v in listed if whole or v in sets]
    return bool(known) and all(u != v and u in sets.get(v, ()) for u, v in known)


class NamedLists(NamedEdges):
    """Collects a list for each vertex."""

    mirrored = True

    def __init__(self, names: Iterable[str] = ()) -> None:
        super().__init__(names)
        self.last: dict[str, str] = {}  # of each list, or "" if it is empty

    def add_list(self, vertex: str, neighbors: Iterable[str]) -> None:
        self[vertex]
        self.last.setdefault(vertex, "")
        for neighbor in neighbors:
            self.add(vertex, neighbor)
            self.last[vertex] = neighbor
        limits.check()

    def is_mutual(self) -> bool:
        arcs = array("Q", self.ends.tobytes())
        return set(arcs) == set(array("Q", self.ends[::-1].tobytes()))

    def _lists(self) -> dict[str, list[str]]:
        names, lists = list(self), {vertex: list[str]() for vertex in self.last}
        for u, v in zip(self.ends[::2], self.ends[1::2], strict=True):
            lists[names[u]].append(names[v])
        return lists

    def as_matrix(self) -> NamedLists | None:
        """The graph, if the lists are really the rows of a 0/1 matrix."""
        order = len(self.last)
        if order < 3 or len(self.ends) != 2 * order**2 or not {*self.last.values()} <= {"0", "1"}:
            return None
        rows = self._lists()
        if any(len(row) != order or not {*row} <= {"0", "1"} for row in rows.values()):
            return None
        graph = NamedLists(rows)
        for vertex, row in rows.items():
            graph.add_list(vertex, (v for v, bit in zip(rows, row, strict=True) if bit == "1"))
        return graph

    def doubts(self) -> list[str]:
        """Neighbors without a list of their own may be no vertices. It raises if that is likely."""
        if len(self) == len(self.last):
            return []
        lists = self._lists()
        among = {u: [v for v in listed if v in lists] for u, listed in lists.items()}
        strays = [name for name in self if name not in lists]
        stray = shown(strays[0])
        if all(name.isalpha() and lists.keys() >= set(name) for name in strays):
            raise Doubt(
                f"{stray} could be several vertices; put spaces between them", None, AS_LISTS
            )
        if any(among.values()):
            note = f"{stray} is read as a vertex, though it has no list and the others are mutual"
            return [note] if strays[1:] and are_mutual(among, whole=True) else []
        sets, lengths = set(map(frozenset, lists.values())), set(map(len, lists.values()))
        if len(sets) == len(lists) > 2 and lengths == set(map(len, sets)) == {2}:
            raise Doubt("each list could be an edge, after its name", None, AS_LISTS)
        if len(lengths) == 1 and any(len(set(listed)) < len(listed) for listed in lists.values()):
            raise Doubt("the lists could be the columns of a table", None, AS_LISTS)
        return []

    def terminator(self) -> str | None:
        """A number that ends every list and has no list of its own. Alone, 0 could be a hub."""
        end, *others = set(self.last.values()) or {""}
        if others or end not in TERMINATORS or end in self.last:
            return None
        is_only_last = self.ends.count(self[end]) == len(self.last)
        return end if is_only_last and (end != "0" or len(self.ends) > 2 * len(self.last)) else None

    def without(self, end: str) -> NamedLists:
        rest, gone = NamedLists(name for name in self if name != end), self[end]
        arcs = (arc for arc in zip(self.ends[::2], self.ends[1::2], strict=True) if gone not in arc)
        rest.ends.extend(i - (i > gone) for arc in arcs for i in arc)
        rest.last = self.last
        return rest
