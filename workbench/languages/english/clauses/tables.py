"""The tables of a language that analyses clauses, and the patterns compiled from them."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from workbench.errors import InvalidValue
from workbench.languages.english.clauses.notation import Compiler, Terminal, parse, sides
from workbench.languages.english.clauses.word_classes import CLASSES, EDGE, check_name, classes_of
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table

WORD, NOUN, VERB = "word", "noun", "verb"
GROUP_KINDS = {NOUN: say("noun group"), VERB: say("verb group")}
FUNCTIONS = {
    "subject": say("subject"),
    "object": say("object"),
    "indirect": say("indirect object"),
    "prepositional": say("prepositional object"),
    "attribute": say("attribute"),
    "formal": say("formal subject"),
    "adverbial": say("adverbial"),
}
HEAD = "head"
GOVERNED, NUMBERS = "governed", {"sg": "singular", "pl": "plural"}
FREE, EMBEDDED, CORRECTED, BARRED = "free", "embedded", "corrected", "barred"
SUBJECTLESS, SUBJECT_STEP = "subjectless", 1
"""The state, for the table of faults, of a verb that no construction of this step fits."""
HEAVIEST_FAULT = 12
WIDTH = 4
"""An item is written as its head's class, its group, its mark and its state."""
BLANK = " "


class GroupRule(NamedTuple):
    name: str
    kind: str = ""
    pattern: str = ""
    becomes: str = ""
    code: str = ""
    label: str = ""
    order: int = 0


class Mark(NamedTuple):
    name: str
    pattern: str = ""
    code: str = ""
    meaning: str = ""
    order: int = 0


class Frames(NamedTuple):
    lemma: str
    category: str
    frames: str = ""
    prepositions: str = ""


class Construction(NamedTuple):
    name: str
    step: int = 0
    order: int = 0
    frames: str = ""
    pattern: str = ""
    relative: str = ""
    example: str = ""


class Fault(NamedTuple):
    name: str
    weight: int = 0
    pattern: str = ""
    frames: str = ""
    example: str = ""


def _check_group(lexicon: Lexicon, row: GroupRule) -> None:
    check_name(row.name)
    if row.becomes and row.becomes not in classes_of(lexicon).numbers:
        raise InvalidValue(say("There is no word class “{name}”.", name=row.becomes))
    others = [other for other in lexicon.rows(GROUPS) if other.name != row.name]
    alphabet = Alphabet(lexicon.replaced(GROUPS, [*others, row]))
    if row.kind:
        expression, _ = alphabet.on_words.expression(parse(row.pattern))
        if re.match(expression, ""):
            raise InvalidValue(say("Pattern: a group needs at least one word."))
    else:
        alphabet.on_groups.expression(parse(row.name))


def _check_mark(lexicon: Lexicon, row: Mark) -> None:
    check_name(row.name)
    Alphabet(lexicon).context(row.pattern)


def _check_construction(lexicon: Lexicon, row: Construction) -> None:
    Alphabet(lexicon).context(row.pattern)


def _check_fault(lexicon: Lexicon, row: Fault) -> None:
    if not 0 <= row.weight <= HEAVIEST_FAULT:
        raise InvalidValue(say("Weight: give a number from 0 to {most}.", most=HEAVIEST_FAULT))
    Alphabet(lexicon).context(row.pattern)


_NAME = Column(say("Name"), required=True)
_ORDER = Column(say("Order"), say("Rows with lower numbers are tried first."))
_FRAMES = Column(say("Frames"), say("Only for verbs with one of these. Empty for all."))
_CODE = Column(say("Code"), say("What the summary listing prints."))

GROUPS = Table(
    "groups",
    say("Grammar of groups"),
    GroupRule,
    ("name",),
    {
        "name": _NAME,
        "kind": Column(
            say("Kind"),
            choices={"": say("a phrase for other patterns"), WORD: say("one word"), **GROUP_KINDS},
        ),
        "pattern": Column(
            say("Pattern"), say("Such as: determiner? adjective* noun:head"), required=True
        ),
        "becomes": Column(say("Becomes"), say("The class of the whole, if not that of its head.")),
        "code": _CODE,
        "label": Column(say("Description")),
        "order": _ORDER,
    },
    check_in=_check_group,
)

MARKS = Table(
    "marks",
    say("Marks of groups"),
    Mark,
    ("name",),
    {
        "name": _NAME,
        "pattern": Column(say("Context"), say("Such as: preposition _.noun-group"), required=True),
        "code": _CODE,
        "meaning": Column(say("Meaning")),
        "order": _ORDER,
    },
    check_in=_check_mark,
)

FRAMES = Table(
    "frames",
    say("Frames and prepositions"),
    Frames,
    ("lemma", "category"),
    {
        "lemma": Column(say("Lemma"), say("* stands for all that have no row."), required=True),
        "category": Column(say("Category"), holds="tag", required=True),
        "frames": Column(say("Frames"), say("Codes of constructions, parted by spaces.")),
        "prepositions": Column(say("Governs"), say("Prepositions, parted by spaces.")),
    },
)

CONSTRUCTIONS = Table(
    "constructions",
    say("Subjects and objects"),
    Construction,
    ("name",),
    {
        "name": _NAME,
        "step": Column(say("Step"), say("Of each step, a verb takes the first row that fits.")),
        "order": _ORDER,
        "frames": _FRAMES,
        "pattern": Column(
            say("Context"), say("Such as: _.finite noun-group:object"), required=True
        ),
        "relative": Column(say("Relative clause"), say("Its type, if the verb is in one.")),
        "example": Column(say("Example")),
    },
    check_in=_check_construction,
)

FAULTS = Table(
    "faults",
    say("Faults of a sentence"),
    Fault,
    ("name",),
    {
        "name": _NAME,
        "weight": Column(
            say("Weight"), say("Each step halves the likelihood of a reading with this fault.")
        ),
        "pattern": Column(say("Context"), say("Such as: _.conjugated.subjectless"), required=True),
        "frames": _FRAMES,
        "example": Column(say("Example")),
    },
    check_in=_check_fault,
)

CLAUSE_TABLES: tuple[Table[Any], ...] = (CLASSES, GROUPS, MARKS, FRAMES, CONSTRUCTIONS, FAULTS)


def letter(number: int) -> str:
    return chr(number + ord("!"))


def class_number(its_letter: str) -> int:
    return ord(its_letter) - ord("!")


class ItemContext(NamedTuple):
    """Expressions for an item and its two sides, and the roles that their groups give."""

    before: str
    own: str
    after: str
    roles_before: list[str]
    roles_after: list[str]


class Alphabet:
    """The letter of each class, group, mark and state, and what the names in patterns mean."""

    def __init__(self, lexicon: Lexicon) -> None:
        classes = classes_of(lexicon)
        rows = sorted(lexicon.rows(GROUPS), key=lambda row: row.order)
        self.groups = [row for row in rows if row.kind]
        self.marks = sorted(lexicon.rows(MARKS), key=lambda row: row.order)
        self.group_letters = _letters([*(row.name for row in self.groups), *GROUP_KINDS])
        """A group that the user made, and no rule fits, has the letter of its kind."""
        self.mark_letters = _letters([*(m.name for m in self.marks), GOVERNED, *NUMBERS.values()])
        self.states = _letters([FREE, EMBEDDED, BARRED, SUBJECTLESS, *FUNCTIONS])
        self.corrected = {name: letter(len(self.states) + n) for n, name in enumerate(FUNCTIONS)}
        """The states of items that the user gave a function, until a verb takes them."""

        members: dict[str, set[str]] = {WORD: set()}
        for number, row in enumerate(classes.rows):
            for wider in classes.lineage(number):
                members.setdefault(classes.rows[wider].name, set()).add(letter(number))
            if not row.punctuation and row.name != EDGE:
                members[WORD].add(letter(number))
        terminals = {name: Terminal(0, frozenset(each)) for name, each in members.items()}
        phrases = {row.name: row.pattern for row in rows if not row.kind}
        self.on_words = Compiler(1, terminals, phrases, {HEAD: None})

        wide = dict(terminals)
        of_rules = {row.name: self.group_letters[row.name] for row in self.groups}
        for slot, named in enumerate((of_rules, self.mark_letters, self.states), 1):
            wide |= {name: Terminal(slot, frozenset(each)) for name, each in named.items()}
        for kind in GROUP_KINDS:
            of_kind = [self.group_letters[row.name] for row in self.groups if row.kind == kind]
            wide[f"{kind}-group"] = Terminal(1, frozenset([*of_kind, self.group_letters[kind]]))
        wide[CORRECTED] = Terminal(3, frozenset(self.corrected.values()))
        roles = {
            f: Terminal(3, frozenset(self.states[FREE] + s)) for f, s in self.corrected.items()
        }
        self.on_groups = Compiler(WIDTH, wide, phrases, roles)

    def context(self, pattern: str) -> ItemContext:
        before, own, after = sides(parse(pattern))
        left, roles_before = self.on_groups.expression(before, backwards=True)
        right, roles_after = self.on_groups.expression(after)
        return ItemContext(
            left, self.on_groups.expression(own)[0], right, roles_before, roles_after
        )


def _letters(names: Iterable[str]) -> dict[str, str]:
    return {name: letter(number) for number, name in enumerate(names)}


def alphabet_of(lexicon: Lexicon) -> Alphabet:
    return lexicon.derived(Alphabet, CLASSES, GROUPS, MARKS)
