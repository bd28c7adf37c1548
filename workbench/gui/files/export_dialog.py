"""The Export dialog: what is undecided and what the format loses, before anything is written."""

from functools import partial
from itertools import count, pairwise
from pathlib import Path

from PySide6.QtWidgets import (
    QComboBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
)

from workbench import formats
from workbench.errors import ExportRefused, WorkbenchError
from workbench.formats import round_trip
from workbench.formats.tei import kept_source
from workbench.gui.common import theme
from workbench.gui.common.widgets import button, label, named, row
from workbench.gui.files.parts import FileDialog, add_field, column, heading
from workbench.gui.i18n import number, tr
from workbench.gui.shell import Shell
from workbench.messages import say
from workbench.operations.files.exporting import Exporting
from workbench.operations.open_text import OpenText
from workbench.windows_files import stem_from

_FORMAT, _FOLDER, _CARD_CODE = "export format", "folder of exports", "card code"
_EDITION = "tei-edition"


class ExportDialog(FileDialog):
    def __init__(self, shell: Shell, opened: OpenText) -> None:
        text = self._text = opened.text
        super().__init__(shell, tr("Export {title}", title=text.title), tr("&Export"))
        self._opened, self._check = opened, shell.actions_by_name.get("check")
        self._undecided = len(opened.words) - opened.decided
        self._writing = False
        settings = self.session.settings
        self.format = QComboBox()
        for name, writer in formats.WRITERS.items():
            if writer.fits(opened.engine.language):
                self.format.addItem(tr(writer.title), name)
        own = text.extra["format"] if round_trip.came_from(text, list(formats.WRITERS)) else ""
        own = _EDITION if kept_source.is_kept(text) else own
        self.choose_format(own or str(settings.value(_FORMAT, "")))
        self.card_code = QLineEdit(str(settings.value(_CARD_CODE, "")), maxLength=1)
        self.card_code.setPlaceholderText(tr("blank"))
        self.tei_file = QLineEdit(text.source if text.extra.get("format") == "tei" else "")
        self._tei_button = button(tr("Ch&oose the TEI file…"), self._choose_tei_file)
        self.counts = heading(self._counts())
        self.as_read = QRadioButton(tr("&Leave them as the file had them"))
        self.first_suggestion = QRadioButton(tr("Write the first &suggestion"))
        self.all_candidates = QRadioButton(tr("Write &all candidates"))
        self.check_button = button(tr("C&heck the text first…"), self._check_first)
        self.target = named(QLineEdit(), tr("File"))
        self.replacing = label(muted=True)
        self.preview = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), tr("Preview"))
        self.preview.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.preview.setFont(theme.code_font())
        self.preview.setPlaceholderText(tr("Analysing"))
        self._lay_out()
        self.target.textChanged.connect(self._target_changed)
        self._format_changed()
        self.format.currentIndexChanged.connect(self._format_changed)
        self.card_code.textEdited.connect(self._try)
        self.tei_file.textChanged.connect(self._try)
        for choice in (self.as_read, self.first_suggestion, self.all_candidates):
            choice.toggled.connect(lambda checked: self._try() if checked else None)
        self.format.setFocus()

    def choose_format(self, name: str) -> None:
        self.format.setCurrentIndex(max(0, self.format.findData(name)))

    def _counts(self) -> str:
        total = number(len(self._opened.words))
        if not self._undecided:
            return tr("Every word is decided ({total}).", total=total)
        return tr("Undecided words: {count} of {total}", count=number(self._undecided), total=total)

    def _lay_out(self) -> None:
        self._form = QFormLayout()
        add_field(self._form, tr("&Format"), self.format)
        add_field(self._form, tr("Car&d code"), self.card_code)
        add_field(self._form, tr("&TEI file"), self.tei_file)
        self._form.addRow("", self._tei_button)
        choices = (self.counts, self.as_read, self.first_suggestion, self.all_candidates)
        options = column(self._form, *choices, row(self.check_button, None), self.remarks)
        options.insertSpacing(1, 8)
        if not self._check:
            self.check_button.hide()
        browse = button(tr("&Browse…"), self._browse)
        target = row(label(tr("File")), self.target, browse)
        self.lay_out(options, column(self.preview), target, row(self.replacing, None, self.buttons))
        order = (
            self.format, self.card_code, self.tei_file, self._tei_button, self.as_read,
            self.first_suggestion, self.all_candidates, self.check_button, self.target, browse,
            self.go,
        )  # fmt: skip
        for earlier, later in pairwise(order):
            self.setTabOrder(earlier, later)

    def _format_changed(self) -> None:
        name = self.format.currentData()
        writer, own = formats.WRITERS[name], round_trip.came_from(self._text, [name])
        self._form.setRowVisible(self.card_code, name == "cards")
        for field in (self.tei_file, self._tei_button):
            self._form.setRowVisible(field, self._needs_tei_file())
        self.as_read.setVisible(own and self._undecided > 0)
        self.first_suggestion.setVisible(self._undecided > 0)
        self.all_candidates.setVisible(self._undecided > 0)
        self.first_suggestion.setEnabled(not writer.lists_candidates)
        self.all_candidates.setEnabled(writer.holds_candidates or writer.lists_candidates)
        fitting = self.all_candidates if writer.lists_candidates else self.first_suggestion
        (self.as_read if own else fitting).setChecked(True)
        typed = Path(self.target.text())
        if self.target.isModified() and typed.name:
            self.target.setText(str(typed.with_name(typed.stem + writer.suffix)))
            self.target.setModified(True)
        else:
            self.target.setText(str(self._free_name(writer.suffix)))
        self._try()

    def _free_name(self, suffix: str) -> Path:
        """A name for the export that no file has. Enter alone never replaces a file."""
        folder = Path(str(self.session.settings.value(_FOLDER, str(Path.home()))))
        stem = stem_from(self._text.title)
        names = (folder / f"{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in count(1))
        return next(name for name in names if not _exists(name))

    def _target_changed(self) -> None:
        exists = bool(self.target.text()) and _exists(Path(self.target.text()))
        self.replacing.setText(tr("A file of this name exists.") if exists else "")
        self.go.setText(tr("&Replace") if exists else tr("&Export"))

    def _browse(self) -> None:
        name, _ = QFileDialog.getSaveFileName(self, self.windowTitle(), self.target.text())
        if name:
            self.target.setText(name)
            self.target.setModified(True)

    def _needs_tei_file(self) -> bool:
        return self.format.currentData() == _EDITION and not kept_source.is_kept(self._text)

    def _choose_tei_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("TEI file"), self.tei_file.text())
        if name:
            self.tei_file.setText(name)

    def _check_first(self) -> None:
        self.reject()
        if self._check:
            self._check.trigger()

    def _exporting(self) -> Exporting:
        tei_file = self.tei_file.text().strip() if self._needs_tei_file() else ""
        return Exporting(
            self._opened,
            self.format.currentData(),
            self.all_candidates.isChecked(),
            self.card_code.text() or " ",
            self.as_read.isChecked(),
            Path(tei_file) if tei_file else None,
        )

    def _try(self) -> None:
        if not self._writing:
            self.work_out(tr("Analysing"), self._exporting().trial, self._show, self._refuse)

    def _refuse(self, error: WorkbenchError) -> None:
        self.preview.clear()
        self.preview.setPlaceholderText("")
        self.remarks.refuse(error)

    def _show(self, trial: tuple[str, list[str]]) -> None:
        beginning, warnings = trial
        self.preview.setPlainText(beginning)
        if self.format.currentData() == _EDITION and self.preview.find("<body"):
            self.preview.verticalScrollBar().setValue(self.preview.textCursor().blockNumber())
        self.remarks.warn(warnings)

    def accept(self) -> None:
        if not self.target.text().strip():
            self.remarks.refuse(ExportRefused(say("The file needs a name.")))
            return
        target = Path(self.target.text().strip())
        write = partial(self._exporting().to_file, self.session.workspace, target)
        self._set_writing(True)
        self.work_out(tr("Writing"), write, partial(self._written, target), self._failed)

    def _set_writing(self, writing: bool) -> None:
        self._writing = writing
        self.go.setEnabled(not writing)

    def _failed(self, error: WorkbenchError) -> None:
        self._set_writing(False)
        self.remarks.refuse(error)

    def _written(self, target: Path, warnings: list[str]) -> None:
        settings = self.session.settings
        settings.setValue(_FORMAT, self.format.currentData())
        settings.setValue(_FOLDER, str(target.resolve().parent))
        settings.setValue(_CARD_CODE, self.card_code.text())
        written = tr("{name} was written.", name=target)
        unseen = [tr(w) for w in warnings if tr(w) not in self.remarks.text()]
        self.session.tell(written)
        if unseen:  # Export was pressed before the trial had ended
            self.session.refused.emit(" ".join([written, *unseen]))
        super().accept()


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False
