"""From the lines of a plain text to passages, each with the reference that a reader would cite."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from workbench.text.cleaning import hyphenated_words, mend_broken_word, without_editors_signs
from workbench.text.heading_words import BOOK
from workbench.text.lines import PageLine, lines_of
from workbench.text.markers import PAGE, Marker, find_markers, take_pages, take_verse_numbers
from workbench.text.numbering import COUNTED, CitationScheme, Numbers, ReferenceCounter
from workbench.text.page import HEADING, PageLayout, SectionHeading
from workbench.text.references import CitationUnit, count_verses, starting_at, written_reference
from workbench.text.speakers import Turn, find_turns
from workbench.text.tokeniser import Passage, Tokeniser

VERSE, WRAPPED, PARAGRAPHS = "verse", "wrapped", "paragraphs"
_STOPPED = re.compile(r"[.!?…؟۔][\W\d]{0,8}$")


class SourceLine(NamedTuple):
    """A line of the file, as a preview shows it."""

    number: int
    text: str
    reference: str = ""
    role: str = ""
    reason: str = ""
    """Why leaving it out is proposed, if it is."""
    left_out: bool = False


class LaidOut(NamedTuple):
    passages: list[Passage]
    lines: list[SourceLine]
    units: list[CitationUnit]
    repeated: list[str]
    """The references that the file gives twice running, which the passages cannot show."""
    crowded: bool
    """Whether a unit was dropped because a reference holds no more."""


class _Piece(NamedTuple):
    line: int
    text: str
    numbers: Numbers
    role: str
    closes: bool


def lay_out(
    text: str,
    tokeniser: Tokeniser,
    first: tuple[int, ...] = (),
    left_out: frozenset[int] | None = None,
    units: Collection[str] | None = None,
    known: Mapping[int, str] | None = None,
) -> LaidOut:
    """Turn a plain text into passages with references, and into lines for the preview.

    `left_out` holds the numbers of the lines to pass over, and `units` the names of the units to
    cite by; None takes those proposed. `known` is as for `PageLayout`.
    """
    lines = lines_of(text)
    page = PageLayout(lines, known or {})
    omitted = frozenset(page.reasons) if left_out is None else left_out
    body = _Body([line for line in lines if line.number not in omitted], page, tokeniser)
    pieces = body.pieces()
    scheme = body.scheme(pieces)
    levels = scheme.chosen(units)
    marked = [n - len(levels) for n, level in enumerate(levels) if scheme.is_marked(level)]
    numbers = scheme.references(levels)
    passages = []
    shown: dict[int, Passage] = {}
    for piece, reference in zip(pieces, starting_at(numbers, first, marked), strict=True):
        passage = Passage(piece.text, written_reference(reference), piece.role, piece.closes)
        passages.append(passage)
        if not piece.text.isspace():
            shown.setdefault(piece.line, passage)
    repeated = [
        passages[place].reference
        for place, style in body.repeats
        if place < len(passages) and levels[-1].startswith((style, COUNTED))
    ]
    said = [not piece.text.isspace() for piece in pieces]
    previewed = [
        SourceLine(
            line.number,
            line.text,
            *shown.get(line.number, Passage(""))[1:3],
            page.reasons.get(line.number, ""),
            line.number in omitted,
        )
        for line in lines
    ]
    crowded = scheme.crowded and units is None
    return LaidOut(passages, previewed, scheme.units(levels, said), repeated, crowded)


def is_verse(text: str) -> bool:
    """Whether a text's line ends are its author's, in lines short enough to be verses."""
    lines = lines_of(text)
    if len(lines) < 2 or median(len(line.text) for line in lines) > 90:
        return False
    capitals = sum(not next(filter(str.isalpha, line.text), "").islower() for line in lines)
    if capitals >= 0.9 * len(lines) and not text.isupper():
        return True
    return len(lines) > 3 and _shape(lines) != WRAPPED


def _shape(lines: Sequence[PageLine]) -> str:
    """Whether a line is a verse, a paragraph, or only as much prose as fitted the page."""
    if not lines:
        return PARAGRAPHS
    lengths = sorted(len(line.text) for line in lines)
    width = lengths[len(lengths) * 19 // 20]
    inner = [(a.text, b.text) for a, b in pairwise(lines) if not a.closes]
    full = sum(len(a) + len(b.split(None, 1)[0]) + 3 >= width for a, b in inner)
    stopped = sum(bool(_STOPPED.search(line.text[-12:])) for line in lines)
    if 50 <= width <= 135 and len(inner) >= 2 and full >= 0.85 * len(inner) > stopped:
        return WRAPPED
    return PARAGRAPHS if median(lengths) > 90 or stopped >= 0.6 * len(lines) else VERSE


class _Body:
    """The lines that are read, with the numbers and names found in them."""

    def __init__(self, lines: list[PageLine], page: PageLayout, tokeniser: Tokeniser) -> None:
        self._lines, self._book = lines, page.book
        self._shape = _shape(lines)
        self._texts = texts = [line.text[page.labels.get(line.number, 0) :] for line in lines]
        short = bool(lines) and median(map(len, texts)) <= 90
        self._verses = take_verse_numbers(texts, tokeniser.numbers_are_words) if short else {}
        if self._verses and self._shape != WRAPPED:
            self._shape = VERSE
        hyphenated = hyphenated_words("\n".join(texts)) if "-" in tokeniser.joiners else frozenset()
        for place in range(len(texts) - 1):
            for following in range(place + 1, min(place + 4, len(texts))):
                if not texts[place].endswith(("-", "¬")) or any(texts[place + 1 : following]):
                    break
                texts[place], texts[following] = mend_broken_word(
                    texts[place], texts[following], hyphenated
                )
        self._pages = take_pages(texts)
        self._markers = [] if self._verses else find_markers(texts, tokeniser.numbers_are_words)
        self._turns = find_turns(self._unmarked(), self._shape == VERSE, tokeniser.abbreviations)
        self._headings = self._place(page.headings)
        unnumbered = [
            n for n, why in page.reasons.items() if why == HEADING and n not in page.headings
        ]
        counted = {n: SectionHeading(HEADING, c) for c, n in enumerate(sorted(unnumbered), 1)}
        self._beside = self._place(counted if len(counted) > 1 else {})
        if self._verses_run_on():
            uncited = {n: each for n, each in page.headings.items() if each.style != BOOK}
            self._beside = self._place(uncited)
            self._headings = self._place(
                {n: h for n, h in page.headings.items() if n not in uncited}
            )
        self.repeats: list[tuple[int, str]] = []
        """For each number that repeats the one before it, the next piece's place and the style."""

    def _unmarked(self) -> list[str]:
        texts = list(self._texts)
        for marker in self._markers:
            text = texts[marker.line]
            if marker.start < 40 and not text[: marker.start].strip():
                texts[marker.line] = " " * marker.end + text[marker.end :]
        return texts

    def _place(self, headings: dict[int, SectionHeading]) -> dict[int, list[SectionHeading]]:
        """Headings by the place of the first line that they stand over."""
        placed: dict[int, list[SectionHeading]] = {}
        waiting = sorted(headings.items(), reverse=True)
        for place, line in enumerate(self._lines):
            while waiting and waiting[-1][0] <= line.number:
                placed.setdefault(place, []).append(waiting.pop()[1])
        return placed

    def _verses_run_on(self) -> bool:
        """Whether the margin counts on over the headings, which are then not cited."""
        places, numbers = list(self._verses), list(self._verses.values())
        crossed = bool(places) and any(places[0] < place < places[-1] for place in self._headings)
        return crossed and all(a < b for a, b in pairwise(numbers))

    def _counts(self, events: dict[int, list[Marker | Turn]]) -> list[int]:
        """Each line's verse or paragraph, counted from the last heading."""
        counts: list[int] = []
        for start, end in pairwise(sorted({0, *self._headings, len(self._lines)})):
            starts = [p for p in range(start, end) if self._starts_unit(p, events.get(p, ()))]
            numbered = {n: self._verses[p] for n, p in enumerate(starts) if p in self._verses}
            shared = {
                n: len(self._texts[p]) + len(self._texts[starts[n - 1]])
                for n, p in enumerate(starts)
                if n and (p in events or p - 1 > starts[n - 1])
            }
            numbers = dict(zip(starts, count_verses(len(starts), numbered, shared), strict=True))
            number = numbers[starts[0]] if starts else 1
            counts += [number := numbers.get(place, number) for place in range(start, end)]
        return counts

    def _starts_unit(self, place: int, events: Sequence[Marker | Turn]) -> bool:
        text = self._texts[place]
        if self._shape == WRAPPED and not self._verses:
            return self._lines[place].opens or text.startswith(("\t", "  "))
        spoken = text[events[0].end :] if events and not text[: events[0].start].strip() else text
        return any(map(str.isalpha, spoken)) or place in self._verses

    def pieces(self) -> list[_Piece]:
        pieces: list[_Piece] = []
        events: dict[int, list[Marker | Turn]] = {}
        found: list[Marker | Turn] = [*self._markers, *self._pages, *self._turns]
        for event in sorted(found, key=lambda e: (e.line, e.end, e.start)):
            events.setdefault(event.line, []).append(event)
        counts = self._counts(events)
        numbering = ReferenceCounter(self._book, self._headings, self._markers)
        if self._pages:
            numbering.note(PAGE, max(0, self._pages[0].values[0] - 1))
        role = ""
        for place, (line, text) in enumerate(zip(self._lines, self._texts, strict=True)):
            for style, value in dict.fromkeys(self._headings.get(place, ())):
                if numbering.open(style, (value,)):
                    self.repeats.append((len(pieces), style))
            for heading in self._beside.get(place, ()):
                numbering.note(*heading)
            numbering.count(counts[place], place in self._headings)
            start = 0
            for event in events.get(place, ()):
                said = without_editors_signs(text[start : event.start])
                turn = isinstance(event, Turn)
                if said.strip() or (turn and place):
                    pieces.append(_Piece(line.number, said or " ", numbering.numbers, role, turn))
                if isinstance(event, Turn):
                    role = event.role
                elif event.style == PAGE:
                    numbering.note(PAGE, event.values[0])
                elif numbering.open(event.style, event.values):
                    self.repeats.append((len(pieces), event.style))
                start = event.end
            if said := without_editors_signs(text[start:]):
                said += "\n\n" if line.closes and self._shape != PARAGRAPHS else "\n"
                pieces.append(
                    _Piece(line.number, said, numbering.numbers, role, self._closes(place))
                )
            elif start and any(map(str.isalpha, text[: events[place][-1].start])):
                pieces.append(
                    _Piece(line.number, "\n", numbering.numbers, role, self._closes(place))
                )
        return pieces

    def _closes(self, place: int) -> bool:
        """Whether the line's end is a sentence's end."""
        if place + 1 in self._headings or place + 1 == len(self._lines):
            return True
        if self._shape == VERSE or (self._shape == WRAPPED and not self._lines[place].closes):
            return False
        text, following = self._texts[place], self._texts[place + 1].lstrip()
        runs_on = text.endswith(",") or following[:1].islower()
        return bool(_STOPPED.search(text[-12:])) or not runs_on

    def scheme(self, pieces: Sequence[_Piece]) -> CitationScheme:
        beside = [heading.style for placed in self._beside.values() for heading in placed]
        return CitationScheme(
            [piece.numbers for piece in pieces],
            self._headings,
            self._markers,
            beside + [PAGE] * bool(self._pages),
            self._book,
            verse=self._shape == VERSE,
            margin=bool(self._verses),
        )
