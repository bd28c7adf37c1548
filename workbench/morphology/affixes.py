"""Comparing words by their first or last letters, which every guess by analogy rests on."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from os.path import commonprefix
from typing import Any

_LAST_CHARACTER = "\U0010ffff"


def beginning_with(
    prefix: str, ordered: Sequence[Any], key: Callable[[Any], str] | None = None
) -> range:
    """The places of the words that begin so, in a sorted list.

    To find those that end alike, keep the words written backwards, and reverse the suffix.
    """
    start = bisect_left(ordered, prefix, key=key)
    return range(start, bisect_left(ordered, prefix + _LAST_CHARACTER, start, key=key))


def sample(places: range, size: int) -> range:
    """At most `size` of these places, evenly spread."""
    return places[:: 1 + len(places) // size]


def differing_ends(one: str, other: str) -> tuple[str, str]:
    """What is left of each word after their common beginning: o and au for uoco and uocau."""
    shared = len(one) if other.startswith(one) else len(commonprefix([one, other]))
    return one[shared:], other[shared:]
