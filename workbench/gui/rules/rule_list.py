"""The rules in their order, each with its switch and what it does to the texts."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from workbench.context.rules.tables import Rule
from workbench.gui.common import theme
from workbench.gui.common.report_view import Index
from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import number, tr
from workbench.operations.values import Edit
from workbench.study.firings import Fired

NAME, STATE, FIRES, CONTRADICTS = range(4)


class ListedRule(NamedTuple):
    rule: Rule
    own: Edit | None = None
    """The user's change of it."""
    problem: str = ""

    @property
    def deleted(self) -> bool:
        return self.own is not None and self.own.new is None


class _Roomy(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return super().sizeHint(option, index) + QSize(4, 6)


class RuleList(QTreeWidget):
    switched = Signal(object, bool)

    def __init__(self) -> None:
        super().__init__()
        self.listed: Sequence[ListedRule] = ()
        self._fired: Mapping[str, Sequence[Fired]] | None = None
        self._unapplied: set[str] = set()
        self.setAccessibleName(tr("Rules"))
        self.setHeaderLabels([tr("Rule"), "", tr("Fires"), tr("Contradicts")])
        self.headerItem().setToolTip(FIRES, tr("Words of which it sets a candidate aside"))
        self.headerItem().setToolTip(CONTRADICTS, tr("Your decisions that it would set aside"))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(22)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.setItemDelegate(_Roomy(self))
        self.itemChanged.connect(self._ticked)

    def items(self) -> list[QTreeWidgetItem]:
        return list(filter(None, map(self.topLevelItem, range(self.topLevelItemCount()))))

    def current(self) -> ListedRule | None:
        place = self.currentIndex().row()
        return self.listed[place] if 0 <= place < len(self.listed) else None

    def show_rules(self, listed: Sequence[ListedRule], wanted: str | None) -> None:
        """Fill the list.

        Silently. The items are used again, as one may be in the middle of being clicked.
        """
        names, place = [each.rule.name for each in listed], max(self.currentIndex().row(), 0)
        self.blockSignals(True)
        self.listed = listed
        while self.topLevelItemCount() > len(listed):
            self.takeTopLevelItem(len(listed))
        while self.topLevelItemCount() < len(listed):
            QTreeWidgetItem(self)
        place = names.index(wanted) if wanted in names else min(place, len(listed) - 1)
        self.setCurrentIndex(self.model().index(-1 if wanted is None else place, NAME))
        self.blockSignals(False)
        self._dress()

    def show_counts(self, fired: Mapping[str, Sequence[Fired]] | None) -> None:
        self._fired = fired
        self._dress()

    def show_unapplied(self, names: set[str]) -> None:
        if names != self._unapplied:
            self._unapplied = names
            self._dress()

    def narrow(self, typed: str) -> None:
        for item, (rule, *_) in zip(self.items(), self.listed, strict=True):
            item.setHidden(
                typed.casefold()
                not in f"{tr(rule.name)}\n{rule.name}\n{rule.rule}\n{rule.comment}".casefold()
            )

    def _dress(self) -> None:
        self.blockSignals(True)
        for item, each in zip(self.items(), self.listed, strict=True):
            self._dress_item(item, each)
        self.blockSignals(False)

    def _dress_item(self, item: QTreeWidgetItem, listed: ListedRule) -> None:
        rule, colours = listed.rule, theme.colours()
        idle = bool(rule.off or listed.deleted or listed.problem)
        item.setText(NAME, tr(rule.name))
        item.setToolTip(
            NAME, tooltip("\n".join(filter(None, (rule.name, rule.rule, listed.problem))))
        )
        on = not (rule.off or listed.deleted)
        item.setCheckState(NAME, Qt.CheckState.Checked if on else Qt.CheckState.Unchecked)
        checkable = Qt.ItemFlag.ItemIsUserCheckable
        item.setFlags(item.flags() & ~checkable if listed.deleted else item.flags() | checkable)
        font = self.font()
        font.setStrikeOut(listed.deleted)
        item.setFont(NAME, font)
        item.setForeground(NAME, colours.muted if idle else colours.text)
        states = (
            (listed.deleted, "✕", tr("Deleted by you"), colours.muted),
            (rule.name in self._unapplied, "●", tr("Typed, but not applied yet"), colours.doubtful),
            (listed.problem, "⚠", listed.problem, colours.bad),
            (listed.own, "✎", tr("Written or changed by you"), colours.muted),
            (True, "", "", colours.muted),
        )
        sign, meaning, colour = next(state[1:] for state in states if state[0])
        item.setText(STATE, sign)
        item.setToolTip(STATE, tooltip(meaning))
        item.setData(STATE, Qt.ItemDataRole.AccessibleTextRole, meaning)
        item.setForeground(STATE, colour)
        fired = None if idle or self._fired is None else self._fired.get(rule.name, ())
        against = sum(each.contradicts for each in fired or ())
        item.setText(FIRES, "" if fired is None else number(len(fired)))
        item.setText(CONTRADICTS, f"✗ {number(against)}" if against else "0" * bool(fired))
        item.setForeground(CONTRADICTS, colours.bad if against else colours.muted)
        for column in (FIRES, CONTRADICTS):
            item.setTextAlignment(
                column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )

    def _ticked(self, item: QTreeWidgetItem) -> None:
        rule = self.listed[self.indexOfTopLevelItem(item)].rule
        on = item.checkState(NAME) == Qt.CheckState.Checked
        if on == bool(rule.off):
            self.switched.emit(rule, on)
            self._dress()  # as it is stored, also if the change was refused

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._dress()
