"""Gathering the pieces of a TEI text into stretches that share their reference and role."""

import re
from typing import NamedTuple

from workbench.formats.tei.numbering import Boundary
from workbench.text.cleaning import clean, without_editors_signs

LINE_END = "\x1e"
"""White space to Python, and never in XML, whose own line ends mean nothing."""

_HYPHENS = "-\u00ad\u2010\u2011¬"
_HYPHENATED = re.compile(r"(?<=[^\W\d_])[-\u00ad] ?\n\s*(?=[^\W\d_])")
_SPACES = re.compile(r"[ \t\r\n]+")
_SPACE = re.compile(r"\s")


class Stretch(NamedTuple):
    pieces: list[str]
    boundaries: int
    """How many of them lie before it."""
    role: str

    @property
    def text(self) -> str:
        plain = _SPACES.sub(" ", _HYPHENATED.sub("", "".join(self.pieces)))
        return without_editors_signs(clean(plain.replace(LINE_END, "\n")))


class StretchCollector:
    """A word that runs over a line or a page belongs where it begins."""

    def __init__(self) -> None:
        self.stretches = [Stretch([], 0, "")]
        self.boundaries: list[Boundary] = []
        self.role = ""
        self.closing: set[int] = set()
        """The stretches whose end ends a sentence."""
        self.said: list[str] = []
        """All pieces but white space, as they came."""
        self.length = 0
        self._end = self._ink = ""
        """The last two characters, with and without white space at the end."""
        self._inked = 0, 0
        """The stretch and the piece where `_ink` stands."""
        self._broken = self._glued = self._owes_line = False

    @property
    def ends_in_letter(self) -> bool:
        return self._end[-1:].isalpha()

    def say(self, text: str) -> None:
        if not text:
            return
        if not text.isspace():
            self.said.append(text)
            self.length += len(text)
            if self._glued or (self._broken and self._is_hyphenated(text.lstrip()[0])):
                self._take_back_space()
                text = text.lstrip()
            self._broken = self._glued = False
        if self._owes_line or self.stretches[-1][1:] != (len(self.boundaries), self.role):
            rest_of_word = _SPACE.split(text, maxsplit=1)[0] if self.ends_in_letter else ""
            self._append(rest_of_word)
            if not (text := text[len(rest_of_word) :]):
                return
            self._append(LINE_END * self._owes_line)
            self._owes_line = False
            self.stretches.append(Stretch([], len(self.boundaries), self.role))
        self._append(text)

    def allow_hyphen(self) -> None:
        """A line or a page ends here, so that a hyphen before it does not end its word."""
        self._broken = True

    def glue(self, glued: bool = True) -> None:
        """What is said next belongs to the last word."""
        self._glued = glued

    def end_sentence(self, space: str) -> None:
        self._append(space)
        self.closing.add(len(self.stretches) - 1)
        self.stretches.append(Stretch([], len(self.boundaries), self.role))
        self._ink, self._owes_line = "", False

    def _append(self, text: str) -> None:
        if text:
            pieces = self.stretches[-1].pieces
            pieces.append(text)
            if not text.isspace():
                self._ink = (self._end + text).rstrip()[-2:]
                self._inked = len(self.stretches) - 1, len(pieces) - 1
            self._end = (self._end + text)[-2:]

    def _is_hyphenated(self, following: str) -> bool:
        letter, hyphen = self._ink[:-1], self._ink[-1:]
        goes_on = following.islower() or (following.isupper() and letter.isupper())
        return hyphen in _HYPHENS and letter.isalpha() and goes_on

    def _take_back_space(self) -> None:
        if not self._ink:
            return
        stretch, piece = self._inked
        pieces = self.stretches[stretch].pieces
        dropped = [
            *pieces[piece + 1 :],
            *(p for s in self.stretches[stretch + 1 :] for p in s.pieces),
        ]
        self._owes_line = self._owes_line or LINE_END in dropped
        del self.stretches[stretch + 1 :], pieces[piece + 1 :]
        pieces[piece] = pieces[piece].rstrip().rstrip(_HYPHENS)
        self._end = self._ink.rstrip(_HYPHENS)
