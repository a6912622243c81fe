"""The standard monomials: those that no leading monomial divides."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from chromideal import limits
from chromideal.engines.packed import Monomial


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
