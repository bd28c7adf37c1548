"""Small pieces that every screen uses."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QTabBar, QVBoxLayout, QWidget

from workbench.gui.common import theme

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
    """Plain text as a tooltip.

    Qt reads a tooltip as HTML if it looks like it, so users' text goes through here.
    """
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def named(widget: Widget, name: str) -> Widget:
    """Give a control the name by which a screen reader calls it."""
    widget.setAccessibleName(name)
    return widget


class _Button(QPushButton):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus, and not the dialog's default one."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


def button(text: str, pressed: Callable[[], object]) -> QPushButton:
    made = _Button(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: pressed())
    return made


def row(*items: QWidget | None) -> QHBoxLayout:
    """A layout of widgets. Side by side; None is a stretch."""
    layout = QHBoxLayout()
    for item in items:
        layout.addWidget(item) if item else layout.addStretch()
    return layout


class TabBar(QTabBar):
    """The tabs of the screens.

    The current tab is underlined, as its shade alone hardly shows in the dark.
    """

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        tab = self.tabRect(self.currentIndex())
        with QPainter(self) as painter:
            painter.fillRect(tab.adjusted(1, tab.height() - 2, -1, 0), theme.colours().accent)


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
