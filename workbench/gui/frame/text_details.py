"""Renaming and removing the current text."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QSpinBox

from workbench.errors import WorkbenchError
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.operations.open_text import OpenText


def install(shell: Shell) -> None:
    session = shell.session

    def describe() -> None:
        if session.text:
            TextDetailsDialog(shell, session.text).open()

    def remove() -> None:
        if session.text:
            title = session.text.text.title
            session.workspace.remove_text(session.text.id)
            session.tell(tr("{title} was removed. Undo brings it back.", title=title))

    def name_the_window() -> None:
        titles = [
            info.title
            for info in session.workspace.texts()
            if session.text and info.id == session.text.id
        ]
        shell.setWindowTitle(
            " — ".join([*titles, session.workspace.path.stem, tr("Philologist's workbench")])
        )

    shell.menus["file"].addSeparator()
    shell.add_action(
        "file", "text details", tr("Text &details…"), describe, "Ctrl+I", lambda: session.text
    )
    shell.add_action(
        "file", "remove text", tr("Re&move the text"), remove, (), lambda: session.text
    )
    session.text_switched.connect(name_the_window)
    session.changed.connect(lambda event: name_the_window() if event.texts else None)
    name_the_window()


class TextDetailsDialog(QDialog):
    def __init__(self, shell: Shell, opened: OpenText) -> None:
        super().__init__(shell)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Text details"))
        self.setMinimumWidth(460)
        text = opened.text
        self._workspace, self._text_id = shell.session.workspace, text.id
        self.title = named(QLineEdit(text.title), tr("Title"))
        self.work_code = named(QLineEdit(text.work_code), tr("Work code"))
        self.first_place = named(QSpinBox(), tr("First word's place in the work"))
        self.first_place.setRange(0, 10**8)
        self.first_place.setValue(text.first_place)
        self.problem = label(wrap=True)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for field in (self.title, self.work_code, self.first_place):
            form.addRow(field.accessibleName(), field)
        if text.source:
            form.addRow(tr("Read from"), label(text.source, wrap=True, muted=True))
        form.addRow(self.problem)
        form.addRow(buttons)

    def accept(self) -> None:
        details = self.title.text(), self.work_code.text().strip(), self.first_place.value()
        try:
            self._workspace.describe_text(self._text_id, *details)
        except WorkbenchError as error:
            self.problem.setText(tr(error.message))
        else:
            super().accept()
