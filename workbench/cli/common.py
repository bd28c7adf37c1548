"""What the commands share: their options, their progress bars and their two streams."""

import functools
import glob
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, TextIO

import click

from workbench import windows_files
from workbench.operations.files.streams import text_file
from workbench.operations.open_workspace import OpenWorkspace

PATH = click.Path(path_type=Path, readable=False)
"""Checks nothing, so that the refusal comes from the code that can name the cause."""


def legible(typed: str) -> str:
    """An argument as text, whatever the locale made of its bytes."""
    try:
        typed.encode()
    except UnicodeEncodeError:
        return os.fsencode(typed).decode(errors="replace")
    return typed


def with_wildcards(
    context: click.Context, parameter: click.Parameter, typed: tuple[Path, ...]
) -> tuple[Path, ...]:
    """The callback of an argument that takes several files. Windows's shells expand no * or ?."""
    if not windows_files.ON_WINDOWS:
        return typed

    def matching(path: Path) -> list[Path]:
        # Square brackets are common in the names of editions, and are no wildcard on Windows.
        pattern = str(path).replace("[", "[[]")
        return sorted(map(Path, glob.glob(pattern, recursive=True))) or [path]  # noqa: PTH207

    return tuple(file for path in typed for file in matching(path))


def standard_output() -> TextIO:
    if sys.stdout is None:
        raise click.ClickException("There is no standard output. Name a file with --out.")
    return sys.stdout


def _destination(typed: str) -> Path:
    """The path that --out names.

    A `Path` forgets a final slash, and the folder's name would be given to a file.
    """
    if typed.endswith(("/", os.sep)) and not Path(typed).is_dir():
        raise click.ClickException(f"There is no folder {typed}.")
    return Path(typed)


out_option = click.option(
    "--out", type=_destination, metavar="PATH", help="Write to this file, not to standard output."
)
workspace_option = click.option(
    "--workspace",
    "workspace_file",
    type=PATH,
    metavar="FILE",
    help="The workspace, if not the default one.",
)


def on_workspace(
    default_language: str = "la", needs_texts: bool = False
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Gives a command --workspace and --language; it is called with `workspace` and `language`.

    One that `needs_texts` takes the name of a missing workspace for a slip, and makes none.
    """

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @workspace_option
        @click.option(
            "--language",
            default=default_language,
            show_default=True,
            metavar="CODE",
            help="la, fr, ru, en, ar, or a language of your own.",
        )
        @functools.wraps(command)
        def run(workspace_file: Path | None, language: str, **options: Any) -> None:
            if needs_texts and workspace_file and not workspace_file.exists():
                raise click.ClickException(f"There is no workspace {workspace_file}.")
            with closing(OpenWorkspace(workspace_file)) as workspace:
                workspace.language(language)
                command(workspace=workspace, language=language, **options)
                workspace.back_up_after_command()
                for code in workspace.languages():
                    if notice := workspace.upgrade_notes(code).notice():
                        warn([f"{notice} See: workbench lexicon upgrade-notes --language {code}"])

        return run

    return decorate


class ProgressBar:
    """A `Progress` on standard error: a bar in a terminal, elsewhere a line for each long stage."""

    def __init__(self) -> None:
        self._stage = ""
        self._bar: Any = None

    def __call__(self, stage: str, done: int, total: int) -> None:
        if stage != self._stage:
            self.close()
            self._stage = stage
            if sys.stderr.isatty():
                from tqdm import tqdm

                shape = "{desc} {percentage:3.0f}% |{bar}| {elapsed}"
                self._bar = tqdm(desc=stage, total=total, leave=False, bar_format=shape)
            elif not total:
                click.echo(f"{stage}…", err=True)
        if self._bar is not None:
            self._bar.total = total
            self._bar.update(done - self._bar.n)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
        self._stage, self._bar = "", None


@contextmanager
def progress_bar() -> Iterator[ProgressBar]:
    with closing(ProgressBar()) as bar:
        yield bar


@contextmanager
def output(
    workspace: OpenWorkspace, out: Path | None, sources: Sequence[Path] = ()
) -> Iterator[TextIO]:
    if out is None or str(out) == "-":
        yield standard_output()
        sys.stdout.flush()
    else:
        with text_file(workspace, out, sources) as stream:
            yield stream


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)
