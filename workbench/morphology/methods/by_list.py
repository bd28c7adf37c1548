"""Words that a table names outright: by their shape, as abbreviations, or as fused words."""

import re
from collections.abc import Callable, Container
from functools import partial
from itertools import product

from workbench.morphology.generator import generate
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search
from workbench.morphology.patterns import Pattern
from workbench.morphology.spelling import either
from workbench.morphology.tables.core import ABBREVIATIONS, FUSIONS, SHAPES
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Abbreviation, Fusion, Shape
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part


def as_listed(search: Search, form: str, key: str) -> list[Candidate]:
    """As an abbreviation, by its shape, or as fused words. One test rules most forms out."""
    abbreviations, has_shape, fusions = search.lexicon.derived(
        _lists, ABBREVIATIONS, SHAPES, FUSIONS
    )
    if not (form in abbreviations or form[-1:] == "." or key in fusions or has_shape(form)):
        return []
    found = as_abbreviation(search, form, key) + by_shape(search, form, key)
    return found if search.stopped else found + as_fusion(search, form, key)


def by_shape(search: Search, form: str, key: str) -> list[Candidate]:
    """The candidates of a form that is known by its look, such as a numeral or a Greek word."""
    found = []
    for written, shapes in search.lexicon.derived(_shapes, SHAPES):
        if written(form):
            for shape in shapes:
                analysis = Analysis(shape.lemma or form, shape.index, Tag.parse(shape.tag))
                search.stopped = search.stopped or bool(shape.stop)
                found.append(Candidate((Part(form, analysis),), "shape"))
    return found


def as_abbreviation(search: Search, form: str, key: str) -> list[Candidate]:
    """The forms that a listed abbreviation may stand for."""
    lexicon = search.lexicon
    found = []
    listed = lexicon.derived(_abbreviations, ABBREVIATIONS)
    rows = listed.get(form, [])
    if form.endswith("."):  # a row that has the stop does not apply without it: a. is not a
        rows = [*rows, *listed.get(form.rstrip("."), ())]
    for row in rows:
        for part in generate(lexicon, lexicon.units_of(row.lemma, row.index)):
            usual = not (part.ending and (part.ending.derives or part.ending.rarity))
            if usual and Pattern.parse(row.pattern).matches(part.analysis):
                written = Part(form, part.analysis, part.unit)
                found.append(Candidate((written,), "abbreviation", row.rarity))
    return found


def as_fusion(search: Search, form: str, key: str) -> list[Candidate]:
    """The candidates of a form that is listed as several words run together."""
    found: list[Candidate] = []
    for row in search.lexicon.derived(_fusions, FUSIONS).get(key, ()):
        words = row.words.split()
        patterns = (row.patterns.split("+") + [""] * len(words))[: len(words)]
        choices = map(partial(_fitting, search), words, patterns)
        found += [Candidate(parts, "fused", row.rarity) for parts in product(*choices)]
        search.stopped = False
    return found


def _fitting(search: Search, word: str, pattern: str) -> list[Part]:
    parts = look_up(search, word, search.lexicon.spelling.key(word))
    return [part for part in parts if Pattern.parse(pattern).matches(part.analysis)]


def _lists(lexicon: Lexicon) -> tuple[Container[str], Callable[[str], object], Container[str]]:
    shapes = dict.fromkeys(row.written for row in lexicon.rows(SHAPES))
    return _abbreviations(lexicon), either(shapes).fullmatch, _fusions(lexicon)


def _shapes(lexicon: Lexicon) -> list[tuple[Callable[[str], object], list[Shape]]]:
    alike: dict[str, list[Shape]] = {}
    for row in lexicon.rows(SHAPES):
        alike.setdefault(row.written, []).append(row)
    return [(re.compile(written).fullmatch, rows) for written, rows in alike.items()]


def _abbreviations(lexicon: Lexicon) -> dict[str, list[Abbreviation]]:
    index: dict[str, list[Abbreviation]] = {}
    for row in lexicon.rows(ABBREVIATIONS):
        for form in row.spellings:
            index.setdefault(form, []).append(row)
    return index


def _fusions(lexicon: Lexicon) -> dict[str, list[Fusion]]:
    index: dict[str, list[Fusion]] = {}
    for row in lexicon.rows(FUSIONS):
        index.setdefault(lexicon.spelling.key(row.form), []).append(row)
    return index
