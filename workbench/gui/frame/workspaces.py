"""Other workspaces and recent files."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMenu

from workbench.errors import UnusableWorkspace
from workbench.gui.common.paths import open_path
from workbench.gui.frame import backups
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.messages import say
from workbench.operations.open_workspace import Event
from workbench.workspace_files import name_in_use

_RECENT, _MOST_RECENT = "recent files", 10


def install(shell: Shell) -> None:
    session, menu = shell.session, shell.menus["file"]
    menu.addSeparator()
    recent = menu.addMenu(tr("&Recent files"))
    recent.aboutToShow.connect(lambda: _list_recent(shell, recent))
    shell.add_action("file", "open workspace", tr("Open a &workspace…"), lambda: _open(shell))
    shell.add_action("file", "new workspace", tr("&New workspace…"), lambda: _new(shell))
    backups.install(shell)
    _remember(session, str(session.workspace.path))

    def remember_source(event: Event) -> None:
        for info in session.workspace.texts()[-1:] if event.texts else ():
            _remember(session, info.source)

    session.changed.connect(remember_source)


def _recent(session: Session) -> list[str]:
    return str(session.settings.value(_RECENT, "")).splitlines()


def _remember(session: Session, path: str) -> None:
    if path:
        others = [each for each in _recent(session) if each != path]
        session.settings.setValue(_RECENT, "\n".join([path, *others][:_MOST_RECENT]))


def _list_recent(shell: Shell, menu: QMenu) -> None:
    menu.clear()
    for path in map(Path, _recent(shell.session)):
        if path.exists() and path != shell.session.workspace.path:
            action = menu.addAction(f"{path.name}  ({path.parent})".replace("&", "&&"))
            action.triggered.connect(lambda _=False, chosen=path: open_path(shell, chosen))
    if menu.isEmpty():
        menu.addAction(tr("None yet")).setEnabled(False)


def _open(shell: Shell) -> None:
    folder, kinds = (
        str(shell.session.workspace.path.parent),
        tr("Workspaces (*.sqlite);;All files (*)"),
    )
    name, _ = QFileDialog.getOpenFileName(shell, tr("Open a workspace"), folder, kinds)
    if name and name_in_use(Path(name)) != shell.session.workspace.path:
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
