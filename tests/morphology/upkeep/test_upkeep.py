"""Paradigms, the determination tree, remedies, what notes suppress, and the lexicon check."""

import random

import pytest

from workbench.morphology.analyser import Analyser
from workbench.morphology.generator import generate
from workbench.morphology.paradigm import lay_out, merged
from workbench.morphology.tables.core import (
    ENDINGS,
    HEADWORDS,
    PREVERBS,
    SELECTORS,
    SPELLINGS,
    TERMS,
    UNITS,
)
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR, STEM, Preverb, Selector, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep import lexicon_check
from workbench.morphology.upkeep.analogies import inflections
from workbench.morphology.upkeep.determination import Determination
from workbench.morphology.upkeep.remedies import remedies
from workbench.morphology.upkeep.suppression import has_note, suppressed


def table_of(block):
    return {row.text: [cell[0].form if cell else "" for cell in cells] for row, cells in block.rows}


def lemmas(candidates):
    return {candidate.analyses[0].lemma for candidate in candidates if not candidate.guess}


def test_every_generated_form_is_analysed_back_unless_a_note_forbids_it(latin):
    lexicon, chance = latin.lexicon, random.Random(4)
    analyser = Analyser(lexicon, latin.language.methods)
    units = lexicon.rows(UNITS)
    noted = [unit for unit in units if unit.stop or unit.compound]
    tried = forbidden = 0
    for unit in chance.sample(units, 250) + chance.sample(noted, 25):
        parts = list(generate(lexicon, [unit]))
        for part in chance.sample(parts, min(len(parts), 15)):
            form = part.form.title() if unit.index.isalpha() else part.form.lower()
            found = [candidate.analyses[0] for candidate in analyser.find(form)]
            tried += 1
            if part.ending and part.ending.derives:  # a listed adverb lends it its index
                found = [analysis._replace(index="") for analysis in found]
            if part.analysis not in found:
                forbidden += 1
                assert any(step.note for step in analyser.explain(form)), (form, unit)
    assert tried > 2000 and forbidden < tried / 10


def test_a_noun_is_one_table_of_cases_and_numbers(latin):
    units = [Unit(STEM, "REX", "", "REG", "133"), Unit(GENERATOR, "REX", "", "REX", "133", "", 2)]
    (block,) = lay_out(latin.lexicon.grammar, generate(latin.lexicon, units))
    assert [column.text for column in block.columns] == ["number=sg", "number=pl"]
    assert list(table_of(block).items())[::3] == [
        ("case=nom", ["REX", "REGES"]),
        ("case=gen", ["REGIS", "REGVM"]),
    ]


def test_genders_that_are_alike_share_a_column(latin):
    parts = generate(latin.lexicon, [Unit(STEM, "FORTIS", "", "FORT", "24")])
    first = lay_out(latin.lexicon.grammar, parts)[0]
    assert [column.text for column in first.columns] == ["gender=f,m", "gender=n"]
    assert table_of(first)["case=acc"] == ["FORTEM", "FORTE"]


def test_a_verb_begins_with_the_present_and_no_form_is_left_out(latin):
    parts = list(generate(latin.lexicon, latin.lexicon.units_of("AMO", "")))
    blocks = lay_out(latin.lexicon.grammar, parts)
    assert blocks[0].heading.text == "mood=ind tense=pres"
    assert table_of(blocks[0])["number=pl person=3"] == ["AMANT", "AMANTVR"]
    assert {part for block in blocks for part in block.parts()} == set(parts)


def test_identical_forms_merge_into_ambiguous_values():
    tags = ("case=gen number=sg", "case=dat number=sg", "case=nom number=pl")
    assert [tag.text for tag in merged(map(Tag.parse, tags))] == [
        "case=dat,gen number=sg",
        "case=nom number=pl",
    ]


@pytest.mark.parametrize(
    ("lemma", "true", "selector"),
    [
        ("ZORTVS", "noun m 4 ZORTVS ZORTVVM ZORTVI ZORTVM ZORTV ZORTIBVS", "143"),
        ("ZORTVS", "noun m 2 ZORTVS ZORTI ZORTE ZORTORVM ZORTO ZORTVM ZORTOS ZORTIS", "123"),
        ("ZORPO", "verb 1 ZORPO ZORPAS ZORPAT ZORPAVI ZORPATVS ZORPATI", "51"),
    ],
)
def test_a_few_answers_determine_the_paradigm(latin, lemma, true, selector):
    tree, answers = Determination(latin.lexicon, inflections(latin.lexicon, lemma, False)), {}
    right = {p.form for p in generate(latin.lexicon, [Unit(STEM, lemma, "", lemma[:4], selector)])}
    while question := tree.question(answers):
        fitting = [a for a in question.answers if a in true.split() or a in right]
        if isinstance(question.about, Tag) and len(fitting) > 1:
            about = question.about.features.items()
            parts = generate(latin.lexicon, [Unit(STEM, lemma, "", lemma[:4], selector)])
            own = [p.form for p in parts if all(v in p.analysis.tag.values(n) for n, v in about)]
            fitting = [answer for answer in own if answer in fitting]
        answers[question.about] = fitting[0] if fitting else ""
    assert tree.remaining(answers)[0][0].selector == selector
    assert 1 <= len(answers) <= 5


@pytest.mark.parametrize(
    ("form", "lemma", "false", "note"),
    [
        ("uirum", "VIR", "VIRVS", {"kind": FORM, "stop": 1}),
        ("dos", "DOS", "DEVS", {"kind": GENERATOR, "stop": 2}),
        ("pigre", "PIGRE", "PIGER", {"kind": FORM, "stop": 1}),
        ("audet", "AVDEO", "AVDO", {"kind": STEM, "compound": "whole"}),
    ],
)
def test_denoozs_notes_are_explained_and_proposed_again(latin, form, lemma, false, note):
    lexicon = latin.lexicon.replaced(PREVERBS, [Preverb("AV", host="verb")]).replaced(HEADWORDS, ())
    methods = latin.language.methods
    noted = [unit for unit in lexicon.lemmas[lemma] if has_note(unit)]
    assert false in lemmas(
        suppressed(Analyser(lexicon, methods), noted[0])[form.upper().replace("U", "V")]
    )

    plain = [u._replace(stop=0, compound="") for u in noted if u.kind != FORM]
    analyser = Analyser(lexicon.changed(UNITS, noted, plain), methods)
    wrong = [c for c in analyser.analyse(form) if c.analyses[0].lemma == false]
    best = remedies(analyser, form, wrong)[0]
    old, new = ([unit for unit in side if unit] for side in zip(*best.changes, strict=True))
    assert new[-1] == new[-1]._replace(**note)
    after = Analyser(analyser.lexicon.changed(UNITS, old, new), methods).analyse(form)
    assert lemma in lemmas(after) and false not in lemmas(after)


def test_a_form_unit_leaves_the_compounds_of_its_form_alone(latin):
    analyser = Analyser(latin.lexicon, latin.language.methods)
    false = [c for c in analyser.analyse("canis") if c.analyses[0].lemma == "CANO"]
    (remedy,) = [r for r in remedies(analyser, "canis", false) if "form unit" in r.title]
    assert all(new.compound == "never" for _, new in remedy.changes)


def test_the_check_finds_each_kind_of_fault(latin):
    rosa = Unit(STEM, "ROSA", "", "ROS", "11", "gender=f")
    hidden = Unit(FORM, "ROSE", "", "ROSE", tag="adverb", compound="only")
    stopped = Unit(GENERATOR, "ZORX", "", "ZORX", "133", generator=2)
    units = [
        rosa,
        rosa._replace(stem="ros"),
        Unit(STEM, "ZOT", "", "ZOT", "NEW"),
        hidden,
        stopped,
        Unit(FORM, "ZORXI", "", "ZORX", tag="adverb", stop=1),
    ]
    tables = {table: latin.lexicon.rows(table) for table in (TERMS, SPELLINGS)}
    tables[ENDINGS] = [e for e in latin.lexicon.rows(ENDINGS) if e.selector in ("11", "133")]
    lexicon = Lexicon.of(tables | {UNITS: units, SELECTORS: [Selector("11"), Selector("NEW")]})
    found = {finding.row: finding for finding in lexicon_check.check(lexicon)}
    assert {row: finding.kind for row, finding in found.items()} == {
        units[1]: lexicon_check.DUPLICATE,
        Selector("NEW"): lexicon_check.NO_ENDINGS,
        **dict.fromkeys(units[2:5], lexicon_check.UNREACHABLE),
    }
    assert "ZORXI" in found[stopped].reason and "no preverbs" in found[hidden].reason
    assert lexicon_check.lemmas_by_category(lexicon)["noun"] == (2, 3)
