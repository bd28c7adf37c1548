"""The grid's cursor, keys and mouse, which are the same in every layout."""

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip

from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import tr
from workbench.gui.review.band_view import BandView
from workbench.gui.review.digits import digit_of
from workbench.gui.review.layouts.band import Band, Hit, Target, faded, fill_rounded
from workbench.gui.review.model import CANDIDATES, NEAR, Index, WordsModel
from workbench.gui.review.rows import JOINED, KEYS_A_PAGE, PROPOSED, Row
from workbench.morphology.values import Candidate


class Grid(BandView):
    chosen = Signal(int, int)
    """The user chose a candidate: the number of its row, and its own."""
    join_clicked = Signal()
    moved = Signal()
    """Another word is current, or another of its candidates is marked."""

    def __init__(self, words: WordsModel) -> None:
        self.marked = 0
        """The candidate that Enter confirms."""
        self._zeros = 0
        self._sentence = range(0)
        """The rows of the sentence that was revealed last."""
        self._pressed: Target | None = None
        self._hovered: Target | None = None
        super().__init__(words)
        self.setAccessibleName(tr("Words and their candidates"))
        self.setMouseTracking(True)
        self.scrolled.connect(self._hover)

    @property
    def row(self) -> Row | None:
        return self.words.row(self.number) if self.number >= 0 else None

    @property
    def candidate(self) -> Candidate | None:
        row = self.row
        return row.candidates[self.marked] if row and self.marked < len(row.candidates) else None

    def go_to(self, number: int) -> None:
        self.marked = self._zeros = 0
        if number == self.number:
            self.reveal()
            self.moved.emit()
        else:
            self.setCurrentIndex(self.words.index(number, CANDIDATES))

    def go_to_top(self, number: int) -> None:
        """Go there, and show as much as possible of what follows."""
        self.go_to(number)
        self.put(number, 0)

    def currentChanged(self, current: Index, previous: Index) -> None:
        self.marked = self._zeros = 0
        super().currentChanged(current, previous)
        self.reveal()
        self.moved.emit()

    def mark(self, number: int) -> None:
        row = self.row
        if row and 0 <= number < len(row.candidates):
            self.marked = number
            self.keep_in_view()
            self.moved.emit()

    def reveal(self) -> None:
        """A sentence is brought into view whole if it can be, and then stays still. In a longer
        one the current row keeps one height, so that the eye need not look for it."""
        number, room = self.number, self.viewport().height()
        if number < 0 or self._held or not self.isVisible():
            return
        before, self._sentence = self._sentence, self.words.sentence_rows(number)
        sentence, band = self._sentence, self.band(number)
        top = self.top_of(number) if number >= self._top else None
        if top is not None and not 0 <= top <= room - band.height:
            top = None
        lead = max(min(room // 4, room - band.height), 0)
        if sentence.start == number and sentence != before:
            lead = min(lead, room - self._height_of(sentence, room))
        elif top is not None and sentence.stop <= self.in_view().stop:
            lead = top
        if top is not None and top <= lead:
            self.put(number, top)
        elif self.word_layout.flowing or sentence.start == number:
            self.put(self._first_above(band, lead), 0)
        else:
            self.put(number, lead)
        self._show_mark()

    def keep_in_view(self) -> None:
        """Scroll only if the current row has left the view."""
        if self.number not in self.in_view():
            self.reveal()
        self.viewport().update()

    def _height_of(self, rows: range, limit: int) -> int:
        number, height = rows.start, 0
        while number < rows.stop and height < limit:
            band = self.band(number)
            number, height = band.numbers.stop, height + band.height
        return height

    def _first_above(self, band: Band, room: int) -> int:
        """The first row of the whole bands that fit in this room above that one."""
        while band.numbers.start:
            above = self.band(band.numbers.start - 1)
            if (room := room - above.height) < 0:
                break
            band = above
        return band.numbers.start

    def _show_mark(self) -> None:
        """A word may have more candidates than the view has room for."""
        if self.band(self.number).height > self.viewport().height():
            below = self.area_of(self.number, self.marked, Hit.LINE).bottom()
            if below > self.viewport().height():
                self.put(self.number, self.viewport().height() - below - 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if shown := self.in_view():
            layout = self.word_layout
            first = layout.passage(self._top)
            last = layout.passage(min(shown.stop + NEAR, len(self.words.places)) - 1)
            self.words.note_seen(shown, range(first.start, last.stop), self.number)

    def _paint_pointer(
        self, painter: QPainter, band: Band, top: int, ink: dict[str, QColor]
    ) -> None:
        if (hovered := self._hovered) and hovered.number in band.numbers:
            fill_rounded(painter, hovered.area.translated(0, top), faded(ink["accent"], 70))

    def _paint_cursor(
        self, painter: QPainter, band: Band, top: int, ink: dict[str, QColor]
    ) -> None:
        focused, current = self.hasFocus(), self.number
        for hit, number, line, area in band.targets:
            area = area.translated(0, top)
            if (hit, number) == (Hit.WORD, current) and self.word_layout.flowing:
                fill_rounded(painter, area, faded(ink["accent"], 48 if focused else 24))
                area.setTop(area.bottom() - 1)
                painter.fillRect(area, ink["accent" if focused else "muted"])
            elif (hit, number) == (Hit.WORD, current):
                painter.fillRect(area, faded(ink["current"], 170 if focused else 90))
                edge = band.area(0, top, 3, band.height)
                painter.fillRect(edge, ink["accent" if focused else "muted"])
            elif (hit, line) == (Hit.LINE, self.marked) and self.candidate:
                fill_rounded(painter, area, faded(ink["accent"], 48 if focused else 24))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        steps = {
            Qt.Key.Key_Down: 1,
            Qt.Key.Key_Up: -1,
            Qt.Key.Key_End: len(self.words.places),
            Qt.Key.Key_Home: -len(self.words.places),
        }
        if self.number < 0:
            event.ignore()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(self.number, self.marked)
        elif key in steps:
            self._step(steps[Qt.Key(key)])
        elif key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp):
            self._turn_page(key == Qt.Key.Key_PageDown)
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._zeros = 0
            self.mark(self.marked + (1 if key == Qt.Key.Key_Right else -1))
        elif key == Qt.Key.Key_Escape:
            self.go_to(self.number)
        elif (digit := digit_of(event)) is not None:
            self._digit(digit)
        else:
            event.ignore()

    def _step(self, rows: int) -> None:
        self.go_to(max(min(self.number + rows, len(self.words.places) - 1), 0))

    def _turn_page(self, forward: bool) -> None:
        """The next page begins with the first word that was not wholly in view."""
        self.keep_in_view()
        shown = self.in_view()
        if forward:
            first, rows = min(shown.stop, len(self.words.places) - 1), len(shown)
        else:
            first = self._first_above(self.band(shown.start), self.viewport().height())
            rows = first - shown.start or -len(shown)
        with self.holding(self.number):
            self._step(rows)
        self.put(first, 0)
        self.keep_in_view()

    def _digit(self, digit: int) -> None:
        row, zeros = self.row, self._zeros
        if digit:
            self._zeros = 0
            line = self.words.line_of(self.number, zeros * KEYS_A_PAGE + digit - 1)
            self.chosen.emit(self.number, line)
        elif row:
            self._zeros = zeros + 1 if (zeros + 1) * KEYS_A_PAGE < len(row.candidates) else 0
            self.mark(self.words.line_of(self.number, self._zeros * KEYS_A_PAGE))

    def line_centre(self, number: int, line: int) -> QPoint:
        return self.area_of(number, line, Hit.LINE).center()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Nothing scrolls under the pointer, or a double click would land on another word."""
        self._pressed = target = self.target_at(event.position().toPoint())
        if not target:
            return
        chooses = target.hit == Hit.DIGIT and event.button() == Qt.MouseButton.LeftButton
        with self.holding(target.number):
            if not (chooses and self._is_ahead(target.number)):
                self.go_to(target.number)
                self.mark(target.line)
            if chooses:
                self.chosen.emit(target.number, target.line)

    def _is_ahead(self, number: int) -> bool:
        """Later in the current sentence. The cursor stays behind a correction made there, so that
        one key can then accept the other words."""
        current = self.number
        return current in self.in_view() and current < number in self.words.sentence_rows(current)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """It is about what the first click was on, though a word may have unfolded since."""
        target, row, self._pressed = self._pressed, self.row, None
        if event.button() != Qt.MouseButton.LeftButton or not (target and row):
            return
        if target.hit in (Hit.LINE, Hit.SHOWN) and target.number == self.number:
            if target.line < len(row.candidates):
                with self.holding(target.number):
                    self.chosen.emit(target.number, target.line)
            elif any(each.sign in (PROPOSED, JOINED) for each in row.lines[target.line :][:1]):
                self.join_clicked.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self.target_at(event.position().toPoint()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def _hover(self, target: Target | None = None) -> None:
        """A digit under the pointer shows that it is a button."""
        target = target if target and target.hit == Hit.DIGIT else None
        if target != self._hovered:
            self._hovered, shapes = target, Qt.CursorShape
            self.viewport().setCursor(shapes.PointingHandCursor if target else shapes.ArrowCursor)
            self.viewport().update()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            said = ""
            if target := self.target_at(event.pos()):
                row = self.words.row(target.number)
                said = row.lines[target.line].spoken() if target.line >= 0 else row.word.form
            QToolTip.showText(event.globalPos(), tooltip(said), self)
            return True
        if event.type() == QEvent.Type.Leave:
            self._hover()
        return super().viewportEvent(event)
