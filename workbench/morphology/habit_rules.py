"""The standard spellings that a form may stand for, in a text with certain spelling habits."""

import re
from collections.abc import Collection, Iterable, Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from workbench.morphology.spelling import LONGEST_RESPELLED, replacement
from workbench.morphology.tables.rows import SpellingRule

_FAMILIARITY = 2
"""How much less rare a rule is in a text that has its habit."""
_MOST_CHANGES, _MOST_SPELLINGS = 4, 250


class Respelling(NamedTuple):
    key: str
    rarity: int
    rules: tuple[SpellingRule, ...]

    @property
    def name(self) -> str:
        return "; ".join(dict.fromkeys(rule.name for rule in self.rules))


class _Substitution(NamedTuple):
    """One rule at one place of a key."""

    rarity: int
    start: int
    end: int
    read_as: str
    rule: SpellingRule


class HabitRules:
    """The spelling rules of some habits, compiled."""

    def __init__(self, rules: Iterable[SpellingRule], habits: Collection[str]) -> None:
        self._rules = [
            (re.compile(rule.written), max(rule.rarity - _FAMILIARITY, 0), rule)
            for rule in rules
            if rule.habit in habits
        ]

    def respellings(self, key: str, rarest: int) -> Iterator[Respelling]:
        """The other spellings of a key, the likeliest first, and never more than a few hundred.

        Rules apply to the key as it is written and not to one another's results, so that no chain
        of them leads far from the word.
        """
        if len(key) > LONGEST_RESPELLED:
            return
        changes = sorted(
            _Substitution(rarity, *match.span(), replacement(match, rule), rule)
            for pattern, rarity, rule in self._rules
            if rarity <= rarest
            for match in pattern.finditer(key)
        )
        seen = {key}
        # Each set of changes leads to two others, none less rare: one with the next change added,
        # and one with that in place of its last. So every set comes once, and in order.
        waiting: list[tuple[int, int, tuple[int, ...]]] = []
        if changes:
            waiting.append((changes[0].rarity, 1, (0,)))
        for _ in range(_MOST_SPELLINGS):
            if not waiting or waiting[0][0] > rarest:
                return
            rarity, count, numbers = heappop(waiting)
            chosen = [changes[number] for number in numbers]
            other = _changed(key, chosen)
            if other and other not in seen:
                seen.add(other)
                yield Respelling(other, rarity, tuple(change.rule for change in chosen))
            if (following := numbers[-1] + 1) < len(changes):
                added = rarity + changes[following].rarity
                heappush(waiting, (added - chosen[-1].rarity, count, (*numbers[:-1], following)))
                if other and count < _MOST_CHANGES:
                    heappush(waiting, (added, count + 1, (*numbers, following)))


def _changed(key: str, changes: list[_Substitution]) -> str:
    """The key with these changes; empty if two of them overlap."""
    pieces: list[str] = []
    done, last_start = 0, -1
    for _, start, end, read_as, _ in sorted(changes, key=lambda change: change[1:3]):
        if start < done or start == end == last_start:
            return ""
        pieces += key[done:start], read_as
        done, last_start = end, start
    return "".join(pieces) + key[done:]
