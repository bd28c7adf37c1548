"""The Review screen: running text, grid, side panel and footer."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QVBoxLayout, QWidget

from workbench.gui.common.welcome import Welcome
from workbench.gui.i18n import tr
from workbench.gui.review.drawer import Drawer
from workbench.gui.review.footer import Footer
from workbench.gui.review.navigator import Navigator
from workbench.gui.review.running_text import RunningText
from workbench.gui.review.side_panel import SidePanel
from workbench.gui.session import Session
from workbench.morphology.values import Reading
from workbench.operations.open_workspace import Event
from workbench.operations.review import reviewing
from workbench.operations.review.occurrences import Occurrences
from workbench.text.model import Word

_SIDE_TAB = "review/side tab"


class ReviewScreen(QStackedWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.navigator = Navigator(session, self)
        self.grid = self.navigator.grid
        self.occurrences = Occurrences(session.workspace)
        self.running_text = RunningText()
        self.side = SidePanel(session, self.navigator, self.occurrences)
        self.drawer = Drawer(self.grid)
        self.footer = Footer(session, self.navigator)
        self.sought = ""
        """What Find last looked for."""
        self.welcome = Welcome(session)
        self.addWidget(self.welcome)
        self.addWidget(self._laid_out())
        self.grid.chosen.connect(self._choose)
        self.grid.moved.connect(self._moved)
        self.navigator.model.dataChanged.connect(self._mark_introducer)
        self.running_text.clicked.connect(self.go_to)
        self.navigator.shifted.connect(self._shifted)
        self.footer.surveyed.connect(self._surveyed)
        session.text_switched.connect(self.drawer.shut)
        session.changed.connect(self._follow)
        session.text_size_changed.connect(self._set_font)
        self._set_font()
        self.navigator.switch_text()

    def _laid_out(self) -> QWidget:
        reading = QSplitter(Qt.Orientation.Vertical)
        reading.addWidget(self.running_text)
        reading.addWidget(_column(self.grid, self.drawer))
        reading.setStretchFactor(1, 1)
        reading.setSizes([130, 480])
        across = QSplitter()
        across.addWidget(reading)
        across.addWidget(self.side)
        across.setStretchFactor(0, 1)
        across.setSizes([750, 340])
        reading.setCollapsible(1, False)
        across.setCollapsible(0, False)
        self._splitters = {"review/reading": reading, "review/across": across}
        settings = self.session.settings
        for name, splitter in self._splitters.items():
            if isinstance(state := settings.value(name), QByteArray):
                splitter.restoreState(state)
        if (tab := str(settings.value(_SIDE_TAB, ""))).isdecimal():
            self.side.tabs.setCurrentIndex(int(tab[:2]))
        return _column(across, self.footer)

    def leave(self) -> None:
        """The window is closing."""
        self.navigator.remember()
        self.navigator.idle.stop()
        self.side.stop()
        for name, splitter in self._splitters.items():
            self.session.settings.setValue(name, splitter.saveState())
        self.session.settings.setValue(_SIDE_TAB, self.side.tabs.currentIndex())

    def go_to(self, place: int) -> None:
        self.navigator.go_to(place)
        self.grid.setFocus()

    def next_doubtful(self) -> None:
        text, model = self.navigator.text, self.navigator.model

        def doubtful(word: Word) -> bool:
            assert text is not None
            number = None if word.decision else model.number_of(reviewing.place_of(text, word.id))
            return number is not None and model.row(number).doubtful

        if not self.navigator.seek(doubtful):
            self.session.tell(tr("No word here is doubtful."))

    def decide(self, word_id: int, reading: Reading) -> None:
        """Store it and, if it is the current word's, move on."""
        text = self.navigator.text
        assert text is not None
        place = reviewing.place_of(text, word_id)
        undecided = not text.words[place].decision
        with self.navigator.deciding():
            reviewing.decide(text, place, reading)
            if place == self.navigator.place:
                self.navigator.advance(undecided)

    def _choose(self, number: int, line: int) -> None:
        row = self.navigator.model.row(number)
        if line < len(row.candidates):
            with self.session.refusals():
                self.decide(row.word.id, row.candidates[line].reading)
        else:
            self.session.tell(tr("There is no such candidate. E enters an analysis of your own."))

    def _moved(self) -> None:
        row = self.grid.row
        self.running_text.show_word(self.navigator.place, row.introducer if row else None)

    def _mark_introducer(self) -> None:
        row = self.grid.row
        if row and row.introducer != self.running_text.introducer:
            self._moved()

    def _shifted(self) -> None:
        text = self.navigator.text
        self.running_text.set_text(text)
        self.running_text.setLayoutDirection(self.grid.layoutDirection())
        if self.currentIndex() != bool(text):
            self.setCurrentIndex(bool(text))
            self.setFocusProxy(self.grid if text else self.welcome)
            if self.isVisible():
                self.setFocus()

    def _surveyed(self) -> None:
        self.running_text.unknown = self.footer.unknown_forms
        self.running_text.restyle()

    def _follow(self, event: Event) -> None:
        text = self.navigator.text
        if text and (places := event.words.get(text.id)):
            self.running_text.restyle(places)
            self._moved()

    def _set_font(self) -> None:
        self.running_text.setFont(self.session.text_font())


def _column(main: QWidget, below: QWidget) -> QWidget:
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    layout.addWidget(main, 1)
    layout.addWidget(below)
    return column
