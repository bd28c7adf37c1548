"""Finding in a sentence the rows of the table of locutions, to propose them as joins.

Unlike `ExpressionMatcher`, which takes one reading of words that stand side by side, this searches
all the likely readings, across gaps, and checks agreement.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from workbench.context.expressions import ExpressionItem, locution_analysis, locution_items
from workbench.context.hosts import host_finder
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Locution
from workbench.morphology.values import Analysis, Reading, analyses_of, make
from workbench.text.model import Word

_AGREEING = ("case", "number", "gender")
# A full stop inside a sentence is an abbreviation's.
PAUSE, STOP = re.compile(r"[,;:?!()—–]"), re.compile(r"[;:?!]")


class Alternative(NamedTuple):
    """One way to read a word."""

    reading: Reading
    form: str
    analysis: Analysis
    """The form and analysis of the word without its clitics."""
    confidence: float


class LocutionMatch(NamedTuple):
    places: tuple[int, ...]
    alternatives: tuple[Alternative, ...]
    analysis: Analysis
    share: float
    """How likely the words are to have the lemmas that the row names."""
    invariable: bool


Alternatives = Callable[[int], list[Alternative]]
_Items = list[ExpressionItem]
_Chosen = list[tuple[int, Alternative]]


def marks_between(words: Sequence[Word], first: int, last: int) -> str:
    return "".join([words[n].after + words[n + 1].before for n in range(first, last)])


class LocutionFinder:
    def __init__(self, lexicon: Lexicon) -> None:
        self._host = host_finder(lexicon)
        self._key = lru_cache(maxsize=100_000)(lexicon.spelling.key)
        self._by_first: dict[tuple[str, bool], list[tuple[Locution, _Items]]] = {}
        for row in lexicon.rows(LOCUTIONS):
            items = locution_items(row, self._key)
            if len(items) > 1:
                self._by_first.setdefault(items[0][:2], []).append((row, items))
        self._first_forms = {text for text, is_lemma in self._by_first if not is_lemma}
        headwords = {text for text, is_lemma in self._by_first if is_lemma}
        self._first_lemmas = headwords | {each.rpartition(" ")[0] for each in headwords}

    def alternative(self, reading: Reading, confidence: float) -> Alternative:
        host = self._host(analyses_of(reading)) if len(reading) > 1 else 0
        return make(Alternative, (reading, *reading[host], confidence))

    def may_open(self, form: str, analysis: Analysis) -> bool:
        """A quick test of whether a word may begin a locution, which spares most words the
        search."""
        return analysis.lemma in self._first_lemmas or self._key(form) in self._first_forms

    def beginning_at(
        self, words: Sequence[Word], place: int, alternatives: Alternatives
    ) -> Iterator[LocutionMatch]:
        following: set[tuple[str, bool]] | None = None
        for own in alternatives(place) if place + 1 < len(words) else ():
            for first in self._items(own):
                for row, items in self._by_first.get(first, ()):
                    if not items[1].gap:  # then the next word settles most rows at once
                        if following is None:
                            following = {i for n in alternatives(place + 1) for i in self._items(n)}
                        if items[1][:2] not in following:
                            continue
                    if chosen := self._completed(words, items, [(place, own)], alternatives):
                        yield self._match(row, items, chosen, alternatives)

    def _items(self, own: Alternative) -> tuple[tuple[str, bool], ...]:
        lemma, index, _ = own.analysis
        items = (self._key(own.form), False), (lemma, True)
        return (*items, (own.analysis.headword, True)) if index else items

    def _completed(
        self, words: Sequence[Word], items: _Items, chosen: _Chosen, alternatives: Alternatives
    ) -> _Chosen | None:
        """The nearest way to complete a locution whose first words are chosen."""
        if len(chosen) == len(items):
            return chosen
        item, start = items[len(chosen)], chosen[-1][0] + 1
        inflected = [c for (_, c), each in zip(chosen, items, strict=False) if each.is_lemma]
        for place in range(start, min(start + item.gap + 1, len(words))):
            if (STOP if item.gap else PAUSE).search(marks_between(words, place - 1, place)):
                break
            for own in alternatives(place):
                if item[:2] not in self._items(own):
                    continue
                if item.is_lemma and inflected and not agree(inflected[0].analysis, own.analysis):
                    continue
                if whole := self._completed(words, items, [*chosen, (place, own)], alternatives):
                    return whole
        return None

    def _match(
        self, row: Locution, items: _Items, chosen: _Chosen, alternatives: Alternatives
    ) -> LocutionMatch:
        places, own = zip(*chosen, strict=True)
        inflected = next((n for n, item in enumerate(items) if item.is_lemma), 0)
        shares = [
            sum(each.confidence for each in alternatives(place) if item[:2] in self._items(each))
            for place, item in zip(places, items, strict=True)
            if item.is_lemma
        ]
        whole = locution_analysis(row, own[inflected].analysis)
        return LocutionMatch(places, own, whole, min([1.0, *shares]), invariable=not shares)


def agree(first: Analysis, second: Analysis) -> bool:
    """Whether two analyses agree in case, number and gender."""
    ours, theirs = first.tag, second.tag
    if ours.get("case") and not theirs.get("case"):
        return False
    return all(
        ours.values(f) & theirs.values(f) for f in _AGREEING if ours.get(f) and theirs.get(f)
    )
