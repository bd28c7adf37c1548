"""The tables that every language has, described in the user's words."""

import re
from collections.abc import Sequence
from typing import Any

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables import rows
from workbench.morphology.tables.table import Column, Table

_LEMMA = Column(say("Lemma"))
_INDEX = Column(say("Index"), say("Tells homographs apart."))
_RARITY = Column(say("Rarity"), say("0 is common; higher numbers come later in the list."))
_NAME = Column(say("Name"), required=True)
_FORM = Column(say("Form"), required=True)
_TAG_HELP = say("A category and its features, such as: noun class=1 case=nom number=sg")
_TAG = Column(say("Analysis"), _TAG_HELP, holds="tag", required=True)
_HOST = Column(say("Host"), say("What the word that carries it must be."), holds="pattern")


def _check_unit(unit: rows.Unit) -> None:
    if unit.kind == rows.FORM:
        if not unit.stem:
            raise InvalidValue(say("Stem or form: a form unit needs its form."))
        if not unit.tag or "=" in unit.tag.split()[0]:
            raise InvalidValue(say("Analysis: a form unit needs a category."))
    elif not unit.selector:
        raise InvalidValue(say("Selector: a stem or generator unit needs one."))
    elif unit.kind == rows.GENERATOR and not unit.generator:
        raise InvalidValue(say("Generator: a generator unit gives two or three analyses."))


UNITS = Table(
    "units",
    say("Lexicon"),
    rows.Unit,
    ("kind", "lemma", "index", "stem", "selector", "tag", "text"),
    {
        "kind": Column(
            say("Kind"),
            choices={
                rows.STEM: say("stem unit"),
                rows.GENERATOR: say("generator unit"),
                rows.FORM: say("form unit"),
            },
        ),
        "lemma": _LEMMA._replace(required=True),
        "index": _INDEX,
        "stem": Column(say("Stem or form")),
        "selector": Column(say("Selector"), say("The series of endings."), holds="selector"),
        "tag": Column(
            say("Analysis"),
            say("A form unit's whole analysis, or what a stem adds to its endings (gender=f)."),
            holds="features",
        ),
        "generator": Column(
            say("Generator"),
            say("How many analyses the whole form has without any ending."),
            {0: say("none"), 2: say("two analyses"), 3: say("three analyses")},
        ),
        "plural_only": Column(say("Plural only")),
        "stop": Column(
            say("Stop code"),
            choices={
                0: say("none"),
                1: say("1: stop after this unit"),
                2: say("2: cut no further"),
            },
        ),
        "compound": Column(
            say("Compounds"),
            choices={
                "": say("no note"),
                rows.ONLY_IN_COMPOUNDS: say("only in compounds"),
                rows.NEVER_IN_COMPOUNDS: say("never in compounds"),
                rows.NO_PREVERB: say("try no preverb on this word"),
            },
        ),
        "rarity": _RARITY,
        "gloss": Column(say("Gloss")),
        "text": Column(say("Only for text"), say("A provisional unit holds for one text only.")),
    },
    _check_unit,
)

ENDINGS = Table(
    "endings",
    say("Endings"),
    rows.Ending,
    ("selector", "ending", "tag", "generator"),
    {
        "selector": Column(say("Selector"), holds="selector", required=True),
        "ending": Column(say("Ending"), say("Empty for the zero ending.")),
        "tag": _TAG,
        "generator": Column(
            say("Generator"),
            say("Not an ending: an analysis of generator units that give at least this many."),
        ),
        "derives": Column(
            say("Derived lemma"),
            say("The lemma is the stem with these letters added, as in adverbs of manner."),
        ),
        "rarity": _RARITY,
    },
)

SELECTORS = Table(
    "selectors",
    say("Selectors"),
    rows.Selector,
    ("selector",),
    {
        "selector": Column(say("Selector"), required=True),
        "description": Column(say("Description")),
        "example": Column(say("Example"), say("A lemma that follows it.")),
        "guess": Column(say("Used in guesses")),
    },
)

TERMS = Table(
    "terms",
    say("Grammatical terms"),
    rows.Term,
    ("feature", "value"),
    {
        "feature": Column(say("Feature"), say("“category”, or a feature's name."), required=True),
        "value": Column(say("Value"), say("Empty on the row that names the feature itself.")),
        "label": Column(say("In full")),
        "short": Column(say("In short")),
        "ud": Column(say("Universal Dependencies"), say("A UPOS tag, or features: Case=Nom")),
    },
)


def _check_spelling(rule: rows.SpellingRule) -> None:
    if rule.kind == "habit" and not rule.habit:
        raise InvalidValue(say("Habit: a rule of this kind needs one."))
    if rule.habit and rule.kind not in ("habit", "fallback"):
        raise InvalidValue(say("Habit: a rule of this kind holds for every text."))


def _check_habit_is_listed(lexicon: Any, rule: rows.SpellingRule) -> None:
    known = [row.habit for row in lexicon.rows(HABITS)]
    if rule.habit and rule.habit not in known:
        raise no_such_habit(rule.habit, known)


def no_such_habit(habit: str, known: Sequence[str]) -> InvalidValue:
    return InvalidValue(
        say(
            "There is no spelling habit “{habit}”. The table of habits has: {known}.",
            habit=habit,
            known=", ".join(known) or "∅",
        )
    )


def _check_habit(row: rows.SpellingHabit) -> None:
    if not re.fullmatch(r"[\w-]+", row.habit) or row.habit in ("auto", "none"):
        raise InvalidValue(say("Habit: use one word, other than “auto” and “none”."))


HABITS = Table(
    "habits",
    say("Spelling habits"),
    rows.SpellingHabit,
    ("habit",),
    {
        "habit": Column(
            say("Habit"), say("A short name, used by spelling rules and commands."), required=True
        ),
        "label": Column(say("Description"), required=True),
        "example": Column(say("Example")),
        "threshold": Column(
            say("Threshold"),
            say("How many of 1,000 different forms must show it for a text to have it."),
        ),
        "sign": Column(
            say("Sign"), say("A regular expression for letters that show it too."), holds="regex"
        ),
        "standard": Column(
            say("Standard spelling"),
            say("What such a text lacks. Where no form has it, one witness is enough."),
            holds="regex",
        ),
    },
    _check_habit,
)

SPELLINGS = Table(
    "spellings",
    say("Spelling rules"),
    rows.SpellingRule,
    ("kind", "written", "read_as"),
    {
        "name": _NAME,
        "kind": Column(
            say("Kind"),
            choices={
                "case": say("capitals are small letters"),
                "ignored": say("marks that are ignored"),
                "optional": say("marks that may be left out, but count when written"),
                "same": say("always the same spelling"),
                "variant": say("also try this spelling"),
                "fallback": say("try this spelling if nothing is found"),
                "habit": say("try this spelling only in texts that have the habit"),
            },
        ),
        "written": Column(say("Written"), say("A regular expression."), holds="regex"),
        "read_as": Column(say("Read as")),
        "rarity": _RARITY,
        "habit": Column(
            say("Habit"),
            say("In a text that has this habit, the rule is tried on known words too."),
        ),
    },
    _check_spelling,
    _check_habit_is_listed,
)

PREVERBS = Table(
    "preverbs",
    say("Preverbs"),
    rows.Preverb,
    ("written", "before"),
    {
        "written": Column(say("Written"), required=True),
        "before": Column(say("Before"), say("How the simple word must begin."), holds="regex"),
        "lemma": Column(say("In the lemma"), say("Its spelling in the compound's lemma.")),
        "host": _HOST,
    },
)

SUFFIXES = Table(
    "suffixes",
    say("Productive suffixes"),
    rows.Suffix,
    ("base", "dropped", "suffix", "selector", "lemma", "index"),
    {
        "name": _NAME,
        "base": Column(
            say("Base"),
            say("The selectors of the stems that take it. Empty for any word with a capital."),
        ),
        "dropped": Column(say("Dropped"), say("The last letters that the base's stem loses.")),
        "suffix": Column(say("Suffix"), say("The letters between the base and the ending.")),
        "selector": UNITS.columns["selector"]._replace(required=True),
        "lemma": Column(
            say("In the lemma"),
            say("What follows the base in the new lemma. Empty to keep the base's own lemma."),
        ),
        "index": _INDEX,
        **{name: UNITS.columns[name] for name in ("tag", "generator", "plural_only", "rarity")},
    },
)

WEAKENINGS = Table(
    "weakenings",
    say("Vowel weakening"),
    rows.Weakening,
    ("simple", "compound"),
    {
        "simple": Column(say("In the simple verb"), required=True),
        "compound": Column(say("In compounds"), required=True),
        "host": Column(say("Verbs"), say("Those that change so: lemma=TENEO"), holds="pattern"),
    },
)

CLITICS = Table(
    "clitics",
    say("Enclitics and proclitics"),
    rows.Clitic,
    ("state", "form", "next", "lemma", "tag", "host", "host_written"),
    {
        "state": Column(say("From state"), say("A word begins in “start”."), required=True),
        "form": Column(
            say("Form"), say("* stands for the host word, and ε for no letters."), required=True
        ),
        "next": Column(say("To state"), required=True),
        "lemma": _LEMMA,
        "index": _INDEX,
        "tag": _TAG._replace(required=False),
        "host": _HOST,
        "host_written": Column(
            say("Host's edge"), say("How the host must be written next to it."), holds="regex"
        ),
        "host_read_as": Column(
            say("Edge read as"), say("What replaces that edge; empty leaves it as written.")
        ),
        "rarity": _RARITY,
    },
)

FUSIONS = Table(
    "fusions",
    say("Fused words"),
    rows.Fusion,
    ("form", "words"),
    {
        "form": _FORM,
        "words": Column(say("Words"), say("The words in it, parted by spaces."), required=True),
        "patterns": Column(say("Analyses"), say("A pattern for each word, parted by +.")),
        "rarity": _RARITY,
    },
)

WORD_PAIRS = Table(
    "pairs",
    say("Words written together"),
    rows.WordPair,
    ("first", "second"),
    {
        "name": _NAME,
        "first": Column(say("First word"), holds="pattern", required=True),
        "second": Column(say("Second word"), holds="pattern", required=True),
        "between": Column(say("Between them"), say("Letters that may follow the first word.")),
        "agree": Column(say("Agreement"), say("The features that they share: case number")),
        "rarity": _RARITY,
    },
)

ABBREVIATIONS = Table(
    "abbreviations",
    say("Abbreviations"),
    rows.Abbreviation,
    ("form", "lemma"),
    {
        "form": Column(
            say("Form"),
            say("With its full stop only if it is another word without. Capitals count."),
            required=True,
        ),
        "lemma": _LEMMA,
        "index": _INDEX,
        "pattern": Column(say("Analyses"), say("The forms that it stands for."), holds="pattern"),
        "any_case": Column(say("With or without capitals")),
        "before": Column(
            say("Only before"),
            say("How the next word must begin, if the form can also end a sentence."),
            holds="regex",
        ),
        "rarity": _RARITY,
    },
)

SPEECH_VERBS = Table(
    "speech_verbs",
    say("Verbs that interrupt a speech"),
    rows.SpeechVerb,
    ("form",),
    {"form": _FORM._replace(help=say("Before this form, ? and ! do not end a sentence."))},
)

SHAPES = Table(
    "shapes",
    say("Numbers and foreign words"),
    rows.Shape,
    ("name", "tag"),
    {
        "name": _NAME,
        "written": Column(
            say("Written"), say("A regular expression."), holds="regex", required=True
        ),
        "tag": _TAG,
        "lemma": Column(say("Lemma"), say("Empty if the form is its own lemma.")),
        "index": _INDEX,
        "stop": Column(say("Try nothing else")),
    },
)

HEADWORDS = Table(
    "headwords", say("Headwords for guesses"), rows.Headword, ("word",), {"word": _FORM}
)

LOCUTIONS = Table(
    "locutions",
    say("Locutions"),
    rows.Locution,
    ("words", "lemma", "index"),
    {
        "words": Column(
            say("Words"),
            say("Forms in small letters; lemmas in square brackets; … where the gap may fall."),
            required=True,
        ),
        "lemma": _LEMMA._replace(required=True),
        "index": _INDEX,
        "tag": Column(
            say("Analysis"),
            say("Without a category, that of the first lemma in brackets."),
            holds="features",
        ),
        "gap": Column(say("Gap"), say("How many other words may stand between two of them.")),
    },
)

SUBORDINATIONS = Table(
    "subordinations",
    say("Subordination codes"),
    rows.Subordination,
    ("code",),
    {"code": Column(say("Code"), required=True), "meaning": Column(say("Meaning"))},
)

CORE_TABLES = (
    UNITS, ENDINGS, SELECTORS, TERMS, HABITS, SPELLINGS, PREVERBS, WEAKENINGS, SUFFIXES, CLITICS,
    FUSIONS, WORD_PAIRS, ABBREVIATIONS, SPEECH_VERBS, SHAPES, HEADWORDS, LOCUTIONS,
    SUBORDINATIONS,
)  # fmt: skip
