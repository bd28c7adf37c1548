"""Latin as it is really written: medieval spelling, abbreviations, and the signs of early print."""

import random

import pytest

from workbench.formats.base import tokeniser_for
from workbench.morphology.tables.core import ABBREVIATIONS, HABITS
from workbench.operations.rankings import Rankings
from workbench.text.model import sentences


def cut(latin, text):
    return tokeniser_for(latin.language, latin.lexicon).cut(text)


def lemmas(candidates):
    return ["+".join(a.lemma for a in c.analyses) for c in candidates if not c.guess]


def every_habit(latin):
    return frozenset(row.habit for row in latin.lexicon.rows(HABITS))


@pytest.mark.parametrize(
    "case",
    [
        "terrę TERRA", "cęlum CAELVM", "pęna POENA", "ęternus AETERNVS",
        "cũ CVM", "tãtus TANTVS", "sẽper SEMPER", "nomẽ NOMEN", "ĩ IN", "rosã ROSA",
        "atq; ATQVE", "populusq; POPVLVS+QVE", "senatusq SENATVS+QVE", "regib; REX",
        "⁊ ET", "ꝑ PER", "deꝰ DEVS", "bonoꝝ BONVS",
        "meipso EGO+IPSE", "uobismetipsis VOS+IPSE", "seipsosque SVI+IPSE+QVE", "eoipso IS+IPSE",
        "iamtunc IAM+TVNC", "sedetiam SED+ETIAM", "quintodecimo QVINTVS+DECIMVS",
        "Xuiris DECEMVIR", "IIIvirum TRIVMVIR", "viij VIII", "MCCXIJ MCCXII", "CIↃ CIↃ",
        "procos. PROCONSVL", "LEG. LEGIO", "Octobr. OCTOBER", "ian. IANVARIVS", "etc. CETERVS",
    ],
)  # fmt: skip
def test_a_form_is_known_with_no_habit(latin, case):
    form, lemma = case.split()
    assert lemma in lemmas(latin.analyser().analyse(form))


@pytest.mark.parametrize(
    ("habit", "form", "lemma"),
    [
        ("ae", "que", "QVI"), ("ae", "ire", "IRA"), ("ae", "equus", "AEQVVS"),
        ("h", "ortus", "HORTVS"), ("h", "trait", "TRAHO"), ("double", "ofero", "OFFERO"),
        ("assimilation", "ottauus", "OCTAVVS"), ("vowels", "dominu", "DOMINVS"),
        ("b-v", "amavilis", "AMABILIS"),
    ],
)  # fmt: skip
def test_a_habit_gives_a_reading_that_other_texts_lack(latin, habit, form, lemma):
    assert lemma in lemmas(latin.analyser(0, frozenset({habit})).analyse(form))
    assert lemma not in lemmas(latin.analyser().analyse(form))


def test_a_late_word_is_not_respelled_into_a_common_one(latin):
    assert "COHORS" not in lemmas(latin.analyser(0, every_habit(latin)).analyse("curte"))


def test_an_unknown_medieval_name_may_be_a_mans_or_a_places(latin):
    found = latin.analyser(0, every_habit(latin)).analyse("Gruzzano")
    assert {"GRVZZANVS", "GRVZZANVM"} <= {candidate.analyses[0].lemma for candidate in found}


def test_a_word_with_an_enclitic_is_no_pair_of_words(latin):
    assert "fused" not in {candidate.method for candidate in latin.analyser().analyse("ergone")}


def test_the_ranker_reads_a_medieval_form_as_the_classical_one(latin):
    words = cut(latin, "Hec est puella que filiam regine amat.")
    firsts = [ranking.candidates[0].analyses[0] for ranking in Rankings(latin, words)]
    assert [a.lemma for a in firsts] == ["HIC", "SVM", "PVELLA", "QVI", "FILIA", "REGINA", "AMO"]


def test_classical_texts_have_no_habits_and_dante_has(latin, shared):
    def habits(name):
        return latin.detect_habits(cut(latin, (shared / "latin" / name).read_text("utf-8")))

    assert habits("dev/cicero-catilinam-1.txt") == habits("dev/vergil-georgics-1.txt") == set()
    assert "ae" in habits("treebanks/dev/dante.txt") - {"vowels"}


@pytest.mark.parametrize(
    "marked",
    [
        "Profectus est prid. Non. Decembr. cum L. Pisone procos. in Asiam.",
        "Obiit iij. id. mart. in urbe.",
        "Venisne?| Non.| Dixit id.| Mane.",
        "Dedit xiiij. solidos.| Abiit.",
        "“Heus!” clamat puer.| “Quis es?”| Tacet.",
        "Cur fles? inquit mater.| Quid?| tu quoque?",
        "Ille (quis nescit? omnes norunt!) Romanus erat.| Abiit (cur? Nescio.| Manes?| Maneo.",
        "Frater — quis credat? — uicit.",
    ],
)
def test_where_sentences_end(latin, marked):
    words = cut(latin, marked.replace("|", ""))
    found = [
        "".join(words[p].before + words[p].form + words[p].after for p in s)
        for s in sentences(words)
    ]
    assert [each.strip(" “") for each in found] == [each.strip(" “") for each in marked.split("|")]


def test_signs_are_words_or_parts_of_them(latin):
    words = cut(latin, "Rex & regina ⁊ populusq; cum regib; sub; &c.")
    assert " ".join(w.form for w in words) == "Rex & regina ⁊ populusq; cum regib; sub &c."


def test_every_abbreviation_stands_for_a_word_of_the_lexicon(latin):
    analyse = latin.analyser().analyse
    rows = latin.lexicon.rows(ABBREVIATIONS)
    assert [row for row in rows if row.lemma not in lemmas(analyse(row.form))] == []


def test_every_word_gets_a_guess_after_bounded_work(latin):
    rng = random.Random(1)
    forms = ["".join(rng.choices("aeiouhcptbs", k=size)) for size in (1, 2, 5, 9, 20, 40, 41, 200)]
    analyser = latin.analyser(0, every_habit(latin))
    for form in (*forms, "qwrtz", "Xh", "слово", "e" * 39 + "que"):
        assert analyser.find(form)
        assert len(analyser.explain(form)) < 20_000
