"""What the Open and Export dialogs share."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from workbench.errors import Cancelled, WorkbenchError
from workbench.gui.common import theme
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.tasks import LatestTask
from workbench.messages import Progress

Result = TypeVar("Result")
_OPTIONS_WIDTH, _SPACING = 320, 10


class Remarks(QScrollArea):
    """Warnings, or the problem that stops the dialog. Long ones scroll, and push nothing aside."""

    def __init__(self) -> None:
        super().__init__()
        named(self, tr("Warnings"))
        self.label = label(wrap=True)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWidget(self.label)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)

    def text(self) -> str:
        return self.label.text()

    def warn(self, warnings: Sequence[str]) -> None:
        self._show("\n\n".join(f"⚠ {tr(each)}" for each in warnings), theme.colours().doubtful)

    def refuse(self, error: WorkbenchError) -> None:
        self._show(f"✕ {tr(error.message)}", theme.colours().bad)

    def _show(self, text: str, colour: QColor) -> None:
        palette = self.label.palette()
        palette.setColor(QPalette.ColorRole.WindowText, colour)
        self.label.setPalette(palette)
        self.label.setText(text)
        self.setAccessibleDescription(text)


class FileDialog(QDialog):
    """Options on the left and their result on the right, worked out in the background."""

    def __init__(self, shell: Shell, title: str, action: str) -> None:
        super().__init__(shell)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.resize(min(1120, shell.width() - 60), min(620, shell.height() - 60))
        self.session = shell.session
        self.task = LatestTask(self.session.tasks, self)
        self.remarks = Remarks()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.go = self.buttons.addButton(action, QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: self.task.abandon())

    def lay_out(self, options: QLayout, result: QLayout, *below: QLayout) -> None:
        self.remarks.setMinimumWidth(_OPTIONS_WIDTH)
        sides = QHBoxLayout()
        sides.setSpacing(20)
        sides.addLayout(options)
        sides.addLayout(result, 1)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(16, 16, 16, 12)
        whole.setSpacing(_SPACING)
        whole.addLayout(sides, 1)
        for each in below:
            whole.addLayout(each)

    def work_out(
        self,
        title: str,
        work: Callable[[Progress], Result],
        done: Callable[[Result], object],
        failed: Callable[[WorkbenchError], object],
    ) -> None:
        """Work the dialog's result out in the background. Replaces the work that is under way."""

        def refused(error: WorkbenchError) -> None:
            self.reject() if isinstance(error, Cancelled) else failed(error)

        self.task.run(title, work, done, refused)


def column(*items: QWidget | QLayout) -> QVBoxLayout:
    """A layout of widgets. One above the other. The last takes the room that is left."""
    layout = QVBoxLayout()
    layout.setSpacing(_SPACING)
    for item in items:
        stretch = int(item is items[-1])
        if isinstance(item, QLayout):
            layout.addLayout(item, stretch)
        else:
            layout.addWidget(item, stretch)
    return layout


def add_field(form: QFormLayout, title: str, field: QWidget) -> None:
    """Add a labelled field to a form.

    `title` has an ampersand before the letter that leads to the field.
    """
    caption = QLabel(title)
    caption.setBuddy(field)
    form.addRow(caption, named(field, title.replace("&", "")))


def heading(text: str = "") -> QLabel:
    made = label(text, wrap=True)
    font = made.font()
    font.setBold(True)
    made.setFont(font)
    return made
