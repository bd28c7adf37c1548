"""A button whose menu lets the user tick categories and features, with no syntax to learn."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy

from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import tr
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.patterns import Condition
from workbench.study.query import ANY_VALUE

Choices = Mapping[str, tuple[str, Mapping[str, str]]]
"""By feature, its label and those of its values."""


class _TickMenu(QMenu):
    """A menu of grammatical values. Stays open, so that several values can be ticked."""

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        action = self.actionAt(event.position().toPoint())
        if action and action.isCheckable():
            action.trigger()
        else:
            super().mouseReleaseEvent(event)


class GrammarButton(QPushButton):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices: Choices = {}
        self._ticked: dict[str, set[str]] = {}
        self._negated: set[str] = set()
        self.setAccessibleName(tr("Category and features"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill)
        self.setMenu(self._menu)

    def conditions(self) -> tuple[Condition, ...]:
        return tuple(
            Condition(feature, frozenset(values), feature in self._negated)
            for feature, values in self._ticked.items()
            if values
        )

    def set_conditions(self, conditions: Sequence[Condition]) -> None:
        self._ticked = {feature: set(values) for feature, values, _ in conditions}
        self._negated = {feature for feature, _, negated in conditions if negated}
        self._show()

    def _fill(self) -> None:
        for old in self._menu.findChildren(QMenu):
            old.deleteLater()
        self._menu.clear()
        for feature, (label, values) in self.choices.items():
            ticked = self._ticked.setdefault(feature, set())
            menu = _TickMenu(
                _literal(label[:1].upper() + label[1:] + "  ✓" * bool(ticked)), self._menu
            )
            self._menu.addMenu(menu)
            others = {} if feature == CATEGORY else {ANY_VALUE: tr("any value")}
            for value, name in {**values, **others}.items():
                if value == ANY_VALUE:
                    menu.addSeparator()
                _add(menu, name, value in ticked, partial(self._tick, ticked, value))
            negating = partial(self._tick, self._negated, feature)
            _add(menu, tr("all but the ticked"), feature in self._negated, negating)
        self._menu.addSeparator()
        self._menu.addAction(tr("Untick all"), self._clear)

    def _tick(self, among: set[str], value: str) -> None:
        among ^= {value}
        self._show()
        self.changed.emit()

    def _clear(self) -> None:
        self.set_conditions(())
        self.changed.emit()

    def _show(self) -> None:
        said = ", ".join(map(self._described, self.conditions())) or tr("Any category and features")
        short = self.fontMetrics().elidedText(said, Qt.TextElideMode.ElideRight, self.width() - 36)
        self.setText(_literal(short))
        self.setToolTip(tooltip(said))
        self.setAccessibleDescription(said)

    def _described(self, condition: Condition) -> str:
        label, names = self.choices.get(condition.feature, (condition.feature, {}))
        said = "/".join(names.get(v, v) for v in sorted(condition.values - {ANY_VALUE}))
        if ANY_VALUE in condition.values or len(said) < 4:
            said = f"{label} {said}".strip()
        return tr("not {value}", value=said) if condition.negated else said

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._show()


def _add(menu: QMenu, name: str, ticked: bool, toggle: partial[None]) -> None:
    action = menu.addAction(_literal(name))
    action.setCheckable(True)
    action.setChecked(ticked)
    action.triggered.connect(lambda: toggle())


def _literal(text: str) -> str:
    return text.replace("&", "&&")
