"""The tables that only French has, described for the store and the table editor."""

import re
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables import Column, Table

LIAISON, NO_LIAISON, BREAK, NO_BREAK = "liaison", "no-liaison", "break", "no-break"
AGREEMENTS = ("gender", "number", "person")
SUBJECT, TAKE, FORGET = "subject", "take", "forget"


class Frequency(NamedTuple):
    form: str
    lemma: str
    category: str
    rarity: int = 0


class Accenting(NamedTuple):
    order: int
    written: str
    read_as: str


class WordClass(NamedTuple):
    name: str
    members: str


class Succession(NamedTuple):
    first: str
    second: str
    clause: str = ""
    clash: str = ""
    score: int = 0


class ClauseStep(NamedTuple):
    order: int
    state: str
    word: str
    next: str
    subject: str = ""


class Field(NamedTuple):
    form: str
    reading: str
    words: str


class Expression(NamedTuple):
    words: str
    sound: str = ""


class Pronunciation(NamedTuple):
    form: str
    pattern: str
    sound: str


class Affix(NamedTuple):
    written: str
    pattern: str
    sound: str


class Beginning(NamedTuple):
    written: str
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
    written: str
    alone: str
    before_vowel: str
    before_consonant: str = ""


class Aspirate(NamedTuple):
    written: str
    mute: bool = False


def _check_succession(row: Succession) -> None:
    if set(row.clash.split()) - {*AGREEMENTS, SUBJECT}:
        raise InvalidValue(say("Clash: write gender, number or person, and perhaps subject."))


def _check_class(row: WordClass) -> None:
    if not re.fullmatch(r"[\w-]+", row.name):
        raise InvalidValue(say("Name: a class's name has only letters, digits and hyphens."))


def _check_expression(row: Expression) -> None:
    if row.sound and len(row.sound.split()) != len(row.words.split()):
        raise InvalidValue(say("Sound: give one for each word, parted by spaces."))


def _check_letter_rule(row: LetterRule) -> None:
    if not row.letters.islower() and row.letters.isalpha():
        raise InvalidValue(say("Letters: write them as small letters."))


_FORM = Column(say("Form"), required=True)
_WRITTEN = Column(say("Written"), required=True)
_REGEX = Column(say("Written"), say("A regular expression."), holds="regex", required=True)
_ORDER = Column(say("Order"), say("Lower numbers are tried first."))
_SOUND = Column(say("Sound"), say("In the International Phonetic Alphabet."))
_ONLY_FOR = Column(say("Analyses"), say("Empty if it holds for all."), holds="pattern")
_CLASSES = say("Word classes: a space means “or”, + “and”, ! “not”. Empty means any word.")
_FIRST, _SECOND = Column(say("First word"), _CLASSES), Column(say("Second word"), _CLASSES)
_STATES = say("States of the clause, parted by spaces. Empty means any.")

FREQUENCIES = Table(
    "form_frequencies",
    say("Frequencies of homographs"),
    Frequency,
    ("form", "lemma", "category"),
    {
        "form": _FORM,
        "lemma": Column(say("Lemma"), required=True),
        "category": Column(say("Category"), holds="tag", required=True),
        "rarity": Column(say("Rarity"), say("Added to the unit's, in place of the ending's.")),
    },
)

ACCENTINGS = Table(
    "accentings",
    say("Accents of unknown words"),
    Accenting,
    ("written",),
    {"order": _ORDER, "written": _REGEX, "read_as": Column(say("Read as"), required=True)},
)

WORD_CLASSES = Table(
    "word_classes",
    say("Word classes"),
    WordClass,
    ("name", "members"),
    {
        "name": Column(say("Name"), required=True),
        "members": Column(say("Members"), holds="pattern", required=True),
    },
    _check_class,
)

SUCCESSIONS = Table(
    "successions",
    say("Successions of words"),
    Succession,
    ("first", "second", "clause", "clash"),
    {
        "first": _FIRST,
        "second": _SECOND,
        "clause": Column(say("Clause"), _STATES),
        "clash": Column(
            say("Clash"), say("Only if the second word disagrees with the first, or the subject.")
        ),
        "score": Column(say("Score"), say("Each point doubles the odds. Rows add up.")),
    },
    _check_succession,
)

CLAUSE_STEPS = Table(
    "clause_steps",
    say("States of a clause"),
    ClauseStep,
    ("state", "word"),
    {
        "order": _ORDER,
        "state": Column(say("From state"), _STATES),
        "word": Column(say("Word"), _CLASSES),
        "next": Column(say("To state"), required=True),
        "subject": Column(
            say("Subject"),
            choices={"": say("unchanged"), TAKE: say("this word"), FORGET: say("unknown")},
        ),
    },
)

FIELDS = Table(
    "word_fields",
    say("Word fields"),
    Field,
    ("form", "reading"),
    {
        "form": _FORM._replace(help=say("Several forms are parted by spaces.")),
        "reading": Column(say("Analyses"), holds="pattern", required=True),
        "words": Column(say("Words"), say("Forms or lemmas that speak for it."), required=True),
    },
)

EXPRESSIONS = Table(
    "expressions",
    say("Expressions"),
    Expression,
    ("words",),
    {
        "words": Column(
            say("Words"), say("With their accents. fils=fil names a lemma."), required=True
        ),
        "sound": _SOUND._replace(help=say("One for each word; * leaves a word's own.")),
    },
    _check_expression,
)

PRONUNCIATIONS = Table(
    "pronunciations",
    say("Pronunciations"),
    Pronunciation,
    ("form", "pattern"),
    {"form": _FORM, "pattern": _ONLY_FOR, "sound": _SOUND._replace(required=True)},
)

SOUND_PREFIXES = Table(
    "sound_prefixes",
    say("Sounds of prefixes"),
    Beginning,
    ("written",),
    {"written": _WRITTEN, "sound": _SOUND},
)

SOUND_ROOTS = Table(
    "sound_roots",
    say("Sounds of roots"),
    Beginning,
    ("written",),
    {"written": _WRITTEN, "sound": _SOUND},
)

SOUND_ENDINGS = Table(
    "sound_endings",
    say("Sounds of endings"),
    Affix,
    ("written", "pattern"),
    {"written": _WRITTEN, "pattern": _ONLY_FOR, "sound": _SOUND},
)

_CONTEXT = say("A regular expression. V is a vowel, C a consonant and # the word's edge.")
LETTER_RULES = Table(
    "letter_rules",
    say("Letter-to-sound rules"),
    LetterRule,
    ("before", "letters", "after"),
    {
        "order": _ORDER,
        "before": Column(say("Preceded by"), _CONTEXT, holds="regex"),
        "letters": Column(say("Letters"), required=True),
        "after": Column(say("Followed by"), _CONTEXT, holds="regex"),
        "sound": _SOUND,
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
        "first": _FIRST,
        "second": _SECOND,
        "syllables": Column(say("Syllables"), say("A group ends only if it has this many.")),
    },
)

LINKING_SOUNDS = Table(
    "linking_sounds",
    say("Sounds of liaison"),
    LinkingSound,
    ("written", "alone"),
    {
        "written": _REGEX._replace(help=say("A regular expression for the word's end.")),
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
        "written": _WRITTEN._replace(help=say("How they begin. The longest row holds.")),
        "mute": Column(say("Allows liaison after all")),
    },
)

FRENCH_TABLES = (
    EXPRESSIONS, PRONUNCIATIONS, SOUND_PREFIXES, SOUND_ROOTS, SOUND_ENDINGS, LETTER_RULES,
    JUNCTIONS, LINKING_SOUNDS, ASPIRATES, FIELDS, WORD_CLASSES, SUCCESSIONS, CLAUSE_STEPS,
    FREQUENCIES, ACCENTINGS,
)  # fmt: skip
