"""From a TEI text's divisions, milestones and lines to the references that a reader would cite."""

from collections.abc import Sequence
from functools import cache
from itertools import groupby

from workbench.formats.markup import Element
from workbench.formats.tei.numbering import (
    END,
    LINE,
    PARAGRAPH,
    POINT,
    WRITTEN,
    Numbers,
    UnitNumbering,
    unit_name,
)
from workbench.text.references import LEVELS, CitationUnit, written_reference

_OF_DRAMA = frozenset(("act", "scene", "episode", "choral", "prologue"))
_LEAST_COVERED = 0.25
_MOST_REPEATED = 0.2

Level = list[Numbers | None]
"""A unit's number in each stretch of the text; None where it is not marked."""


def declared_units(root: Element) -> set[str]:
    """Those by which the header says that the text is cited."""
    for path, attribute in (("cRefPattern", "n"), ("citeStructure", "unit")):
        found = root.iterfind(f"{{*}}teiHeader//{{*}}refsDecl//{{*}}{path}")
        if units := {unit_name(each.get(attribute, "")) for each in found} - {""}:
            return units
    return set()


class Citation:
    """`stretches` are those with words: how many boundaries lie before each, and its length."""

    def __init__(self, numbering: UnitNumbering, stretches: Sequence[tuple[int, int]]) -> None:
        self._numbering, self._stretches = numbering, stretches
        self._repeated = cache(self._share_repeated)

    def units(self, chosen: Sequence[str]) -> list[CitationUnit]:
        numbering = self._numbering
        return [
            CitationUnit(
                unit,
                len(places := numbering.places[unit]),
                written_reference(numbering.numbers[places[0]]),
                written_reference(numbering.numbers[places[-1]]),
                unit in chosen,
            )
            for unit in numbering.units
        ]

    def references(self, units: Sequence[str]) -> list[Numbers]:
        levels = [_filled(level) for level in self._levels(units)]
        if not levels:
            return [(1,)] * len(self._stretches)
        return [sum(numbers, ()) for numbers in zip(*levels, strict=True)]

    def proposed(self, declared: set[str]) -> tuple[str, ...]:
        """The header's units, unless the text lacks them or they give the same reference twice."""
        found = self._numbering.units
        if WRITTEN in found:
            return (WRITTEN,)
        if "verse" in declared and "verse" not in found:
            declared = declared - {"verse"} | {LINE}
        named = tuple(unit for unit in found if unit in declared)
        if not declared or len(named) < len(declared):
            return self._at_most_three(self._usual(len(declared)))
        if self._repeated(named) > _MOST_REPEATED:
            named = min(named, self._usual(len(declared)), key=self._repeated)
        return self._at_most_three(named)

    def _usual(self, declared: int) -> tuple[str, ...]:
        numbering = self._numbering
        cited = [unit for unit in numbering.units if unit in numbering.cited]
        lengths = [length for _, length in self._stretches]
        units = tuple(
            unit
            for unit, level in zip(cited, self._levels(cited), strict=True)
            if sum(length for length, numbers in zip(lengths, level, strict=True) if numbers)
            >= _LEAST_COVERED * sum(lengths)
        )
        others = tuple(unit for unit in units if unit != PARAGRAPH)
        finer = any(unit in (LINE, "section", "verse") for unit in others)
        numbered = PARAGRAPH in units and numbering.is_numbered(PARAGRAPH)
        # The lines of a paragraph may be verses, or only the printer's.
        in_prose = LINE in numbering.units and LINE not in cited and not finer and not numbered
        if in_prose and self._repeated((*others, LINE)) <= _MOST_REPEATED:
            units = (*others, LINE)
        elif finer or not (numbered or {*others} <= {"text", "book"}):
            units = others
        # A header's patterns lead through divisions, whatever it calls them.
        divisions = tuple(
            unit for unit in units if unit == LINE or not numbering.is_milestone(unit)
        )
        if 0 < declared <= len(divisions):
            units = divisions
        plain = tuple(unit for unit in units if unit not in _OF_DRAMA)
        if LINE in units and plain != units and self._is_enough(plain, units):
            return plain
        return self._told_apart(units)

    def _told_apart(self, units: tuple[str, ...]) -> tuple[str, ...]:
        """With the column or the page, if the count starts again in each."""
        found = self._numbering.units
        if self._repeated(units) <= _MOST_REPEATED:
            return units
        more = (
            tuple(u for u in found if u in (*units, other))
            for other in found
            if other not in (LINE, PARAGRAPH)
        )
        return next((each for each in more if self._repeated(each) == 0), units)

    def _at_most_three(self, units: tuple[str, ...]) -> tuple[str, ...]:
        """First go those that tell nothing apart, then the smallest."""
        places = self._numbering.places
        for unit in sorted(units[-2::-1], key=lambda unit: len(places[unit]) > 1):
            fewer = tuple(other for other in units if other != unit)
            if len(units) > LEVELS and self._is_enough(fewer, units):
                units = fewer
        return units[:LEVELS]

    def _is_enough(self, fewer: tuple[str, ...], units: tuple[str, ...]) -> bool:
        return len(set(self.references(fewer))) >= 0.97 * len(set(self.references(units)))

    def _share_repeated(self, units: tuple[str, ...]) -> float:
        """Of the references that these units give, the share that come a second time."""
        runs = [reference for reference, _ in groupby(self.references(units))]
        return 1 - len(set(runs)) / len(runs) if runs else 0

    def _levels(self, units: Sequence[str]) -> list[Level]:
        boundaries, numbers = self._numbering.boundaries, self._numbering.numbers
        ranks = {unit: rank for rank, unit in enumerate(units)}
        levels: list[Level] = [[] for _ in units]
        current: Level = [None] * len(units)
        milestones: dict[int, int] = {}  # by rank, the offset of each that is in force
        start = 0
        for end, _ in self._stretches:
            for place in range(start, end):
                unit, _, kind, _, offset = boundaries[place]
                if (rank := ranks.get(unit)) is None:
                    continue
                current[rank] = None if kind == END else numbers[place]
                for smaller, since in list(milestones.items()):
                    if smaller > rank and unit != PARAGRAPH and (since < offset or kind == END):
                        current[smaller] = None
                        del milestones[smaller]
                if kind == POINT:
                    milestones[rank] = offset
            start = end
            for level, value in zip(levels, current, strict=True):
                level.append(value)
        return levels


def _filled(level: Level) -> list[Numbers]:
    """Where a unit is not marked: a section may run on into the next chapter, and a first one
    often has no milestone. Anything else, such as a preface, is 0."""
    if None not in level:
        return [numbers for numbers in level if numbers]
    marked = [numbers for numbers, _ in groupby(filter(None, level))]
    runs_on = len(marked) > 1 and marked == sorted(marked)
    following, upcoming = [], None
    for numbers in reversed(level):
        upcoming = numbers[-1] if numbers else upcoming
        following.append(upcoming)
    filled: list[Numbers] = [(0,)]
    for numbers, after in zip(level, reversed(following), strict=True):
        goes_on = after == filled[-1][-1] + 1 or (after is None and runs_on)
        filled.append(numbers or (filled[-1] if goes_on else (int(after == 2),)))
    return filled[1:]
