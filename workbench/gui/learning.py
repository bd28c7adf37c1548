"""The menu items that learn from analysed files."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.gui.tasks import Task
from workbench.operations.learning import Learned, learn


def install(shell: Shell) -> None:
    teacher = _Teacher(shell)
    shell.menus["lexicon"].addSeparator()
    for name, title, ask in (
        ("learn files", tr("&Learn from analysed files…"), teacher.ask_for_files),
        ("learn folder", tr("Learn from a f&older…"), teacher.ask_for_folder),
    ):
        shell.add_action("lexicon", name, title, ask, enabled=teacher.is_free)
    shell.session.tasks.changed.connect(shell.refresh_actions)


class _Teacher:
    """One lesson at a time, as the second would store a ranker that lacks the first."""

    def __init__(self, shell: Shell) -> None:
        self._shell, self._session = shell, shell.session
        self._task: Task | None = None

    def is_free(self) -> bool:
        return self._task not in self._session.tasks.running

    def ask_for_files(self) -> None:
        chosen, _ = QFileDialog.getOpenFileNames(self._shell, tr("Learn from analysed files"))
        self._start(chosen)

    def ask_for_folder(self) -> None:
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
