"""Choosing an analysis from lists, so that nobody needs its notation."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QMenu, QWidget

from workbench.errors import InvalidValue
from workbench.gui.common.widgets import button, named
from workbench.gui.i18n import tr
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.core import ENDINGS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag

_ACROSS = 3
_FEW_FEATURES = 5
_SEVERAL = "\0"


class TagField(QWidget):
    """A list for the category and one for each feature that it usually has.

    With `written_out`, the notation stands below, for patterns that lists cannot express.
    """

    changed = Signal()

    def __init__(self, lexicon: Lexicon, written_out: bool = False) -> None:
        super().__init__()
        self._lexicon, self._grammar = lexicon, lexicon.grammar
        self._written_out = written_out
        self._all_shown = len(self._grammar.features) <= _FEW_FEATURES
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self.lists = {feature: self._list(feature) for feature in self._grammar.features}
        self.more = button(tr("More…"), self._show_all)
        self.more.setParent(self)
        self.more.setAccessibleName(tr("Show all features"))
        self.notation = named(QLineEdit(self), tr("Written out"))
        self.notation.setPlaceholderText(tr("or written out"))
        self.notation.setVisible(written_out)
        self.notation.textChanged.connect(self._follow)
        for column in range(_ACROSS):
            self._grid.setColumnStretch(column, 1)
        self._follow()

    def controls(self) -> list[QWidget]:
        return [*self.lists.values(), self.more, self.notation]

    def text(self) -> str:
        return self.notation.text()

    def setText(self, text: str) -> None:
        self.notation.setText(text)

    def choose(self, feature: str, value: str) -> None:
        tag = self._tag() or Tag.parse("")
        if feature == CATEGORY:
            usual = self._usual(value)
            kept = {name: v for name, v in tag.features.items() if name in usual or not usual}
            self.setText(Tag.of(value, kept).text)
        else:
            self.setText(tag.updated({feature: value}).text)

    def _list(self, feature: str) -> QComboBox:
        name = tr(self._grammar.feature_label(feature))
        combo = named(QComboBox(self, minimumContentsLength=7), name)
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        combo.view().setMinimumWidth(combo.fontMetrics().horizontalAdvance("n") * 28)
        combo.addItem(f"({name})", "")
        values = list(self._grammar.features[feature])
        for value in values:
            combo.addItem(self._words(feature, value), value)
        if feature != CATEGORY and len(values) > 1:
            combo.addItem(tr("Several at once…"), _SEVERAL)
        combo.activated.connect(partial(self._chosen, feature))
        return combo

    def _words(self, feature: str, values: str) -> str:
        terms = [self._grammar.term(feature, value) for value in values.split(",")]
        several = len(terms) > 1
        return "/".join(tr((several and term.short) or term.label or term.value) for term in terms)

    def _chosen(self, feature: str, place: int) -> None:
        combo = self.lists[feature]
        if combo.itemData(place) != _SEVERAL:
            self.choose(feature, combo.itemData(place))
            return
        self._follow()
        values = (self._tag() or Tag.parse("")).values(feature)
        menu = QMenu(combo)
        for value in self._grammar.features[feature]:
            action = menu.addAction(self._words(feature, value).replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(value in values)
            action.triggered.connect(partial(self._toggle, feature, ",".join(values ^ {value})))
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(combo.mapToGlobal(combo.rect().bottomLeft()))

    def _toggle(self, feature: str, values: str, _: bool = False) -> None:
        self.choose(feature, values)

    def _tag(self) -> Tag | None:
        """None for a pattern that the lists cannot show."""
        try:
            return self._grammar.check(Tag.parse(self.text()))
        except InvalidValue:
            return None

    def _usual(self, category: str) -> set[str]:
        return self._lexicon.derived(_features_by_category, UNITS, ENDINGS).get(category, set())

    def _show_all(self) -> None:
        self._all_shown = True
        self._follow()

    def _follow(self) -> None:
        tag = self._tag() or Tag.parse("")
        usual = {CATEGORY, *self._usual(tag.category), *tag.features}
        shown: list[QWidget] = []
        for feature, combo in self.lists.items():
            value = tag.category if feature == CATEGORY else tag.get(feature)
            if combo.findData(value) < 0:
                combo.insertItem(combo.count() - 1, self._words(feature, value), value)
            combo.setCurrentIndex(combo.findData(value))
            if self._all_shown or feature in usual:
                shown.append(combo)
        if len(shown) < len(self.lists):
            shown.append(self.more)
        if self._tag() is None and self._written_out:
            shown = []
        for widget in self.controls():
            self._grid.removeWidget(widget)
        for place, widget in enumerate(shown):
            self._grid.addWidget(widget, *divmod(place, _ACROSS))
        self._grid.addWidget(self.notation, (len(shown) - 1) // _ACROSS + 1, 0, 1, _ACROSS)
        for widget in (*self.lists.values(), self.more):
            widget.setVisible(widget in shown)
        self.changed.emit()


def _features_by_category(lexicon: Lexicon) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for tag in lexicon.tags | set(map(Tag.parse, {unit.tag for unit in lexicon.rows(UNITS)})):
        found.setdefault(tag.category, set()).update(tag.features)
    return found
