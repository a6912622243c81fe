"""The polynomials of an ideal as lines, made one by one so that they are never all in memory."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from chromideal.engines.packed import Packed
from chromideal.graphs.posing import pose
from chromideal.ideals.bases.quotient import texts
from chromideal.ideals.choices import checked_settings
from chromideal.ideals.families.point_ideal import PointIdeal
from chromideal.ideals.polynomials.ring import Ring
from chromideal.wording import label_text

__all__ = ["Listing", "checked_settings", "legend", "pose"]


class Listing(NamedTuple):
    polynomials: Sequence[Packed]
    ring: Ring
    route: str

    @classmethod
    def of(cls, ideal: PointIdeal, generators: bool = False) -> Listing:
        """Its reduced basis, or the generators that define it."""
        if generators:
            return cls(list(ideal.defining() or ()), ideal.ring, "the definition")
        return cls(ideal.basis.polynomials, ideal.ring, str(ideal.basis.route))

    def lines(self, latex: bool = False) -> Iterator[str]:
        return texts(self.polynomials, self.ring, latex)


def legend(ring: Ring) -> list[str]:
    """Lines that say what the variables stand for, unless vertex i is simply xi."""
    pairs = ring.variables.items() if ring.needs_legend else ()
    lines = [f"  {name} = {label_text(label)}" for name, label in pairs]
    lines += ["  z = a primitive root of unity; the colors are 1, z, z^2, ..."] * bool(ring.root)
    return ["Variables:", *lines] if lines else []
