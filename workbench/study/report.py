"""What every result is: a titled table that says what it rests on, perhaps with a chart."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

Cell = str | int | float
PLAIN, NUMBER, WORDS, BEFORE, MATCH, AFTER = "plain", "number", "words", "before", "match", "after"
CITATION = "citation"
BARS, SIGNED_BARS, LINES, STRETCHES = "bars", "signed bars", "lines", "stretches"
UNCONFIRMED = "?"
"""Marks what rests on a suggestion."""


class Wording(NamedTuple):
    """The reader's language: for messages and grammatical terms, and for numbers."""

    translate: Callable[[str], str] = str
    number: Callable[[int], str] = "{:,}".format


class ColumnHeading(NamedTuple):
    label: str
    kind: str = PLAIN
    """`WORDS` are in the text's language; so are the three kinds of a concordance line."""


class Chart(NamedTuple):
    kind: str
    title: str
    labels: Sequence[Cell]
    series: Sequence[tuple[str, Sequence[float]]]
    label_axis: str
    value_axis: str


class Report:
    """A result of Study, as a table.

    Rows are made when asked for, as a concordance may have a million.
    """

    chart: Chart | None = None

    def __init__(
        self,
        title: str,
        notes: Sequence[str],
        headings: Sequence[ColumnHeading],
        right_to_left: bool = False,
    ) -> None:
        self.title, self.notes, self.headings = title, list(notes), list(headings)
        self.right_to_left = right_to_left

    def __len__(self) -> int:
        raise NotImplementedError

    def row(self, number: int) -> Sequence[Cell]:
        raise NotImplementedError

    def rows(self) -> Iterator[Sequence[Cell]]:
        return map(self.row, range(len(self)))

    def stressed(self, number: int) -> dict[int, list[str]]:
        """By column, a row's cells that have words in bold: as pieces, bold and plain in turn."""
        matches = [n for n, heading in enumerate(self.headings) if heading.kind == MATCH]
        return {column: [str(self.row(number)[column])] for column in matches}


class ShortReport(Report):
    """A report short enough to be made at once."""

    cells: Sequence[Sequence[Cell]] = ()

    def __len__(self) -> int:
        return len(self.cells)

    def row(self, number: int) -> Sequence[Cell]:
        return self.cells[number]


def percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 2) if whole else 0.0
