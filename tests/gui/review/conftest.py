import shutil

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.operations.open_workspace import OpenWorkspace


class Reviewer:
    """Someone at the keys of the Review screen."""

    def __init__(self, qtbot, window):
        self._qtbot, self.window = qtbot, window
        self.screen = window.show_screen("review")
        self.grid = self.screen.grid
        self.refusals, self.remarks = [], []
        window.session.refused.connect(self.refusals.append)
        window.session.told.connect(self.remarks.append)
        qtbot.waitUntil(window.isActiveWindow)

    @property
    def text(self):
        return self.window.session.text

    @property
    def word(self):
        return self.text.words[self.screen.navigator.place]

    @property
    def form(self):
        """The form in the drawer."""
        return self.screen.drawer.form

    @property
    def shown(self):
        return [self.text.words[place].form for place in self.screen.navigator.model.places]

    def press(self, *keys):
        """Keys by their names, such as `Shift+N`."""
        for name in keys:
            chord = QKeySequence(name)[0]
            assert chord.key() != Qt.Key.Key_unknown, name
            self._qtbot.keyClick(self._focused(), chord.key(), chord.keyboardModifiers())
            self.settle()

    def type(self, typed):
        for letter in typed:
            self._qtbot.keyClicks(self._focused(), letter)
            QApplication.processEvents()

    def enter(self, key, typed):
        self.press(key)
        self.type(typed)
        self.press("Return")

    def go_to(self, form):
        self.screen.go_to([word.form for word in self.text.words].index(form))

    def choose(self, lemma, **features):
        """Press the digits that the grid shows beside that candidate."""
        row = self.grid.row
        self.press(
            *next(
                line.sign
                for line, candidate in zip(row.lines, row.candidates, strict=False)
                for first in candidate.analyses[:1]
                if first.headword == lemma and features.items() <= first.tag.features.items()
            ).replace("✓", "1")
        )

    def show(self, name):
        filters = self.screen.footer.filters
        filters.setCurrentIndex(filters.findData(name))
        filters.activated.emit(filters.currentIndex())
        self.settle()

    def settle(self):
        self.window.settle()
        self._qtbot.waitUntil(lambda: not self.screen.navigator.idle.isActive())

    def _focused(self):
        return QApplication.activePopupWidget() or self.window.focusWidget()


@pytest.fixture
def reviewer_at(qtbot):
    return lambda window: Reviewer(qtbot, window)


@pytest.fixture
def review(workspace, add_text, open_window, reviewer_at):
    """`review("Arma uirumque cano.")` is a user in front of that text."""

    def start(content):
        add_text(content)
        return reviewer_at(open_window(workspace))

    return start


@pytest.fixture
def review_in(compiled, home, open_window, reviewer_at):
    """The same in another language."""

    def start(code, content):
        home.mkdir(exist_ok=True)
        workspace = OpenWorkspace(shutil.copy(compiled(code), home / "other.sqlite"))
        engine = workspace.engine(code)
        opened = read_bytes(content.encode(), "a", engine.language, engine.lexicon, ReadOptions())
        workspace.add_texts([opened.text])
        return reviewer_at(open_window(workspace))

    yield start
    shutil.rmtree(home, ignore_errors=True)
