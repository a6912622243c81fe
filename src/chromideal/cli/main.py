"""The ``chromideal`` command: finds the subcommand, and turns each ending into an exit status."""

import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
lazy from difflib import get_close_matches

import click

from chromideal import __version__
from chromideal.cli.output import complain, start_anew, warn, writing_output
from chromideal.cli.terminal import prepare_streams
from chromideal.errors import ChromidealError, InputWarning, LimitReached

# By purpose, as --help lists them. A command's module is imported only when the command is used.
GROUPS = {
    "Decide and explain": {
        "colorable": "deciding",
        "unique": "deciding",
        "xu": "deciding",
        "chromatic-number": "chromatic",
        "critical-subgraph": "critical",
        "alon-tarsi": "alon_tarsi",
        "verify": "verifying",
    },
    "Count": {
        "count": "counting",
        "polynomial": "counting",
    },
    "Compute with the ideal": {
        "basis": "algebra",
        "decompose": "algebra",
        "member": "relations",
        "forced": "relations",
    },
    "Go through many graphs": {
        "generate": "generating",
        "filter": "streams",
        "tally": "streams",
        "sweep": "sweeping",
    },
    "Show and export": {
        "draw": "drawing",
        "export": "exporting",
        "info": "graphs",
        "catalog": "graphs",
        "paper": "paper",
    },
}
_MODULES = {name: module for group in GROUPS.values() for name, module in group.items()}

BAD_INPUT, GAVE_UP, OWN_FAULT, INTERRUPTED, CLOSED_PIPE = 2, 3, 70, 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        members = vars(import_module(f"chromideal.cli.{_MODULES[cmd_name]}")).values()
        return next(c for c in members if isinstance(c, click.Command) and c.name == cmd_name)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, _MODULES))
        for purpose, names in GROUPS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(purpose):
                formatter.write_dl(
                    [(f"{c.name:{width}}", (c.help or "").partition("\n")[0]) for c in commands]
                )

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        is_unknown = args[0] not in _MODULES and not ctx.resilient_parsing
        if is_unknown and (near := get_close_matches(args[0], _MODULES, n=1)):
            ctx.fail(f"No such command {args[0]!r}. Did you mean {near[0]!r}?")
        return super().resolve_command(ctx, args)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _broken_pipe_as_status():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with _broken_pipe_as_status():
            return super().invoke(ctx)


@contextmanager
def _broken_pipe_as_status() -> Iterator[None]:
    """Left to click this would be status 1, which means "no"."""
    try:
        yield
    except BrokenPipeError:
        raise click.exceptions.Exit(CLOSED_PIPE) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def chromideal() -> None:
    """Exact graph coloring by algebra and search.

    GRAPH is a file, - for standard input, or a name from `chromideal catalog`. The exit status is
    0 for yes or done, 1 for no, 2 for bad input or output that cannot be written, 3 at a limit,
    70 for a fault in chromideal itself, 130 when interrupted and 141 when a pipe's reader has left.

    \b
    Examples:
      chromideal unique chao-chen -k 3
      chromideal basis petersen -k 3 --order lex --char 2
      chromideal xu xu24 -k 3
    """


def run(arguments: Sequence[str]) -> int:
    """Run a command line and return its exit status. A command returns 1 for "no"."""
    start_anew()
    with warnings.catch_warnings():
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        try:
            return _flushed(arguments)
        except BrokenPipeError:
            return CLOSED_PIPE
        except click.ClickException as error:
            error.show()
            return BAD_INPUT
        except click.Abort, KeyboardInterrupt:
            complain("stopped", "interrupted")
            return INTERRUPTED
        except (LimitReached, MemoryError) as error:
            complain("gave up", str(error) if isinstance(error, LimitReached) else "out of memory")
            return GAVE_UP
        except (ChromidealError, OSError) as error:
            complain("error", str(error))
            return BAD_INPUT


def _flushed(arguments: Sequence[str]) -> int:
    try:
        return chromideal.main(list(arguments), "chromideal", standalone_mode=False) or 0
    finally:
        with writing_output():
            sys.stdout.flush()


def main() -> None:
    try:
        sys.set_int_max_str_digits(0)
        prepare_streams()
        sys.exit(run(sys.argv[1:]))
    except Exception as error:
        # Left to Python this would be status 1, which means "no".
        complain("internal error", f"{error!r}; there is no answer, please report this bug")
        sys.exit(OWN_FAULT)
