"""The text as one reads it, around the current word."""

from bisect import bisect_right
from collections.abc import Iterable, Set

from PySide6.QtCore import QEvent, QMargins, Qt, Signal
from PySide6.QtGui import (
    QFont,
    QMouseEvent,
    QPalette,
    QResizeEvent,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QTextEdit

from workbench.gui.common import theme
from workbench.gui.i18n import tr
from workbench.operations.open_text import OpenText
from workbench.operations.review.reviewing import members
from workbench.text.model import IN_BULK, Word
from workbench.text.passages import in_line, line_ends

_AROUND = 130
"""The words set on each side. Setting a whole text would take seconds."""
_EDGE = 45
_MARGIN = 12


class RunningText(QTextEdit):
    clicked = Signal(int)
    """The place of a word."""

    def __init__(self) -> None:
        super().__init__()
        self.unknown: Set[str] = frozenset()
        """The forms to underline."""
        self.introducer: int | None = None
        """The place of the word that introduces the current verb's clause."""
        self._text: OpenText | None = None
        self._span = range(0)
        self._starts: list[int] = []
        self._place = 0
        self._moving = False
        self.setAccessibleName(tr("Running text"))
        self.setReadOnly(True)
        self.setUndoRedoEnabled(False)
        self.setFrameShape(QTextEdit.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.document().setDocumentMargin(0)
        self.verticalScrollBar().valueChanged.connect(self._scrolled)

    def set_text(self, text: OpenText | None) -> None:
        """Also when its words have shifted, or anything else needs setting anew."""
        self._text, self._span = text, range(0)
        if not text or not text.words:
            self.clear()

    def show_word(self, place: int, introducer: int | None) -> None:
        if not self._text or place >= len(self._text.words):
            return
        self._place, self.introducer, span = place, introducer, self._span
        edge = _EDGE * self._reach() // _AROUND
        needed = max(place - edge, 0), min(place + edge, len(self._text.words) - 1)
        self._moving = True
        if not all(each in span for each in needed):
            self._set_around(place)
        self._highlight()
        height = max(self.cursorRect(self._cursor(place)).height(), 1)
        lines = max((self.height() - _MARGIN // 2) // height, 1)
        spare = max(self.height() - lines * height, 0)  # so that no line is cut in half
        if self.viewportMargins() != (margins := QMargins(0, spare // 2, 0, spare - spare // 2)):
            self.setViewportMargins(margins)
        bar, top = self.verticalScrollBar(), self.cursorRect(self._cursor(place)).top()
        bar.setValue(bar.value() + top - (lines - 1) // 2 * height)
        self._moving = False

    def restyle(self, places: Iterable[int] | None = None) -> None:
        if self._text and self._span.stop <= len(self._text.words):
            formats = self._formats()
            for place in self._span if places is None else places:
                if place in self._span:
                    style = self._state(self._text.words[place])
                    self._cursor(place, whole=True).setCharFormat(formats[style])

    def place_at(self, position: int) -> int:
        return self._span.start + max(bisect_right(self._starts, position) - 1, 0)

    def _reach(self) -> int:
        letters = self.viewport().width() // max(self.fontMetrics().averageCharWidth(), 1)
        lines = self.viewport().height() // max(self.fontMetrics().height(), 1)
        return max(_AROUND, letters * lines // 5)

    def _set_around(self, place: int) -> None:
        assert self._text is not None
        words, reach = self._text.words, self._reach()
        start = max(place - reach, 0)
        # Beginning at a line's start keeps the words from moving sideways.
        earlier = range(start, max(start - _EDGE, 0) - 1, -1)
        start = next((n for n in earlier if not n or line_ends(words[n - 1], words[n])), start)
        self._span, self._starts = range(start, min(place + reach, len(words))), []
        formats = self._formats()
        self.setExtraSelections([])
        self.clear()
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        block = QTextBlockFormat()
        block.setLeftMargin(_MARGIN)
        block.setRightMargin(_MARGIN)
        block.setLayoutDirection(self.layoutDirection())
        cursor.setBlockFormat(block)
        for number in self._span:
            word, previous = words[number], words[number - 1] if number else Word("")
            if number > start and line_ends(previous, word):
                cursor.insertBlock(block)
            if word.reference != previous.reference:
                cursor.insertText(f"{word.reference}\u00a0\u00a0", formats["margin"])
            if word.role and word.role != previous.role:
                cursor.insertText(f"{word.role}.\u00a0", formats["margin"])
            if word.before:
                cursor.insertText(in_line(word.before), formats["plain"])
            self._starts.append(cursor.position())
            cursor.insertText(word.form, formats[self._state(word)])
            cursor.insertText(in_line(word.after), formats["plain"])
            if word.ends_sentence and not word.after.strip() and not word.form.endswith("."):
                cursor.insertText("‖ ", formats["margin"])
        cursor.endEditBlock()

    def _state(self, word: Word) -> str:
        if word.flagged:
            return "flagged"
        if word.decision:
            return "bulk" if word.decision.source == IN_BULK else "decided"
        return "unknown" if word.form in self.unknown and not word.offered else "plain"

    def _formats(self) -> dict[str, QTextCharFormat]:
        colours = theme.colours()
        states = "plain", "decided", "bulk", "unknown", "flagged", "margin"
        formats = {state: QTextCharFormat() for state in states}
        formats["bulk"].setForeground(colours.accent)
        formats["bulk"].setUnderlineStyle(QTextCharFormat.UnderlineStyle.DotLine)
        formats["decided"].setForeground(colours.good)
        formats["unknown"].setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        formats["unknown"].setUnderlineColor(colours.bad)
        formats["flagged"].setForeground(colours.doubtful)
        formats["flagged"].setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
        small = QFont()
        small.setPointSizeF(self.font().pointSizeF() * 0.66)
        formats["margin"].setFont(small)
        formats["margin"].setForeground(colours.muted)
        return formats

    def _cursor(self, place: int, whole: bool = False) -> QTextCursor:
        assert self._text is not None
        cursor = QTextCursor(self.document())
        start = self._starts[place - self._span.start]
        cursor.setPosition(start)
        if whole:
            length = len(self._text.words[place].form.encode("utf-16-le", "surrogatepass")) // 2
            cursor.setPosition(start + length, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _highlight(self) -> None:
        assert self._text is not None
        selections = []
        for place in {*members(self._text.words, self._place), self.introducer}:
            if place is not None and place in self._span:
                selection, style = QTextEdit.ExtraSelection(), QTextCharFormat()
                style.setBackground(theme.colours().current)
                if place == self._place:
                    style.setBackground(self.palette().highlight())
                    style.setForeground(self.palette().highlightedText())
                elif place == self.introducer:
                    style.setFontUnderline(True)
                selection.cursor, selection.format = self._cursor(place, whole=True), style
                selections.append(selection)
        self.setExtraSelections(selections)

    def _scrolled(self, value: int) -> None:
        """The wheel reads on beyond what is set."""
        bar = self.verticalScrollBar()
        if self._moving or not self._text or not self._span:
            return
        if (value == 0 and self._span.start) or (
            value == bar.maximum() and self._span.stop < len(self._text.words)
        ):
            self._moving = True
            place = self.place_at(
                self.cursorForPosition(self.viewport().rect().center()).position()
            )
            top = self.cursorRect(self._cursor(place)).top()
            self._set_around(place)
            self._highlight()
            top = self.cursorRect(self._cursor(place)).top() - top
            bar.setValue(bar.value() + top)
            self._moving = False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._span and event.button() == Qt.MouseButton.LeftButton:
            position = self.cursorForPosition(event.position().toPoint()).position()
            self.clicked.emit(self.place_at(position))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        event.ignore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        moving, self._moving = self._moving, True
        super().resizeEvent(event)
        self._moving = moving
        if self._span and not moving:
            self.show_word(self._place, self.introducer)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange) and self._span:
            self._span = range(0)
            self.show_word(self._place, self.introducer)
