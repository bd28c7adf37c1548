"""The current form in the user's texts, grouped by how it was decided there."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from workbench.gui.common import theme
from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.review.rows import RowBuilder
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.operations.open_text import OpenText
from workbench.operations.review.occurrences import Occurrence, Occurrences
from workbench.text.model import Word

_COUNTED, _SHOWN = 2000, 12
_WORDS_BEFORE = 2


class Elsewhere(QTreeWidget):
    def __init__(self, session: Session, occurrences: Occurrences) -> None:
        super().__init__()
        self._session, self._occurrences = session, occurrences
        self._finding = LatestTask(session.tasks)
        self.setAccessibleName(tr("Elsewhere in my texts"))
        self.setHeaderHidden(True)
        self.setFrameShape(QTreeWidget.Shape.NoFrame)
        self.setIndentation(12)
        self.itemActivated.connect(self._go)

    def show_word(self, text: OpenText, wording: RowBuilder, word: Word) -> None:
        self._finding.run(
            "",
            lambda progress: self._occurrences.of(text, word, _COUNTED, progress),
            lambda found: self._fill(text.id, wording, found),
        )

    def _fill(self, text_id: int, wording: RowBuilder, occurrences: list[Occurrence]) -> None:
        self.clear()
        groups: dict[str, list[Occurrence]] = {}
        for each in occurrences:
            decision = each.word.decision
            groups.setdefault(wording.reading(decision.reading) if decision else "", []).append(
                each
            )
        if not groups:
            self._heading(tr("This form occurs nowhere else.")).setForeground(
                0, theme.colours().muted
            )
        for name, group in sorted(groups.items(), key=lambda item: (not item[0], -len(item[1]))):
            count = number(len(group)) + ("+" if len(occurrences) == _COUNTED else "")
            heading = self._heading(f"{count} × {name or tr('undecided')}")
            for text, word, before, after in group[:_SHOWN]:
                where = word.reference if text.id == text_id else f"{text.title} {word.reference}"
                lead = " ".join(before.split()[-_WORDS_BEFORE:])
                item = QTreeWidgetItem(heading, [f"{where}   {lead} [{word.form}] {after}"])
                item.setFont(0, theme.text_font(self.font().pointSizeF() + 1))
                item.setData(0, Qt.ItemDataRole.UserRole, [text.id, word.id])
                said = f"{text.title} {word.reference}\n{before} [{word.form}] {after}"
                item.setToolTip(0, tooltip(said))
            heading.setExpanded(True)

    def _heading(self, title: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(self, [title])
        item.setForeground(0, theme.colours().accent)
        item.setSizeHint(0, QSize(0, self.fontMetrics().height() * 2))
        item.setToolTip(0, tooltip(title))
        return item

    def _go(self, item: QTreeWidgetItem) -> None:
        if ids := item.data(0, Qt.ItemDataRole.UserRole):
            self._session.go_to_word(*ids)
