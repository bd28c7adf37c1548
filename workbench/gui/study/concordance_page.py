"""The concordance and the list of subordinate verbs, whose lines lead to their words."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import button, label
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.correct_dialog import ask_to_correct
from workbench.gui.study.page import StudyPage, captioned, fill_combo
from workbench.messages import say
from workbench.operations.study.corpora import Study
from workbench.study.concordance import DEFAULT_CONTEXT, ORDERS, WIDEST_CONTEXT, Concordance, orders
from workbench.study.corpus import Corpus
from workbench.study.query import Query
from workbench.study.report import Report
from workbench.study.subordinate_verbs import DEFAULT_CLAUSE_CONTEXT, SubordinateVerbs


class _LinesPage(StudyPage):
    def lay_out_lines(self, name: str, *options: QWidget) -> None:
        self.view = ReportView(self.session, name)
        self.view.opened.connect(self._open)
        hint = label(tr("Enter shows the word in its text"), muted=True)
        self.correct_button = button(tr("&Correct…"), self._choose_word)
        self.correct_button.setToolTip(tr("Give the selected words another lemma or analysis"))
        self.lay_out(self.view, *options, None, hint, self.correct_button)
        self.setFocusProxy(self.view)

    def fill(self, keep_place: bool) -> None:
        self.view.show_report(self.report, keep_place)

    def _choose_word(self) -> None:
        """A line of a sequence has several words, of which one is corrected."""
        lines, rows = self.report, self.view.selected_rows()
        if not isinstance(lines, Concordance) or not len(lines) or not rows:
            return

        def correct(step: int) -> None:
            ask_to_correct(self, self.session, lines.corpus, lines.tokens(rows, step))

        if lines.steps == 1:
            correct(0)
            return
        menu = QMenu(self)
        for step in range(lines.steps):
            menu.addAction(
                tr("Word {number} of the sequence", number=step + 1), partial(correct, step)
            )
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.correct_button.mapToGlobal(self.correct_button.rect().bottomLeft()))

    def _open(self, row: int) -> None:
        if isinstance(self.report, Concordance):
            self.session.go_to_word(*self.report.address(row))


class ConcordancePage(_LinesPage):
    lead = say("Find")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.order = self.combo(tr("Sort by"), {name: tr(text) for name, text in ORDERS.items()})
        self.order.setMaxVisibleItems(24)
        self.order.setMaximumWidth(170)
        self.order.view().setMinimumWidth(250)
        self.context = self.spin(tr("Words of context"), 0, WIDEST_CONTEXT, DEFAULT_CONTEXT)
        self.within_sentence = self.tick(tr("Within the sentence"))
        options = *captioned(self.order), *captioned(self.context), self.within_sentence
        self.lay_out_lines(tr("Concordance"), *options)

    def maker(self) -> Callable[[Corpus, Query], Report]:
        known = orders(*self.terms)
        fill_combo(self.order, {name: tr(text) for name, text in known.items()})
        return partial(
            Concordance,
            context=self.context.value(),
            order=self.order.currentData(),
            within_sentence=self.within_sentence.isChecked(),
        )


class SubordinateVerbsPage(_LinesPage):
    lead = say("Among")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.context = self.spin(tr("Words of context"), 0, WIDEST_CONTEXT, DEFAULT_CLAUSE_CONTEXT)
        self.lay_out_lines(tr("Subordinate verbs"), *captioned(self.context))

    def maker(self) -> Callable[[Corpus, Query], Report]:
        return partial(SubordinateVerbs, context=self.context.value())

    def why_empty(self) -> tuple[str, str]:
        return tr("No subordinate verb"), tr(
            "This list takes the Latin verbs that have a subordination code. Where the words were"
            " decided without codes, B on the Review screen adds the sure ones."
        )
