"""A language's tables in SQLite: one SQL table for each described table."""

import json
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

from workbench.morphology.tables.table import Row, Table
from workbench.store.database import Database
from workbench.store.history import Action, Change
from workbench.store.layers import DICTIONARY, PREFIX, PROJECT, USER, Edit, Layers, Stored, in_force
from workbench.store.upgrades import TableUpgrade, UpgradeNote


class Tables:
    def __init__(self, database: Database) -> None:
        self._database = database

    def rows(self, language: str, table: Table[Row]) -> list[Row]:
        """The rows in force, in the table's order."""
        found = self._in_force(language, table, self.columns(table))
        return list(map(tuple.__new__, repeat(table.row), found))  # `make`, without a call a row

    def origins(self, language: str, table: Table[Any]) -> dict[str, str]:
        """The origin of each row in force, by `Table.key_of`."""
        return dict(self._in_force(language, table, "_key, _origin"))

    def changed_by_user(self, language: str, table: Table[Any]) -> list[Edit]:
        """The user's additions, edits and deletions, each against the row that it hides."""
        own = self._stored(language, table, "_origin = ?", USER)
        below = self._by_key(language, table, [stored.replaces or stored.key for stored in own])
        edits = []
        for stored in own:
            hidden = [
                s.row for s in below.get(stored.replaces or stored.key, ()) if s.origin != USER
            ]
            if hidden or not stored.deleted:
                new = None if stored.deleted else stored.row
                edits.append(Edit(table, hidden[-1] if hidden else None, new))
        return list(dict.fromkeys(edits))

    def were_changed(self, language: str, tables: Iterable[Table[Any]]) -> bool:
        """Whether the user or a corpus has rows in these tables, now or in history."""
        return any(self._upgrade(language, table).rows for table in tables)

    def install(
        self, language: str, table: Table[Row], project: Sequence[Row], dictionary: Sequence[Row]
    ) -> list[UpgradeNote]:
        """Replace the shipped rows, and carry the changes to them over to their successors.

        Of two rows with one key, the first stays.
        """
        name = self._ensure(table)
        shipped: dict[str, tuple[str, Row]] = {}
        for origin, rows in ((PROJECT, project), (DICTIONARY, dictionary)):
            for row in rows:
                shipped.setdefault(table.key_of(row), (origin, row))
        notes = []
        if (upgrade := self._upgrade(language, table)).rows:
            old = {s.key: s.row for s in self._stored(language, table, "_layer = 0")}
            notes = upgrade.carry(old, {key: row for key, (_, row) in shipped.items()})
        connection = self._database.db.conn
        connection.execute(f"delete from {name} where _language = ? and _layer = 0", [language])
        connection.executemany(
            f"insert into {name} (_language, _origin, _key, _position, {self.columns(table)})"
            f" values (?, ?, ?, ?{', ?' * len(table.fields)})",
            (
                (language, origin, key, position, *row)
                for position, (key, (origin, row)) in enumerate(shipped.items())
            ),
        )
        positions = {key: position for position, key in enumerate(shipped)}
        for stored in self._stored(language, table, "_layer > 0"):
            if stored.replaces in positions:
                place = positions[stored.replaces]
                connection.execute(
                    f"update {name} set _position = ? where id = ?", [place, stored.id]
                )
        return notes

    def apply(
        self, action: Action, language: str, edits: Iterable[Edit], origin: str = USER
    ) -> None:
        """Store edits in their order. A corpus's edit of what the user changed is passed over."""
        by_table: dict[Table[Any], list[Edit]] = {}
        for edit in edits:
            if edit.old != edit.new:
                by_table.setdefault(edit.table, []).append(edit)
        for table, its_edits in by_table.items():
            self._ensure(table)
            keys = [table.key_of(row) for edit in its_edits for row in edit[1:] if row is not None]
            layers = Layers(action, language, table, self._by_key(language, table, keys))
            for edit in its_edits:
                layers.edit(edit.old, edit.new, origin)

    def restore(
        self, action: Action, language: str, table: Table[Row], rows: Sequence[Row]
    ) -> None:
        """Take back the user's change of each row, given as it is now or as it was shipped."""
        keys = {table.key_of(row) for row in rows}
        for stored in self._stored(language, table, "_origin = ?", USER):
            if stored.key in keys or stored.replaces in keys:
                action.delete(PREFIX + table.name, {"id": stored.id})

    def effect(
        self, language: str, table: Table[Row], changes: Sequence[Change]
    ) -> tuple[list[Row], list[Row]]:
        """The rows that stored changes may have put out of force, and those now in their place."""
        written = [cells for change in changes for cells in change[2:] if cells]
        keys = {cells[name] for cells in written for name in ("_key", "_replaces")} - {""}
        by_key = self._by_key(language, table, list(keys))
        removed = {
            stored.row for key in keys for stored in by_key.get(key, ()) if stored.key == key
        }
        removed.update(
            table.make([cells.get(name, kind()) for name, kind in table.types.items()])
            for cells in written
            if not cells["_deleted"]
        )
        removed = {row for row in removed if table.key_of(row) in keys}
        living = filter(None, (in_force(by_key, key) for key in keys))
        return list(removed), [s.row for s in sorted(living, key=lambda s: (s.position, s.id))]

    def _upgrade(self, language: str, table: Table[Any]) -> TableUpgrade:
        living = self._stored(language, table, "_layer > 0")
        return TableUpgrade(self._database, language, table, living)

    def _in_force(self, language: str, table: Table[Any], columns: str) -> Iterable[Any]:
        if not self.present(table):
            return []
        name = PREFIX + table.name
        upper = f"from {name} where _language = ?1 and _layer > 0"
        hidden = ""
        if self._database.query(f"select 1 {upper} limit 1", [language]):
            hidden = "".join(
                f" and not (_layer < {layer} and _key in (select _key {upper} and _layer = {layer}"
                f" union all select _replaces {upper} and _layer = {layer}))"
                for layer in (1, 2)
            )
        return self._database.stream(
            f"select {columns} from {name} where _language = ?1 and not _deleted{hidden}"
            " order by _position, id",
            [language],
        )

    def _stored(
        self, language: str, table: Table[Any], where: str, *values: object
    ) -> list[Stored]:
        if not self.present(table):
            return []
        found = self._database.query(
            f"select id, _origin, _key, _replaces, _deleted, _position, {self.columns(table)}"
            f" from {PREFIX}{table.name} where _language = ? and {where} order by _layer, id",
            [language, *values],
        )
        return [Stored._make((*cells[:6], table.make(cells[6:]))) for cells in found]

    def _by_key(self, language: str, table: Table[Any], keys: list[str]) -> dict[str, list[Stored]]:
        """For each key, the rows that have it or hide it, the highest last."""
        wanted = "(select value from json_each(?2))"
        where = f"(_key in {wanted} or _layer > 0 and _replaces in {wanted})"
        index: dict[str, list[Stored]] = {}
        for stored in self._stored(language, table, where, json.dumps(keys)):
            for key in {stored.key, stored.replaces} - {""}:
                index.setdefault(key, []).append(stored)
        return index

    def present(self, table: Table[Any]) -> set[str]:
        sql = "select name from pragma_table_info(?)"
        return {name for (name,) in self._database.query(sql, [PREFIX + table.name])}

    def columns(self, table: Table[Any]) -> str:
        """A field that a later version added reads as empty until `_ensure` adds its column."""
        present = self.present(table)
        return ", ".join(
            f'"{name}"' if name in present else _empty(kind) for name, kind in table.types.items()
        )

    def _ensure(self, table: Table[Any]) -> str:
        name, present, db = PREFIX + table.name, self.present(table), self._database.db
        if not present:
            # Ids are never used twice, so history cannot mistake a new row for an old one.
            db.execute(
                f"create table {name} (id integer primary key autoincrement,"
                " _language text not null, _origin text not null, _key text not null,"
                " _layer integer not null default 0, _replaces text not null default '',"
                " _deleted integer not null default 0, _position integer not null)"
            )
            db.execute(f"create index {name}_in_order on {name} (_language, _position)")
            db.execute(
                f"create index {name}_changed on {name} (_language, _layer) where _layer > 0"
            )
        for field, kind in table.types.items():
            if field not in present:
                column = f'"{field}" {"text" if kind is str else "integer"}'
                db.execute(
                    f"alter table {name} add column {column} not null default {_empty(kind)}"
                )
        return name


def _empty(kind: type) -> str:
    return "''" if kind is str else "0"
