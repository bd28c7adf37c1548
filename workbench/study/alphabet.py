"""Alphabetical order, and finding strings that a user typed."""

import fnmatch
import re
import unicodedata
from collections.abc import Callable, Sequence

import numpy as np

from workbench.morphology.spelling import Spelling
from workbench.study.columns import Mask, Numbers

_MARKS = re.compile("[\u0300-\u036f\u064b-\u065f\u0670\u0640]")
_LETTERS = {"и\u0306": "й", "œ": "oe", "æ": "ae"}
_ALTERNATIVE = re.compile(r'\s*(?:"(.+?)"\s*(?=,|$)|([^,]+))')


def folded(strings: Sequence[str], fold: Callable[[str], str]) -> list[str]:
    """Strings without their capitals and accents.

    Folds them all in one pass, which is many times faster than one by one.
    """
    together = fold("\n".join(strings).lower()).split("\n")
    return together if len(together) == len(strings) else [fold(s.lower()) for s in strings]


def sort_keys(strings: Sequence[str], spelling: Spelling) -> list[str]:
    """The keys by which strings are put in alphabetical order.

    Capitals, accents and spellings that the language takes for the same do not count.
    """

    def fold(text: str) -> str:
        text = unicodedata.normalize("NFD", spelling.key(text))
        for written, letter in _LETTERS.items():
            text = text.replace(written, letter)
        return _MARKS.sub("", text)

    return folded(strings, fold)


def ranks(strings: Sequence[str], spelling: Spelling) -> Numbers:
    """Each one's place in alphabetical order; those that count as equal share one."""
    keys = sort_keys(strings, spelling)
    order = sorted(range(len(keys)), key=keys.__getitem__)
    in_order = np.array(keys, object)[order]
    places = np.zeros(len(keys), np.int32)
    places[order[1:]] = np.cumsum(in_order[1:] != in_order[:-1])
    return places


def finding(typed: str, strings: Sequence[str], keys: Sequence[str], spelling: Spelling) -> Mask:
    """Which strings are meant by `a, ab*, "Abs"`: commas part alternatives, `*` and `?` stand for
    any letters and for one, and what is in quotes must be written exactly so."""
    found = np.zeros(len(strings), bool)
    for quoted, bare in _ALTERNATIVE.findall(unicodedata.normalize("NFC", typed).replace("،", ",")):
        if quoted:
            found[[n for n, string in enumerate(strings) if string == quoted]] = True
            continue
        bare = " ".join(bare.lower().split())
        pieces = re.split(r"([*?])", bare)
        if len(pieces) > 1:
            pieces[::2] = map(spelling.key, pieces[::2])
            longest = max(pieces[::2], key=len)
            match = re.compile(fnmatch.translate("".join(pieces).replace("[", "[[]"))).match
            found[[n for n, key in enumerate(keys) if longest in key and match(key)]] = True
        elif wanted := spelling.key(bare):
            same = [n for n, key in enumerate(keys) if key == wanted]
            marked = spelling.marked(bare) != wanted
            found[[n for n in same if not marked or spelling.allows(bare, strings[n])]] = True
    return found
