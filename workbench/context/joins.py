"""Words that may share one card: compound tenses, and locutions from a table.

The grid, bulk confirmation, the check, the exports and Study all take their joins from here.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

from workbench.context.locutions import (
    PAUSE,
    STOP,
    Alternative,
    Alternatives,
    LocutionFinder,
    LocutionMatch,
    marks_between,
)
from workbench.context.ranking import Ranking
from workbench.morphology.tables.core import CLITICS, LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Candidate, Part, Reading
from workbench.text.model import LOCUTION, TENSE, Join, Word, segments

LIKELY = 0.5
"""From this confidence on, a proposal on undecided words is their suggestion."""
_UNLIKELY = 0.05
"""A join below this confidence is made on request, but is not proposed."""
_DOUBTFUL = 0.1
"""The same for a join that needs a candidate below this confidence."""
_REACH = 12
"""The words that may stand between a participle and its auxiliary."""
_ACROSS_PAUSE, _ACROSS_STOP = 0.3, 0.01
"""What punctuation between the two leaves of their confidence. Set, not fitted: LASLA's corpus has
no punctuation."""
_UNMEASURED_LOCUTION = 0.9
"""In a language that says nothing of its joins: suggested, but not sure."""
_OPENER, _PARTICIPLE, _AUXILIARY = 1, 2, 4
_KnownRoles = dict[int, tuple[int, Candidate]]
"""What a candidate can be in a join, by its identity. It is held, so that its id stays its own."""


class TenseEvidence(NamedTuple):
    """What tells whether a participle is half of a compound tense."""

    participle: Analysis
    whole: Analysis
    participle_confidence: float
    auxiliary_confidence: float | None
    """None if it is unsaid."""
    offset: int
    """From the participle to the auxiliary, in words."""
    others: tuple[Analysis, ...]
    """The likeliest analyses of the words between; with no auxiliary, of the clause."""


class Tenses(Protocol):
    """What a language knows about its compound tenses, and how far it trusts a join."""

    def is_participle(self, analysis: Analysis) -> bool: ...

    def is_auxiliary(self, analysis: Analysis) -> bool: ...

    def whole(self, participle: Analysis, auxiliary: Analysis) -> Analysis | None:
        """The analysis of the pair; None unless the two agree."""

    def unsaid(self, participle: Analysis) -> Sequence[tuple[str, Analysis]]:
        """Each auxiliary that may be understood, the likeliest first, and the pair's analysis."""

    def lacks_auxiliary(self, participle: Analysis, clause: Sequence[Analysis]) -> bool:
        """Whether one may well be understood, given the analyses of the words around."""

    def tense_confidence(self, evidence: TenseEvidence) -> float: ...

    def locution_confidence(self, match: LocutionMatch, following: Analysis | None) -> float:
        """How likely the matched words are to be the locution.

        `following` is the next word's likeliest analysis, unless punctuation comes first.
        """


class Proposal(NamedTuple):
    """A join that is offered to the user."""

    kind: str
    places: tuple[int, ...]
    """In the sentence, the head first."""
    readings: tuple[Reading, ...]
    """What each of these words must be."""
    analysis: Analysis
    unsaid: str = ""
    confidence: float = 0.0
    """That these words are one."""
    suggested: bool = False
    """Whether it holds until the user says otherwise, as a first candidate does: it is likely, its
    words are all undecided, and it takes their first candidates."""
    invariable: bool = False
    """Whether its analysis is the table's, however its words are read."""

    def shifted(self, start: int) -> "Proposal":
        return self._replace(places=tuple(start + place for place in self.places))

    def as_join(self, words: Sequence[Word]) -> Join:
        head = self.places[0]
        return Join(self.kind, words[head].id or head + 1, self.analysis, self.unsaid)


class Joins:
    """The joins that are possible in one sentence."""

    def __init__(
        self,
        lexicon: Lexicon,
        tenses: Tenses | None,
        words: Sequence[Word],
        rankings: Sequence[Ranking] | None = None,
        known_roles: _KnownRoles | None = None,
    ) -> None:
        """Without rankings, only decided words count. Sentences may share their `known_roles`."""
        self._finder = lexicon.derived(LocutionFinder, LOCUTIONS, CLITICS)
        self._known_roles = {} if known_roles is None else known_roles
        self._tenses, self._words, self._rankings = tenses, words, rankings
        self._known: dict[int, list[Alternative]] = {}

    def proposed(self) -> list[Proposal]:
        """The joins worth showing, which have no word in common and go against no decision."""
        openers, participles, auxiliaries = self._heads()
        if not (openers or participles):
            return []
        found = self._locutions(openers, self._likely)
        found += self._pairs(participles, auxiliaries, self._likely)
        found += [each for place in participles for each in self._understood(place)]
        taken: set[int] = set()
        kept = []
        for proposal in sorted(found, key=_precedence):
            if proposal.confidence >= _UNLIKELY and taken.isdisjoint(proposal.places):
                taken.update(proposal.places)
                kept.append(proposal._replace(suggested=self._is_suggested(proposal)))
        return kept

    def possible(self, place: int) -> list[Proposal]:
        """Every join that this word can be in, the likeliest first, refused ones included.

        A word that was decided as the verb "to be" may still turn out to be an auxiliary.
        """
        places = range(len(self._words))
        every = [self._alternatives(each, 0) for each in places]
        revised = [every[each] + self._as_auxiliary(each) for each in places]
        found = self.proposed()
        found += sorted(self._locutions(places, every.__getitem__), key=_precedence)
        found += sorted(self._pairs(places, places, every.__getitem__), key=_precedence)
        found += sorted(self._pairs(places, places, revised.__getitem__), key=_precedence)
        found += [each for own in every[place] for each in self._unsaid(place, own)]
        distinct: dict[object, Proposal] = {}
        for proposal in found:
            if place in proposal.places:
                distinct.setdefault(proposal[:5], proposal)
        return list(distinct.values())

    def _heads(self) -> tuple[list[int], list[int], list[int]]:
        """The words that may open a locution, the participles, and the auxiliaries. Every word of
        every export passes through here, so nothing is built for the others."""
        known, rankings = self._known_roles, self._rankings
        openers, participles, auxiliaries = [], [], []
        for place, word in enumerate(self._words):
            found = 0
            if word.decision:
                found = self._roles(word.decision.reading)
            elif rankings:
                ranking = rankings[place]
                for number, candidate in enumerate(ranking.candidates):
                    if number and ranking.confidences[number] < _DOUBTFUL:
                        break
                    roles = known.get(id(candidate))
                    if roles is None:
                        roles = known[id(candidate)] = self._roles(candidate.parts), candidate
                    found |= roles[0]
            if found and not word.join:
                if found & _OPENER and not word.apart:
                    openers.append(place)
                if found & _PARTICIPLE and not word.apart:
                    participles.append(place)
                if found & _AUXILIARY:
                    auxiliaries.append(place)
        return openers, participles, auxiliaries

    def _roles(self, parts: Reading | Sequence[Part]) -> int:
        roles, tenses = 0, self._tenses
        for part in parts:
            analysis = part[1]
            if self._finder.may_open(part[0], analysis):
                roles |= _OPENER
            if tenses and tenses.is_participle(analysis):
                roles |= _PARTICIPLE
            if tenses and tenses.is_auxiliary(analysis):
                roles |= _AUXILIARY
        return roles

    def _is_suggested(self, proposal: Proposal) -> bool:
        return proposal.confidence >= LIKELY and all(
            not self._words[place].decision and self._likely(place)[0].reading == reading
            for place, reading in zip(proposal.places, proposal.readings, strict=True)
        )

    def _likely(self, place: int) -> list[Alternative]:
        if place not in self._known:
            self._known[place] = self._alternatives(place, _DOUBTFUL)
        return self._known[place]

    def _alternatives(self, place: int, least: float) -> list[Alternative]:
        word, alternative = self._words[place], self._finder.alternative
        if word.join:
            return []
        if word.decision:
            return [alternative(word.decision.reading, 1.0)]
        shares = zip(*self._rankings[place][:2], strict=True) if self._rankings else ()
        return [alternative(c.reading, s) for n, (c, s) in enumerate(shares) if not n or s >= least]

    def _as_auxiliary(self, place: int) -> list[Alternative]:
        word, tenses = self._words[place], self._tenses
        if word.join or not (word.decision and tenses and self._rankings):
            return []
        others = self._rankings[place].candidates[1:]
        found = [self._finder.alternative(each.reading, 0) for each in others]
        return [each for each in found if tenses.is_auxiliary(each.analysis)]

    def _first_analyses(self, places: Iterable[int]) -> tuple[Analysis, ...]:
        found = []
        for place in places:
            word = self._words[place]
            if word.join:
                found.append(word.join.analysis)
                continue
            first = self._rankings[place].candidates[:1] if self._rankings else ()
            if first and len(first[0].parts) == 1 and not word.decision:
                found.append(first[0].parts[0].analysis)
            elif likely := self._likely(place):
                found.append(likely[0].analysis)
        return tuple(found)

    def _locutions(self, openers: Iterable[int], alternatives: Alternatives) -> list[Proposal]:
        found = []
        for place in openers:
            matches = self._finder.beginning_at(self._words, place, alternatives)
            for match in sorted(matches, key=self._order_of_rivals):
                readings = tuple(each.reading for each in match.alternatives)
                confidence = match.share * self._locution_confidence(match)
                proposal = Proposal(LOCUTION, match.places, readings, match.analysis)
                found.append(proposal._replace(confidence=confidence, invariable=match.invariable))
        return found

    def _order_of_rivals(self, match: LocutionMatch) -> tuple[float, bool]:
        """A sort key for locutions with the same words.

        Of a relative and an interrogative, the question mark chooses at the head of a sentence, and
        elsewhere the kind of the first word.
        """
        first, kind = match.alternatives[0], match.analysis.tag.get("kind")
        if match.places[0]:
            return -first.confidence, kind != first.analysis.tag.get("kind")
        return -first.confidence, (kind == "interrogative") != ("?" in self._words[-1].after)

    def _locution_confidence(self, match: LocutionMatch) -> float:
        if not self._tenses:
            return _UNMEASURED_LOCUTION
        last, following = match.places[-1], None
        if last + 1 < len(self._words) and not PAUSE.search(self._words[last].after):
            following = next(iter(self._first_analyses([last + 1])), None)
        return self._tenses.locution_confidence(match, following)

    def _pairs(
        self, heads: Iterable[int], helpers: Sequence[int], alternatives: Alternatives
    ) -> list[Proposal]:
        tenses = self._tenses
        if not (tenses and helpers):
            return []
        return [
            self._tense(tenses, here, own, participle, there, helper, whole)
            for here in heads
            for own in alternatives(here)
            for _, participle in own.reading
            if tenses.is_participle(participle)
            for there in helpers
            if abs(there - here) <= _REACH + 1
            # Both halves may be in one word: factust.
            for helper in ([own] if there == here else alternatives(there))
            for _, auxiliary in helper.reading
            if tenses.is_auxiliary(auxiliary) and (whole := tenses.whole(participle, auxiliary))
        ]

    def _tense(
        self,
        tenses: Tenses,
        here: int,
        own: Alternative,
        participle: Analysis,
        there: int,
        helper: Alternative,
        whole: Analysis,
    ) -> Proposal:
        low, high = sorted((here, there))
        between = self._first_analyses(range(low + 1, high))
        confidence = tenses.tense_confidence(
            TenseEvidence(
                participle, whole, own.confidence, helper.confidence, there - here, between
            )
        )
        if PAUSE.search(marks := marks_between(self._words, low, high)):
            confidence *= _ACROSS_STOP if STOP.search(marks) else _ACROSS_PAUSE
        readings = {here: own.reading, there: helper.reading}
        return Proposal(TENSE, tuple(readings), tuple(readings.values()), whole, "", confidence)

    def _clause(self, place: int) -> tuple[Analysis, ...]:
        """The likeliest analyses of the other words in this word's clause."""
        start = end = place
        while start and not STOP.search(self._words[start - 1].after):
            start -= 1
        while end + 1 < len(self._words) and not STOP.search(self._words[end].after):
            end += 1
        return self._first_analyses(n for n in range(start, end + 1) if n != place)

    def _understood(self, place: int) -> list[Proposal]:
        tenses, own = self._tenses, self._likely(place)[0]
        if not (tenses and tenses.is_participle(own.analysis) and tenses.unsaid(own.analysis)):
            return []
        lacking = tenses.lacks_auxiliary(own.analysis, self._clause(place))
        return self._unsaid(place, own)[:1] if lacking else []

    def _unsaid(self, place: int, own: Alternative) -> list[Proposal]:
        tenses = self._tenses
        if not tenses:
            return []
        found: list[Proposal] = []
        for form, whole in tenses.unsaid(own.analysis):
            confidence = 0.0
            if not found:  # only the likeliest auxiliary was measured
                clause = self._clause(place)
                evidence = TenseEvidence(own.analysis, whole, own.confidence, None, 0, clause)
                confidence = tenses.tense_confidence(evidence)
            found.append(Proposal(TENSE, (place,), (own.reading,), whole, form, confidence))
        return found


def _precedence(proposal: Proposal) -> tuple[bool, bool, int, float]:
    """Which of two proposals gets a word that both want. Of likely ones, the longer locution."""
    length = len(proposal.places) if proposal.kind == LOCUTION else 0
    likely = proposal.confidence >= LIKELY
    return not likely, bool(proposal.unsaid), -length * likely, -proposal.confidence


def proposals_in(
    lexicon: Lexicon, tenses: Tenses | None, words: Sequence[Word], rankings: Sequence[Ranking]
) -> Iterator[Proposal]:
    """The proposed joins of every sentence with an undecided word, with places among `words`."""
    known_roles: _KnownRoles = {}
    for span in segments(words):
        sentence = words[span.start : span.stop]
        if not all(word.decision for word in sentence):
            joins = Joins(lexicon, tenses, sentence, rankings[span.start : span.stop], known_roles)
            yield from (proposal.shifted(span.start) for proposal in joins.proposed())
