"""The panels of a grid, a queens' graph or a Sudoku, with a square for each vertex."""

from collections.abc import Iterator, Sequence

from chromideal.drawing.evidence import Evidence
from chromideal.drawing.palette import is_dark
from chromideal.drawing.scene import ACCENT, INK, WHITE, Disk, Line, Panel, Square, Text
from chromideal.graphs.boards import Board

_SIDE, _MARGIN, _FONT = 24.0, 8.0, 12.0
_MARKED, _LINK = "#F6D5D0", "#D98880"


class Squares:
    def __init__(self, evidence: Evidence, board: Board, labels: Sequence[str]) -> None:
        self._evidence, self._board, self._labels = evidence, board, labels
        self.cell = self._corner(board.columns, board.rows) + _MARGIN * (1 + 1j)

    def panel(self, colors: Sequence[int], paints: Sequence[str]) -> Panel:
        """A square has its color's number, in bold if that was given, or else its label."""
        evidence, panel = self._evidence, Panel(lines=list(self._rules()))
        for v, label in enumerate(self._labels):
            at, marked = self._center(v), v in evidence.marked
            if not colors:
                panel.squares.append(Square(at, _SIDE, _MARKED if marked else WHITE))
                size = 0.7 * _FONT * min(1, 4 / len(label))
                panel.texts.append(Text(at, label, size, ACCENT if marked else INK, marked))
                continue
            fill = _tint(paints[v]) if self._board.kind == "sudoku" else paints[v]
            ink = WHITE if is_dark(fill) else INK
            panel.squares.append(Square(at, _SIDE, fill))
            panel.rings += [Disk(at, 0.8 * _SIDE, fill, ink, 1.3)] * marked
            is_given = v in (evidence.given or ())
            panel.texts.append(Text(at, str(colors[v] + 1), _FONT, ink, is_given))
        if self._board.kind == "grid":
            links = (map(self._center, edge) for edge in sorted(evidence.marked_edges))
            panel.underlines += (Line(start, end, _LINK, 1.5) for start, end in links)
        return panel

    def _rules(self) -> Iterator[Line]:
        kind, rows, columns = self._board

        def width(place: int, last: int) -> float:
            thick = place % (self._board.box if kind == "sudoku" else last) == 0
            return 1.6 if thick else 0.4

        for x in range(columns + 1):
            yield Line(self._corner(x, 0), self._corner(x, rows), INK, width(x, columns))
        for y in range(rows + 1):
            yield Line(self._corner(0, y), self._corner(columns, y), INK, width(y, rows))

    def _center(self, v: int) -> complex:
        row, column = divmod(v, self._board.columns)
        return self._corner(column + 0.5, row + 0.5)

    def _corner(self, x: float, y: float) -> complex:
        return complex(x, y) * _SIDE + _MARGIN * (1 + 1j)


def _tint(color: str) -> str:
    """Half way to white, so that the digits stand out."""
    return "#" + bytes((channel + 255) // 2 for channel in bytes.fromhex(color[1:])).hex().upper()
