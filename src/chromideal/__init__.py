"""The algebra of graph coloring. The names in ``__all__`` are public; submodules are not."""

import lazy_loader as _lazy_loader

__version__ = "0.1.0"

__getattr__, __dir__, __all__ = _lazy_loader.attach_stub(__name__, __file__)
