"""From evidence to a scene: chooses between a board and a network, and the places and colors."""

from collections.abc import Sequence

import numpy as np

from chromideal.drawing.board import Squares
from chromideal.drawing.evidence import Evidence
from chromideal.drawing.geometry import Points, nearest_distances
from chromideal.drawing.layout import layout
from chromideal.drawing.network import Network
from chromideal.drawing.palette import palette
from chromideal.drawing.scene import Scene
from chromideal.graphs.boards import Board, board_of
from chromideal.graphs.labeled import LabeledGraph, Positions, Vertex, are_naturals
from chromideal.wording import printable

_LONGEST_LABEL = 28
_MOST_UNUSED_COLORS = 64


def scene_of(evidence: Evidence, title: str, positions: Positions, labeled: bool = True) -> Scene:
    """`positions` has every vertex, or none."""
    graph = evidence.graph
    labels = [_text(label) if labeled else "" for label in graph.labels]
    board = None if positions else _board(graph)
    style: Squares | Network
    if board is not None and not evidence.edges and (evidence.colorings or evidence.marked):
        style = Squares(evidence, board, labels)
    elif positions:
        given = np.array([complex(*positions[v]) for v in graph.labels])
        style = Network(evidence, _scaled(given.conj()), labels, bent=True)
    elif board is not None and board.kind == "grid":
        rows, columns = np.divmod(np.arange(len(labels)), board.columns)
        style = Network(evidence, 1.4 * (columns + 1j * rows), labels, bent=False)
    else:
        style = Network(evidence, layout(graph.indexed), labels, bent=False)
    paint = _paints(evidence.colorings, evidence.edges)
    panels = [style.panel(c, [paint[color] for color in c]) for c in evidence.colorings or [[]]]
    return Scene(panels, style.cell, title, evidence.note)


def _board(graph: LabeledGraph) -> Board | None:
    """A board hides the labels, so they must be no more than its numbers or coordinates."""
    labels = graph.labels
    numbered = are_naturals(labels) and len(labels) > 0 and labels[-1] <= len(labels)
    if numbered or all(type(v) is tuple and are_naturals(v) for v in labels):
        return None if graph.is_multigraph else board_of(graph.indexed)
    return None


def _scaled(z: Points) -> Points:
    """So that vertices keep their distance, except for a few that are far closer than the rest."""
    z = z / max(np.abs(z.real).max(), np.abs(z.imag).max(), 1e-300)
    z = z - complex(z.real.min(), z.imag.min())
    distinct = np.unique(z)
    if len(distinct) < 2:
        return z
    nearest = nearest_distances(distinct)
    typical = float(np.median(nearest))
    return np.asarray(z / min(max(nearest.min(), typical / 3), typical / 1.5))


def _paints(colorings: Sequence[Sequence[int]], for_lines: bool) -> dict[int, str]:
    """A color keeps its paint from picture to picture, unless lists leave long gaps."""
    used = sorted({*colors for colors in colorings})
    if used and used[-1] < len(used) + _MOST_UNUSED_COLORS:
        used = list(range(used[-1] + 1))
    return dict(zip(used, palette(len(used), for_lines), strict=True))


def _text(label: Vertex) -> str:
    text = printable(",".join(map(str, label)) if type(label) is tuple else str(label))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"
