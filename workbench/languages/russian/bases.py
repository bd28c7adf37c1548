"""Cuts OpenCorpora's models, where a word has one root however short, into Dupuis's bases.

As he does, we fix the admissible endings first. What remains of each form is a base: замок gives
замок and замк, писать gives пиш and писа, and человек gives человек and люд.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from os.path import commonprefix
from typing import NamedTuple

from workbench.languages.russian.grammemes import rarity_of, tag_of
from workbench.languages.russian.opencorpora import Cell
from workbench.morphology.tags import Tag

NOUN, LONG, SHORT, CARDINAL, VERB = "N", "A", "S", "C", "V"
"""The five morphological categories, by the letter that begins their paradigms' numbers."""

_LONG = "(?:[ыио]й|[ая]я|[оеыи]е|[ую]ю|[ое](?:го|му|й|ю|м)|[ыи](?:х|ми?))"
_CASES = f"(?:[аяуюеиыоьй]|[ое]в|[ая](?:х|ми?)|ью|ьми|{_LONG})?"
_PRESENT = f"[ую]|[еи](?:шь|т|те|м|мте)|[уюая]т|[ийь](?:те)?|[ая]|(?:[уюая]щ|[еио]м){_LONG}"
_PAST = f"[аяеиыуо]?(?:ть|л[аои]?|в|вши|вш{_LONG}|т[аоы]?|т{_LONG})|ти|чь|ши|ш{_LONG}"
_PASSIVE = f"[аяе]?н(?:[аоы]?|н{_LONG})|[еио]м[аоы]?"
_ADMISSIBLE = {
    NOUN: re.compile(_CASES),
    LONG: re.compile(f"{_CASES}|ь(?:[яеи]|е(?:го|му|й|ю|м)|и(?:х|ми?))|ше"),
    CARDINAL: re.compile(f"{_CASES}|[уе](?:х|мя?)|ьмя"),
    VERB: re.compile(f"(?:{_PRESENT}|{_PAST}|{_PASSIVE})?(?:ся|сь)?"),
}
_CATEGORIES = {"noun": NOUN, "pronoun": NOUN, "adjective": LONG, "numeral": CARDINAL, "verb": VERB}
_VERBAL = frozenset({"PRTF", "perf", "impf", "pres", "past", "actv", "pssv"})
_SPELLINGS = frozenset({"V-ie", "V-be"})


class ParadigmCell(NamedTuple):
    ending: str
    tag: Tag
    rarity: int


class Base(NamedTuple):
    """One of a word's bases, as what surrounds its root.

    Without a category, it is a whole form and has one `ParadigmCell`.
    """

    prefix: str
    suffix: str
    category: str
    forms: tuple[ParadigmCell, ...]


class ModelWord(NamedTuple):
    """One word of a model. Иванова, крупнейший and счастие are words in their own right."""

    lemma: Cell
    places: list[int]
    """The model's cells whose occurrences in the corpus count for this word."""
    bases: list[Base]


def entries_of(model: list[Cell]) -> list[ModelWord]:
    words = [(places, [model[place] for place in places]) for places in _words(model)]
    words += [([], cells) for cells in _participles_as_adjectives(model)]
    return [ModelWord(cells[0], places, list(_bases(cells))) for places, cells in words]


def _participles_as_adjectives(model: list[Cell]) -> Iterable[list[Cell]]:
    """The participles that the dictionary marks as also used as adjectives, such as бывший."""
    found: dict[frozenset[str], list[Cell]] = {}
    for cell in model:
        if "Adjx" in cell.grammemes:
            adjective = cell._replace(grammemes=cell.grammemes - _VERBAL | {"ADJF"})
            found.setdefault(cell.grammemes & _VERBAL, []).append(adjective)
    return found.values()


def _words(model: list[Cell]) -> Iterable[list[int]]:
    heads = [cell.grammemes for cell in model if {"NOUN", "nomn"} <= cell.grammemes]
    parting = {mark for head in heads for mark in head & _SPELLINGS}
    if model[0].grammemes & {"Surn", "Patr"}:
        parting |= {"femn", "Infr"}
    words: dict[object, list[int]] = {}
    superlatives = 0
    for place, (_, _, grammemes) in enumerate(model):
        if "Cmp2" in grammemes:  # a spelling rule reads побольше as больше
            continue
        superlatives += {"Supr", "masc", "nomn"} <= grammemes
        key = superlatives if "Supr" in grammemes else grammemes & parting
        words.setdefault(key, []).append(place)
    return words.values()


def _bases(cells: list[Cell]) -> Iterator[Base]:
    shared = frozenset.intersection(*(cell.grammemes for cell in cells))
    groups: dict[tuple[str, str], list[ParadigmCell]] = {}
    for prefix, suffix, grammemes in cells:
        tag = tag_of(grammemes)
        rarity = rarity_of(grammemes - shared) if tag.get("case") != "indecl" else 0
        groups.setdefault((prefix, _category(tag)), []).append(ParadigmCell(suffix, tag, rarity))
    for (prefix, category), forms in groups.items():
        if not category:
            for form in dict.fromkeys(forms):
                yield Base(prefix, form.ending, "", (form._replace(ending=""),))
            continue
        for suffix, served in _cut(forms, category):
            cut = tuple(form._replace(ending=form.ending[len(suffix) :]) for form in served)
            yield Base(prefix, suffix, category, cut)


def _category(tag: Tag) -> str:
    if tag.get("case") == "indecl":
        return ""
    if tag.category == "adjective" and tag.get("length"):
        return SHORT
    return _CATEGORIES.get(tag.category, "")


def _cut(forms: list[ParadigmCell], category: str) -> Iterator[tuple[str, list[ParadigmCell]]]:
    """Cover the forms with few bases, each time taking the one that serves most of those left."""
    if category == SHORT:  # the mobile vowel goes with the ending: крас-ен, крас-на
        yield commonprefix([form.ending for form in forms]), forms
        return
    while forms:
        counts = Counter(base for form in forms for base in _possible(form.ending, category))
        # An infinitive's base keeps its vowel (писа-ть); any other gives up all it can (люд-и).
        longer = 1 if any(form.tag.get("mood") == "inf" for form in forms) else -1
        *_, best = max((count, longer * len(base), base) for base, count in counts.items())
        yield best, [form for form in forms if best in _possible(form.ending, category)]
        forms = [form for form in forms if best not in _possible(form.ending, category)]


@cache
def _possible(suffix: str, category: str) -> tuple[str, ...]:
    admissible, plain = _ADMISSIBLE[category].fullmatch, suffix.replace("ё", "е")
    return tuple(suffix[:cut] for cut in range(len(suffix) + 1) if admissible(plain, cut))
