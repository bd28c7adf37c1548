"""Word documents and saved web pages. Their paragraphs are read as a plain text's lines."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from lxml import etree

from workbench.errors import UnreadableFile
from workbench.formats.base import LARGEST_FILE, Content, Source
from workbench.formats.files import too_large
from workbench.formats.limits import check_markup
from workbench.formats.markup import Element, check_nesting, name_of, parse_xml
from workbench.formats.plain import read_lines
from workbench.messages import say

_DOCUMENT = re.compile(r"word/document\d*\.xml")
_NOT_TEXT = frozenset(
    ("del", "moveFrom", "drawing", "pict", "AlternateContent", "pPr", "rPr", "rt")
)
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_HEADING = re.compile("title|subtitle|heading|titre", re.I)

_HTML = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype html|html)", re.I | re.S)
_HIDDEN = frozenset(("head", "script", "style", "nav", "noscript", "select", "svg"))
_BLOCKS = re.compile("p|div|h[1-6]|table|blockquote|pre|hr|section|header|footer|[uo]l")
_SPACES = re.compile(r"\s+")


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_docx(source: Source) -> Content:
    root = parse_xml(_document_part(source), source)
    return read_lines("".join(_word_text(root)), source)


def _document_part(source: Source) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            part = next((i for i in archive.infolist() if _DOCUMENT.fullmatch(i.filename)), None)
            if part is None:
                raise UnreadableFile(
                    say(
                        "{name} is an archive, but no Word document. Save it as .docx or as plain"
                        " text.",
                        name=source.name,
                    )
                )
            if part.file_size > LARGEST_FILE:
                raise too_large(source.name)
            with archive.open(part) as file:
                return file.read(part.file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise UnreadableFile(
            say("{name} is damaged: it cannot be unpacked.", name=source.name)
        ) from None


def _setting(element: Element, properties: str, name: str) -> str | None:
    found = element.find(f"{{*}}{properties}/{{*}}{name}")
    return None if found is None else str(next(iter(found.attrib.values()), ""))


def _word_text(element: Element) -> Iterator[str]:
    """As it reads with tracked changes accepted. Notes and headers lie in other parts."""
    for child in element:
        name = name_of(child)
        if name == "t":
            yield child.text or ""
        elif name in _SIGNS:
            yield _SIGNS[name]
        elif name == "p":
            line = "".join(_word_text(child))
            apart = "\n" in line or _HEADING.match(_setting(child, "pPr", "pStyle") or "")
            yield f"\n{line}\n\n" if apart else f"{line}\n"
        elif name == "r" and _setting(child, "rPr", "vertAlign") == "superscript":
            raised = "".join(_word_text(child))
            yield f" {raised} " if raised.strip().isdecimal() else raised
        elif name not in _NOT_TEXT:
            yield from _word_text(child)


def recognises_html(text: str) -> bool:
    return bool(_HTML.match(text, 0, 4000))


def read_html(source: Source) -> Content:
    check_markup(source.name, source.data)
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = etree.fromstring(source.text.encode(errors="replace"), parser)
    if root is None:
        return Content([])
    check_nesting(root, source)
    if limit := next((e for e in parser.error_log if "RESOURCE_LIMIT" in e.type_name), None):
        raise source.damaged(limit.line, say("The page is too large or too deeply nested."))
    return read_lines("".join(_page_text(root, False)), source)


def _page_text(element: Element, as_typed: bool) -> Iterator[str]:
    name = name_of(element)
    if name in _HIDDEN:
        return
    as_typed = as_typed or name == "pre"
    edge = "\n\n" if _BLOCKS.fullmatch(name) else " " if name in ("td", "sup") else ""

    def shown(text: str | None) -> str:
        return (text or "") if as_typed else _SPACES.sub(" ", text or "")

    yield edge + shown(element.text)
    for child in element:
        yield from _page_text(child, as_typed)
        yield shown(child.tail)
    yield "\n" if name in ("br", "tr", "li") else edge
