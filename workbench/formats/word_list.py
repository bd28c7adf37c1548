"""A list of words that a reader knows: a lemma at the start of each line."""

import csv
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from workbench.errors import UnreadableFile
from workbench.formats.decoding import decode
from workbench.formats.documents.recognition import binary_format
from workbench.formats.files import file_bytes, unpacked
from workbench.formats.registry import text_format
from workbench.messages import say

_HEADINGS = ("lemma", "lemme", "headword")
_NUMBERING = re.compile(r"^\W*(?:\d+\W+)?")
_AFTER_THE_LEMMA = re.compile(r"[\t,;:|=(\[\"]|\s[-–—]|\s\s")
_INDEX = re.compile(r"(?<=[^\W\d])(?=\d)")
_SENTENCE_END = re.compile(r"\w{3}[.?!](?:\s|$)")
_LINES_TO_HEADINGS, _WORDS_A_PHRASE = 10, 3


def read_word_list(path: Path) -> list[str] | None:
    """Each entry's beginning, such as `cum 2`. None if the file holds a text instead."""
    data = unpacked(file_bytes(path), path.name)
    if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise UnreadableFile(say("{name} is a workbook. Save it as CSV.", name=path.name))
    if binary_format(data, path.name):
        return None
    text = unicodedata.normalize("NFC", decode(data, path.name).text)
    lines = [line.strip() for line in text.splitlines() if not line.startswith(("#", "sep="))]
    table = _lemma_column(lines)
    lines = table or list(filter(None, lines))
    plain = not lines or text_format(text, path.name) in ("text", "markdown")
    if not table and (not plain or _is_running_text(lines)):
        return None
    if len(lines) == 1 and not table:
        lines = re.split(r"[,;\t]" if re.search(r"[,;\t]", lines[0]) else r"\s+(?!\d)", lines[0])
    entries = (_AFTER_THE_LEMMA.split(_NUMBERING.sub("", line))[0] for line in lines)
    found = [_INDEX.sub(" ", " ".join(entry.split())) for entry in entries if entry.strip()]
    if not found:
        raise UnreadableFile(say("{name} lists no word.", name=path.name))
    return found


def _is_running_text(lines: Sequence[str]) -> bool:
    """Whether most of it is phrases, and a sentence ends somewhere."""
    starts = [_AFTER_THE_LEMMA.split(_NUMBERING.sub("", line))[0].split() for line in lines]
    phrases = sum(len(words) >= _WORDS_A_PHRASE for words in starts)
    return 2 * phrases >= len(lines) and any(map(_SENTENCE_END.search, lines))


def _lemma_column(lines: Sequence[str]) -> list[str]:
    """The cells under a heading such as Lemma, if the lines are a table that has one."""
    for number, line in enumerate(lines[:_LINES_TO_HEADINGS]):
        if line.lower().split("  ")[0] in _HEADINGS:  # a list of ours, as plain text
            return list(lines[number + 1 :])
        delimiter = max(",;\t|", key=line.count)
        headings = [cell.strip(' "').lower() for cell in line.split(delimiter)]
        if column := [n for n, heading in enumerate(headings) if heading in _HEADINGS][:1]:
            rows = csv.reader((f"{each}\n" for each in lines[number + 1 :]), delimiter=delimiter)
            return [row[column[0]] for row in rows if row[column[0] :]]
    return []
