"""The name that signs the user's decisions: asked for once, and changed from the menu."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QVBoxLayout, QWidget

from workbench.gui.common.widgets import button, label, named, row
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.operations.user import LONGEST_NAME, set_user_name, user_name, was_asked_for_name


def ask_once(shell: Shell) -> None:
    """In a strip that takes no focus, so that work can begin without an answer."""
    centre = shell.centralWidget()
    if centre and isinstance(layout := centre.layout(), QVBoxLayout) and not was_asked_for_name():
        layout.insertWidget(0, NameStrip(shell))


def _name_field() -> QLineEdit:
    return named(QLineEdit(user_name(), maxLength=LONGEST_NAME), tr("Your name"))


class NameStrip(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.name = _name_field()
        self.name.setPlaceholderText(tr("Your name"))
        self.name.setFixedWidth(220)
        self.name.returnPressed.connect(self._keep)
        self.keep = button(tr("Sign my decisions"), self._keep)
        self.decline = button(tr("No, thanks"), lambda: self._answer(""))
        why = label(tr("Each decision can record who made it, for work with colleagues."))
        layout = row(why, self.name, self.keep, self.decline, None)
        layout.setContentsMargins(16, 6, 8, 6)
        self.setLayout(layout)

    def _keep(self) -> None:
        if self.name.text().strip():
            self._answer(self.name.text())
        else:
            self.name.setFocus()

    def _answer(self, name: str) -> None:
        self.hide()
        self._shell.focus_screen()
        with self._shell.session.refusals():
            set_user_name(name)
            self._shell.session.tell(tr("File ▸ Your name changes this at any time."))


class NameDialog(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Your name"))
        self.setMinimumWidth(420)
        self._shell = shell
        self.name = _name_field()
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        why = tr("It is recorded with each decision that you make from now on, in any workspace.")
        layout = QVBoxLayout(self)
        for widget in (label(why, wrap=True), self.name, buttons):
            layout.addWidget(widget)

    def accept(self) -> None:
        with self._shell.session.refusals():
            set_user_name(self.name.text())
        for strip in self._shell.findChildren(NameStrip):
            strip.hide()
        super().accept()
