"""What the functions of this layer take: types, and the choices that many of them share."""

from chromideal.graphs.graph import Graph
from chromideal.graphs.labeled import Vertex
from chromideal.graphs.problem import ColorLists
from chromideal.ideals.choices import ENGINES, ORDERS, SINGULAR_ORDERS
lazy from chromideal.ideals.variable_order import VariableOrder

__all__ = ["ENGINES", "ORDERS", "SINGULAR_ORDERS", "ColorLists", "Graph", "VariableOrder", "Vertex"]
