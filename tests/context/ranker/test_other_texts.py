"""What the ranker takes from treebanks and from unanalysed texts."""

import numpy as np
import pytest

from workbench.context.ranker.adaptation import compatible
from workbench.context.ranker.features import SMALL, Features, WordToRank
from workbench.context.ranker.usage import usage_counts
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def left(latin, form, lemma, tag):
    candidates = latin.analyser().analyse(form)
    numbers = compatible(candidates, ((form, Analysis(lemma, "", Tag.parse(tag))),))
    found = (candidates[number].analyses[0] for number in numbers)
    return {(each.lemma, each.tag.get("case")) for each in found}


def test_a_treebank_is_believed_on_the_case_and_the_word(latin):
    assert left(latin, "legi", "LEX", "noun case=dat number=sg") == {("LEX", "dat")}


def test_it_has_no_say_on_whether_an_adjective_has_become_a_noun(latin):
    found = left(latin, "bonis", "BONVS", "adjective case=abl number=pl")
    assert {("BONVS", "abl"), ("BONVM", "abl")} <= found
    assert {case for _, case in found} == {"abl"}


def test_it_has_no_say_between_pronouns(latin):
    found = left(latin, "quem", "QVI", "pronoun case=acc number=sg")
    assert found == {("QVI", "acc"), ("QVIS", "acc")}


def test_an_analysis_that_is_not_listed_tells_nothing(latin):
    assert left(latin, "rosam", "ROSA", "noun case=gen number=sg") == set()


def test_an_ambiguous_form_goes_to_the_lemma_whose_other_forms_occur(latin):
    def usage(times):
        times |= dict.fromkeys(["lucis", "pacis", "dicis", "dicit", "mittit"], 1000)
        words = [WordToRank(form, SMALL, latin.analyser().analyse(form)) for form in times]
        features = Features(latin.lexicon, words)
        counts = dict(zip(*usage_counts(features, np.array(list(times.values()))), strict=True))
        row = [c.analyses[0].lemma for c in words[0].candidates].index("LEX")
        return [counts.get(key, 0) for key in features.count_keys[row, -2:]]

    certain, expected = usage({"legis": 100, "legibus": 500})
    assert certain == 500
    assert expected == pytest.approx(600, abs=20)
    certain, expected = usage({"legis": 100, "legebat": 500})
    assert certain == 0
    assert expected < 20
