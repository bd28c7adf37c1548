"""`analyse`, `add` and `export`."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from workbench import formats
from workbench.cli.common import PATH, legible, on_workspace, out_option, output, progress_bar, warn
from workbench.cli.habits import habits_option
from workbench.formats.base import ReadOptions
from workbench.operations.files.batch import FileBatch
from workbench.operations.files.streams import check_format, read_text, write_text
from workbench.operations.habits import note_of_habits
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.references import parse_units

Command = Callable[..., None]


def _with(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


_reading = _with(
    click.argument("files", type=PATH, nargs=-1, required=True, metavar="FILE..."),
    click.option("--encoding", default="", help="The files' encoding, where it is uncertain."),
    click.option(
        "--work-code",
        type=legible,
        default="",
        metavar="TEXT",
        help="The work's code on the cards.",
    ),
    click.option("--first-reference", default="", help="The first word's reference, such as 1,1."),
    click.option(
        "--all-lines",
        "left_out",
        is_flag=True,
        callback=lambda context, option, wanted: frozenset() if wanted else None,
        help="Keep the lines that look like titles, menus or footers.",
    ),
    click.option(
        "--units",
        metavar="NAMES",
        callback=lambda context, option, typed: None if typed is None else parse_units(typed),
        help="The units that make the reference, such as book,line.",
    ),
    click.option(
        "--as-suggestions", is_flag=True, help="Take a file's analyses as suggestions only."
    ),
    habits_option,
)
_writing = _with(
    click.option(
        "--to", type=click.Choice(list(formats.WRITERS)), default="jsonl", show_default=True
    ),
    out_option,
    click.option(
        "--all-candidates", is_flag=True, help="Write every candidate of an undecided word."
    ),
    click.option("--card-code", default=" ", help="The character in column 1 of the cards."),
)


@click.command()
@_reading
@_writing
@click.option("--jobs", type=click.IntRange(1), default=1, help="Files to analyse at a time.")
@on_workspace()
def analyse(
    workspace: OpenWorkspace,
    language: str,
    files: tuple[Path, ...],
    to: str,
    out: Path | None,
    all_candidates: bool,
    card_code: str,
    jobs: int,
    **reading: Any,
) -> None:
    """Analyse files and print the result. Stores no text.

    If --out is a folder, each file's result goes to a file of its own there.
    """
    check_format(workspace, to, language)
    for file in files:  # before an hour's work on the others
        if not file.exists():
            raise click.ClickException(f"There is no file {file}.")
    batch = FileBatch(files, language, ReadOptions(**reading), to, all_candidates, card_code, jobs)
    with progress_bar() as progress:
        if out is not None and out.is_dir():
            warnings = batch.to_folder(workspace, out, progress)
        else:
            with output(workspace, out, files) as stream:
                warnings = batch.to_stream(workspace, stream, progress)
    warn(warnings)


@click.command()
@_reading
@on_workspace()
def add(workspace: OpenWorkspace, language: str, files: tuple[Path, ...], **reading: Any) -> None:
    """Put texts in the workspace, titled by their file names."""
    from workbench.operations.study.corpora import Study

    workspace.claim()
    with progress_bar() as progress:
        opened = [
            read_text(workspace, f, language, ReadOptions(**reading), progress) for f in files
        ]
        workspace.back_up_if_due()
        ids = workspace.add_texts([each.text for each in opened], progress)
        Study(workspace).prepare(ids, [each.text for each in opened])
    for each, text_id in zip(opened, ids, strict=True):
        warn([*each.warnings, *note_of_habits(each.text, reading["habits"])])
        click.echo(f"{workspace.text_info(text_id).title}: {len(each.text.words)} words")


@click.command()
@click.argument("title", type=legible)
@_writing
@on_workspace(needs_texts=True)
def export(
    workspace: OpenWorkspace,
    language: str,
    title: str,
    to: str,
    out: Path | None,
    all_candidates: bool,
    card_code: str,
) -> None:
    """Write a stored text, with its decisions."""
    text_id = workspace.find_text(title).id
    with progress_bar() as progress, output(workspace, out) as stream:
        text = workspace.open_text(text_id, progress).text
        warnings = write_text(workspace, text, to, stream, all_candidates, card_code, progress)
    if undecided := sum(word.decision is None for word in text.words):
        warnings.append(f"{undecided} of {len(text.words)} words are undecided.")
    warn(warnings)
