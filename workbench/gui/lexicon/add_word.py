"""“Add this word”: from a printed dictionary entry, or from the answers to a few questions."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QLineEdit, QPushButton, QWidget

from workbench.gui.common.paradigm import ParadigmView
from workbench.gui.common.widgets import button, label, named, row
from workbench.gui.i18n import tr
from workbench.gui.lexicon.parts import column, current_analyser, current_text_id, texts_by_id
from workbench.gui.shell import Shell
from workbench.gui.table_editor.change_dialog import ChangeDialog, Planner
from workbench.gui.table_editor.wording import headword, inflection_words
from workbench.messages import Progress
from workbench.morphology.generator import generate
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.analogies import Word
from workbench.morphology.upkeep.determination import Determination, Question
from workbench.morphology.upkeep.remedies import host_of
from workbench.morphology.values import Analysis
from workbench.operations.lexicon import new_words
from workbench.operations.lexicon.plans import Plan

_ANSWERS_ACROSS = 3
_MOST_ANSWERS = 12


class AddWordDialog(ChangeDialog):
    def __init__(self, shell: Shell, form: str = "", known: Analysis | None = None) -> None:
        super().__init__(shell, shell.session, tr("Add a word"), tr("Add"))
        self._shell = shell
        self._form, self._text_id, self._category = "", 0, ""
        self._known: Analysis | None = None
        self._answers: dict[Tag | str, str] = {}
        self._determined: dict[tuple[str, str], Determination] = {}
        self._outcome: list[tuple[Word, Question | None]] = []
        self.entry = named(QLineEdit(), tr("Dictionary entry"))
        self.entry.setFont(self.session.text_font())
        examples = "  ·  ".join(self.engine.language.entry_examples)
        hint = examples or tr("The lemma, and after commas any of its forms that you know.")
        self.spelling_of = named(QLineEdit(), tr("Spelling of the lemma"))
        self.spelling_of.setFont(self.session.text_font())
        self.spelling_of.setPlaceholderText(tr("a listed lemma, and its index if it has one"))
        self._spelling_label = label()
        self._spelling_label.setBuddy(self.spelling_of)
        self.index = named(QLineEdit(), tr("Index"))
        self.index.setMaximumWidth(60)
        self.index.setToolTip(tr(UNITS.columns["index"].help))
        self.gloss = named(QLineEdit(), tr("Gloss"))
        self.provisional = QCheckBox()
        self.question = label(wrap=True)
        font = self.question.font()
        font.setBold(True)
        self.question.setFont(font)
        self.again_button = button(tr("Back"), self._take_back)
        self.again_button.setToolTip(tr("Take back the last answer"))
        grid, self.answer_buttons = QGridLayout(), list[QPushButton]()
        for place in range(_MOST_ANSWERS):
            self.answer_buttons.append(button("", partial(self.answer, place)))
            grid.addWidget(self.answer_buttons[-1], *divmod(place, _ANSWERS_ACROSS))
        self.units = label(wrap=True, muted=True)
        self.paradigm = ParadigmView(self.session)
        details = QFormLayout()
        details.addRow(tr("Index"), row(self.index, label(tr("Gloss")), self.gloss))
        asked, room = row(self.question, self.again_button), QWidget()
        asked.setStretch(0, 1)
        other = row(self._spelling_label, self.spelling_of)
        left = column(
            label(tr("The word as a dictionary prints it, or its lemma alone:")), self.entry,
            label(hint, wrap=True, muted=True), other, asked, grid, room, self.units, details,
            self.provisional, stretched=room,
        )  # fmt: skip
        self.content.addWidget(left, 4)
        self.content.addWidget(self.paradigm, 3)
        self.entry.textChanged.connect(self._typed)
        self.spelling_of.textChanged.connect(self._typed)
        for signal in (self.index.textEdited, self.gloss.textChanged, self.provisional.toggled):
            signal.connect(self.replan)
        self.planned.connect(self._show_word)
        self.order_tabs(
            self.entry, self.spelling_of, *self.answer_buttons, self.again_button, self.index,
            self.gloss, self.provisional, self.paradigm.page, self.paradigm.reduced,
        )  # fmt: skip
        self.enlarge(940, 660)
        self.start(form, current_text_id(self.session), known)

    def start(self, form: str, text_id: int, known: Analysis | None = None) -> None:
        """Make the dialog ready for a form.

        Begin with the lemma and category of `known`, or else of the first guess.
        """
        language, found = (
            self.engine.language,
            current_analyser(self.session).analyse(form) if form else (),
        )
        host = host_of(found[0]) if found and found[0].guess else None
        self._form, self._text_id = host.form if host else form, text_id
        self._known = known
        known = known or (host.analysis if host else None)
        self._category = known.tag.category if known else ""
        lemma = language.spell_form(known.lemma) if known else form
        if known and known.lemma.isupper() and form[:1].isupper():
            lemma = lemma[:1].upper() + lemma[1:]
        title = texts_by_id(self.session).get(text_id, "")
        self.provisional.setText(
            tr("Provisional: only for {title}", title=title).replace("&", "&&")
        )
        self.provisional.setVisible(bool(text_id))
        self.setWindowTitle(tr("Add the word of {form}", form=form) if form else tr("Add a word"))
        asked = tr("Or {form} is only a spelling of:", form=self._form)
        self._spelling_label.setText(asked.replace("&", "&&"))
        self._spelling_label.setVisible(bool(form))
        self.spelling_of.setVisible(bool(form))
        self.spelling_of.clear()
        self.gloss.clear()
        self.index.clear()
        self.entry.setText(lemma)
        self._typed()
        self._show_word(None)
        self.entry.selectAll()
        self.entry.setFocus()

    def answer(self, place: int) -> None:
        question = self._outcome[0][1] if self._outcome else None
        if question and question.about not in self._answers:
            self._answers[question.about] = question.answers[place]
            self.replan(at_once=True)

    def planner(self) -> Planner:
        engine, form, entry, answers = (
            self.engine,
            self._form,
            self.entry.text(),
            dict(self._answers),
        )
        index = self.index.text() if self.index.isModified() else None
        gloss, text = self.gloss.text(), self._text_id * self.provisional.isChecked()
        determined, outcome = self._determined, list[tuple[Word, Question | None]]()
        self._outcome, category = outcome, self._category

        headword, decided = self._spelling_of(), self._known and self._known[:2]

        def work(progress: Progress) -> Plan:
            if headword:
                word, made = new_words.adding_spelling(engine, form, headword, text, decided)
                outcome.append((word, None))
                return made
            found = determined.get((entry, form)) or new_words.determine(engine, entry, form)
            question, word = found.question(answers), found.remaining(answers)[0]
            if question and question.about == CATEGORY and category in question.answers:
                offered = dict.fromkeys((category, *question.answers))
                question = question._replace(answers=tuple(offered))
                word = found.remaining({CATEGORY: category})[0]
            determined[entry, form] = found
            outcome.append((word, question))
            return new_words.adding(
                engine, word, word[0].index if index is None else index, gloss, text
            )

        return work

    def is_plain(self) -> bool:
        return bool(self._outcome) and not self._outcome[0][1]

    def tables_changed(self) -> None:
        self._determined = {}
        self._typed()

    def after_storing(self, plan: Plan) -> None:
        if not self.stays_open and self._shell.tabs.currentIndex() and not self._form:
            self._shell.show_screen("lexicon").show_unit(plan.edits[0].new)
        super().after_storing(plan)

    def _spelling_of(self) -> str:
        return self.spelling_of.text().strip()

    def _typed(self) -> None:
        self._answers = {}
        for unneeded in (self.entry, self.index, self.gloss):
            unneeded.setEnabled(not self._spelling_of())
        self.replan()

    def _take_back(self) -> None:
        self._answers.popitem()
        self.replan(at_once=True)

    def _show_word(self, plan: Plan | None) -> None:
        word, question = self._outcome[0] if self._outcome else ((), None)
        had_focus = any(each.hasFocus() for each in (*self.answer_buttons, self.again_button))
        answers = [self._said(question, a) for a in question.answers] if question else []
        for place, each in enumerate(self.answer_buttons):
            each.setText(answers[place].replace("&", "&&") if place < len(answers) else "")
            each.setVisible(place < len(answers))
        self.question.setText(
            self._asked_of(question) if question else tr("Is the paradigm right?") * bool(word)
        )
        self.again_button.setVisible(bool(self._answers))
        if had_focus:
            (self.answer_buttons[0] if question else self.apply_button).setFocus()
        if word and not self.index.isModified():
            self.index.setText(word[0].index)
        self.paradigm.show_form(word, self._form, self.engine.lexicon)
        self.units.setText(self._remarks(word) if word else "")

    def _asked_of(self, question: Question) -> str:
        grammar = self.engine.lexicon.grammar
        if isinstance(question.about, Tag):
            return tr("Which is the {place}?", place=grammar.describe(question.about, False, tr))
        if question.about == CATEGORY:
            return tr("What kind of word is it?")
        return tr("Which is its {feature}?", feature=tr(grammar.feature_label(question.about)))

    def _said(self, question: Question, answer: str) -> str:
        if not answer:
            return tr("it has none")
        if isinstance(question.about, Tag):
            return self.engine.language.spell_form(answer)
        terms = (self.engine.lexicon.grammar.term(question.about, v) for v in answer.split(","))
        return " / ".join(tr(term.label or term.value) for term in terms)

    def _remarks(self, word: Word) -> str:
        lexicon = self.engine.lexicon
        stems = ", ".join(dict.fromkeys(unit.stem for unit in word))
        lines = [
            tr(
                "Units: {stems} ({inflection})",
                stems=stems,
                inflection=inflection_words(lexicon, word[0]),
            )
        ]
        keys = lexicon.spelling.keys([part.form for part in generate(lexicon, word)])
        if self._form and lexicon.spelling.key(self._form) not in keys:
            lines.append(tr("⚠ This paradigm does not have the form {form}.", form=self._form))
        if listed := lexicon.lemmas.get(word[0].lemma):
            glosses = {headword(u): u.gloss for u in sorted(listed, key=lambda u: bool(u.gloss))}
            names = "; ".join(f"{name} {gloss[:40]}".strip() for name, gloss in glosses.items())
            if not self._spelling_of():
                lines.append(
                    tr("⚠ Already listed: {names}. Another word needs another index.", names=names)
                )
            elif len(glosses) > 1:
                lines.append(tr("Type the index too to choose between: {names}", names=names))
        return "\n".join(lines)
