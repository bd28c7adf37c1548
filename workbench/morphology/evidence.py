"""What an analysed corpus says about words, and whether the lexicon agrees."""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from workbench.morphology.analyser import Analyser
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Part, Reading

CLASS, GENDER = "class", "gender"

Word = tuple[str, str, str]
"""A lemma, its index and its category."""


class Sighting(NamedTuple):
    """A form that the corpus analyses so, this many times."""

    form: str
    analysis: Analysis
    times: int
    alone: bool = True
    """False if it was seen only beside a clitic, which may have changed its spelling."""


def word_of(analysis: Analysis) -> Word:
    return analysis.lemma, analysis.index, analysis.tag.category


def name_mark(index: str) -> str:
    """A letter as index marks a name, which is never just another homograph."""
    return index if index.isalpha() else ""


@cache
def inflects_alike(seen: Tag, ours: Tag) -> bool:
    """Corpora are silent on some features, and differ from grammars on gender."""
    return seen.category == ours.category and all(
        seen.values(name) & ours.values(name)
        for name in seen.features
        if name in ours.features and name not in (CLASS, GENDER)
    )


def same_class(seen: Tag, ours: Tag) -> bool:
    return seen.get(CLASS) in ("", ours.get(CLASS))


def agrees(seen: Analysis, ours: Analysis) -> bool:
    return (
        seen[:2] == ours[:2]
        and inflects_alike(seen.tag, ours.tag)
        and same_class(seen.tag, ours.tag)
    )


def sightings(analyser: Analyser, evidence: Mapping[Reading, int]) -> list[Sighting]:
    """Words without their clitics, the commonest first."""
    alone: Counter[tuple[str, Analysis]] = Counter()
    hosts: Counter[tuple[str, Analysis]] = Counter()
    for reading, times in evidence.items():
        if len(reading) == 1:
            alone[reading[0]] += times
        elif len({analysis for _, analysis in reading}) == len(reading):
            hosts[max(reading, key=lambda part: len(part[0]))] += times
    found = [
        Sighting(form, analysis, times, (form, analysis) in alone)
        for (form, analysis), times in (alone + hosts).items()
        if analyser.lexicon.spelling.key(form).isalpha() and analysis.lemma.strip()
    ]
    return sorted(found, key=lambda s: (-s.times, s.form, s.analysis))


def offered(analyser: Analyser, form: str) -> list[Part]:
    """The analyses that the lexicon has for the whole form, guesses apart."""
    return [c.parts[0] for c in analyser.find(form) if len(c.parts) == 1 and not c.guess]
