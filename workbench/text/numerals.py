"""The numbers of books, chapters and poems, as headings write them."""

import re
from collections.abc import Sequence

_ROMAN = re.compile(r"(?=.)(C{0,3})(XC|XL|L?X{0,4})(IX|IV|V?I{0,4})")
_LETTER_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


def roman(written: str) -> int:
    """The value of a Roman numeral below 400, or else 0."""
    if not _ROMAN.fullmatch(written):
        return 0
    values = [_LETTER_VALUES[letter] for letter in written]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))


def figure(written: str) -> int:
    """The value of a number in Arabic or Roman figures, or else 0."""
    return int(written) if written.isdecimal() and len(written) < 7 else roman(written)


def in_sequence(values: Sequence[int], step: int = 3, restart: int = 1) -> list[bool]:
    """Which numbers belong to a count that rises by small steps, and may start again.

    It starts again at 2 where first sections bear no number.
    """
    kept: list[bool] = []
    last = 0
    for place, value in enumerate(values):
        followed = value + 1 in values[place + 1 : place + 3]
        fits = followed or (last > 0 and (last < value <= last + step or 0 < value <= restart))
        if followed and last and value != 1 and last + 1 in values[place + 1 : place + 3]:
            fits = last + 1 == value  # a stray number, as the count goes on after it
        kept.append(fits)
        last = value if fits else last
    return kept
