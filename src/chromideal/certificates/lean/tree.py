"""Finds the case analysis that Lean replays: a `Tree` of soundness.lean.

A state has a bit for each color and each vertex that cannot take it. Lean's kernel is slow, so the
tree must be small. Each subtree reports the bits that it needs, and a step that sets none of those
is left out, together with the other cases of its vertex.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from chromideal import limits
from chromideal.certificates import tuning
from chromideal.coloring.listing.encoding import covering_cliques
from chromideal.graphs.indexed import IndexGraph


class Tree(NamedTuple):
    head: str
    children: tuple[Tree, ...] = ()
    size: int = 1


class Leaf(NamedTuple):
    state: int
    colors: dict[int, int]  # those that are chosen by then


class TooLarge(Exception):
    pass


def _node(head: str, *children: Tree) -> Tree:
    return Tree(head, children, 1 + sum(child.size for child in children))


class TreeSearch:
    """The `leaves` are the colorings, or with a solver the states that are left to it.

    If colors are `symmetric`, they come into use in order, and a partition has one leaf.
    """

    def __init__(self, graph: IndexGraph, k: int, clique: Sequence[int], symmetric: bool) -> None:
        self._n, self._k, self._first, self._symmetric = graph.order, k, clique, symmetric
        self._rows = [sum(1 << w for w in around) for around in graph.neighbors]
        self._column = sum(1 << c * graph.order for c in range(k))
        self.cliques = covering_cliques(graph, k)[: tuning.MOST_CLIQUES] if k > 2 else []
        self._clique_bits = [sum(1 << v for v in members) for members in self.cliques]
        self._dead_ends = [tuning.DEAD_ENDS_AT_START] * graph.order
        self._steps_left, self._solver_depth = 0, -1
        self.leaves: list[Leaf] = []

    def for_kernel(self, state: int) -> Tree:
        """A later try starts with the vertices at which the earlier ones met dead ends."""
        for attempt in count():
            self._steps_left = steps = tuning.FIRST_STEPS << attempt
            try:
                if (tree := self._from_start(state)).size <= tuning.MOST_NODES:
                    return tree
            except TooLarge:
                if attempt + 1 >= tuning.TRIES_FROM_CLIQUE:
                    self._first = ()
            if steps > tuning.STEPS_PER_NODE * tuning.MOST_NODES:
                break
        raise TooLarge

    def for_solver(self, state: int, every_color: bool) -> Tree:
        """It only breaks the symmetry of the colors, if need be until `every_color` stands out."""
        shallow = len(self._first) + tuning.SOLVER_CASES
        self._solver_depth = tuning.DEEPEST_CASE if every_color else shallow
        self._steps_left = tuning.SOLVER_STEPS
        return self._from_start(state)

    def _from_start(self, state: int) -> Tree:
        self.leaves = []
        return self._prove(state, (1 << self._n) - 1, 0 if self._symmetric else self._k, {}, 0)[0]

    def _prove(
        self, state: int, left: int, used: int, colors: dict[int, int], depth: int
    ) -> tuple[Tree, int]:
        """The tree, and the bits of the state that it needs."""
        forced, colors = [], dict(colors)
        while True:
            self._steps_left -= 1
            if self._steps_left < 0 or depth > tuning.DEEPEST_CASE:
                raise TooLarge
            limits.check()
            rows = [state >> c * self._n & left for c in range(self._k)]
            if not left or (self._solver_depth >= 0 and self._is_for_solver(used, depth)):
                self.leaves.append(Leaf(state, colors))
                tree, needs = Tree(f"known {state:#x}"), state
                break
            if (step := self._forced_step(state, rows, left)) is None:
                tree, needs = self._cases(
                    state, self._choice(rows, left), left, used, colors, depth
                )
                break
            v, c, tree, needs = step
            if c < 0:
                self._dead_ends[v] += 1
                break
            new = self._effect(v, c) & ~state
            forced.append((v, c, tree, needs, new))
            state, left, used, colors[v] = state | new, left ^ 1 << v, max(used, c + 1), c
        for v, c, otherwise, reason, new in reversed(forced):
            if needs & new:
                needs = needs & ~new | reason
                if otherwise.head.startswith("dead"):
                    tree = _node(f"force {v} {c}", tree)
                else:
                    tree = _node(f"split {v} {c}", tree, otherwise)
        return tree, needs

    def _is_for_solver(self, used: int, depth: int) -> bool:
        return used >= self._k - 1 or depth >= self._solver_depth

    def _effect(self, v: int, c: int) -> int:
        return (self._column ^ 1 << c * self._n) << v | self._rows[v] << c * self._n

    def _forced_step(
        self, state: int, rows: list[int], left: int
    ) -> tuple[int, int, Tree, int] | None:
        """A vertex, its only color or -1, the tree for its lacking that, and what this needs."""
        one = two = 0  # the vertices with at least that many colors
        for row in rows:
            two, one = two | one & ~row, one | left & ~row
        if few := left & ~one or left & ~two:
            v = max(_members(few), key=self._dead_ends.__getitem__)
            c = next((c for c, row in enumerate(rows) if not row >> v & 1), -1)
            return v, c, Tree(f"dead {v}"), state & self._column << v
        for c in range(self._k) if self.cliques else ():
            able = ~(state >> c * self._n)
            for number, members in enumerate(self._clique_bits):
                if (takers := members & able) & (takers - 1) == 0 and not takers & ~left:
                    needs = (members ^ takers) << c * self._n
                    v = (takers or members).bit_length() - 1
                    return v, c if takers else -1, Tree(f"crowded {c} clique{number}"), needs
        return None

    def _choice(self, rows: list[int], left: int) -> int:
        if (v := next((v for v in self._first if left >> v & 1), None)) is not None:
            return v
        lacking = [left]  # the vertices that lack at least 0, 1, ... colors
        for row in rows:
            lacking = [
                a | b & row
                for a, b in zip([*lacking, 0], [0, *lacking], strict=True)
                if a | b & row
            ]
        return max(
            _members(lacking[-1]),
            key=lambda v: (self._rows[v] & left).bit_count() * self._dead_ends[v],
        )

    def _cases(
        self, state: int, v: int, left: int, used: int, colors: dict[int, int], depth: int
    ) -> tuple[Tree, int]:
        cases, needs = [], state & self._column << v
        for c in range(min(used + 1, self._k)):
            if not state >> c * self._n + v & 1:
                new = self._effect(v, c) & ~state
                tree, needed = self._prove(
                    state | new, left ^ 1 << v, max(used, c + 1), colors | {v: c}, depth + 1
                )
                if not needed & new:
                    return tree, needed
                cases.append((c, tree))
                needs |= needed & ~new
        tree = _node(f"force {v} {cases[-1][0]}", cases.pop()[1])
        for c, case in reversed(cases):
            tree = _node(f"split {v} {c}", case, tree)
        for unused in range(used + 1, self._k):
            tree = _node(f"alike {v} {used} {unused}", tree)
        return tree, needs


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (v := bits.bit_length() - 1)
        bits ^= 1 << v


def definitions(tree: Tree, name: str) -> Iterator[str]:
    """The tree in short pieces. The last has this name."""
    numbers, texts = count(), list[str]()
    waiting = [(tree, False)]
    while waiting:
        limits.check()
        node, is_ready = waiting.pop()
        if not is_ready:
            waiting += [(node, True), *((child, False) for child in node.children)]
            continue
        text = f"(.{' '.join([node.head, *(texts.pop() for _ in node.children)])})"
        if len(text) > tuning.LONGEST_TERM or not waiting:
            piece = f"{name}{next(numbers)}" if waiting else name
            yield f"noncomputable def {piece} : Tree := {text[1:-1]}"
            text = piece
        texts.append(text)
