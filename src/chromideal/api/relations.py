"""What all colorings of a graph have in common: equations, and pairs of vertices."""

import re
from dataclasses import dataclass, field

from chromideal.api.ideals import ideal_of
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import pose
from chromideal.graphs.problem import ColorLists
from chromideal.ideals.choices import checked_settings
from chromideal.ideals.polynomials.parsing import PolynomialLike
from chromideal.zeros.forced import forced_relations
from chromideal.zeros.roots import Roots
lazy from chromideal.api.cofactors import Cofactors, of_member


@dataclass(frozen=True)
class Membership:
    """The answer of `member`, which is true if the polynomial is a `member` of the ideal.

    If it is not, `coloring` (also called `colors`) is one at which it is not 0. It gives each
    vertex the c of its root of unity ζ^c. `route` says what computed the answer. A member has
    `cofactors` if they were asked for.
    """

    member: bool
    colors: dict[Vertex, int] | None
    route: str
    cofactors: "Cofactors | None" = field(default=None, repr=False, compare=False)  # noqa: UP037

    @property
    def coloring(self) -> dict[Vertex, int] | None:
        """A coloring at which the polynomial is not 0, or None if it is a member."""
        return self.colors

    def __bool__(self) -> bool:
        return self.member


@dataclass(frozen=True)
class Forced:
    """The answer of `forced`, which is true if the graph is `colorable`.

    `same` has the classes of two or more vertices that share a color in every coloring, and
    `different` the pairs that are not adjacent and share one in none. Both are None if there is no
    coloring. `route` says what computed the answer.
    """

    colorable: bool
    same: list[list[Vertex]] | None
    different: list[tuple[Vertex, Vertex]] | None
    route: str

    def __bool__(self) -> bool:
        return self.colorable


def member(
    G: GraphLike,
    k: int,
    polynomial: PolynomialLike,
    *,
    characteristic: int = 0,
    lists: ColorLists | None = None,
    edges: bool = False,
    cofactors: bool = False,
) -> Membership:
    """Whether a polynomial lies in I(G, k), and if not, a coloring at which it is not 0.

    The ideal is radical, so it holds exactly the polynomials that vanish on every coloring. No
    basis is computed. `graph_ideal` says which root of unity a color is.

    Args:
        G: The graph.
        k: The number of colors.
        polynomial: Text, or a polynomial of FLINT, SymPy or Sage.
        characteristic: That of the field: 0, or a prime below 2^31 that does not divide k.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.
        cofactors: Write a member as a sum of multiples of the generators.

    Returns:
        A `Membership`, which is true if the polynomial lies in the ideal.

    Raises:
        InputError: If an argument is not valid, or the polynomial has a variable that the ring
            lacks.
        LimitReached: At a limit.

    >>> diamond = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4)]
    >>> bool(ci.member(diamond, 3, "x1 - x4")), ci.member(diamond, 3, "x1 - 1").coloring[1] != 0
    (True, True)

    References:
        Hillar and Windfeldt, Lemma 3.2.
    """
    problem = pose(G, k, lists, edges)
    ideal = ideal_of(problem, checked_settings(problem.k, characteristic=characteristic))
    point, route = ideal.witness(polynomial)
    colors = None if point is None else dict(zip(ideal.ring.labels, point, strict=True))
    if not cofactors:
        return Membership(point is None, colors, str(route))
    found = of_member(problem, polynomial, ideal.ring, point is None)
    return Membership(point is None, colors, str(route), found)


def root_text(k: int, characteristic: int) -> str:
    """Which root of unity ζ is."""
    if characteristic:
        minimal = Roots(k, characteristic).minimal
        if len(minimal) == 2:
            return f"{-minimal[0] % characteristic} modulo {characteristic}"
        terms = (f"{c}*z^{e}" for e, c in reversed(list(enumerate(minimal))) if c)
        text = re.sub(r"\b1\*(?=z\^[1-9])|\*z\^0|\^1\b", "", " + ".join(terms))
        return f"a root of {text} modulo {characteristic}"
    return f"a primitive root of unity of order {k}"


def forced(G: GraphLike, k: int, *, lists: ColorLists | None = None, edges: bool = False) -> Forced:
    """The vertices that share a color in every k-coloring, and the other pairs that never do.

    These are the pairs for which x_u - x_v, or the polynomial of an edge uv, lies in I(G, k). The
    graph is uniquely k-colorable when they settle all pairs, and there are k classes.

    Args:
        G: The graph.
        k: The number of colors.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.

    Returns:
        A `Forced`, which is true if the graph is k-colorable.

    Raises:
        InputError: If the graph, k or a list is not valid.
        LimitReached: At a limit.

    >>> found = ci.forced([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)], 3)
    >>> found.same, found.different
    ([[1, 4]], [(1, 5)])

    References:
        Hillar and Windfeldt, Theorem 1.9.
    """
    problem = pose(G, k, lists, edges)
    relations, route = forced_relations(problem.indexed, problem.k)
    if relations is None:
        return Forced(False, None, None, str(route))
    labels = problem.graph.labels  # a palette comes after these
    classes = ([labels[v] for v in members if v < len(labels)] for members in relations.same)
    different = [(labels[u], labels[v]) for u, v in relations.different if v < len(labels)]
    return Forced(True, [members for members in classes if len(members) > 1], different, str(route))
