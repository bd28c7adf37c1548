"""What the window shows while it has no text: how to open one, and the samples."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout

from workbench.gui.common.widgets import EmptyState, button, label, row
from workbench.gui.i18n import tr
from workbench.gui.session import Session
from workbench.messages import say
from workbench.operations.files.opening import samples

_KINDS = {"prose": say("Prose"), "verse": say("Verse"), "dialogue": say("Dialogue")}


def sample_kind(path: Path) -> str:
    kind = path.stem.partition("-")[2]
    return tr(_KINDS[kind]) if kind in _KINDS else kind.capitalize()


class Welcome(EmptyState):
    def __init__(self, session: Session) -> None:
        self.open_button = button(tr("Open a text…"), lambda: session.open_requested.emit(None))
        super().__init__(
            tr("Begin with a text"),
            tr(
                "Open a file, drop one on this window, or paste a passage.\nIt may be plain text,"
                " Word, TEI, LASLA cards, APN, BPN, CoNLL-U or Pyrrha's TSV."
            ),
            self.open_button,
        )
        self._session = session
        self.open_button.setMinimumSize(180, 34)
        self.setFocusProxy(self.open_button)
        self.samples: list[QPushButton] = []
        self._caption = label(tr("Or try a sample, composed for the workbench:"), muted=True)
        self._row = QHBoxLayout()
        self._row.addStretch()
        self._row.addStretch()
        layout = self.layout()
        assert isinstance(layout, QVBoxLayout)
        layout.insertSpacing(layout.count() - 1, 24)
        layout.insertLayout(layout.count() - 1, row(None, self._caption, None))
        layout.insertLayout(layout.count() - 1, self._row)
        session.engine_switched.connect(self._list_samples)
        self._list_samples()

    def _list_samples(self) -> None:
        for old in self.samples:
            old.hide()
            old.deleteLater()
        session = self._session
        self.samples = [
            button(sample_kind(path), partial(session.open_requested.emit, path))
            for path, language in samples().items()
            if language == session.language
        ]
        for place, sample in enumerate(self.samples, 1):
            self._row.insertWidget(place, sample)
        self._caption.setVisible(bool(self.samples))
