"""Beside the grid: the marked candidate's dictionary entry, why, paradigm and occurrences."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from workbench.gui.common import theme
from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.review import explanation
from workbench.gui.review.dictionary_page import DictionaryPage
from workbench.gui.review.elsewhere import Elsewhere
from workbench.gui.review.navigator import Navigator
from workbench.gui.session import Session
from workbench.operations.review.occurrences import Occurrences

_PAUSE_MILLISECONDS = 90
_ENTRY_LINES = 6


class SidePanel(QWidget):
    """Tells about the marked candidate.

    The entry follows each key; what takes longer waits for a pause in the typing.
    """

    def __init__(self, session: Session, navigator: Navigator, occurrences: Occurrences) -> None:
        super().__init__()
        self._session, self._navigator = session, navigator
        self.entry = explanation.reading_pane(tr("Gloss"))
        self.dictionary = DictionaryPage(session)
        self.dictionary.left.connect(lambda: navigator.grid.setFocus())
        self.why = explanation.reading_pane(tr("Why"))
        self.why.setProperty("explains terms", True)
        self.paradigm = ParadigmView(session)
        self.elsewhere = Elsewhere(session, occurrences)
        self.tabs = named(QTabWidget(), tr("About the word"))
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.dictionary, tr("Dictionary"))
        self.tabs.addTab(self.why, tr("Why"))
        self.tabs.addTab(self.paradigm, tr("Paradigm"))
        self.tabs.addTab(self.elsewhere, tr("Elsewhere"))
        self.tabs.setTabToolTip(3, tr("Elsewhere in my texts"))
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.entry)
        layout.addWidget(self.tabs, 1)
        self.pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self.pause.timeout.connect(self.fill_tab)
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._fill_entry)
        self.tabs.currentChanged.connect(self.fill_tab)
        for signal in (
            navigator.grid.moved,
            navigator.model.dataChanged,
            session.text_size_changed,
        ):
            signal.connect(self._follow)
        session.text_size_changed.connect(self._set_fonts)
        session.text_switched.connect(self._offer_dictionary)
        self._set_fonts()

    def next_tab(self) -> None:
        following = (self.tabs.currentIndex() + 1) % self.tabs.count()
        self.tabs.setCurrentIndex(following + (not self.tabs.isTabVisible(following)))

    def look_up(self) -> None:
        """Put the keyboard in the dictionary's search field."""
        self.tabs.setCurrentWidget(self.dictionary)
        self.dictionary.setFocus()

    def _offer_dictionary(self) -> None:
        if text := self._session.text:
            offered = text.engine.language.reference_dictionary is not None
            self.tabs.setTabVisible(self.tabs.indexOf(self.dictionary), offered)

    def _set_fonts(self) -> None:
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * self._session.text_size / theme.DEFAULT_TEXT_SIZE)
        for pane in (self.entry, self.dictionary, self.why, self.elsewhere):
            pane.setFont(font)
        self.entry.setFixedHeight(QFontMetrics(font).lineSpacing() * _ENTRY_LINES + 16)

    def stop(self) -> None:
        self.pause.stop()
        self._soon.stop()

    def _follow(self) -> None:
        self._soon.start()
        self.pause.start()

    def _fill_entry(self) -> None:
        text, grid = self._navigator.text, self._navigator.grid
        if text and (row := grid.row) and (candidate := grid.candidate):
            wording, size = self._navigator.model.wording, self._session.text_size
            self.entry.setHtml(explanation.entry(text, wording, row, candidate, size))
        else:
            self.entry.clear()

    def fill_tab(self) -> None:
        text, grid = self._navigator.text, self._navigator.grid
        row, candidate, tab = grid.row, grid.candidate, self.tabs.currentWidget()
        if not text or not row or self._navigator.place >= len(text.words):
            self.dictionary.clear()
            self.why.clear()
            self.paradigm.clear()
            self.elsewhere.clear()
            return
        wording = self._navigator.model.wording
        if tab is self.why:
            self.why.setHtml(explanation.why(text, wording, self._navigator.place, candidate))
        elif tab is self.elsewhere:
            self.elsewhere.show_word(text, wording, row.word)
        elif not candidate:
            self.dictionary.clear()
            self.paradigm.clear()
        elif tab is self.paradigm:
            self.paradigm.show_part(candidate.parts[wording.host(candidate.analyses)])
        else:
            self.dictionary.show_lemma(text, candidate.analyses[wording.host(candidate.analyses)])

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._follow()
