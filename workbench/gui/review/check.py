"""The check before export, as a list whose lines lead to their words."""

from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.common.widgets import tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.tasks import LatestTask
from workbench.study.checks import KINDS, UNDECIDED, Finding, check
from workbench.text.model import Word

_SHOWN = 500
_PAUSE_MILLISECONDS = 700


class CheckDialog(ListDialog):
    """Lists what to look at before an export.

    It follows the user's corrections while it is open.
    """

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(
            parent,
            tr("Check before export"),
            tr("None of this prevents an export. Enter or a double click shows the word."),
            (tr("Word"), tr("Reference"), tr("What to look at")),
        )
        self._session = session
        self._checking = LatestTask(session.tasks, self)
        self.list.setRootIsDecorated(True)
        self.list.itemActivated.connect(self._go)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._check)
        session.changed.connect(self._changed)
        session.text_switched.connect(self._check)
        self._check(tr("Checking"))

    def _changed(self) -> None:
        self._pause.start()

    def _check(self, title: str = "") -> None:
        self._checking.abandon()
        if not (text := self._session.text):
            self.close()
            return
        words, analyser = list(text.words), text.engine.analyser(text.id)

        self._checking.run(
            title,
            lambda p: check(text.engine.language, analyser.lexicon, words, analyser.analyse, p),
            lambda findings: self._fill(text.id, words, findings),
        )

    def _fill(self, text_id: int, words: Sequence[Word], findings: list[Finding]) -> None:
        scrolled, current = self.list.verticalScrollBar().value(), self.list.currentIndex()
        heading, line = current.parent().row(), current.row()
        self.list.clear()
        if not findings:
            QTreeWidgetItem(self.list, [tr("Every word is decided, and nothing looks wrong.")])
            self.list.setFirstColumnSpanned(0, self.list.rootIndex(), True)
        for kind, title in KINDS.items():
            if not (own := [finding for finding in findings if finding.kind == kind]):
                continue
            group = QTreeWidgetItem(self.list, [f"{tr(title)} ({number(len(own))})"])
            font = group.font(0)
            font.setBold(True)
            group.setFont(0, font)
            group.setFirstColumnSpanned(True)
            lines = _runs(own) if kind == UNDECIDED else own
            for place, _, message in lines[:_SHOWN]:
                word = words[place]
                item = QTreeWidgetItem(group, [word.form, word.reference, tr(message)])
                item.setToolTip(2, tooltip(tr(message)))
                item.setData(0, Qt.ItemDataRole.UserRole, [text_id, word.id])
            if lines[_SHOWN:]:
                more = tr("and {count} more", count=number(len(lines) - _SHOWN))
                QTreeWidgetItem(group, [more])
            group.setExpanded(True)
        self.list.setColumnWidth(0, self.fontMetrics().averageCharWidth() * 24)
        if top := self.list.topLevelItem(max(heading, 0)):
            self.list.setCurrentItem(top.child(max(min(line, top.childCount() - 1), 0)) or top)
        self.list.verticalScrollBar().setValue(scrolled)

    def _go(self, item: QTreeWidgetItem) -> None:
        if ids := item.data(0, Qt.ItemDataRole.UserRole):
            self._session.go_to_word(*ids)
            if window := self.parentWidget():
                window.activateWindow()


def _runs(undecided: list[Finding]) -> list[Finding]:
    """One line for words that follow one another."""
    lines = []
    for _, run in groupby(enumerate(undecided), lambda each: each[1].place - each[0]):
        first, *rest = (finding for _, finding in run)
        more = tr("Undecided from here on: {count} words.", count=number(len(rest) + 1))
        lines.append(first._replace(message=more) if rest else first)
    return lines
