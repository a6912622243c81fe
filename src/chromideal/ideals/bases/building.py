"""The reduced basis of the ideal of a set of colorings, by the way that suits the set.

Few points are interpolated. Otherwise each constraint gives generators, for f4. A union or a
complement on many variables has no small ones, and takes linear algebra in the quotient rings.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial, reduce
from itertools import chain, islice

from chromideal import limits
from chromideal.coloring.listing.partitions import PartitionSearch
from chromideal.coloring.partition import Partition, canonical
from chromideal.coloring.route import Route
from chromideal.engines.chordal import chordal_basis
from chromideal.engines.generators import clique_polynomials
from chromideal.engines.graph_basis import graph_basis
from chromideal.engines.packed import ONE, Basis, Packed, difference, disjoint_sum
from chromideal.engines.points import point_count
from chromideal.engines.settings import Settings
from chromideal.errors import LimitReached
from chromideal.graphs.indexed import IndexGraph
from chromideal.ideals import tuning
from chromideal.ideals.bases import operations
from chromideal.ideals.bases.interpolation import interpolated
from chromideal.ideals.polynomials.conversion import Polynomial, moved, wrapped
from chromideal.ideals.polynomials.equations import as_flint, indicator, list_polynomials
from chromideal.ideals.polynomials.graph_polynomial import GraphPolynomial, reduce_stepwise
from chromideal.ideals.polynomials.ring import Ring
from chromideal.zeros.counting import count_points
from chromideal.zeros.diagrams import Diagrams
from chromideal.zeros.listing import few_points, restricted
from chromideal.zeros.projection import interpolable, local_relations
from chromideal.zeros.sets import (
    Condition,
    Either,
    OutOfReach,
    Outside,
    Table,
    Vanishing,
    Zeros,
)


def coloring_basis(graph: IndexGraph, k: int, settings: Settings) -> Basis:
    """That of I(G, k)."""
    closed_form = chordal_basis(graph, k, settings) if settings.engine == "auto" else None
    return closed_form or graph_basis(graph, k, settings)


def basis_of(zeros: Zeros, ring: Ring, engine: str = "auto") -> Basis:
    limits.check()
    if zeros.is_void:
        return Basis([ONE], 0, Route("no coloring"))
    if zeros.is_graph and not ring.root:
        return coloring_basis(
            zeros.graph, zeros.k, Settings(ring.term_order, ring.characteristic, engine)
        )
    if len(parts := _independent_parts(zeros, ring)) > 1:
        return disjoint_sum(_of_part(zeros, *part, engine) for part in parts)
    if engine == "points":
        if (table := few_points(zeros, tuning.MOST_ROWS)) is None:
            raise LimitReached("there are too many colorings for the points engine; try f4")
        return interpolated(table, ring)
    if engine == "auto" and zeros.k <= tuning.MOST_SEARCHED_COLORS:
        table = few_points(zeros, tuning.FEW_ROWS)
        if table is not None and _is_interpolated(table, zeros, ring):
            return interpolated(table, ring)
        zeros = _narrowed(zeros)
    compound = next((c for c in zeros.conditions if not _has_generators(c, zeros)), None)
    if isinstance(compound, Outside | Either):
        return _by_operation(zeros, compound, ring)
    return operations.generated(ring, zeros.k, *generators(zeros, ring))


def _independent_parts(zeros: Zeros, ring: Ring) -> list[tuple[list[int], Ring]]:
    """Sets of variables that no constraint joins, with their rings. Those with z stay together."""
    components = [members for members, _ in zeros.constraint_paths().components()]
    if not ring.root:
        return [(members, ring.on(members)) for members in components]
    scopes = (c.variables for c in zeros.conditions if not c.symmetric)
    needy = set(chain(zeros.lists, *scopes))
    free = [members for members in components if needy.isdisjoint(members)]
    rest = sorted(set(range(zeros.variable_count)).difference(*free))
    rootless = replace(ring, root=())
    return [*((members, rootless.on(members)) for members in free), (rest, ring.on(rest))]


def _of_part(zeros: Zeros, members: list[int], ring: Ring, engine: str) -> Basis:
    basis = basis_of(zeros.among(members), ring, engine)
    return basis._replace(polynomials=[*moved(basis.polynomials, [*members, zeros.variable_count])])


def _narrowed(zeros: Zeros) -> Zeros:
    """A vertex with one color left takes it from its neighbors, and needs its edges no more."""
    lists, colors = dict(zeros.lists), frozenset(range(zeros.k))
    settled = [v for v, allowed in lists.items() if len(allowed) == 1]
    for v in settled:
        for w in zeros.graph.neighbors[v]:
            if (allowed := lists.get(w, colors)) & lists[v]:
                lists[w] = allowed - lists[v]
                settled += [w] * (len(lists[w]) == 1)
    edges = (e for e in zeros.graph.edges() if lists.get(e[0], colors) & lists.get(e[1], colors))
    return replace(zeros, graph=IndexGraph.from_edges(zeros.variable_count, edges), lists=lists)


def generators(zeros: Zeros, ring: Ring) -> tuple[list[Packed], list[Polynomial]]:
    """Those beyond x^k - 1: ours, which keep their zeros modulo any prime, and those of a user."""
    k, everyone = zeros.k, range(zeros.variable_count)
    sums = clique_polynomials(zeros.graph, everyone, k)
    limits.check_terms(sum(h.size for h in sums), "the list of generators")
    known: list[Packed] = [*sums, *list_polynomials(zeros, ring)]
    known += (difference(*sorted(pair)) for pair in zeros.same)
    own = []
    for condition in zeros.conditions:
        if isinstance(condition, Vanishing):
            own.append(as_flint(condition, ring))
        elif isinstance(condition, Outside) and _is_short_product(condition):
            f = GraphPolynomial(ring, condition.excluded.graph)
            own.append(reduce_stepwise(f, ring, lambda g: wrapped(g, k, ring)))
        else:
            known += _in_own_variables(condition, zeros, ring)
    return known, own


def _in_own_variables(condition: Condition, zeros: Zeros, ring: Ring) -> Iterator[Packed]:
    variables = sorted(condition.variables)
    small = replace(ring.on(variables), root=() if condition.symmetric else ring.root)
    if isinstance(condition, Table):
        if (missing := _few_missing(condition, zeros)) is not None:
            graph = zeros.among(variables).graph
            return moved((indicator(nu, graph, zeros.k, small) for nu in missing), variables)
        basis = interpolated(restricted(condition, variables), small)
    else:
        basis = basis_of(zeros.only(condition).among(variables), small)
    return moved(basis.polynomials, [*variables, zeros.variable_count])


def _few_missing(table: Table, zeros: Zeros) -> list[Partition] | None:
    """The partitions that a table rules out, if an equation for each beats interpolating it."""
    variables = sorted(table.variables)
    if not table.symmetric or interpolable(table):
        return None
    most = int(tuning.INDICATOR_TERMS / _power(zeros.k, len(variables) - 1))
    rows = restricted(table, variables).rows
    proper = map(canonical, PartitionSearch(zeros.among(variables).graph, zeros.k))
    missing = list(islice((nu for nu in proper if nu not in rows), most + 1))
    is_few = len(missing) <= most and sum(point_count(nu, zeros.k) for nu in missing) <= table.size
    return missing if is_few else None


def _is_interpolated(table: Table, zeros: Zeros, ring: Ring) -> bool:
    """Whether a table of all the points is cheap, or no dearer than one of the conditions."""
    if interpolable(table, with_root=bool(ring.root)):
        return True
    tables = (c for c in zeros.conditions if isinstance(c, Table))
    larger = (c for c in tables if c.size >= table.size and not (c.symmetric and ring.root))
    return any(_few_missing(c, zeros) is None for c in larger)


def _has_generators(condition: Condition, zeros: Zeros) -> bool:
    if isinstance(condition, Vanishing | Table):
        return True
    count = len(condition.variables)
    if count < zeros.variable_count and _power(zeros.k, count) <= tuning.LOCAL_COLORINGS:
        return True
    is_product = isinstance(condition, Outside) and _is_short_product(condition)
    return is_product and not _is_small(zeros.without(condition))


def _is_short_product(condition: Outside) -> bool:
    """The improper colorings of a graph are the zeros of its graph polynomial (Lemma 3.3)."""
    excluded = condition.excluded
    terms = min(_power(2, excluded.graph.size), _power(excluded.k, len(excluded.variables)))
    return excluded.is_graph and terms <= tuning.SHORT_PRODUCT


def _power(base: int, exponent: int) -> float:
    return math.pow(base, exponent) if exponent < 40 or base == 1 else math.inf


def _is_small(zeros: Zeros) -> bool:
    with suppress(OutOfReach):
        return count_points(zeros) <= tuning.SMALL_QUOTIENT * zeros.k
    return False


def _by_operation(zeros: Zeros, compound: Outside | Either, ring: Ring) -> Basis:
    rest = zeros.without(compound)
    if not _is_small(zeros if isinstance(compound, Either) else rest):
        with suppress(OutOfReach):
            diagrams = Diagrams.suiting(zeros)
            tables = local_relations(diagrams, diagrams.of(zeros), zeros.plain, zeros.symmetric)
            if all(map(interpolable, tables)):
                return basis_of(zeros.plain.where(*tables), ring)
    if isinstance(compound, Either):
        bases = (basis_of(rest & part, ring) for part in compound.parts)
        return reduce(partial(operations.intersection, ring, zeros.k), bases)
    excluded = compound.excluded
    divisors: Sequence[Packed] = (
        basis_of(rest & excluded, ring).polynomials
        if excluded.conditions
        else generators(excluded, ring)[0]
    )
    with suppress(OutOfReach):
        operations.check_colon(count_points(rest), len(divisors), zeros.k)
    return operations.colon(ring, zeros.k, basis_of(rest, ring), divisors)
