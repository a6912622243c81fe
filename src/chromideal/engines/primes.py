"""The primes that stand in for characteristic 0."""

import math
from collections.abc import Iterator

# The kernels are fastest below this, where many products fit in a double.
FAST_BOUND = 1 << 21
LARGEST_BOUND = 1 << 31


def is_prime(n: int) -> bool:
    return n == 2 or (n > 2 and n % 2 == 1 and all(n % d for d in range(3, math.isqrt(n) + 1, 2)))


def primes_for(k: int, bound: int = FAST_BOUND) -> Iterator[int]:
    """The primes below `bound` that do not divide k, from the largest."""
    return (n for n in range(bound - 1, 1, -1) if k % n and is_prime(n))
