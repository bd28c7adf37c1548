"""Confirming every suggestion above a confidence."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.context.joins import LIKELY, proposals_in
from workbench.context.ranking import Ranking, SuggestedCode
from workbench.context.subordination import codes_on_heads, suggested_after_joins
from workbench.messages import Progress, no_progress, say
from workbench.morphology.values import Reading
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.reviewing import lexicon_of, place_of
from workbench.text.model import IN_BULK, Decision, Join, Word

_BATCH = 2000


class Suggestion(NamedTuple):
    confidence: float
    word: Word
    reading: Reading
    join: Join | None = None
    together: tuple[int, ...] = ()
    """The ids of the words of that join, which are confirmed all or none."""
    code: SuggestedCode | None = None
    """For a verb that has no subordination code. It is taken if it too is sure enough."""

    def confirmed(self, least: float) -> Word:
        word = self.word
        if self.code and self.code.confidence >= least:
            word = word._replace(subordination=self.code.code)
        if word.decision:
            return word
        return word._replace(decision=Decision(self.reading, IN_BULK), join=self.join)


def suggestions(text: OpenText, progress: Progress = no_progress) -> list[Suggestion]:
    """The first candidate of each undecided word, and the subordination code of each verb, decided
    or not, that has none. A guess, and a word that the user flagged to come back to, are never
    confirmed unseen.

    The words of a suggested join are as sure as the join, and no surer than the analyses that its
    own is made from. Those of any other likely join are left for the user, as confirming them
    would leave them apart.
    """
    words, rankings = list(text.words), text.rankings.rank_all(progress)
    found = {
        place: Suggestion(ranking.confidence, word, ranking.candidates[0].reading)
        for place, (word, ranking) in enumerate(zip(words, rankings, strict=False))
        if not (word.decision or word.flagged) and ranking.candidates
        if not ranking.candidates[0].guess
    }
    words, tenses = words[: len(rankings)], text.engine.language.tenses
    for proposal in proposals_in(lexicon_of(text), tenses, words, rankings):
        if proposal.confidence < LIKELY:
            continue
        members = {place: found.pop(place) for place in proposal.places if place in found}
        if proposal.suggested and len(members) == len(proposal.places):
            own = [] if proposal.invariable else [each.confidence for each in members.values()]
            confidence = min([proposal.confidence, *own])
            join, ids = proposal.as_join(words), tuple(words[place].id for place in members)
            for place, each in members.items():
                found[place] = each._replace(confidence=confidence, join=join, together=ids)
    _add_codes(text, words, rankings, found)
    return [found[place] for place in sorted(found)]


def _add_codes(
    text: OpenText, words: list[Word], rankings: list[Ranking], found: dict[int, Suggestion]
) -> None:
    codes = text.engine.language.subordination
    if not codes:
        return
    joined = list(words)
    for place in [place for place, each in found.items() if each.join]:
        joined[place] = words[place]._replace(join=found[place].join)
    changed = suggested_after_joins(codes, lexicon_of(text), joined, rankings)
    for place, (word, own) in enumerate(zip(words, codes_on_heads(words), strict=True)):
        code = changed.get(place, rankings[place]).subordination
        if not code or own or word.flagged:
            continue
        if place in found:
            found[place] = found[place]._replace(code=code)
        elif word.decision:
            found[place] = Suggestion(code.confidence, word, word.decision.reading, code=code)


def within(offered: Sequence[Suggestion], words: Sequence[Word]) -> list[Suggestion]:
    """Those for these words. A join that reaches beyond them is left whole."""
    ids = {word.id for word in words}
    return [each for each in offered if each.word.id in ids and ids.issuperset(each.together)]


def confirm_above(
    workspace: OpenWorkspace,
    text: OpenText,
    offered: Sequence[Suggestion],
    least: float,
    progress: Progress = no_progress,
) -> int:
    """Confirm the suggestions that reach a confidence.

    One step of history. Returns the number of words whose analysis or code was confirmed.
    """
    sure = {each.word.id: each for each in offered if each.confidence >= least}
    description = say("Confirm all at {percent}% or more", percent=f"{least * 100:g}")
    with workspace.action(description, text.id) as action:
        # Only now can nothing overtake us: what the user did meanwhile stands.
        unchanged = {w.id: sure[w.id] for w in text.words if w.id in sure and w == sure[w.id].word}
        stored = [
            each.confirmed(least)
            for each in unchanged.values()
            if all(other in unchanged for other in each.together)
            if _in_one_sentence(text, each.together)
        ]
        for done in range(0, len(stored), _BATCH):
            progress(say("Confirming"), done, len(stored))
            workspace.store.texts.update(action, text.id, stored[done : done + _BATCH])
    return len(stored)


def _in_one_sentence(text: OpenText, ids: Sequence[int]) -> bool:
    return len({text.rankings.segment(place_of(text, each)) for each in ids}) <= 1
