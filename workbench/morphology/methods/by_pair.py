"""Two words written with no space between them, of kinds that a table allows: se + ipsum."""

from collections.abc import Iterator
from itertools import product

from workbench.messages import say
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.patterns import Pattern
from workbench.morphology.spelling import LONGEST_RESPELLED
from workbench.morphology.tables.core import WORD_PAIRS
from workbench.morphology.tables.rows import WordPair
from workbench.morphology.values import Candidate, Part

_SHORTEST_WORD = 2
_RAREST_WORD = 2
"""Rare words would make a pair of almost anything."""


def as_pair(search: Search, form: str, key: str) -> list[Candidate]:
    """The candidates of the first row of the table that fits the form."""
    if len(form) > LONGEST_RESPELLED:
        return []
    quiet = Search(search.lexicon, keys=search.keys)
    cuts = [
        (form[:cut], seconds)
        for cut in range(_SHORTEST_WORD, len(form) - _SHORTEST_WORD + 1)
        if (seconds := _common_words(quiet, form[cut:], form[cut:]))
    ]
    for row in search.lexicon.rows(WORD_PAIRS) if cuts else ():
        if found := [c for first, seconds in cuts for c in _pairs(quiet, row, first, seconds)]:
            if search.steps is not None:
                search.steps.append(
                    SearchStep(say("Words written together: {name}", name=row.name))
                )
            return found
    return []


def _pairs(search: Search, row: WordPair, first: str, seconds: list[Part]) -> Iterator[Candidate]:
    fits = Pattern.parse(row.second).matches
    seconds = [part for part in seconds if fits(part.analysis)]
    if not seconds:
        return
    key = search.lexicon.spelling.key
    firsts = _common_words(search, first, key(first).removesuffix(key(row.between)))
    firsts = [part for part in firsts if Pattern.parse(row.first).matches(part.analysis)]
    for pair in product(firsts, seconds):
        one, other = (part.analysis.tag for part in pair)
        if all(one.values(feature) & other.values(feature) for feature in row.agree.split()):
            yield Candidate(pair, "fused", row.rarity + sum(map(_rarity, pair)))


def _common_words(search: Search, form: str, word: str) -> list[Part]:
    parts = look_up(search, form, search.lexicon.spelling.key(word))
    return parts and [part for part in parts if _rarity(part) <= _RAREST_WORD]


def _rarity(part: Part) -> int:
    return (part.unit.rarity if part.unit else 0) + (part.ending.rarity if part.ending else 0)
