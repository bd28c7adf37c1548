"""Recording a form as a spelling of a listed word."""

import pytest

from workbench.errors import InvalidValue
from workbench.morphology.analyser import Analyser
from workbench.morphology.upkeep.remedies import remedies
from workbench.operations.lexicon.new_words import adding_spelling


@pytest.mark.parametrize(
    ("form", "typed", "headword", "also", "still_unknown"),
    [
        ("hommmo", "homo", "HOMO", "hommminibus", ""),
        ("zelorum", "caelum 2", "CAELVM 2", "zelis", ""),
        ("laubdat", "laudo", "LAVDO", "laubdauerunt laubdatus", ""),
        ("rosaz", "rosa", "ROSA", "", "rosazm"),
        ("Rhomam", "Roma", "ROMA N", "Rhomae", ""),
    ],
)
def test_the_words_other_forms_follow(latin, form, typed, headword, also, still_unknown):
    _, plan = adding_spelling(latin, form, typed)
    analyser = Analyser(plan.trial, latin.language.methods)

    def listed(written):
        found = analyser.analyse(written)
        return {c.analyses[0].headword for c in found if not c.guess and not c.spelling}

    assert all(headword in listed(each) for each in (form, *also.split()))
    assert not any(map(listed, still_unknown.split()))


@pytest.mark.parametrize(
    ("form", "typed", "reason"),
    [
        ("rozam", "rosa 7", "no lemma ROSA 7"),
        ("xyzzy", "rosa", "No form of ROSA looks like"),
        ("rosam", "rosa", "already has"),
    ],
)
def test_a_refusal_names_its_cause(latin, form, typed, reason):
    with pytest.raises(InvalidValue, match=reason):
        adding_spelling(latin, form, typed)


def test_a_made_word_is_never_removed_by_deleting_its_base(latin):
    analyser = Analyser(latin.lexicon, latin.language.methods)
    for form in ("retrocipit", "ambulabilitas"):
        offered = remedies(analyser, form, analyser.analyse(form))
        assert not [each for each in offered if "whole lemma" in each.title]
