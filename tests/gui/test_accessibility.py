"""Every screen and dialog, in both languages: named, in reach of the keys, and not too large."""

from collections import Counter

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QAccessible, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QRadioButton,
    QTabBar,
    QWidget,
)

from workbench.gui.frame.backups import BackupsDialog
from workbench.gui.frame.sidebar import Sidebar
from workbench.gui.i18n import install_translators
from workbench.gui.table_editor.editor import TableEditor

TEXT = "Agricola ad castra uenit. Urbs a Blorgone capta est. Agricola uenit."
CONTROLS = (QAbstractButton, QAbstractScrollArea, QAbstractSpinBox, QComboBox, QLineEdit, QTabBar)
WHOLES = (QAbstractSpinBox, QComboBox, QLineEdit, QTabBar, QAbstractScrollArea)
"""Their parts, such as a list's header, are not controls of their own."""
ROOM = 1280, 690
"""A screen of 1280 by 720, less a title bar."""
DIALOGS = (
    "export", "text details", "backups", "history", "check", "add this word", "remove candidate",
    "unknown forms", "try word", "count lexicon", "export lexicon", "new language", "keys",
    "purge",
)  # fmt: skip
FORMS = (
    "enter analysis", "apply elsewhere", "subordination", "note", "confirm in bulk", "find",
    "go to reference", "correct word", "insert after",
)  # fmt: skip


@pytest.fixture(params=["en", "fr"])
def interface(request, qapp):
    translators = install_translators(qapp, request.param)
    yield
    for translator in translators:
        qapp.removeTranslator(translator)
    QLocale.setDefault(QLocale.c())


@pytest.fixture
def reviewing(workspace, add_text, open_window, qtbot):
    def start():
        add_text(TEXT)
        window = open_window(workspace)
        qtbot.waitUntil(window.isActiveWindow)
        return window

    return start


def go_to(window, form):
    forms = [word.form for word in window.session.text.words]
    window.show_screen("review").go_to(forms.index(form))


def controls(top):
    def is_part(widget):
        while (widget := widget.parentWidget()) is not top:
            if isinstance(widget, WHOLES):
                return True
        return False

    return [
        widget
        for widget in top.findChildren(QWidget)
        if isinstance(widget, CONTROLS) and not isinstance(widget, QHeaderView)
        if widget.window() is top and widget.isVisible() and not is_part(widget)
    ]


def name_of(widget):
    if isinstance(widget, QTabBar):  # it is called by its current tab
        return widget.tabText(widget.currentIndex())
    if isinstance(widget, QComboBox):  # Qt would answer with its value
        return widget.accessibleName()
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def reached_by_tab(top):
    reached = [top.focusWidget()]
    for _ in range(3 * len(controls(top))):
        QTest.keyClick(top.focusWidget() or top, Qt.Key.Key_Tab)
        reached.append(top.focusWidget())
    return reached


def mnemonics(top):
    texts = [each.text() for each in controls(top) if isinstance(each, QAbstractButton)]
    labels = [each for each in top.findChildren(QLabel) if each.window() is top]
    texts += [each.text() for each in labels if each.isVisible() and each.buddy()]
    if not isinstance(top, QDialog):
        texts += [action.text() for action in top.menuBar().actions()]
    return Counter(filter(None, (QKeySequence.mnemonic(text).toString() for text in texts)))


def faults(top, by_tab=True):
    def said(widget):
        return f"{type(widget).__name__} “{name_of(widget)}” in {type(widget.parent()).__name__}"

    found = [f"unnamed: {said(w)}" for w in controls(top) if not any(map(str.isalnum, name_of(w)))]
    if by_tab:
        usable = [w for w in controls(top) if w.isEnabled() and not isinstance(w, QRadioButton)]
        reached = reached_by_tab(top)
        found += [
            f"out of reach: {said(w)}"
            for w in usable
            if w.focusPolicy() != Qt.FocusPolicy.NoFocus
            and not {w, w.focusProxy()} & set(reached) - {None}
        ]
    found += [f"{key} twice" for key, times in mnemonics(top).items() if times > 1]
    least = top.size() if isinstance(top, QDialog) else top.minimumSizeHint()
    if least.width() > ROOM[0] or least.height() > ROOM[1]:
        found.append(f"needs {least.toTuple()}")
    return found


def faults_of_dialog(window, qtbot):
    """Those of the one that was just opened, which Escape must close."""
    window.settle()
    (dialog,) = [each for each in window.findChildren(QDialog) if each.isVisible()]
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    found = faults(dialog) + ["untitled"] * (not dialog.windowTitle())
    QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Escape)
    window.settle()
    assert not any(each.isVisible() for each in window.findChildren(QDialog))
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return found


def assert_faultless(found):
    lines = [f"{where}: {fault}" for where, its_faults in found.items() for fault in its_faults]
    assert not lines, "\n".join(lines)


def test_the_screens(interface, reviewing, qtbot):
    window, found = reviewing(), {}
    for name in ("review", "lexicon", "endings", "stops", "tables", "rules", "study"):
        screen = window.show_screen(name)
        window.settle()
        assert screen.isAncestorOf(window.focusWidget()), name
        found[name] = faults(window)
        for editor in [each for each in screen.findChildren(TableEditor) if each.isVisible()]:
            editor.add_button.click()
            found[name, editor.table.name] = faults_of_dialog(window, qtbot)
        for tabs in screen.findChildren(QTabBar):
            for number in range(1, tabs.count()):
                tabs.setCurrentIndex(number)
                window.settle()
                found[name, tabs.tabText(number)] = faults(window)
    assert_faultless(found)


def test_the_dialogs_and_forms_give_the_focus_back_to_the_grid(interface, reviewing, qtbot):
    window, found = reviewing(), {}
    grid = window.show_screen("review").grid
    go_to(window, "uenit")
    for name in DIALOGS:
        window.actions_by_name[name].trigger()
        found[name] = faults_of_dialog(window, qtbot)
        assert grid.hasFocus(), name
    window.session.open_requested.emit(TEXT)
    found["open"] = faults_of_dialog(window, qtbot)
    for name in FORMS:
        window.actions_by_name[name].trigger()
        window.settle()
        assert not grid.hasFocus(), name
        found[name] = faults(window, by_tab=False)
        QTest.keyClick(window.focusWidget(), Qt.Key.Key_Escape)
        assert grid.hasFocus(), name
    assert_faultless(found)


def test_a_sample_opens_from_the_welcome_screen_without_a_mouse(interface, window, qtbot):
    qtbot.waitUntil(window.isActiveWindow)
    assert faults(window) == []
    QTest.keyClick(window.show_screen("review").welcome.samples[0], Qt.Key.Key_Return)
    assert faults_of_dialog(window, qtbot) == []


def test_a_letter_in_an_open_menu_is_the_menus_and_not_the_grids(reviewing, qtbot):
    window = reviewing()
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_F, Qt.KeyboardModifier.AltModifier)
    qtbot.waitUntil(window.menus["file"].isVisible)
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_B)
    qtbot.waitUntil(lambda: not QApplication.activePopupWidget())
    assert window.findChild(BackupsDialog)
    assert not window.screen_named("review").drawer.isVisible()


def test_a_click_on_a_text_leaves_the_keys_to_the_grid(reviewing):
    window = reviewing()
    texts = window.findChild(Sidebar).texts
    texts.setFocus()
    place = texts.visualItemRect(texts.item(0)).center()
    QTest.mouseClick(texts.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert window.screen_named("review").grid.hasFocus()


def test_a_task_is_cancelled_from_the_keyboard(window):
    def endless(progress):
        while True:
            progress("", 0, 0)

    action = window.actions_by_name["cancel task"]
    assert not action.isEnabled()
    task = window.session.tasks.run("Working", endless)
    action.trigger()
    window.settle()
    assert task.cancelled and not action.isEnabled()
