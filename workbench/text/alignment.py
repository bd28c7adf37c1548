"""Pairing the words of two copies of a text, which may differ in readings and in extent."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

_ANCHOR_WORDS = 3
_LONGEST_SEARCH = 1_000_000
"""difflib takes time as the product of two lengths, so it gets only what lies between anchors."""


def aligned(ours: Sequence[str], theirs: Sequence[str]) -> Iterator[tuple[int, int]]:
    """The places of equal words, in order."""
    here = there = 0
    for anchor_here, anchor_there in (*_anchors(ours, theirs), (len(ours), len(theirs))):
        while here < anchor_here and there < anchor_there and ours[here] == theirs[there]:
            yield here, there
            here, there = here + 1, there + 1
        if 0 < (anchor_here - here) * (anchor_there - there) <= _LONGEST_SEARCH:
            matcher = SequenceMatcher(
                None, ours[here:anchor_here], theirs[there:anchor_there], autojunk=False
            )
            for start, other, size in matcher.get_matching_blocks():
                yield from ((here + start + n, there + other + n) for n in range(size))
        here, there = anchor_here, anchor_there


def _anchors(ours: Sequence[str], theirs: Sequence[str]) -> list[tuple[int, int]]:
    """The longest rising chain of phrases that stand once in each, as in a patience diff."""
    if ours == theirs:
        return []
    their_places = _unique_phrases(theirs)
    pairs = [(n, their_places[p]) for p, n in _unique_phrases(ours).items() if p in their_places]
    return longest_in_order(pairs)


def longest_in_order(pairs: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of pairs in the order of their first places, the most whose second places rise too."""
    tops: list[int] = []
    top_pairs: list[int] = []
    previous = []
    for number, (_, there) in enumerate(pairs):
        pile = bisect_left(tops, there)
        previous.append(top_pairs[pile - 1] if pile else -1)
        tops[pile : pile + 1], top_pairs[pile : pile + 1] = [there], [number]
    chain = []
    number = top_pairs[-1] if top_pairs else -1
    while number >= 0:
        chain.append(pairs[number])
        number = previous[number]
    return chain[::-1]


def _unique_phrases(words: Sequence[str]) -> dict[tuple[str, ...], int]:
    phrases = list(zip(*(words[n:] for n in range(_ANCHOR_WORDS)), strict=False))
    times = Counter(phrases)
    return {phrase: place for place, phrase in enumerate(phrases) if times[phrase] == 1}
