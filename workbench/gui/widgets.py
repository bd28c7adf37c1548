"""Small pieces that every screen uses."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

Widget = TypeVar("Widget", bound=QWidget)


def label(text: str = "", wrap: bool = False, muted: bool = False) -> QLabel:
    """A label that shows its text as it is, and never reads it as HTML."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    made.setText(text)
    if muted:
        made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return made


def tooltip(text: str) -> str:
    """Qt reads a tooltip as HTML if it looks like it, so users' text goes through here."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def named(widget: Widget, name: str) -> Widget:
    """Give a control the name by which a screen reader calls it."""
    widget.setAccessibleName(name)
    return widget


def button(text: str, pressed: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: pressed())
    return made


def row(*items: QWidget | None) -> QHBoxLayout:
    """Side by side; None is a stretch."""
    layout = QHBoxLayout()
    for item in items:
        layout.addWidget(item) if item else layout.addStretch()
    return layout


class EmptyState(QWidget):
    """What a screen shows while it has nothing to show: why, and what to do next."""

    def __init__(self, heading: str, explanation: str = "", *buttons: QWidget) -> None:
        super().__init__()
        self.heading = label(heading, wrap=True)
        self.explanation = label(explanation, wrap=True, muted=True)
        font = self.heading.font()
        font.setPointSizeF(font.pointSizeF() * 1.5)
        self.heading.setFont(font)
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addStretch(2)
        for each in (self.heading, self.explanation):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(each)
        layout.addLayout(row(None, *buttons, None))
        layout.addStretch(3)
