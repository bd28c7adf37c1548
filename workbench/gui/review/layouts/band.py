"""A strip of the grid, laid out once and painted many times."""

from collections import defaultdict
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from workbench.gui.common import theme
from workbench.gui.review.layouts.faces import Face, Faces

FAINT, HAIRLINE, TROUGH, TRAY = "faint", "hairline", "trough", "tray"
SLIGHT_DOUBT, DOUBT, ALARM = "slight doubt", "doubt", "alarm"
"""Tones beyond the theme's own."""
_CORNER = 3


class Hit(Enum):
    """What the pointer is on."""

    WORD = auto()
    LINE = auto()
    """A candidate, or a remark."""
    SHOWN = auto()
    """A candidate that is repeated elsewhere, where its mark is drawn."""
    DIGIT = auto()


class Target(NamedTuple):
    hit: Hit
    number: int
    """Of the word's row."""
    line: int
    area: QRect


class Lettering(NamedTuple):
    text: str
    left: int
    baseline: int


def inks() -> dict[str, QColor]:
    """The colour of each tone. Ask when painting, as the theme may change."""
    colours = theme.colours()
    return colours._asdict() | {
        FAINT: faded(colours.muted, 225),
        HAIRLINE: faded(colours.rule, 150),
        TROUGH: faded(colours.rule, 200),
        SLIGHT_DOUBT: QColor(240, 175, 40, 18 if theme.is_dark() else 24),
        DOUBT: QColor(240, 175, 40, 42 if theme.is_dark() else 60),
        ALARM: faded(colours.bad, 34),
        TRAY: faded(colours.current, 110),
    }


def faded(colour: QColor, alpha: int) -> QColor:
    made = QColor(colour)
    made.setAlpha(alpha)
    return made


class Band:
    """A word's row, or a line of interlinear words. It is laid out from left to right, and
    mirrored for a script that runs the other way."""

    def __init__(self, numbers: range, faces: Faces, width: int, mirrored: bool, line: int) -> None:
        self.numbers, self.height = numbers, 0
        self.targets: list[Target] = []
        """A later one lies over an earlier one."""
        self.reference: tuple[str, Band] | None = None
        """Its reference, and that as it is set. It is not repeated from band to band."""
        self.heading: Band | None = None
        """What stays in view for as long as any of the band does."""
        self.tall = False
        """Whether the heading's letters may reach beyond the band, and so beyond its picture."""
        self.picture: tuple[int, QPixmap] | None = None
        """The key of the palette in which it was drawn, and how it then looked."""
        self._faces, self._width, self._mirrored, self._line = faces, width, mirrored, line
        self._letterings: dict[tuple[Face, str], list[Lettering]] = defaultdict(list)
        self._patches: list[tuple[QRect, str, bool]] = []

    def layer(self) -> "Band":
        return Band(self.numbers, self._faces, self._width, self._mirrored, self._line)

    def text(
        self, text: str, start: int, end: int, top: int, face: Face, tone: str, at_end: bool = False
    ) -> int:
        """Set it on the line at `top`, shortened if need be. Returns the width that it took."""
        if not text or end <= start:
            return 0
        text, width = face.fitted(text, end - start)
        left = self._left(end - width if at_end else start, width)
        baseline = top + (self._line - self._faces.height) // 2 + self._faces.ascent
        self._letterings[face, tone].append(Lettering(text, left, baseline))
        return width

    def fill(
        self, left: int, top: int, width: int, height: int, tone: str, rounded: bool = False
    ) -> None:
        self._patches.append((self.area(left, top, width, height), tone, rounded))

    def target(self, hit: Hit, number: int, line: int, *area: int) -> None:
        self.targets.append(Target(hit, number, line, self.area(*area)))

    def area(self, left: int, top: int, width: int, height: int) -> QRect:
        return QRect(self._left(left, width), top, width, height)

    def target_at(self, point: QPoint) -> Target | None:
        return next((each for each in reversed(self.targets) if each.area.contains(point)), None)

    @property
    def texts(self) -> list[str]:
        """All that it says."""
        return [each.text for letterings in self._letterings.values() for each in letterings]

    def paint(self, painter: QPainter, top: int, ink: dict[str, QColor]) -> None:
        for area, tone, rounded in self._patches:
            if rounded:
                fill_rounded(painter, area.translated(0, top), ink[tone])
            else:
                painter.fillRect(area.translated(0, top), ink[tone])
        for (face, tone), letterings in self._letterings.items():
            painter.setFont(face.font)
            painter.setPen(ink[tone])
            for text, left, baseline in letterings:
                painter.drawText(left, top + baseline, text)

    def _left(self, left: int, width: int) -> int:
        return self._width - left - width if self._mirrored else left


def fill_rounded(painter: QPainter, area: QRect, colour: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawRoundedRect(area, _CORNER, _CORNER)
