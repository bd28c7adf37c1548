from PySide6.QtCore import Qt

from tests.gui.files.test_opening_and_exporting import offer, shown
from workbench.gui.frame.text_details import TextDetailsDialog

MEDIEVAL = "Hec est puella que filiam regine amat."


def first_of_que(window):
    return window.session.text.rankings[3].candidates[0].analyses[0].lemma


def test_the_open_dialog_shows_the_habits_and_takes_the_users(qtbot, window):
    dialog = offer(window, MEDIEVAL)
    assert dialog.habits.ticked() == {"ae"}
    dialog.habits.setCurrentRow(2)
    qtbot.keyClick(dialog.habits, Qt.Key.Key_Space)
    qtbot.keyClicks(dialog.first_reference, "2")  # reads the text again
    window.settle()
    dialog.accept()
    window.settle()
    assert window.session.text.text.habits == {"ae", "ci"} and first_of_que(window) == "QVI"


def test_an_older_text_is_offered_its_habits_in_its_details(window, workspace, add_text):
    window.session.show_text(add_text(MEDIEVAL).id)
    window.settle()
    assert "e or ę for ae" in window.statusBar().currentMessage()
    window.actions_by_name["text details"].trigger()
    dialog = shown(window, TextDetailsDialog)
    assert dialog.habits.ticked() == set() and dialog.habits.item(0).text().endswith("(detected)")
    dialog.detect.click()
    dialog.accept()
    assert first_of_que(window) == "QVI"
    workspace.undo()
    assert first_of_que(window) == "QVE"
