"""The tables by which French is pronounced, described for the store and the table editor."""

import re
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.languages.french.choice.tables import (
    FIRST_COLUMN,
    FORM_COLUMN,
    ORDER_COLUMN,
    REGEX_COLUMN,
    SECOND_COLUMN,
    SOUND_COLUMN,
)
from workbench.languages.french.speech.contexts import LetterContext
from workbench.messages import say
from workbench.morphology.tables.table import Column, Table

LIAISON, NO_LIAISON, BREAK, NO_BREAK = "liaison", "no-liaison", "break", "no-break"
INNER_E, FINAL_E = "inner", "final"


class Pronunciation(NamedTuple):
    form: str
    pattern: str
    sound: str


class Prefix(NamedTuple):
    written: str
    sound: str
    listed_only: bool = False


class Root(NamedTuple):
    written: str
    sound: str


class SoundEnding(NamedTuple):
    written: str
    pattern: str
    sound: str


class LetterRule(NamedTuple):
    order: int
    before: str
    letters: str
    after: str
    sound: str


class Junction(NamedTuple):
    kind: str
    first: str
    second: str
    syllables: int = 0


class LinkingSound(NamedTuple):
    order: int
    written: str
    alone: str
    before_vowel: str
    before_consonant: str = ""


class Aspirate(NamedTuple):
    written: str
    mute: bool = False


class UnstableE(NamedTuple):
    order: int
    kind: str
    before: str
    after: str
    sounded: bool = False


def _check_small(row: Prefix | Root | SoundEnding | Pronunciation | Aspirate) -> None:
    if row[0] != row[0].lower():
        raise InvalidValue(say("Write “{letters}” in small letters.", letters=row[0]))


def _check_contexts(row: LetterRule | UnstableE) -> None:
    try:
        LetterContext(row.before, row.after, "ae", "bz")
    except re.error:
        raise InvalidValue(say("V and C can stand only where a list of letters could.")) from None


def _check_letter_rule(row: LetterRule) -> None:
    _check_contexts(row)
    if row.letters != row.letters.lower():
        raise InvalidValue(say("Write “{letters}” in small letters.", letters=row.letters))


_WRITTEN = Column(say("Written"), required=True)
_ONLY_FOR = Column(say("Analyses"), say("Empty if it holds for all."), holds="pattern")
_LETTERS = say("A regular expression. V is a vowel, C a consonant and # the word's edge.")
_SOUNDS = say("A regular expression on sounds: V, C, _ between words, # the group's edge.")

PRONUNCIATIONS = Table(
    "pronunciations",
    say("Pronunciations"),
    Pronunciation,
    ("form", "pattern"),
    {"form": FORM_COLUMN, "pattern": _ONLY_FOR, "sound": SOUND_COLUMN._replace(required=True)},
    _check_small,
)

SOUND_PREFIXES = Table(
    "sound_prefixes",
    say("Sounds of prefixes"),
    Prefix,
    ("written",),
    {
        "written": _WRITTEN,
        "sound": SOUND_COLUMN,
        "listed_only": Column(say("Only before a listed word")),
    },
    _check_small,
)

SOUND_ROOTS = Table(
    "sound_roots",
    say("Sounds of roots"),
    Root,
    ("written",),
    {"written": _WRITTEN._replace(help=say("How the word begins.")), "sound": SOUND_COLUMN},
    _check_small,
)

SOUND_ENDINGS = Table(
    "sound_endings",
    say("Sounds of endings"),
    SoundEnding,
    ("written", "pattern"),
    {"written": _WRITTEN, "pattern": _ONLY_FOR, "sound": SOUND_COLUMN},
    _check_small,
)

LETTER_RULES = Table(
    "letter_rules",
    say("Letter-to-sound rules"),
    LetterRule,
    ("before", "letters", "after"),
    {
        "order": ORDER_COLUMN,
        "before": Column(say("Preceded by"), _LETTERS, holds="regex"),
        "letters": Column(say("Letters"), required=True),
        "after": Column(say("Followed by"), _LETTERS, holds="regex"),
        "sound": SOUND_COLUMN,
    },
    _check_letter_rule,
)

JUNCTIONS = Table(
    "junctions",
    say("Liaisons and rhythmic groups"),
    Junction,
    ("kind", "first", "second"),
    {
        "kind": Column(
            say("Kind"),
            choices={
                LIAISON: say("liaison"),
                NO_LIAISON: say("never a liaison"),
                BREAK: say("a new group"),
                NO_BREAK: say("never a new group"),
            },
        ),
        "first": FIRST_COLUMN,
        "second": SECOND_COLUMN,
        "syllables": Column(say("Syllables"), say("A group ends only if it has this many.")),
    },
)

LINKING_SOUNDS = Table(
    "linking_sounds",
    say("Sounds of liaison"),
    LinkingSound,
    ("written", "alone"),
    {
        "order": ORDER_COLUMN,
        "written": REGEX_COLUMN._replace(help=say("A regular expression for the word's end.")),
        "alone": Column(say("Alone"), say("The end of its sound, which the next two replace.")),
        "before_vowel": Column(say("Before a vowel")),
        "before_consonant": Column(say("Before a consonant")),
    },
)

ASPIRATES = Table(
    "aspirates",
    say("Words that refuse liaison"),
    Aspirate,
    ("written",),
    {
        "written": _WRITTEN._replace(
            help=say("How they begin; # is the word's end. The longest row holds.")
        ),
        "mute": Column(say("Allows liaison after all")),
    },
    _check_small,
)

UNSTABLE_E = Table(
    "unstable_e",
    say("Unstable e"),
    UnstableE,
    ("kind", "before", "after"),
    {
        "order": ORDER_COLUMN,
        "kind": Column(
            say("Kind"),
            choices={INNER_E: say("an ə of the word's sound"), FINAL_E: say("a mute final e")},
        ),
        "before": Column(say("Preceded by"), _SOUNDS, holds="regex"),
        "after": Column(say("Followed by"), _SOUNDS, holds="regex"),
        "sounded": Column(say("Sounded")),
    },
    _check_contexts,
)

SOUND_TABLES = (
    PRONUNCIATIONS, SOUND_PREFIXES, SOUND_ROOTS, SOUND_ENDINGS, LETTER_RULES, JUNCTIONS,
    LINKING_SOUNDS, ASPIRATES, UNSTABLE_E,
)  # fmt: skip
