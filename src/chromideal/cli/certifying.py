"""The options that ask for a certificate with an answer."""

from functools import wraps
from typing import Any, NamedTuple

import click

from chromideal import limits
from chromideal.api.results import PROOFS, Request, checked_request
from chromideal.cli.options import Callback, check_one_form
from chromideal.wording import field_text, printable
lazy from chromideal.api.certificates import Certificate


class Wanted(NamedTuple):
    path: str | None
    request: Request


class Proved(NamedTuple):
    certificate: "Certificate"  # noqa: UP037
    wanted: Wanted
    seconds: float
    file: str | None = None  # once it is saved

    @property
    def shows_identities(self) -> bool:
        return self.certificate.degree is not None and self.wanted.path is None

    def fields(self) -> dict[str, object]:
        made = self.certificate
        fields: dict[str, object] = {
            "file": self.file,
            "proof": made.proof,
            "degree": made.degree,
            "least": made.least,
            "characteristic": None if made.degree is None else self.wanted.request.characteristic,
            "seconds": self.seconds,
        }
        if self.shows_identities:
            fields |= {"identities": made.identities, "variables": made.variables}
        return fields

    def summary(self) -> str:
        made, kind = self.certificate, self.certificate.proof
        if made.degree is not None:
            field = field_text(self.wanted.request.characteristic)
            least = "the least" if made.least else "a lower one may exist"
            kind += f" of degree {made.degree} over {field} ({least})"
        place = "not saved" if self.file is None else f"saved to {printable(self.file)}"
        return f"Certificate: {kind}, checked and {place}"


def certificate_options(command: Callback) -> Callback:
    """Add them to a command with -k and --char. It gets `latex`, and `wanted` or None."""

    @click.option("--certificate", metavar="FILE", help="Save a proof that `verify` can check.")
    @click.option(
        "--proof",
        type=click.Choice(PROOFS),
        help="How to prove that there is no coloring, or no other [default: auto]. Without "
        "--certificate, nullstellensatz prints its identities. Without --char, it uses the "
        "smallest prime that does not divide K.",
    )
    @click.option(
        "--max-degree", type=int, metavar="D", help="Give up on nullstellensatz past this degree."
    )
    @click.option("--least-degree", is_flag=True, help="Find the least degree for nullstellensatz.")
    @click.option("--latex", is_flag=True, help="Print the identities or cofactors as LaTeX.")
    @wraps(command)
    def with_wanted(
        certificate: str | None,
        proof: str | None,
        max_degree: int | None,
        least_degree: bool,
        **rest: Any,
    ) -> int | None:
        check_one_form(rest["latex"], rest["as_json"])
        prints_identities = rest["latex"] and not rest.get("cofactors")
        if least_degree or prints_identities:
            proof = proof or "nullstellensatz"
        if prints_identities and proof != "nullstellensatz":
            raise click.UsageError(f"--latex prints identities, which --proof {proof} has none of")
        source = click.get_current_context().get_parameter_source("characteristic")
        field = None if source is click.core.ParameterSource.DEFAULT else rest["characteristic"]
        k = limits.checked_colors(rest["k"])
        request = checked_request(k, proof or "auto", field, max_degree, least_degree)
        unwanted = certificate is None and proof is None
        return command(wanted=None if unwanted else Wanted(certificate, request), **rest)

    return with_wanted
