"""What a digit means: the same from seeing a row to pressing it, and on any keyboard."""

import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from workbench.gui.review.digits import digit_of

TEXT = "Puellae rosas amant. Puellae cantant. " + "Agricola ad castra uenit. " * 30
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
FRENCH, BELGIAN, CZECH = "&é\"'(-è_çà", "&é\"'(§è!çà", "+ěščřžýáíé"
DIGIT_ROWS = {
    "linux": range(10, 20),
    "win32": range(2, 12),
    "darwin": (18, 19, 20, 21, 23, 22, 26, 28, 25, 29),
}


def signs(user, number):
    row = user.grid.words.row(number)
    return {line.sign: each.reading for line, each in zip(row.lines, row.candidates, strict=False)}


def test_a_row_in_view_keeps_its_digits_and_one_out_of_view_is_ranked_afresh(review):
    user = review(TEXT)
    seen = signs(user, 3)
    user.press("2", "Return", "Return")
    assert user.text.rankings[3].candidates[0].reading != seen["1"], "the ranker changed its mind"
    assert (user.grid.number, signs(user, 3)) == (3, seen)
    (best,) = [line.sign for line in user.grid.row.lines if "likeliest" in line.remark]
    assert seen[best] == user.text.rankings[3].candidates[0].reading
    user.press("Return")
    assert user.text.words[3].decision.reading == seen["1"]
    user.press("Ctrl+Z", "End")
    user.grid.repaint()
    user.screen.go_to(3)
    assert user.grid.row.candidates == user.text.rankings[3].candidates
    assert signs(user, 3) != seen


def test_no_digit_of_the_medea_moves(review, shared):
    user = review((shared / "latin/editions/seneca-medea.txt").read_text("utf-8")[:1500])
    for _ in range(25):
        ahead = signs(user, user.grid.number + 1)
        user.press("Return")
        assert signs(user, user.grid.number) == ahead


def test_a_slip_is_mended_with_the_digit_that_was_meant(review):
    user = review(TEXT)
    seen = signs(user, 0)
    user.press("3", "Up")
    assert signs(user, 0) == {sign.replace("3", "✓"): each for sign, each in seen.items()}
    user.press("2")
    assert user.text.words[0].decision.reading == seen["2"]


def test_the_mark_stays_when_something_else_changes(review, add_text):
    user = review(TEXT)
    user.press("Right")
    marked = user.grid.candidate
    add_text("Arma cano.", "Other")
    user.settle()
    assert user.grid.candidate == marked


def key(typed, code, modifiers=PLAIN, native_modifiers=0):
    scan, virtual = (0, code) if sys.platform == "darwin" else (code, 0)
    return QKeyEvent(QEvent.Type.KeyPress, 0, modifiers, scan, virtual, native_modifiers, typed)


@pytest.mark.parametrize("platform", DIGIT_ROWS)
def test_the_digit_row_gives_digits_on_every_layout_and_no_other_key_does(platform, monkeypatch):
    monkeypatch.setattr(sys, "platform", platform)
    row, digits = DIGIT_ROWS[platform], [1, 2, 3, 4, 5, 6, 7, 8, 9, 0]
    for layout in (FRENCH, BELGIAN, CZECH, "1234567890"):
        assert [digit_of(key(*each)) for each in zip(layout, row, strict=True)] == digits
    assert digit_of(key("7", row[6], SHIFT)) == digit_of(key("7", 79)) == 7
    others = key("'", 48), key("-", 61), key("!", row[0], SHIFT), key("d", row[0]), key("", row[0])
    assert {digit_of(each) for each in others} == {None}
    assert digit_of(key("1", row[0], Qt.KeyboardModifier.ControlModifier)) is None


def test_altgr_gives_no_digit(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    assert digit_of(key("#", 12, PLAIN, 0x80)) is None


def test_the_grid_follows_the_key_and_not_its_sign(review):
    user = review(TEXT)
    seen = signs(user, 0)
    user.type("'-&(_\"")
    assert user.text.decided == 0
    QApplication.sendEvent(user.grid, key("é", DIGIT_ROWS[sys.platform][1]))
    assert user.text.words[0].decision.reading == seen["2"]


def test_the_keys_are_the_grids_again_after_leaving_the_filters(review):
    user = review(TEXT)
    user.press("V", "Esc")
    assert user.window.focusWidget() is user.grid
    user.screen.footer.filters.setFocus()
    user.press("Esc", "Return")
    assert user.text.decided == 1 and user.screen.navigator.filter == "all"
