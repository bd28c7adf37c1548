"""How common each word is, and each reading of an ambiguous form, from OpenCorpora's corpus."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from math import log2
from typing import NamedTuple

from workbench.languages.frequencies import FormFrequency
from workbench.languages.russian.bases import ModelWord
from workbench.languages.russian.grammemes import tag_of
from workbench.languages.russian.opencorpora import Dictionary
from workbench.messages import Progress, say

Word = tuple[str, int, int]
"""A root, its model, and which of the model's entries is meant."""

_UNSEEN = 0.1
"""The occurrences that a word or a reading is granted before any is counted."""
_COMMON = 500
"""A word seen this often has rarity 0. Each step of rarity halves the count."""
_RAREST = 12
_ROUNDS = 3
_PRECISION = 1e-6
_MOST_TIMES = 100


class TagCounts:
    """Estimates how often each word occurs.

    The corpus counts tags, not words. Where two words give a form the same tag (родной and родный),
    its occurrences are shared in proportion to how common each word is elsewhere.
    """

    def __init__(
        self, dictionary: Dictionary, entries: Mapping[int, list[ModelWord]], progress: Progress
    ) -> None:
        self._seen = list(_occurrences(dictionary, entries, progress))
        self._words: dict[Word, float] = {}
        for _ in range(_ROUNDS):
            totals: dict[Word, float] = defaultdict(float)
            for _, readings in self._seen:
                for word, _, count in self._shared(readings):
                    totals[word] += count
            self._words = totals

    def rarity(self, word: Word) -> int:
        return _rarity(self._weight(word), _COMMON)

    def frequencies(self, lemmas: Mapping[Word, str]) -> Iterator[FormFrequency]:
        for form, readings in self._seen:
            if len({(word, category) for _, category, words in readings for word in words}) < 2:
                continue
            counts: dict[tuple[str, str], float] = {}
            for word, category, count in self._shared(readings):
                if word in lemmas:
                    unseen = _UNSEEN * 2 ** (2 - self.rarity(word) / 3)
                    key = lemmas[word], category
                    counts[key] = counts.get(key, unseen) + count
            if len(counts) > 1:
                best = max(counts.values())
                for (lemma, category), count in counts.items():
                    yield FormFrequency(form, lemma, category, _rarity(count, best))

    def _weight(self, word: Word) -> float:
        return self._words.get(word, 0.0) + _UNSEEN

    def _shared(self, readings: list["_Reading"]) -> Iterator[tuple[Word, str, float]]:
        for count, category, words in readings:
            if len(words) == 1:
                yield words[0], category, count
            else:
                total = sum(map(self._weight, words))
                yield from ((word, category, count * self._weight(word) / total) for word in words)


class _Reading(NamedTuple):
    occurrences: float
    category: str
    words: list[Word]


def _rarity(count: float, best: float) -> int:
    return min(max(round(log2(best / count)), 0), _RAREST)


def _occurrences(
    dictionary: Dictionary, entries: Mapping[int, list[ModelWord]], progress: Progress
) -> Iterator[tuple[str, list[_Reading]]]:
    owners = {
        (model, place): number
        for model, own in entries.items()
        for number, entry in enumerate(own)
        for place in entry.places
    }
    chances = dictionary.chances()
    stage = say("Counting Russian words")
    for done, (form, by_tag) in enumerate(chances.items()):
        if done % 2000 == 0:
            progress(stage, done, len(chances))
        words: dict[frozenset[str], list[Word]] = {}
        for root, model, place in dictionary.readings(form):
            if (model, place) in owners:
                grammemes = dictionary.models[model][place].grammemes
                words.setdefault(grammemes, []).append((root, model, owners[model, place]))
        one = _one_occurrence(list(by_tag.values()))
        readings = [
            _Reading(max(by_tag.get(tag, 0.0) / one - 1, 0.0), tag_of(tag).category, own)
            for tag, own in words.items()
        ]
        yield form, readings


def _one_occurrence(chances: list[float]) -> float:
    """The probability that stands for one occurrence.

    The corpus gives counts, each raised by one, over their total: this is their common measure.
    """
    least = max(min(chances), _PRECISION)
    for times in range(1, _MOST_TIMES):
        one = least / times
        if all(abs(c / one - round(c / one)) <= 2 * _PRECISION * c / least / one for c in chances):
            return one
    return least / _MOST_TIMES
