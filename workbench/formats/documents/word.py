"""Word documents, as they read with tracked changes accepted."""

import re
from collections import defaultdict
from collections.abc import Iterable

from workbench.formats.base import DEEPEST_NESTING, Content, Source
from workbench.formats.documents.archive import Archive, attribute
from workbench.formats.documents.transcript import (
    BOXES,
    DELETED,
    HIDDEN,
    NOTES,
    Outline,
    Transcript,
    whole_number,
)
from workbench.formats.markup import Element, name_of
from workbench.text.page import HEADING, MENU

MAIN_PART = re.compile(r"word/document\d*\.xml")
_LEFT_OUT = {
    "del": DELETED, "drawing": BOXES, "pict": BOXES, "object": BOXES, "AlternateContent": BOXES,
}  # fmt: skip
_NOT_TEXT = frozenset(("moveFrom", "pPr", "rPr", "rt"))
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_HEADING = re.compile("title|subtitle|heading|titre", re.I)
_CONTENTS = re.compile(r"toc ?\d", re.I)
_NOTE_CALL = re.compile("(footnote|endnote|comment|annotation) ?(reference|anchor)", re.I)
_OFF = ("0", "false", "off")
_LOWEST_RAISED = 4
"""In half points."""

Settings = dict[str, str]


def read(source: Source) -> Content:
    archive, transcript = Archive(source), Transcript()
    body = archive.xml(min(filter(MAIN_PART.fullmatch, archive.names)))
    _WordReader(archive, transcript).read(body, {})
    for part in ("word/footnotes.xml", "word/endnotes.xml"):
        for paragraph in archive.elements(part, "p"):
            transcript.leave_out(NOTES, _letters(paragraph))
    return transcript.read(source)


def _letters(element: Element) -> str:
    pieces = element.iter("{*}t", "{*}delText", "{*}p")
    return "".join(" " if name_of(each) == "p" else each.text or "" for each in pieces)


def _settings(properties: Element | None) -> Settings:
    """Each property with its value, which is empty for one that is simply on."""
    found = {}
    for each in properties if properties is not None else ():
        found[name_of(each)] = attribute(each, "val") or ""
        if name_of(each) == "numPr":
            found |= _settings(each)
    return found


def _is_hidden(settings: Settings) -> bool:
    return settings.get("vanish", "0") not in _OFF


class _WordReader:
    def __init__(self, archive: Archive, transcript: Transcript) -> None:
        self._transcript = transcript
        styles = archive.elements("word/styles.xml", "style")
        self._styles = {attribute(style, "styleId"): style for style in styles}
        self._inherited: dict[str, Settings] = {"": {}}
        self._starts = _list_starts(archive.elements("word/numbering.xml", "abstractNum", "num"))
        self._lists: defaultdict[str, Outline] = defaultdict(Outline)
        self._mark_follows = False

    def _style(self, name: str, depth: int = 0) -> Settings:
        if name not in self._inherited:
            self._inherited[name] = own = {"name": name}
            if (style := self._styles.get(name)) is not None and depth < DEEPEST_NESTING:
                own |= _settings(style)
                own |= _settings(style.find("{*}pPr")) | _settings(style.find("{*}rPr"))
                self._inherited[name] = self._style(own.get("basedOn", ""), depth + 1) | own
        return self._inherited[name]

    def read(self, element: Iterable[Element], around: Settings) -> None:
        """`around` has what the paragraph's style sets for its runs."""
        for child in element:
            name = name_of(child)
            if name == "r":
                self._run(child, around)
            elif name == "p":
                self._paragraph(child)
            elif name in _LEFT_OUT:
                # Alternatives hold the same text twice.
                once = child[0] if name == "AlternateContent" and len(child) else child
                self._transcript.leave_out(_LEFT_OUT[name], _letters(once))
            elif name not in _NOT_TEXT:
                self.read(child, around)

    def _paragraph(self, paragraph: Element) -> None:
        properties = paragraph.find("{*}pPr")
        own = _settings(properties)
        style = self._style(own.get("pStyle", ""))
        self.read(paragraph, style)
        mark = _settings(properties.find("{*}rPr")) if properties is not None else {}
        if "del" in mark or "moveFrom" in mark or _is_hidden(style | mark):
            return  # its end is gone, so it runs on into the next
        settings = style | own
        listed, depth = settings.get("numId", ""), whole_number(settings.get("ilvl"), 0)
        if (listed, depth) in self._starts:
            self._transcript.number(self._lists[listed].advance(depth, self._starts[listed, depth]))
        name = settings.get("name", "")
        heads = _HEADING.match(name) or whole_number(settings.get("outlineLvl"), 9) < 9
        self._transcript.end_paragraph(MENU if _CONTENTS.match(name) else HEADING if heads else "")

    def _run(self, run: Element, around: Settings) -> None:
        own = _settings(run[0]) if len(run) and name_of(run[0]) == "rPr" else {}
        style = self._style(own.get("rStyle", ""))
        settings = around | style | own
        if _is_hidden(settings):
            self._transcript.leave_out(HIDDEN, _letters(run))
            return
        calls_note = bool(style and _NOTE_CALL.match(style["name"]))
        lifted = whole_number(settings.get("position"), 0) >= _LOWEST_RAISED
        raised = lifted or calls_note or settings.get("vertAlign") == "superscript"
        for child in run:
            name = name_of(child)
            if name in ("t", "sym") and self._mark_follows:
                self._mark_follows = False
            elif name == "t":
                self._transcript.write(child.text or "", raised)
            elif name in _SIGNS:
                self._transcript.write(_SIGNS[name])
            elif name in ("footnoteReference", "endnoteReference"):
                self._mark_follows = (attribute(child, "customMarkFollows") or "0") not in _OFF
            elif name != "rPr":
                self.read([child], around)


def _list_starts(definitions: list[Element]) -> dict[tuple[str, int], int]:
    """The first number of each numbered list, by its id and level."""
    kinds: dict[str | None, dict[int, int]] = {}
    starts: dict[tuple[str, int], int] = {}
    for each in definitions:
        if name_of(each) == "abstractNum":
            kinds[attribute(each, "abstractNumId")] = {
                min(whole_number(attribute(level, "ilvl"), 0), 9): whole_number(own.get("start"), 1)
                for level in each.iterchildren("{*}lvl")
                if re.search("decimal|Roman", (own := _settings(level)).get("numFmt", "decimal"))
            }
            continue
        levels = dict(kinds.get(_settings(each).get("abstractNumId"), {}))
        for override in each.iterchildren("{*}lvlOverride"):
            if (depth := whole_number(attribute(override, "ilvl"), 0)) in levels:
                levels[depth] = whole_number(
                    _settings(override).get("startOverride"), levels[depth]
                )
        starts |= {(attribute(each, "numId") or "", depth): n for depth, n in levels.items()}
    return starts
