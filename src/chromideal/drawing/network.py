"""The panels of a graph drawn as disks and lines."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from chromideal import limits
from chromideal.drawing import tuning
from chromideal.drawing.evidence import Evidence
from chromideal.drawing.geometry import Array, Points, all_gaps, direction
from chromideal.drawing.palette import SAFE, is_dark
from chromideal.drawing.scene import ACCENT, INK, WHITE, Disk, Line, Panel, Text

_EDGE, _FADED, _FADED_INK = "#666666", "#C4C4C4", "#777777"

_UNIT, _MARGIN, _WIDEST_PANEL = 27.0, 16.0, 1500.0
_DIAMETER, _FONT, _SMALLEST_FONT = 18.0, 8.5, 3.0
_LONGEST_INSIDE, _BETWEEN_PARALLELS = 3, 7.0


class Network:
    """Everything but the colors is worked out once, so that two panels look alike."""

    def __init__(self, evidence: Evidence, z: Points, labels: Sequence[str], bent: bool) -> None:
        """If `bent`, an edge goes around a vertex in its way."""
        self._evidence, self._labels = evidence, labels
        graph, longest = evidence.graph, max(map(len, labels), default=0)
        self._inside = longest <= _LONGEST_INSIDE
        self._ends = np.array(graph.all_edges, int).reshape(-1, 2)
        most_parallel = max(map(len, graph.edge_keys), default=1)
        z = z * (_UNIT + (not self._inside) * min(longest, 12) / 2 + 5 * min(most_parallel - 1, 10))
        self._zoom = _WIDEST_PANEL / max(
            z.real.max(initial=0), z.imag.max(initial=0), _WIDEST_PANEL
        )
        self._diameter = self._zoom * _DIAMETER * (1 if self._inside and longest else 0.6)
        z = z * self._zoom
        self._z: Points = z
        self._bends = self._fanned() + (self._detours() if bent else 0)
        self._label_places = z if self._inside else self._beside_vertices()
        half_widths = np.array([self._half_width(label) * (not self._inside) for label in labels])
        middles = z[self._ends].mean(1) + self._bends
        covered: Points = np.concatenate(
            [z, middles, *(self._label_places + s * half_widths for s in (1, -1))]
        )
        covered = covered if len(covered) else np.zeros(1)
        shift = _MARGIN * (1 + 1j) - complex(covered.real.min(), covered.imag.min())
        self._z, self._label_places = self._z + shift, self._label_places + shift
        self.cell = complex(covered.real.max(), covered.imag.max()) + shift + _MARGIN * (1 + 1j)

    def panel(self, colors: Sequence[int], paints: Sequence[str]) -> Panel:
        evidence, zoom, panel = self._evidence, self._zoom, Panel()
        self._add_lines(panel, paints)
        emphasis = ACCENT if evidence.is_obstruction else INK
        for v, (at, label) in enumerate(zip(self._z, self._labels, strict=True)):
            fill = paints[v] if paints and not evidence.edges else WHITE
            marked = not evidence.edges and v in evidence.marked
            ink = _FADED_INK if evidence.is_obstruction and not (marked or evidence.edges) else INK
            if marked:
                room = 2.2 if evidence.is_obstruction else 6.5
                panel.rings.append(
                    Disk(at, self._diameter + room * zoom, WHITE, emphasis, 1.8 * zoom)
                )
            outline = ACCENT if marked and evidence.is_obstruction else ink
            panel.disks.append(Disk(at, self._diameter, fill, outline, 0.7 * zoom))
            size = _FONT * zoom * (0.85 if self._inside and len(label) == _LONGEST_INSIDE else 1)
            ink = WHITE if self._inside and is_dark(fill) else ink
            panel.texts.append(
                Text(self._label_places[v], label, size, ink, False, not self._inside)
            )
        # Colors get their numbers when they have names, or are too many to tell apart.
        if colors and (evidence.given is not None or max(colors) >= len(SAFE)):
            panel.texts += map(self._number, self._number_places(), colors, strict=True)
        is_legible = zoom * _FONT >= _SMALLEST_FONT
        panel.texts = [text for text in panel.texts if text.text and is_legible]
        return panel

    def _add_lines(self, panel: Panel, paints: Sequence[str]) -> None:
        evidence, zoom, bold = self._evidence, self._zoom, []
        thin = zoom * float(np.clip(8 / (len(self._ends) + 1) ** 0.5, 0.2, 0.9))
        for number, (u, v) in enumerate(self._ends.tolist()):
            limits.check()
            line = Line(self._z[u], self._z[v], _EDGE, thin, self._bends[number])
            marked = (
                number in evidence.marked if evidence.edges else (u, v) in evidence.marked_edges
            )
            if evidence.edges and paints:
                panel.underlines += [line._replace(color=INK, width=5.5 * zoom)] * marked
                panel.lines.append(line._replace(color=paints[number], width=2.8 * zoom))
            elif marked:
                bold.append(line._replace(color=ACCENT, width=2.4 * thin))
            else:
                panel.lines.append(line._replace(color=_FADED) if evidence.is_obstruction else line)
        panel.lines += bold

    def _number(self, at: complex, color: int) -> Text:
        return Text(at, str(color + 1), 0.8 * _FONT * self._zoom, bold=True, on_white=True)

    def _number_places(self) -> Points:
        if self._evidence.edges:
            return np.asarray(self._z[self._ends] @ [0.58, 0.42] + self._bends)
        if self._inside:
            return self._z + 0.68 * self._diameter * (1 - 1j)
        toward_label = direction(self._label_places - self._z) * (
            self._diameter / 2 + 6 * self._zoom
        )
        return np.asarray(self._z - toward_label)

    def _fanned(self) -> Points:
        """Parallel edges spread out evenly on both sides of the straight line."""
        pairs = list(map(tuple, self._ends.tolist()))
        copies, seen = Counter(pairs), Counter[tuple[int, ...]]()
        offsets = []
        for pair in pairs:
            offsets.append((seen[pair] - (copies[pair] - 1) / 2) * min(1, 20 / copies[pair]))
            seen[pair] += 1
        return np.asarray(self._normals() * offsets * _BETWEEN_PARALLELS * self._zoom)

    def _normals(self) -> Points:
        return 1j * direction(np.diff(self._z[self._ends])[:, 0])

    def _detours(self) -> Points:
        """A line through a vertex would read as two edges."""
        if not 0 < len(self._z) * len(self._ends) <= tuning.EXAMINED_PAIRS:
            return np.zeros(len(self._ends), complex)
        gaps, along = all_gaps(self._z, self._ends)
        blocking = (np.abs(gaps) < 0.6 * self._diameter) & (along > 0.05) & (along < 0.95)
        across = (gaps * self._normals().conj()).real
        side = np.where((across * blocking).sum(0) > 1e-6, -1, 1)
        heights = (0.85 * self._diameter + side * across) / np.maximum(4 * along * (1 - along), 0.1)
        return np.asarray(self._normals() * side * (heights * blocking).max(0))

    def _half_width(self, label: str) -> float:
        return 0.29 * _FONT * self._zoom * len(label) + 1

    def _beside_vertices(self) -> Points:
        """Each label takes the side of its vertex where it covers least."""
        z, half_height = self._z, 0.65 * _FONT * self._zoom
        ends = self._ends if len(z) * len(self._ends) <= tuning.EXAMINED_PAIRS else self._ends[:0]
        share = np.linspace(0.02, 0.98, 30)
        # The annotations spare mypy a minute among NumPy's overloads.
        starts: Points = z[ends[:, :1]] * (1 - share)
        stops: Points = z[ends[:, 1:]] * share
        ink = (starts + stops).ravel()
        weights = (np.abs(np.diff(z[ends])) / len(share)).repeat(len(share))
        sides = np.exp(2j * np.pi * (np.arange(16) + 4) / 16)
        places = z.copy()
        reaches = np.full(len(z), self._diameter / 2 * (1 + 1j))
        taken, taken_reaches = np.concatenate([z, z]), np.concatenate([reaches, reaches])
        for v, label in enumerate(self._labels):
            limits.check()
            reach = complex(self._half_width(label), half_height)
            pushed = np.clip(1.5 * sides.real, -1, 1) * reach.real
            pushed = pushed + 1j * np.clip(1.5 * sides.imag, -1, 1) * reach.imag
            options = z[v] + sides * (self._diameter / 2 + 3 * self._zoom) + pushed
            cost = _overlaps(options, ink, reach + 1 + 1j) @ weights
            cost = cost + 200 * _overlaps(options, taken, reach + taken_reaches).sum(1)
            places[v] = taken[len(z) + v] = options[(cost + 0.1 * np.abs(options - z[v])).argmin()]
            taken_reaches[len(z) + v] = reach
        return places


def _overlaps(centers: Points, others: Points, reach: complex | Points) -> Array:
    offsets = centers[:, None] - others
    return np.asarray((np.abs(offsets.real) < reach.real) & (np.abs(offsets.imag) < reach.imag))
