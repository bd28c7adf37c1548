"""Which words of the user's texts would gain or lose candidates, and which decisions suffer."""

from collections.abc import Collection

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QSizePolicy, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import label, named, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.wording import analyses_words
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import analyses_of
from workbench.operations.lexicon.effects import Effect
from workbench.operations.values import Use

_PAGE = 300
Line = tuple[str, int, str, str, QColor, Use | None]


class EffectView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._lines: list[Line] = []
        self.summary = label(wrap=True)
        self.list = named(QTreeWidget(), tr("Effect on your texts"))
        self.list.setHeaderLabels([tr("Form"), tr("Words"), tr("Effect"), tr("Analysis")])
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        self.list.itemActivated.connect(self._show_word)
        self.list.verticalScrollBar().valueChanged.connect(self._scrolled)
        letter = self.fontMetrics().horizontalAdvance("n")
        for column, letters in enumerate((16, 8, 30)):
            self.list.setColumnWidth(column, letters * letter)
        self.list.setMinimumHeight(self.fontMetrics().height() * 5)
        self.list.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.summary)
        layout.addWidget(self.list, 1)

    def clear(self, remark: str = "") -> None:
        self._lines = []
        self.list.clear()
        self.summary.setText(remark or tr("The effect on your texts will be shown here."))

    def show_effect(self, lexicon: Lexicon, effect: Effect, carrying: bool) -> None:
        colours = theme.colours()
        titles = {info.id: info.title for info in self._session.workspace.texts()}
        carried = effect.carried if carrying else {}
        unsupported = [use for use in effect.unsupported if use not in carried]
        self.clear(f"{_carried(carried)} {_summary(effect, unsupported)}".lstrip())
        for use in unsupported:
            what = tr("! decision without support")
            said = analyses_words(lexicon, analyses_of(use.reading or ()))
            said += f"  ({titles.get(use.text_id, '')})"
            self._lines.append((use.form, use.times, what, said, colours.bad, use))
        for use, reading in carried.items():
            said = analyses_words(lexicon, analyses_of(reading))
            said += f"  ({titles.get(use.text_id, '')})"
            self._lines.append(
                (use.form, use.times, tr("→ decision becomes"), said, colours.accent, use)
            )
        gains, loses, empties = tr("+ gains"), tr("− loses"), tr("− loses, and is left unknown")
        for form, times, gained, lost, left in effect.forms[: _PAGE * 10]:
            for choices, what, colour in (
                (gained, gains, colours.good),
                (lost, loses if left else empties, colours.doubtful),
            ):
                for choice in choices:
                    said = analyses_words(lexicon, choice)
                    self._lines.append((form, times, what, said, colour, None))
                    form, times = "", 0
        self._add_page()

    def _add_page(self) -> None:
        shown = self.list.topLevelItemCount()
        for form, times, what, said, colour, _ in self._lines[shown : shown + _PAGE]:
            item = QTreeWidgetItem(self.list, [form, number(times) if times else "", what, said])
            item.setData(2, Qt.ItemDataRole.ForegroundRole, colour)
            item.setToolTip(3, tooltip(said))

    def _scrolled(self, position: int) -> None:
        if position and position == self.list.verticalScrollBar().maximum():
            self._add_page()

    def _show_word(self, item: QTreeWidgetItem) -> None:
        if use := self._lines[self.list.indexOfTopLevelItem(item)][-1]:
            self._session.go_to_word(use.text_id, use.word_id)


def _carried(uses: Collection[Use]) -> str:
    if not uses:
        return ""
    return tr(
        "Decisions that change: {count}. Texts concerned: {texts}.",
        count=number(sum(use.times for use in uses)),
        texts=number(len({use.text_id for use in uses})),
    )


def _summary(effect: Effect, unsupported: list[Use]) -> str:
    if not effect.forms and not unsupported:
        return tr("No word of your texts gains or loses a candidate.")
    summary = tr(
        "In your texts, words that gain candidates: {gaining}; that lose some: {losing}.",
        gaining=number(sum(change.times for change in effect.forms if change.gained)),
        losing=number(sum(change.times for change in effect.forms if change.lost)),
    )
    if not unsupported:
        return f"{summary} {tr('No decision loses its support.')}"
    warning = tr(
        "Decisions that the lexicon would no longer produce: {count}. They stay, and are flagged.",
        count=number(sum(use.times for use in unsupported)),
    )
    return f"{summary} {warning}"
