"""Learning from an analysed corpus the units that the lexicon lacks, and the corpus's lemmas."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from workbench.messages import Progress, say
from workbench.morphology.analyser import Analyser
from workbench.morphology.generator import generate
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR, Unit, name_mark
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.evidence import (
    CLASS,
    PROGRESS_STEP,
    CorpusComparison,
    Sighting,
    Word,
    inflects_alike,
    word_of,
)
from workbench.morphology.upkeep.proposals import Proposer
from workbench.morphology.values import Analysis, Reading

_MOST_ROUNDS = 12
_LEAST_SHARE = 0.02
"""A new unit must be right for this share of the corpus's words that it gives a candidate."""
_LEAST_SHARE_OF_TWINS = 0.1
"""Annotators are less steady about indices and classes than about lemmas."""
_LIKENESS = 0.75
_SHORTEST_NOVEL_STEM = 3


@dataclass
class Induced:
    added: list[Unit] = field(default_factory=list)
    replaced: list[tuple[Unit, Unit]] = field(default_factory=list)
    """Each old unit with the new one."""


def induce(
    analyser: Analyser,
    evidence: Mapping[Reading, int],
    progress: Progress,
    unread: Mapping[str, int] | None = None,
) -> Induced:
    """Find the changes to the lexicon that explain a corpus.

    `evidence` counts the corpus's written words, and `unread` the forms that have no reading.

    A new unit may hide a spelling or a compound that explained another form, so we go round until
    nothing changes. That also makes learning twice from one corpus the same as learning once.
    """
    origins: dict[Unit, Unit | None] = {}
    survey = CorpusComparison(analyser, evidence, unread or {})
    for _ in range(_MOST_ROUNDS):
        survey.compare(analyser, progress)
        step = _Round(analyser.lexicon, survey, progress).result
        if not step.added and not step.replaced:
            break
        for old, new in step.replaced:
            origins[new] = origins.pop(old, old)
            survey.withdraw(old)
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
    def __init__(self, lexicon: Lexicon, survey: CorpusComparison, progress: Progress) -> None:
        self.result = Induced()
        self._lexicon, self._survey = lexicon, survey
        self._keys = {UNITS.key_of(unit) for unit in lexicon.rows(UNITS)}
        self._touched: set[Unit] = set()
        self._proposer = Proposer(lexicon)
        for done, (word, unexplained) in enumerate(survey.missing.items()):
            if not done % PROGRESS_STEP:
                progress(say("Adding the corpus's lemmas"), done, len(survey.missing))
            if not self._rename(word, unexplained) and not self._reclass(word, unexplained):
                self._explain(word, unexplained)

    def _offered(self, sighting: Sighting) -> list[Analysis]:
        return [c.parts[0].analysis for c in self._survey.offered[sighting.form]]

    def _near(self, unexplained: list[Sighting]) -> Iterator[tuple[Sighting, Unit]]:
        """The units that give a form its inflection, but under another lemma, index or class."""
        for sighting in unexplained:
            lemma, _, tag = sighting.analysis
            for candidate in self._survey.offered[sighting.form]:
                _, ours, unit, _, _ = candidate.parts[0]
                own = candidate.method == "lexicon" and (ours[0] == lemma or not candidate.spelling)
                free = unit not in self._touched and unit not in self._survey.confirmed
                if unit and own and free and inflects_alike(tag, ours.tag):
                    yield sighting, unit

    def _rename(self, word: Word, unexplained: list[Sighting]) -> bool:
        """Give the corpus's spelling and index to a word that it never has under ours."""
        lemma, index, category = word
        votes: Counter[tuple[str, str]] = Counter()
        for sighting, ours in {(s, unit[1:3]) for s, unit in self._near(unexplained)}:
            attested = (*ours, category) in self._survey.attested
            erases_index = ours[1] and not index
            if not attested and not erases_index and name_mark(ours[1]) == name_mark(index):
                votes[ours] += sighting.times
        for ours, times in sorted(votes.items(), key=lambda vote: (-vote[1], vote[0])):
            respelled = times > 1 and SequenceMatcher(None, ours[0], lemma).ratio() >= _LIKENESS
            units = self._units_of((*ours, category))
            if ours[0] == lemma or (respelled and self._may_become(units, word)):
                done = [self._replace(u, u._replace(lemma=lemma, index=index)) for u in units]
                if any(done):
                    return True
        return False

    def _may_become(self, units: list[Unit], word: Word) -> bool:
        """Whether these units can be another spelling of the word, and not another word."""
        theirs = {unit.selector for unit in self._units_of(word)}
        alike = not theirs or theirs >= {unit.selector for unit in units}
        return alike and all(unit.lemma[-1] == word[0][-1] for unit in units)

    def _reclass(self, word: Word, unexplained: list[Sighting]) -> bool:
        """Give the corpus's class to a unit that is never right as it stands."""
        changed = False
        for sighting, unit in list(self._near(unexplained)):
            if unit[1:3] == word[:2] and sighting.analysis.tag.get(CLASS):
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
            if self._add(self._proposer.with_gender(best, gained), gained):
                remaining.difference_update(gained)
                if new_word:
                    self._complete(self.result.added[-1], left)
                    return  # the next round sees what the companions leave unexplained
        for sighting in left:
            if sighting in remaining and sighting.alone:
                self._add(self._proposer.form_unit(sighting), [sighting])

    def _is_slip(self, sighting: Sighting) -> bool:
        """Whether it looks like an annotator's slip: seen once, on a form that the lexicon already
        reads otherwise under that lemma."""
        return sighting.times == 1 and self._has_lemma(sighting)

    def _has_lemma(self, sighting: Sighting) -> bool:
        word = word_of(sighting.analysis)
        return any(word_of(ours) == word for ours in self._offered(sighting))

    def _has_twin(self, sighting: Sighting) -> bool:
        """Whether the lexicon has the analysis, but for its index or class."""
        lemma, index, tag = sighting.analysis
        return any(
            ours.lemma == lemma
            and name_mark(ours.index) == name_mark(index)
            and inflects_alike(tag, ours.tag)
            for ours in self._offered(sighting)
        )

    def _is_plausible(self, unit: Unit, sighting: Sighting) -> bool:
        if not self._proposer.ends_as_others_do(unit):
            return False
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
        """Add a unit, unless it would burden many other words with a wrong candidate."""
        if UNITS.key_of(unit) in self._keys:
            return False
        right = sum(sighting.times for sighting in gained)
        is_name = all(sighting.form[0].isupper() for sighting in gained)
        times = (
            self._survey.capitalised if is_name and name_mark(unit.index) else self._survey.times
        )
        forms = self._lexicon.spelling.keys([p.form for p in generate(self._lexicon, [unit])])
        share = _LEAST_SHARE_OF_TWINS if all(map(self._has_twin, gained)) else _LEAST_SHARE
        if right < share * sum(times[form] for form in set(forms)):
            return False
        self._keys.add(UNITS.key_of(unit))
        rarity = 1 + (right < 20) + (right < 3) + (unit.kind == FORM and right < 3)
        self.result.added.append(unit._replace(rarity=rarity))
        return True
