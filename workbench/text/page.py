"""What on a page is not the text: titles, menus, headings and footers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench.messages import say
from workbench.text.heading_words import BOOK, GREETING, STAGE, heading_word, ordinal
from workbench.text.labels import find_labels
from workbench.text.lines import PageLine
from workbench.text.markers import is_reference, opening_reference
from workbench.text.numerals import figure, in_sequence

TITLE, MENU, HEADING, FOOTER = say("title"), say("menu"), say("heading"), say("footer")
UNNAMED_STYLES = frozenset(("number", "titled", "second", "third"))
"""Those of headings that have a number, and no word for what it counts."""

_TOKEN = re.compile(r"[^\W_]+")
_PUNCTUATED = re.compile(r"[.,;:!?…؟،؛][\W]*$")
_SITE = re.compile(
    r"Latin Library|Classics (?:Home ?)?page|Project Gutenberg|Wikisource|©|https?://|www\.", re.I
)
_GUTENBERG = re.compile(r"\*\*\* ?(START|END) OF TH\w+ PROJECT GUTENBERG")
_OUTLINE = re.compile(r"\s*[\[(§]? ?((?:\d{1,4}\.){0,2}\d{1,4}|[IVXLC]{1,9}(?=[.\])]))(?!\w)")
_MOST_STYLES, _LONGEST_ITEM = 8, 45
_LETTERED = re.compile(r"\s*(?:[IVXLC]{2,9}|\d{1,3})[a-d]\.?(?:\s|$)")
_LONGEST_TITLE, _LONGEST_HEADING, _SHORTEST_BODY = 16, 8, 25
_LONGEST_CAPITALS = 300


class SectionHeading(NamedTuple):
    style: str
    """Headings of one style number one level of the reference."""
    value: int


class PageLayout:
    """Finds the lines to leave out, and the headings that number the text.

    When in doubt it keeps a line, since a lost word costs more than a stray one.
    """

    def __init__(self, lines: Sequence[PageLine], known: Mapping[int, str]) -> None:
        """`known` has the lines that the document itself marks as no text, with the reason."""
        self.reasons = {n: reason for n, reason in known.items() if reason != HEADING}
        self.reasons |= _licence(lines)
        self.labels: dict[int, int] = {}
        """Where the text begins, in the lines that open with a label such as CAPUT 2."""
        lines = [line for line in lines if line.number not in self.reasons]
        self._styled = {
            line.number for line in lines if line.number in known and not is_reference(line.text)
        }
        self.headings: dict[int, SectionHeading] = {}
        self.book = 0
        """The number that the title gives."""
        self._short = {
            line.number: tokens
            for line in lines
            if len(line.text) < 160 and len(tokens := _TOKEN.findall(line.text)) <= _LONGEST_TITLE
        }
        self._capitals = sum(line.text.isupper() for line in lines) * 2 > len(lines)
        self._substantial = sum(line.text.count(" ") + 1 for line in lines) >= _SHORTEST_BODY
        bare = sum(line.alone and self._is_bare(line) for line in lines)
        self._spaced_out = bare > 3 and bare * 3 > len(lines)
        self._find_footer(lines)
        self._cited = {line.number for line in lines if opening_reference(line.text)} - self._styled
        listed = all(line.alone and len(line.text) < _LONGEST_ITEM for line in lines)
        if len(lines) > 3 and listed and not self._styled and not find_labels(lines):
            return  # a list of words or phrases, in which nothing stands out
        self._find_menus(lines)
        rest = [line for line in lines if line.number not in self.reasons]
        self._find_numbered_headings(rest)
        self._find_titles(rest)
        if all(line.number in self.reasons for line in lines):
            self.reasons, self.headings = {}, {}

    def _is_bare(self, line: PageLine, longest: int = _LONGEST_HEADING) -> bool:
        tokens = self._short.get(line.number)
        return bool(tokens and len(tokens) <= longest) and not _PUNCTUATED.search(line.text)

    def _find_footer(self, lines: Sequence[PageLine]) -> None:
        tail: list[PageLine] = []
        named_site = False
        for line in reversed(lines[-8:]):
            site = line.number in self._short and bool(_SITE.search(line.text))
            if not site and not self._is_bare(line, 4):
                break
            tail.append(line)
            named_site = named_site or site
            if named_site and line.opens:
                break
        if named_site:
            self.reasons.update((line.number, FOOTER) for line in tail)

    def _find_menus(self, lines: Sequence[PageLine]) -> None:
        """Find the links to chapters before the text: three or more rising numbers and little
        else."""
        run: list[int] = []
        numbers: list[int] = []
        for line in lines[:400]:
            tokens = _TOKEN.findall(line.text[:4000])
            figures = [value for token in tokens if (value := figure(token))]
            said = len(figures) < len(tokens) and _PUNCTUATED.search(line.text[-12:])
            in_menu = bool(figures) and len(figures) * 2 >= len(tokens) and not said
            in_menu = in_menu and line.number not in self._cited
            if in_menu and len(figures) > 5 and _mostly_rise(figures):
                self.reasons[line.number] = MENU
            if not in_menu or (numbers and figures[0] <= numbers[-1]):
                if len(numbers) >= 3 and numbers == sorted(numbers):
                    self.reasons.update(dict.fromkeys(run, MENU))
                run, numbers = [], []
            if in_menu:
                run.append(line.number)
                numbers += figures
            elif line.text.isupper() and len(line.text) < _LONGEST_CAPITALS:
                continue
            elif line.number not in self._short or not (line.opens or line.closes):
                break

    def _find_numbered_headings(self, lines: Sequence[PageLine]) -> None:
        by_style: dict[str, list[tuple[int, int]]] = {}
        labels = find_labels(lines)
        dense = sum(line.opens for line in lines[2:]) * 20 < len(lines)  # as in a word processor
        for line in lines:
            styled = line.number in self._styled
            heading = self._numbered(line) if line.opens else None
            if dense and not heading and line.text.isupper():
                heading = self._numbered(line._replace(closes=True))
            label = labels.get(line.number)
            if label and not (heading and heading.style == BOOK):
                self.headings[line.number] = SectionHeading(label.unit, label.value)
                if label.heads or styled:
                    self.reasons[line.number] = HEADING
                else:
                    self.labels[line.number] = label.end
            elif styled and (heading := _in_outline(line.text) or heading):
                self.reasons[line.number] = HEADING
                if not heading_word(STAGE, heading.style):
                    self.headings[line.number] = heading
            elif heading:
                by_style.setdefault(heading.style, []).append((line.number, heading.value))
        capitals = {line.number for line in lines if line.text.isupper()}
        for style, found in sorted(by_style.items(), key=lambda s: -len(s[1]))[:_MOST_STYLES]:
            values = [value for _, value in found]
            if style == "number" and not any(value % 5 for value in values):
                continue  # verse numbers that stand on lines of their own
            if style == "titled" and sum(n not in capitals for n, _ in found) * 3 > len(lines):
                continue  # numbered paragraphs that happen to be short
            if style.isupper() and len(found) == 1 and BOOK in by_style:
                continue  # a title that repeats the book's number
            kept = [True] * len(found) if style == BOOK else in_sequence(values)
            for (number, value), fits in zip(found, kept, strict=True):
                if fits or (value == 1 and style != "titled"):
                    self.reasons[number] = HEADING
                    if not heading_word(STAGE, style):
                        self.headings[number] = SectionHeading(style, value)

    def _numbered(self, line: PageLine) -> SectionHeading | None:
        tokens = self._short.get(line.number)
        if not tokens or line.text.lstrip()[0] in "[(§" or line.number in self._cited:
            return None
        capitals = line.text.isupper() and not self._capitals
        for place, token in enumerate(tokens[:-1]):
            named = (capitals or len(tokens) <= 3) and bool(heading_word(BOOK, token.upper()))
            if named and (value := figure(tokens[place + 1]) or ordinal(tokens[place + 1 :])):
                return SectionHeading(BOOK, value)
        if value := figure(tokens[0]):
            if len(tokens) == 1:
                return SectionHeading("number" if tokens[0].isdecimal() else "titled", value)
            dotted = line.text.lstrip().startswith(tokens[0] + ".") and not figure(tokens[1])
            titled = line.closes and (capitals or (dotted and self._is_bare(line)))
            return SectionHeading("titled", value) if titled else None
        named = capitals or (len(tokens) == 2 and tokens[0].istitle())
        if named and len(tokens) > 1 and (value := figure(tokens[1]) or ordinal(tokens[1:])):
            return SectionHeading(tokens[0].upper(), value)
        return None

    def _find_titles(self, lines: Sequence[PageLine]) -> None:
        in_front, speakers = True, self._speakers(lines)
        for line, following in zip(lines, [*lines[1:], None], strict=False):
            if line.number in self.reasons:
                continue
            if line.number in self._styled and line.number not in speakers:
                self.reasons[line.number] = TITLE if in_front else HEADING
                if in_front:
                    self.book = self.book or _book_in_title(_TOKEN.findall(line.text))
                continue
            if line.number in speakers or line.number in self.labels or line.number in self._cited:
                in_front = False
                continue
            over_heading = in_front and following is not None and following.number in self.headings
            tokens = self._short.get(line.number, [])
            if (
                in_front
                and not tokens
                and len(line.text) < _LONGEST_CAPITALS
                and line.text.isupper()
            ):
                tokens = _TOKEN.findall(line.text)
            capitals = bool(tokens) and line.text.isupper() and not self._capitals
            named = (
                line.alone
                and self._substantial
                and (over_heading or not self._spaced_out)
                and self._is_bare(line, _LONGEST_HEADING if in_front else 2)
                and line.text.lstrip()[0].isupper()
            )
            if in_front and ((capitals and (line.closes or len(tokens) > 1)) or named):
                self.reasons[line.number] = TITLE
                self.book = self.book or _book_in_title(tokens)
            elif (
                line.alone and self.headings and len(line.text) < 30 and _LETTERED.match(line.text)
            ):
                self.reasons[line.number] = HEADING  # a poem's second part: the count goes on
            elif named or (capitals and line.alone and self._is_heading(line, tokens)):
                self.reasons[line.number] = HEADING
            else:
                in_front = False

    def _speakers(self, lines: Sequence[PageLine]) -> set[int]:
        """The lines that hold only a name, if two or more names take turns."""
        names = {
            line.number: tokens[0]
            for line in lines
            if len(tokens := self._short.get(line.number, [])) == 1
            and tokens[0][0].isupper()
            and line.number not in self.reasons
        }
        counts = Counter(names.values())
        recurring = [number for number, name in names.items() if counts[name] > 1]
        if len({names[number] for number in recurring}) < 2:
            return set()
        return {number for number in names if number >= recurring[0]}

    def _is_heading(self, line: PageLine, tokens: Sequence[str]) -> bool:
        greeting = bool(heading_word(GREETING, line.text))
        return self._is_bare(line) or (greeting and len(tokens) <= _LONGEST_HEADING)


def _licence(lines: Sequence[PageLine]) -> dict[int, str]:
    """The lines that Project Gutenberg puts before and after a book."""
    reasons: dict[int, str] = {}
    for place, line in enumerate(lines):
        if mark := _GUTENBERG.match(line.text):
            if mark[1] == "END":
                return reasons | {each.number: FOOTER for each in lines[place:]}
            reasons = reasons or {each.number: TITLE for each in lines[: place + 1]}
    return reasons


def _mostly_rise(numbers: Sequence[int]) -> bool:
    return sum(b == a + 1 for a, b in pairwise(numbers)) >= 0.7 * len(numbers)


def _in_outline(heading: str) -> SectionHeading | None:
    """The number that opens what is known to be a heading: IV., § 3, or 2.1 one level down."""
    if not (match := _OUTLINE.match(heading)):
        return None
    *above, own = match[1].split(".")
    return SectionHeading(("titled", "second", "third")[len(above)], figure(own))


def _book_in_title(tokens: list[str]) -> int:
    """The book's number in a title, such as In Catilinam I or ORATIO PRIMA, or else 0.

    A number as high as a year does not count.
    """
    if len(tokens) < 2:
        return 0
    value = figure(tokens[-1]) or ordinal(tokens[-2:]) or ordinal(tokens[-1:])
    return value if value < 150 else 0
