"""Pictures for notebooks, where one can be useful and quick. Otherwise there is None."""

from collections.abc import Sequence
from importlib.util import find_spec

from chromideal.coloring.decision import Decision
from chromideal.drawing import tuning
from chromideal.drawing.evidence import Evidence, evidence_of
from chromideal.graphs.labeled import LabeledGraph
from chromideal.graphs.problem import Problem
lazy from chromideal.drawing.composition import scene_of
lazy from chromideal.drawing.picture import paint


def can_draw() -> bool:
    return find_spec("matplotlib") is not None


def graph_svg(graph: LabeledGraph) -> str | None:
    return _svg(Evidence(graph)) if _suits(graph) else None


def coloring_svg(graph: LabeledGraph, edges: bool, colors: Sequence[int]) -> str | None:
    return _svg(Evidence(graph, edges, [colors])) if _suits(graph) else None


def answer_svg(problem: Problem, found: Decision) -> str | None:
    if not _suits(problem.source):
        return None
    return _svg(evidence_of(problem, found, tuning.NOTEBOOK_OBSTRUCTION_WORK))


def _suits(graph: LabeledGraph) -> bool:
    small = 0 < graph.indexed.order <= tuning.NOTEBOOK_VERTICES
    return small and graph.edge_count <= tuning.NOTEBOOK_EDGES and can_draw()


def _svg(evidence: Evidence) -> str:
    graph = evidence.graph
    placed = all(v in graph.positions for v in graph.labels)
    return paint(scene_of(evidence, "", graph.positions if placed else {})).rendered("svg").decode()
