"""Guesses for a word that the lexicon lacks, by analogy with the stems that end like it."""

from bisect import bisect_left
from collections import Counter, defaultdict
from itertools import product
from operator import itemgetter
from os.path import commonprefix
from typing import NamedTuple

from workbench.morphology.core_tables import HEADWORDS, SELECTORS
from workbench.morphology.generator import inflect, is_singular
from workbench.morphology.lexicon import GENERATED, Lexicon
from workbench.morphology.rows import STEM, Ending, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make

_MOST_GUESSES = 8
_SAMPLE, _SAMPLE_OF_ALL = 20, 300
_LETTERS_COMPARED = (1, 2, 3)
_SHORTEST_STEM = 2
_HEADWORD_BONUS = 1000.0
_COMMON_WITH_CAPITAL = 0.1
"""How likely an unknown word with a capital is to be a common word, next to a name."""


class Model(NamedTuple):
    """A unit without its stem. Its lemma is the stem less `strip` letters, with `add`."""

    kind: str
    selector: str
    tag: str
    generator: int
    plural_only: bool
    name_mark: str
    strip: int
    add: str


_Scored = tuple[float, Model, str, str, Ending, Tag]
"""A guess's score, its model, stem and lemma, and its ending with that ending's tag."""


class Guesser:
    """A word with a capital is compared with the names, if the lexicon marks them by an index."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._selectors = {row.selector for row in lexicon.rows(SELECTORS) if row.guess}
        self._endings = {key for s in self._selectors for key in lexicon.series.get(s, ())}
        self._reversed_stems = lexicon.reversed_stems if self._selectors else {False: [], True: []}
        self._headwords = lexicon.derived(_headwords, HEADWORDS)
        self._models: dict[tuple[str, bool], list[tuple[Model, float]]] = {}

    def guess(self, form: str, key: str) -> list[Part]:
        """The likeliest first; a lemma that is a known headword comes before all others."""
        priors = {False: 1.0}
        if form[:1].isupper() and self._reversed_stems[True]:
            priors = {True: 1.0, False: _COMMON_WITH_CAPITAL}
        scored: list[_Scored] = []
        for cut in range(len(key), _SHORTEST_STEM - 1, -1):
            stem, rest = key[:cut], key[cut:]
            if rest not in self._lexicon.tails:
                break
            if rest and rest not in self._endings:
                continue
            selectors = self._lexicon.tails[rest]
            weights: dict[Model, float] = defaultdict(float)
            for (is_name, prior), length in product(priors.items(), _LETTERS_COMPARED):
                weight = prior * 3**length * 2 ** len(rest)
                for model, share in self._like(stem[-length:], is_name):
                    if model.selector in selectors or (model.generator and not rest):
                        weights[model] += weight * share
            # A headword is worth offering even where no stem ends like this one.
            for is_name, prior in priors.items():
                for model, share in self._like("", is_name):
                    if model.selector in selectors and stem + model.add in self._headwords:
                        weights[model] += prior * share
            for model, weight in weights.items():
                scored += self._scored(stem, rest, model, weight)
        scored.sort(key=itemgetter(0), reverse=True)
        guesses: dict[Analysis, Part] = {}
        for _, model, stem, lemma, ending, tag in scored:
            unit = Unit(model.kind, lemma, model.name_mark, stem, *model[1:5])
            analysis = inflect(unit, ending, tag)
            guesses.setdefault(analysis, Part(form, analysis, unit, ending))
            if len(guesses) == _MOST_GUESSES:
                break
        return list(guesses.values())

    def _scored(self, stem: str, rest: str, model: Model, weight: float) -> list[_Scored]:
        series = self._lexicon.series.get(model.selector, {})
        fitting = series.get(rest, []) if model.kind == STEM else []
        if model.generator and not rest:
            fitting = [e for e in series.get(GENERATED, ()) if e[0].generator <= model.generator]
        if not fitting:
            return []
        lemma = stem[: len(stem) - model.strip] + model.add
        bonus = _HEADWORD_BONUS * (lemma in self._headwords)
        return [
            (bonus + weight / (1 + e.rarity) ** 2, model, stem, lemma, e, tag)
            for e, tag in fitting
            if not e.derives and not (model.plural_only and is_singular(tag))
        ]

    def _like(self, tail: str, names: bool) -> list[tuple[Model, float]]:
        """How the names, or the other words, inflect whose stem ends in `tail`, with shares."""
        if (tail, names) not in self._models:
            stems = self._reversed_stems[names]
            start = bisect_left(stems, tail[::-1])
            end = bisect_left(stems, tail[::-1] + "\U0010ffff")
            counts: Counter[Model] = Counter()
            sample = _SAMPLE if tail else _SAMPLE_OF_ALL
            for reversed_stem in stems[start : end : 1 + (end - start) // sample]:
                stem = reversed_stem[::-1]
                for unit in self._lexicon.stems[stem]:
                    if unit.selector in self._selectors and unit.index.isalpha() == names:
                        model = self._model(stem, unit)
                        counts[model] += model.strip <= len(tail)
            total = counts.total() + 1
            self._models[tail, names] = [(m, n / total) for m, n in counts.most_common(sample) if n]
        return self._models[tail, names]

    def _model(self, stem: str, unit: Unit) -> Model:
        lemma = self._lexicon.spelling.key(unit.lemma)
        shared = len(stem) if lemma.startswith(stem) else len(commonprefix([stem, lemma]))
        mark = unit.index if unit.index.isalpha() else ""
        shape = unit.kind, unit.selector, unit.tag, unit.generator, unit.plural_only
        return make(Model, (*shape, mark, len(stem) - shared, lemma[shared:]))


def _headwords(lexicon: Lexicon) -> set[str]:
    return set(lexicon.spelling.keys([row.word for row in lexicon.rows(HEADWORDS)]))
