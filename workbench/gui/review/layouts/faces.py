"""The grid's type."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QGuiApplication

from workbench.gui.common import theme

_FORM_SCALES = (1, 0.9, 0.8, 0.72)
ANY_WIDTH = 1 << 20


class Face:
    """A font that remembers how it has shortened each text."""

    def __init__(self, font: QFont) -> None:
        self.font, self.metrics = font, QFontMetrics(font)
        self._fitted: dict[tuple[str, int], tuple[str, int]] = {}

    def width(self, text: str) -> int:
        return self.fitted(text, ANY_WIDTH)[1] if text else 0

    def fitted(self, text: str, width: int) -> tuple[str, int]:
        if width < ANY_WIDTH and (whole := self.fitted(text, ANY_WIDTH))[1] <= width:
            return whole
        if (text, width) not in self._fitted:
            if len(self._fitted) > 20_000:
                self._fitted.clear()
            short = text
            if width < ANY_WIDTH:
                short = self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)
            self._fitted[text, width] = short, self.metrics.horizontalAdvance(short) + 1
        return self._fitted[text, width]


class Faces:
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
        self.forms = [Face(theme.text_font(size * scale)) for scale in _FORM_SCALES]
        """For the words of the text, from the usual size down."""
        self.form = self.forms[0]
        self.code = Face(theme.code_font(plain.pointSizeF() * 0.92))
        self.height, self.ascent = self.plain.metrics.height(), self.plain.metrics.ascent()
        self.em = self.plain.width("M")
