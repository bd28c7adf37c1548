"""The interlinear view: the words as the edition has them, each over its lemma, analysis and gloss.
The candidates of the current word open under its line."""

from collections.abc import Iterator, Sequence
from operator import is_
from typing import NamedTuple

from workbench.gui.review.layouts.band import HAIRLINE, TRAY, Band, Hit
from workbench.gui.review.layouts.base import GAP, WordLayout, tint_of
from workbench.gui.review.layouts.columns import CandidateColumns, Run
from workbench.gui.review.rows import ACCENT, BAD, CLAUSE, DOUBTFUL, MUTED, PLAIN, Row, percent
from workbench.messages import say
from workbench.text.passages import begins_passage, punctuated

_INSET, _SPACE, _PADDING = 5, 5, 5
_TRAY_LINES = 2
"""At least so many, so that what follows seldom moves as the user goes from word to word."""
_KEPT = 30


class WordStack(NamedTuple):
    number: int
    row: Row
    tiers: list[list[Run]]
    """Its form, and what stands under it."""
    width: int


class SetPassage(NamedTuple):
    rows: list[Row]
    lines: list[list[WordStack]]
    bands: dict[tuple[int, int], Band]
    """By the first row of their line, and the current row if it is among theirs."""


class InterlinearLayout(WordLayout):
    title = say("interlinear")
    flowing = True

    def _set_columns(self) -> None:
        self._columns = CandidateColumns(self._measures, self._margin + _INSET, self.line)
        self._form_line = self._faces.form.metrics.height()
        self._room = self._width - self._margin - GAP // 2
        self._spans: dict[int, range] = {}
        self._passages: dict[int, SetPassage] = {}

    def passage(self, number: int) -> range:
        if number not in self._spans:
            start, stop = number, number + 1
            while start and not self._begins(start):
                start -= 1
            while stop < len(self._words.places) and not self._begins(stop):
                stop += 1
            self._spans.update(dict.fromkeys(range(start, stop), range(start, stop)))
        return self._spans[number]

    def _begins(self, number: int) -> bool:
        text, (previous, place) = self._words.text, self._words.places[number - 1 : number + 1]
        if text is None or max(previous, place) >= len(text.words):
            return True
        segment = text.rankings.segment(place)
        if previous != place - 1:  # a filter has left words out
            return previous not in segment
        cut = place == segment.start and not text.words[previous].ends_sentence
        return cut or begins_passage(text.words, place)

    def band(self, number: int, current: int) -> Band:
        span = self.passage(number)
        rows = [self._words.row(each) for each in span]
        known = self._passages.get(span.start)
        if known is None or not all(map(is_, rows, known.rows)):
            self._passages.pop(span.start, None)
            if len(self._passages) > _KEPT:
                del self._passages[next(iter(self._passages))]
            known = self._passages[span.start] = self._set_again(span, rows, known)
        line = next(line for line in known.lines if number <= line[-1].number)
        key = line[0].number, current if line[0].number <= current <= line[-1].number else -1
        if key not in known.bands:
            known.bands[key] = self._laid_out(line, key[1], line is known.lines[-1])
        return known.bands[key]

    def _set_again(self, span: range, rows: list[Row], before: SetPassage | None) -> SetPassage:
        """The words and lines that have not changed keep their layout."""
        before = before or SetPassage([], [], {})
        old = {stack.number: stack for line in before.lines for stack in line}
        stacks = [
            old[number] if number in old and old[number].row is row else self._stack(number, row)
            for number, row in zip(span, rows, strict=True)
        ]
        lines = list(self._wrapped(stacks))
        same = {line[0].number for line in lines if line in before.lines}
        return SetPassage(
            rows, lines, {k: band for k, band in before.bands.items() if k[0] in same}
        )

    def _wrapped(self, stacks: Sequence[WordStack]) -> Iterator[list[WordStack]]:
        line: list[WordStack] = []
        for stack in stacks:
            if line and sum(each.width for each in line) + stack.width > self._room:
                yield line
                line = []
            line.append(stack)
        yield line

    def _stack(self, number: int, row: Row) -> WordStack:
        """Its width does not depend on its state, so that confirming moves no word."""
        faces = self._faces
        tiers: list[list[Run]] = [[(punctuated(row.word), faces.form, PLAIN)]]
        first = row.lines[0] if row.candidates else None
        lemma, kind, inflection, meaning = first.gloss if first else ("", "", "", "")
        tiers.append([(lemma, faces.plain, PLAIN), (kind, faces.small, MUTED)])
        tiers.append([(inflection, faces.small, PLAIN)])
        tiers[-1].append((first.detail if first else "", faces.small, ACCENT))
        if self._measures.codes:
            tiers.append([(first.code if first else "", faces.code, MUTED)])
        remarks = self._remarks(row)
        widths = [*map(_width, tiers), _width(remarks) + 3 * faces.em * bool(remarks)]
        width = max(*widths, min(faces.gloss.width(meaning), 10 * faces.em), 3 * faces.em)
        tiers += [[(meaning, faces.gloss, MUTED)], [*self._state(row), *remarks]]
        return WordStack(number, row, tiers, min(width + 2 * _INSET + _SPACE, self._room))

    def _state(self, row: Row) -> list[Run]:
        faces, said = self._faces, list[Run]()
        if row.word.flagged:
            said.append(("⚑", faces.small, DOUBTFUL))
        if not row.candidates:
            return [*said, ("?", faces.strong, BAD)]
        first = row.lines[0]
        if first.chosen:
            said.append((first.sign, faces.strong, first.sign_tone))
        elif row.candidates[0].guess:
            said.append(("?", faces.strong, BAD))
        if row.doubtful and first.confidence is not None:
            said.append((percent(first.confidence), faces.small, DOUBTFUL))
        return [*said, ("!", faces.strong, BAD)] if first.tone == BAD else said

    def _remarks(self, row: Row) -> list[Run]:
        """Their signs alone: the current word has them in full."""
        small, said = self._faces.small, list[Run]()
        for line in row.lines[len(row.candidates) :]:
            clause = f" {line.description}" if line.sign == CLAUSE else ""
            said.append((line.sign + clause + line.brief, small, line.tone))
        return said + [(text, small, tone) for text, tone in row.syntax if tone == ACCENT]

    def _laid_out(self, line: Sequence[WordStack], current: int, last: bool) -> Band:
        faces, first = self._faces, line[0]
        role = self._new_role(first)
        top = _PADDING + self.line * bool(role)
        form_top = top + self._form_line - self.line - 2
        numbers = range(first.number, line[-1].number + 1)
        band = self._new_band(numbers, first.row.word.reference, form_top)
        left = self._margin
        band.text(role, left + _INSET, self._width, _PADDING, faces.strong, MUTED)
        step = faces.small.metrics.height()
        height = self._form_line + (len(first.tiers) - 1) * step + 4
        for stack in line:
            area = left, top, stack.width - _SPACE, height
            band.target(Hit.WORD, stack.number, -1, *area)
            if stack.row.candidates:
                below = left, top + self._form_line, area[2], height - self._form_line
                band.target(Hit.SHOWN, stack.number, 0, *below)
            if stack.row.doubtful and stack.number != current:
                band.fill(*area, tint_of(stack.row), rounded=True)
            for tier, runs in enumerate(stack.tiers):
                start, end = left + _INSET, left + area[2] - _INSET + 1
                down = top + self._form_line + (tier - 1) * step if tier else form_top
                for text, face, tone in runs:
                    start += band.text(text, start, end, down, face, tone) + _SPACE * bool(text)
            left += stack.width
        band.height = top + height + _PADDING
        if current in numbers:
            self._open_tray(band, line[current - first.number])
        if last:
            band.fill(0, band.height - 1, self._width, 1, HAIRLINE)
        return band

    def _new_role(self, stack: WordStack) -> str:
        assert self._words.text is not None
        words, places, role = self._words.text.words, self._words.places, stack.row.word.role
        above = places[stack.number - 1] if stack.number else len(words)
        return role if above >= len(words) or words[above].role != role else ""

    def _open_tray(self, band: Band, stack: WordStack) -> None:
        top = band.height - 1
        lines = self._columns.set_row(band, stack.number, stack.row, True, top + _PADDING)
        height = max(lines, _TRAY_LINES) * self.line + 2 * _PADDING
        band.fill(self._margin, top, self._room, height, TRAY, rounded=True)
        band.height = top + height + _PADDING + 1


def _width(runs: Sequence[Run]) -> int:
    return sum(face.width(text) + _SPACE for text, face, _ in runs if text) - _SPACE
