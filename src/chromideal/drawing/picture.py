"""Renders a scene with matplotlib."""

import io
from collections.abc import Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from chromideal import limits
from chromideal.drawing.scene import Disk, Line, Panel, Scene
from chromideal.drawing.sheet import place_in

_CORNERS = np.array([1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j]) / 2

# Text stays text, and the same picture gives the same bytes.
_SAVING: Any = {"svg.fonttype": "none", "pdf.fonttype": 42, "svg.hashsalt": "chromideal"}
_NO_DATE: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}
_LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False, "ha": "center"}
_WHITE_BOX = {"boxstyle": "round,pad=0.1", "facecolor": "white", "linewidth": 0, "alpha": 0.8}


class Picture(Figure):
    """A figure that shows itself in a notebook without pyplot."""

    def rendered(self, file_type: str) -> bytes:
        stream = io.BytesIO()
        with mpl.rc_context(_SAVING):
            dpi = min(200, 6000 / max(self.get_size_inches()))
            self.savefig(stream, format=file_type, dpi=dpi, metadata=_NO_DATE[file_type])
        return stream.getvalue()

    def _repr_svg_(self) -> str:
        return self.rendered("svg").decode()


def paint(scene: Scene) -> Picture:
    panels, cell, width, height = scene.panels, scene.cell, scene.width, scene.height
    figure = Picture(figsize=(width / 72, height / 72), facecolor="white")
    figure.set_layout_engine("none")
    title, note = scene.captions
    style: Any = {"va": "center", **_LITERAL}
    if title.text:
        figure.suptitle(title.text, y=1 - title.at.imag / height, size=title.size, **style)
    if note.text:
        figure.text(0.5, 1 - note.at.imag / height, note.text, size=note.size, **style)
    bottom = height - scene.top - cell.imag
    share = 1 / len(panels)
    spare = (width * share - cell.real) / 2
    for i, panel in enumerate(panels):
        axes = figure.add_axes((i * share, bottom / height, share, cell.imag / height))
        axes.set(xlim=(-spare, cell.real + spare), ylim=(cell.imag, 0), aspect="equal")
        axes.set_axis_off()
        _paint_panel(axes, panel)
    return figure


def paint_into(axes: Axes, scene: Scene) -> None:
    """Disks and lines are sized in points, so they are scaled to the room in the axes."""
    size = complex(scene.cell.real * len(scene.panels), scene.cell.imag)
    room, points = axes.get_window_extent(), 72 / axes.figure.dpi
    zoom = points * min(room.width / size.real, room.height / size.imag)
    whole = Panel()
    for i, panel in enumerate(scene.panels):
        place_in(whole, panel, i * scene.cell.real, zoom)
    axes.set(xlim=(0, size.real * zoom), ylim=(size.imag * zoom, 0), aspect="equal")
    axes.set_axis_off()
    axes.set_title(scene.title, parse_math=False)
    if scene.note:
        axes.text(0.5, 0, scene.note, transform=axes.transAxes, va="top", size="small", **_LITERAL)
    _paint_panel(axes, whole)


def _paint_panel(axes: Axes, panel: Panel) -> None:
    if panel.squares:
        outlines = [_xy(square.at + square.side * _CORNERS) for square in panel.squares]
        fills = [square.fill for square in panel.squares]
        axes.add_collection(PolyCollection(outlines, facecolors=fills, linewidths=0, zorder=0))
    for lines in panel.underlines, panel.lines:
        _paint_lines(axes, lines)
    for disks in panel.rings, panel.disks:
        _paint_disks(axes, disks)
    for at, text, size, color, bold, on_white in panel.texts:
        limits.check()
        style: Any = {"size": size, "color": color, "weight": "bold" if bold else "normal"}
        box = _WHITE_BOX if on_white else None
        axes.text(at.real, at.imag, text, va="center_baseline", bbox=box, **_LITERAL, **style)


def _paint_lines(axes: Axes, lines: Sequence[Line]) -> None:
    def points(line: Line) -> Any:
        t = np.linspace(0, 1, 25) if line.bend else np.arange(2)
        return _xy(line.start + t * (line.end - line.start) + 4 * t * (1 - t) * line.bend)

    colors, widths = [line.color for line in lines], [line.width for line in lines]
    segments = list(map(points, lines))
    axes.add_collection(
        LineCollection(segments, colors=colors, linewidths=widths, capstyle="projecting", zorder=1)
    )


def _paint_disks(axes: Axes, disks: Sequence[Disk]) -> None:
    at, diameters, fills, outlines, widths = ([disk[i] for disk in disks] for i in range(5))
    x, y = _xy(np.array(at, complex)).T
    style: Any = {"facecolors": fills, "edgecolors": outlines, "linewidths": widths}
    axes.scatter(x, y, np.square(np.array(diameters)), zorder=2, **style)


def _xy(z: Any) -> Any:
    return np.stack([z.real, z.imag], axis=-1)
