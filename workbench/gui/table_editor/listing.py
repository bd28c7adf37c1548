"""A table's rows as the editor lists them: searched, filtered and sorted. No Qt, so that it can
be made in the background."""

import re
import unicodedata
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from workbench.morphology.spelling import Spelling
from workbench.operations.values import DICTIONARY, Edit

Test = Callable[[Any], object]
DELETED = "deleted"
_MARKS = re.compile("[\u0300-\u036f\u064b-\u0652]")


class ViewColumn(NamedTuple):
    title: str
    text: Callable[[Any], str]
    width: int = 0
    """In letters; 0 shares the room that is left."""
    order: Callable[[Any], Any] | None = None
    """What to sort by, if not by the text."""
    help: str = ""
    secondary: bool = False
    share: int = 1
    """Its part of the room that is left."""


class RowFilter(NamedTuple):
    words: str = ""
    origin: str = ""
    tests: tuple[Test, ...] = ()
    column: int = -1
    descending: bool = False


@dataclass(eq=False)
class Listing:
    rows: Sequence[Any]
    columns: Sequence[ViewColumn]
    searched: Callable[[Any], str]
    """A row's cells parted by tabs. A match at the beginning of the first comes first."""
    spelling: Spelling
    origins: dict[Any, str]
    own: Sequence[Edit]
    """The user's changes."""
    group: Callable[[Any], str] | None = None
    """Rows of one group are found together."""
    _orders: dict[tuple[int, bool], Sequence[int]] = field(default_factory=dict)
    _narrowed: tuple[RowFilter, Sequence[int]] | None = None
    _last_hits: tuple[Sequence[int], str, Sequence[int]] | None = None

    def prepare_search(self) -> None:
        self.haystack, self._groups  # noqa: B018

    def origin(self, row: Any) -> str:
        return self.origins.get(row, DICTIONARY)

    def size(self, scope: Test | None) -> int:
        return len(list(filter(scope, self.rows))) if scope else len(self.rows)

    @cached_property
    def haystack(self) -> list[str]:
        return self._fold("\n".join(map(self.searched, self.rows))).split("\n")

    @cached_property
    def _groups(self) -> Sequence[object]:
        return list(map(self.group, self.rows)) if self.group else range(len(self.rows))

    def find(self, query: RowFilter, wanted: Collection[object] = ()) -> list[Any]:
        """`wanted` are groups that count as found, whatever their rows say."""
        typed = " ".join(self._fold(query.words).split())
        if query.origin == DELETED:
            rows = [edit.old for edit in self.own if edit.new is None]
            rows = [row for row in rows if all(test(row) for test in query.tests)]
            return [row for row in rows if typed in self._fold(self.searched(row))]
        places = self._filtered(query._replace(words=""))
        if typed:
            places = self._matching(places, typed, wanted, best_first=query.column < 0)
        return list(map(self.rows.__getitem__, places))

    def _fold(self, text: str) -> str:
        folded = self.spelling.key(text).lower()
        return folded if folded.isascii() else _MARKS.sub("", unicodedata.normalize("NFD", folded))

    def _matching(
        self, places: Sequence[int], typed: str, wanted: Collection[object], best_first: bool
    ) -> list[int]:
        haystack, groups, hits = self.haystack, self._groups, places
        if (
            self._last_hits
            and self._last_hits[0] is places
            and typed.startswith(self._last_hits[1])
        ):
            hits = self._last_hits[2]
        if len(typed) == 1:  # one letter is in nearly every row, so it must be the first
            hits = [place for place in hits if haystack[place][:1] == typed]
        else:
            for word in typed.split():
                hits = [place for place in hits if word in haystack[place]]
            self._last_hits = places, typed, hits
        begun = [place for place in hits if haystack[place].startswith(typed)]
        whole = [place for place in begun if haystack[place].startswith(("\t", " "), len(typed))]
        rank: dict[object, int] = {}
        for turn, its_places in ((3, hits), (2, begun)):
            rank.update(dict.fromkeys(map(groups.__getitem__, its_places), turn))
        rank.update(dict.fromkeys(wanted, 1))
        rank.update(dict.fromkeys(map(groups.__getitem__, whole), 0))
        found = [place for place in places if groups[place] in rank]
        return sorted(found, key=lambda place: rank[groups[place]]) if best_first else found

    def _filtered(self, query: RowFilter) -> Sequence[int]:
        if not self._narrowed or self._narrowed[0] != query:
            rows, places = self.rows, self._ordered(query.column, query.descending)
            if query.origin:
                places = [place for place in places if self.origin(rows[place]) == query.origin]
            for test in query.tests:
                places = [place for place in places if test(rows[place])]
            self._narrowed = query, places
        return self._narrowed[1]

    def _ordered(self, column: int, descending: bool) -> Sequence[int]:
        places = range(len(self.rows))
        if column < 0:
            return places
        if (column, descending) not in self._orders:
            shown = self.columns[column]
            keys = list(map(shown.order or (lambda row: shown.text(row).lower()), self.rows))
            order = sorted(places, key=keys.__getitem__, reverse=descending)
            self._orders[column, descending] = order
        return self._orders[column, descending]

    def forget_order(self) -> None:
        """For when a column's values arrive late."""
        self._orders, self._narrowed = {}, None
