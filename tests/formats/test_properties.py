"""What holds for any text, checked on seeded random ones."""

import json
import re
from dataclasses import replace
from random import Random

import pytest

from tests.formats.generated import (
    ANALYSED,
    VOCABULARY,
    check_survival,
    check_well_formed,
    damaged,
    other_projects_files,
    random_text,
    random_word,
    sound_files,
    unanalysed_files,
)
from tests.formats.tools import EST, analyses, forms
from workbench.formats.base import tokeniser_for
from workbench.languages.latin.codes import five_code, nine_code
from workbench.text.model import Decision

SEEDS = range(25)


def coded(code):
    return lambda analysis: (analysis.lemma, analysis.index, code(analysis.tag))


HELD = {
    "conllu": (lambda analysis: analysis, "reference ends_sentence role subordination note join"),
    "cards": (coded(five_code), "reference ends_sentence role subordination"),
    "apn": (coded(nine_code), "reference ends_sentence subordination"),
    "bpn": (coded(nine_code), "reference ends_sentence subordination"),
    "tei": (coded(lambda tag: five_code(tag)[:2]), "reference ends_sentence role"),
    "tsv": (lambda analysis: (analysis.lemma, nine_code(analysis.tag)[2:6]), "ends_sentence"),
}
"""What each format holds of an analysis, and of a word."""


def held(text, format):
    of_analysis, fields = HELD[format]
    return [
        (word.form, [*map(of_analysis, reading)], [getattr(word, name) for name in fields.split()])
        for word, reading in zip(text.words, analyses(text), strict=True)
    ]


@pytest.mark.parametrize("format", HELD)
def test_what_a_format_holds_is_read_back(la, format):
    for seed in SEEDS:
        text = random_text(la, Random(seed))
        written = la.write(text, format)
        check_well_formed(format, written)
        opened = la.open(written)
        doubts = [warning for warning in opened.warnings if "as notes" not in warning]
        assert (opened.format, doubts) == (format, []), seed
        assert held(opened.text, format) == held(text, format), seed
        if format in ANALYSED:
            assert la.write(opened.text, format) == written, seed


@pytest.mark.parametrize("format", ANALYSED)
def test_edits_to_an_analysed_file_are_all_written(la, format):
    for seed in SEEDS:
        random = Random(seed)
        text = la.read(la.write(random_text(la, random), format))
        words = list(text.words)
        for new_id in range(1000, 1000 + random.randint(1, 3)):
            place = random.choice([n for n, word in enumerate(words) if not word.join])
            old, new = words[place], random_word(la, random)
            words[place : place + 1] = random.choice(
                [
                    [old._replace(form=new.form, decision=new.decision, subordination="")],
                    [old._replace(ends_sentence=True, after=". ")],
                    [new._replace(id=new_id, reference=old.reference, role=old.role), old],
                    [old] if old.ends_sentence else [],
                ]
            )
        edited = replace(text, words=words)
        written = la.write(edited, format)
        check_well_formed(format, written)
        again = la.read(written)
        assert [each[:2] for each in held(again, format)] == [
            each[:2] for each in held(edited, format)
        ], seed
        assert [w.ends_sentence for w in again.words] == [w.ends_sentence for w in words], seed


def test_listing_and_json_lines_have_every_word_with_its_decision_first(la):
    for seed in SEEDS:
        text = random_text(la, Random(seed))
        expected = [(word.form, word.decision.reading[0][1].lemma) for word in text.words]
        records = map(json.loads, la.write(text, "jsonl").splitlines())
        assert [(r["form"], r["candidates"][0]["parts"][0]["lemma"]) for r in records] == expected
        assert re.findall(r"(\w+) +\* (\S+)", la.write(text, "listing")) == expected


def test_each_reader_of_bare_text_is_recognised_and_gives_the_words(la):
    for seed in SEEDS:
        random = Random(seed)
        words = random.choices(VOCABULARY, k=random.randint(3, 40))
        for format, data in unanalysed_files(words, random).items():
            opened = la.open(data)
            assert (opened.format, forms(opened.text)) == (format, words), seed


def test_an_edition_gets_every_word_however_it_is_broken(la):
    for seed in SEEDS:
        random = Random(seed)
        text = la.read(other_projects_files(random.choices(VOCABULARY, k=12), random)["epidoc"])
        words = [each._replace(decision=Decision(((each.form, EST),))) for each in text.words]
        again = la.read(la.write(replace(text, words=words), "tei-edition"))
        assert (forms(again), analyses(again)) == (forms(text), [[EST]] * len(words)), seed


def test_the_tokeniser_loses_no_character(latin):
    tokeniser = tokeniser_for(latin.language, latin.lexicon)
    for seed in range(300):
        random = Random(seed)
        text = "".join(random.choices([*"abM é'’.,-«»\n  1", "Cn.", "est"], k=30)) + "a"
        assert "".join(w.before + w.form + w.after for w in tokeniser.cut(text)) == text


def test_a_damaged_file_is_refused_or_read_and_never_crashes(la):
    read = []
    for seed in range(12):
        random = Random(seed)
        for data in sound_files(la, random).values():
            read.append(check_survival(la, damaged(data, random)))
    assert any(read) and not all(read)
