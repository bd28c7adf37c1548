"""Dupuis's determination tree: the questions that tell which paradigm a new word follows.

The tree is grown for each word from the paradigms still in question, so it needs no table of its
own, and knows the selectors that a user has added.
"""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import islice
from math import log2
from typing import NamedTuple

from workbench.morphology.generator import generate
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.paradigm import rarity, single_values, varying
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.analogies import Word
from workbench.morphology.values import Part

_MOST_PARADIGMS = 80
_MOST_ANSWERS = 8
_SURE = 0.998
_HALF_WORTH_POSITION = 30
"""A form that stands this far into the paradigm is worth half as much as a question."""
_GENITIVE_WEIGHT, _FEATURE_WEIGHT = 1.2, 0.7
_INFLECTED_SHARE = 0.35
"""A feature that varies in fewer of the paradigms, as gender may in a noun, belongs to the word."""


class Question(NamedTuple):
    about: Tag | str
    """A place in the paradigm, whose form is asked for; or the name of a feature of the word."""
    answers: tuple[str, ...]
    """Forms or values, the likeliest first. An empty one means that the word has none."""


Answers = Mapping[Tag | str, str]


class Determination:
    """Chooses the questions that narrow down a new word's possible paradigms."""

    def __init__(self, lexicon: Lexicon, paradigms: Mapping[Word, float]) -> None:
        """`paradigms` gives each one's units with its weight, the likeliest first."""
        self._lexicon, self._weights = lexicon, dict(paradigms)
        self._parts: dict[Word, list[Part]] = {}
        self._orders: dict[Tag, list[int]] = {}
        self._facts: dict[str, dict[Word, dict[Tag | str, str]]] = {}

    def narrowed(self, forms: Sequence[str]) -> "Determination | None":
        """Keep the paradigms that give all these forms. A leading hyphen marks a mere ending."""
        spelling = self._lexicon.spelling

        def gives(word: Word, form: str) -> bool:
            keys = spelling.keys([part.form for part in self._forms(word)])
            if form.startswith("-"):
                return any(key.endswith(spelling.key(form[1:])) for key in keys)
            return spelling.key(form) in keys

        kept = {w: n for w, n in self._weights.items() if all(gives(w, form) for form in forms)}
        return self._keeping(kept)

    def having(self, feature: str, value: str) -> "Determination | None":
        """Keep the paradigms in which every form has this value."""

        def has(word: Word) -> bool:
            tags = {part.analysis.tag for part in self._forms(word)}
            return all(value in (t.category, *t.values(feature)) for t in tags)

        return self._keeping({word: n for word, n in self._weights.items() if has(word)})

    def remaining(self, answers: Answers) -> list[Word]:
        """The paradigms that agree with the answers, the likeliest first."""
        if CATEGORY not in answers and len(self._categories()) > 1:
            return list(self._weights)
        facts = self._facts_of(answers.get(CATEGORY) or next(iter(self._categories()), ""))
        asked = [(about, answer) for about, answer in answers.items() if about != CATEGORY]
        return [w for w, known in facts.items() if all(known.get(q, "") == a for q, a in asked)]

    def question(self, answers: Answers) -> Question | None:
        """The most informative question; None when the remaining paradigms cannot be told apart."""
        if CATEGORY not in answers and len(categories := self._categories()) > 1:
            return Question(CATEGORY, tuple(categories))
        words = self.remaining(answers)
        total = sum(self._weights[word] for word in words)
        if not words or self._weights[words[0]] >= _SURE * total:
            return None
        facts = self._facts_of(self._category(words[0]))
        best: tuple[float, Question | None] = 0.0, None
        for position, about in enumerate(dict.fromkeys(q for word in words for q in facts[word])):
            weights: dict[str, float] = {}
            for word in words:
                answer = facts[word].get(about, "")
                weights[answer] = weights.get(answer, 0.0) + self._weights[word]
            # Forms are easier to choose between than to say whether a rare one exists.
            worth = _entropy(weights.values()) + _entropy([n for a, n in weights.items() if a])
            if isinstance(about, Tag):
                weight = _GENITIVE_WEIGHT if about.get("case") == "gen" else 1
                worth *= weight / (1 + position / _HALF_WORTH_POSITION)
            else:
                worth *= _FEATURE_WEIGHT
            if worth > best[0] and str(about):
                ranked = sorted(weights, key=weights.__getitem__, reverse=True)
                best = worth, Question(about, tuple(ranked[:_MOST_ANSWERS]))
        return best[1]

    def _keeping(self, paradigms: Mapping[Word, float]) -> "Determination | None":
        narrower = Determination(self._lexicon, paradigms)
        narrower._parts = self._parts
        return narrower if paradigms else None

    def _category(self, word: Word) -> str:
        return self._lexicon.category_of(word[0])

    def _categories(self) -> list[str]:
        return list(dict.fromkeys(filter(None, map(self._category, self._weights))))

    def _forms(self, word: Word) -> list[Part]:
        if word not in self._parts:
            parts = generate(self._lexicon, word)
            self._parts[word] = [p for p in parts if not (p.ending and p.ending.derives)]
        return self._parts[word]

    def _inflected(self, tags: Mapping[Word, set[Tag]]) -> list[str]:
        weights: dict[str, float] = {}
        for word, its_tags in tags.items():
            for name in varying(its_tags):
                weights[name] = weights.get(name, 0.0) + self._weights[word]
        least = _INFLECTED_SHARE * sum(map(self._weights.__getitem__, tags))
        return sorted(name for name, weight in weights.items() if weight >= least)

    def _facts_of(self, category: str) -> dict[Word, dict[Tag | str, str]]:
        """For each paradigm, the usual form in each of its places, and its fixed features."""
        if category not in self._facts:
            words = list(
                islice((w for w in self._weights if self._category(w) == category), _MOST_PARADIGMS)
            )
            tags = {word: {part.analysis.tag for part in self._forms(word)} for word in words}
            inflected = self._inflected(tags)
            self._facts[category] = {word: self._known_of(word, inflected) for word in words}
        return self._facts[category]

    def _known_of(self, word: Word, inflected: Sequence[str]) -> dict[Tag | str, str]:
        parts = sorted(self._forms(word), key=rarity)
        if not parts:
            return {}
        first = self._forms(word)[0].analysis.tag
        forms: dict[Tag, str] = {}
        for part in parts:
            tag = part.analysis.tag
            named = [
                n for n, value in tag.features.items() if n in inflected or value != first.get(n)
            ]
            for place in _places(tag, tuple(named)):
                forms.setdefault(place, part.form)
        facts: dict[Tag | str, str] = {p: forms[p] for p in sorted(forms, key=self._grammar_order)}
        facts.update((n, value) for n, value in first.features.items() if n not in inflected)
        return facts

    def _grammar_order(self, place: Tag) -> list[int]:
        """A sort key for the places of a paradigm. The features named last change most slowly."""
        if place not in self._orders:
            self._orders[place] = [
                list(values).index(place.get(name)) if place.get(name) in values else -1
                for name, values in reversed(self._lexicon.grammar.features.items())
            ]
        return self._orders[place]


@cache
def _places(tag: Tag, features: tuple[str, ...]) -> list[Tag]:
    return [Tag.of("", dict(zip(features, v, strict=True))) for v in single_values(tag, features)]


def _entropy(weights: Collection[float]) -> float:
    total = sum(weights)
    return -sum(weight / total * log2(weight / total) for weight in weights)
