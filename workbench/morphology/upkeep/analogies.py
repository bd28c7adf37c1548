"""The ways in which a new word may inflect: like the lexicon's words that end as it does, or by any
series of endings that fits its lemma."""

from collections import Counter
from collections.abc import Iterator, Sequence
from operator import itemgetter
from os.path import commonprefix

from workbench.morphology.affixes import beginning_with, sample
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Ending, Unit, name_mark
from workbench.morphology.tags import Tag

Word = tuple[Unit, ...]
"""All the units of a lemma in one category."""

_SAMPLE = 120
_LONGEST_ANALOGY = 7
_PER_LETTER = 3.0
_MOST_UNITS = 8
"""A word with more is irregular, and no model for others."""
_OTHER_CAPITAL = 0.001
_UNATTESTED = 0.01
_LEAST_SHARE = 0.001
_FEW_UNITS = 12


def inflections(lexicon: Lexicon, lemma: str, capital: bool) -> dict[Word, float]:
    """The units that a new lemma may have, each set with its weight, the likeliest first.

    `capital` favours the paradigms of names.
    """
    weights: dict[Word, float] = {}
    key = lexicon.spelling.key(lemma)
    listed = lexicon.derived(_reversed_lemmas, UNITS)
    for length in range(1, min(len(key), _LONGEST_ANALOGY) + 1):
        places = beginning_with(key[::-1][:length], listed, itemgetter(0))
        counts: Counter[Word] = Counter()
        others: set[Word] = set()
        for place in sample(places, _SAMPLE):
            for units in _words(lexicon, listed[place][1]):
                if word := _modelled_on(lexicon, units, lemma, capital):
                    if capital == units[0].is_capitalised:
                        counts[word] += 1
                    else:
                        others.add(word)
        for word in counts.keys() | others:
            share = counts[word] / (counts.total() + 2) or _OTHER_CAPITAL
            weights[word] = weights.get(word, 0.0) + share * _PER_LETTER**length
    best: dict[str, float] = {}
    for word, weight in weights.items():
        category = lexicon.category_of(word[0])
        best[category] = max(best.get(category, 0.0), weight)
    weights = {
        w: n for w, n in weights.items() if n >= best[lexicon.category_of(w[0])] * _LEAST_SHARE
    }
    tried = {unit.selector for word in weights for unit in word} - {""}
    unattested: dict[Word, float] = {}
    used = lexicon.derived(_units_by_selector, UNITS)
    inflected = {
        Tag.parse(ending.tag).category for ending in lexicon.derived(_first_endings, ENDINGS)
    }
    for word in _by_selector(lexicon, lemma):
        unit = word[0]
        if not unit.selector and (unit.tag in best or unit.tag in inflected):
            continue
        # A series that many words follow would have been found by analogy, if it fitted.
        if unit.selector not in tried and (not best or used[unit.selector] < _FEW_UNITS):
            weight = best.get(lexicon.category_of(unit), _OTHER_CAPITAL) * _UNATTESTED
            unattested[word] = weight * (1 + len(lemma) - len(unit.stem))
    weights = unattested | weights
    return dict(sorted(weights.items(), key=lambda item: (-item[1], item[0])))


def _words(lexicon: Lexicon, lemma: str) -> Iterator[list[Unit]]:
    """The units of each word with this lemma, without rare stems and other spellings."""
    words: dict[tuple[str, str], dict[object, Unit]] = {}
    small = lemma.lower()
    for unit in sorted(
        lexicon.lemmas[lemma], key=lambda u: (u.rarity, -len(commonprefix([small, u.stem.lower()])))
    ):
        if not unit.stop and not unit.text:
            word = words.setdefault((unit.index, lexicon.category_of(unit)), {})
            if unit.rarity <= next(iter(word.values()), unit).rarity + 2:
                word.setdefault((unit.kind, unit.selector or unit.tag), unit)
    return ([*word.values()] for word in words.values() if len(word) <= _MOST_UNITS)


def _modelled_on(lexicon: Lexicon, units: Sequence[Unit], lemma: str, capital: bool) -> Word:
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
    index = name_mark(first.index) if capital else ""
    made = {
        Unit(u.kind, lemma, index, base + u.stem[shared:], u.selector, u.tag, u.generator)._replace(
            plural_only=bool(u.plural_only)
        )
        for u in units
    }
    return tuple(sorted(made, key=lambda unit: (unit.kind != STEM, unit.selector, unit)))


def _by_selector(lexicon: Lexicon, lemma: str) -> Iterator[Word]:
    """A word for each series of endings that fits the lemma, and an uninflected one for each
    category. A series' first ending is taken for that of the lemma."""
    key = lexicon.spelling.key
    for ending in lexicon.derived(_first_endings, ENDINGS):
        kept = len(lemma) - len(ending.ending)
        unit = Unit(STEM, lemma, "", lemma[:kept], ending.selector)
        if kept > 0 and key(lemma[kept:]) == key(ending.ending):
            yield (unit._replace(generator=2 if ending.generator else 0),)
    for category in lexicon.grammar.features[CATEGORY]:
        yield (Unit(FORM, lemma, "", lemma, tag=category),)


def _units_by_selector(lexicon: Lexicon) -> Counter[str]:
    return Counter(unit.selector for unit in lexicon.rows(UNITS) if unit.selector)


def _first_endings(lexicon: Lexicon) -> list[Ending]:
    return list({ending.selector: ending for ending in reversed(lexicon.rows(ENDINGS))}.values())


def _reversed_lemmas(lexicon: Lexicon) -> list[tuple[str, str]]:
    lemmas = list(lexicon.lemmas)
    return sorted(zip([key[::-1] for key in lexicon.spelling.keys(lemmas)], lemmas, strict=True))
