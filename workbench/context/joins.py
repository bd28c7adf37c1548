"""Words that may share one card: compound tenses, and locutions from a table."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

from workbench.context.hosts import host_finder
from workbench.context.ranking import Ranking
from workbench.morphology.core_tables import CLITICS, LOCUTIONS
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.rows import Locution
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading, analyses_of
from workbench.text.model import LOCUTION, TENSE, Word

_AGREEING = ("case", "number", "gender")
_ITEM = re.compile(r"(…|\.\.\.)?\s*(?:\[([^\]]+)\]|([^\s…]+))")
_PAUSE = re.compile(r"[,;:.?!]")
_STOP = re.compile(r"[;:.?!]")
_REACH = 12
"""The words that may stand between a participle and its auxiliary."""
_DOUBTFUL = 0.1
"""A candidate below this confidence gives a join on request, but none is proposed for it."""


class Tenses(Protocol):
    """What a language knows about its compound tenses."""

    def is_participle(self, analysis: Analysis) -> bool: ...

    def is_auxiliary(self, analysis: Analysis) -> bool: ...

    def whole(self, participle: Analysis, auxiliary: Analysis) -> Analysis | None:
        """The analysis of the pair; None unless the two agree."""

    def unsaid(self, participle: Analysis) -> Sequence[tuple[str, Analysis]]:
        """Each auxiliary that may be understood, the likeliest first, and the pair's analysis."""

    def lacks_auxiliary(self, participle: Analysis, clause: Sequence[Analysis]) -> bool:
        """Whether one probably is understood, given the analyses of the words around."""


class Proposal(NamedTuple):
    kind: str
    places: tuple[int, ...]
    """In the sentence, the head first."""
    readings: tuple[Reading, ...]
    """What each of these words must be."""
    analysis: Analysis
    unsaid: str = ""


class _Choice(NamedTuple):
    reading: Reading
    form: str
    analysis: Analysis
    """The form and analysis of the word without its clitics."""
    confidence: float


class _Item(NamedTuple):
    text: str
    is_lemma: bool
    gap: int
    """How many other words may stand before it."""


class _Locutions:
    def __init__(self, lexicon: Lexicon) -> None:
        self.host = host_finder(lexicon)
        self.by_first: dict[tuple[str, bool], list[tuple[Locution, list[_Item]]]] = {}
        for row in lexicon.rows(LOCUTIONS):
            found = _ITEM.findall(row.words)
            anywhere = not any(dots for dots, _, _ in found)
            items = [
                _Item(
                    lemma.strip() or lexicon.spelling.key(form),
                    bool(lemma),
                    row.gap if dots or anywhere else 0,
                )
                for dots, lemma, form in found
            ]
            if len(items) > 1:
                self.by_first.setdefault(items[0][:2], []).append((row, items))


class Joins:
    """The joins that are possible in one sentence."""

    def __init__(
        self,
        lexicon: Lexicon,
        tenses: Tenses | None,
        words: Sequence[Word],
        rankings: Sequence[Ranking] | None = None,
    ) -> None:
        """Without rankings, only decided words count."""
        self._table = lexicon.derived(_Locutions, LOCUTIONS, CLITICS)
        self._key, self._tenses = lexicon.spelling.key, tenses
        self._words, self._rankings = words, rankings
        self._likely = [self._choices(place, _DOUBTFUL) for place in range(len(words))]

    def proposed(self) -> list[Proposal]:
        """The likely ones, which have no word in common and go against no decision."""
        likely = self._likely.__getitem__
        found = [*self._locutions(likely), *self._pairs(likely)]
        found += [each for place in range(len(self._words)) for each in self._understood(place)]
        taken: set[int] = set()
        kept = []
        for proposal in found:
            if taken.isdisjoint(proposal.places):
                taken.update(proposal.places)
                kept.append(proposal)
        return kept

    def possible(self, place: int) -> list[Proposal]:
        """All that this word can be in, the likeliest first. A word that was decided as the verb
        "to be" may still turn out to be an auxiliary."""
        every = [self._choices(each, 0) for each in range(len(self._words))]
        found = [*self.proposed(), *self._locutions(every.__getitem__)]
        found += self._pairs(every.__getitem__)
        found += self._pairs(lambda each: every[each] + self._as_auxiliary(each))
        found += [each for choice in every[place] for each in self._unsaid(place, choice)]
        return list(dict.fromkeys(each for each in found if place in each.places))

    def _choices(self, place: int, least: float) -> list[_Choice]:
        word = self._words[place]
        if word.join:
            return []
        readings: list[tuple[Reading, float]] = []
        if word.decision:
            readings = [(word.decision.reading, 1.0)]
        elif self._rankings:
            ranking = self._rankings[place]
            shares = zip(ranking.candidates, ranking.confidences, strict=True)
            readings = [(c.reading, s) for n, (c, s) in enumerate(shares) if not n or s >= least]
        return [self._choice(*each) for each in readings]

    def _choice(self, reading: Reading, confidence: float) -> _Choice:
        host = self._table.host(analyses_of(reading)) if len(reading) > 1 else 0
        return _Choice(reading, *reading[host], confidence)

    def _as_auxiliary(self, place: int) -> list[_Choice]:
        word, tenses = self._words[place], self._tenses
        if word.join or not (word.decision and tenses and self._rankings):
            return []
        others = [self._choice(each.reading, 0) for each in self._rankings[place].candidates[1:]]
        return [each for each in others if tenses.is_auxiliary(each.analysis)]

    def _locutions(self, choices: Callable[[int], list[_Choice]]) -> Iterator[Proposal]:
        for place in range(len(self._words) if self._table.by_first else 0):
            found = []
            for choice in choices(place):
                for first in self._items(choice):
                    for row, items in self._table.by_first.get(first, ()):
                        for chosen in self._continued(items, [(place, choice)], choices):
                            found.append(_locution(row, items, chosen))
            yield from sorted(found, key=lambda proposal: -len(proposal.places))

    def _items(self, choice: _Choice) -> tuple[tuple[str, bool], ...]:
        lemmas = dict.fromkeys((choice.analysis.lemma, choice.analysis.headword))
        return (self._key(choice.form), False), *((each, True) for each in lemmas)

    def _continued(
        self,
        items: list[_Item],
        chosen: list[tuple[int, _Choice]],
        choices: Callable[[int], list[_Choice]],
    ) -> Iterator[list[tuple[int, _Choice]]]:
        """The nearest way to complete a locution whose first words are chosen."""
        if len(chosen) == len(items):
            yield chosen
            return
        item, start = items[len(chosen)], chosen[-1][0] + 1
        if not item.gap and _PAUSE.search(self._words[start - 1].after):
            return
        inflected = [c for (_, c), each in zip(chosen, items, strict=False) if each.is_lemma]
        for place in range(start, min(start + item.gap + 1, len(self._words))):
            for choice in choices(place):
                agrees = not (item.is_lemma and inflected) or _agree(inflected[0], choice)
                if agrees and item[:2] in self._items(choice):
                    for whole in self._continued(items, [*chosen, (place, choice)], choices):
                        yield whole
                        return

    def _pairs(self, choices: Callable[[int], list[_Choice]]) -> list[Proposal]:
        tenses = self._tenses
        if not tenses:
            return []
        found = []
        for there in range(len(self._words)):
            for helper in choices(there):
                if not tenses.is_auxiliary(helper.analysis):
                    continue
                for here in range(max(there - _REACH - 1, 0), there + _REACH + 2):
                    for own in choices(here) if here != there and here < len(self._words) else ():
                        if whole := tenses.whole(own.analysis, helper.analysis):
                            readings = own.reading, helper.reading
                            cost = self._distance(here, there) + 4 * (1 - own.confidence)
                            found.append((cost, Proposal(TENSE, (here, there), readings, whole)))
        return [proposal for _, proposal in sorted(found, key=lambda each: each[0])]

    def _distance(self, participle: int, auxiliary: int) -> float:
        low, high = sorted((participle, auxiliary))
        pauses = sum(bool(_PAUSE.search(word.after)) for word in self._words[low:high])
        return high - low + 3 * pauses + (auxiliary < participle) / 2

    def _understood(self, place: int) -> list[Proposal]:
        tenses, own = self._tenses, self._likely[place][:1]
        if not (tenses and own and tenses.is_participle(own[0].analysis)):
            return []
        start = end = place
        while start and not _STOP.search(self._words[start - 1].after):
            start -= 1
        while end + 1 < len(self._words) and not _STOP.search(self._words[end].after):
            end += 1
        clause = [
            join.analysis if (join := self._words[n].join) else self._likely[n][0].analysis
            for n in range(start, end + 1)
            if n != place and (self._words[n].join or self._likely[n])
        ]
        lacking = tenses.lacks_auxiliary(own[0].analysis, clause)
        return self._unsaid(place, own[0])[:1] if lacking else []

    def _unsaid(self, place: int, choice: _Choice) -> list[Proposal]:
        return [
            Proposal(TENSE, (place,), (choice.reading,), whole, form)
            for form, whole in (self._tenses.unsaid(choice.analysis) if self._tenses else ())
        ]


def _agree(first: _Choice, second: _Choice) -> bool:
    ours, theirs = first.analysis.tag, second.analysis.tag
    if ours.get("case") and not theirs.get("case"):
        return False
    return all(
        ours.values(f) & theirs.values(f) for f in _AGREEING if ours.get(f) and theirs.get(f)
    )


def _locution(row: Locution, items: list[_Item], chosen: list[tuple[int, _Choice]]) -> Proposal:
    tag = Tag.parse(row.tag)
    if not tag.category:
        inflected = next((n for n, item in enumerate(items) if item.is_lemma), 0)
        tag = chosen[inflected][1].analysis.tag.updated(tag.features)
    return Proposal(
        LOCUTION,
        tuple(place for place, _ in chosen),
        tuple(choice.reading for _, choice in chosen),
        Analysis(row.lemma, row.index, tag),
    )
