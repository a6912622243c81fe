"""The algebra of graph coloring. The names in ``__all__`` are public; submodules are not."""

from chromideal.errors import ChromidealError, InputError, InputWarning, LimitReached
from chromideal.graphs.catalog import catalog, named_graph
from chromideal.graphs.formats.reader import read_graph
from chromideal.graphs.graph import Graph
from chromideal.limits import limited

__version__ = "0.1.0"

__all__ = [
    "ChromidealError",
    "Graph",
    "InputError",
    "InputWarning",
    "LimitReached",
    "catalog",
    "limited",
    "named_graph",
    "read_graph",
]
