"""`index`, `concordance`, `subordinates`, `counts`, `compare` and `interlinear`."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from workbench.cli.common import legible, on_workspace, out_option, progress_bar
from workbench.cli.reports import Command, answer, querying, report_format, reporting, write_report
from workbench.formats.base import ReadOptions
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
from workbench.study.dimensions import LEMMA, TEXT
from workbench.study.index import Index
from workbench.study.query import Query
from workbench.study.report import Report, Wording
from workbench.study.specificities import Specificities
from workbench.study.subordinate_verbs import DEFAULT_CLAUSE_CONTEXT, SubordinateVerbs
from workbench.study.variants import WORDING
from workbench.text.model import Text


def _context_option(default: int) -> Callable[[Command], Command]:
    return click.option(
        "--context",
        type=click.IntRange(0, WIDEST_CONTEXT),
        default=default,
        show_default=True,
        help="Words on either side.",
    )


@click.command()
@querying
@click.option("--by-frequency", is_flag=True, help="Put the commonest lemmas first.")
@click.option("--analyses", is_flag=True, help="Part each form's references by their analyses.")
@on_workspace(needs_texts=True)
def index(by_frequency: bool, analyses: bool, **options: Any) -> None:
    """The index verborum of stored texts: by default, all those of the language."""
    answer(lambda corpus, query: Index(corpus, query, by_frequency, analyses), **options)


@click.command()
@querying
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
    answer(lambda c, query: Concordance(c, query, context, sort, within_sentence), **options)


@click.command()
@querying
@_context_option(DEFAULT_CLAUSE_CONTEXT)
@on_workspace(needs_texts=True)
def subordinates(context: int, **options: Any) -> None:
    """Subordinate verbs by code, mood and tense, in their contexts."""
    answer(lambda corpus, query: SubordinateVerbs(corpus, query, context), **options)


@click.command()
@querying
@click.option(
    "--by", help="lemma, form, a feature, function, subordination, role, section, text, author…"
)
@click.option("--across", default="", help="The same, for the columns of a cross-table.")
@click.option("--percent", is_flag=True, help="Give a cross-table's cells as shares of their row.")
@click.option("--sort", type=click.Choice(["frequency", "natural"]), help="The order of the rows.")
@click.option("--growth", "growing", is_flag=True, help="The growth of the vocabulary instead.")
@click.option("--spread", "spreading", is_flag=True, help="The spread through the text instead.")
@click.option("--stretches", type=click.IntRange(1, 1000), default=DEFAULT_STRETCHES)
@click.option("--specific", type=legible, metavar="PART", help="What marks this text out instead.")
@click.option("--among", help="What PART is, if no text: a section, a role, an author…")
@on_workspace(needs_texts=True)
def counts(
    by: str | None,
    across: str,
    percent: bool,
    sort: str | None,
    growing: bool,
    spreading: bool,
    stretches: int,
    specific: str | None,
    among: str | None,
    **options: Any,
) -> None:
    """Frequency lists and cross-tables: by default, words by category."""
    if growing + spreading + bool(by or across) > 1:
        raise click.UsageError("Choose one of --by, --growth and --spread.")
    if specific is not None:
        if growing or spreading or across or percent or sort:
            raise click.UsageError("--specific goes with --by and --among, and sorts by score.")
        _specificities(specific, among or TEXT, by or LEMMA, **options)
        return
    if among:
        raise click.UsageError("--among goes with --specific.")

    def make(corpus: Corpus, query: Query) -> Report:
        if growing or spreading:
            return growth(corpus, query) if growing else spread(corpus, query, stretches)
        by_frequency = sort == "frequency" if sort else None
        return Counts(corpus, query, by or "category", across, by_frequency, percent)

    answer(make, **options)


def _specificities(part: str, among: str, by: str, **options: Any) -> None:
    if among == TEXT:
        options["language"] = options["workspace"].find_text(part).language
        options["titles"] = (*options["titles"], part) if set(options["titles"]) - {part} else ()
    answer(lambda corpus, query: Specificities(corpus, query, by, among, part), **options)


@click.command()
@click.argument("texts", nargs=-1, required=True, metavar="FIRST [SECOND]")
@click.option(
    "--level", type=click.Choice([*LEVELS, WORDING]), default="analysis", show_default=True
)
@click.option("--agreement", is_flag=True, help="Only the figures for each pair of people.")
@reporting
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
    study, format = Study(workspace), report_format(to, out)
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
        write_report(study, report, format, out, progress, list(files.values()))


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
    format = report_format(to, out, "html")
    with progress_bar() as progress:
        text = workspace.open_text(workspace.find_text(title).id, progress)
        places = between_references(text.words, first, last)
        report = interlinear_of(text, places, Wording(), glosses, codes, progress)
        write_report(Study(workspace), report, format, out, progress)
