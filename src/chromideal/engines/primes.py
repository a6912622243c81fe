"""The primes that stand in for characteristic 0."""

from collections.abc import Iterator
from functools import lru_cache

# The kernels are fastest below this, where many products fit in a double.
FAST_BOUND = 1 << 23
LARGEST_BOUND = 1 << 31
_BASES = (2, 7, 61)


@lru_cache
def is_prime(n: int) -> bool:
    """Miller and Rabin's test, with bases that leave no doubt below 2^32 (Jaeschke, 1993)."""
    if n < 2 or n % 2 == 0 or n in _BASES:
        return n in _BASES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(base, odd, n) == 1 or any(pow(base, odd << i, n) == n - 1 for i in range(twos))
        for base in _BASES
    )


def primes_with_roots(k: int) -> Iterator[int]:
    """The primes from the largest down to 2^15 whose fields have all k-th roots of unity."""
    return filter(is_prime, range((LARGEST_BOUND - 2) // k * k + 1, 1 << 15, -k))


def primes_for(k: int, bound: int = FAST_BOUND) -> Iterator[int]:
    """The primes below `bound` that do not divide k, from the largest."""
    return (n for n in range(bound - 1, 1, -1) if k % n and is_prime(n))
