"""The window as it sets itself up on a Mac. Qt's Ctrl is ⌘ there, and its Backspace is delete."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget

from workbench.gui.common import mac
from workbench.gui.frame.history import HistoryDialog
from workbench.gui.table_editor.row_dialog import RowDialog
from workbench.operations.lexicon import rules

THE_SYSTEMS_OWN = (
    "Ctrl+H", "Ctrl+Alt+H", "Ctrl+M", "Ctrl+W", "Ctrl+,", "Ctrl+`", "Ctrl+?", "Ctrl+Space",
    "Ctrl+Tab", "Ctrl+Alt+D", "Ctrl+Shift+Q", "Ctrl+Shift+3", "Ctrl+Shift+4", "Ctrl+Shift+5", "F11",
)  # fmt: skip


@pytest.fixture
def user(monkeypatch, review):
    monkeypatch.setattr(mac, "ON_MAC", True)
    return review("Puella rosas amat. Nauta rosas portat.")


def menu_keys(window):
    return [key for action in window.actions_by_name.values() for key in action.shortcuts()]


def test_no_menu_item_takes_a_key_of_the_system_or_of_another(user):
    keys = [key.toString() for key in menu_keys(user.window)]
    assert len(keys) == len(set(keys)) > 20
    assert not set(keys) & {QKeySequence(key).toString() for key in THE_SYSTEMS_OWN}
    user.press("Ctrl+Y")
    assert user.window.findChild(HistoryDialog).isVisible()


def test_only_about_and_quit_leave_for_the_applications_menu(user):
    roles = {a.menuRole(): a for menu in user.window.menus.values() for a in menu.actions()}
    assert roles.pop(QAction.MenuRole.NoRole)
    assert roles == {
        QAction.MenuRole.AboutRole: user.window.actions_by_name["about"],
        QAction.MenuRole.QuitRole: user.window.actions_by_name["quit"],
    }


def test_the_menu_bar_holds_no_key_that_is_typed_and_the_grid_has_them_all(user):
    actions = user.window.actions_by_name.values()
    chords = [action.shortcut()[0] for action in actions if action.shortcuts()]
    plain = [c.key() for c in chords if not c.keyboardModifiers() & Qt.ControlModifier]
    assert all(Qt.Key.Key_F1 <= key <= Qt.Key.Key_F12 for key in plain)
    assert user.window.actions_by_name["flag"].text().endswith("(F)")
    user.window.actions_by_name["go to texts"].trigger()
    user.press("Space")
    assert user.text.decided == 0
    user.grid.setFocus()
    user.press("Space")
    assert user.text.decided == 3


def test_the_delete_key_takes_a_decision_back_and_with_shift_deletes_the_word(user):
    user.press("Return", "Up", "Backspace")
    assert user.text.decided == 0 and user.shown[0] == "Puella"
    user.go_to("Puella")
    user.press("Shift+Backspace")
    assert user.shown[:2] == ["rosas", "amat"]


def test_command_g_finds_the_next_and_command_l_goes_to_a_reference(user):
    user.enter("Ctrl+F", "rosas")
    user.press("Ctrl+G")
    assert user.screen.navigator.place == 4
    user.press("Ctrl+Shift+G")
    assert user.screen.navigator.place == 1
    user.press("Ctrl+L")
    assert user.form.isVisible()


def test_rows_and_rules_are_added_and_deleted_without_ins_and_del(user, workspace):
    screen = user.window.show_screen("rules")
    user.settle()
    before = len(rules.in_order(workspace.engine("la").lexicon))
    screen.list.setCurrentItem(screen.list.items()[0])
    screen.list.setFocus()
    user.press("Backspace")
    assert len(rules.in_order(workspace.engine("la").lexicon)) == before - 1
    editor = user.window.show_screen("lexicon").editor
    user.settle()
    editor.view.setFocus()
    user.press("Ctrl+N")
    assert user.window.findChild(RowDialog).isVisible()


def test_return_opens_a_line_of_a_list_that_would_not_do_so_itself(user):
    class MacList(QListWidget):
        def keyPressEvent(self, event):
            event.ignore()

    lines, opened = MacList(user.window), []
    lines.addItem("a line")
    lines.setCurrentRow(0)
    lines.itemActivated.connect(lambda item: opened.append(item.text()))
    lines.show()
    lines.setFocus()
    assert QApplication.focusWidget() is lines
    user.press("Down", "Return")
    assert opened == ["a line"]


def test_the_sheet_of_keys_names_a_macs(user):
    assert {"⌘Enter", "⌥↑, ⌥↓"} <= {keys for _, keys, _ in user.window.keys}
