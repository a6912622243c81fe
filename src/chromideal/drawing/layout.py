"""Places vertices in the plane, as complex numbers, the same way on every run.

Stress majorization makes distances in the plane follow those in the graph. On its own it lets an
edge run through a vertex, which reads as two edges, so vertices are then pushed off the edges.
A small graph goes on a circle, or a circle per orbit of a rotation, unless that is much worse.
Failing that it is mirrored: a start that has a symmetry of the graph keeps it under both steps.
A planar graph that comes out with crossings is drawn anew without.
The unit is the distance that two vertices should keep.
"""

from collections.abc import Iterator

import numpy as np

from chromideal import limits
from chromideal.drawing import tuning
from chromideal.drawing.geometry import (
    Array,
    Points,
    all_gaps,
    crossings,
    direction,
    nearest_distances,
)
from chromideal.drawing.planar import is_planar, planar_drawings
from chromideal.graphs.indexed import IndexGraph


def layout(graph: IndexGraph) -> Points:
    """Components go in rows, the largest first. Both coordinates start at 0."""
    parts = [(vertices, _connected(part)) for vertices, part in graph.components()]
    sizes = [complex(z.real.max(), z.imag.max()) + 1.2 + 1.2j for _, z in parts]
    width = 1.3 * sum(size.real * size.imag for size in sizes) ** 0.5
    points = np.zeros(graph.order, complex)
    left = top = bottom = 0.0
    for (vertices, z), size in sorted(zip(parts, sizes, strict=True), key=lambda p: -p[1].imag):
        if left and left + size.real > width:
            left, top = 0.0, bottom
        points[vertices] = z + complex(left, top)
        left, bottom = left + size.real, max(bottom, top + size.imag)
    return points


def _connected(graph: IndexGraph) -> Points:
    if graph.order <= 2:
        return 1.5 * np.arange(graph.order, dtype=complex)
    ends = np.array(list(graph.edges()))
    distances = _distances(graph.order, ends)
    # Room for the edges as well as the vertices, however small the diameter.
    room = max(graph.order, min(graph.size, 4 * graph.order) * 0.8) ** 0.5
    distances *= max(1.5, 0.85 * room / distances.mean())
    starts = list(_starts(graph, distances))
    drawings = [_cleared(z, distances, ends) for z in _relaxed(starts, distances)]
    z = drawings[0] if len(drawings) == 1 else min(drawings, key=lambda z: _flaws(z, ends))
    planar = is_planar(graph)
    if redrawn := planar and not _is_clean(z, ends):
        z = _uncrossed(graph, ends)
    turned = _on_longest_edge if redrawn else _upright
    small = graph.order <= tuning.SYMMETRIC_VERTICES
    if small and (rounder := _rounder(z, distances, ends, planar)) is not None:
        z = turned(rounder - rounder.mean(), ends)
    elif small and not planar and (mirrored := _mirrored(z, distances, ends)) is not None:
        z = mirrored
    else:
        z = turned(z - z.mean(), ends)
    return np.asarray(z - complex(z.real.min(), z.imag.min()))


def _distances(order: int, ends: Array) -> Array:
    steps = np.full((order, order), order, np.int16)
    steps[ends[:, 0], ends[:, 1]] = steps[ends[:, 1], ends[:, 0]] = 1
    np.fill_diagonal(steps, 0)
    for v in range(order):
        limits.check()
        through: Array = steps[:, v, None] + steps[v]
        np.minimum(steps, through, out=steps)
    return steps.astype(float)


def _starts(graph: IndexGraph, distances: Array) -> Iterator[Points]:
    """Classical scaling, and for a small graph some random starts."""
    n, rng = graph.order, np.random.default_rng(0)
    squares = distances**2 - (distances**2).mean(0)
    values, vectors = np.linalg.eigh(squares.mean(1)[:, None] - squares)
    axes = vectors[:, -2:] * np.sqrt(np.abs(values[-2:]) / 2)
    yield axes @ [1j, 1] + 0.01 * rng.normal(size=(n, 2)) @ [1, 1j]
    for _ in range(min(tuning.RANDOM_STARTS, tuning.START_PAIRS // (n * graph.size))):
        yield rng.normal(size=(n, 2)) @ [1, 1j]


def _relaxed(
    starts: list[Points], distances: Array, mirror: list[int] | None = None
) -> Iterator[Points]:
    """Stress majorization (Gansner, Koren and North) from each start."""
    weights = np.divide(1, distances**2, where=distances > 0, out=np.zeros_like(distances))
    inverse = np.linalg.inv(np.diag(weights.sum(1)) - weights + 1 / len(weights))
    large = len(distances) >= tuning.LARGE_VERTICES
    for z in starts:
        for _ in range(tuning.LARGE_STRESS_STEPS if large else tuning.STRESS_STEPS):
            limits.check()
            pull = (weights * distances * direction(z[:, None] - z)).sum(1)
            z = inverse @ pull.real + 1j * (inverse @ pull.imag)
            if mirror:  # or rounding errors would grow
                z = _folded(z, mirror)
        yield z


def _cleared(z: Points, distances: Array, ends: Array) -> Points:
    """Push vertices off each other and off edges."""
    steps = tuning.CLEARING_STEPS if len(z) < tuning.LARGE_VERTICES else tuning.LARGE_CLEARING_STEPS
    for step in np.linspace(0.5, 0.05, steps):
        limits.check()
        push = _repulsion(z[:, None] - z, 1.1).sum(1)
        if len(z) * len(ends) <= tuning.CLEARED_PAIRS:
            gaps, along = all_gaps(z, ends)
            forces = _repulsion(gaps, tuning.CLEARANCE) / 2
            push += forces.sum(1)
            np.subtract.at(push, ends[:, 0], (forces * (1 - along)).sum(0))
            np.subtract.at(push, ends[:, 1], (forces * along).sum(0))
        z = z + step * push
    return z


def _rounder(z: Points, distances: Array, ends: Array, planar: bool) -> Points | None:
    """The best round drawing that can stand in for `z`."""
    tolerated = tuning.ROUND_BONUS * _flaws(z, ends) - 0.5
    best, least = None, np.inf
    for candidate in _circle(len(z)), *_concentric(distances):
        flaws = _flaws(candidate, ends)
        sides: Points = np.diff(candidate[ends])
        lengths: Array = np.abs(sides)
        cost = flaws + 0.05 * float(np.vdot(lengths, lengths))
        if flaws < tolerated and cost < least and (not planar or _is_clean(candidate, ends)):
            best, least = candidate, cost
    return best


def _mirrored(z: Points, distances: Array, ends: Array) -> Points | None:
    """The best drawing with an upright axis of symmetry, if it can stand in for `z`."""
    rng, mirrors = np.random.default_rng(0), {}
    for _ in range(tuning.SYMMETRY_TRIALS):
        limits.check()
        orbits = _random_orbits(distances, rng)
        if len(z) > len(orbits) > 0 and max(map(len, orbits)) == 2:
            opposite = {orbit[i]: orbit[-1 - i] for orbit in orbits for i in (0, -1)}
            mirrors[tuple(opposite[v] for v in range(len(z)))] = len(orbits)
    drawings, fewest_fixed = [], sorted(mirrors, key=mirrors.__getitem__)[: tuning.MIRRORS]
    for mirror in map(list, fewest_fixed):
        starts = rng.normal(size=(tuning.MIRRORED_STARTS // len(fewest_fixed), len(z), 2)) @ [1, 1j]
        relaxed = _relaxed([_folded(start, mirror) for start in starts], distances, mirror)
        drawings += [_folded(_cleared(w, distances, ends), mirror) for w in relaxed]
    roomy = [w for w in drawings if _is_roomy(w, ends)]
    best = min(roomy, key=lambda w: round(_flaws(w, ends), 3), default=None)
    if best is None or _flaws(best, ends) > tuning.MIRROR_BONUS * _flaws(z, ends):
        return None
    return best


def _folded(z: Points, mirror: list[int]) -> Points:
    """The nearest drawing in which each vertex lies opposite its `mirror` image."""
    return np.asarray((z - z[mirror].conj()) / 2)


def _circle(n: int) -> Points:
    """The vertices in order on one circle, wide enough for the chords of a small graph."""
    radius = np.clip(tuning.CLEARANCE / (1 - np.cos(2 * np.pi / n)), 0.26 * n, 0.33 * n)
    return np.asarray(max(radius, 1.2) * np.exp(2j * np.pi * np.arange(n) / n))


def _concentric(distances: Array) -> Iterator[Points]:
    """Drawings with a circle for each orbit of an automorphism, in random orders and phases."""
    rng = np.random.default_rng(0)
    for _ in range(min(4 * len(distances), tuning.SYMMETRY_TRIALS)):
        limits.check()
        orbits = [orbit for orbit in _random_orbits(distances, rng) if len(orbit) > 1]
        turns = len(orbits[0]) if orbits else 0
        fixed = len(distances) - turns * len(orbits)
        if turns < 3 or fixed > 1 or any(len(orbit) != turns for orbit in orbits):
            continue
        for _ in range(tuning.RING_ORDERS):
            z = np.zeros(len(distances), complex)
            for ring, i in enumerate(rng.permutation(len(orbits))):
                radius = max(1.5, 0.26 * turns) + 1.5 * ring
                half_steps = 2 * np.arange(turns) + rng.integers(2 * turns)
                z[orbits[i]] = radius * np.exp(1j * np.pi * half_steps / turns)
            yield z


def _random_orbits(distances: Array, rng: np.random.Generator) -> list[list[int]]:
    """The cycles of an automorphism built by random choices, or none at a dead end."""
    kinds = np.zeros(len(distances), int)  # what no automorphism can change, refined in rounds
    for _ in range(3):
        profiles = np.sort(distances + 1j * kinds)
        kinds = (profiles[:, None] == profiles).all(2).argmax(1)
    image: list[int] = []
    for v, row in enumerate(distances):
        fits = (distances[:, image] == row[:v]).all(1) & (kinds == kinds[v])
        if not fits.any():
            return []
        image.append(int(rng.choice(np.flatnonzero(fits))))
    orbits: list[list[int]] = []
    for v in range(len(image)):
        orbit = [v]
        while image[orbit[-1]] != v:
            orbit.append(image[orbit[-1]])
        if v == min(orbit):
            orbits.append(orbit)
    return orbits


def _repulsion(gaps: Array, reach: float) -> Array:
    return np.asarray(direction(gaps) * np.maximum(reach - np.abs(gaps), 0))


def _flaws(z: Points, ends: Array) -> float:
    """Crossings, and vertices too close to an edge."""
    crowding = np.maximum(1 - np.abs(all_gaps(z, ends)[0]) / tuning.CLEARANCE, 0)
    return float(crossings(z, ends) + tuning.CROWDING_CROSSINGS * (crowding**2).sum())


def _is_clean(z: Points, ends: Array) -> bool:
    return not crossings(z, ends) and _is_roomy(z, ends)


def _is_roomy(z: Points, ends: Array) -> bool:
    return bool(np.abs(all_gaps(z, ends)[0]).min() > 0.75 * tuning.CLEARANCE)


def _uncrossed(graph: IndexGraph, ends: Array) -> Points:
    """The most compact drawing without crossings, once each is scaled to keep its distances."""

    def roomy(z: Points) -> Points:
        clearance = np.abs(all_gaps(z, ends)[0]).min() / (0.85 * tuning.CLEARANCE)
        return np.asarray((z - z.mean()) / min(clearance, nearest_distances(z).min() / 1.2))

    return min(map(roomy, planar_drawings(graph)), key=lambda z: np.abs(z).max())


def _on_longest_edge(z: Points, ends: Array) -> Points:
    """Turn a centered drawing so that its longest edge is level, at the bottom."""
    u, v = ends[np.abs(np.diff(z[ends])).round(2).argmax()]
    z = z / direction(z[v] - z[u])
    return z if z[u].imag > 0 else -z


def _upright(z: Points, ends: Array) -> Points:
    """Turn a centered drawing: a long one lies flat, a grid is square, any other has a top."""
    elongation = (z**2).sum() / (np.abs(z) ** 2).sum()
    if abs(elongation) > 0.05:
        return np.asarray(z / np.sqrt(direction(elongation)))
    squareness = (direction(z[ends[:, 0]] - z[ends[:, 1]]) ** 4).mean()
    if abs(squareness) > 0.3:
        return np.asarray(z / direction(squareness) ** 0.25)
    return np.asarray(z * -1j / direction(z[np.abs(z).round(3).argmax()]))
