"""Looking a Latin lemma up in Lewis and Short's dictionary and in Whitaker's."""

import re
import threading
from collections.abc import Iterator
from functools import cache, cached_property

from workbench.languages.articles import DictionaryEntry, Lookup
from workbench.languages.latin.conventions import assimilated
from workbench.languages.latin.dictionary.importer import data_folder
from workbench.languages.latin.dictionary.variants import loosely
from workbench.languages.latin.lookup.full_glosses import FullGlosses
from workbench.languages.latin.lookup.homographs import clear_best, is_of_verb, scores
from workbench.languages.latin.lookup.outlines import Outlines
from workbench.languages.latin.paradigms import spelled
from workbench.memory import collection_paused
from workbench.messages import say
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis

_loading = threading.Lock()


class LewisAndShort:
    credit: str = say(
        "An outline of the entry in Lewis & Short (1879), extracted by a program from the Perseus"
        " edition (CC BY-SA 4.0). It leaves much out, and may have slips."
    )

    def look_up(self, analyser: Analyser, analysis: Analysis) -> Lookup:
        with _loading, collection_paused():
            shelf = _shelf()
        lexicon = analyser.lexicon
        found = shelf.look_up(lexicon, analysis)
        if not found.entries:
            sources = (shelf.look_up(lexicon, each) for each in _sources(analyser, analysis))
            source = next((each for each in sources if each.entries), None)
            found = source._replace(related=True) if source else shelf.respelled(lexicon, analysis)
        glosses = shelf.full_glosses.of(analysis, lexicon.listed_gloss(analysis))
        return found._replace(full_glosses=glosses)


class _Shelf:
    """Both dictionaries, with the keys of Lewis and Short's entries by their spelling."""

    def __init__(self) -> None:
        self.outlines, self.full_glosses = Outlines(data_folder()), FullGlosses(data_folder())
        self._keys: dict[str, list[str]] = {}
        for key in self.outlines.spans:
            self._keys.setdefault(assimilated(spelled(re.sub(r"[\W\d_]", "", key))), []).append(key)

    @cached_property
    def _loose_keys(self) -> dict[str, list[str]]:
        by_spelling: dict[str, list[str]] = {}
        for spelling, keys in self._keys.items():
            by_spelling.setdefault(loosely(spelling), []).extend(keys)
        return by_spelling

    def look_up(self, lexicon: Lexicon, analysis: Analysis) -> Lookup:
        """The entries that are spelled as the lemma is, narrowed down where its index allows."""
        entries = list(map(self.outlines.entry, self._keys.get(assimilated(analysis.lemma), ())))
        if len(entries) < 2:
            return Lookup(entries)
        fits = _fits(lexicon, analysis, entries)
        best = clear_best(fits)
        if analysis.index.isdecimal() and best is not None:
            meant = [entries[best]]
        else:
            # A few common words have a capital in their key, so one that fits well is kept.
            is_name = any(unit.is_name for unit in lexicon.units_of(*analysis[:2]))
            ordered = sorted(range(len(entries)), key=lambda number: -fits[number])
            meant = [
                entries[number]
                for number in ordered
                if entries[number].headword[0].isupper() == is_name
                or (number == best and not is_name)
            ] or entries
        return Lookup(meant, [entry for entry in entries if entry not in meant])

    def respelled(self, lexicon: Lexicon, analysis: Analysis) -> Lookup:
        """The entries that are spelled nearly as the lemma is, and also mean the same."""
        entries = list(map(self.outlines.entry, self._loose_keys.get(loosely(analysis.lemma), ())))
        best = clear_best(_fits(lexicon, analysis, entries))
        return Lookup() if best is None else Lookup([entries[best]], related=True)


_shelf = cache(_Shelf)


def _fits(lexicon: Lexicon, analysis: Analysis, entries: list[DictionaryEntry]) -> list[float]:
    meanings = [[sense.gloss for sense in entry.senses] for entry in entries]
    fits = scores(lexicon.listed_gloss(analysis), meanings)
    if analysis.tag.category not in ("noun", "adjective"):
        return fits
    return [fit * (not is_of_verb(senses)) for fit, senses in zip(fits, meanings, strict=True)]


def _sources(analyser: Analyser, analysis: Analysis) -> Iterator[Analysis]:
    """The words of which the lemma is itself a form, as FELICITER and BONI are.

    Lewis and Short treat adverbs, participles, substantivised adjectives and many deponents
    under those words.
    """
    lexicon, key = analyser.lexicon, analyser.lexicon.spelling.key
    candidates = analyser.analyse(analysis.lemma.lower())
    for candidate in sorted(candidates, key=lambda each: each.rarity):
        part, *clitics = candidate.parts
        if candidate.guess or candidate.spelling or clitics or not part.unit or part.preverb:
            continue
        fits = bool(part.analysis.tag.get("person")) == (analysis.tag.category == "verb")
        if fits and key(part.unit.lemma) != key(analysis.lemma):
            category = lexicon.category_of(part.unit)
            yield Analysis(part.unit.lemma, part.unit.index, analysis.tag.updated({}, category))
