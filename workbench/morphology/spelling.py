"""Spelling rules: the key under which a form is looked up, and its other possible spellings."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter

from workbench.morphology.needles import is_anchored, needle, needles
from workbench.morphology.tables.rows import SpellingRule

ANY_RARITY = 10**10
LONGEST_RESPELLED = 40
"""No word is longer, so no other spelling of a longer form is tried."""
_MAX_VARIANTS = 60
_ASCII = [*map(chr, range(32, 127))]
_Rules = list[tuple[re.Pattern[str], SpellingRule]]
_Variants = list[tuple[str, int, re.Pattern[str], SpellingRule]]
"""Rules, each after its needle, its rarity and its pattern."""


class Spelling:
    """One language's spelling rules, compiled."""

    def __init__(self, rules: Sequence[SpellingRule]) -> None:
        def of_kind(kind: str) -> _Rules:
            return [(re.compile(r.written, re.MULTILINE), r) for r in rules if r.kind == kind]

        self._lower = bool(of_kind("case"))
        self._ignored = [pattern for pattern, _ in of_kind("ignored")]
        self._optional = [pattern for pattern, _ in of_kind("optional")]
        self.has_optional_marks = bool(self._optional)
        self._ascii_marks = any(p.search(c) for p in self._ignored + self._optional for c in _ASCII)
        # Plain letters are replaced without a regular expression, which is several times quicker.
        self._same = [
            (r.written, r.read_as, None)
            if (r.written + r.read_as).isalpha()
            else (needle(r.written), r.read_as, pattern)
            for pattern, r in of_kind("same")
            if r.written
        ]
        self._same_in_ascii = [each for each in self._same if each[0].isascii()]
        if not all(
            read_as.isascii() and "\\" not in read_as for _, read_as, _ in self._same_in_ascii
        ):
            self._same_in_ascii = self._same
        usual, fallbacks = (
            [(needle(rule.written), rule.rarity, pattern, rule) for pattern, rule in of_kind(kind)]
            for kind in ("variant", "fallback")
        )
        self._variants = {False: usual, True: usual + fallbacks}
        self._rarest = max((rule.rarity for *_, rule in self._variants[True]), default=0)
        self._within: dict[tuple[bool, int], _Variants] = {}
        # Two searches settle that no variant applies, which is so for most forms.
        written = [rule.written for *_, rule in usual]
        initial = [w for w in written if is_anchored(w)]
        self._at_start = either(w[1:] for w in initial).match  # quicker without the ^
        inner = [w for w in written if w not in initial]
        self._has_needle = either({each for w in inner for each in needles(w)}).search
        self._anywhere = either(inner).search

    def key(self, form: str) -> str:
        """The form with every difference removed that the rules do not count."""
        return self._fold(form, self._optional)

    def keys(self, forms: Sequence[str]) -> list[str]:
        """`key` for many forms, in one pass."""
        return self.key("\n".join(forms)).split("\n") if forms else []

    def marked(self, form: str) -> str:
        """The key, but with the optional marks that the form has."""
        return self._fold(form, ())

    def _fold(self, form: str, marks: Sequence[re.Pattern[str]]) -> str:
        if self._lower:
            form = form.lower()
        same = self._same_in_ascii
        if self._ascii_marks or not form.isascii():
            form, same = unicodedata.normalize("NFD", form), self._same
            for mark in (*self._ignored, *marks):
                form = mark.sub("", form)
            form = unicodedata.normalize("NFC", form)
        for letters, read_as, pattern in same:
            if letters in form:
                form = pattern.sub(read_as, form) if pattern else form.replace(letters, read_as)
        return form

    def may_vary(self, key: str) -> bool:
        """A quick test of whether any variant rule applies to this key."""
        return bool(self._at_start(key) or (self._has_needle(key) and self._anywhere(key)))

    def variants(
        self, key: str, with_fallbacks: bool = False, rarest: int = ANY_RARITY
    ) -> Iterator[tuple[str, SpellingRule]]:
        """The other spellings of a key, made by one rule at one place and then by two.

        Each comes with the last rule that made it, bearing the rarity of both. Two rules that
        together are much rarer than any one are not tried.
        """
        if len(key) > LONGEST_RESPELLED:
            return
        rarest = min(rarest, self._rarest + 1)
        seen = {key}
        frontier = [(key, 0)]
        for _ in range(2):
            reached = []
            for spelled, rarity in sorted(frontier, key=itemgetter(1)):
                if not with_fallbacks and not self.may_vary(spelled):
                    continue
                for letters, own, pattern, rule in self._rules(with_fallbacks, rarest - rarity):
                    if letters not in spelled:
                        continue
                    total = rarity + own
                    for match in pattern.finditer(spelled):
                        start, end = match.span()
                        other = spelled[:start] + replacement(match, rule) + spelled[end:]
                        if other not in seen and len(seen) <= _MAX_VARIANTS:
                            seen.add(other)
                            reached.append((other, total))
                            yield other, _as_rare_as(rule, total) if rarity else rule
            frontier = reached

    def _rules(self, with_fallbacks: bool, rarest: int) -> _Variants:
        if (with_fallbacks, rarest) not in self._within:
            every = self._variants[with_fallbacks]
            self._within[with_fallbacks, rarest] = [each for each in every if each[1] <= rarest]
        return self._within[with_fallbacks, rarest]

    def is_marked(self, form: str) -> bool:
        """Whether the form is written with any optional mark."""
        return self.has_optional_marks and self.marked(form) != self.key(form)

    def allows(self, written: str, listed: str) -> bool:
        """Whether each optional mark of the written form is in the lexicon's spelling too."""
        written_marks, listed_marks = self._marks(written), self._marks(listed)
        return len(written_marks) != len(listed_marks) or all(
            map(set.issubset, written_marks, listed_marks)
        )

    def _marks(self, form: str) -> list[set[str]]:
        """The optional marks on each letter."""
        letters: list[set[str]] = []
        for char in unicodedata.normalize("NFD", self.marked(form)):
            if letters and any(mark.match(char) for mark in self._optional):
                letters[-1].add(char)
            elif not unicodedata.combining(char):
                letters.append(set())
        return letters


@lru_cache(maxsize=4096)
def _as_rare_as(rule: SpellingRule, rarity: int) -> SpellingRule:
    return rule._replace(rarity=rarity)


def replacement(match: re.Match[str], rule: SpellingRule) -> str:
    """What the rule reads in place of the letters that it has matched."""
    if "\\" not in rule.read_as:
        return rule.read_as
    template = _template(rule.read_as)
    return template.format("", *match.groups("")) if template else match.expand(rule.read_as)


@lru_cache(maxsize=4096)
def _template(read_as: str) -> str:
    """Letters and numbered groups as a format string, since `expand` parses them at every call."""
    simple = re.fullmatch(r"(?:[^\W\d]|\\[1-9])*", read_as)
    return re.sub(r"\\(\d)", r"{\1}", read_as) if simple else ""


def either(patterns: Iterable[str]) -> re.Pattern[str]:
    """One pattern for all. If they cannot be joined, as with back-references, it matches always."""
    listed = list(patterns)
    if not any(re.search(r"\\\d", pattern) for pattern in listed):
        with suppress(re.error):
            return re.compile("|".join(f"(?:{pattern})" for pattern in listed) or "(?!)")
    return re.compile("(?s:.*)")
