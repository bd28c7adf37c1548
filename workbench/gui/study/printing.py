"""Reports as pages to print: the index in columns, and anything else as a table."""

import sys
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from typing import BinaryIO

from PySide6.QtCore import QCoreApplication, QLocale
from PySide6.QtGui import QGuiApplication, QImage, QPagedPaintDevice

from workbench.gui.common.lettering import (
    BOLD,
    ITALIC,
    ROMAN,
    SMALL,
    Runs,
    apart,
    runs_apart,
    shown_headings,
    shown_row,
)
from workbench.gui.i18n import number, tr
from workbench.gui.study.interlinear_pages import set_interlinear
from workbench.gui.study.paper import Paper
from workbench.messages import Progress, say
from workbench.study.concordance import Concordance
from workbench.study.export import chart_picture
from workbench.study.index import Index
from workbench.study.interlinear import Interlinear
from workbench.study.report import BEFORE, MATCH, NUMBER, ColumnHeading, Report
from workbench.study.vocabulary import GLOSS_COLUMN, VocabularyList

_ROWS_MEASURED = 200
_NO_BREAK = "\u00a0"


@cache
def start_without_window() -> QCoreApplication:
    """Start Qt for a command that prints.

    Qt sets type only within an application. One that shows nothing needs no display.
    """
    if running := QGuiApplication.instance():
        return running
    native = sys.platform in ("win32", "darwin")  # there, only the native platform has the fonts
    QLocale.setDefault(QLocale("en"))
    return QGuiApplication(["workbench", *([] if native else ["-platform", "offscreen"])])


def write_pdf(report: Report, file: BinaryIO, progress: Progress) -> None:
    headings, columns = shown_headings(report), 1
    if isinstance(report, Index):
        columns = 3 if len(report.corpus.texts) == 1 and not report.with_analyses else 2
    wide = any(heading.kind == BEFORE for heading in headings) or len(headings) > 8
    paper = Paper(report, landscape=wide or isinstance(report, VocabularyList), columns=columns)
    try:
        if isinstance(report, Index):
            _index(paper, report, progress)
        elif isinstance(report, Interlinear):
            set_interlinear(paper, report, progress)
        else:
            if picture := chart_picture(report, "png"):
                paper.picture(QImage.fromData(picture))
            _table(paper, report, headings, progress)
    finally:
        data = paper.finished()
    file.write(data)


def print_interlinear(text: Interlinear, printer: QPagedPaintDevice, progress: Progress) -> None:
    paper = Paper(text, landscape=False, columns=1, printer=printer)
    try:
        set_interlinear(paper, text, progress)
    finally:
        paper.finished()


def _index(paper: Paper, index: Index, progress: Progress) -> None:
    backwards, em = index.right_to_left, paper.em
    initials = index.initials() if index.alphabetical else [""] * index.entries
    for place, initial in enumerate(initials):
        progress(say("Writing"), place, index.entries)
        headword, category, frequency = index.entry(place)
        paper.carried = []
        if initial.isalpha() and initials[place - 1 : place] != [initial]:
            paper.letter(initial)
        paper.skip(0.25)
        paper.need(2)
        paper.guide(headword)
        name = (apart(headword, backwards), BOLD)
        details = apart(f"{category}  {number(frequency)}", backwards)
        paper.flow([name, (f"  {details}", SMALL)], 0, em)
        paper.carried = [name, (f"  {apart(tr('(continued)'), backwards)}", SMALL)]
        for form, analysis, words in index.forms(place):
            details = f"{analysis} ({number(len(words))})".lstrip()
            runs = [(apart(form, backwards), ROMAN if backwards else ITALIC)]
            runs.append((f" {apart(details, backwards)}  ", SMALL))
            for turn, (title, references) in enumerate(index.cited(words)):
                runs += [("; " * bool(turn), ROMAN)]
                runs += [(apart(title, backwards) + _NO_BREAK, ITALIC)] * bool(title)
                cited = (apart(reference, backwards) for reference, _ in references)
                runs.append(("; ".join(cited), ROMAN))
            paper.flow(runs, em, 2.2 * em)
    paper.carried = []


def _table(
    paper: Paper, report: Report, headings: Sequence[ColumnHeading], progress: Progress
) -> None:
    titles: list[Runs] = [[(heading.label, SMALL)] for heading in headings]
    kinds = [heading.kind for heading in headings]
    needed = _needed(paper, report, titles, kinds)
    if isinstance(report, VocabularyList):  # the gloss wraps, so that an entry stays on one page
        rest = paper.width - sum(needed) + needed[GLOSS_COLUMN]
        needed[GLOSS_COLUMN] = max(rest - 1, paper.width / 8)
    sections = report.sections() if isinstance(report, Concordance) else [("", range(len(report)))]
    first = report.section_columns if isinstance(report, Concordance) else 0
    lines = [list(range(first, len(kinds)))]
    for band in lines if BEFORE in kinds else _bands(needed, paper.width):
        if BEFORE in kinds:
            rest = paper.width - sum(needed[n] for n in band if kinds[n] not in (BEFORE, MATCH))
            needed[kinds.index(BEFORE)], needed[kinds.index(MATCH)] = 0.45 * rest, 0.55 * rest
        widths = [needed[n] for n in band]
        starts = [0, *accumulate(widths)]
        paper.table(
            [(starts[n], widths[n], kinds[c]) for n, c in enumerate(band)],
            [titles[c] for c in band],
        )
        for name, rows in sections:
            if name:
                paper.carried = []
                paper.skip(0.5)
                paper.need(2)
                paper.guide(name)
                bold = (apart(name, report.right_to_left), BOLD)
                paper.flow([bold, (f"  {number(len(rows))}", SMALL)])
                paper.carried = [
                    bold,
                    (f"  {apart(tr('(continued)'), report.right_to_left)}", SMALL),
                ]
            for row in rows:
                progress(say("Writing"), row, len(report))
                cells = _styled(shown_row(report, row), kinds, report.right_to_left)
                paper.row([cells[column] for column in band])


def _styled(cells: list[Runs], kinds: Sequence[str], backwards: bool) -> list[Runs]:
    """The style of each column. Beside a context, references and analyses are set small."""
    if BEFORE not in kinds:
        return cells
    return [
        runs if kind in (BEFORE, MATCH) else runs_apart(_small(runs), backwards)
        for runs, kind in zip(cells, kinds, strict=True)
    ]


def _small(runs: Runs) -> Runs:
    return [(text, SMALL if style == ROMAN else style) for text, style in runs]


def _needed(paper: Paper, report: Report, titles: list[Runs], kinds: Sequence[str]) -> list[float]:
    rows = range(len(report))
    sample = [*rows[:: len(rows) // _ROWS_MEASURED + 1], *rows[:1], *rows[-1:]]
    cells = [titles, *(_styled(shown_row(report, n), kinds, False) for n in sample)]
    limits = [
        paper.width / (8 if kind == NUMBER else 4.8 if BEFORE in kinds else 3) for kind in kinds
    ]
    return [
        min(max(paper.measure(row[column]) for row in cells) + 1.6 * paper.em, limit)
        for column, limit in enumerate(limits)
    ]


def _bands(widths: Sequence[float], room: float) -> list[list[int]]:
    """The columns of each part of a table.

    A table that is too wide is printed in parts, each with the first column again.
    """
    bands = [[0]]
    for column in range(1, len(widths)):
        if sum(widths[n] for n in bands[-1]) + widths[column] > room:
            bands.append([0])
        bands[-1].append(column)
    return bands
