"""Dupuis's determination tree: the questions that tell which paradigm a new word follows.

The tree is grown for each word from the paradigms still in question, so it needs no table of its
own, and knows the selectors that a user has added.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from math import log2
from typing import NamedTuple

from workbench.morphology.analogies import Word
from workbench.morphology.generator import generate
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.paradigm import rarity, single_values, varying
from workbench.morphology.tags import Tag
from workbench.morphology.values import Part

_MOST_WAYS = 80
_MOST_ANSWERS = 8
_EARLY_BONUS = 0.35
"""In bits: how much a question gains by standing early in the paradigm, where forms are familiar."""


class Question(NamedTuple):
    about: Tag | str
    """A place in the paradigm, whose form is asked for; or the name of a feature of the word."""
    answers: tuple[str, ...]
    """Forms or values, the likeliest first. An empty one means that the word has none."""


Answers = Mapping[Tag | str, str]


class Determination:
    def __init__(self, lexicon: Lexicon, ways: Mapping[Word, float]) -> None:
        """`ways` are the possible inflections with their weights, the likeliest first."""
        self._lexicon, self._ways = lexicon, dict(ways)
        self._parts: dict[Word, list[Part]] = {}
        self._facts: dict[str, dict[Word, dict[Tag | str, str]]] = {}

    def narrowed(self, forms: Sequence[str]) -> "Determination | None":
        """The ways that give all these forms. One that begins with a hyphen is only an ending."""
        spelling = self._lexicon.spelling

        def gives(word: Word, form: str) -> bool:
            keys = spelling.keys([part.form for part in self._forms(word)])
            if form.startswith("-"):
                return any(key.endswith(spelling.key(form[1:])) for key in keys)
            return spelling.key(form) in keys

        ways = {w: n for w, n in self._ways.items() if all(gives(w, form) for form in forms)}
        return self._keeping(ways)

    def having(self, feature: str, value: str) -> "Determination | None":
        def has(word: Word) -> bool:
            tags = {part.analysis.tag for part in self._forms(word)}
            return all(value in (t.category, *t.values(feature)) for t in tags)

        return self._keeping({word: n for word, n in self._ways.items() if has(word)})

    def remaining(self, answers: Answers) -> list[Word]:
        """The ways that agree with the answers, the likeliest first."""
        if CATEGORY not in answers and len(self._categories()) > 1:
            return list(self._ways)
        facts = self._facts_of(answers.get(CATEGORY) or next(iter(self._categories()), ""))
        asked = [(about, answer) for about, answer in answers.items() if about != CATEGORY]
        return [w for w, known in facts.items() if all(known.get(q, "") == a for q, a in asked)]

    def question(self, answers: Answers) -> Question | None:
        """The one that tells most; None when the remaining ways cannot be told apart."""
        if CATEGORY not in answers and len(categories := self._categories()) > 1:
            return Question(CATEGORY, tuple(categories))
        words = self.remaining(answers)
        if len(words) < 2:
            return None
        facts = self._facts_of(self._category(words[0]))
        best: tuple[tuple[bool, float], Question] | None = None
        for place, about in enumerate(dict.fromkeys(q for word in words for q in facts[word])):
            weights: dict[str, float] = {}
            for word in words:
                answer = facts[word].get(about, "")
                weights[answer] = weights.get(answer, 0.0) + self._ways[word]
            if len(weights) > 1:
                told = _entropy([n for answer, n in weights.items() if answer]) + _entropy(
                    list(weights.values())
                )
                worth = isinstance(about, Tag), told + _EARLY_BONUS / (1 + place / 4)
                if not best or worth > best[0]:
                    ranked = sorted(weights, key=weights.__getitem__, reverse=True)
                    best = worth, Question(about, tuple(ranked[:_MOST_ANSWERS]))
        return best[1] if best else None

    def _keeping(self, ways: Mapping[Word, float]) -> "Determination | None":
        narrower = Determination(self._lexicon, ways)
        narrower._parts = self._parts
        return narrower if ways else None

    def _category(self, word: Word) -> str:
        return self._lexicon.category_of(word[0])

    def _categories(self) -> list[str]:
        return list(dict.fromkeys(filter(None, map(self._category, self._ways))))

    def _forms(self, word: Word) -> list[Part]:
        if word not in self._parts:
            parts = generate(self._lexicon, word)
            self._parts[word] = [p for p in parts if not (p.ending and p.ending.derives)]
        return self._parts[word]

    def _facts_of(self, category: str) -> dict[Word, dict[Tag | str, str]]:
        """For each way, the usual form in each place of its paradigm, and its fixed features."""
        if category not in self._facts:
            words = list(
                islice((w for w in self._ways if self._category(w) == category), _MOST_WAYS)
            )
            tags = {word: {part.analysis.tag for part in self._forms(word)} for word in words}
            inflected = sorted({name for each in tags.values() for name in varying(each)})
            places = {
                tag: list(_places(tag, inflected)) for tag in set[Tag]().union(*tags.values())
            }
            order = {name: list(values) for name, values in self._lexicon.grammar.features.items()}
            turn = {p: _turn(order, p) for each in places.values() for p in each}
            self._facts[category] = {}
            for word in words:
                forms: dict[Tag, str] = {}
                for part in sorted(self._forms(word), key=rarity):
                    for place in places[part.analysis.tag]:
                        forms.setdefault(place, part.form)
                facts: dict[Tag | str, str] = {
                    p: forms[p] for p in sorted(forms, key=turn.__getitem__)
                }
                for tag in sorted(tags[word])[:1]:
                    facts |= {n: value for n, value in tag.features.items() if n not in inflected}
                self._facts[category][word] = facts
        return self._facts[category]


def _places(tag: Tag, inflected: Sequence[str]) -> Iterator[Tag]:
    for values in single_values(tag, inflected):
        yield Tag.of("", dict(zip(inflected, values, strict=True)))


def _turn(order: Mapping[str, list[str]], place: Tag) -> list[int]:
    """The order of a grammar, in which the features that are named last change most slowly."""
    return [
        values.index(place.get(name)) if place.get(name) in values else -1
        for name, values in reversed(list(order.items()))
    ]


def _entropy(weights: Sequence[float]) -> float:
    total = sum(weights)
    return -sum(weight / total * log2(weight / total) for weight in weights)
