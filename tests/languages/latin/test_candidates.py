"""What the Latin analyser adds to Denooz's: rare endings, clitics, spellings, names, guesses."""

import pytest

from workbench import Workspace
from workbench.languages.latin.codes import nine_code
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import HEADWORDS, UNITS
from workbench.morphology.tables.validation import validate


def headwords(candidate):
    return " + ".join(analysis.headword for analysis in candidate.analyses)


@pytest.fixture(scope="module")
def analyse(latin):
    return latin.analyser().analyse


def table(text):
    """Rows of `form HEADWORD: pattern`, on lines or between bars."""
    rows = [row.strip().partition(":") for row in text.strip().replace("\n", "|").split("|")]
    return [(*head.split(" ", 1), pattern) for head, _, pattern in rows]


ENDINGS = """
omnis OMNIS: case=acc number=pl | hostis HOSTIS: case=acc number=pl | turrim TVRRIS: case=acc
Aenean AENEAS N: class=7 case=acc | Didus DIDO N: case=gen | aethera AETHER: case=acc
Thesea THESEVS N: case=acc | Delon DELOS N: case=acc | Sparten SPARTA N: case=acc
poemata POEMA: number=pl | Romae ROMA N: case=loc | ruri RVS: case=loc | domi DOMVS: case=loc
amauere AMO: tense=perf person=3 | amabere AMO: tense=fut person=2 voice=pass
amasti AMO: tense=perf | amasse AMO: mood=inf tense=perf | norunt NOSCO: tense=perf
delerat DELEO: tense=plup | audiit AVDIO: tense=perf | petisset PETO: tense=plup
faciundus FACIO: mood=gerundive | gerundi GERO: mood=gerund | terrai TERRA: case=gen
amarier AMO: mood=inf voice=pass | siet SVM 1: mood=subj | faxo FACIO: person=1
audibam AVDIO: tense=impf | deum DEVS: case=gen number=pl | filiabus FILIA: case=dat
consili CONSILIVM: case=gen | melior BONVS: degree=comp | optime BENE: degree=sup
plura MVLTVS: degree=comp | proximus PROPIOR: degree=sup | dic DICO 2: mood=imp
amasso AMO: tense=futperf | negassim NEGO: mood=subj | impetrassere IMPETRO: mood=inf tense=fut
prohibessit PROHIBEO | misti MITTO: tense=perf | danunt DO | potestur POSSVM 1 | eopse IPSE
ibus IS: number=pl | Pallada PALLAS N: case=acc | Parin PARIS N: case=acc | Iesu IESVS N: case=gen
tulit FERO: tense=perf | mauult MALO: person=3 | fieri FIO: mood=inf | ierunt EO 1: tense=perf
"""
SPELLINGS = """
virtus VIRTVS | VIRTVS VIRTVS | Uirtus VIRTVS | jam IAM | Rōmānōrum ROMANI N | aër AER
cælum CAELVM 1 | pœna POENA | ſed SED | adfero AFFERO | inlustris ILLVSTRIS | conloco COLLOCO
adsum ASSVM 1 | subfero SVFFERO | inpono IMPONO | expecto EXSPECTO | uolgus VVLGVS | seruos SERVVS 1
equom EQVVS | uorto VERTO | maxumus MAGNVS | lubet LIBET | quicunque QVICVMQVE 1
hec HIC 1 | puelle PVELLA | terre TERRA | celum CAELVM 1 | prelium PROELIVM | michi EGO
inquid INQVIO | capud CAPVT | aliut ALIVS | loquutus LOQVOR | iccirco IDCIRCO
gracia GRATIA | dixti DICO 2 | scripsti SCRIBO | repostus REPONO | suismet SVVS
"""
CLITICS = """
ulmisque VLMVS + QVE | plusue MVLTVS + VE | uidesne VIDEO + NE 2 | uiden VIDEO + NE 2
satin SATIS 2 + NE 2 | nostin NOSCO + NE 2 | hicine HIC 1 + NE 2 | secum SVI 1 + CVM 2
quibuscum QVI 1 + CVM 2 | mecumque EGO + CVM 2 + QVE | quisnam QVIS 1 + NAM
factumst FACIO + SVM 2 | bonast BONVS + SVM 1 | opust OPVS 2 + SVM 1 | homo's HOMO + SVM 1
uiden' VIDEO + NE 2 | tun’ TV + NE 2 | men' EGO + NE 2 | rest RES + SVM 1
siquis SI 2 + QVIS 2 | siquid SI 2 + QVIS 2 | nequid NE 4 + QVIS 2
nonne NON + NE 2 | sodes SI 2 + AVDEO | Rōmānīque ROMANI N + QVE
"""
OTHERS = """
XIV XIV: kind=cardinal | MDCCLXVI MDCCLXVI: kind=ordinal | xlii XLII: numeral
C. GAIVS N: case=abl | Cn. GNAEVS N: case=nom | M'. MANIVS N | Kal. KALENDAE | Febr. FEBRVARIVS A
Amor AMOR N | Maximus MAXIMVS N | Clodia CLODIA N | Etrusci ETRVSCI N | Lollius LOLLIVS N
praegrandis PRAEGRANDIS | luctifera LVCTIFER
"""


@pytest.mark.parametrize(
    ("form", "lemmas", "pattern"),
    [row for rows in (ENDINGS, SPELLINGS, CLITICS, OTHERS) for row in table(rows)],
)
def test_is_listed(analyse, form, lemmas, pattern):
    found = [c.analyses[0] for c in analyse(form) if headwords(c) == lemmas and not c.guess]
    assert any(map(Pattern.parse(pattern).matches, found))


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("circumlatrant", "CIRCVMLATRO"),
        ("praeterambulat", "PRAETERAMBVLO"),
        ("suffrequentat", "SVFFREQVENTO"),
        ("subfrequentat", "SVFFREQVENTO"),
        ("retrocipit", "RETROCIPIO"),
        ("retroceptus", "RETROCIPIO"),
        ("retrocepit", "RETROCIPIO"),
    ],
)
def test_an_unlisted_compound(analyse, form, lemma):
    assert lemma in [c.analyses[0].lemma for c in analyse(form) if not c.guess]


def test_only_the_listed_verbs_are_weakened(analyse):
    assert {c.analyses[0].lemma for c in analyse("contendit")} == {"CONTENDO"}


@pytest.mark.parametrize("form", ["in", "non", "ita", "ubi", "neque"])
def test_the_commonest_words_are_left_whole(analyse, form):
    assert {headwords(c).split()[0] for c in analyse(form)} == {form.upper().replace("U", "V")}
    assert all(len(c.parts) == 1 for c in analyse(form))


@pytest.mark.parametrize(
    ("form", "lemma"),
    [("omnia", "OMNIS"), ("nemo", "NEMO"), ("Iouis", "IVPPITER"), ("deiicit", "DEICIO")],
)
def test_the_dictionary_does_not_repeat_a_word_under_another_lemma(analyse, form, lemma):
    common = {(a.lemma, a.tag.category) for c in analyse(form) if c.rarity < 4 for a in c.analyses}
    assert [found for found, _ in common] == [lemma]


def test_a_cut_comes_after_the_uncut_reading(analyse):
    found = [headwords(c) for c in analyse("itaque")]
    assert found[0] == "ITAQVE"
    assert "ITA + QVE" in found


def test_parts_keep_the_spelling_of_the_text(analyse):
    assert [part.form for part in analyse("CÆLŌQVE")[0].parts] == ["CÆLŌ", "QVE"]


def test_late_words_come_last(analyse):
    lemmas = [headwords(c) for c in analyse("senatus")]
    rarities = [c.rarity for c in analyse("militum")]
    assert lemmas[0] == "SENATVS"
    assert headwords(analyse("militum")[0]) == "MILES"
    assert rarities == sorted(rarities)
    assert not analyse("baptizauit")[0].guess


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("blorgationibus", "BLORGATIO"),
        ("blorgauerunt", "BLORGO"),
        ("Waifarius", "WAIFARIVS N"),
        ("Magetobrigam", "MAGETOBRIGA N"),
        ("blorgationemque", "BLORGATIO + QVE"),
    ],
)
def test_an_unknown_word_is_guessed(analyse, form, first):
    assert all(candidate.guess for candidate in analyse(form))
    assert headwords(analyse(form)[0]) == first


def test_a_far_fetched_reading_does_not_hide_a_name(analyse):
    assert any(c.guess and c.analyses[0].index == "N" for c in analyse("Calene"))


def test_a_guess_that_is_a_headword_of_lewis_and_short_comes_first(latin):
    lexicon = latin.lexicon
    unlisted = [row.word for row in lexicon.rows(HEADWORDS) if row.word not in lexicon.lemmas]
    guessed = {
        word: found[0]
        for word in unlisted
        if word.endswith("VM") and len(word) > 7
        if (found := latin.analyser().find(word[:-2].lower() + "o")) and found[0].guess
    }
    first = [candidate.analyses[0].lemma for candidate in guessed.values()]
    assert len(first) > 20
    assert set(first) <= set(unlisted) | lexicon.lemmas.keys()


@pytest.mark.parametrize("form", ["", "q", "'", "ßß", "日本語", "a" * 5000, "que" * 300, "\u0301"])
def test_no_string_breaks_the_analyser(analyse, form):
    assert all(candidate.guess for candidate in analyse(form))


def test_at_least_300_homographs_have_distinguishing_glosses(latin):
    glosses = {}
    for unit in latin.lexicon.rows(UNITS):
        if unit.index.isdigit() and unit.gloss:
            glosses.setdefault(unit.lemma, {}).setdefault(unit.index, unit.gloss)
    homographs = {lemma: each for lemma, each in glosses.items() if len(each) > 1}
    assert len(homographs) >= 300
    assert not [lemma for lemma, each in homographs.items() if len({*each.values()}) < len(each)]


def test_every_shipped_row_is_valid_and_has_its_own_key(latin):
    for described, rows in latin.language.shipped_tables().items():
        for row in rows:
            validate(latin.lexicon, described, row)
        assert len({described.key_of(row) for row in rows}) == len(rows), described.name


def test_every_compiled_unit_has_endings_or_a_code(latin):
    for unit in latin.lexicon.rows(UNITS):
        assert unit.selector in latin.lexicon.series or not unit.selector, unit
    assert all(nine_code(tag).strip() for tag in latin.lexicon.tags)


def first(word):
    return [part["lemma"] for part in word["candidates"][0]["parts"]]


def first_code(word):
    return word["candidates"][0]["parts"][0]["code"]


HARD_CASES = {
    "senatus populusque": "SENATVS; POPVLVS QVE",
    "oratione": "ORATIO",
    "itaque quisque undique": "ITAQVE; QVISQVE; VNDIQVE",
    "factumst": "FACIO SVM",
    "uiden": "VIDEO NE",
    "mecum nobiscum": "EGO CVM; NOS CVM",
    "Cn. Pompeius uenit.": "GNAEVS; POMPEIVS; VENIO",
    "Tace, serue! Abi.": "TACEO; SERVVS; ABEO",
    "Vale uale VALE": "VALEO; VALEO; VALEO",
    "SERVVS seruus servus": "SERVVS; SERVVS; SERVVS",
    "maior major uirtute": "MAGNVS; MAGNVS; VIRTVS",
    "dixit λόγος": "DICO; #",
    "vocarat uocarat": "VOCO; VOCO",
    "hīc hic": "HIC; HIC",
    "quid hoc": "QVIS; HIC",
}


@pytest.fixture(scope="module")
def hard(compiled, tmp_path_factory):
    """Each hard case as `workbench analyse` gives it, with rules and ranking."""
    path = tmp_path_factory.mktemp("hard") / "workspace.sqlite"
    path.write_bytes(compiled("la").read_bytes())
    with Workspace(path) as workspace:
        return {text: workspace.analyse(text) for text in HARD_CASES}


def test_every_hard_case_is_tested(shared):
    lines = (shared / "latin" / "hard-cases.tsv").read_text("utf-8").splitlines()[1:]
    assert [line.split("\t")[0] for line in lines] == list(HARD_CASES)


@pytest.mark.parametrize("text", HARD_CASES)
def test_hard_case(hard, text):
    assert "; ".join(" ".join(first(word)) for word in hard[text]) == HARD_CASES[text]


def test_the_details_of_the_hard_cases(hard):
    assert first_code(hard["oratione"][0])[:4] == "A361"
    pompey = hard["Cn. Pompeius uenit."]
    assert [word["sentence"] for word in pompey] == [1, 1, 1]
    assert [word["candidates"][0]["parts"][0]["index"] for word in pompey[:2]] == ["N", "N"]
    assert [word["sentence"] for word in hard["Tace, serue! Abi."]] == [1, 1, 2]
    greek = hard["dixit λόγος"][1]
    assert (len(greek["candidates"]), first_code(greek)[0]) == (1, "0")
    assert [first_code(word)[6] for word in hard["vocarat uocarat"]] == ["5", "5"]
    for word in hard["hīc hic"]:
        assert {c["parts"][0]["code"][0] for c in word["candidates"]} == {"I", "M"}


def test_a_date_is_read_within_its_sentence(workspace_path):
    with Workspace(workspace_path) as workspace:
        words = workspace.analyse("Marci f. a. d. III Id. Mai. a patre prid. Kal. Aug. rediit.")
    assert {word["sentence"] for word in words} == {1}
    assert [word["candidates"][0]["parts"][0]["lemma"] for word in words][1:-1] == [
        "FILIVS", "ANTE", "DIES", "III", "IDVS", "MAIVS", "AB", "PATER", "PRIDIE", "KALENDAE",
        "AVGVSTVS",
    ]  # fmt: skip


@pytest.mark.parametrize(("form", "lemma"), [("a", "ANTE 2"), ("Id", "IDVS")])
def test_an_abbreviation_listed_with_its_stop_needs_it(analyse, form, lemma):
    assert lemma in map(headwords, analyse(form + "."))
    assert lemma not in map(headwords, analyse(form))


def test_a_name_with_no_latin_ending_is_guessed_to_be_indeclinable(analyse):
    (name,) = analyse("Wolfgang")
    assert name.guess and (name.analyses[0].index, name.analyses[0].tag.get("case")) == (
        "N",
        "indecl",
    )
    assert [(c.guess, c.analyses[0].tag.category) for c in analyse("Москва")] == [(True, "foreign")]
