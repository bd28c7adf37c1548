"""The prefixes and suffixes by which a guessed word shows itself a verb, and in which person."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from workbench.languages.arabic.marks import HAMZAS, Marks, marks_of
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table
from workbench.morphology.tags import Tag

_UNWRITTEN_HAMZA, _PER_MARK = 3, 2
_NO_MARKS: Marks = (frozenset(),)
_ANY_STEM = "ب"
"""Affixes are read beside a letter, since some marks are ignored at the ends of a word."""


class VerbAffixes(NamedTuple):
    prefix: str
    suffix: str
    tag: str
    stem: str = ""
    rarity: int = 0


CONJUGATION = Table(
    "verb_affixes",
    say("Affixes of the verb"),
    VerbAffixes,
    ("prefix", "suffix", "tag", "stem"),
    {
        "prefix": Column(say("Prefix"), say("Its vowelled spellings, parted by spaces.")),
        "suffix": Column(say("Suffix"), say("A vowel alone counts only where it is written.")),
        "tag": Column(say("Analysis"), holds="tag", required=True),
        "stem": Column(
            say("Stem"), say("A regular expression for the letters between them."), holds="regex"
        ),
        "rarity": Column(say("Rarity"), say("Below 0, the verb comes before the noun.")),
    },
)


class _Person(NamedTuple):
    """A row, compiled."""

    prefix: str
    prefixes: tuple[Marks, ...]
    suffix: str
    suffix_marks: Marks
    final_vowel: str
    stem: Callable[[str], object]
    tag: Tag
    rarity: int


class Conjugation:
    """Reads the affixes off a word, by a look-up on its first and last letters."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._spelling = spelling = lexicon.spelling
        self._persons: list[_Person] = []
        for row in lexicon.rows(CONJUGATION):
            prefixes, suffix = row.prefix.split() or [""], spelling.key(row.suffix)
            self._persons.append(
                _Person(
                    spelling.key(prefixes[0]),
                    tuple(marks_of(spelling, prefix + _ANY_STEM)[:-1] for prefix in prefixes),
                    suffix,
                    marks_of(spelling, _ANY_STEM + row.suffix)[1:],
                    "" if suffix else row.suffix,
                    re.compile(row.stem or ".+").fullmatch,
                    Tag.parse(row.tag),
                    row.rarity,
                )
            )
        self._by_ends: dict[tuple[str, str], list[_Person]] = {}

    def readings(self, form: str, key: str) -> Iterator[tuple[Tag, int]]:
        """Each analysis that the word's affixes and their vowels allow, with its rarity."""
        unmarked = form == key
        for person in self._possible(key[0], key[-1]):
            if (unmarked and person.final_vowel) or not key.endswith(person.suffix):
                continue
            end = len(key) - len(person.suffix)
            if not (key.startswith(person.prefix) and person.stem(key[len(person.prefix) : end])):
                continue
            if unmarked:
                yield person.tag, person.rarity + _cost_of_marks(person, _NO_MARKS, end)
                continue
            written = marks_of(self._spelling, form)
            if len(written) == len(key) and _has_vowels_of(person, written, end):
                yield person.tag, person.rarity + _cost_of_marks(person, written, end)

    def _possible(self, first: str, last: str) -> list[_Person]:
        if (first, last) not in self._by_ends:
            self._by_ends[first, last] = [
                person
                for person in self._persons
                if person.prefix[:1] in ("", first) and person.suffix[-1:] in ("", last)
            ]
        return self._by_ends[first, last]


def _has_vowels_of(person: _Person, written: Marks, end: int) -> bool:
    return (
        any(_agree(written, prefix) for prefix in person.prefixes)
        and _agree(written[end:], person.suffix_marks)
        and (not person.final_vowel or person.final_vowel in written[-1])
    )


def _agree(written: Marks, listed: Marks) -> bool:
    return all(mine <= theirs or not theirs for mine, theirs in zip(written, listed, strict=False))


def _cost_of_marks(person: _Person, written: Marks, end: int) -> int:
    """A person is likelier for each written mark of its suffix, and rarer without its hamza."""
    prefix = person.prefixes[0]
    lacks_hamza = bool(prefix and prefix[0] & HAMZAS and not written[0] & HAMZAS)
    shown = sum(map(len, map(frozenset.intersection, written[end:], person.suffix_marks)))
    return _UNWRITTEN_HAMZA * lacks_hamza - _PER_MARK * shown
