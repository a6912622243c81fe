"""Several drawings as one: a sheet of graphs, or the panels of a scene within one pair of axes."""

import math
from collections.abc import Sequence

from chromideal.drawing.scene import Panel, Scene, Text

_CAPTION_ROOM, _CAPTION_FONT, _GAP = 18.0, 10.0, 10.0
_MOST_IN_ONE_ROW = 4
# The fields of shapes.
_POINTS, _LENGTHS = ("at", "start", "end"), ("side", "width", "bend", "diameter", "size")


def sheet(scenes: Sequence[Scene], captions: Sequence[str], title: str) -> Scene:
    """The first panel of each, in rows. A short last row is centered."""
    count, room = len(scenes), _CAPTION_ROOM * any(captions)
    rows = math.ceil(count / max(_MOST_IN_ONE_ROW, math.ceil(math.sqrt(count))))
    columns = math.ceil(count / rows)
    longest = 0.55 * _CAPTION_FONT * max(map(len, captions))
    width = max(longest, *(scene.cell.real for scene in scenes)) + _GAP
    height = max(scene.cell.imag for scene in scenes)
    whole = Panel()
    for place, (scene, caption) in enumerate(zip(scenes, captions, strict=True)):
        row, column = divmod(place, columns)
        indent = max(0, (row + 1) * columns - count) / 2
        middle = complex((column + indent + 0.5) * width, row * (height + room) + height / 2)
        place_in(whole, scene.panels[0], middle - scene.cell / 2)
        if caption:
            whole.texts.append(Text(middle + 1j * (height / 2 + 2), caption, _CAPTION_FONT))
    return Scene([whole], complex(columns * width, rows * (height + room)), title, "")


def place_in(whole: Panel, part: Panel, offset: complex, zoom: float = 1) -> None:
    """Add the part's shapes, moved by `offset` and then enlarged."""
    for kind, shapes in vars(part).items():
        for shape in shapes:
            points = {k: (getattr(shape, k) + offset) * zoom for k in shape._fields if k in _POINTS}
            lengths = {k: getattr(shape, k) * zoom for k in shape._fields if k in _LENGTHS}
            getattr(whole, kind).append(shape._replace(**points, **lengths))
