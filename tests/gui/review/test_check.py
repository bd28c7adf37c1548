from PySide6.QtCore import Qt

from tests.study.test_slips import STORY, choose, confirmed
from workbench.gui.review.check import CheckDialog


def test_space_says_that_a_line_is_right_and_undo_brings_it_back(review, qtbot):
    user = review(STORY)
    choose(confirmed(user.text), 0, "case=voc")
    user.press("K")
    dialog = user.window.findChild(CheckDialog)

    def first_line():
        line = dialog.list.topLevelItem(0).child(0)
        return line and line.text(0)

    assert dialog.list.topLevelItem(0).text(0).startswith("Possible slips")
    assert first_line() == "Puella" and "nom. sg." in dialog.list.currentItem().text(3)
    with qtbot.waitActive(dialog):
        dialog.activateWindow()
    qtbot.keyClick(dialog.list, Qt.Key.Key_Space)
    assert first_line() != "Puella" and user.text.words[0].vouched
    user.window.session.workspace.undo()
    qtbot.waitUntil(lambda: first_line() == "Puella", timeout=60_000)
