"""Pieces that the lexicon's screens and dialogs share."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLayout, QSplitter, QVBoxLayout, QWidget

from workbench.gui.common import theme
from workbench.gui.common.widgets import label
from workbench.gui.session import Session
from workbench.morphology.analyser import Analyser


def heading(scale: float = 1.0) -> QLabel:
    made = label(wrap=True)
    font = theme.text_font(theme.DEFAULT_TEXT_SIZE * scale)
    font.setBold(True)
    made.setFont(font)
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return made


def column(*items: QWidget | QLayout, stretched: QWidget | None = None) -> QWidget:
    made = QWidget()
    layout = QVBoxLayout(made)
    layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        if isinstance(item, QWidget):
            layout.addWidget(item, int(item is stretched))
        else:
            layout.addLayout(item)
    return made


def side_by_side(screen: QWidget, panes: Sequence[QWidget], widths: Sequence[int]) -> QSplitter:
    """Lay a screen's panes out. The widest pane takes up what the window gains or loses."""
    splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
    for place, pane in enumerate(panes):
        splitter.addWidget(pane)
        splitter.setStretchFactor(place, 3 if widths[place] == max(widths) else 1)
    splitter.setSizes(list(widths))
    layout = QVBoxLayout(screen)
    layout.setContentsMargins(8, 8, 8, 4)
    layout.addWidget(splitter)
    return splitter


def current_text_id(session: Session) -> int:
    """The text whose provisional units count.

    That of the open text, if it is in the language of the tables; else 0.
    """
    return session.text.id if session.text and session.text.engine is session.engine else 0


def current_analyser(session: Session) -> Analyser:
    assert session.engine is not None
    return session.engine.analyser(current_text_id(session))


def texts_by_id(session: Session) -> dict[int, str]:
    return {t.id: t.title for t in session.workspace.texts() if t.language == session.language}
