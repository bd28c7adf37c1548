"""Undo what word processors, printers and editors do to words, so that they match a clean file."""

import html
import re
import unicodedata

_ARABIC_SHAPES = [*map(chr, range(0xFB50, 0xFBEA)), *map(chr, range(0xFE80, 0xFEFD))]
"""A letter's shapes by position, and lām-alif, as text copied from a PDF has them."""
_REPLACED = {
    **{shape: unicodedata.normalize("NFKC", shape) for shape in _ARABIC_SHAPES},
    **dict.fromkeys("\u00a0\u2007\u2009\u200a\u202f\u205f\u3000\u2002\u2003\u2004\u2005", " "),
    **dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff\u202a\u202b\u202c", ""),
    **dict.fromkeys(map(chr, [*range(9), *range(14, 32), 127]), ""),
    **dict.fromkeys("\r\x0b\x0c\x85\u2028\u2029", "\n"),
    **dict.fromkeys("\u2010\u2011", "-"),
    **{ligature: unicodedata.normalize("NFKC", ligature) for ligature in "ﬀﬁﬂﬃﬄﬅﬆ"},
    **{chr(roman): unicodedata.normalize("NFKC", chr(roman)) for roman in range(0x2160, 0x2180)},
}
_ODD = re.compile(f"[{''.join(_REPLACED)}]")
_NOTE_LETTER = re.compile(r"[ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ](?<=[a-zæœ.,;:].)(?!\w)")
"""Raised behind a word, where it calls a note."""
_COLOUR = re.compile(r"\x1b\[[\d;]{0,30}[mK]")
"""As text saved from a terminal has."""
_PIECE = re.compile(r".{1,500}\S{0,300}", re.S)
_ENTITY = re.compile(r"&(?:#\d{2,5}|#x[0-9a-fA-F]{2,4}|[a-zA-Z]{2,8});")

_LETTER = r"[^\W\d_]"
_OPENING, _CLOSING = "[<⟨〈〈{⟦(", "]>⟩〉〉}⟧)"
_SIGNS = f"[{re.escape(_OPENING[:-1] + _CLOSING[:-1])}†‡]"
_SIGN_IN_WORD = re.compile(rf"{_SIGNS}(?<={_LETTER}.){_SIGNS}{{0,3}}{_LETTER}|\((?<={_LETTER}.)")
_EXPANDED = re.compile(rf"(?<={_LETTER})\(({_LETTER}+)\)")
_WORD_WITH_SIGNS = re.compile(rf"(?:{_LETTER}|{_SIGNS}|[\u0300-\u036f])+")
_SIGN = re.compile(_SIGNS)


def clean(text: str) -> str:
    """The text with one kind of line end and of space, composed accents, and nothing invisible."""
    if "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\u00ad\n", "-\n")
    text = _ODD.sub(lambda odd: _REPLACED[odd[0]], _COLOUR.sub("", text))
    return text if text.isascii() else composed(_NOTE_LETTER.sub("", text))


def composed(text: str) -> str:
    """The text in Unicode's NFC. It goes in pieces, as a long run of accents takes quadratic
    time."""
    if text.isascii():
        return text
    return "".join([unicodedata.normalize("NFC", piece) for piece in _PIECE.findall(text)])


def without_editors_signs(text: str) -> str:
    """Make plain words of `a<d>fuit`, `[h]arena` and `co(n)s(ul)`. Signs around whole words
    stay."""
    if not _SIGN_IN_WORD.search(text):
        return text
    return _WORD_WITH_SIGNS.sub(_plain_word, _EXPANDED.sub(r"\1", text))


def _plain_word(match: re.Match[str]) -> str:
    word = match[0]
    return _SIGN.sub("", word) if _SIGN_IN_WORD.search(word) else word


_BROKEN = re.compile(rf"[-¬](?<={_LETTER}.)[ \t]*$")
_FIRST_WORD = re.compile(r"\s*(\S+)[ \t]*")


def mend_broken_word(line: str, following: str, hyphenated: frozenset[str]) -> tuple[str, str]:
    """Move up the rest of a word that is hyphenated across two lines.

    The hyphen stays if the text has the word with it elsewhere, as in peut-être.
    """
    hyphen, rest = _BROKEN.search(line), _FIRST_WORD.match(following)
    if not hyphen or not rest or not rest[1][0].isalpha():
        return line, following
    start = line[: hyphen.start()]
    if rest[1][0].isupper() and not start[-1].isupper():
        return line, following
    whole = f"{start.rsplit(None, 1)[-1]}-{rest[1]}"
    kept = "-" if hyphenated and not hyphenated.isdisjoint(hyphenated_words(whole)) else ""
    return start + kept + rest[1], following[rest.end() :]


def hyphenated_words(text: str) -> frozenset[str]:
    return frozenset(re.findall(rf"(?<!{_LETTER}){_LETTER}+(?:-{_LETTER}+)+", text.lower()))
