"""What the reader and the writer of CoNLL-U agree on."""

import re
from collections.abc import Sequence
from functools import singledispatch
from operator import itemgetter

from workbench.languages.base import Language
from workbench.languages.latin import Latin
from workbench.languages.latin.ud import LaslaMapping
from workbench.languages.ud import UdMapping
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag

STANDARD = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
HEADER = "# global.columns"

_ESCAPES = {"\\": "\\\\", "|": "\\p", " ": "\\s", "\t": "\\t", "\n": "\\n", "\r": "\\r", "=": "\\e"}
_ESCAPING = str.maketrans(_ESCAPES)
_PLAIN = {escape: character for character, escape in _ESCAPES.items()}


@singledispatch
def mapping_for(language: Language, lexicon: Lexicon) -> UdMapping:
    return UdMapping(language, lexicon)


mapping_for.register(Latin, LaslaMapping)


class ConlluColumns:
    """Where the standard columns stand in a file, which may have more of them or fewer."""

    def __init__(self, header: str) -> None:
        self.names = tuple(header.partition("=")[2].split()) if header else STANDARD
        self.places = [self.names.index(n) if n in self.names else -1 for n in STANDARD]
        self._pick = itemgetter(*self.places)
        self._as_they_stand = self.names == STANDARD

    def standard(self, cells: list[str]) -> Sequence[str]:
        return cells if self._as_they_stand else self._pick([*cells, "_"])

    def line(self, standard: Sequence[str], others: Sequence[str] = ()) -> str:
        """`others` is the line as it was, for the columns that are not standard."""
        cells = list(others) or ["_"] * len(self.names)
        for place, cell in zip(self.places, standard, strict=True):
            if place >= 0:
                cells[place] = cell
        return "\t".join(cells) + "\n"


def is_punctuation(form: str, upos: str) -> bool:
    return upos == "PUNCT" or not (form.isalpha() or any(map(str.isalnum, form)))


def escaped(value: str) -> str:
    return value.translate(_ESCAPING)


def unescaped(value: str) -> str:
    return re.sub(r"\\.", lambda escape: _PLAIN.get(escape[0], escape[0]), value)


def written_tag(tag: Tag) -> str:
    """`noun;case:acc`, for a MISC value, which can hold neither spaces nor equals signs."""
    return tag.text.replace(" ", ";").replace("=", ":")


def read_tag(written: str) -> Tag:
    return Tag.parse(written.replace(";", " ").replace(":", "="))
