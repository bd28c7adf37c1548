"""The Endings screen: the selectors, and the endings of one as a list and as a paradigm."""

from collections import Counter
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import label
from workbench.gui.i18n import number, tr
from workbench.gui.lexicon.parts import column, heading, side_by_side
from workbench.gui.lexicon.unit_dialogs import EndingDialog, SelectorDialog
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.gui.table_editor.editor import TableEditor
from workbench.gui.table_editor.listing import ViewColumn
from workbench.gui.table_editor.wording import cell_words
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Ending


class SelectorEditor(TableEditor):
    also_follows = (UNITS, ENDINGS)

    def __init__(self, session: Session) -> None:
        super().__init__(session, SELECTORS)
        self.search.setPlaceholderText(tr("Search the selectors"))
        self.add_button.setText(tr("New selector…"))
        self.duplicate_button.setText(tr("Copy…"))

    def columns(self, lexicon: Lexicon) -> list[ViewColumn]:
        def counts(title: str, rows: Sequence[Any]) -> ViewColumn:
            counted = Counter(map(attrgetter("selector"), rows))
            return ViewColumn(
                title, lambda s: number(counted[s.selector]), 8, lambda s: counted[s.selector]
            )

        return [
            ViewColumn(tr("Selector"), attrgetter("selector"), 9),
            ViewColumn(tr("Description"), lambda row: tr(row.description)),
            ViewColumn(tr("Example"), attrgetter("example"), 15),
            counts(tr("Endings"), lexicon.rows(ENDINGS)),
            counts(tr("Units"), lexicon.rows(UNITS)),
            self.origin_column(),
        ]

    def open_row(self, old: Any, start: Any) -> None:
        if old is not None:
            super().open_row(old, start)
            return
        dialog = SelectorDialog(self, self.session, start if start.selector else None)
        dialog.row_stored.connect(self.select)
        dialog.show()

    def advice(self) -> str:
        return tr("A selector names a series of endings, such as a declension. Make the first one.")


class EndingEditor(TableEditor):
    def __init__(self, session: Session) -> None:
        super().__init__(session, ENDINGS)
        self._selector = ""
        self.search.setPlaceholderText(tr("Search this selector's endings"))
        self.add_button.setText(tr("Add an ending…"))

    def show_selector(self, selector: str) -> None:
        if selector != self._selector:
            self._selector = selector
            self.set_scope(lambda ending: ending.selector == selector)

    def columns(self, lexicon: Lexicon) -> list[ViewColumn]:
        words = cell_words(lexicon, ENDINGS, "tag")

        def written(ending: Ending) -> str:
            return tr("whole form") if ending.generator else f"-{ending.ending or '∅'}"

        def analysis(ending: Ending) -> str:
            derived = tr("lemma in -{letters}", letters=ending.derives) if ending.derives else ""
            return "; ".join(filter(None, (words(ending.tag), derived)))

        return [
            ViewColumn(tr("Ending"), written, 12),
            ViewColumn(tr("Analysis"), analysis),
            self.field_column(lexicon, ENDINGS, "rarity"),
            self.origin_column(),
        ]

    def searched(self, lexicon: Lexicon) -> Callable[[Any], str]:
        words = cell_words(lexicon, ENDINGS, "tag")
        return lambda ending: f"{ending.ending}\t-{ending.ending}\t{words(ending.tag)}"

    def blank(self) -> Ending:
        current = self.current()
        return Ending(self._selector, "", current.tag if current else "")

    def open_row(self, old: Any, start: Any) -> None:
        dialog = EndingDialog(self, self.session, old, start)
        dialog.row_stored.connect(self.select)
        dialog.show()

    def advice(self) -> str:
        return tr("Choose a selector above, and add its endings.")


class EndingsScreen(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = shell.session
        self.selectors, self.endings = SelectorEditor(shell.session), EndingEditor(shell.session)
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=14)
        lists.addWidget(self.selectors)
        lists.addWidget(self.endings)
        lists.setSizes([280, 360])
        self.title, self.description = heading(1.15), label(wrap=True, muted=True)
        self.paradigm = ParadigmView(shell.session)
        panel = column(self.title, self.description, self.paradigm, stretched=self.paradigm)
        side_by_side(self, (lists, panel), (760, 320))
        self.setFocusProxy(self.selectors)
        self.selectors.current_changed.connect(self._show_selector)
        self.endings.current_changed.connect(self._show_paradigm)

    def show_row(self, row: Any) -> None:
        """A selector or an ending."""
        engine = self._session.engine
        listed = engine.lexicon.rows(SELECTORS) if engine else ()
        self.selectors.select(next((s for s in listed if s.selector == row.selector), None))
        if isinstance(row, Ending):
            self.endings.show_selector(row.selector)
            self.endings.select(row)

    def _show_selector(self) -> None:
        selector = self.selectors.current()
        self.title.setText(tr("Selector {name}", name=selector.selector) if selector else "")
        self.description.setText(tr(selector.description) if selector else "")
        self.endings.show_selector(selector.selector if selector else "\0")
        self.endings.setEnabled(selector is not None)
        self._show_paradigm()

    def _show_paradigm(self) -> None:
        selector, engine = self.selectors.current(), self._session.engine
        if selector and engine:
            self.paradigm.show_selector(selector.selector, engine.lexicon, self.endings.current())
        else:
            self.paradigm.clear()
