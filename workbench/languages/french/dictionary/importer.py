"""Compiles Lexique and the DELA into units, frequencies of homographs, and pronunciations."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import sqrt
from pathlib import Path
from typing import NamedTuple

from workbench.languages.base import Tables
from workbench.languages.french.choice.tables import COMPOUNDS, FREQUENCIES, UNLISTED_WORDS
from workbench.languages.french.dictionary import sources, spellings
from workbench.languages.french.dictionary.conjugation import CONJUGATIONS, Conjugations
from workbench.languages.french.dictionary.pronunciations import pronunciations
from workbench.languages.french.dictionary.sources import (
    ADJECTIVE,
    NOUN,
    VERB,
    DictionaryForm,
    rarity,
)
from workbench.languages.french.names import NAME
from workbench.languages.french.speech.tables import PRONUNCIATIONS
from workbench.languages.frequencies import FormFrequency
from workbench.messages import Progress, say
from workbench.morphology.tables.core import ENDINGS, FUSIONS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tables.table import Column, Table, read_shipped
from workbench.morphology.tags import Tag

_LISTED_VERB_FORM = 3
_SERIES_FORM_RARITY = 2
_DICTIONARY_NAME_RARITY = 17
_LEAST_EPITHETS = 1 / 8
_MOST_RECOUNTED = 4
"""A word that has grown more is counted with a name or an English word: have, pat."""
_STEPS = 4


class _Names(NamedTuple):
    rarity: int
    gender: str
    names: str


_NAMES = Table("names", "", _Names, ("names",), {name: Column(name) for name in _Names._fields})


@dataclass(slots=True)
class _Lemma:
    frequency: float = 0.0
    forms: dict[str, str] = field(default_factory=dict)
    """Each form with its gender, if it has only one."""
    genders: set[str] = field(default_factory=set)


def compile_tables(shipped: Lexicon, folder: Path, progress: Progress) -> Tables:
    stage = say("Reading the French dictionaries")
    progress(stage, 0, _STEPS)
    spoken, today = list(sources.lexique()), sources.wordfreq()
    by_form: dict[str, float] = defaultdict(float)
    for entry in spoken:
        by_form[entry.form] += entry.frequency
    open_word = _OpenWords(shipped)
    counted = list(open_word(_recounted(spoken, by_form, today)))
    progress(stage, 1, _STEPS)
    lemmas = _lemmas(counted, open_word(sources.dela()))
    progress(stage, 2, _STEPS)
    units = list(_units(shipped, Conjugations(read_shipped(CONJUGATIONS, folder)), lemmas))
    progress(stage, 3, _STEPS)
    names = list(_names(shipped, read_shipped(_NAMES, folder)))
    units += names
    listed = {unit.stem.lower() for unit in (*names, *shipped.rows(UNITS))}
    listed.update(form for lemma in lemmas.values() for form in lemma.forms if not form.isascii())
    return {
        UNITS: units,
        FREQUENCIES: _frequencies(shipped, counted, lemmas),
        UNLISTED_WORDS: list(spellings.unlisted_words(shipped, today, by_form, listed)),
        COMPOUNDS: list(spellings.compounds(shipped, by_form)),
        PRONUNCIATIONS: list(pronunciations(shipped, spoken)),
    }


def _recounted(
    entries: Sequence[DictionaryForm], totals: Mapping[str, float], today: Mapping[str, float]
) -> Iterator[DictionaryForm]:
    """The entries with frequencies between Lexique's, which are of fiction, and wordfreq's."""
    for entry in entries:
        if entry.form in today and totals[entry.form]:
            factor = min(sqrt(today[entry.form] / totals[entry.form]), _MOST_RECOUNTED)
            entry = entry._replace(frequency=entry.frequency * factor)
        yield entry


class _OpenWords:
    """Passes the entries that the project's own tables leave to the dictionaries."""

    def __init__(self, shipped: Lexicon) -> None:
        units = shipped.rows(UNITS)
        self._defined = {(unit.lemma, shipped.category_of(unit)) for unit in units}
        self._defined -= {(u.lemma, ADJECTIVE) for u in units if u.kind == FORM}
        self._function_words = {row.form for row in shipped.rows(FUSIONS)} | {
            unit.stem
            for unit in units
            if shipped.category_of(unit) not in (NOUN, ADJECTIVE, VERB, "interjection", "foreign")
        }
        self._also_open = {(row.lemma, row.category) for row in shipped.rows(FREQUENCIES)}

    def __call__(self, entries: Iterable[DictionaryForm]) -> Iterator[DictionaryForm]:
        for entry in entries:
            form, lemma, category = entry[:3]
            if not category or len(lemma) < 2 or " " in form or "." in form or form[-1] in "'-":
                continue
            if category == NOUN and lemma != form and entry.gender == "f" and "-" not in form:
                lemma = form.removesuffix("s") if form != lemma + "x" else lemma
                entry = entry._replace(lemma=lemma)  # actrice is its own lemma
            # Both dictionaries list most function words as nouns or adverbs too.
            doubtful = lemma in self._function_words and category != VERB
            if (lemma, category) not in self._defined and (
                not doubtful or (lemma, category) in self._also_open
            ):
                yield entry


def _lemmas(
    counted: Iterable[DictionaryForm], listed: Iterable[DictionaryForm]
) -> dict[tuple[str, str], _Lemma]:
    lemmas: dict[tuple[str, str], _Lemma] = defaultdict(_Lemma)
    for entry in counted:
        lemma = lemmas[entry.lemma, entry.category]
        lemma.frequency += entry.frequency
        lemma.forms[entry.form] = entry.gender
        if entry.form == entry.lemma:  # where Lexique gives no gender, the DELA will
            lemma.genders.update(entry.gender)
    known = {key for key, lemma in lemmas.items() if len(lemma.genders) == 1}
    for entry in listed:
        key = entry.lemma, entry.category
        lemma = lemmas[key]
        lemma.frequency = max(lemma.frequency, entry.frequency)
        lemma.forms[entry.form] = entry.gender
        if key not in known:
            lemma.genders.update(entry.gender or "fm")
    return lemmas


def _units(
    shipped: Lexicon, conjugations: Conjugations, lemmas: dict[tuple[str, str], _Lemma]
) -> Iterator[Unit]:
    series = {category: _Series(shipped, category) for category in (NOUN, ADJECTIVE)}
    for (word, category), lemma in lemmas.items():
        level = rarity(lemma.frequency)
        if category == VERB:
            yield from _verb(conjugations.units(word), level)
        elif category in series:
            yield from series[category].units(word, lemma, level)
        else:
            yield Unit(FORM, word, stem=word, tag=category, rarity=level)


def _names(shipped: Lexicon, rows: Sequence[_Names]) -> Iterator[Unit]:
    """A unit for each proper name. Of two spellings the first stays: Édith, and not Edith."""
    names = [(name, row.rarity, row.gender) for row in rows for name in row.names.split()]
    names += [(name, _DICTIONARY_NAME_RARITY, "") for name in sources.dela_names()]
    keys = shipped.spelling.keys([name for name, _, _ in names])
    for name, level, gender in dict(zip(reversed(keys), reversed(names), strict=True)).values():
        yield Unit(
            FORM,
            name,
            stem=name,
            tag=NAME.updated({"gender": gender} if gender else {}).text,
            rarity=level,
        )


def _verb(units: Sequence[Unit], level: int) -> Iterator[Unit]:
    """A verb's units with their rarity. Être is always an auxiliary, and avoir may be one."""
    for unit in units:
        unit = unit._replace(rarity=level + _form_rarity(unit))
        if unit.lemma != "être":
            yield unit
        if unit.lemma in ("être", "avoir"):
            yield unit._replace(tag=Tag.parse(unit.tag).updated({"kind": "auxiliary"}).text)


def _form_rarity(unit: Unit) -> int:
    """What an ending's rarity would have added, for a form that is listed whole."""
    if unit.kind == STEM:
        return 0
    tag = Tag.parse(unit.tag)
    unusual = 5 * (tag.get("mood") in ("subj", "imp")) + 3 * (tag.get("person") in ("1", "2"))
    return _LISTED_VERB_FORM + unusual


class _Series:
    """Finds the series of endings that gives most of a noun's or an adjective's known forms."""

    def __init__(self, shipped: Lexicon, category: str) -> None:
        self._category = category
        self._endings: dict[str, list[str]] = defaultdict(list)
        for row in shipped.rows(ENDINGS):
            if Tag.parse(row.tag).category == category:
                self._endings[row.selector].append(row.ending)

    def units(self, word: str, lemma: _Lemma, level: int) -> Iterator[Unit]:
        known = lemma.forms.keys() | {word}
        gender = ",".join(sorted(lemma.genders or set(lemma.forms.values()) - {""} or "fm"))
        tag = f"gender={gender}" if self._category == NOUN else ""
        selector, stem, made = self._best(word, known)
        yield Unit(STEM, word, stem=stem, selector=selector, tag=tag, rarity=level)
        for form in sorted(known - made):
            features = {
                "gender": gender if self._category == NOUN else lemma.forms[form] or "f,m",
                "number": "pl" if self._category == NOUN or form[-1] in "sx" else "sg",
            }
            whole = Tag.of(self._category, features).text
            yield Unit(FORM, word, stem=form, tag=whole, rarity=level + _SERIES_FORM_RARITY)

    def _best(self, word: str, known: set[str]) -> tuple[str, str, set[str]]:
        usual = self._usual(word)
        options = []
        for selector in (usual, *self._endings):
            endings = self._endings[selector]
            if word.endswith(endings[0]):
                stem = word.removesuffix(endings[0])
                made = {stem + ending for ending in endings}
                if known <= made and (selector == usual or len(made) == len(known)):
                    return selector, stem, made
                options.append((selector, stem, made))
        return max(options, key=lambda option: len(option[2] & known))

    def _usual(self, word: str) -> str:
        if self._category == NOUN:
            return "noun-same" if word[-1] in "sxz" else "noun-s"
        return {"e": "adjective-mute", "s": "adjective-s", "x": "adjective-x"}.get(
            word[-1], "adjective-e"
        )


def _frequencies(
    shipped: Lexicon, counted: Sequence[DictionaryForm], lemmas: dict[tuple[str, str], _Lemma]
) -> list[FormFrequency]:
    """A form's share of its lemma, where another word is written with the same letters."""
    totals: dict[tuple[str, str, str], float] = defaultdict(float)
    for entry in counted:
        totals[entry[:3]] += entry.frequency
    for form, lemma, category in totals:
        if category == VERB and form.endswith("é"):
            # The auxiliary tells a compound tense. Elsewhere the participle is about as common as
            # its feminine and plural are, and these are rare if it is never an epithet: possédé.
            agreeing = sum(totals.get((form + end, lemma, VERB), 0) for end in ("e", "s"))
            own = totals[form, lemma, VERB]
            totals[form, lemma, VERB] = min(own, max(agreeing, own * _LEAST_EPITHETS))
    keys = shipped.spelling.keys([form for form, _, _ in totals])
    homographs = Counter(keys)
    return [
        FormFrequency(
            form, lemma, category, rarity(total) - rarity(lemmas[lemma, category].frequency)
        )
        for key, ((form, lemma, category), total) in zip(keys, totals.items(), strict=True)
        if homographs[key] > 1
    ]
