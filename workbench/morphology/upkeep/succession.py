"""What became of a table's rows between two versions of it, told from the rows alone.

A row whose key has gone is compared with the rows that are new. The free text in a key (lemma,
stem, ending, name) *names* a row, and the text outside it (gloss, rule) *explains* it.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from difflib import SequenceMatcher
from functools import cached_property
from typing import Any, NamedTuple

from workbench.errors import InvalidValue
from workbench.morphology.tables.table import Column, Table
from workbench.morphology.tags import Tag

_HEADWORD = frozenset(("lemma", "index"))
_TAGS = ("tag", "features")
_ALIKE = 0.66
_MOST_SHARING = 2
"""An explanation that more words have, such as “a proper name”, identifies none of them."""
_SAME, _SILENT, _CONTRARY = range(3)


class RowSuccessor(NamedTuple):
    rows: list[Any]
    """What the row became, or may have become if that is not `certain`."""
    certain: bool = True
    merged_with: frozenset[str] = frozenset()
    """The keys of the other rows that became the same."""


class _Distance(NamedTuple):
    """How far apart two rows are, the weightiest measure first."""

    meaning: int
    fields: int
    features: int
    explained_apart: bool


class _Version:
    def __init__(self, table: Table[Any], rows: Mapping[str, Any]) -> None:
        self.rows = rows
        free = [
            name
            for name, kind in table.types.items()
            if kind is str and name != "index" and not _column(table, name).choices
        ]
        self.naming = [
            name
            for name in free
            if name in table.key and _column(table, name).holds not in (*_TAGS, "selector")
        ]
        self._explaining = [name for name in free if name not in table.key]
        self.has_words = _HEADWORD.issubset(table.key)

    def word(self, row: Any) -> tuple[str, ...]:
        return (row.lemma, row.index) if self.has_words else self.names(row)

    def names(self, row: Any) -> tuple[str, ...]:
        return tuple(getattr(row, name) for name in self.naming)

    def explanations(self, row: Any) -> set[str]:
        return {cell for name in self._explaining if len(cell := getattr(row, name)) > 2}

    def meaning(self, row: Any) -> frozenset[str]:
        """A word's gloss stands on one of its units, and holds for them all."""
        return self._meanings.get(self.word(row), frozenset())

    @cached_property
    def _meanings(self) -> dict[tuple[str, ...], frozenset[str]]:
        found: dict[tuple[str, ...], frozenset[str]] = {}
        for row in self.rows.values():
            if cells := self.explanations(row):
                word = self.word(row)
                found[word] = found.get(word, frozenset()) | cells
        return found

    @cached_property
    def _sharing(self) -> Counter[str]:
        named = {(word[:1], cell) for word, cells in self._meanings.items() for cell in cells}
        return Counter(cell for _, cell in named)

    def telling(self, cells: Iterable[str]) -> set[str]:
        return {cell for cell in cells if self._sharing[cell] <= _MOST_SHARING}

    def clues(self, row: Any) -> Iterator[object]:
        """Rows with no clue in common are never compared. Names that differ by a letter share
        one, as each also stands without each of its letters."""
        yield self.names(row)
        yield from self.telling(self.meaning(row))
        for field, name in enumerate(self.names(row)):
            if name:
                yield field, name
            if len(name) > 2:
                yield from ((field, name[:n] + name[n + 1 :]) for n in range(len(name)))

    def index(self, keys: Iterable[str]) -> dict[object, list[str]]:
        found = defaultdict(list)
        for key in keys:
            for clue in self.clues(self.rows[key]):
                found[clue].append(key)
        return found


class Successors:
    """Finds the successors of old rows. Both versions are given by key."""

    def __init__(self, table: Table[Any], old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
        self._table, self._old, self._new = table, _Version(table, old), _Version(table, new)
        renumbered = self._renumbered_homographs()
        taken = set(renumbered.values())
        self._kept = {
            key: today
            for key, row in old.items()
            if (today := key if key in new else table.key_of(row)) in new
            and today not in taken
            and key not in renumbered
        }
        self._nearest = {
            key: {today: _Distance(_SAME, 1, 0, False)} for key, today in renumbered.items()
        }

    def of(self, key: str) -> RowSuccessor | None:
        """None if the row still has this key."""
        if key in self._kept:
            today = self._kept[key]
            return None if today == key else RowSuccessor([self._new.rows[today]])
        row, nearest = self._old.rows[key], self._nearest_to(key)
        rows = [self._new.rows[each] for each in nearest]
        if not rows:
            near = (self._new.rows[each] for each in self._fresh_near(row))
            names = self._old.names(row)
            return RowSuccessor([r for r in near if self._shares_a_name(names, r)], False)
        if len(rows) > 1 and not all(self._narrows(row, each) for each in rows):
            return RowSuccessor(rows, False)
        rivals = {
            rival
            for today, distance in nearest.items()
            for rival in self._predecessors(today, distance)
        }
        return RowSuccessor(rows, True, frozenset(rivals - {key}))

    @cached_property
    def _fresh(self) -> dict[object, list[str]]:
        kept = set(self._kept.values())
        return self._new.index(key for key in self._new.rows if key not in kept)

    @cached_property
    def _gone(self) -> dict[object, list[str]]:
        return self._old.index(key for key in self._old.rows if key not in self._kept)

    def _fresh_near(self, row: Any) -> list[str]:
        return sorted({key for clue in self._old.clues(row) for key in self._fresh.get(clue, ())})

    def _shares_a_name(self, names: tuple[str, ...], row: Any) -> bool:
        return any(a and a == b for a, b in zip(names, self._new.names(row), strict=True))

    def _renumbered_homographs(self) -> dict[str, str]:
        """Rows that kept all but their index, which may be one that another word has given up."""
        if not self._old.has_words:
            return {}

        def by_meaning(version: _Version, other: _Version) -> dict[object, list[str]]:
            found: dict[object, list[str]] = defaultdict(list)
            for key, row in version.rows.items():
                if (meaning := version.meaning(row)) and meaning != other.meaning(row):
                    found[self._table.key_of(row._replace(index="")), meaning].append(key)
            return found

        before, after = by_meaning(self._old, self._new), by_meaning(self._new, self._old)
        return {
            keys[0]: after[same][0]
            for same, keys in before.items()
            if len(keys) == len(after.get(same, ())) == 1
            # A row that was there before is no successor, unless its own word has moved too.
            and (after[same][0] not in self._old.rows or self._has_moved(after[same][0], after))
        }

    def _has_moved(self, key: str, after: Mapping[object, list[str]]) -> bool:
        row = self._old.rows[key]
        return (self._table.key_of(row._replace(index="")), self._old.meaning(row)) in after

    def _nearest_to(self, key: str) -> dict[str, _Distance]:
        """The parts of a split row, or else the nearest new rows."""
        if key not in self._nearest:
            row, new = self._old.rows[key], self._new.rows
            found = {k: far for k in self._fresh_near(row) if (far := self._distance(row, new[k]))}
            least = min(found.values(), default=None)
            close = {k: far for k, far in found.items() if least and far[:2] == least[:2]}
            parts = {k: far for k, far in close.items() if self._narrows(row, new[k])}
            best = {k: far for k, far in close.items() if far == least}
            self._nearest[key] = parts if parts.keys() >= best.keys() else best
        return self._nearest[key]

    def _predecessors(self, today: str, distance: _Distance) -> Iterator[str]:
        """The old rows with as good a claim to this new one as a row at that distance."""
        row = self._new.rows[today]
        for key in {key for clue in self._new.clues(row) for key in self._gone.get(clue, ())}:
            if claim := self._nearest_to(key).get(today):
                same_forms = self._changed(self._old.rows[key], row) <= _HEADWORD
                if (same_forms and claim.meaning != _CONTRARY) or claim[:3] <= distance[:3]:
                    yield key

    def _changed(self, old: Any, new: Any) -> set[str]:
        return {name for name in self._table.key if getattr(old, name) != getattr(new, name)}

    def _distance(self, old: Any, new: Any) -> _Distance | None:
        """None unless one row can be taken for the other."""
        changed, naming = self._changed(old, new), self._old.naming
        renamed = changed.intersection(naming)
        respelled, reclassed = renamed - _HEADWORD, changed - renamed - _HEADWORD
        own = self._old.explanations(old) & self._new.explanations(new)
        explained_alike = bool(self._new.telling(self._old.telling(own)))
        if not explained_alike and respelled and reclassed:
            return None  # another stem of the same word, or another ending of the series
        unlike = [n for n in renamed if _likeness(getattr(old, n), getattr(new, n)) < _ALIKE]
        meaning = self._agreement(old, new)
        if explained_alike:
            plausible = len(unlike) <= 1
        elif len(changed) == len(self._table.key):
            plausible = False
        elif unlike:
            plausible = changed <= _HEADWORD and meaning != _CONTRARY
        elif meaning == _CONTRARY:
            plausible = not respelled and len(reclassed) + ("lemma" in changed) <= 1
        elif respelled and "lemma" in changed and meaning != _SAME:
            # Many words differ by a letter, so their glosses must bear it out.
            before, after = self._gloss_words(old, new)
            close = 2 * len(before & after) >= min(len(before), len(after))
            plausible = close and bool(before) == bool(after) and old.lemma[:1] == new.lemma[:1]
        else:
            same_word = self._old.has_words and (meaning == _SAME or "lemma" not in changed)
            plausible = len(reclassed) <= 1 + same_word
        if not plausible:
            return None
        features = sum(len(_items(a) ^ _items(b)) for a, b in self._tags(old, new))
        return _Distance(meaning, len(changed), features, not explained_alike)

    def _agreement(self, old: Any, new: Any) -> int:
        before, after = self._old.meaning(old), self._new.meaning(new)
        if self._new.telling(self._old.telling(before & after)):
            return _SAME
        words = self._gloss_words(old, new)
        return _CONTRARY if all(words) and words[0].isdisjoint(words[1]) else _SILENT

    def _gloss_words(self, old: Any, new: Any) -> list[set[str]]:
        meanings = self._old.meaning(old), self._new.meaning(new)
        return [set(re.findall(r"\w{3,}", " ".join(each).lower())) for each in meanings]

    def _tags(self, old: Any, new: Any) -> list[tuple[Tag, Tag]]:
        return [
            (Tag.parse(getattr(old, name)), Tag.parse(getattr(new, name)))
            for name in self._table.key
            if self._table.columns[name].holds in _TAGS
        ]

    def _narrows(self, old: Any, new: Any) -> bool:
        """Whether the new row has some of the old one's analyses, and no others."""
        changed = self._changed(old, new) - _HEADWORD
        return {self._table.columns[name].holds in _TAGS for name in changed} == {True} and all(
            wide.category in ("", narrow.category)
            and all(narrow.get(f) and narrow.values(f) <= wide.values(f) for f in wide.features)
            for wide, narrow in self._tags(old, new)
        )


def carried_over(table: Table[Any], base: Any, edited: Any, successor: Any) -> Any:
    """The successor of `base` with the same edit: what was set stays, and the rest is new."""
    cells = {}
    for name, was, mine, theirs in zip(table.fields, base, edited, successor, strict=True):
        if table.columns[name].holds in _TAGS and was not in (mine, theirs):
            cells[name] = _merged_tag(*map(Tag.parse, (was, mine, theirs))).text
        else:
            cells[name] = theirs if mine == was else mine
    if _HEADWORD.issubset(cells) and edited.lemma not in (base.lemma, successor.lemma):
        cells["index"] = edited.index  # an index belongs to its lemma
    row = table.make(cells.values())
    try:
        if table.check:
            table.check(row)
    except InvalidValue:
        return edited
    return row


def _merged_tag(was: Tag, mine: Tag, theirs: Tag) -> Tag:
    if mine.category != was.category:
        return mine
    features = {*was.features, *mine.features}
    return theirs.updated({f: mine.get(f) for f in features if mine.get(f) != was.get(f)})


def _column(table: Table[Any], name: str) -> Column:
    return table.columns.get(name) or Column(name)


def _items(tag: Tag) -> set[str]:
    return set(tag.text.split())


def _likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, first, second).ratio()
