"""Word classes: named groups of analyses, which the tables of successions and liaisons speak of."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.languages.french.choice.tables import WORD_CLASSES
from workbench.morphology.patterns import Classifier, Pattern
from workbench.morphology.tables.lexicon import Lexicon

Names = frozenset[str]


def classes_of(lexicon: Lexicon) -> Classifier[str, Names]:
    """Gives the names of all the classes that an analysis is in."""
    return lexicon.derived(_classifier, WORD_CLASSES)


def _classifier(lexicon: Lexicon) -> Classifier[str, Names]:
    rows = lexicon.rows(WORD_CLASSES)
    return Classifier([(row.name, Pattern.parse(row.members)) for row in rows], frozenset)


class ClassTest(NamedTuple):
    """A test of a word's classes: `noun adjective+!early` is a noun, or an adjective not
    `early`."""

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
