"""“Try a word”: each cut, look-up and note on the way to a form's candidates."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label, named, tooltip
from workbench.gui.i18n import tr
from workbench.gui.lexicon.add_word import AddWordDialog
from workbench.gui.lexicon.parts import current_analyser
from workbench.gui.lexicon.remedy import RemedyDialog
from workbench.gui.shell import Shell
from workbench.gui.table_editor.wording import analyses_words, unit_words
from workbench.morphology.tables.rows import Unit
from workbench.morphology.values import Candidate

_LONGEST_FORM = 60


class TryWordDialog(QDialog):
    def __init__(self, shell: Shell, form: str = "") -> None:
        super().__init__(shell)
        self._shell, self._session = shell, shell.session
        self._things: dict[QTreeWidgetItem | None, Unit | Candidate] = {}
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Try a word"))
        self.resize(820, 620)
        self.form = named(QLineEdit(form, maxLength=_LONGEST_FORM), tr("Form"))
        self.form.setPlaceholderText(tr("Type a form, as a text would have it"))
        self.form.setFont(self._session.text_font())
        self.candidates = named(QTreeWidget(), tr("Candidates"))
        self.candidates.setRootIsDecorated(False)
        self.candidates.setHeaderLabels([tr("Candidate"), tr("Found as")])
        self.candidates.setColumnWidth(0, 480)
        self.steps = named(QTreeWidget(), tr("Steps"))
        self.steps.setHeaderHidden(True)
        self.remove_button = button(tr("Remove this candidate…"), self._remove)
        self.add_button = button(tr("Add this word…"), self._add)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        buttons.rejected.connect(self.close)
        for each in (self.add_button, self.remove_button):
            buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        layout = QVBoxLayout(self)
        layout.addWidget(self.form)
        layout.addWidget(self.candidates, 2)
        layout.addWidget(
            label(tr("What the analyser did. Open a unit to see it in the lexicon."), muted=True)
        )
        layout.addWidget(self.steps, 5)
        layout.addWidget(buttons)
        self.steps.itemActivated.connect(self._show_unit)
        self.candidates.currentItemChanged.connect(self._enable)
        self.form.textChanged.connect(self._explain)
        self._session.changed.connect(self._explain)
        self._session.engine_switched.connect(self._explain)
        self._explain()

    def _explain(self) -> None:
        self._things = {}
        self.candidates.clear()
        self.steps.clear()
        if form := self.form.text().strip():
            self._list_candidates(form)
            self._list_steps(form)
        self._enable()

    def _list_candidates(self, form: str) -> None:
        analyser = current_analyser(self._session)
        for candidate in analyser.find(form):
            words = analyses_words(analyser.lexicon, candidate.analyses)
            self._things[QTreeWidgetItem(self.candidates, [words, _way(candidate)])] = candidate
        self.candidates.setCurrentIndex(self.candidates.model().index(0, 0))
        if not self._things:
            QTreeWidgetItem(self.candidates, [tr("None: the form is unknown.")])

    def _list_steps(self, form: str) -> None:
        analyser, colours = current_analyser(self._session), theme.colours()
        cut: QTreeWidget | QTreeWidgetItem = self.steps
        for message, unit, analyses, note in analyser.explain(form):
            if unit:
                sign = "■" if note else "✓" if analyses else "·"
                colour = colours.bad if note else colours.text if analyses else colours.muted
                words = f"{sign} {tr(message)}"
                words += "" if note else f" — {unit_words(analyser.lexicon, unit)}"
                item = _line(cut, words, colour)
                self._things[item] = unit
                if isinstance(cut, QTreeWidgetItem):
                    cut.setForeground(0, colours.text)
            else:
                cut = item = _line(self.steps, tr(message), colours.muted)
            for analysis in analyses:
                words = f"{'✕' if note else '→'} {analyses_words(analyser.lexicon, [analysis])}"
                _line(item, words, colours.bad if note else colours.good)
        self.steps.expandAll()

    def _enable(self) -> None:
        candidate = self._things.get(self.candidates.currentItem())
        self.remove_button.setEnabled(isinstance(candidate, Candidate) and not candidate.guess)
        self.add_button.setEnabled(bool(self.form.text().strip()))

    def _add(self) -> None:
        AddWordDialog(self._shell, self.form.text().strip()).show()

    def _remove(self) -> None:
        candidate = self._things[self.candidates.currentItem()]
        assert isinstance(candidate, Candidate)
        RemedyDialog(self._shell, self.form.text().strip(), candidate).show()

    def _show_unit(self, item: QTreeWidgetItem) -> None:
        if isinstance(unit := self._things.get(item), Unit):
            self._shell.show_screen("lexicon").show_unit(unit)


def _line(parent: QTreeWidget | QTreeWidgetItem, text: str, colour: QColor) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [text])
    item.setForeground(0, colour)
    item.setToolTip(0, tooltip(text))
    return item


def _way(candidate: Candidate) -> str:
    """How a candidate was cut. Such as: VLM + IS + que."""
    pieces = []
    for part in candidate.parts:
        ending = part.ending.ending if part.ending else ""
        pieces += [part.preverb, part.unit.stem, ending] if part.unit else [part.form]
    notes = [tr("a guess") * candidate.guess, candidate.spelling]
    return "; ".join(filter(None, (" + ".join(filter(None, pieces)), *notes)))
