"""Word classes: named groups of analyses, which the tables of successions and liaisons speak of."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.languages.french.choice.tables import WORD_CLASSES
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

Names = frozenset[str]


def classes_of(lexicon: Lexicon) -> "NamedClasses":
    return lexicon.derived(NamedClasses, WORD_CLASSES)


class NamedClasses:
    def __init__(self, lexicon: Lexicon) -> None:
        self._general: list[tuple[str, Pattern]] = []
        self._by_lemma: dict[str, list[tuple[str, Pattern]]] = {}
        for row in lexicon.rows(WORD_CLASSES):
            for alternative in Pattern.parse(row.members).alternatives:
                named = [c.values for c in alternative if c.feature == "lemma"]
                member = row.name, Pattern((alternative,))
                for lemma in set().union(*named):
                    self._by_lemma.setdefault(lemma, [])
                if any(c.feature == "lemma" and not c.negated for c in alternative):
                    for lemma in set().union(*named):
                        self._by_lemma[lemma].append(member)
                else:
                    self._general.append(member)
        self._known: dict[tuple[str, Tag], Names] = {}

    def of(self, analysis: Analysis) -> Names:
        key = analysis.lemma if analysis.lemma in self._by_lemma else "", analysis.tag
        if key not in self._known:
            members = (*self._general, *self._by_lemma.get(key[0], ()))
            self._known[key] = frozenset(n for n, pattern in members if pattern.matches(analysis))
        return self._known[key]


class ClassTest(NamedTuple):
    """`noun adjective+!early`: a noun, or an adjective that is not of the class `early`."""

    alternatives: tuple[tuple[Names, Names], ...]

    @staticmethod
    def parse(text: str) -> "ClassTest":
        choices = [choice.split("+") for choice in text.split()] or [[]]
        return ClassTest(
            tuple(
                (
                    frozenset(name for name in names if not name.startswith("!")),
                    frozenset(name[1:] for name in names if name.startswith("!")),
                )
                for names in choices
            )
        )

    def holds(self, names: Names) -> bool:
        return any(
            wanted <= names and barred.isdisjoint(names) for wanted, barred in self.alternatives
        )


class ClassColumn(dict[Names, int]):
    """One column of tests. For a word's classes, it gives a bit for each row that they pass."""

    def __init__(self, cells: Iterable[str]) -> None:
        self._rows: dict[ClassTest, int] = {}
        for number, cell in enumerate(cells):
            test = ClassTest.parse(cell)
            self._rows[test] = self._rows.get(test, 0) | 1 << number

    def __missing__(self, names: Names) -> int:
        bits = self[names] = sum(rows for test, rows in self._rows.items() if test.holds(names))
        return bits


def row_numbers(bits: int) -> Iterable[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
