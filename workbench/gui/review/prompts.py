"""The drawer's small forms."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QSpinBox,
)

from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.gui.review.digits import digit_of
from workbench.gui.review.drawer import DrawerForm
from workbench.operations.open_text import OpenText
from workbench.operations.review import reviewing
from workbench.operations.review.subordination import ShownCode
from workbench.text.model import INSIDE, NONE

_LISTED, _CODE_LENGTH = 5, 2


class LinePrompt(DrawerForm):
    def __init__(
        self,
        title: str,
        verb: str,
        do: Callable[[str], object],
        typed: str = "",
        hint: str = "",
        font: QFont | None = None,
    ) -> None:
        super().__init__(title, verb)
        self._do = do
        self.field = named(QLineEdit(typed), title)
        self.field.selectAll()
        if font:
            self.field.setFont(font)
        self.body.addWidget(self.field)
        if hint:
            self.body.addWidget(label(hint, wrap=True, muted=True))
        self.setFocusProxy(self.field)

    def apply(self) -> None:
        self._do(self.field.text())


class CodePrompt(LinePrompt):
    """Asks for a subordination code.

    A code is typed, or picked from its table by the arrows or by typing its meaning. Those that the
    sentence offers come first.
    """

    def __init__(
        self,
        title: str,
        codes: dict[str, str],
        offered: Sequence[ShownCode],
        code: str,
        do: Callable[[str], object],
    ) -> None:
        super().__init__(title, tr("Set"), do, code)
        self._codes = {each.code: "" for each in offered} | codes
        self._remarks = {each.code: _remark(each) for each in offered}
        self.field.setPlaceholderText(tr("A code or its meaning. Leave it empty for none."))
        self.list = _list(tr("Subordination codes"))
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.body.addWidget(self.list)
        self.field.textEdited.connect(self._narrow)
        self.field.installEventFilter(self)
        self.list.itemDoubleClicked.connect(self.submit)
        self._narrow("")

    def _narrow(self, typed: str) -> None:
        """List the codes that fit what is typed.

        Two characters are a code, listed or not, unless they are a meaning such as “ut”.
        """
        typed, codes = typed.strip(), self._codes
        sought = typed.casefold()
        self._shown = [
            code
            for code, meaning in codes.items()
            if code.casefold().startswith(sought) or sought in meaning.casefold()
        ]
        self._shown.sort(
            key=lambda c: (_bare(codes[c]) != typed, not c.casefold().startswith(sought))
        )
        self.list.clear()
        self.list.addItems(
            [f"{code}\t{codes[code]}{self._remarks.get(code, '')}" for code in self._shown]
        )
        meant = len(typed) > _CODE_LENGTH or any(
            typed and _bare(each) == typed for each in codes.values()
        )
        self.list.setCurrentRow(0 if meant else -1)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            step = {Qt.Key.Key_Down.value: 1, Qt.Key.Key_Up.value: -1}.get(event.key())
            if step:
                self.list.setCurrentRow(min(self.list.currentRow() + step, self.list.count() - 1))
                return True
        return False

    def apply(self) -> None:
        row = self.list.currentRow()
        self._do(self._shown[row] if row >= 0 else self.field.text())


def _bare(meaning: str) -> str:
    """The first word that it names: “ac” of “ac, atque”."""
    return meaning.partition(",")[0]


def _remark(offered: ShownCode) -> str:
    word = "" if offered.introducer is None else f"↳ {offered.label}"
    share = f"{offered.confidence:.0%}" if offered.confidence >= 0.01 else ""
    return f"    {word}  {share}".rstrip()


class ListPrompt(DrawerForm):
    def __init__(
        self, title: str, verb: str, choices: Sequence[str], do: Callable[[int], object]
    ) -> None:
        super().__init__(title, verb)
        self._do = do
        self.list = _list(title)
        self.list.addItems([f"{n}   {choice}" for n, choice in enumerate(choices, 1)])
        self.list.setCurrentRow(0)
        self.list.itemDoubleClicked.connect(self.submit)
        self.body.addWidget(self.list)
        self.setFocusProxy(self.list)
        self.list.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A digit chooses at once, as in the grid."""
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        digit = digit_of(event)
        if digit and digit <= self.list.count():
            self.list.setCurrentRow(digit - 1)
            self.submit()
        return digit is not None

    def apply(self) -> None:
        self._do(self.list.currentRow())


class SyntaxForm(DrawerForm):
    def __init__(self, text: OpenText, place: int) -> None:
        word, language = text.words[place], text.engine.language
        super().__init__(tr("Function and group of “{form}”", form=word.form), tr("Set"))
        self._text, self._word_id = text, word.id
        functions = {"": tr("as proposed"), NONE: tr("no function")}
        functions |= {key: tr(name) for key, name in language.functions.items()}
        groups = {"": tr("as proposed"), NONE: tr("in no group")}
        groups |= {k: tr("{group} begins here", group=tr(v)) for k, v in language.groups.items()}
        groups[INSIDE] = tr("in the group of the word before")
        self.function = _combo(tr("Function"), functions, word.function)
        self.group = _combo(tr("Group"), groups, word.group)
        self.length = named(QSpinBox(), tr("Words in the group"))
        self.length.setRange(0, text.rankings.segment(place).stop - place)
        self.length.setSpecialValueText(tr("as proposed"))
        fields = QGridLayout()
        for column, field in enumerate((self.function, self.group, self.length)):
            fields.addWidget(label(field.accessibleName(), muted=True), 0, column)
            fields.addWidget(field, 1, column)
        self.body.addLayout(fields)
        self.setFocusProxy(self.function)
        self.group.currentIndexChanged.connect(self._enable_length)
        self._enable_length()

    def _enable_length(self) -> None:
        self.length.setEnabled(self.group.currentData() in self._text.engine.language.groups)

    def apply(self) -> None:
        place = reviewing.place_of(self._text, self._word_id)
        length = self.length.value() if self.length.isEnabled() else 0
        function, group = self.function.currentData(), self.group.currentData()
        reviewing.set_syntax(self._text, place, function, group, length)


def _combo(name: str, choices: dict[str, str], chosen: str) -> QComboBox:
    combo = named(QComboBox(), name)
    for key, said in choices.items():
        combo.addItem(said, key)
    combo.setCurrentIndex(max(combo.findData(chosen), 0))
    return combo


def _list(name: str) -> QListWidget:
    made = named(QListWidget(), name)
    made.setFixedHeight((made.fontMetrics().height() + 3) * _LISTED + 4)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made
