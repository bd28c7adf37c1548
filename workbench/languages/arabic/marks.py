"""The marks on a word's letters, and the word without them."""

import re
import unicodedata
from functools import lru_cache

from workbench.morphology.spelling import Spelling

Marks = tuple[frozenset[str], ...]
"""The vowels, šadda and hamza on each letter of a word."""

SHADDA, SUKUN, DAGGER_ALIF = "\u0651", "\u0652", "\u0670"
HAMZAS = frozenset("\u0653\u0654\u0655")
TANWIN = frozenset("\u064b\u064c\u064d")
DAMMAS = frozenset("\u064c\u064f")

_VOWELS = re.compile("[\u064b-\u0652\u0670]")
_PLAIN = re.compile("[\u0621\u0623-\u063a\u0641-\u064a]+")
_IN_FULL = [
    # إله and رحمن are never written with the alif.
    (re.compile("(ل[\u064e\u0651]*|ح\u0652?م\u064e?)\u0670(?=ه|(?<!ل\u064e\u0670)ن)"), r"\1"),
    (re.compile("و?\u0670"), "ا"),
    (re.compile("ء\u064eا"), "آ"),
    (re.compile("(?<=\u0650)ى|(?<=\u0650\u0651)ى|ى(?=[\u064e-\u0652])"), "ي"),
]
_SEATLESS_HAMZA = re.compile("\u0640([\u064b-\u0652]*)\u0654")


@lru_cache(8192)
def marks_of(spelling: Spelling, form: str) -> Marks:
    """The marks that count, letter by letter: none that the spelling rules ignore."""
    letters: list[set[str]] = []
    for char in unicodedata.normalize("NFD", spelling.marked(form)):
        if letters and unicodedata.combining(char):
            letters[-1].add(char)
        else:
            letters.append(set())
    return tuple(map(frozenset, letters))


def is_plain(form: str) -> bool:
    """Whether the form has letters alone, as most have."""
    return bool(_PLAIN.fullmatch(form))


def unvowelled(spelling: Spelling, form: str) -> str:
    return form if is_plain(form) else _VOWELS.sub("", spelling.marked(form))


def in_full(spelling: Spelling, form: str) -> str:
    """The form unvowelled, with the letters that the Qur'an writes as marks: ٱلْكِتَٰبُ is الكتاب."""
    if is_plain(form):
        return form
    form = spelling.marked(_SEATLESS_HAMZA.sub(r"ئ\1", form))
    for written, letter in _IN_FULL:
        form = written.sub(letter, form)
    return _VOWELS.sub("", form)
