"""Run by CI with the Python of an installed wheel: open a sample in the window, and export cards.

It imports nothing from the checkout, and needs no extra.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path


def workbench(*arguments):
    command = [Path(sys.executable).with_name("workbench"), *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def review_first_word():
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from workbench.gui.i18n import install_translators, tr
    from workbench.gui.window import make_window
    from workbench.operations.open_workspace import OpenWorkspace

    application = QApplication([])
    install_translators(application, "fr")
    assert tr("&File") == "&Fichier"
    window = make_window(OpenWorkspace())
    window.show()
    assert QTest.qWaitForWindowActive(window)
    assert not window.windowIcon().pixmap(32).isNull()
    while window.session.tasks.running:
        QTest.qWait(10)
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    assert window.session.text.decided == 1
    window.close()


def main():
    from workbench.bundled import bundled

    sample = bundled("corpora", "latin-prose.txt")
    assert sample.is_relative_to(sys.prefix), f"{sample} is not the installed one"
    assert workbench("add", sample).returncode == 0
    review_first_word()
    cards = workbench("export", "latin-prose", "--to", "cards").stdout.splitlines()
    assert len(cards) > 50
    assert {len(card) for card in cards} == {80}
    assert "[french]" in workbench("analyse", sample, "--language", "fr").stderr
    print(f"The installed workbench exported {len(cards)} cards.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(WORKBENCH_HOME=home, QT_QPA_PLATFORM="offscreen")
        main()
