"""The layouts that a file announces by its opening, and the order in which they are asked.

To add a format, write a module here that follows `formats.protocol`, and give it a row. One that
has no signature but checks itself gets its row in `tables.meanings` instead.
"""

import re
from collections.abc import Iterator
from importlib import import_module
from typing import NamedTuple

from chromideal.formats.draft import Draft
from chromideal.formats.protocol import Hints
from chromideal.formats.text import Text


class Layout(NamedTuple):
    reader: str  # a module, which is imported only when needed, and its function unless `read`
    formats: str  # the values of --format under which it is asked
    signature: str | bytes = ""  # it is asked only if the text, or the bytes, open like this

    def may_fit(self, text: Text) -> bool:
        if isinstance(self.signature, bytes):
            return bool(re.match(self.signature, text.start))
        return bool(re.match(self.signature, text.head, re.IGNORECASE))


_REMARKS = r"(?:\s++|[%#].*+)*+"
LAYOUTS = (
    Layout(".dimacs_binary", "dimacs pace", rb" *+[0-9]++ *+\r?\n[cp]\s"),
    Layout(".plantri:binary", "planar_code multicode", rb">>(?:planar|multi)|[^\0]*+\0"),
    Layout(".foreign", "", rb">>\w+_code"),
    Layout(".marked_edges", "", r"# an edge to a line, and no header\n"),
    Layout(".dimacs", "dimacs pace"),
    Layout(".graph6", "graph6 sparse6 digraph6"),
    Layout(".xml:gexf", "gexf", r"\s*+(?:<[?!][^>]*+>\s*+)*+<gexf"),
    Layout(".xml:graphml", "graphml", r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w++:)?graphml|html|svg)"),
    Layout(".matrix_market", "matrix-market", r"\s*+%++ ?MatrixMarket"),
    Layout(".dot", "dot", r"\s*+(?:[/#]|strict|graph|digraph)"),
    Layout(".gml", "gml", r"(?s:.{0,20000}?)graph\s*+\["),
    Layout(".pajek", "pajek", _REMARKS + r"(?:[^*\n].*+\s++)?\*(?:vertices|network|edges|arcs)\b"),
    Layout(".dreadnaut", "dreadnaut", r"(?:\s++|!.*+)*+;?n=?[0-9]++\s*+(?:\$=?[01]\s*+)?d?g"),
    Layout(".showg", "adjlist matrix edgelist", r"\s*+(?:Graph [0-9]++, order |[0-9]++\n)"),
    Layout(".plantri:letters", "plantri-ascii", r"\s*+[0-9]++ [^\s0-9]"),
    Layout(".genreg", "genreg", r"\s*+Graph [0-9]++:\s++1 : [0-9 \n:]++(?:Taillenweite|Girth)"),
    Layout(".tsplib", "hcp", r"\s*+(?:(?:NAME|COMMENT) ?:.*+\s++)++TYPE ?:"),
    Layout(".grape", "grape", r"[^()]{0,200}rec\(.{0,200}?\s*+(?:isGraph|adjacencies) ?:="),
    Layout(".brackets:magma", "magma", r"[^<]{0,200}graph ?<[^|<>]++\|"),
    Layout(".macaulay2_output", "", r"\s*+(?:i[0-9]++ : .*+\s++)?(?:o[0-9]++ = )?(?:graph\{|\| )"),
    Layout(".leda", "leda", _REMARKS + r"LEDA\.GRAPH"),
    Layout(".gdf", "gdf", r"\s*+nodedef>"),
    Layout(".graphs_jl", "", r"[0-9]++,[0-9]++,[ud],\w*+,2,\w++,\w++\n"),
    Layout(".konect", "", r"% ?bip\b"),
    Layout(
        ".mermaid",
        "mermaid",
        r"(?:\s++|%%.*+|```.*+|---\n(?:.*\n){1,30}?---)*+"
        r"(?:graph|flowchart) ++(?:T[DB]|BT|LR|RL)\b",
    ),
    Layout(".networkx_lists", "", r"#.*+\n# GMT "),
    Layout(".lgl", "lgl", r"\s*+# \S++\s*?\n"),
    Layout(".tgf", "tgf", r"[^#]*+#\n"),
    Layout(".foreign", ""),
    Layout(
        ".documents:vertices_first",
        "edgelist pairs",
        r"(?:.*+\n){0,5}?[ \t#%]*+(?:vertices|nodes|V ?=)",
    ),
    Layout(
        ".documents:bullets", "edgelist pairs adjlist", r"(?:.*+\n){0,5}?[ \t]*+(?:[-*•]|1[.)]) "
    ),
    Layout(".colon_lists", "adjlist"),
    Layout(".pairs", "edgelist pairs"),
    Layout(".brackets", "edgelist pairs adjlist matrix neighbors", r"[^(\[{]*+[(\[{]"),
    Layout("..tables.meanings", "edgelist adjlist matrix metis neighbors nauty-text cliques"),
)
FORMATS = tuple(dict.fromkeys(name for layout in LAYOUTS for name in layout.formats.split()))


def read(text: Text, hints: Hints) -> Iterator[Draft]:
    """The graphs of the first layout that takes the text. The last one needs no signature."""
    asked = [each for each in LAYOUTS if hints.format in (None, *each.formats.split())]
    if (hints.columns or hints.conflicts is not None) and hints.format in (None, "edgelist"):
        asked = asked[-1:]
    for layout in asked:
        if layout is asked[-1] or layout.may_fit(text):
            module, _, function = layout.reader.partition(":")
            rest = [read] if module == ".documents" else []  # it wraps another layout
            reader = getattr(import_module(module, __name__), function or "read")
            drafts = reader(text, hints, *rest)
            if (first := next(drafts, None)) is not None:
                yield first
                yield from drafts
                return
            if text.is_spent:
                return
