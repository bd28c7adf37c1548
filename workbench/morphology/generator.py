"""Inflection: the analysis that a unit has with an ending, and all the forms of a unit."""

from collections.abc import Iterable, Iterator
from functools import cache

from workbench.morphology.tables.lexicon import GENERATED, Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Ending, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, make


def inflect(unit: Unit, ending: Ending, tag: Tag) -> Analysis:
    """The analysis of a unit with one ending, whose parsed tag is `tag`."""
    if ending.derives:
        return Analysis(unit.stem + ending.derives, "", tag)
    return Analysis(unit.lemma, unit.index, _overlay(unit.tag)[tag])


def inflected(unit: Unit, form: str, endings: list[tuple[Ending, Tag]]) -> list[Part]:
    """`inflect` for each ending, as parts written `form`. The analyser's innermost loop."""
    lemma, index, overlaid = unit.lemma, unit.index, _overlay(unit.tag)
    parts = []
    for ending, tag in endings:
        if ending.derives:
            analysis = inflect(unit, ending, tag)
        else:
            analysis = make(Analysis, (lemma, index, overlaid[tag]))
        parts.append(make(Part, (form, analysis, unit, ending, "")))
    return parts


class _Overlay(dict[Tag, Tag]):
    """A cache from each ending's tag to that tag with a unit's own features added."""

    def __init__(self, features: str) -> None:
        self._own = Tag.parse(features)

    def __missing__(self, tag: Tag) -> Tag:
        self[tag] = tag.updated(self._own.features, self._own.category) if self._own.text else tag
        return self[tag]


_overlay = cache(_Overlay)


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
