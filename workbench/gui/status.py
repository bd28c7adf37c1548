"""How the window speaks without interrupting: a banner for refusals, a bar for running tasks."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label, named
from workbench.gui.i18n import tr
from workbench.gui.tasks import Task, Tasks


class Banner(QWidget):
    """Shows a refusal above the screens.

    Stays until it is dismissed or the next action succeeds.
    """

    dismissed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.message = label(wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(16, 6, 8, 6)
        layout.addWidget(self.message, 1)
        layout.addWidget(button(tr("Dis&miss"), self.dismissed.emit))
        self.dismissed.connect(self.hide)
        self.hide()

    def announce(self, message: str) -> None:
        self.message.setText(message)
        self.setAccessibleName(message)
        self.show()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = theme.colours().bad
        with QPainter(self) as painter:
            painter.fillRect(0, 0, 5, self.height(), colour)
            colour.setAlpha(36)
            painter.fillRect(self.rect(), colour)


class TaskBar(QWidget):
    """The newest running task, with its progress and Cancel."""

    toggled = Signal(bool)
    """Whether there is a task to show."""

    def __init__(self, tasks: Tasks) -> None:
        super().__init__()
        self._tasks = tasks
        self.title = label()
        self.bar = named(QProgressBar(), tr("Progress"))
        self.bar.setFixedSize(160, 12)
        self.bar.setTextVisible(False)
        self.cancel_button = button(tr("Cancel"), self.cancel)
        self.cancel_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves it in the grid
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        for widget in (self.title, self.bar, self.cancel_button):
            layout.addWidget(widget)
        tasks.changed.connect(self._refresh)
        self._refresh()

    def cancel(self) -> None:
        if task := self._shown():
            task.cancel()
            self._refresh()

    def _shown(self) -> Task | None:
        titled = [task for task in self._tasks.running if task.title and not task.cancelled]
        # One that waits for another reports nothing, and the other is what the user wants to see.
        return max(reversed(titled), key=lambda task: bool(task.stage), default=None)

    def _refresh(self) -> None:
        task = self._shown()
        self.setVisible(task is not None)
        self.toggled.emit(task is not None)
        if task:
            done, total = task.steps
            self.title.setText(tr(task.stage) if task.stage else task.title)
            self.bar.setRange(0, 1000 if total else 0)
            self.bar.setValue(done * 1000 // total if total else 0)
