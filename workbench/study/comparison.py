"""Two analyses of one text: how far they agree, and each word on which they differ."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from operator import getitem
from typing import NamedTuple

from workbench.context.subordination import codes_on_heads, written_code
from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Reading, analyses_of
from workbench.study import report
from workbench.study.agreement import LEVELS, AgreementTable, Judged
from workbench.study.differences import TwoAnalyses, context_headings, described, in_context
from workbench.study.report import Cell, ColumnHeading, Wording, percent
from workbench.study.variants import paired_words
from workbench.text.model import NONE, Word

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

    def codes(self) -> list[str]:
        """Each word's subordination code, that of a compound tense being on its head."""
        return ["" if code == NONE else code for code in codes_on_heads(self.words)]

    def recorded(self) -> set[tuple[str, str]]:
        """The features that it gives anywhere, by category: some formats have no gender."""
        readings = {self.reading(place) or () for place in range(len(self.words))}
        tags = {analysis.tag for reading in readings for _, analysis in reading}
        found = {(tag.category, feature) for tag in tags for feature in tag.features}
        found.update([_CODE] * any(map(written_code, self.words)))
        return found | {_JOIN for word in self.words if word.join}


class Comparison(TwoAnalyses):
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
        self.pairs = paired_words(sides[0].words, sides[1].words, lexicon.spelling)
        if 2 * len(self.pairs) <= min(len(side.words) for side in sides):
            raise InvalidValue(
                say(
                    "“{first}” and “{second}” are not the same text: most of their words differ.",
                    first=sides[0].title,
                    second=sides[1].title,
                )
            )
        self._codes = [side.codes() for side in sides]
        self._recorded = sides[0].recorded() & sides[1].recorded()
        self._agreeing = {
            (here, there): self._levels_agreeing(here, there)
            for here, there in self.pairs
            if sides[0].reading(here) and sides[1].reading(there)
        }
        self._needed = list(LEVELS).index(level) + 1
        self.differences = [p for p, levels in self._agreeing.items() if levels < self._needed]
        headings = [
            *context_headings(translate),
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

    def by_people(self) -> AgreementTable:
        """A decision that nobody signed counts under its text's title. One that both texts have
        from the same hand shows no agreement, and is left out."""
        by_pair: dict[tuple[str, str], list[Judged]] = defaultdict(list)
        first, second = self.sides
        for here, there in list(self._agreeing):
            ours, theirs = first.words[here].decision, second.words[there].decision
            if ours and theirs and not (ours.time and ours[1:] == theirs[1:]):
                people = ours.by or first.title, theirs.by or second.title
                judged = self._judged((here, there))
                if people[0] > people[1]:
                    people, judged = people[::-1], Judged(judged.theirs, judged.ours, judged.levels)
                by_pair[people].append(judged)
        return AgreementTable(self.title, by_pair, self._lexicon.spelling.key, self._wording)

    def address(self, number: int, side: int) -> tuple[int, int]:
        place = self.differences[number][side]
        return self.sides[side].text_id, self.sides[side].words[place].id

    def is_settled(self, number: int) -> bool:
        return self._agreeing[self.differences[number]] >= self._needed

    def follow(self, sides: tuple[Side, Side], pairs: Sequence[tuple[int, int]]) -> None:
        """These words have changed. The rows stay where they are, so the user's place is kept."""
        self.sides, self._codes = sides, [side.codes() for side in sides]
        self._agreeing.update({pair: self._levels_agreeing(*pair) for pair in pairs})
        self.notes = self._notes()

    def _judged(self, pair: tuple[int, int]) -> Judged:
        ours, theirs = (
            analyses_of(side.reading(place) or ())
            for side, place in zip(self.sides, pair, strict=True)
        )
        return Judged(ours, theirs, self._agreeing[pair])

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
            if _CODE in self._recorded and len(set(map(getitem, self._codes, places))) > 1:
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
        reference, *context = in_context(self.sides[0].words, range(places[0], places[0] + 1))
        return [
            "✓ " * self.is_settled(number) + reference,
            *context,
            *(self._described(side, p) for side, p in zip(self.sides, places, strict=True)),
        ]

    def _described(self, side: Side, place: int) -> str:
        word, reading = side.words[place], side.reading(place) or ()
        said = described(word, reading, self._lexicon.grammar, self._wording.translate)
        return said if word.decision else f"{report.UNCONFIRMED} {said}"
