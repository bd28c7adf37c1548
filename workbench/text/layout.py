"""From the lines of a plain text to passages, each with the reference that a reader would cite."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from workbench.text.cleaning import hyphenated_words, mend_broken_word, without_editors_signs
from workbench.text.heading_words import BOOK
from workbench.text.markers import Marker, find_markers, take_verse_numbers
from workbench.text.page import PageLayout, PageLine, SectionHeading, lines_of
from workbench.text.references import count_verses, starting_at, written_reference
from workbench.text.speakers import Turn, find_turns
from workbench.text.tokeniser import Passage, Tokeniser

VERSE, WRAPPED, PARAGRAPHS = "verse", "wrapped", "paragraphs"
_COUNTED, _POEM = "counted", "poem"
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


class _Piece(NamedTuple):
    line: int
    text: str
    numbers: dict[str, int]
    role: str
    closes: bool


def lay_out(
    text: str,
    tokeniser: Tokeniser,
    first: tuple[int, ...] = (),
    left_out: frozenset[int] | None = None,
) -> tuple[list[Passage], list[SourceLine]]:
    """Turn a plain text into passages with references, and into lines for the preview.

    `left_out` holds the numbers of the lines to pass over; None takes those proposed.
    """
    lines = lines_of(text)
    page = PageLayout(lines)
    omitted = frozenset(page.reasons) if left_out is None else left_out
    body = _Body([line for line in lines if line.number not in omitted], page, tokeniser)
    pieces = list(body.pieces())
    levels = body.levels(pieces)
    marked = [n - len(levels) for n, level in enumerate(levels) if body.is_marked(level)]
    numbers = [tuple(piece.numbers.get(level, 1) for level in levels) for piece in pieces]
    passages = []
    shown: dict[int, Passage] = {}
    for piece, reference in zip(pieces, starting_at(numbers, first, marked), strict=True):
        passage = Passage(piece.text, written_reference(reference), piece.role, piece.closes)
        passages.append(passage)
        if not piece.text.isspace():
            shown.setdefault(piece.line, passage)
    return passages, [
        SourceLine(
            line.number,
            line.text,
            *shown.get(line.number, Passage(""))[1:3],
            page.reasons.get(line.number, ""),
            line.number in omitted,
        )
        for line in lines
    ]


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
        self._texts = texts = [line.text for line in lines]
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
        self._markers = [] if self._verses else find_markers(texts, tokeniser.numbers_are_words)
        self._turns = find_turns(self._unmarked(), self._shape == VERSE, tokeniser.abbreviations)
        self._headings = self._place(page.headings)
        if self._verses_run_on():
            self._headings = {
                place: books
                for place, headings in self._headings.items()
                if (books := [heading for heading in headings if heading.style == BOOK])
            }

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
        spoken = text[events[0].end :] if events and not events[0].start else text
        return any(map(str.isalpha, spoken)) or place in self._verses

    def pieces(self) -> Iterator[_Piece]:
        events: dict[int, list[Marker | Turn]] = {}
        found: list[Marker | Turn] = [*self._markers, *self._turns]
        for event in sorted(found, key=lambda e: (e.line, e.end)):
            events.setdefault(event.line, []).append(event)
        counts = self._counts(events)
        numbering = _ReferenceCounter(self._book, self._headings, self._markers)
        role = ""
        for place, (line, text) in enumerate(zip(self._lines, self._texts, strict=True)):
            for heading in self._headings.get(place, ()):
                numbering.set(*heading)
            numbering.count(counts[place], place in self._headings)
            start = 0
            for event in events.get(place, ()):
                said = without_editors_signs(text[start : event.start])
                turn = isinstance(event, Turn)
                if said.strip() or (turn and place):
                    yield _Piece(line.number, said or " ", numbering.numbers, role, turn)
                if isinstance(event, Turn):
                    role = event.role
                else:
                    numbering.mark(event)
                start = event.end
            if said := without_editors_signs(text[start:]):
                said += "\n\n" if line.closes and self._shape != PARAGRAPHS else "\n"
                yield _Piece(line.number, said, numbering.numbers, role, self._closes(place))
            elif start and any(map(str.isalpha, text[: events[place][-1].start])):
                yield _Piece(line.number, "\n", numbering.numbers, role, self._closes(place))

    def _closes(self, place: int) -> bool:
        """Whether the line's end is a sentence's end."""
        if place + 1 in self._headings or place + 1 == len(self._lines):
            return True
        if self._shape == VERSE or (self._shape == WRAPPED and not self._lines[place].closes):
            return False
        text, following = self._texts[place], self._texts[place + 1].lstrip()
        runs_on = text.endswith(",") or following[:1].islower()
        return bool(_STOPPED.search(text[-12:])) or not runs_on

    def levels(self, pieces: Sequence[_Piece]) -> list[str]:
        """The styles of number that make up a reference, largest unit first."""
        if any(marker.style == "full" for marker in self._markers):
            return [f"full{n}" for n in range(max(len(m.values) for m in self._markers))]
        styles = _by_size(self._headings, self._markers)
        for upper, lower in pairwise(list(styles)):
            if upper != BOOK and self._adds_nothing(upper, lower):
                styles.remove(upper)
        if self._book and BOOK not in styles:
            styles.insert(0, BOOK)
        if self._markers:
            return styles
        if any(piece.numbers.get(_POEM) for piece in pieces):
            styles.append(_POEM)
        return [*styles, _COUNTED] if styles or self._verses else [BOOK, _COUNTED]

    def _adds_nothing(self, upper: str, lower: str) -> bool:
        """Whether the upper level can be dropped: it is marked only here and there, and the lower
        one counts on through it."""
        chapters, sections = (
            [marker.values[0] for marker in self._markers if marker.style == style]
            for style in (upper, lower)
        )
        gaps = any(b > a + 1 for a, b in pairwise(chapters))
        return gaps and len(sections) > 1 and 1 not in sections[1:]

    def is_marked(self, level: str) -> bool:
        if level == _COUNTED:
            return bool(self._verses)
        return level.startswith("full") or any(m.style == level for m in self._markers)


def _by_size(headings: dict[int, list[SectionHeading]], markers: Sequence[Marker]) -> list[str]:
    """The styles of number, largest unit first.

    The rarer a style of number, the larger its unit; and a heading's is above a marker's.
    """
    above = Counter(heading.style for placed in headings.values() for heading in placed)
    within = Counter(marker.style for marker in markers)
    return sorted(above, key=lambda s: (s != BOOK, above[s])) + sorted(
        within, key=within.__getitem__
    )


class _ReferenceCounter:
    """The current number of each level. `numbers` is replaced, never changed."""

    def __init__(
        self, book: int, headings: dict[int, list[SectionHeading]], markers: Sequence[Marker]
    ) -> None:
        self._order = _by_size(headings, markers)
        seen: dict[str, list[int]] = {}
        for style, value in (heading for placed in headings.values() for heading in placed):
            seen.setdefault(style, []).append(value)
        self._unopened = {style: min(1, values[0] - 1) for style, values in seen.items()}
        for marker in markers:
            seen.setdefault(marker.style, []).append(marker.values[0])
        self._restarting = {s for s in seen if any(b <= a for a, b in pairwise(seen[s]))}
        # What comes before the first number, such as a preface, has the number before it.
        self.numbers = {style: values[0] - 1 for style, values in seen.items()}
        self.numbers.setdefault(BOOK, book or 1)

    def set(self, style: str, value: int) -> None:
        lower = self._order[self._order.index(style) + 1 :]
        restarted = (s for s in lower if s in self._restarting or not self.numbers.get(s))
        # A first section is often unmarked; what precedes a first heading is a preface.
        firsts = {s: self._unopened.get(s, 1) for s in restarted}
        self.numbers = {**self.numbers, **firsts, style: value}
        self.numbers.pop(_POEM, None)

    def mark(self, marker: Marker) -> None:
        if marker.style == "full":
            self.numbers = {f"full{n}": value for n, value in enumerate(marker.values)}
        elif "full0" not in self.numbers:
            self.set(marker.style, marker.values[0])

    def count(self, number: int, after_heading: bool) -> None:
        last = self.numbers.get(_COUNTED, 0)
        if number != last:
            self.numbers = {**self.numbers, _COUNTED: number}
        if number == 1 < last and not after_heading:
            self.numbers[_POEM] = self.numbers.get(_POEM, 1) + 1
