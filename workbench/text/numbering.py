"""How the numbers found in a plain text become units, and the chosen units a reference."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from itertools import chain, count, groupby, pairwise

from workbench.text.heading_words import BOOK, CHAPTER
from workbench.text.markers import FULL, PAGE, Marker
from workbench.text.page import HEADING, UNNAMED_STYLES, SectionHeading
from workbench.text.references import LEVELS, CitationUnit

COUNTED, POEM = "counted", "poem"
_SERIAL = "serial"
_LOWEST_PAGE = 6

Headings = Mapping[int, Sequence[SectionHeading]]
"""By the place of the first line that they stand over."""
Numbers = Mapping[str, int]
"""A passage's number in each style."""


def _by_size(headings: Headings, markers: Sequence[Marker]) -> list[str]:
    """The styles of number, largest unit first.

    The rarer a style of number, the larger its unit; and a heading's is above a marker's.
    """
    above = Counter(heading.style for placed in headings.values() for heading in placed)
    within = Counter(marker.style for marker in markers)
    return sorted(above, key=lambda s: (s != BOOK, above[s])) + sorted(
        within, key=within.__getitem__
    )


class ReferenceCounter:
    """The current number of each level. `numbers` is replaced, never changed."""

    def __init__(self, book: int, headings: Headings, markers: Sequence[Marker]) -> None:
        self._order = _by_size(headings, markers)
        seen: dict[str, list[int]] = {}
        for style, value in (heading for placed in headings.values() for heading in placed):
            seen.setdefault(style, []).append(value)
        self._unopened = {style: min(1, values[0] - 1) for style, values in seen.items()}
        for marker in markers:
            seen.setdefault(marker.style, []).append(marker.values[0])
        self._restarting = {s for s in seen if any(b <= a for a, b in pairwise(seen[s]))}
        self._unopened |= {s: 0 for s in seen if seen[s][0] == 1 and s not in self._restarting}
        # What comes before the first number, such as a preface, has the number before it.
        self.numbers = {style: values[0] - 1 for style, values in seen.items()}
        if book or BOOK not in seen:
            self.numbers[BOOK] = book or 1
        if first := next((marker.values for marker in markers if marker.style == FULL), ()):
            self.numbers |= _full((*first[:-1], max(0, first[-1] - 1)))
        self._latest: tuple[str, tuple[int, ...]] = ("", ())

    def open(self, style: str, values: tuple[int, ...]) -> bool:
        """Begin a division. Returns whether its number only repeats that of the one before."""
        repeats, self._latest = self._latest == (style, values), (style, values)
        if style == FULL:
            kept = {s: n for s, n in self.numbers.items() if not s.startswith(FULL)}
            self.numbers = kept | _full(values)
        else:
            lower = self._order[self._order.index(style) + 1 :]
            restarted = (s for s in lower if s in self._restarting or not self.numbers.get(s))
            # A first section is often unmarked; what precedes a first heading is a preface.
            firsts = {s: self._unopened.get(s, 1) for s in restarted}
            self.numbers = {**self.numbers, **firsts, style: values[0]}
            self.numbers.pop(POEM, None)
        return repeats and style != BOOK

    def note(self, style: str, value: int) -> None:
        """Set a number that runs beside the divisions, such as a page's."""
        self.numbers = {**self.numbers, style: value}

    def count(self, number: int, after_heading: bool) -> None:
        last = self.numbers.get(COUNTED, 0)
        if number != last or after_heading:
            serial = self.numbers.get(_SERIAL, 0) + 1
            self.numbers = {**self.numbers, COUNTED: number, _SERIAL: serial}
        if number == 1 < last and not after_heading:
            self.numbers[POEM] = self.numbers.get(POEM, 1) + 1


def _full(values: Sequence[int]) -> dict[str, int]:
    return {f"{FULL}{n}": value for n, value in enumerate(values)}


class CitationScheme:
    """The levels by which a plain text could be cited, and those that are proposed."""

    def __init__(
        self,
        passages: Sequence[Numbers],
        headings: Headings,
        markers: Sequence[Marker],
        beside: Sequence[str],
        book: int,
        verse: bool,
        margin: bool,
    ) -> None:
        """`beside` has the styles that are only offered. `margin` is for numbered verses."""
        self._passages, self._markers, self._margin = passages, markers, margin
        self._marked = {marker.style for marker in markers}
        self._pages: set[str] = set()
        if depth := max((len(m.values) for m in markers if m.style == FULL), default=0):
            divisions = proposed = list(_full(range(depth)))
        else:
            divisions = _by_size(headings, markers)
            if BOOK not in divisions and (book or not (divisions or margin)):
                divisions.insert(0, BOOK)
            if not markers and any(POEM in numbers for numbers in passages):
                divisions += [POEM] * (POEM not in divisions)
            idle = {a for a, b in pairwise(divisions) if self._adds_nothing(a, b)}
            proposed = [s for s in divisions if s not in idle] + [COUNTED] * (not markers)
        self.levels = [*dict.fromkeys([*divisions, *beside]), COUNTED]
        self._names = self._named(verse, depth)
        self._usual = list(proposed)
        self.crowded = len(proposed) > LEVELS
        """Whether there were more levels than a reference holds."""
        while len(proposed) > LEVELS and not depth and len(set(self._column(proposed[0]))) == 1:
            proposed = proposed[1:]
        self.proposed = proposed[:LEVELS]

    def _adds_nothing(self, upper: str, lower: str) -> bool:
        """Whether the upper level can be dropped. The lower one counts on through it, and it is
        marked only here and there, or numbers the pages of a printed edition."""
        chapters, sections = (
            [marker.values[0] for marker in self._markers if marker.style == style]
            for style in (upper, lower)
        )
        restarts = 1 in sections[1:] or sum(b < a for a, b in pairwise(sections)) > 1
        if not chapters or len(sections) < 2 or restarts:
            return False
        if chapters[0] >= _LOWEST_PAGE and sections[0] <= 2:
            self._pages.add(upper)
        return upper in self._pages or any(b > a + 1 for a, b in pairwise(chapters))

    def _named(self, verse: bool, depth: int) -> dict[str, str]:
        """A level that the file does not name gets the name that is usual for its place."""
        unnamed = self._marked | UNNAMED_STYLES
        names = {s: s.lower() for s in self.levels if s not in unnamed and not s.startswith(FULL)}
        names[COUNTED] = "line" if verse else "paragraph"
        for place, style in enumerate(self.levels):
            if style in names:
                continue
            usual = [CHAPTER, "section", "subsection"]
            if style in self._pages:
                usual.insert(0, PAGE)
            elif CHAPTER in self.levels[place:]:
                usual.insert(0, "part")
            elif depth > 2:
                usual.insert(0, BOOK)
            elif verse and not self._markers:
                usual.insert(0, POEM)
            spare = (f"unit {n}" for n in count(1))
            names[style] = next(n for n in chain(usual, spare) if n not in names.values())
        return names

    def chosen(self, names: Collection[str] | None) -> list[str]:
        """The levels with these names, or else those proposed."""
        return [s for s in self.levels if self._names[s] in (names or ())] or self.proposed

    def is_marked(self, level: str) -> bool:
        if level == COUNTED:
            return self._margin
        return level.startswith(FULL) or level in self._marked

    def _column(self, level: str) -> list[int]:
        unset = 0 if level.startswith(FULL) or level == HEADING else 1
        return [numbers.get(level, unset) for numbers in self._passages]

    def references(self, chosen: Sequence[str]) -> list[tuple[int, ...]]:
        """Each passage's numbers. Lines that are only counted start again in each chosen unit."""
        columns = [self._column(level) for level in chosen]
        if chosen[-1] == COUNTED and not self._margin and chosen != self.proposed:
            rows = zip(self._column(_SERIAL), *columns[:-1], strict=True)
            columns[-1] = []
            for _, run in groupby(rows, lambda row: row[1:]):
                serials = [row[0] for row in run]
                columns[-1] += [serial - serials[0] + 1 for serial in serials]
        return list(zip(*columns, strict=True))

    def units(self, chosen: Sequence[str], said: Sequence[bool]) -> list[CitationUnit]:
        """`said` tells which passages have words."""
        units: list[CitationUnit] = []
        above: list[list[int]] = []
        for level in self.levels:
            column = self._column(_SERIAL if level == COUNTED and level not in chosen else level)
            if level == COUNTED and level in chosen:
                column = [reference[-1] for reference in self.references(chosen)]
            column = [number for number, has in zip(column, said, strict=True) if has] or [0]
            within = above if level in self._usual and level != COUNTED else []
            total = sum(1 for _ in groupby(zip(column, *within, strict=True)))
            if level == COUNTED:
                serials = zip(self._column(_SERIAL), said, strict=True)
                total = len({serial for serial, has in serials if has})
            name, first, last = self._names[level], str(column[0]), str(column[-1])
            units.append(CitationUnit(name, total, first, last, level in chosen))
            if level in self._usual:
                above.append(column)
        return units
