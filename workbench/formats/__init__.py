"""Reading and writing texts. A file's format is recognised from its content."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path, PurePath
from typing import TextIO

from workbench.errors import ExportRefused, InvalidValue, UnreadableFile, memory_shortage_refused
from workbench.formats import limits, round_trip
from workbench.formats.base import (
    LONGEST_WORD,
    Content,
    Export,
    Opened,
    ReadOptions,
    Source,
    WrongOption,
)
from workbench.formats.decoding import ENCODINGS, Decoded, decode
from workbench.formats.documents.recognition import binary_format
from workbench.formats.doubts import omission_doubts, reference_doubts
from workbench.formats.files import file_bytes, unpacked
from workbench.formats.registry import READERS, WRITERS, text_format
from workbench.languages.base import Language
from workbench.messages import Progress, listed, no_progress, say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.text.model import Text, Word
from workbench.text.references import LEVELS

__all__ = [
    "READERS", "WRITERS", "Export", "Opened", "ReadOptions", "read_bytes", "read_file", "title_of",
    "write",
]  # fmt: skip

_DEFAULTS = ReadOptions()


def title_of(name: str) -> str:
    """The file's name without its extension."""
    printable = name.encode(errors="replace").decode()  # its bytes may be in another encoding
    return " ".join(PurePath(printable.removesuffix(".gz")).stem.split())


@memory_shortage_refused()
def read_file(
    path: Path | str,
    language: Language,
    lexicon: Lexicon,
    options: ReadOptions = _DEFAULTS,
    progress: Progress = no_progress,
) -> Opened:
    path = Path(path)
    data = file_bytes(path)
    return read_bytes(data, path.name, language, lexicon, options, progress, str(path.resolve()))


@memory_shortage_refused()
def read_bytes(
    data: bytes,
    name: str,
    language: Language,
    lexicon: Lexicon,
    options: ReadOptions = _DEFAULTS,
    progress: Progress = no_progress,
    path: str = "",
) -> Opened:
    """Gives the whole text, or raises `UnreadableFile` with the cause."""
    data = unpacked(data, name)
    if not data.strip():
        raise UnreadableFile(say("{name} is empty.", name=name))
    decoded, text = Decoded("", ""), ""
    if not (format_name := binary_format(data, name)):
        decoded = decode(data, name, options.encoding, strays=True)
        text = decoded.text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        text = text.replace("\0", "") + ("" if text.endswith("\n") else "\n")
        format_name = text_format(text, name)
    reader = READERS[format_name]
    if not isinstance(language, reader.only_for):
        raise WrongOption(
            say("{name} holds LASLA's codes, which are for Latin. Open it as Latin.", name=name)
        )
    limits.check_lines(name, text, format_name)
    source = Source(name, data, text, language, lexicon, options, progress)
    if reader.analysed and "\0" in decoded.text:  # its columns may have slipped
        raise source.damaged(_line_of_nul(decoded), say("The file is damaged: it holds NUL bytes."))
    content = reader.read(source)
    _check(content, source)
    _check_units(content, source)
    warnings = [*_doubts_of(decoded, name), *content.warnings, *omission_doubts(content)]
    if options.keep_extra:  # a text that is only learned from has no use for references
        warnings += reference_doubts(content.words, content.units, content.doubled)
    if options.as_suggestions:
        content.words = list(map(_suggested, content.words))
    title = options.title or title_of(name)
    own_code = content.work_code or work_code_for(title)
    extra = {"format": format_name, **content.extra}
    if reader.analysed and options.keep_extra:
        round_trip.seal(content.words)
        extra |= {
            "sealed": "yes",
            "work_code": own_code,
            **round_trip.outward_form(data, decoded.text),
        }
    return Opened(
        Text(
            title,
            content.words,
            language.code,
            options.work_code or own_code,
            content.first_place,
            path,
            {key: value for key, value in extra.items() if value},
            details=content.details,
        ),
        format_name,
        list(dict.fromkeys(warnings)),
        content.lines,
        decoded.encoding,
        decoded.others,
        content.units,
    )


def work_code_for(title: str) -> str:
    """Two characters from the title, so that no card is left without a code."""
    plain = unicodedata.normalize("NFD", title).encode("ascii", "ignore").decode().upper()
    words: list[str] = re.findall("[A-Z0-9]+", plain) or ["XX"]
    return (words[0][0] + words[1][0] if len(words) > 1 else words[0][:2]).ljust(2, "1")


def _check(content: Content, source: Source) -> None:
    if not content.words and not source.options.left_out:
        raise UnreadableFile(say("{name} holds no words.", name=source.name))
    limits.check_words(source.name, (word.form for word in content.words))
    longest = max((word.form for word in content.words), key=len, default="")
    if len(longest) > LONGEST_WORD:
        text = source.text
        raise source.damaged(
            text.count("\n", 0, max(0, text.find(longest[:LONGEST_WORD]))) + 1,
            say("A word has more than {limit} letters.", limit=LONGEST_WORD),
        )


def _check_units(content: Content, source: Source) -> None:
    chosen, found = source.options.units, [unit.name for unit in content.units]
    if chosen is None or not content.words:
        return
    if not found:
        raise InvalidValue(say("{name} has no units to choose from.", name=source.name))
    if not 0 < len(set(chosen)) <= LEVELS:
        raise InvalidValue(say("Choose one, two or three units for the reference."))
    if missing := [name for name in chosen if name not in found]:
        raise InvalidValue(
            say(
                "{name} has no unit “{unit}”. Choose from: {found}.",
                name=source.name,
                unit=missing[0],
                found=listed(found),
            )
        )


def _suggested(word: Word) -> Word:
    """The word with its file's analysis offered, and nothing decided."""
    if not word.decision:
        return word
    return word._replace(
        decision=None, offered=(word.decision.reading,), join=None, subordination=""
    )


def _doubts_of(decoded: Decoded, name: str) -> Iterator[str]:
    if nuls := decoded.text.count("\0"):
        yield say(
            "Stray NUL bytes were passed over: {count}, first in line {line}. Text may be missing"
            " there.",
            count=nuls,
            line=_line_of_nul(decoded),
        )
    if decoded.others:
        yield say(
            "The encoding of {name} is uncertain. It was read as {chosen}, but may be {others}.",
            name=name,
            chosen=ENCODINGS[decoded.encoding],
            others=", ".join(ENCODINGS[other] for other in decoded.others[:3]),
        )


def _line_of_nul(decoded: Decoded) -> int:
    return decoded.text.count("\n", 0, decoded.text.index("\0")) + 1


@memory_shortage_refused()
def write(format: str, export: Export, stream: TextIO) -> list[str]:
    """Gives warnings of what the format could not hold. Open the stream with `newline=""`."""
    writer = WRITERS.get(format)
    if writer is None:
        raise ExportRefused(
            say(
                "There is no format “{name}”. Choose from: {known}.",
                name=format,
                known=", ".join(WRITERS),
            )
        )
    if not writer.fits(export.language):
        raise ExportRefused(say("“{name}” holds LASLA's codes, which are for Latin.", name=format))
    if round_trip.came_from(export.text, [format]):
        stream = round_trip.InOutwardForm(stream, export.text.extra, export.alone)
    return writer.write(export, stream)
