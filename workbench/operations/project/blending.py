"""A colleague's copy of a text against ours, word by word: what fills a gap, and what disagrees."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from workbench.text.model import FROM_FILE, Word
from workbench.text.work import (
    VERDICT,
    Opinion,
    carried_joins,
    contradicts,
    joined_places,
    own_analyses,
    work_for,
    work_of,
)


class People(NamedTuple):
    user: str
    colleague: str
    """The name for the decisions in the other workspace that nobody signed, if it is known."""
    origin: str
    """The other workspace's own name, which stands for theirs in the figures if it is not."""

    def signed(self, word: Word) -> Word:
        """One of the colleague's words."""
        if not (self.colleague and word.decision and bears_no_name(word)):
            return word
        return word._replace(decision=word.decision._replace(by=self.colleague))

    def author_of(self, word: Word) -> str:
        return (word.decision and word.decision.by) or self.colleague or self.origin


class Copy(NamedTuple):
    """A text as one workspace has it."""

    words: Sequence[Word]
    opinions: Sequence[Opinion]
    lineage: str


class Blend:
    """Works out what would be stored. Nothing that is already in a word is replaced.

    Each opinion that arrives is remembered. So it is acted on once, and what the user then does
    with it stands, however often the file is merged again.
    """

    def __init__(
        self, ours: Copy, theirs: Copy, pairs: Sequence[tuple[int, int]], people: People
    ) -> None:
        self.words: list[Word] = []
        self.opinions: list[Opinion] = []
        self.filled = self.disputed = 0
        self._people = people
        self._related = bool(ours.lineage) and ours.lineage == theirs.lineage
        self._known: dict[int, list[Opinion]] = defaultdict(list)
        for opinion in ours.opinions:
            self._known[opinion.word.id].append(opinion)
        partner = {there: here for here, there in pairs}
        joins = carried_joins(theirs.words, ours.words, partner)
        self.unplaced = [
            word
            for there, word in enumerate(theirs.words)
            if (there not in partner and work_of(word)) or (word.join and there not in joins)
        ]
        """Their words whose work, or whose join, has no place in our text."""
        offers = {
            here: _bare(ours.words[here], work)
            for here, there in pairs
            if (work := work_for(ours.words[here], theirs.words[there], joins.get(there)))
        }
        self._joinable = self._joinable_ids(ours.words, offers)
        for here, offer in offers.items():
            self._weigh(ours.words[here], offer)
        our_words = {theirs.words[there].id: ours.words[here] for here, there in pairs}
        self._pass_on(theirs.opinions, our_words)

    def _joinable_ids(self, words: Sequence[Word], offers: dict[int, Word]) -> set[int]:
        """The words of their joins that displace nothing, and that we have not decided apart."""
        found: set[int] = set()
        places = list(offers)
        for members in joined_places(list(offers.values())):
            both = [(words[places[n]], offers[places[n]]) for n in members]
            free = all(_agrees(*pair) and not (pair[0].join or pair[0].apart) for pair in both)
            if free and any(not pair[0].decision or self._is_ours(*pair) for pair in both):
                found.update(ours.id for ours, _ in both)
        return found

    def _is_ours(self, ours: Word, offer: Word) -> bool:
        """Whether their decision is a copy of ours, and so no second opinion."""
        decision = ours.decision
        if not decision or decision not in (offer.decision, self._people.signed(offer).decision):
            return False
        return bool(decision.time) or self._related or decision.source == FROM_FILE

    def _weigh(self, ours: Word, offer: Word) -> None:
        people, copied = self._people, self._is_ours(ours, offer)
        person = people.author_of(offer)
        heard = [work_of(_unsigned(each.word)) for each in self._heard(offer, person)]
        heard += [work_of(_unsigned(ours))] * copied
        news = {
            name
            for name, value in work_of(_unsigned(offer)).items()
            if all(earlier.get(name) != value for earlier in heard)
        }
        independent = bool(offer.decision) and not copied
        if not news or not (
            independent or any(getattr(ours, n) != getattr(offer, n) for n in news)
        ):
            return
        offer = offer if copied else people.signed(offer)
        blended = self._filled(ours, offer, news, person)
        if blended != ours:
            self.words.append(blended)
            self.filled += bool(blended.decision and not ours.decision)
        if copied and not (offer.join or offer.apart):  # they have only not seen our later join
            offer = offer._replace(join=ours.join)
        disputed = bool(news.intersection(VERDICT)) and contradicts(blended, offer)
        self.disputed += disputed
        if independent:
            self._keep_our_opinion(ours)
        if news.intersection(VERDICT):
            self._supersede(ours.id, person)
        self._record(Opinion(offer, person, people.origin, independent, disputed))

    def _heard(self, offer: Word, person: str) -> list[Opinion]:
        """The opinions on this word that we have from the same hand."""
        origin, time = self._people.origin, offer.decision and offer.decision.time
        return [
            each
            for each in self._known[offer.id]
            if (time and each.word.decision and each.word.decision.time == time)
            or (each.origin and each.person == person)
            or (each.origin == origin and origin in (person, each.person))
        ]

    def _filled(self, ours: Word, offer: Word, news: set[str], person: str) -> Word:
        given: dict[str, Any] = {name: getattr(offer, name) for name in news}
        if not _agrees(ours, offer):
            given = {name: given[name] for name in news & {"note", "flagged"}}
        if ours.decision or "decision" not in given:
            given.pop("corrected", None)
        if ours.id not in self._joinable:
            given.pop("join", None)
        if ours.join:
            given.pop("apart", None)
        filled = {name: value for name, value in given.items() if not getattr(ours, name)}
        if ours.note and "note" in given and offer.note not in ours.note:
            extended = offer.note.startswith(ours.note)
            filled["note"] = offer.note if extended else f"{ours.note} — {person}: {offer.note}"
        return ours._replace(**filled)

    def _keep_our_opinion(self, ours: Word) -> None:
        """So that agreement can still be measured once the word is settled."""
        known = self._known[ours.id]
        if ours.decision and all(each.word.decision != ours.decision for each in known):
            person = ours.decision.by or self._people.user
            self._record(Opinion(_bare(ours, work_of(ours)), person))

    def _supersede(self, word_id: int, person: str) -> None:
        """Only a name tells that two opinions are one person's."""
        for each in self._known[word_id]:
            if each.disputed and each.word.decision and each.word.decision.by == person:
                self.opinions.append(each._replace(disputed=False))

    def _pass_on(self, opinions: Iterable[Opinion], our_words: dict[int, Word]) -> None:
        """Keep what third people told the colleague. Their joins stay behind."""
        for opinion in opinions:
            ours = our_words.get(opinion.word.id)
            if not (ours and opinion.independent and opinion.word.decision):
                continue
            offer = _bare(ours, work_for(ours, opinion.word, None))._replace(join=ours.join)
            person = opinion.person or self._people.author_of(offer)
            own = [each for each in self._known[ours.id] if each.person == person]
            heard = [_unsigned(each.word).decision for each in (*own, *self._heard(offer, person))]
            if _unsigned(offer).decision not in heard and not self._is_ours(ours, offer):
                disputed = opinion.disputed and (contradicts(ours, offer) or not ours.decision)
                self.disputed += disputed
                self._keep_our_opinion(ours)
                self._record(Opinion(offer, person, self._people.origin, True, disputed))

    def _record(self, opinion: Opinion) -> None:
        known = self._known[opinion.word.id]
        known.append(opinion._replace(number=known[-1].number + 1 if known else 0))
        self.opinions.append(known[-1])


def unsigned_opinions(theirs: Copy, people: People) -> list[Opinion]:
    """For a text that arrives whole: else its unsigned decisions would later be taken for ours."""
    known = {opinion.word.id for opinion in theirs.opinions}
    relabelled = [
        opinion._replace(person=people.author_of(opinion.word), origin=people.origin)
        for opinion in theirs.opinions
        if not opinion.person
    ]
    return relabelled + [
        Opinion(_bare(word, work_of(people.signed(word))), people.author_of(word), people.origin)
        for word in theirs.words
        if bears_no_name(word) and word.id not in known
    ]


def bears_no_name(word: Word) -> bool:
    """Whether a person decided it, and did not sign."""
    return bool(word.decision and not word.decision.by and word.decision.source != FROM_FILE)


def _bare(word: Word, work: dict[str, Any]) -> Word:
    return Word(word.form, word.id, **work)


def _unsigned(word: Word) -> Word:
    """A name may be given at one merge and not at the next."""
    decision = word.decision
    return word._replace(decision=decision._replace(by="")) if decision and decision.by else word


def _agrees(ours: Word, offer: Word) -> bool:
    one, other = own_analyses(ours), own_analyses(offer)
    return not (one and other) or one == other
