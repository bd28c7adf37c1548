"""Scrolling and painting the grid's bands. Only those in view are laid out, so a long text opens at
once, and the scroll bar counts words, not pixels."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import ceil

from PySide6.QtCore import QModelIndex, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QTableView

from workbench.gui.common import theme
from workbench.gui.i18n import tr
from workbench.gui.review.layouts import COMPACT, LAYOUTS
from workbench.gui.review.layouts.band import Band, Hit, Target, inks
from workbench.gui.review.layouts.base import Measures, WordLayout
from workbench.gui.review.layouts.faces import Faces
from workbench.gui.review.model import CANDIDATES, NEAR, Index, WordsModel

_NOTCH, _LINES_A_NOTCH = 120, 3
_BANDS_A_TURN = 4


class BandView(QTableView):
    """It is a table only for screen readers."""

    scrolled = Signal()

    def __init__(self, words: WordsModel) -> None:
        super().__init__()
        self.words = words
        self.layout_name, self.codes = COMPACT, False
        self._faces, self._longest_reference = Faces(theme.DEFAULT_TEXT_SIZE), ""
        self._layout: WordLayout | None = None
        self._top = self._hidden = 0
        """A row of the first band in view, and how much of that band is above the edge."""
        self._held = False
        self._painted: list[tuple[int, Band]] = []
        self._known: dict[int, Band] = {}
        """By row. They hold until the words change or the cursor moves."""
        self.setModel(words)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(False)
        self.horizontalHeader().hide()
        self.verticalHeader().hide()
        for corner in self.findChildren(QAbstractButton):
            corner.hide()
        self.verticalScrollBar().actionTriggered.connect(self._bar_used)
        words.dataChanged.connect(self._look_again)
        words.modelAboutToBeReset.connect(self._start_afresh)

    @property
    def number(self) -> int:
        """The current row; -1 if there is none."""
        return self.currentIndex().row()

    @property
    def word_layout(self) -> WordLayout:
        if self._layout is None:
            width, mirrored = self.viewport().width(), self.isRightToLeft()
            measures = Measures(self._faces, width, mirrored, self.codes, self._longest_reference)
            self._layout = LAYOUTS[self.layout_name](self.words, measures)
        return self._layout

    def set_type(self, size: int, longest_reference: str) -> None:
        self._faces, self._longest_reference = Faces(size), longest_reference
        self._lay_out_again()

    def set_layout(self, name: str, codes: bool) -> None:
        self.layout_name, self.codes = name, codes
        self._lay_out_again()

    def band(self, number: int) -> Band:
        if number not in self._known:
            self._known[number] = self.word_layout.band(number, self.number)
        return self._known[number]

    def prepare(self) -> bool:
        """Lay out and draw a few of the bands that come next. False if all were ready."""
        number, made = self.in_view().stop, 0
        stop = min(number + NEAR, len(self.words.places))
        while number < stop and made < _BANDS_A_TURN:
            band = self.band(number)
            if band.picture is None:
                self._picture(band, inks())
                made += 1
            number = band.numbers.stop
        return bool(made)

    def bands(self) -> Iterator[tuple[int, Band]]:
        """Those in view, each with its top."""
        number, top, room = self._top, -self._hidden, self.viewport().height()
        while top < room and number < len(self.words.places):
            band = self.band(number)
            yield top, band
            number, top = band.numbers.stop, top + band.height

    def in_view(self) -> range:
        """The rows that are wholly in view, or else the one that fills it."""
        room = self.viewport().height()
        whole = [band.numbers for top, band in self.bands() if 0 <= top <= room - band.height]
        if whole:
            return range(whole[0].start, whole[-1].stop)
        return next((band.numbers for _, band in self.bands()), range(0))

    def top_of(self, number: int) -> int | None:
        """That of this row's band, if any of it is in view."""
        return next((top for top, band in self.bands() if number in band.numbers), None)

    def put(self, number: int, top: int) -> None:
        """Scroll so that this row's band begins at `top`, as far as the ends of the text allow."""
        self._anchor(number, top)
        *_, (top, last) = self.bands()
        if top + last.height < self.viewport().height():
            self._anchor(last.numbers.start, self.viewport().height() - last.height)
        self._set_bar()
        self.viewport().update()
        self.scrolled.emit()

    def _anchor(self, number: int, top: int) -> None:
        band = self.band(number)
        while top > 0 and band.numbers.start:
            band = self.band(band.numbers.start - 1)
            top -= band.height
        while top + band.height <= 0 and band.numbers.stop < len(self.words.places):
            top += band.height
            band = self.band(band.numbers.stop)
        self._top, self._hidden = band.numbers.start, min(max(-top, 0), band.height - 1)

    @contextmanager
    def holding(self, number: int) -> Iterator[None]:
        """Whatever folds or unfolds meanwhile, this row stays where it is."""
        top, self._held = self.top_of(number), True
        try:
            yield
        finally:
            self._held = False
        if top is not None and number < len(self.words.places):
            self.put(number, top)

    def reveal(self) -> None:
        """Bring the current row into view."""
        raise NotImplementedError

    def target_at(self, point: QPoint) -> Target | None:
        for top, band in self.bands():
            if top <= point.y() < top + band.height:
                return band.target_at(point - QPoint(0, top))
        return None

    def area_of(self, number: int, line: int = -1, hit: Hit = Hit.WORD) -> QRect:
        """Where a word, a line of it or its digit is shown. Empty if it is not."""
        if (top := self.top_of(number)) is not None:
            for target in self.band(number).targets:
                if target[:3] == (hit, number, line):
                    return target.area.translated(0, top)
        return QRect()

    def visualRect(self, index: Index) -> QRect:
        """As last painted: Qt also asks in the midst of a change, when no row can be laid out."""
        for top, band in self._painted:
            for hit, number, _, area in band.targets if index.row() in band.numbers else ():
                if (hit, number) == (Hit.WORD, index.row()):
                    return area.translated(0, top)
        return QRect()

    def indexAt(self, point: QPoint) -> QModelIndex:
        target = self.target_at(point)
        return self.words.index(target.number, CANDIDATES) if target else QModelIndex()

    def currentChanged(self, current: Index, previous: Index) -> None:
        self._look_again()
        super().currentChanged(current, previous)

    def _look_again(self) -> None:
        self._known.clear()
        self.viewport().update()

    def _start_afresh(self) -> None:
        self._layout, self._top, self._hidden = None, 0, 0
        self._known.clear()

    def _lay_out_again(self) -> None:
        self._layout = None
        self._look_again()
        self.reveal()

    def _set_bar(self) -> None:
        bar, shown = self.verticalScrollBar(), self.in_view()
        if not bar.isSliderDown():
            bar.setRange(0, len(self.words.places) - len(shown))
            bar.setPageStep(len(shown))
            bar.setValue(shown.start)

    def _bar_used(self, action: int) -> None:
        bar, shown = self.verticalScrollBar(), self.in_view()
        if not shown:
            return
        wanted = bar.sliderPosition()
        if action == bar.SliderAction.SliderSingleStepAdd.value:
            wanted = self.band(shown.start).numbers.stop
        last = len(self.words.places) - 1
        self.put(last if wanted >= bar.maximum() else min(wanted, last), 0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = event.angleDelta().y() * _LINES_A_NOTCH * self.word_layout.line // _NOTCH
        if self.words.places:
            self.put(self._top, (event.pixelDelta().y() or notches) - self._hidden)

    def updateGeometries(self) -> None:
        """The table's own would set the scroll bar by rows of one height."""

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        """`_bar_used` has scrolled already."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._lay_out_again()
        else:
            self.reveal()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._lay_out_again()

    def paintEvent(self, event: QPaintEvent) -> None:
        ink, current, above = inks(), self.number, None
        with QPainter(self.viewport()) as painter:
            if not self.words.places:
                painter.setPen(ink["muted"])
                area = self.viewport().rect()
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, tr("No word is of this kind."))
                return
            painter.setLayoutDirection(Qt.LayoutDirection.LayoutDirectionAuto)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._painted = list(self.bands())
            self._known = {band.numbers.start: band for _, band in self._painted}
            for top, band in self._painted:
                if current in band.numbers:
                    self._paint_cursor(painter, band, top, ink)
                if current in band.numbers or (top < 0 and band.heading):
                    band.paint(painter, top, ink)
                else:
                    painter.drawPixmap(0, top, self._picture(band, ink))
            for top, band in self._painted:  # afterwards, as tall letters reach beyond their band
                self._paint_pointer(painter, band, top, ink)
                if (heading := band.heading) and (band.tall or top < 0 or current in band.numbers):
                    top = max(top, min(0, top + band.height - heading.height))
                    heading.paint(painter, top, ink)
                if band.reference:
                    if band.reference[0] != above or current in band.numbers:
                        band.reference[1].paint(painter, top, ink)
                    above = band.reference[0]

    def _picture(self, band: Band, ink: dict[str, QColor]) -> QPixmap:
        """Drawing a screenful of text anew would take longer than all else that a key does."""
        palette, scale = self.palette(), self.devicePixelRatioF()
        key, picture = band.picture or (0, None)
        if picture is None or (key, picture.devicePixelRatio()) != (palette.cacheKey(), scale):
            picture = QPixmap(ceil(self.viewport().width() * scale), ceil(band.height * scale))
            picture.setDevicePixelRatio(scale)
            picture.fill(palette.base().color())
            with QPainter(picture) as painter:
                painter.setLayoutDirection(Qt.LayoutDirection.LayoutDirectionAuto)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                band.paint(painter, 0, ink)
                if band.heading and not band.tall:
                    band.heading.paint(painter, 0, ink)
            band.picture = palette.cacheKey(), picture
        return picture

    def _paint_cursor(
        self, painter: QPainter, band: Band, top: int, ink: dict[str, QColor]
    ) -> None:
        """What lies under the current band."""

    def _paint_pointer(
        self, painter: QPainter, band: Band, top: int, ink: dict[str, QColor]
    ) -> None:
        """What lies over the band that the pointer is on."""
