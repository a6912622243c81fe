"""An iterator whose end always means that everything has been listed."""

import threading
from collections.abc import Generator, Iterator

from chromideal.errors import LimitReached


class Unbroken[Item](Iterator[Item]):
    """Wraps a generator, which after any exception would end as if it were complete.

    This raises `LimitReached` from then on. Threads may share it, and each item goes to one.
    """

    def __init__(self, items: Generator[Item]) -> None:
        self._items, self._lock = items, threading.RLock()
        self._cause: str | None = None

    def __next__(self) -> Item:
        with self._lock:
            if self._cause is not None:
                raise LimitReached(f"the listing was cut short ({self._cause}); start it anew")
            # This comes first, since a signal can interrupt the handlers below too.
            self._cause = "interrupted"
            try:
                item = next(self._items)
            except StopIteration:
                self._cause = None
                raise
            except Exception as error:
                self._cause = str(error) or type(error).__name__
                raise
            self._cause = None
            return item

    def close(self) -> None:
        """End the listing on purpose, as with a generator."""
        with self._lock:
            self._items.close()
