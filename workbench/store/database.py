"""The workspace file: opening it safely, transactions, and SQLite's errors in plain words."""

import json
import os
import sqlite3
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

import sqlite_utils
from filelock import FileLock, Timeout

from workbench.errors import DamagedWorkspace, UnusableWorkspace
from workbench.messages import say
from workbench.store import backups, schema
from workbench.store.connections import connect, is_used_elsewhere
from workbench.store.lock_keeper import LockKeeper
from workbench.windows_files import cause_of, fault_of_length, fault_of_name
from workbench.workspace_files import is_database, name_in_use, open_workspaces

_NO_ROOM = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMOPEN, sqlite3.SQLITE_IOERR_SHMSIZE)
_ROWS_AT_ONCE = 500


def _upgrade(db: sqlite_utils.Database) -> None:
    schema.migrations.apply(db)
    db.execute(f"pragma application_id = {schema.APPLICATION_ID}")
    db.execute(f"pragma user_version = {schema.VERSION}")


def _unusable(path: Path, reason: str) -> UnusableWorkspace:
    return UnusableWorkspace(
        say("The workspace {name} cannot be used: {reason}.", name=path.name, reason=reason)
    )


class Database:
    """Each thread has its own connection, so the window reads while a long task writes."""

    def __init__(self, path: Path) -> None:
        if fault := fault_of_name(path):
            raise _unusable(path, fault)
        self.path = name_in_use(path) or path.resolve()
        self._file = self.path
        self._cleanup = ExitStack()
        self._keeper = LockKeeper(self.path)
        self._connections: dict[int, sqlite_utils.Database] = {}
        self._lock = FileLock(f"{self.path}.lock", thread_local=False)
        self.read_only = False
        self._disk_full = False
        try:
            with self.guarded():
                self._open()
        except BaseException:
            self.close()
            raise

    def _open(self) -> None:
        if self.path.exists():
            self._check_file()
            writable = all(os.access(place, os.W_OK) for place in (self.path, self.path.parent))
            self.read_only = not (writable and self.path.stat().st_mode & 0o222)
            if not self.read_only and self._lacks_room():
                self.close()
                self.read_only = self._disk_full = True
        else:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        self.migrate()
        if not self.read_only:
            self.db.execute("pragma journal_mode = wal")

    def _check_file(self) -> None:
        status = self.path.stat()
        if not is_database(self.path):
            if backups.listed(self.path):
                raise self._damaged()
            if status.st_size or not self.path.is_file():
                raise self._no_workspace()
        # Each hard link would have a log of its own, and neither would see the other's work.
        linked = status.st_nlink > 1 and not Path(f"{self.path}-shm").exists()
        if linked and is_used_elsewhere(self.path):
            raise backups.in_use(self.path)

    def _lacks_room(self) -> bool:
        """Whether SQLite cannot make its files beside a workspace that is whole without them.

        On a full disk, the user must still be able to get the work out.
        """
        try:
            self.db.conn.execute("pragma user_version")
        except sqlite3.Error as error:
            log = Path(f"{self.path}-wal")
            if error.sqlite_errorcode not in _NO_ROOM or (log.exists() and log.stat().st_size):
                raise
            return True
        return False

    def migrate(self) -> None:
        version = self._version()
        if version == schema.VERSION:
            return
        if version and self.read_only:
            self._read_upgraded_copy()
            return
        if version:
            self.claim()
            backups.back_up(self.db.conn, self.path, backups.BEFORE_UPGRADE)
        with self.transaction() as db:
            _upgrade(db)

    def _read_upgraded_copy(self) -> None:
        """An older workspace that cannot be changed must still give its work out."""
        folder = self._cleanup.enter_context(
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        )
        copy = Path(folder, self.path.name)
        with closing(connect(copy)) as connection:
            self.db.conn.backup(connection)
            connection.execute("pragma journal_mode = delete")
            _upgrade(sqlite_utils.Database(connection, execute_plugins=False))
        self._disconnect()
        self._file = copy

    def _version(self) -> int:
        ((application, version, tables),) = self.query(
            "select *, (select count(*) from sqlite_master)"
            " from pragma_application_id, pragma_user_version"
        )
        if application != schema.APPLICATION_ID and (tables or application or version):
            raise self._no_workspace()
        if version > schema.VERSION:
            raise UnusableWorkspace(
                say(
                    "{name} was made by a newer version of the workbench. Upgrade to open it.",
                    name=self.path.name,
                )
            )
        return int(version)

    @property
    def db(self) -> sqlite_utils.Database:
        thread = threading.get_ident()
        if thread not in self._connections:
            options = ""
            if self.read_only:
                # Without `immutable`, SQLite would need to make files beside the workspace.
                logged = Path(f"{self._file}-wal").exists() and not self._disk_full
                options = "mode=ro" if logged else "immutable=1"
            open_workspaces[self] = self.path
            connection = connect(self._file, options)
            self._connections[thread] = sqlite_utils.Database(connection, execute_plugins=False)
        return self._connections[thread]

    def query(self, sql: str, values: Sequence[Any] = ()) -> list[Any]:
        with self.guarded():
            return self.db.conn.execute(sql, values).fetchall()

    def stream(self, sql: str, values: Sequence[Any] = ()) -> Iterator[Any]:
        with self.guarded():
            yield from self.db.conn.execute(sql, values)

    def stream_wide(self, columns: str, source: str, values: Sequence[Any] = ()) -> Iterator[Any]:
        """The rows of `select columns source`, which may hold no blob.

        They come as JSON, in half the time: `sqlite3` lets other threads run at every cell, and
        must then wait its turn.
        """
        with self.guarded():
            cursor = self.db.conn.execute(f"select json_array({columns}) {source}", values)
            while rows := cursor.fetchmany(_ROWS_AT_ONCE):
                yield from json.loads(f"[{','.join([row for (row,) in rows])}]")

    @contextmanager
    def transaction(self) -> Iterator[sqlite_utils.Database]:
        """All or nothing. It takes SQLite's write lock at once, so what it reads stays true."""
        self._refuse_if_read_only()
        db = self.db
        with self.guarded():
            if db.conn.in_transaction:
                with db.atomic():
                    yield db
                return
            db.conn.execute("begin immediate")
            try:
                yield db
                db.conn.execute("commit")
            finally:
                db.conn.rollback()

    @property
    def claimed(self) -> bool:
        return self._lock.is_locked

    def claim(self) -> None:
        """Become the one program that may change the user's work, until `close`."""
        if self.claimed:
            return
        self._refuse_if_read_only()
        with self.guarded():
            try:
                self._lock.acquire(blocking=False)
            except Timeout:
                raise backups.in_use(self.path) from None

    def keep_locks(self) -> None:
        """For a process in which code that is not ours may open the file, until `close`."""
        self.query("pragma user_version")  # the log and its index exist only after a read
        self._keeper.hold()

    def close(self) -> None:
        self._keeper.release()
        self._disconnect()
        open_workspaces.pop(self, None)
        if not name_in_use(self.path):
            self._keeper.close_descriptors()
        self._cleanup.close()
        self._lock.release(force=True)

    def _disconnect(self) -> None:
        while self._connections:
            self._connections.popitem()[1].close()

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Turn the failures of a file or disk into refusals. A fault of ours is left as it is."""
        try:
            yield
        except OSError as error:
            raise _unusable(self.path, cause_of(error)) from error
        except sqlite3.Error as error:
            match getattr(error, "sqlite_errorcode", 0) & 0xFF:
                case sqlite3.SQLITE_FULL:
                    raise self._full() from error
                case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
                    raise self._damaged() from error
                case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                    raise backups.in_use(self.path) from error
                case sqlite3.SQLITE_IOERR:
                    reason = say("it could not be read or written; the disk may be full")
                    raise _unusable(self.path, reason) from error
                case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
                    too_long = fault_of_length(self.path, backups.LONGEST_ADDITION)
                    cause = too_long or say("it or its folder is read-only")
                    raise _unusable(self.path, cause) from error
            raise

    def _refuse_if_read_only(self) -> None:
        if self._disk_full:
            raise self._full()
        if self.read_only:
            raise _unusable(self.path, say("it or its folder is read-only"))

    def _full(self) -> UnusableWorkspace:
        return UnusableWorkspace(
            say("The disk is full, so {name} was not changed.", name=self.path.name)
        )

    def _damaged(self) -> DamagedWorkspace:
        name, folder = self.path.name, backups.folder_of(self.path)
        if not folder.exists():
            return DamagedWorkspace(
                say("The workspace {name} is damaged, and has no backups.", name=name)
            )
        return DamagedWorkspace(
            say(
                "The workspace {name} is damaged. Its backups are in {folder}.",
                name=name,
                folder=str(folder),
            )
        )

    def _no_workspace(self) -> UnusableWorkspace:
        return UnusableWorkspace(say("{name} is not a workspace.", name=self.path.name))
