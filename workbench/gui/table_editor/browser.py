"""A table with search, sorting and filters, which follows the changes to it."""

from collections.abc import Callable, Collection, Sequence
from operator import attrgetter, itemgetter
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QStackedWidget, QVBoxLayout, QWidget

from workbench.gui.common.widgets import EmptyState, label, named, row
from workbench.gui.i18n import number, tr
from workbench.gui.session import Session
from workbench.gui.table_editor.listing import DELETED, Listing, RowFilter, Test, ViewColumn
from workbench.gui.table_editor.model import RowsView
from workbench.gui.table_editor.wording import cell_words
from workbench.memory import collection_paused
from workbench.messages import say
from workbench.morphology.tables.core import SELECTORS, SPELLINGS, TERMS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.table import Table
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.origins import own_edits, row_origins
from workbench.operations.open_workspace import Event
from workbench.operations.values import CORPUS, DICTIONARY, ORIGINS, PROJECT, USER

_ORIGIN_WORDS = {
    PROJECT: say("project"),
    DICTIONARY: say("dictionary"),
    CORPUS: say("corpus"),
    USER: say("✎ yours"),
    DELETED: say("✕ deleted"),
}
_HISTORY_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
_SAMPLE = 200
_LONG = 28


class TableBrowser(QWidget):
    """A screen that wants other columns, rows or filters overrides the methods that give them."""

    current_changed = Signal()
    refreshed = Signal()
    group: Callable[[Any], str] | None = None
    also_follows: tuple[Table[Any], ...] = ()
    """The other tables on which its columns draw."""

    def __init__(self, session: Session, table: Table[Any]) -> None:
        super().__init__()
        self.session, self.table = session, table
        self.listing: Listing | None = None
        self._wanted: Any = None
        self._scope: Test | None = None
        self._stale, self._turn = True, 0
        self.search = named(QLineEdit(clearButtonEnabled=True), tr("Search"))
        self.search.setPlaceholderText(tr("Search"))
        self.search.textChanged.connect(self._typed)
        self.filters: list[QComboBox] = []
        self._tests: list[list[Test | None]] = []
        self.origin = self._combo(tr("Origin"))
        self.origin.addItem(tr("Any origin"), "")
        for origin, words in ORIGINS.items():
            self.origin.addItem(tr(words), origin)
        self.origin.addItem(tr("deleted by you"), DELETED)
        self.origin.currentIndexChanged.connect(self._typed)
        self.view = named(RowsView(), tr(table.title))
        self.model = self.view.rows_model
        self.view.selectionModel().selectionChanged.connect(self.current_changed)
        self.view.horizontalHeader().sortIndicatorChanged.connect(self.requery)
        self.empty = EmptyState("")
        self._pages = QStackedWidget()
        self._pages.addWidget(self.view)
        self._pages.addWidget(self.empty)
        self.count = label(muted=True)
        self._lay_out()
        self.setFocusProxy(self.search)
        for widget in (self.search, self.view):
            widget.installEventFilter(self)
        session.changed.connect(self._follow)
        session.engine_switched.connect(self.start_afresh)

    def _lay_out(self) -> None:
        self.top = row(self.search, self.origin)
        self.top.setStretch(0, 5)
        self.top.setStretch(1, 2)
        self.bottom = row(None, self.count)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self.top)
        layout.addWidget(self._pages, 1)
        layout.addLayout(self.bottom)

    # What a screen may override. Those that take a lexicon run in the background.

    def rows(self, lexicon: Lexicon) -> Sequence[Any]:
        return lexicon.rows(self.table)

    def columns(self, lexicon: Lexicon) -> list[ViewColumn]:
        table = self.table
        return [self.field_column(lexicon, table, n) for n in table.fields] + [self.origin_column()]

    def searched(self, lexicon: Lexicon) -> Callable[[Any], str]:
        table = self.table
        words = [cell_words(lexicon, table, name) for name in table.fields]
        return lambda row: "\t".join([said(cell) for said, cell in zip(words, row, strict=False)])

    def filter_choices(self, lexicon: Lexicon) -> list[list[tuple[str, Test | None]]]:
        """For each filter its choices; the first lets everything through."""
        return [
            [
                (tr("{field}: any", field=column.label), None),
                *((tr(words), equals(name, value)) for value, words in column.choices.items()),
            ]
            for name, column in self.table.columns.items()
            if column.choices
        ][:2]

    def also_found(self, typed: str) -> Collection[object]:
        return ()

    def advice(self) -> str:
        return tr("Add a row, or import some from the Lexicon menu.")

    def field_column(self, lexicon: Lexicon, table: Table[Any], name: str) -> ViewColumn:
        place, words = table.fields.index(name), cell_words(lexicon, table, name)
        rows, column = lexicon.rows(table), table.columns[name]
        longest = max((len(words(r[place])) for r in rows[:: len(rows) // _SAMPLE + 1]), default=0)
        return ViewColumn(
            tr(column.label),
            lambda row: words(row[place]),
            0 if longest > _LONG else longest + 3,
            None if table.types[name] is str else itemgetter(place),
            tr(column.help),
        )

    def origin_column(self) -> ViewColumn:
        words = {origin: tr(text) for origin, text in _ORIGIN_WORDS.items()}
        width = len(words[DICTIONARY])
        return ViewColumn(tr("Origin"), lambda r: words[self.origin_of(r)], width, secondary=True)

    def origin_of(self, row: Any) -> str:
        if self.origin.currentData() == DELETED:
            return DELETED
        return self.listing.origin(row) if self.listing else PROJECT

    def current(self) -> Any:
        place = self.view.currentIndex().row()
        return self.model.rows[place] if 0 <= place < len(self.model.rows) else None

    def chosen(self) -> list[Any]:
        spans = self.view.selectionModel().selection()
        places = {p for span in spans for p in range(span.top(), span.bottom() + 1)}  # type: ignore[attr-defined]
        return [self.model.rows[place] for place in sorted(places)]

    def select(self, row: Any) -> None:
        """Now, or as soon as the list has followed the change that adds it."""
        self._wanted = row
        if self.listing and not self._stale:
            self.requery()

    def clear_filters(self) -> None:
        for combo in (self.origin, *self.filters):
            combo.setCurrentIndex(0)
        self.search.clear()

    def set_scope(self, scope: Test) -> None:
        """List only these rows, as if the table had no others."""
        self._scope = scope
        self._typed()

    def set_table(self, table: Table[Any]) -> None:
        self.table = table
        self.view.setAccessibleName(tr(table.title))
        self.start_afresh()

    def start_afresh(self) -> None:
        self.listing = None
        self.model.show((), ())
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        for combo in self.filters:
            combo.setCurrentIndex(0)
        self.search.clear()
        self.current_changed.emit()
        self.refresh()

    def refresh(self) -> None:
        """Read the table again, in the background; a hidden screen waits until it is shown."""
        engine, self._stale = self.session.engine, True
        self._turn += 1
        turn, table, searching = self._turn, self.table, bool(self.search.text())
        if not engine or not self.isVisible() or table not in engine.language.tables:
            return

        def listed(listing: Listing) -> None:
            if turn == self._turn:
                self._show_listing(engine, listing)

        self.session.tasks.run(
            "", lambda _: self._list(engine, table, searching), listed, owner=self
        )

    def requery(self) -> None:
        if not self.listing:
            return
        kept, place = self.current(), max(self.view.currentIndex().row(), 0)
        top = self.view.verticalScrollBar().value()
        rows = self._find(self.listing)
        wanted = None if self._stale else self._wanted
        self._wanted = self._wanted if self._stale else None
        if wanted is not None and wanted not in rows and wanted in self.listing.rows:
            self.clear_filters()
            rows = self._find(self.listing)
        self.model.show(rows, self.listing.columns)
        self.view.updateGeometries()
        self.view.verticalScrollBar().setValue(top)
        for sought in (kept, wanted):
            if sought is not None and sought in rows:
                place = rows.index(sought)
        self._show_place(min(place, len(rows) - 1))

    def key_pressed(self, event: QKeyEvent) -> bool:
        """Whether a key in the list was served."""
        return False

    def showEvent(self, event: QShowEvent) -> None:
        if self._stale:
            self.refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease:
            return False
        finding = event.matches(QKeySequence.StandardKey.Find)
        if event.type() == QEvent.Type.ShortcutOverride:
            # Undo is for the last change to the table, not for what was typed in the search.
            undoing = any(map(event.matches, _HISTORY_KEYS))
            event.setAccepted(finding)
            return finding or undoing
        key, typed = event.key(), event.text()
        entering = key in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if watched is self.view and self.key_pressed(event):
            return True
        if watched is self.search and (entering or key == Qt.Key.Key_Down):
            self.view.setFocus()
        elif finding or (watched is self.view and typed.isalnum()):
            self.search.setFocus()
            self.search.selectAll() if finding else self.search.setText(typed)
        else:
            return False
        return True

    def _list(self, engine: LanguageEngine, table: Table[Any], searching: bool) -> Listing:
        lexicon, code = engine.lexicon, engine.language.code
        with collection_paused():
            listing = Listing(
                self.rows(lexicon),
                self.columns(lexicon),
                self.searched(lexicon),
                lexicon.spelling,
                row_origins(self.session.workspace, code, table),
                own_edits(self.session.workspace, code, table),
                self.group,
            )
            if searching:
                listing.prepare_search()
        return listing

    def _show_listing(self, engine: LanguageEngine, listing: Listing) -> None:
        first, self.listing = self.listing is None, None
        self._fill_filters(self.filter_choices(engine.lexicon))
        self.listing, self._stale, self.model.group = listing, False, self.group
        self.requery()
        if first:
            self.view.fit_columns()
        self.session.tasks.run("", lambda _: listing.prepare_search())
        self.refreshed.emit()

    def _fill_filters(self, filters: Sequence[Sequence[tuple[str, Test | None]]]) -> None:
        while len(self.filters) < len(filters):
            self.filters.append(self._combo(""))
            self.filters[-1].currentIndexChanged.connect(self._typed)
            self.top.insertWidget(len(self.filters), self.filters[-1], 2)
        self._tests = [[test for _, test in choices] for choices in filters]
        for place, combo in enumerate(self.filters):
            chosen = combo.currentText()
            combo.clear()
            combo.setVisible(place < len(filters))
            if place < len(filters):
                combo.addItems([words for words, _ in filters[place]])
                combo.setAccessibleName(tr("Filter: {name}", name=combo.itemText(0)))
                combo.setCurrentIndex(max(combo.findText(chosen), 0))

    def _combo(self, name: str) -> QComboBox:
        combo = named(QComboBox(minimumContentsLength=9), name)
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        combo.view().setMinimumWidth(combo.fontMetrics().horizontalAdvance("n") * 34)
        return combo

    def _find(self, listing: Listing) -> list[Any]:
        header, typed = self.view.horizontalHeader(), self.search.text().strip()
        tests = (t[c.currentIndex()] for c, t in zip(self.filters, self._tests, strict=False))
        column = header.sortIndicatorSection()
        query = RowFilter(
            typed,
            self.origin.currentData(),
            tuple(filter(None, (self._scope, *tests))),
            column if column < len(listing.columns) else -1,
            header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder,
        )
        return listing.find(query, self.also_found(typed) if typed else ())

    def _typed(self) -> None:
        if self.listing:
            self.model.show(self._find(self.listing), self.listing.columns)
            self._show_place(0)

    def _show_place(self, place: int) -> None:
        shown, total = len(self.model.rows), self.listing.size(self._scope) if self.listing else 0
        counts = {"shown": number(shown), "total": number(total)}
        self.count.setText(
            tr("Rows: {total}", **counts) if shown == total else tr("{shown} of {total}", **counts)
        )
        self.empty.heading.setText(tr("Nothing matches") if total else tr("Nothing here yet"))
        self.empty.explanation.setText(
            tr("Try fewer letters, or other filters.") if total else self.advice()
        )
        self._pages.setCurrentIndex(0 if shown else 1)
        self.view.setCurrentIndex(self.model.index(place, 0))
        self.current_changed.emit()

    def _follow(self, event: Event) -> None:
        shown = (self.table, TERMS, SELECTORS, SPELLINGS, *self.also_follows)
        if any((self.session.language, table.name) in event.tables for table in shown):
            self.refresh()


def equals(name: str, value: object) -> Test:
    cell = attrgetter(name)
    return lambda row: cell(row) == value
