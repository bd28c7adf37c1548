"""Forms open in a drawer under the grid, so that no dialog covers the text or blocks the window."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from workbench.errors import WorkbenchError
from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label
from workbench.gui.i18n import tr


class DrawerForm(QWidget):
    """A form that opens under the grid.

    Enter submits it and Escape leaves it. A refusal shows in it, and keeps what was typed.
    """

    finished = Signal()

    def __init__(self, title: str, verb: str) -> None:
        super().__init__()
        self.title = label(title, wrap=True)
        font = self.title.font()
        font.setBold(True)
        self.title.setFont(font)
        self.setAccessibleName(title)
        self.problem = label(wrap=True)
        self.problem.hide()
        self.body = QVBoxLayout()
        self.submit_button = button(verb, self.submit)
        self.heading = QHBoxLayout()
        self.heading.addWidget(self.title, 1)
        self.heading.addWidget(self.submit_button)
        self.heading.addWidget(button(tr("Cancel"), self.finished.emit))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 6, 10, 8)
        layout.addLayout(self.heading)
        layout.addLayout(self.body)
        layout.addWidget(self.problem)

    def apply(self) -> None:
        raise NotImplementedError

    def submit(self) -> None:
        try:
            self.apply()
        except WorkbenchError as error:
            palette = self.problem.palette()
            palette.setColor(QPalette.ColorRole.WindowText, theme.colours().bad)
            self.problem.setPalette(palette)
            self.problem.setText(tr(error.message))
            self.problem.show()
        else:
            self.finished.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.finished.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            focused = self.focusWidget()
            focused.click() if isinstance(focused, QPushButton) else self.submit_button.click()
        else:
            super().keyPressEvent(event)


class Drawer(QFrame):
    def __init__(self, grid: QWidget) -> None:
        super().__init__()
        self._grid = grid
        self.form: DrawerForm | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.hide()

    def open(self, form: DrawerForm) -> None:
        self.shut()
        self.form = form
        self._layout.addWidget(form)
        form.finished.connect(self.shut)
        self.show()
        form.show()
        form.setFocus()

    def shut(self) -> None:
        if self.form:
            form, self.form = self.form, None
            form.finished.disconnect(self.shut)  # its task may end after another form has opened
            self._grid.setFocus()
            self.hide()
            form.setParent(None)
            form.deleteLater()
