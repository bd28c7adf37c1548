"""From a unit and an ending to an analysis, and so to all the forms of a unit."""

from collections.abc import Iterable, Iterator
from functools import cache

from workbench.morphology.lexicon import GENERATED, Lexicon
from workbench.morphology.rows import FORM, STEM, Ending, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make


def inflect(unit: Unit, ending: Ending, tag: Tag) -> Analysis:
    if ending.derives:
        return Analysis(unit.stem + ending.derives, "", tag)
    return Analysis(unit.lemma, unit.index, _overlaid(tag, unit.tag) if unit.tag else tag)


def inflected(unit: Unit, form: str, endings: list[tuple[Ending, Tag]]) -> list[Part]:
    """`inflect` for each ending, as parts written `form`. The analyser's innermost loop."""
    lemma, index, features = unit.lemma, unit.index, unit.tag
    parts = []
    for ending, tag in endings:
        if ending.derives:
            analysis = inflect(unit, ending, tag)
        else:
            analysis = make(Analysis, (lemma, index, _overlaid(tag, features) if features else tag))
        parts.append(make(Part, (form, analysis, unit, ending, "")))
    return parts


@cache
def _overlaid(tag: Tag, features: str) -> Tag:
    overlay = Tag.parse(features)
    return tag.updated(overlay.features, overlay.category)


def is_singular(tag: Tag) -> bool:
    return tag.get("number") == "sg"


def generate(lexicon: Lexicon, units: Iterable[Unit]) -> Iterator[Part]:
    """Every form of these units, spelled as the tables spell it."""
    for unit in units:
        if unit.kind == FORM:
            yield Part(unit.stem, Analysis(unit.lemma, unit.index, Tag.parse(unit.tag)), unit)
            continue
        for key, endings in lexicon.series.get(unit.selector, {}).items():
            for ending, tag in endings:
                fits = ending.generator <= unit.generator if key == GENERATED else unit.kind == STEM
                if fits and not (unit.plural_only and is_singular(tag)):
                    yield Part(unit.stem + ending.ending, inflect(unit, ending, tag), unit, ending)
