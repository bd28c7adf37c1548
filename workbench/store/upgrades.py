"""Carrying edits and deletions over to the successors of the shipped rows that they hide.

A stored row never changes under its id, and history holds whole rows. So each row, in force or
only remembered, is rewritten alike in the table and in history, and every step still undoes.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from workbench.morphology.tables.table import Table
from workbench.morphology.upkeep.succession import RowSuccessor, Successors, carried_over
from workbench.store.database import Database
from workbench.store.history import Action, Change
from workbench.store.layers import CORPUS, LAYER, PREFIX, USER, Stored, cells_of

DELETED, EDITED, ADDED = "deleted", "edited", "added"


class UpgradeNote(NamedTuple):
    """What an upgrade did about one change to a table. Rows are named by their keys."""

    table: str
    origin: str
    change: str
    """`DELETED`, `EDITED` or `ADDED`."""
    row: str
    followed: bool
    now: list[str]
    """The rows that the change now applies to; if it was not followed, those that it might."""


class TableUpgrade:
    """One table's upper layers, between its `old` shipped rows and its `new` ones."""

    def __init__(
        self, database: Database, language: str, table: Table[Any], living: Sequence[Stored]
    ) -> None:
        self._database, self._language, self._table = database, language, table
        self._name = PREFIX + table.name
        self._steps = {
            step: [Change(*change) for change in json.loads(changes)]
            for step, changes in database.stream(
                "select id, changes from history where instr(changes, ?)", [f'["{self._name}",']
            )
        }
        self._living = {stored.id: stored for stored in living}
        self.rows = list(({s.id: s for s in self._remembered()} | self._living).values())

    def carry(self, old: Mapping[str, Any], new: Mapping[str, Any]) -> list[UpgradeNote]:
        """To be called in the transaction that replaces the shipped rows."""
        successors = Successors(self._table, old, new)
        hidden = {key for stored in self.rows for key in (stored.key, stored.replaces)}
        moves = {k: (old[k], found) for k in hidden & old.keys() if (found := successors.of(k))}
        rewritten: dict[int, list[Stored]] = {}
        notes: list[UpgradeNote] = []
        for origin in (CORPUS, USER):
            rows = [stored for stored in self.rows if stored.origin == origin]
            layer = _Layer(self._table, moves, rows, self._living)
            # The rows in force come last, so that theirs is the last word on a key.
            for stored in sorted(rows, key=lambda each: each.id in self._living):
                rewritten[stored.id], note = layer.carried(stored)
                if note and stored.id in self._living and (origin == USER or not note.followed):
                    notes.append(note)
            moves = moves | layer.moves_for_above
        self._store({s.id: rewritten[s.id] for s in self.rows if rewritten[s.id] != [s]})
        return [*notes, *self._left_behind(old.values(), new.values())]

    def _remembered(self) -> Iterator[Stored]:
        for changes in self._steps.values():
            for table, key, before, after in changes:
                cells = before or after or {}
                if table == self._name and cells["_language"] == self._language:
                    row = [cells.get(name, kind()) for name, kind in self._table.types.items()]
                    marks = (f"_{name}" for name in Stored._fields[1:-1])
                    yield Stored._make((key["id"], *map(cells.get, marks), self._table.make(row)))

    def _store(self, rewritten: Mapping[int, list[Stored]]) -> None:
        writer = Action(self._database)
        successors: dict[int, dict[int, Mapping[str, Any]]] = {}
        for old_id, rows in rewritten.items():
            first, *others = (cells_of(self._language, stored) for stored in rows)
            writer.delete(self._name, {"id": old_id})
            writer.put(self._name, {"id": old_id}, first)
            successors[old_id] = {old_id: first} | {writer.insert(self._name, c): c for c in others}
            if old_id not in self._living:  # it was written only to reserve the others' ids
                for row_id in successors[old_id]:
                    writer.delete(self._name, {"id": row_id})

        def revised(change: Change) -> list[Change]:
            table, key, before, after = change
            if table != self._name or key["id"] not in successors:
                return [change]
            return [
                Change(table, {"id": row_id}, before and cells, after and cells)
                for row_id, cells in successors[key["id"]].items()
            ]

        for step, changes in self._steps.items():
            if (now := [each for change in changes for each in revised(change)]) != changes:
                written = json.dumps(now, separators=(",", ":"))
                self._database.query("update history set changes = ? where id = ?", [written, step])

    def _left_behind(self, old: Iterable[Any], new: Iterable[Any]) -> Iterator[UpgradeNote]:
        """The user's additions to a word or a selector that the table no longer has."""
        added = [s for s in self._living.values() if s.origin == USER and not s.replaces]
        for fields in (("lemma", "index"), ("selector",)):
            if added and set(fields) <= set(self._table.fields):

                def cells(row: Any, fields: Sequence[str] = fields) -> tuple[str, ...]:
                    return tuple(getattr(row, name) for name in fields)

                gone = set(map(cells, old)) - set(map(cells, new))
                for stored in [s for s in added if any(cells(s.row)) and cells(s.row) in gone]:
                    added.remove(stored)
                    yield UpgradeNote(self._table.name, USER, ADDED, stored.key, False, [])


class _Layer:
    """The rows of one origin. `moves` has the rows below them that changed their keys."""

    def __init__(
        self,
        table: Table[Any],
        moves: Mapping[str, tuple[Any, RowSuccessor]],
        rows: Sequence[Stored],
        living: Mapping[int, Stored],
    ) -> None:
        self._table, self._moves = table, moves
        self._deleted = {s.key for s in rows if s.deleted and s.id in living}
        self._holders = {
            s.key: s.replaces for s in rows if not s.deleted and s.replaces not in moves
        }
        """By key, what the row that has it hides: no other may be given the same key."""
        self.moves_for_above: dict[str, tuple[Any, RowSuccessor]] = {}

    def carried(self, stored: Stored) -> tuple[list[Stored], UpgradeNote | None]:
        """The rows that take this one's place, and what the user should know of it."""
        rows, note = [stored], None
        if not stored.deleted:
            rows = [stored._replace(key=self._table.key_of(stored.row))]
        if stored.replaces in self._moves:
            base, succession = self._moves[stored.replaces]
            merged = succession.merged_with
            agreed = not merged or (stored.deleted and merged <= self._deleted)
            if followed := succession.certain and agreed:
                rows = [self._over(stored, base, successor) for successor in succession.rows]
            now = list(map(self._table.key_of, succession.rows))
            change = DELETED if stored.deleted else EDITED
            note = UpgradeNote(
                self._table.name, stored.origin, change, stored.replaces, followed, now
            )
        if stored.key != stored.replaces and stored.key in self._moves:
            # A row also hides the one whose key it happens to have.
            _, succession = self._moves[stored.key]
            if succession.certain and not succession.merged_with:
                own = {each.key for each in rows}
                hiding = [self._deletion(stored, successor) for successor in succession.rows]
                rows += [each for each in hiding if each.key not in own]
        rows = _one_for_each_key(rows)
        if not stored.deleted and LAYER[stored.origin] < LAYER[USER]:
            kept = [each.row for each in rows if not each.deleted]
            if kept != [stored.row] or stored.key in self._moves:
                self.moves_for_above[stored.key] = stored.row, RowSuccessor(kept)
        return rows, note

    def _over(self, stored: Stored, base: Any, successor: Any) -> Stored:
        if stored.deleted:
            return self._deletion(stored, successor)
        key_of = self._table.key_of
        row = carried_over(self._table, base, stored.row, successor)
        if self._holders.setdefault(key_of(row), stored.replaces) != stored.replaces:
            row = stored.row
        return stored._replace(key=key_of(row), replaces=key_of(successor), row=row)

    def _deletion(self, stored: Stored, row: Any) -> Stored:
        key = self._table.key_of(row)
        return stored._replace(key=key, replaces=key, deleted=True, row=row)


def _one_for_each_key(rows: Sequence[Stored]) -> list[Stored]:
    """Where an edit makes the parts of a split row the same, one stands and hides the others."""
    keys = [stored.key for stored in rows]
    return [
        stored._replace(key=stored.replaces, deleted=True) if stored.key in keys[:n] else stored
        for n, stored in enumerate(rows)
    ]
