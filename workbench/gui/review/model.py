"""The words of a text that a filter shows. Only the rows that are looked at cost anything."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from workbench.context.joins import Proposal
from workbench.context.ranking import Ranking
from workbench.gui.i18n import tr
from workbench.gui.review.numbering import Numbering
from workbench.gui.review.rows import Row, RowBuilder
from workbench.morphology.values import Candidate, analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.review import reviewing
from workbench.text.model import Word

Index = QModelIndex | QPersistentModelIndex
REFERENCE, FORM, SYNTAX, CANDIDATES = range(4)
_TOP = QModelIndex()
_KEPT_SENTENCES = 500
NEAR = 24
"""Rows so near the view are laid out ahead, and keep their digits: they may soon be back in it."""
_GONE = Row(Word(""), (), ())
"""Shown for a moment, when a task has shortened the text and the window has not yet heard."""


class _RankedSentence(NamedTuple):
    rankings: list[Ranking]
    proposals: dict[int, Proposal]


class WordsModel(QAbstractTableModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.text: OpenText | None = None
        self.places: Sequence[int] = ()
        self.lagging = False
        """While true, a sentence keeps the ranking that was last shown. Ranking it again takes
        longer than all else that a key does, so the decision is painted first."""
        self.numbering = Numbering()
        self._seen: set[int] = set()
        """The places near the view that have been wholly in it."""
        self._numbers: dict[int, int] | None = None
        self._wording: RowBuilder | None = None
        self._rows: dict[int, tuple[_RankedSentence, Row]] = {}
        self._sentences: dict[int, _RankedSentence] = {}

    def show(self, text: OpenText | None, places: Sequence[int] = ()) -> None:
        self.beginResetModel()
        if text is not self.text:
            self.numbering = Numbering()
        self.text, self.places, self._seen = text, places, set()
        self._numbers = None if isinstance(places, range) else {p: n for n, p in enumerate(places)}
        self._forget()
        self.endResetModel()

    def _forget(self) -> None:
        self._wording = None
        self._rows.clear()
        self._sentences.clear()

    def refresh(self, everything: bool = False) -> None:
        """Words changed; or with `everything`, the lexicon or the ranker did."""
        if everything:
            self._forget()
        if self.places:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.places) - 1, CANDIDATES))

    @property
    def wording(self) -> RowBuilder:
        assert self.text is not None
        self._wording = self._wording or RowBuilder(self.text)
        return self._wording

    def number_of(self, place: int) -> int | None:
        """The row of the word at this place, if the filter shows it."""
        if self._numbers is None:
            return place if 0 <= place < len(self.places) else None
        return self._numbers.get(place)

    def row(self, number: int) -> Row:
        text, place = self.text, self.places[number]
        if text is None or place >= len(text.words):
            return _GONE
        start, sentence = self._sentence(place)
        known, word = self._rows.get(place), text.words[place]
        if known is None or known[0] is not sentence or known[1].word != word:
            ranking = _decided_first(sentence.rankings[place - start], word)
            shown = self.numbering.arranged(word.id, ranking, bool(word.decision))
            row = self.wording.row(place, shown, sentence.proposals.get(place))
            row = self.numbering.labelled(row, ranking)
            # An equal row stays the same object, for which its layout and picture are kept.
            known = self._rows[place] = sentence, known[1] if known and known[1] == row else row
        return known[1]

    def line_of(self, number: int, key: int) -> int:
        """The line of this row that a key chooses; both count from 0."""
        row = self.row(number)
        order = self.numbering.of(row.word.id)
        lines = [candidate.analyses for candidate in row.candidates]
        return lines.index(order[key]) if key < len(order) else key

    def sentence_rows(self, number: int) -> range:
        """This row, and those next to it whose words are of its sentence and in their order."""
        assert self.text is not None
        places, start, stop = self.places, number, number + 1
        if places[number] < len(self.text.words):
            sentence = self.text.rankings.segment(places[number])
            while start and sentence.start <= places[start - 1] < places[start]:
                start -= 1
            while stop < len(places) and places[stop - 1] < places[stop] < sentence.stop:
                stop += 1
        return range(start, stop)

    def was_seen(self, number: int) -> bool:
        return self.places[number] in self._seen

    def note_seen(self, in_view: range, laid_out: range, current: int) -> None:
        """Rows that are well out of sight will come back in the order of their ranking."""
        near = {*self.places[max(laid_out.start - NEAR, 0) : laid_out.stop]}
        if current >= 0:
            near.update(self.places[number] for number in self.sentence_rows(current))
        self._seen = self._seen & near | {self.places[number] for number in in_view}
        self._rows = {place: known for place, known in self._rows.items() if place in near}
        words = self.text.words if self.text else ()
        self.numbering.keep_only({words[place].id for place in near if place < len(words)})

    def proposal(self, place: int) -> Proposal | None:
        """The join that is proposed for the word at this place."""
        return self._sentence(place)[1].proposals.get(place)

    def prepare(self, numbers: Iterable[int]) -> bool:
        """Rank one sentence that these rows will need. False if all were ready."""
        for number in numbers:
            if self.text and 0 <= number < len(self.places):
                place = self.places[number]
                if place < len(self.text.words) and not self._ready(place)[1]:
                    self._sentence(place)
                    return True
        return False

    def _ready(self, place: int) -> tuple[range, _RankedSentence | None]:
        assert self.text is not None
        span = self.text.rankings.segment(place)
        known = self._sentences.get(span.start)
        if not known or len(known.rankings) != len(span):
            return span, None
        fresh = known.rankings[0] is self.text.rankings.known(span.start)
        return span, known if fresh or self.lagging else None

    def _sentence(self, place: int) -> tuple[int, _RankedSentence]:
        assert self.text is not None
        span, known = self._ready(place)
        if known is None:
            if len(self._sentences) > _KEPT_SENTENCES:
                self._forget()
            rankings = self.text.rankings[span.start : span.stop]
            proposals = reviewing.proposed_joins(self.text, place)
            by_place = {each: proposal for proposal in proposals for each in proposal.places}
            known = self._sentences[span.start] = _RankedSentence(rankings, by_place)
        return span.start, known

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.places)

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else CANDIDATES + 1

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if index.isValid() and role in (
            Qt.ItemDataRole.DisplayRole,
            Qt.ItemDataRole.AccessibleTextRole,
        ):
            row = self.row(index.row())
            if index.column() == CANDIDATES:
                said = [line.spoken() for line in row.lines]
                spoken = role == Qt.ItemDataRole.AccessibleTextRole
                return "\n".join([row.word.form] * spoken + said)
            if index.column() == SYNTAX:
                return ", ".join(said for said, _ in row.syntax)
            return row.word.form if index.column() == FORM else row.word.reference
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            titles = tr("Reference"), tr("Word"), tr("Group and function"), tr("Candidates")
            return titles[section]
        return None


def _decided_first(ranking: Ranking, word: Word) -> Ranking:
    """A ranking from before the word's decision, as it will be after it."""
    if not word.decision:
        return ranking
    decided = analyses_of(word.decision.reading)
    lines = sorted(zip(*ranking[:3], strict=True), key=lambda line: line[0].analyses != decided)
    if not lines or lines[0][0].analyses != decided:
        lines.insert(0, (Candidate.given(word.decision.reading), 1.0, None))
    candidates, confidences, ruled_out = zip(*lines, strict=True)
    return ranking._replace(candidates=candidates, confidences=confidences, ruled_out=ruled_out)
