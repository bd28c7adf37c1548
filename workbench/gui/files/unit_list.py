"""The units that a file numbers, of which the user ticks those that make the reference."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from workbench.gui.common.widgets import named
from workbench.gui.i18n import number, tr
from workbench.text.references import CitationUnit

_SHOWN_ROWS = 5
State = Qt.CheckState


class CitationUnitList(QListWidget):
    toggled = Signal()

    def __init__(self) -> None:
        super().__init__()
        named(self, tr("Units of the reference"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._names: list[str] = []
        self.itemChanged.connect(self.toggled)

    def display(self, units: Sequence[CitationUnit]) -> None:
        """The user keeps the place in the list."""
        self.blockSignals(True)
        self._names, current = [unit.name for unit in units], max(0, self.currentRow())
        self.clear()
        for unit in units:
            item = QListWidgetItem(_described(unit), self)
            item.setCheckState(State.Checked if unit.chosen else State.Unchecked)
        self.setCurrentRow(current, self.selectionModel().SelectionFlag.NoUpdate)
        self.blockSignals(False)
        rows = min(len(units), _SHOWN_ROWS)
        self.setFixedHeight(rows * self.sizeHintForRow(0) + 2 * self.frameWidth() + 2)

    def ticked(self) -> tuple[str, ...]:
        states = (self.item(row).checkState() for row in range(self.count()))
        return tuple(
            n for n, state in zip(self._names, states, strict=True) if state == State.Checked
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.ignore()
        else:
            super().keyPressEvent(event)


def _described(unit: CitationUnit) -> str:
    if unit.total == 1:
        return tr("{unit}: only number {first}", unit=unit.shown, first=unit.first)
    return tr(
        "{unit}: {count} found (first {first}, last {last})",
        unit=unit.shown,
        count=number(unit.total),
        first=unit.first,
        last=unit.last,
    )
