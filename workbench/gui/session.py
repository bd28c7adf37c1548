"""What the screens share: the workspace, the current text and language, and news of changes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtGui import QFont

from workbench.errors import WorkbenchError
from workbench.gui.common import theme
from workbench.gui.i18n import tr
from workbench.gui.tasks import LatestTask, Tasks
from workbench.messages import Progress
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import Event, OpenWorkspace, home
from workbench.text.model import Text

_TEXT_SIZES = range(8, 33)


def window_settings() -> QSettings:
    return QSettings(str(home() / "window.ini"), QSettings.Format.IniFormat)


class Arrival(NamedTuple):
    """A file that a screen wants opened for a purpose of its own."""

    caption: str
    then: Callable[[int], object]
    """Given the new text's id."""
    add: Callable[[Text, Progress], int] | None = None
    """Stores the text, if that is not done in the usual way."""
    work_code: str = ""
    """The one to propose."""


class Session(QObject):
    changed = Signal(object)
    """An `Event`: an action was stored, undone or redone. Always arrives in the window's thread."""
    text_switched = Signal()
    engine_switched = Signal()
    text_size_changed = Signal()
    told = Signal(str)
    refused = Signal(str)

    # What one screen asks of another.
    word_requested = Signal(int)
    """Show the word with this id in the grid. Use `go_to_word`, which opens its text first."""
    open_requested = Signal(object)
    """Open a file (a Path), pasted text (a str), or ask for a file (None)."""
    arrival_requested = Signal(object)
    """Ask for a file, and open it as this `Arrival` says."""
    comparison_requested = Signal(int, int, str)
    """Compare the texts with these ids, at a level if one is named. The same id twice asks for
    the text's disagreements with colleagues."""
    add_word_requested = Signal(str, object)
    """A form, and the `Analysis` to begin from or None."""
    remove_candidate_requested = Signal(str, object)
    """A form and its false `Candidate`."""
    try_word_requested = Signal(str)
    lemma_requested = Signal(str, str)
    """Show a lemma and index in the lexicon."""
    concordance_requested = Signal(str, str)
    """Show the occurrences of a lemma and index."""

    _stored = Signal(object)

    def __init__(self, workspace: OpenWorkspace, language: str = "la") -> None:
        super().__init__()
        self.workspace = workspace
        self.settings = window_settings()
        """The window's own: layout and preferences. Never the user's work."""
        self.tasks = Tasks(self)
        self.text: OpenText | None = None
        self.language = language
        self.engine: LanguageEngine | None = None
        """That of `language`; None until it is loaded. Ask it for `lexicon` each time."""
        self._opening = LatestTask(self.tasks)
        self._closed = False
        self.tasks.refused.connect(self.refused)
        self._stored.connect(self._follow)
        workspace.listeners.append(self._stored.emit)

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """Show a `WorkbenchError` in the window's banner."""
        try:
            yield
        except WorkbenchError as error:
            self.refused.emit(tr(error.message))

    def tell(self, message: str) -> None:
        """A passing remark, already translated, for the status bar."""
        self.told.emit(message)

    def resume(self) -> None:
        """Return to the text that was open last."""
        ids = [info.id for info in self.workspace.texts()]
        last = self.workspace.last_text()
        if ids:
            self.show_text(last if last in ids else ids[-1])
        else:
            self.use_language(self.language)

    def load_engine(self, code: str, then: Callable[[LanguageEngine], object]) -> None:
        """Call `then` with a language's engine, compiling its lexicon first if need be."""
        if self.workspace.is_ready(code):
            then(self.workspace.engine(code))
        else:
            self.tasks.run(
                tr("Loading the lexicon"), lambda p: self.workspace.engine(code, p), then
            )

    def use_language(self, code: str) -> None:
        """Make it the language of the lexicon, endings and rules screens."""
        before = self.engine

        def loaded(engine: LanguageEngine) -> None:
            if self.engine is before:  # else a text was opened meanwhile, and its language wins
                self._set_engine(engine)

        self.load_engine(code, loaded)

    def show_text(self, text_id: int, then: Callable[[], object] | None = None) -> None:
        def opened(text: OpenText) -> None:
            self._opening.abandon()
            self._set_text(text)
            if then:
                then()

        if text := self.workspace.loaded_text(text_id):
            opened(text)
        else:
            self._opening.run(
                tr("Opening the text"), lambda p: self.workspace.open_text(text_id, p), opened
            )

    def go_to_word(self, text_id: int, word_id: int) -> None:
        self.show_text(text_id, lambda: self.word_requested.emit(word_id))

    @property
    def text_size(self) -> int:
        size = str(self.settings.value("text size", ""))
        return (
            int(size) if size.isdecimal() and int(size) in _TEXT_SIZES else theme.DEFAULT_TEXT_SIZE
        )

    def set_text_size(self, size: int) -> None:
        if size in _TEXT_SIZES:
            self.settings.setValue("text size", size)
            self.text_size_changed.emit()

    def text_font(self) -> QFont:
        return theme.text_font(self.text_size)

    def close(self) -> None:
        self._closed = True
        self.tasks.close()
        self.workspace.listeners.clear()
        if self.text:
            with self.refusals():
                self.workspace.remember_text(self.text.id)
        self.settings.sync()
        self.workspace.close()

    def _set_engine(self, engine: LanguageEngine) -> None:
        if engine is not self.engine:
            self.engine, self.language = engine, engine.language.code
            self.engine_switched.emit()

    def _set_text(self, text: OpenText | None) -> None:
        switched, self.text = text is not self.text, text
        if text:
            self._set_engine(text.engine)
        if switched:
            self.text_switched.emit()

    def _follow(self, event: Event) -> None:
        if self._closed:  # the news of a task's last change was still on its way
            return
        if event.texts:
            ids = [info.id for info in self.workspace.texts()]
            if self.text and self.text.id not in ids:
                self._set_text(None)
            if ids and not self.text and not self._opening.running:
                self.show_text(ids[-1])
            if self.language not in self.workspace.languages():
                self.use_language(next(iter(self.workspace.languages())))
        self.changed.emit(event)
