"""Numbers in the text that set the reference: [1], § 3, IV., Dig. 1.2.3, and verse numbers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbench.text.numerals import figure, in_sequence

FULL, PAGE = "full", "page"

_ROMAN = "[IVXLC]{1,9}"
_MARKER = re.compile(
    rf"""(?=[\[(§\dIVXLC])(?:
      \[\ ?(?P<bracket>\d{{1,5}})[a-zA-E]?\.?\ ?\]
    | \[\ ?(?P<both>{_ROMAN}[.,]?\ \d{{1,4}})\.?\ ?\]
    | \[\ ?(?P<bracket_roman>{_ROMAN})\.?\ ?\]
    | \(\ ?(?P<parenthesis>\d{{1,4}})\ ?\)
    | §\ ?(?P<section>\d{{1,4}})\.?
    | (?:\[\ ?|(?<!\S))(?P<full>\d{{1,4}}(?:[.:,]\d{{1,4}}){{1,3}})(?:\.?pr)?(?:\ ?\]|\.?(?!\S))
    | (?<![^\s\]])(?:(?P<dotted>\d{{1,4}})\.|(?P<bare>\d{{1,4}})|(?P<roman>{_ROMAN})\.)(?!\S)
    )[ \t]*""",
    re.VERBOSE,
)
_PAGE = re.compile(
    r"""\[\ ?(?: (?:p|pag|col|f|fol)\.\ ?(\d{1,4})[rv]?[a-dA-D]? | (\d{1,3})[rv][ab]? | \*(\d{1,4})
    | (0\d{3})[a-dA-D]? | (\d{3,4})[A-D] )\ ?\][ \t]*""",
    re.VERBOSE,
)
_PAGE_IN_WORD = re.compile(r"(?<=[^\W\d_])(\[[^\[\] ]{0,5} ?\d{1,4}\w{0,2}\])([^\W\d_]+)")
_WHOLE_REFERENCE = re.compile(
    r"(?<!\d)(\d{1,4}(?:(?:[.:]|, ?)\d{1,4}){1,3})(?:[., ]{0,2}pr\b)?\.?(?: ?\])?:?(?!\S)[ \t]*"
)
_SIGLUM = re.compile(
    r"\s*\[? ?((?:[1-4] ?)?[A-Z][A-Za-z]{0,11}(?:[. ]{1,2}[A-Za-z]{1,8}){0,2}\.?)? ?"
)
_INITIAL = re.compile(r" [A-Z]\. $")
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


def opening_reference(line: str) -> tuple[str, re.Match[str]] | None:
    """The siglum, which may be empty, and the numbers of a line that opens with Dig. 2.1.1."""
    first = _WHOLE_REFERENCE.search(line, 0, 60)
    numbers = first and _WHOLE_REFERENCE.match(line, first.start())
    siglum = numbers and _SIGLUM.fullmatch(line, 0, numbers.start())
    return (siglum[1] or "", numbers) if numbers and siglum else None


def is_reference(line: str) -> bool:
    """Whether the line holds a whole reference and nothing else."""
    opening = opening_reference(line)
    return opening is not None and opening[1].end() == len(line)


def take_pages(lines: list[str]) -> list[Marker]:
    """The pages, columns and leaves of another edition: [p. 12], [0431A], [f. 3v].

    One that stands within a word is moved behind it.
    """
    pages = []
    for place, line in enumerate(lines):
        if "[" in line:
            lines[place] = line = _PAGE_IN_WORD.sub(
                lambda m: f"{m[2]} {m[1]} " if _PAGE.match(m[1]) else m[0], line
            )
            for match in _PAGE.finditer(line):
                pages.append(
                    Marker(place, *match.span(), PAGE, (int(match[match.lastindex or 0]),))
                )
    return pages


def find_markers(lines: Sequence[str], numbers_are_words: bool) -> list[Marker]:
    """The numbers in these lines that set the reference.

    A number is a marker if it looks like one, or if it counts along with others of its style.
    """
    after_sigla = _after_sigla(lines)
    by_style: dict[str, list[Marker]] = {}
    for place, line in enumerate(lines):
        opening = [after_sigla[place]] if place in after_sigla else []
        for marker in (*opening, *_possible(line, place, opening[0].end if opening else 0)):
            by_style.setdefault(marker.style, []).append(marker)
    if chapters := _chapters_among(by_style.get("roman", []), lines):
        by_style["roman"] = [marker for marker in by_style["roman"] if marker not in chapters]
    return sorted(
        [marker._replace(style="roman_chapter") for marker in chapters]
        + [
            marker
            for markers in by_style.values()
            for marker in _plausible(markers, lines, numbers_are_words)
        ]
    )


def _opens(line: str, start: int) -> bool:
    return start < 40 and not line[:start].strip()


def _is_initial(line: str, start: int) -> bool:
    """Whether the letter at `start` follows another that stands alone, as in FELICI V. I."""
    before = _INITIAL.search(line, max(0, start - 4), start)
    return bool(before and line[start + 1] == "." and not _opens(line, before.start() + 1))


def _possible(line: str, place: int, begin: int) -> Iterator[Marker]:
    for match in _MARKER.finditer(line, begin):
        style, (start, end) = match.lastgroup or "", match.span()
        values = tuple(map(figure, re.split("[.:, ]+", match[style])))
        if style == "both":
            yield Marker(place, start, end, "bracket_roman", values[:1])
            yield Marker(place, end, end, "bracket", values[1:])
            continue
        if style == "roman":
            ended = _opens(line, start) or _BEFORE_CHAPTER.search(line[max(0, start - 8) : start])
            fits = bool(values[0] and end < len(line) and ended) and not _is_initial(line, start)
        elif style == FULL:
            fits = _opens(line, start) or match[0][0] == "["
        else:
            fits = not _PAGE.match(line, start)
        if fits:
            yield Marker(place, start, end, style, values)


def _after_sigla(lines: Sequence[str]) -> dict[int, Marker]:
    """References such as Dig. 2.1.1, by line. A citation may open a line too, but only by chance:
    the siglum must recur, and from the beginning of the text or often."""
    found = {p: r for p, line in enumerate(lines) if (r := opening_reference(line)) and r[0]}
    if not found or (min(found) > 10 and len(found) * 10 < len(lines)):
        return {}
    counts = Counter(siglum for siglum, _ in found.values())
    return {
        place: Marker(place, 0, match.end(), FULL, tuple(map(int, re.findall(r"\d+", match[1]))))
        for place, (siglum, match) in found.items()
        if counts[siglum] > 1 or match.end() == len(lines[place])
    }


def _chapters_among(markers: Sequence[Marker], lines: Sequence[str]) -> set[Marker]:
    """Where chapters and their sections are numbered alike: II. Title. I. Text. II. Text."""
    chapters: set[Marker] = set()
    last = divided = 0
    for place, marker in enumerate(markers):
        if last < marker.values[0] <= last + 3 and _opens(lines[marker.line], marker.start):
            firsts = [m for m in markers[place + 1 : place + 3] if m.values == (1,)]
            opens_sections = any(first.line == marker.line for first in firsts)
            counts_on = place and markers[place - 1].values[0] + 1 == marker.values[0]
            if opens_sections or not counts_on or markers[place - 1] in chapters:
                chapters.add(marker)
                last, divided = marker.values[0], divided + opens_sections
    return chapters if divided >= 3 and divided * 2 > len(chapters) else set()


def _plausible(
    markers: list[Marker], lines: Sequence[str], numbers_are_words: bool
) -> list[Marker]:
    """Those of one style's possible markers that are likely to be real."""
    first = markers[0]
    if first.style in _PLAINLY_MARKERS and not numbers_are_words:
        return markers
    opens_text = first.line == 0 and not any(map(str.isalpha, lines[0][: first.start]))
    if first.style == FULL:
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
            found = {
                place: match
                for place, match in found.items()
                if lines[place][: match.start()].strip() and not is_reference(lines[place])
            }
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
