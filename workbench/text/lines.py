"""The lines of a plain text, with the blank ones told by their neighbours."""

from typing import NamedTuple


class PageLine(NamedTuple):
    number: int
    text: str
    opens: bool
    """Whether a blank line, or none, comes before it."""
    closes: bool

    @property
    def alone(self) -> bool:
        return self.opens and self.closes


def lines_of(text: str) -> list[PageLine]:
    """The lines that are not blank, numbered as in the file."""
    rows = ["", *(row.rstrip() for row in text.split("\n")), ""]
    return [
        PageLine(number, row, not rows[number - 1], not rows[number + 1])
        for number, row in enumerate(rows)
        if row
    ]
