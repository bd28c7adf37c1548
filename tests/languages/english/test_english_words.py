from importlib import metadata

import pytest

from workbench.errors import MissingDictionary
from workbench.languages import shipped_language
from workbench.morphology.tables.core import LOCUTIONS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.validation import validate


def readings(engine, form):
    found = engine.analyser().analyse(form)
    return [" + ".join(f"{a.lemma} {a.tag}" for a in c.analyses) for c in found]


@pytest.mark.parametrize(
    ("form", "reading"),
    [
        ("cities", "city noun number=pl"),
        ("children", "child noun number=pl"),
        ("analyses", "analysis noun number=pl"),
        ("stopped", "stop verb verbform=pp"),
        ("took", "take verb verbform=past"),
        ("running", "run verb verbform=ing"),
        ("learning", "learning noun number=sg"),
        ("bigger", "big adjective degree=comp"),
        ("better", "well adverb degree=comp"),
        ("were", "be auxiliary number=pl verbform=past"),
        ("London", "London noun kind=proper number=sg"),
        ("Mr.", "Mr noun kind=proper number=sg"),
        ("1,250.5", "1,250.5 numeral kind=cardinal"),
        ("22nd", "22nd adjective kind=ordinal"),
        ("XIV", "XIV numeral kind=cardinal"),
        ("ninety", "ninety numeral kind=cardinal"),
        ("isn’t", "be auxiliary number=sg person=3 verbform=pres + not particle kind=negative"),
        ("won't", "will auxiliary kind=modal verbform=pres + not particle kind=negative"),
        ("girls'", "girl noun number=pl + 's particle kind=possessive"),
        ("isobutyric", None),
        ("resurveyed", "resurvey verb verbform=pp"),
        ("nonvolcanic", "nonvolcanic adjective"),
    ],
)
def test_a_form_has_its_analysis(english, form, reading):
    found = english.analyser().analyse(form)
    assert all(c.guess for c in found) == (reading is None)
    assert reading is None or reading in readings(english, form)


@pytest.mark.parametrize(
    ("form", "categories"),
    [
        ("that", {"subordinator", "pronoun", "determiner", "adverb"}),
        ("round", {"noun", "verb", "adjective", "adverb"}),
        ("can", {"auxiliary", "noun", "verb"}),
        ("its", {"pronoun"}),
    ],
)
def test_every_category_of_a_form_is_listed(english, form, categories):
    assert {c.analyses[0].tag.category for c in english.analyser().analyse(form)} == categories


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("glorbications", "glorbication noun number=pl"),
        ("glorbized", "glorbize verb verbform=past"),
        ("glorbously", "glorbously adverb"),
        ("glorbical", "glorbical adjective"),
        ("Glorbton", "Glorbton noun kind=proper number=sg"),
        ("Glorbton's", "Glorbton noun kind=proper number=sg + 's particle kind=possessive"),
    ],
)
def test_an_unknown_word_is_guessed(english, form, first):
    assert all(candidate.guess for candidate in english.analyser().analyse(form))
    assert readings(english, form)[0] == first


def test_a_listed_word_is_not_read_as_prefixed_or_as_a_name(english):
    assert {reading.split()[0] for reading in readings(english, "relate")} == {"relate"}
    assert not any("proper" in reading for reading in readings(english, "bush"))


@pytest.mark.parametrize(
    ("text", "form", "tag"),
    [
        ("The use of ink is old.", "use", "noun number=sg"),
        ("We use ink.", "use", "verb verbform=pres"),
        ("They may also use ink.", "use", "verb verbform=inf"),
        ("The party has removed it.", "removed", "verb verbform=pp"),
        ("The party removed the stones.", "removed", "verb verbform=past"),
        ("The party has a tent.", "has", "verb number=sg person=3 verbform=pres"),
        ("They went to school.", "to", "preposition"),
        ("They want to work.", "to", "particle kind=infinitival"),
        ("We showed that water boils.", "that", "subordinator"),
        ("Take the road that leads north.", "that", "pronoun kind=relative"),
        ("We left after the rain stopped.", "after", "subordinator"),
        ("We left after the rain.", "after", "preposition"),
        ("The maps printed in Paris are rare.", "printed", "verb verbform=pp"),
    ],
)
def test_the_context_chooses(ranked, text, form, tag):
    assert ranked(text)[form].candidates[0].analyses[0].tag.text == tag


def test_a_rule_sets_candidates_aside_and_hides_none(english, ranked):
    ranking = ranked("The use of ink is old.")["use"]
    assert set(ranking.candidates) == set(english.analyser().analyse("use"))
    assert ranking.ruled_out == (None, *["no conjugated verb after an introducer"] * 2)


def test_what_no_rule_settles_stays_ambiguous_in_order(ranked):
    ranking = ranked("Water flows.")["flows"]
    assert ranking.ruled_out == (None, None)
    assert 1 > ranking.confidences[0] >= ranking.confidences[1] > 0
    assert sum(ranking.confidences) <= 1


def test_a_verb_shows_its_frames_and_prepositions(english):
    (candidate, *_) = english.analyser().analyse("relies")
    assert english.language.detail(english.lexicon, candidate) == "frames 04 14 34, governs on upon"


def test_the_shipped_tables_are_valid():
    tables = shipped_language("en").shipped_tables()
    lexicon = Lexicon.of(tables)
    for table, rows in tables.items():
        assert len({table.key_of(row) for row in rows}) == len(rows), table.name
        for row in rows:
            validate(lexicon, table, row)
    assert len(tables[LOCUTIONS]) >= 200


def test_without_the_dictionary_the_message_gives_the_command(monkeypatch):
    def absent(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr(metadata, "version", absent)
    with pytest.raises(MissingDictionary, match=r"pip install .*\[english\]"):
        shipped_language("en").package_versions()
