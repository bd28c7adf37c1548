"""Whole copies of a workspace, kept in a folder beside it."""

import re
import sqlite3
from contextlib import closing, suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from workbench.errors import DamagedWorkspace, UnusableWorkspace, WorkspaceInUse
from workbench.messages import say
from workbench.store import schema
from workbench.store.connections import connect
from workbench.windows_files import cause_of, rename_over
from workbench.workspace_files import was_opened

AUTOMATIC, REQUESTED = "automatic", "requested"
BEFORE_UPGRADE, BEFORE_RESTORE, BEFORE_PURGE = "before-upgrade", "before-restore", "before-purge"
BEFORE_LEARNING, BEFORE_IMPORT, BEFORE_RETURN = "before-learning", "before-import", "before-return"
KEEP_LATEST, KEEP_DAYS = 5, 7
LONGEST_ADDITION = len(".backups/20000101-000000-000000-before-learning.partial-journal")
"""What the path of a backup that is being made adds to its workspace's."""
_TIME = "%Y%m%d-%H%M%S-%f"
_NAME = re.compile(r"(\d{8}-\d{6}-\d{6})-([a-z-]+)\.sqlite")


class Backup(NamedTuple):
    time: datetime
    reason: str
    path: Path


def folder_of(workspace: Path) -> Path:
    return workspace.with_name(f"{workspace.name}.backups")


def listed(workspace: Path) -> list[Backup]:
    """The newest first."""
    matches = [(_NAME.fullmatch(path.name), path) for path in folder_of(workspace).glob("*.sqlite")]
    found = [
        Backup(datetime.strptime(match[1], _TIME).replace(tzinfo=UTC), match[2], path)
        for match, path in matches
        if match
    ]
    return sorted(found, reverse=True)


def is_sound(backup: Path) -> bool:
    """Whether it is a whole workspace that this version can open. It reads every page."""
    try:
        with closing(open_to_read(backup)) as source:
            marks = "select * from pragma_application_id, pragma_user_version"
            application, version = source.execute(marks).fetchone()
            known = application == schema.APPLICATION_ID and version <= schema.VERSION
            return bool(known and source.execute("pragma integrity_check(1)").fetchone() == ("ok",))
    except (sqlite3.DatabaseError, UnicodeDecodeError):
        return False


def back_up(connection: sqlite3.Connection, workspace: Path, reason: str) -> Path:
    """A copy that fails its check is refused, and displaces no older one."""
    folder = folder_of(workspace)
    folder.mkdir(exist_ok=True)
    target = folder / f"{datetime.now(UTC):{_TIME}}-{reason}.sqlite"
    partial = target.with_suffix(".partial")
    try:
        _copy(connection, partial)
        # Damage must not bar the way to a restoration, or to exporting what is left.
        if reason not in (BEFORE_RESTORE, BEFORE_UPGRADE) and not is_sound(partial):
            raise DamagedWorkspace(
                say(
                    "The backup failed its check, so {name} or its disk is damaged. Export your"
                    " texts, then restore an earlier backup.",
                    name=workspace.name,
                )
            )
        rename_over(partial, target)
    finally:
        partial.unlink(missing_ok=True)
    with suppress(OSError):  # the backup is made, even if an old one cannot be deleted
        _rotate(workspace, reason)
    return target


def restore(connection: sqlite3.Connection, workspace: Path, backup: Path) -> None:
    """Replace the workspace's content in one transaction, keeping a backup of what it held."""
    _require_sound(backup)
    with closing(open_to_read(backup)) as source:
        back_up(connection, workspace, BEFORE_RESTORE)
        source.backup(connection)


def replace_damaged(workspace: Path, backup: Path) -> None:
    """Put a backup in the place of a workspace that no longer opens, which is kept as it is."""
    _require_sound(backup)
    partial = workspace.with_name(f"{workspace.name}.partial")
    damaged = f"{workspace.name}.damaged-{datetime.now(UTC):{_TIME}}"
    try:
        with FileLock(f"{workspace}.lock", timeout=0), closing(open_to_read(backup)) as source:
            partial.unlink(missing_ok=True)
            _copy(source, partial)
            for suffix in ("-wal", "-shm", ""):
                with suppress(FileNotFoundError):
                    rename_over(Path(f"{workspace}{suffix}"), workspace.with_name(damaged + suffix))
            rename_over(partial, workspace)
    except Timeout:
        raise in_use(workspace) from None
    except (OSError, sqlite3.Error) as error:
        cause = cause_of(error) if isinstance(error, OSError) else str(error)
        raise UnusableWorkspace(
            say("{name} cannot be written: {cause}", name=workspace, cause=cause)
        ) from error


def in_use(workspace: Path) -> WorkspaceInUse:
    return WorkspaceInUse(
        say(
            "The workspace {name} is in use by another window or command. Close that first.",
            name=workspace.name,
        )
    )


def open_to_read(backup: Path) -> sqlite3.Connection:
    logged = Path(f"{backup.resolve()}-wal").exists()
    return connect(backup, "mode=ro" if logged else "mode=ro&immutable=1")


def _copy(source: sqlite3.Connection, target: Path) -> None:
    with closing(connect(target)) as copy:
        source.backup(copy)
        with suppress(sqlite3.DatabaseError):  # a damaged copy, which the check will find
            copy.execute("pragma journal_mode = delete")


def _require_sound(backup: Path) -> None:
    if not is_sound(backup):
        raise UnusableWorkspace(
            say(
                "{name} is damaged, too new or no workspace, and was not restored.",
                name=backup.name,
            )
        )


def _rotate(workspace: Path, reason: str) -> None:
    """Of a kind that is made often, keep the latest few and the last of each of the latest days."""
    yesterday = f"{datetime.now(UTC) - timedelta(days=1):{_TIME}}"
    for partial in folder_of(workspace).glob("*.partial*"):  # left by a kill
        if partial.name < yesterday:
            partial.unlink(missing_ok=True)
    if reason not in (AUTOMATIC, BEFORE_LEARNING, BEFORE_IMPORT, BEFORE_RETURN):
        return
    alike = [backup for backup in listed(workspace) if backup.reason == reason]
    last_of_day = {backup.time.date(): backup for backup in reversed(alike)}
    kept = {*alike[:KEEP_LATEST], *sorted(last_of_day.values())[-KEEP_DAYS:]}
    for backup in alike:
        if backup not in kept and not was_opened(backup.path):
            backup.path.unlink(missing_ok=True)
