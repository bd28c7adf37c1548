"""Word classes: the alphabet in which likelihoods, groups and constructions are written."""

import re
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.patterns import Classifier, Pattern
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Column, Table

EDGE = "edge"
"""The class of a sentence's two ends."""
OPENING, CLOSING, DASH, COMMA = "bracket", "closing-bracket", "dash", "comma"
"""The classes by which a parenthesis is known."""
OPENS, EMBEDS, CONJUGATED = "opens", "embeds", "verb"
NAME = re.compile(r"[^\W_][\w-]*")
_FOLLOWER = re.compile(rf"\s*({NAME.pattern})\s+(\d{{1,3}}(?:\.\d+)?)\s*")


class WordClass(NamedTuple):
    name: str
    within: str = ""
    pattern: str = ""
    punctuation: str = ""
    code: str = ""
    clause: str = ""
    followers: str = ""


def followers(row: WordClass) -> dict[str, float]:
    shares = {}
    for item in row.followers.split(",") if row.followers else ():
        if not (match := _FOLLOWER.fullmatch(item)):
            raise InvalidValue(
                say("“{item}” should be a class and its share, like noun 40.", item=item.strip())
            )
        shares[match[1]] = float(match[2])
    return shares


def check_name(name: str) -> None:
    if not NAME.fullmatch(name):
        raise InvalidValue(say("Name: a name has only letters, digits and hyphens."))


def _check(lexicon: Lexicon, row: WordClass) -> None:
    check_name(row.name)
    known = {row.name, *(other.name for other in lexicon.rows(CLASSES))}
    for name in (row.within, *followers(row)):
        if name and name not in known:
            raise InvalidValue(say("There is no word class “{name}”.", name=name))


CLASSES = Table(
    "classes",
    say("Word classes"),
    WordClass,
    ("name",),
    {
        "name": Column(say("Name"), required=True),
        "within": Column(say("Within"), say("A wider class, whose name also stands for this one.")),
        "pattern": Column(
            say("Analyses"), say("A word is in the first class that it fits."), holds="pattern"
        ),
        "punctuation": Column(say("Punctuation"), say("A regular expression."), holds="regex"),
        "code": Column(say("Code"), say("What the summary listing prints.")),
        "clause": Column(
            say("In a clause"),
            say("A clause is expected to have a conjugated verb."),
            {
                "": say("no note"),
                OPENS: say("opens a clause"),
                EMBEDS: say("opens a clause inside another"),
                CONJUGATED: say("is its conjugated verb"),
            },
        ),
        "followers": Column(
            say("Followers"),
            say("How often each class comes next, in percent: noun 40, adjective 25"),
        ),
    },
    check_in=_check,
)


def classes_of(lexicon: Lexicon) -> "WordClasses":
    return lexicon.derived(WordClasses, CLASSES)


class WordClasses:
    """Puts each analysis and punctuation mark in exactly one class, known by its number.

    After the table's own classes comes one for what fits none.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        self.rows = [*lexicon.rows(CLASSES), WordClass("")]
        self.numbers = {row.name: number for number, row in enumerate(self.rows)}
        self.unclassed = len(self.rows) - 1
        self.edge = self.numbers.get(EDGE, self.unclassed)
        patterns = self._narrowest_first(
            [(n, Pattern.parse(row.pattern)) for n, row in enumerate(self.rows) if row.pattern]
        )
        self._marks = [
            (n, re.compile(row.punctuation)) for n, row in enumerate(self.rows) if row.punctuation
        ]
        self.of = Classifier(patterns, lambda found: found[0] if found else self.unclassed).of
        """The number of the first class that an analysis fits."""
        self.between = lru_cache(maxsize=4096)(self._between)

    def _narrowest_first(self, found: list[tuple[int, Pattern]]) -> list[tuple[int, Pattern]]:
        """Put each class before its wider one, since those that a user adds come last in the
        table."""
        ordered: list[tuple[int, Pattern]] = []
        for item in found:
            wider = self.lineage(item[0])[1:]
            places = [place for place, (number, _) in enumerate(ordered) if number in wider]
            ordered.insert(min(places, default=len(ordered)), item)
        return ordered

    def lineage(self, number: int) -> list[int]:
        """The class, then each wider one."""
        line = [number]
        while (wider := self.numbers.get(self.rows[line[-1]].within or " ")) is not None:
            if wider in line:
                break
            line.append(wider)
        return line

    def ending(self, gap: str) -> int:
        """The class of a sentence's end: its last mark's, if that is a kind of edge."""
        return next((n for n in self.between(gap)[::-1] if self.edge in self.lineage(n)), self.edge)

    def _between(self, gap: str) -> tuple[int, ...]:
        """The classes of the marks between two words, in their order. Only brackets come twice."""
        found: dict[int, int] = {}
        for number, mark in self._marks:
            for match in mark.finditer(gap):
                if match.group():
                    found.setdefault(match.start(), number)
        classes: list[int] = []
        for _, number in sorted(found.items()):
            if number not in classes or self.rows[number].name in (OPENING, CLOSING):
                classes.append(number)
        return tuple(classes)
