"""`analyse`, `add` and `export`."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from workbench import formats
from workbench.cli.common import (
    PATH,
    legible,
    on_workspace,
    out_option,
    output,
    progress_bar,
    standard_output,
    warn,
    with_wildcards,
)
from workbench.cli.details import details_options
from workbench.cli.habits import habits_option
from workbench.formats.base import ReadOptions
from workbench.formats.tei.kept_source import with_file
from workbench.operations.files.batch import FileBatch
from workbench.operations.files.sharing import Workers
from workbench.operations.files.streams import check_format, read_text, write_text
from workbench.operations.habits import note_of_habits
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.model import TextDetails
from workbench.text.references import parse_units

Command = Callable[..., None]


def _with(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


_reading = _with(
    click.argument(
        "files", type=PATH, nargs=-1, required=True, metavar="FILE...", callback=with_wildcards
    ),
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


def _to_option(*others: str) -> Callable[[Command], Command]:
    known = click.Choice([*formats.WRITERS, *others])
    return click.option("--to", type=known, default="jsonl", show_default=True)


_writing = _with(
    out_option,
    click.option(
        "--all-candidates", is_flag=True, help="Write every candidate of an undecided word."
    ),
    click.option("--card-code", default=" ", help="The character in column 1 of the cards."),
    click.option(
        "--jobs",
        type=click.IntRange(1),
        metavar="N",
        help="How many processors to use. By default, a long text takes two.",
    ),
)


@click.command()
@_reading
@_to_option()
@_writing
@on_workspace()
def analyse(
    workspace: OpenWorkspace,
    language: str,
    files: tuple[Path, ...],
    to: str,
    out: Path | None,
    all_candidates: bool,
    card_code: str,
    jobs: int | None,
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
@click.option(
    "--from",
    "old_title",
    type=legible,
    metavar="TITLE",
    help="FILE is a new edition of this text, and takes over its decisions.",
)
@details_options("The texts' {}.")
@on_workspace()
def add(
    workspace: OpenWorkspace,
    language: str,
    files: tuple[Path, ...],
    old_title: str | None,
    details: TextDetails,
    **reading: Any,
) -> None:
    """Put texts in the workspace, titled by their file names."""
    from workbench.operations.project.editions import add_edition
    from workbench.operations.study.corpora import Study
    from workbench.study.sheets import write_text as write_table

    workspace.claim()
    old = None if old_title is None else workspace.find_text(old_title)
    if old:
        if len(files) > 1:
            raise click.UsageError("With --from, give one file: the new edition.")
        language, reading["work_code"] = old.language, reading["work_code"] or old.work_code
    with progress_bar() as progress:
        opened = [
            read_text(workspace, f, language, ReadOptions(**reading), progress) for f in files
        ]
        texts = [replace(o.text, details=details.completed_by(o.text.details)) for o in opened]
        workspace.back_up_if_due()
        edition = old and add_edition(Study(workspace), texts[0], old.id, progress)
        ids = [edition.text_id] if edition else workspace.add_texts(texts, progress)
        if not edition:
            Study(workspace).prepare(ids, texts)
    for each, text_id in zip(opened, ids, strict=True):
        warn([*each.warnings, *note_of_habits(each.text, reading["habits"])])
        click.echo(f"{workspace.text_info(text_id).title}: {len(each.text.words)} words")
    if edition:
        click.echo(edition.summary)
        if len(edition.variants):
            click.echo()
            write_table(edition.variants, edition.variants.rows(), standard_output())


@click.command()
@click.argument("title", type=legible)
@_to_option("workspace")
@_writing
@click.option(
    "--tei-file", type=PATH, help="The edition for --to tei-edition, if the workspace lacks it."
)
@on_workspace(needs_texts=True)
def export(
    workspace: OpenWorkspace,
    language: str,
    title: str,
    to: str,
    out: Path | None,
    all_candidates: bool,
    card_code: str,
    jobs: int | None,
    tei_file: Path | None,
) -> None:
    """Write a stored text, with its decisions."""
    text_id = workspace.find_text(title).id
    if to == "workspace":
        _hand_over(workspace, text_id, out)
        return
    sources = [tei_file] if tei_file else []
    with progress_bar() as progress, output(workspace, out, sources) as stream:
        text = with_file(workspace.open_text(text_id, progress).text, tei_file)
        with closing(Workers(workspace, text.language, jobs)) as workers:
            options = all_candidates, card_code, progress
            warnings = write_text(workspace, text, to, stream, *options, workers=workers)
    if undecided := sum(word.decision is None for word in text.words):
        warnings.append(f"{undecided} of {len(text.words)} words are undecided.")
    warn(warnings)


def _hand_over(workspace: OpenWorkspace, text_id: int, out: Path | None) -> None:
    from workbench.operations.project.handing_over import hand_over, write_workspace

    if out and str(out) != "-":
        hand_over(workspace, text_id, out)
    elif standard_output().isatty():
        raise click.UsageError("Name the workspace's file with --out.")
    else:
        write_workspace(workspace, text_id, standard_output().buffer)
