"""Lines that open by naming a division: CAPUT II, Cap. 3. De apibus, [Titulus IV]."""

import re
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from workbench.text.heading_words import BOOK, CHAPTER, division, ordinal
from workbench.text.lines import PageLine
from workbench.text.numerals import figure, in_sequence

_WORD = re.compile(r"\s*\[? ?([^\W\d_]{2,12})(?:\.\s*|\s+)")
_FIGURE = re.compile(r"\d{1,4}(?![.:,]?\d)\b|[IVXLC]{1,9}\b|[ivxlc]{1,9}(?=[.:\]]|$)")
_ORDINAL = re.compile(r"\s*([^\W\d_]{4,16})\b")
_AFTER = re.compile(r" ?([.:]?\]?)[\s.:–—-]*")
_SECOND = re.compile(r"\s*[\[(]? ?2\b")
_USUAL_TITLE, _LONGEST_TITLE, _FULL_LINE = 250, 700, 100


class DivisionLabel(NamedTuple):
    unit: str
    value: int
    end: int
    """Where the rest of the line begins."""
    set_off: bool
    """Whether capitals, a stop or the line's end part it from the rest."""
    heads: bool = True
    """Whether the line is a heading. If not, the text itself follows the label."""


def find_labels(lines: Sequence[PageLine]) -> dict[int, DivisionLabel]:
    """The labels that count along with others of their unit, by their line's number."""
    by_unit: dict[str, dict[int, DivisionLabel]] = {}
    for place, line in enumerate(lines):
        if label := opening_label(line.text):
            by_unit.setdefault(label.unit, {})[place] = label
    found = {}
    for labels in by_unit.values():
        if kept := _plausible(labels, lines):
            titled = _have_titles(kept, lines)
            for place, label in kept.items():
                rest = lines[place].text[label.end :]
                heads = not rest or (titled and len(rest) < _LONGEST_TITLE)
                found[lines[place].number] = label._replace(heads=heads)
    return found


def opening_label(text: str) -> DivisionLabel | None:
    word = _WORD.match(text)
    if not word or not word[1][0].isupper() or not (unit := division(word[1].upper())):
        return None
    value, end = 0, word.end()
    if number := _FIGURE.match(text, end):
        value, end = figure(number[0].upper()), number.end()
    else:
        while (spelled := _ORDINAL.match(text, end)) and (part := ordinal([spelled[1]])):
            value, end = value + part, spelled.end()
    after = _AFTER.match(text, end)
    if not value or not after or text[end : end + 1] == ",":
        return None
    set_off = bool(after[1]) or word[1].isupper() or after.end() == len(text)
    return DivisionLabel(unit, value, after.end(), set_off) if number or set_off else None


def _plausible(
    labels: dict[int, DivisionLabel], lines: Sequence[PageLine]
) -> dict[int, DivisionLabel]:
    """A sentence or a citation may begin in the same way, but seldom in step with another."""
    fits = in_sequence([label.value for label in labels.values()])
    counted = any(fits)
    kept = {}
    for (place, label), fit in zip(labels.items(), fits, strict=True):
        line = lines[place]
        whole = label.end == len(line.text)
        plain = label.set_off and (whole or (line.opens and label.value < 50))
        if fit or (plain and (counted or label.unit in (BOOK, CHAPTER))):
            kept[place] = label
    return kept


def _have_titles(labels: dict[int, DivisionLabel], lines: Sequence[PageLine]) -> bool:
    """Whether what follows the labels on their lines is a title: it is short, it ends with its
    line, and the division's text comes after it."""
    rests = {p: rest for p, label in labels.items() if (rest := lines[p].text[label.end :])}
    body = [len(lines[p].text) for p in range(min(labels), len(lines)) if p not in labels]
    if not rests or not body:
        return False
    running = sum(_runs_on(rest, lines[p], lines[p + 1 : p + 2]) for p, rest in rests.items())
    usual, usual_body = median(map(len, rests.values())), median(body)
    return (
        running * 4 <= len(rests)
        and usual <= _USUAL_TITLE
        and (usual < 0.6 * usual_body or usual_body < _FULL_LINE)
        and sum(map(len, rests.values())) * 1.5 < sum(body)
    )


def _runs_on(rest: str, line: PageLine, following: Sequence[PageLine]) -> bool:
    if not following or rest[0] in "[(§" or rest[0].isdecimal() or rest[0].islower():
        return True
    after = following[0].text.lstrip()
    unfinished = not line.closes and (rest.endswith((",", "-")) or after[0].islower())
    return unfinished or bool(_SECOND.match(after))
