import shutil
from contextlib import closing

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog

from workbench.operations.open_workspace import OpenWorkspace


@pytest.fixture
def workspace(compiled, tmp_path):
    with closing(
        OpenWorkspace(shutil.copy(compiled("fr"), tmp_path / "workspace.sqlite"))
    ) as opened:
        yield opened


def test_a_choice_in_the_grid_flows_into_the_transcription(
    qtbot, workspace, add_text, open_window, tmp_path
):
    text = add_text("ILS SONT INDIGNES.", language="fr")
    window = open_window(workspace)
    screen = window.show_screen("transcription")
    window.settle()
    first = screen.page.toPlainText()
    other, sound = ("indignes", "ɛ̃diɲ") if "indignés" in first else ("indignés", "ɛ̃diɲe")

    screen.next_doubtful.click()
    assert screen.page.textCursor().selectedText() in ("indignes", "indignés")
    qtbot.keyClick(screen.page, Qt.Key.Key_Return)
    review = window.screen_named("review")
    assert review.isVisible()
    assert review.navigator.place == 2
    details = [line.detail for line in review.grid.row.lines]
    qtbot.keyClicks(review.grid, str(details.index(f"{other} [{sound}]") + 1))
    assert text.words[2].decision

    window.show_screen("transcription")
    window.settle()
    assert screen.page.toPlainText() == f"Ils sont {other}.\nil sɔ̃t {sound}\n"
    assert not screen.next_doubtful.isEnabled()
    screen.copy_menu.actions()[1].trigger()
    window.settle()
    assert QGuiApplication.clipboard().text() == f"il sɔ̃t {sound}\n"
    screen.save_menu.actions()[0].trigger()
    dialog = screen.findChild(QFileDialog)
    dialog.fileSelected.emit(str(tmp_path / "saved.txt"))
    dialog.close()
    window.settle()
    assert (tmp_path / "saved.txt").read_text("utf-8").strip() == f"Ils sont {other}."

    workspace.undo()
    window.settle()
    assert screen.page.toPlainText() == first

    workspace.remove_text(text.id)
    window.settle()
    assert not screen.isVisible()
    assert not window.actions_by_name["show transcription"].isVisible()
