"""The compiled dictionary, against what Dupuis asks of a dictionary of bases."""

import hashlib
import random
from importlib import metadata

import pytest

from workbench.errors import MissingDictionary
from workbench.languages import shipped_language
from workbench.languages.russian.opencorpora import Dictionary
from workbench.morphology.generator import generate
from workbench.morphology.reduction import reduced_paradigm
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.validation import validate
from workbench.morphology.tags import Tag


def paradigm(engine, lemma):
    return reduced_paradigm(generate(engine.lexicon, engine.lexicon.units_of(lemma, "")))


@pytest.mark.parametrize(
    ("lemma", "categories"),
    [("стол", "N"), ("ты", "N"), ("умный", "AS"), ("пять", "C"), ("читать", "V")],
)
def test_five_categories(russian, lemma, categories):
    assert {unit.selector[0] for unit in russian.lexicon.units_of(lemma, "")} == set(categories)


@pytest.mark.parametrize(
    ("lemma", "bases"),
    [
        ("читать", "чита"),
        ("писать", "писа пиш"),
        ("рисовать", "рисова рису"),
        ("ходить", "ход хож"),
        ("отец", "отец отц отч"),
        ("кошка", "кошк кошек"),
    ],
)
def test_bases(russian, lemma, bases):
    assert {unit.stem for unit in russian.lexicon.units_of(lemma, "")} == set(bases.split())


def test_full_declension_shows_identical_forms_as_one(russian):
    forms = paradigm(russian, "стол")
    assert " ".join(forms) == "стол стола столу столом столе столы столов столам столами столах"
    assert [a.tag.get("case") for a in forms["стол"]] == ["acc,nom"]


def test_defective_paradigms(russian):
    numbers = {a.tag.get("number") for each in paradigm(russian, "ножницы").values() for a in each}
    assert numbers == {"pl"}
    persons = {a.tag.get("person") for each in paradigm(russian, "светать").values() for a in each}
    assert not persons & {"1", "2"}


def test_codes_in_plain_words(russian):
    (analysis,) = paradigm(russian, "стол")["стол"]
    grammar = russian.lexicon.grammar
    described = grammar.describe(analysis.tag, short=False)
    assert described == "noun, nominative/accusative singular masculine inanimate"
    assert grammar.upos(Tag.parse("noun kind=surname")) == "PROPN"


def test_generated_forms_are_analysed_back(russian):
    lexicon = russian.lexicon
    for part in generate(lexicon, random.Random(1).sample(lexicon.rows(UNITS), 300)):
        found = [c.parts[0].analysis for c in russian.analyser().analyse(part.form)]
        assert part.analysis.lemma in {analysis.lemma for analysis in found}, part


def test_cutting_into_bases_loses_no_form(russian):
    dictionary = Dictionary()
    for lemma in ("идти", "ребёнок", "лёгкий", "двести", "жечь", "дать", "она", "путь"):
        for root, model, _ in dictionary.readings(lemma):
            for prefix, suffix, _ in dictionary.models[model]:
                found = russian.analyser().analyse(prefix + root + suffix)
                assert found and not found[0].guess, prefix + root + suffix


def test_rows_are_valid_and_their_keys_distinct(russian):
    lexicon, chance = russian.lexicon, random.Random(2)
    shipped = russian.language.shipped_tables()
    for table in russian.language.tables:
        rows = lexicon.rows(table)
        assert len({table.key_of(row) for row in shipped[table]}) == len(shipped[table])
        for row in (*shipped[table], *chance.sample(rows, min(len(rows), 1500))):
            validate(lexicon, table, row)


def test_each_paradigm_is_described_and_has_an_example(russian):
    selectors = russian.lexicon.rows(SELECTORS)
    assert all(row.description and row.example for row in selectors)
    assert {row.selector[0] for row in selectors if row.guess} == set("NASV")


def test_paradigms_keep_their_numbers(russian):
    """Users' own units name these numbers: a change here needs a migration of their workspaces."""
    endings = sorted({(row.selector, row.ending) for row in russian.lexicon.rows(ENDINGS)})
    assert hashlib.sha256(str(endings).encode()).hexdigest()[:12] == "ec9b1f698b2b"


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    def absent(package):
        raise metadata.PackageNotFoundError(package)

    monkeypatch.setattr(metadata, "version", absent)
    with pytest.raises(MissingDictionary, match=r'pip install "\.\[russian\]"'):
        shipped_language("ru").package_versions()
