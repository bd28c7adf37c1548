"""From a TEI text's divisions, milestones and lines to the references that a reader would cite."""

import re
from collections.abc import Sequence

from workbench.formats.markup import Element
from workbench.text.numerals import roman

Position = tuple[tuple[str, int], ...]
"""The units that are open, largest first, each with its number."""

LINE, PARAGRAPH, WRITTEN = "line", "p", "reference"
_SAME_AS = {"l": LINE, "verse": LINE, "para": "paragraph"}
_NOT_CITED = frozenset(
    ("card", "page", "pg", "column", "edition", "translation", "stanza", "strophe", "lg", "folio")
)
_OF_DRAMA = frozenset(("act", "scene", "episode", "choral", "prologue", "poem"))
_DIGITS = re.compile("[0-9]{1,6}")


def unit_name(written: str) -> str:
    """Empty for a unit by which nobody cites."""
    name = written.lower()
    return "" if name in _NOT_CITED else _SAME_AS.get(name, name)


def number_of(written: str) -> int:
    """157b is 157, IV is 4, and a preface is 0."""
    digits = _DIGITS.findall(written.rpartition(".")[2]) or _DIGITS.findall(written)
    return int(digits[0]) if digits else roman(written.upper().rstrip("."))


def declared_units(root: Element) -> set[str]:
    patterns = root.iterfind(".//{*}refsDecl/{*}cRefPattern")
    return {unit_name(pattern.get("n", "")) for pattern in patterns} - {""}


def references(positions: Sequence[Position], declared: set[str]) -> list[tuple[int, ...]]:
    """Those of the header's units that the text has; failing them, all that tell lines apart."""
    distinct = list(dict.fromkeys(positions))
    units: list[str] = []
    for position in sorted(distinct, key=len, reverse=True):
        units += [unit for unit, _ in position if unit not in units]
    if declared and declared <= set(units):
        units = [unit for unit in units if unit in declared]
    elif LINE in units and _lines_run_on(distinct):
        units = [unit for unit in units if unit not in _OF_DRAMA - {"poem"}]
    if PARAGRAPH in units and len(units) > 1:
        counted = [unit for unit in units if unit != PARAGRAPH]
        units = [*counted, PARAGRAPH] if counted == ["book"] else counted
    levels = [_filled([dict(position).get(unit) for position in distinct]) for unit in units]
    numbers = {
        position: tuple(n for unit, n in position if unit == WRITTEN)
        or tuple(level[place] for level in levels)
        or (1,)
        for place, position in enumerate(distinct)
    }
    return [numbers[position] for position in positions]


def _filled(numbers: Sequence[int | None]) -> list[int]:
    """Where a unit is not marked: a section may run on into the next chapter, and a first one
    often has no milestone. Anything else, such as a preface, is 0."""
    following, upcoming = [], None
    for number in reversed(numbers):
        upcoming = upcoming if number is None else number
        following.append(upcoming)
    filled = [0]
    for number, after in zip(numbers, reversed(following), strict=True):
        if number is None:
            number = filled[-1] if after == filled[-1] + 1 else int(after == 2)
        filled.append(number)
    return filled[1:]


def _lines_run_on(positions: Sequence[Position]) -> bool:
    return sum(dict(position).get(LINE) == 1 for position in positions) <= 1
