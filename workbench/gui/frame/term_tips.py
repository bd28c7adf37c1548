"""Explains the glossary's terms on hover, wherever the window uses one."""

import re
from html import escape

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QHelpEvent, QTextCursor
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QHeaderView,
    QLabel,
    QTabBar,
    QTextBrowser,
    QToolTip,
    QWidget,
)

from workbench.gui.frame.manual import translated_entry
from workbench.gui.shell import Shell

_JARGON = (
    "Selector", "Stop code", "Generator", "Unit", "Rarity", "Preverb", "Clitic", "Locution",
    "Index verborum", "Index", "Origin", "Work code", "Subordination code", "Confidence", "Ranker",
    "Workspace", "Tag",
)  # fmt: skip
"""The terms that a Latinist may not know. Such words as “form” would put a tip on everything."""


def install(shell: Shell) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    tips = _TermTips(shell)
    shell.installEventFilter(tips)
    application.focusChanged.connect(tips.watch_window)


def explained(text: str) -> str:
    """The meanings of the terms that a text uses, as HTML; empty if it uses none."""
    meanings = []
    for term, meaning in map(translated_entry, _JARGON):
        words = r"s?\s+".join(map(re.escape, term.split()))
        text, found = re.subn(rf"\b{words}s?\b", "", text, flags=re.IGNORECASE)
        if found:
            meanings.append(f"<p><b>{escape(term)}</b><br>{escape(meaning)}</p>")
    return "".join(meanings)


class _TermTips(QObject):
    """Answers the requests for a tooltip that reach a window because no widget had one."""

    def watch_window(self, _: QWidget | None, focused: QWidget | None) -> None:
        if focused:
            focused.window().installEventFilter(self)

    def eventFilter(self, window: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(window, QWidget):
            return False
        assert isinstance(event, QHelpEvent)
        widget = window.childAt(event.pos())
        if tip := explained(
            _text_at(widget, widget.mapFrom(window, event.pos())) if widget else ""
        ):
            QToolTip.showText(event.globalPos(), tip, widget)
        return bool(tip)


def _text_at(widget: QWidget, point: QPoint) -> str:
    """The label, tab, heading or line that is under the pointer."""
    view = widget.parentWidget()
    if isinstance(widget, QLabel | QAbstractButton):
        return widget.text().replace("&", "")
    if isinstance(widget, QTabBar):
        return widget.tabText(widget.tabAt(point))
    if isinstance(view, QHeaderView) and view.orientation() == Qt.Orientation.Horizontal:
        return str(view.model().headerData(view.logicalIndexAt(point), view.orientation()) or "")
    if isinstance(view, QTextBrowser) and view.property("explains terms"):
        cursor = view.cursorForPosition(point)
        cursor.select(QTextCursor.SelectionType.LineUnderCursor)
        return cursor.selectedText()
    return ""
