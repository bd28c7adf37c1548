"""The grid: a row for each word, as tall as its candidates need."""

from PySide6.QtCore import QEvent, QModelIndex, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QToolTip

from workbench.gui.common import theme
from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import tr
from workbench.gui.review.digits import digit_of
from workbench.gui.review.model import CANDIDATES, FORM, REFERENCE, SYNTAX, Index, WordsModel
from workbench.gui.review.painting import PADDING, RowPainter, Type
from workbench.gui.review.rows import JOINED, KEYS_A_PAGE, PROPOSED, Row
from workbench.morphology.values import Candidate


class Grid(QTableView):
    """Rows get their heights when they come into view, so a long text opens at once."""

    chosen = Signal(int)
    """The user chose this candidate of the current word."""
    join_clicked = Signal()
    moved = Signal()
    """Another word is current, or another of its candidates is marked."""

    def __init__(self, words: WordsModel) -> None:
        super().__init__()
        self.words = words
        self.marked = 0
        """The candidate that Enter confirms."""
        self._zeros = 0
        self._fitting = False
        self._type = Type(theme.DEFAULT_TEXT_SIZE)
        self._longest_reference = ""
        self.setModel(words)
        self.setAccessibleName(tr("Words and their candidates"))
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(False)
        self.setShowGrid(False)
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalScrollBar().valueChanged.connect(self._fit_visible)
        words.dataChanged.connect(self._fit_visible)

    @property
    def number(self) -> int:
        """The current row; -1 if there is none."""
        return self.currentIndex().row()

    @property
    def row(self) -> Row | None:
        return self.words.row(self.number) if self.number >= 0 else None

    @property
    def candidate(self) -> Candidate | None:
        row = self.row
        return row.candidates[self.marked] if row and self.marked < len(row.candidates) else None

    def set_type(self, size: int, longest_reference: str) -> None:
        self._type, self._longest_reference = Type(size), longest_reference
        self.verticalHeader().setDefaultSectionSize(3 * self._type.line)
        self._fit_columns()
        self.reveal()

    def go_to(self, number: int) -> None:
        self.marked = self._zeros = 0
        if number == self.number:
            self.reveal()
            self.moved.emit()
        else:
            self.setCurrentIndex(self.words.index(number, CANDIDATES))

    def currentChanged(self, current: Index, previous: Index) -> None:
        self.marked = self._zeros = 0
        super().currentChanged(current, previous)
        if not self._fitting:
            self.reveal()
        self.moved.emit()

    def mark(self, number: int) -> None:
        row = self.row
        if row and 0 <= number < len(row.candidates):
            self.marked = number
            self.reveal()
            self.moved.emit()

    def reveal(self) -> None:
        """Keep the current row at one height, under a little of what came before, so that the
        eye need not look for it."""
        number, room = self.number, self.viewport().height()
        if number < 0 or self._fitting or not self.isVisible():
            return
        self._fitting = True
        height = self._fit(number)
        lead = max(min(room // 4, room - height), 0)
        above, covered = number - 1, 0
        while above >= 0 and covered < lead:
            covered += self._fit(above)
            above -= 1
        self._fit_down(number, room - min(lead, covered))
        mark_ends = 2 * PADDING + (self.marked + 1) * self._type.line
        self.updateGeometries()
        top = self.verticalHeader().sectionPosition(number) - min(lead, room - mark_ends)
        self.verticalScrollBar().setValue(top)
        self._fitting = False
        self._fit_visible()

    def _fit(self, number: int) -> int:
        height = self._type.height(self.words.row(number))
        if height != self.rowHeight(number):
            self.setRowHeight(number, height)
        return height

    def _fit_down(self, number: int, room: int) -> None:
        while room > 0 and number < len(self.words.places):
            room -= self._fit(number)
            number += 1

    def _fit_visible(self) -> None:
        first = self.rowAt(0)
        if first >= 0 and not self._fitting and self.isVisible():
            self._fitting = True
            bar, before = self.verticalScrollBar(), self.rowHeight(first)
            hidden = -self.rowViewportPosition(first)
            grown = self._fit(first) - before
            if hidden and grown and not bar.isSliderDown():  # what is in view must not jump
                self.updateGeometries()
                bar.setValue(bar.value() + max(grown, -hidden))
            self._fit_down(first, self.viewport().height() - self.rowViewportPosition(first))
            self._fitting = False
        self.viewport().update()

    def _fit_columns(self) -> None:
        faces = self._type
        self.setColumnWidth(REFERENCE, faces.small.width(self._longest_reference) + 16)
        text, room = self.words.text, self.viewport().width()
        syntax = bool(text and text.engine.language.functions)
        self.setColumnWidth(
            FORM, min(faces.form.width("n" * 13), room * (16 if syntax else 19) // 100)
        )
        faces.form_column = self.columnWidth(FORM)
        self.setColumnHidden(SYNTAX, not syntax)
        self.setColumnWidth(SYNTAX, min(faces.em * 22, room * 22 // 100))

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self.verticalScrollBar().setSingleStep(self._type.line)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.verticalHeader().setOffset(self.verticalScrollBar().value())
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()
        self.reveal()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Whole rows, and not cell by cell: that takes a third of the calls from Qt to Python."""
        area, number, current = self.viewport().rect(), self.rowAt(0), self.number
        with QPainter(self.viewport()) as painter:
            if number < 0:
                painter.setPen(theme.colours().muted)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, tr("No word is of this kind."))
                return
            painter.setLayoutDirection(Qt.LayoutDirection.LayoutDirectionAuto)
            columns = [self.columnWidth(column) for column in range(CANDIDATES)]
            rows = RowPainter(painter, self._type, area.width(), columns, self.isRightToLeft())
            top, above = self.rowViewportPosition(number), None
            while top < area.height() and number < len(self.words.places):
                row, height = self.words.row(number), self._fit(number)
                marked = self.marked if number == current else None
                rows.paint(row, QRect(0, top, area.width(), height), marked, above, self.hasFocus())
                top, above, number = top + height, row, number + 1
        self.words.release_unseen(range(self.rowAt(0), number), current)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        page = max(self.rowAt(self.viewport().height() - 1) - self.rowAt(0), 1)
        steps = {
            Qt.Key.Key_Down: 1,
            Qt.Key.Key_Up: -1,
            Qt.Key.Key_PageDown: page,
            Qt.Key.Key_PageUp: -page,
            Qt.Key.Key_End: len(self.words.places),
            Qt.Key.Key_Home: -len(self.words.places),
        }
        if self.number < 0:
            event.ignore()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(self.marked)
        elif key in steps:
            number = self.number + steps[Qt.Key(key)]
            self.go_to(max(min(number, len(self.words.places) - 1), 0))
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._zeros = 0
            self.mark(self.marked + (1 if key == Qt.Key.Key_Right else -1))
        elif key == Qt.Key.Key_Escape:
            self.go_to(self.number)
        elif (digit := digit_of(event)) is not None:
            self._digit(digit)
        else:
            event.ignore()

    def _digit(self, digit: int) -> None:
        row, zeros = self.row, self._zeros
        if digit:
            self._zeros = 0
            self.chosen.emit(self.words.line_of(self.number, zeros * KEYS_A_PAGE + digit - 1))
        elif row:
            self._zeros = zeros + 1 if (zeros + 1) * KEYS_A_PAGE < len(row.candidates) else 0
            self.mark(self.words.line_of(self.number, self._zeros * KEYS_A_PAGE))

    def line_at(self, point: QPoint) -> tuple[QModelIndex, int]:
        """The cell under a point, and the number of the line there; -1 beside the lines."""
        index = self.indexAt(point)
        if index.column() != CANDIDATES:
            return index, -1
        down = point.y() - self.rowViewportPosition(index.row()) - PADDING
        last = len(self.words.row(index.row()).lines) - 1
        return index, min(max(down // self._type.line, 0), last)

    def line_centre(self, number: int, line: int) -> QPoint:
        cell = self.visualRect(self.words.index(number, CANDIDATES))
        down = PADDING + line * self._type.line + self._type.line // 2
        return QPoint(cell.center().x(), cell.top() + down)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Nothing scrolls under the pointer, or a double click would land on another word."""
        index, line = self.line_at(event.position().toPoint())
        if index.isValid():
            self._fitting = True
            self.go_to(index.row())
            self.mark(line)
            self._fitting = False
            self.viewport().update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        event.ignore()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index, line = self.line_at(event.position().toPoint())
        row = self.row
        if row and index.row() == self.number and event.button() == Qt.MouseButton.LeftButton:
            if 0 <= line < len(row.candidates):
                self.chosen.emit(line)
            elif line >= 0 and row.lines[line].sign in (PROPOSED, JOINED):
                self.join_clicked.emit()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            index, line = self.line_at(event.pos())
            said = ""
            if index.isValid():
                row = self.words.row(index.row())
                said = row.lines[line].spoken() if line >= 0 else index.data()
            QToolTip.showText(event.globalPos(), tooltip(said), self)
            return True
        return super().viewportEvent(event)

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        if event.type() == QEvent.Type.Show:
            self.reveal()
        return handled
