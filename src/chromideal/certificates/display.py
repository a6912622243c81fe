"""Identities for people: as text that SymPy and Singular read, as LaTeX, and as SymPy."""

import json
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice
from typing import Any

from chromideal import limits
from chromideal.certificates.identities import Identities, Identity, Term
from chromideal.ideals.polynomials.conversion import import_sympy
from chromideal.wording import field_text, label_text, latex_name, latex_text

_TERMS_PER_LATEX_LINE = 8
_NOTEBOOK_LINES = 40


def text_lines(identities: Identities) -> Iterator[str]:
    yield from _heading(identities)
    for identity in identities.items:
        if identity.pair:
            yield "{} = {}, since with an edge between them".format(*identity.pair)
        yield from (f"  {line}" for line in equation_lines(identity))
    yield from _legend(identities)


def equation_lines(identity: Identity) -> Iterator[str]:
    start = f"{_text(identity.left)} ="
    first, *rest = [*_summand_texts(identity)] or ["0"]
    yield f"{start} {first}"
    for summand in rest:
        sign = "-" if summand.startswith("-") else "+"
        yield f"{sign:>{min(len(start), 20)}} {summand.lstrip('-')}"


def equation(identity: Identity) -> str:
    """The identity on one line."""
    return f"{_text(identity.left)} = {_joined(list(_summand_texts(identity)))}"


def latex(identities: Identities) -> str:
    """An array for math mode, between comments."""
    before, after = (
        [f"% {line}" for line in lines] for lines in (_heading(identities), _legend(identities))
    )
    return "\n".join([*before, _array(list(_latex_rows(identities.items))), *after])


def notebook_latex(identities: Identities, claim: str) -> str:
    """Cut short where it is long."""
    field = field_text(identities.characteristic)
    rows = _first_rows(identities.items)
    if identities.needs_legend:
        named = islice(identities.variables.items(), _NOTEBOOK_LINES)
        pairs = [f"{latex_name(x)} = {latex_text(label_text(label))}" for x, label in named]
        rows += [r", \; ".join(pairs[i : i + 4]) for i in range(0, len(pairs), 4)]
    return f"$${_array([latex_text(f'Claim: {claim}. Over {field},'), *rows])}$$"


def latex_equation(identity: Identity, shortened: bool = False) -> str:
    return _array(_first_rows([identity]) if shortened else list(_latex_rows([identity])))


def _first_rows(items: Sequence[Identity]) -> list[str]:
    rows = list(islice(_latex_rows(items), _NOTEBOOK_LINES + 1))
    return rows[:_NOTEBOOK_LINES] + [r"\quad \vdots"] * (len(rows) > _NOTEBOOK_LINES)


def cnf_legend(k: int, proof: dict[str, Any], excludes: bool) -> Iterator[str]:
    """What the checker's formula means, in ASCII lines. Its numbering is the checker's own."""
    names = proof["vertices"]
    other = " other than that of the certificate" * excludes
    yield f"Each partition of these vertices into at most {k} independent sets{other}"
    yield "would satisfy the clauses. Its classes are numbered in order of first appearance."
    yield "in: the vertex is in the 1st, 2nd, ... class. seen: it or an earlier vertex is."
    for i, name in enumerate(names):
        first, seen = i * k + 1, (len(names) + i) * k + 1
        yield f"vertex {json.dumps(name)}: in {first}..{first + k - 1}, seen {seen}..{seen + k - 1}"


def to_sympy(identity: Identity) -> Any:
    sympy = import_sympy()

    def polynomial(terms: list[Term]) -> Any:
        limits.check()
        products = (sympy.Mul(c, *(sympy.Symbol(x) ** e for x, e in powers)) for c, powers in terms)
        return sympy.Add(*products)

    # SymPy would multiply a constant into its generator.
    products = [
        generator if multiplier == 1 else sympy.Mul(multiplier, generator, evaluate=False)
        for multiplier, generator in (map(polynomial, summand) for summand in identity.summands)
    ]
    return sympy.Eq(sympy.Add(*products, evaluate=False), polynomial(identity.left), evaluate=False)


def _heading(identities: Identities) -> list[str]:
    field = field_text(identities.characteristic)
    if not identities.items:
        return ["The graph is complete, so no identity is needed."]
    if identities.items[0].pair:
        return [
            f"Over {field}, each identity shows that two vertices share a color in every coloring.",
            "The second is then merged into the first, until only a clique is left.",
        ]
    return [f"A coloring by roots of unity would make the right side zero. Over {field},"]


def _legend(identities: Identities) -> list[str]:
    lines = []
    if identities.needs_legend and identities.variables:
        pairs = identities.variables.items()
        lines += ["Variables:", *(f"  {name} = {label_text(label)}" for name, label in pairs)]
    if identities.has_colors:
        lines.append(
            "c1, c2, ... are the colors, joined to each other and to what they are denied."
        )
    return lines


def _summand_texts(identity: Identity) -> Iterator[str]:
    for multiplier, generator in identity.summands:
        limits.check()
        factor = _text(multiplier)
        factor = f"({factor})*" if len(multiplier) != 1 else f"{factor}*"
        factor = factor[:-2] if factor in ("1*", "-1*") else factor
        yield f"{factor}({_text(generator)})"


def _text(terms: list[Term]) -> str:
    return _joined(list(map(_term_text, terms)))


def _term_text(term: Term) -> str:
    return _signed(term[0], [x if e == 1 else f"{x}^{e}" for x, e in term[1]], "*")


def _term_latex(term: Term) -> str:
    text = _signed(term[0], [latex_name(x) + (f"^{{{e}}}" * (e != 1)) for x, e in term[1]], " ")
    return re.sub(r"(\d+)/(\d+)", r"\\frac{\1}{\2}", text)


def _signed(coefficient: int | Fraction, powers: list[str], times: str) -> str:
    size = [] if abs(coefficient) == 1 and powers else [str(abs(coefficient))]
    return "-" * (coefficient < 0) + times.join(size + powers)


def _joined(terms: Sequence[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _latex_rows(items: Sequence[Identity]) -> Iterator[str]:
    return (row.replace("+ -", "- ") for identity in items for row in _rows_of(identity))


def _rows_of(identity: Identity) -> Iterator[str]:
    if identity.pair:
        u, v = map(latex_name, identity.pair)
        yield rf"{u} = {v} \mbox{{, since with an edge between them}}"
    first, *rest = _latex_lines(identity.left)
    *before, start = first, *(f"{{}} + {line}" for line in rest)
    yield from before
    start += " = "
    if not identity.summands:
        yield start + "0"
    for multiplier, generator in identity.summands:
        limits.check()
        lines = _latex_lines(multiplier)
        if len(multiplier) != 1:
            lines[0] = "(" + lines[0]
            lines[-1] += ")"
        elif lines[0] in ("1", "-1"):
            lines[0] = lines[0].removesuffix("1")
        lines[-1] += f" ({_joined(list(map(_term_latex, generator)))})"
        yield start + lines[0]
        yield from (rf"\qquad {{}} + {line}" for line in lines[1:])
        start = r"\quad {} + "


def _latex_lines(terms: list[Term]) -> list[str]:
    written, step = list(map(_term_latex, terms)), _TERMS_PER_LATEX_LINE
    return [_joined(written[i : i + step]) for i in range(0, len(written), step)] or ["0"]


def _array(rows: Sequence[str]) -> str:
    return "\\begin{array}{l}\n" + " \\\\\n".join(rows) + "\n\\end{array}"
