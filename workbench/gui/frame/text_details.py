"""Renaming and removing the current text."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QSpinBox

from workbench.errors import WorkbenchError
from workbench.gui.common import mac
from workbench.gui.common.habit_list import HabitList
from workbench.gui.common.widgets import button, label, named, row
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.morphology.tables.rows import SpellingHabit
from workbench.operations.habits import known_habits, offered_habits
from workbench.operations.open_text import OpenText
from workbench.text.model import DETAIL_LABELS, TextDetails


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

    def offer_habits() -> None:
        text = session.text

        def offer(habits: list[SpellingHabit]) -> None:
            if habits and session.text is text:
                said = tr(
                    "This text has spelling habits, such as “{habit}”. Ctrl+I turns them on.",
                    habit=tr(habits[0].label),
                )
                session.tell(mac.as_labelled(said))

        if text and text.text.habits is None:
            session.tasks.run("", lambda _: offered_habits(text), offer)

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
    session.text_switched.connect(offer_habits)
    session.changed.connect(lambda event: name_the_window() if event.texts else None)
    name_the_window()


class TextDetailsDialog(QDialog):
    def __init__(self, shell: Shell, opened: OpenText) -> None:
        super().__init__(shell)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Text details"))
        self.setMinimumWidth(640)
        text = opened.text
        self._workspace, self._text_id = shell.session.workspace, text.id
        self.title = named(QLineEdit(text.title), tr("Title"))
        self.details = [
            named(QLineEdit(value), tr(name).capitalize())
            for name, value in zip(DETAIL_LABELS.values(), text.details, strict=True)
        ]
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
        for field in (self.title, *self.details, self.work_code, self.first_place):
            form.addRow(field.accessibleName(), field)
        self.habits = HabitList()
        self.detect = button(tr("Tick those &detected"), lambda: self.habits.tick(self._shown))
        self._known, self._shown = known_habits(opened.engine), frozenset[str]()
        if self._known:
            self.habits.display(self._known, text.habits or ())
            form.addRow(self.habits.accessibleName(), self.habits)
            form.addRow("", label(tr("Changing the habits changes no decision."), muted=True))
            form.addRow("", row(self.detect, None))
            self.detect.setEnabled(False)
            shell.session.tasks.run(
                "",
                lambda _: opened.engine.detect_habits(text.words),
                self._show_detected,
                owner=self,
            )
        if text.source:
            form.addRow(tr("Read from"), label(text.source, wrap=True, muted=True))
        form.addRow(self.problem)
        form.addRow(buttons)

    def _show_detected(self, habits: frozenset[str]) -> None:
        self._shown = habits
        self.detect.setEnabled(True)
        self.habits.mark_detected(habits)

    def accept(self) -> None:
        details = TextDetails(*(field.text() for field in self.details))
        on_cards = self.work_code.text().strip(), self.first_place.value()
        try:
            self._workspace.describe_text(
                self._text_id,
                self.title.text(),
                *on_cards,
                self.habits.ticked() if self._known else None,
                details,
            )
        except WorkbenchError as error:
            self.problem.setText(tr(error.message))
        else:
            super().accept()
