"""Telling a workspace's files from others, without opening one that this process is using.

On POSIX, closing any descriptor of a file cancels all the process's locks on it, SQLite's too
(sqlite.org/howtocorrupt.html, 2.2). Another program then takes the workspace for unused and
deletes its log. Locks belong to the process, so the list of open workspaces does too.
"""

import os
from pathlib import Path
from weakref import WeakKeyDictionary

COMPANIONS = ("-wal", "-shm", "-journal", ".lock")
"""What the files beside a workspace add to its name."""
_SQLITE_HEADER = b"SQLite format 3\0"
_WAL_VERSIONS = b"\2\2"

open_workspaces: WeakKeyDictionary[object, Path] = WeakKeyDictionary()
"""The path of each open database, from before its first connection until after its last."""


def name_in_use(path: Path, suffix: str = "") -> Path | None:
    """The open workspace that this file is, under whatever name, or whose companion it is."""
    holders = [reference() for reference in open_workspaces.keyrefs()]  # safe among threads
    paths = (open_workspaces.get(holder) for holder in holders if holder)
    return next((each for each in paths if each and is_same_file(path, f"{each}{suffix}")), None)


def is_database(path: Path) -> bool:
    return bool(name_in_use(path)) or _header(path).startswith(_SQLITE_HEADER)


def was_opened(backup: Path) -> bool:
    """Whether a backup has served as a workspace, and so may hold work of its own."""
    return bool(name_in_use(backup)) or _header(backup)[18:20] == _WAL_VERSIONS


def is_part_of_workspace(path: Path) -> bool:
    """Whether it is a database, or has the place of a companion of one, even an absent one."""
    name = os.path.realpath(path)
    return (
        is_database(path)
        or _is_companion_in_use(path)
        or any(
            name.lower().endswith(suffix) and is_database(Path(name[: -len(suffix)]))
            for suffix in COMPANIONS
        )
    )


def _is_companion_in_use(path: Path) -> bool:
    return any(name_in_use(path, suffix) for suffix in COMPANIONS)


def _header(path: Path) -> bytes:
    try:
        if not path.is_file() or _is_companion_in_use(path):  # reading a pipe would empty it
            return b""
        with path.open("rb") as file:
            return file.read(20)
    except OSError:
        return b""


def is_same_file(path: Path, other: Path | str) -> bool:
    """A file that cannot be reached, as on a share that is gone, is no other."""
    try:
        return path.samefile(other)
    except OSError:
        return False
