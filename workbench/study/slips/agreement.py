"""Which words of a sentence an analysis would agree with."""

from collections.abc import Sequence
from functools import lru_cache

from workbench.morphology.tags import Tag
from workbench.study.slips.precedents import Choice

_AGREEING = ("case", "number", "gender")
_NOUN = "noun"
_REACH = 8


def partner(choices: Sequence[Choice], place: int, choice: Choice, sentence: range) -> int | None:
    """The nearest word that would agree with this one, were it decided so.

    One of the two is an adjective or the like: two nouns in one case need not belong together.
    """
    if tag := _declined(choice):
        for distance in range(1, _REACH + 1):
            for other in (place - distance, place + distance):
                if other in sentence and _agree(tag, _declined(choices[other])):
                    return other
    return None


def is_stranded(choices: Sequence[Choice], place: int, sentence: range) -> bool:
    """Whether the word is an adjective or a participle that agrees with nothing."""
    tag = _declined(choices[place])
    modifies = tag is not None and tag.category in ("adjective", "verb")
    return modifies and partner(choices, place, choices[place], sentence) is None


@lru_cache(maxsize=50_000)
def _declined(choice: Choice) -> Tag | None:
    return next((a.tag for a in choice if a.tag.get("case") and a.tag.get("number")), None)


@lru_cache(maxsize=50_000)
def _agree(ours: Tag, theirs: Tag | None) -> bool:
    if theirs is None or ours.category == theirs.category == _NOUN:
        return False
    pairs = ((ours.values(feature), theirs.values(feature)) for feature in _AGREEING)
    return all(own & other for own, other in pairs if own and other)
