"""Other workspaces, recent files, and the backups of this one."""

from pathlib import Path

from PySide6.QtCore import QLocale, QTimer
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QMenu, QTreeWidgetItem

from workbench.errors import UnusableWorkspace
from workbench.gui.frame.dialogs import ListDialog, local_time
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.gui.widgets import button
from workbench.messages import say
from workbench.operations.bench import Event
from workbench.store import backups
from workbench.workspace_files import is_database, name_in_use

_RECENT, _MOST_RECENT = "recent files", 10
_BACKUP_CHECK_MILLISECONDS = 5 * 60 * 1000
_REASONS = {
    backups.AUTOMATIC: say("automatic"),
    backups.REQUESTED: say("made by you"),
    backups.BEFORE_UPGRADE: say("before an upgrade"),
    backups.BEFORE_RESTORE: say("before a restoration"),
}


def install(shell: Shell) -> None:
    session, menu = shell.session, shell.menus["file"]
    menu.addSeparator()
    recent = menu.addMenu(tr("&Recent files"))
    recent.aboutToShow.connect(lambda: _list_recent(shell, recent))
    shell.add_action("file", "open workspace", tr("Open a &workspace…"), lambda: _open(shell))
    shell.add_action("file", "new workspace", tr("&New workspace…"), lambda: _new(shell))
    shell.add_action("file", "backups", tr("&Backups…"), lambda: BackupsDialog(shell).show())
    _remember(session, str(session.bench.store.path))

    def remember_source(event: Event) -> None:
        for info in session.bench.texts()[-1:] if event.texts else ():
            _remember(session, info.source)

    def back_up() -> None:
        session.tasks.run("", lambda _: session.bench.back_up_if_due())

    session.changed.connect(remember_source)
    timer = QTimer(shell, interval=_BACKUP_CHECK_MILLISECONDS)
    timer.timeout.connect(back_up)
    timer.start()
    shell.closing.connect(timer.stop)
    back_up()


def open_path(shell: Shell, path: Path) -> None:
    """A workspace replaces this one; a file that is in this one already shows the work on it."""
    session = shell.session
    if is_database(path):
        if not path.samefile(session.bench.store.path):
            shell.workspace_requested.emit(path)
        return
    known = [i for i in session.bench.texts() if i.source and Path(i.source) == path.resolve()]
    if known:
        session.show_text(known[-1].id)
        session.tell(tr("This file is in the workspace already. File ▸ Open reads it afresh."))
    else:
        session.open_requested.emit(path)


def _recent(session: Session) -> list[str]:
    return str(session.settings.value(_RECENT, "")).splitlines()


def _remember(session: Session, path: str) -> None:
    if path:
        others = [each for each in _recent(session) if each != path]
        session.settings.setValue(_RECENT, "\n".join([path, *others][:_MOST_RECENT]))


def _list_recent(shell: Shell, menu: QMenu) -> None:
    menu.clear()
    for path in map(Path, _recent(shell.session)):
        if path.exists() and path != shell.session.bench.store.path:
            action = menu.addAction(f"{path.name}  ({path.parent})".replace("&", "&&"))
            action.triggered.connect(lambda _=False, chosen=path: open_path(shell, chosen))
    if menu.isEmpty():
        menu.addAction(tr("None yet")).setEnabled(False)


def _open(shell: Shell) -> None:
    folder, kinds = (
        str(shell.session.bench.store.path.parent),
        tr("Workspaces (*.sqlite);;All files (*)"),
    )
    name, _ = QFileDialog.getOpenFileName(shell, tr("Open a workspace"), folder, kinds)
    if name and name_in_use(Path(name)) != shell.session.bench.store.path:
        shell.workspace_requested.emit(Path(name))


def _new(shell: Shell) -> None:
    name, _ = QFileDialog.getSaveFileName(
        shell,
        tr("New workspace"),
        filter=tr("Workspaces (*.sqlite);;All files (*)"),
        options=QFileDialog.Option.DontConfirmOverwrite,
    )
    if name:
        path = Path(name if Path(name).suffix else f"{name}.sqlite")
        if path.exists():
            raise UnusableWorkspace(
                say("{name} exists already. Choose another name.", name=path.name)
            )
        shell.workspace_requested.emit(path)


class BackupsDialog(ListDialog):
    def __init__(self, shell: Shell) -> None:
        store = shell.session.bench.store
        super().__init__(
            shell,
            tr("Backups"),
            tr(
                "A backup is made every half hour while you work, in {folder}. Restoring one first"
                " backs up the present state, so nothing is lost.",
                folder=str(backups.folder_of(store.path)),
            ),
            (tr("When"), tr("Kind"), tr("Size")),
        )
        self._shell, self._store = shell, store
        self.restore_button = button(tr("&Restore this backup"), self._restore)
        self.now_button = button(tr("&Back up now"), self._back_up)
        for each in (self.now_button, self.restore_button):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.list.currentItemChanged.connect(self._enable_buttons)
        self._refill()

    def _refill(self) -> None:
        self._backups = backups.listed(self._store.path)
        self.list.clear()
        for time, reason, path in self._backups:
            size = QLocale().formattedDataSize(path.stat().st_size, 0)
            cells = [local_time(time.timestamp()), tr(_REASONS.get(reason, reason)), size]
            self.list.addTopLevelItem(QTreeWidgetItem(cells))
        self.fit_columns()
        self.choose_first()
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self.restore_button.setEnabled(self.list.currentIndex().isValid())

    def _back_up(self) -> None:
        store = self._store
        self._shell.session.tasks.run(
            tr("Backing up"),
            lambda _: store.back_up(backups.REQUESTED),
            lambda _: self._refill(),
            owner=self,
        )

    def _restore(self) -> None:
        backup, shell = self._backups[self.list.currentIndex().row()], self._shell
        self.close()
        shell.restore_requested.emit(backup.path)
