"""Learning from an analysed corpus the units that the lexicon lacks, and the corpus's lemmas."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from workbench.messages import Progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.core_tables import UNITS
from workbench.morphology.evidence import (
    CLASS,
    Sighting,
    Word,
    agrees,
    inflects_alike,
    name_mark,
    offered,
    sightings,
    word_of,
)
from workbench.morphology.generator import generate
from workbench.morphology.proposals import Proposer
from workbench.morphology.rows import FORM, GENERATOR, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Part, Reading

_MOST_ROUNDS = 12
_LEAST_SHARE = 0.02
"""A new unit must be right for this share of the corpus's words that it gives a candidate."""
_LEAST_SHARE_OF_TWINS = 0.1
"""Annotators are less steady about indices and classes than about lemmas."""
_LIKENESS = 0.75
_SHORTEST_NOVEL_STEM = 3
_PROGRESS_STEP = 2000


@dataclass
class Induced:
    added: list[Unit] = field(default_factory=list)
    replaced: list[tuple[Unit, Unit]] = field(default_factory=list)
    """Each old unit with the new one."""


def induce(analyser: Analyser, evidence: Mapping[Reading, int], progress: Progress) -> Induced:
    """`evidence` counts the corpus's written words.

    A new unit may hide a spelling or a compound that explained another form, so we go round until
    nothing changes. That also makes learning twice from one corpus the same as learning once.
    """
    seen = sightings(analyser, evidence)
    origins: dict[Unit, Unit | None] = {}
    for _ in range(_MOST_ROUNDS):
        step = _Round(analyser, seen, progress).result
        if not step.added and not step.replaced:
            break
        for old, new in step.replaced:
            origins[new] = origins.pop(old, old)
        origins.update(dict.fromkeys(step.added))
        lexicon = analyser.lexicon.changed(
            UNITS, [old for old, _ in step.replaced], [new for _, new in step.replaced] + step.added
        )
        analyser = Analyser(lexicon, analyser.methods)
    return Induced(
        [unit for unit, old in origins.items() if old is None],
        [(old, unit) for unit, old in origins.items() if old and old != unit],
    )


class _Round:
    def __init__(self, analyser: Analyser, seen: Sequence[Sighting], progress: Progress) -> None:
        self.result = Induced()
        self._lexicon = lexicon = analyser.lexicon
        self._keys = {UNITS.key_of(unit) for unit in lexicon.rows(UNITS)}
        self._attested = {word_of(sighting.analysis) for sighting in seen}
        self._confirmed: set[Unit | None] = set()
        self._touched: set[Unit] = set()
        self._times: Counter[str] = Counter()
        self._capitalised: Counter[str] = Counter()
        self._offered: dict[str, list[Part]] = {}
        missing = self._survey(analyser, seen, progress)
        self._proposer = Proposer(lexicon)
        for done, (word, unexplained) in enumerate(missing.items()):
            if not done % _PROGRESS_STEP:
                progress(say("Adding the corpus's lemmas"), done, len(missing))
            if not self._rename(word, unexplained) and not self._reclass(word, unexplained):
                self._explain(word, unexplained)

    def _survey(
        self, analyser: Analyser, seen: Sequence[Sighting], progress: Progress
    ) -> dict[Word, list[Sighting]]:
        """What the lexicon does not explain, by word."""
        missing: dict[Word, list[Sighting]] = defaultdict(list)
        keys = self._lexicon.spelling.keys([sighting.form for sighting in seen])
        for done, (sighting, key) in enumerate(zip(seen, keys, strict=True)):
            if not done % _PROGRESS_STEP:
                progress(say("Comparing the corpus with the lexicon"), done, len(seen))
            self._times[key] += sighting.times
            if sighting.form[0].isupper():
                self._capitalised[key] += sighting.times
            parts = offered(analyser, sighting.form)
            if agreeing := [p.unit for p in parts if agrees(sighting.analysis, p.analysis)]:
                self._confirmed.update(agreeing)
            else:
                self._offered[sighting.form] = parts
                missing[word_of(sighting.analysis)].append(sighting)
        return missing

    def _near(self, unexplained: list[Sighting]) -> Iterator[tuple[Sighting, Unit]]:
        """The units that give a form its inflection, but under another lemma, index or class."""
        for sighting in unexplained:
            for _, ours, unit, ending, preverb in self._offered[sighting.form]:
                own_lemma = not preverb and not (ending and ending.derives)
                free = unit not in self._touched and unit not in self._confirmed
                if unit and own_lemma and free and inflects_alike(sighting.analysis.tag, ours.tag):
                    yield sighting, unit

    def _rename(self, word: Word, unexplained: list[Sighting]) -> bool:
        """Give the corpus's spelling and index to a word that it never has under ours."""
        lemma, index, category = word
        votes: Counter[tuple[str, str]] = Counter()
        for sighting, ours in {(s, unit[1:3]) for s, unit in self._near(unexplained)}:
            if (*ours, category) not in self._attested and name_mark(ours[1]) == name_mark(index):
                votes[ours] += sighting.times
        for ours, times in sorted(votes.items(), key=lambda vote: (-vote[1], vote[0])):
            respelled = times > 1 and SequenceMatcher(None, ours[0], lemma).ratio() >= _LIKENESS
            if ours[0] == lemma or (respelled and ours[0][-1] == lemma[-1]):
                units = self._units_of((*ours, category))
                done = [self._replace(u, u._replace(lemma=lemma, index=index)) for u in units]
                if any(done):
                    return True
        return False

    def _reclass(self, word: Word, unexplained: list[Sighting]) -> bool:
        """Give the corpus's class to a unit that is never right as it stands."""
        changed = False
        for sighting, unit in list(self._near(unexplained)):
            if unit[1:3] == word[:2]:
                tag = Tag.parse(unit.tag).updated({CLASS: sighting.analysis.tag.get(CLASS)})
                changed |= self._replace(unit, unit._replace(tag=tag.text))
        return changed

    def _replace(self, old: Unit, new: Unit) -> bool:
        if old in self._touched or old.text or UNITS.key_of(new) in self._keys:
            return False
        self._touched.add(old)
        self._keys.add(UNITS.key_of(new))
        self.result.replaced.append((old, new))
        return True

    def _units_of(self, word: Word) -> list[Unit]:
        units = self._lexicon.units_of(*word[:2])
        return [unit for unit in units if self._lexicon.category_of(unit) == word[2]]

    def _explain(self, word: Word, unexplained: list[Sighting]) -> None:
        """Add the fewest units that give these forms their analyses."""
        new_word = not self._units_of(word)
        left = [s for s in unexplained if not self._is_slip(s)]
        explains: dict[Unit, set[Sighting]] = defaultdict(set)
        for sighting in left:
            for unit in self._proposer.inflecting_units(sighting):
                if self._is_plausible(unit, sighting):
                    explains[unit].add(sighting)
        remaining = set(left)
        while explains and remaining:
            best = max(explains, key=lambda unit: self._merit(unit, explains[unit] & remaining))
            gained = [s for s in left if s in explains[best] and s in remaining]
            del explains[best]
            if not gained:
                break
            if self._add(self._proposer.with_gender(best, left), gained):
                remaining.difference_update(gained)
                if new_word:
                    self._complete(self.result.added[-1], left)
                    return  # the next round sees what the companions leave unexplained
        for sighting in left:
            if sighting in remaining and sighting.alone:
                self._add(self._proposer.form_unit(sighting), [sighting])

    def _is_slip(self, sighting: Sighting) -> bool:
        """Seen once, on a form that the lexicon already reads otherwise under that lemma."""
        return sighting.times == 1 and self._has_lemma(sighting)

    def _has_lemma(self, sighting: Sighting) -> bool:
        word = word_of(sighting.analysis)
        return any(word_of(part.analysis) == word for part in self._offered[sighting.form])

    def _has_twin(self, sighting: Sighting) -> bool:
        """Whether the lexicon has the analysis, but for its index or class."""
        lemma, index, tag = sighting.analysis
        return any(
            ours.lemma == lemma
            and name_mark(ours.index) == name_mark(index)
            and inflects_alike(tag, ours.tag)
            for _, ours, *_ in self._offered[sighting.form]
        )

    def _is_plausible(self, unit: Unit, sighting: Sighting) -> bool:
        if self._proposer.precedents(unit):
            return True
        novel = sighting.alone and unit.kind != GENERATOR and not self._has_lemma(sighting)
        return novel and not unit.tag and len(unit.stem) >= _SHORTEST_NOVEL_STEM

    def _merit(self, unit: Unit, gained: set[Sighting]) -> tuple[object, ...]:
        precedents = self._proposer.precedents(unit)
        popularity = self._proposer.popularity(unit)
        inflects = unit.kind != GENERATOR
        return (
            bool(gained), bool(precedents), not unit.tag, len(gained), inflects, precedents,
            popularity, unit,
        )  # fmt: skip

    def _complete(self, unit: Unit, seen: list[Sighting]) -> None:
        for companion in self._proposer.companions(unit):
            self._add(companion, seen)

    def _add(self, unit: Unit, gained: list[Sighting]) -> bool:
        """Unless it would burden many other words with a wrong candidate."""
        if UNITS.key_of(unit) in self._keys:
            return False
        right = sum(sighting.times for sighting in gained)
        is_name = all(sighting.form[0].isupper() for sighting in gained)
        times = self._capitalised if is_name and name_mark(unit.index) else self._times
        forms = self._lexicon.spelling.keys([p.form for p in generate(self._lexicon, [unit])])
        share = _LEAST_SHARE_OF_TWINS if all(map(self._has_twin, gained)) else _LEAST_SHARE
        if right < share * sum(times[form] for form in set(forms)):
            return False
        self._keys.add(UNITS.key_of(unit))
        rarity = 1 + (right < 20) + (right < 3) + (unit.kind == FORM and right < 3)
        self.result.added.append(unit._replace(rarity=rarity))
        return True
