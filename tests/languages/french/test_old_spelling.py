"""French of the 16th to 18th centuries, in sentences composed for these tests."""

import pytest

from workbench.languages.french.accents import unaccented

PREFACE = """Ie vous enuoye ce petit liure, que i'ay eſcrit pour mes enfans durant l'hyuer. Vous y
trouuerez pluſieurs veritez que mon maiſtre m'auoit enſeignées, & qu'il auoit luy-meſme receuës d'vn
homme fort ſçauant. Ie n'ay peu faire plus, ie vous l'aſſeure, car de faict ma teſte eſt foible, &
ie voy bien que les aultres euſſent mieulx parlé. Il a eſté blaſmé de tous coſtez, ſans doubte parce
qu'on ne le cognoiſſoit point."""


def first_lemmas(read, text):
    words = read.words(text)
    rankings = read.engine.rank(words, habits=read.engine.detect_habits(words))
    return {
        word.form: "+".join(analysis.lemma for analysis in ranking.candidates[0].analyses)
        for word, ranking in zip(words, rankings, strict=True)
    }


@pytest.mark.parametrize(
    ("text", "form", "lemma"),
    [
        ("Elle estoit fort sage.", "estoit", "être"),
        ("Il ſçauoit tout.", "ſçauoit", "savoir"),
        ("Ie sçay bien cela.", "Ie", "je"),
        ("Ie sçay bien cela.", "sçay", "savoir"),
        ("I'ay froid.", "I'", "je"),
        ("Que diray-ie ?", "-ie", "je"),
        ("Le roy est mort.", "roy", "roi"),
        ("Sa teste est belle.", "teste", "tête"),
        ("Il a esté malade.", "esté", "être"),
        ("Ceste maison est à vendre.", "Ceste", "ce"),
        ("Les Anglois sont partis.", "Anglois", "anglais"),
        ("C'est vn hõme de bien.", "hõme", "homme"),
        ("Le pain & le vin.", "&", "et"),
        ("Y a-t'il du vin ?", "-t'il", "il"),
        ("Vostre tres-humble seruiteur.", "humble", "humble"),
        ("Ils parlent entr'eux.", "entr'", "entre"),
        ("Il prend celuy-cy.", "celuy-cy", "celui-ci"),
    ],
)
def test_one_sentence_is_enough(read, text, form, lemma):
    assert first_lemmas(read, text)[form] == lemma


def test_a_text_shows_its_habits_and_is_read_by_them(read):
    assert {"u-v", "oi", "s", "y", "latin"} <= read.engine.detect_habits(read.words(PREFACE))
    wanted = {
        "liure": "livre", "enfans": "enfant", "veritez": "vérité", "luy-meſme": "lui-même",
        "peu": "pouvoir", "teſte": "tête", "voy": "voir", "mieulx": "mieux", "coſtez": "côté",
        "cognoiſſoit": "connaître", "eſt": "être", "trouuerez": "trouver",
    }  # fmt: skip
    assert wanted.items() <= first_lemmas(read, PREFACE).items()


@pytest.mark.parametrize(
    ("form", "listed", "unlisted"),
    [
        ("liure", {"livre", "livrer"}, set()),
        ("costé", {"côté"}, {"côte", "cote"}),
        ("soit", {"être"}, {"savoir"}),
        ("est", {"être"}, {"et"}),
        ("aimez", {"aimer", "aimé"}, set()),
    ],
)
def test_what_the_habits_add(french, form, listed, unlisted):
    analyser = french.analyser(0, frozenset({"u-v", "oi", "s", "y", "plural"}))
    lemmas = {candidate.analyses[0].lemma for candidate in analyser.analyse(form)}
    assert listed <= lemmas
    assert not unlisted & lemmas


def test_modern_prose_has_no_habits(read, shared):
    for name in ("gsd-dev.txt", "gsd-dev-capitals.txt"):
        text = (shared / "french" / name).read_text("utf-8")[:40_000]
        assert read.engine.detect_habits(read.words(text)) == frozenset()


def test_a_modern_word_keeps_its_reading(read):
    assert first_lemmas(read, "Paul teste le moteur.")["teste"] == "tester"


def test_an_old_word_is_spoken_as_today_and_keeps_its_letters(read):
    assert read.ipa("Il estoit auec son maistre.") == read.ipa("Il était avec son maître.")
    assert read.spelling("IL ESTOIT AVEC SON MAISTRE.") == "Il estoit avec son maistre."
    assert unaccented(read.spelling(PREFACE)) == unaccented(PREFACE)
