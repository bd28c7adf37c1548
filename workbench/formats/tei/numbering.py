"""The units that a TEI text marks: which holds which, and the number of each."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from workbench.text.numerals import roman

LINE, PARAGRAPH, WRITTEN = "line", "paragraph", "reference"
START, END, POINT = "start", "end", "point"
SAME = "="
"""In the place of a number: the second half of a verse."""

Numbers = tuple[int, ...]
"""Mostly one; but `n="2.14"` may be a whole reference."""

_SAME_AS = {"l": LINE, "para": PARAGRAPH, "p": PARAGRAPH}
_SELDOM_CITED = re.compile(
    r"(?:card|page|pg|column|stanza|strophe|antistrophe|lg|folio|sentence|segment)\b|alt"
)
_BY_SIZE = ("text", "book", "poem", "letter", "act", "scene", "chapter", "section", "subsection")
_PREFACE = re.compile(r"pr(?:\b|\d|ae?f|ef|ol|oo?e)|arg|intro|incipit|tit$|ded|cast", re.I)
_DIGITS = re.compile("[0-9]{1,6}")
_MOST_UNITS = 16


class Boundary(NamedTuple):
    """Where a division, a verse or a paragraph starts or ends, or a milestone stands."""

    unit: str
    written: str
    kind: str
    cited: bool
    """False for what a reader would cite only on request, such as a page."""
    offset: int
    """How much text lies before it."""


@lru_cache(maxsize=1024)
def unit_name(written: str) -> str:
    name = " ".join(written.lower().replace(",", " ").split())[:30]
    return _SAME_AS.get(name, name)


def is_cited(unit: str) -> bool:
    return not _SELDOM_CITED.match(unit)


class UnitNumbering:
    """`boundaries` and `numbers` run beside those given. `units` are in order, largest first."""

    def __init__(self, boundaries: Sequence[Boundary]) -> None:
        self.boundaries = list(boundaries)
        self._strays: dict[int, str] = {}
        """The divisions that were put among those of another name, with their own."""
        self._drop_rivals()
        self._unify_siblings()
        self.places: dict[str, list[int]] = defaultdict(list)
        """Those of each unit's starts and milestones."""
        for place, boundary in enumerate(self.boundaries):
            if boundary.unit and boundary.kind != END:
                self.places[boundary.unit].append(place)
        self.cited = {
            unit
            for unit, places in self.places.items()
            if sum(self.boundaries[place].cited for place in places) * 2 > len(places)
        }
        self.units = self._in_order()
        self.numbers: dict[int, Numbers] = {}
        self.invented: dict[str, list[str]] = defaultdict(list)
        """By unit, how those were numbered whose own `n` would not do."""
        for unit in self.units:
            for series in self._series(unit):
                self._number(unit, series)

    def is_milestone(self, unit: str) -> bool:
        return self.boundaries[self.places[unit][0]].kind == POINT

    def is_numbered(self, unit: str) -> bool:
        return any(self.boundaries[place].written for place in self.places[unit])

    def _drop_rivals(self) -> None:
        """Lines and paragraphs are marked in two ways, and those that bear numbers count."""
        found = {(each.unit, each.kind, each.written not in ("", SAME)) for each in self.boundaries}
        dropped = set()
        if (PARAGRAPH, POINT, True) in found:
            dropped |= {(PARAGRAPH, kind, has) for kind in (START, END) for has in (False, True)}
        if (LINE, POINT, True) not in found or (LINE, START, True) in found:
            dropped |= {(LINE, POINT, False), (LINE, POINT, True)}
        elif (LINE, START, False) in found:
            dropped.add((LINE, POINT, False))
        for place, each in enumerate(self.boundaries):
            if (each.unit, each.kind, bool(each.written)) in dropped:
                self.boundaries[place] = each._replace(unit="")

    def _divisions(self) -> Iterator[tuple[int, int, list[str]]]:
        """The start and end of each, with the units around it."""
        starts: list[int] = []
        for place, (unit, _, kind, cited, _) in enumerate(self.boundaries):
            if cited and unit not in ("", LINE, PARAGRAPH):
                if kind == START:
                    starts.append(place)
                elif kind == END:
                    yield starts.pop(), place, [self.boundaries[start].unit for start in starts]

    def _unify_siblings(self) -> None:
        """A preface or an appendix that stands beside the books is one more of them."""
        boundaries, divisions = self.boundaries, list(self._divisions())
        nested = {
            (outer, boundaries[start].unit) for start, _, around in divisions for outer in around
        }
        lengths: dict[str, Counter[str]] = defaultdict(Counter)
        for start, end, around in divisions:
            length = boundaries[end].offset - boundaries[start].offset
            unit = boundaries[start].unit
            lengths["".join(around[-1:])][unit] += 0 if _PREFACE.match(unit) else length
        mains = {outer: max(inner, key=inner.__getitem__) for outer, inner in lengths.items()}
        for start, end, around in divisions:
            unit, main = boundaries[start].unit, mains["".join(around[-1:])]
            if unit != main and nested.isdisjoint(((unit, main), (main, unit))):
                self._strays[start] = unit
                for place in (start, end):
                    boundaries[place] = boundaries[place]._replace(unit=main)

    def _in_order(self) -> list[str]:
        depths: dict[str, int] = {}
        for start, _, around in sorted(self._divisions()):
            unit = self.boundaries[start].unit
            depths[unit] = max(depths.get(unit, 0), len(around))
        order = sorted(depths, key=depths.__getitem__)[:_MOST_UNITS]
        last = [unit for unit in (PARAGRAPH, LINE) if unit in self.places]
        others = [unit for unit in self.places if unit not in depths and unit not in last]
        for unit in sorted(others, key=lambda unit: unit not in self.cited)[:_MOST_UNITS]:
            smaller = (n for n, other in enumerate(order) if self._is_larger(unit, other))
            order.insert(next(smaller, len(order)), unit)
        return order + last

    def _is_larger(self, unit: str, other: str) -> bool:
        """Whether several of the other more often lie between two of its milestones than none."""
        own, others = self.places[unit], self.places[other]
        between = [bisect(others, end) - bisect(others, start) for start, end in pairwise(own)]
        balance = sum((count > 1) - (count == 0) for count in between)
        if not balance and unit in _BY_SIZE and other in _BY_SIZE:
            return _BY_SIZE.index(unit) < _BY_SIZE.index(other)
        return balance > 0 or (not balance and own[0] < others[0] and len(own) < len(others))

    def _series(self, unit: str) -> list[list[int]]:
        """A unit's places, parted where its count starts again."""
        places = self.places[unit]
        larger = sorted(
            place
            for other in self.units[: self.units.index(unit)]
            if other in self.cited and other != PARAGRAPH
            if not self.is_milestone(other) or unit != LINE or other in ("book", "poem")
            for place in self.places[other]
        )
        parted: dict[int, list[int]] = defaultdict(list)
        for place in places:
            parted[bisect(larger, place)].append(place)
        series = list(parted.values())
        stated = [
            [n for place in each for n in _numbers(self.boundaries[place].written)]
            for each in series
        ]
        steps = [before[-1] < after[0] for before, after in pairwise(filter(None, stated))]
        return [places] if unit == LINE and steps and all(steps) else series

    def _number(self, unit: str, series: Sequence[int]) -> None:
        marks = [self.boundaries[place] for place in series]
        lettered = any(
            len(w := m.written) == 1 and w.isalpha() and not roman(w.upper()) for m in marks
        )
        own = [() if lettered and m.written.isalpha() else _numbers(m.written) for m in marks]
        regular = [
            n for n, place in enumerate(series)
            if place not in self._strays and (own[n] or not marks[n].written)
        ]  # fmt: skip
        whole = unit == WRITTEN or unit == next((u for u in self.units if u in self.cited), "")
        # A first line or section often has no milestone, and those before the first number tell.
        anchor = next((n for n, numbers in enumerate(own) if numbers), 0)
        last = int(marks[0].kind == POINT and anchor > 0 and own[anchor][-1] - anchor == 2)
        for n, (place, mark) in enumerate(zip(series, marks, strict=True)):
            upcoming = bisect(regular, n)
            if upcoming and regular[upcoming - 1] == n:
                just_marked = (
                    n > 0 and marks[n - 1].kind == POINT and marks[n - 1].offset == mark.offset
                )
                last = own[n][-1] if own[n] else last + (not just_marked or mark.kind == POINT)
            elif upcoming < len(regular):
                following = own[regular[upcoming]]
                if own[n] and following and last < own[n][-1] < following[-1]:
                    last = own[n][-1]
            elif own[n] and own[n][-1] > last:
                last = own[n][-1]
            elif unit != LINE and (n or not _PREFACE.match(self._strays.get(place, mark.written))):
                last += 1
                name = f"{self._strays.get(place, '')} {mark.written[:30]}".strip()
                self.invented[unit].append(f"{name} = {last}")
            self.numbers[place] = own[n] if whole and len(own[n]) > 1 else (last,)


@lru_cache(maxsize=4096)
def _numbers(written: str) -> Numbers:
    """157b is 157, IV is 4, 3-5 is 3; a name or a preface has none."""
    passage = written.rpartition(":")[2]
    if _PREFACE.match(passage):
        return ()
    parts = re.split("[.,]", re.sub(r"(?<=\d)[-–].*", "", passage))
    numbers = tuple(int(found[0]) for part in parts if (found := _DIGITS.search(part)))
    return numbers or ((value,) if (value := roman(passage.upper().rstrip("."))) else ())
