"""What upgrades did about the user's changes to shipped rows, kept so that it can be read later."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from workbench.languages.base import Language
from workbench.messages import say
from workbench.store import Store
from workbench.store.layers import ORIGINS
from workbench.store.upgrades import ADDED, DELETED, EDITED, UpgradeNote

_MOST_NAMED = 4
_OUTCOMES = {
    (DELETED, True): say("Still deleted"),
    (EDITED, True): say("Edit carried over"),
    (DELETED, False): say("To check: the deleted row is gone, and may be back as another"),
    (EDITED, False): say("To check: the edited row is kept, and may now have a double"),
    (ADDED, False): say("To check: the added row is kept, but its lemma or selector is gone"),
}


class NoteInWords(NamedTuple):
    outcome: str
    table: str
    row: str
    now: str
    origin: str


class UpgradeNotes:
    def __init__(self, store: Store, code: str) -> None:
        self._store = store
        self._all, self._unread = f"upgrade notes {code}", f"unread upgrade notes {code}"

    def add(self, notes: Sequence[UpgradeNote]) -> None:
        for name in (self._all, self._unread) if notes else ():
            ordered = sorted(notes, key=lambda note: note.followed)
            self._store.settings.set(name, json.dumps([*ordered, *self._notes(name)]))

    def notice(self) -> str:
        """A sentence on the notes that have not been read; empty if there are none."""
        if not (unread := self._notes(self._unread)):
            return ""
        followed = sum(note.followed for note in unread)
        return say(
            "An upgrade changed rows of the lexicon that you had changed."
            " Carried over: {followed}. To check: {doubtful}.",
            followed=followed,
            doubtful=len(unread) - followed,
        )

    def read(self, language: Language) -> list[NoteInWords]:
        """The notes, for the user to read.

        All of them, the latest upgrade's doubts first. They count as read from now on.
        """
        if self._notes(self._unread) and not self._store.database.read_only:
            self._store.settings.set(self._unread, "[]")
        titles = {table.name: table.title for table in language.tables}
        return [
            NoteInWords(
                _OUTCOMES[note.change, note.followed],
                titles.get(note.table, note.table),
                _named([note.row]),
                _named(note.now),
                ORIGINS[note.origin],
            )
            for note in self._notes(self._all)
        ]

    def _notes(self, name: str) -> list[UpgradeNote]:
        return [UpgradeNote(*note) for note in json.loads(self._store.settings.get(name, "[]"))]


def _named(keys: Sequence[str]) -> str:
    names = [" ".join(key.split()) for key in keys[:_MOST_NAMED]]
    return "; ".join(names) + "…" * (len(keys) > _MOST_NAMED)
