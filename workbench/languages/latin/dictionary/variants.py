"""One word, one lemma: finds the dictionaries' entries that only spell another one differently."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from operator import attrgetter

from workbench.languages.latin.dictionary.whitaker import DictionaryWord
from workbench.languages.latin.paradigms import Stem
from workbench.morphology.upkeep.other_spelling import differing_starts

_Rules = list[tuple[re.Pattern[str], str]]


def _compiled(*rules: tuple[str, str]) -> _Rules:
    return [(re.compile(written, re.MULTILINE), read_as) for written, read_as in rules]


_SOUNDS = _compiled(("PH", "F"), ("H", ""), ("Y", "I"), ("K", "C"), ("[AO]E", "E"), ("CI", "TI"))
"""Letters that later scribes and printers exchange freely."""
_ASSIMILATIONS = _compiled(
    ("XS", "X"), ("B(?=[ST])", "P"), ("M(?=[CDQT])", "N"), ("MP(?=[STN])", "M"), ("D(?=[TM])", "T"),
)  # fmt: skip
_VOWELS = _compiled((r"[EIOV](?=.*[^AEIOV\n].*[AEIOV])", "I"), (r"(.)\1", r"\1"))
_SLIPS = _compiled(
    ("MT", "NT"), ("^AM(?=M)", "AT"), ("^SV[MR](?=[MR])", "SVB"), ("^INCON(?=[LR])", "INCO"),
    ("(?<=[VNRL])CT", "T"), ("XT", "ST"), ("G(?=[ML])", "C"), ("(?<=[NR]G)V(?=[EIO])", ""),
    ("QV", "C"), (r"(.)\1", r"\1"),
)  # fmt: skip
"""Wider differences, trusted only for a word that Lewis and Short do not have at all."""
_ANYONE = re.compile(r"name|Roman|gens")
"""A gloss that so many names share that it does not tell Lollius from Laelius."""
_CONTENT_WORD = re.compile(r"[a-z]{4,}")
_INFLECTION = re.compile(r"(?<=..)(?:[AEIOV]*[SMNR]?)$")
_KIND = attrgetter("model", "gender", "plural_only")
_SAME_GLOSS = 24
_SHORTEST_WORD = 5
_VARIANT_RARITY = 3


def _folded(words: Iterable[str], rules: _Rules) -> list[str]:
    """What the spellings of each word have in common. One pass over all is quicker."""
    text = "\n".join(words)
    for written, read_as in rules:
        text = written.sub(read_as, text)
    return text.split("\n")


def loosely(lemma: str) -> str:
    """What the spellings of one word have in common: CAELVM and COELVM give the same key."""
    return _folded([lemma], _SOUNDS + _ASSIMILATIONS + _VOWELS)[0]


class SpellingVariants:
    """Gives all the spellings of a word the lemma of its main one."""

    def __init__(
        self, headwords: Collection[str], articles: Collection[str], preferred: Collection[str]
    ) -> None:
        """`articles` are those of Lewis and Short's `headwords` that are main spellings, which
        are mostly Forcellini's too. `preferred` are LASLA's own."""
        self._headwords, self._articles, self._preferred = headwords, articles, preferred

    def unite(self, entries: list[DictionaryWord]) -> None:
        """The less alike two spellings are, the more their glosses must agree."""
        glossed = [e for e in entries if e.gloss and not (e.index and _ANYONE.search(e.gloss))]
        close = _folded([entry.lemma for entry in glossed], _SOUNDS + _ASSIMILATIONS)
        keys = list(zip(glossed, _folded(close, _VOWELS), _folded(close, _SLIPS), strict=False))
        self._join(((e.category, e.gloss[:_SAME_GLOSS], key, e.model), e) for e, key, _ in keys)
        common = [each for each in keys if not each[0].index]
        by_start = (((e.category, e.lemma[:2], key, e.model), e) for e, key, _ in common)
        self._join(by_start, self._is_synonym_of_article)
        by_slips = (((e.category, key, e.model), e) for e, _, key in common)
        self._join(by_slips, self._is_stray_synonym)
        self._join((((e.category, e.gloss, _root(e)), e) for e, _, _ in common), self._is_by_form)

    def _join(
        self,
        keyed: Iterable[tuple[object, DictionaryWord]],
        belongs: Callable[[DictionaryWord, DictionaryWord], bool] = lambda entry, main: True,
    ) -> None:
        groups: dict[object, list[DictionaryWord]] = {}
        for key, entry in keyed:
            groups.setdefault(key, []).append(entry)
        for group in groups.values():
            mains = sorted(group, key=self._preference) if len(group) > 1 else []
            for place, entry in enumerate(mains):
                main = next((m for m in mains[:place] if belongs(entry, m)), entry)
                if entry.lemma != main.lemma:
                    entry.lemma, entry.variant = main.lemma, True

    def _preference(self, entry: DictionaryWord) -> tuple[bool, bool, int]:
        return entry.lemma not in self._preferred, entry.lemma not in self._articles, entry.rarity

    def _is_main(self, entry: DictionaryWord) -> bool:
        return entry.lemma in self._articles or entry.lemma in self._preferred

    def _is_stray(self, entry: DictionaryWord, main: DictionaryWord) -> bool:
        known = entry.lemma in self._headwords or entry.lemma in self._preferred
        return not known and entry.rarity >= main.rarity - 1

    def _is_synonym_of_article(self, entry: DictionaryWord, main: DictionaryWord) -> bool:
        return (
            main.lemma in self._articles
            and not self._is_main(entry)
            and _share_a_meaning(entry, main)
        )

    def _is_stray_synonym(self, entry: DictionaryWord, main: DictionaryWord) -> bool:
        return self._is_stray(entry, main) and _share_a_meaning(entry, main)

    def _is_by_form(self, entry: DictionaryWord, main: DictionaryWord) -> bool:
        """The same word with another nominative, or in the other voice: nubis, arbitro."""
        return _KIND(entry) == _KIND(main) and self._is_stray(entry, main)


def _share_a_meaning(one: DictionaryWord, other: DictionaryWord) -> bool:
    meanings = set(_CONTENT_WORD.findall(one.gloss))
    return not meanings.isdisjoint(_CONTENT_WORD.findall(other.gloss))


def _root(entry: DictionaryWord) -> str:
    stem = entry.stems[0]
    return stem.stem.rstrip("EI") if stem.selector else _INFLECTION.sub("", stem.stem)


def cross_references(entries: list[DictionaryWord], words: list[str]) -> Iterator[DictionaryWord]:
    """Lewis and Short's headwords without an article that sound like one entry: haeres, heres."""
    common = [entry for entry in entries if not entry.index.isalpha() and not entry.variant]
    by_sound: dict[str, list[DictionaryWord]] = {}
    for entry, sound in zip(common, _folded([e.lemma for e in common], _SOUNDS), strict=True):
        by_sound.setdefault(sound, []).append(entry)
    for word, sound in zip(words, _folded(words, _SOUNDS), strict=False):
        alike = by_sound.get(sound, []) if len(word) >= _SHORTEST_WORD else []
        if len({entry.lemma for entry in alike}) == 1:
            for entry in alike:
                if stems := spelled_like(entry.stems, entry.lemma, word):
                    rarity = entry.rarity + _VARIANT_RARITY
                    yield replace(entry, stems=stems, rarity=rarity, gloss="", variant=True)


def spelled_like(stems: list[Stem], lemma: str, other: str) -> list[Stem]:
    """The stems of a lemma as they are in its other spelling, where that can be told."""
    old, new = differing_starts(lemma, other)
    return [s._replace(stem=new + s.stem[len(old) :]) for s in stems if s.stem.startswith(old)]
