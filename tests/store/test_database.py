import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from sqlite_utils import Migrations

from workbench.errors import DamagedWorkspace, UnusableWorkspace, WorkspaceInUse
from workbench.store import Store, backups, schema
from workbench.text.model import Text, Word


def add(store, title="T", words=1):
    with store.history.action("Add") as action:
        store.texts.add(action, Text(title, [Word("rosa", n + 1) for n in range(words)]))


def titles(store):
    return [info.title for info in store.texts.listed()]


def sql(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def refused_untouched(path, message):
    before = path.read_bytes()
    with pytest.raises(UnusableWorkspace, match=message):
        Store(path)
    assert path.read_bytes() == before


def test_a_file_that_is_no_workspace_is_left_alone(tmp_path):
    text, database = tmp_path / "notes.txt", tmp_path / "other.sqlite"
    text.write_text("a")
    sql(database, "create table birds (name)")
    refused_untouched(text, "notes.txt is not a workspace")
    refused_untouched(database, "other.sqlite is not a workspace")
    with pytest.raises(UnusableWorkspace, match="not a workspace"):
        Store(tmp_path)
    with pytest.raises(UnusableWorkspace, match="cannot be used"):
        Store(text / "inside.sqlite")


def test_a_newer_workspace_is_left_alone(store):
    store.close()
    sql(store.path, f"pragma user_version = {schema.VERSION + 1}")
    refused_untouched(store.path, "newer version")


def test_a_read_only_workspace_can_be_read_but_not_changed(store):
    add(store)
    store.close()
    store.path.chmod(0o444)
    before = store.path.read_bytes()
    with closing(Store(store.path)) as again:
        assert titles(again) == ["T"]
        with pytest.raises(UnusableWorkspace, match="read-only"):
            add(again)
    assert store.path.read_bytes() == before


def test_only_one_program_changes_a_workspace(store):
    add(store)
    with closing(Store(store.path)) as second:
        assert titles(second) == ["T"]
        with pytest.raises(WorkspaceInUse, match="another window or command"):
            add(second, "U")
        store.close()
        add(second, "U")
        assert titles(second) == ["T", "U"]


def test_a_full_disk_changes_nothing(store):
    add(store)
    ((pages,),) = store.database.query("pragma page_count")
    store.database.query(f"pragma max_page_count = {pages + 2}")
    with pytest.raises(UnusableWorkspace, match="disk is full"):
        add(store, "Long", 5000)
    assert titles(store) == ["T"]
    store.database.query("pragma max_page_count = 100000")
    add(store, "Long", 5000)
    assert store.database.query("pragma integrity_check") == [("ok",)]


def test_a_migration_is_preceded_by_a_backup_and_is_all_or_nothing(store, monkeypatch):
    add(store)
    store.close()
    later, version, fails = Migrations("later"), schema.VERSION, [True]

    @later()
    def add_a_column(db):
        db.execute("alter table texts add column shelfmark")
        if fails:
            raise RuntimeError

    monkeypatch.setattr(schema, "migrations", later)
    monkeypatch.setattr(schema, "VERSION", version + 1)
    with pytest.raises(RuntimeError):
        Store(store.path)
    assert sql(store.path, "pragma user_version") == [(version,)]
    fails.clear()
    with closing(Store(store.path)) as upgraded:
        assert upgraded.database.query("select title, shelfmark from texts") == [("T", None)]
    backup = backups.listed(store.path)[0]
    assert backup.reason == backups.BEFORE_UPGRADE
    assert sql(backup.path, "pragma user_version") == [(version,)]


def test_restoring_keeps_a_backup_of_what_it_replaces(store):
    add(store)
    backup = store.back_up()
    add(store, "U")
    store.restore(backup)
    assert titles(store) == ["T"]
    store.restore(backups.listed(store.path)[0].path)
    assert titles(store) == ["T", "U"]


def test_a_damaged_backup_is_not_restored(store):
    add(store, words=2000)
    backup = store.back_up()
    backup.write_bytes(backup.read_bytes()[:20_000])
    with pytest.raises(UnusableWorkspace, match="was not restored"):
        store.restore(backup)
    assert titles(store) == ["T"]


def test_a_damaged_workspace_is_kept_when_a_backup_takes_its_place(store):
    add(store)
    backup = store.back_up()
    store.close()
    damaged = store.path.read_bytes()[:100] + b"\xff" * 9000
    store.path.write_bytes(damaged)
    with pytest.raises(DamagedWorkspace, match="backups are in"):
        Store(store.path)
    backups.replace_damaged(store.path, backup)
    with closing(Store(store.path)) as again:
        assert titles(again) == ["T"]
    assert [path.read_bytes() for path in store.path.parent.glob("*.damaged-*")] == [damaged]


def test_backups_rotate_but_one_is_kept_for_each_recent_day(store):
    folder = backups.folder_of(store.path)
    folder.mkdir()
    for hours in range(1, 240, 6):
        time = datetime.now(UTC) - timedelta(hours=hours)
        (folder / f"{time:%Y%m%d-%H%M%S-%f}-automatic.sqlite").touch()
    upgrade = folder / "20200101-000000-000000-before-upgrade.sqlite"
    upgrade.touch()
    store.back_up()
    automatic = [b for b in backups.listed(store.path) if b.reason == backups.AUTOMATIC]
    assert len({backup.time.date() for backup in automatic}) == backups.KEEP_DAYS
    assert len(automatic) < backups.KEEP_DAYS + backups.KEEP_LATEST
    assert upgrade.exists()
