import pytest

from workbench.operations.review import bulk
from workbench.operations.review.track_record import CheckedWord, checked_words, estimate_errors
from workbench.text.model import FROM_FILE

UNDECIDED = [0.99] * 1000


def record(right, wrong, confidence=0.99):
    return [CheckedWord(confidence, False)] * right + [CheckedWord(confidence, True)] * wrong


def test_with_nothing_checked_the_estimate_is_the_ranker_s():
    estimate = estimate_errors(UNDECIDED, [], 0.95)
    assert estimate.wrong == pytest.approx(10) and not estimate.is_well_founded


@pytest.mark.parametrize("wrong", [5, 50, 200])
def test_after_a_long_review_the_estimate_is_the_rate_of_corrections(wrong):
    estimate = estimate_errors(UNDECIDED, record(5000 - wrong, wrong), 0.95)
    assert estimate.wrong == pytest.approx(wrong / 5, abs=1)
    assert estimate[1:] == (5000, wrong) and estimate.is_well_founded


def test_a_few_words_move_it_little_and_doubtful_ones_not_at_all():
    few = estimate_errors(UNDECIDED, record(9, 1), 0.95)
    assert 10 < few.wrong < 20 and not few.is_well_founded
    assert estimate_errors(UNDECIDED, record(9, 1) + record(500, 500, 0.6), 0.95) == few
    assert estimate_errors([0.5, 0.5], record(0, 400), 0.5).wrong == 2


def test_only_what_the_user_looked_at_counts_with_the_confidence_it_had(workspace, add_text):
    text = add_text("Uim legis timent. Puella rosam amat. Sed non uenit.")
    before = [ranking.confidence for ranking in text.rankings]
    text.decide(0, text.rankings[0].candidates[0].reading)
    text.decide(1, text.rankings[1].candidates[1].reading)
    text.decide(6, text.rankings[6].candidates[0].reading, FROM_FILE)
    bulk.confirm_above(workspace, text, bulk.suggestions(text), 0)
    assert checked_words(text) == [
        (pytest.approx(before[0], abs=1e-3), False),
        (pytest.approx(before[1], abs=1e-3), True),
    ]
    while text.words[1].decision:
        workspace.undo()
    assert [each.corrected for each in checked_words(text)] == [False]


def test_an_error_that_a_correction_has_already_put_right_counts_once(add_text):
    text = add_text("Uim legis timent. Auctor legis abest.")
    verb = next(c for c in text.rankings[1].candidates if c.analyses[0].lemma == "LEGO")
    text.decide(1, verb.reading)
    text.decide(4, verb.reading)
    assert [each.corrected for each in checked_words(text)] == [True]
