"""How a word's form, and the phrases that it stands in, were decided elsewhere."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from workbench.morphology.spelling import Spelling
from workbench.morphology.values import Analysis, analyses_of
from workbench.text.model import Word

Choice = tuple[Analysis, ...]
"""A decision's analyses; empty for an undecided word."""
Phrase = tuple[str, ...]
PHRASE_LENGTHS = (2, 3)


class DecidedText(NamedTuple):
    """As little of a text as precedents need, so that a whole collection fits in memory."""

    title: str
    keys: list[str]
    choices: list[Choice]
    references: list[str]

    @staticmethod
    def of(title: str, words: Sequence[Word], spelling: Spelling) -> "DecidedText":
        forms = list({word.form for word in words})
        keys = dict(zip(forms, map(spelling.key, forms), strict=True))
        readings = [word.decision.reading if word.decision else () for word in words]
        choices = {reading: analyses_of(reading) for reading in set(readings)}
        return DecidedText(
            title,
            [keys[word.form] for word in words],
            [choices[reading] for reading in readings],
            [word.reference for word in words],
        )

    def phrases(self, length: int) -> Iterator[Phrase]:
        return zip(*(self.keys[n:] for n in range(length)), strict=False)


class Precedent(NamedTuple):
    """How a word was decided in the other occurrences of one phrase."""

    places: range
    """Those of the phrase."""
    alike: int
    otherwise: int
    usual: Choice
    """The commonest of the other decisions."""
    citation: str
    """Where that is first found."""


@lru_cache(maxsize=100_000)
def differ(ours: Choice, theirs: Choice) -> bool:
    """Whether two decisions contradict each other. What one of them omits is no difference."""
    return len(ours) != len(theirs) or any(map(_contradict, ours, theirs))


def _contradict(ours: Analysis, theirs: Analysis) -> bool:
    return (
        (ours.lemma, ours.tag.category) != (theirs.lemma, theirs.tag.category)
        or bool(ours.index and theirs.index and ours.index != theirs.index)
        or any(
            ours.tag.values(feature).isdisjoint(theirs.tag.values(feature))
            for feature in ours.tag.features.keys() & theirs.tag.features.keys()
        )
    )


class Precedents:
    """Forms and lemmas are counted in the text itself, and phrases in the others too."""

    def __init__(self, text: DecidedText, others: Sequence[DecidedText] = ()) -> None:
        self.text = text
        self._forms = Counter(zip(text.keys, text.choices, strict=True))
        self._lemmas = Counter(a[:2] for choice in text.choices for a in choice)
        self._occurrences: dict[Phrase, list[tuple[DecidedText, int]]] = {}
        self._tallies: dict[tuple[Phrase, int], dict[Choice, tuple[int, str]]] = {}
        for length in PHRASE_LENGTHS:
            for place, phrase in enumerate(text.phrases(length)):
                self._occurrences.setdefault(phrase, []).append((text, place))
            for other in others:
                for place, phrase in enumerate(other.phrases(length)):
                    if phrase in self._occurrences:
                        self._occurrences[phrase].append((other, place))

    def of_form(self, place: int, choice: Choice) -> int:
        """How many other words of this form were decided so."""
        return self._forms[self.text.keys[place], choice] - (self.text.choices[place] == choice)

    def of_lemma(self, place: int, choice: Choice) -> int:
        """How many other words have the rarest lemma of this choice."""
        own = [analysis[:2] for analysis in self.text.choices[place]]
        return min(self._lemmas[each[:2]] - own.count(each[:2]) for each in choice)

    def of_phrases(self, place: int, sentence: range) -> Iterator[Precedent]:
        """One for each recurring phrase that holds this decided word, the longest first."""
        own = self.text.choices[place]
        for length in reversed(PHRASE_LENGTHS):
            first, last = (
                max(place - length + 1, sentence.start),
                min(place, sentence.stop - length),
            )
            for start in range(first, last + 1):
                phrase = tuple(self.text.keys[start : start + length])
                if len(self._occurrences[phrase]) == 1:
                    continue
                tally = self._tally(phrase, place - start)
                others = {choice: tally[choice][0] for choice in tally if differ(own, choice)}
                otherwise = sum(others.values())
                alike = sum(times for times, _ in tally.values()) - otherwise - 1
                usual = max(others, key=others.__getitem__, default=own)
                yield Precedent(
                    range(start, start + length), alike, otherwise, usual, tally[usual][1]
                )

    def _tally(self, phrase: Phrase, offset: int) -> dict[Choice, tuple[int, str]]:
        """Each decision on one word of a phrase, with its times and its first citation."""
        if (phrase, offset) not in self._tallies:
            tally = self._tallies[phrase, offset] = {}
            for text, start in self._occurrences[phrase]:
                if choice := text.choices[start + offset]:
                    times, citation = tally.get(choice) or (0, self._cite(text, start + offset))
                    tally[choice] = times + 1, citation
        return self._tallies[phrase, offset]

    def _cite(self, text: DecidedText, place: int) -> str:
        reference = text.references[place] or f"#{place + 1}"
        return reference if text is self.text else f"{text.title} {reference}"
