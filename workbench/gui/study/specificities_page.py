"""What marks a text, a section or a speaker out from the rest."""

from collections.abc import Callable

import numpy as np

from workbench.errors import NotFound
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.gui.study.count_pages import ChartedPage
from workbench.gui.study.page import CONCORDANCE, Answer, Request, captioned, choose, fill_combo
from workbench.gui.study.query_builder import Offer
from workbench.messages import Progress, say
from workbench.operations.study.corpora import Study
from workbench.study.corpus import Corpus
from workbench.study.dimensions import ROLE, SECTION, TEXT, dimension, dimensions
from workbench.study.specificities import Specificities, partitions


class SpecificitiesPage(ChartedPage):
    lead = say("Count")

    def __init__(self, session: Session, study: Study) -> None:
        super().__init__(session, study)
        self.among = self.combo(tr("What marks out the"), {})
        self.part = self.combo(tr("Which one"), {})
        self.by = self.combo(tr("Rows"), {})
        orders = {"": tr("over-used first"), "rare": tr("under-used first")}
        self.order = self.combo(tr("Sort by"), orders)
        for combo in (self.among, self.part, self.by):
            combo.setMaxVisibleItems(24)
            combo.setMaximumWidth(220)
            combo.view().setMinimumWidth(250)
        options = *captioned(self.among), self.part, *captioned(self.by), *captioned(self.order)
        self.lay_out_chart(tr("Specificities"), *options, None)
        self.view.opened.connect(self._open)
        self._text_ids: list[int] = []

    def work(self, request: Request) -> Callable[[Progress], Answer]:
        session, study = self.session, self.study
        grammar, functions = self.terms
        parts = partitions(grammar)
        fill_combo(self.among, {name: tr(parts[name]) for name in dict.fromkeys((TEXT, *parts))})
        known = dimensions(grammar, functions)
        fill_combo(self.by, {n: tr(t) for n, t in known.items() if n not in parts})
        among, by, rarest_first = (c.currentData() for c in (self.among, self.by, self.order))
        texts, ids = request.texts, [info.id for info in request.texts]
        part = self.part.currentData() if ids == self._text_ids else None
        self._text_ids = ids
        if len(texts) == 1 and among not in (ROLE, SECTION):
            texts = study.texts(session.language)
        open_text = session.text.id if session.text else 0

        def answer(progress: Progress) -> Answer:
            corpus = study.corpus(texts, request.suggestions, progress)
            chosen = _part_or_default(corpus, among, part, open_text)
            made = Specificities(corpus, request.query, by, among, chosen, bool(rarest_first))
            return Answer(made, Offer(corpus))

        return answer

    def fill(self, keep_place: bool) -> None:
        assert isinstance(self.report, Specificities)
        fill_combo(self.part, {name: name for name in self.report.parts})
        choose(self.part, self.report.part)
        super().fill(keep_place)

    def _open(self, row: int) -> None:
        if isinstance(self.report, Specificities):
            if len(self.report.corpus.texts) > len(self._text_ids):
                self.all_texts_requested.emit()
            self.page_requested.emit(CONCORDANCE, self.report.query_of(row))


def _part_or_default(corpus: Corpus, among: str, part: str | None, open_text: int) -> str:
    """The chosen part if the corpus has it, or else the first that the open text has words in."""
    values, codes = dimension(corpus, among)
    if not values:
        kind = partitions(corpus.grammar)[among]
        raise NotFound(say("These texts name no {kind}.", kind=kind))
    if part in values:
        return part
    is_open = np.array([text.id == open_text for text in corpus.texts], bool)
    own = codes[is_open[corpus.text_of[corpus.word_of]] & (codes >= 0)]
    return values[int(own[0]) if len(own) else 0]
