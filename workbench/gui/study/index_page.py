"""The index verborum: the lemmas in a list, and the chosen one's entry beside it."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from html import escape

import numpy as np
from PySide6.QtCore import QEvent, QUrl
from PySide6.QtWidgets import QSplitter, QTextBrowser

from workbench.gui.common import theme
from workbench.gui.common.lettering import apart
from workbench.gui.common.report_view import ReportView
from workbench.gui.common.widgets import button, named
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.study.correct_dialog import ask_to_correct
from workbench.gui.study.page import CONCORDANCE, SPREAD, StudyPage, captioned
from workbench.gui.table_editor.rename_dialog import RenameDialog
from workbench.messages import say
from workbench.operations.study.corpora import Study
from workbench.study.columns import Numbers
from workbench.study.corpus import Corpus
from workbench.study.dimensions import LEMMA
from workbench.study.index import Index
from workbench.study.query import Query, lemma_query
from workbench.study.report import Cell, Report

_REFERENCES_SHOWN, _LEAST_A_FORM = 1200, 12


class _Lemmas(Report):
    def __init__(self, index: Index) -> None:
        super().__init__(index.title, (), index.headings[:3], index.right_to_left)
        self._index = index

    def __len__(self) -> int:
        return self._index.entries

    def row(self, number: int) -> Sequence[Cell]:
        return self._index.entry(number)


class IndexPage(StudyPage):
    lead = say("Index of")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.order = self.combo(tr("Sort by"), {"": tr("alphabet"), "frequency": tr("frequency")})
        self.analyses = self.tick(tr("Part the forms by their analyses"))
        self.view = ReportView(session, tr("Lemmas"))
        self.view.selectionModel().currentRowChanged.connect(self._show_entry)
        self.view.opened.connect(lambda: self._pass_on(CONCORDANCE))
        self.entry = named(QTextBrowser(openLinks=False), tr("Forms and references"))
        self.entry.document().setDocumentMargin(14)
        self.entry.anchorClicked.connect(self._follow_link)
        session.text_size_changed.connect(self._show_entry)
        body = QSplitter()
        body.addWidget(self.view)
        body.addWidget(self.entry)
        body.setSizes([420, 600])
        self.to_concordance = button(tr("Its concordance"), lambda: self._pass_on(CONCORDANCE))
        self.to_spread = button(tr("Its spread"), lambda: self._pass_on(SPREAD))
        self.correct_button = button(tr("&Correct…"), self._correct)
        self.correct_button.setToolTip(tr("Give the selected words another lemma or analysis"))
        self.rename_button = button(tr("Rename or merge…"), self._rename)
        buttons = self.to_concordance, self.to_spread, self.correct_button, self.rename_button
        self.lay_out(body, *captioned(self.order), self.analyses, None, *buttons)
        self.setFocusProxy(self.view)

    def maker(self) -> Callable[[Corpus, Query], Report]:
        by_frequency = bool(self.order.currentData())
        return partial(Index, by_frequency=by_frequency, with_analyses=self.analyses.isChecked())

    def fill(self, keep_place: bool) -> None:
        assert isinstance(self.report, Index)
        self.view.show_report(_Lemmas(self.report), keep_place)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.report:
            self._show_entry()

    def _current(self) -> tuple[Index, int] | None:
        index, row = self.report, self.view.currentIndex().row()
        return (index, row) if isinstance(index, Index) and 0 <= row < index.entries else None

    def _pass_on(self, page: int) -> None:
        if current := self._current():
            index, row = current
            self.page_requested.emit(page, lemma_query(index.entry(row).headword))

    def _correct(self) -> None:
        index, rows = self.report, self.view.selected_rows()
        if isinstance(index, Index) and len(index) and rows:
            tokens = np.concatenate([index.tokens(row) for row in rows])
            ask_to_correct(self, self.session, index.corpus, tokens)

    def _rename(self) -> None:
        if (current := self._current()) and self.session.engine:
            index, row = current
            lemma, _, own_index = (
                index.corpus.column(LEMMA).at(index.tokens(row)[0]).partition("\t")
            )
            RenameDialog(self, self.session, (lemma, own_index)).show()

    def _follow_link(self, link: QUrl) -> None:
        word = link.fragment()
        if not word.isdecimal():
            self._pass_on(CONCORDANCE)
        elif current := self._current():
            self.session.go_to_word(*current[0].corpus.address(int(word)))

    def _show_entry(self) -> None:
        if not (current := self._current()):
            return
        index, row = current
        colours, backwards = theme.colours(), index.right_to_left
        headword, category, frequency = index.entry(row)
        forms = list(index.forms(row))
        limit = max(_REFERENCES_SHOWN // len(forms), _LEAST_A_FORM)
        opening = f'<p dir="{"rtl" if backwards else "ltr"}"'
        details = escape(apart(f"{category}, {number(frequency)}", backwards))
        lines = [f"{opening}><big><b>{escape(headword)}</b></big>&nbsp; <span>{details}</span></p>"]
        for form, analysis, words in forms:
            details = escape(apart(f"{analysis} ({number(len(words))})", backwards))
            references = "; ".join(_links(index, words, limit))
            name = escape(form) if backwards else f"<i>{escape(form)}</i>"
            lines.append(f'{opening} class="form">{name} <span>{details}</span> {references}</p>')
        self.entry.setFont(theme.text_font(self.session.text_size - 1))
        self.entry.document().setDefaultStyleSheet(
            f"a {{ color: {colours.accent.name()}; text-decoration: none; }}"
            f" span {{ color: {colours.muted.name()}; }} .form {{ margin: 4px 0; }}"
        )
        self.entry.setHtml("".join(lines))


def _links(index: Index, words: Numbers, limit: int) -> Iterator[str]:
    backwards = index.right_to_left
    for title, references in index.cited(words[:limit]):
        links = (f'<a href="#{w}">{escape(apart(text, backwards))}</a>' for text, w in references)
        named_text = f"<span>{escape(apart(title, backwards))}</span>&nbsp;" if title else ""
        yield named_text + "; ".join(links)
    if len(words) > limit:
        more = tr("{count} more in the concordance…", count=number(len(words) - limit))
        yield f'<a href="#all">{escape(apart(more, backwards))}</a>'
