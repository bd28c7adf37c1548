import random

import pytest

from tests.small_latin import analysis, text_of, with_compound_tense
from workbench.errors import InvalidValue
from workbench.morphology.tags import Tag
from workbench.operations.study import comparing
from workbench.operations.study.corpora import Study
from workbench.text.alignment import aligned
from workbench.text.model import Decision


@pytest.fixture
def compared(small):
    def compare(first, second, suggestions=False, level="analysis"):
        study = Study(small)
        texts = (comparing.stored_text(study, each) for each in small.add_texts([first, second]))
        return study, comparing.compare(study, *texts, suggestions, level)

    return compare


def stored(workspace, title):
    return workspace.store.texts.words(workspace.find_text(title).id)


def test_agreement_and_differences(compared):
    ours = text_of("Ours", "Puella in silua lupum uidet cum.")
    theirs = text_of("Theirs", "puella in silvā est lupum videt cum.")
    theirs.words[-1] = theirs.words[-1]._replace(decision=Decision((("cum", analysis("quom")),)))
    _, comparison = compared(ours, theirs)
    assert comparison.agreement() == {"lemma": 83.33, "category": 83.33, "analysis": 66.67}
    assert comparison.row(0)[1:] == [
        "Puella in", "silua", "lupum uidet cum.", "SILVA noun 1, nom", "SILVA noun 1, abl",
    ]  # fmt: skip
    assert "".join(comparison.stressed(0)[5][::2]) == "abl"
    assert "confirmed words only: 6 of 6. Words in only one of the texts: 1" in comparison.notes[0]
    assert len(compared(ours, theirs, level="lemma")[1]) == 1


def test_a_feature_that_one_side_never_records_is_no_difference(compared):
    theirs = text_of("Theirs", "magno agro")
    genderless = analysis("magno")._replace(tag=Tag.parse("adjective case=abl"))
    theirs.words[0] = theirs.words[0]._replace(decision=Decision((("magno", genderless),)))
    assert compared(text_of("Ours", "magno agro"), theirs)[1].agreement()["analysis"] == 100


@pytest.mark.parametrize(("side", "case"), [(0, "nom"), (1, "abl")])
def test_taking_either_settles_both_texts_in_one_step(small, compared, side, case):
    study, comparison = compared(text_of("A", "in Silva+que est"), text_of("B", "in siluā+que est"))
    before = stored(small, "A"), stored(small, "B")
    comparing.take(study, comparison, 0, side)
    for title, form in (("A", "Silva"), ("B", "silua")):
        (host, its), (clitic, _) = stored(small, title)[1].decision.reading
        assert (host, its.tag.get("case"), clitic) == (form, case, "que")
    assert comparison.is_settled(0) and comparison.agreement()["analysis"] == 100
    small.undo()
    assert (stored(small, "A"), stored(small, "B")) == before


def test_a_suggestion_is_compared_if_asked_and_confirmed_when_taken(small, compared):
    texts = text_of("A", "in ?silua est"), text_of("B", "in silua est")
    study, comparison = compared(*texts, suggestions=True)
    assert "suggestions for 1 of 3" in comparison.notes[0]
    comparing.take(study, comparison, 0, 0)
    decisions = {stored(small, title)[1].decision[:2] for title in "AB"}
    assert decisions == {Decision((("silua", analysis("siluā")),))[:2]}
    assert "confirmed words only: 2 of 3" in compared(*texts)[1].notes[0]


@pytest.mark.parametrize(("side", "heads"), [(0, [2, 2]), (1, [])])
def test_a_compound_tense_is_taken_or_parted_whole(small, compared, side, heads):
    ours = with_compound_tense(text_of("A", "uisa in siluā est. uisa est"), 0, 3)
    theirs = text_of("B", "puella uisa in siluā est. uisa est")
    study, comparison = compared(with_compound_tense(ours, 4, 5), with_compound_tense(theirs, 5, 6))
    assert len(comparison) == 2
    comparing.take(study, comparison, 0, side)
    assert [word.join.head for word in stored(small, "B")[:5] if word.join] == heads
    assert sum(bool(word.join) for word in stored(small, "A")[:4]) == len(heads)
    assert comparison.is_settled(1)


def test_different_texts_are_refused(compared):
    with pytest.raises(InvalidValue, match="not the same text"):
        compared(text_of("A", "puella lupum uidet"), text_of("B", "in magno agro"))


def test_alignment_survives_a_long_omission_and_scattered_variants():
    chance = random.Random(1)
    ours = [str(chance.randrange(300)) for _ in range(9000)]
    kept = [*range(2000), *range(6000, 9000)]
    theirs = [ours[place] if place % 50 else "variant" for place in kept]
    assert list(aligned(ours, theirs)) == [(p, n) for n, p in enumerate(kept) if p % 50]


def test_two_texts_give_a_kappa_for_each_pair_of_people(compared):
    def signed(text, names):
        for place, name in enumerate(names):
            decision = text.words[place].decision._replace(by=name)
            text.words[place] = text.words[place]._replace(decision=decision)
        return text

    ours = signed(text_of("Ours", "silua silua siluā siluā in est"), ["Zoe"] * 4)
    theirs = signed(text_of("Theirs", "silua siluā siluā siluā in est"), ["Anna"] * 4)
    assert compared(ours, theirs)[1].by_people().cells == [
        ["Anna", "Zoe", 4, 100, "—", 100, "—", 75, 0.5],
        ["Ours", "Theirs", 2, 100, 1, 100, 1, 100, 1],
    ]
