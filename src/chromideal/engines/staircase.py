"""The standard monomials: those that no leading monomial divides."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from chromideal import limits
from chromideal.engines.packed import Monomial


def count_standard(leads: Sequence[Monomial]) -> int:
    """Some lead must be a pure power of each variable.

    Exponents are chosen variable by variable. Choices that leave the same leads able to divide
    the monomial are counted together.
    """
    if () in leads:
        return 0
    needs: defaultdict[int, list[tuple[int, int, bool]]] = defaultdict(list)
    for number, lead in enumerate(leads):
        for variable, exponent in lead:
            needs[variable].append((exponent, number, variable == lead[-1][0]))
    ways = {(1 << len(leads)) - 1: 1}
    for variable in sorted(needs):
        limits.check()
        ranges = list(_exponent_ranges(needs[variable]))
        ways, before = defaultdict(int), ways
        for alive, count in before.items():
            for length, survivors, completed in ranges:
                if alive & completed:
                    break
                ways[alive & survivors] += count * length
    return sum(ways.values())


def _exponent_ranges(needs: list[tuple[int, int, bool]]) -> Iterator[tuple[int, int, int]]:
    """For each run of exponents: its length, the leads that it leaves, and those it completes."""
    unmet = sum(1 << number for _, number, _ in needs)
    ending = sum(1 << number for _, number, is_last in needs if is_last)
    start = completed = 0
    for exponent, number, is_last in sorted(needs):
        if exponent > start:
            yield exponent - start, ~(unmet | ending), completed
            start = exponent
        unmet ^= 1 << number
        completed |= is_last << number


def standard_monomials(leads: Sequence[Monomial]) -> Iterator[Monomial]:
    """Lazily, by increasing degree."""
    if () in leads:
        return
    by_last: defaultdict[tuple[int, int], list[Monomial]] = defaultdict(list)
    for lead in leads:
        by_last[lead[-1]].append(lead)
    variables = sorted({v for v, e in by_last if ((v, 1),) not in by_last.get((v, 1), ())})
    yield ()
    level: list[Monomial] = [()]
    while level:
        parents, level = level, []
        for parent in parents:
            limits.check()
            for variable in variables:
                if parent and variable < parent[-1][0]:
                    continue
                exponents = dict(parent)
                exponents[variable] = exponents.get(variable, 0) + 1
                rivals = by_last.get((variable, exponents[variable]), ())
                if not any(all(exponents.get(v, 0) >= e for v, e in lead) for lead in rivals):
                    level.append(tuple(exponents.items()))
                    yield level[-1]
