"""Runs benchmarks, and rewrites their sections of docs/performance.md."""

import argparse
import os
import platform
import re
import signal
import time
import traceback
from importlib import import_module
from pathlib import Path

from benchmarks.harness import ROOT, is_trial, note

PAGE = ROOT / "docs" / "performance.md"

# A section is a module's `report`, or another of its functions after a dot.
SECTIONS = {
    "groebner.sets": "Gröbner bases",
    "commands": "Whole commands",
    "groebner.rings": "Other characteristics, and lex",
    "reach": "The largest bases",
    "engines": "The choice of engine",
    "small_fields": "The largest bases in characteristics 2 and 3",
    "groebner.few": "Larger graphs with few colorings",
    "variable_orders": "The order of the variables",
    "many_colorings": "Questions that need no basis",
    "paper_tables": "The paper's timing tables",
    "startup": "Start-up",
    "scaling": "Large graphs",
    "chromatic": "Chromatic numbers: the DIMACS benchmark",
    "counting": "Counting",
    "certificates": "Certificates",
    "alon_tarsi": "Alon–Tarsi numbers",
    "generating": "Generating graphs",
    "streams": "Streams of graphs",
    "streams.planar": "Streams from plantri",
    "reading": "Reading files",
}

_INTRODUCTION = """\
# Performance

`make bench` measures every figure here, with each peer on the same work in the same run, and checks
that the answers agree. `>` marks a lower bound from a run that was stopped at a timeout; a peer
that is still reading its input by then counts as stopped.
"""


def hardware() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB, "
        f"Python {platform.python_version()}"
    )


def measured(section: str) -> str:
    module, _, function = section.partition(".")
    report = getattr(import_module(f"benchmarks.{module}"), function or "report")().strip()
    source = f"Measured by `make bench SECTIONS={section}` on {hardware()}."
    return f"## {SECTIONS[section]}\n\n{report}\n\n{source}"


def with_section(page: str, section: str, text: str) -> str:
    """The page with one section replaced or put in its place. Other text is kept."""
    opening, closing = f"<!-- {section} -->\n", f"<!-- end of {section} -->\n"
    block = f"{opening}{text}\n{closing}"
    if opening in page:
        return page[: page.index(opening)] + block + page.partition(closing)[2]
    names = list(SECTIONS)
    for later in names[names.index(section) + 1 :]:
        if (at := page.find(f"<!-- {later} -->\n")) >= 0:
            return f"{page[:at]}{block}\n{page[at:]}"
    return f"{page}\n{block}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument("--print", action="store_true", help="print, and leave the page alone")
    parser.add_argument("--graphs", metavar="A,B", help="a printed trial of groebner, paper_tables")
    arguments = parser.parse_args()
    if arguments.graphs:
        os.environ["CHROMIDEAL_BENCH_GRAPHS"] = arguments.graphs
    chosen = []
    for name in arguments.sections or SECTIONS:
        matching = [section for section in SECTIONS if name in (section, section.split(".")[0])]
        chosen += matching or parser.error(f"no section {name}; choose from {', '.join(SECTIONS)}")

    # Otherwise every run would compile its Python source anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    # Peers run in sessions of their own, and are stopped only if this process unwinds.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    failed = []
    for section in chosen:
        note(f"== {section}")
        start = time.monotonic()
        try:
            text = measured(section)
        except Exception:
            traceback.print_exc()
            failed.append(section)
            continue
        if arguments.print or is_trial():
            print(text, end="\n\n")
        else:
            page = PAGE.read_text("utf-8") if PAGE.exists() else _INTRODUCTION
            PAGE.write_text(with_section(page, section, text), "utf-8")
        note(f"== {section} took {time.monotonic() - start:.0f} s")
    if failed:
        note(f"Failed, and left as they were: {', '.join(failed)}")
    return 1 if failed else 0


if __name__ == "__main__":
    raise SystemExit(main())
