"""The Stop codes screen: each unit with a note, and the analyses that the note suppresses now."""

from operator import attrgetter

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from workbench.gui.common.widgets import button, label, named, row, tooltip
from workbench.gui.i18n import number, tr
from workbench.gui.lexicon.parts import column, heading, side_by_side
from workbench.gui.lexicon.try_word import TryWordDialog
from workbench.gui.lexicon.units import UnitEditor
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.gui.table_editor.browser import equals
from workbench.gui.table_editor.listing import Test, ViewColumn
from workbench.gui.table_editor.row_dialog import change_rows
from workbench.gui.table_editor.wording import analyses_words, headword, note_words, row_name
from workbench.messages import Progress, say
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Unit
from workbench.morphology.upkeep.suppression import has_note, suppressed
from workbench.morphology.values import Candidate
from workbench.operations.values import Edit

Suppressed = dict[str, list[Candidate]]
_BATCH = 6


class StopCodeEditor(UnitEditor):
    lists = staticmethod(has_note)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.suppressed: dict[Unit, Suppressed] = {}
        """Found for the rows in sight only, as it takes many analyses."""

    def rows(self, lexicon: Lexicon) -> list[Unit]:
        """The units that have a note.

        The thousands of plural nouns come after the few stop codes.
        """
        return sorted(super().rows(lexicon), key=lambda unit: not (unit.stop or unit.compound))

    def columns(self, lexicon: Lexicon) -> list[ViewColumn]:
        spell = self.session.engine.language.spell_form if self.session.engine else str

        def summary(unit: Unit) -> str:
            if unit not in self.suppressed:
                return "…"
            found = [(form, c) for form, lost in self.suppressed[unit].items() for c in lost]
            if not found:
                return tr("nothing")
            (form, first), *others = found
            more = tr("and {count} more", count=number(len(others))) if others else ""
            lemmas = " + ".join(analysis.headword for analysis in first.analyses)
            return f"{spell(form)} ≠ {lemmas} {more}"

        return [
            *self.first_columns(),
            ViewColumn(tr("Note"), lambda unit: "; ".join(note_words(unit))),
            ViewColumn(tr("Suppresses now"), summary),
            self.origin_column(),
        ]

    def filter_choices(self, lexicon: Lexicon) -> list[list[tuple[str, Test | None]]]:
        choices: list[tuple[str, Test | None]] = [(tr("Any note"), None)]
        for name in ("stop", "compound"):
            for value in filter(None, UNITS.columns[name].choices or ()):
                (words,) = note_words(Unit(FORM, "")._replace(**{name: value}))
                choices.append((words, equals(name, value)))
        return [[*choices, (tr("plural only"), attrgetter("plural_only"))]]

    def blank(self) -> Unit:
        return Unit(FORM, "", stop=1)

    def advice(self) -> str:
        return tr("To remove a false candidate with a note, choose it in the grid of a text.")


class StopCodesScreen(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = session = shell.session
        self._searching = False
        self._lexicon: Lexicon | None = None
        self.editor = editor = StopCodeEditor(session)
        self.title, self.note = heading(1.15), label(wrap=True, muted=True)
        self.list = named(QTreeWidget(), tr("Suppressed analyses"))
        self.list.setHeaderHidden(True)
        self.list.setIndentation(12)
        self.list.setRootIsDecorated(False)
        self.lift_button = button(tr("Remove the note…"), self.lift)
        self.try_button = button(tr("Try the word…"), self._try)
        self.list.itemActivated.connect(self._try)
        panel = column(
            self.title, self.note, self.list, row(self.lift_button, self.try_button, None),
            stretched=self.list,
        )  # fmt: skip
        side_by_side(self, (editor, panel), (760, 320))
        self.setFocusProxy(editor)
        self._shell = shell
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._search)
        editor.current_changed.connect(self._show_current)
        editor.view.verticalScrollBar().valueChanged.connect(lambda: self._timer.start())
        session.changed.connect(self._show_current)

    def lift(self) -> None:
        units = self.editor.chosen() or [self.editor.current()]
        edits = [Edit(UNITS, u, u._replace(plural_only=False, stop=0, compound="")) for u in units]
        description = say("Remove the note of {unit}", unit=row_name(UNITS, units[0]))
        change_rows(self, self._session, description, tr("Remove the note"), edits).show()

    def showEvent(self, event: object) -> None:
        self._timer.start()

    def _try(self) -> None:
        item, engine = self.list.currentItem() or self.list.topLevelItem(0), self._session.engine
        form = (item.parent() or item).text(0) if item else self.editor.current().stem
        TryWordDialog(self._shell, engine.language.spell_form(form) if engine else form).show()

    def _search(self) -> None:
        """Find what the notes suppress.

        The current row first, then the others in sight, a few at a time.
        """
        engine, editor, view = self._session.engine, self.editor, self.editor.view
        if not engine or self._searching or not self.isVisible():
            return
        top, lexicon = max(view.rowAt(0), 0), engine.lexicon
        in_sight = editor.model.rows[
            top : top + view.height() // view.verticalHeader().defaultSectionSize() + 1
        ]
        wanted = dict.fromkeys([editor.current(), *in_sight])
        units = [unit for unit in wanted if unit and unit not in editor.suppressed][:_BATCH]

        def work(progress: Progress) -> dict[Unit, Suppressed]:
            return {unit: suppressed(engine.analyser(unit.text), unit) for unit in units}

        def found(results: dict[Unit, Suppressed]) -> None:
            self._searching = False
            if lexicon is self._lexicon:
                editor.suppressed.update(results)
                view.viewport().update()
            if editor.current() in results:
                self._show_current()
            self._search()

        if units:
            self._searching = True
            self._session.tasks.run("", work, found, owner=self)

    def _show_current(self) -> None:
        unit, engine = self.editor.current(), self._session.engine
        if engine and engine.lexicon is not self._lexicon:
            self._lexicon = engine.lexicon
            self.editor.suppressed.clear()
        self._timer.start()
        self.list.clear()
        for each in (self.lift_button, self.try_button):
            each.setEnabled(self.editor.edit_button.isEnabled())
        self.title.setText(f"{headword(unit)} · {unit.stem}" if unit else "")
        if not unit or not engine:
            self.note.clear()
            return
        found = self.editor.suppressed.get(unit)
        if found is None or found:
            outcome = tr("Without the note, these forms would also have these analyses:")
        else:
            outcome = tr("At present it suppresses nothing.")
        self.note.setText(f"{'; '.join(note_words(unit))}\n{outcome}")
        for form, lost in (found or {}).items():
            item = QTreeWidgetItem(self.list, [engine.language.spell_form(form)])
            item.setFont(0, self._session.text_font())
            for candidate in lost:
                words = analyses_words(engine.lexicon, candidate.analyses)
                QTreeWidgetItem(item, [f"✕ {words}"]).setToolTip(0, tooltip(words))
        self.list.expandAll()
