"""What computed an answer. Users see it as text; code never parses that text."""

from dataclasses import dataclass


@dataclass(frozen=True, init=False)
class Route:
    """The techniques that ran, each once and in order.

    It is not `literal` if the frontier engine stood in for a normal form that a theorem names.
    """

    techniques: tuple[str, ...]
    literal: bool

    def __init__(self, *techniques: str, literal: bool = True) -> None:
        object.__setattr__(self, "techniques", tuple(dict.fromkeys(techniques)))
        object.__setattr__(self, "literal", literal)

    def __add__(self, other: Route) -> Route:
        if not self.techniques:
            return other
        return Route(*self.techniques, *other.techniques, literal=self.literal and other.literal)

    def __str__(self) -> str:
        return " + ".join(self.techniques)

    def within(self, before: str = "", after: str = "") -> Route:
        """The route as part of a sentence."""
        return Route(f"{before}{self}{after}", literal=self.literal)
