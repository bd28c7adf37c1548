"""Actions: each is one transaction, recorded as the rows it changed so that it can be undone."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any, NamedTuple

from workbench.messages import Message, say
from workbench.store.database import Database

DONE, UNDONE, ABANDONED = "done", "undone", "abandoned"
Cells = Mapping[str, Any]
_SINCE_LAST_DONE = (
    "id < ?1 and id >"
    f" (select coalesce(max(id), 0) from history where state = '{DONE}' and id < ?1)"
)


class Change(NamedTuple):
    """One row before and after; None where it did not exist. An update has changed cells only."""

    table: str
    key: Cells
    before: Cells | None
    after: Cells | None

    def reversed(self) -> "Change":
        return Change(self.table, self.key, self.after, self.before)


class HistoryStep(NamedTuple):
    id: int
    time: datetime
    state: str
    """`DONE`; `UNDONE`, which can be redone; or `ABANDONED`, undone and then left behind."""
    description: str
    text_id: int
    word_id: int
    size: int
    """The length of its record, which tells how long undoing it takes."""
    set_aside_by: int
    """If it is abandoned, the id of the step that was made instead."""


class Action:
    """Writes rows and remembers what they were."""

    def __init__(self, database: Database) -> None:
        self._connection = database.db.conn
        self.changes: list[Change] = []

    def insert(self, table: str, cells: Cells) -> int:
        """Add a row to a table whose key is a generated `id`."""
        row_id = self._connection.execute(_insert(table, cells), [*cells.values()]).lastrowid
        assert row_id is not None
        self.changes.append(Change(table, {"id": row_id}, None, cells))
        return row_id

    def put(self, table: str, key: Cells, cells: Cells) -> None:
        """Set these cells, making the row if it is not there."""
        before = self.row(table, key)
        if before is not None:
            cells = {name: value for name, value in cells.items() if before[name] != value}
            before = {name: before[name] for name in cells}
        if cells:
            self.apply(Change(table, key, before, cells))

    def delete(self, table: str, key: Cells) -> None:
        if (before := self.row(table, key)) is not None:
            self.apply(Change(table, key, {n: v for n, v in before.items() if n not in key}, None))

    def apply(self, change: Change) -> None:
        table, key, before, after = change
        where = _equal(key, " and ")
        if after is None:
            self._connection.execute(f'delete from "{table}" where {where}', [*key.values()])
        elif before is None:
            cells = {**key, **after}
            self._connection.execute(_insert(table, cells), [*cells.values()])
        else:
            sql = f'update "{table}" set {_equal(after, ", ")} where {where}'
            self._connection.execute(sql, [*after.values(), *key.values()])
        self.changes.append(change)

    def row(self, table: str, key: Cells) -> Cells | None:
        sql = f'select * from "{table}" where {_equal(key, " and ")}'
        cursor = self._connection.execute(sql, [*key.values()])
        row = cursor.fetchone()
        return row and {
            column[0]: cell for column, cell in zip(cursor.description, row, strict=True)
        }


class History:
    def __init__(self, database: Database) -> None:
        self._database = database

    @contextmanager
    def action(self, description: str, text_id: int = 0, word_id: int = 0) -> Iterator[Action]:
        """An action that changes nothing leaves no entry."""
        self._database.claim()
        with self._database.transaction() as db:
            action = Action(self._database)
            yield action
            if action.changes:
                time = datetime.now(UTC).isoformat(timespec="seconds")
                described = json.dumps(_encoded(description))
                changes = json.dumps(action.changes, separators=(",", ":"))
                entry_id = db.execute(
                    "insert into history (time, state, description, text_id, word_id, changes)"
                    " values (?, ?, ?, ?, ?, ?)",
                    [time, DONE, described, text_id, word_id, changes],
                ).lastrowid
                db.execute(
                    "update history set state = ?, set_aside_by = ? where state = ?",
                    [ABANDONED, entry_id, UNDONE],
                )
                self._touch_texts(action.changes)

    def entries(self, limit: int = -1, before: int = 2**62) -> list[HistoryStep]:
        """The newest first."""
        return self._entries("id < ? order by id desc limit ?", before, limit)

    def to_undo(self) -> HistoryStep | None:
        return next(iter(self._entries("state = ? order by id desc limit 1", DONE)), None)

    def to_redo(self) -> HistoryStep | None:
        return next(iter(self._entries("state = ? order by id limit 1", UNDONE)), None)

    def done_after(self, entry: HistoryStep) -> list[HistoryStep]:
        """The oldest first."""
        return self._entries("state = ? and id > ? order by id", DONE, entry.id)

    def undone_before(self, entry: HistoryStep) -> list[HistoryStep]:
        """Those between it and the last earlier step that is done, the oldest first."""
        return self._entries(f"{_SINCE_LAST_DONE} order by id", entry.id)

    def set_aside_by(self, entry_id: int) -> list[HistoryStep]:
        """The undone steps that were left behind when this one was made, the oldest first."""
        return self._entries(f"{_SINCE_LAST_DONE} and set_aside_by = ?1 order by id", entry_id)

    def changes(self, entry: HistoryStep) -> list[Change]:
        ((written,),) = self._database.query("select changes from history where id = ?", [entry.id])
        return [Change(*change) for change in json.loads(written)]

    def step(self, forward: bool) -> tuple[HistoryStep, list[Change]] | None:
        """Undo or redo one action. Returns it with the changes made, or None if there is none."""
        self._database.claim()
        with self._database.transaction() as db:
            entry = self.to_redo() if forward else self.to_undo()
            if entry is None:
                return None
            changes = self.changes(entry)
            action = Action(self._database)
            for change in changes if forward else [c.reversed() for c in reversed(changes)]:
                action.apply(change)
            state = DONE if forward else UNDONE
            db.execute("update history set state = ? where id = ?", [state, entry.id])
            self._touch_texts(changes)
        return entry, action.changes

    def _touch_texts(self, changes: Iterable[Change]) -> None:
        """A text's revision tells whatever was derived from its words that it is out of date."""
        for text_id in {change.key["text_id"] for change in changes if change.table == "words"}:
            self._database.query("update texts set revision = revision + 1 where id = ?", [text_id])

    def _entries(self, where: str, *values: object) -> list[HistoryStep]:
        columns = "id, time, state, description, text_id, word_id, length(changes), set_aside_by"
        sql = f"select {columns} from history where {where}"
        return [
            HistoryStep(
                number, datetime.fromisoformat(time), state, _decoded(json.loads(what)), *rest
            )
            for number, time, state, what, *rest in self._database.query(sql, values)
        ]


def _encoded(value: object) -> object:
    """A message keeps its template, so that history reads in the window's language."""
    if isinstance(value, Message):
        return [value.template, {name: _encoded(item) for name, item in value.values.items()}]
    return value if isinstance(value, int | float) else str(value)


def _decoded(value: Any) -> Any:
    if isinstance(value, list):
        template, values = value
        return say(template, **{name: _decoded(item) for name, item in values.items()})
    return value


def _equal(cells: Cells, separator: str) -> str:
    return separator.join(f'"{name}" = ?' for name in cells)


def _insert(table: str, cells: Cells) -> str:
    names = ", ".join(f'"{name}"' for name in cells)
    return f'insert into "{table}" ({names}) values ({", ".join("?" * len(cells))})'
