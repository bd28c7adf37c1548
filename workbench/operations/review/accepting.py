"""Accepting the words of a sentence as the user sees them, in one step."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.context.joins import Proposal
from workbench.messages import say
from workbench.morphology.values import Candidate
from workbench.operations.open_text import OpenText
from workbench.operations.review.reviewing import joined
from workbench.operations.review.subordination import with_codes
from workbench.text.model import IN_BULK, Decision, Word


class ShownWord(NamedTuple):
    """What the user sees of a word. The ranking may have changed its mind since."""

    place: int
    candidate: Candidate | None
    proposal: Proposal | None = None


class Acceptance(NamedTuple):
    words: int
    """How many were changed."""
    guess: int | None
    """The place of the guess at which it stopped."""


def accept(text: OpenText, shown: Sequence[ShownWord]) -> Acceptance:
    """Decide these words up to the first guess, with their suggested joins and codes. What was
    confirmed in bulk now counts as checked. A flagged word is left to come back to."""
    words, by_place = text.words, {each.place: each for each in shown}
    accepted: dict[int, Word] = {}
    guess = None
    for place, candidate, proposal in shown:
        word = words[place]
        if place in accepted or word.flagged:
            continue
        if decision := word.decision:
            checked = Decision(decision.reading) if decision.source == IN_BULK else decision
            accepted[place] = word._replace(decision=checked)
        elif candidate is None or candidate.guess:
            guess = place
            break
        elif not (proposal and _holds(words, proposal, by_place)):
            accepted[place] = word._replace(decision=Decision(candidate.reading))
        elif not any(_left_for_later(text, each) for each in proposal.places):
            accepted.update(zip(proposal.places, joined(words, proposal), strict=True))
    coded = zip(accepted, with_codes(text, list(accepted.values())), strict=True)
    changed = [word for _, word in sorted(pair for pair in coded if pair[1] != words[pair[0]])]
    if changed:
        forms = " … ".join(word.form for word in changed[:: max(len(changed) - 1, 1)])
        text.update(say("Accept {forms}", forms=forms), changed)
    return Acceptance(len(changed), guess)


def _holds(words: Sequence[Word], proposal: Proposal, shown: Mapping[int, ShownWord]) -> bool:
    """Whether the join is suggested, and agrees with the candidates that are shown."""
    for place, reading in zip(proposal.places, proposal.readings, strict=True):
        candidate = shown[place].candidate if place in shown else None
        if words[place].decision or (candidate and candidate.reading != reading):
            return False
    return proposal.suggested


def _left_for_later(text: OpenText, place: int) -> bool:
    """Its partner in a join then waits too, as deciding that would leave them apart."""
    guessed = any(candidate.guess for candidate in text.rankings[place].candidates[:1])
    return guessed or text.words[place].flagged
