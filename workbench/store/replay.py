"""Making or unmaking steps out of their turn, wherever later work does not stand in the way."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from workbench.store.history import Action, Cells, Change
from workbench.store.layers import PREFIX
from workbench.store.texts import APART

RowKey = tuple[Any, ...]
_INCIDENTAL = {"note", "flagged", "before", "after", "reference"}
"""The cells of a word that neither rest on its decision nor bear on it."""
_SHAPE = {"form", "position", "ends_sentence"}
_LEAF_TABLES = {"units", "endings", "rules", "preverbs", "clitics", "locutions", "names", "usage"}
"""No other row is invalid for want of one of theirs, as a unit is without its selector."""


def row_key(change: Change) -> RowKey:
    return (change.table, *(change.key[name] for name in sorted(change.key)))


def net(changes: Iterable[Change]) -> list[Change]:
    """One change for each row that ends otherwise than it began."""
    rows: dict[RowKey, Change] = {}
    for change in changes:
        if earlier := rows.get(key := row_key(change)):
            before = earlier.before and {**(change.before or {}), **earlier.before}
            after = change.after and {**(earlier.after or {}), **change.after}
            change = change._replace(before=before, after=after)
        rows[key] = change
    return [change for change in rows.values() if change.before != change.after]


def reshapes(change: Change) -> bool:
    """Whether a word comes, goes, moves or is respelled, so that its id may mean another word."""
    return change.table == "words" and bool(_changed_cells(change) & _SHAPE)


class Replay:
    """Applies steps within an action, and passes over what would overwrite or upset `later`."""

    def __init__(self, action: Action, later: Iterable[Change]) -> None:
        self._action = action
        self.passed_over: set[RowKey] = set()
        self._taken: set[RowKey] = set()
        self._protect(later)

    def apply(self, step: Sequence[Change]) -> None:
        """Decisions go word by word, and a join as one. Any other step goes whole or not at all."""
        changes = net(step)
        blocked = {row_key(change) for change in changes if self._is_blocked(change)}
        if blocked and any(change.table != "words" or reshapes(change) for change in changes):
            blocked = set(map(row_key, changes))
        blocked = _with_whole_joins(changes, blocked)
        for change in changes:
            if row_key(change) not in blocked:
                self._action.apply(change)
        self.passed_over |= blocked
        self._protect(change for change in changes if row_key(change) in blocked)

    def _protect(self, changes: Iterable[Change]) -> None:
        for change in changes:
            self._taken.update(_marks(change))

    def _is_blocked(self, change: Change) -> bool:
        if not self._taken.isdisjoint(_needs(change)):
            return True
        row = self._action.row(change.table, change.key)
        if row is None or change.before is None:
            return row is not change.before
        return any(row[name] != value for name, value in change.before.items())


def _marks(change: Change) -> Iterator[RowKey]:
    """What a change lays claim to."""
    if change.table == "words":
        yield "text", change.key["text_id"]
        if reshapes(change):
            yield "shape", *row_key(change)
        if _changed_cells(change) - _INCIDENTAL:
            yield row_key(change)
    elif change.table.startswith(PREFIX):
        yield from _lexicon_keys(change)
        yield "lexicon", _cells(change)["_language"]
        if change.table.removeprefix(PREFIX) not in _LEAF_TABLES:
            yield "foundation", _cells(change)["_language"]


def _needs(change: Change) -> Iterator[RowKey]:
    """What must be unclaimed for a change to be made."""
    if change.table == "words":
        yield "shape", *row_key(change)
        if _changed_cells(change) - _INCIDENTAL:
            yield row_key(change)
    elif change.table == "texts" and (change.after or {}).get("removed"):
        yield "text", change.key["id"]
    elif change.table.startswith(PREFIX):
        yield from _lexicon_keys(change)
        leaf = change.table.removeprefix(PREFIX) in _LEAF_TABLES
        yield "foundation" if leaf else "lexicon", _cells(change)["_language"]


def _lexicon_keys(change: Change) -> Iterator[RowKey]:
    cells = _cells(change)
    for key in {cells["_key"], cells["_replaces"]} - {""}:
        yield change.table, cells["_language"], key


def _with_whole_joins(changes: Sequence[Change], blocked: set[RowKey]) -> set[RowKey]:
    """Half a join is none, so its words stay or go together."""
    joins = {row_key(change): set(_joins(change)) for change in changes if change.table == "words"}
    while True:
        held = {join for key in blocked for join in joins.get(key, ())}
        more = {key for key, its_joins in joins.items() if its_joins & held} - blocked
        if not more:
            return blocked
        blocked = blocked | more


def _joins(change: Change) -> Iterator[tuple[int, int]]:
    for cells in (change.before, change.after):
        if cells and cells.get("joined") not in (None, "", APART):
            yield change.key["text_id"], json.loads(cells["joined"])[1]


def _cells(change: Change) -> Cells:
    return change.after or change.before or {}


def _changed_cells(change: Change) -> set[str]:
    if change.before is None or change.after is None:
        return set(_cells(change))
    return {name for name, value in change.after.items() if change.before.get(name) != value}
