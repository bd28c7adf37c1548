"""How an analysed file comes back as it was.

Each word keeps its own lines in `extra`, behind a seal: a checksum of what was read from them.
While the seal fits, a writer of the same format copies the lines, so that comments, unknown codes
and columns that mean nothing here survive. A word that was changed is written afresh.
"""

import codecs
import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import TextIO
from zlib import crc32

from workbench.morphology.values import Analysis, Reading
from workbench.text.model import Text, Word

_SEAL = 8


def _checksum(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"


def _spelled(analysis: Analysis) -> str:
    return f"{analysis.lemma}\t{analysis.index}\t{analysis.tag.text}"


@lru_cache(maxsize=100_000)
def _readings(*readings: Reading) -> str:
    return "\n".join(f"{form}\t{_spelled(a)}" for reading in readings for form, a in reading)


def _seal(word: Word) -> str:
    join = word.join
    return _checksum(
        f"{word.id}\t{word.form}\t{word.reference}\t{word.role}\t{word.subordination}"
        f"\t{word.function}\t{word.group}\t{word.note}\t{word.flagged:d}"
        f"\t{join and (join.kind, join.head, _spelled(join.analysis), join.unsaid)}"
        f"\t{_readings(word.decision.reading) if word.decision else len(word.offered)}"
    )


def seal(words: list[Word]) -> None:
    for place, word in enumerate(words):
        words[place] = word._replace(extra=_seal(word) + word.extra)


def is_unchanged(word: Word) -> bool:
    return bool(word.extra) and word.extra[:_SEAL] == _seal(word)


def lines_of(word: Word) -> list[str]:
    """The lines that a word was read from. Without their line ends."""
    return word.extra[_SEAL:].split("\n")[:-1]


def shape(words: Iterable[Word], trait: Callable[[Word], object] = lambda word: "") -> str:
    """Tells whether words were added, removed or regrouped, which makes a file's numbers stale."""
    return _checksum("".join([f"{w.id}{w.ends_sentence:d}{trait(w)};" for w in words]))


def came_from(text: Text, formats: Sequence[str]) -> bool:
    return text.extra.get("format") in formats and "sealed" in text.extra


def outward_form(data: bytes, decoded: str) -> dict[str, str]:
    """A file's byte order mark and line ends, to be kept in its text's `extra`."""
    return {
        "mark": "\ufeff" if data.startswith(codecs.BOM_UTF8) else "",
        "line_end": "\r\n" if "\r\n" in decoded else "\r" if "\r" in decoded else "",
        "unended": "" if decoded.endswith(("\n", "\r")) else "yes",
    }


class InOutwardForm(io.StringIO):
    """Writes to another stream with the `outward_form` of the file that was read.

    Unless the text is `alone` in that stream, only its line ends are restored.
    """

    def __init__(self, stream: TextIO, extra: Mapping[str, str], alone: bool) -> None:
        super().__init__()
        self._stream, self._line_end = stream, extra.get("line_end", "\n")
        self._unended = alone and "unended" in extra
        self._held = extra.get("mark", "") if alone else ""

    def write(self, text: str, /) -> int:
        ready, self._held = self._held + text, ""
        if self._unended and ready.endswith("\n"):
            ready, self._held = ready[:-1], "\n"
        self._stream.write(ready.replace("\n", self._line_end))
        return len(text)
