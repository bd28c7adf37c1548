"""OpenDocument texts, as LibreOffice saves them: zipped (.odt) or as one XML file (.fodt)."""

import re
from collections.abc import Iterable

from workbench.errors import UnreadableFile
from workbench.formats.base import DEEPEST_NESTING, Content, Source
from workbench.formats.documents.archive import Archive, attribute, locked
from workbench.formats.documents.transcript import (
    BOXES,
    DELETED,
    HIDDEN,
    NOTES,
    Outline,
    Transcript,
    whole_number,
)
from workbench.formats.markup import Element, name_of, parse_xml
from workbench.messages import say
from workbench.text.page import HEADING, MENU

MAIN_PART = "content.xml"
_FLAT = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<office:document[\s>]")
_LEFT_OUT = {
    "note": NOTES, "annotation": NOTES, "tracked-changes": DELETED, "frame": BOXES,
    "custom-shape": BOXES, "hidden-text": HIDDEN,
}  # fmt: skip
_NOT_TEXT = frozenset(("note-ref", "ruby-text", "number", "table-of-content-source", "forms"))
_SIGNS = {"s": " ", "tab": "\t", "line-break": "\n"}
_HEADING = re.compile("title|subtitle|heading", re.I)
_RAISED = re.compile(r"super|0*[1-9]")
_SPACES = re.compile(r"[ \t\r\n]+")


def is_flat(text: str) -> bool:
    return bool(_FLAT.match(text, 0, 1000))


def read(source: Source) -> Content:
    if source.text:
        root, styles = parse_xml(source.text.lstrip().encode(errors="replace"), source, "utf-8"), []
    else:
        archive = Archive(source)
        if archive.elements("META-INF/manifest.xml", "encryption-data"):
            raise locked(source.name)
        root, styles = archive.xml(MAIN_PART), archive.elements("styles.xml", "style", "list-style")
    body = root.find("{*}body/{*}text")
    if body is None:
        raise UnreadableFile(
            say("{name} is a spreadsheet, a drawing or slides, and no text.", name=source.name)
        )
    transcript = Transcript()
    styles += root.iter("{*}style", "{*}list-style")
    _OpenDocumentReader(styles, transcript).read(body, {})
    return transcript.read(source)


class _OpenDocumentReader:
    def __init__(self, styles: Iterable[Element], transcript: Transcript) -> None:
        self._transcript = transcript
        self._styles = {attribute(style, "name"): style for style in styles}
        self._inherited: dict[str, dict[str, bool]] = {"": {}}
        self._outline = Outline()

    def _look(self, name: str, depth: int = 0) -> dict[str, bool]:
        """What a style says, if anything, of being a heading, hidden or raised."""
        if name not in self._inherited:
            self._inherited[name] = own = {"heading": True} if _HEADING.match(name) else {}
            if (style := self._styles.get(name)) is not None and depth < DEEPEST_NESTING:
                properties = style.find("{*}text-properties")
                if display := attribute(properties, "display"):
                    own["hidden"] = display == "none"
                if position := attribute(properties, "text-position"):
                    own["raised"] = bool(_RAISED.match(position))
                parent = attribute(style, "parent-style-name") or ""
                self._inherited[name] = self._look(parent, depth + 1) | own
        return self._inherited[name]

    def read(self, element: Element, look: dict[str, bool], inline: bool = False) -> None:
        """White space is text only `inline`, which is within a paragraph."""
        if inline:
            self._write(element.text, look)
        for child in element:
            self._child(child, look, inline)
            if inline:
                self._write(child.tail, look)

    def _write(self, text: str | None, look: dict[str, bool]) -> None:
        if text and look.get("hidden"):
            self._transcript.leave_out(HIDDEN, text)
        elif text:
            self._transcript.write(_SPACES.sub(" ", text), look.get("raised", False))

    def _child(self, child: Element, look: dict[str, bool], inline: bool) -> None:
        name = name_of(child)
        if name in ("p", "h", "span"):
            look = look | self._look(attribute(child, "style-name") or "")
            self.read(child, look, inline=True)
            if name != "span" and not look.get("hidden"):
                heading = HEADING if name == "h" or look.get("heading") else ""
                self._transcript.end_paragraph(MENU if look.get("contents") else heading)
        elif name in _SIGNS:
            self._transcript.write(_SIGNS[name])
        elif name in _LEFT_OUT:
            paragraphs = ("".join(map(str, p.itertext())) for p in child.iter("{*}p"))
            self._transcript.leave_out(_LEFT_OUT[name], " ".join(paragraphs))
        elif name == "list":
            self._list(child, look, None, 0)
        elif name == "table-of-content":
            self.read(child, look | {"contents": True})
        elif name == "section" and attribute(child, "display") == "none":
            self.read(child, look | {"hidden": True})
        elif name not in _NOT_TEXT:
            self.read(child, look, inline)

    def _list(self, items: Element, look: dict[str, bool], style: str | None, depth: int) -> None:
        style = attribute(items, "style-name") or style
        goes_on = attribute(items, "continue-list") or attribute(items, "continue-numbering")
        levels = self._styles.get(style) if style else None
        level = levels[depth] if levels is not None and depth < len(levels) else None
        numbered = attribute(level, "num-format") in ("1", "I", "i")
        if numbered and not depth and goes_on in (None, "false"):
            self._outline = Outline()
        for item in items:
            own = attribute(item, "start-value")
            only_nests = len(item) and name_of(item[0]) == "list"
            if numbered and name_of(item) == "list-item" and not only_nests:
                if own and not depth:
                    self._outline = Outline()
                start = whole_number(own or attribute(level, "start-value"), 1)
                self._transcript.number(self._outline.advance(depth, start))
            for child in item:
                if name_of(child) == "list":
                    self._list(child, look, style, depth + 1)
                else:
                    self._child(child, look, False)
