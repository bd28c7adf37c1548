"""Spelling rules: the key under which a form is looked up, and its other possible spellings."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from operator import itemgetter

from workbench.morphology.tables.rows import SpellingRule

ANY_RARITY = 10**10
LONGEST_RESPELLED = 40
"""No word is longer, so no other spelling of a longer form is tried."""
_MAX_VARIANTS = 60
_ASCII = [*map(chr, range(32, 127))]
_Rules = list[tuple[re.Pattern[str], SpellingRule]]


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
            (r.written, r.read_as, None if (r.written + r.read_as).isalpha() else pattern)
            for pattern, r in of_kind("same")
            if r.written
        ]
        self._variants = {False: of_kind("variant")}
        self._variants[True] = self._variants[False] + of_kind("fallback")
        self._rarest = max((rule.rarity for _, rule in self._variants[True]), default=0)
        # Two searches settle that no variant applies, which is so for most forms.
        written = [rule.written for _, rule in self._variants[False]]
        initial = [w for w in written if w.startswith("^") and "|" not in w]
        self._at_start = _either(initial).match
        self._anywhere = _either(w for w in written if w not in initial).search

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
        if self._ascii_marks or not form.isascii():
            form = unicodedata.normalize("NFD", form)
            for mark in (*self._ignored, *marks):
                form = mark.sub("", form)
            form = unicodedata.normalize("NFC", form)
        for written, read_as, pattern in self._same:
            if pattern:
                form = pattern.sub(read_as, form)
            elif written in form:
                form = form.replace(written, read_as)
        return form

    def may_vary(self, key: str) -> bool:
        """A quick test of whether any variant rule applies to this key."""
        return bool(self._at_start(key) or self._anywhere(key))

    def variants(
        self, key: str, with_fallbacks: bool = False, rarest: int = ANY_RARITY
    ) -> Iterator[tuple[str, SpellingRule]]:
        """The other spellings of a key, made by one rule at one place and then by two.

        Each comes with the last rule that made it, bearing the rarity of both. Two rules that
        together are much rarer than any one are not tried.
        """
        if len(key) > LONGEST_RESPELLED:
            return
        rules = self._variants[with_fallbacks]
        rarest = min(rarest, self._rarest + 1)
        seen = {key}
        frontier = [(key, 0)]
        for _ in range(2):
            reached = []
            for spelled, rarity in sorted(frontier, key=itemgetter(1)):
                if not with_fallbacks and not self.may_vary(spelled):
                    continue
                for pattern, rule in rules:
                    total = rarity + rule.rarity
                    if total > rarest or not pattern.search(spelled):
                        continue
                    for other in _applied(pattern, rule, spelled):
                        if other not in seen and len(seen) <= _MAX_VARIANTS:
                            seen.add(other)
                            reached.append((other, total))
                            yield other, rule._replace(rarity=total) if rarity else rule
            frontier = reached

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


def _applied(pattern: re.Pattern[str], rule: SpellingRule, key: str) -> Iterator[str]:
    for match in pattern.finditer(key):
        yield key[: match.start()] + replacement(match, rule) + key[match.end() :]


def replacement(match: re.Match[str], rule: SpellingRule) -> str:
    """What the rule reads in place of the letters that it has matched."""
    return match.expand(rule.read_as) if "\\" in rule.read_as else rule.read_as


def _either(patterns: Iterable[str]) -> re.Pattern[str]:
    """One pattern for all. If they cannot be joined, as with back-references, it matches always."""
    listed = list(patterns)
    if not any(re.search(r"\\\d", pattern) for pattern in listed):
        with suppress(re.error):
            return re.compile("|".join(f"(?:{pattern})" for pattern in listed) or "(?!)")
    return re.compile("")
