"""A report as a table on the screen. Only the rows in sight are made."""

import re
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import accumulate
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QFont,
    QFontMetrics,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QResizeEvent,
    QTextCharFormat,
    QTextOption,
)
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from workbench.gui.common import lettering, theme
from workbench.gui.common.lettering import BOLD, ROMAN, Runs, plain, shown_headings, shown_row
from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.study.report import BEFORE, CITATION, MATCH, NUMBER, WORDS, ColumnHeading, Report
from workbench.study.sheets import inert

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ROLE, _ALIGN = Qt.ItemDataRole, Qt.AlignmentFlag
_IN_THE_TEXTS_TYPE = (WORDS, BEFORE, MATCH)
_PADDING, _ROWS_MEASURED, _ROWS_KEPT, _MOST_COPIED = 7, 40, 256, 20_000
_LEAST_CONTEXT = 0.46
"""The share of the width that a concordance keeps for its contexts."""


class ReportModel(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.report: Report | None = None
        self.headings: list[ColumnHeading] = []
        self.cells: Callable[[int], list[Runs]] = lambda _: []

    def show(self, report: Report | None) -> None:
        self.beginResetModel()
        self.report, self.headings = report, [] if report is None else shown_headings(report)
        if report is not None:
            self.cells = lru_cache(_ROWS_KEPT)(partial(shown_row, report))
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() or self.report is None else len(self.report)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        if role not in (_ROLE.DisplayRole, _ROLE.ToolTipRole) or not index.isValid():
            return None
        text = plain(self.cells(index.row())[index.column()])
        if role == _ROLE.DisplayRole:
            return text
        return None if self.headings[index.column()].kind == NUMBER else tooltip(text)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(self.headings):
            return None
        label, kind = self.headings[section]
        if role == _ROLE.TextAlignmentRole:
            backwards = self.report is not None and self.report.right_to_left
            side = (
                _ALIGN.AlignRight if (kind in (NUMBER, BEFORE)) != backwards else _ALIGN.AlignLeft
            )
            return side | _ALIGN.AlignAbsolute | _ALIGN.AlignVCenter
        padded = f"\u00a0{label}\u00a0"  # in line with the cells, and off the next heading
        return {_ROLE.DisplayRole: padded, _ROLE.ToolTipRole: tooltip(label)}.get(_ROLE(role))


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "ReportView") -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, colours = self._view, theme.colours()
        kind = view.rows.headings[index.column()].kind
        runs, font = view.rows.cells(index.row())[index.column()], view.font_of(kind)
        painter.save()
        painter.setClipRect(option.rect, Qt.ClipOperation.IntersectClip)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colours.current)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(
                option.rect.adjusted(0, option.rect.height() - 2, 0, 0), colours.accent
            )
        box = option.rect.adjusted(_PADDING, 0, -_PADDING, 0)
        bold = QTextCharFormat()
        bold.setFontWeight(QFont.Weight.Bold)
        bold.setForeground(colours.accent)
        backwards = view.isRightToLeft()
        runs = _fitted(runs, font, box.width(), kind)
        if kind not in _IN_THE_TEXTS_TYPE:
            runs = lettering.runs_apart(runs, backwards)
        layout = lettering.text_layout(
            runs, font, {BOLD: bold}, painter.device(), backwards, kind in (BEFORE, NUMBER)
        )
        options = layout.textOption()
        options.setWrapMode(QTextOption.WrapMode.NoWrap)
        layout.setTextOption(options)
        layout.beginLayout()
        line = layout.createLine()
        line.setLineWidth(box.width())
        layout.endLayout()
        baseline = box.center().y() + 1 + QFontMetrics(view.font_of(WORDS)).capHeight() / 2
        painter.setPen(colours.muted if kind == NUMBER and plain(runs) == "0" else colours.text)
        layout.draw(painter, QPointF(box.left(), baseline - line.ascent()))
        painter.restore()


def _fitted(runs: Runs, font: QFont, width: int, kind: str) -> Runs:
    """A cell's text, fitted to its width.

    Cut short between words; and the gaps of a sequence first, rather than a word found.
    """
    heavy = QFont(font)
    heavy.setBold(True)
    metrics = {ROMAN: QFontMetrics(font), BOLD: QFontMetrics(heavy)}

    def measured(some: Runs) -> int:
        return sum(metrics[style].horizontalAdvance(text) for text, style in some)

    if measured(runs) <= width:
        return runs
    if kind == CITATION:
        return [
            (metrics[ROMAN].elidedText(plain(runs), Qt.TextElideMode.ElideMiddle, width), ROMAN)
        ]
    if kind == MATCH and measured(runs[:-1]) > width:
        gaps = [(" … " if s == ROMAN and text.strip() else text, s) for text, s in runs[:-1]]
        runs = [*gaps, runs[-1]]
    way = -1 if kind == BEFORE else 1
    words = [(word, style) for text, style in runs for word in re.findall(r"\s+|\S+", text)][::way]
    room = width - measured([("…", ROMAN)])
    fitting = sum(reached <= room for reached in accumulate(measured([word]) for word in words))
    if fitting and kind in (BEFORE, MATCH):
        return [*words[:fitting], ("…", ROMAN)][::way]
    if fitting == len(words):
        return runs
    text, style = words[fitting]
    rest = width - measured(words[:fitting])
    cut = metrics[style].elidedText(f"{text}…", Qt.TextElideMode.ElideRight, rest)
    return [*words[:fitting], (cut, style)]


class ReportView(QTableView):
    opened = Signal(int, int)
    """The row and column on which the user pressed Enter or double-clicked."""

    def __init__(self, session: Session, name: str) -> None:
        super().__init__()
        self._session = session
        self._fonts = self.font(), self.font()
        self._needed: list[int] = []
        self.rows = ReportModel(self)
        self.setModel(self.rows)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(2 * _PADDING)
        self.horizontalHeader().setSectionsClickable(False)
        # Else, after Select All, each painting of the header asks after every row.
        self.horizontalHeader().setSelectionModel(QItemSelectionModel(self.rows, self))
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.doubleClicked.connect(self._open)
        session.text_size_changed.connect(self._measure)

    def font_of(self, kind: str) -> QFont:
        return self._fonts[kind in _IN_THE_TEXTS_TYPE]

    def show_report(self, report: Report | None, keep_place: bool = False) -> None:
        row, top = self.currentIndex().row(), self.verticalScrollBar().value()
        self.rows.show(report)
        self.setLayoutDirection(lettering.direction(report is not None and report.right_to_left))
        self._measure()
        self.updateGeometries()
        self.verticalScrollBar().setValue(top if keep_place else 0)
        self.select(max(row, 0) if keep_place else 0)

    def select(self, row: int) -> None:
        self.setCurrentIndex(self.rows.index(min(row, self.rows.rowCount() - 1), 0))

    def selected_rows(self) -> list[int]:
        spans = self.selectionModel().selection()
        return sorted({n for span in spans for n in range(span.top(), span.bottom() + 1)})  # type: ignore[attr-defined]

    def wanted_width(self) -> int:
        return sum(self._needed) + self.verticalScrollBar().sizeHint().width() + 8

    def _measure(self) -> None:
        self._fonts = self.font(), theme.text_font(self._session.text_size - 2)
        height = max(QFontMetrics(font).height() for font in self._fonts)
        self.verticalHeader().setDefaultSectionSize(height + (12 if self.isRightToLeft() else 5))
        count = self.rows.rowCount()
        spaced = range(0, count, count // _ROWS_MEASURED + 1)
        sample = [
            self.rows.cells(n)
            for n in {*spaced, *range(count)[:_ROWS_MEASURED], *range(count)[-1:]}
        ]
        self._needed = []
        for column, (label, kind) in enumerate(self.rows.headings):
            advance = QFontMetrics(self.font_of(kind)).horizontalAdvance
            widths = [advance(plain(c[column])) + 4 * (len(c[column]) - 1) for c in sample]
            titled = self.fontMetrics().horizontalAdvance(label)
            self._needed.append(max([titled, *widths]) + 2 * _PADDING + 3)
        self._fit()

    def _fit(self) -> None:
        room, kinds = self.viewport().width(), [heading.kind for heading in self.rows.headings]
        widths = list(self._needed)
        if BEFORE in kinds:
            fixed = [n for n, kind in enumerate(kinds) if kind not in (BEFORE, MATCH)]
            left = room * (1 - _LEAST_CONTEXT)
            for done, n in enumerate(sorted(fixed, key=widths.__getitem__)):
                widths[n] = min(widths[n], int(left / (len(fixed) - done)), room // 3)
                left -= widths[n]
            rest = room - sum(widths[n] for n in fixed)
            widths[kinds.index(BEFORE)] = int(rest * 0.44)
            widths[kinds.index(MATCH)] = rest - int(rest * 0.44)
        elif widths:
            spare = room - sum(widths)
            share = max(spare, 0) // len(widths)
            widths = [width + share for width in widths]
            names = [n for n, kind in enumerate(kinds) if kind != NUMBER]
            for n in names if spare < 0 else ():  # names give way; numbers never do
                share = spare * self._needed[n] // sum(self._needed[each] for each in names)
                widths[n] = max(widths[n] + share, min(widths[n], room // 4))
            if names and (excess := sum(widths) - room) > 0:
                widest = max(names, key=widths.__getitem__)
                widths[widest] = max(widths[widest] - excess, min(widths[widest], room // 4))
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open(self.currentIndex())
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Ignore typing. Qt would make every row, which takes minutes in a long concordance."""

    def _open(self, index: Index) -> None:
        if index.isValid():
            self.opened.emit(index.row(), index.column())

    def _copy(self) -> None:
        chosen = self.selected_rows()
        if len(chosen) > _MOST_COPIED:
            self._session.refused.emit(tr("That is too much to copy. Export it instead."))
        elif self.rows.report is not None:
            rows = map(self.rows.report.row, chosen)
            lines = ("\t".join(str(inert(cell)) for cell in row) for row in rows)
            QGuiApplication.clipboard().setText("\n".join(lines))
