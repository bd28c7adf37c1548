from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from workbench.gui.frame.help import KeysDialog
from workbench.gui.frame.history import HistoryDialog
from workbench.gui.frame.sidebar import PROGRESS, Sidebar
from workbench.gui.frame.text_details import TextDetailsDialog
from workbench.operations.open_workspace import OpenWorkspace

CONTROL = Qt.KeyboardModifier.ControlModifier


def confirm(text, *places):
    for place in places:
        text.decide(place, text.rankings[place].candidates[0].reading)


def answer(window, dialog, choice):
    box = dialog.findChild(QMessageBox)
    question = box.text()
    next(button for button in box.buttons() if button.text() == choice).click()
    window.settle()
    return question


def listed(window):
    texts = window.findChild(Sidebar).texts
    return [(item.text(), item.data(PROGRESS)) for item in map(texts.item, range(texts.count()))]


def test_undo_and_redo_work_after_a_restart(workspace, add_text, open_window, qtbot):
    confirm(add_text("Lupus agnum uidet."), 0, 1)
    workspace.close()
    window = open_window(OpenWorkspace(workspace.store.path))
    assert listed(window) == [("Sample", (2, 3))]
    qtbot.keyClick(window, Qt.Key.Key_Z, CONTROL)
    assert listed(window) == [("Sample", (1, 3))]
    assert "Undone: Decide agnum" in window.statusBar().currentMessage()
    qtbot.keyClick(window, Qt.Key.Key_Y, CONTROL)
    assert listed(window) == [("Sample", (2, 3))]


def test_history_says_what_changed_and_returns_to_any_step(add_text, window):
    text = add_text("Lupus agnum uidet.")
    confirm(text, 0, 1, 2)
    window.actions_by_name["history"].trigger()
    dialog = window.findChild(HistoryDialog)
    steps = dialog.list
    assert [steps.topLevelItem(row).text(1) for row in (0, 3)] == [
        "Decide uidet: VIDEO",
        "Add Sample",
    ]
    steps.setCurrentItem(steps.topLevelItem(2))
    dialog.return_button.click()
    window.settle()
    assert text.decided == 3
    assert "Words decided or changed: 2" in answer(window, dialog, "&Return")
    assert [bool(word.decision) for word in text.words] == [True, False, False]
    assert [steps.topLevelItem(row).text(3) for row in range(3)] == ["undone", "undone", ""]


def test_steps_are_set_aside_with_notice_brought_back_and_withdrawn(workspace, add_text, window):
    text = add_text("Lupus agnum uidet.")
    confirm(text, 0, 1)
    workspace.undo()
    workspace.undo()
    confirm(text, 2)
    assert "Undone steps set aside: 2" in window.banner.message.text()
    window.actions_by_name["history"].trigger()
    dialog = window.findChild(HistoryDialog)
    dialog.list.setCurrentItem(dialog.list.topLevelItem(1))
    dialog.bring_back_button.click()
    answer(window, dialog, "Bring back &all")
    assert text.decided == 3
    dialog.list.setCurrentItem(dialog.list.topLevelItem(1))
    dialog.withdraw_button.click()
    window.settle()
    assert [bool(word.decision) for word in text.words] == [True, True, False]


def test_a_removed_text_comes_back_with_its_decisions(add_text, window):
    confirm(add_text("Lupus agnum uidet."), 0)
    window.settle()
    window.actions_by_name["remove text"].trigger()
    assert (listed(window), window.session.text) == ([], None)
    window.actions_by_name["undo"].trigger()
    window.settle()
    assert listed(window) == [("Sample", (1, 3))]
    assert window.session.text.words[0].decision


def test_a_text_is_renamed_but_not_to_a_title_that_is_taken(add_text, window):
    add_text("Lupus uenit.", "Wolf")
    window.session.show_text(add_text("Agnus fugit.", "Lamb").id)
    window.actions_by_name["text details"].trigger()
    dialog = window.findChild(TextDetailsDialog)
    dialog.title.setText("Wolf")
    dialog.accept()
    assert "already a text" in dialog.problem.text()
    dialog.title.setText("<b>Lamb</b>")
    dialog.accept()
    assert [title for title, _ in listed(window)] == ["Wolf", "<b>Lamb</b>"]
    assert window.windowTitle().startswith("<b>Lamb</b>")


def test_the_window_reopens_on_the_text_and_type_size_that_it_had(workspace, add_text, open_window):
    first = add_text("Lupus uenit.", "Wolf")
    add_text("Agnus fugit.", "Lamb")
    window = open_window(workspace)
    window.session.show_text(first.id)
    window.actions_by_name["larger"].trigger()
    size = window.session.text_size
    window.close()
    session = open_window(OpenWorkspace(workspace.store.path)).session
    assert (session.text.id, session.text_size) == (first.id, size)


def test_the_sheet_lists_the_keys_and_no_two_items_share_one(window, qtbot):
    qtbot.keyClick(window, Qt.Key.Key_F1)
    flags = Qt.MatchFlag.MatchRecursive | Qt.MatchFlag.MatchExactly
    assert window.findChild(KeysDialog).list.findItems("Ctrl+H", flags)
    keys = [k.toString() for action in window.actions_by_name.values() for k in action.shortcuts()]
    assert {key for key in keys if keys.count(key) > 1} == set()
