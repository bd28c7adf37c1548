"""A text's spelling habits as a list of ticks, for the Open dialog and the text's details."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from workbench.gui.common.widgets import named, tooltip
from workbench.gui.i18n import tr
from workbench.morphology.tables.rows import SpellingHabit

_HABIT = Qt.ItemDataRole.UserRole
_MOST_ROWS = 9


class HabitList(QListWidget):
    """Space ticks or unticks the current habit."""

    def __init__(self) -> None:
        super().__init__()
        named(self, tr("Spelling habits"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def display(self, habits: Sequence[SpellingHabit], ticked: Collection[str]) -> None:
        self.clear()
        for row in habits:
            item = QListWidgetItem(tr(row.label))
            item.setData(_HABIT, row.habit)
            item.setToolTip(tooltip("\n".join(filter(None, (tr(row.label), row.example)))))
            item.setCheckState(Qt.CheckState.Unchecked)
            self.addItem(item)
        self.tick(ticked)
        rows = min(len(habits), _MOST_ROWS)
        self.setFixedHeight(rows * max(self.sizeHintForRow(0), 0) + 2 * self.frameWidth() + 2)

    def tick(self, habits: Collection[str]) -> None:
        """Tick these habits and no others."""
        for item in self._items():
            ticked = item.data(_HABIT) in habits
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)

    def mark_detected(self, habits: Collection[str]) -> None:
        for item in self._items():
            if item.data(_HABIT) in habits:
                item.setText(tr("{habit} (detected)", habit=item.text()))

    def ticked(self) -> frozenset[str]:
        checked = Qt.CheckState.Checked
        return frozenset(i.data(_HABIT) for i in self._items() if i.checkState() == checked)

    def _items(self) -> list[QListWidgetItem]:
        return [self.item(number) for number in range(self.count())]
