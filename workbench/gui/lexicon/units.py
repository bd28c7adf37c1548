"""The Lexicon screen: units by lemma, beside the whole paradigm."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import cache
from operator import attrgetter
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import button, label, row
from workbench.gui.i18n import number, tr
from workbench.gui.lexicon.parts import column, current_analyser, heading, side_by_side, texts_by_id
from workbench.gui.lexicon.unit_dialogs import UnitDialog
from workbench.gui.session import Session
from workbench.gui.shell import Shell
from workbench.gui.table_editor.browser import equals
from workbench.gui.table_editor.editor import TableEditor
from workbench.gui.table_editor.listing import Test, ViewColumn
from workbench.gui.table_editor.rename_dialog import RenameDialog
from workbench.gui.table_editor.wording import (
    brief_inflection,
    cell_words,
    headword,
    inflection_words,
    note_words,
)
from workbench.gui.tasks import LatestTask
from workbench.morphology.analyser import Analyser
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.paradigm import word_of
from workbench.morphology.tables.core import ENDINGS, TERMS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR, STEM, Unit
from workbench.morphology.upkeep.suppression import has_note
from workbench.operations.lexicon.usage import LexiconUsage, usage
from workbench.operations.open_workspace import Event
from workbench.operations.values import ORIGINS

_LONGEST_FORM = 40


class UnitEditor(TableEditor):
    """What the Lexicon and the Stop codes screens have in common."""

    group = staticmethod(headword)
    lists: Test | None = None
    """Which units it lists, if not all."""

    def __init__(self, session: Session) -> None:
        super().__init__(session, UNITS)

    def rows(self, lexicon: Lexicon) -> Sequence[Unit]:
        units = list(filter(self.lists, lexicon.rows(UNITS)))
        units.sort(key=lambda unit: f"{unit.lemma.lower()}\t{unit.lemma}\t{unit.index}")
        return units

    def searched(self, lexicon: Lexicon) -> Callable[[Any], str]:
        return lambda u: f"{u.lemma} {u.index}\t{u.stem}\t{u.selector}\t{u.gloss}"

    def also_found(self, typed: str) -> Collection[object]:
        """The units that a search finds besides those that contain its text.

        A form finds its lemmas.
        """
        if " " in typed or len(typed) > _LONGEST_FORM:
            return ()
        analyser = current_analyser(self.session)
        listed = replace(analyser.methods, stages=analyser.methods.stages[:1])
        found = Analyser(analyser.lexicon, listed).find(typed)
        return {headword(p.unit) for c in found if not c.guess for p in c.parts if p.unit}

    def blank(self) -> Unit:
        unit = self.current()
        return Unit(STEM, unit.lemma, unit.index) if unit else Unit(STEM, "")

    def open_row(self, old: Any, start: Any) -> None:
        dialog = UnitDialog(self, self.session, old, start)
        dialog.row_stored.connect(self.select)
        dialog.show()

    def first_columns(self) -> list[ViewColumn]:
        engine = self.session.engine
        hyphen = "-\u200f" if engine and engine.language.right_to_left else "-"

        def written(unit: Unit) -> str:
            return unit.stem + hyphen if unit.kind == STEM else unit.stem

        return [ViewColumn(tr("Lemma"), headword, 15), ViewColumn(tr("Stem or form"), written, 13)]


class LexiconEditor(UnitEditor):
    also_follows = (ENDINGS,)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.usage = LexiconUsage(Counter(), Counter())
        self.search.setPlaceholderText(tr("Search a lemma, form or gloss"))
        self.add_button.setText(tr("Add a unit…"))

    def columns(self, lexicon: Lexicon) -> list[ViewColumn]:
        kinds = {STEM: tr("stem"), GENERATOR: tr("generator"), FORM: tr("form")}
        widest = max(map(len, kinds.values()))

        @cache
        def inflection(kind: str, selector: str, tag: str) -> str:
            return brief_inflection(lexicon, Unit(kind, "", selector=selector, tag=tag))

        def notes(unit: Unit) -> str:
            noted = note_words(unit) + ([tr("provisional")] if unit.text else [])
            return f"[{'; '.join(noted)}] {unit.gloss}" if noted else unit.gloss

        def counts(unit: Unit) -> tuple[int, int]:
            return self.usage.decided[unit], self.usage.possible[unit]

        def uses(unit: Unit) -> str:
            decided, possible = counts(unit)
            return f"{number(decided)} ({number(possible)})" if possible else str(decided or "")

        uses_help = tr("Words of your texts decided so; in brackets, undecided ones that may be.")
        return [
            *self.first_columns(),
            ViewColumn(tr("Kind"), lambda unit: kinds[unit.kind], widest, secondary=True),
            ViewColumn(tr("Inflection"), lambda u: inflection(u.kind, u.selector, u.tag), share=2),
            ViewColumn(tr("Notes and gloss"), notes),
            self.origin_column(),
            ViewColumn(tr("Uses"), uses, 7, lambda unit: sum(counts(unit)), uses_help),
        ]

    def filter_choices(self, lexicon: Lexicon) -> list[list[tuple[str, Test | None]]]:
        def of_category(category: str) -> Test:
            return lambda unit: lexicon.category_of(unit) == category

        def used(unit: Unit) -> bool:
            return unit in self.usage.decided or unit in self.usage.possible

        categories = lexicon.grammar.features[CATEGORY].values()
        kind = cell_words(lexicon, UNITS, "kind")
        return [
            [(tr("Any category"), None)]
            + [(tr(term.label or term.value), of_category(term.value)) for term in categories],
            [
                (tr("All units"), None),
                *((kind(each), equals("kind", each)) for each in (STEM, GENERATOR, FORM)),
                (tr("with a note"), has_note),
                (tr("provisional"), attrgetter("text")),
                (tr("used in my texts"), used),
            ],
        ]

    def advice(self) -> str:
        lexicon = current_analyser(self.session).lexicon
        if not lexicon.rows(TERMS):
            return tr("First name the categories and features: Tables, Grammatical terms.")
        if not lexicon.rows(ENDINGS):
            return tr("First make a selector and its endings, on the Endings screen.")
        return tr("Add a word, or import some from the Lexicon menu.")


class LexiconScreen(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = session = shell.session
        self._counting, self._counted = LatestTask(session.tasks, self), False
        self.editor = editor = LexiconEditor(session)
        actions = shell.actions_by_name
        editor.bottom.insertWidget(0, button(tr("Add a word…"), actions["add word"].trigger))
        editor.top.addWidget(button(tr("Counts…"), actions["count lexicon"].trigger))
        self.title, self.gloss = heading(1.15), label(wrap=True)
        self.details = label(wrap=True, muted=True)
        self.paradigm = ParadigmView(session)
        self.rename_button = button(tr("Rename or merge…"), self.rename)
        self.uses_button = button(tr("Concordance"), self._show_uses)
        panel = column(
            self.title, self.gloss, self.details, self.paradigm,
            row(self.rename_button, self.uses_button, None), stretched=self.paradigm,
        )  # fmt: skip
        side_by_side(self, (editor, panel), (760, 320))
        self.setFocusProxy(editor)
        self._recount = QTimer(self, singleShot=True, interval=0)
        self._recount.timeout.connect(self._count_uses)
        editor.current_changed.connect(self._show_current)
        editor.refreshed.connect(self._recount.start)
        session.changed.connect(self._follow)
        self._show_current()

    def show_lemma(self, lemma: str, index: str) -> None:
        self.editor.clear_filters()
        self.editor.search.setText(lemma)
        if units := current_analyser(self._session).lexicon.units_of(lemma, index):
            self.editor.select(units[0])

    def show_unit(self, unit: Unit) -> None:
        self.show_lemma(unit.lemma, unit.index)
        self.editor.select(unit)

    def rename(self) -> None:
        unit = self.editor.current()
        dialog = RenameDialog(self, self._session, (unit.lemma, unit.index))

        def follow() -> None:
            moved = (
                [edit.new for edit in dialog.plan.edits if edit.table is UNITS]
                if dialog.plan
                else []
            )
            self.editor.select(next(filter(None, moved), None))

        dialog.stored.connect(follow)
        dialog.show()

    def showEvent(self, event: QShowEvent) -> None:
        if not self._counted:
            self._recount.start()

    def _follow(self, event: Event) -> None:
        self._counted = False
        if self.isVisible() and (event.words or event.texts):
            self._recount.start()

    def _count_uses(self) -> None:
        engine, workspace = self._session.engine, self._session.workspace
        if not engine or not self.editor.listing:
            return
        self._counted = True

        def counted(found: LexiconUsage) -> None:
            if self.editor.listing and found != self.editor.usage:
                self.editor.usage = found
                self.editor.listing.forget_order()
                self.editor.requery()

        self._counting.run("", lambda p: usage(workspace, engine, p), counted)

    def _show_uses(self) -> None:
        unit = self.editor.current()
        self._session.concordance_requested.emit(unit.lemma, unit.index)

    def _show_current(self) -> None:
        unit, engine = self.editor.current(), self._session.engine
        for each in (self.rename_button, self.uses_button):
            each.setEnabled(self.editor.edit_button.isEnabled() and unit is not None)
        if unit is None or engine is None:
            for line in (self.title, self.gloss, self.details):
                line.clear()
            self.paradigm.clear()
            return
        lexicon = engine.analyser(unit.text).lexicon
        units = word_of(lexicon, unit)
        self.title.setText(headword(unit))
        self.gloss.setText(unit.gloss or next((u.gloss for u in units if u.gloss), ""))
        self.gloss.setVisible(bool(self.gloss.text()))
        self.details.setText(self._details(lexicon, unit))
        self.paradigm.show_units(units, lexicon=lexicon)

    def _details(self, lexicon: Lexicon, unit: Unit) -> str:
        facts = note_words(unit)
        if unit.generator:
            facts.append(tr("the whole form has {count} analyses", count=unit.generator))
        if unit.rarity:
            facts.append(tr("rarity {rarity}", rarity=unit.rarity))
        if unit.text:
            title = texts_by_id(self._session).get(unit.text, tr("a text that was removed"))
            facts.append(tr("only for {title}", title=title))
        if origin := ORIGINS.get(self.editor.origin_of(unit)):
            facts.append(tr("origin: {origin}", origin=origin))
        return f"{inflection_words(lexicon, unit, short=False)}\n{'; '.join(facts)}"
