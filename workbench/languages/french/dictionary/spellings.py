"""Compiles the evidence for accents: the spellings of unlisted words, and the DELA's compounds."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from workbench.languages.french.accents import guessed_accents
from workbench.languages.french.choice.tables import Compound, UnlistedWord
from workbench.languages.french.dictionary import sources
from workbench.languages.french.dictionary.sources import rarity
from workbench.morphology.tables.lexicon import Lexicon

_WORD = re.compile("[a-zà-öø-žœ]{3,}")
_FRENCH_LETTERS = re.compile("[a-zàâçéèêëîïôùûœ]+")
_ACCENTS_DROPPED, _FOREIGN_ACCENTS_DROPPED = 2, 6
"""How much more an accented spelling counts than a plain one, since typists drop accents."""
_MOST_GROWTH = 50
"""A word that is so many times commoner than in Lexique is mostly a name or a loanword."""
_NEVER_IN_DOUBT = 0.97
_IN_NOUN, _IN_OTHER = 6, 3


def unlisted_words(
    shipped: Lexicon, today: Mapping[str, float], counted: Mapping[str, float], listed: set[str]
) -> Iterator[UnlistedWord]:
    """Of the words with the same letters, today's commonest, unless Lexique's counts explain it.

    A plain word is left out if nothing would give it an accent, and so is one that is `listed`.
    """
    words = [word for word in today if _WORD.fullmatch(word)]
    commonest: dict[str, tuple[float, str]] = {}
    accented = set()
    for key, word in zip(shipped.spelling.keys(words), words, strict=True):
        weight = today[word]
        if word != key:
            french = _FRENCH_LETTERS.fullmatch(word)
            weight *= _ACCENTS_DROPPED if french else _FOREIGN_ACCENTS_DROPPED
            accented.add(key)
        if key not in commonest or weight > commonest[key][0]:
            commonest[key] = weight, word
    for key, (_, word) in commonest.items():
        explained = counted.get(word, 0) * _MOST_GROWTH > today[word]
        # Names in É are mostly typed with a plain E.
        if explained or word in listed or (word[0] == "e" and f"é{word[1:]}" in listed):
            continue
        if key in accented or key.endswith(("e", "es")) or guessed_accents(shipped, word) != word:
            yield UnlistedWord(word, rarity(today[word]))


def compounds(shipped: Lexicon, counted: Mapping[str, float]) -> Iterator[Compound]:
    """The compounds that hold a word whose accents would be in doubt if it stood alone."""
    doubtful = _in_doubt(shipped, counted)
    found = {}
    for written, is_noun in sources.dela_compounds():
        words = written.lower().replace("'", "' ").split()
        if not doubtful.isdisjoint(words) and "<" not in written:
            found[" ".join(words)] = _IN_NOUN if is_noun else _IN_OTHER
    return map(Compound._make, found.items())


def _in_doubt(shipped: Lexicon, counted: Mapping[str, float]) -> set[str]:
    keys = shipped.spelling.keys(list(counted))
    by_key: dict[str, float] = defaultdict(float)
    for key, total in zip(keys, counted.values(), strict=True):
        by_key[key] += total
    pairs = zip(keys, counted.items(), strict=True)
    return {form for key, (form, total) in pairs if total < _NEVER_IN_DOUBT * by_key[key]}
