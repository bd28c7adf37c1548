"""The command line. Each command is a few lines on the operations that the window uses too."""

import errno
import os
import sys
import warnings
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from workbench import windows_files
from workbench.cli.common import PATH, warn, workspace_option
from workbench.errors import WorkbenchError, memory_shortage_refused

COMMANDS = {
    "analyse": "texts",
    "add": "texts",
    "export": "texts",
    "renumber": "references",
    "merge": "project",
    "name": "project",
    "habits": "habits",
    "learn": "learn",
    "lexicon": "lexicon",
    "dictionary": "dictionary",
    "index": "study",
    "concordance": "study",
    "subordinates": "study",
    "counts": "study",
    "vocabulary": "vocabulary",
    "check": "check",
    "compare": "study",
    "interlinear": "study",
    "transcribe": "transcribe",
    "backup": "upkeep",
    "purge": "upkeep",
}
"""The module of each, imported only when the command is used."""
_DISPLAY_SETTINGS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


@click.command(hidden=True)
@click.argument("file", type=PATH, required=False)
@workspace_option
@click.option("--language", default="la", metavar="CODE", help="The language of FILE.")
def window(file: Path | None, workspace_file: Path | None, language: str) -> None:
    """Open the window."""
    # Qt would abort, and advise reinstalling.
    if sys.platform == "linux" and not any(map(os.environ.get, _DISPLAY_SETTINGS)):
        raise click.ClickException(
            "There is no display for the window. `workbench --help` lists what works without one."
        )
    try:
        from workbench.gui.application import run
    except ImportError as error:
        raise click.ClickException(
            f"The window needs a system library that is missing ({error}). The README lists them."
        ) from None
    sys.exit(run(file, workspace_file, language))


class CommandGroup(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        # On Windows click would put files' names in the place of any *, even that of --form "am*".
        options["windows_expand_args"] = False
        return super().main(*args, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return window if cmd_name == "window" else None
        module = import_module(f"{__name__}.{COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Tell a command from a file for the window.

        What names no command is for the window, unless it looks like a mistyped command.
        """
        if windows_files.ON_WINDOWS:  # whose shells leave this to the program
            args = [str(Path.home()) + a[1:] if a.startswith(("~/", "~\\")) else a for a in args]
        first = args[0] if args else ""
        mistyped = first.isalpha() and not Path(first).exists()
        if first not in (*COMMANDS, "--help", "-h", "--version") and not mistyped:
            args = ["window", *args]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with memory_shortage_refused(), warnings.catch_warnings():
                warnings.showwarning = lambda message, *_, **__: warn([str(message)])
                return super().invoke(ctx)
        except WorkbenchError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            if windows_files.ON_WINDOWS and error.errno == errno.EINVAL and not error.filename:
                raise BrokenPipeError(errno.EPIPE, "") from None  # as Windows reports it
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{where}{windows_files.cause_of(error)}") from None


@click.group(
    cls=CommandGroup,
    subcommand_metavar="[FILE] | COMMAND [ARGS]...",
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="philologists-workbench")
def workbench() -> None:
    """Give every word of a text its lemma and analysis.

    With no command, opens the window. FILE is a text, a card file or a workspace.
    """
