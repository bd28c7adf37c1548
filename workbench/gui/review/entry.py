"""The form in which the user enters an analysis that no candidate has."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QModelIndex, QStringListModel, Qt
from PySide6.QtWidgets import QComboBox, QCompleter, QGridLayout, QLineEdit, QWidget

from workbench.errors import InvalidValue
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.review.drawer import DrawerForm
from workbench.gui.review.rows import RowBuilder
from workbench.messages import say
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.repertoire import repertoire_of
from workbench.morphology.values import Analysis, Candidate, Reading
from workbench.operations.open_text import OpenText
from workbench.operations.review.reviewing import cuts_of
from workbench.text.model import Word

_ACROSS = 5
_COMPLETIONS = 30
_NO_ANALYSIS = Analysis("", "", Tag.parse(""))


class EntryForm(DrawerForm):
    """The form for an analysis of the user's own.

    It starts from the marked candidate, as the right analysis is often close to one.
    """

    def __init__(
        self,
        text: OpenText,
        wording: RowBuilder,
        word: Word,
        marked: Candidate | None,
        decide: Callable[[Reading], object],
    ) -> None:
        super().__init__(tr("Analysis of “{form}”", form=word.form), tr("Decide"))
        self._language, self._wording, self._decide = text.engine.language, wording, decide
        self._lexicon, self._repertoire = wording.lexicon, repertoire_of(wording.lexicon)
        self._cuts = cuts_of(text, word, marked)
        host = marked.analyses[wording.host(marked.analyses)] if marked else None
        self.lemma = named(QLineEdit(), tr("Lemma"))
        self.index = named(QLineEdit(maxLength=8), tr("Index"))
        self.code = named(QLineEdit(), tr("Code"))
        self.cut = _list(tr("Read as"))
        self.cut.addItems([cut.written for cut in self._cuts])
        self.lists: dict[str, QComboBox] = {}
        self._captions: dict[QWidget, QWidget] = {}
        self._grid = QGridLayout()
        self._grid.setVerticalSpacing(2)
        for column in range(_ACROSS):
            self._grid.setColumnStretch(column, 1)
        self.body.addLayout(self._grid)
        self.setFocusProxy(self.lemma)
        self._completions: list[Analysis] = []
        self._completed = QStringListModel(self)
        self.completer = QCompleter(self._completed, self)
        self.completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.completer.setWidget(self.lemma)
        self.completer.activated[QModelIndex].connect(self._take_completion)  # type: ignore[index]
        self.lemma.textEdited.connect(self._complete)
        self.code.textEdited.connect(self._read_code)
        self._tag = _NO_ANALYSIS.tag
        self._show(host or _NO_ANALYSIS)
        self.lemma.selectAll()

    def apply(self) -> None:
        lemma = self._language.spell_lemma(" ".join(self.lemma.text().split()))
        if not lemma:
            raise InvalidValue(say("Type the lemma."))
        if self.code.isModified():
            raise InvalidValue(say("No word has the code “{code}”.", code=self.code.text()))
        if not self._tag.category:
            raise InvalidValue(say("Choose the category."))
        index = self._language.spell_lemma(self.index.text().strip())
        if not (lemma + index).isprintable():
            raise InvalidValue(say("What was typed holds a character that cannot be printed."))
        self._decide(self._cuts[self.cut.currentIndex()].reading(Analysis(lemma, index, self._tag)))

    def _show(self, analysis: Analysis) -> None:
        self.lemma.setText(analysis.lemma)
        self.index.setText(analysis.index)
        self._set_tag(analysis.tag)

    def _set_tag(self, tag: Tag, typing_code: bool = False) -> None:
        offered = self._repertoire.fitting(tag.category, tag.features) if tag.category else {}
        kept = {name: v for name, v in tag.features.items() if v in offered.get(name, ())}
        self._tag = tag = Tag.of(tag.category, kept)
        fields: list[QWidget] = [self.lemma, self.index]
        if code := self._wording.code(Analysis("", "", tag)):
            fields.append(self.code)
            if not typing_code:
                self.code.setText(code if tag.category else "")
            self.code.setModified(False)
        for feature, values in {CATEGORY: self._repertoire.categories(), **offered}.items():
            fields.append(self._filled(feature, values))
        if len(self._cuts) > 1:
            fields.append(self.cut)
        self._lay_out(fields)

    def _filled(self, feature: str, values: list[str]) -> QComboBox:
        grammar = self._lexicon.grammar
        if feature not in self.lists:
            name = tr(grammar.feature_label(feature))
            self.lists[feature] = _list(name[:1].upper() + name[1:])
            self.lists[feature].activated.connect(partial(self._chosen, feature))
        combo = self.lists[feature]
        if [combo.itemData(n) for n in range(combo.count())] != ["", *values]:
            combo.clear()
            combo.addItem("—", "")
            for value in values:
                own = value.split(",")
                ordered = [v for v in grammar.features.get(feature, ()) if v in own] or own
                terms = [grammar.term(feature, each) for each in ordered]
                combo.addItem("/".join(tr(term.label or term.value) for term in terms), value)
        value = self._tag.category if feature == CATEGORY else self._tag.get(feature)
        combo.setCurrentIndex(max(combo.findData(value), 0))
        return combo

    def _lay_out(self, fields: list[QWidget]) -> None:
        for field, caption in self._captions.items():
            for each in (field, caption):
                self._grid.removeWidget(each)
                if field not in fields:
                    each.hide()
        for number, field in enumerate(fields):
            if field not in self._captions:
                caption = self._captions[field] = label(
                    field.accessibleName(), wrap=True, muted=True
                )
                caption.setAlignment(Qt.AlignmentFlag.AlignBottom)
            line, column = divmod(number, _ACROSS)
            for below, each in enumerate((self._captions[field], field)):
                self._grid.addWidget(each, 2 * line + below, column)
                each.show()
            if number:
                QWidget.setTabOrder(fields[number - 1], field)

    def _chosen(self, feature: str, place: int) -> None:
        value = self.lists[feature].itemData(place)
        if feature == CATEGORY:
            self._set_tag(Tag.of(value, self._tag.features))
        else:
            self._set_tag(self._tag.updated({feature: value}))

    def _complete(self, typed: str) -> None:
        self._completions = self._repertoire.completions(typed.strip(), _COMPLETIONS)
        lines = [
            f"{each.headword}   {self._wording.describe(each.tag)}   {self._lexicon.gloss(each)}"
            for each in self._completions
        ]
        self._completed.setStringList(lines)
        if popup := self.completer.popup():
            popup.setMinimumWidth(self.width() * 2 // 3)
            self.completer.complete()
            # Enter must not turn a new lemma into a listed one that only begins like it.
            key = self._lexicon.spelling.key
            exact = self._completions and key(self._completions[0].lemma) == key(typed.strip())
            popup.setCurrentIndex(popup.model().index(0, 0) if exact else QModelIndex())

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab takes the marked completion, as Enter does."""
        if (popup := self.completer.popup()) and popup.isVisible():
            self._take_completion(popup.currentIndex())
            popup.hide()
        return super().focusNextPrevChild(forward)

    def _take_completion(self, index: QModelIndex) -> None:
        if not index.isValid():
            return
        entry = self._completions[index.row()]
        tag = Tag.of(entry.tag.category, {**self._tag.features, **entry.tag.features})
        self._show(entry._replace(tag=tag))

    def _read_code(self, typed: str) -> None:
        """Set the lists from a typed code.

        Of the tags that have this code, the one that is closest to what is chosen.
        """
        wanted, own = typed.upper().rstrip(), self._tag.features.items()
        fitting = [
            tag
            for tag in self._repertoire.tags
            if wanted in map(str.rstrip, self._language.codes(Analysis("", "", tag)).values())
        ]
        if fitting:
            closest = max(sorted(fitting), key=lambda tag: len(tag.features.items() & own))
            self._set_tag(closest, typing_code=True)


def _list(name: str) -> QComboBox:
    combo = named(QComboBox(minimumContentsLength=6, maxVisibleItems=20), name)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.view().setMinimumWidth(combo.fontMetrics().averageCharWidth() * 30)
    return combo
