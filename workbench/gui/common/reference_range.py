"""Two fields that limit a command to part of a text."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from workbench.gui.common.widgets import label, named, row
from workbench.gui.i18n import tr
from workbench.operations.review.selections import between_references
from workbench.text.model import Word


class ReferenceRange(QWidget):
    """Left empty, they stand for the whole text."""

    changed = Signal()

    def __init__(self, words: Sequence[Word]) -> None:
        super().__init__()
        self.first = named(QLineEdit(), tr("First reference"))
        self.last = named(QLineEdit(), tr("Last reference"))
        for field, end in ((self.first, words[:1]), (self.last, words[-1:])):
            field.setPlaceholderText("".join(word.reference for word in end))
            field.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 13))
            field.textChanged.connect(self.changed)
        layout = row(label(tr("From")), self.first, label(tr("through")), self.last, None)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.setFocusProxy(self.first)

    def places(self, words: Sequence[Word]) -> range:
        """Raises a refusal that names the reference at fault."""
        return between_references(words, self.first.text(), self.last.text())
