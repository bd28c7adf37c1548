"""Deciding many words at once: a sentence as it is shown, and a range of references in bulk."""

import pytest
from PySide6.QtGui import QTextCursor

from workbench.gui.review.layouts import LAYOUTS
from workbench.operations.review import track_record
from workbench.text.model import BY_USER, IN_BULK


def decided(user):
    return [word.form for word in user.text.words if word.decision]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_space_takes_the_rest_as_shown_in_one_step(review, layout):
    user = review("Nauta ad portum uenit. Puellae cantant.")
    user.screen.footer.layouts.choose(layout)
    user.press("Down")
    shown = [user.grid.words.row(number).candidates[0].reading for number in (1, 2, 3)]
    user.press("Space")
    assert [word.decision[:2] for word in user.text.words[1:4]] == [(r, BY_USER) for r in shown]
    assert (user.text.decided, user.word.form) == (3, "Puellae")
    assert "Still undecided in that sentence: 1" in user.remarks[-1]
    user.press("Ctrl+Z")
    assert user.text.decided == 0
    user.press("Shift+Space")
    assert user.text.decided == 4


def test_it_takes_what_is_shown_and_marked_though_the_ranking_has_changed(review):
    user = review("Puellae cantant. Puellae cantant.")
    seen, marked = user.grid.words.row(2).candidates[0], user.grid.row.candidates[1]
    user.press("Right", "Space")
    assert user.text.words[0].decision.reading == marked.reading
    user.press("Space")
    assert user.text.words[2].decision.reading == seen.reading


def test_it_stops_at_a_guess_and_leaves_a_flagged_word(review):
    user = review("Nauta non uidet Blorgonem hodie.")
    user.press("Down", "F", "Home", "Space")
    assert (decided(user), user.word.form) == (["Nauta", "uidet"], "Blorgonem")
    user.press("Space")
    assert user.text.decided == 2 and "is a guess" in user.remarks[-1]


def test_it_takes_no_word_that_was_out_of_view(review):
    user = review("et puella rosam amat " * 15)
    shown = user.grid.in_view()
    user.press("Space")
    assert user.text.decided == len(shown) == user.grid.number == user.grid.in_view().start < 60


def test_it_confirms_joins_and_codes(review):
    user = review("Urbs capta est. Cum nauta uenisset, cantabant.")
    user.press("Space", "Space")
    words = user.text.words
    assert words[1].join and words[1].join == words[2].join
    assert [word.subordination for word in words] == ["", "00", "", "", "", "BN", "00"]


def test_a_join_waits_for_its_flagged_half(review):
    user = review("Urbs capta est.")
    user.press("End", "F", "Home", "Space")
    assert decided(user) == ["Urbs"]


def test_bulk_is_limited_to_references_and_looks_unchecked_until_it_is_read(review):
    user = review("[1] Et non.\n\n[2] Sed non.\n\n[3] Non enim.\n\n[4] Sed etiam.")
    user.press("Return", "B")
    user.form.references.first.setText("9")
    assert "no reference 9" in user.form.outcome.text()
    assert not user.form.submit_button.isEnabled()
    user.form.references.first.setText("2")
    user.form.references.last.setText("3")
    user.form.least.setValue(50)
    user.press("Return")
    assert decided(user) == ["Et", "Sed", "non", "Non", "enim"]
    assert user.text.words[2].decision.source == IN_BULK

    def look(form):
        running = user.screen.running_text
        cursor = QTextCursor(running.document())
        cursor.setPosition(running.toPlainText().index(form) + 1)
        return cursor.charFormat().foreground().color().name(), cursor.charFormat().underlineStyle()

    assert not set(look("Et")) & set(look("Sed"))
    user.go_to("Sed")
    user.press("Space")
    assert user.text.words[2].decision.source == BY_USER and look("Et") == look("Sed")


def test_bulk_says_what_its_estimate_of_errors_rests_on(review, monkeypatch):
    user = review("Non enim. Sed non. Non etiam.")
    user.press("B")
    assert "no word this sure" in user.form.grounds.text()
    user.press("Escape", "Return", "Return", "B")
    user.form.least.setValue(50)
    assert (
        "Too little" in user.form.grounds.text() and "2; corrected: 0" in user.form.grounds.text()
    )
    monkeypatch.setattr(track_record, "_ENOUGH_CHECKED", 2)
    user.form.least.setValue(51)
    assert "you corrected 0 of 2 words" in user.form.grounds.text()


def test_a_digit_picks_from_the_list_of_joins(review):
    user = review("Urbs capta est.")
    user.go_to("capta")
    user.press("Shift+J", "0")
    assert user.form and not user.text.decided
    user.press("1")
    assert not user.form and user.text.words[1].join
