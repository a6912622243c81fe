"""The identities of a Nullstellensatz proof, as polynomials in named variables."""

import json
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from chromideal import limits
from chromideal.certificates.checker.strict import array, fields, integer, require
from chromideal.certificates.checker.subject import name_of
from chromideal.graphs.labeled import Vertex, are_naturals

type Term = tuple[int | Fraction, list[tuple[str, int]]]
"""A coefficient, and variables with their exponents."""


class Identity(NamedTuple):
    """`left` is the sum of multiplier times generator. For uniqueness it merges `pair`."""

    left: list[Term]
    summands: list[tuple[list[Term], list[Term]]]
    pair: list[str]


class Identities:
    """Variables are named as for the graph with these `labels`, or else by the proof alone.

    The color that a list calls 1 is the variable c1. A proof of the wrong shape raises `Invalid`.
    """

    def __init__(self, proof: dict[str, Any], k: int, labels: Sequence[Vertex] = ()) -> None:
        self.characteristic, self._k = integer(proof.get("characteristic")), k
        require(self.characteristic >= 0, "the characteristic is negative")
        if "merges" in proof:
            steps = [fields(step, "pair", "identity") for step in array(proof["merges"])]
        else:
            steps = [[[], proof.get("identity")]]
        used = {json.dumps(name): name for step in steps for name in _mentioned(*step)}
        known = {json.dumps(name_of(label)): label for label in labels}
        colors = {key: _color(name) for key, name in used.items() if _color(name)}
        known |= {key: _label(used[key]) for key in used if key not in known and key not in colors}
        self.needs_legend = not are_naturals(list(known.values()))
        numbers = range(1, len(known) + 1) if self.needs_legend else known.values()
        numbered = sorted(zip(numbers, known, strict=True))
        self._names = {key: f"x{n}" for n, key in numbered}
        self.variables = {f"x{n}": known[key] for n, key in numbered if key in used}
        self._names |= {key: f"c{color}" for key, color in colors.items()}
        self.has_colors = bool(colors)
        self.items = [self._identity(*step) for step in steps]

    def _identity(self, pair: list[Any], identity: dict[str, Any]) -> Identity:
        summands = [
            (list(map(self._term, summand["multiplier"])), self._generator(summand["generator"]))
            for summand in identity["sum"]
        ]
        left: list[Term] = [(integer(identity["denominator"]), [])]
        return Identity(left, summands, list(map(self._name, pair)))

    def _name(self, name: Any) -> str:
        return self._names[json.dumps(name)]

    def _term(self, term: list[Any]) -> Term:
        limits.check()
        coefficient, p = integer(term[0]), self.characteristic
        if p and 2 * (coefficient := coefficient % p) > p:
            coefficient -= p
        return coefficient, [(self._name(name), integer(exponent)) for name, exponent in term[1]]

    def _generator(self, ends: list[Any]) -> list[Term]:
        limits.check()
        k, (u, *others) = self._k, map(self._name, ends)
        if not others:
            return [(1, [(u, k)]), (-1, [])]
        powers = ([(u, k - 1 - e), (others[0], e)] for e in range(k))
        return [(1, [(x, e) for x, e in power if e]) for power in powers]


def _mentioned(pair: Any, identity: Any) -> Iterator[Any]:
    """The names of vertices, with a check of the shape on the way."""
    require(len(array(pair)) in (0, 2), "a merge does not name two vertices")
    yield from pair
    for summand in array(fields(identity, "denominator", "sum")[1]):
        ends, multiplier = fields(summand, "generator", "multiplier")
        require(len(array(ends)) in (1, 2), "a generator is not a vertex or an edge")
        yield from ends
        for term in array(multiplier):
            limits.check()
            yield from (array(power, 2)[0] for power in array(array(term, 2)[1]))


def _color(name: Any) -> int | None:
    color = name.get("color") if type(name) is dict else None
    return color if type(color) is int and color > 0 else None


def _label(name: Any) -> Vertex:
    """As near to the user's label as its JSON allows."""
    if type(name) is list:
        return tuple(map(_label, name))
    return json.dumps(name) if type(name) is dict else name
