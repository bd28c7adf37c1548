"""The backups of a workspace, recovery from them, and the purge that shrinks it."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QLocale, Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QSpinBox,
    QTreeWidgetItem,
    QWidget,
)

from workbench.gui.common.dialogs import ListDialog, local_time
from workbench.gui.common.widgets import button, label, named
from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.operations.upkeep import purging, safekeeping
from workbench.operations.values import Backup

_CHECK_MILLISECONDS = 5 * 60 * 1000


def install(shell: Shell) -> None:
    session = shell.session
    shell.add_action("file", "backups", tr("&Backups…"), lambda: BackupsDialog(shell).show())
    shell.add_action("file", "purge", tr("Purge and shrin&k…"), lambda: PurgeDialog(shell).open())

    def back_up() -> None:
        session.tasks.run("", lambda _: session.workspace.back_up_if_due())

    timer = QTimer(shell, interval=_CHECK_MILLISECONDS)
    timer.timeout.connect(back_up)
    timer.start()
    shell.closing.connect(timer.stop)
    back_up()


class _BackupList(ListDialog):
    def __init__(self, parent: QWidget | None, title: str, explanation: str) -> None:
        super().__init__(
            parent, title, explanation, (tr("When"), tr("Kind"), tr("Size"), tr("State"))
        )
        self._backups: Sequence[Backup] = ()

    def fill(self, backups: Sequence[Backup]) -> None:
        self._backups = backups
        self.list.clear()
        for backup in backups:
            size = QLocale().formattedDataSize(backup.path.stat().st_size, 0)
            cells = [local_time(backup.time.timestamp()), tr(safekeeping.kind_of(backup)), size]
            self.list.addTopLevelItem(QTreeWidgetItem(cells))
        self.fit_columns()
        self.choose_first()

    def mark(self, sound: Sequence[Backup]) -> None:
        for row, backup in enumerate(self._backups):
            if item := self.list.topLevelItem(row):
                item.setText(3, tr("checked") if backup in sound else tr("unusable"))
                item.setDisabled(backup not in sound)

    def chosen(self) -> Path | None:
        item = self.list.currentItem()
        if not item or item.isDisabled():
            return None
        return self._backups[self.list.indexOfTopLevelItem(item)].path


class RecoveryDialog(_BackupList):
    """Offers the sound backups of a workspace that does not open."""

    def __init__(self, parent: QWidget | None, cause: str, sound: Sequence[Backup]) -> None:
        advice = tr("Choose a backup to go on from. The damaged file is kept beside it.")
        super().__init__(parent, tr("Recover the workspace"), f"{cause}\n\n{advice}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self.buttons.addButton(tr("&Restore this backup"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.accepted.connect(self.accept)
        self.fill(sound)
        self.mark(sound)


class BackupsDialog(_BackupList):
    def __init__(self, shell: Shell) -> None:
        self._shell, self._path = shell, shell.session.workspace.path
        super().__init__(
            shell,
            tr("Backups"),
            tr(
                "A backup is made every half hour while you work, in {folder}. Restoring one first"
                " backs up the present state, so nothing is lost.",
                folder=str(safekeeping.folder_of(self._path)),
            ),
        )
        self.restore_button = button(tr("&Restore this backup"), self._restore)
        self.now_button = button(tr("&Back up now"), self._back_up)
        for each in (self.now_button, self.restore_button):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.list.currentItemChanged.connect(self._enable_buttons)
        self._refill()

    def _refill(self) -> None:
        path, shown = self._path, safekeeping.listed(self._path)
        self.fill(shown)
        self._enable_buttons()

        def checked(sound: Sequence[Backup]) -> None:
            if self._backups is shown:
                self.mark(sound)
                self._enable_buttons()

        self._shell.session.tasks.run(
            tr("Checking the backups"), lambda p: safekeeping.sound(path, p), checked, owner=self
        )

    def _enable_buttons(self) -> None:
        self.restore_button.setEnabled(bool(self.chosen()))

    def _back_up(self) -> None:
        session = self._shell.session
        session.tasks.run(
            tr("Backing up"),
            lambda _: safekeeping.back_up(session.workspace),
            lambda _: self._refill(),
            owner=self,
        )

    def _restore(self) -> None:
        backup, shell = self.chosen(), self._shell
        self.close()
        shell.restore_requested.emit(backup)


class PurgeDialog(QDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._session = shell.session
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Purge and shrink"))
        self.setMinimumWidth(520)
        self.days = named(QSpinBox(maximum=purging.MOST_DAYS), tr("Days of history to keep"))
        self.days.setValue(purging.DAYS_KEPT)
        self.days.valueChanged.connect(self._plan)
        self.summary = label(wrap=True)
        explanation = tr(
            "Your texts, decisions and lexicons stay as they are. Undo cannot take a purge back,"
            " but a backup is made first."
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("&Purge"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(label(explanation, wrap=True))
        form.addRow(tr("Days of history to keep"), self.days)
        form.addRow(self.summary)
        form.addRow(buttons)
        self._plan()
        self.resize(self.minimumWidth(), self.heightForWidth(self.minimumWidth()))

    def _plan(self) -> None:
        self._planned = purging.plan(self._session.workspace, self.days.value())
        self.summary.setText("\n".join(map(tr, self._planned.summary)))

    def accept(self) -> None:
        session, planned = self._session, self._planned
        session.tasks.run(
            tr("Purging"),
            lambda progress: purging.purge(session.workspace, planned, progress),
            lambda report: session.tell(tr(report)),
        )
        super().accept()
