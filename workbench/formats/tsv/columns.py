"""What the reader and the writer of Pyrrha's TSV agree on."""

import re
from functools import singledispatch

from workbench.languages.base import Language
from workbench.languages.latin import Latin, pyrrha
from workbench.languages.latin.government import fill_governed_cases
from workbench.languages.latin.tenses import is_auxiliary, pair_up
from workbench.languages.treebank_tags import without_number
from workbench.languages.ud import UdMapping, UdToken
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis

NAMES = ("form", "lemma", "POS", "morph", "ref")
HEADER = "\t".join(NAMES) + "\n"
PUNCTUATION = "PUNC"

_OTHER_NAMES = {"token": "form", "tokens": "form", "token_reference": "ref", "reference": "ref"}
_CELL = re.compile(r"((?:[^\t\\]|\\.?)*)\t")
_ESCAPED = re.compile(r"\\(.)")
_SPECIAL = re.compile(r'[\\"]|^[=+@-](?=.)')
"""A leading sign is escaped too, so that a spreadsheet takes no cell for a formula."""


def cells_of(line: str) -> list[str]:
    if "\\" not in line:
        return line.split("\t")
    return [_ESCAPED.sub(r"\1", cell) for cell in _CELL.findall(line + "\t")] or [line]


def line_of(cells: list[str]) -> str:
    return "\t".join(_SPECIAL.sub(r"\\\g<0>", " ".join(cell.split())) for cell in cells) + "\n"


def is_echo(form: str) -> bool:
    """Pie, the lemmatiser that feeds Pyrrha, writes a word again in braces for its enclitic."""
    return len(form) > 2 and form[0] + form[-1] == "{}"


def enclitic_as_written(word: str, lemma: str) -> str:
    """The end of the word that an echo's lemma stands for: ve for `ue`, ne for `ne2`."""
    return word[-max(1, min(len(without_number(lemma)), len(word) - 1)) :]


def places_in(header: str) -> list[int]:
    """Where form, lemma, POS, morph and ref stand; -1 for one that the file lacks."""
    found = [cell.strip().lower() for cell in header.split("\t")]
    found = [_OTHER_NAMES.get(name, name) for name in found]
    return [found.index(name.lower()) if name.lower() in found else -1 for name in NAMES]


class Tagset:
    """Universal Dependencies' tags, for a language that has none of its own in Pyrrha."""

    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self._mapping = UdMapping(language, lexicon)

    def write(self, form: str, analysis: Analysis) -> tuple[str, str, str]:
        token = self._mapping.write(form, analysis)
        return token.lemma, token.upos, pyrrha.EMPTY if token.feats == "_" else token.feats

    def read(self, form: str, lemma: str, pos: str, morph: str) -> Analysis | None:
        return self._mapping.read(UdToken(form, lemma or "_", pos or "_", "_", morph))

    def complete(self, analyses: list[Analysis | None]) -> list[tuple[int, int, Analysis]]:
        """Add to a sentence's analyses what only the neighbours tell, and find its pairs."""
        return []


class LaslaTagset(Tagset):
    def write(self, form: str, analysis: Analysis) -> tuple[str, str, str]:
        return pyrrha.to_columns(form, analysis)

    def read(self, form: str, lemma: str, pos: str, morph: str) -> Analysis | None:
        return pyrrha.from_columns(form, lemma, pos, morph)

    def complete(self, analyses: list[Analysis | None]) -> list[tuple[int, int, Analysis]]:
        fill_governed_cases(self._mapping.lexicon, analyses)
        known = [(place, analysis) for place, analysis in enumerate(analyses) if analysis]
        participles = [each for each in known if each[1].tag.get("mood") == "part"]
        return pair_up(participles, [each for each in known if is_auxiliary(each[1])], True)


@singledispatch
def tagset_for(language: Language, lexicon: Lexicon) -> Tagset:
    return Tagset(language, lexicon)


tagset_for.register(Latin, LaslaTagset)
