"""How an analysed file comes back as it was.

Each word keeps its own lines in `extra`, behind a seal: a checksum of what was read from them.
While the seal fits, a writer of the same format copies the lines, so that comments, unknown codes
and columns that mean nothing here survive. A word that was changed is written afresh.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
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
    """Without their line ends."""
    return word.extra[_SEAL:].split("\n")[:-1]


def shape(words: Iterable[Word], trait: Callable[[Word], object] = lambda word: "") -> str:
    """Tells whether words were added, removed or regrouped, which makes a file's numbers stale."""
    return _checksum("".join([f"{w.id}{w.ends_sentence:d}{trait(w)};" for w in words]))


def came_from(text: Text, formats: Sequence[str]) -> bool:
    return text.extra.get("format") in formats and "sealed" in text.extra
