"""Pictures of a graph's colorings, or of why it has none. matplotlib loads late."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

from chromideal import limits
from chromideal.api.chromatic import chromatic_number
from chromideal.api.deciding import colorable_decision, unique_decision
from chromideal.api.given import GivenColoring as Coloring
from chromideal.api.given import given_colors
from chromideal.coloring.decision import Decision
from chromideal.coloring.partition import canonical
from chromideal.drawing import tuning
from chromideal.drawing.evidence import Evidence, evidence_of, own_coloring
from chromideal.drawing.notebook import can_draw
from chromideal.errors import ChromidealError, InputError, InputWarning, LimitReached
from chromideal.files import written_whole
from chromideal.graphs.conversion import checked_positions
from chromideal.graphs.graph import Graph, GraphLike, labeled
from chromideal.graphs.labeled import LabeledGraph, Positions, Vertex, are_naturals
from chromideal.graphs.posing import pose
from chromideal.graphs.problem import ColorLists, Problem, line_graph
lazy from chromideal.drawing.composition import scene_of
lazy from chromideal.drawing.picture import paint, paint_into
lazy from chromideal.drawing.scene import Scene
lazy from chromideal.drawing.sheet import sheet
lazy from chromideal.drawing.tikz import tikz

# Not lazy imports: `inspect.signature(draw)` must work without matplotlib.
if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

type Layout = Mapping[Vertex, Iterable[float]] | Literal["auto"] | None

_FILE_TYPES = (".svg", ".png", ".pdf", ".tex")
_MOST_VERTICES, _MOST_EDGES = 1_000, 100_000
MOST_GRAPHS = 100


def draw(
    G: GraphLike,
    k: int | None = None,
    path: str | os.PathLike[str] | None = None,
    *,
    lists: ColorLists | None = None,
    edges: bool = False,
    pos: Layout = None,
    single: bool = False,
    caption: bool = True,
    coloring: Coloring | None = None,
    labels: bool = True,
    ax: "Axes | None" = None,  # noqa: UP037
) -> "Figure":  # noqa: UP037
    """A matplotlib figure of the k-coloring of G, of two that differ, or of why there is none.

    Without a coloring it marks a clique or a `critical_subgraph`. A planar graph has no crossings,
    and grids, queens' graphs and Sudokus are boards. The figure's ``get_label()`` is the verdict.

    Args:
        G: The graph, or a list or iterator of graphs for a sheet with one coloring of each.
        k: The number of colors, by default the least that will do.
        path: Where to save it too, as .svg, .png, .pdf, or .tex for TikZ.
        lists: The colors, from 0, that each restricted vertex may take.
        edges: Color the edges instead of the vertices.
        pos: Each vertex's (x, y), with y upward. The default is the graph's own, from its file,
            networkx's attribute "pos" or Sage; "auto" ignores those.
        single: Show one coloring, and do not look for a second.
        caption: Write the verdict above the picture, and what is marked below it.
        coloring: Your own, as ``{vertex: color}`` or classes. It need not be proper, and its
            clashes are marked.
        labels: Write the vertices' labels.
        ax: Draw in these axes of your own figure, which is then the one returned.

    Returns:
        The figure.

    Raises:
        InputError: If an argument is not valid.
        LimitReached: At a limit.

    >>> ci.draw(ci.named_graph("chao-chen"), 3, "chao-chen.svg").get_suptitle()
    'Uniquely 3-colorable'

    References:
        Hillar and Windfeldt, Figure 1, which this example redraws.
    """
    suffix = "" if path is None else Path(path).suffix.lower()
    if path is not None and suffix not in _FILE_TYPES:
        raise InputError(f"the name {os.fspath(path)!r} must end in .svg, .png, .pdf or .tex")
    if not can_draw():
        raise ChromidealError("drawing needs matplotlib: pip install matplotlib")
    graphs = _several(G)
    if len(graphs) > 1 and (coloring is not None or lists is not None):
        raise InputError("a coloring or lists belong to one graph, and not to a sheet of several")
    if coloring is not None and lists is not None:
        raise InputError("give a coloring or lists, not both")
    if ax is not None and suffix == ".tex":
        raise InputError("TikZ is written from the drawing alone, so it does not go with ax")

    scenes = []
    for graph in graphs:
        if graph.indexed.order > _MOST_VERTICES or graph.edge_count > _MOST_EDGES:
            raise LimitReached(
                f"a drawing is limited to {_MOST_VERTICES:,} vertices and {_MOST_EDGES:,} edges"
            )
        positions = _positions(graph, pos)
        if coloring is None:
            evidence, verdict = _decided(_posed(graph, k, lists, edges), single, len(graphs) > 1)
        else:
            evidence, verdict = _given(graph, k, coloring, edges)
        scenes.append(scene_of(evidence, verdict, positions, labels))
    scene = scenes[0] if len(scenes) == 1 else _sheet(scenes, caption)
    verdict = scene.title
    if not caption:
        scene = scene._replace(title="", note="")
    if ax is not None:
        paint_into(ax, scene)
        own: Any = ax.figure.figure  # the outermost, if the axes are in a subfigure
        if path is not None:
            with written_whole(path) as stream:
                own.savefig(stream, format=suffix[1:])
        return cast("Figure", own)
    figure = paint(scene)
    figure.set_label(verdict)
    if path is not None:
        with written_whole(path) as stream:
            stream.write(tikz(scene).encode() if suffix == ".tex" else figure.rendered(suffix[1:]))
    return figure


def _several(G: GraphLike) -> list[LabeledGraph]:
    """A list of edges is one graph."""
    if not isinstance(G, list | tuple | Iterator):
        return [labeled(G)]
    items = iter(G)
    start = list(islice(items, MOST_GRAPHS + 1))
    if not start or not (isinstance(start[0], Graph) or hasattr(start[0], "edges")):
        return [labeled([*start, *items])]
    if len(start) > MOST_GRAPHS:
        raise LimitReached(f"a sheet is limited to {MOST_GRAPHS} graphs")
    return list(map(labeled, start))


def _posed(graph: LabeledGraph, k: int | None, lists: ColorLists | None, edges: bool) -> Problem:
    if k is None:
        if lists is not None or graph.lists:
            raise InputError("with lists, give k, the number of colors")
        k = max(chromatic_number(graph, edges=edges), 1)
    return pose(graph, k, lists, edges)


def _decided(problem: Problem, single: bool, on_sheet: bool) -> tuple[Evidence, str]:
    found = colorable_decision(problem) if single else unique_decision(problem)
    shown = replace(found, other_partition=None) if on_sheet else found
    return evidence_of(problem, shown, tuning.OBSTRUCTION_WORK), _verdict(problem, found, single)


def _given(
    graph: LabeledGraph, k: int | None, coloring: Coloring, edges: bool
) -> tuple[Evidence, str]:
    colored = line_graph(graph) if edges else graph
    colors = given_colors(colored, coloring, edges)
    if not are_naturals(colors):
        colors = list(canonical(colors))
    evidence, used = own_coloring(graph, edges, colored.indexed, colors), len({*colors})
    verdict = f"A proper coloring with {used} color{'s' * (used != 1)}"
    if clashes := len(evidence.marked_edges):
        verdict = f"Not a proper coloring: {clashes} clash{'es' * (clashes != 1)}"
    elif k is not None and used > limits.checked_colors(k):
        verdict += f", which is more than {k}"
    return evidence, verdict


def _sheet(scenes: list[Scene], caption: bool) -> Scene:
    verdicts, title = [scene.title for scene in scenes], f"{len(scenes)} graphs"
    if len({*verdicts}) == 1:
        title += f", each {verdicts[0][0].lower()}{verdicts[0][1:]}"
        verdicts = [""] * len(scenes)
    captions = [f"({i}) {verdict}".strip() * caption for i, verdict in enumerate(verdicts, 1)]
    return sheet(scenes, captions, title)


def _positions(graph: LabeledGraph, pos: Layout) -> Positions:
    if isinstance(pos, str) and pos == "auto":
        return {}
    if pos is not None and not isinstance(pos, Mapping):
        raise InputError('pos must map each vertex to its (x, y), or be "auto"')
    places = graph.positions if pos is None else pos
    missing = [v for v in graph.labels if v not in places]
    if not missing:
        return checked_positions({v: places[v] for v in graph.labels})
    if pos is not None:
        raise InputError(f"pos has no position for the vertex {missing[0]!r}")
    if places:
        message = f"vertex {missing[0]!r} has no position, so the graph's positions are not used"
        warnings.warn(message, InputWarning, stacklevel=3)
    return {}


def _verdict(problem: Problem, found: Decision, single: bool) -> str:
    colorable = f"{problem.k}-{'edge-' * problem.edges}colorable"
    if problem.lists is not None:
        colorable += " within the lists"
    if found.partition is None:
        return f"Not {colorable}"
    if single:
        return colorable
    return f"Uniquely {colorable}" if found.holds else f"{colorable}, but not uniquely"
