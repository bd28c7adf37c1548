"""What merging left to settle in a text, and how far its people agreed."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, groupby

from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.study.agreement import AgreementTable, Judged
from workbench.study.differences import TwoAnalyses, context_headings, described, in_context
from workbench.study.report import Cell, ColumnHeading, Wording
from workbench.text.model import Text, Word
from workbench.text.work import Opinion, contradicts, own_analyses


class Disagreements(TwoAnalyses):
    """A row for each colleague's opinion that still stands against the text's own decision."""

    def __init__(
        self,
        text: Text,
        opinions: Sequence[Opinion],
        lexicon: Lexicon,
        right_to_left: bool,
        wording: Wording,
    ) -> None:
        self.text_id, self._title = text.id, text.title
        self._lexicon, self._wording = lexicon, wording
        self.words, self.opinions = list(text.words), opinions
        self.places = {word.id: place for place, word in enumerate(text.words)}
        self._disputed = {(each.word.id, each.number) for each in opinions if each.disputed}
        self.listed = sorted(
            filter(self._is_open, self.opinions), key=lambda each: self.places[each.word.id]
        )
        self._count()
        translate = wording.translate
        headings = [
            *context_headings(translate),
            ColumnHeading(f"1: {text.title}"),
            ColumnHeading(f"2: {translate(say('Colleague'))}"),
            ColumnHeading(translate(say("Decided by"))),
        ]
        title = translate(say("Disagreements in {title}", title=text.title))
        super().__init__(title, self.notes, headings, right_to_left)

    def follow(self, words: Sequence[Word], closed: Sequence[Opinion]) -> None:
        """Take in a settlement. The rows stay where they are, so the user's place is kept."""
        for word in words:
            self.words[self.places[word.id]] = word
        self._disputed -= {(each.word.id, each.number) for each in closed}
        self._count()

    def own_word(self, opinion: Opinion) -> Word | None:
        """None if the word has been deleted or respelled since."""
        place = self.places.get(opinion.word.id)
        word = None if place is None else self.words[place]
        return word if word and word.form == opinion.word.form else None

    def is_settled(self, number: int) -> bool:
        return not self._is_open(self.listed[number])

    def address(self, number: int, side: int) -> tuple[int, int]:
        return self.text_id, self.listed[number].word.id

    def by_people(self) -> AgreementTable:
        """On each person's latest decision as it was merged, so that settling changes nothing."""
        by_pair: dict[tuple[str, str], list[Judged]] = defaultdict(list)
        counted = (each for each in self.opinions if each.independent and each.word.decision)
        for _, on_word in groupby(counted, lambda each: each.word.id):
            latest = {self._name(each.person): each.word for each in sorted(on_word, key=_time)}
            for one, other in combinations(sorted(latest), 2):
                by_pair[one, other].append(_judged(latest[one], latest[other]))
        title = self._wording.translate(say("Agreement on {title}", title=self._title))
        return AgreementTable(title, by_pair, self._lexicon.spelling.key, self._wording)

    def __len__(self) -> int:
        return len(self.listed)

    def row(self, number: int) -> Sequence[Cell]:
        opinion = self.listed[number]
        place = self.places[opinion.word.id]
        ours = self.words[place]
        reference, *context = in_context(self.words, range(place, place + 1))
        people = [ours.decision.by if ours.decision else "", self._name(opinion.person)]
        return [
            "✓ " * self.is_settled(number) + reference,
            *context,
            *map(self._described, (ours, opinion.word)),
            ", ".join(f"{side}: {name}" for side, name in enumerate(people, 1) if name),
        ]

    def _is_open(self, opinion: Opinion) -> bool:
        if (opinion.word.id, opinion.number) not in self._disputed:
            return False
        ours = self.own_word(opinion)
        return bool(ours and (contradicts(ours, opinion.word) or not ours.decision))

    def _count(self) -> None:
        translate, number = self._wording
        left = number(sum(map(self._is_open, self.listed)))
        self.notes = [translate(say("Disagreements to settle: {count}.", count=left))]

    def _name(self, person: str) -> str:
        return person or self._wording.translate(say("(no name)"))

    def _described(self, word: Word) -> str:
        reading = word.decision.reading if word.decision else ()
        return described(word, reading, self._lexicon.grammar, self._wording.translate)


def _time(opinion: Opinion) -> str:
    return opinion.word.decision.time if opinion.word.decision else ""


def _judged(ours: Word, theirs: Word) -> Judged:
    one, other = own_analyses(ours), own_analyses(theirs)
    if [each[:2] for each in one] != [each[:2] for each in other]:
        return Judged(one, other, 0)
    if [each.tag.category for each in one] != [each.tag.category for each in other]:
        return Judged(one, other, 1)
    return Judged(one, other, 2 if contradicts(ours, theirs) else 3)
