"""The ways in which a new word may inflect: like the lexicon's words that end as it does, or by any
series of endings that fits its lemma."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from os.path import commonprefix

from workbench.morphology.core_tables import ENDINGS, UNITS
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.rows import FORM, STEM, Ending, Unit

Word = tuple[Unit, ...]
"""All the units of a lemma in one category."""

_SAMPLE = 120
_LONGEST_ANALOGY = 7
_PER_LETTER = 3.0
_MOST_UNITS = 8
"""A word with more is irregular, and no model for others."""
_OTHER_CAPITAL = 0.001
_UNATTESTED = 0.0001


def inflections(lexicon: Lexicon, lemma: str, capital: bool) -> dict[Word, float]:
    """Each way with its weight, the likeliest first. `capital` favours the ways of names."""
    weights: dict[Word, float] = {}
    key = lexicon.spelling.key(lemma)
    listed = lexicon.derived(_reversed_lemmas, UNITS)
    for length in range(1, min(len(key), _LONGEST_ANALOGY) + 1):
        tail = key[::-1][:length]
        start, end = (bisect_left(listed, (each,)) for each in (tail, tail + "\U0010ffff"))
        counts: Counter[Word] = Counter()
        others: set[Word] = set()
        for _, model in listed[start : end : 1 + (end - start) // _SAMPLE]:
            for units in _words(lexicon, model):
                if word := _like(lexicon, units, lemma, capital):
                    if capital == (units[0].index.isalpha() or model.istitle()):
                        counts[word] += 1
                    else:
                        others.add(word)
        for word in counts.keys() | others:
            share = counts[word] / (counts.total() + 2) or _OTHER_CAPITAL
            weights[word] = weights.get(word, 0.0) + share * _PER_LETTER**length
    tried = {unit.selector for word in weights for unit in word}
    for word in _by_selector(lexicon, lemma):
        if not word[0].selector or word[0].selector not in tried:
            weights.setdefault(word, _UNATTESTED * (1 + len(lemma) - len(word[0].stem)))
    return dict(sorted(weights.items(), key=lambda item: (-item[1], item[0])))


def _words(lexicon: Lexicon, lemma: str) -> Iterator[list[Unit]]:
    words: dict[tuple[str, str], list[Unit]] = {}
    for unit in lexicon.lemmas[lemma]:
        if not unit.stop and not unit.text:
            words.setdefault((unit.index, lexicon.category_of(unit)), []).append(unit)
    return (units for units in words.values() if len(units) <= _MOST_UNITS)


def _like(lexicon: Lexicon, units: Sequence[Unit], lemma: str, capital: bool) -> Word:
    """The units that stand to `lemma` as these stand to their own; none if it ends otherwise."""
    model = units[0].lemma.lower()
    shared = len(commonprefix([model, *(unit.stem.lower() for unit in units)]))
    kept, key = len(lemma) - len(model) + shared, lexicon.spelling.key
    if not shared or kept < 1 or key(lemma[kept:]) != key(model[shared:]):
        return ()
    first = units[0]
    base = (
        lemma[:kept].lower() if first.stem.islower() and not first.lemma.islower() else lemma[:kept]
    )
    index = first.index if capital and first.index.isalpha() else ""
    usual = min(unit.rarity for unit in units)
    made = {
        Unit(u.kind, lemma, index, base + u.stem[shared:], u.selector, u.tag, u.generator, bool(u.plural_only))
        for u in units
        if u.rarity <= usual + 2
    }  # fmt: skip
    return tuple(sorted(made, key=lambda unit: (unit.kind != STEM, unit.selector, unit)))


def _by_selector(lexicon: Lexicon, lemma: str) -> Iterator[Word]:
    """A series' first ending is taken for that of the lemma. Other categories never change."""
    key = lexicon.spelling.key
    inflected = set()
    for ending in lexicon.derived(_first_endings, ENDINGS):
        kept = len(lemma) - len(ending.ending)
        unit = Unit(STEM, lemma, "", lemma[:kept], ending.selector)
        inflected.add(lexicon.category_of(unit))
        if kept > 0 and key(lemma[kept:]) == key(ending.ending):
            yield (unit._replace(generator=2 if ending.generator else 0),)
    for category in lexicon.grammar.features[CATEGORY].keys() - inflected:
        yield (Unit(FORM, lemma, "", lemma, tag=category),)


def _first_endings(lexicon: Lexicon) -> list[Ending]:
    return list({ending.selector: ending for ending in reversed(lexicon.rows(ENDINGS))}.values())


def _reversed_lemmas(lexicon: Lexicon) -> list[tuple[str, str]]:
    lemmas = list(lexicon.lemmas)
    return sorted(zip([key[::-1] for key in lexicon.spelling.keys(lemmas)], lemmas, strict=True))
