"""The fields of one rule, with a mistake marked where it stands."""

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QPalette, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QGridLayout, QLineEdit, QPlainTextEdit, QSpinBox, QTextEdit, QWidget

from workbench.context.rules.syntax import RuleError
from workbench.context.rules.tables import RULES, Rule, check_rule
from workbench.gui.common import theme
from workbench.gui.common.lettering import units
from workbench.gui.common.widgets import label, named
from workbench.gui.i18n import tr
from workbench.morphology.tables.lexicon import Lexicon
from workbench.operations.lexicon.plans import tidy

_LINES, _LARGEST_ORDER = 3, 999_999_999


class RuleForm(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._shown, self._setting = Rule(""), False
        self.sound, self._warns = True, False
        self.name = named(QLineEdit(), tr("Name"))
        self.order = named(QSpinBox(minimum=-_LARGEST_ORDER, maximum=_LARGEST_ORDER), tr("Order"))
        self.order.setMaximumWidth(80)
        self.order.setToolTip(tr(RULES.columns["order"].help))
        self.text = named(QPlainTextEdit(tabChangesFocus=True), tr("Rule"))
        self.text.setFont(theme.code_font())
        self.text.setPlaceholderText(tr(RULES.columns["rule"].help))
        self.text.setFixedHeight(self.text.fontMetrics().lineSpacing() * _LINES + 14)
        self.comment = named(QLineEdit(), tr("Comment"))
        self.verdict = label(wrap=True)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        fields = (
            (self.name, 0, 1, 1),
            (self.order, 0, 3, 1),
            (self.text, 1, 1, 3),
            (self.comment, 2, 1, 3),
        )
        for field, line, column, span in fields:
            grid.addWidget(label(field.accessibleName()), line, column - 1)
            grid.addWidget(field, line, column, 1, span)
        for signal in (
            self.name.textChanged,
            self.order.valueChanged,
            self.text.textChanged,
            self.comment.textChanged,
        ):
            signal.connect(self._edited)
        self.setFocusProxy(self.text)

    def rule(self) -> Rule:
        # A table's cell has one line, so a line end is a space.
        typed = (
            self.name.text(),
            " ".join(self.text.toPlainText().splitlines()),
            self.comment.text(),
        )
        name, text, comment = (tidy(each.replace("\t", " ")) for each in typed)
        return Rule(name, self.order.value(), self._shown.off, text, comment)

    def show_rule(self, rule: Rule) -> None:
        self._shown = rule
        if rule != self.rule():
            self._setting = True
            self.name.setText(rule.name)
            self.order.setValue(rule.order)
            self.text.setPlainText(rule.rule)
            self.comment.setText(rule.comment)
            self.comment.setCursorPosition(0)
            self._setting = False

    def check(self, lexicon: Lexicon, taken: set[str]) -> bool:
        """Say what is wrong, if anything. Returns whether the rule's text can run."""
        written, name = self.text.toPlainText(), self.rule().name
        marks, problem = [], ""
        try:
            check_rule(written, lexicon)
        except RuleError as error:
            problem = tr(error.reason)
            marks = [self._mark(written, error)]
        self.text.setExtraSelections(marks)
        if not problem and name in taken:
            problem = tr("There is already a rule “{name}”.", name=name)
        elif not problem and not name:
            problem = tr("The rule needs a name.")
        self.sound = not problem
        self._warns = bool(problem and written.strip())  # a blank form has no mistake yet
        self.verdict.setText("⚠ " * self._warns + problem or tr("✓ The rule is well formed."))
        self.text.setAccessibleDescription(self.verdict.text())
        self._colour()
        return not marks

    def _mark(self, written: str, error: RuleError) -> QTextEdit.ExtraSelection:
        start = max(min(error.position, len(written) - 1), 0)
        cursor = QTextCursor(self.text.document())
        cursor.setPosition(units(written[:start]))
        cursor.setPosition(units(written[: start + error.length]), QTextCursor.MoveMode.KeepAnchor)
        colour, style = theme.colours().bad, QTextCharFormat()
        style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        style.setUnderlineColor(colour)
        colour.setAlpha(50)
        style.setBackground(colour)
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = cursor, style
        return mark

    def _colour(self) -> None:
        palette, colours = QPalette(), theme.colours()
        palette.setColor(
            QPalette.ColorRole.WindowText, colours.bad if self._warns else colours.muted
        )
        self.verdict.setPalette(palette)

    def _edited(self) -> None:
        if not self._setting:
            self.edited.emit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._colour()
