"""Whole copies of a workspace, kept in a folder beside it."""

import re
import shutil
import sqlite3
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from workbench.errors import UnusableWorkspace
from workbench.messages import say
from workbench.store import schema

AUTOMATIC, REQUESTED = "automatic", "requested"
BEFORE_UPGRADE, BEFORE_RESTORE = "before-upgrade", "before-restore"
KEEP_LATEST, KEEP_DAYS = 5, 7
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


def back_up(connection: sqlite3.Connection, workspace: Path, reason: str) -> Path:
    folder = folder_of(workspace)
    folder.mkdir(exist_ok=True)
    target = folder / f"{datetime.now(UTC):{_TIME}}-{reason}.sqlite"
    partial = folder / f"{reason}.partial"
    try:
        partial.unlink(missing_ok=True)
        with closing(sqlite3.connect(partial)) as copy:
            connection.backup(copy)
            copy.execute("pragma journal_mode = delete")
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)
    _rotate(workspace)
    return target


def _rotate(workspace: Path) -> None:
    """Of the automatic ones, keep the latest few and the last of each of the latest days."""
    automatic = [backup for backup in listed(workspace) if backup.reason == AUTOMATIC]
    last_of_day = {backup.time.date(): backup for backup in reversed(automatic)}
    kept = {*automatic[:KEEP_LATEST], *sorted(last_of_day.values())[-KEEP_DAYS:]}
    for backup in automatic:
        if backup not in kept:
            backup.path.unlink(missing_ok=True)


def _sound(backup: Path) -> sqlite3.Connection:
    source = None
    try:
        source = sqlite3.connect(f"{backup.resolve().as_uri()}?immutable=1", uri=True)
        marks = "select * from pragma_application_id, pragma_user_version, pragma_quick_check"
        application, version, verdict = source.execute(marks).fetchone()
        if application == schema.APPLICATION_ID and version <= schema.VERSION and verdict == "ok":
            return source
    except sqlite3.DatabaseError:
        pass
    if source:
        source.close()
    raise UnusableWorkspace(
        say("{name} is damaged, too new or no workspace, and was not restored.", name=backup.name)
    )


def restore(connection: sqlite3.Connection, workspace: Path, backup: Path) -> None:
    """Replace the workspace's content in one transaction, keeping a backup of what it held."""
    with closing(_sound(backup)) as source:
        back_up(connection, workspace, BEFORE_RESTORE)
        source.backup(connection)


def replace_damaged(workspace: Path, backup: Path) -> None:
    """Put a backup in the place of a workspace that no longer opens, which is kept as it is."""
    _sound(backup).close()
    partial = workspace.with_name(f"{workspace.name}.partial")
    shutil.copyfile(backup, partial)
    damaged = f"{workspace.name}.damaged-{datetime.now(UTC):{_TIME}}"
    for suffix in ("-wal", "-shm", ""):
        with suppress(FileNotFoundError):
            Path(f"{workspace}{suffix}").rename(workspace.with_name(damaged + suffix))
    partial.replace(workspace)
