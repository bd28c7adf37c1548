"""Rich Text Format. striprtf takes out the text, once we have marked what it would not tell apart:
notes, and hidden, deleted and raised text."""

import re
from collections.abc import Iterator

from striprtf.striprtf import rtf_to_text

from workbench.errors import UnreadableFile
from workbench.formats import limits
from workbench.formats.base import DEEPEST_NESTING, Content, Source
from workbench.formats.documents.transcript import DELETED, HIDDEN, NOTES, Transcript
from workbench.messages import say
from workbench.text.page import HEADING

SIGNATURE = re.compile(rb"(?:\xef\xbb\xbf)?\s{0,20}\{\\rtf")
_TOKEN = re.compile(r"(?:\\\*\s*(?=\\footnote))?\\([a-zA-Z]+)(-?\d{1,10})? ?|\\[\s\S]|[{}]")
_PLAIN, _RAISED, _HIDDEN, _DELETED, _NOTE, _HEADS, _ENDS = map(chr, range(0xFDE0, 0xFDE7))
"""Characters that Unicode keeps for private use. Each of the first five begins text of its kind."""
_MARKS = re.compile(f"([{_PLAIN}-{_ENDS}])")
_LEFT_OUT = {_HIDDEN: HIDDEN, _DELETED: DELETED, _NOTE: NOTES}
_SWITCHES = {"v": _HIDDEN, "deleted": _DELETED, "super": _RAISED, "up": _RAISED, "footnote": _NOTE}
_RESETS = {"plain": {_HIDDEN, _DELETED, _RAISED}, "nosupersub": {_RAISED}, "sub": {_RAISED}}
_BREAKS = frozenset(("par", "cell", "nestcell", "sect", "\\\n", "\\\r"))
_WITHHELD = frozenset(("bin", "footnote", "row", "field"))
"""What we have dealt with; and fields, as striprtf would add each link's address to the text."""
_HEADING_STYLE = re.compile(r"\{\\s(\d+)\b[^{};]{0,1500}? (?:title|subtitle|heading \d);", re.I)
_HIGH_BYTE = re.compile("[\x80-\xff]")


def read(source: Source) -> Content:
    limits.check_control_words(source.name, source.data)
    encoding = "mac_roman" if re.search(rb"\\mac\b", source.data[:100]) else "cp1252"
    try:
        marked = "".join(_marked(*_characters(source.data)))
        text = rtf_to_text(marked, encoding=encoding)  # type: ignore[no-untyped-call]
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    except (ValueError, LookupError, TypeError, OverflowError):
        raise UnreadableFile(
            say("{name} is damaged: its RTF is cut short or ill formed.", name=source.name)
        ) from None
    transcript, kind, reason = Transcript(), _PLAIN, ""
    for piece in _MARKS.split(text):
        if piece == _HEADS:
            reason = reason if kind == _NOTE else HEADING
        elif piece == _ENDS and kind not in _LEFT_OUT:
            transcript.end_paragraph(reason)
            reason = ""
        elif _MARKS.fullmatch(piece):
            kind = kind if piece == _ENDS else piece
        elif kind in _LEFT_OUT:
            transcript.leave_out(_LEFT_OUT[kind], piece)
        else:
            transcript.write(piece, kind == _RAISED)
    return transcript.read(source)


def _characters(data: bytes) -> tuple[str, bool]:
    """RTF should be ASCII, but some programs write UTF-8 or their code page as it is. Also tells
    whether each character is still a byte."""
    try:
        return data.decode("utf-8" if b"\\bin" not in data else "ascii").removeprefix(
            "\ufeff"
        ), False
    except UnicodeDecodeError:
        return data.decode("latin-1"), True


def _marked(rtf: str, in_bytes: bool) -> Iterator[str]:
    """The same RTF, with a mark wherever the kind of text changes or a paragraph ends."""
    groups: list[tuple[frozenset[str], bool]] = []
    kinds: frozenset[str] = frozenset()
    heading, shown, place = False, _PLAIN, 0
    titles = set(_HEADING_STYLE.findall(rtf, 0, 200_000))
    while token := _TOKEN.search(rtf, place):
        between = rtf[place : token.start()]
        yield _HIGH_BYTE.sub(lambda b: f"\\'{ord(b[0]):x}", between) if in_bytes else between
        word, value, place = token[1] or token[0], token[2], token.end()
        if word == "{":
            groups.append((kinds, heading))
        elif word == "}":
            kinds, heading = groups.pop()
        elif word in _SWITCHES:
            kinds = kinds - {_SWITCHES[word]} if value == "0" else kinds | {_SWITCHES[word]}
        elif word in _RESETS:
            kinds -= _RESETS[word]
        elif word in ("pard", "outlinelevel"):
            heading = word != "pard" and value != "9"
        elif word == "s":
            heading = value in titles
        elif word == "bin":
            place += max(0, int(value))
        if word in _BREAKS:
            yield _HEADS * heading + _ENDS
        else:
            yield "{}" if word in _WITHHELD else token[0]
        if not groups:
            return
        if len(groups) > DEEPEST_NESTING:
            break
        if (kind := max(kinds, default=_PLAIN)) != shown or (word == "}" and kind != _PLAIN):
            yield (shown := kind)
    raise ValueError("unbalanced braces")
