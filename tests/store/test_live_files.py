"""Nothing but SQLite opens a workspace in use: that would cancel its locks, and lose later work."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing, suppress
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from tests.store.test_database import add, titles
from workbench.errors import ExportRefused, UnreadableFile, WorkbenchError
from workbench.formats.files import file_bytes, written_safely
from workbench.store import Store
from workbench.store.connections import uri_of
from workbench.workspace_files import is_database

record_locks = pytest.mark.skipif(
    sys.platform != "linux", reason="POSIX's locks, which closing any descriptor cancels"
)
_PROBE = """
import fcntl, sys
for name, start in ((sys.argv[1], 2**30 + 2), (sys.argv[1] + "-shm", 128)):
    try:
        fcntl.lockf(open(name, "r+b"), fcntl.LOCK_EX | fcntl.LOCK_NB, 1, start)
    except BlockingIOError:
        print("locked")
"""


def is_locked(workspace):
    """Whether another program sees that the workspace and its index are in use."""
    command = [sys.executable, "-S", "-c", _PROBE, workspace]
    return subprocess.check_output(command).split() == [b"locked"] * 2


def every_name(workspace):
    for suffix in ("", "-wal", "-shm"):
        own, hard, soft = (Path(f"{workspace}{suffix}{end}") for end in ("", ".hard", ".soft"))
        os.link(own, hard)
        yield from (own, hard)
        if sys.platform != "win32":  # where only an administrator may make one
            soft.symlink_to(own)
            yield soft


def overwrite(path):
    with written_safely(path) as file:
        file.write(b"an export")


@record_locks
@pytest.mark.parametrize(
    "use", [is_database, file_bytes, overwrite, lambda path: Store(path).close()]
)
def test_the_locks_outlast_any_use_of_the_files_under_any_name(store, use):
    add(store)
    for path in every_name(store.path):
        with suppress(WorkbenchError):
            use(path)
    assert is_locked(store.path)


@record_locks
def test_the_locks_outlast_backing_up_and_restoring(store):
    add(store)
    store.restore(store.back_up())
    with closing(Store(store.path)) as second:
        second.back_up()
    assert is_locked(store.path)


@record_locks
def test_kept_locks_outlast_a_file_dialog_that_reads_the_files(store):
    store.database.keep_locks()
    add(store)
    for path in store.path.parent.iterdir():
        path.read_bytes()
    assert is_locked(store.path)
    store.close()
    assert not Path(f"{store.path}-wal").exists()


def test_no_part_of_a_workspace_is_read_in_or_overwritten(store):
    add(store)
    for path in (*every_name(store.path), store.back_up()):
        with pytest.raises(UnreadableFile, match="is a workspace"):
            file_bytes(path)
        with pytest.raises(ExportRefused, match="is a workspace"):
            overwrite(path)
    store.close()
    with pytest.raises(ExportRefused, match="is a workspace"):
        overwrite(f"{store.path}-wal")


def test_a_hard_link_never_gets_a_log_of_its_own(store, tmp_path):
    add(store)
    os.link(store.path, link := tmp_path / "link.sqlite")
    with closing(Store(link)) as second:
        assert titles(second) == ["T"]
    script = "import sys, pathlib, workbench.store as s; s.Store(pathlib.Path(sys.argv[1]))"
    other = subprocess.run([sys.executable, "-c", script, link], capture_output=True, check=False)
    assert b"in use by another window" in other.stderr
    store.close()
    with closing(Store(link)) as alone:
        assert titles(alone) == ["T"]


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.sqlite"), "file:////server/share/a%20b.sqlite"),
        (PureWindowsPath(r"\\?\UNC\server\share\w"), "file:////server/share/w"),
        (PureWindowsPath(r"\\?\C:\é\w"), "file:///C:/%C3%A9/w"),
        (PurePosixPath("/absent/50%?#"), "file:///absent/50%25%3F%23"),
    ],
)
def test_sqlite_takes_the_address_of_any_path(path, uri):
    assert uri_of(path) == uri
    with closing(sqlite3.connect(f"{uri}?mode=memory", uri=True)) as connection:
        assert connection.execute("select 1").fetchone() == (1,)


def test_commits_reach_the_disk_itself(store):
    assert store.database.query("pragma fullfsync") == [(1,)]
