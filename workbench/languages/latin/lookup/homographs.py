"""Tells which of several homographs a gloss means.

LASLA's indices are not Lewis and Short's numbers, so the meanings have to be compared.
"""

import re
from collections.abc import Sequence

_EMPTY_WORDS = frozenset(
    {"a", "an", "and", "any", "be", "is", "it", "of", "one", "or", "s", "the", "thing", "to"}
)
_LEAST_SCORE, _LEAD = 0.25, 3


def scores(gloss: str, homographs: Sequence[Sequence[str]]) -> list[float]:
    """How well each homograph's senses fit a gloss. A word counts less the later its sense."""
    wanted = _words(re.sub(r"\(.*?\)", "", gloss))  # brackets hold remarks and Latin phrases
    found = []
    for senses in homographs:
        weights: dict[str, float] = {}
        for rank, sense in enumerate(dict.fromkeys(filter(None, senses)), 1):
            for word in _words(sense) & wanted:
                weights.setdefault(word, 1 / rank)
        found.append(sum(weights.values()))
    return found


def clear_best(fits: Sequence[float]) -> int | None:
    """The number of the homograph that fits far better than the others, if one does."""
    best, second, *_ = [*sorted(fits, reverse=True), 0.0, 0.0]
    return fits.index(best) if best >= max(_LEAST_SCORE, _LEAD * second) else None


def is_of_verb(senses: Sequence[str]) -> bool:
    """Whether an entry is a verb's, to judge by its glosses: the data gives no category."""
    glosses = [sense.lower() for sense in senses if sense]
    return 2 * sum(gloss.startswith("to ") for gloss in glosses) > len(glosses)


def _words(gloss: str) -> set[str]:
    words = set(re.findall("[a-z]+", gloss.lower())) - _EMPTY_WORDS
    return {word.removesuffix("s") for word in words}
