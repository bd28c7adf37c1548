"""How edits lie over shipped rows, in layers by origin.

Shipped rows are never edited. An edit is a row of a higher origin that hides the rows below it
with the same key, and a deletion is such a row marked deleted. So an upgrade can replace every
shipped row, and the user's work still applies. `upgrades.py` follows a row whose key changes.
"""

from typing import Any, NamedTuple

from workbench.errors import InvalidValue, NotFound
from workbench.messages import say
from workbench.morphology.tables.table import Table
from workbench.store.history import Action

PROJECT, DICTIONARY, CORPUS, USER = "project", "dictionary", "corpus", "user"
ORIGINS = {
    PROJECT: say("the project's tables"),
    DICTIONARY: say("a dictionary"),
    CORPUS: say("a learned corpus"),
    USER: say("your own"),
}
PREFIX = "lexicon_"
LAYER = {PROJECT: 0, DICTIONARY: 0, CORPUS: 1, USER: 2}
_LAST_POSITION = 2**40


class Edit(NamedTuple):
    """Adds a row if `old` is None, deletes it if `new` is None, and otherwise changes it."""

    table: Table[Any]
    old: Any
    new: Any


class Stored(NamedTuple):
    id: int
    origin: str
    key: str
    replaces: str
    """The key of the lower row that this one hides, besides its own."""
    deleted: bool
    position: int
    row: Any


def cells_of(language: str, stored: Stored) -> dict[str, Any]:
    """The row as SQL holds it, without its id."""
    return {
        "_language": language,
        "_origin": stored.origin,
        "_key": stored.key,
        "_layer": LAYER[stored.origin],
        "_replaces": stored.replaces,
        "_deleted": stored.deleted,
        "_position": stored.position,
        **stored.row._asdict(),
    }


def in_force(by_key: dict[str, list[Stored]], key: str | None) -> Stored | None:
    """The row with this key that nothing hides, given the rows that have or hide each key."""
    involved = by_key.get(key or "", [])
    top = max((LAYER[stored.origin] for stored in involved), default=0)
    living = [s for s in involved if LAYER[s.origin] == top and s.key == key and not s.deleted]
    return living[-1] if living else None


class Layers:
    """The stored rows that some edits touch, kept up to date as the edits are made."""

    def __init__(
        self, action: Action, language: str, table: Table[Any], by_key: dict[str, list[Stored]]
    ) -> None:
        self._action, self._language, self._table, self._by_key = action, language, table, by_key

    def edit(self, old: Any, new: Any, origin: str) -> None:
        old_key, new_key = (None if row is None else self._table.key_of(row) for row in (old, new))
        touched = [
            stored for key in (old_key, new_key) for stored in self._by_key.get(key or "", ())
        ]
        if any(LAYER[stored.origin] > LAYER[origin] for stored in touched):
            return
        current = in_force(self._by_key, old_key)
        if old is not None and current is None:
            raise NotFound(
                say("That row is no longer in the table “{table}”.", table=self._table.title)
            )
        if new_key != old_key and in_force(self._by_key, new_key):
            if origin == USER:
                row = " ".join((new_key or "").split())
                raise InvalidValue(say("The table already has this row: {row}", row=row))
            new = None  # two rows have become one
        replaces, position = (current.key, current.position) if current else ("", _LAST_POSITION)
        if current and current.origin == origin:
            self._remove(current)
            replaces = current.replaces
            if (
                current.key != new_key
                and current.key != replaces
                and in_force(self._by_key, current.key)
            ):
                self._add(current.row, origin, current.key, position, deleted=True)
        if new is not None:
            for stored in list(self._by_key.get(new_key or "", ())):
                if (
                    stored.deleted
                    and stored.origin == origin
                    and stored.replaces == new_key
                    and not replaces
                ):
                    self._remove(stored)
                    replaces, position = stored.replaces, stored.position
            self._add(new, origin, replaces, position)
        elif replaces and current:
            self._add(current.row, origin, replaces, position, deleted=True)

    def _add(
        self, row: Any, origin: str, replaces: str, position: int, deleted: bool = False
    ) -> None:
        key = replaces if deleted else self._table.key_of(row)
        stored = Stored(0, origin, key, replaces, deleted, position, row)
        row_id = self._action.insert(PREFIX + self._table.name, cells_of(self._language, stored))
        for each in {key, replaces} - {""}:
            self._by_key.setdefault(each, []).append(stored._replace(id=row_id))

    def _remove(self, stored: Stored) -> None:
        self._action.delete(PREFIX + self._table.name, {"id": stored.id})
        for key in {stored.key, stored.replaces}:
            self._by_key[key] = [s for s in self._by_key.get(key, ()) if s.id != stored.id]
