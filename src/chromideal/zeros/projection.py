"""The colorings of some variables that extend to a point: the zeros of an elimination ideal.

Another variable with more colors than neighbors can be colored last, so it drops out. The rest fall
into connected pieces, and each piece only relates the kept variables next to it.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice, pairwise

from chromideal import limits, progress
from chromideal.coloring.partition import canonical
from chromideal.graphs.indexed import IndexGraph
from chromideal.zeros import tuning
from chromideal.zeros.counting import count_points
from chromideal.zeros.diagrams import NOTHING, Diagram, Diagrams
from chromideal.zeros.listing import extending, few_points, restricted
from chromideal.zeros.sets import OutOfReach, Table, Zeros
from chromideal.zeros.solver import Solver


def interpolable(table: Table, with_root: bool = False) -> bool:
    """Whether the basis of its points takes about a second at most. A root breaks the symmetry."""
    symmetric = table.symmetric and not with_root
    return table.size <= _few(symmetric) or (symmetric and len(table.rows) == 1)


def _few(symmetric: bool) -> int:
    return tuning.FEW_POINTS if symmetric else tuning.FEW_ASYMMETRIC_POINTS


def relevant(zeros: Zeros, kept: Collection[int]) -> list[int]:
    """The variables that are left once those that can be colored last have gone."""
    staying = set(chain(kept, *zeros.same, *(c.variables for c in zeros.conditions)))
    neighbors = zeros.graph.neighbors
    spare = [
        (len(zeros.lists[v]) if v in zeros.lists else zeros.k) - len(neighbors[v])
        for v in range(zeros.variable_count)
    ]
    gone = [v for v in range(zeros.variable_count) if spare[v] > 0 and v not in staying]
    for count, v in enumerate(gone):
        for w in neighbors[v]:
            spare[w] += 1
            if spare[w] == 1 and w not in staying:
                gone.append(w)
        if count % 4096 == 0:
            limits.check()
    return sorted(set(range(zeros.variable_count)).difference(gone))


def projected(zeros: Zeros, kept: Sequence[int]) -> Zeros:
    """The set in the `kept` variables, numbered in that order."""
    core = [*kept, *sorted(set(relevant(zeros, kept)).difference(kept))]
    zeros, kept = zeros.among(core), range(len(kept))
    result = zeros.among(kept)
    if len(core) == len(kept) or zeros.is_void:
        return result
    if zeros.k ** len(kept) > tuning.FEW_POINTS and (
        table := few_points(zeros, tuning.ROWS_BEFORE_PROJECTING)
    ):
        return result.where(restricted(table, kept))
    for boundary, piece in _pieces(zeros, len(kept)):
        local = zeros.among([*boundary, *piece])
        for table in _relations(local, len(boundary)):
            if not table.rows:
                return result.void()
            result = result.where(table.moved(boundary, len(kept)))
    return result


def _pieces(zeros: Zeros, kept: int) -> Iterator[tuple[list[int], list[int]]]:
    """Each connected set of later variables, after those of the first `kept` that it touches."""
    pairs = [*zeros.same]
    for condition in zeros.conditions:
        if hidden := [v for v in condition.variables if v >= kept]:
            pairs += pairwise(hidden)
            pairs += ((v, hidden[0]) for v in condition.variables if v < kept)
    graph = IndexGraph.from_edges(zeros.variable_count, chain(zeros.graph.edges(), pairs))
    for piece, _ in graph.components(without=range(kept)):
        yield sorted({w for v in piece for w in graph.neighbors[v] if w < kept}), piece


def _relations(zeros: Zeros, kept: int) -> list[Table]:
    """What the first `kept` variables satisfy, beyond the demands among them."""
    variables, known = range(kept), zeros.among(range(kept))
    rows = extending(Solver(zeros), variables)
    may_be_few = zeros.k**kept <= tuning.MOST_POINTS or (
        zeros.symmetric and kept <= tuning.FEW_VARIABLES
    )
    most = tuning.ROWS_BEFORE_PROJECTING if may_be_few else tuning.ROWS_BEFORE_WIDE_PROJECTING
    found = list(islice(rows, most))
    if (another := next(rows, None)) is not None:
        with suppress(OutOfReach):
            diagrams = Diagrams.suiting(zeros)
            shadow = diagrams.projected(diagrams.of(zeros), variables)
            return local_relations(diagrams, shadow, known, zeros.symmetric)
        found += [another, *islice(rows, tuning.MOST_ROWS)]
        if next(rows, None) is not None:
            raise OutOfReach(f"{kept} of the kept vertices are tied, and have too many colorings")
    table = Table(variables, frozenset(found), zeros.symmetric, zeros.k)
    if table.size == count_points(known):
        return []
    if not interpolable(table):
        with suppress(OutOfReach):
            diagrams = Diagrams.suiting(known)
            return local_relations(diagrams, diagrams.of_condition(table), known, zeros.symmetric)
    return [table]


def local_relations(
    diagrams: Diagrams, target: Diagram, known: Zeros, symmetric: bool
) -> list[Table]:
    """Tables on few variables each that cut the `known` set down to a diagram's.

    A coloring that is still wrongly allowed is shrunk to a part that cannot be completed, and
    the variables of that part get their table.
    """
    variables, tables = range(known.variable_count), []
    if diagrams.count(target, known.variable_count) <= _few(symmetric):
        return [_table(diagrams, target, variables, symmetric)]
    wrong = diagrams.meet(diagrams.of(known), target.complement())
    while wrong.root != NOTHING:
        pins = dict(enumerate(next(diagrams.points(wrong, variables))))
        for v in sorted(variables, key=diagrams.position.__getitem__):
            fewer = {w: color for w, color in pins.items() if w != v}
            if diagrams.pinned(target, fewer).root == NOTHING:
                pins = fewer
        part = diagrams.projected(target, list(pins))
        tables.append(_table(diagrams, part, tuple(pins), symmetric))
        wrong = diagrams.meet(wrong, part)
        progress.report(
            f"finding the relations among {known.variable_count:,} vertices: {len(tables):,}"
        )
    return tables


def _table(
    diagrams: Diagrams, diagram: Diagram, variables: Sequence[int], symmetric: bool
) -> Table:
    if diagrams.count(diagram, len(variables)) > tuning.MOST_POINTS:
        raise OutOfReach(f"a relation ties {len(variables)} vertices with too many colorings")
    points = diagrams.points(diagram, variables)
    rows = frozenset(map(canonical, points) if symmetric else points)
    return Table(variables, rows, symmetric, diagrams.k)
