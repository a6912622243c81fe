"""The files and proofs that go with an answer. If one fails, the answer is still printed."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any

import click

from chromideal.api.values import Vertex
from chromideal.cli.certifying import Proved, Wanted
from chromideal.cli.destinations import check_destinations
from chromideal.cli.options import Callback
from chromideal.progress import Stopwatch
from chromideal.wording import printable
lazy from chromideal.api.certificates import Certificate
lazy from chromideal.api.export import save_coloring


class Products:
    """Each method makes one, if it was asked for. `fields` and `lines` say what has been made."""

    def __init__(self, lean: str | None, native: bool, output: str | None) -> None:
        self._lean, self._native, self._output = lean, native, output
        self._saved: dict[str, str] = {}
        self.proved: Proved | None = None

    def save_coloring(self, coloring: dict[Vertex, int] | None, edges: bool) -> None:
        if self._output is not None and coloring is not None:
            save_coloring(self._output, coloring, edges)
            self._saved["output"] = self._output

    def certify(self, make: Callable[..., Certificate], wanted: Wanted | None) -> None:
        if wanted is None:
            return
        with Stopwatch() as watch:
            certificate = make(wanted.request)
        self.proved = Proved(certificate, wanted, watch.seconds)
        if wanted.path is not None:
            certificate.write(wanted.path)
            self.proved = self.proved._replace(file=wanted.path)

    def save_theorem(self, write: Callable[[str, bool], None]) -> None:
        if self._lean is not None:
            write(self._lean, self._native)
            self._saved["lean"] = self._lean

    def fields(self) -> dict[str, object]:
        asked = {"lean": self._lean, "output": self._output}
        files: dict[str, object] = {key: self._saved.get(key) for key in asked if asked[key]}
        return files if self.proved is None else {"certificate": self.proved.fields(), **files}

    def lines(self) -> Iterator[str]:
        if self.proved is not None:
            yield self.proved.summary()
        if "lean" in self._saved:
            yield f"Lean theorem: saved to {printable(self._saved['lean'])}; `lean` checks it"
        if "output" in self._saved:
            yield f"Coloring: saved to {printable(self._saved['output'])}"
        elif self._output is not None:
            yield f"No coloring was saved to {printable(self._output)}."


def product_options(command: Callback) -> Callback:
    """Add --lean and -o, above any --certificate. The command gets `products`."""

    @click.option(
        "--lean", metavar="FILE", help="Save the answer as a Lean 4 theorem with its proof."
    )
    @click.option("--lean-native", is_flag=True, help="Let that proof use compiled evaluation.")
    @click.option("-o", "--output", metavar="FILE.csv", help="Save the coloring as a table.")
    @wraps(command)
    def with_products(
        lean: str | None, lean_native: bool, output: str | None, **rest: Any
    ) -> int | None:
        if lean_native and lean is None:
            raise click.UsageError("--lean-native goes with --lean FILE")
        check_destinations("certificate", "lean", "output")
        return command(products=Products(lean, lean_native, output), **rest)

    return with_products
