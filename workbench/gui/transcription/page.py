"""A transcription as a page to read: each sentence in its scripts, one under another."""

from bisect import bisect_right
from collections.abc import Collection, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import (
    QKeyEvent,
    QMouseEvent,
    QSyntaxHighlighter,
    QTextCharFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit

from workbench.gui.common import theme
from workbench.operations.files.transcription import TranscribedSentence

_MARGIN = 18


class Span(NamedTuple):
    """Where a word is in its line, counted as Qt counts."""

    start: int
    length: int
    place: int
    doubtful: bool


class TranscriptLine(NamedTuple):
    text: str
    words: Sequence[Span] = ()
    second: bool = False
    """Whether it gives the line above in another script."""


def lay_out(
    scripts: Sequence[Sequence[TranscribedSentence]], doubtful: Collection[int]
) -> list[TranscriptLine]:
    lines = []
    for versions in zip(*scripts, strict=True):
        lines += [_line(each, doubtful, number > 0) for number, each in enumerate(versions)]
        if len(versions) > 1:
            lines.append(TranscriptLine(""))
    return lines


def _line(sentence: TranscribedSentence, doubtful: Collection[int], second: bool) -> TranscriptLine:
    pieces, spans, start = [], [], 0
    for place, written in zip(sentence.places, sentence.written, strict=True):
        before, text, after = (" ".join(f"{piece}.".splitlines())[:-1] for piece in written)
        start += _length(before)
        spans.append(Span(start, _length(text), place, place in doubtful))
        start += _length(text + after)
        pieces += [before, text, after]
    return TranscriptLine("".join(pieces).rstrip(), spans, second)


def _length(text: str) -> int:
    return len(text.encode("utf-16-le", "replace")) // 2


class TranscriptView(QPlainTextEdit):
    word_activated = Signal(int)
    """The place of a word that was double-clicked, or on which Enter was pressed."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: Sequence[TranscriptLine] = ()
        self.setReadOnly(True)
        self.setTabChangesFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse
            | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.document().setDocumentMargin(_MARGIN)
        self._marks = _Marks(self)

    def show_lines(self, lines: Sequence[TranscriptLine]) -> None:
        """Show a transcription. Keeps the reader's place."""
        scrolled, position = self.verticalScrollBar().value(), self.textCursor().position()
        self.lines = lines
        self.setPlainText("\n".join(line.text for line in lines))
        cursor = self.textCursor()
        cursor.setPosition(min(position, self.document().characterCount() - 1))
        self.setTextCursor(cursor)
        self.verticalScrollBar().setValue(scrolled)

    def select_next_doubtful(self) -> None:
        cursor = self.textCursor()
        here = cursor.blockNumber(), cursor.positionInBlock()
        found = [
            (number, span.start, span.length)
            for number, line in enumerate(self.lines)
            for span in line.words
            if span.doubtful and not line.second
        ]
        if found:
            number, start, length = next((each for each in found if each[:2] >= here), found[0])
            start += self.document().findBlockByNumber(number).position()
            cursor.setPosition(start)
            cursor.setPosition(start + length, QTextCursor.MoveMode.KeepAnchor)
            self.setTextCursor(cursor)
            self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._activate(self.textCursor())
        else:
            super().keyPressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._activate(self.cursorForPosition(event.position().toPoint()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.lines:
            self._marks.rehighlight()
        super().changeEvent(event)

    def _activate(self, cursor: QTextCursor) -> None:
        block = self.document().findBlock(cursor.selectionStart())
        words = self.lines[block.blockNumber()].words if self.lines else ()
        if words := [span for span in words if span.length]:
            column = cursor.selectionStart() - block.position()
            number = bisect_right(words, column, key=lambda span: span.start)
            self.word_activated.emit(words[max(number - 1, 0)].place)


class _Marks(QSyntaxHighlighter):
    def __init__(self, page: TranscriptView) -> None:
        super().__init__(page.document())
        self._page = page

    def highlightBlock(self, text: str) -> None:
        lines, number = self._page.lines, self.currentBlock().blockNumber()
        if number >= len(lines):
            return
        colours, plain = theme.colours(), QTextCharFormat()
        if lines[number].second:
            plain.setForeground(colours.accent)
            self.setFormat(0, _length(text), plain)
        doubtful = QTextCharFormat()
        doubtful.setForeground(colours.doubtful)
        doubtful.setFontUnderline(True)
        for span in lines[number].words:
            if span.doubtful:
                self.setFormat(span.start, span.length, doubtful)
