"""Starting a language of one's own."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit

from workbench.errors import WorkbenchError
from workbench.gui.common import theme
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.table_editor.fields import choice_field
from workbench.languages import SHIPPED
from workbench.operations.lexicon.new_language import start_language


class NewLanguageDialog(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Start a new language"))
        self.setMinimumWidth(520)
        self.name = named(QLineEdit(placeholderText=tr("Greek")), tr("Name"))
        self.code = named(QLineEdit(placeholderText="grc"), tr("Code"))
        names = {
            code: tr("those of {language}", language=name) for code, (_, name) in SHIPPED.items()
        }
        self.terms = choice_field({"": tr("none: I will name my own"), **names})
        self.capitals = QCheckBox(tr("Capitals count as small letters"))
        self.capitals.setChecked(True)
        self.accents = QCheckBox(tr("Accents and breathings are ignored"))
        self.right_to_left = QCheckBox(tr("It is written from right to left"))
        self.message = label(wrap=True)
        palette = self.message.palette()
        palette.setColor(QPalette.ColorRole.WindowText, theme.colours().bad)
        self.message.setPalette(palette)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        start = buttons.addButton(tr("Start"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.start)
        buttons.rejected.connect(self.reject)
        advice = tr(
            "The language begins with empty tables. Name its categories and features on the Tables"
            " screen, give it series of endings on the Endings screen, and then add words."
        )
        form = QFormLayout(self)
        form.addRow(label(advice, wrap=True, muted=True))
        for widget in (self.name, self.code, named(self.terms.widget, tr("Grammatical terms"))):
            form.addRow(widget.accessibleName(), widget)
        for other in (self.capitals, self.accents, self.right_to_left, self.message, buttons):
            form.addRow(other)
        start.setDefault(True)
        self.name.setFocus()

    def start(self) -> None:
        shell, code, terms = self._shell, self.code.text().strip().lower(), self.terms.get()
        try:
            start_language(
                shell.session.workspace,
                code,
                self.name.text(),
                right_to_left=self.right_to_left.isChecked(),
                terms_of=terms,
                ignore_capitals=self.capitals.isChecked(),
                ignore_accents=self.accents.isChecked(),
            )
        except WorkbenchError as error:
            self.message.setText(tr(error.message))
            return
        shell.session.use_language(code)
        shell.show_screen("endings" if terms else "tables")
        self.accept()
