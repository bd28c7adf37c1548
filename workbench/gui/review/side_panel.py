"""Beside the grid: the marked candidate's gloss, why, paradigm and other occurrences."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QVBoxLayout, QWidget

from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import named
from workbench.gui.i18n import tr
from workbench.gui.review import explanation
from workbench.gui.review.elsewhere import Elsewhere
from workbench.gui.review.navigator import Navigator
from workbench.gui.session import Session
from workbench.operations.review.occurrences import Occurrences

_PAUSE_MILLISECONDS = 90
_ENTRY_LINES = 7


class SidePanel(QWidget):
    """Tells about the marked candidate.

    The entry follows each key; what takes longer waits for a pause in the typing.
    """

    def __init__(self, session: Session, navigator: Navigator, occurrences: Occurrences) -> None:
        super().__init__()
        self._session, self._navigator = session, navigator
        self.entry = _page(tr("Gloss"))
        self.entry.setFixedHeight(self.fontMetrics().lineSpacing() * _ENTRY_LINES + 16)
        self.why = _page(tr("Why"))
        self.paradigm = ParadigmView(session)
        self.elsewhere = Elsewhere(session, occurrences)
        self.tabs = named(QTabWidget(), tr("About the word"))
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.why, tr("Why"))
        self.tabs.addTab(self.paradigm, tr("Paradigm"))
        self.tabs.addTab(self.elsewhere, tr("Elsewhere"))
        self.tabs.setTabToolTip(2, tr("Elsewhere in my texts"))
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
            self.why.clear()
            self.paradigm.clear()
            self.elsewhere.clear()
            return
        wording = self._navigator.model.wording
        if tab is self.why:
            self.why.setHtml(explanation.why(text, wording, self._navigator.place, candidate))
        elif tab is self.elsewhere:
            self.elsewhere.show_word(text, wording, row.word)
        elif candidate:
            self.paradigm.show_part(candidate.parts[wording.host(candidate.analyses)])
        else:
            self.paradigm.clear()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._follow()


def _page(name: str) -> QTextBrowser:
    page = named(QTextBrowser(), name)
    page.setFrameShape(QTextBrowser.Shape.NoFrame)
    page.setOpenLinks(False)
    page.setTabChangesFocus(True)
    page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    page.document().setDocumentMargin(10)
    return page
