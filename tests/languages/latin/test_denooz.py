"""The worked examples of chapters III to V of Denooz's paper, on the shipped lexicon.

Where the paper shows what goes wrong without a note, the test takes the note away.
"""

import pytest

from workbench.languages.latin.codes import five_code, gender_digit
from workbench.morphology.analyser import Analyser
from workbench.morphology.generator import generate
from workbench.morphology.tables.core import ENDINGS, HEADWORDS, PREVERBS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR, STEM, Preverb, Unit

# Selector, lemma and stem from the table of chapter III, then a form of that stem and its code.
SELECTOR_EXAMPLES = """
11 AMICITIA AMICITI amicitiam 11C00 | 123 SERVVS SERV serue 12B00 | 126 DONVM DON dona 12J00
13 MONITIO MONITI monitionem 13C00 | 131 GENITOR GENIT genitoris 13D00
132 AVCTORITAS AVCTORIT auctoritas 13A00 | 133 REX REG regum 13M00 | 136 ITER ITINER itinera 13L00
137 MARE MAR maria 13J00 | 143 MANVS MAN manuum 14M00 | 146 GENV GEN genua 14J00
15 DIES DIE diebus 15O00 | 2& DETERIOR DETER deteriorem 2&C00
2- DETERRIMVS DETERRIM deterrimus 2-A00 | 21 BONVS BON bonarum 21M00 | 22 VETVS VET uetera 22J00
23 ACER ACR acria 23J00 | 24 FORTIS FORT fortior 2DA00 | 25 FELIX FELIC felicissimus 2NA00
26 MEMOR MEMOR memorem 26C00 | 2F IVVENIS IVN iunior 2FA00 | 2J POSTREMVS POSTREM postremus 2JA00
2K PAVPERRIMVS PAVPERRIM pauperrimus 2KA00 | 2L CELERRIMVS CELERRIM celerrimus 2LA00
2M DIFFICILLIMVS DIFFICILLIM difficillimus 2MA00 | 2O VBERRIMVS VBERRIM uberrimus 2OA00
32 DECIMVS DECIM decimam 32C00 | 33 BINVS BIN binos 33L00 | 34 DVPLEX DVPL duplicem 34C00
42 NOSTER NOSTR nostram 42C00 | 48 NVLLVS NVLL nullius 48D00
51 AMO AM amabat 51C12 | 514 AMO AMAV amauit 51C14 | 518 AMO AMAT amatus 5AA44
52 MONEO MONE monet 52C11 | 524 MONEO MONV monuit 52C14 | 528 MONEO MONIT monitus 5BA44
53 ACVO ACV acuunt 53L11 | 534 ACVO ACV acuerat 53C15 | 538 ACVO ACVT acutus 5CA44
54 VESTIO VESTI uestiunt 54L11 | 544 VESTIO VESTI uestiit 54C14 | 548 VESTIO VESTIT uestitus 5DA44
55 CAPIO CAP capiunt 55L11 | 554 CAPIO CEP cepit 55C14 | 558 CAPIO CAPT captus 5EA44
564 AVFERO ABSTVL abstulit 56C14 | 568 AVFERO ABLAT ablatus 5FA44
5J HORTOR HORT hortatur 5JC11 | 5J8 HORTOR HORTAT hortatus 5JA44
5K VEREOR VERE ueretur 5KC11 | 5K8 VEREOR VERIT ueritus 5KA44
5L LABOR LAB labitur 5LC11 | 5L8 LABOR LAPS lapsus 5LA44
5M MENTIOR MENTI mentitur 5MC11 | 5M8 MENTIOR MENTIT mentitus 5MA44
5N PATIOR PAT patitur 5NC11 | 5N8 PATIOR PASS passus 5NA44
5S AVDEO AVDE audet 5SC11 | 5S8 AVDEO AVS ausus 5SA44
5T FIDO FID fidit 5TC11 | 5T8 FIDO FIS fisus 5TA44
"""
EXAMPLES = [row.split() for row in SELECTOR_EXAMPLES.strip().replace("\n", "|").split("|")]


def cards(candidates, lemma=None):
    """`LEMMA code` for each uncut candidate, or the codes of one lemma."""
    analyses = [c.parts[0].analysis for c in candidates if len(c.parts) == 1 and not c.guess]
    if lemma:
        return {five_code(a.tag) for a in analyses if a.lemma == lemma}
    return {f"{a.headword} {five_code(a.tag)}" for a in analyses}


def unit_of(analyser, stem, **wanted):
    units = analyser.lexicon.stems[analyser.lexicon.spelling.key(stem)]
    return next(u for u in units if all(getattr(u, k) == v for k, v in wanted.items()))


@pytest.fixture(scope="module")
def analyser(latin):
    return latin.analyser()


@pytest.fixture(scope="module")
def with_only(latin):
    """An analyser with the shipped endings and rules, but just the given units."""

    def make(*units, preverbs=()):
        own = {UNITS: units, PREVERBS: preverbs, HEADWORDS: ()}
        lexicon = latin.lexicon
        for table, rows in own.items():
            lexicon = lexicon.replaced(table, rows)
        return Analyser(lexicon)

    return make


def test_there_are_examples_of_all_62_selectors(latin):
    selectors = {selector for selector, *_ in EXAMPLES}
    assert len(selectors) == 62
    assert selectors <= {row.selector for row in latin.lexicon.rows(SELECTORS)}
    assert len(latin.lexicon.rows(ENDINGS)) >= 3068


@pytest.mark.parametrize(("selector", "lemma", "stem", "form", "code"), EXAMPLES)
def test_selector(analyser, with_only, selector, lemma, stem, form, code):
    as_printed = with_only(Unit(STEM, lemma, "", stem, selector))
    assert code in cards(as_printed.analyse(form), lemma)
    assert any(not candidate.guess for candidate in analyser.analyse(form))


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("amicitiae", "AMICITIA 11D00, AMICITIA 11E00, AMICITIA 11J00, AMICITIA 11K00"),
        ("amabat", "AMO 51C12"),
        ("amat", "AMO 51C11"),
        ("errant", "ERRO 2 51L11"),
        ("non", "NON 68000"),
        ("ab", "AB 70600"),
        ("mihi", "EGO 41E00"),
        ("aio", "AIO 56A11"),
        ("quos", "QVI 1 46L00, QVIS 1 47L00, QVIS 2 48L00"),
        ("uirum", "VIR 12C00"),
        ("pigre", "PIGRE 60000"),
        ("agmen", "AGMEN 13A00, AGMEN 13B00, AGMEN 13C00"),
        ("Caesar", "CAESAR N 13A00, CAESAR N 13B00"),
        ("Caesaris", "CAESAR N 13D00"),
        ("Caesare", "CAESAR N 13F00"),
        ("diuitiae", "DIVITIAE 11J00, DIVITIAE 11K00"),
        ("multitudines", "MVLTITVDO 13J00, MVLTITVDO 13K00, MVLTITVDO 13L00"),
        ("consuetudinem", "CONSVETVDO 13C00"),
        ("dos", "DOS 13A00, DOS 13B00"),
        ("do", "DO 51A11"),
        ("det", "DO 51C31"),
        ("audet", "AVDEO 5SC11"),
        ("condet", "CONDO 53C13"),
        ("circumdat", "CIRCVMDO 51C11"),
        ("time", "TIMEO 52B21"),
        ("audi", "AVDIO 54B21"),
        ("facillimus", "FACILIS 2MA00"),
    ],
)
def test_all_the_analyses_of_a_form(analyser, form, expected):
    assert cards(analyser.analyse(form)) == set(expected.split(", "))


@pytest.mark.parametrize(
    ("form", "lemma", "expected"),
    [
        ("ad", "AD", "70300"),
        ("a", "AB", "70600"),
        ("e", "EX", "70600"),
        ("est", "SVM", "56C11"),
        ("sum", "SVM", "56A11"),
        ("aeque", "AEQVE", "60000"),
        ("felicius", "FELICITER", "6&000"),
        ("facilior", "FACILIS", "2DA00"),
        ("maleficentior", "MALEFICVS", "2AA00"),
        ("noster", "NOSTER", "42A00"),
        ("di", "DEVS", "12J00"),
        ("dis", "DEVS", "12O00"),
        ("die", "DIES", "15F00"),
        ("mone", "MONEO", "52B21"),
        ("consul", "CONSVL", "13A00"),
        ("amauere", "AMO", "51L14"),
        ("amauerunt", "AMO", "51L14"),
        ("genitas", "GIGNO", "5CL44"),
        ("dementia", "DEMENTIA", "11A00 11B00 11F00"),
        ("dementia", "DEMENS", "25J00 25L00"),
        ("adamas", "ADAMO", "51B11"),
        ("amor", "AMOR", "13A00"),
        ("tempus", "TEMPVS", "13A00"),
    ],
)
def test_some_analyses_of_a_form(analyser, form, lemma, expected):
    assert cards(analyser.analyse(form), lemma) >= set(expected.split())


def test_a_selector_keeps_out_the_endings_of_another_gender_or_type(analyser):
    assert not cards(analyser.analyse("domina"), "DOMINVS")
    assert not cards(analyser.analyse("genitas"), "GENITOR")
    assert not cards(analyser.analyse("dementia"), "DEMENTIO")
    nouns = {code for code in cards(analyser.analyse("seruum"), "SERVVS") if code[0] == "1"}
    assert nouns == {"12C00"}


def test_an_index_tells_homographs_apart(analyser):
    glosses = {
        analysis.index: analyser.lexicon.gloss(analysis)
        for candidate in analyser.analyse("tempus")
        for analysis in candidate.analyses
    }
    assert "time" in glosses["1"]
    assert "temple" in glosses["2"]


def test_quos_is_masculine(analyser):
    assert {gender_digit(c.parts[0].analysis.tag) for c in analyser.analyse("quos")} == {"4"}


def test_equal_stems_are_each_consulted(with_only):
    analyser = with_only(
        Unit(STEM, "ALTVM", "", "ALT", "126"),
        Unit(STEM, "ALTOR", "", "ALT", "131"),
        Unit(STEM, "ALTVS", "1", "ALT", "143"),
        Unit(STEM, "ALTVS", "2", "ALT", "21"),
        Unit(STEM, "ALO", "", "ALT", "538"),
    )
    lemmas = {c.parts[0].analysis.headword for c in analyser.analyse("altum")}
    assert lemmas == {"ALTVM", "ALTVS 1", "ALTVS 2", "ALO"}


def test_a_generator_gives_two_or_three_analyses_and_may_be_a_stem_too(with_only):
    analyser = with_only(
        Unit(GENERATOR, "AGMEN", "", "AGMEN", "13", generator=3),
        Unit(STEM, "CAESAR", "", "CAESAR", "133", generator=2),
    )
    assert cards(analyser.analyse("agmen"), "AGMEN") == {"13A00", "13B00", "13C00"}
    assert not cards(analyser.analyse("agmeno"))
    assert cards(analyser.analyse("Caesar"), "CAESAR") == {"13A00", "13B00"}
    assert cards(analyser.analyse("Caesaris"), "CAESAR") == {"13D00"}


def test_an_adverb_of_manner_is_made_from_its_adjective(with_only):
    analyser = with_only(
        Unit(STEM, "AEQVVS", "", "AEQV", "21"), Unit(STEM, "FELIX", "", "FELIC", "25")
    )
    assert "AEQVE 60000" in cards(analyser.analyse("aeque"))
    assert "AEQVE 6-000" in cards(analyser.analyse("aequissime"))
    assert "FELICITER 6&000" in cards(analyser.analyse("felicius"))


@pytest.mark.parametrize(
    ("form", "stem", "unit", "suppressed"),
    [
        ("uirum", "VIRVM", {"stop": 1}, "VIRVS 12A00, VIRVS 12B00, VIRVS 12C00"),
        ("pigre", "PIGRE", {"stop": 1}, "PIGER 21B00"),
        ("dos", "DOS", {"stop": 2}, "DEVS 12L00"),
        ("diuitiae", "DIVITI", {"plural_only": True}, "DIVITIAE 11D00, DIVITIAE 11E00"),
        ("do", "D", {"plural_only": True}, "DEVS 12E00, DEVS 12F00"),
        ("det", "D", {"compound": "only"}, "DO 53C13"),
        ("condet", "D", {"compound": "never"}, "CONDO 51C31"),
    ],
)
def test_what_a_note_suppresses(analyser, form, stem, unit, suppressed):
    without = cards(analyser.without_notes(form, unit_of(analyser, stem, **unit)))
    assert without - cards(analyser.analyse(form)) == set(suppressed.split(", "))


def test_no_preverb_is_tried_on_audet(with_only):
    audeo = Unit(STEM, "AVDEO", "", "AVDE", "5S", compound="whole")
    dare, dere = Unit(STEM, "DO", "", "D", "51"), Unit(STEM, "DO", "", "D", "53", compound="only")
    analyser = with_only(audeo, dare, dere, preverbs=[Preverb("AV", host="verb")])
    assert cards(analyser.analyse("audet")) == {"AVDEO 5SC11"}
    without = cards(analyser.without_notes("audet", audeo))
    assert without == {"AVDEO 5SC11", "AVDO 51C31", "AVDO 53C13"}


def test_a_compound_is_its_preverb_and_its_simple_verb(with_only):
    analyser = with_only(Unit(STEM, "AMO", "", "AM", "51"), preverbs=[Preverb("AD", host="verb")])
    (candidate,) = analyser.analyse("adamas")
    (part,) = candidate.parts
    assert (part.preverb, part.unit.stem, part.ending.ending) == ("AD", "AM", "AS")
    assert cards([candidate]) == {"ADAMO 51B11"}


def stems_tried(analyser, form):
    steps = analyser.explain(form)
    return [step.message.values["stem"] for step in steps if "stem" in step.message.values]


@pytest.mark.parametrize(
    ("form", "stems"),
    [
        ("amat", "amat ama am"),
        ("errant", "errant erran erra err"),
        ("amabat", "amabat amaba amab ama am"),
    ],
)
def test_cutting_begins_with_the_whole_form_and_goes_leftward(analyser, form, stems):
    assert stems_tried(analyser, form)[: len(stems.split())] == stems.split()


def test_a_stop_code_ends_the_cutting(analyser):
    assert stems_tried(analyser, "aio") == ["aio"]
    assert stems_tried(analyser, "multitudines")[-1] == "multitudin"


def test_stop_code_1_waits_for_the_other_units_of_its_form(with_only):
    units = [
        Unit(FORM, lemma, index, "QVOS", tag=f"pronoun kind={kind} case=acc number=pl", stop=stop)
        for lemma, index, kind, stop in [
            ("QVIS", "2", "indefinite", 1),
            ("QVI", "1", "relative", 0),
            ("QVIS", "1", "interrogative", 0),
        ]
    ]
    analyser = with_only(*units, Unit(STEM, "QVVS", "", "QV", "123"))
    assert cards(analyser.analyse("quos")) == {"QVI 1 46L00", "QVIS 1 47L00", "QVIS 2 48L00"}


def test_each_distinct_form_is_analysed_once(analyser):
    assert analyser.analyse("est") is analyser.analyse("est")


def test_every_form_that_a_selector_generates_is_analysed(latin):
    endings = latin.lexicon.rows(ENDINGS)
    for selector in latin.lexicon.series:
        unit = Unit(STEM, "WORD", "", "WORD", selector, generator=3)
        lexicon = Lexicon.of({UNITS: [unit], ENDINGS: [e for e in endings if e[0] == selector]})
        analyser = Analyser(lexicon)
        for part in generate(lexicon, [unit]):
            assert (part.analysis,) in [c.analyses for c in analyser.analyse(part.form)]
