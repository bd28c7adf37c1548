"""The Study screen: a query, the texts that it is put to, and a page for each kind of result."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QMenu,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from workbench.errors import Cancelled, WorkbenchError
from workbench.gui.common.text_chooser import ALL, TextChooser
from workbench.gui.common.widgets import TabBar, label, named, row
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.study.compare_page import ComparePage
from workbench.gui.study.concordance_page import ConcordancePage, SubordinateVerbsPage
from workbench.gui.study.count_pages import CountsPage, GrowthPage, SpreadPage
from workbench.gui.study.exporting import ask_and_save
from workbench.gui.study.index_page import IndexPage
from workbench.gui.study.page import CONCORDANCE, SPREAD, Answer, Request, StudyPage
from workbench.gui.study.query_builder import QueryBuilder
from workbench.gui.study.specificities_page import SpecificitiesPage
from workbench.gui.study.vocabulary_page import VocabularyPage
from workbench.gui.tasks import LatestTask
from workbench.messages import Progress
from workbench.operations.study.corpora import Study
from workbench.study.export import ANKI, PICTURES, VOCABULARY_FORMATS, ending_of
from workbench.study.query import Query, lemma_query
from workbench.study.report import Wording

_TYPING_MILLISECONDS = 250
_CONFIRMED_ONLY = "study/confirmed only"


class StudyScreen(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.study = session, Study(session.workspace, Wording(tr, number))
        self._search = LatestTask(self._session.tasks, self)
        self._queries: dict[int, Query] = {}
        self._shown: dict[StudyPage, object] = {}
        """What each page last answered, so that it keeps its place when only the words changed."""
        self._fresh: set[StudyPage] = set()
        self.compare = ComparePage(session, self.study)
        kinds = {
            tr("Index verborum"): IndexPage,
            tr("Concordance"): ConcordancePage,
            tr("Counts"): CountsPage,
            tr("Growth"): GrowthPage,
            tr("Spread"): SpreadPage,
            tr("Subordinate verbs"): SubordinateVerbsPage,
            tr("Vocabulary"): VocabularyPage,
            tr("Specificities"): SpecificitiesPage,
        }
        self.pages: list[StudyPage] = [
            *(k(session, self.study) for k in kinds.values()),
            self.compare,
        ]
        self.tabs = named(TabBar(drawBase=False, expanding=False), tr("Kind of result"))
        self.chooser = TextChooser(session)
        self.confirmed_only = QCheckBox(tr("Confirmed words only"))
        self.confirmed_only.setToolTip(
            tr("Otherwise an undecided word counts with its first suggestion")
        )
        self.confirmed_only.setChecked(session.settings.value(_CONFIRMED_ONLY) == "yes")
        self.export_button = QPushButton(tr("Export"))
        self.export_button.setMenu(menu := QMenu(self))
        self.exports = {
            format: menu.addAction(
                f"{tr(title)} (.{ending_of(format)})…", partial(self._export, format)
            )
            for format, title in VOCABULARY_FORMATS.items()
        }
        self.builder = QueryBuilder()
        self.notes = named(label(wrap=True), tr("What the result rests on"))
        self._stack = QStackedWidget()
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        for title, page in zip([*kinds, tr("Compare")], self.pages, strict=True):
            self.tabs.addTab(title)
            self._stack.addWidget(page)
            page.changed.connect(self._options_changed)
            page.page_requested.connect(self.show_page)
            page.all_texts_requested.connect(partial(self.chooser.choose, ALL))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 8, 4)
        layout.addLayout(row(self.chooser, self.confirmed_only, None, self.export_button))
        layout.addWidget(self.tabs)
        layout.addWidget(self.builder)
        layout.addWidget(self._stack, 1)
        layout.addWidget(self.notes)
        self.setFocusProxy(self.tabs)
        self._connect()
        self._tab_changed()

    def _connect(self) -> None:
        self._timer.timeout.connect(self.refresh)
        self.tabs.currentChanged.connect(self._tab_changed)
        self.builder.changed.connect(self._query_changed)
        self.chooser.chosen.connect(self.refresh)
        self.confirmed_only.toggled.connect(self._basis_changed)
        self.compare.settled.connect(self._show_notes)
        self._session.changed.connect(self._workspace_changed)
        self._session.text_switched.connect(self.refresh)
        self._session.engine_switched.connect(self._language_changed)

    @property
    def page(self) -> StudyPage:
        return self.pages[self.tabs.currentIndex()]

    def show_page(self, page: int, query: Query) -> None:
        self._queries[_sharing(page)] = query
        if page == self.tabs.currentIndex():
            self._tab_changed()
        self.tabs.setCurrentIndex(page)
        self.page.setFocus()

    def show_lemma(self, headword: str) -> None:
        self.chooser.choose(ALL)
        self.show_page(CONCORDANCE, lemma_query(headword))

    def refresh(self) -> None:
        """Answer the query again, if anything has changed. A hidden screen waits to be shown."""
        self._timer.stop()
        self._search.abandon()
        page = self.page
        if not self.isVisible():
            return
        texts, suggestions = self.chooser.texts(), not self.confirmed_only.isChecked()
        request = Request(texts, suggestions, self.builder.query())
        asked = ([info.id for info in texts], *request[1:]) if page.lead else suggestions
        if page in self._fresh and self._shown.get(page) == asked:
            self._show_notes()
            return
        if not texts:
            advice = tr(
                "Open a text in this language. Its index, concordance and counts appear here."
            )
            page.explain(tr("Nothing to study yet"), advice)
        work = page.work(request) if texts else None
        self._fresh.discard(page)
        if work is None:
            page.report = None
        else:
            self._ask(page, asked, work)
        self._show_notes()

    def _ask(self, page: StudyPage, asked: object, work: Callable[[Progress], Answer]) -> None:
        if page.report is None:
            page.explain("", tr("Searching…"))
        answered, refused = partial(self._answered, page, asked), partial(self._refused, page)
        self._search.run(tr("Searching"), work, answered, refused)

    def _answered(self, page: StudyPage, asked: object, answer: Answer) -> None:
        if answer.offer:
            self.builder.set_offer(answer.offer)
        page.show_report(answer.report, keep_place=self._shown.get(page) == asked)
        self._shown[page] = asked
        self._fresh.add(page)
        self._show_notes()

    def _refused(self, page: StudyPage, error: WorkbenchError) -> None:
        page.report = None
        if isinstance(error, Cancelled):
            page.explain(tr("Stopped"), tr("Fewer texts, or confirmed words only, are quicker."))
        else:
            page.explain(tr("No result"), tr(error.message))
        self._show_notes()

    def _show_notes(self) -> None:
        report, ready = self.page.report, self.page in self._fresh
        self.notes.setText("" if report is None else "  ·  ".join(report.notes))
        self.export_button.setEnabled(ready and report is not None)
        for format in PICTURES:
            self.exports[format].setVisible(report is not None and report.chart is not None)
        self.exports[ANKI].setVisible(isinstance(self.page, VocabularyPage))
        self.compare.allow_taking(self.compare in self._fresh)

    def _tab_changed(self) -> None:
        page = self.page
        self._stack.setCurrentWidget(page)
        self.builder.set_query(self._queries.get(_sharing(self.tabs.currentIndex()), Query()))
        self.builder.lead.setText(tr(page.lead))
        for widget in (self.builder, self.chooser):
            widget.setVisible(bool(page.lead))
        self.refresh()

    def _query_changed(self) -> None:
        self._queries[_sharing(self.tabs.currentIndex())] = self.builder.query()
        self._search.abandon()
        self.export_button.setEnabled(False)  # the result at hand answers the earlier query
        self._timer.start()

    def _options_changed(self) -> None:
        self._shown.pop(self.page, None)
        self.refresh()

    def _basis_changed(self, confirmed_only: bool) -> None:
        self._session.settings.setValue(_CONFIRMED_ONLY, "yes" if confirmed_only else "no")
        self.refresh()

    def _workspace_changed(self) -> None:
        self._fresh &= {self.compare} if self.compare.taking else set()
        if not self.compare.taking:
            self.refresh()

    def _language_changed(self) -> None:
        self._queries.clear()
        self._fresh.clear()
        self._tab_changed()

    def _export(self, format: str) -> None:
        if self.page.report is not None:
            ask_and_save(self, self._session, self.study, self.page.report, format)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()


def _sharing(page: int) -> int:
    """The page whose query a page uses.

    The spread is that of what the concordance finds. Each other page keeps its own query.
    """
    return CONCORDANCE if page == SPREAD else page
