"""The form that corrects the references from the current word on."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLineEdit

from workbench.errors import InvalidValue, WorkbenchError
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import number, tr
from workbench.gui.review.drawer import DrawerForm
from workbench.gui.review.screen import ReviewScreen
from workbench.messages import say
from workbench.operations.open_text import OpenText
from workbench.operations.review import renumbering
from workbench.operations.review.reviewing import place_of

_TO_REFERENCE, _SO_MANY = -1, -2
"""The other ends of the range are told by how many numbers the words share with the first."""


def correct_references(screen: ReviewScreen) -> None:
    text, place = screen.navigator.text, screen.navigator.place
    if text and place < len(text.words):
        screen.drawer.open(ReferencesForm(text, place))


class ReferencesForm(DrawerForm):
    def __init__(self, text: OpenText, place: int) -> None:
        word = text.words[place]
        super().__init__(tr("Correct the references from “{form}”", form=word.form), tr("Change"))
        self._text, self._word_id = text, word.id
        self.reference = named(QLineEdit(word.reference), tr("New reference"))
        self.reference.selectAll()
        self.reach, self.end = named(QComboBox(), tr("How far")), QLineEdit()
        numbers = word.reference.split(",")
        for levels in range(len(numbers), 0, -1):
            unit = ",".join(numbers[:levels])
            self.reach.addItem(tr("to the end of {reference}", reference=unit), levels)
        self.reach.addItem(tr("to the end of the text"), 0)
        self.reach.setCurrentIndex(self.reach.count() - 1)
        self.reach.addItem(tr("to the end of another reference"), _TO_REFERENCE)
        self.reach.addItem(tr("a number of words"), _SO_MANY)
        self.count_on = QCheckBox(tr("Later references count on"))
        self.count_on.setChecked(True)
        self.count_on.setToolTip(tr("Unticked, all these words get the same reference."))
        self._end_caption, self.outcome = label(muted=True), label(wrap=True)
        fields = QGridLayout()
        for column, field in enumerate((self.reference, self.reach)):
            fields.addWidget(label(field.accessibleName(), muted=True), 0, column)
            fields.addWidget(field, 1, column)
        fields.addWidget(self._end_caption, 0, 2)
        fields.addWidget(self.end, 1, 2)
        fields.addWidget(self.count_on, 1, 3)
        self.body.addLayout(fields)
        self.body.addWidget(self.outcome)
        self.setFocusProxy(self.reference)
        for changed in (
            self.reference.textChanged,
            self.reach.currentIndexChanged,
            self.end.textChanged,
            self.count_on.toggled,
        ):
            changed.connect(self._foresee)
        self._foresee()

    def _places(self) -> range:
        words, start = self._text.words, place_of(self._text, self._word_id)
        reach, typed = self.reach.currentData(), self.end.text().strip()
        if reach == _TO_REFERENCE:
            return range(start, renumbering.end_of_reference(words, start, typed))
        if reach != _SO_MANY:
            return range(start, renumbering.unit_end(words, start, reach))
        if not typed.isdecimal() or not int(typed[:9]):
            raise InvalidValue(say("Type how many words."))
        return range(start, min(start + int(typed[:9]), len(words)))

    def _foresee(self) -> None:
        reach = self.reach.currentData()
        caption = tr("Words") if reach == _SO_MANY else tr("Last reference")
        self._end_caption.setText(caption)
        named(self.end, caption).setEnabled(reach < 0)
        try:
            places = self._places()
            words = self._text.words[places.start : places.stop]
            new = renumbering.renumbered(words, self.reference.text(), self.count_on.isChecked())
        except WorkbenchError as error:
            self.outcome.setText(tr(error.message))
            return
        first, last = words[0], words[-1]
        self.outcome.setText(
            tr(
                "Words: {count}, up to “{form}”. {old} becomes {new}. All decisions stay.",
                count=number(len(words)),
                form=last.form,
                old=" – ".join(dict.fromkeys((first.reference, last.reference))),
                new=" – ".join(dict.fromkeys((new[first.reference], new[last.reference]))),
            )
        )

    def apply(self) -> None:
        typed, count_on = self.reference.text(), self.count_on.isChecked()
        renumbering.renumber(self._text, self._places(), typed, count_on)
