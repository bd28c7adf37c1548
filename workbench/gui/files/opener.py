"""The ways by which a text arrives, and what follows the Open dialog."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject
from PySide6.QtGui import QDropEvent, QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMenu

from workbench.errors import Cancelled, InvalidValue, WorkbenchError
from workbench.formats.base import Opened, ReadOptions, WrongOption
from workbench.gui.common.paths import open_path
from workbench.gui.common.welcome import sample_kind
from workbench.gui.files.open_dialog import OpenDialog
from workbench.gui.i18n import tr
from workbench.gui.session import Arrival
from workbench.gui.shell import Shell
from workbench.messages import Progress, say
from workbench.operations.files.opening import Incoming, analyse_and_add, samples
from workbench.text.model import Text
from workbench.workspace_files import is_database

_FOLDER = "folder of texts"
_DRAGGING = (QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop)


class Opener(QObject):
    """Opens the files and text that the user chooses, drops or pastes.

    Several files wait their turn, so that there is one dialog at a time.
    """

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, self._session = shell, shell.session
        self._waiting: list[tuple[Path | str, Arrival | None]] = []
        self._busy = False
        shell.session.open_requested.connect(self._requested)
        shell.session.arrival_requested.connect(self._choose_for)
        shell.setAcceptDrops(True)
        shell.installEventFilter(self)

    def choose_files(self) -> None:
        settings = self._session.settings
        names, _ = QFileDialog.getOpenFileNames(
            self._shell, tr("Open a text"), str(settings.value(_FOLDER, str(Path.home())))
        )
        for path in map(Path, names):
            settings.setValue(_FOLDER, str(path.parent))
            open_path(self._shell, path) if is_database(path) else self._requested(path)

    def _choose_for(self, arrival: Arrival) -> None:
        settings = self._session.settings
        name, _ = QFileDialog.getOpenFileName(
            self._shell, arrival.caption, str(settings.value(_FOLDER, str(Path.home())))
        )
        if name and is_database(Path(name)):
            advice = tr("To take in a workspace, choose File ▸ Merge a colleague's work.")
            self._session.refused.emit(advice)
        elif name:
            settings.setValue(_FOLDER, str(Path(name).parent))
            self._requested(Path(name), arrival)

    def paste(self) -> None:
        content = QGuiApplication.clipboard().mimeData()
        if not content or not self._take(content):
            raise InvalidValue(say("There is no text on the clipboard."))

    def list_samples(self, menu: QMenu) -> None:
        languages = self._session.workspace.languages()
        for path, code in samples().items():
            action = menu.addAction(f"{tr(languages[code])}: {sample_kind(path)}")
            action.triggered.connect(lambda _=False, chosen=path: self._requested(chosen))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _DRAGGING or not isinstance(event, QDropEvent) or event.source():
            return False
        content = event.mimeData()
        if _files(content) or (content.hasText() and not content.hasUrls()):
            event.acceptProposedAction()
            if event.type() == QEvent.Type.Drop:
                self._take(content)
        return True

    def _take(self, content: QMimeData) -> bool:
        if files := _files(content):
            for path in files:
                open_path(self._shell, path)
        elif content.text().strip():
            self._requested(content.text())
        else:
            return False
        return True

    def _requested(self, given: Path | str | None, arrival: Arrival | None = None) -> None:
        if given is None:
            self.choose_files()
            return
        self._waiting.append((given, arrival))
        if not self._busy:
            self._next()

    def _next(self) -> None:
        self._busy = bool(self._waiting)
        if not self._waiting:
            return
        (given, arrival), session = self._waiting.pop(0), self._session
        language = samples().get(given.resolve()) if isinstance(given, Path) else None
        language = language or session.language
        options = ReadOptions(work_code=arrival.work_code if arrival else "")

        def read(progress: Progress) -> tuple[Incoming, Opened | WrongOption]:
            incoming = Incoming.of(given)
            try:
                return incoming, incoming.read(session.workspace, language, options, progress)
            except WrongOption as error:
                return incoming, error

        task = session.tasks.run(
            tr("Reading"), read, partial(self._ask, language, arrival), self._refused
        )

        def go_on_after_a_failure() -> None:
            if task not in session.tasks.running:
                session.tasks.changed.disconnect(go_on_after_a_failure)
                if not any(d.isVisible() for d in self._shell.findChildren(OpenDialog)):
                    self._next()

        session.tasks.changed.connect(go_on_after_a_failure)

    def _refused(self, error: WorkbenchError) -> None:
        if isinstance(error, Cancelled):
            self._waiting.clear()
        else:
            self._session.refused.emit(tr(error.message))

    def _ask(
        self, language: str, arrival: Arrival | None, read: tuple[Incoming, Opened | WrongOption]
    ) -> None:
        dialog = OpenDialog(self._shell, language, *read)
        dialog.chosen.connect(partial(self._add, arrival))
        dialog.finished.connect(self._next)
        dialog.open()

    def _add(self, arrival: Arrival | None, text: Text) -> None:
        session = self._session

        def show(text_id: int) -> None:
            session.show_text(text_id, self._show_review)

        add = (arrival and arrival.add) or partial(analyse_and_add, session.workspace)
        session.tasks.run(tr("Analysing"), partial(add, text), arrival.then if arrival else show)

    def _show_review(self) -> None:
        if self._shell.tabs.count():
            self._shell.show_screen("review")


def _files(content: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in content.urls() if url.isLocalFile()]
