"""Patterns on analyses: `noun,adjective case=acc,abl number!=pl; lemma=SVM`.

Spaces mean "and", commas "one of", and semicolons "or". A bare word lists categories. `lemma` and
`index` are tested like features. `case=*` asks for any case. An empty pattern matches everything.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY, Grammar
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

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
    def __init__(self, alternatives: tuple[tuple[Condition, ...], ...]) -> None:
        self.alternatives = alternatives
        self._lexical = any(c.feature in ("lemma", "index") for c in self.conditions())
        self._known: dict[Tag | Analysis, bool] = {}

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> "Pattern":
        choices = [choice for choice in text.split(";") if choice.strip()] or [""]
        return Pattern(tuple(tuple(map(_condition, choice.split())) for choice in choices))

    def conditions(self) -> Iterator[Condition]:
        for alternative in self.alternatives:
            yield from alternative

    def matches(self, analysis: Analysis) -> bool:
        key = analysis if self._lexical else analysis.tag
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
