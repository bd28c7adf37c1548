"""The pages that show a table with its chart: counts, growth and spread."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QSplitter, QWidget

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import label
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.chart_view import ChartView
from workbench.gui.study.page import (
    CONCORDANCE,
    Answer,
    Request,
    StudyPage,
    captioned,
    choose,
    fill_combo,
)
from workbench.messages import Progress, say
from workbench.morphology.grammar import CATEGORY
from workbench.operations.study.corpora import Study
from workbench.study.corpus import Corpus
from workbench.study.counts import DEFAULT_STRETCHES, Counts, growth, spread
from workbench.study.dimensions import dimensions
from workbench.study.query import Query
from workbench.study.report import Report


class ChartedPage(StudyPage):
    """A page that shows a table beside its chart."""

    def lay_out_chart(self, name: str, *options: QWidget | None) -> None:
        self.view, self.chart = ReportView(self.session, name), ChartView(self.session)
        self._body = QSplitter()
        self._body.addWidget(self.view)
        self._body.addWidget(self.chart)
        self.lay_out(self._body, *options)
        self.setFocusProxy(self.view)

    def fill(self, keep_place: bool) -> None:
        assert self.report is not None
        self.view.show_report(self.report, keep_place)
        if not keep_place:
            room = self.width()
            table = min(max(self.view.wanted_width(), room // 3), room * 3 // 5)
            self._body.setSizes([table, room - table])
        self.chart.show_chart(self.report.chart)


class CountsPage(ChartedPage):
    lead = say("Count")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.by, self.across = self.combo(tr("Rows"), {}), self.combo(tr("Columns"), {})
        orders = {"": tr("usual order"), "frequency": tr("frequency"), "natural": tr("name")}
        self.order = self.combo(tr("Sort by"), orders)
        self.shares = self.tick(tr("Per cent of the row"))
        for combo in (self.by, self.across):
            combo.setMaxVisibleItems(24)
            combo.setMaximumWidth(170)
            combo.view().setMinimumWidth(250)
        hint = label(tr("Enter shows a cell's words"), muted=True)
        options = *captioned(self.by), *captioned(self.across), *captioned(self.order)
        self.lay_out_chart(tr("Counts"), *options, self.shares, None, hint)
        self.view.opened.connect(self._open)

    def maker(self) -> Callable[[Corpus, Query], Report]:
        names = {name: tr(text) for name, text in dimensions(*self.terms).items()}
        by = self.by.currentData()
        fill_combo(self.by, names)
        fill_combo(self.across, {"": tr("none"), **names})
        choose(self.by, by if by in names else CATEGORY)
        order, across = self.order.currentData(), self.across.currentData()
        self.shares.setEnabled(bool(across))
        return partial(
            Counts,
            by=self.by.currentData(),
            across=across,
            by_frequency=order == "frequency" if order else None,
            shares=self.shares.isChecked(),
        )

    def why_empty(self) -> tuple[str, str]:
        return tr("Nothing to count"), tr("No analysed word of those asked for has these features.")

    def _open(self, row: int, column: int) -> None:
        if isinstance(self.report, Counts):
            self.page_requested.emit(CONCORDANCE, self.report.query_of(row, column))


class GrowthPage(ChartedPage):
    lead = say("Among")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.lay_out_chart(tr("Growth of the vocabulary"))

    def maker(self) -> Callable[[Corpus, Query], Report]:
        return growth


class SpreadPage(ChartedPage):
    lead = say("Find")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.stretches = self.spin(tr("Stretches of equal length"), 1, 200, DEFAULT_STRETCHES)
        self.lay_out_chart(tr("Spread through the text"), *captioned(self.stretches), None)

    def maker(self) -> Callable[[Corpus, Query], Report]:
        return partial(spread, stretches=self.stretches.value())

    def work(self, request: Request) -> Callable[[Progress], Answer] | None:
        if request.query == Query():
            advice = tr("Type a lemma or a form above, or tick features, to see where it occurs.")
            self.explain(tr("Spread through the text"), advice)
            return None
        return super().work(request)
