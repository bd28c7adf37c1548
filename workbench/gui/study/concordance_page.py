"""The concordance, whose lines lead to their words."""

from collections.abc import Callable
from functools import partial

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import label
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.page import StudyPage, captioned
from workbench.messages import say
from workbench.operations.study.corpora import Study
from workbench.study.concordance import DEFAULT_CONTEXT, ORDERS, WIDEST_CONTEXT, Concordance
from workbench.study.corpus import Corpus
from workbench.study.query import Query
from workbench.study.report import Report


class ConcordancePage(StudyPage):
    lead = say("Find")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.order = self.combo(tr("Sort by"), {name: tr(text) for name, text in ORDERS.items()})
        self.context = self.spin(tr("Words of context"), 0, WIDEST_CONTEXT, DEFAULT_CONTEXT)
        self.within_sentence = self.tick(tr("Within the sentence"))
        self.view = ReportView(session, tr("Concordance"))
        self.view.opened.connect(self._open)
        hint = label(tr("Enter shows the word in its text"), muted=True)
        options = *captioned(self.order), *captioned(self.context), self.within_sentence
        self.lay_out(self.view, *options, None, hint)
        self.setFocusProxy(self.view)

    def maker(self) -> Callable[[Corpus, Query], Report]:
        return partial(
            Concordance,
            context=self.context.value(),
            order=self.order.currentData(),
            within_sentence=self.within_sentence.isChecked(),
        )

    def fill(self, keep_place: bool) -> None:
        self.view.show_report(self.report, keep_place)

    def _open(self, row: int) -> None:
        if isinstance(self.report, Concordance):
            self.session.go_to_word(*self.report.address(row))
