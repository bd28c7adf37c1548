"""Finding words again in the text that they were cut from, by their letters alone.

Reading drops hyphens and editors' signs, composes accents and parts ligatures. The bare letters
stay the same, and so a word's place among them ties it to the markup around it.
"""

import unicodedata
from collections.abc import Iterator, Sequence

from workbench.languages.base import Language
from workbench.text.model import Word

_REACH, _CONTEXT = 200, 6


class BareLetters(dict[int, str]):
    """Called with a string, gives its bare letters."""

    def __init__(self, language: Language, words: Sequence[Word]) -> None:
        self._digits = language.numbers_are_words
        self._signs = {word.form[0] for word in words} - set("'’-")
        """Those that count as letters because they are words, as & is."""

    def __missing__(self, code: int) -> str:
        sign = unicodedata.category(chr(code)) in ("So", "No")  # № and ² are no parts of words
        parted = chr(code) if sign else unicodedata.normalize("NFKD", chr(code))
        parted = parted.replace("ʼ", "").replace("ς", "σ")
        bare = self[code] = "".join(
            c for c in parted if c.isalpha() or c in self._signs or (self._digits and c.isdecimal())
        )
        return bare

    def __call__(self, text: str) -> str:
        return text.translate(self)


def located(words: Sequence[str], letters: str) -> Iterator[range]:
    """Where each word's letters stand; an empty range for one that is not found."""
    start = 0
    for place, word in enumerate(words):
        found = start
        if not letters.startswith(word, start):
            phrase = "".join(words[place : place + _CONTEXT])
            found = letters.find(phrase, start, start + _REACH + len(phrase))
        if found >= 0:
            start = found + len(word)
        yield range(found, start) if found >= 0 else range(0)
