"""The one way in which SQLite is given a file."""

import os
import re
import sqlite3
from pathlib import Path, PurePath
from urllib.parse import quote

_PATIENCE_SECONDS = 60


def uri_of(path: PurePath) -> str:
    """Unlike `as_uri`, it leaves a Windows share's server in the path: SQLite takes no host."""
    name = re.sub(r"^//\?/UNC/", "//", path.as_posix()).removeprefix("//?/")
    return f"file://{'' if name.startswith('/') else '/'}{quote(os.fsencode(name), safe='/:')}"


def connect(path: Path, options: str = "") -> sqlite3.Connection:
    """A connection whose commits outlast a power cut."""
    connection = sqlite3.connect(
        f"{uri_of(path.absolute())}?{options}",
        timeout=_PATIENCE_SECONDS,
        isolation_level=None,
        check_same_thread=False,
        uri=True,
    )
    try:
        connection.execute("pragma fullfsync = on")  # macOS's plain fsync stops at the disk's cache
        connection.execute("pragma synchronous = full")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


def is_used_elsewhere(path: Path) -> bool:
    """Whether any other connection has this workspace open, under whatever name."""
    connection = sqlite3.connect(f"{uri_of(path)}?mode=rw", timeout=0, uri=True)
    try:
        connection.execute("pragma locking_mode = exclusive")
        connection.execute("pragma user_version")
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    finally:
        connection.close()
    return False
