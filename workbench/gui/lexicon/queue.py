"""The unknown forms of all the texts, the commonest first, as a queue of words to add."""

from PySide6.QtWidgets import QDialogButtonBox

from workbench.gui.common.widgets import button, label, named
from workbench.gui.i18n import number, tr
from workbench.gui.lexicon.add_word import AddWordDialog
from workbench.gui.lexicon.parts import column
from workbench.gui.shell import Shell
from workbench.gui.table_editor.listing import ViewColumn
from workbench.gui.table_editor.model import RowsView
from workbench.gui.tasks import LatestTask
from workbench.operations.lexicon.plans import Plan
from workbench.operations.lexicon.usage import Unknown, unknown_forms

_CONTEXT_WORDS = 5


class QueueDialog(AddWordDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.stays_open = True
        self._shown: Unknown | None = None
        self._looking = LatestTask(shell.session.tasks, self)
        self.count = label(tr("Looking for unknown forms…"), wrap=True)
        self.list = named(RowsView(), tr("Unknown forms"))
        self.list.setSelectionMode(RowsView.SelectionMode.SingleSelection)
        self.list.horizontalHeader().setSectionsClickable(False)
        self.list.selectionModel().currentRowChanged.connect(self._chosen)
        self.list.doubleClicked.connect(self._go_to_word)
        self.context = label(wrap=True, muted=True)
        self.content.insertWidget(
            0, column(self.count, self.list, self.context, stretched=self.list), 2
        )
        self.skip_button = button(tr("&Skip"), self.skip)
        self.buttons.addButton(self.skip_button, QDialogButtonBox.ButtonRole.ActionRole)
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText(tr("Close"))
        self.setWindowTitle(tr("Unknown forms"))
        self.enlarge(1180, 660)
        self._look()

    def skip(self) -> None:
        self._show_place(self.list.currentIndex().row() + 1)

    def tables_changed(self) -> None:
        super().tables_changed()
        self._look()

    def after_storing(self, plan: Plan) -> None:
        self._shown = None
        self.start("", 0)
        self.tables_changed()

    def _look(self) -> None:
        workspace, engine = self.session.workspace, self.engine
        self._looking.run("", lambda p: unknown_forms(workspace, engine, p), self._fill)

    def _fill(self, forms: list[Unknown]) -> None:
        place = forms.index(self._shown) if self._shown in forms else self.list.currentIndex().row()
        columns = [
            ViewColumn(tr("Form"), lambda unknown: unknown.form),
            ViewColumn(tr("Words"), lambda unknown: number(unknown.times), 6),
        ]
        self.list.rows_model.show(forms, columns)
        self.list.fit_columns()
        self.count.setText(
            tr("Unknown forms: {count}", count=number(len(forms)))
            if forms
            else tr("The lexicon knows every word of your texts.")
        )
        self.skip_button.setEnabled(len(forms) > 1)
        self.context.clear()
        self._show_place(min(max(place, 0), len(forms) - 1))
        self.setWindowTitle(tr("Unknown forms"))

    def _show_place(self, place: int) -> None:
        if rows := self.list.rows_model.rows:
            self.list.setCurrentIndex(self.list.rows_model.index(place % len(rows), 0))

    def _chosen(self) -> None:
        place = self.list.currentIndex().row()
        if place < 0:
            return
        unknown: Unknown = self.list.rows_model.rows[place]
        near = range(unknown.word_id - _CONTEXT_WORDS, unknown.word_id + _CONTEXT_WORDS + 1)
        words = self.session.workspace.stored_words(unknown.text_id, near)
        self.context.setText(" ".join("".join(w.before + w.form + w.after for w in words).split()))
        if unknown != self._shown:
            self._shown, browsing = unknown, self.list.hasFocus()
            self.start(unknown.form, unknown.text_id, unknown.guess)
            self.setWindowTitle(tr("Unknown forms"))
            if browsing:
                self.list.setFocus()

    def _go_to_word(self) -> None:
        if self._shown:
            self.session.go_to_word(self._shown.text_id, self._shown.word_id)
