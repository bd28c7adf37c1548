"""All of one language's tables, in memory, with the indexes that the analyser needs."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

from workbench.morphology.grammar import Grammar
from workbench.morphology.habit_rules import HabitRules
from workbench.morphology.spelling import Spelling
from workbench.morphology.tables.core import ENDINGS, SPELLINGS, TERMS, UNITS
from workbench.morphology.tables.glosses import GLOSSES
from workbench.morphology.tables.rows import FORM, Ending, Unit
from workbench.morphology.tables.table import Row, Table
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

Derived = TypeVar("Derived")
Series = dict[str, list[tuple[Ending, Tag]]]
"""One selector's endings by key, or one key's endings by selector."""

GENERATED = "\0"
"""In a series, the key of the analyses that generator units give; no form can end with it."""


class Lexicon:
    """The rows of a language's tables, and the indexes built from them.

    It is immutable: `changed` gives a new one, cheaply, so that an edit can be tried before it is
    stored. Tables are loaded, and indexes built, when first needed.
    """

    def __init__(self, load: Callable[[Table[Any]], Sequence[Any]], text: int = 0) -> None:
        self._load = load
        self.habits: frozenset[str] = frozenset()
        """The spelling habits of the texts that it is to read."""
        self.text = text
        """The text whose provisional units count."""
        self._rows: dict[str, Sequence[Any]] = {}
        self._derived: dict[Callable[..., Any], tuple[tuple[Table[Any], ...], Any]] = {}

    @staticmethod
    def of(tables: Mapping[Table[Any], Sequence[Any]]) -> "Lexicon":
        return Lexicon(lambda table: tables.get(table, ()))

    def rows(self, table: Table[Row]) -> Sequence[Row]:
        if table.name not in self._rows:
            self._rows[table.name] = self._load(table)
        return self._rows[table.name]

    def derived(self, build: Callable[["Lexicon"], Derived], *sources: Table[Any]) -> Derived:
        """`build(self)`, kept until one of the source tables or the spelling rules changes."""
        kept = self._derived.get(build)
        if kept is None:
            kept = self._derived[build] = (sources, build(self))
        return kept[1]

    def changed(self, table: Table[Row], removed: Sequence[Row], added: Sequence[Row]) -> "Lexicon":
        """A lexicon with these rows of one table removed and added."""
        gone = set(removed)
        rows = self.rows(table)
        kept = [row for row in rows if row not in gone] if gone else rows
        lexicon = self.replaced(table, [*kept, *added])
        if table is UNITS:
            self._patch(lexicon, removed, added)  # type: ignore[arg-type]
        return lexicon

    def replaced(self, table: Table[Row], rows: Sequence[Row]) -> "Lexicon":
        """A lexicon with other rows in place of all those of one table."""
        lexicon = Lexicon(self._load, self.text)
        lexicon.habits = self.habits
        lexicon._rows = {**self._rows, table.name: rows}
        if table is not SPELLINGS:
            lexicon._derived = {b: d for b, d in list(self._derived.items()) if table not in d[0]}
        return lexicon

    def for_text(self, text: int) -> "Lexicon":
        """The lexicon with that text's provisional units; itself if there are none."""
        provisional = [unit for unit in self.derived(_provisional, UNITS) if unit.text == text]
        if not provisional:
            return self
        lexicon = self.replaced(UNITS, self.rows(UNITS))
        lexicon.text = text
        self._patch(lexicon, (), provisional)
        return lexicon

    def with_habits(self, habits: frozenset[str]) -> "Lexicon":
        """The same tables and indexes, for reading a text that has these spelling habits."""
        if habits == self.habits:
            return self
        lexicon = Lexicon(self._load, self.text)
        lexicon.habits, lexicon._rows, lexicon._derived = habits, self._rows, self._derived
        return lexicon

    def _patch(self, other: "Lexicon", removed: Sequence[Unit], added: Sequence[Unit]) -> None:
        """Copy the big indexes to `other`, rebuilding only the changed entries."""
        for build, place in ((_by_stem, self._stem_key), (_by_lemma, _lemma_of)):
            if build not in self._derived:
                continue
            index = dict(self._derived[build][1])
            for unit in removed:
                index[place(unit)] = [u for u in index.get(place(unit), ()) if u != unit]
            for unit in added:
                if unit.text in (0, other.text):
                    index[place(unit)] = sorted(
                        [*index.get(place(unit), ()), unit], key=_lookup_order
                    )
            for unit in removed:
                if not index.get(place(unit), True):
                    del index[place(unit)]
            other._derived[build] = ((UNITS,), index)
        keys = set(self.spelling.keys([unit.stem for unit in (*removed, *added)]))
        for reverse, names in ((_reversed_stems, False), (_reversed_name_stems, True)):
            if reverse in self._derived:
                kept = _stems_among(other, keys, names)
                patched = _with_stems(self._derived[reverse][1], keys, kept)
                other._derived[reverse] = ((UNITS,), patched)

    def _stem_key(self, unit: Unit) -> str:
        return self.spelling.key(unit.stem)

    @cached_property
    def spelling(self) -> Spelling:
        return self.derived(_spelling)

    @cached_property
    def habit_rules(self) -> HabitRules:
        return HabitRules(self.rows(SPELLINGS), self.habits)

    @cached_property
    def grammar(self) -> Grammar:
        return self.derived(_grammar, TERMS)

    @cached_property
    def stems(self) -> dict[str, list[Unit]]:
        """Units by the key of their stem or form, in the order in which they are consulted."""
        return self.derived(_by_stem, UNITS)

    def reversed_stems(self, names: bool = False) -> list[str]:
        """The keys of all stems, or of those of names, written backwards and sorted."""
        return self.derived(_reversed_name_stems if names else _reversed_stems, UNITS)

    @cached_property
    def lemmas(self) -> dict[str, list[Unit]]:
        """Units by lemma, whatever its index."""
        return self.derived(_by_lemma, UNITS)

    @cached_property
    def series(self) -> dict[str, Series]:
        return self.derived(_series, ENDINGS)

    @cached_property
    def tails(self) -> dict[str, Series]:
        """For the last letters of any ending, the endings so written, by selector."""
        return self.derived(_tails, ENDINGS)

    @cached_property
    def tags(self) -> frozenset[Tag]:
        """Every tag of an ending or a form unit: what tells which features fit a category."""
        return self.derived(_tags, ENDINGS, UNITS)

    def units_of(self, lemma: str, index: str) -> list[Unit]:
        return [unit for unit in self.lemmas.get(lemma, ()) if unit.index == index]

    def category_of(self, unit: Unit) -> str:
        own = Tag.parse(unit.tag).category
        return own or self.derived(_categories, ENDINGS).get(unit.selector, "")

    def gloss(self, analysis: Analysis) -> str:
        """The meaning of the analysis's lemma: the user's own gloss, or else its units'."""
        return self.own_gloss(analysis) or self.listed_gloss(analysis)

    def own_gloss(self, analysis: Analysis) -> str:
        return self.derived(_own_glosses, GLOSSES).get(analysis[:2], "")

    def listed_gloss(self, analysis: Analysis) -> str:
        """The gloss of any of the lemma's units, those of the analysis's category first."""
        units = [unit for unit in self.units_of(analysis.lemma, analysis.index) if unit.gloss]
        units.sort(key=lambda u: (self.category_of(u) != analysis.tag.category, u.rarity))
        return units[0].gloss if units else ""


def _own_glosses(lexicon: Lexicon) -> dict[tuple[str, str], str]:
    return {(lemma, index): gloss for lemma, index, gloss in lexicon.rows(GLOSSES)}


def _lookup_order(unit: Unit) -> tuple[bool, bool]:
    """A sort key: form units come first, and a stop code 1 after the others of its kind."""
    return unit.kind != FORM, unit.stop == 1


def _lemma_of(unit: Unit) -> str:
    return unit.lemma


def _valid_units(lexicon: Lexicon) -> list[Unit]:
    return [unit for unit in lexicon.rows(UNITS) if not unit.text or unit.text == lexicon.text]


def _by_stem(lexicon: Lexicon) -> dict[str, list[Unit]]:
    units = _valid_units(lexicon)
    keys = lexicon.spelling.keys([unit.stem for unit in units])
    index: dict[str, list[Unit]] = {}
    unordered = set()
    for key, unit in zip(keys, units, strict=True):
        if key in index:
            index[key].append(unit)
            if unit.kind == FORM or index[key][-2].stop == 1:
                unordered.add(key)
        else:
            index[key] = [unit]
    for key in unordered:
        index[key].sort(key=_lookup_order)
    return index


def _stems_among(lexicon: Lexicon, keys: Iterable[str], names: bool) -> set[str]:
    stems = lexicon.stems
    if names:
        return {key for key in keys for unit in stems.get(key, ()) if unit.is_name}
    return stems.keys() & keys


def _reversed_stems(lexicon: Lexicon) -> list[str]:
    return sorted([stem[::-1] for stem in lexicon.stems])


def _reversed_name_stems(lexicon: Lexicon) -> list[str]:
    names = [unit.stem for unit in _valid_units(lexicon) if unit.index.isalpha()]
    return sorted({key[::-1] for key in lexicon.spelling.keys(names)})


def _with_stems(reversed_stems: list[str], changed: set[str], kept: set[str]) -> list[str]:
    patched = list(reversed_stems)
    for key in changed:
        place = bisect_left(patched, key[::-1])
        present = patched[place : place + 1] == [key[::-1]]
        patched[place : place + present] = [key[::-1]] if key in kept else []
    return patched


def _by_lemma(lexicon: Lexicon) -> dict[str, list[Unit]]:
    index: dict[str, list[Unit]] = {}
    for unit in _valid_units(lexicon):
        index.setdefault(unit.lemma, []).append(unit)
    return index


def _provisional(lexicon: Lexicon) -> list[Unit]:
    return [unit for unit in lexicon.rows(UNITS) if unit.text]


def _spelling(lexicon: Lexicon) -> Spelling:
    return Spelling(lexicon.rows(SPELLINGS))


def _grammar(lexicon: Lexicon) -> Grammar:
    return Grammar(lexicon.rows(TERMS))


def _series(lexicon: Lexicon) -> dict[str, Series]:
    endings = lexicon.rows(ENDINGS)
    series: dict[str, Series] = {}
    for key, ending in zip(
        lexicon.spelling.keys([e.ending for e in endings]), endings, strict=True
    ):
        place = series.setdefault(ending.selector, {})
        place.setdefault(GENERATED if ending.generator else key, []).append(
            (ending, Tag.parse(ending.tag))
        )
    return series


def _tails(lexicon: Lexicon) -> dict[str, Series]:
    tails: dict[str, Series] = {"": {}, GENERATED: {}}
    for selector, series in lexicon.series.items():
        for key, endings in series.items():
            if key not in tails:
                tails |= {key[n:]: {} for n in range(len(key)) if key[n:] not in tails}
            tails[key][selector] = endings
    return tails


def _categories(lexicon: Lexicon) -> dict[str, str]:
    endings = [ending for ending in lexicon.rows(ENDINGS) if not ending.derives]
    return {ending.selector: Tag.parse(ending.tag).category for ending in reversed(endings)}


def _tags(lexicon: Lexicon) -> frozenset[Tag]:
    written = {ending.tag for ending in lexicon.rows(ENDINGS)}
    written.update(unit.tag for unit in lexicon.rows(UNITS) if unit.kind == FORM)
    return frozenset(map(Tag.parse, written))
