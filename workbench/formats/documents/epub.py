"""E-books: their pages in reading order."""

import posixpath
from urllib.parse import unquote

from workbench.errors import UnreadableFile
from workbench.formats.base import Content, Source
from workbench.formats.decoding import decode
from workbench.formats.documents import web
from workbench.formats.documents.archive import Archive, locked
from workbench.formats.documents.transcript import Transcript
from workbench.messages import say

MAIN_PART = "META-INF/container.xml"
_NOT_TEXT = ("toc", "cover", "copyright-page", "notes")


def read(source: Source) -> Content:
    archive, transcript = Archive(source), Transcript()
    packages = archive.elements(MAIN_PART, "rootfile")
    if not packages:
        raise UnreadableFile(say("{name} is damaged: it lists no pages.", name=source.name))
    pages = _pages(archive, packages[0].get("full-path") or "")
    ciphers = archive.elements("META-INF/encryption.xml", "CipherReference")
    if not {unquote(each.get("URI") or "") for each in ciphers}.isdisjoint(pages):
        raise locked(source.name)
    for done, (page, is_text) in enumerate(pages.items()):
        source.progress(say("Reading"), done, len(pages))
        markup = decode(archive.read(page), source.name).text
        if is_text:
            web.transcribe(markup, source, transcript)
        else:
            web.leave_out(markup, source, transcript)
    return transcript.read(source)


def _pages(archive: Archive, package: str) -> dict[str, bool]:
    """Each page's part, and whether it is of the text, and not the cover, contents or notes."""
    root = archive.xml(package)

    def part(link: str | None) -> str:
        return posixpath.normpath(posixpath.join(posixpath.dirname(package), unquote(link or "")))

    items = {item.get("id"): item for item in root.iter("{*}item")}
    aside = {part(r.get("href")) for r in root.iter("{*}reference") if r.get("type") in _NOT_TEXT}
    pages = {}
    for entry in root.iter("{*}itemref"):
        item = items.get(entry.get("idref"))
        if item is not None and "html" in item.get("media-type", "html"):
            page, contents = part(item.get("href")), "nav" in item.get("properties", "").split()
            pages[page] = not (contents or page in aside or entry.get("linear") == "no")
    return pages if any(pages.values()) else dict.fromkeys(pages, True)
