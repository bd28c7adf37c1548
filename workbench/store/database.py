"""The workspace file: opening it safely, transactions, and SQLite's errors in plain words."""

import os
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlite_utils
from filelock import FileLock, Timeout

from workbench.errors import DamagedWorkspace, UnusableWorkspace, WorkspaceInUse
from workbench.messages import say
from workbench.store import backups, schema

_PATIENCE_SECONDS = 60
_SQLITE_HEADER = b"SQLite format 3\0"
_NO_ROOM = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_SHMOPEN, sqlite3.SQLITE_IOERR_SHMSIZE)


def is_database(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(_SQLITE_HEADER)) == _SQLITE_HEADER
    except OSError:
        return False


class Database:
    """Each thread has its own connection, so the window reads while a long task writes."""

    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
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
            if not self.path.is_file() or (self.path.stat().st_size and not is_database(self.path)):
                raise self._no_workspace()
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
        if version:
            self.claim()
            backups.back_up(self.db.conn, self.path, backups.BEFORE_UPGRADE)
        with self.transaction() as db:
            schema.migrations.apply(db)
            db.execute(f"pragma application_id = {schema.APPLICATION_ID}")
            db.execute(f"pragma user_version = {schema.VERSION}")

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
            address = self.path.as_uri()
            if self.read_only:
                # Without `immutable`, SQLite would need to make files beside the workspace.
                logged = Path(f"{self.path}-wal").exists() and not self._disk_full
                address += "?mode=ro" if logged else "?immutable=1"
            connection = sqlite3.connect(
                address, _PATIENCE_SECONDS, isolation_level=None, check_same_thread=False, uri=True
            )
            self._connections[thread] = sqlite_utils.Database(connection, execute_plugins=False)
            connection.execute("pragma synchronous = full")
        return self._connections[thread]

    def query(self, sql: str, values: Sequence[Any] = ()) -> list[Any]:
        with self.guarded():
            return self.db.conn.execute(sql, values).fetchall()

    def stream(self, sql: str, values: Sequence[Any] = ()) -> Iterator[Any]:
        with self.guarded():
            yield from self.db.conn.execute(sql, values)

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

    def claim(self) -> None:
        """Become the one program that may change the user's work, until `close`."""
        if self._lock.is_locked:
            return
        self._refuse_if_read_only()
        with self.guarded():
            try:
                self._lock.acquire(blocking=False)
            except Timeout:
                raise self._in_use() from None

    def close(self) -> None:
        while self._connections:
            self._connections.popitem()[1].close()
        self._lock.release(force=True)

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Turn the failures of a file or disk into refusals. A fault of ours is left as it is."""
        try:
            yield
        except OSError as error:
            raise self._unusable(error.strerror or str(error)) from error
        except sqlite3.Error as error:
            match getattr(error, "sqlite_errorcode", 0) & 0xFF:
                case sqlite3.SQLITE_FULL:
                    raise self._full() from error
                case sqlite3.SQLITE_CORRUPT | sqlite3.SQLITE_NOTADB:
                    raise self._damaged() from error
                case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
                    raise self._in_use() from error
                case sqlite3.SQLITE_IOERR:
                    reason = say("it could not be read or written; the disk may be full")
                    raise self._unusable(reason) from error
                case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_CANTOPEN | sqlite3.SQLITE_PERM:
                    raise self._unusable(say("it or its folder is read-only")) from error
            raise

    def _refuse_if_read_only(self) -> None:
        if self._disk_full:
            raise self._full()
        if self.read_only:
            raise self._unusable(say("it or its folder is read-only"))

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

    def _unusable(self, reason: str) -> UnusableWorkspace:
        return UnusableWorkspace(
            say(
                "The workspace {name} cannot be used: {reason}.", name=self.path.name, reason=reason
            )
        )

    def _no_workspace(self) -> UnusableWorkspace:
        return UnusableWorkspace(say("{name} is not a workspace.", name=self.path.name))

    def _in_use(self) -> WorkspaceInUse:
        return WorkspaceInUse(
            say(
                "The workspace {name} is in use by another window or command. Close that first.",
                name=self.path.name,
            )
        )
