"""Pairing the words of two editions, in which passages and single words may have changed places."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from workbench.text.alignment import aligned

_PHRASE = 4
"""So many equal words in a row are the same passage, wherever they stand."""
_NEAREST = 8
"""How many occurrences of a phrase are tried on each side of where it is expected."""
_SHORT_GAP = 6
_LEAST_SHARE = 0.4
"""Longer passages that have less in common are different ones, whatever `et` they share."""
_TRANSPOSED_WITHIN = 6


class _Run(NamedTuple):
    length: int
    here: int
    there: int


def paired(ours: Sequence[str], theirs: Sequence[str]) -> list[tuple[int, int]]:
    """The places of the words that are the same in both, in our order. Each has one partner."""
    if ours == theirs:
        return [(place, place) for place in range(len(ours))]
    pairing = _Pairing(ours, theirs)
    while pairing.pair_passages():
        pass
    pairing.pair_gaps()
    pairing.pair_transposed()
    return sorted(pairing.partner.items())


class _Pairing:
    def __init__(self, ours: Sequence[str], theirs: Sequence[str]) -> None:
        self._ours, self._theirs = ours, theirs
        self.partner: dict[int, int] = {}
        self._taken: set[int] = set()

    def pair_passages(self) -> bool:
        """The longest runs come first, so that a formula cannot draw a passage from its place.

        Returns whether any was paired: what lost its claim may yet find another partner.
        """
        count = len(self.partner)
        for length, here, there in sorted(self._runs(), key=lambda run: -run.length):
            for taken, places in groupby(range(there, there + length), self._taken.__contains__):
                if not taken and len(free := list(places)) >= _PHRASE:
                    for place in free:
                        self._pair(here + place - there, place)
        return len(self.partner) > count

    def pair_gaps(self) -> None:
        """Align what is left with what follows its neighbour's partner, or else precedes it."""
        for forwards in (True, False):
            for free, group in groupby(range(len(self._ours)), lambda n: n not in self.partner):
                if free and (gap := list(group)):
                    self._pair_gap(gap, self._facing(gap, forwards))

    def pair_transposed(self) -> None:
        expected = 0
        for here, word in enumerate(self._ours):
            if here in self.partner:
                expected = self.partner[here] + 1
                continue
            around = range(max(here - 2, 0), here + 3)
            if sum(place in self.partner for place in around) < 2:
                continue
            near = range(max(expected - _TRANSPOSED_WITHIN, 0), expected + _TRANSPOSED_WITHIN + 1)
            found = [n for n in near if self._is_free(n) and self._theirs[n] == word]
            if len(found) == 1 and any(found[0] + step in self._taken for step in (-2, -1, 1, 2)):
                self._pair(here, found[0])

    def _runs(self) -> Iterator[_Run]:
        """Walk through our unpaired words, finding the longest match for each phrase."""
        phrases = defaultdict(list)
        for there in range(len(self._theirs) - _PHRASE + 1):
            if self._taken.isdisjoint(range(there, there + _PHRASE)):
                phrases[tuple(self._theirs[there : there + _PHRASE])].append(there)
        here = shift = 0
        while here < len(self._ours):
            if here in self.partner:
                here, shift = here + 1, self.partner[here] - here
                continue
            places = phrases.get(tuple(self._ours[here : here + _PHRASE]), [])
            middle = bisect_left(places, here + shift)
            nearest = places[max(middle - _NEAREST, 0) : middle + _NEAREST]
            nearest.sort(key=lambda there: abs(there - here - shift))
            runs = [_Run(self._length(here, there), here, there) for there in nearest]
            best = max(runs, key=lambda run: run.length, default=None)
            if best and best.length >= _PHRASE:
                yield best
                here, shift = here + best.length, best.there - here
            else:
                here += 1

    def _length(self, here: int, there: int) -> int:
        ours, theirs, partner, taken = self._ours, self._theirs, self.partner, self._taken
        most = min(len(ours) - here, len(theirs) - there)
        for n in range(most):
            if ours[here + n] != theirs[there + n] or here + n in partner or there + n in taken:
                return n
        return most

    def _facing(self, gap: Sequence[int], forwards: bool) -> list[int]:
        if forwards:
            place, step = self.partner.get(gap[0] - 1, -1) + 1, 1
        else:
            place, step = self.partner.get(gap[-1] + 1, len(self._theirs)) - 1, -1
        found = []
        while self._is_free(place):
            found.append(place)
            place += step
        return found[::step]

    def _pair_gap(self, gap: Sequence[int], facing: Sequence[int]) -> None:
        pairs = list(aligned([self._ours[n] for n in gap], [self._theirs[n] for n in facing]))
        longer = max(len(gap), len(facing))
        if longer > _SHORT_GAP and len(pairs) < _LEAST_SHARE * longer:
            # Words near an end that both passages share are still in their places.
            pairs = [
                (here, there)
                for here, there in pairs
                if (max(here, there) < _PHRASE and self._adjoins(gap[0] - 1, facing[0] - 1))
                or (
                    max(len(gap) - here, len(facing) - there) <= _PHRASE
                    and self._adjoins(gap[-1] + 1, facing[-1] + 1)
                )
            ]
        for here, there in pairs:
            self._pair(gap[here], facing[there])

    def _adjoins(self, here: int, there: int) -> bool:
        """Whether these are partners, or both lie just outside the same end of their texts."""
        ends = (-1, -1), (len(self._ours), len(self._theirs))
        return self.partner.get(here) == there or (here, there) in ends

    def _is_free(self, there: int) -> bool:
        return 0 <= there < len(self._theirs) and there not in self._taken

    def _pair(self, here: int, there: int) -> None:
        self.partner[here] = there
        self._taken.add(there)
