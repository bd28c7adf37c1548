"""Pages that fill line by line, with a title, running heads and page numbers."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QTextCharFormat,
    QTextLayout,
    QTextLine,
)

from workbench.errors import ExportRefused
from workbench.gui.common import theme
from workbench.gui.common.lettering import BOLD, ITALIC, ROMAN, SMALL, Runs, apart, text_layout
from workbench.messages import say
from workbench.study.report import BEFORE, NUMBER, Report

_DOTS_PER_INCH, _POINTS, _MARGIN_MILLIMETRES = 600, 9, 16
_TITLE, _LETTER = "title", "letter"
FORM, TIER, GLOSS = "form", "tier", "gloss"
_SIZES = {SMALL: 7.8, TIER: 7.2, GLOSS: 7.2, FORM: 11.5, _TITLE: 16, _LETTER: 13}
_GREY = "#444"


class Paper:
    """Sets a report on pages.

    Places are measured from the side on which the report's lines begin.
    """

    def __init__(
        self,
        report: Report,
        landscape: bool,
        columns: int,
        printer: QPagedPaintDevice | None = None,
    ) -> None:
        """Without a printer, they are the A4 pages of a PDF file."""
        self._report, self._backwards = report, report.right_to_left
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = self._writer = printer or _pdf_writer(self._buffer, report.title, landscape)
        writer.setPageMargins(QMarginsF(*[_MARGIN_MILLIMETRES] * 4), QPageLayout.Unit.Millimeter)
        self._painter = QPainter()
        if not self._painter.begin(writer):
            raise ExportRefused(say("The printer, or the file to print to, cannot be opened."))
        self._fonts = {style: _font(style) for style in (ROMAN, BOLD, ITALIC, *_SIZES)}
        self._styles = {name: _format(name, f) for name, f in self._fonts.items() if name != ROMAN}
        self.em = _POINTS * writer.logicalDpiY() / 72
        self._leading = self.em * (1.65 if self._backwards else 1.3)
        self._full, self._gutter = float(writer.width()), 2.4 * self.em
        self._bottom = writer.height() - 2.2 * self._leading
        self.carried: Runs = []
        """A heading to repeat at the top of the next column."""
        self._guides: list[str] = []
        self._cells: Sequence[tuple[float, float, str]] = []
        self._titles: Sequence[Runs] = []
        self._page, self._column, self._columns = 1, 0, columns
        self.width = (self._full - (columns - 1) * self._gutter) / columns
        self._top = self._y = self._title_block()

    def _title_block(self) -> float:
        y = 0.0
        for text, style, leading in (
            (self._report.title, _TITLE, 2.4 * self.em),
            *((note, SMALL, 1.3 * self.em) for note in self._report.notes),
        ):
            layout = self._laid([(apart(text, self._backwards), style)], self._full)
            for number in range(layout.lineCount()):
                y += leading
                self._draw(
                    layout.lineAt(number), 0, y - (0.8 if style == _TITLE else 0.3) * self.em
                )
        self._rule(0, self._full, y + 0.7 * self.em)
        return y + 1.6 * self.em

    def measure(self, runs: Runs) -> float:
        return sum(
            QFontMetricsF(self._fonts[s], self._writer).horizontalAdvance(t) for t, s in runs
        )

    def guide(self, word: str) -> None:
        """Note a guide word. The page's first and last such words stand at its head."""
        self._guides[1:] = []
        self._guides.append(word)

    def skip(self, lines: float) -> None:
        if self._y > self._top:
            self._y += lines * self._leading

    def need(self, lines: float) -> None:
        """Go on in the next column, unless so many lines still fit in this one."""
        if self._y + lines * self._leading <= self._bottom or self._y == self._top:
            return
        self._column = (self._column + 1) % self._columns
        if not self._column:
            self._frame()
            self._writer.newPage()
            self._page, self._top = self._page + 1, 2.4 * self._leading
            self._guides = self._guides[-1:] if self.carried else []
        self._y = self._top
        if self._titles:
            self._table_head()
        if self.carried:
            self.flow(self.carried)

    def flow(self, runs: Runs, indent: float = 0, hanging: float = 0) -> None:
        """A paragraph, which may run on into other columns and pages."""
        layout = self._laid(runs, self.width, indent, hanging)
        for number in range(layout.lineCount()):
            self.need(1)
            self._y += self._leading
            self._draw(layout.lineAt(number), self._left(0, self.width), self._y - 0.3 * self.em)

    def letter(self, letter: str) -> None:
        self.skip(0.8)
        self.need(4.5)
        self._y += 0.3 * self._leading
        runs = [(letter, _LETTER)]
        self.flow(runs, (self.width - self.measure(runs)) / 2)

    def picture(self, image: QImage) -> None:
        size = image.size().toSizeF()
        size.scale(self.width, self._bottom / 2, Qt.AspectRatioMode.KeepAspectRatio)
        self._painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        self._painter.drawImage(QRectF(QPointF(0, self._y), size), image)
        self._y += size.height()

    def table(self, cells: Sequence[tuple[float, float, str]], titles: Sequence[Runs]) -> None:
        """Begin a table, given each column's start, width and kind."""
        self._titles = []
        self.skip(1.5)
        self.need(6)
        self._cells, self._titles = cells, titles
        self._table_head()

    def _table_head(self) -> None:
        self.row(self._titles)
        width = sum(self._cells[-1][:2])
        self._rule(self._left(0, width), width, self._y + 0.15 * self.em)
        self._y += 0.5 * self.em

    def row(self, cells: Sequence[Runs]) -> None:
        """Set one row of a table.

        A context that takes several lines ends on the line of the word that it leads up to.
        """
        space = 0.3 * self.em
        layouts = [
            self._laid(runs, width - 2 * space, to_the_end=kind in (BEFORE, NUMBER))
            for runs, (_, width, kind) in zip(cells, self._cells, strict=True)
        ]
        sizes = [
            (each.lineCount(), kind) for each, (*_, kind) in zip(layouts, self._cells, strict=True)
        ]
        above = max((count - 1 for count, kind in sizes if kind == BEFORE), default=0)
        lines = above + max(count for count, kind in sizes if kind != BEFORE)
        self.need(lines)
        for layout, (start, width, kind) in zip(layouts, self._cells, strict=True):
            for number in range(layout.lineCount()):
                y = self._y + (number + 1 + (0 if kind == BEFORE else above)) * self._leading
                self._draw(layout.lineAt(number), self._left(start, width) + space, y - space)
        self._y += lines * self._leading + (0.5 if lines > 1 else 0.1) * self.em

    def stacks(self, stacks: Sequence[tuple[float, float, Sequence[Runs]]]) -> None:
        """A line of words with what stands under them, each with its start and width."""
        step = 0.86 * self._leading
        laid = [
            (start, width, [self._laid(runs, width) for runs in tiers])
            for start, width, tiers in stacks
        ]
        tiers = list(zip(*(layouts for *_, layouts in laid), strict=True))
        depths = [max(each.lineCount() * bool(each.text()) for each in tier) for tier in tiers]
        self.need(sum(depths) * step / self._leading + 0.6)
        self._y += 0.35 * self.em
        for number, (tier, depth) in enumerate(zip(tiers, depths, strict=True)):
            for (start, width, _), layout in zip(laid, tier, strict=True):
                for line in range(layout.lineCount()):
                    y = self._y + (line + 1) * step
                    self._draw(layout.lineAt(line), self._left(start, width), y)
            self._y += depth * step + 0.2 * self.em * (not number)
        self._y += 0.9 * self.em

    def finished(self) -> bytes:
        self._frame()
        self._painter.end()
        return bytes(self._buffer.data().data())

    def _frame(self) -> None:
        def put(text: str, y: float, to_the_end: bool = False) -> None:
            metrics = QFontMetricsF(self._fonts[SMALL], self._writer)
            short = metrics.elidedText(text, Qt.TextElideMode.ElideRight, self._full * 0.6)
            runs = [(apart(short, self._backwards), SMALL)]
            layout = self._laid(runs, self._full, to_the_end=to_the_end)
            self._draw(layout.lineAt(0), 0, y)

        if self._page > 1:
            put(f"{self._report.title} · {self._report.notes[0]}", self.em)
            put(" – ".join(dict.fromkeys(self._guides)), self.em, to_the_end=True)
            self._rule(0, self._full, 1.6 * self.em)
        put(str(self._page), self._writer.height() - 0.4 * self.em, to_the_end=True)

    def _left(self, start: float, width: float) -> float:
        start += self._column * (self.width + self._gutter)
        return self._full - start - width if self._backwards else start

    def _laid(
        self,
        runs: Runs,
        width: float,
        indent: float = 0,
        hanging: float = 0,
        to_the_end: bool = False,
    ) -> QTextLayout:
        font = self._fonts[ROMAN]
        layout = text_layout(runs, font, self._styles, self._writer, self._backwards, to_the_end)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width - indent)
            line.setPosition(QPointF(0 if self._backwards else indent, 0))
            indent = hanging
        layout.endLayout()
        return layout

    def _draw(self, line: QTextLine, left: float, baseline: float) -> None:
        self._painter.setPen(Qt.GlobalColor.black)
        line.draw(self._painter, QPointF(left, baseline - line.ascent()))

    def _rule(self, left: float, width: float, y: float) -> None:
        self._painter.setPen(QPen(QColor(_GREY), self.em / 22))
        self._painter.drawLine(QPointF(left, y), QPointF(left + width, y))


def _pdf_writer(buffer: QBuffer, title: str, landscape: bool) -> QPdfWriter:
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setTitle(title)
    writer.setCreator("The philologist's workbench")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    if landscape:
        writer.setPageOrientation(QPageLayout.Orientation.Landscape)
    return writer


def _font(style: str) -> QFont:
    font = theme.text_font(_SIZES.get(style, _POINTS))
    font.setBold(style == BOLD)
    font.setItalic(style in (ITALIC, GLOSS))
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # A search of the file would miss “ﬁnis”. Any spacing turns ligatures off, and PySide6 6.8
    # cannot make the tag that `setFeature` needs.
    font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 1 / 64)
    return font


def _format(style: str, font: QFont) -> QTextCharFormat:
    made = QTextCharFormat()
    made.setFont(font)
    if style in (SMALL, GLOSS):
        made.setForeground(QColor(_GREY))
    return made
