"""A chart, drawn in the background at the size and in the colours of the moment."""

from PySide6.QtCore import QEvent, QMargins, QPoint, QTimer
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QFrame

from workbench.gui.common import theme
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.messages import Progress
from workbench.study.report import Chart

_SETTLING_MILLISECONDS = 120
_MARGIN = 6


class ChartView(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._drawing = LatestTask(session.tasks, self)
        self._chart: Chart | None = None
        self.image = QImage()
        self._timer = QTimer(self, singleShot=True, interval=_SETTLING_MILLISECONDS)
        self._timer.timeout.connect(self._draw)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setMinimumSize(280, 180)
        self.setAccessibleName(tr("Chart of the table beside it"))

    def show_chart(self, chart: Chart | None) -> None:
        self._chart, self.image = chart, QImage()
        self.setAccessibleDescription(chart.title if chart else "")
        self.update()
        self._draw()

    def _draw(self) -> None:
        self._timer.stop()
        self._drawing.abandon()
        chart, colours = self._chart, theme.colours()
        if chart is None:
            return
        size = self.contentsRect().size().shrunkBy(QMargins(*[_MARGIN] * 4))
        shape = size.width(), size.height(), self.devicePixelRatioF()
        inks = self.palette().base().color(), colours.text, colours.rule, colours.accent
        names = [ink.name() for ink in inks]

        def work(progress: Progress) -> bytes:
            from workbench.study.charts import ChartStyle, picture

            progress("", 0, 0)  # a chart that was abandoned while matplotlib loaded stops here
            return picture(chart, "png", ChartStyle(*shape, *names))

        def drawn(data: bytes) -> None:
            self.image = QImage.fromData(data)
            self.image.setDevicePixelRatio(shape[2])
            self.update()

        self._drawing.run("", work, drawn)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.drawImage(self.contentsRect().topLeft() + QPoint(_MARGIN, _MARGIN), self.image)
        super().paintEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._timer.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._timer.start()
