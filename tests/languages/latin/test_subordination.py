"""Suggested subordination codes, on sentences composed for these tests."""

import csv
import gzip

import numpy as np
import pytest

from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.languages.latin.subordination.subordinators import SUBORDINATORS, subordinators_of
from workbench.languages.latin.subordination.training import RankedTrees, running_words, train
from workbench.languages.latin.subordination.treebank import ClauseLabel, read_treebank
from workbench.morphology.tables.core import SUBORDINATIONS
from workbench.text.model import Decision


def words_of(latin, content):
    opened = read_bytes(content.encode(), "a", latin.language, latin.lexicon, ReadOptions())
    return list(opened.text.words)


def codes(latin, words):
    """`uenisset:BN<cum` for each verb that has a code."""
    return " ".join(
        f"{word.form}:{code.code}"
        + ("" if code.introducer is None else f"<{words[place + code.introducer].form.lower()}")
        for place, (word, ranking) in enumerate(zip(words, latin.rank(words), strict=True))
        if (code := ranking.subordination)
    )


def decided(latin, words, place, headword):
    candidates = latin.rank(words)[place].candidates
    reading = next(c.reading for c in candidates if c.analyses[0].headword == headword)
    return [*words[:place], words[place]._replace(decision=Decision(reading)), *words[place + 1 :]]


@pytest.mark.parametrize("punctuated", [True, False])
@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Cum hostes uenissent, consul urbem reliquit.", "uenissent:BN<cum reliquit:00"),
        (
            "Si milites, qui castra defendunt, fugerint, urbs peribit.",
            "defendunt:LN<qui fugerint:SX<si peribit:00",
        ),
        (
            "Imperauit ut pontem facerent et flumen transirent.",
            "Imperauit:00 facerent:XK<ut transirent:XK<ut",
        ),
        ("Quae cum audiuisset, legatos dimisit.", "audiuisset:BN<cum dimisit:00"),
        ("Troiam postquam uiderunt, nautae gaudebant.", "uiderunt:ES<postquam gaudebant:00"),
        ("Urbe capta, milites discesserunt.", "capta:AD discesserunt:00"),
        ("Dixit se hostes uicisse.", "Dixit:00 uicisse:AG"),
        ("Milites cum duce pugnare possunt.", "possunt:00"),
    ],
)
def test_a_verb_is_tied_to_the_word_that_introduces_it(latin, content, expected, punctuated):
    content = content if punctuated else content.replace(",", "")
    assert codes(latin, words_of(latin, content)) == expected


def test_the_analysis_of_a_word_chooses_among_its_codes(latin):
    words = words_of(latin, "Milites, ut consul iusserat, castra mouerunt.")
    for headword, code in (("VT 1", "XD"), ("VT 4", "XK")):
        assert f"iusserat:{code}<ut" in codes(latin, decided(latin, words, 1, headword))


def test_a_word_decided_as_a_preposition_introduces_nothing(latin):
    words = words_of(latin, "Cum militibus persuasisset, discessit.")
    assert "BN" in codes(latin, decided(latin, words, 0, "CVM 3"))
    assert "BN" not in codes(latin, decided(latin, words, 0, "CVM 2"))


def test_a_given_code_is_certain_and_the_other_verbs_follow_it(latin):
    words = words_of(latin, "Tacet quia timet fugit et dolet.")
    shares = {}
    for code in ("MD", "00", "Q7"):
        words[3] = words[3]._replace(subordination=code)
        rankings = latin.rank(words)
        assert rankings[3].subordination == (code, 1.0, -2 if code == "MD" else None)
        possible = latin.language.subordination.possible(latin.lexicon, words, rankings, 5)
        assert sum(each.confidence for each in possible) <= 1.0001
        shares[code] = {each.code: each.confidence for each in possible}["MD"]
    assert shares["MD"] > 0.5 > shares["00"]


@pytest.mark.parametrize("content", ["Roma.", "Si.", "Qxzt wwk.", "cum uenit et " * 100])
def test_a_text_with_no_verb_or_no_end_is_ranked(latin, content):
    words = words_of(latin, content)
    coded = [word.form for word, r in zip(words, latin.rank(words), strict=True) if r.subordination]
    assert coded == [word.form for word in words if word.form == "uenit"]


def test_without_subordinating_words_nothing_is_suggested(latin):
    words = words_of(latin, "Cum uenisset, discessit.")
    rankings = [ranking._replace(subordination=None) for ranking in latin.rank(words)]
    emptied = latin.lexicon.replaced(SUBORDINATORS, [])
    assert latin.language.subordination.suggest(emptied, words, list(rankings)) == rankings


def test_the_tables_hold_all_of_laslas_codes(latin, shared):
    with (shared / "latin" / "subordination-codes.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert [row.code for row in latin.lexicon.rows(SUBORDINATIONS)] == [r["code"] for r in rows]
    named = {(row.lemma, row.code) for row in latin.lexicon.rows(SUBORDINATORS)}
    assert named >= {(lemma, row["code"]) for row in rows for lemma in row["lemmas"].split()}


TREE = """\
1 Cum cum SCONJ _ _ 2 mark
2 uenisset uenio VERB _ VerbForm=Fin 7 advcl
3 uidisset uideo VERB _ VerbForm=Fin 2 conj
4 que que CCONJ _ _ 3 cc
5 , , PUNCT _ _ 2 punct
6 dux dux NOUN _ _ 7 nsubj
7 discessit discedo VERB _ VerbForm=Fin 0 root
""".replace(" ", "\t")


def test_trees_teach_the_network(latin, tmp_path):
    path = tmp_path / "trees.conllu.gz"
    path.write_bytes(gzip.compress("\n".join([TREE] * 20).encode()))
    sentences = list(read_treebank(path, frozenset(["CVM"])))
    assert [word.form for word in sentences[0].words][2] == "uidissetque"
    under_cum = ClauseLabel((0,))
    assert sentences[0].labels == {1: under_cum, 2: under_cum, 4: ClauseLabel(code="00")}
    trees = RankedTrees(sentences, latin.rank(running_words(sentences)))
    model = train(subordinators_of(latin.lexicon), trees, trees, epochs=8)
    assert np.abs(model.weights["later_score"]).sum() > 0
    assert model.weights["temperatures"][0] < 1, "it is right on every tree, so it may be surer"
