"""Learning from analysed files in the window: the menu items, the question and the reports."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QMessageBox, QTreeWidgetItem

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.common.widgets import button
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.tasks import Task
from workbench.operations.lexicon.learning import Learned, Lesson, learn_lesson, prepare_lesson
from workbench.operations.open_workspace import Event


def install(shell: Shell) -> None:
    _Teacher(shell)


class _Teacher(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, self._session = shell, shell.session
        self._task: Task | None = None
        self._question: ChangesDialog | None = None
        self._reported: set[str] = set()
        shell.menus["lexicon"].addSeparator()
        self._actions = [
            shell.add_action("lexicon", name, title, ask)
            for name, title, ask in (
                ("learn files", tr("&Learn from analysed files…"), self._ask_for_files),
                ("learn folder", tr("Learn from a &folder…"), self._ask_for_folder),
            )
        ]
        self._session.tasks.changed.connect(self._refresh)
        self._session.engine_switched.connect(self._report_unreadable_model)
        self._session.changed.connect(self._follow)

    def _refresh(self) -> None:
        """Enable the menu items while nothing is being learned.

        One lesson at a time, as the second would store a ranker that lacks the first.
        """
        for action in self._actions:
            action.setEnabled(not self._question and self._task not in self._session.tasks.running)

    def _ask_for_files(self) -> None:
        chosen, _ = QFileDialog.getOpenFileNames(self._shell, tr("Learn from analysed files"))
        self._start(chosen)

    def _ask_for_folder(self) -> None:
        chosen = QFileDialog.getExistingDirectory(self._shell, tr("Learn from a folder"))
        self._start([chosen] if chosen else [])

    def _start(self, chosen: Sequence[str]) -> None:
        workspace, language = self._session.workspace, self._session.language
        if paths := [Path(each) for each in chosen]:
            self._task = self._session.tasks.run(
                tr("Learning"),
                lambda progress: prepare_lesson(workspace, paths, language, progress),
                self._ask_about_changes,
            )
            self._refresh()

    def _ask_about_changes(self, lesson: Lesson) -> None:
        if not lesson.changes:
            self._learn(lesson)
            return
        self._question = ChangesDialog(self._shell, lesson)
        self._question.accepted.connect(lambda: self._learn(lesson))
        self._question.finished.connect(self._answered)
        self._question.show()

    def _answered(self) -> None:
        self._question = None
        self._refresh()

    def _learn(self, lesson: Lesson) -> None:
        workspace = self._session.workspace
        self._task = self._session.tasks.run(
            tr("Learning"), lambda progress: learn_lesson(workspace, lesson, progress), self._report
        )
        self._refresh()

    def _report(self, learned: Learned) -> None:
        box = self._notice(QMessageBox.Icon.Information, learned.summary)
        if learned.warnings:
            box.setInformativeText(tr("The details list what was passed over or doubtful."))
            box.setDetailedText("\n".join(map(tr, learned.warnings)))
        box.show()

    def _report_unreadable_model(self) -> None:
        engine = self._session.engine
        fault = engine.learned_model.fault if engine else ""
        if fault and fault not in self._reported:
            self._reported.add(fault)
            self._notice(QMessageBox.Icon.Warning, fault).show()

    def _follow(self, event: Event) -> None:
        if event.settings:
            self._report_unreadable_model()

    def _notice(self, icon: QMessageBox.Icon, message: str) -> QMessageBox:
        """Tell the user how learning ended.

        It stays until dismissed, as the user may be away, but takes no keys from the grid.
        """
        box = QMessageBox(self._shell)
        box.setWindowTitle(tr("Learning"))
        box.setIcon(icon)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(tr(message))
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        box.setModal(False)
        return box


class ChangesDialog(ListDialog):
    """Lists what a lesson would change in existing units, and lets the user decline it."""

    def __init__(self, shell: Shell, lesson: Lesson) -> None:
        explanation = tr(
            "The files give these words another lemma, index or class than your lexicon does."
            " You can learn the rest and keep them as they are. Your decisions stay either way."
        )
        headers = [tr("Now"), tr("After learning"), tr("Category"), tr("Meaning")]
        super().__init__(shell, tr("Changes to the lexicon"), explanation, headers)
        # The user may be typing in the grid, and an Enter meant for a word must not answer.
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self._lesson = lesson
        for before, after, category, gloss in lesson.changes:
            QTreeWidgetItem(self.list, [tr(before), tr(after), tr(category), gloss])
        self.fit_columns()
        self.keep_button = button(tr("Learn, and &keep them"), self._keep)
        self.change_button = button(tr("Learn, and c&hange them"), self.accept)
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Cancel)
        for each in (self.keep_button, self.change_button):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)

    def _keep(self) -> None:
        self._lesson.keep_units()
        self.accept()
