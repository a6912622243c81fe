"""The kind of proof that the user asks for."""

from itertools import count
from typing import NamedTuple

from chromideal.engines.primes import is_prime
from chromideal.errors import InputError
from chromideal.ideals.choices import check_choice, checked_characteristic
from chromideal.limits import checked_natural

PROOFS = ("auto", "nullstellensatz", "drat")


class Request(NamedTuple):
    proof: str
    characteristic: int
    max_degree: int | None
    least_degree: bool = False


def checked_request(
    k: int,
    proof: str,
    characteristic: int | None,
    max_degree: int | None,
    least_degree: bool = False,
) -> Request:
    check_choice("kind of proof", proof, PROOFS)
    if characteristic is None:
        characteristic = next(p for p in count(2) if k % p and is_prime(p))
    if least_degree and proof != "nullstellensatz":
        raise InputError("a least degree applies only to a nullstellensatz proof")
    if max_degree is not None:
        if proof != "nullstellensatz":
            raise InputError("a maximum degree applies only to a nullstellensatz proof")
        max_degree = checked_natural(max_degree, "the maximum degree")
    return Request(proof, checked_characteristic(characteristic, k), max_degree, bool(least_degree))
