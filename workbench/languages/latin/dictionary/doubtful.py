"""Marks the dictionaries' very rare words that would only crowd the forms of common ones."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from workbench.languages.latin.dictionary.whitaker import DictionaryWord

DOUBTFUL = 7
"""A word of this rarity or more counts only for a form that no common word explains."""
COMMON = 2
_SELDOM_CITED = 3
_LONG_ARTICLE = 5000
"""In bytes: about ten citations."""
_OWN_SUFFIXES = ("13", "131", "132")
"""The stem of sectator is that of sectatus, but they are two words."""
_PRODUCTIVE = ("RIVS", "IVVS", "ICVS", "ALIS", "BILIS", "OSVS", "NEVS")
"""Adjectives that later authors make at will, however seldom the ancients did."""
_BEFORE_NT = {"51": "AN", "5J": "AN", "52": "N", "5K": "N", "53": "EN", "5L": "EN", "54": "EN"}


def mark_doubtful(
    entries: list[DictionaryWord], lengths: Mapping[str, int], attested: Collection[str]
) -> None:
    """Raise the rarity of the words that share a common word's stem and are hardly ever met.

    Most are a participle or an adjective listed again as a word (captum), a deponent in the
    active (arbitro), or a name as an adjective. Being late is no reason, and Whitaker's frequency
    is not trusted against the `lengths` of Lewis and Short's articles.
    """
    common = [entry for entry in entries if entry.rarity <= COMMON]
    stems = {stem for entry in common for stem in _stems(entry)}
    names = {entry.stems[0].stem for entry in common if entry.index == "N"}
    verbs = {entry.lemma for entry in common if entry.category == "verb"}
    words: dict[tuple[str, str, str], list[DictionaryWord]] = {}
    for entry in entries:
        if entry.index != "N":
            words.setdefault((entry.lemma, entry.index, entry.category), []).append(entry)
    homographs = Counter(lemma for lemma, _, _ in words)
    for (lemma, index, category), own in words.items():
        length = lengths.get(lemma, 0)
        real = lemma in attested or (
            not index and category == "adjective" and lemma.endswith(_PRODUCTIVE)
        )
        if real:
            doubtful = False
        elif index == "A":
            doubtful = all(e.rarity > _SELDOM_CITED and e.stems[0].stem in names for e in own)
        elif category == "verb" and lemma + "R" in verbs:
            doubtful = length < _LONG_ARTICLE < lengths.get(lemma + "R", 0)
        else:
            doubtful = length < _LONG_ARTICLE and all(_is_rare_twin(e, length, stems) for e in own)
        for entry in own:
            if doubtful:
                entry.rarity = max(entry.rarity, DOUBTFUL)
            elif real or (length and homographs[lemma] == 1):
                entry.rarity = min(entry.rarity, DOUBTFUL - 1)


def _is_rare_twin(entry: DictionaryWord, length: int, stems: Collection[str]) -> bool:
    if length:
        rare = entry.scarcity >= _SELDOM_CITED and entry.stems[0].selector not in _OWN_SUFFIXES
    else:
        rare = entry.scarcity >= COMMON and entry.rarity > COMMON
    return rare and next(_stems(entry), "") in stems


def _stems(entry: DictionaryWord) -> Iterator[str]:
    for stem in entry.stems:
        if stem.selector:
            yield stem.stem.removesuffix("E")
        if stem.selector in _BEFORE_NT:
            yield stem.stem + _BEFORE_NT[stem.selector]
