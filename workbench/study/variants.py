"""Where the wording of two editions differs: words changed, added, left out and moved."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from workbench.languages.base import Language
from workbench.messages import say
from workbench.morphology.spelling import Spelling
from workbench.study import report
from workbench.study.alphabet import folded
from workbench.study.differences import context_headings, in_context
from workbench.study.report import Cell, ColumnHeading, Report, Wording
from workbench.text.alignment import longest_in_order
from workbench.text.model import Text, Word, written_together
from workbench.text.pairing import paired
from workbench.text.work import carried_joins, joined_places

CHANGED, ADDED, OMITTED = say("other words"), say("words added"), say("words left out")
MOVED, PARTED = say("words moved"), say("a join no longer fits")
WORDING = "wording"
"""What Compare calls this kind of difference."""
_SIGNS = re.compile(r"[^\w\n]")
_SHOWN_WORDS = 8


def paired_words(
    ours: Sequence[Word], theirs: Sequence[Word], spelling: Spelling
) -> list[tuple[int, int]]:
    """The places of the same words, whatever their capitals, signs and equivalent letters."""

    def keys(words: Sequence[Word]) -> list[str]:
        forms = [word.form for word in words]
        return folded(forms, lambda text: _SIGNS.sub("", spelling.key(text))) if forms else []

    return paired(keys(ours), keys(theirs))


class Variant(NamedTuple):
    kind: str
    here: range
    """Places in the new edition. If empty, it starts where the missing words would stand."""
    there: Sequence[int]


class Variants(Report):
    """A row for each difference of the first text from the second, in the first one's order."""

    def __init__(
        self,
        new: Text,
        old: Text,
        pairs: Sequence[tuple[int, int]],
        language: Language,
        wording: Wording,
    ) -> None:
        self.texts, self._translate = (new, old), wording.translate
        self._new, self._old = new.words, old.words
        found = [*self._unpaired(pairs), *_moved(pairs), *self._parted(pairs)]
        self.variants = sorted(found, key=lambda variant: variant.here.start)
        translate, number = wording
        headings = [
            *context_headings(translate),
            ColumnHeading(translate(say("Difference"))),
            ColumnHeading(old.title, report.WORDS),
        ]
        note = say(
            "Words in both: {count}. Only in {first}: {added}. Only in {second}: {omitted}.",
            count=number(len(pairs)),
            first=new.title,
            added=number(len(new.words) - len(pairs)),
            second=old.title,
            omitted=number(len(old.words) - len(pairs)),
        )
        title = say("{first} compared with {second}", first=new.title, second=old.title)
        super().__init__(translate(title), [translate(note)], headings, language.right_to_left)

    def __len__(self) -> int:
        return len(self.variants)

    def row(self, number: int) -> Sequence[Cell]:
        kind, here, there = self.variants[number]
        shown = _shortened(self._new, here) or "[…]"
        reference, before, _, after = in_context(self._new, here)
        old = _shortened(self._old, there)
        if there and (cited := self._old[there[0]].reference) not in ("", reference):
            old = f"{old} ({cited})"
        return [reference, before, shown, after, self._translate(kind), old]

    def address(self, number: int, side: int) -> tuple[int, int]:
        """The ids of the text and of the word where a row begins, in the new text or the old."""
        _, here, there = self.variants[number]
        if side and there:
            return self.texts[1].id, self._old[there[0]].id
        return self.texts[0].id, self._new[min(here.start, len(self._new) - 1)].id

    def _unpaired(self, pairs: Sequence[tuple[int, int]]) -> Iterator[Variant]:
        partner, back = dict(pairs), {there: here for here, there in pairs}
        omitted = {gap.start: gap for gap in _gaps(len(self._old), back)}
        for gap in _gaps(len(self._new), partner):
            facing = omitted.pop(partner.get(gap.start - 1, -1) + 1, range(0))
            yield Variant(CHANGED if facing else ADDED, gap, facing)
        for gap in omitted.values():
            place = back.get(gap.start - 1, -1) + 1
            yield Variant(OMITTED, range(place, place), gap)

    def _parted(self, pairs: Sequence[tuple[int, int]]) -> Iterator[Variant]:
        back = {there: here for here, there in pairs}
        carried = carried_joins(self._old, self._new, back)
        for places in joined_places(self._old):
            left = [back[place] for place in places if place in back]
            if left and places[0] not in carried:
                yield Variant(PARTED, range(left[0], left[0] + 1), places)


def _gaps(length: int, partner: dict[int, int]) -> Iterator[range]:
    for has_partner, group in groupby(range(length), partner.__contains__):
        if not has_partner and (places := list(group)):
            yield range(places[0], places[-1] + 1)


def _moved(pairs: Sequence[tuple[int, int]]) -> Iterator[Variant]:
    """A moved passage is one row, however many variants it has."""
    staying = set(longest_in_order(pairs))
    turn = {there: number for number, there in enumerate(sorted(there for _, there in pairs))}
    shifts = [None if pair in staying else turn[pair[1]] - n for n, pair in enumerate(pairs)]
    for shift, group in groupby(zip(shifts, pairs, strict=True), lambda each: each[0]):
        if shift is not None:
            run = [pair for _, pair in group]
            yield Variant(MOVED, range(run[0][0], run[-1][0] + 1), range(run[0][1], run[-1][1] + 1))


def _shortened(words: Sequence[Word], places: Sequence[int]) -> str:
    if len(places) <= _SHOWN_WORDS:
        return written_together(words, places)
    ends = [*places[: _SHOWN_WORDS // 2], *places[-2:]]
    return f"{written_together(words, ends)} [{len(places)}]"
