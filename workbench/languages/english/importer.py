"""The open classes, compiled from lemminflect's table of inflections into units."""

import gzip
import re
from collections.abc import Iterator, Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from workbench.languages.base import Tables
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tables.table import Table, read_shipped
from workbench.morphology.tags import Tag

_CATEGORIES = {"noun": "noun", "verb": "verb", "adj": "adjective", "adv": "adverb"}
_COLUMNS = {
    "noun": ("number=pl",),
    "verb": ("verbform=past", "verbform=pp", "verbform=ing", "number=sg person=3 verbform=pres"),
    "adjective": ("degree=comp", "degree=sup"),
    "adverb": ("degree=comp", "degree=sup"),
}
_OF_THE_LEMMA = {"noun": ("number=sg",), "verb": ("verbform=inf", "verbform=pres")}
_NAME = "NAME"
_PAST, _PARTICIPLE = "verb verbform=past", "verb verbform=pp"
_USUAL, _SECONDARY, _PARTICIPIAL = 2, 4, 6
_SHORTEST = 2
_ADJECTIVAL = re.compile(
    r"(?:al|ic|ive|ous|[ae]nt|[ai]ble|ful|ish|ese|an|ar|ile|ior|ern|id|[iyx])$"
)

Forms = set[tuple[str, str]]
"""Forms, each with its tag."""


class UsageRow(NamedTuple):
    category: str
    rarity: int
    words: str


USAGE = Table("usage", "", UsageRow, ("category", "words"), {})


def compile_dictionary(shipped: Lexicon, folder: Path) -> Tables:
    """Compile the units from the package's data file: importing it would load neural models."""
    usage = {
        (word, row.category): row.rarity
        for row in read_shipped(USAGE, folder)
        for word in row.words.split()
    }
    own = {(u.stem, Tag.parse(u.tag).category) for u in shipped.rows(UNITS) if u.kind == FORM}
    own_forms = {form for form, _ in own}
    paradigms = _UnitMaker(shipped)
    entries = dict(_entries())
    units: list[Unit] = []
    for (lemma, category), forms in entries.items():
        if lemma in own_forms and ((lemma, category) not in usage or (lemma, category) in own):
            continue
        rarity = usage.get((lemma, category), _usual_rarity(lemma, category, entries))
        if category == "noun" and lemma[0].isupper():
            units.append(Unit(STEM, lemma, "", lemma, _NAME, rarity=rarity))
        else:
            units += paradigms.units(lemma, category, forms, rarity)
            units += paradigms.form_units(lemma, _regular_participles(forms), rarity)
    return {UNITS: units}


def _regular_participles(forms: Forms) -> Forms:
    """Beside “learnt” and “proven”, the dictionary has “learned” and “proved” as pasts only."""
    pasts = (form for form, tag in forms if tag == _PAST and form.endswith("ed"))
    return {(form, _PARTICIPLE) for form in pasts} - forms


def _entries() -> Iterator[tuple[tuple[str, str], Forms]]:
    path = metadata.distribution("lemminflect").locate_file("lemminflect/resources/infl_lu.csv.gz")
    with gzip.open(str(path), "rt", encoding="utf-8") as lines:
        for line in lines:
            lemma, kind, *cells = line.rstrip("\n").split(",")
            if len(lemma) < _SHORTEST or not lemma.isalpha():
                continue
            category = _CATEGORIES[kind]
            if category == "verb":
                cells[1] = cells[1] or cells[0]
            forms = {
                (lemma, f"{category} {features}".strip())
                for features in _OF_THE_LEMMA.get(category, ("",))
            }
            for features, cell in zip(_COLUMNS[category], cells, strict=False):
                # The dictionary gives an uncountable noun as its own plural.
                spelled = [f for f in cell.split("/") if f and (category != "noun" or f != lemma)]
                if category == "noun" and cell == lemma and lemma.endswith("s"):
                    spelled = [] if lemma.endswith(("ss", "us", "is")) else [lemma]
                forms.update((form, f"{category} {features}") for form in spelled)
            yield (lemma, category), forms


def _usual_rarity(lemma: str, category: str, entries: Mapping[tuple[str, str], Forms]) -> int:
    """A lemma's rarity in one category. An adjective that looks like one leads, then the noun."""
    if category != "verb" and lemma.endswith(("ed", "ing")):
        return _PARTICIPIAL if category == "adjective" else _SECONDARY - 1
    adjective = entries.get((lemma, "adjective"), ())
    is_adjective = len(adjective) > 1 or bool(adjective and _ADJECTIVAL.search(lemma))
    is_noun = (lemma, "noun") in entries
    yields = {
        "adjective": is_noun and not is_adjective,
        "noun": is_adjective,
        "verb": is_noun or bool(adjective),
        "adverb": bool(adjective),
    }
    return _SECONDARY + (category == "adjective") if yields[category] else _USUAL


class _UnitMaker:
    """Covers a word's forms with stems and selectors. What is left over becomes form units."""

    def __init__(self, shipped: Lexicon) -> None:
        selectors: dict[str, list[tuple[str, str]]] = {}
        self._rarities: dict[str, int] = {}
        for row in shipped.rows(ENDINGS):
            if not row.derives and row.selector != _NAME:
                selectors.setdefault(row.selector, []).append((row.ending, row.tag))
                self._rarities[row.tag] = row.rarity
        self._selectors: dict[str, list[tuple[str, Sequence[tuple[str, str]]]]] = {}
        for name, endings in sorted(selectors.items(), key=lambda item: -len(item[1])):
            category = Tag.parse(endings[0][1]).category
            self._selectors.setdefault(category, []).append((name, endings))

    def units(self, lemma: str, category: str, forms: Forms, rarity: int) -> Iterator[Unit]:
        left = set(forms)
        for selector, endings in self._selectors[category]:
            first, first_tag = endings[0]
            for form in sorted(f for f, tag in left if tag == first_tag and f.endswith(first)):
                stem = form.removesuffix(first)
                made = {(stem + ending, tag) for ending, tag in endings}
                if stem and made <= left:
                    left -= made
                    yield Unit(STEM, lemma, "", stem, selector, rarity=rarity)
            if not left:
                return
        yield from self.form_units(lemma, left, rarity)

    def form_units(self, lemma: str, forms: Forms, rarity: int) -> Iterator[Unit]:
        for form, tag in sorted(forms):
            yield Unit(FORM, lemma, "", form, tag=tag, rarity=rarity + self._rarities.get(tag, 0))
