"""The marks around each word, as numbers that the network has embeddings for."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from workbench.context.ranker.features import hashed
from workbench.context.ranker.neural.tape import Array
from workbench.text.model import Word

_NONE, _QUOTE, _COMMA, _COLON, _END, _QUESTION = range(6)
_SIGNS = {_QUESTION: "?", _COLON: ";:!—–", _COMMA: ",", _QUOTE: '()"“”«»'}
_KINDS = _QUESTION + 1
UNPUNCTUATED = 0
"""For the words of a sentence that has no mark inside, where the lack of a comma says nothing."""
PUNCTUATION_KEYS = np.array([hashed(f"marks {n}") for n in range(2 * _KINDS**2 + 2)], np.uint32)


@lru_cache(maxsize=1000)
def _mark(between: str) -> int:
    return next((mark for mark, signs in _SIGNS.items() if set(signs) & set(between)), _NONE)


def marks_of(words: Sequence[Word]) -> Array:
    """The strongest mark after each word."""
    following = [*(word.before for word in words[1:]), ""]
    marks = [_mark(word.after + before) for word, before in zip(words, following, strict=True)]
    return np.array(marks, np.uint8)


def punctuation(marks: Array, lengths: Array) -> Array:
    """For each word its place in `PUNCTUATION_KEYS`, which stands for the marks before and after
    it, and for whether its sentence is a question."""
    lasts = np.cumsum(lengths) - 1
    questions = np.repeat(marks[lasts] == _QUESTION, lengths)
    after = np.where(marks == _QUESTION, _COLON, marks).astype(np.uint8)
    after[lasts] = _NONE
    punctuated = np.repeat(np.maximum.reduceat(after, lasts - lengths + 1) >= _COMMA, lengths)
    after[lasts] = _END
    kinds = np.where(punctuated, 1 + np.roll(after, 1) * _KINDS + after, UNPUNCTUATED)
    places: Array = (2 * kinds + questions).astype(np.uint8)
    return places
