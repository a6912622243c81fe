"""A drawing as plain shapes, for matplotlib or TikZ to render. Lengths are points, y is down."""

from dataclasses import dataclass, field
from typing import NamedTuple

INK, WHITE, ACCENT = "#111111", "#FFFFFF", "#B2182B"

_LINE, _TITLE_FONT, _NOTE_FONT = 20.0, 11.0, 9.0


class Disk(NamedTuple):
    at: complex
    diameter: float
    fill: str
    outline: str
    width: float


class Line(NamedTuple):
    """The middle of the line lies `bend` away from that of the straight one."""

    start: complex
    end: complex
    color: str
    width: float
    bend: complex = 0


class Square(NamedTuple):
    at: complex
    side: float
    fill: str


class Text(NamedTuple):
    at: complex
    text: str
    size: float
    color: str = INK
    bold: bool = False
    on_white: bool = False


@dataclass
class Panel:
    """One copy of the graph. The shapes are painted in this order."""

    squares: list[Square] = field(default_factory=list)
    underlines: list[Line] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    rings: list[Disk] = field(default_factory=list)
    disks: list[Disk] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)


class Scene(NamedTuple):
    """Panels side by side, each from 0 to `cell`, with a title above and a note below."""

    panels: list[Panel]
    cell: complex
    title: str
    note: str

    @property
    def width(self) -> float:
        captions = 0.6 * _TITLE_FONT * len(self.title), 0.56 * _NOTE_FONT * len(self.note)
        return max(self.cell.real * len(self.panels), *captions)

    @property
    def top(self) -> float:
        """The room above the panels."""
        return _LINE * self._scale * bool(self.title)

    @property
    def height(self) -> float:
        return self.top + self.cell.imag + _LINE * self._scale * bool(self.note)

    @property
    def captions(self) -> tuple[Text, Text]:
        """The title and the note, placed from the top left of the whole picture."""
        x, inset = self.width / 2, 0.6 * _LINE * self._scale
        title = Text(complex(x, inset), self.title, _TITLE_FONT * self._scale)
        return title, Text(complex(x, self.height - inset), self.note, _NOTE_FONT * self._scale)

    @property
    def _scale(self) -> float:
        """Captions grow with a large figure, which will be scaled down to fit a page."""
        return max(1.0, self.width / 600)
