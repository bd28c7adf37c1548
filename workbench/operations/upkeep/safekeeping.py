"""Making, checking and restoring the backups of a workspace, which need not be able to open."""

from contextlib import closing
from pathlib import Path

from workbench.errors import DamagedWorkspace
from workbench.messages import Progress, no_progress, say
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store import Store, backups
from workbench.store.backups import Backup

_KINDS = {
    backups.AUTOMATIC: say("automatic"),
    backups.REQUESTED: say("made by you"),
    backups.BEFORE_UPGRADE: say("before an upgrade"),
    backups.BEFORE_RESTORE: say("before a restoration"),
    backups.BEFORE_LEARNING: say("before learning"),
    backups.BEFORE_IMPORT: say("before a lexicon import"),
    backups.BEFORE_RETURN: say("before a return in the history"),
    backups.BEFORE_PURGE: say("before a purge"),
}


def reserve_for_window(workspace: OpenWorkspace) -> None:
    """Become the one program that changes the workspace, whatever the file dialogs open."""
    workspace.store.database.claim()
    workspace.store.database.keep_locks()


def kind_of(backup: Backup) -> str:
    return _KINDS.get(backup.reason, backup.reason)


def folder_of(workspace: Path) -> Path:
    return backups.folder_of(workspace.resolve())


def listed(workspace: Path) -> list[Backup]:
    """A workspace's backups. The newest first."""
    return backups.listed(workspace.resolve())


def sound(workspace: Path, progress: Progress = no_progress) -> list[Backup]:
    """The backups that can be restored. Those that pass their check now, the newest first."""
    every, passed = listed(workspace), []
    for done, backup in enumerate(every):
        progress(say("Checking the backups"), done, len(every))
        if backups.is_sound(backup.path):
            passed.append(backup)
    return passed


def back_up(workspace: OpenWorkspace) -> Path:
    return workspace.store.back_up(backups.REQUESTED)


def restore(workspace: Path, backup: Path) -> None:
    """Put a workspace back as a backup has it.

    What the workspace held is kept: as a backup or, if it is damaged, beside it.
    """
    try:
        with closing(Store(workspace)) as store:
            store.restore(backup)
    except DamagedWorkspace:
        backups.replace_damaged(workspace.resolve(), backup)
