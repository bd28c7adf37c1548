"""A document's text as it reads, paragraph by paragraph, without its format's markup."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from workbench.formats import limits
from workbench.formats.base import Content, Source
from workbench.formats.running_text import read_lines
from workbench.messages import say
from workbench.text.cleaning import clean
from workbench.text.heading_words import division, ordinal
from workbench.text.numerals import figure, roman
from workbench.text.page import HEADING

NOTES, APPARATUS, HIDDEN = say("notes"), say("apparatus"), say("hidden text")
DELETED, BOXES, SURROUNDINGS = say("deleted text"), say("text boxes"), say("menus and margins")
"""What words are left out as."""

_UP, _DOWN = "\ufdd0", "\ufdd1"
"""Around raised text, until its paragraph is whole. Unicode keeps them for such private use."""
_RAISED = re.compile(f"{_UP}([^{_UP}{_DOWN}]*){_DOWN}")
_NOTE_MARK = re.compile(r"\W*(?:([a-zα-ωA-Z])\1?|\d+[a-z]?)(?:\W+(?:[a-zα-ω]{1,2}|\d+))*\W*")
_WORD, _TOKEN = re.compile(r"[^\W\d_]+"), re.compile(r"[^\W_]+")
_LONGEST_HEADING = 300


class _Paragraph(NamedTuple):
    text: str
    reason: str
    apart: bool
    numbers: Sequence[int]


class Transcript:
    """Readers write text into the open paragraph, and say what they pass over."""

    def __init__(self) -> None:
        self._paragraphs: list[_Paragraph] = []
        self._open: list[str] = []
        self._numbers: Sequence[int] = ()
        self._left_out: Counter[str] = Counter()
        self.warnings: list[str] = []

    def write(self, text: str, raised: bool = False) -> None:
        if text:
            self._open.append(f"{_UP}{text}{_DOWN}" if raised else text)

    def leave_out(self, kind: str, text: str) -> None:
        self._left_out[kind] += sum(1 for _ in _WORD.finditer(text))

    def number(self, numbers: Sequence[int]) -> None:
        """Give the open paragraph the automatic number of a list or outline, one for each level."""
        self._numbers = tuple(numbers)

    def end_paragraph(self, reason: str = "", apart: bool = False) -> None:
        """`reason` is why it is no part of the text. One that is `apart` has blank lines around it,
        and is dropped if it is empty."""
        text, self._open = "".join(self._open), []
        if _UP in text:
            text = _RAISED.sub(_lowered, text.replace(_DOWN + _UP, ""))
        if not text.strip():
            self._paragraphs += [_Paragraph("", "", False, ())] * (not apart)
            return
        if reason == HEADING and len(text) > _LONGEST_HEADING:
            reason = ""  # the text itself, in a heading's style
        apart = apart or reason == HEADING or "\n" in text
        self._paragraphs.append(_Paragraph(text.strip("\n"), reason, apart, self._numbers))
        self._numbers = ()

    def read(self, source: Source) -> Content:
        self.end_paragraph(apart=True)
        limits.check_characters(source.name, sum(len(each.text) for each in self._paragraphs))
        parts: list[str] = []
        known: dict[int, str] = {}
        count = 0
        for paragraph, label in zip(self._paragraphs, self._labels(), strict=True):
            if paragraph.apart and parts and parts[-1]:
                parts.append("")
                count += 1
            parts += [text := clean(label + paragraph.text), *[""] * paragraph.apart]
            lines = range(count + 1, count + text.count("\n") + 2)
            known |= dict.fromkeys(lines if paragraph.reason else (), paragraph.reason)
            count += len(lines) + paragraph.apart
        content = read_lines("\n".join(parts), source, known)
        content.warnings += self.warnings
        content.left_out |= +self._left_out
        return content

    def _labels(self) -> list[str]:
        """Automatic numbers as they would be typed. They count only if they number the text as a
        whole: not for a list within it, nor for headings that have numbers of their own."""
        headings = [each for each in self._paragraphs if each.reason == HEADING]
        body = [each for each in self._paragraphs if each.text and not each.reason]
        in_headings = not any(_is_numbered(each.text) for each in headings)
        in_body = sum(bool(each.numbers) for each in body) * 3 > len(body)

        def label(paragraph: _Paragraph) -> str:
            numbers = paragraph.numbers
            if paragraph.reason == HEADING and numbers and in_headings:
                return ".".join(map(str, numbers[-3:])) + ". "
            if not paragraph.reason and numbers and in_body:
                return f"({numbers[-1]}) " if numbers[1:] else f"{numbers[0]}. "
            return ""

        return list(map(label, self._paragraphs))


def _is_numbered(heading: str) -> bool:
    tokens = _TOKEN.findall(heading)
    return any(
        (figure(token) or ordinal([token])) and (not place or division(tokens[place - 1].upper()))
        for place, token in enumerate(tokens)
    )


def _lowered(raised: re.Match[str]) -> str:
    """Raised text as a typist would give it. A figure before a word numbers a section; a figure or
    letter behind one calls a note. Other letters belong to their word, as in Mlle or XIIo."""
    text, line = raised[1], raised.string
    before = line[max(0, raised.start() - 12) : raised.start()].rpartition(_DOWN)[2]
    after = line[raised.end() : raised.end() + 1]
    if len(text) > 20 or not _NOTE_MARK.fullmatch(text):
        return text
    spaces = " " * (text != text.strip())
    if text.strip().isdecimal():
        calls = before[-1:].strip() and not text[0].isspace() and not after.isalpha()
        return spaces if calls else f" {text} "
    if text.isalpha() and before[-1:].isalnum():
        word = _TOKEN.findall(before)[-1]
        if after.isalpha() or word.isdecimal() or roman(word):
            return text
    return spaces or " " * (before[-1:].isalpha() and after.isalpha())


class Outline:
    """Counts the items of a list or the headings of a document, level by level."""

    def __init__(self) -> None:
        self._numbers: list[int] = []

    def advance(self, depth: int, start: int = 1) -> list[int]:
        """The numbers of the next item at this depth, which counts from 0."""
        above = (self._numbers + [0] * depth)[:depth]
        own = self._numbers[depth : depth + 1]
        self._numbers = [*above, own[0] + 1 if own and own[0] else start]
        return self._numbers


def whole_number(written: str | None, default: int) -> int:
    """An attribute's value, if it is a sound one."""
    return int(written) if written and written.isdecimal() and len(written) < 6 else default
