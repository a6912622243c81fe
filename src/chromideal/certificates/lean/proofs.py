"""Each claim's statement in Lean, and a term that proves it by the lemmas of soundness.lean."""

import math
from collections.abc import Sequence
from itertools import combinations

from chromideal import progress
from chromideal.certificates import structure, tuning
from chromideal.certificates.lean.tree import Leaf, TooLarge, Tree, TreeSearch, definitions
from chromideal.certificates.refutation import refute
from chromideal.coloring.listing.encoding import coloring_clauses, literal
from chromideal.coloring.partition import Partition
from chromideal.coloring.search import decide_unique, find_clique
from chromideal.errors import LimitReached
from chromideal.graphs.problem import Problem


class Prover:
    """`parts` names the parts of the Lean sources that are needed, and `declarations` adds more."""

    def __init__(self, problem: Problem, known: Sequence[Partition], native: bool) -> None:
        self._problem, self._graph, self._k = problem, problem.graph.indexed, problem.k
        self._known, self._native = list(known), native
        self._listed = problem.lists is not None
        self._subject = "(lineGraph G)" if problem.edges else "G"
        self._evaluated = "(by native_decide)" if native else "(by decide +kernel)"
        self.parts = {"search", "lists"} if self._listed else set()
        self.declarations: list[str] = []
        if self._graph.size > (tuning.MOST_NATIVE_EDGES if native else tuning.MOST_EDGES):
            raise self._too_large("the graph has too many edges")
        if problem.edges and self._graph.order > tuning.MOST_COLORED_EDGES and not native:
            raise self._too_large("the line graph is too large")
        if self._listed and self._k * len(problem.lists or ()) > tuning.MOST_EDGES:
            raise self._too_large("the lists are too many")

    def prove(self, claim: str) -> tuple[str, str]:
        name = claim.removeprefix("not-")
        notion, yes, no = {
            "colorable": (
                "ListColorable" if self._listed else "Colorable",
                self._colorable,
                self._uncolorable,
            ),
            "unique": (f"Uniquely{'List' * self._listed}Colorable", self._unique, self._not_unique),
            "xu-counterexample": ("XuCounterexample", self._xu, self._not_xu),
            "chromatic-number": ("HasChromaticNumber", self._chromatic, self._chromatic),
        }[name]
        statement = f"{notion} {self._subject} {self._k}{' lists' * self._listed}"
        return (statement, yes()) if name == claim else (f"¬ {statement}", no())

    def _colorable(self) -> str:
        return f"⟨_, {self._proper(self._colors(0))}⟩"

    def _uncolorable(self, k: int | None = None) -> str:
        self._declare_search(self._k if k is None else k, None)
        if self._listed:
            return "fun ⟨c, good⟩ => solutions search c good"
        return "not_colorable search"

    def _chromatic(self) -> str:
        self.parts.add("chromatic")
        if self._k == 0:
            return f"⟨{self._colorable()}, nofun⟩"
        return f"chromatic {self._colorable()} ({self._uncolorable(self._k - 1)})"

    def _unique(self) -> str:
        self.parts.add("unique")
        colors = self._declare_search(self._k, self._colors(0))
        if self._listed:
            return f"⟨_, {self._proper(colors)}, solutions search⟩"
        return f"unique {self._proper(colors)} search {self._evaluated}"

    def _not_unique(self) -> str:
        self.parts |= {"search", "unique"}
        if not self._listed and self._graph.order < self._k:
            return f"too_few_vertices {self._evaluated}"
        if len(self._known) < 2:
            decision = decide_unique(self._problem.indexed, self._k)
            self._known = [
                p for p in (decision.partition, decision.other_partition) if p is not None
            ]
        if not self._known:
            kind = "ListColorable _ _ _" if self._listed else "Colorable _ _"
            return f"fun ⟨c, good, _⟩ => (({self._uncolorable()}) : ¬ {kind}) ⟨c, good⟩"
        first, second = self._colors(0), self._colors(1)
        if self._listed:
            v = next(v for v, color in enumerate(first) if color != second[v])
            return (
                f"two_solutions {self._proper(first)} {self._proper(second)} {v} {self._evaluated}"
            )
        for c, d in (first, second), (second, first):
            last = {color: v for v, color in enumerate(c)}
            for u, color in enumerate(c):
                if d[u] != d[v := last[color]]:
                    both = f"{self._proper(c)} {self._proper(d)}"
                    return f"two_partitions {both} {u} {v} {self._evaluated}"
        raise AssertionError("the two partitions are the same")

    def _xu(self) -> str:
        self.parts.add("xu")
        if self._graph.size > tuning.MOST_COLORED_EDGES and not self._native:
            raise self._too_large("the graph has too many edges")
        return f"⟨{self._unique()}, no_clique {self._evaluated}, {self._evaluated}⟩"

    def _not_xu(self) -> str:
        self.parts |= {"search", "unique", "xu"}
        graph, k = self._graph, self._k
        if graph.size + math.comb(k, 2) != (k - 1) * graph.order:
            return f"fun h => absurd h.2.2.1 {self._evaluated}"
        if (clique := find_clique(graph, k)) is not None:
            return f"fun h => h.2.1 ⟨{list(clique)}, {self._evaluated}⟩"
        return f"fun h => absurd h.1 ({self._not_unique()})"

    def _colors(self, number: int) -> list[int]:
        return list(self._problem.coloring(self._known[number]).values())

    def _proper(self, colors: Sequence[int]) -> str:
        proper = f"(proper {_function(colors)} {self._evaluated})"
        return f"(solves {proper} {self._evaluated})" if self._listed else proper

    def _declare_search(self, k: int, only: list[int] | None) -> list[int]:
        """The theorem `search`: there is no coloring, or `only` this one, which it may rename."""
        self.parts.add("search")
        progress.report("searching for a case analysis for Lean")
        search, tree, by_solver = self._tree(k, only is not None)
        subject, leaves = self._subject, search.leaves
        target = [] if only is None else only if self._listed else _renamed(only, leaves, k)
        function = _function(target)
        if only is None:
            goal, holds, invariant = "fun _ => False", "nofun", "fun _ _ _ _ h => h"
        elif self._listed:
            goal = f"fun c => ∀ v < {subject}.order, c v = {function} v"
            holds, invariant = "fun _ h => h", "nofun"
        else:
            goal = f"SamePartition {subject} {function}"
            holds, invariant = "fun _ => same_partition", "fun _ => same_after_swap"
        lemmas = "(List.forall_mem_nil _)"
        for number, leaf in reversed([*enumerate(leaves)]):
            if not by_solver:
                reason = f"forces_target {function} ({holds}) (by decide +kernel)"
            elif only is None:
                reason = f'forces_by_solver [] "{self._refutation(k, leaf, None)}" nofun'
            else:
                reason = f'forces_by_solver [{function}] "{self._refutation(k, leaf, target)}"'
                reason += f" (List.forall_mem_singleton.2 ({holds}))"
            self.declarations.append(
                f"theorem leaf{number} : Forces {subject} {k} ({goal}) {leaf.state:#x} :=\n"
                f"  {reason}{' (by native_decide)' * by_solver}"
            )
            lemmas = f"(List.forall_mem_cons.2 ⟨leaf{number}, {lemmas}⟩)"
        pieces = list(definitions(tree, "tree"))
        text = " ".join(pieces).replace(")", " ") + " "
        states = ", ".join(f"{leaf.state:#x}" for leaf in leaves)
        start = f"(barred {subject}.order {k} lists)" if self._listed else "0"
        cliques = enumerate(search.cliques)
        self.declarations += [
            *(f"def clique{i} := {members}" for i, members in cliques if f"clique{i} " in text),
            *pieces,
            f"theorem search : Forces {subject} {k} ({goal}) {start} :=\n"
            f"  check_sound {str(not self._listed).lower()} [{states}] tree _ ({invariant})\n"
            f"    {lemmas} (by decide +kernel)",
        ]
        return target

    def _tree(self, k: int, has_coloring: bool) -> tuple[TreeSearch, Tree, bool]:
        graph, lists = self._graph, self._problem.lists or {}
        most = tuning.MOST_COLORED_EDGES if self._problem.edges else math.inf
        bits = graph.size * graph.order**2
        if bits > tuning.MOST_MATRIX_BITS or graph.size > tuning.MOST_EDGES or graph.order > most:
            raise LimitReached("the graph is too large for a case analysis in Lean")
        state = sum(1 << c * graph.order + v for v in lists for c in range(k) if c not in lists[v])
        clique = [] if self._listed else structure.good_clique(graph, max(k, 1))
        search = TreeSearch(graph, k, clique, not self._listed)
        try:
            return search, search.for_kernel(state), False
        except TooLarge:
            if not self._native:
                reason = f"no proof of up to {tuning.MOST_NODES:,} steps was found"
                raise self._too_large(reason) from None
        self.parts.add("solver")
        search = TreeSearch(graph, k, clique, not self._listed)
        try:
            return search, search.for_solver(state, has_coloring), True
        except TooLarge:
            raise self._too_large("the colors cannot be told apart in a few cases") from None

    def _refutation(self, k: int, leaf: Leaf, target: Sequence[int] | None) -> str:
        """LRAT for `formula` of soundness.lean, whose variables go color by color."""
        n = self._graph.order
        in_lean = {literal(v, c, k): c * n + v + 1 for v in range(n) for c in range(k)}
        clauses = [
            [in_lean[x] if x > 0 else -in_lean[-x] for x in clause]
            for clause in coloring_clauses(self._graph, k)
        ]
        clauses += ([-i - 1] for i in range(k * n) if leaf.state >> i & 1)
        if target is not None:
            clauses.append([-in_lean[literal(v, c, k)] for v, c in enumerate(target)])
        steps = refute(clauses, math.inf) or []
        if sum(map(len, steps)) > tuning.MOST_PROOF_BYTES:
            raise self._too_large(f"the clausal proof has over {tuning.MOST_PROOF_BYTES:,} bytes")
        return "".join(f"{i} {step} 0\n" for i, step in enumerate(steps, len(clauses) + 1))

    def _too_large(self, reason: str) -> LimitReached:
        if self._native:
            return LimitReached(f"the claim is too large for Lean: {reason}")
        return LimitReached(
            f"the claim is too large for Lean's kernel: {reason}; --lean-native (in Python, "
            "native=True) allows compiled evaluation"
        )


def _function(colors: Sequence[int]) -> str:
    digits = len(f"{max(colors, default=0):x}")
    return f"(row {4 * digits} 0x0{''.join(f'{c:0{digits}x}' for c in reversed(colors))})"


def _renamed(colors: Sequence[int], leaves: Sequence[Leaf], k: int) -> list[int]:
    """With the names that its classes have in the one leaf that agrees with it."""
    for leaf in leaves:
        pairs = {(colors[v], c) for v, c in leaf.colors.items()}
        if all(a != c and b != d for (a, b), (c, d) in combinations(pairs, 2)):
            name = dict(pairs)
            return [name.get(old, k - 1) for old in colors]
    raise AssertionError("the case analysis has lost the coloring")
