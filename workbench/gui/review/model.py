"""The words of a text that a filter shows. Only the rows that are looked at cost anything."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from workbench.context.joins import Proposal
from workbench.gui.i18n import tr
from workbench.gui.review.rows import Row, Wording
from workbench.operations import reviewing
from workbench.operations.open_text import OpenText
from workbench.text.model import Word

Index = QModelIndex | QPersistentModelIndex
REFERENCE, FORM, SYNTAX, CANDIDATES = range(4)
_TOP = QModelIndex()
_KEPT_ROWS = 3000
_GONE = Row(Word(""), (), ())
"""Shown for a moment, when a task has shortened the text and the window has not yet heard."""


class WordsModel(QAbstractTableModel):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.text: OpenText | None = None
        self.places: Sequence[int] = ()
        self._numbers: dict[int, int] | None = None
        self._wording: Wording | None = None
        self._rows: dict[int, tuple[object, Proposal | None, Row]] = {}
        self._proposals: dict[int, tuple[object, dict[int, Proposal]]] = {}

    def show(self, text: OpenText | None, places: Sequence[int] = ()) -> None:
        self.beginResetModel()
        self.text, self.places = text, places
        self._numbers = None if isinstance(places, range) else {p: n for n, p in enumerate(places)}
        self._forget()
        self.endResetModel()

    def _forget(self) -> None:
        self._wording = None
        self._rows.clear()
        self._proposals.clear()

    def refresh(self, places: Iterable[int] | None = None) -> None:
        """These words changed, or with None, anything but the order of the words."""
        if places is None:
            self._forget()
        for place in places or ():
            self._rows.pop(place, None)
        if self.places:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.places) - 1, CANDIDATES))

    @property
    def wording(self) -> Wording:
        assert self.text is not None
        self._wording = self._wording or Wording(self.text)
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
        ranking = text.rankings[place]
        proposal = self.proposal(place)
        known = self._rows.get(place)
        if known is None or known[0] is not ranking or known[1] != proposal:
            if len(self._rows) > _KEPT_ROWS:
                self._forget()
            known = self._rows[place] = ranking, proposal, self.wording.row(place, proposal)
        return known[2]

    def proposal(self, place: int) -> Proposal | None:
        """The join that is proposed for the word at this place."""
        assert self.text is not None
        start = self.text.rankings.segment(place).start
        ranked = self.text.rankings[start]  # a new object whenever its sentence has changed
        known = self._proposals.get(start)
        if known is None or known[0] is not ranked:
            proposals = reviewing.proposed_joins(self.text, place)
            known = self._proposals[start] = ranked, {n: p for p in proposals for n in p.places}
        return known[1].get(place)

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
                return "\n".join(line.spoken() for line in row.lines)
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
