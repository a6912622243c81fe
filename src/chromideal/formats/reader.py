"""Reading graphs from a file in any format."""

import operator
import re
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import Any, NamedTuple

from chromideal.errors import InputError
from chromideal.formats import layouts
from chromideal.formats.draft import Draft
from chromideal.formats.layouts import FORMATS
from chromideal.formats.protocol import Doubt, Hints, Offer
from chromideal.formats.source import Source, source_name
from chromideal.formats.text import Malformed, Text, open_text
from chromideal.graphs.graph import Graph
from chromideal.iterators import Unbroken

__all__ = ["FORMATS", "Reading", "read", "read_graph", "read_graphs"]

_MOST_GRAPHS_COUNTED = 1000


class Reading(NamedTuple):
    graph: Graph
    format: str
    columns: Sequence[int | str] = ()
    others: Sequence[Graph] = ()


def read(source: Source, *, index: int | None = None, most: int = 1, **options: Any) -> Reading:
    """As `read_graph`, but also say what was read. It may take the first `most` of several."""
    return _read(source, index, _hints(**options), most)


def _read(source: Source, index: int | None, hints: Hints, most: int = 1) -> Reading:
    if index is not None and not (hasattr(index, "__index__") and operator.index(index) >= 1):
        raise InputError(f"the index counts graphs from 1, so it cannot be {index!r}")
    with closing(_drafts(source, hints)) as drafts:
        count, draft = 1, next(drafts)
        while count < (index or 1) and (following := next(drafts, None)) is not None:
            count, draft = count + 1, following
        if count < (index or 1):
            graphs = "1 graph" if count == 1 else f"{count:,} graphs"
            raise InputError(f"{source_name(source)} holds {graphs}, so it has no graph {index}")
        others = [d.finish(hints.multigraph) for d in islice(drafts, 0 if index else most - 1)]
        must_be_alone = index is None and most == 1
        if must_be_alone and (more := sum(1 for _ in islice(drafts, _MOST_GRAPHS_COUNTED))):
            graphs = f"{more + 1:,}" if more < _MOST_GRAPHS_COUNTED else f"more than {more:,}"
            raise InputError(
                f"{source_name(source)} holds several graphs ({graphs}): pick one with --index N, "
                "or go through them all with filter or tally (in Python, read_graphs)"
            )
    return Reading(draft.finish(hints.multigraph), draft.format, draft.columns, others)


def read_graph(
    source: Source,
    *,
    format: str | None = None,
    index: int | None = None,
    header: bool | None = None,
    columns: Sequence[int | str] | None = None,
    multigraph: bool = False,
    conflicts: int | str | None = None,
) -> Graph:
    """The graph in a file, or on standard input if `source` is "-".

    The format, compression and encoding are found from the content. A file that could mean two
    graphs raises `InputError`, which says what settles it. Directions are dropped, and so is a
    loop, with an `InputWarning`.

    Args:
        source: A path, or "-".
        format: A name that ``--format`` takes, such as "edgelist" or "metis".
        index: Which of several graphs to take, from 1.
        header: Whether the first row of a table is a header.
        columns: The two columns of a table that hold the ends, by name or by number from 1.
        multigraph: Whether repeated edges are parallel edges. Those of sparse6, planar_code and
            multicode always are, as are those of a file that says so.
        conflicts: A column, whose values are adjacent if they share a value in the other one.

    Returns:
        A `Graph`.

    Raises:
        InputError: If the file cannot be read, is malformed, or could mean two graphs.
        LimitReached: At a limit.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "borders.csv")
    ...     _ = path.write_text("from,to\\nPeru,Chile\\nChile,Bolivia\\n")
    ...     ci.read_graph(path).edges
    (('Peru', 'Chile'), ('Chile', 'Bolivia'))
    """
    hints = _hints(format, header, columns, multigraph, conflicts)
    return _read(source, index, hints).graph


def read_graphs(
    source: Source,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Sequence[int | str] | None = None,
    multigraph: bool = False,
    conflicts: int | str | None = None,
) -> Iterator[Graph]:
    """Each graph of a file in turn, read as it is needed.

    Args:
        source: A path, or "-".
        format: A name that ``--format`` takes, such as "edgelist" or "metis".
        header: Whether the first row of a table is a header.
        columns: The two columns of a table that hold the ends, by name or by number from 1.
        multigraph: Whether repeated edges are parallel edges. Those of sparse6, planar_code and
            multicode always are, as are those of a file that says so.
        conflicts: A column, whose values are adjacent if they share a value in the other one.

    Returns:
        An iterator of `Graph` values.

    Raises:
        InputError: From the iterator, at the first graph that cannot be read.
        LimitReached: At a limit, also from the iterator.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "connected3.g6")
    ...     _ = path.write_text("BW\\nBw\\n")
    ...     [len(G.edges) for G in ci.read_graphs(path)]
    [2, 3]
    """

    def graphs() -> Generator[Graph]:
        hints = _hints(format, header, columns, multigraph, conflicts)
        with closing(_drafts(source, hints, may_be_empty=True)) as drafts:
            for draft in drafts:
                yield draft.finish(multigraph)

    return Unbroken(graphs())


def _hints(
    format: str | None = None,
    header: bool | None = None,
    columns: Sequence[int | str] | None = None,
    multigraph: bool = False,
    conflicts: int | str | None = None,
) -> Hints:
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {format!r}; the formats are {', '.join(FORMATS)}")
    if conflicts is not None:
        conflicts = str(conflicts).strip()
        conflicts = int(conflicts) if re.fullmatch("[1-9][0-9]{0,8}", conflicts) else conflicts
    if format not in (None, "edgelist") and (columns is not None or conflicts is not None):
        raise InputError(f"columns are chosen in a list of edges, not in the format {format}")
    if columns is None:
        return Hints(format, header, None, multigraph, conflicts)
    given = columns.split(",") if isinstance(columns, str) else columns
    names = [str(column).strip() for column in given] if isinstance(given, Sequence) else []
    if len(names) != 2 or not all(names):
        raise InputError(f"give two columns, by name or by number from 1, not {columns!r}")
    # pandas names its columns 0 and 1, so a 0 makes both of them names.
    u, v = (int(s) if re.fullmatch("[0-9]{1,9}", s) and "0" not in names else s for s in names)
    return Hints(format, header, (u, v), multigraph, conflicts)


def _drafts(source: Source, hints: Hints, may_be_empty: bool = False) -> Generator[Draft]:
    with open_text(source) as text:
        if may_be_empty and not text.start.strip() and text.head_is_whole and not text.head.strip():
            return
        found = False
        try:
            for draft in layouts.read(text, hints):
                found = True
                yield draft
        except Doubt as doubt:
            tried = (a for offer in doubt.offers for a in _advice(offer, text, hints))
            advice = ", or ".join(dict.fromkeys(tried))
            raise Malformed(f"{doubt}; pass {advice}" if advice else str(doubt)) from None
        if not (found or may_be_empty):
            raise Malformed("it holds no graph")


def _advice(offer: Offer, text: Text, hints: Hints, depth: int = 0) -> Iterator[str]:
    """The flags and the graph that they give, if they give one. A long text is not tried."""
    advice = f"{offer.hints.flags()} to {offer.meaning}"
    if not text.head_is_whole:
        yield advice
        return
    text.is_spent = False
    try:
        drafts = list(layouts.read(text, offer.hints.overriding(hints)))
    except Doubt as doubt:  # it takes a second flag
        for second, meaning in doubt.offers if depth < 2 else ():
            both = Offer(second.overriding(offer.hints), f"{offer.meaning}, and {meaning}")
            yield from _advice(both, text, hints, depth + 1)
        return
    except Malformed:
        return
    if len(drafts) > 1:
        yield f"{advice} ({len(drafts):,} graphs)"
    elif drafts:
        graph = drafts[0].value(hints.multigraph)
        n, m = graph.indexed.order, graph.edge_count
        yield f"{advice} ({n:,} {'vertex' if n == 1 else 'vertices'}, {m:,} edge{'s' * (m != 1)})"
