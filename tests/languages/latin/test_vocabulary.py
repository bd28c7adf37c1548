"""Later Latin: one lemma for one word, no invented ones, productive suffixes and names."""

import pytest

from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.core import SUFFIXES, UNITS
from workbench.morphology.tables.rows import STEM, Unit


def lemmas(latin, form):
    return {c.analyses[0].lemma for c in latin.analyser().analyse(form) if not c.guess}


def pairs(text):
    return [tuple(pair.split()) for pair in text.replace("\n", "|").split("|") if pair.strip()]


@pytest.mark.parametrize(
    ("form", "lemma"),
    pairs("""
    coelum CAELVM | coelestia CAELESTIS | authoritate AVCTORITAS | authorem AVCTOR
    orfanus ORPHANVS | colafum COLAPHVS | ammiratio ADMIRATIO | nubs NVBES | haeredem HERES
    elemosinam ELEEMOSYNA | Iohannem IOANNES | Hierusalem IERVSALEM | Virgilius VERGILIVS
    """),
)
def test_the_spellings_of_a_word_share_its_lemma(latin, form, lemma):
    found = lemmas(latin, form)
    assert lemma in found
    assert not [other for other in found - {lemma} if other[:4] == form[:4].upper() != lemma[:4]]


def test_a_later_spelling_stands_beside_the_word_that_it_looks_like(latin):
    assert {"HERES", "HAEREO"} <= lemmas(latin, "haeres")


@pytest.mark.parametrize(
    ("form", "invented"),
    pairs("""
    diuisa DIVIDEO | diuisa DIVISO | coempta COIMO | peracta PERIGO | perigo PERIGO | Recis REX
    coacta COIGO | conuenit CONVENEO | oblata OBFERO | militum MILITVS | natura NATVRO
    Rheni RHENI | arbitror ARBITRO
    """),
)
def test_no_word_is_invented(latin, form, invented):
    assert invented not in lemmas(latin, form)


def test_a_very_rare_word_counts_where_nothing_else_fits_and_why_tells_of_it(latin):
    assert "ARBITRO" in lemmas(latin, "arbitrabam")
    steps = latin.analyser().explain("arbitror")
    assert any(step.note and step.unit.lemma == "ARBITRO" for step in steps)


@pytest.mark.parametrize(
    ("form", "lemma"),
    pairs("""
    papam PAPA | missae MISSA | litora LITVS | equitatu EQVITATVS | genesis GENESIS | est EDO
    """),
)
def test_a_real_word_is_not_hidden_by_a_commoner_one(latin, form, lemma):
    assert lemma in lemmas(latin, form)


@pytest.mark.parametrize(
    ("form", "lemma", "features"),
    pairs("""
    ancillabus ANCILLA case=abl,number=pl | monachabus MONACHA case=dat
    basin BASIS case=acc | phraseos PHRASIS case=gen | Neapoleos NEAPOLIS case=gen
    epigrammaton EPIGRAMMA case=gen,number=pl | Simoentis SIMOIS case=gen
    misti MITTO person=2,tense=perf | discesse DISCEDO mood=inf | iusti IVBEO class=2
    dixemus DICO tense=plup | transiebant TRANSEO tense=impf,class=6 | periet PEREO tense=fut
    Regis REX case=gen | Abrahae ABRAHAM case=gen | Samuelem SAMVEL case=acc
    conclaudit CONCLVDO tense=pres
    """),
)
def test_rarer_inflections(latin, form, lemma, features):
    wanted = [feature.split("=") for feature in features.split(",")]
    found = [c.analyses[0] for c in latin.analyser().analyse(form) if not c.guess]
    assert any(a.lemma == lemma and all(a.tag.get(f) == v for f, v in wanted) for a in found)


@pytest.mark.parametrize(
    ("form", "headword"),
    [
        ("zurgationem", "ZVRGATIO"), ("zurgatoribus", "ZVRGATOR"), ("zurgatrix", "ZVRGATRIX"),
        ("zurgatiuam", "ZVRGATIVVS"), ("zurgabilia", "ZVRGABILIS"), ("zurganter", "ZVRGANTER"),
        ("zurgabilitate", "ZVRGABILITAS"), ("zorbitatem", "ZORBITAS"), ("inzorbum", "INZORBVS"),
        ("zorbaliter", "ZORBALITER"), ("zurgacionis", "ZVRGATIO"), ("zurgatioque", "ZVRGATIO"),
        ("Zanthanorum", "ZANTHANVS A"), ("Zimbensem", "ZIMBENSIS A"),
        ("Zilperto", "ZILPERTVS N"), ("Zilpertoque", "ZILPERTVS N"),
    ],
)  # fmt: skip
def test_a_productive_suffix_gives_a_real_lemma(latin, form, headword):
    units = [
        Unit(STEM, "ZVRGO", "", "ZVRG", "51"),
        Unit(STEM, "ZVRGO", "", "ZVRGAT", "518"),
        Unit(STEM, "ZORBVS", "", "ZORB", "21"),
        Unit(STEM, "ZANTHA", "N", "ZANTH", "11"),
    ]
    before = Analyser(latin.lexicon, latin.language.methods)
    before.analyse(form)
    after = before.after_edit(latin.lexicon.changed(UNITS, (), units), units)
    assert headword in {c.analyses[0].headword for c in after.analyse(form) if not c.guess}


def test_a_suffix_needs_its_base_and_its_row(latin):
    assert not lemmas(latin, "zurgationem") and not lemmas(latin, "zilperto")
    without = Analyser(latin.lexicon.replaced(SUFFIXES, ()), latin.language.methods)
    assert lemmas(latin, "ambulabilitas") == {"AMBVLABILITAS"}
    assert all(candidate.guess for candidate in without.analyse("ambulabilitas"))
