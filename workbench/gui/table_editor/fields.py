"""The control that edits each kind of cell."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from PySide6.QtCore import Qt, SignalInstance
from PySide6.QtWidgets import QCheckBox, QComboBox, QCompleter, QLineEdit, QSpinBox, QWidget

from workbench.gui.common.widgets import named, row
from workbench.gui.i18n import tr
from workbench.gui.table_editor.tag_field import TagField
from workbench.gui.table_editor.wording import selector_words
from workbench.morphology.tables.core import SELECTORS, SPELLINGS, TERMS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Table

_LARGEST = 999_999_999


class FieldEditor(NamedTuple):
    widget: QWidget
    get: Callable[[], Any]
    set: Callable[[Any], object]
    changed: SignalInstance


def field_for(lexicon: Lexicon, table: Table[Any], name: str) -> FieldEditor:
    column, kind = table.columns[name], table.types[name]
    if column.choices is not None:
        return choice_field({value: tr(words) for value, words in column.choices.items()})
    if column.holds in ("tag", "features", "pattern"):
        tag = TagField(lexicon, written_out=column.holds == "pattern")
        return FieldEditor(tag, tag.text, tag.setText, tag.changed)
    if column.holds == "selector":
        selectors = [row.selector for row in lexicon.rows(SELECTORS)]
        return _open_choice_field({each: selector_words(lexicon, each) for each in selectors})
    if table is TERMS and name == "feature":
        return _open_choice_field({each: each for each in lexicon.grammar.features})
    if table is SPELLINGS and name == "written":
        return _letters_field()
    if kind is bool:
        box = QCheckBox()
        return FieldEditor(
            box, box.isChecked, lambda value: box.setChecked(bool(value)), box.toggled
        )
    if kind is int:
        spin = QSpinBox(minimum=-_LARGEST, maximum=_LARGEST)
        return FieldEditor(spin, spin.value, spin.setValue, spin.valueChanged)
    line = QLineEdit(maxLength=2**24)

    def show(text: str) -> None:
        line.setText(text)
        line.setCursorPosition(0)

    return FieldEditor(line, line.text, show, line.textChanged)


def choice_field(choices: Mapping[Any, str]) -> FieldEditor:
    combo = _combo(choices)

    def choose(value: Any) -> None:
        combo.setCurrentIndex(max(combo.findData(value), 0))

    return FieldEditor(combo, combo.currentData, choose, combo.currentIndexChanged)


def _letters_field() -> FieldEditor:
    """Letters and their place in the word, so that a plain rule needs no regular expression."""
    places = {
        "{}": tr("anywhere in a word"),
        "^{}": tr("at its beginning"),
        "{}$": tr("at its end"),
        "^{}$": tr("as the whole word"),
        "": tr("as a regular expression"),
    }
    both, line, place = QWidget(), named(QLineEdit(), tr("Letters")), choice_field(places)
    both.setLayout(layout := row(line, named(place.widget, tr("Place in the word"))))
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setStretch(0, 1)
    layout.setStretch(1, 1)
    both.setFocusProxy(line)
    place.changed.connect(lambda: line.textChanged.emit(line.text()))

    def written() -> str:
        letters = line.text().strip()
        return place.get().format(re.escape(letters)) if place.get() and letters else letters

    def show(pattern: str) -> None:
        plain = re.fullmatch(r"(\^?)(\w*)(\$?)", pattern)
        plain = plain if plain and (plain[2] or not pattern) else None
        place.set(f"{plain[1]}{{}}{plain[3]}" if plain else "")
        line.setText(plain[2] if plain else pattern)

    return FieldEditor(both, written, show, line.textChanged)


def _open_choice_field(choices: Mapping[str, str]) -> FieldEditor:
    """A list in which one may also type: a value, or any part of its description."""
    combo = _combo(choices)
    combo.setEditable(True)
    combo.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    line, completer = combo.lineEdit(), combo.completer()
    assert line and completer
    completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
    completer.setFilterMode(Qt.MatchFlag.MatchContains)
    values = {words: value for value, words in choices.items()}

    def choose(value: str) -> None:
        combo.setCurrentIndex(combo.findData(value))
        combo.setEditText(choices.get(value, value))
        line.setCursorPosition(0)

    combo.activated.connect(lambda: line.setCursorPosition(0))
    return FieldEditor(
        combo, lambda: values.get(line.text(), line.text()), choose, combo.currentTextChanged
    )


def _combo(choices: Mapping[Any, str]) -> QComboBox:
    combo = QComboBox(minimumContentsLength=10, maxVisibleItems=20)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    for value, words in choices.items():
        combo.addItem(words, value)
    return combo
