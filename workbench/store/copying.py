"""Texts between workspace files. Rows are copied whole, so that no column can be forgotten."""

import sqlite3
import tempfile
import traceback
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from workbench.errors import InvalidValue, UnreadableFile, UnusableWorkspace
from workbench.messages import say
from workbench.store import Store, backups, schema
from workbench.store.connections import connect
from workbench.store.database import Database
from workbench.store.history import Action
from workbench.store.layers import DICTIONARY, PREFIX
from workbench.workspace_files import is_database, name_in_use

_LEFT_AT_HOME = ("history", "caches")


def write_alone(store: Store, text_id: int, target: Path, unwanted: Sequence[str]) -> None:
    """Make a workspace of one text and its language, without the `unwanted` settings.

    The dictionary stays out, as it is large and every installation can compile it. Only the
    entries that were edited go along, since an edit is carried over by the row that it hides.
    """
    database, language = store.database, store.texts.header(text_id).language
    source = database.db.conn
    with database.guarded(), closing(connect(target)) as copy:
        source.execute("begin")  # so that every table is read as of one moment
        try:
            copy.execute("begin")
            for (sql,) in source.execute(
                "select sql from sqlite_master where sql not null and name not like 'sqlite_%'"
            ).fetchall():
                copy.execute(sql)
            for table, columns in _tables(database).items():
                rows = source.execute(
                    f'select * from "{table}" where {_belonging(table, columns)}',
                    {"text": text_id, "language": language},
                )
                _insert(copy, table, columns, rows)
        finally:
            source.rollback()
        copy.executemany("delete from settings where name = ?", [[name] for name in unwanted])
        copy.execute(f"pragma application_id = {schema.APPLICATION_ID}")
        copy.execute(f"pragma user_version = {schema.VERSION}")
        copy.execute("commit")


def _belonging(table: str, columns: Sequence[str]) -> str:
    """The condition on a table's rows that belong with the text."""
    if table in _LEFT_AT_HOME:
        return "0"
    if "text_id" in columns:
        return "text_id = :text"
    if table.startswith(PREFIX):
        edited = f'select _replaces from "{table}" where _layer > 0'
        hidden = f"_key in ({edited})"
        if "lemma" in columns:
            hidden = f'lemma in (select lemma from "{table}" where {hidden} or _layer > 0)'
        own = ' and "text" in (0, :text)' if table == f"{PREFIX}units" else ""
        return f"_language = :language{own} and (_origin != '{DICTIONARY}' or {hidden})"
    return {
        "texts": "id = :text",
        "languages": "code = :language",
        "readings": "id in (select reading from words where text_id = :text"
        " union select reading from opinions where text_id = :text)",
        "blobs": "cast(id as text) in (select value from settings)",
    }.get(table, "1")


@contextmanager
def borrowed(path: Path, own: Path) -> Iterator[Store]:
    """A passing copy of somebody's workspace, checked and upgraded. Theirs is only read.

    Whatever fails while the copy is read is taken for damage, so read it and do nothing else.
    """
    _check(path, own)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy = Path(folder, "copy.sqlite")
        try:
            with closing(backups.open_to_read(path)) as source, closing(connect(copy)) as target:
                marks = "select * from pragma_application_id, pragma_user_version"
                _check_format(path, *source.execute(marks).fetchone())
                source.backup(target)
            if not backups.is_sound(copy):
                raise damaged(path)
        except (sqlite3.Error, UnicodeDecodeError) as error:
            raise _unreadable(path, error) from error
        with read_warily(path):
            store = Store(copy)
        with closing(store):
            yield store


@contextmanager
def read_warily(path: Path) -> Iterator[None]:
    """For reading a borrowed workspace: its pages may be sound and its rows still senseless."""
    try:
        yield
    except (
        sqlite3.Error, ValueError, TypeError, LookupError, AttributeError, InvalidValue,
        UnusableWorkspace,
    ) as error:  # fmt: skip
        traceback.clear_frames(error.__traceback__)  # they hold a cursor on the copy
        raise _unreadable(path, error) from error


def damaged(path: Path) -> UnreadableFile:
    return UnreadableFile(say("{name} is damaged. Ask for another copy.", name=path.name))


def _unreadable(path: Path, error: BaseException) -> UnreadableFile:
    code = getattr(error, "sqlite_errorcode", 0) or getattr(error.__cause__, "sqlite_errorcode", 0)
    if code & 0xFF in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_BUSY):
        cause = str(error.__cause__ or error)
        return UnreadableFile(say("{name} cannot be read: {cause}", name=path, cause=cause))
    return damaged(path)


def _check(path: Path, own: Path) -> None:
    if not path.exists():
        raise UnreadableFile(say("There is no file {name}.", name=path))
    if name_in_use(path) == own:
        raise UnreadableFile(say("{name} is this very workspace.", name=path.name))
    if not is_database(path):
        raise UnreadableFile(say("{name} is not a workspace.", name=path.name))


def _check_format(path: Path, application: int, version: int) -> None:
    if application != schema.APPLICATION_ID or version < 1:
        raise UnreadableFile(say("{name} is not a workspace.", name=path.name))
    if version > schema.VERSION:
        raise UnreadableFile(
            say(
                "{name} was made by a newer version of the workbench. Upgrade to open it.",
                name=path.name,
            )
        )


def copy_text(action: Action, source: Store, text_id: int, target: Store, title: str) -> int:
    """Add another workspace's text, with all that is stored for it. Returns its id here.

    As when a file is added, only its appearing is recorded.
    """
    connection, theirs = target.database.db.conn, _tables(source.database)

    @cache
    def reading_here(number: int) -> int:
        return target.texts.readings.id_of(source.texts.readings.with_ids([number])[number])

    def copy(table: str, columns: Sequence[str], key: str, **cells: Any) -> None:
        shared = [name for name in columns if name in theirs.get(table, ())]
        rows = _rows(source.database, table, shared, key, text_id) if shared else []
        for row in rows:
            row.update(cells)
            if row.get("reading") and table in ("words", "opinions"):
                row["reading"] = reading_here(row["reading"])
        _insert(connection, table, shared, (list(row.values()) for row in rows))

    tables = _tables(target.database)
    copy("texts", tables["texts"], "id", id=None, title=title, removed=1)
    ((new_id,),) = target.database.query("select last_insert_rowid()")
    for table, columns in tables.items():
        if "text_id" in columns and table not in _LEFT_AT_HOME:
            copy(table, columns, "text_id", text_id=new_id)
    target.texts.set(action, new_id, removed=0)
    return int(new_id)


def _tables(database: Database) -> Mapping[str, list[str]]:
    """The columns of each table."""
    found: dict[str, list[str]] = {}
    for table, column in database.query(
        "select tables.name, columns.name from sqlite_master as tables,"
        " pragma_table_info(tables.name) as columns"
        " where tables.type = 'table' and tables.name not like 'sqlite_%'"
    ):
        found.setdefault(table, []).append(column)
    return found


def _rows(
    database: Database, table: str, columns: Sequence[str], key: str, value: int
) -> list[dict[str, Any]]:
    sql = f'select {_quoted(columns)} from "{table}" where {key} = ?'
    return [dict(zip(columns, row, strict=True)) for row in database.stream(sql, [value])]


def _insert(connection: sqlite3.Connection, table: str, columns: Sequence[str], rows: Any) -> None:
    if columns:
        places = ", ".join("?" * len(columns))
        connection.executemany(
            f'insert into "{table}" ({_quoted(columns)}) values ({places})', rows
        )


def _quoted(columns: Sequence[str]) -> str:
    return ", ".join(f'"{name}"' for name in columns)
