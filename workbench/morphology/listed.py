"""Words that a table names outright: by their shape, as abbreviations, or as fused words."""

import re
from collections.abc import Callable, Iterator
from itertools import product

from workbench.morphology.core_tables import ABBREVIATIONS, FUSIONS, SHAPES
from workbench.morphology.generator import generate
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.patterns import Pattern
from workbench.morphology.rows import Abbreviation, Fusion, Shape
from workbench.morphology.search import Search
from workbench.morphology.stems import look_up
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part


def by_shape(search: Search, form: str, key: str) -> Iterator[Candidate]:
    for written, shape in search.lexicon.derived(_shapes, SHAPES):
        if written(form):
            analysis = Analysis(shape.lemma or form, shape.index, Tag.parse(shape.tag))
            search.stopped = search.stopped or bool(shape.stop)
            yield Candidate((Part(form, analysis),), "shape")


def as_abbreviation(search: Search, form: str, key: str) -> Iterator[Candidate]:
    lexicon = search.lexicon
    for row in lexicon.derived(_abbreviations, ABBREVIATIONS).get(form.rstrip("."), ()):
        for part in generate(lexicon, lexicon.units_of(row.lemma, row.index)):
            usual = not (part.ending and (part.ending.derives or part.ending.rarity))
            if usual and Pattern.parse(row.pattern).matches(part.analysis):
                yield Candidate((Part(form, part.analysis, part.unit),), "abbreviation")


def as_fusion(search: Search, form: str, key: str) -> Iterator[Candidate]:
    lexicon = search.lexicon
    for row in lexicon.derived(_fusions, FUSIONS).get(key, ()):
        words = row.words.split()
        patterns = (row.patterns.split("+") + [""] * len(words))[: len(words)]
        choices = [
            [
                part
                for part in look_up(search, word, lexicon.spelling.key(word))
                if Pattern.parse(pattern).matches(part.analysis)
            ]
            for word, pattern in zip(words, patterns, strict=True)
        ]
        search.stopped = False
        for parts in product(*choices):
            yield Candidate(parts, "fused", row.rarity)


def _shapes(lexicon: Lexicon) -> list[tuple[Callable[[str], object], Shape]]:
    return [(re.compile(row.written).fullmatch, row) for row in lexicon.rows(SHAPES)]


def _abbreviations(lexicon: Lexicon) -> dict[str, list[Abbreviation]]:
    index: dict[str, list[Abbreviation]] = {}
    for row in lexicon.rows(ABBREVIATIONS):
        index.setdefault(row.form, []).append(row)
    return index


def _fusions(lexicon: Lexicon) -> dict[str, list[Fusion]]:
    index: dict[str, list[Fusion]] = {}
    for row in lexicon.rows(FUSIONS):
        index.setdefault(lexicon.spelling.key(row.form), []).append(row)
    return index
