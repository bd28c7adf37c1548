"""The tables by which French chooses among candidates, described for the store and the editor."""

import re
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.languages.frequencies import frequency_table
from workbench.messages import say
from workbench.morphology.tables.table import Column, Table

AGREEMENTS = ("gender", "number", "person")
INSIDE, BOTH, ENDS = "abbreviation", "both", "sentence"
SUBJECT, TAKE, FORGET = "subject", "take", "forget"


class Accenting(NamedTuple):
    order: int
    written: str
    read_as: str
    names: bool = False


class NamedClass(NamedTuple):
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


class WordField(NamedTuple):
    form: str
    reading: str
    words: str


class SpokenExpression(NamedTuple):
    words: str
    sound: str = ""


class Compound(NamedTuple):
    words: str
    score: int = 0


class UnlistedWord(NamedTuple):
    form: str
    rarity: int = 0


class FullStop(NamedTuple):
    order: int
    word: str
    following: str
    kind: str


def _check_succession(row: Succession) -> None:
    if set(row.clash.split()) - {*AGREEMENTS, SUBJECT}:
        raise InvalidValue(say("Clash: write gender, number or person, and perhaps subject."))


def _check_class(row: NamedClass) -> None:
    if not re.fullmatch(r"[\w-]+", row.name):
        raise InvalidValue(say("Name: a class's name has only letters, digits and hyphens."))


def _check_expression(row: SpokenExpression) -> None:
    if row.sound and len(row.sound.split()) != len(row.words.split()):
        raise InvalidValue(say("Sound: give one for each word, parted by spaces."))


FORM_COLUMN = Column(say("Form"), required=True)
REGEX_COLUMN = Column(say("Written"), say("A regular expression."), holds="regex", required=True)
ORDER_COLUMN = Column(say("Order"), say("Lower numbers are tried first."))
SOUND_COLUMN = Column(say("Sound"), say("In the International Phonetic Alphabet."))
_CLASSES = say("Word classes: a space means “or”, + “and”, ! “not”. Empty means any word.")
FIRST_COLUMN, SECOND_COLUMN = (
    Column(say("First word"), _CLASSES),
    Column(say("Second word"), _CLASSES),
)
_STATES = say("States of the clause, parted by spaces. Empty means any.")

FREQUENCIES = frequency_table(
    "form_frequencies",
    say("Frequencies of homographs"),
    say("Added to the unit's, in place of the ending's."),
    holds="tag",
)

ACCENTINGS = Table(
    "accentings",
    say("Accents of unknown words"),
    Accenting,
    ("written",),
    {
        "order": ORDER_COLUMN,
        "written": REGEX_COLUMN,
        "read_as": Column(say("Read as"), required=True),
        "names": Column(say("In names too")),
    },
)

WORD_CLASSES = Table(
    "word_classes",
    say("Word classes"),
    NamedClass,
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
        "first": FIRST_COLUMN,
        "second": SECOND_COLUMN,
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
        "order": ORDER_COLUMN,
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
    WordField,
    ("form", "reading"),
    {
        "form": FORM_COLUMN._replace(help=say("Several forms are parted by spaces.")),
        "reading": Column(say("Analyses"), holds="pattern", required=True),
        "words": Column(say("Words"), say("Forms or lemmas that speak for it."), required=True),
    },
)

EXPRESSIONS = Table(
    "expressions",
    say("Expressions"),
    SpokenExpression,
    ("words",),
    {
        "words": Column(
            say("Words"), say("With their accents. fils=fil names a lemma."), required=True
        ),
        "sound": SOUND_COLUMN._replace(help=say("One for each word; * leaves a word's own.")),
    },
    _check_expression,
)

COMPOUNDS = Table(
    "compounds",
    say("Accents in compounds"),
    Compound,
    ("words",),
    {
        "words": Column(
            say("Words"), say("With their accents. An elided word is written apart."), required=True
        ),
        "score": Column(say("Score"), say("Each point doubles the odds of these spellings.")),
    },
)

UNLISTED_WORDS = Table(
    "unlisted_words",
    say("Accents of names and loanwords"),
    UnlistedWord,
    ("form",),
    {
        "form": FORM_COLUMN._replace(help=say("How a word that has no unit is usually spelled.")),
        "rarity": Column(say("Rarity"), say("Against a word of the lexicon that has its letters.")),
    },
)

FULL_STOPS = Table(
    "full_stops",
    say("Full stops after abbreviations"),
    FullStop,
    ("word", "following"),
    {
        "order": ORDER_COLUMN,
        "word": Column(
            say("Word"),
            say("A regular expression, without the stop. Empty means any listed abbreviation."),
            holds="regex",
        ),
        "following": Column(
            say("Next word"),
            say("A regular expression. Empty means any. In a text in capitals, case is ignored."),
            holds="regex",
        ),
        "kind": Column(
            say("The stop ends"),
            choices={
                INSIDE: say("an abbreviation"),
                BOTH: say("an abbreviation and the sentence"),
                ENDS: say("only the sentence"),
            },
        ),
    },
)

CHOICE_TABLES = (
    EXPRESSIONS, FIELDS, FULL_STOPS, WORD_CLASSES, SUCCESSIONS, CLAUSE_STEPS, FREQUENCIES,
    ACCENTINGS, COMPOUNDS, UNLISTED_WORDS,
)  # fmt: skip
