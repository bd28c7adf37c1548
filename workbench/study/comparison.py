"""Two analyses of one text: how far they agree, and each word on which they differ."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Reading, analyses_of
from workbench.study import report
from workbench.study.alphabet import folded
from workbench.study.concordance import on_one_line
from workbench.study.report import Cell, ColumnHeading, Report, Wording, percent
from workbench.text.alignment import aligned
from workbench.text.model import Word

LEVELS = {
    "lemma": say("lemma"),
    "category": say("lemma and category"),
    "analysis": say("whole analysis"),
}
_CONTEXT = 4
_TERM = re.compile(r"[^\s,/]+")
_CODE, _JOIN = ("", "subordination"), ("", "join")


class Side(NamedTuple):
    title: str
    words: Sequence[Word]
    suggestions: Mapping[int, Reading]
    """For undecided words, by place."""
    text_id: int = 0

    def reading(self, place: int) -> Reading | None:
        decision = self.words[place].decision
        return decision.reading if decision else self.suggestions.get(place)

    def recorded(self) -> set[tuple[str, str]]:
        """The features that it gives anywhere, by category: some formats have no gender."""
        readings = {self.reading(place) or () for place in range(len(self.words))}
        tags = {analysis.tag for reading in readings for _, analysis in reading}
        found = {(tag.category, feature) for tag in tags for feature in tag.features}
        found.update([_CODE] * any(word.subordination for word in self.words))
        return found | {_JOIN for word in self.words if word.join}


class Comparison(Report):
    """A row for each difference at the chosen level."""

    def __init__(
        self,
        sides: tuple[Side, Side],
        lexicon: Lexicon,
        right_to_left: bool,
        wording: Wording,
        level: str = "analysis",
    ) -> None:
        self.sides, self._lexicon, self._wording = sides, lexicon, wording
        translate = wording.translate
        ours, theirs = (
            folded([word.form for word in side.words], lexicon.spelling.key) for side in sides
        )
        self.pairs = list(aligned(ours, theirs))
        if 2 * len(self.pairs) <= min(len(ours), len(theirs)):
            raise InvalidValue(
                say(
                    "“{first}” and “{second}” are not the same text: most of their words differ.",
                    first=sides[0].title,
                    second=sides[1].title,
                )
            )
        self._recorded = sides[0].recorded() & sides[1].recorded()
        self._agreeing = {
            (here, there): self._levels_agreeing(here, there)
            for here, there in self.pairs
            if sides[0].reading(here) and sides[1].reading(there)
        }
        self._needed = list(LEVELS).index(level) + 1
        self.differences = [p for p, levels in self._agreeing.items() if levels < self._needed]
        headings = [
            ColumnHeading(translate(say("Reference")), report.CITATION),
            ColumnHeading(translate(say("Before")), report.BEFORE),
            ColumnHeading(translate(say("Word")), report.MATCH),
            ColumnHeading(translate(say("After")), report.AFTER),
            *(ColumnHeading(f"{number}: {side.title}") for number, side in enumerate(sides, 1)),
        ]
        title = say("{first} compared with {second}", first=sides[0].title, second=sides[1].title)
        super().__init__(translate(title), self._notes(), headings, right_to_left)

    def agreement(self) -> dict[str, float]:
        """By level, the percentage of the words that both have analysed."""
        levels = list(self._agreeing.values())
        return {
            name: percent(sum(each > number for each in levels), len(levels))
            for number, name in enumerate(LEVELS)
        }

    def is_settled(self, number: int) -> bool:
        return self._agreeing[self.differences[number]] >= self._needed

    def follow(self, sides: tuple[Side, Side], pairs: Sequence[tuple[int, int]]) -> None:
        """These words have changed. The rows stay where they are, so the user's place is kept."""
        self.sides = sides
        self._agreeing.update({pair: self._levels_agreeing(*pair) for pair in pairs})
        self.notes = self._notes()

    def _levels_agreeing(self, *places: int) -> int:
        words = [side.words[place] for side, place in zip(self.sides, places, strict=True)]
        ours, theirs = (
            analyses_of(side.reading(place) or ())
            for side, place in zip(self.sides, places, strict=True)
        )
        if ours != theirs:
            key = self._lexicon.spelling.key
            if [(key(a.lemma), a.index) for a in ours] != [(key(a.lemma), a.index) for a in theirs]:
                return 0
            if [a.tag.category for a in ours] != [a.tag.category for a in theirs]:
                return 1
            if not all(self._fit(a.tag, b.tag) for a, b in zip(ours, theirs, strict=True)):
                return 2
        if all(word.decision for word in words):
            if _CODE in self._recorded and words[0].subordination != words[1].subordination:
                return 2
            if _JOIN in self._recorded and len({w.join and w.join.kind for w in words}) > 1:
                return 2
        return 3

    def _fit(self, ours: Tag, theirs: Tag) -> bool:
        """One may list every gender that a form serves, and the other the one meant, or none."""
        return all(
            ours.values(feature) & theirs.values(feature)
            or (feature == "gender" and not (ours.get(feature) and theirs.get(feature)))
            for feature in {*ours.features, *theirs.features}
            if (ours.category, feature) in self._recorded
        )

    def _notes(self) -> list[str]:
        translate, number = self._wording
        first, second = self.sides
        compared = len(self._agreeing)
        suggested = sum(
            not (first.words[here].decision and second.words[there].decision)
            for here, there in self._agreeing
        )
        counts = {"count": number(suggested or compared), "total": number(len(self.pairs))}
        said = [
            say("Includes unconfirmed suggestions for {count} of {total} words.", **counts)
            if suggested
            else say("Rests on confirmed words only: {count} of {total}.", **counts)
        ]
        if unpaired := len(first.words) + len(second.words) - 2 * len(self.pairs):
            said.append(say("Words in only one of the texts: {count}.", count=number(unpaired)))
        agreement = say(
            "Agreement: lemma {lemma}%, lemma and category {category}%, whole analysis"
            " {analysis}%. Differences: {count}.",
            count=number(sum(levels < self._needed for levels in self._agreeing.values())),
            **{name: f"{share:g}" for name, share in self.agreement().items()},
        )
        return [" ".join(map(translate, said)), *([translate(agreement)] if compared else [])]

    def __len__(self) -> int:
        return len(self.differences)

    def row(self, number: int) -> Sequence[Cell]:
        places = self.differences[number]
        words, place = self.sides[0].words, places[0]
        word = words[place]
        before = _running(words[max(place - _CONTEXT, 0) : place]) + word.before
        after = word.after + _running(words[place + 1 : place + 1 + _CONTEXT])
        return [
            "✓ " * self.is_settled(number) + (word.reference or f"#{place + 1}"),
            on_one_line(before).strip(),
            word.form,
            on_one_line(after).strip(),
            *(self._described(side, p) for side, p in zip(self.sides, places, strict=True)),
        ]

    def stressed(self, number: int) -> dict[int, list[str]]:
        """The word, and in each analysis what the other does not say."""
        _, _, form, _, ours, theirs = map(str, self.row(number))
        return {2: [form], 4: _differing(ours, theirs), 5: _differing(theirs, ours)}

    def _described(self, side: Side, place: int) -> str:
        word, translate = side.words[place], self._wording.translate
        said = " + ".join(
            f"{analysis.headword} {self._lexicon.grammar.describe(analysis.tag, True, translate)}"
            for _, analysis in side.reading(place) or ()
        )
        marks = [word.subordination, word.join and translate(say("joined"))]
        said += "".join(f" [{mark}]" for mark in marks if mark)
        return said if word.decision else f"{report.UNCONFIRMED} {said}"


def _differing(ours: str, theirs: str) -> list[str]:
    shared = {*_TERM.findall(theirs), report.UNCONFIRMED}
    pieces, done = [""], 0
    for term in _TERM.finditer(ours):
        if term[0] not in shared:
            pieces += [ours[done : term.start()], term[0]]
            done = term.end()
    return [*pieces, ours[done:]]


def _running(words: Sequence[Word]) -> str:
    return "".join(word.before + word.form + word.after for word in words)
