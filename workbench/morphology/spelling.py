"""Spelling rules: the key under which a form is looked up, and its other possible spellings."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from workbench.morphology.rows import SpellingRule

_MAX_VARIANTS = 24


class Spelling:
    def __init__(self, rules: Sequence[SpellingRule]) -> None:
        def of_kind(kind: str) -> list[tuple[re.Pattern[str], SpellingRule]]:
            return [(re.compile(r.written, re.MULTILINE), r) for r in rules if r.kind == kind]

        self._lower = bool(of_kind("case"))
        self._ignored = [pattern for pattern, _ in of_kind("ignored")]
        self._optional = [pattern for pattern, _ in of_kind("optional")]
        self._same = [(pattern, rule.read_as) for pattern, rule in of_kind("same")]
        self._variants = {False: of_kind("variant")}
        self._variants[True] = self._variants[False] + of_kind("fallback")
        # One search settles that no variant applies, which is so for most forms.
        self._any_variant = _either(rule.written for _, rule in self._variants[False])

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
        if not form.isascii():
            form = unicodedata.normalize("NFD", form)
            for pattern in (*self._ignored, *marks):
                form = pattern.sub("", form)
            form = unicodedata.normalize("NFC", form)
        for pattern, replacement in self._same:
            form = pattern.sub(replacement, form)
        return form

    def variants(self, key: str, desperate: bool = False) -> Iterator[tuple[str, SpellingRule]]:
        """Other spellings, by one rule at one place and then by two. Fallbacks if `desperate`."""
        if not desperate and self._any_variant and not self._any_variant.search(key):
            return
        seen = {key}
        frontier = [key]
        for _ in range(2):
            reached = []
            for spelled in frontier:
                for pattern, rule in self._variants[desperate]:
                    for match in pattern.finditer(spelled):
                        read_as = (
                            match.expand(rule.read_as) if "\\" in rule.read_as else rule.read_as
                        )
                        other = spelled[: match.start()] + read_as + spelled[match.end() :]
                        if other not in seen and len(seen) <= _MAX_VARIANTS:
                            seen.add(other)
                            reached.append(other)
                            yield other, rule
            frontier = reached

    @property
    def has_optional_marks(self) -> bool:
        return bool(self._optional)

    def allows(self, written: str, listed: str) -> bool:
        """Whether each optional mark of the written form is in the lexicon's spelling too."""
        ours, theirs = self._letters(written), self._letters(listed)
        return len(ours) != len(theirs) or all(map(set.issubset, ours, theirs))

    def _letters(self, form: str) -> list[set[str]]:
        letters: list[set[str]] = []
        for char in unicodedata.normalize("NFD", self.marked(form)):
            if letters and unicodedata.combining(char):
                letters[-1].add(char)
            else:
                letters.append(set())
        return letters


def _either(patterns: Iterable[str]) -> re.Pattern[str] | None:
    """One pattern for all, unless they cannot be joined, as with back-references."""
    listed = list(patterns)
    if any(re.search(r"\\\d", pattern) for pattern in listed):
        return None
    try:
        return re.compile("|".join(f"(?:{pattern})" for pattern in listed) or "(?!)")
    except re.error:
        return None
