"""The one dialog between a file and its analysis: title, codes, language and a preview."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit

from workbench import formats
from workbench.errors import InvalidValue, WorkbenchError
from workbench.formats.base import Opened, ReadOptions
from workbench.formats.decoding import ENCODINGS
from workbench.gui.common import theme
from workbench.gui.common.habit_list import HabitList
from workbench.gui.common.widgets import label, row
from workbench.gui.files.parts import FileDialog, add_field, column, heading
from workbench.gui.files.preview import Preview
from workbench.gui.files.unit_list import CitationUnitList
from workbench.gui.i18n import number, tr
from workbench.gui.shell import Shell
from workbench.messages import say
from workbench.operations.files.opening import Incoming, likelier_language
from workbench.operations.habits import known_habits
from workbench.text.model import Text
from workbench.text.references import CitationUnit

_ARE_THEY_DECISIONS = say(
    "Has someone checked this file's analyses? Its format cannot tell a decision from a suggestion."
    " If not, open them as suggestions."
)


class OpenDialog(FileDialog):
    chosen = Signal(object)
    """The `Text` as the user wants it."""

    def __init__(
        self, shell: Shell, language: str, incoming: Incoming, first: Opened | WorkbenchError
    ) -> None:
        super().__init__(shell, tr("Open {name}", name=incoming.name), tr("&Open"))
        self._incoming, self._opened = incoming, first if isinstance(first, Opened) else None
        self._accept_when_read = self._lines_chosen = self._encoding_chosen = False
        self._units_chosen = False
        title = self.session.workspace.free_title(formats.title_of(incoming.name))
        self.title, self.work_code, self.first_reference = (
            QLineEdit(title),
            QLineEdit(),
            QLineEdit(),
        )
        self.work_code.setToolTip(tr("Two characters on cards; up to three in APN and BPN."))
        self.first_reference.setToolTip(
            tr("Up to three numbers, such as 2,1. Numbers that the file marks stay as they are.")
        )
        self.language, self.encoding = QComboBox(), QComboBox()
        for code, name in self.session.workspace.languages().items():
            self.language.addItem(tr(name), code)
        self.language.setCurrentIndex(self.language.findData(language))
        for codec, name in ENCODINGS.items():
            self.encoding.addItem(name, codec)
        self.habits, self._habits_caption = HabitList(), label(tr("S&pelling habits"))
        self._habits_caption.setBuddy(self.habits)
        self._detected: tuple[str, frozenset[str] | None] | None = None
        self.analyses = QComboBox()
        self.analyses.addItems([tr("are decisions"), tr("are only suggestions")])
        self.units, self._units_caption = CitationUnitList(), label(tr("&Units of the reference"))
        self._units_caption.setBuddy(self.units)
        self.summary = heading()
        self.preview = Preview(theme.text_font(min(self.session.text_size, 12)))
        self.hint = label(tr("Untick a line, or press Space on it, to leave it out."), muted=True)
        self.only_left_out = QCheckBox()
        self._lay_out()
        self.first_reference.textEdited.connect(self._read)
        self.language.currentIndexChanged.connect(self._read)
        self.encoding.currentIndexChanged.connect(self._encoding_changed)
        self.analyses.currentIndexChanged.connect(self._read)
        self.units.toggled.connect(self._units_changed)
        self.preview.lines.toggled.connect(self._lines_changed)
        self.only_left_out.toggled.connect(self._show_lines)
        self._was_read(first) if isinstance(first, Opened) else self._failed(first)
        self.work_code.setFocus()
        self.work_code.selectAll()

    def _lay_out(self) -> None:
        self._form = form = QFormLayout()
        add_field(form, tr("&Title"), self.title)
        add_field(form, tr("&Work code"), self.work_code)
        add_field(form, tr("&First reference"), self.first_reference)
        add_field(form, tr("&Language"), self.language)
        add_field(form, tr("&Encoding"), self.encoding)
        add_field(form, tr("Its &analyses"), self.analyses)
        form.setRowVisible(self.analyses, False)
        self._show_units([])
        options, result = (
            column(form, self._habits_caption, self.habits, self.remarks),
            column(self.summary, self._units_caption, self.units, self.preview),
        )
        result.addLayout(row(self.hint, None, self.only_left_out))
        self.lay_out(options, result, row(None, self.buttons))

    def accept(self) -> None:
        if self.task.running:
            self._accept_when_read = True
        elif not self.title.text().strip():
            self.remarks.refuse(InvalidValue(say("The text needs a title.")))
            self.title.setFocus()
        elif self._opened and self._opened.text.words:
            title, code = self.title.text().strip(), self.work_code.text().strip()
            habits = self.habits.ticked()
            self.chosen.emit(replace(self._opened.text, title=title, work_code=code, habits=habits))
            super().accept()

    def _encoding_changed(self) -> None:
        self._encoding_chosen, self._lines_chosen, self._units_chosen = True, False, False
        self._read()

    def _units_changed(self) -> None:
        self._units_chosen = True
        self.first_reference.setModified(False)  # it was typed for other units
        self._read()

    def _lines_changed(self) -> None:
        self._lines_chosen = True
        self._read()

    def _read(self) -> None:
        options = ReadOptions(
            encoding=self.encoding.currentData() if self._encoding_chosen else "",
            first_reference=self.first_reference.text()
            if self.first_reference.isModified()
            else "",
            left_out=frozenset(self.preview.lines.left_out) if self._lines_chosen else None,
            units=self.units.ticked() if self._units_chosen else None,
            as_suggestions=self.analyses.currentIndex() == 1,
        )
        workspace, language = self.session.workspace, self.language.currentData()
        if not workspace.is_ready(language):
            self.summary.setText(tr("Loading the lexicon"))
        read = partial(self._incoming.read, workspace, language, options)
        self.go.setEnabled(True)
        self.work_out(tr("Reading"), read, self._was_read, self._failed)

    def _was_read(self, opened: Opened) -> None:
        self._opened, words = opened, opened.text.words
        reader, direction = formats.READERS[opened.format], Qt.LayoutDirection
        mirrored = self.session.workspace.language(opened.text.language).right_to_left
        self.preview.setLayoutDirection(
            direction.RightToLeft if mirrored else direction.LeftToRight
        )
        self.work_code.setText(self.work_code.text() or opened.text.work_code)
        if words and not self.first_reference.isModified():
            self.first_reference.setText(words[0].reference)
        self.first_reference.setEnabled(not reader.analysed)
        self._show_encoding(opened.encoding)
        self._show_habits(opened.text)
        self.summary.setText(_summary(opened, tr(reader.title)))
        self._show_units(opened.units)
        if any(word.decision for word in words):
            self._form.setRowVisible(self.analyses, True)
        asks = self._form.isRowVisible(self.analyses) and not reader.marks_suggestions
        question = [_ARE_THEY_DECISIONS] if asks else []
        self.remarks.warn([*question, *self._language_doubt(opened), *opened.warnings])
        self.preview.lines.left_out = {line.number for line in opened.lines if line.left_out}
        self._show_lines()
        self.go.setEnabled(bool(words))
        if self._accept_when_read:
            self._accept_when_read = False
            self.accept()

    def _language_doubt(self, opened: Opened) -> list[str]:
        if code := likelier_language(opened.text):
            name = self.language.itemText(self.language.findData(code))
            return [say("The text's language seems to be another: {name}.", name=name)]
        return []

    def _show_habits(self, text: Text) -> None:
        """The user's ticks stay for as long as reading again detects nothing else."""
        if self._detected != (text.language, text.habits):
            self._detected = text.language, text.habits
            known = known_habits(self.session.workspace.engine(text.language))
            self.habits.display(known, text.habits or ())
            for widget in (self._habits_caption, self.habits):
                widget.setVisible(bool(known))

    def _show_units(self, units: Sequence[CitationUnit]) -> None:
        self.units.display(units)
        for widget in (self._units_caption, self.units):
            widget.setHidden(not units)

    def _show_encoding(self, encoding: str) -> None:
        self.encoding.blockSignals(True)
        if encoding and self.encoding.findData(encoding) < 0:
            self.encoding.addItem(encoding, encoding)
        self.encoding.setCurrentIndex(self.encoding.findData(encoding))
        self.encoding.blockSignals(False)
        self.encoding.setEnabled(bool(encoding and self._incoming.path))

    def _failed(self, error: WorkbenchError) -> None:
        self._opened, self._accept_when_read = None, False
        self.summary.setText(tr("This cannot be opened as it is set."))
        self.remarks.refuse(error)
        self._show_lines()
        self.go.setEnabled(False)

    def _show_lines(self) -> None:
        for widget in (self.hint, self.only_left_out):
            widget.setVisible(bool(self._opened and self._opened.lines))
        count = number(len(self.preview.lines.left_out))
        self.only_left_out.setText(tr("&Show only the lines left out ({count})", count=count))
        self.preview.display(self._opened, self.only_left_out.isChecked())


def _summary(opened: Opened, format: str) -> str:
    words = opened.text.words
    if not words:
        return tr("Every line is left out.")
    parts = [
        format,
        tr("Words: {count}", count=number(len(words))),
        tr("From {first} to {last}", first=words[0].reference, last=words[-1].reference),
    ]
    if decided := sum(word.decision is not None for word in words):
        parts.append(tr("Analysed already: {count}", count=number(decided)))
    return "  ·  ".join(parts)
