"""Setting a report's cells in type, alike on the screen and on paper, in either direction."""

import unicodedata
from collections.abc import Mapping, Sequence

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QFont, QPaintDevice, QTextCharFormat, QTextLayout, QTextOption

from workbench.study.report import AFTER, Cell, ColumnHeading, Report

ROMAN, BOLD, ITALIC, SMALL = "roman", "bold", "italic", "small"
Runs = Sequence[tuple[str, str]]
"""Pieces of text, each with its style."""


def shown_headings(report: Report) -> list[ColumnHeading]:
    """A report's column headings as they are shown.

    What follows a word that was found is set in the same cell, as it would be read.
    """
    return [heading for heading in report.headings if heading.kind != AFTER]


def shown_row(report: Report, number: int) -> list[Runs]:
    cells: list[Runs] = []
    stressed = report.stressed(number)
    for column, (heading, cell) in enumerate(zip(report.headings, report.row(number), strict=True)):
        text = written(cell)
        if column in stressed:
            cells.append([(p, ROMAN if n % 2 else BOLD) for n, p in enumerate(stressed[column])])
        elif heading.kind == AFTER:
            closes = not text or unicodedata.category(text[0]) in ("Po", "Pe", "Pf")
            cells[-1] = [*cells[-1], (text if closes else f" {text}", ROMAN)]
        else:
            cells.append([(text, ROMAN)])
    return cells


def written(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return QLocale().toString(cell, "f", 2) if isinstance(cell, float) else QLocale().toString(cell)


def plain(runs: Runs) -> str:
    return "".join(text for text, _ in runs)


def apart(text: str, right_to_left: bool) -> str:
    """Isolate a piece of text. In a line that runs from the right, this keeps its own direction."""
    return f"\u2068{text}\u2069" if right_to_left and text else text


def runs_apart(runs: Runs, right_to_left: bool) -> Runs:
    """Isolate each run of another script.

    For a cell in the reader's language, whatever script it begins with.
    """
    return [("\u2066", ROMAN), *runs, ("\u2069", ROMAN)] if right_to_left else runs


def text_layout(
    runs: Runs,
    font: QFont,
    styles: Mapping[str, QTextCharFormat],
    device: QPaintDevice,
    right_to_left: bool,
    to_the_end: bool = False,
) -> QTextLayout:
    """Lay a cell's text out.

    Ready for `beginLayout`. `to_the_end` aligns it to the side where its lines end.
    """
    layout = QTextLayout(plain(runs), font, device)
    side = (
        Qt.AlignmentFlag.AlignRight if to_the_end != right_to_left else Qt.AlignmentFlag.AlignLeft
    )
    option = QTextOption(side | Qt.AlignmentFlag.AlignAbsolute)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setTextDirection(direction(right_to_left))
    layout.setTextOption(option)
    ranges, start = [], 0
    for text, style in runs:
        length = units(text)
        if style in styles:
            styled = QTextLayout.FormatRange()
            styled.start, styled.length, styled.format = start, length, styles[style]
            ranges.append(styled)
        start += length
    layout.setFormats(ranges)
    layout.setCacheEnabled(True)
    return layout


def units(text: str) -> int:
    """Its length as Qt counts, in UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def direction(right_to_left: bool) -> Qt.LayoutDirection:
    return Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight
