"""`index`, `concordance`, `subordinates`, `counts`, `compare` and `interlinear`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import click

from workbench.cli.common import legible, on_workspace, out_option, progress_bar, standard_output
from workbench.cli.details import details_options
from workbench.formats.base import ReadOptions
from workbench.messages import Progress, no_progress
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project import settling
from workbench.operations.review.selections import between_references
from workbench.operations.study import comparing
from workbench.operations.study.corpora import Study
from workbench.operations.study.interlinear import interlinear_of
from workbench.study import export
from workbench.study.agreement import LEVELS
from workbench.study.concordance import DEFAULT_CONTEXT, ORDERS, WIDEST_CONTEXT, Concordance
from workbench.study.corpus import Corpus
from workbench.study.counts import DEFAULT_STRETCHES, Counts, growth, spread
from workbench.study.differences import TwoAnalyses
from workbench.study.index import Index
from workbench.study.query import Query, parse_sequence, parse_step
from workbench.study.report import Report, Wording
from workbench.study.subordinate_verbs import DEFAULT_CLAUSE_CONTEXT, SubordinateVerbs
from workbench.study.variants import WORDING
from workbench.text.model import Text, TextDetails

Command = Callable[..., None]
_NOT_FOR_TERMINALS = ("pdf", "xlsx", "png")
_NOT_WRITTEN = ("doc", "docx", "odt", "rtf", "xls", "ods", "jpg", "jpeg", "json", "xml")
"""Plain text under such a name would look like a damaged file."""


def _reporting(command: Command) -> Command:
    for option in (
        out_option,
        click.option(
            "--to",
            type=click.Choice(list(export.FORMATS)),
            help="By default the ending of --out, or else txt.",
        ),
        click.option(
            "--confirmed-only", is_flag=True, help="Use no suggestion for an undecided word."
        ),
    ):
        command = option(command)
    return command


def _querying(command: Command) -> Command:
    for option in (
        _reporting,
        details_options("Only the texts with this {}; * is any letters."),
        click.option("--sequence", default="", help="Such as: [lemma=IN] ...2 [noun case=abl]"),
        click.option("--features", default="", help="Such as: noun,adjective case=abl"),
        click.option("--lemma", default="", help="Only this lemma. As --form."),
        click.option("--form", default="", help="Only this form. Commas part several; * is any."),
        click.argument("titles", type=legible, nargs=-1, metavar="[TITLE]..."),
    ):
        command = option(command)
    return command


def _context_option(default: int) -> Callable[[Command], Command]:
    return click.option(
        "--context",
        type=click.IntRange(0, WIDEST_CONTEXT),
        default=default,
        show_default=True,
        help="Words on either side.",
    )


@click.command()
@_querying
@click.option("--by-frequency", is_flag=True, help="Put the commonest lemmas first.")
@click.option("--analyses", is_flag=True, help="Part each form's references by their analyses.")
@on_workspace(needs_texts=True)
def index(by_frequency: bool, analyses: bool, **options: Any) -> None:
    """The index verborum of stored texts: by default, all those of the language."""
    _answer(lambda corpus, query: Index(corpus, query, by_frequency, analyses), **options)


@click.command()
@_querying
@_context_option(DEFAULT_CONTEXT)
@click.option("--within-sentence", is_flag=True, help="Stop the context at the sentence's ends.")
@click.option(
    "--sort",
    type=legible,
    default="text",
    show_default=True,
    metavar="ORDER",
    help=f"{', '.join(ORDERS)}, subordination, or features such as mood,tense.",
)
@on_workspace(needs_texts=True)
def concordance(context: int, within_sentence: bool, sort: str, **options: Any) -> None:
    """Words or sequences of words in their contexts."""
    _answer(lambda c, query: Concordance(c, query, context, sort, within_sentence), **options)


@click.command()
@_querying
@_context_option(DEFAULT_CLAUSE_CONTEXT)
@on_workspace(needs_texts=True)
def subordinates(context: int, **options: Any) -> None:
    """Subordinate verbs by code, mood and tense, in their contexts."""
    _answer(lambda corpus, query: SubordinateVerbs(corpus, query, context), **options)


@click.command()
@_querying
@click.option("--by", help="lemma, form, a feature, subordination, role, section, text, author…")
@click.option("--across", default="", help="The same, for the columns of a cross-table.")
@click.option("--percent", is_flag=True, help="Give a cross-table's cells as shares of their row.")
@click.option("--sort", type=click.Choice(["frequency", "natural"]), help="The order of the rows.")
@click.option("--growth", "growing", is_flag=True, help="The growth of the vocabulary instead.")
@click.option("--spread", "spreading", is_flag=True, help="The spread through the text instead.")
@click.option("--stretches", type=click.IntRange(1, 1000), default=DEFAULT_STRETCHES)
@on_workspace(needs_texts=True)
def counts(
    by: str | None,
    across: str,
    percent: bool,
    sort: str | None,
    growing: bool,
    spreading: bool,
    stretches: int,
    **options: Any,
) -> None:
    """Frequency lists and cross-tables: by default, words by category."""
    if growing + spreading + bool(by or across) > 1:
        raise click.UsageError("Choose one of --by, --growth and --spread.")

    def make(corpus: Corpus, query: Query) -> Report:
        if growing or spreading:
            return growth(corpus, query) if growing else spread(corpus, query, stretches)
        by_frequency = sort == "frequency" if sort else None
        return Counts(corpus, query, by or "category", across, by_frequency, percent)

    _answer(make, **options)


@click.command()
@click.argument("texts", nargs=-1, required=True, metavar="FIRST [SECOND]")
@click.option(
    "--level", type=click.Choice([*LEVELS, WORDING]), default="analysis", show_default=True
)
@click.option("--agreement", is_flag=True, help="Only the figures for each pair of people.")
@_reporting
@on_workspace()
def compare(
    workspace: OpenWorkspace,
    language: str,
    texts: tuple[str, ...],
    level: str,
    agreement: bool,
    confirmed_only: bool,
    to: str | None,
    out: Path | None,
) -> None:
    """Compare two analyses of one text. Each is a stored text's title, or a file.

    One title alone lists the disagreements with colleagues that merging has left.
    """
    if len(texts) > 2:
        raise click.UsageError("Give two texts, or one that has been merged.")
    if level == WORDING and (agreement or len(texts) == 1):
        raise click.UsageError("--level wording takes two texts, and no --agreement.")
    study, format = Study(workspace), _format(to, out)
    stored = {info.title: info for info in workspace.texts()}
    language = next((stored[name].language for name in texts if name in stored), language)
    files = {name: Path(name) for name in texts if name not in stored and Path(name).exists()}
    with progress_bar() as progress:

        def text_named(name: str) -> Text:
            if name not in files:
                return comparing.stored_text(study, workspace.find_text(name).id)
            options = ReadOptions(title=legible(name))
            return read_text(workspace, files[name], language, options, progress).text

        report: Report
        if len(texts) == 1:
            report = settling.disagreements(study, workspace.find_text(legible(texts[0])).id)
        elif level == WORDING:
            report = comparing.compare_wording(study, *map(text_named, texts))
        else:
            first, second = map(text_named, texts)
            report = comparing.compare(study, first, second, not confirmed_only, level, progress)
        if isinstance(report, TwoAnalyses):
            figures = report.by_people()
            report.notes += figures.in_sentences()
            report = figures if agreement else report
        _write(study, report, format, out, progress, list(files.values()))


@click.command()
@click.argument("title", type=legible)
@click.option("--first", default="", metavar="REFERENCE", help="Begin here, such as 1,5.")
@click.option("--last", default="", metavar="REFERENCE", help="End with all of this.")
@click.option("--glosses/--no-glosses", default=True, show_default=True)
@click.option("--codes", is_flag=True, help="Give each analysis's code too.")
@click.option(
    "--to",
    type=click.Choice([each for each in export.FORMATS if each not in export.PICTURES]),
    help="By default the ending of --out, or else html.",
)
@out_option
@on_workspace(needs_texts=True)
def interlinear(
    workspace: OpenWorkspace,
    language: str,
    title: str,
    first: str,
    last: str,
    glosses: bool,
    codes: bool,
    to: str | None,
    out: Path | None,
) -> None:
    """A stored text with each word over its lemma, analysis and gloss."""
    format = _format(to, out, "html")
    with progress_bar() as progress:
        text = workspace.open_text(workspace.find_text(title).id, progress)
        places = between_references(text.words, first, last)
        report = interlinear_of(text, places, Wording(), glosses, codes, progress)
        _write(Study(workspace), report, format, out, progress)


def _answer(
    make: Callable[[Corpus, Query], Report],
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
) -> None:
    if sequence and (form or lemma or features):
        raise click.UsageError("With --sequence, forms, lemmas and features go in its brackets.")
    step = parse_step(legible(features))
    step = step._replace(form=legible(form) or step.form, lemma=legible(lemma) or step.lemma)
    query = parse_sequence(legible(sequence)) if sequence else Query((step,))
    study, format = Study(workspace), _format(to, out)
    with progress_bar() as progress:
        corpus = study.corpus(study.texts(language, titles, details), not confirmed_only, progress)
        _write(study, make(corpus, query), format, out, progress)


def _format(to: str | None, out: Path | None, usual: str = "txt") -> str:
    ending = out.suffix.lower().lstrip(".") if out else ""
    if not to and ending in _NOT_WRITTEN:
        known = ", ".join(export.FORMATS)
        raise click.ClickException(f"No result is written as .{ending}. Choose from: {known}.")
    format = to or (ending if ending in export.FORMATS else usual)
    if format in _NOT_FOR_TERMINALS and out is None and standard_output().isatty():
        raise click.UsageError(f"Name the {format} file with --out.")
    return format


def _write(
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
