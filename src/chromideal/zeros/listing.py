"""Lists the points of a set, or the colorings of some variables that extend to one."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from chromideal import limits, progress
from chromideal.coloring.partition import canonical, class_count
from chromideal.zeros import tuning
from chromideal.zeros.plain import Reduction
from chromideal.zeros.sets import Either, Table, Zeros
from chromideal.zeros.solver import Solver

_Row = tuple[int, ...]


def few_points(zeros: Zeros, most_rows: int) -> Table | None:
    """All points, if they lie among about that many rows that are easy to list."""
    affordable = tuning.MOST_LISTED_COLORS // (zeros.variable_count + 1) + tuning.SPARE_ROWS
    most_rows = min(most_rows, affordable)
    if (cover := _cover(zeros, most_rows)) is None:
        return None
    symmetric = cover.symmetric and zeros.symmetric
    if cover.symmetric and not symmetric and cover.size > tuning.POINTS_PER_ROW * most_rows:
        return None
    rows: Iterable[_Row] = cover.rows if symmetric else cover.points()
    kept = filter(zeros.holds, rows) if zeros.conditions else rows
    return Table(range(zeros.variable_count), frozenset(kept), symmetric, zeros.k)


def _cover(zeros: Zeros, most_rows: int) -> Table | None:
    """Few rows that include all points."""
    everyone = range(zeros.variable_count)
    for table in zeros.conditions:
        if isinstance(table, Table) and len(table.variables) == zeros.variable_count:
            return restricted(table, everyone)
    rows = frozenset(islice(Reduction(zeros).rows(), most_rows + 1))
    if len(rows) <= most_rows:
        return Table(everyone, rows, not zeros.lists, zeros.k)
    union = next((c for c in zeros.conditions if isinstance(c, Either)), None)
    if union is None:
        return None
    others = zeros.without(union)
    tables = []
    for part in union.parts:
        if (found := few_points(others & part, most_rows)) is None:
            return None
        tables.append(found)
    if all(table.symmetric for table in tables):
        return Table(everyone, frozenset(chain(*(t.rows for t in tables))), True, zeros.k)
    if sum(table.size for table in tables) > tuning.POINTS_PER_ROW * most_rows:
        return None
    return Table(everyone, frozenset(chain(*(t.points() for t in tables))), False, zeros.k)


def restricted(table: Table, variables: Sequence[int]) -> Table:
    """The colors of some of its variables."""
    column = {v: i for i, v in enumerate(table.variables)}
    rows = (tuple(row[column[v]] for v in variables) for row in table.rows)
    kept = frozenset(map(canonical, rows) if table.symmetric else rows)
    return Table(variables, kept, table.symmetric, table.k)


def extending(solver: Solver, variables: Sequence[int]) -> Iterator[_Row]:
    """The rows that extend to a point, depth first. If the set is symmetric they are partitions.

    A point that was found serves every beginning of its row, and so do the points near it. So
    there is at most one question for each row, and one for each beginning that does not extend.
    """
    zeros, found = solver.zeros, 0
    column = {v: i for i, v in enumerate(variables)}
    stack: list[_Row] = [()]
    known: set[_Row] = set()
    while stack:
        limits.check()
        if (start := stack.pop()) not in known:
            for point in solver.find_several(dict(zip(variables, start, strict=False))):
                seen = tuple(point[v] for v in variables)
                row = canonical(seen) if zeros.symmetric else seen
                known.update(row[:length] for length in range(len(row) + 1))
            if start not in known:
                continue
        if (depth := len(start)) == len(variables):
            found += 1
            progress.report(f"extending colorings of {depth:,} vertices: {found:,} found")
            yield start
            continue
        v = variables[depth]
        barred = {
            start[column[w]] for w in zeros.graph.neighbors[v] if column.get(w, depth) < depth
        }
        colors = min(zeros.k, class_count(start) + 1) if zeros.symmetric else zeros.k
        stack += ((*start, color) for color in range(colors) if color not in barred)
