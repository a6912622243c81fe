"""An ideal that contains I(n, k), as users see it."""

from collections.abc import Iterable, Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, reduce

from chromideal.errors import InputError
from chromideal.graphs.indexed import IndexGraph
from chromideal.graphs.labeled import LabeledGraph, Vertex
from chromideal.ideals.bases.groebner import GroebnerBasis
from chromideal.ideals.families import notebook
from chromideal.ideals.families.point_ideal import PointIdeal
from chromideal.ideals.polynomials.conversion import Polynomial, to_flint
from chromideal.ideals.polynomials.equations import as_condition, zeros_of
from chromideal.ideals.polynomials.graph_polynomial import GraphPolynomial, graph_in, ring_beside
from chromideal.ideals.polynomials.marked import marked
from chromideal.ideals.polynomials.parsing import PolynomialLike, as_polynomial
from chromideal.ideals.polynomials.ring import Binding, Ring
from chromideal.ideals.variable_order import named_places
from chromideal.zeros.sets import OutOfReach, Zeros

_LONGEST_NAME = 60


class Ideal:
    """An ideal that contains I(n, k), from `graph_ideal`, `coloring_ideal` or `roots_ideal`.

    It supports ``f in I``, ``==``, ``<=``, ``+`` (with an ideal or polynomials), ``&``, `colon` and
    `eliminate`. These and `dimension` look at its zeros, and take a basis only if that fails.
    Threads may share it, like every public object.

    A variable belongs to a vertex. Ideals, and the polynomials that they give out, are matched by
    their vertices, and a result is in the left one's ring. Text and other libraries' polynomials
    have only names, which are read in the ring of the ideal.

    >>> I = ci.graph_ideal([(1, 2), (2, 3)], 3)
    >>> A, B = ci.coloring_ideal([[1, 3], [2]], 3), ci.coloring_ideal([[1], [2], [3]], 3)
    >>> I == A & B, I.colon(A) == B, (I + "x1 - 1").dimension
    (True, True, 4)
    """

    def __init__(self, value: PointIdeal) -> None:
        self._value = value

    @cached_property
    def basis(self) -> GroebnerBasis:
        """The reduced Gröbner basis, computed when first needed."""
        return GroebnerBasis(self._value.quotient)

    @property
    def dimension(self) -> int:
        """That of the quotient ring, which is the number of zeros.

        If the ring has z, it is taken over the field that z generates, and so counts colorings too.
        """
        return self._value.dimension

    @property
    def hilbert_function(self) -> list[int]:
        """The number of standard monomials of each degree in degrevlex, from 0 to the highest.

        It is the same for every order of the variables, and is found in one with a small basis.

        >>> ci.graph_ideal(nx.path_graph(3), 3).hilbert_function
        [1, 3, 4, 3, 1]
        """
        return GroebnerBasis(self._value.graded_quotient).hilbert_function

    @property
    def variables(self) -> dict[str, Vertex]:
        """Each variable's vertex, from the largest variable down."""
        return dict(self._value.ring.variables)

    @property
    def generators(self) -> list[Polynomial]:
        """The defining polynomials; for the result of an operation, its basis."""
        ring, defining = self._value.ring, self._value.defining()
        if defining is None:
            return list(self.basis)
        return [marked(to_flint(f, ring), ring) for f in defining]

    def normal_form(self, f: PolynomialLike) -> Polynomial:
        """The remainder of `f` by the basis."""
        return self.basis.normal_form(f)

    def standard_monomials(self) -> Iterator[Polynomial]:
        """The monomials that no leading monomial divides, lazily and by increasing degree."""
        return self.basis.standard_monomials()

    def colon(self, other: Ideal | PolynomialLike) -> Ideal:
        """The polynomials whose products with `other` (an ideal, or polynomials) all lie in it.

        Its zeros are those of this ideal that are not zeros of `other`.

        >>> path, cycle = (ci.graph_ideal(G, 3) for G in (nx.path_graph(50), nx.cycle_graph(50)))
        >>> path.colon("x0 - x49") == cycle
        True
        """
        ring, ours, theirs, name = self._with(other)
        return _result(ring, ours - theirs, f"({self._value.name}) : ({name})")

    def eliminate(self, *, keep: Iterable[Vertex]) -> Ideal:
        """The polynomials of the ideal that have only the variables of the vertices in `keep`.

        They form an ideal of the ring in those variables, which keep their names and their order.
        Its zeros are the colorings of those vertices that extend to a zero of this ideal (the
        closure theorem; Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 3).

        >>> print(ci.graph_ideal(nx.path_graph(1000), 2).eliminate(keep=[0, 999]).basis)
        x0 + x999
        x999^2 - 1
        """
        ring = self._value.ring
        vertices = LabeledGraph(ring.labels, IndexGraph(len(ring.labels), b""))
        kept = named_places(vertices, keep, "keep", ring.of_edges)
        return Ideal(self._value.eliminated(sorted(kept)))

    def __contains__(self, f: PolynomialLike) -> bool:
        ideal = self._value.renamed(ring_beside(self._value.ring, f))
        if not isinstance(f, GraphPolynomial):
            return ideal.contains(as_polynomial(f, ideal.ring, ideal.k))
        with suppress(OutOfReach):
            return ideal.witness(f)[0] is None
        return bool(self.normal_form(f).is_zero())

    def __le__(self, other: Ideal) -> bool:
        left, right = _aligned(self._value, value_of(other), same_k=False)
        return right.includes(left)

    def __ge__(self, other: Ideal) -> bool:
        return Ideal(value_of(other)) <= self

    def __lt__(self, other: Ideal) -> bool:
        return self <= other and not self >= other

    def __gt__(self, other: Ideal) -> bool:
        return self >= other and not self <= other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        left, right = _side_by_side(self._value, value_of(other))
        if set(left.ring.labels) != set(right.ring.labels):
            return False
        left, right = _aligned(left, right, same_k=False)
        if left.ring == right.ring and left.has_basis and right.has_basis:
            return left.quotient.has_basis(right.basis.polynomials)
        return left.includes(right) and right.includes(left)

    def __add__(self, other: Ideal | PolynomialLike | Iterable[PolynomialLike]) -> Ideal:
        ring, ours, theirs, name = self._with(other)
        return _result(ring, ours & theirs, f"{self._value.name} + {name}")

    def __and__(self, other: Ideal) -> Ideal:
        ring, ours, theirs, name = self._with(Ideal(value_of(other)))
        return _result(ring, ours | theirs, f"{self._value.name} ∩ {name}")

    def __repr__(self) -> str:
        return f"<Ideal {self._value.name} of {self._value.ring}>"

    def _repr_latex_(self) -> str:
        """It shows what is known, and computes nothing."""
        ideal = self._value
        known = ideal.defining() or (iter(ideal.basis.polynomials) if ideal.has_basis else None)
        shown = None if known is None else notebook.generators(known, ideal.ring)
        return notebook.ideal(ideal.name, shown, ideal.ring)

    def _with(self, other: object) -> tuple[Ring, Zeros, Zeros, str]:
        """The ring of a result, the two sets of zeros in it, and the other's name."""
        if isinstance(other, Ideal):
            left, right = _aligned(self._value, value_of(other))
            ring = replace(left.ring, root=left.ring.root or right.ring.root)
            return ring, left.zeros, right.zeros_in(ring), right.name
        several = isinstance(other, Sequence | Set | Iterator) and not isinstance(other, str)
        polynomials = list(other) if several else [other]  # type: ignore[call-overload]
        ring, k = reduce(ring_beside, polynomials, self._value.ring), self._value.k
        everything = Zeros.everything(len(ring.labels), k)
        parts = [
            everything - Zeros(k, graph_in(f, ring))
            if isinstance(f, GraphPolynomial)
            else zeros_of(as_condition(as_polynomial(f, ring, k), ring, k), len(ring.labels))
            for f in polynomials
        ]
        return ring, self._value.zeros, everything.meet(parts), "polynomials"


def value_of(ideal: object) -> PointIdeal:
    if not isinstance(ideal, Ideal):
        raise InputError(f"this needs an ideal that contains I(n, k), not {ideal!r}")
    return ideal._value  # noqa: SLF001 (the one way to it)


def _result(ring: Ring, zeros: Zeros, name: str) -> Ideal:
    if ring.binding is Binding.NOTHING and zeros.constraint_count:
        ring = replace(ring, binding=Binding.NAMES)
    return Ideal(PointIdeal(ring, zeros, name if len(name) < _LONGEST_NAME else "I"))


def _side_by_side(left: PointIdeal, right: PointIdeal) -> tuple[PointIdeal, PointIdeal]:
    left = left.renamed(left.ring.beside(right.ring))
    return left, right.renamed(right.ring.beside(left.ring))


def _aligned(
    left: PointIdeal, right: PointIdeal, same_k: bool = True
) -> tuple[PointIdeal, PointIdeal]:
    """The two ideals, once they are known to have the same vertices and field."""
    left, right = _side_by_side(left, right)
    ours, theirs = left.ring, right.ring
    if ours.characteristic != theirs.characteristic or set(ours.labels) != set(theirs.labels):
        what = "vertices" if ours.characteristic == theirs.characteristic else "characteristics"
        raise InputError(f"the ideals have different {what}: {Ideal(left)!r} and {Ideal(right)!r}")
    if left.k != right.k and (same_k or ours.root or theirs.root):
        raise InputError(f"the ideals have different numbers of colors: {left.k}, {right.k}")
    return left, right
