"""Opening a file that was dropped on the window or chosen among the recent ones."""

from pathlib import Path

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.workspace_files import is_database


def open_path(shell: Shell, path: Path) -> None:
    """Open a file of any kind.

    A workspace replaces this one; a file that is in this one already shows the work on it.
    """
    session = shell.session
    if is_database(path):
        if not path.samefile(session.workspace.path):
            shell.workspace_requested.emit(path)
        return
    known = [i for i in session.workspace.texts() if i.source and Path(i.source) == path.resolve()]
    if known:
        session.show_text(known[-1].id)
        session.tell(tr("This file is in the workspace already. File ▸ Open reads it afresh."))
    else:
        session.open_requested.emit(path)
