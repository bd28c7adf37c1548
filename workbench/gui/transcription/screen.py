"""The current text in its language's scripts. It follows each choice made in the grid."""

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QComboBox, QFileDialog, QMenu, QPushButton, QVBoxLayout, QWidget

from workbench.gui.common.widgets import button, label, named, row
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.gui.transcription.page import TranscriptLine, TranscriptView, lay_out
from workbench.languages.transcriber import Script, Transcriber
from workbench.messages import Progress
from workbench.operations.files.streams import text_file
from workbench.operations.files.transcription import doubtful, transcribe
from workbench.operations.open_text import OpenText
from workbench.windows_files import stem_from

_FOLDER = "transcription/folder"


class TranscriptionScreen(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._transcribing = LatestTask(self._session.tasks, self)
        self._stale = True
        self._scripts: Mapping[str, Script] = {}
        self.shown = named(QComboBox(), tr("Scripts shown"))
        self.shown.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.page = named(TranscriptView(), tr("Transcription"))
        self.next_doubtful = button(tr("&Next doubtful word"), self.page.select_next_doubtful)
        self.copy, self.save = QPushButton(tr("&Copy")), QPushButton(tr("&Save as"))
        self.copy_menu, self.save_menu = QMenu(self), QMenu(self)
        self.copy.setMenu(self.copy_menu)
        self.save.setMenu(self.save_menu)
        self.remark = label(wrap=True, muted=True)
        self.remark.setContentsMargins(12, 6, 12, 6)
        bar = row(label(tr("Show:")), self.shown, self.next_doubtful, None, self.copy, self.save)
        bar.setContentsMargins(12, 8, 12, 8)
        bar.setSpacing(8)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        layout.addWidget(self.page, 1)
        layout.addWidget(self.remark)
        self.setFocusProxy(self.page)
        self.page.word_activated.connect(self._open_in_grid)
        self.shown.activated.connect(self._refresh)
        session.changed.connect(self._refresh)
        session.text_switched.connect(self._text_switched)
        session.text_size_changed.connect(self._set_font)
        self._set_font()
        self._text_switched()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._refresh()

    def _set_font(self) -> None:
        self.page.setFont(self._session.text_font())

    def _text_switched(self) -> None:
        language = self._session.text and self._session.text.engine.language
        scripts = language.scripts if isinstance(language, Transcriber) else {}
        if scripts != self._scripts:
            self._scripts = scripts
            for each in (self.shown, self.copy_menu, self.save_menu):
                each.clear()
            self.shown.addItem(tr("One under the other"), "")
            for name, script in scripts.items():
                self.shown.addItem(tr(script.title), name)
                self.copy_menu.addAction(tr(script.title), partial(self._copy, name))
                self.save_menu.addAction(f"{tr(script.title)}…", partial(self._ask_where, name))
        self.page.show_lines(())
        self._refresh()

    def _refresh(self) -> None:
        self._transcribing.abandon()
        text = self._session.text
        self._stale = not self.isVisible()
        if self._stale or not text or not self._scripts:
            return
        names = [self.shown.currentData()] if self.shown.currentData() else list(self._scripts)
        words = list(text.words)

        def work(progress: Progress) -> tuple[list[TranscriptLine], int]:
            rankings = text.rankings.rank_all(progress)
            if len(rankings) != len(words):  # the text was edited meanwhile: a new task follows
                return [], 0
            scripts = [
                list(transcribe(text.engine, name, words, rankings, text.id, progress))
                for name in names
            ]
            places = doubtful(text.engine, words, rankings)
            return lay_out(scripts, places), len(places)

        self._transcribing.run(tr("Transcribing"), work, lambda result: self._show(*result))

    def _show(self, lines: list[TranscriptLine], doubts: int) -> None:
        self.page.show_lines(lines)
        self.next_doubtful.setEnabled(doubts > 0)
        count = tr("Doubtful words, underlined: {count}.", count=doubts) if doubts else ""
        how = tr("Double-click a word, or press Enter on it, to choose its reading in the grid.")
        self.remark.setText(f"{count} {how}".strip())

    def _open_in_grid(self, place: int) -> None:
        text = self._session.text
        if text and place < len(text.words):
            self._session.go_to_word(text.id, text.words[place].id)

    def _copy(self, script: str) -> None:
        def copied(written: str) -> None:
            QGuiApplication.clipboard().setText(written)
            self._session.tell(tr("The transcription is on the clipboard."))

        if text := self._session.text:
            self._session.tasks.run(tr("Transcribing"), partial(_whole, text, script), copied)

    def _ask_where(self, script: str) -> None:
        session, text = self._session, self._session.text
        if not text:
            return
        name = stem_from(" ".join(re.findall(r"[\w-]+", text.text.title)), 80)
        folder = Path(str(session.settings.value(_FOLDER, "")) or Path.home())
        dialog = QFileDialog(
            self, tr("Save the transcription"), str(folder / f"{name}.{script}.txt")
        )
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("txt")
        dialog.fileSelected.connect(lambda file: self._write(text, script, Path(file)))
        dialog.open()

    def _write(self, text: OpenText, script: str, target: Path) -> None:
        session = self._session
        session.settings.setValue(_FOLDER, str(target.parent))

        def work(progress: Progress) -> None:
            with text_file(session.workspace, target) as stream:
                stream.write(_whole(text, script, progress))

        saved = tr("Saved as {name}", name=target.name)
        session.tasks.run(tr("Transcribing"), work, lambda _: session.tell(saved))


def _whole(text: OpenText, script: str, progress: Progress) -> str:
    words, rankings = list(text.words), text.rankings
    written = transcribe(text.engine, script, words, rankings.rank_all(progress), text.id, progress)
    return "".join(sentence.text for sentence in written)
