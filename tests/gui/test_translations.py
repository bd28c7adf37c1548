import ast
from pathlib import Path
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtWidgets import QMenu

import workbench.gui
from workbench.gui.catalogue import FOLDER, source_strings, translations
from workbench.gui.i18n import CONTEXT

SHOWING_TEXT = {
    "QAction", "QCheckBox", "QGroupBox", "QLabel", "QMenu", "QPushButton", "QRadioButton",
    "EmptyState", "addAction", "addItem", "addMenu", "addRow", "addTab", "button", "label",
    "setAccessibleName", "setPlaceholderText", "setText", "setTitle", "setToolTip",
    "setWindowTitle", "showMessage", "tell",
}  # fmt: skip


@pytest.fixture(scope="module")
def french(qapp):
    translator = QTranslator()
    assert translator.load("workbench_fr", str(FOLDER))
    return {source: translator.translate(CONTEXT, source) for source in source_strings()}


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_every_string_and_grammatical_term_is_translated(french):
    assert [source for source, translated in french.items() if not translated] == []
    assert french == translations("fr"), "run python -m workbench.gui.catalogue"


def test_translations_keep_their_fields(french):
    assert [s for s, t in french.items() if "{" in s and t and fields(s) != fields(t)] == []


def test_no_widget_is_given_words_that_bypass_translation():
    bare = [
        f"{path.name}:{call.lineno}"
        for path in Path(workbench.gui.__file__).parent.rglob("*.py")
        for call in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(call, ast.Call)
        and getattr(call.func, "attr", getattr(call.func, "id", "")) in SHOWING_TEXT
        for argument in call.args
        if isinstance(argument, ast.Constant) and any(map(str.isalpha, str(argument.value or "")))
    ]
    assert bare == []


def test_the_menus_of_the_real_window_are_all_in_the_catalogue(window, french):
    titles = {a.text() for menu in window.findChildren(QMenu) for a in menu.actions()}
    samples = {title for title in titles if ": " in title}
    assert titles - samples - french.keys() <= {"", "English", "Français"}
