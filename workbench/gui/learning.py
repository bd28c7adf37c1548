"""The menu items that learn from analysed files."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.tasks import Task
from workbench.operations.learning import Learned, learn


def install(shell: Shell) -> None:
    _Teacher(shell)


class _Teacher(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, self._session = shell, shell.session
        self._task: Task | None = None
        shell.menus["lexicon"].addSeparator()
        self._actions = [
            shell.add_action("lexicon", name, title, ask)
            for name, title, ask in (
                ("learn files", tr("&Learn from analysed files…"), self._ask_for_files),
                ("learn folder", tr("Learn from a &folder…"), self._ask_for_folder),
            )
        ]
        self._session.tasks.changed.connect(self._refresh)

    def _refresh(self) -> None:
        """One lesson at a time, as the second would store a ranker that lacks the first."""
        for action in self._actions:
            action.setEnabled(self._task not in self._session.tasks.running)

    def _ask_for_files(self) -> None:
        chosen, _ = QFileDialog.getOpenFileNames(self._shell, tr("Learn from analysed files"))
        self._start(chosen)

    def _ask_for_folder(self) -> None:
        chosen = QFileDialog.getExistingDirectory(self._shell, tr("Learn from a folder"))
        self._start([chosen] if chosen else [])

    def _start(self, chosen: Sequence[str]) -> None:
        bench, language = self._session.bench, self._session.language
        if paths := [Path(each) for each in chosen]:
            self._task = self._session.tasks.run(
                tr("Learning"),
                lambda progress: learn(bench, paths, language, progress),
                self._report,
            )
            self._refresh()

    def _report(self, learned: Learned) -> None:
        """It stays until dismissed, as the user may be away, but takes no keys from the grid."""
        box = QMessageBox(self._shell)
        box.setWindowTitle(tr("Learning"))
        box.setIcon(QMessageBox.Icon.Information)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(tr(learned.summary))
        if learned.warnings:
            box.setInformativeText(tr("The details list what was passed over or doubtful."))
            box.setDetailedText("\n".join(map(tr, learned.warnings)))
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        box.setModal(False)
        box.show()
