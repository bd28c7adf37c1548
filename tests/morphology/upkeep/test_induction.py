"""Learning units from a corpus, on the Latin endings with a small lexicon."""

import pytest

from workbench.errors import Cancelled
from workbench.languages import latin
from workbench.languages.latin import paradigms
from workbench.messages import no_progress
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.induction import Induced, induce
from workbench.morphology.values import Analysis

ACCUSATIVE = "noun class=1 case=acc number=sg gender=f"
PRESENT = "verb class=1 person=3 number=sg tense=pres mood=ind voice=act"
STEMS = ["AM", "CANT", "LAVD", "PORT", "VOC", "PVT", "NARR", "PAR", "SPER", "OPT", "ORN", "ROG"]
WORDS = [
    Unit(STEM, "ROSA", "", "ROS", "11", "gender=f", gloss="rose"),
    Unit(STEM, "EPISTVLA", "", "EPISTVL", "11", "gender=f", gloss="letter"),
    Unit(STEM, "DOMINVS", "", "DOMIN", "123", "gender=m"),
    Unit(STEM, "SVRA", "", "SVR", "11", "gender=f"),
    *(
        Unit(STEM, f"{stem}O", "", *each[:2])
        for stem in STEMS
        for each in paradigms.verb("1", stem, f"{stem}AV", f"{stem}AT")
    ),
]


@pytest.fixture(scope="module")
def fresh():
    language = latin.Latin("la", "Latin")
    return Analyser(Lexicon.of({**language.shipped_tables(), UNITS: WORDS}), language.methods)


def corpus(*rows):
    """Each row is a form, its headword, its tag and the number of times."""
    return {
        ((form, Analysis(*headword.partition(" ")[::2], Tag.parse(tag))),): times
        for form, headword, tag, times in rows
    }


def taught(analyser, evidence):
    """Also checks that a second lesson changes nothing."""
    induced = induce(analyser, evidence, no_progress)
    added = [new for _, new in induced.replaced] + induced.added
    lexicon = analyser.lexicon.changed(UNITS, [old for old, _ in induced.replaced], added)
    after = Analyser(lexicon, analyser.methods)
    assert induce(after, evidence, no_progress) == Induced()
    return after, induced


def headwords(analyser, form):
    return {c.analyses[0].headword for c in analyser.analyse(form) if not c.guess}


def test_what_the_lexicon_explains_changes_nothing(fresh):
    assert taught(fresh, corpus(("rosam", "ROSA", ACCUSATIVE, 9)))[1] == Induced()


def test_a_new_noun_becomes_a_stem_with_its_gender(fresh):
    after, induced = taught(fresh, corpus(("casam", "CASA", ACCUSATIVE, 1)))
    assert [unit[:6] for unit in induced.added] == [(STEM, "CASA", "", "CAS", "11", "gender=f")]
    assert headwords(after, "casarum") == {"CASA"}


def test_a_new_verb_gets_the_stems_that_its_like_have(fresh):
    after, _ = taught(fresh, corpus(("saltat", "SALTO", PRESENT, 1)))
    for unseen in ("saltabant", "saltauerunt", "saltasse", "saltatus"):
        assert headwords(after, unseen) == {"SALTO"}


def test_what_no_selector_explains_becomes_a_form_unit(fresh):
    _, induced = taught(fresh, corpus(("heus", "HEVS", "interjection", 2)))
    assert [unit[:4] for unit in induced.added] == [(FORM, "HEVS", "", "HEVS")]


def test_the_index_is_taken_over_and_the_gloss_stays(fresh):
    after, induced = taught(fresh, corpus(("rosam", "ROSA 1", ACCUSATIVE, 1)))
    assert not induced.added
    assert headwords(after, "rosarum") == {"ROSA 1"}
    assert after.lexicon.gloss(after.analyse("rosa")[0].analyses[0]) == "rose"


def test_a_homograph_joins_a_word_that_the_corpus_has_too(fresh):
    evidence = corpus(("rosam", "ROSA", ACCUSATIVE, 5), ("rosam", "ROSA 2", ACCUSATIVE, 5))
    assert headwords(taught(fresh, evidence)[0], "rosis") == {"ROSA", "ROSA 2"}


def test_the_class_is_taken_over(fresh):
    after, _ = taught(fresh, corpus(("rosam", "ROSA", ACCUSATIVE.replace("=1", "=7"), 3)))
    assert {c.analyses[0].tag.get("class") for c in after.analyse("rosis")} == {"7"}


def test_the_spelling_of_a_lemma_is_taken_over(fresh):
    after, _ = taught(fresh, corpus(("epistulam", "EPISTOLA", ACCUSATIVE, 3)))
    assert headwords(after, "epistulis") == {"EPISTOLA"}


def test_a_word_found_only_by_respelling_is_not_renamed(fresh):
    after, _ = taught(
        fresh, corpus(("syram", "SYRA", ACCUSATIVE, 3), ("surram", "SVRRA", ACCUSATIVE, 3))
    )
    assert headwords(after, "suris") == {"SVRA"}
    assert headwords(after, "surris") == {"SVRRA"}


def test_slips_of_the_annotators_are_not_learned(fresh):
    evidence = corpus(
        ("rosam", "ROSA", ACCUSATIVE, 500),
        ("rosam", "ROSA", ACCUSATIVE.replace("acc", "gen"), 1),
        ("rosam", "RVSA", ACCUSATIVE, 2),
    )
    assert taught(fresh, evidence)[1] == Induced()


def test_a_host_is_learned_without_its_enclitic(fresh):
    (host,) = corpus(("casam", "CASA", ACCUSATIVE, 1))
    que = ("que", Analysis("QVE", "", Tag.parse("conjunction kind=coordinating")))
    assert headwords(taught(fresh, {(*host, que): 1})[0], "casa") == {"CASA"}


def test_learning_can_be_cancelled(fresh):
    def cancel(*_):
        raise Cancelled

    with pytest.raises(Cancelled):
        induce(fresh, corpus(("casam", "CASA", ACCUSATIVE, 1)), cancel)
