"""Putting `w` elements into a TEI file, around letters, so that it stays well formed and valid."""

import re
from bisect import bisect, bisect_left
from collections.abc import Callable, Iterator, Mapping
from itertools import groupby
from operator import attrgetter, itemgetter
from typing import TypeVar

from workbench.formats.tei.offsets import Extent, Offsets
from workbench.formats.tei.writer import written_attributes

Key = TypeVar("Key")
_IN_A_WORD = frozenset((
    "abbr", "add", "am", "anchor", "app", "c", "cb", "certainty", "choice", "corr", "damage", "del",
    "ex", "expan", "fw", "g", "gap", "handShift", "hi", "lb", "m", "milestone", "note", "orig",
    "pb", "pc", "reg", "restore", "seg", "sic", "space", "subst", "supplied", "surplus", "unclear",
))  # fmt: skip
"""What TEI allows in a `w`."""
_OF_ABBREVIATIONS = ("expan", "abbr", "ex")
_BRACKETS = (("(", ")"), ("[", "]"))
"""As in co(n)s(ul) and [h]arena. Those of a CDATA section must not be taken for them."""
_PREFIX = re.compile(r"<([^\s:>/]+:)?")
_ATTRIBUTE = re.compile(r"""(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")


def _runs(letters: range, key: Callable[[int], Key]) -> Iterator[tuple[range, Key]]:
    start = letters.start
    for shared, run in groupby(letters, key):
        yield range(start, start := start + len(list(run))), shared


class Wrapping:
    """Gathers changes, each of which is named by the places of its letters."""

    def __init__(self, offsets: Offsets) -> None:
        self._offsets = offsets
        self._changes: list[tuple[int, int, str]] = []

    def can_wrap(self, letters: range) -> bool:
        """Not if one entity stands for letters of this word and another."""
        starts, ends = self._offsets.starts, self._offsets.ends
        return (
            bool(letters)
            and self._before(letters) <= starts[letters[0]]
            and ends[letters[-1]] <= self._after(letters)
        )

    def runs(self, letters: range, word: range) -> list[tuple[range, Extent | None]]:
        """A word's letters, parted by the `w` elements that hold them and no other word's."""

        def holder(letter: int) -> Extent | None:
            found = self._offsets.owners[letter].word
            return found if found and self._holds_only(found, word) else None

        return list(_runs(letters, holder))

    def wrap(self, letters: range, attributes: Mapping[str, str], ending: str = "") -> None:
        """`ending` is a full stop or apostrophe that belongs to the word. If the word crosses the
        edge of an element that holds others too, it is wrapped in parts."""
        offsets, text = self._offsets, self._offsets.text
        if whole := self._balanced(letters):
            start, end, parent = whole
            for opening, closing in () if offsets.literal else _BRACKETS:
                unclosed = text.count(opening, start, end) - text.count(closing, start, end)
                end += unclosed > 0 and text[end] == closing
                start -= unclosed < 0 and text[start - 1] == opening
            end += bool(ending) and text[end].replace("’", "'") == ending
            self._insert(start, end, parent, attributes)
            return
        for run, owner in _runs(letters, offsets.owners.__getitem__):
            first, last = run.start == letters.start, run.stop == letters.stop
            own = {**attributes, "join": ""} if first else {}
            if not (first and last):
                own["part"] = (own.get("part") or "I") if first else "F" if last else "M"
            own["join"] = attributes.get("join", "") * last
            self._insert(offsets.starts[run[0]], offsets.ends[run[-1]], owner, own)

    def retag(self, word: Extent, attributes: Mapping[str, str]) -> None:
        """Set attributes of a `w` that is there; an empty value removes one."""
        waiting = dict(attributes)

        def replaced(old: re.Match[str]) -> str:
            if old[2] not in waiting:
                return old[0]
            new = written_attributes({old[2]: waiting.pop(old[2])})
            return new and old[1] + new.lstrip()

        tag = _ATTRIBUTE.sub(replaced, self._offsets.text[word.start : word.content - 1])
        self._changes.append((word.start, word.content - 1, tag + written_attributes(waiting)))

    def pieces(self) -> Iterator[str]:
        """The file with its changes."""
        text, done = self._offsets.text, 0
        for start, end, new in sorted(self._changes, key=itemgetter(0)):
            yield text[done:start] + new
            done = end
        yield text[done:]

    def _before(self, letters: range) -> int:
        return self._offsets.ends[letters.start - 1] if letters.start else 0

    def _after(self, letters: range) -> int:
        starts = self._offsets.starts
        return starts[letters.stop] if letters.stop < len(starts) else len(self._offsets.text)

    def _holds_only(self, extent: Extent, letters: range) -> bool:
        return self._before(letters) <= extent.start and extent.end <= self._after(letters)

    def _balanced(self, letters: range) -> tuple[int, int, Extent] | None:
        """The least stretch of the file that has these letters, no others, and only whole
        elements; with the element around it."""
        offsets = self._offsets
        start, end = offsets.starts[letters[0]], offsets.ends[letters[-1]]
        left, right = offsets.owners[letters[0]], offsets.owners[letters[-1]]
        while left is not right:
            if left.depth >= right.depth and left.parent:
                start, left = left.start, left.parent
            elif right.parent:
                end, right = right.end, right.parent
        if start < self._before(letters) or end > self._after(letters):
            return None
        first, last = (
            bisect_left(offsets.extents, n, key=attrgetter("start")) for n in (start, end)
        )
        if any(e.parent is left and e.name not in _IN_A_WORD for e in offsets.extents[first:last]):
            return None
        while left.name in _OF_ABBREVIATIONS and left.parent and self._holds_only(left, letters):
            start, end, left = left.start, left.end, left.parent
        return start, end, left

    def _insert(self, start: int, end: int, parent: Extent, attributes: Mapping[str, str]) -> None:
        prefix = _PREFIX.findall(self._offsets.text, parent.start, parent.content)[0]
        literal = self._offsets.literal
        for offset, tag in (
            (start, f"<{prefix}w{written_attributes(attributes)}>"),
            (end, f"</{prefix}w>"),
        ):
            section = bisect(literal, offset, key=attrgetter("start"))
            if section and offset in literal[section - 1]:
                tag = f"]]>{tag}<![CDATA["
            self._changes.append((offset, offset, tag))
