"""References: up to three numbers with commas, largest unit first."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.messages import say

LEVELS = 3
_USUAL_UNITS = (
    say("book"), say("part"), say("chapter"), say("section"), say("subsection"), say("paragraph"),
    say("poem"), say("line"), say("page"), say("psalm"), say("act"), say("scene"),
)  # fmt: skip


class CitationUnit(NamedTuple):
    """A kind of division that a file numbers, and by which it could be cited."""

    name: str
    """Such as "book" or "line": what the user sees, and chooses it by."""
    total: int
    first: str
    last: str
    chosen: bool
    """Whether it is part of the reference."""

    @property
    def shown(self) -> str:
        """Its name, which the window can translate if it is a usual one."""
        return next((usual for usual in _USUAL_UNITS if usual == self.name), self.name)


def parse_reference(typed: str) -> tuple[int, ...]:
    """The numbers of a reference typed as `2,15`, `2.15` or `2 15`; none if it is empty."""
    numbers = [number for number in re.split(r"[\s,.:]+", typed) if number]
    if len(numbers) > LEVELS or not all(n.isdecimal() and len(n) < 7 for n in numbers):
        raise InvalidValue(
            say("“{typed}” is no reference. Write up to three numbers, such as 1,1.", typed=typed)
        )
    return tuple(map(int, numbers))


def parse_units(typed: str | Sequence[str]) -> tuple[str, ...]:
    """The names of units, given one by one or as `book,line`."""
    names = typed.split(",") if isinstance(typed, str) else typed
    return tuple(name.strip().lower() for name in names if name.strip())


def written_reference(numbers: Sequence[object]) -> str:
    return ",".join(map(str, numbers[-LEVELS:]))


def starting_at(
    references: Sequence[tuple[int, ...]], first: tuple[int, ...], marked: Collection[int]
) -> list[tuple[int, ...]]:
    """Renumber from the first reference that the user gave.

    A level that the file marks keeps its numbers; `marked` counts levels from the last, as -1.
    """
    if not first or not references:
        return list(references)
    was = references[0]
    prefix = first[: max(0, len(first) - len(was))]
    shifts = [
        (level, first[level] - was[level])
        for level in range(-min(len(first), len(was)), 0)
        if level not in marked
    ]
    moved: dict[tuple[int, ...], tuple[int, ...]] = {}
    for reference in set(references):
        numbers = list(reference)
        for level, shift in shifts:
            if reference[:level] == was[:level]:
                numbers[level] += shift
        moved[reference] = (*prefix, *numbers)
    return [moved[reference] for reference in references]


def count_verses(count: int, numbered: Mapping[int, int], shared: Mapping[int, int]) -> list[int]:
    """The number of each of a poem's lines, given those in the margin by place.

    Where there are more lines than numbers, two speakers share a verse. `shared` gives, for each
    line that begins a speech, its length with the line before: the shortest pairs are one verse.
    """
    if not numbered:
        return list(range(1, count + 1))
    anchors = sorted(numbered.items())
    place, number = anchors[0]
    if place:
        anchors.insert(0, (0, max(1, number - place)))
    anchors.append((count, anchors[-1][1] + count - anchors[-1][0]))
    verses: list[int] = []
    for (start, low), (end, high) in pairwise(anchors):
        surplus = (end - start) - (high - low) if high > low else 0
        speeches = sorted((shared[p], p) for p in range(start + 1, end + 1) if p in shared)
        halves = {place for _, place in speeches[: max(0, surplus)]}
        number = low
        for place in range(start, end):
            number += place > start and place not in halves
            if high > low:
                verses.append(min(number, high))
            else:  # another poem has begun, so its lines are counted back from its first number
                back = high - (end - place)
                verses.append(back if back > 0 and place > start else number)
    return verses
