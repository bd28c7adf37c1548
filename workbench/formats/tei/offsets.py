"""Where the elements of a TEI file, and the letters that were read from it, stand in the file.

The parser does not tell, and writing its tree out again would change quotes, entities and line
ends. So the file, which the parser has found well formed, is scanned beside the tree.
"""

import re
import unicodedata
from array import array
from dataclasses import dataclass

from lxml import etree

from workbench.formats.lasla.greek import from_beta_code
from workbench.formats.markup import Element, name_of
from workbench.formats.tei.letters import BareLetters
from workbench.formats.tei.walk import TeiWalk

_QUOTED = r""""[^"]*+"|'[^']*+'"""
_REMARK = r"<!--.*?-->|<\?.*?\?>"
_MARKUP = re.compile(
    rf"{_REMARK}|<!\[CDATA\[(?P<literal>.*?)\]\]>"
    rf"""|<!DOCTYPE(?:[^\[>"']|{_QUOTED})*+(?:\[(?:{_REMARK}|{_QUOTED}|[^\]])*+\])?\s*>"""
    rf"""|(?P<tag><(?:[^>"']++|{_QUOTED})*+>)""",
    re.S,
)
_PIECE = re.compile(r"(?P<plain>[A-Za-z]+)|(?P<entity>&[^;]+;)|\S")
_LITERAL_PIECE = re.compile(r"(?P<plain>[A-Za-z]+)|(?P<entity>(?!))|\S")
_BETA_PIECE = re.compile(r"(?P<plain>(?!))|(?P<entity>&[^;]+;)|[*()/\\=+|]*[A-Za-z][()/\\=+|123]*")


@dataclass(slots=True, eq=False)
class Extent:
    """An element's place in the file, with its tags."""

    element: Element
    name: str
    start: int
    content: int
    """Where its start tag ends."""
    end: int
    parent: "Extent | None"
    depth: int
    word: "Extent | None" = None
    """The nearest `w` that holds it, or itself."""


class Offsets:
    """`starts`, `ends` and `owners` run beside `letters`."""

    def __init__(self, text: str, root: Element, walk: TeiWalk, bare: BareLetters) -> None:
        self.text, self._walk, self._bare = text, walk, bare
        self.extents: list[Extent] = []
        self.starts, self.ends = array("l"), array("l")
        self.owners: list[Extent] = []
        self.literal: list[range] = []
        """The CDATA sections, in which no tag can stand."""
        self._pieces: list[str] = []
        elements, current, start = root.iter(etree.Element), None, 0
        for markup in _MARKUP.finditer(text):
            self._add(current, start, markup.start(), _PIECE)
            start = markup.end()
            if markup["literal"]:
                self.literal.append(range(markup.start() + 1, start))
                self._add(current, *markup.span("literal"), _LITERAL_PIECE)
            elif tag := markup["tag"]:
                if tag[1] != "/":
                    current = self._opened(next(elements), *markup.span(), current)
                if current and (tag[1] == "/" or tag[-2] == "/"):
                    current.end, current = start, current.parent
        self.letters = "".join(self._pieces)

    def _opened(self, element: Element, start: int, content: int, parent: Extent | None) -> Extent:
        depth = parent.depth + 1 if parent else 0
        extent = Extent(element, name_of(element), start, content, content, parent, depth)
        extent.word = extent if extent.name == "w" else parent and parent.word
        self.extents.append(extent)
        return extent

    def _add(self, owner: Extent | None, start: int, end: int, pattern: re.Pattern[str]) -> None:
        if owner is None or (beta := self._walk.read.get(owner.element)) is None:
            return
        for piece in (_BETA_PIECE if beta else pattern).finditer(self.text, start, end):
            first, last = piece.span()
            if piece["plain"]:
                letters = piece[0]
                self.starts.extend(range(first, last))
                self.ends.extend(range(first + 1, last + 1))
            else:
                said = self._walk.entities.text_of(piece[0]) if piece["entity"] else piece[0]
                letters = self._bare(from_beta_code(said) if beta else said)
                if (
                    said
                    and unicodedata.combining(said[0])
                    and self.ends[-1:] == array("l", [first])
                ):
                    self.ends[-1] = last
                self.starts.extend([first] * len(letters))
                self.ends.extend([last] * len(letters))
            self._pieces.append(letters)
            self.owners += [owner] * len(letters)
