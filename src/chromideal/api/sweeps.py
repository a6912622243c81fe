"""Resumable searches and tallies over all the graphs that a generator writes."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from chromideal import limits
from chromideal.errors import InputError
from chromideal.graphs.graph import Graph
from chromideal.iterators import Unbroken
from chromideal.progress import Stopwatch
from chromideal.sweeps.classes import GraphClass, Pattern, checked_class
from chromideal.sweeps.driver import run_sweep
from chromideal.sweeps.folder import FUNCTION, USES
from chromideal.sweeps.generation import Wanted, checked_wanted
from chromideal.sweeps.generators import Program, checked_program
from chromideal.sweeps.geng import checked_geng
from chromideal.sweeps.part import Job
from chromideal.sweeps.predicates import Function, Predicate, graph_of_find
from chromideal.sweeps.queries import TESTS, Query, query_to_tally, query_to_test
from chromideal.sweeps.scanning import by_answer, by_answer_and_size
lazy from chromideal.sweeps.fingerprint import fingerprint, thorough_fingerprint

_MOST_PARTS = 1_000_000
_MOST_JOBS = 4096


@dataclass(frozen=True, repr=False)
class SweepResult:
    """What `sweep` returns: of `total` graphs, the file at `path` holds the `matches` that passed.

    A tally keeps no graphs. It has `counts`, and if it is by two things, `counts_by_edges` splits
    each of those by number of edges. All counts include the parts of earlier runs; `seconds` is the
    time of this run alone.
    """

    total: int
    matches: int
    parts_done: int
    path: Path
    route: str
    seconds: float
    counts: dict[int, int] | None = field(default=None, hash=False)
    counts_by_edges: dict[int, dict[int, int]] | None = field(default=None, hash=False)

    def graphs(self) -> Iterator[Graph]:
        """The finds, one at a time, by part and then in the generator's order."""

        def finds() -> Generator[Graph]:
            with self.path.open("rb") as lines:
                yield from map(graph_of_find, lines)

        return Unbroken(finds())

    def __repr__(self) -> str:
        if self.counts is not None:
            return f"<SweepResult: a tally of {self.total:,} graphs>"
        return f"<SweepResult: {self.matches:,} of {self.total:,} graphs match>"


def sweep(
    folder: str | os.PathLike[str],
    predicate: str | Callable[[Graph], object] | None = None,
    *,
    geng: str | Sequence[str] | None = None,
    generator: str | Sequence[str] | None = None,
    n: int | Iterable[int] | None = None,
    parts: int,
    k: int | None = None,
    invert: bool = False,
    by: str | None = None,
    edges: bool = False,
    free: Pattern | Iterable[Pattern] = (),
    girth: int | None = None,
    min_degree: int | None = None,
    max_edges: int | None = None,
    where: Callable[[Graph], object] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[str], object] | None = None,
    same_function: bool = False,
) -> SweepResult:
    """Find the graphs that pass a test, or tally them, among all that a generator writes.

    Give one of `predicate` and `by`, and one of `geng`, `generator` and `n`.

    Args:
        folder: Where each finished part is stored. The same call resumes from there.
        predicate: "colorable", "unique", "xu", "critical" (by edges), "vertex-critical" or
            "unique-critical", or any function of a `Graph` on 0..n-1.
        geng: The arguments of nauty's geng, such as "-c 10".
        generator: A command that writes graph6, sparse6, planar_code or multicode, such as
            "plantri 20 {res}/{mod}". No shell runs it. `{res}` is the part from 0, `{part}` the
            part from 1, and `{mod}` the number of parts.
        n: The number of vertices, or several, for the graphs that `generate` builds.
        parts: The number of parts to split the search in.
        k: The number of colors, for a built-in test.
        invert: Keep the graphs that fail the test instead.
        by: Tally by "chromatic-number", "unique" (the uniquely colorable graphs by chromatic
            number), "edges" (their number), "chromatic-number,edges" or "unique,edges".
        edges: Color the edges instead of the vertices.
        free: Look only at graphs without this induced subgraph, or these, as in `generate`.
        girth: Look only at graphs whose cycles have at least this length.
        min_degree: Look only at graphs with no smaller degree.
        max_edges: Look only at graphs with no more edges.
        where: A function of a `Graph`, which is asked about those that a built-in test keeps.
        jobs: The number of local processes, by default one per core.
        scheduler: The address of a dask cluster to run on instead.
        progress: Gets a line of text after each part; `print` will do.
        same_function: Your word that the function answers as the one that the folder began with,
            though it is not recognized, as under a new version of Python. It is then recorded.

    Returns:
        A `SweepResult`, once every part is done.

    Raises:
        InputError: If an argument is not valid, or the folder holds another search.
        LimitReached: At a limit. The finished parts stay in the folder.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ci.sweep(folder, "unique", k=3, geng="-c 7", parts=4)
    <SweepResult: 72 of 853 graphs match>
    >>> regular = lambda G: len({G.degree(v) for v in G.vertices}) == 1
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ci.sweep(folder, "vertex-critical", k=3, n=7, parts=4, where=regular)
    <SweepResult: 1 of 7 graphs match>

    References:
        McKay and Piperno, Practical graph isomorphism, II (2014), for nauty.
    """
    if not isinstance(folder, str | os.PathLike) or not os.fspath(folder):
        raise InputError(f"the folder must be a path, not {folder!r}")
    parts = limits.checked_count("parts", parts, 1, _MOST_PARTS)
    workers = _workers(jobs, scheduler)
    within = checked_class(free, girth, min_degree, max_edges)
    if by is None:
        asked, query, last_test = _test(predicate, where, k, bool(invert), bool(edges), within)
    elif predicate is not None or where is not None or k is not None or invert:
        raise InputError("a tally counts every graph, so it takes no test, k or invert")
    else:
        asked, query, last_test = {"by": by}, query_to_tally(by, bool(edges), within), None
    origin, source = _source(geng, generator, n, parts, query)
    search = {**origin, "parts": parts, **asked, **within.recorded()}
    search |= {"edges": True} if edges else {}
    job = Job(source, query, last_test, parts)
    with Stopwatch() as watch:
        done = run_sweep(Path(folder), search, job, workers, progress, bool(same_function))
    return SweepResult(
        done.total,
        done.matches,
        len(done.done),
        done.matches_file.absolute(),
        str(done.route),
        watch.seconds,
        by_answer(done.counts) if by else None,
        by_answer_and_size(done.counts) if query.by_size else None,
    )


def _workers(jobs: int | None, scheduler: str | None) -> int | str:
    if scheduler is None:
        if jobs is None:
            return limits.threads()
        return limits.checked_count("jobs", jobs, 1, _MOST_JOBS)
    if not (isinstance(scheduler, str) and scheduler):
        raise InputError(
            f"the scheduler must be an address like tcp://host:8786, not {scheduler!r}"
        )
    if jobs is not None:
        raise InputError("jobs counts local processes; with a scheduler, start more dask workers")
    return scheduler


def _source(
    geng: str | Sequence[str] | None,
    generator: str | Sequence[str] | None,
    n: int | Iterable[int] | None,
    parts: int,
    query: Query,
) -> tuple[dict[str, object], Program | Wanted]:
    """Where the graphs come from, as the folder records it and as the workers get it."""
    if geng is not None and generator is None and n is None:
        program = checked_geng(geng)
        return {"geng": list(program.words[1:-1])}, program
    if generator is not None and geng is None and n is None:
        other = checked_program(generator, parts)
        return {"generator": list(other.words)}, other
    if n is None or geng is not None or generator is not None:
        raise InputError("give exactly one of geng and generator, or else n")
    if not query.keep or query.edges or query.question == "any":
        raise InputError(
            "with n, only the graphs that pass a built-in test of vertex colorings are built; "
            "for invert, edges, a tally or a function alone, give geng"
        )
    wanted = checked_wanted(n, query.k, query.question, query.within)
    return {"orders": list(wanted.orders)}, wanted


def _test(
    predicate: str | Function | None,
    where: Function | None,
    k: int | None,
    invert: bool,
    edges: bool,
    within: GraphClass,
) -> tuple[dict[str, object], Query, Predicate | None]:
    """The test as the folder records it, and the two halves that the workers get."""
    if callable(predicate):
        if k is not None or edges or where is not None:
            raise InputError(
                "k and edges go with a built-in test, as does where; a function gets only the graph"
            )
        asked: dict[str, object] = {**_digests("test", predicate), "k": None, "invert": invert}
        return asked, Query("any", keep=True, within=within), Predicate.of(predicate, not invert)
    if predicate not in TESTS and (predicate is not None or within == GraphClass()):
        raise InputError(
            f"the predicate must be a function or one of {', '.join(TESTS)}, not {predicate!r}"
        )
    query = query_to_test(predicate, k, not invert, edges, within)
    asked = {"test": predicate, "k": query.k or None, "invert": invert}
    if where is None:
        return asked, query, None
    if not callable(where):
        raise InputError(f"where must be a function of a graph, not {where!r}")
    return asked | _digests("where", where), query, Predicate.of(where, True)


def _digests(key: str, function: Function) -> dict[str, object]:
    return {key: FUNCTION + fingerprint(function), USES: thorough_fingerprint(function)}
