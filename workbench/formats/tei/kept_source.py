"""A TEI file, kept whole in its text's `extra` so that it can be given back with the analyses."""

import base64
import codecs
import zlib
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from workbench.errors import ExportRefused
from workbench.formats.base import LARGEST_FILE
from workbench.formats.decoding import decode
from workbench.formats.files import file_bytes, unpacked
from workbench.messages import say
from workbench.text.model import Text, Word

_FILE, _WORDS = "tei_file", "tei_words"


def of_file(data: bytes, name: str, encoding: str = "") -> dict[str, str]:
    written = "\ufeff" * data.startswith(codecs.BOM_UTF8) + decode(data, name, encoding).text
    return {_FILE: base64.b64encode(zlib.compress(written.encode(errors="replace"))).decode()}


def of_words(words: Iterable[Word]) -> dict[str, str]:
    forms = " ".join([word.form for word in words])
    return {_WORDS: f"{zlib.crc32(forms.encode(errors='replace')):08x}"}


def is_kept(text: Text) -> bool:
    return _FILE in text.extra


def has_ids_of(text: Text, words: Iterable[Word]) -> bool:
    """Whether the text began as just these words, so that its ids are still their places."""
    return of_words(words).items() <= text.extra.items()


def with_file(text: Text, path: Path | None = None) -> Text:
    """The text as if it had kept this file."""
    if path is None:
        return text
    kept = of_file(unpacked(file_bytes(path), path.name), path.name)
    return replace(text, extra={**text.extra, **kept})


def file_of(text: Text) -> str:
    try:
        packed = base64.b64decode(text.extra[_FILE])
        return zlib.decompressobj().decompress(packed, 4 * LARGEST_FILE).decode()
    except (KeyError, ValueError, zlib.error):
        raise ExportRefused(
            say(
                "The workspace holds no TEI file for “{title}”. Name the file of its edition: in"
                " the Export dialog, or with --tei-file.",
                title=text.title,
            )
        ) from None
