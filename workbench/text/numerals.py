"""The numbers of books, chapters and poems, as headings write them."""

import re

_ROMAN = re.compile(r"(?=.)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,4})")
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
