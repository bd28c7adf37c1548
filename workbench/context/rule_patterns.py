"""What rules can tell about a word, as bits: one for each pattern that some rule uses.

Words that no rule can tell apart (most nouns of one declension and case) get equal profiles,
so whatever is worked out for one of them serves the rest.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from workbench.context import rule_syntax as syntax
from workbench.context.hosts import host_finder
from workbench.context.rule_syntax import Choice
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.patterns import Condition
from workbench.morphology.values import Analysis


class Look(NamedTuple):
    """A written form, with all blanked that no rule asks about."""

    key: str
    shapes: frozenset[str]


class Profile(NamedTuple):
    """One candidate: the patterns that it matches, and its host, which agreement compares."""

    bits: int
    host: Analysis


class Patterns:
    def __init__(
        self, lexicon: Lexicon, patterns: Iterable[Choice], sets: Mapping[str, Choice]
    ) -> None:
        self._key = lexicon.spelling.key
        self._host = host_finder(lexicon)
        self.bits = {pattern: 1 << n for n, pattern in enumerate(dict.fromkeys(patterns))}
        self._sets = {name: self._keyed(members) for name, members in sets.items()}
        self._patterns = [(self._keyed(pattern), bit) for pattern, bit in self.bits.items()]
        named: dict[str, set[str]] = {}
        for pattern in (*self._sets.values(), *(pattern for pattern, _ in self._patterns)):
            for alternative in pattern:
                for condition in alternative:
                    named.setdefault(condition.feature, set()).update(condition.values)
        self._forms = named.get(syntax.FORM, set())
        self._lemmas = named.get("lemma", set())
        self._indexed = "index" in named
        self._shapes = [re.compile(shape) for shape in named.get(syntax.WRITTEN, ())]
        self._profiles: dict[tuple[Look, int, tuple[Analysis, ...]], Profile] = {}

    def _keyed(self, pattern: Choice) -> Choice:
        """Forms as they are looked up."""

        def keyed(condition: Condition) -> Condition:
            if condition.feature != syntax.FORM:
                return condition
            return condition._replace(values=frozenset(map(self._key, condition.values)))

        return tuple(tuple(map(keyed, alternative)) for alternative in pattern)

    def look(self, form: str) -> Look:
        key = self._key(form) if self._forms else ""
        shapes = frozenset([shape.pattern for shape in self._shapes if shape.fullmatch(form)])
        return Look(key if key in self._forms else "", shapes)

    def profile(self, look: Look, analyses: Sequence[Analysis]) -> Profile:
        host = self._host(analyses) if len(analyses) > 1 else 0
        seen = tuple(
            [
                (lemma if lemma in self._lemmas else "", index if self._indexed else "", tag)
                for lemma, index, tag in analyses
            ]
        )
        profile = self._profiles.get((look, host, seen))  # type: ignore[arg-type]
        if profile is None:
            parts = tuple(map(Analysis._make, seen))
            matcher = _Matcher(self._sets, look, parts)
            bits = sum(bit for pattern, bit in self._patterns if matcher.matches(pattern, host))
            profile = self._profiles[look, host, parts] = Profile(bits, parts[host])
        return profile


class _Matcher:
    def __init__(self, sets: Mapping[str, Choice], look: Look, parts: tuple[Analysis, ...]) -> None:
        self._sets, self._look, self._parts = sets, look, parts
        self._known: dict[tuple[Condition, int], bool] = {}

    def matches(self, pattern: Choice, part: int) -> bool:
        for alternative in pattern:
            for place in self._places(alternative, part) if len(self._parts) > 1 else (0,):
                for condition in alternative:
                    holds = self._known.get((condition, place))
                    if holds is None:
                        holds = self._known[condition, place] = self._holds(condition, place)
                    if not holds:
                        break
                else:
                    return True
        return False

    def _places(self, alternative: tuple[Condition, ...], part: int) -> Sequence[int]:
        places = range(len(self._parts))
        for feature, values, _ in alternative:
            if feature == syntax.PART:
                return (
                    places if "any" in values else places[:1] if "first" in values else places[-1:]
                )
        return (part,)

    def _holds(self, condition: Condition, part: int) -> bool:
        feature, values, negated = condition
        match feature:
            case syntax.PART:
                return True
            case syntax.SET:
                return any(self.matches(self._sets[name], part) for name in values) != negated
            case syntax.FORM:
                return (self._look.key in values) != negated
            case syntax.WRITTEN:
                return (values <= self._look.shapes) != negated
            case syntax.PARTS:
                return (str(len(self._parts)) in values) != negated
        return condition.holds(self._parts[part])


def agree(own: Analysis, other: Analysis, conditions: Iterable[Condition]) -> bool:
    """`governs:case` compares our government with the other's case. A missing feature agrees."""
    for _, features, negated in conditions:
        clash = False
        for feature in features:
            ours, _, theirs = feature.partition(":")
            here, there = _values(own, ours), _values(other, theirs or ours)
            clash = clash or bool(here and there and not here & there)
        if clash != negated:
            return False
    return True


def _values(analysis: Analysis, feature: str) -> frozenset[str]:
    tag = analysis.tag
    return frozenset((tag.category,)) if feature == "category" else tag.values(feature)
