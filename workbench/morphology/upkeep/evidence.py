"""What an analysed corpus says about words, and whether the lexicon agrees."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from workbench.messages import Progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Unit, name_mark
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Reading

CLASS, GENDER = "class", "gender"
PROGRESS_STEP = 2000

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


def indices_of(lexicon: Lexicon, analysis: Analysis) -> set[str]:
    """The indices under which the lexicon has this lemma in this category."""
    units = lexicon.lemmas.get(analysis.lemma, ())
    return {unit.index for unit in units if lexicon.category_of(unit) == analysis.tag.category}


@cache
def inflects_alike(seen: Tag, ours: Tag) -> bool:
    """Whether a corpus's tag and the lexicon's give the same inflection.

    Corpora are silent on some features, and differ from grammars on gender.
    """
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
    """The corpus's words without their clitics, the commonest first."""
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


def _with_indices(lexicon: Lexicon, seen: list[Sighting]) -> Iterator[Sighting]:
    """Supply the lexicon's index where the corpus gives none; of two, neither is taken."""
    for sighting in seen:
        analysis = sighting.analysis
        indices = set() if analysis.index else indices_of(lexicon, analysis)
        homographs = [index for index in indices if not name_mark(index)]
        if not homographs or "" in homographs:
            yield sighting
        elif len(homographs) == 1:
            yield sighting._replace(analysis=analysis._replace(index=homographs[0]))


class CorpusComparison:
    """A corpus compared with a lexicon, and again with each later state of that lexicon."""

    def __init__(
        self, analyser: Analyser, evidence: Mapping[Reading, int], unread: Mapping[str, int]
    ) -> None:
        seen = sightings(analyser, evidence)
        self._seen = list(_with_indices(analyser.lexicon, seen))
        self._settled: dict[Sighting, set[Unit | None]] = {}
        """The sightings that units explain as they are written, which no new unit can change."""
        self._withdrawn: set[Unit | None] = set()
        self.attested = {word_of(sighting.analysis) for sighting in self._seen}
        self.times: Counter[str] = Counter()
        """How often each key is written; `capitalised` counts it only with a capital."""
        self.capitalised: Counter[str] = Counter()
        written = [*((sighting.form, sighting.times) for sighting in seen), *unread.items()]
        keys = analyser.lexicon.spelling.keys([form.replace("\n", " ") for form, _ in written])
        for (form, times), key in zip(written, keys, strict=True):
            self.times[key] += times
            self.capitalised[key] += times * form[:1].isupper()
        self.confirmed: set[Unit | None] = set()
        """The units that are right somewhere."""
        self.missing: dict[Word, list[Sighting]] = {}
        self.offered: dict[str, list[Candidate]] = {}
        """What the lexicon has instead, for each form that is missing."""

    def withdraw(self, unit: Unit) -> None:
        self._withdrawn.add(unit)

    def compare(self, analyser: Analyser, progress: Progress) -> None:
        self.confirmed, self.missing, self.offered = set(), {}, {}
        for done, sighting in enumerate(self._seen):
            if not done % PROGRESS_STEP:
                progress(say("Comparing the corpus with the lexicon"), done, len(self._seen))
            units = self._settled.get(sighting)
            if not units or not units.isdisjoint(self._withdrawn):
                units = self._look_up(analyser, sighting)
            self.confirmed |= units

    def _look_up(self, analyser: Analyser, sighting: Sighting) -> set[Unit | None]:
        found = [c for c in analyser.find(sighting.form) if len(c.parts) == 1 and not c.guess]
        agreeing = [c for c in found if agrees(sighting.analysis, c.parts[0].analysis)]
        units = {candidate.parts[0].unit for candidate in agreeing}
        if any(c.method == "lexicon" and not c.spelling for c in agreeing):
            self._settled[sighting] = units
        elif not agreeing:
            self.offered[sighting.form] = found
            self.missing.setdefault(word_of(sighting.analysis), []).append(sighting)
        return units
