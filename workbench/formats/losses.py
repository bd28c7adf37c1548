"""Counting what a format cannot hold, so that nothing is dropped or cut silently."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any

from workbench.context.subordination import written_code
from workbench.errors import ExportRefused
from workbench.messages import say
from workbench.text.cleaning import composed
from workbench.text.model import Word

NOTES, ROLES = say("notes and flags"), say("roles")
SUBORDINATION, FUNCTIONS = say("subordination codes"), say("syntactic marks")
PUNCTUATION, JOINS = say("punctuation or figures within a sentence"), say("the joining of words")

_HAS: dict[str, Callable[[Word], object]] = {
    NOTES: lambda word: word.note or word.flagged,
    ROLES: lambda word: word.role,
    SUBORDINATION: written_code,
    FUNCTIONS: lambda word: word.function or word.group,
    PUNCTUATION: lambda word: word.before or (word.after.strip() and not word.ends_sentence),
    JOINS: lambda word: word.join,
}
_EXAMPLES = 3


class _CutNumbers:
    """The distinct numbers that a field could not hold. A long text has a million, so each is kept
    as one bit."""

    def __init__(self) -> None:
        self._first: dict[str, None] = {}
        self._bits: dict[int, int] = {}

    def add(self, number: int) -> None:
        if len(self._first) < _EXAMPLES:
            self._first[str(number)] = None
        page = number >> 8
        self._bits[page] = self._bits.get(page, 0) | 1 << (number & 255)

    def __iter__(self) -> Iterator[str]:
        """Only the first few."""
        return iter(self._first)

    def __len__(self) -> int:
        return sum(map(int.bit_count, self._bits.values()))


class Losses:
    def __init__(self) -> None:
        self._dropped: Counter[str] = Counter()
        self._cut: dict[tuple[str, int], Any] = {}
        """By field and width, the values as keys of a dictionary, or as `_CutNumbers`."""
        self.unknown = self.guessed = 0
        self.remarks: list[str] = []

    def drop(self, what: str, count: int = 1) -> None:
        self._dropped[what] += count

    def drop_from(self, words: Iterable[Word], *kinds: str) -> None:
        for kind in kinds:
            self.drop(kind, sum(map(bool, map(_HAS[kind], words))))

    def fit(self, value: str, width: int, field: str) -> str:
        """A value for a field of fixed width. Left-aligned in its columns, and cut if need be."""
        if len(value) <= width and value.isascii() and value.isprintable():
            return value.ljust(width)
        value = composed(value)
        if not value.isprintable():
            value = "".join(c if c.isprintable() else " " for c in value)
        if len(value) > width:
            self._cut.setdefault((field, width), {})[value] = None
        return value[:width].ljust(width)

    def fit_first(self, value: str, width: int, field: str) -> str:
        """Fit a value. For the field that opens a line."""
        if value.startswith("!"):
            raise ExportRefused(
                say("The {field} cannot begin with “!”, which marks a comment.", field=field)
            )
        return self.fit(value, width, field)

    def fit_number(self, number: int, width: int, field: str) -> str:
        """A number for a field of fixed width.

        Zero-filled. Of one that is too long the last digits stay, as on a counter.
        """
        written = str(number).zfill(width)
        if len(written) == width:
            return written
        if (field, width) not in self._cut:
            self._cut[field, width] = _CutNumbers()
        self._cut[field, width].add(number)
        return written[-width:]

    def warnings(self) -> list[str]:
        found = [
            say(
                "Too long for the {field} ({width} columns), and so cut: {examples}."
                " Values in all: {count}.",
                field=field,
                width=width,
                examples=", ".join(value[:60] for value in islice(values, _EXAMPLES)),
                count=len(values),
            )
            for (field, width), values in self._cut.items()
        ]
        found += [
            say("This format cannot hold {what}. Words affected: {count}.", what=what, count=count)
            for what, count in self._dropped.items()
            if count
        ]
        if self.unknown:
            found.append(say("Words written without an analysis: {count}.", count=self.unknown))
        if self.guessed:
            found.append(
                say("Unknown words written with a mere guess: {count}.", count=self.guessed)
            )
        return [*found, *self.remarks]
