"""Saying in words why a decision may be a slip."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from workbench.messages import say
from workbench.morphology.grammar import Grammar
from workbench.study.slips.evidence import Evidence
from workbench.study.slips.precedents import Choice
from workbench.text.model import Word

LEAST_CHANCE = 0.02
"""A decision that is hardly more doubtful than any other is not listed."""
_STRONGLY = 10
_LONG_PHRASE = 3


def doubts(
    evidence: Iterable[Evidence],
    words: Sequence[Word],
    grammar: Grammar,
    translate: Callable[[str], str],
) -> Iterator[tuple[int, str, float]]:
    """The place of each doubtful decision, its reasons in the reader's language, and its chance."""

    def described(choice: Choice) -> str:
        return " + ".join(
            f"{each.headword} ({grammar.describe(each.tag, True, translate)})" for each in choice
        )

    for each in evidence:
        chance = max(each.chance, LEAST_CHANCE * _is_plain(each))
        if chance >= LEAST_CHANCE:
            yield each.place, " ".join(map(translate, _reasons(each, words, described))), chance


def _is_plain(evidence: Evidence) -> bool:
    """Whether the text contradicts itself so plainly that the ranker's opinion does not matter."""
    phrase, partner = evidence.phrase, evidence.partner
    if phrase and (len(phrase.places) >= _LONG_PHRASE or phrase.otherwise > 2 * phrase.alike + 1):
        return True
    return partner is not None and abs(partner - evidence.place) == 1


def _reasons(
    evidence: Evidence, words: Sequence[Word], described: Callable[[Choice], str]
) -> Iterator[str]:
    rival, phrase, partner = described(evidence.rival), evidence.phrase, evidence.partner
    share = min(round(100 * evidence.rival_share), 99)
    preferred = evidence.rival_share > evidence.own_share
    if evidence.rival_share > _STRONGLY * evidence.own_share:
        yield say("The ranker strongly prefers {rival}: {share}%.", rival=rival, share=share)
    elif preferred:
        yield say("The ranker prefers {rival}: {share}%.", rival=rival, share=share)
    elif not phrase and partner is None:
        yield say("It may also be {rival}: {share}%.", rival=rival, share=share)
    if partner is not None:
        form = words[partner].form
        yield (
            say("Agreement fails: only so would it agree with “{form}”.", form=form)
            if preferred
            else say(
                "Agreement fails: as {rival} it would agree with “{form}”.", rival=rival, form=form
            )
        )
    if phrase:
        yield say(
            "The phrase “{phrase}” was decided otherwise elsewhere ({times} of {all}):"
            " {usual} at {citation}.",
            phrase=" ".join(words[place].form for place in phrase.places),
            times=phrase.otherwise,
            all=phrase.otherwise + phrase.alike,
            usual=described(phrase.usual),
            citation=phrase.citation,
        )
