"""The algebra of graph coloring. The names in ``__all__`` are public; submodules are not."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_PUBLIC = {
    "errors": "ChromidealError InputError InputWarning LimitReached",
    "limits": "limited",
    "graphs.graph": "Graph",
    "graphs.catalog": "catalog named_graph",
    "graphs.formats.reader": "read_graph read_graphs",
    "coloring.counting.api": "chromatic_number chromatic_polynomial colorings count_colorings",
    "answers.questions": "colorability is_colorable is_uniquely_colorable uniqueness xu",
    "answers.results": "Colorability Uniqueness XuCheck",
    "certificates.api": "Certificate Verification read_certificate verify",
    "sweeps.api": "SweepResult sweep",
    "interop.export": "export",
    "interop.drawing": "draw",
    "ideals.api": "clique_ideal coloring_ideal complete_sum graph_ideal graph_polynomial "
    "groebner_basis nu_basis roots_ideal",
    "ideals.basis": "GroebnerBasis",
    "ideals.ideal": "Ideal",
    "ideals.factored": "GraphPolynomial",
    "ideals.clique_ideal": "CliqueIdeal",
    "theorems.decomposition": "Component decompose",
}
_MODULES = {name: module for module, names in _PUBLIC.items() for name in names.split()}
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'chromideal' has no attribute {name!r}")
    return getattr(import_module(f"chromideal.{_MODULES[name]}"), name)
