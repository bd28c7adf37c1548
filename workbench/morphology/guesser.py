"""Guesses for a word that the lexicon lacks, by analogy with the stems that end like it."""

from bisect import bisect_left
from collections import Counter
from os.path import commonprefix

from workbench.morphology.core_tables import HEADWORDS, SELECTORS
from workbench.morphology.generator import inflect
from workbench.morphology.lexicon import GENERATED, Lexicon
from workbench.morphology.rows import STEM, Unit
from workbench.morphology.values import Part

_MOST_GUESSES = 8
_SAMPLE = 80
_SHORTEST_STEM = 2
_HEADWORD_BONUS = 1000.0

Model = tuple[str, str, str, int, int, str]
"""A unit without its stem: kind, selector, tag, generator, letters to strip, letters to add."""


class Guesser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._selectors = {row.selector for row in lexicon.rows(SELECTORS) if row.guess}
        self._endings = {key for s in self._selectors for key in lexicon.series.get(s, ())}
        self._reversed_stems = (
            sorted(stem[::-1] for stem in lexicon.stems) if self._selectors else []
        )
        self._headwords = set(lexicon.spelling.keys([row.word for row in lexicon.rows(HEADWORDS)]))
        self._models: dict[str, list[tuple[Model, float]]] = {}

    def guess(self, form: str, key: str) -> list[Part]:
        """The likeliest first; a lemma that is a known headword comes before all others."""
        scored: list[tuple[float, Part]] = []
        for cut in range(len(key), _SHORTEST_STEM - 1, -1):
            stem, rest = key[:cut], key[cut:]
            if rest and rest not in self._endings:
                continue
            weights: Counter[Model] = Counter()
            for length in (1, 2, 3):
                for model, share in self._like(stem[-length:]):
                    weights[model] += share * 3**length  # type: ignore[assignment]
            for (kind, selector, features, generator, strip, add), weight in weights.items():
                series = self._lexicon.series.get(selector, {})
                fitting = series.get(rest, []) if kind == STEM else []
                if generator and not rest:
                    fitting = [e for e in series.get(GENERATED, ()) if e[0].generator <= generator]
                if not fitting:
                    continue
                lemma = stem[: len(stem) - strip] + add
                unit = Unit(kind, lemma, "", stem, selector, features, generator)
                score = weight * 2 ** len(rest) + _HEADWORD_BONUS * (lemma in self._headwords)
                for ending, tag in fitting:
                    if not ending.derives:
                        part = Part(form, inflect(unit, ending, tag), unit, ending)
                        scored.append((score / (1 + ending.rarity), part))
        scored.sort(key=lambda pair: -pair[0])
        return list({part.analysis: part for _, part in scored}.values())[:_MOST_GUESSES]

    def _like(self, tail: str) -> list[tuple[Model, float]]:
        """How the stems that end in `tail` inflect, each way with its share."""
        if tail not in self._models:
            start = bisect_left(self._reversed_stems, tail[::-1])
            end = bisect_left(self._reversed_stems, tail[::-1] + "\U0010ffff")
            counts: Counter[Model] = Counter()
            for reversed_stem in self._reversed_stems[start : end : 1 + (end - start) // _SAMPLE]:
                stem = reversed_stem[::-1]
                for unit in self._lexicon.stems[stem]:
                    if unit.selector in self._selectors:
                        lemma = self._lexicon.spelling.key(unit.lemma)
                        shared = len(commonprefix([stem, lemma]))
                        if len(stem) - shared <= len(tail):
                            change = len(stem) - shared, lemma[shared:]
                            counts[unit.kind, unit.selector, unit.tag, unit.generator, *change] += 1
            total = counts.total() + 1
            self._models[tail] = [(model, n / total) for model, n in counts.most_common(12)]
        return self._models[tail]
