"""Saved web pages, as a browser shows them, without what surrounds the text."""

import email
import re

from lxml import etree

from workbench.formats.base import Content, Source
from workbench.formats.decoding import decode
from workbench.formats.documents.transcript import (
    DELETED,
    HIDDEN,
    NOTES,
    SURROUNDINGS,
    Outline,
    Transcript,
    whole_number,
)
from workbench.formats.limits import check_markup
from workbench.formats.markup import Element, check_nesting, name_of
from workbench.messages import say
from workbench.text.page import HEADING

_PROLOGUE = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*+", re.S)
_PAGE = re.compile(r"<(?:!doctype\s+html|html|head>\s*<(?:title|meta)|meta\s|title>)", re.I)
_FRAGMENT = re.compile(r"<(body|p|div|h[1-6]|pre|section|article|main|center|[ou]l)[\s>]", re.I)
_ENDED = re.compile(r"</(?:body|p|div|h[1-6]|pre|li)>|<br\b", re.I)
_TEI = re.compile(r"<(?:l|lb|milestone|w|sp|head|note)[\s/>]|tei-c\.org")
_ONE_FILE = re.compile(r"^Content-Type: *multipart/related", re.I | re.M)
_SELF_CLOSED = re.compile(r"<(?!br|hr|img|meta|link|wbr)([a-z][\w:]{0,20})(\s[^<>]{0,1000})?/>")

_UNSEEN = frozenset(("head", "script", "style", "template", "svg", "rt", "rp", "title"))
_LEFT_OUT = {
    **dict.fromkeys(("nav", "noscript", "select", "button", "footer", "aside"), SURROUNDINGS),
    "del": DELETED,
}
_NOTES = re.compile(
    r"(?:doc-|sd|mso)?(?:foot|end|rear|side|margin)note(?:s|-?ref|reference|text|anc|sym)?"
    r"|(?:doc-)?noteref|fnanchor|references|reflist|apparatus"
)
_SURROUNDINGS = re.compile(
    r"(?:doc-)?(?:toc|pagebreak)|navigation|landmarks|pagenum|noprint|ws-noexport|mw-editsection"
    r"|navbox|pg-boilerplate|sr-only|visually-hidden"
)
"""The words that sites, word processors and e-books use in `class`, `role` and `epub:type`."""
_INVISIBLE = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.I)
_RAISED = re.compile(r"vertical-align\s*:\s*super", re.I)
_AS_TYPED = re.compile(r"white-space\s*:\s*pre(?:-line)?\s*(?:;|$)", re.I)
_BLOCKS = re.compile(
    "p|div|h[1-6]|table|blockquote|pre|hr|section|header|article|main|center|figure|address|[duo]l"
)
_HEADINGS = re.compile("h[1-6]")
_LINES = frozenset(("tr", "li", "dt", "dd", "caption", "figcaption"))
_VERSES = frozenset(("line", "verse", "l", "vers", "versus"))
_SPACES = re.compile(r"\s+")


def recognises(text: str) -> bool:
    head = text[:20_000]
    start = prologue.end() if (prologue := _PROLOGUE.match(head)) else 0
    if _PAGE.match(head, start) or _is_one_file(head):
        return True
    return bool(_FRAGMENT.match(head, start) and _ENDED.search(head) and not _TEI.search(head))


def _is_one_file(text: str) -> bool:
    """Whether it is a page saved with its pictures in a single file (.mht)."""
    return bool(_ONE_FILE.search(text[:2000].partition("\n\n")[0]))


def read(source: Source) -> Content:
    check_markup(source.name, source.data)
    transcript, page = Transcript(), source.text
    if _is_one_file(page):
        parts = email.message_from_bytes(source.data).walk()
        first = next((part for part in parts if part.get_content_type() == "text/html"), None)
        data = first.get_payload(decode=True) if first else b""
        page = decode(data, source.name).text if isinstance(data, bytes) else ""
        check_markup(source.name, page.encode(errors="replace"))
    transcribe(page, source, transcript)
    return transcript.read(source)


def _parsed(page: str, source: Source) -> Element:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    # In XHTML any element may close itself, which HTML's parser does not know.
    page = _SELF_CLOSED.sub(r"<\1\2></\1>", page)
    root = etree.fromstring(page.encode(errors="replace"), parser) if page.strip() else None
    if root is None:
        return etree.Element("html")
    check_nesting(root, source)
    if limit := next((e for e in parser.error_log if "RESOURCE_LIMIT" in e.type_name), None):
        raise source.damaged(limit.line, say("The page is too large or too deeply nested."))
    return root


def leave_out(page: str, source: Source, transcript: Transcript) -> None:
    transcript.leave_out(SURROUNDINGS, _letters(_parsed(page, source)))


def transcribe(page: str, source: Source, transcript: Transcript) -> None:
    root = _parsed(page, source)
    mains = [each for each in root.iter() if "main" in (each.tag, each.get("role"))]
    reader = _PageReader(transcript)
    reader.read(mains[0] if len(mains) == 1 else root, False, False)
    transcript.end_paragraph(apart=True)
    if len(mains) == 1:
        mains[0].clear()
        transcript.leave_out(SURROUNDINGS, _letters(root))


def _letters(element: Element) -> str:
    etree.strip_elements(element, *_UNSEEN, with_tail=False)
    return " ".join(map(str, element.itertext()))


def _why_left_out(element: Element, name: str) -> str:
    said = f"{element.get('class', '')} {element.get('role', '')} {element.get('epub:type', '')}"
    for word in said.lower().split() if name not in ("html", "body") else ():
        if _NOTES.fullmatch(word):
            return NOTES
        if _SURROUNDINGS.fullmatch(word):
            return SURROUNDINGS
    if (element.get("id") or "").startswith(("sdfootnote", "sdendnote")):
        return NOTES
    if element.get("hidden") is not None or _INVISIBLE.search(element.get("style") or ""):
        return HIDDEN
    links = [*element.iterchildren("a"), element.getparent()] if name == "sup" else []
    if any(link is not None and "#" in (link.get("href") or "") for link in links):
        return NOTES
    return _LEFT_OUT.get(name, "")


class _PageReader:
    def __init__(self, transcript: Transcript) -> None:
        self._transcript = transcript
        self._outline, self._depth = Outline(), -1

    def read(self, element: Element, as_typed: bool, raised: bool) -> None:
        name, transcript = name_of(element), self._transcript
        if name in _UNSEEN:
            return
        if kind := _why_left_out(element, name):
            transcript.leave_out(kind, _letters(element))
            return
        style = element.get("style") or ""
        as_typed = as_typed or name == "pre" or bool(style and _AS_TYPED.search(style))
        raised = raised or name == "sup" or bool(style and _RAISED.search(style))
        verse = name in ("p", "div") and not len(element.findall("br")) and _is_verse(element)
        block = not verse and _BLOCKS.fullmatch(name)
        figures = not raised and not len(element) and (element.text or "").strip().isdecimal()
        edge = " " if figures or name in ("td", "th") else ""
        if block:
            transcript.end_paragraph(apart=True)
        self._count(element, name)
        transcript.write(edge)
        self._write(element.text, as_typed, raised)
        for child in element:
            self.read(child, as_typed, raised)
            self._write(child.tail, as_typed, raised)
        transcript.write("\n" if name == "br" else edge)
        self._depth -= name == "ol"
        if block:
            transcript.end_paragraph(HEADING if _HEADINGS.fullmatch(name) else "", apart=True)
        elif verse or name in _LINES:
            transcript.end_paragraph()

    def _write(self, text: str | None, as_typed: bool, raised: bool) -> None:
        if text:
            self._transcript.write(text if as_typed else _SPACES.sub(" ", text), raised)

    def _count(self, element: Element, name: str) -> None:
        if name == "ol":
            self._depth += 1
            if not self._depth:
                self._outline = Outline()
        elif name == "li" and (items := element.getparent()) is not None and items.tag == "ol":
            start = whole_number(items.get("start"), 1)
            self._transcript.number(self._outline.advance(max(0, self._depth), start))


def _is_verse(element: Element) -> bool:
    return not _VERSES.isdisjoint((element.get("class") or "").lower().split())
