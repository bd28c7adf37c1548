"""Patterns on analyses: `noun,adjective case=acc,abl number!=pl; lemma=SVM`.

Spaces mean "and", commas "one of", and semicolons "or". A bare word lists categories. `lemma` and
`index` are tested like features. `case=*` asks for any case. An empty pattern matches everything.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY, Grammar
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

Label = TypeVar("Label")
Result = TypeVar("Result")

_CONDITION = re.compile(r"(?:([^=!,]+)(!?=)|(!))?([^=!,]+(?:,[^=!,]+)*)")
_ANY = "*"
_MOST_REMEMBERED = 5000


class Condition(NamedTuple):
    feature: str
    values: frozenset[str]
    negated: bool

    def holds(self, analysis: Analysis) -> bool:
        if self.feature == CATEGORY:
            found = frozenset((analysis.tag.category,))
        elif self.feature == "lemma":
            found = frozenset((analysis.lemma,))
        elif self.feature == "index":
            found = frozenset(analysis.index.split())
        else:
            found = analysis.tag.values(self.feature)
        return bool(found if _ANY in self.values else found & self.values) != self.negated


class Pattern:
    """A parsed pattern, which tests analyses and caches its answers."""

    def __init__(self, alternatives: tuple[tuple[Condition, ...], ...]) -> None:
        self.alternatives = alternatives
        self._lexical = any(c.feature in ("lemma", "index") for c in self.conditions())
        self._lemmas = {v for c in self.conditions() if c.feature == "lemma" for v in c.values}
        self._known: dict[object, bool] = {}

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> "Pattern":
        choices = [choice for choice in text.split(";") if choice.strip()] or [""]
        return Pattern(tuple(tuple(map(_condition, choice.split())) for choice in choices))

    def conditions(self) -> Iterator[Condition]:
        for alternative in self.alternatives:
            yield from alternative

    def matches(self, analysis: Analysis) -> bool:
        key: object = analysis.tag
        if self._lexical:  # the lemmas that it does not name are all alike to it
            key = analysis if analysis.lemma in self._lemmas else analysis[1:]
        known = self._known.get(key)
        if known is None:
            known = any(all(c.holds(analysis) for c in each) for each in self.alternatives)
            if len(self._known) < _MOST_REMEMBERED:
                self._known[key] = known
        return known

    def check(self, grammar: Grammar) -> "Pattern":
        """Refuse a category, feature or value that the language does not have."""
        for feature, values, _ in self.conditions():
            if feature in ("lemma", "index"):
                continue
            if feature not in grammar.features:
                raise InvalidValue(say("There is no feature “{name}”.", name=feature))
            for value in sorted(values - {_ANY}):
                grammar.check(
                    Tag.of(value, {}) if feature == CATEGORY else Tag.of("", {feature: value})
                )
        return self


class Classifier(Generic[Label, Result]):
    """Sorts analyses into word classes, each given by a label and a pattern.

    `combine` makes the result from the labels of the patterns that match, in their order. Results
    are cached by tag, except for the words that a pattern tells apart by lemma or index.
    """

    def __init__(
        self, classes: Iterable[tuple[Label, Pattern]], combine: Callable[[list[Label]], Result]
    ) -> None:
        self._combine = combine
        self._alternatives = [
            (label, each) for label, pattern in classes for each in pattern.alternatives
        ]
        self._general: list[int] = []
        self._by_lemma: dict[str, list[int]] = {}
        for number, (_, conditions) in enumerate(self._alternatives):
            on_lemma = [c for c in conditions if c.feature == "lemma"]
            for lemma in {lemma for c in on_lemma for lemma in c.values}:
                self._by_lemma.setdefault(lemma, []).append(number)
            if all(c.negated or _ANY in c.values for c in on_lemma):
                self._general.append(number)
        self._known: dict[Tag | Analysis, Result] = {}

    def of(self, analysis: Analysis) -> Result:
        key = analysis if analysis.index or analysis.lemma in self._by_lemma else analysis.tag
        result = self._known.get(key)
        if result is None:
            numbers = sorted({*self._general, *self._by_lemma.get(analysis.lemma, ())})
            tried = [self._alternatives[number] for number in numbers]
            labels = [label for label, tests in tried if all(c.holds(analysis) for c in tests)]
            result = self._known[key] = self._combine(labels)
        return result


def _condition(text: str) -> Condition:
    match = _CONDITION.fullmatch(text)
    if not match:
        raise InvalidValue(
            say("“{text}” should be a category or a test like case=acc,abl.", text=text)
        )
    feature, operator, negated, values = match.groups()
    return Condition(
        feature or CATEGORY, frozenset(values.split(",")), operator == "!=" or bool(negated)
    )
