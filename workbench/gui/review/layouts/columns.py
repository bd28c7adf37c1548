"""A word's candidates set in columns: each lemma once, with its inflections beside it."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from workbench.gui.review.layouts.band import FAINT, TROUGH, Band, Hit
from workbench.gui.review.layouts.base import GAP, Measures, tint_of
from workbench.gui.review.layouts.faces import Face
from workbench.gui.review.rows import (
    ACCENT,
    CLAUSE,
    DOUBTFUL,
    MUTED,
    PLAIN,
    PROPOSED,
    SURE,
    CandidateLine,
    Row,
    percent,
)

_SPACE = 6
_CERTAIN = 0.99
"""From here on, only the current word has its percentage: a column of them would say nothing."""
_PLAUSIBLE = 0.01
"""A candidate below it gets no percentage, and steps back."""

Run = tuple[str, Face, str]
"""A text, its face and its tone."""


class ColumnEntry(NamedTuple):
    """A lemma, an inflection or a remark."""

    line: int
    """The number of the row's line that it stands for."""
    runs: list[Run]
    sign: Run | None = None
    """What stands before it: a digit, or the sign of a decision or a remark."""
    share: Run | None = None
    meaning: str = ""
    """Set in what room is left."""
    tint: str = ""
    hushed: bool = False
    """Whether its share keeps its room, but is not written."""


class CandidateColumns:
    """The first lemma and the first inflection have columns of their own, down which the eye can
    run. The others begin at tab stops."""

    def __init__(self, measures: Measures, start: int, line: int) -> None:
        faces = self._faces = measures.faces
        self._codes, self._line = measures.codes, line
        self._end, self._sign_width = measures.width - GAP // 2, faces.strong.width("00") + 5
        room, code = self._end - start, measures.codes * (faces.code.width("00000") + _SPACE)
        second = start + min(20 * faces.em, room * 36 // 100)
        third = min(second + (19 if room > 60 * faces.em else 17) * faces.em + code, self._end)
        count = (self._end - third) // (21 * faces.em // 2 + code)
        further = [third + (self._end - third) * n // count for n in range(count)]
        self._stops = [start, second, *further, self._end]

    def set_row(self, band: Band, number: int, row: Row, current: bool, top: int) -> int:
        """Returns the number of lines that it takes: one, if it is decided and not current."""
        if row.word.decision and not current:
            self._set_folded(band, number, [*chain(*self._groups(row, current, True))], top)
            return 1
        left, down = self._stops[0], 0
        for group in self._groups(row, current, False):
            if left > self._stops[0] and not self._fits(group, left):
                short_remark = bool(group[0].sign) and self._fits(group, self._stops[1])
                left, down = self._stops[short_remark], down + 1
            for entry in group:
                width = self._width(entry)
                if left + width > self._end and left > self._stops[1]:
                    left, down = self._stops[1], down + 1
                end = self._entry_end(entry, left, width)
                self._set(band, number, entry, left, end, top + down * self._line)
                left = end
        return down + 1

    def _set_folded(self, band: Band, number: int, entries: list[ColumnEntry], top: int) -> None:
        """Each entry leaves those after it room for their sign and a few letters."""
        left, least = self._stops[0], self._sign_width + 3 * self._faces.em
        for done, entry in enumerate(entries, 1):
            end = self._entry_end(entry, left, self._width(entry))
            end = min(end, self._end - least * (len(entries) - done))
            end = max(end, left + least)
            self._set(band, number, entry, left, end, top)
            left = end

    def _groups(self, row: Row, current: bool, folded: bool) -> list[list[ColumnEntry]]:
        """What is kept together on a line if possible: a lemma with its inflections, or a remark.
        A verb's clause goes with its first candidate."""
        lemmas: dict[tuple[str, str], list[ColumnEntry]] = {}
        lines = row.lines[: len(row.candidates)]
        said = [line.gloss[:3] for line in lines]
        for number, line in enumerate(lines[:1] if folded else lines):
            key = line.gloss[:2]
            if key not in lemmas:
                glossed = any(lemma == line.lemma for lemma, _ in lemmas)
                lemmas[key] = [self._lemma(number, line, glossed)]
            # Two candidates may differ only in what a clitic is.
            alike = said.count(said[number]) > 1
            lemmas[key].append(self._inflection(number, line, current, alike))
        groups = list(lemmas.values())
        if groups and not current and row.doubtful:
            groups[0][1] = groups[0][1]._replace(tint=tint_of(row))
        elif groups and not current and (lines[0].confidence or 0) >= _CERTAIN:
            groups[0][1] = groups[0][1]._replace(hushed=True)
        for number, line in enumerate(row.lines[len(lines) :], len(lines)):
            if line.sign == CLAUSE and groups:
                groups[0].insert(2, self._remark(number, line))
            else:
                groups.append([self._remark(number, line)])
        return groups

    def _lemma(self, number: int, line: CandidateLine, glossed: bool) -> ColumnEntry:
        faces = self._faces
        face = faces.plain if number else faces.strong
        runs = [(line.lemma, face, _tone(number, line)), (line.gloss.kind, faces.small, MUTED)]
        return ColumnEntry(number, _said(runs), meaning="" if glossed else line.gloss.meaning)

    def _inflection(
        self, number: int, line: CandidateLine, current: bool, in_full: bool
    ) -> ColumnEntry:
        faces = self._faces
        sign = (line.sign, faces.strong, ACCENT) if current else (line.sign, faces.small, MUTED)
        if line.chosen:
            sign = line.sign, faces.strong, line.sign_tone
        runs = [
            (
                line.description if in_full else line.gloss.inflection,
                faces.plain,
                _tone(number, line),
            ),
            (line.detail, faces.plain, MUTED if line.dimmed else ACCENT),
            (line.code if self._codes else "", faces.code, MUTED),
            (line.brief, faces.small, line.tone),
        ]
        share = None
        if line.confidence is not None and (line.confidence >= _PLAUSIBLE or not number):
            tone = MUTED if number or line.confidence >= SURE else DOUBTFUL
            share = percent(line.confidence), faces.small, tone
        return ColumnEntry(number, _said(runs), sign, share)

    def _remark(self, number: int, line: CandidateLine) -> ColumnEntry:
        faces = self._faces
        runs = [
            (line.description, faces.plain, line.tone),
            (line.code if self._codes else "", faces.code, MUTED),
            (line.remark, faces.small, line.tone),
        ]
        if line.sign == PROPOSED:  # whether it is suggested must not be cut off
            runs.insert(0, runs.pop())
        return ColumnEntry(number, _said(runs), (line.sign, faces.strong, line.tone))

    def _width(self, entry: ColumnEntry) -> int:
        runs = [*entry.runs, entry.share] if entry.share else entry.runs
        width = sum(face.width(text) + _SPACE for text, face, _ in runs)
        if entry.sign:
            return width + self._sign_width
        return width + GAP + min(self._faces.gloss.width(entry.meaning), 4 * self._faces.em)

    def _entry_end(self, entry: ColumnEntry, left: int, width: int) -> int:
        if left == self._stops[0] and not entry.sign:  # only a long lemma pushes the column aside
            lemma, face, _ = entry.runs[0]
            return min(max(self._stops[1], left + face.width(lemma) + _SPACE), self._end)
        return next((stop for stop in self._stops if stop >= left + width), self._end)

    def _fits(self, group: Sequence[ColumnEntry], left: int) -> bool:
        for entry in group:
            if left + (width := self._width(entry)) > self._end:
                return False
            left = self._entry_end(entry, left, width)
        return True

    def _set(
        self, band: Band, number: int, entry: ColumnEntry, left: int, end: int, top: int
    ) -> None:
        hit = Hit.LINE if entry.sign else Hit.SHOWN
        band.target(hit, number, entry.line, left, top, end - left - 2, self._line)
        if entry.sign:
            text, face, tone = entry.sign
            if entry.tint:
                band.fill(left, top, end - left - 2, self._line, entry.tint, rounded=True)
            if text.isdecimal():
                band.target(Hit.DIGIT, number, entry.line, left, top, self._sign_width, self._line)
            width = face.width(text)
            start = left + min((self._sign_width - width) // 2, self._sign_width - width - 2)
            band.text(text, start, end, top, face, tone)
            left += self._sign_width
        elif left > self._stops[0]:
            band.fill(left + 2, top + 2, 1, self._line - 4, TROUGH)
            left += GAP
        runs, end = entry.runs, end - _SPACE
        if entry.share and not (entry.line or entry.hushed):
            text, face, tone = entry.share
            end -= band.text(text, left, end, top, face, tone, at_end=True) + _SPACE
        elif entry.share and entry.line:
            runs = [*runs, entry.share]
        for text, face, tone in runs:
            left += band.text(text, left, end, top, face, tone) + _SPACE
        if end - left > 2 * self._faces.em:
            band.text(entry.meaning, left, end, top, self._faces.gloss, MUTED)


def _tone(number: int, line: CandidateLine) -> str:
    if line.dimmed:
        return FAINT
    return MUTED if number and (line.confidence or 0) < _PLAUSIBLE else PLAIN


def _said(runs: list[Run]) -> list[Run]:
    return [run for run in runs if run[0]]
