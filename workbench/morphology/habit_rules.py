"""The standard spellings that a form may stand for, in a text with certain spelling habits."""

import re
from collections.abc import Collection, Iterable, Iterator
from heapq import heappop, heappush
from operator import itemgetter
from typing import NamedTuple

from workbench.morphology.needles import needle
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


_Substitution = tuple[int, int, int, str, SpellingRule]
"""One rule at one place of a key: its rarity, start and end, what it reads there, and the rule."""
_SPAN, _RULE = itemgetter(1, 2), itemgetter(4)


class HabitRules:
    """The spelling rules of some habits, compiled."""

    def __init__(self, rules: Iterable[SpellingRule], habits: Collection[str]) -> None:
        self._rules = sorted(
            (
                (
                    max(rule.rarity - _FAMILIARITY, 0),
                    needle(rule.written),
                    re.compile(rule.written),
                    rule,
                )
                for rule in rules
                if rule.habit in habits
            ),
            key=itemgetter(0),
        )

    def respellings(self, key: str, rarest: int) -> Iterator[Respelling]:
        """The other spellings of a key, the likeliest first, and never more than a few hundred.

        Rules apply to the key as it is written and not to one another's results, so that no chain
        of them leads far from the word.
        """
        if len(key) > LONGEST_RESPELLED:
            return
        changes: list[_Substitution] = []
        for rarity, letters, pattern, rule in self._rules:
            if rarity > rarest:
                break
            if letters in key:
                for match in pattern.finditer(key):
                    changes.append(
                        (rarity, match.start(), match.end(), replacement(match, rule), rule)
                    )
        if not changes:
            return
        changes.sort()
        seen = {key}
        # Each set of changes leads to two others, none less rare: one with the next change added,
        # and one with that in place of its last. So every set comes once, and in order.
        waiting: list[tuple[int, int, tuple[int, ...]]] = [(changes[0][0], 1, (0,))]
        for _ in range(_MOST_SPELLINGS):
            if not waiting:
                return
            rarity, count, numbers = heappop(waiting)
            last = changes[numbers[-1]]
            rules: tuple[SpellingRule, ...]
            if count == 1:
                other, rules = key[: last[1]] + last[3] + key[last[2] :], last[4:]
            else:
                chosen = list(map(changes.__getitem__, numbers))
                other, rules = _changed(key, chosen), tuple(map(_RULE, chosen))
            if other and other not in seen:
                seen.add(other)
                yield tuple.__new__(Respelling, (other, rarity, rules))
            if (following := numbers[-1] + 1) < len(changes):
                added = rarity + changes[following][0]
                if added - last[0] <= rarest:
                    heappush(waiting, (added - last[0], count, (*numbers[:-1], following)))
                if added <= rarest and other and count < _MOST_CHANGES:
                    heappush(waiting, (added, count + 1, (*numbers, following)))


def _changed(key: str, changes: list[_Substitution]) -> str:
    """The key with these changes; empty if two of them overlap."""
    changed, done, last_start = "", 0, -1
    for _, start, end, read_as, _ in sorted(changes, key=_SPAN):
        if start < done or start == end == last_start:
            return ""
        changed += key[done:start] + read_as
        done, last_start = end, start
    return changed + key[done:]
