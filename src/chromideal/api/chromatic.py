"""The chromatic number and the chromatic index."""

from collections.abc import Callable
from functools import cached_property

from chromideal import progress
from chromideal.coloring.chromatic import Bounds
from chromideal.coloring.partition import classes_of
from chromideal.coloring.search import settle
from chromideal.errors import InputError, LimitReached
from chromideal.graphs.graph import GraphLike
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.posing import plain_graph
lazy from chromideal.api.certificates import Certificate, write_theorem
lazy from chromideal.certificates.checker.claim import Claim
lazy from chromideal.drawing.notebook import coloring_svg

LOWER_BOUND_PROOFS = ("auto", "drat")


class OptimalColoring:
    """What `optimal_coloring` returns. Only the `partial` of a `ChromaticLimit` has a gap.

    >>> best = ci.optimal_coloring(nx.cycle_graph(5))
    >>> best, best.chromatic_number, len(best.classes)
    (<OptimalColoring: the chromatic number is 3>, 3, 3)
    """

    def __init__(self, bounds: Bounds) -> None:
        self._bounds = bounds

    @property
    def lower(self) -> int:
        """No coloring has fewer colors than this."""
        return self._bounds.lower

    @property
    def upper(self) -> int:
        """The number of colors in `coloring`."""
        return self._bounds.upper

    @property
    def chromatic_number(self) -> int | None:
        """The least number of colors, or None if the bounds have not met."""
        return self.upper if self.lower == self.upper else None

    @cached_property
    def coloring(self) -> dict[Vertex, int]:
        """A proper coloring, with colors from 0."""
        return dict(zip(self._bounds.graph.labels, self._bounds.partition, strict=True))

    @cached_property
    def classes(self) -> list[list[Vertex]]:
        """The classes of `coloring`, by color."""
        return classes_of(self._bounds.partition, self._bounds.graph.labels)

    @property
    def claim(self) -> str:
        """The answer, as a sentence."""
        known = self.upper if self.lower == self.upper else f"between {self.lower} and {self.upper}"
        return f"the chromatic {'index' if self._bounds.edges else 'number'} is {known}"

    @property
    def route(self) -> str:
        """What proved the two bounds."""
        return str(self._bounds.lower_route + self._bounds.upper_route)

    @cached_property
    def certificate(self) -> Certificate:
        """A certificate for this answer, made on first use by `certify`."""
        return self.certify()

    def certify(self, proof: str = "auto") -> Certificate:
        """Make a certificate, which has passed `verify`: the coloring, and why fewer colors fail.

        Args:
            proof: "drat" for a clausal proof, or "auto" for the reason that the search found.

        >>> ci.optimal_coloring(ci.named_graph("mycielski6")).certify()
        <Certificate (mycielski): the graph is 6-chromatic>
        """
        with progress.loading():
            from chromideal.api.certificates import about
            from chromideal.certificates import proving
            from chromideal.ideals.choices import check_choice

        check_choice("kind of proof", proof, LOWER_BOUND_PROOFS)
        if self.chromatic_number is None:
            raise InputError(f"there is no certificate, as it is only known that {self.claim}")
        return about(self._bounds.problem, proving.certify_bounds(self._bounds, proof))

    def __repr__(self) -> str:
        return f"<OptimalColoring: {self.claim}>"

    def _repr_svg_(self) -> str | None:
        return coloring_svg(self._bounds.source, self._bounds.edges, self._bounds.partition)


class ChromaticLimit(LimitReached):
    """The `LimitReached` of `chromatic_number` and `optimal_coloring`, with what was found by then.

    Attributes:
        partial: An `OptimalColoring` with the bounds and the best coloring found.
        lower: The same as ``partial.lower``.
        upper: The same as ``partial.upper``.
        coloring: The same as ``partial.coloring``.
        classes: The same as ``partial.classes``.
    """

    lower: int
    upper: int
    coloring: dict[Vertex, int]
    classes: list[list[Vertex]]


def optimal_coloring(G: GraphLike, *, edges: bool = False) -> OptimalColoring:
    """A proper coloring with as few colors as possible, with the route and a certificate.

    Args:
        G: The graph.
        edges: Color the edges instead of the vertices, which gives the chromatic index.

    Returns:
        An `OptimalColoring` whose bounds have met.

    Raises:
        InputError: If the graph is not valid.
        ChromaticLimit: At a limit. Its `partial` has the bounds and the best coloring so far.

    >>> ci.optimal_coloring(nx.path_graph(3)).coloring
    {0: 0, 1: 1, 2: 0}
    >>> ci.optimal_coloring(nx.complete_graph(9), edges=True).certificate
    <Certificate (overfull): the graph is 9-edge-chromatic>

    References:
        Held, Cook and Sewell, Maximum-weight stable sets and safe lower bounds for graph coloring
        (2012). Müller and Stehlík, Generalised Mycielski graphs and the Borsuk–Ulam theorem (2019).
    """
    best, search = unsolved(G, edges)
    try:
        search()
    except LimitReached as limit:
        reached = ChromaticLimit(f"{limit}; {best.claim}")
        reached.partial, reached.lower, reached.upper = best, best.lower, best.upper
        reached.coloring, reached.classes = best.coloring, best.classes
        raise reached from None
    return best


def unsolved(G: GraphLike, edges: bool) -> tuple[OptimalColoring, Callable[[], None]]:
    """The best coloring so far, however its search ends, and that search."""
    bounds = Bounds(plain_graph(G), bool(edges))
    return OptimalColoring(bounds), lambda: settle(bounds)


def write_lean(best: OptimalColoring, path: str, native: bool) -> None:
    """As `Certificate.write_lean`, without the work of a certificate."""
    bounds = best._bounds  # noqa: SLF001 (the one way to it)
    claim = Claim("chromatic-number", bounds.upper, bounds.edges, False)
    write_theorem(path, claim, bounds.problem, [bounds.partition], native)


def chromatic_number(G: GraphLike, *, edges: bool = False) -> int:
    """The least k for which G is k-colorable, and 0 if it has no vertices.

    `optimal_coloring` also gives the coloring and a certificate.

    Args:
        G: The graph.
        edges: Color the edges instead of the vertices, which gives the chromatic index.

    Returns:
        The chromatic number, or with `edges` the chromatic index.

    Raises:
        InputError: If the graph is not valid.
        ChromaticLimit: At a limit. Its `partial` has the bounds and the best coloring so far.

    >>> ci.chromatic_number(nx.petersen_graph())
    3
    >>> ci.chromatic_number(nx.petersen_graph(), edges=True)
    4

    References:
        Hillar and Windfeldt, Theorem 1.1: it is the least k for which 1 is not in I(G, k).
    """
    return optimal_coloring(G, edges=edges).upper
