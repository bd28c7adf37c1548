"""From bytes to characters, saying so when the encoding is only a guess.

General detectors know no Latin: charset-normalizer takes its Windows-1252 for Windows-1250.
"""

import codecs
import re
import unicodedata
from itertools import islice
from typing import NamedTuple

from workbench.errors import UnreadableFile
from workbench.formats.base import WrongOption
from workbench.messages import say

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "cp1252": "Windows-1252",
    "mac-roman": "Mac Roman",
    "cp1251": "Windows-1251",
    "koi8-r": "KOI8-R",
    "cp1256": "Windows-1256",
    "cp1253": "Windows-1253",
    "cp1250": "Windows-1250",
    "cp850": "DOS 850",
}
"""The names that users know, by codec. Among equally likely code pages, the first wins."""

_CODE_PAGES = tuple(ENCODINGS)[3:]
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_OTHER_KINDS = {
    b"%PDF-": say("a PDF"),
    b"{\\rtf": say("an RTF document"),
    b"\xd0\xcf\x11\xe0": say("an old or protected Word document"),
}
_XML_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([A-Za-z][\w.-]{1,30})""")
_PAGE_ENCODING = re.compile(rb"""<meta[^<>]{0,200}charset *= *["']?([a-z][\w.-]{1,30})""", re.I)
_CONTROL, _NULS = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]"), re.compile("\x00+")
_SAMPLE = 100_000
_USUAL_LETTERS = frozenset("àâäçéèêëîïôöùûüÿæœ")
_USUAL_SIGNS = frozenset("‘’“”«»–—…†§°\u00a0\u00ad،؛؟")
_COMMON_CYRILLIC, _COMMON_ARABIC = frozenset("оеаинтсрвл"), frozenset("اليمونرتب")


class Decoded(NamedTuple):
    text: str
    encoding: str
    others: tuple[str, ...] = ()
    """Encodings that would give another text, if nothing in the file tells which is meant."""


def decode(data: bytes, name: str, encoding: str = "", strays: bool = False) -> Decoded:
    """Turn a file's bytes into text.

    Nothing is normalised, but a byte-order mark is taken off. With `strays`, a few NUL bytes may
    stay in the text.
    """
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise UnreadableFile(
                say(
                    "{name} is {kind}, which cannot be read. Save it as .docx or as plain text.",
                    name=name,
                    kind=kind,
                )
            )
    chosen = encoding or _declared(data)
    try:
        decoded = Decoded(data.decode(chosen or "utf-8"), chosen or "utf-8")
    except LookupError:
        raise UnreadableFile(say("There is no encoding “{name}”.", name=chosen)) from None
    except UnicodeDecodeError as error:
        if chosen or _is_damaged_utf8(data):
            raise _undecodable(data, name, chosen or "utf-8", error.start) from None
        decoded = _as_page_says(data) or _in_code_page(data)
    except ValueError:
        raise _undecodable(data, name, chosen, 0) from None
    text = decoded.text.removeprefix("\ufeff").rstrip("\x00")
    nuls = sum(1 for _ in islice(_NULS.finditer(text), _SAMPLE))
    controls = len(_CONTROL.findall(text, 0, _SAMPLE))
    if (nuls and not strays) or (nuls + controls) * (25 if strays else 100) > len(text[:_SAMPLE]):
        raise UnreadableFile(say("{name} is not a text: it holds binary data.", name=name))
    return decoded._replace(text=text)


def _undecodable(data: bytes, name: str, encoding: str, place: int) -> UnreadableFile:
    return WrongOption(
        say(
            "{name}, line {line}: this cannot be read as {encoding}. The file is damaged, or has"
            " another encoding.",
            name=name,
            line=data.count(b"\n", 0, place) + 1,
            encoding=ENCODINGS.get(encoding, encoding),
        )
    )


def _declared(data: bytes) -> str:
    """The encoding that a file declares.

    By a byte-order mark, by the high bytes of UTF-16, or by an XML declaration.
    """
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = (
        sum(byte < 8 for byte in head[start::2]) * 2 / (len(head) or 1) for start in (0, 1)
    )
    if max(even, odd) > 0.7 and min(even, odd) < 0.1:
        return "utf-16-be" if even > odd else "utf-16-le"
    named = _XML_ENCODING.match(head)
    name = named[1].decode().lower() if named else ""
    return "" if name.startswith("utf") else name


def _as_page_says(data: bytes) -> Decoded | None:
    """By a web page's own word, which counts only once the page has proved not to be UTF-8."""
    if not (named := _PAGE_ENCODING.search(data, 0, 4000)):
        return None
    try:
        name = codecs.lookup(named[1].decode()).name
        name = "cp1252" if name in ("iso8859-1", "ascii") else name  # as browsers take them
        return None if name.startswith("utf") else Decoded(data.decode(name), name)
    except (LookupError, ValueError):
        return None


def _is_damaged_utf8(data: bytes) -> bool:
    """Whether the bytes are UTF-8 with a few faults.

    A code page hardly ever makes valid sequences by chance.
    """
    text = data[: _SAMPLE * 10].decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - bad > 2 * bad


def _in_code_page(data: bytes) -> Decoded:
    """Choose the likeliest code page.

    General detectors are trained on living languages, and take Latin for anything. What tells here
    is whether the few bytes above ASCII make usual letters in words and usual signs outside.
    """
    chunks = set(re.findall(rb"[A-Za-z]{0,2}[\x80-\xff]+[A-Za-z]{0,2}", data[: _SAMPLE * 10]))
    sample = b" ".join(sorted(chunks)[:: len(chunks) // 2000 + 1])
    scores: dict[str, tuple[float, str]] = {}
    for encoding in _CODE_PAGES:
        try:
            data.decode(encoding)
        except UnicodeDecodeError:
            continue
        text = sample.decode(encoding)
        scores.setdefault(text, (_likeness(text), encoding))
    (top, best), *others = sorted(scores.values(), key=lambda score: -score[0])
    doubtful = tuple(encoding for score, encoding in others if score > top - 0.25 or top < 0.6)
    return Decoded(data.decode(best), best, doubtful)


def _likeness(sample: str) -> float:
    padded = f" {sample} "
    marks = [
        _mark(padded[place - 1], character, padded[place + 1])
        for place, character in enumerate(padded)
        if not character.isascii()
    ]
    return sum(marks) / (len(marks) or 1)


def _mark(before: str, character: str, after: str) -> float:
    inside = before.isalpha() and after.isalpha()
    if not character.isalpha():
        if character not in _USUAL_SIGNS:
            return 0.5 if unicodedata.combining(character) and not before.isascii() else -1
        return -0.5 if inside and character not in "’—–\u00a0\u00ad" else 1
    if character.isupper() and before.islower():
        return -1
    beside_ascii = any(c.isascii() and c.isalpha() for c in (before, after))
    if character < "\u0370":
        usual = character.lower() in _USUAL_LETTERS
        return (
            (1 if beside_ascii else 0.2)
            * (1 if usual else 0.3)
            * (0.7 if character.isupper() else 1)
        )
    if beside_ascii or not (before.isalpha() or after.isalpha()):
        return -1
    return 1.3 if character in _COMMON_CYRILLIC or character in _COMMON_ARABIC else 0.4
