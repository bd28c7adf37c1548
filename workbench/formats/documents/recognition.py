"""Which documents are told by their bytes, before any text can be decoded."""

from workbench.errors import UnreadableFile
from workbench.formats.documents import epub, opendocument, pdf, rtf, word
from workbench.formats.documents.archive import part_names
from workbench.messages import say


def binary_format(data: bytes, name: str) -> str:
    """The format's key, or nothing for a file that is to be decoded as text."""
    parts = part_names(data, name)
    if not parts:
        return "rtf" if rtf.SIGNATURE.match(data) else "pdf" if pdf.recognises(data) else ""
    if any(map(word.MAIN_PART.fullmatch, parts)):
        return "docx"
    if epub.MAIN_PART in parts:
        return "epub"
    if opendocument.MAIN_PART in parts:
        return "odt"
    raise UnreadableFile(
        say(
            "{name} is an archive, but no Word document, OpenDocument text or e-book. Unpack it, or"
            " save it in one of those formats.",
            name=name,
        )
    )
