"""The quotient ring R / I, in which a reduced Gröbner basis of I gives normal forms."""

from collections.abc import Iterator, Sequence
from typing import Any

from chromideal import limits
from chromideal.engines.packed import Basis, CompleteSum, Packed, by_lead
from chromideal.ideals.polynomials import conversion, printing
from chromideal.ideals.polynomials.conversion import Polynomial
from chromideal.ideals.polynomials.parsing import as_polynomial
from chromideal.ideals.polynomials.ring import Ring


class Quotient:
    """I contains every x^k - 1. The polynomials of its `basis` go by increasing lead."""

    def __init__(self, ring: Ring, k: int, basis: Basis) -> None:
        self.ring, self.k = ring, k
        self.basis = basis._replace(polynomials=by_lead(basis.polynomials, ring.term_order))
        self._converted: dict[int, Polynomial] = {}

    @property
    def dimension(self) -> int:
        """Over the field of z, if the ring has one. That is the number of colorings."""
        return self.basis.dimension // self.ring.field_degree

    def renamed(self, ring: Ring) -> Quotient:
        """In a ring that only calls the variables otherwise."""
        return self if ring is self.ring else Quotient(ring, self.k, self.basis)

    def flint(self, place: int) -> Polynomial:
        """A polynomial of the basis."""
        if place not in self._converted:
            self._converted[place] = conversion.to_flint(self.basis.polynomials[place], self.ring)
        return self._converted[place]

    def remainder(self, f: Polynomial) -> Polynomial:
        if max(f.degrees(), default=0) >= 2 * self.k:
            f = conversion.wrapped(f, self.k, self.ring)
        reducing = True
        while reducing:
            reducing, degrees, degree = False, f.degrees(), f.total_degree()
            for place, g in enumerate(self.basis.polynomials):
                lead = g.lead
                if all(degrees[v] >= e for v, e in lead) and degree >= sum(e for _, e in lead):
                    limits.check()
                    if (remainder := f % self.flint(place)) != f:
                        f, reducing = remainder, True
                        degrees, degree = f.degrees(), f.total_degree()
        return f

    def is_zero(self, f: Polynomial, source: Ring | None = None) -> bool:
        """Whether f lies in I. It may be of a `source` ring with more variables, or reordered."""
        return bool(self.remainder(as_polynomial(f, self.ring, source=source)).is_zero())

    def has_basis(self, polynomials: Sequence[Packed]) -> bool:
        """Whether these polynomials, in any order, are its basis."""
        own, given = self.basis.polynomials, {f.lead: f for f in polynomials}
        return len(polynomials) == len(own) and all(
            f.lead in given and self.same(f, given[f.lead]) for f in own
        )

    def same(self, f: Packed, g: Packed) -> bool:
        if f.size != g.size:
            return False
        if isinstance(f, CompleteSum) and isinstance(g, CompleteSum):
            return f == g or f.size == 1
        return len(set(printing.texts([f, g], self.ring))) == 1

    def __reduce__(self) -> tuple[Any, ...]:
        # FLINT's polynomials cannot be pickled.
        return Quotient, (self.ring, self.k, self.basis)


def texts(polynomials: Sequence[Packed], ring: Ring, latex: bool = False) -> Iterator[str]:
    """A line for each, or those of an array in LaTeX. Too many terms are refused at once."""
    unexpanded = sum(f.size for f in polynomials if isinstance(f, CompleteSum))
    limits.check_terms(unexpanded, "the expanded basis")
    return (printing.latex_basis if latex else printing.texts)(polynomials, ring)
