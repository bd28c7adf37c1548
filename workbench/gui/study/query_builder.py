"""The fields in which a query is built: a line for each word of a sequence."""

from itertools import islice

from PySide6.QtCore import QStringListModel, Signal
from PySide6.QtWidgets import QComboBox, QCompleter, QGridLayout, QLineEdit, QWidget

from workbench.gui.common.widgets import button, label, named, row, tooltip
from workbench.gui.i18n import tr
from workbench.gui.study.grammar_button import Choices, GrammarButton
from workbench.morphology.spelling import Spelling
from workbench.study.corpus import Corpus
from workbench.study.dimensions import FUNCTION, LEMMA, dimension, dimensions, with_meaning
from workbench.study.query import ANY_GAP, MOST_STEPS, OF_WORDS, Query, QueryWord

_GAPS = (1, 2, 3, 4, 5, 10)
_COMPLETIONS = 12


class Offer:
    """What a corpus gives to choose from. Made in the background."""

    def __init__(self, corpus: Corpus) -> None:
        self.spelling: Spelling = corpus.spelling
        self.lemmas = dimension(corpus, LEMMA).values
        self.keys = corpus.kept("keys", "headwords", lambda: self.spelling.keys(self.lemmas))
        self.labels = {
            name: tr(text) for name, text in dimensions(corpus.grammar, corpus.functions).items()
        }
        values = {
            feature: {value: tr(term.label or value) for value, term in terms.items()}
            for feature, terms in corpus.grammar.features.items()
        } | {
            name: {
                v: with_meaning(corpus, name, v) for v in sorted(corpus.column(name).values) if v
            }
            for name in OF_WORDS
        }
        if corpus.functions:
            values[FUNCTION] = {name: tr(label) for name, label in corpus.functions.items()}
        self.choices: Choices = {n: (self.labels[n], found) for n, found in values.items() if found}

    def completions(self, typed: str) -> list[str]:
        key = self.spelling.key(typed.lower().strip())
        pairs = zip(self.lemmas, self.keys, strict=False)
        return list(
            islice((x for x, k in pairs if key and k.lower().startswith(key)), _COMPLETIONS)
        )


class StepLine:
    def __init__(self, builder: "QueryBuilder", number: int) -> None:
        self._builder = builder
        self.gap = named(QComboBox(), tr("Words that may stand between"))
        self.gap.addItem(tr("then at once"), 0)
        for gap in _GAPS:
            self.gap.addItem(tr("then, skipping up to {count}", count=gap), gap)
        self.gap.addItem(tr("later in the sentence"), ANY_GAP)
        self.form, self.lemma = _field(tr("Form")), _field(tr("Lemma"))
        self.grammar = GrammarButton()
        self._completions = QStringListModel(self.lemma)
        completer = QCompleter(self._completions, self.lemma)
        completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.lemma.setCompleter(completer)
        self.lemma.textEdited.connect(self._complete)
        for signal in (self.form.textChanged, self.lemma.textChanged, self.gap.currentIndexChanged):
            signal.connect(builder.edited)
        self.grammar.changed.connect(builder.edited)
        self.remove = button(tr("Remove"), lambda: builder.remove_step(number))
        self.widgets: list[QWidget] = [self.gap, self.form, self.lemma, self.grammar, self.remove]

    def step(self) -> QueryWord:
        typed = self.form.text().strip(), self.lemma.text().strip()
        return QueryWord(*typed, self.grammar.conditions(), self.gap.currentData())

    def set_step(self, step: QueryWord) -> None:
        self.form.setText(step.form)
        self.lemma.setText(step.lemma)
        self.grammar.set_conditions(step.conditions)
        self.gap.setCurrentIndex(max(self.gap.findData(step.gap), 0))

    def _complete(self, typed: str) -> None:
        offer = self._builder.offer
        self._completions.setStringList(offer.completions(typed) if offer else [])


def _field(name: str) -> QLineEdit:
    field = named(QLineEdit(placeholderText=name, clearButtonEnabled=True), name)
    advice = tr(
        "Commas part alternatives. * stands for any letters, and ? for one."
        ' What is in "quotes" must be written exactly so.'
    )
    field.setToolTip(tooltip(advice))
    return field


class QueryBuilder(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.offer: Offer | None = None
        self.lines: list[StepLine] = []
        self._count = 0
        self._within: tuple[tuple[str, str], ...] = ()
        self._setting = False
        self.lead = label()
        self.add = button(tr("Followed by…"), self.add_step)
        self.add.setToolTip(tr("Look for a sequence of words"))
        self.clear = button(tr("Clear"), lambda: self._change(Query()))
        self.narrowed = button("", lambda: self._change(self.query()._replace(within=())))
        self.narrowed.setToolTip(tr("Lift this restriction"))
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.addWidget(self.lead, 0, 0)
        buttons = row(self.add, self.clear)
        buttons.setSpacing(6)
        self._grid.addLayout(buttons, 0, 4)
        self._grid.addLayout(row(self.narrowed, None), MOST_STEPS, 1, 1, 3)
        for column, stretch in ((1, 2), (2, 2), (3, 3)):
            self._grid.setColumnStretch(column, stretch)
        self.set_query(Query())
        self.setFocusProxy(self.lines[0].form)

    def query(self) -> Query:
        first, *others = (line.step() for line in self.lines[: self._count])
        return Query((first._replace(gap=0), *others), self._within)

    def set_query(self, query: Query) -> None:
        """Show a query. Without `changed`."""
        self._setting = True
        self._count, self._within = len(query.steps), query.within
        while len(self.lines) < self._count:
            self._add_line()
        for number, line in enumerate(self.lines):
            for widget in line.widgets:
                unused = not number and widget in (line.gap, line.remove)
                widget.setVisible(number < self._count and not unused)
            line.set_step(query.steps[number] if number < self._count else QueryWord())
        self.add.setEnabled(self._count < MOST_STEPS)
        labels = self.offer.labels if self.offer else {}
        said = ", ".join(f"{labels.get(name, name)} {v}".strip() for name, v in query.within)
        self.narrowed.setText(tr("Only with {values}", values=said.replace("&", "&&")) + "  ✕")
        self.narrowed.setVisible(bool(query.within))
        self._setting = False

    def set_offer(self, offer: Offer) -> None:
        self.offer = offer
        for line in self.lines:
            line.grammar.choices = offer.choices

    def edited(self) -> None:
        if not self._setting:
            self.changed.emit()

    def add_step(self) -> None:
        query = self.query()
        self._change(query._replace(steps=(*query.steps, QueryWord())))
        self.lines[self._count - 1].form.setFocus()

    def remove_step(self, number: int) -> None:
        query = self.query()
        self._change(query._replace(steps=query.steps[:number] + query.steps[number + 1 :]))
        self.add.setFocus()

    def _change(self, query: Query) -> None:
        self.set_query(query)
        self.changed.emit()

    def _add_line(self) -> None:
        number = len(self.lines)
        line = StepLine(self, number)
        line.grammar.choices = self.offer.choices if self.offer else {}
        for column, widget in enumerate(line.widgets):
            self._grid.addWidget(widget, number, column)
        self.lines.append(line)
