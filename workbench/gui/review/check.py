"""The check before export, as a list whose lines lead to their words."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import cast

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.common.widgets import button, label, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.wording import analyses_words
from workbench.gui.tasks import LatestTask
from workbench.morphology.values import analyses_of
from workbench.operations.study.checking import TextChecker, vouch
from workbench.study.checks import KINDS, UNDECIDED, Finding, can_be_right, unanswered
from workbench.study.report import Wording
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
            tr(
                "None of this prevents an export. Enter or a double click shows the word."
                " Space says that the selected lines are right."
            ),
            (tr("Word"), tr("Reference"), tr("Decided as"), tr("What to look at")),
        )
        self.resize(min(1150, self.screen().availableGeometry().width() - 20), 560)
        self._checker: TextChecker | None = None
        self._words: Sequence[Word] = ()
        self._findings: list[Finding] = []
        self._slips_awaited = False
        self.right_button = button(tr("It is right"), self._vouch)
        self.right_button.setToolTip(tr("Lists this no more, unless the decision changes"))
        self.buttons.addButton(self.right_button, QDialogButtonBox.ButtonRole.ActionRole)
        space = QShortcut(QKeySequence(Qt.Key.Key_Space), self.list, self.right_button.click)
        space.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.list.itemSelectionChanged.connect(self._selection_changed)
        self.in_full = label(wrap=True)
        self.in_full.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        cast(QVBoxLayout, self.layout()).insertWidget(2, self.in_full)
        self._session = session
        self._checking = LatestTask(session.tasks, self)
        self.list.setRootIsDecorated(True)
        self.list.itemActivated.connect(self._go)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._check)
        session.changed.connect(self._changed)
        session.text_switched.connect(self._check)
        self.finished.connect(self._checking.abandon)
        self._check()

    def _changed(self) -> None:
        self._pause.start()

    def _check(self) -> None:
        self._checking.abandon()
        if not (text := self._session.text):
            self.close()
            return
        if not self._checker or self._checker.text is not text:
            self._checker = TextChecker(self._session.workspace, text, Wording(tr, number))
            self._slips_awaited = True
            self.list.clear()
        checker, words, first = self._checker, list(text.words), self._slips_awaited
        title = tr("Checking") if first else ""

        def add_slips(omissions: list[Finding]) -> None:
            if first:  # ranking a long text takes a while
                self._fill(words, omissions)

            def found(slips: list[Finding]) -> None:
                self._slips_awaited = False
                self._fill(words, sorted(slips, key=lambda each: -each.chance) + omissions)

            self._checking.run(title, partial(checker.slips, words), found)

        self._checking.run(title, partial(checker.omissions, words), add_slips)

    def _fill(self, words: Sequence[Word], findings: list[Finding]) -> None:
        assert self._checker is not None
        self._words, self._findings, lexicon = words, findings, self._checker.text.engine.lexicon
        scrolled, current = self.list.verticalScrollBar().value(), self.list.currentIndex()
        heading, line = current.parent().row(), current.row()
        self.list.clear()
        if self._slips_awaited or not findings:
            remark = (
                tr("The search for slips is not finished.")
                if self._slips_awaited
                else tr("Every word is decided, and nothing looks wrong.")
            )
            QTreeWidgetItem(self.list, [remark])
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
            for place, _, message, _ in lines[:_SHOWN]:
                word = words[place]
                decided = analyses_words(
                    lexicon, analyses_of(word.decision.reading) if word.decision else ()
                )
                item = QTreeWidgetItem(group, [word.form, word.reference, decided, tr(message)])
                for column in (2, 3):
                    item.setToolTip(column, tooltip(item.text(column)))
                item.setData(0, Qt.ItemDataRole.UserRole, [place, kind])
            if lines[_SHOWN:]:
                more = tr("and {count} more", count=number(len(lines) - _SHOWN))
                QTreeWidgetItem(group, [more])
            group.setExpanded(True)
        for column, letters in enumerate((22, 11, 36)):
            self.list.setColumnWidth(column, self.fontMetrics().averageCharWidth() * letters)
        if top := self.list.topLevelItem(max(heading, 0)):
            self.list.setCurrentItem(top.child(max(min(line, top.childCount() - 1), 0)) or top)
        self.list.verticalScrollBar().setValue(scrolled)

    def _selection_changed(self) -> None:
        self.right_button.setEnabled(bool(self._answerable()))
        line = next((each for each in self.list.selectedItems() if each.text(3)), None)
        self.in_full.setText(f"{line.text(0)}  {line.text(2)}\n{line.text(3)}" if line else "")

    def _answerable(self) -> list[tuple[Word, str]]:
        lines = filter(
            None, (i.data(0, Qt.ItemDataRole.UserRole) for i in self.list.selectedItems())
        )
        return [(self._words[place], kind) for place, kind in lines if can_be_right(kind)]

    def _vouch(self) -> None:
        if self._checker and (lines := self._answerable()):
            with self._session.refusals():
                self._checking.abandon()
                vouch(self._checker.text, lines)
                now = {word.id: word.vouched for word in self._checker.text.words if word.vouched}
                words = [w._replace(vouched=now[w.id]) if w.id in now else w for w in self._words]
                self._fill(words, unanswered(words, self._findings))
            self.list.setFocus()

    def _go(self, item: QTreeWidgetItem) -> None:
        if self._checker and (line := item.data(0, Qt.ItemDataRole.UserRole)):
            self._session.go_to_word(self._checker.text.id, self._words[line[0]].id)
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
