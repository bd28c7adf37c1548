"""What the commands that make a report share: their options, their query and their output."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any

import click

from workbench.cli.common import legible, out_option, progress_bar, standard_output
from workbench.cli.details import details_options
from workbench.messages import Progress, no_progress
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.corpora import Study
from workbench.operations.values import TextInfo
from workbench.study import export
from workbench.study.corpus import Corpus
from workbench.study.query import Query, parse_sequence, parse_step
from workbench.study.report import Report
from workbench.text.model import TextDetails

Command = Callable[..., None]
_NOT_FOR_TERMINALS = ("pdf", "xlsx", "png")
_NOT_WRITTEN = ("doc", "docx", "odt", "rtf", "xls", "ods", "jpg", "jpeg", "json", "xml")
"""Plain text under such a name would look like a damaged file."""


def reporting(command: Command, formats: Iterable[str] = export.FORMATS) -> Command:
    for option in (
        out_option,
        click.option(
            "--to",
            type=click.Choice(list(formats)),
            help="By default the ending of --out, or else txt.",
        ),
        click.option(
            "--confirmed-only", is_flag=True, help="Use no suggestion for an undecided word."
        ),
    ):
        command = option(command)
    return command


def querying(command: Command, formats: Iterable[str] = export.FORMATS) -> Command:
    for option in (
        partial(reporting, formats=formats),
        details_options("Only the texts with this {}; * is any letters."),
        click.option("--sequence", default="", help="Such as: [lemma=IN] ...2 [noun case=abl]"),
        click.option("--features", default="", help="Such as: noun,adjective case=abl"),
        click.option("--lemma", default="", help="Only this lemma. As --form."),
        click.option("--form", default="", help="Only this form. Commas part several; * is any."),
        click.argument("titles", type=legible, nargs=-1, metavar="[TITLE]..."),
    ):
        command = option(command)
    return command


def answer(make: Callable[[Corpus, Query], Report], **options: Any) -> None:
    """Write the report that `make` gives for the options of `querying`."""
    answer_from_texts(
        lambda study, texts, suggestions, query, progress: make(
            study.corpus(texts, suggestions, progress), query
        ),
        **options,
    )


def answer_from_texts(
    make: Callable[[Study, Sequence[TextInfo], bool, Query, Progress], Report],
    workspace: OpenWorkspace,
    language: str,
    titles: tuple[str, ...],
    details: TextDetails,
    form: str,
    lemma: str,
    features: str,
    sequence: str,
    confirmed_only: bool,
    to: str | None,
    out: Path | None,
    sources: Sequence[Path] = (),
) -> None:
    if sequence and (form or lemma or features):
        raise click.UsageError("With --sequence, forms, lemmas and features go in its brackets.")
    step = parse_step(legible(features))
    step = step._replace(form=legible(form) or step.form, lemma=legible(lemma) or step.lemma)
    query = parse_sequence(legible(sequence)) if sequence else Query((step,))
    study, format = Study(workspace), report_format(to, out)
    with progress_bar() as progress:
        texts = study.texts(language, titles, details)
        report = make(study, texts, not confirmed_only, query, progress)
        write_report(study, report, format, out, progress, sources)


def report_format(to: str | None, out: Path | None, usual: str = "txt") -> str:
    ending = out.suffix.lower().lstrip(".") if out else ""
    if not to and ending in _NOT_WRITTEN:
        known = ", ".join(export.FORMATS)
        raise click.ClickException(f"No result is written as .{ending}. Choose from: {known}.")
    format = to or (ending if ending in export.FORMATS else usual)
    if format in _NOT_FOR_TERMINALS and out is None and standard_output().isatty():
        raise click.UsageError(f"Name the {format} file with --out.")
    return format


def write_report(
    study: Study,
    report: Report,
    format: str,
    out: Path | None,
    progress: Progress,
    sources: Sequence[Path] = (),
) -> None:
    out = None if str(out) == "-" else out
    with study.file(out, sources) if out else nullcontext(standard_output().buffer) as file:
        if format == "pdf":
            with _needing_qt():
                from workbench.gui.study.printing import start_without_window, write_pdf
            start_without_window()
            write_pdf(report, file, progress)
        else:
            export.write(report, format, file, progress if out else no_progress, marked=bool(out))
        file.flush()
    if format == "csv":
        click.echo("\n".join(report.notes), err=True)


@contextmanager
def _needing_qt() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise click.ClickException(
            f"A PDF needs a system library that is missing ({error}). The README lists them."
        ) from None
