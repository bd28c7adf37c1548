"""What rules can tell about a word, as bits: one for each pattern that some rule uses.

Words that no rule can tell apart (most nouns of one declension and case) get equal profiles,
so whatever is worked out for one of them serves the rest.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import reduce
from itertools import chain
from operator import or_
from typing import Any, NamedTuple

from workbench.context.hosts import host_finder
from workbench.context.rules import syntax
from workbench.context.rules.syntax import Choice
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.patterns import Condition
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate

_BESIDES_TAG = (
    "lemma", "index", syntax.FORM, syntax.WRITTEN, syntax.PARTS, syntax.PART, syntax.SET,
)  # fmt: skip


class FormFeatures(NamedTuple):
    """What the rules test of a written form; anything else is left blank."""

    key: str
    shapes: tuple[str, ...]


_FEATURELESS = FormFeatures("", ())


class Profile(NamedTuple):
    """One candidate: the patterns that it matches, and its host's tag, which agreement compares."""

    bits: int
    tag: Tag


class Patterns:
    """Tests all the rules' patterns on a candidate at once, with a few operations on bits.

    Each alternative has a bit, which any of its conditions may clear. Above a pattern's
    alternatives lies its own bit, which an addition carries into if any of them is still set.
    """

    def __init__(
        self, lexicon: Lexicon, patterns: Iterable[Choice], sets: Mapping[str, Choice]
    ) -> None:
        self._key = lexicon.spelling.key
        self._host = host_finder(lexicon)
        self._sets = sets
        self.bits: dict[Choice, int] = {}
        self._alternatives: dict[Choice, int] = {}
        self._needing: dict[Condition, int] = {}
        """The alternatives that have each condition. A set's come before any that names it."""
        self._by_part = dict.fromkeys(("first", "last", "any"), 0)
        for pattern in patterns:
            self._enter(pattern)
        self._every, self._carries = sum(self._alternatives.values()), sum(self.bits.values())

        self._about: dict[str, list[tuple[Condition, int]]] = defaultdict(list)
        for condition, needing in self._needing.items():
            about = condition.feature
            if about == syntax.FORM:
                condition = condition._replace(values=frozenset(map(self._key, condition.values)))
            self._about[about].append((condition, needing))
        self._features = [about for about in self._about if about not in _BESIDES_TAG]
        self._forms, self._lemmas, self._indices, shapes = (
            {value for condition, _ in self._about[feature] for value in condition.values}
            for feature in (syntax.FORM, "lemma", "index", syntax.WRITTEN)
        )
        self._shapes = [re.compile(shape) for shape in sorted(shapes)]
        self._set_tests = [
            (sum({self._alternatives[sets[name]] for name in names}), negated, needing)
            for (_, names, negated), needing in self._about[syntax.SET]
        ]
        self._cleared: dict[tuple[str, Hashable], int] = {}
        self._cleared_tags: dict[Tag, int] = {}
        self._profiles: dict[Hashable, Profile] = {}

    def _enter(self, pattern: Choice) -> None:
        if pattern in self.bits:
            return
        for condition in chain(*pattern):
            for name in sorted(condition.values) if condition.feature == syntax.SET else ():
                self._enter(self._sets[name])
        first = bit = 2 * max(self.bits.values(), default=0) or 1
        for alternative in pattern:
            parts = [values for feature, values, _ in alternative if feature == syntax.PART]
            if parts:
                self._by_part[next(p for p in ("any", "first", "last") if p in parts[0])] |= bit
            for condition in alternative:
                self._needing[condition] = self._needing.get(condition, 0) | bit
            bit *= 2
        self._alternatives[pattern], self.bits[pattern] = bit - first, bit

    def form_features(self, form: str) -> FormFeatures:
        key = self._key(form) if self._forms else ""
        shapes = tuple([shape.pattern for shape in self._shapes if shape.fullmatch(form)])
        if key in self._forms:
            return FormFeatures(key, shapes)
        return FormFeatures("", shapes) if shapes else _FEATURELESS

    def profile(self, written: FormFeatures, analyses: Sequence[Analysis]) -> Profile:
        host = self._host(analyses) if len(analyses) > 1 else 0
        seen: list[Any] = [written, host]
        for lemma, index, tag in analyses:
            seen += lemma if lemma in self._lemmas else "", index if self._indices else "", tag
        key = tuple(seen)
        profile = self._profiles.get(key)
        if profile is None:
            parts = list(map(Analysis, key[2::3], key[3::3], key[4::3]))
            bits = self._matched(written, parts, host)
            profile = self._profiles[key] = Profile(bits, parts[host].tag)
        return profile

    def signature(self, candidates: Sequence[Candidate]) -> tuple[Hashable, ...]:
        """A quick cache key, equal for lists of candidates that no rule can tell apart."""
        lemmas, indices = self._lemmas, self._indices
        return tuple(
            [
                c.analyses if len(c.parts) > 1
                else a if (a := c.parts[0].analysis)[0] in lemmas
                else (a.index, a.tag) if a.index and indices else a.tag
                for c in candidates
            ]
        )  # fmt: skip

    def _matched(self, written: FormFeatures, parts: Sequence[Analysis], host: int) -> int:
        cleared = (
            self._cleared_by(syntax.FORM, written.key, lambda c: written.key in c.values)
            | self._cleared_by(
                syntax.WRITTEN, written.shapes, lambda c: c.values <= {*written.shapes}
            )
            | self._cleared_by(syntax.PARTS, len(parts), lambda c: str(len(parts)) in c.values)
        )
        alive = [self._every & ~cleared & ~self._cleared_by_part(part) for part in parts]
        for members, negated, needing in self._set_tests:
            if len(alive) > 1:
                inside = [bool(self._seen_from(n, alive) & members) for n in range(len(alive))]
                alive = [
                    a & ~needing if i == negated else a for a, i in zip(alive, inside, strict=True)
                ]
            elif bool(alive[0] & members) == negated:
                alive[0] &= ~needing
        return (self._seen_from(host, alive) + self._every) & self._carries

    def _seen_from(self, place: int, alive: Sequence[int]) -> int:
        """The alternatives that hold of this part, or of the one that they name."""
        first, last, some = self._by_part.values()
        own = alive[place] & ~(first | last | some)
        return own | alive[0] & first | alive[-1] & last | reduce(or_, alive) & some

    def _cleared_by_part(self, part: Analysis) -> int:
        def found(condition: Condition) -> bool:
            return condition.holds(part) != condition.negated

        return (
            self._cleared_by("lemma", part.lemma, found)
            | self._cleared_by("index", part.index, found)
            | self._cleared_by_tag(part.tag, found)
        )

    def _cleared_by_tag(self, tag: Tag, found: Callable[[Condition], bool]) -> int:
        """Feature by feature, as there are thousands of tags but few values."""
        cleared = self._cleared_tags.get(tag)
        if cleared is None:
            cleared = 0
            for feature in self._features:
                value = tag.category if feature == CATEGORY else tag.get(feature)
                cleared |= self._cleared_by(feature, value, found)
            self._cleared_tags[tag] = cleared
        return cleared

    def _cleared_by(self, about: str, value: Hashable, found: Callable[[Condition], bool]) -> int:
        """The alternatives that fail for this form, lemma, value of a feature or the like."""
        if (about, value) not in self._cleared:
            failed = (needing for c, needing in self._about[about] if found(c) == c.negated)
            self._cleared[about, value] = reduce(or_, failed, 0)
        return self._cleared[about, value]


def agree(own: Tag, other: Tag, conditions: Iterable[Condition]) -> bool:
    """Whether two tags agree in the features that the conditions name.

    `governs:case` compares our government with the other's case. A missing feature agrees.
    """
    for _, features, negated in conditions:
        clash = False
        for feature in features:
            ours, _, theirs = feature.partition(":")
            here, there = _values(own, ours), _values(other, theirs or ours)
            clash = clash or bool(here and there and not here & there)
        if clash != negated:
            return False
    return True


def _values(tag: Tag, feature: str) -> frozenset[str]:
    return frozenset((tag.category,)) if feature == "category" else tag.values(feature)
