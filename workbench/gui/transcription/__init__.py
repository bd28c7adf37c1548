"""The Transcription screen, which is there only for a text whose language has one."""

from PySide6.QtWidgets import QWidget

from workbench.gui.i18n import tr
from workbench.gui.shell import Shell
from workbench.languages.transcriber import Transcriber

_NAME = "transcription"


def install(shell: Shell) -> None:
    session = shell.session

    def make() -> QWidget:
        from workbench.gui.transcription.screen import TranscriptionScreen

        return TranscriptionScreen(session)

    shell.add_screen(_NAME, tr("Transcription"), make)
    tab = shell.tabs.count() - 1

    def follow_text() -> None:
        offered = bool(session.text and isinstance(session.text.engine.language, Transcriber))
        if not offered and shell.tabs.currentIndex() == tab:
            shell.tabs.setCurrentIndex(0)
        shell.tabs.setTabVisible(tab, offered)
        shell.actions_by_name[f"show {_NAME}"].setVisible(offered)

    session.text_switched.connect(follow_text)
    follow_text()
