"""Points in the plane, as arrays of complex numbers."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

type Array = NDArray[Any]
type Points = NDArray[Any]  # complex


def gaps_from_edges(z: Points, v: Array, a: Array, b: Array) -> tuple[Points, Array]:
    """The vector to each v from the nearest point of the edge ab, and how far along that is."""
    offsets, edges = z[v] - z[a], z[b] - z[a]
    along = np.clip((offsets * edges.conj()).real / (np.abs(edges) ** 2 + 1e-18), 0, 1)
    return offsets - along * edges, along


def all_gaps(z: Points, ends: Array) -> tuple[Points, Array]:
    """The same for each vertex and each edge. An edge's own ends count as far away."""
    gaps, along = gaps_from_edges(z, np.arange(len(z))[:, None], ends[:, 0], ends[:, 1])
    gaps[ends.T, np.arange(len(ends))] = 1e9
    return gaps, along


def crossings(z: Points, ends: Array) -> int:
    u, v = z[ends[:, 0]], z[ends[:, 1]]
    sides = [((end[:, None] - u) * (v - u).conj()).imag for end in (u, v)]
    apart = (ends[:, None, :, None] != ends[:, None]).all((2, 3))
    straddles = apart & (sides[0] * sides[1] < -1e-9)
    return int((straddles & straddles.T).sum()) // 2


def nearest_distances(z: Points) -> Array:
    """From each point to the nearest other."""
    distances = np.abs(z[:, None] - z)
    np.fill_diagonal(distances, np.inf)
    return np.asarray(distances.min(1))


def direction(vectors: Points) -> Points:
    return np.asarray(vectors / (np.abs(vectors) + 1e-9))
