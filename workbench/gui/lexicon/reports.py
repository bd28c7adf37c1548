"""The lexicon check, and the counts by category."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidgetItem

from workbench.gui.common.dialogs import ListDialog
from workbench.gui.i18n import number, tr
from workbench.gui.shell import Shell
from workbench.gui.table_editor.wording import row_name
from workbench.gui.tasks import LatestTask
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.core import UNITS
from workbench.morphology.upkeep.lexicon_check import LexiconFault, check, lemmas_by_category
from workbench.operations.open_workspace import Event

_MOST_FINDINGS = 5000


class LexiconCheckDialog(ListDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(
            shell,
            tr("Lexicon check"),
            tr(
                "Duplicates, selectors without endings, and units that no form can reach."
                " Open a line to go to its row."
            ),
            (tr("Finding"), tr("Row"), tr("Why")),
        )
        self._shell, self._session = shell, shell.session
        self.findings: list[LexiconFault] = []
        self._checking = LatestTask(shell.session.tasks, self)
        self.resize(860, 480)
        self.list.itemActivated.connect(self._show_row)
        self._session.changed.connect(self._follow)
        self._session.engine_switched.connect(self._check)
        self.finished.connect(lambda: self._checking.abandon())
        self._check()

    def _follow(self, event: Event) -> None:
        if event.tables:
            self._check()

    def _check(self) -> None:
        assert self._session.engine is not None
        lexicon = self._session.engine.lexicon

        self._remark(tr("Checking…"))
        self._checking.run(tr("Checking the lexicon"), lambda p: check(lexicon, p), self._fill)

    def _remark(self, text: str) -> None:
        self.findings = []
        self.list.clear()
        QTreeWidgetItem(self.list, [text]).setFirstColumnSpanned(True)

    def _fill(self, findings: list[LexiconFault]) -> None:
        if not findings:
            self._remark(tr("✓ Nothing was found."))
            return
        self.list.clear()
        self.findings = findings[:_MOST_FINDINGS]
        for kind, table, row, reason in self.findings:
            QTreeWidgetItem(self.list, [tr(kind), row_name(table, row), tr(reason)])
        if more := len(findings) - len(self.findings):
            QTreeWidgetItem(self.list, [tr("and {count} more", count=number(more))])
        self.fit_columns()

    def _show_row(self, item: QTreeWidgetItem) -> None:
        for finding in self.findings[self.list.indexOfTopLevelItem(item) :][:1]:
            if finding.table is UNITS:
                self._shell.show_screen("lexicon").show_unit(finding.row)
            else:
                self._shell.show_screen("endings").show_row(finding.row)


class CountsDialog(ListDialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(
            shell,
            tr("Counts by category"),
            tr(
                "A word is a lemma with its index, in one category. Compounds and adverbs that"
                " the analyser forms itself are not counted."
            ),
            (tr("Category"), tr("Words"), tr("Share"), tr("Units")),
        )
        assert shell.session.engine is not None
        self._lexicon = lexicon = shell.session.engine.lexicon
        self.resize(480, 420)
        self._align(self.list.headerItem())
        shell.session.tasks.run("", lambda _: lemmas_by_category(lexicon), self._fill, owner=self)

    def _fill(self, counts: dict[str, tuple[int, int]]) -> None:
        terms = (self._lexicon.grammar.term(CATEGORY, category) for category in counts)
        lines = [(tr(t.label or t.value) or "?", *counts[t.value]) for t in terms]
        total = sum(line[1] for line in lines)
        for name, words, units in (*lines, (tr("Total"), total, sum(line[2] for line in lines))):
            share = f"{self.locale().toString(100 * words / max(total, 1), 'f', 2)} %"
            self._align(QTreeWidgetItem(self.list, [name, number(words), share, number(units)]))
        self.fit_columns()

    def _align(self, item: QTreeWidgetItem) -> None:
        for column in (1, 2, 3):
            item.setTextAlignment(
                column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )
