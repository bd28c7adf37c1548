"""How a row of the grid is drawn. It is laid out left to right, and mirrored where need be."""

from itertools import accumulate
from unicodedata import combining

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QGuiApplication, QPainter

from workbench.gui.common import theme
from workbench.gui.review.rows import CandidateLine, Row

PADDING = 4
_GAP = 10
_FORM_SCALES = (1, 0.9, 0.8, 0.72)
_SURE, _LIKELY = 0.95, 0.5
_START = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_END = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Face:
    """A font that remembers how it has shortened each text."""

    def __init__(self, font: QFont) -> None:
        self.font, self.metrics = font, QFontMetrics(font)
        self._fitted: dict[tuple[str, int], tuple[str, int]] = {}

    def width(self, text: str) -> int:
        return self.fitted(text, 1 << 20)[1]

    def fitted(self, text: str, width: int) -> tuple[str, int]:
        if (text, width) not in self._fitted:
            if len(self._fitted) > 20_000:
                self._fitted.clear()
            short = self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)
            self._fitted[text, width] = short, self.metrics.horizontalAdvance(short) + 1
        return self._fitted[text, width]


class Type:
    """The faces and measures of the grid at one text size."""

    def __init__(self, size: int) -> None:
        plain = QGuiApplication.font()
        plain.setPointSizeF(max(plain.pointSizeF(), 10) * size / theme.DEFAULT_TEXT_SIZE)
        strong, small = QFont(plain), QFont(plain)
        strong.setWeight(QFont.Weight.DemiBold)
        small.setPointSizeF(plain.pointSizeF() * 0.88)
        self.plain, self.strong, self.small = Face(plain), Face(strong), Face(small)
        slanted = QFont(small)
        slanted.setItalic(True)
        self.gloss = Face(slanted)
        self._forms = [Face(theme.text_font(size * scale)) for scale in _FORM_SCALES]
        self.form = self._forms[0]
        self.form_column = 0
        """Its width."""
        self.code = Face(theme.code_font(plain.pointSizeF() * 0.92))
        self.line = self.plain.metrics.height() + 4
        self.em = self.plain.width("M")

    def height(self, row: Row) -> int:
        lines = max(len(row.lines), len(row.syntax), len(self.set_form(row)[1]))
        return lines * self.line + 2 * PADDING + 1

    def set_form(self, row: Row) -> tuple[Face, list[str]]:
        """The word itself is never cut short: a long one is set smaller, or on several lines."""
        form, marks = row.word.form, row.word.flagged + row.unknown
        room = max(self.form_column - _GAP - marks * self.em, 3 * self.em)
        for face in self._forms:
            if face.width(form) <= room:
                return face, [form]
        lines = [""]
        for letter in form:
            if not combining(letter) and face.metrics.horizontalAdvance(lines[-1] + letter) >= room:
                lines.append("")
            lines[-1] += letter
        return face, lines


class RowPainter:
    def __init__(
        self, painter: QPainter, faces: Type, width: int, columns: list[int], mirrored: bool
    ) -> None:
        self._painter, self._type, self._width, self._mirrored = painter, faces, width, mirrored
        self._colours = theme.colours()
        self._form_at, self._syntax_at, self._lines_at = accumulate(columns)
        em = faces.em
        self._lemma_at = self._lines_at + 2 * em + 2
        self._share_at = width - faces.small.width("100%") - _GAP
        self._bar_at = self._share_at - 3 * em
        room = self._bar_at - self._lemma_at
        self._description_at = self._lemma_at + min(room * 23 // 100, 12 * em)
        self._code_end = min(self._bar_at - _GAP, self._description_at + 42 * em)

    def paint(
        self, row: Row, area: QRect, marked: int | None, above: Row | None, focused: bool
    ) -> None:
        """`marked` is the candidate that Enter would confirm, if this is the current row."""
        colours, faces, word = self._colours, self._type, row.word
        top = area.top() + PADDING
        if marked is not None:
            self._painter.fillRect(area, _faded(colours.current, 170 if focused else 90))
            self._fill(
                0, area.top(), 3, area.height(), colours.accent if focused else colours.muted
            )
            if len(row.candidates) > 1:
                span = self._width - self._lines_at - 2
                mark = _faded(colours.accent, 48 if focused else 24)
                self._fill(self._lines_at - 2, top + marked * faces.line, span, faces.line, mark)
        rule = colours.muted if word.ends_sentence else _faded(colours.rule, 150)
        self._fill(0, area.bottom(), self._width, 1, rule)
        self._syntax(row, area)
        same_reference = above is not None and above.word.reference == word.reference
        self._word(row, area, marked is not None or not same_reference)
        for number, line in enumerate(row.lines):
            if number < len(row.candidates):
                self._candidate(line, top, marked is not None, bool(word.decision))
            else:
                self._remark(line, top)
            top += faces.line

    def _word(self, row: Row, area: QRect, with_reference: bool) -> None:
        """It stays in view for as long as any of its candidates does."""
        colours, faces = self._colours, self._type
        face, pieces = faces.set_form(row)
        lowest = area.bottom() - PADDING - len(pieces) * faces.line
        top = max(area.top() + PADDING, min(PADDING, lowest))
        if with_reference:
            self._text(row.word.reference, _GAP, self._form_at, top, faces.small, colours.muted)
        start, end = self._form_at + 4, self._syntax_at - 6
        if row.word.flagged:
            end -= self._text("⚑", start, end, top, faces.plain, colours.doubtful, _END)
        if row.unknown:
            self._text("?", start, end, top, faces.strong, colours.bad, _END)
        for number, piece in enumerate(pieces):
            self._text(piece, start, self._width, top + number * faces.line, face, colours.text)

    def _syntax(self, row: Row, area: QRect) -> None:
        left, faces = self._syntax_at, self._type
        if row.bracket:
            opens, closes = row.bracket
            top = area.top() + opens * (PADDING + 1)
            bottom, ink = area.bottom() + 1 - closes * (PADDING + 2), self._colours.muted
            self._fill(left, top, 1, bottom - top, ink)
            self._fill(left, top, 5, int(opens), ink)
            self._fill(left, bottom - 1, 5, int(closes), ink)
        for number, (said, tone) in enumerate(row.syntax):
            top, ink = area.top() + PADDING + number * faces.line, getattr(self._colours, tone)
            self._text(said, left + 9, self._lines_at - 4, top, faces.small, ink)

    def _candidate(self, line: CandidateLine, top: int, current: bool, decided: bool) -> None:
        colours, faces = self._colours, self._type
        if line.chosen:
            self._sign(line.sign, top, faces.strong, colours.good)
        elif current:
            self._sign(line.sign, top, faces.strong, colours.accent)
        elif not decided:
            self._sign(line.sign, top, faces.small, colours.muted)
        ink = _faded(colours.muted, 225) if line.dimmed else colours.text
        face = faces.strong if line.chosen else faces.plain
        start = max(self._description_at, self._lemma_at + face.width(line.lemma) + _GAP)
        start = min(start, (self._description_at + self._code_end) // 2)
        self._text(line.lemma, self._lemma_at, start - _GAP + 2, top, face, ink)
        self._described(line, start, top, ink)
        if line.confidence is not None:
            self._confidence(line, line.confidence, top)

    def _remark(self, line: CandidateLine, top: int) -> None:
        ink = getattr(self._colours, line.tone)
        self._sign(line.sign, top, self._type.strong, ink)
        if line.code or line.remark:
            self._described(line, self._lemma_at, top, ink)
        else:
            end = self._width - _GAP
            self._text(line.description, self._lemma_at, end, top, self._type.plain, ink)

    def _described(self, line: CandidateLine, start: int, top: int, ink: QColor) -> None:
        """When room is short the gloss gives way first, then the remark, then the description."""
        colours, faces, end = self._colours, self._type, self._code_end
        remark, tone = line.remark, getattr(colours, line.tone)
        beside = self._code_end + _GAP, self._width - 2
        if line.code:
            end -= self._text(line.code, start, end, top, faces.code, colours.muted, _END) + _GAP
            fits = faces.small.width(remark) <= beside[1] - beside[0]
            if fits and line.confidence is None and not line.dimmed:
                self._text(remark, *beside, top, faces.small, tone)
                remark = ""
        elif line.confidence is None:
            end = self._width - _GAP
        after = [(line.detail, faces.plain, colours.muted if line.dimmed else colours.accent)]
        after = [each for each in (*after, (remark, faces.small, tone)) if each[0]]
        kept = min(sum(face.width(said) + _GAP for said, face, _ in after), (end - start) // 3)
        start += self._text(line.description, start, end - kept, top, faces.plain, ink) + _GAP
        for number, (said, face, own) in enumerate(after, 1):
            kept = min(faces.small.width(remark), (end - start) // 2) if number < len(after) else 0
            start += self._text(said, start, end - kept, top, face, own) + _GAP
        if end - start > 3 * faces.em:
            self._text(line.gloss, start, end, top, faces.gloss, colours.muted)

    def _confidence(self, line: CandidateLine, share: float, top: int) -> None:
        colours, faces = self._colours, self._type
        ink = colours.good if share >= _SURE else colours.accent
        if share < _LIKELY:
            ink = colours.muted if line.dimmed else colours.doubtful
        length, middle = self._share_at - self._bar_at - 2, top + faces.line // 2 - 2
        self._fill(self._bar_at, middle, length, 5, _faded(colours.rule, 200))
        self._fill(self._bar_at, middle, round(length * share), 5, ink)
        if share >= 0.01:
            said, end = f"{min(int(share * 100), 99)}%", self._width - _GAP + 2
            self._text(said, self._share_at, end, top, faces.small, colours.muted, _END)

    def _sign(self, sign: str, top: int, face: Face, ink: QColor) -> None:
        self._text(sign, self._lines_at - self._type.em, self._lemma_at - 8, top, face, ink, _END)

    def _text(
        self,
        text: str,
        start: int,
        end: int,
        top: int,
        face: Face,
        ink: QColor,
        side: Qt.AlignmentFlag = _START,
    ) -> int:
        """Returns the width that it took."""
        if not text or end <= start:
            return 0
        text, width = face.fitted(text, end - start)
        left = start if side is _START else end - width
        plain = self._type.plain.metrics
        baseline = top + (self._type.line - plain.height()) // 2 + plain.ascent()
        self._painter.setFont(face.font)
        self._painter.setPen(ink)
        self._painter.drawText(self._left(left, width), baseline, text)
        return width

    def _fill(self, left: int, top: int, width: int, height: int, colour: QColor) -> None:
        self._painter.fillRect(self._left(left, width), top, width, height, colour)

    def _left(self, left: int, width: int) -> int:
        return self._width - left - width if self._mirrored else left


def _faded(colour: QColor, alpha: int) -> QColor:
    faded = QColor(colour)
    faded.setAlpha(alpha)
    return faded
