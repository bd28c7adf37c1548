"""Numbers in the text that set the reference: [1], (2), § 3, IV., 1.2.3, and verse numbers."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench.text.numerals import figure
from workbench.text.page import in_sequence

_ROMAN = "[IVXLC]{1,9}"
_MARKER = re.compile(
    rf"""(?=[\[(§\dIVXLC])(?:
      \[\ ?(?P<bracket>\d{{1,5}})[a-z]?\.?\ ?\]
    | \[\ ?(?P<bracket_roman>{_ROMAN})\.?\ ?\]
    | \(\ ?(?P<parenthesis>\d{{1,4}})\ ?\)
    | §\ ?(?P<section>\d{{1,4}})\.?
    | (?:\[\ ?|(?<!\S))(?P<full>\d{{1,3}}(?:[.:,]\d{{1,4}}){{1,2}})(?:\ ?\]|\.?(?!\S))
    | (?<![^\s\]])(?:(?P<dotted>\d{{1,4}})\.|(?P<bare>\d{{1,4}})|(?P<roman>{_ROMAN})\.)(?!\S)
    )[ \t]*""",
    re.VERBOSE,
)
_PLAINLY_MARKERS = ("bracket", "section")
_BEFORE_CHAPTER = re.compile(r"(?:[.!?:][\"'”’»)\]]*|\]|\d)\s*$")
_TRAILING_NUMBER = re.compile(
    r"(?<=[\s.,;:!?])[\[(]? ?(\d{1,5})(?:[a-z](?:,\d{1,5}[a-z])?)?\.? ?[\])]?$"
)
_LEADING_NUMBER = re.compile(r"\s*[\[(]? ?(\d{1,5})[a-z]?\.? ?[\])]?(?:\s+|$)")


class Marker(NamedTuple):
    line: int
    """The place of its line among those searched."""
    start: int
    end: int
    style: str
    values: tuple[int, ...]


def find_markers(lines: Sequence[str], numbers_are_words: bool) -> list[Marker]:
    """The numbers in these lines that set the reference.

    A number is a marker if it looks like one, or if it counts along with others of its style.
    """
    by_style: dict[str, list[Marker]] = {}
    for place, line in enumerate(lines):
        for match in _MARKER.finditer(line):
            style, start = match.lastgroup or "", match.start()
            values = tuple(map(figure, re.split("[.:,]", match[style])))
            opens_line = start < 40 and not line[:start].strip()
            if style == "roman":
                recent = line[max(0, start - 8) : start]
                if not values[0] or match.end() == len(line):
                    continue
                if not (opens_line or _BEFORE_CHAPTER.search(recent)):
                    continue
            if style != "full" or opens_line or match[0][0] == "[":
                by_style.setdefault(style, []).append(
                    Marker(place, start, match.end(), style, values)
                )
    return sorted(
        marker
        for markers in by_style.values()
        for marker in _plausible(markers, lines, numbers_are_words)
    )


def _plausible(
    markers: list[Marker], lines: Sequence[str], numbers_are_words: bool
) -> list[Marker]:
    """Those of one style's possible markers that are likely to be real."""
    first = markers[0]
    if first.style in _PLAINLY_MARKERS and not numbers_are_words:
        return markers
    opens_text = first.line == 0 and not any(map(str.isalpha, lines[0][: first.start]))
    if first.style == "full":
        rising = sum(a.values < b.values for a, b in pairwise(markers))
        plausible = opens_text or (rising >= 2 and not numbers_are_words)
        return markers if plausible and rising * 2 >= len(markers) - 1 else []
    values, roman = [marker.values[0] for marker in markers], first.style == "roman"
    fits = in_sequence(values, 5 if roman else 3, 1 if roman or numbers_are_words else 2)
    fits[0] = fits[0] or (opens_text and first.values == (1,))
    kept = [marker for marker, fit in zip(markers, fits, strict=True) if fit]
    if numbers_are_words:  # where numbers are common, a few will count along by chance
        starts_early = bool(kept) and kept[0].line < 3 and kept[0].start < 12
        return kept if starts_early and len(kept) * 2 > len(markers) else []
    return kept


def take_verse_numbers(lines: list[str], numbers_are_words: bool) -> dict[int, int]:
    """Remove the line numbers from the margin, and give them by the place of their line.

    A number on a line of its own leaves that line empty, and belongs to the next.
    """
    for pattern in (_TRAILING_NUMBER, _LEADING_NUMBER):
        found = {
            place: match
            for place, line in enumerate(lines)
            if (
                match := pattern.match(line)
                if pattern is _LEADING_NUMBER
                else pattern.search(line, max(0, len(line) - 12))
            )
        }
        if pattern is _TRAILING_NUMBER:
            found = {p: match for p, match in found.items() if lines[p][: match.start()].strip()}
        numbers = [(place, int(match[1])) for place, match in found.items()]
        if _follow_the_lines(numbers, pattern is _TRAILING_NUMBER and not numbers_are_words):
            for place, match in found.items():
                lines[place] = (
                    lines[place][: match.start()] + lines[place][match.end() :]
                ).rstrip()
            return {place + (not lines[place]): number for place, number in numbers}
    return {}


def _follow_the_lines(numbers: Sequence[tuple[int, int]], likely: bool) -> bool:
    if len(numbers) < 2:
        return any(number % 5 == 0 and (likely or number == place + 1) for place, number in numbers)
    steps = [(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(numbers)]
    if all(number % 5 == 0 for _, number in numbers) and likely:
        return True
    agreeing = sum(
        rise == lines or (rise >= 5 and rise <= lines <= 3 * rise) for lines, rise in steps
    )
    return agreeing * 2 > len(steps)
