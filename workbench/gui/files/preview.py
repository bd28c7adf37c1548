"""The lines of a text that is about to be opened, with their references, and which are left out."""

from collections.abc import Sequence
from itertools import groupby, islice
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from workbench.formats.base import Opened
from workbench.gui.common import theme
from workbench.gui.common.widgets import named, tooltip
from workbench.gui.i18n import tr
from workbench.text.layout import SourceLine
from workbench.text.page import MENU

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
REFERENCE, SPEAKER, TEXT = range(3)
_ROOT = QModelIndex()
_SHOWN_CHARACTERS, _SHOWN_PASSAGES = 400, 2000


def _rows(opened: Opened) -> list[list[SourceLine]]:
    """A menu is one row, however many lines it has."""
    if opened.lines:
        runs = groupby(opened.lines, lambda line: line.reason == MENU or -line.number)
        return [list(run) for _, run in runs]
    passages = groupby(opened.text.words, lambda word: (word.reference, word.role))
    return [
        [SourceLine(0, "".join(w.before + w.form + w.after for w in islice(words, 80)), *key)]
        for key, words in islice(passages, _SHOWN_PASSAGES)
    ]


class PreviewModel(QAbstractTableModel):
    toggled = Signal()

    def __init__(self, font: QFont) -> None:
        super().__init__()
        self.rows: list[list[SourceLine]] = []
        self.left_out: set[int] = set()
        self._font, self._struck = font, QFont(font)
        self._struck.setStrikeOut(True)

    def show(self, opened: Opened | None, only_left_out: bool = False) -> None:
        rows = _rows(opened) if opened else []
        if only_left_out:
            rows = [row for row in rows if row[0].reason or row[0].number in self.left_out]
        if rows and [row[0][:2] for row in rows] == [row[0][:2] for row in self.rows]:
            self.rows = rows  # only references have changed, so the user keeps the place
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, TEXT))
        else:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else TEXT + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return (tr("Reference"), tr("Role"), tr("Text"))[section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if index.isValid() and index.column() == REFERENCE and self.rows[index.row()][0].number:
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags

    def data(self, index: Index, role: int = 0) -> Any:
        if not index.isValid():
            return None
        row, column = self.rows[index.row()], index.column()
        line = row[0]
        out = line.number in self.left_out
        if role == Role.DisplayRole:
            if column == TEXT:
                return " ".join(" ".join(each.text[:_SHOWN_CHARACTERS] for each in row).split())
            if column == SPEAKER:
                return "" if out else line.role
            return (tr(line.reason) or tr("left out")) if out else line.reference
        if role == Role.CheckStateRole and column == REFERENCE and line.number:
            return Qt.CheckState.Unchecked if out else Qt.CheckState.Checked
        if role == Role.FontRole and column == TEXT:
            return self._struck if out else self._font
        if role == Role.ForegroundRole and (out or column != TEXT):
            return (
                theme.colours().doubtful if out and column == REFERENCE else theme.colours().muted
            )
        return tooltip(line.text[:1000]) if role == Role.ToolTipRole and column == TEXT else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.CheckStateRole or not index.isValid():
            return False
        self.toggle([index.row()])
        return True

    def toggle(self, places: Sequence[int]) -> None:
        numbers = {line.number for place in places for line in self.rows[place]} - {0}
        if numbers:
            self.left_out = (
                self.left_out - numbers if numbers <= self.left_out else self.left_out | numbers
            )
            self.dataChanged.emit(self.index(min(places), 0), self.index(max(places), TEXT))
            self.toggled.emit()


class Preview(QTableView):
    def __init__(self, font: QFont) -> None:
        super().__init__()
        named(self, tr("Preview"))
        self.lines = PreviewModel(font)
        self.lines.setParent(self)
        self.setModel(self.lines)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(round(font.pointSizeF() * 2.3))
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setHighlightSections(False)
        header.setSectionResizeMode(TEXT, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(REFERENCE, self.fontMetrics().horizontalAdvance("0" * 15))

    def display(self, opened: Opened | None, only_left_out: bool) -> None:
        self.lines.show(opened, only_left_out)
        self.setColumnHidden(SPEAKER, not any(row[0].role for row in self.lines.rows))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            rows = [index.row() for index in self.selectionModel().selectedRows()]
            self.lines.toggle(rows or [max(0, self.currentIndex().row())][: len(self.lines.rows)])
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.ignore()
        else:
            super().keyPressEvent(event)
