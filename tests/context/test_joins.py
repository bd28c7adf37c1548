import pytest

from workbench.context.joins import Joins
from workbench.formats.base import tokeniser_for
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tags import Tag
from workbench.text.model import Decision, written_together


def joins_in(engine, sentence, **decided):
    """`decided` gives a form the first of its candidates that has that headword."""
    words = tokeniser_for(engine.language, engine.lexicon).cut(sentence)
    for place, word in enumerate(words):
        if word.form in decided:
            found = engine.candidates(word)
            chosen = next(c for c in found if c.analyses[0].headword == decided[word.form])
            words[place] = word._replace(decision=Decision(chosen.reading))
    return words, Joins(engine.lexicon, engine.language.tenses, words, engine.rank(words))


def said(words, proposals):
    return [(written_together(words, p.places, p.unsaid), p.analysis.lemma) for p in proposals]


@pytest.mark.parametrize(
    ("sentence", "forms", "lemma", "card"),
    [
        ("Urbs ab hostibus capta est.", "capta est", "CAPIO", "5EC14"),
        ("Missi ad regem erant legati.", "Missi … erant", "MITTO", "5CL15"),
        ("Ea res est ciuibus nuntiata.", "est … nuntiata", "NVNTIO", "5AC14"),
        ("Consul locutusque est.", "locutusque est", "LOQVOR", "5LC14"),
        ("Se uenturum promisit.", "uenturum (esse)", "VENIO", "54C73"),
        ("Hostes fugiunt; urbs capta.", "capta (est)", "CAPIO", "5EC14"),
        ("De re publica loquitur.", "re publica", "RESPVBLICA", "15F00"),
        ("Urbem rem publicamque seruat.", "rem publicamque", "RESPVBLICA", "15C00"),
        ("Ius iurandum dant.", "Ius iurandum", "IVSIVRANDVM", "13C00"),
        ("Ex senatus consulto uenit.", "senatus consulto", "SENATVSCONSVLTVM", "12F00"),
        ("Quam ob rem uenit.", "Quam ob rem", "QVAMOBREM", "66000"),
        ("Quam ob rem uenit?", "Quam ob rem", "QVAMOBREM", "67000"),
        ("Bellum gestumst.", "gestumst", "GERO", "5CC14"),
        ("Prius uenit quam rogaui.", "Prius … quam", "PRIVSQVAM", "82000"),
        ("Non solum uenit, sed etiam uicit.", "Non solum … sed etiam", "NONSOLVMSEDETIAM", "81000"),
    ],
)
def test_what_is_proposed(latin, sentence, forms, lemma, card):
    words, joins = joins_in(latin, sentence)
    (proposal,) = joins.proposed()
    assert said(words, [proposal]) == [(forms, lemma)]
    assert latin.language.codes(proposal.analysis)["card"] == card


@pytest.mark.parametrize(
    "sentence",
    [
        "Urbe capta consul laetus est.",
        "Rem publicis litteris mandauit.",
        "Haec est res, publica uia uenit.",
        "Non uenit solum, sed etiam uicit.",
    ],
)
def test_what_is_not(latin, sentence):
    assert joins_in(latin, sentence)[1].proposed() == []


@pytest.mark.parametrize(
    "sentence", ["Nihil est, nata.", "Qua re cognita uenit.", "Ante portam quam uides stat."]
)
def test_a_doubtful_join_is_proposed_but_not_suggested(latin, sentence):
    (proposal,) = joins_in(latin, sentence)[1].proposed()
    assert proposal.confidence < 0.5 and not proposal.suggested


def test_no_proposal_goes_against_a_decision(latin):
    words, joins = joins_in(latin, "Porta clausa est.", est="SVM 1")
    assert joins.proposed() == []
    assert said(words, joins.possible(2))[0][0] == "clausa est"
    assert ("clausa (est)", "CLAVDO") in [
        (f, m.split()[0]) for f, m in said(words, joins.possible(1))
    ]


def test_the_other_readings_of_a_locution_are_offered_on_request(latin):
    _, joins = joins_in(latin, "Quam ob rem uenit?")
    assert {proposal.analysis.index for proposal in joins.possible(1)} == {"1", "2"}


def test_another_language_needs_only_its_table(engine_of):
    words, joins = joins_in(engine_of("ru"), "Он ушёл, потому что устал.")
    assert said(words, joins.proposed()) == [("потому что", "потому что")]


def test_the_latin_table_names_real_lemmas_and_features(latin):
    for row in latin.lexicon.rows(LOCUTIONS):
        latin.lexicon.grammar.check(Tag.parse(row.tag))
        lemmas = [word[1:-1] for word in row.words.split() if word.startswith("[")]
        assert set(lemmas) <= latin.lexicon.lemmas.keys(), row
