"""Guesses for a word that the lexicon lacks, by analogy with the stems that end like it."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from workbench.morphology.affixes import beginning_with, differing_ends, sample
from workbench.morphology.generator import inflect, is_singular
from workbench.morphology.tables.core import HEADWORDS, SELECTORS
from workbench.morphology.tables.lexicon import GENERATED, Lexicon
from workbench.morphology.tables.rows import STEM, Ending, Unit, name_mark
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make

_MOST_GUESSES = 9
_SAMPLES = (150, 50, 16, 16)
"""How many stems are consulted, by the number of last letters that they share with the word's."""
_COMPARISONS = [(False, 1, 3.0), (False, 2, 9.0), (False, 3, 27.0)]
"""Whether with names, on how many letters, and the weight of what is found."""
_COMPARISONS_WITH_CAPITAL = [(True, 1, 3.0), (True, 2, 9.0), (True, 3, 27.0), (False, 1, 3.0)]
_MOST_COMPARED, _SHORTEST_STEM = 3, 2
_HEADWORD_BONUS = 1000.0


class UnitModel(NamedTuple):
    """How a unit inflects, apart from its stem. The lemma is the stem less `strip` letters, with
    `add`."""

    kind: str
    selector: str
    tag: str
    generator: int
    plural_only: bool
    name_mark: str
    strip: int
    add: str


_Scored = tuple[float, UnitModel, str, str, Ending, Tag]
"""A guess's score, its model, stem and lemma, and its ending with that ending's tag."""


class StemAnalogies:
    """What a guesser needs of the lexicon: where to cut a word, and the stems that end alike."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._selectors = {row.selector for row in lexicon.rows(SELECTORS) if row.guess}
        self._endings = {key for s in self._selectors for key in lexicon.series.get(s, ())}

    def _cuts(self, key: str) -> Iterator[tuple[str, str]]:
        """Each stem and ending that the word may have, the longest stem first."""
        for cut in range(len(key), _SHORTEST_STEM - 1, -1):
            if key[cut:] not in self._lexicon.tails:
                break
            if cut == len(key) or key[cut:] in self._endings:
                yield key[:cut], key[cut:]

    def _stems_ending(self, tail: str, most: int, names: bool = False) -> tuple[list[str], int]:
        """A sample of the stems that end in `tail`, and how many there are in all."""
        stems = self._lexicon.reversed_stems(names)
        places = beginning_with(tail[::-1], stems)
        return [stems[place][::-1] for place in sample(places, most)], len(places)


class Guesser(StemAnalogies):
    """Guesses a word's lemma and analysis from how the stems that end like it inflect.

    A word with a capital is compared with the names, if the lexicon marks them by an index.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__(lexicon)
        self._headwords = lexicon.derived(_headwords, HEADWORDS)
        self._models: dict[tuple[str, bool], list[tuple[UnitModel, float]]] = {}
        self._by_end: dict[tuple[str, str, bool], dict[UnitModel, float]] = {}
        self._fitting: dict[tuple[UnitModel, str], list[tuple[Ending, Tag]]] = {}
        self._general: dict[tuple[str, bool], list[tuple[UnitModel, float]]] = {}

    def guess(self, form: str, key: str) -> list[Part]:
        """The guesses for a form, the likeliest first. A known headword comes before all others."""
        if not self._selectors:
            return []
        capital = form[:1].isupper() and bool(self._lexicon.reversed_stems(names=True))
        scored: list[_Scored] = []
        for stem, rest in self._cuts(key):
            for model, weight in self._weights(stem, rest, capital).items():
                scored += self._scored(stem, rest, model, weight * 2 ** len(rest))
        scored.sort(key=itemgetter(0), reverse=True)
        guesses: dict[Analysis, Part] = {}
        for _, model, stem, lemma, ending, tag in scored:
            unit = Unit(model.kind, lemma, model.name_mark, stem, *model[1:5])
            analysis = inflect(unit, ending, tag)
            guesses.setdefault(analysis, Part(form, analysis, unit, ending))
            if len(guesses) == _MOST_GUESSES:
                break
        return list(guesses.values())

    def _weights(self, stem: str, rest: str, capital: bool) -> dict[UnitModel, float]:
        weights = self._weights_by_end(stem[-_MOST_COMPARED:], rest, capital)
        if (rest, capital) not in self._general:
            selectors, models = self._lexicon.tails[rest], self._models_for("", capital)
            self._general[rest, capital] = [
                each for each in models if each[0].selector in selectors
            ]
        # A headword is worth offering even where no stem ends like this one.
        for model, share in self._general[rest, capital]:
            if stem + model.add in self._headwords:
                weights = weights | {model: weights.get(model, 0.0) + share}
        return weights

    def _weights_by_end(self, end: str, rest: str, capital: bool) -> dict[UnitModel, float]:
        weights = self._by_end.get((end, rest, capital))
        if weights is None:
            selectors, weights = self._lexicon.tails[rest], defaultdict(float)
            for names, letters, weight in _COMPARISONS_WITH_CAPITAL if capital else _COMPARISONS:
                for model, share in self._models_for(end[-letters:], names):
                    if model.selector in selectors or (model.generator and not rest):
                        weights[model] += weight * share
            self._by_end[end, rest, capital] = weights
        return weights

    def _scored(self, stem: str, rest: str, model: UnitModel, weight: float) -> list[_Scored]:
        fitting = self._fitting.get((model, rest))
        if fitting is None:
            fitting = self._fitting[model, rest] = self._usual_endings(model, rest)
        if not fitting:
            return []
        lemma = stem[: len(stem) - model.strip] + model.add
        bonus = _HEADWORD_BONUS * (lemma in self._headwords)
        return [
            (bonus + weight / (1 + e.rarity) ** 2, model, stem, lemma, e, tag) for e, tag in fitting
        ]

    def _usual_endings(self, model: UnitModel, rest: str) -> list[tuple[Ending, Tag]]:
        series = self._lexicon.series.get(model.selector, {})
        fitting = series.get(rest, []) if model.kind == STEM else []
        if model.generator and not rest:
            fitting = [e for e in series.get(GENERATED, ()) if e[0].generator <= model.generator]
        return [
            (e, tag)
            for e, tag in fitting
            if not e.derives and not (model.plural_only and is_singular(tag))
        ]

    def _models_for(self, tail: str, names: bool) -> list[tuple[UnitModel, float]]:
        """How the names, or the other words, inflect whose stem ends in `tail`, with shares."""
        if (tail, names) not in self._models:
            stems, _ = self._stems_ending(tail, _SAMPLES[len(tail)], names)
            units = [
                unit
                for stem in stems
                for unit in self._lexicon.stems[stem]
                if unit.selector in self._selectors and unit.index.isalpha() == names
            ]
            keys = self._lexicon.spelling.keys
            counts = Counter(
                map(_model, units, keys([u.stem for u in units]), keys([u.lemma for u in units]))
            )
            self._models[tail, names] = [
                (model, times / (len(units) + 1))
                for model, times in counts.items()
                if model.strip <= len(tail)
            ]
        return self._models[tail, names]


def _model(unit: Unit, stem: str, lemma: str) -> UnitModel:
    stripped, added = differing_ends(stem, lemma)
    shape = unit.kind, unit.selector, unit.tag, unit.generator, unit.plural_only
    return make(UnitModel, (*shape, name_mark(unit.index), len(stripped), added))


def _headwords(lexicon: Lexicon) -> set[str]:
    return set(lexicon.spelling.keys([row.word for row in lexicon.rows(HEADWORDS)]))
